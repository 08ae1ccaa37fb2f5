/* A result is data: the workstation, the console, the reports and the history all draw the same
 * one. Builders copy their strings, and any string but a key may hold WB_Q quantities. */
#ifndef WELDBENCH_RESULT_H
#define WELDBENCH_RESULT_H

#include "weldbench/clause.h"
#include "weldbench/dimension.h"
#include "weldbench/memory.h"

typedef enum { WB_INFO, WB_PASS, WB_FAIL } WbVerdict;

typedef enum {
    WB_DATUM_ABSENT, /* does not apply: left out of the JSON */
    WB_DATUM_NUMBER, /* null in JSON when not finite */
    WB_DATUM_TEXT,
    WB_DATUM_LIST,
    WB_DATUM_ROWS,   /* a table within a value: an array of objects, in JSON alone */
    WB_DATUM_RECORD, /* the same with one row: an object */
} WbDatumKind;

typedef struct WbTable WbTable;

typedef struct {
    WbDatumKind kind;
    unsigned count; /* of a list */
    union {
        double number;
        const char *text;
        const double *list;
        const WbTable *table; /* one of the result's `nested` */
    };
} WbDatum;

typedef struct {
    const char *key;   /* in JSON and CSV */
    const char *label; /* for people */
    WbDimension dimension;
    WbDatum value;
    bool defaulted; /* an input that the user did not give */
} WbQuantity;

typedef struct {
    WbQuantity *items;
    size_t count, capacity;
} WbQuantities;

typedef struct {
    const char *key;
    const char *label; /* short: it heads a column on an 80-column screen */
    WbDimension dimension;
    bool utilisation; /* shown with a bar; a long table shows its highest rows */
} WbColumn;

/* In JSON, the table "loads", or a job's "members", stands at the top level and any other inside
 * "results". */
struct WbTable {
    const char *key;
    const char *title;
    WbColumn *columns;
    size_t column_count;
    WbDatum *cells; /* row by row */
    size_t rows, row_capacity;
    size_t rows_left_out; /* of an input table too long to repeat */
    bool detail;          /* for sheets and the details view, not for the summary */
    uint64_t unshown;     /* a bit for each column that is in JSON and CSV alone */
};

typedef struct {
    WbTable **items;
    size_t count, capacity;
} WbTables;

typedef enum {
    WB_SERIES_LINE,
    WB_SERIES_DASHED,
    WB_SERIES_FAINT, /* a backdrop, such as an undeformed outline */
    WB_SERIES_HEAVY, /* solid material, such as a weld */
    WB_SERIES_POINTS,
    WB_SERIES_BARS,   /* from y = 0 */
    WB_SERIES_ARROWS, /* pairs of points: tail, head */
} WbSeriesStyle;

typedef struct {
    double x, y;
} WbPoint;

typedef struct {
    const char *label; /* empty keeps it out of the legend */
    WbSeriesStyle style;
    char mark;       /* its character in a text chart; 0 lets the chart choose */
    bool secondary;  /* left out of a small chart until it is asked for */
    WbPoint *points; /* a point that is not finite breaks a line */
    size_t count, capacity;
} WbSeries;

typedef struct {
    const char *label;
    WbDimension dimension;
    bool logarithmic;
    double from, to; /* the range to show; both 0 fits the data */
} WbAxis;

typedef enum { WB_CENTRED, WB_TO_THE_RIGHT, WB_TO_THE_LEFT, WB_OVER, WB_UNDER } WbPlacing;

/* Words at a point of a plot. Where two would collide, the earlier is drawn. */
typedef struct {
    WbPoint at;
    WbPlacing placing;
    const char *text;
} WbCaption;

typedef enum {
    WB_PLOT_CHART,
    WB_PLOT_DRAWING, /* the thing itself, without axes; the first opens the summary and the sheet */
    WB_PLOT_RESEARCH, /* the paper's curves: a tab away, and last on the sheet */
} WbPlotRole;

typedef struct {
    const char *name; /* one short word: a tab, and the argument of `plot` */
    const char *title;
    WbAxis x, y;
    bool to_scale;     /* a drawing: one scale on both axes */
    WbSeries **series; /* later ones are drawn over earlier ones */
    size_t count, capacity;
    WbPlotRole role;
    WbCaption *captions;
    size_t caption_count, caption_capacity;
} WbPlot;

/* One line of a calculation sheet, in ASCII. */
typedef struct {
    const char *heading; /* starts a part of the sheet, or NULL */
    const char *what;    /* "Design shear strength" */
    const char *formula; /* "fvw = fu / (sqrt(3) beta_w gamma_M2)" */
    const char *numbers; /* the right-hand side with its numbers put in; may be empty */
    double value;
    WbDimension dimension;
    const char *source; /* the clause or the paper's equation */
    const char *state;  /* the id of the limit state that it works out, or "" */
} WbStep;

/* A clause that the result rests on. */
typedef struct {
    const char *source; /* "EN 1993-1-5:2006 5.3" */
    const char *title;
    WbStanding standing;
    const char *evidence;
} WbCitation;

typedef enum {
    WB_STATE_INFO = WB_INFO, /* these three are settled */
    WB_STATE_PASS = WB_PASS,
    WB_STATE_FAIL = WB_FAIL,
    WB_STATE_UNCHECKED,
    WB_STATE_EXCLUDED,
} WbStateStatus;

/* One way of failing, where it is worst. A string is "" and a number NaN where there is none. */
typedef struct {
    const char *id, *name;
    const char *clause; /* "EN 1993-1-1 6.3.2.2" */
    WbStanding standing;
    WbStateStatus status;
    double utilisation;
    double demand, resistance;
    WbDimension dimension; /* of those two */
    const char *load;
    double x;
    const char *needs; /* keys split by spaces */
    double estimate;
    const char *remark; /* what the estimate assumes, or the rule that is broken */
} WbState;

/* What must be shown wherever a verdict is. */
typedef struct {
    WbVerdict verdict;
    double utilisation;
    size_t unchecked;
    bool incomplete; /* the estimate of an unchecked state is above 1 */
    bool warned;
} WbOutcome;

/* A member of a job as a run of its own. */
typedef struct {
    size_t index; /* in the job, from 0 */
    char *input;  /* a case that stands alone */
    char *packed; /* its result, in the stored form */
} WbMemberRun;

typedef struct WbResult {
    const char *check;
    const char *title;
    const char *reference; /* the paper */
    WbUnits units;         /* the case's own */
    WbVerdict verdict;
    double utilisation; /* NaN without a demand; infinite without a resistance */
    const char *basis;  /* what the verdict is against, in one line */
    bool has_states;    /* false for a sweep, and for a run stored in format 1 */
    WbState *states;
    size_t state_count, state_capacity;
    const char *governing_state; /* its id, or "" */
    size_t governing_row;        /* of the table "loads", from 1; or 0 */
    size_t unchecked;
    bool incomplete;
    WbQuantities inputs;
    WbTables input_tables;
    WbQuantities results; /* the most important first */
    const char *research; /* the keys of those that are the paper's, split by spaces */
    WbTables tables;
    WbTables nested;
    WbPlot **plots; /* the first is the one that `run` prints */
    size_t plot_count, plot_capacity;
    WbStep *steps;
    size_t step_count, step_capacity;
    WbCitation *citations;
    size_t citation_count, citation_capacity;
    WbStrings warnings; /* about this case */
    WbStrings notes;    /* assumptions, and what is not checked */
    /* Of a job on its way to the store; the stored form of a result leaves these out. */
    WbMemberRun *member_runs;
    size_t member_run_count;
    size_t shard, shards; /* from 1; 0 of 0 for a whole job */
    WbArena arena;
} WbResult;

WbResult *wb_result_new(const char *check, const char *title);
void wb_result_free(WbResult *result);

const char *wb_verdict_name(WbVerdict verdict); /* "pass", "fail" or "info" */
bool wb_verdict_named(const char *name, WbVerdict *verdict);

const char *wb_state_status_name(WbStateStatus status); /* also "unchecked" and "excluded" */
bool wb_state_status_named(const char *name, WbStateStatus *status);

void wb_put_state(WbResult *result, WbState state);
const WbState *wb_find_state(const WbResult *result, const char *id); /* or NULL */

/* The one place where a run's verdict is made: from its limit states. */
void wb_derive_verdict(WbResult *result);

/* The positions of the states, worst first. The caller frees them. */
size_t *wb_states_worst_first(const WbResult *result);

WbOutcome wb_outcome_of(const WbResult *result);
const char *wb_outcome_word(WbOutcome outcome); /* "PASS", "FAIL", "INFO" or "INCOMPLETE" */
WbShort wb_format_outcome(WbOutcome outcome);   /* "PASS 0.780, 1 not checked" */

/* Why a state has no utilisation, or what else is to be said of it: "not checked: give bearing". */
void wb_text_add_state_remark(WbText *text, const WbState *state);

void wb_put_citation(WbResult *result, WbCitation citation); /* once, however often it is put */
void wb_cite(WbResult *result, const WbClause *clause);

void wb_set_basis(WbResult *result, const char *format, ...) WB_PRINTF(2, 3);

/* For a result that gathers others, such as a sweep's. A check offers findings instead. */
void wb_conclude(WbResult *result, WbVerdict verdict, double utilisation, const char *basis, ...)
    WB_PRINTF(4, 5);
void wb_warn(WbResult *result, const char *format, ...) WB_PRINTF(2, 3);
void wb_note(WbResult *result, const char *format, ...) WB_PRINTF(2, 3);

WbDatum wb_datum_number(double number);
WbDatum wb_datum_text(WbResult *result, const char *text);
WbDatum wb_datum_list(WbResult *result, const double *numbers, size_t count);
WbDatum wb_datum_rows(const WbTable *nested);
WbDatum wb_datum_record(const WbTable *nested);

static inline bool wb_datum_is_nested(WbDatum datum)
{
    return datum.kind == WB_DATUM_ROWS || datum.kind == WB_DATUM_RECORD;
}

void wb_put_number(WbResult *result, const char *key, const char *label, double value,
                   WbDimension dimension);
void wb_put_text(WbResult *result, const char *key, const char *label, const char *text);
void wb_put_quantity(WbResult *result, WbQuantities *list, WbQuantity quantity);
/* Marks results and tables, by keys split by spaces, as no design values: they are shown last. */
void wb_mark_research(WbResult *result, const char *keys);
bool wb_is_research(const WbResult *result, const char *key);
const WbQuantity *wb_find_quantity(const WbQuantities *list, const char *key); /* or NULL */

/* `list` is &result->tables, &result->input_tables or &result->nested. */
WbTable *wb_put_table(WbResult *result, WbTables *list, const char *key, const char *title,
                      const WbColumn *columns, size_t column_count);
WbDatum *wb_table_add_row(WbTable *table); /* all absent; valid until the next row is added */
WbDatum *wb_table_add_rows(WbTable *table, size_t count);
void wb_table_add_column(WbResult *result, WbTable *table, WbColumn column); /* last, absent */

static inline bool wb_column_is_shown(const WbTable *table, size_t column)
{
    return column >= 64 || (table->unshown >> column & 1U) == 0;
}

bool wb_column_is_nested(const WbTable *table, size_t column);       /* by its first value */
const WbTable *wb_find_table(const WbTables *list, const char *key); /* or NULL */

/* A file that the input was read from: a row of the input table "sources". */
typedef struct {
    const char *file;
    const char *holds; /* "case", or a table's name; a later source of the same thing is not put */
    const char *checksum;
} WbSource;

void wb_put_source(WbResult *result, WbSource source);
WbSource wb_source_at(const WbTable *sources, size_t row);
void wb_carry_sources(WbResult *result, const WbResult *earlier);

WbPlot *wb_put_plot(WbResult *result, const char *name, const char *title, WbAxis x, WbAxis y);
WbSeries *wb_plot_add_series(WbResult *result, WbPlot *plot, WbSeriesStyle style,
                             const char *label);
WbSeries *wb_plot_add_marks(WbResult *result, WbPlot *plot, const char *label, char mark);
void wb_series_add(WbSeries *series, double x, double y);
void wb_series_break(WbSeries *series);
void wb_plot_caption(WbResult *result, WbPlot *plot, WbPoint at, WbPlacing placing,
                     const char *format, ...) WB_PRINTF(5, 6);
const WbPlot *wb_find_plot(const WbResult *result, const char *name); /* or NULL */

/* Adds a step whose `numbers` are the formatted text. Checks use the recorder of calc.h. */
void wb_put_step(WbResult *result, WbStep step, const char *numbers, ...) WB_PRINTF(3, 4);

/* A copy ("" for NULL), or a formatted string, that lives as long as the result. */
const char *wb_result_keep(WbResult *result, const char *text);
const char *wb_label(WbResult *result, const char *format, ...) WB_PRINTF(2, 3);

/* The whole result in its stored form, and back. Only the points of plots are rounded. */
void wb_result_pack(const WbResult *result, WbText *packed);
WbResult *wb_result_unpack(const char *packed, size_t length, WbError *error);

#endif
