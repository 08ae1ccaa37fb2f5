/* The inside of an input. */
#ifndef CASE_BIND_BINDING_H
#define CASE_BIND_BINDING_H

#include "case/document.h"
#include "case/formula/values.h"
#include "case/table/layout.h"
#include "weldbench/export.h"
#include "weldbench/formula.h"
#include "weldbench/input.h"

/* The keys of every check, and the columns of [steels] and [sections]. */
enum {
    FIELD_TITLE,
    FIELD_REVISION,
    FIELD_UNITS,
    FIELD_DECIMAL,
    FIELD_EXCLUDE,
    FIELD_MATERIAL,
    FIELD_FY,
    FIELD_FU,
    FIELD_YOUNG,
    FIELD_NU,
    COMMON_FIELDS
};

enum {
    STEEL_NAME,
    STEEL_STANDARD,
    STEEL_T_UPTO,
    STEEL_FY,
    STEEL_FU,
    STEEL_YOUNG,
    STEEL_BETA_W,
    STEEL_COLUMNS
};

enum {
    SECTION_NAME,
    SECTION_FAMILY,
    SECTION_D,
    SECTION_T,
    SECTION_H,
    SECTION_B,
    SECTION_TW,
    SECTION_TF,
    SECTION_R,
    SECTION_FINISH,
    SECTION_COLUMNS
};

typedef struct {
    const WbField *field;
    const Entry *entry; /* NULL if the case lacks the key */
    WbValue value;
    double *list;
    size_t list_count;
} BoundField;

typedef struct {
    WbRows rows;
    const Entry *file;  /* the key that names its file, or NULL */
    const WbGrid *grid; /* NULL if absent or unread */
    WbGrid *owned;      /* that grid, if it was read from the file */
    Layout layout;
    const size_t *grid_rows; /* of each row, where some were merged or left out; else NULL */
    bool faulty;
} BoundTable;

struct WbInput {
    WbArena arena;
    const WbCase *document;
    const WbCheck *check;
    const WbLibrary *library;
    WbUnits units;
    BoundField *fields;
    size_t field_count;
    BoundTable *tables;
    size_t table_count;
    WbExport *export;
    Values values;
    WbNamedValue *named; /* the same, for the sheet */
    WbError *faults;
    size_t fault_count, fault_capacity;
    WbStrings warnings;
    const WbMaterial *material;
    const WbSection *section;
};

static inline bool case_is_job(const WbCheck *check)
{
    return check->passed_field != NULL;
}

static inline const WbField *case_passed_field(const WbCheck *check, const char *key)
{
    return case_is_job(check) ? check->passed_field(key) : NULL;
}

/* These take the descriptor's own spelling, and give NULL for any other. */
BoundField *case_bound_field(const WbInput *input, const char *key);
BoundTable *case_bound_table(const WbInput *input, const char *key);

void case_add_fault(WbInput *input, const WbError *fault);
void case_warn(WbInput *input, const char *format, ...) WB_PRINTF(2, 3);
bool case_holds(const WbInput *input, const WbCondition *condition);
extern const double case_default_young; /* of a steel that gives none */

unsigned case_steel_used(const WbInput *input);
void case_doubt_steel(WbInput *input);
void case_doubt_units(WbInput *input);

/* Steps over the next word of an `excludes` list, copying it. False at the end. */
bool case_next_excluded(const char **list, WbShort *word);

/* Always false. */
bool case_refuse_unknown_key(const WbCheck *check, const char *key, WbError *error);
const WbTableSpec *case_load_table(const WbCheck *check); /* NULL if it has none */

/* One value of any kind but a list. A fault has no place yet, and leaves *value as it was. */
bool case_read_value(const WbField *field, const char *text, const Reading *reading, WbValue *value,
                     WbError *error);
bool case_read_number(const WbField *field, const char *text, const Reading *reading,
                      Quantity *quantity, WbError *error);
bool case_read_list(WbInput *input, BoundField *bound, const char *text, const Reading *reading,
                    WbError *error);
WbValue case_default_value(const WbField *field);

/* What a field takes: "a length, such as 6 mm", "left, right or both". */
void case_add_wanted(WbText *text, const WbField *field, WbUnits units);

/* Cells are bound before the rules are checked, since a rule may depend on any value. */
void case_bind_table(WbInput *input, BoundTable *table);
void case_refuse_heading(WbInput *input, const BoundTable *table, const char *column,
                         const char *message);
/* How a column is read. False, with a fault added, if its unit will not do. */
bool case_column_reading(WbInput *input, const BoundTable *table, const WbField *field,
                         const Place *place, Reading *reading);
void case_warn_of_columns(WbInput *input, const BoundTable *table);

/* Names the rows, and for member forces finds their origins, merges envelopes and drops modes. */
void case_settle_rows(WbInput *input, BoundTable *table, WbValue *cells);

/* One case has one section, whatever its export says. */
void case_check_sections(WbInput *input, const BoundTable *table);

void case_bind_export(WbInput *input, BoundTable *table);
void case_free_export(WbExport *export);

void case_check_columns(WbInput *input, const BoundTable *table);

/* [values] is worked out before the keys, and is known to be used once the tables are read. */
void case_bind_values(WbInput *input, const BoundTable *table);
void case_check_values(WbInput *input);

/* As case_note_uses, for the cells of any table but [values]. */
void case_note_grid_uses(Values *values, const WbGrid *grid, WbStrings *references);

bool case_has_value(const WbCase *document, const char *name);
bool case_assign_value(WbCase *document, const char *name, const char *text, WbError *error);

bool case_is_bare(const char *value); /* a number or a formula, with no unit after it */

/* Adds a value with `unit` after it, if it is a bare number or a formula. */
void case_add_with_unit(WbText *text, const char *value, const char *unit);

/* Finds `material` and `section`, among those pinned and then in the library. */
void case_bind_library(WbInput *input, const WbLibrary *library);

#endif
