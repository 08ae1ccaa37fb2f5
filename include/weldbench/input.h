/* A case bound to its descriptor: checked values, in N and mm. */
#ifndef WELDBENCH_INPUT_H
#define WELDBENCH_INPUT_H

#include "weldbench/case.h"
#include "weldbench/library.h"

/* Packed, as a long table has millions. */
typedef struct __attribute__((packed)) {
    double number;    /* NaN without one */
    const char *text; /* as typed, or a choice's own spelling; NULL without a value */
    short choice;     /* the index in the field's choices, or -1 */
    bool given : 1;   /* by the user, rather than by default */
    bool other : 1;   /* the number is in the field's `other` dimension */
} WbValue;

static inline double wb_value_or(const WbValue *value, double otherwise)
{
    return value->given ? value->number : otherwise;
}

/* What a program means by its member forces. The cells are never turned: its second and third
 * forces are Vy and Vz, and its last two My and Mz. */
typedef struct {
    const char *program; /* NULL for our own table */
    int compression;     /* the sign of N in compression: -1, 1, or 0 if it cannot be relied on */
    bool depth_along_y;  /* a section's depth lies along its y (or 2), where ours is along z */
} WbConvention;

/* Where a row of member forces comes from. */
typedef struct {
    const char *member, *load_case; /* "" if the table does not say */
    double station;                 /* along the member; NaN if unknown */
    double n_least, n_most;         /* N, signed as given; they differ in a merged envelope */
    uint32_t group; /* one member in one case, counted from 0 as they first appear */
    bool signless;  /* a response spectrum, or a Max with no Min */
} WbOrigin;

typedef struct {
    const WbTableSpec *spec;
    size_t rows; /* 0 when the table is absent */
    size_t columns;
    const WbValue *cells; /* row by row, in the order of spec->columns */
    /* The rest is for WB_TABLE_MEMBER_FORCES. An envelope's Max and Min are one row, which has the
     * larger of each force, and mode shapes are left out. */
    bool signs_unknown; /* from a program with its own sign convention */
    WbConvention convention;
    const WbOrigin *origins; /* of each row */
    size_t groups;
} WbRows;

/* Always returns an input, so that a form can be drawn from a faulty case: a faulty value is left
 * at its default. Reads table files. The input borrows from the case, which must outlive it
 * unchanged; several threads may bind one case at once. */
WbInput *wb_input_bind(const WbCase *document, const WbCheck *check, const WbLibrary *library);
void wb_input_free(WbInput *input);

/* Faults, the one to report first. Only an input without any may be run. */
size_t wb_input_fault_count(const WbInput *input);
const WbError *wb_input_fault_at(const WbInput *input, size_t index);

/* Keys without effect, ignored columns, and anything assumed while reading. */
const WbStrings *wb_input_warnings(const WbInput *input);

/* Along a member, a number under 100 is far more often in m or ft than in mm or inches. `value` is
 * in mm, and was written in a unit of that size. */
bool wb_is_short_for_a_member(const WbField *field, double value, double unit_size);

/* Adds the warning that binding gives for such a bare number. */
void wb_doubt_length(const WbField *field, const char *text, WbUnits units, WbStrings *warnings);

const WbCheck *wb_input_check(const WbInput *input);
const WbCase *wb_input_case(const WbInput *input);
const WbLibrary *wb_input_library(const WbInput *input);
WbUnits wb_input_units(const WbInput *input);

/* Whether a key, table or value has an effect on this input. */
bool wb_input_applies(const WbInput *input, const char *key);

/* These take the descriptor's own spelling; any other key is a bug: they name it, and abort. */
const WbValue *wb_value(const WbInput *input, const char *key);
bool wb_given(const WbInput *input, const char *key); /* a key, or a table with rows or a file */
double wb_number(const WbInput *input, const char *key);
int wb_choice(const WbInput *input, const char *key);
size_t wb_list(const WbInput *input, const char *key, const double **numbers);
const WbRows *wb_rows(const WbInput *input, const char *table);
const WbGrid *wb_input_grid(const WbInput *input, const char *table);   /* its text, or NULL */
const char *wb_input_checksum(const WbInput *input, const char *table); /* of its file, or NULL */

static inline const WbValue *wb_cell(const WbRows *rows, size_t row, size_t column)
{
    return &rows->cells[row * rows->columns + column];
}

/* The entries that `material` and `section` name, or NULL. */
const WbMaterial *wb_input_material(const WbInput *input);
const WbSection *wb_input_section(const WbInput *input);

typedef struct {
    double fy, fu, young, nu, beta_w; /* NaN where unknown */
    double band_upto; /* the limit of the thickness band that gave a strength, or NaN */
} WbSteel;

/* The material with the case's overrides, for a part of this thickness (NaN takes the first
 * band). Refuses when one of the `needed` WbSteelProperty values is unknown, and when the part
 * is beyond the last band while a strength that is needed or used comes from the material. */
bool wb_input_steel(const WbInput *input, double thickness, unsigned needed, WbSteel *steel,
                    WbError *error);

/* Refuse a key, or a row (from 0) of a table, adding its file and line. `column` may be NULL.
 * Always false. */
bool wb_refuse(const WbInput *input, WbError *error, const char *key, const char *format, ...)
    WB_PRINTF(4, 5);
bool wb_refuse_row(const WbInput *input, WbError *error, const char *table, size_t row,
                   const char *column, const char *format, ...) WB_PRINTF(6, 7);

/* A copy of the case that needs no table file and no library: files are inlined, and its steel
 * and section are pinned in [steels] and [sections]. */
WbCase *wb_input_freeze(const WbInput *input);

/* A streamed table of stresses, inline or in a file of any length. */
typedef struct {
    const char *table;
    const char *channel;     /* a column's name or number from 1; NULL if there is just one */
    const char *unit;        /* of stress or strain; NULL for the file's, or else the case's */
    const char *channel_key; /* the keys that gave those two, for messages */
    const char *unit_key;
    double young; /* turns strain into stress */
    void (*take)(const double *stresses, size_t count, void *context);
    void *context;
    WbProgress *progress;
} WbStream;

typedef struct {
    size_t points;
    char file[256]; /* as the case names it; empty for an inline table */
    char channel[64];
    char unit[32];     /* the unit that was used */
    char checksum[80]; /* "algorithm:hex" of the file's bytes; empty for an inline table */
    char caution[600]; /* warnings for the result, such as of a jump in time, a line each */
} WbStreamSummary;

bool wb_input_stream(const WbInput *input, const WbStream *stream, WbStreamSummary *summary,
                     WbError *error);

#endif
