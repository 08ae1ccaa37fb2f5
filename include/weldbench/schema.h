/* A check is a descriptor. Its field table drives the parser, the form, completion, help,
 * sweeps and the key reference. */
#ifndef WELDBENCH_SCHEMA_H
#define WELDBENCH_SCHEMA_H

#include "weldbench/dimension.h"
#include "weldbench/finding.h"
#include "weldbench/progress.h"

typedef struct WbCalc WbCalc;
typedef struct WbCase WbCase;
typedef struct WbInput WbInput;
typedef struct WbResult WbResult;
typedef struct WbRunOptions WbRunOptions;

typedef enum {
    WB_FIELD_NUMBER, /* with a unit; or one of `choices`, if it has any */
    WB_FIELD_INTEGER,
    WB_FIELD_CHOICE,
    WB_FIELD_TEXT,
    WB_FIELD_LIST, /* numbers separated by spaces */
    WB_FIELD_MATERIAL,
    WB_FIELD_SECTION,
} WbFieldKind;

typedef struct {
    const char *name; /* NULL ends a list */
    const char *help;
    double value; /* what the word stands for in a number field: E70 is 482.6 */
} WbChoice;

typedef enum { WB_UNBOUNDED, WB_INCLUSIVE, WB_EXCLUSIVE } WbBoundKind;

typedef struct {
    WbBoundKind kind;
    double value; /* N and mm */
} WbBound;

/* clang-format off */
#define WB_ABOVE(value) {WB_EXCLUSIVE, (value)}
#define WB_AT_LEAST(value) {WB_INCLUSIVE, (value)}
#define WB_BELOW(value) {WB_EXCLUSIVE, (value)}
#define WB_AT_MOST(value) {WB_INCLUSIVE, (value)}
/* clang-format on */

/* When a key or table has an effect. One that has none is hidden in the form, gets a warning if
 * it is given, and cannot be swept. `holds` must cope with an input that is incomplete. */
typedef struct {
    bool (*holds)(const WbInput *input); /* NULL for always */
    const char *when;                    /* "with code = aisc" */
} WbCondition;

typedef enum { WB_SIZE_NEVER, WB_SIZE_SMALLEST, WB_SIZE_LARGEST } WbSizeGoal;

/* How `size` searches a key, in N and mm. It tries the multiples of the step within the range. */
typedef struct {
    WbSizeGoal goal;
    double step_si;
    double step_us;
    double from;
    double to;
} WbSizing;

typedef struct {
    const char *key;   /* NULL ends a list */
    const char *group; /* its heading in the form */
    const char *help;  /* one line */
    WbFieldKind kind;
    WbDimension dimension;
    WbBound min;
    WbBound max;
    const WbChoice *choices;
    const char *fallback; /* the default, as it would be typed, with its unit */
    bool required;        /* wherever it applies */
    bool needs_unit;      /* a bare number other than 0 is refused */
    unsigned shapes;      /* WB_FIELD_SECTION: the WbShape values allowed, or'ed */
    const char *excludes; /* keys and tables, split by spaces, that give the same thing */
    WbCondition applies;
    WbSizing sizing;
    const char *label; /* for a checker reading the sheet: "web thickness"; NULL takes `help` */
    double usual_from, usual_to; /* N and mm; the form questions a bare number outside; 0: any */
    WbDimension other; /* taken too, with its unit: a count or a time. WB_PLAIN for none */
    const char
        *also; /* other headings of a column, split by |; case, spaces and dots are ignored */
} WbField;

static inline const char *wb_field_label(const WbField *field)
{
    return field->label != NULL ? field->label : field->help;
}

typedef enum {
    WB_TABLE_PLAIN,
    WB_TABLE_LOADS,         /* its columns can be given as keys; member forces are refused */
    WB_TABLE_MEMBER_FORCES, /* the same, and takes exports: its columns are name N Vy Vz T My Mz */
    WB_TABLE_STREAMED,      /* one column; a file is left unread, for wb_input_stream */
    WB_TABLE_EXPORT,        /* the forces of many members; left unbound, for wb_input_export */
    WB_TABLE_OPEN,          /* takes any column besides its own; those are left in wb_input_grid */
} WbTableKind;

typedef struct {
    const char *key; /* NULL ends a list */
    const char *group;
    const char *help;
    WbTableKind kind;
    const WbField *columns;
    const char *excludes;
    WbCondition applies;
    const char
        *unused; /* headings, as in `also`, of columns that are ignored though they hold numbers */
} WbTableSpec;

/* The keys of every check that describe the steel. */
typedef enum {
    WB_STEEL_FY = 1,
    WB_STEEL_FU = 2,
    WB_STEEL_E = 4,
    WB_STEEL_NU = 8,
} WbSteelProperty;

typedef enum {
    WB_DETAIL_NUMBERS, /* all that the JSON holds, the same as with WB_DETAIL_FULL */
    WB_DETAIL_FULL,    /* also plots and worked steps */
    WB_DETAIL_FIGURES, /* for a sweep's CSV and `size`: tables other than "loads" may be left out */
    WB_DETAIL_VERDICT, /* for `optimise`: only the states, and only until one of them fails */
} WbDetail;

typedef struct {
    WbDetail detail;
    WbProgress *progress; /* may be NULL */
    const char *lp_path;  /* --lp: where to write the linear programme, or NULL */
    WbCase *frozen; /* the case as it will be stored, or NULL; a check that streams a file puts
                       what it used in the file's place */
} WbJob;

/* How a check runs. `model` is its own struct. Several cases may run at once, on several threads.
 */
typedef struct {
    /* Reads the input and does all that no load changes. NULL, with the error, if it refuses. */
    void *(*prepare)(const WbInput *input, const WbJob *job, WbResult *result, WbError *error);
    size_t (*load_count)(const void *model);
    /* Finds what one load does to each state, in the order of the check's states. The findings
     * start as {0}. Whatever else the load yields goes into the model, under its index. */
    bool (*evaluate)(void *model, size_t load, WbFinding *findings, WbError *error);
    bool parallel; /* `evaluate` is slow enough, and safe, to run on several threads at once */
    /* Offers the states that no one load decides, sets the basis, and puts the figures, tables
     * and remarks. A table "loads" with a row for each load gains worst_utilisation afterwards. */
    bool (*summarise)(void *model, WbTally *tally, WbResult *result, WbError *error);
    /* Under WB_DETAIL_FULL: evaluates each state's worst load again with the recorder on, and
     * draws the plots. */
    void (*explain)(void *model, const WbTally *tally, WbResult *result, WbCalc *calc);
    void (*release)(void *model);
} WbStages;

/* A real job that a new form can start from. */
typedef struct {
    const char *name;    /* "Crane runway"; NULL ends a list */
    const char *example; /* the shipped example that holds its case */
} WbSituation;

typedef struct {
    const char *name;
    const char *summary;           /* one line */
    const char *method;            /* paragraphs, split by blank lines: the method and its limits */
    const char *reference;         /* the paper */
    const char *starter;           /* the case text that a new form starts on */
    const WbSituation *situations; /* may be NULL */
    const char *rare_groups; /* groups, split by commas, that a form folds until they are used */
    const WbField *fields;   /* without the keys of every check */
    const WbTableSpec *tables;
    const WbStateSpec *states;
    const WbClause *const *clauses; /* all that it can cite, for the manual; NULL ends the list */
    bool writes_lp;
    /* The WbSteelProperty values that have an effect on this input, or'ed. */
    unsigned (*steel_used)(const WbInput *input);
    /* True when this input could pass only against a code and names none; may be NULL. */
    bool (*needs_code)(const WbInput *input);
    /* What `optimise` makes least, without an analysis: the mass, per length if it has none, or a
     * joint's weld metal. NaN for an input that would be refused. */
    double (*weight)(const WbInput *input);
    /* Why a search's candidate describes another thing than the case as given, and so is no
     * answer; else NULL. Both inputs are free of faults. May be NULL. */
    const char *(*departure)(const WbInput *given, const WbInput *candidate);
    /* Of a job: the field of a key that it hands on to its members, or NULL for no check's key. */
    const WbField *(*passed_field)(const char *key);
    /* Of a job, in place of stages: all that wb_run_input does. */
    WbResult *(*run_members)(const WbInput *input, const WbRunOptions *options, WbError *error);
    WbStages stages;
} WbCheck;

/* Every key of a check in form order: those of every check, then its own. */
size_t wb_field_count(const WbCheck *check);
const WbField *wb_field_at(const WbCheck *check, size_t index);

/* Its own tables, then [values], then [steels] and [sections], which pin library entries. */
size_t wb_table_spec_count(const WbCheck *check);
const WbTableSpec *wb_table_spec_at(const WbCheck *check, size_t index);
size_t wb_column_count(const WbTableSpec *table);

/* These ignore case, and give NULL for an unknown name. */
const WbField *wb_field_named(const WbCheck *check, const char *key);
const WbTableSpec *wb_table_spec_named(const WbCheck *check, const char *key);
const WbField *wb_column_named(const WbTableSpec *table, const char *key);

#endif
