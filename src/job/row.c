#include "job/row.h"

#include "weldbench/formula.h"

#include <stdlib.h>
#include <string.h>

typedef enum { CELL_NONE, CELL_KEY, CELL_LOAD, CELL_FILE, CELL_VALUE } CellKind;

static CellKind kind_of_cell(const JobComposer *composer, size_t column, const WbField **field)
{
    const JobPlan *plan = composer->plan;
    const char *name = wb_grid_column_name(plan->grid, column);
    bool is_load = false;
    if (job_cell(plan, composer->index, column) == NULL || job_is_own_column(plan->grid, column)) {
        return CELL_NONE;
    }
    *field = wb_assigned_field(composer->check, name, &is_load);
    if (*field != NULL && (is_load || wb_field_named(composer->check, name) != NULL)) {
        return is_load ? CELL_LOAD : CELL_KEY;
    }
    *field = NULL;
    return wb_table_spec_named(composer->check, name) != NULL ? CELL_FILE : CELL_VALUE;
}

/* Whether the cell would change a force or a moment that the job has given the member. */
static bool changes_supplied_load(const JobComposer *composer, CellKind kind, const WbField *field)
{
    return kind == CELL_LOAD && composer->made->loads_supplied &&
           field == wb_column_named(wb_table_spec_named(composer->check, "loads"), field->key) &&
           (field->dimension == WB_FORCE || field->dimension == WB_MOMENT ||
            field->dimension == WB_MEMBER_MOMENT);
}

static void assign_cell(JobComposer *composer, size_t column, CellKind kind, const WbField *field)
{
    const JobPlan *plan = composer->plan;
    const char *name = wb_grid_column_name(plan->grid, column);
    const char *cell = job_cell(plan, composer->index, column);
    WbText *text = &composer->text;
    WbError fault;
    wb_text_clear(text);
    if (kind == CELL_FILE) {
        char *path = job_locate(plan, cell);
        wb_text_add(text, path);
        free(path);
        composer->made->names_files = true;
    } else if (kind == CELL_VALUE) {
        const char *unit = wb_grid_column_unit(plan->grid, column);
        const bool bare = strchr("0123456789.", cell[strlen(cell) - 1]) != NULL;
        wb_text_printf(text, "%s%s%s", cell, bare && *unit != '\0' ? " " : "", bare ? unit : "");
    } else if (field->kind == WB_FIELD_SECTION) {
        wb_text_add(text, job_section_named(plan, cell));
    } else {
        wb_grid_add_portable(text, plan->grid, composer->index, column, field, plan->units);
        if (*wb_grid_column_unit(plan->grid, column) == '\0') {
            wb_doubt_length(field, cell, plan->units, &composer->made->warnings);
        }
    }
    const bool changes_load = changes_supplied_load(composer, kind, field);
    const bool takes_the_tubes =
        changes_load || wb_same_word(name, "section") || wb_same_word(name, "shape");
    const bool replaces_forces =
        kind == CELL_FILE && wb_same_word(name, "loads") && composer->made->loads_supplied;
    if (replaces_forces || (takes_the_tubes && composer->member->on != JOB_NONE)) {
        wb_fail_key(&fault, name, "this comes from %s; leave the cell as -",
                    composer->member->on != JOB_NONE ? "the tube that it is on"
                                                     : "the job's forces");
        job_fail_with(composer, &fault);
    } else if (!wb_case_assign(composer->document, composer->check, name, wb_text_string(text),
                               &fault)) {
        job_fail_with(composer, &fault);
    } else if (kind == CELL_KEY) {
        wb_strings_add(&composer->made->supplied, field->key);
    } else if (changes_load) {
        wb_text_clear(text);
        wb_text_printf(text, "the %s of its row in [members] takes the place of that in the forces",
                       name);
        wb_strings_add(&composer->made->warnings, text->bytes);
    }
}

/* N and n are two columns, as T and t are, but they are one load. */
static void refuse_repeat(JobComposer *composer, size_t column, CellKind kind, const WbField *field)
{
    const WbGrid *grid = composer->plan->grid;
    const char *name = wb_grid_column_name(grid, column);
    for (size_t i = 0; i < column; i++) {
        const WbField *other = NULL;
        if (wb_same_word(wb_grid_column_name(grid, i), name) &&
            kind_of_cell(composer, i, &other) == kind && other == field) {
            WbError fault;
            wb_fail_key(&fault, name, "it is given in two columns; keep one");
            job_fail_with(composer, &fault);
        }
    }
}

/* Returns how many there were. */
static size_t assign_cells(JobComposer *composer, CellKind kind)
{
    size_t count = 0;
    for (size_t i = 0; composer->plan->grid != NULL && i < wb_grid_columns(composer->plan->grid);
         i++) {
        const WbField *field = NULL;
        if (kind_of_cell(composer, i, &field) == kind) {
            refuse_repeat(composer, i, kind, field);
            assign_cell(composer, i, kind, field);
            count++;
        }
    }
    return count;
}

void job_apply_row(JobComposer *composer)
{
    for (size_t i = 0; composer->plan->grid != NULL && i < wb_grid_columns(composer->plan->grid);
         i++) {
        const WbField *field = NULL;
        if (kind_of_cell(composer, i, &field) == CELL_KEY) {
            job_remove_rivals(composer, field);
        }
    }
    assign_cells(composer, CELL_KEY);
    assign_cells(composer, CELL_FILE);
    assign_cells(composer, CELL_LOAD);
}

/* A value in the row outranks the job's, and its formula may use others of them. */
void job_apply_values(JobComposer *composer)
{
    wb_case_inherit_values(composer->document, composer->plan->document);
    if (assign_cells(composer, CELL_VALUE) > 0) {
        wb_case_inherit_values(composer->document, composer->plan->document);
        assign_cells(composer, CELL_VALUE);
    }
}
