#include "job/own_case.h"

#include "weldbench/formula.h"

#include <math.h>
#include <string.h>

bool job_read_members_in(WbCase *job, WbError *error)
{
    WbCheck members_alone = *wb_check_named("job");
    const WbTableSpec tables[] = {*wb_table_spec_named(&members_alone, "members"), {0}};
    members_alone.tables = tables;
    return wb_case_inline_files(job, &members_alone, error);
}

/* With [members] an export's section and length come last, so they are written out. */
void job_list_members(const JobPlan *plan, WbCase *job)
{
    if (plan->grid != NULL) {
        return;
    }
    WbGrid *grid = wb_case_add_grid(job, "members");
    WbText length = {0};
    wb_grid_add_column(grid, "member", NULL);
    for (size_t i = 0; i < plan->count; i++) {
        const WbExportMember *exported = wb_export_at(plan->forces, i);
        wb_grid_insert_row(grid, i);
        wb_grid_set_cell(grid, i, 0, exported->name);
        job_set_cell(plan, job, i, "section", exported->section);
        wb_text_clear(&length);
        if (!isnan(exported->length)) {
            wb_text_printf(&length, "%s mm", wb_format_exact(exported->length).text);
            job_set_cell(plan, job, i, "length", length.bytes);
        }
    }
    wb_text_free(&length);
}

static bool is_same_column(const JobMember *member, const char *name, const char *key)
{
    bool name_is_load = false, key_is_load = false;
    if (member != NULL && member->base != NULL && wb_same_word(name, key)) {
        wb_assigned_field(member->base->check, name, &name_is_load);
        wb_assigned_field(member->base->check, key, &key_is_load);
    }
    return wb_same_word(name, key) && name_is_load == key_is_load;
}

void job_set_cell(const JobPlan *plan, WbCase *job, size_t member, const char *key,
                  const char *value)
{
    WbGrid *grid = wb_case_grid(job, "members");
    size_t column = 0;
    while (column < wb_grid_columns(grid) &&
           !is_same_column(member < plan->count ? &plan->members[member] : NULL,
                           wb_grid_column_name(grid, column), key)) {
        column++;
    }
    if (column == wb_grid_columns(grid) && value != NULL) {
        wb_grid_add_column(grid, key, NULL);
    }
    if (column < wb_grid_columns(grid)) {
        wb_grid_set_cell(grid, member, column, value != NULL ? value : "-");
    }
}

static bool names_a_value(const WbCase *job, const char *name)
{
    WbField field;
    return strchr(name, '.') != NULL || wb_case_value_field(job, name, &field);
}

static void strip_values(const WbCase *job, WbCase *whole)
{
    WbGrid *grid = wb_case_grid(whole, "values");
    size_t column = 0;
    if (grid == NULL || !wb_grid_find_column(grid, "name", &column)) {
        return;
    }
    for (size_t row = wb_grid_rows(grid); row-- > 0;) {
        if (names_a_value(job, wb_grid_cell(grid, row, column))) {
            wb_grid_remove_row(grid, row);
        }
    }
    if (wb_grid_rows(grid) == 0) {
        wb_case_remove_grid(whole, "values");
    }
}

void job_strip_supplied(const JobPlan *plan, const JobMember *member, const JobComposed *composed,
                        WbCase *whole)
{
    static const char *const pins[] = {"steels", "sections"};
    for (size_t i = 0; i < WB_COUNT(pins); i++) {
        if (wb_case_grid(member->base->document, pins[i]) == NULL) {
            wb_case_remove_grid(whole, pins[i]);
        }
    }
    strip_values(plan->document, whole);
    for (size_t i = 0; i < composed->supplied.count; i++) {
        wb_case_set(whole, composed->supplied.items[i], NULL);
    }
    if (composed->loads_supplied) {
        wb_case_remove_grid(whole, "loads");
    }
    wb_case_set(whole, "title", wb_case_get(member->base->document, "title"));
}

void job_give_own_case(const JobPlan *plan, WbCase *job, size_t member, WbCase *own)
{
    const JobCase *base = plan->members[member].base;
    WbText name = {0};
    if (base->is_part && base->users == 1) {
        wb_text_add(&name, base->name);
    }
    for (unsigned tries = 1; name.length == 0; tries++) {
        wb_text_printf(&name, "member-%zu", member + 1);
        if (tries > 1) {
            wb_text_printf(&name, "-%u", tries);
        }
        if (wb_case_part(job, name.bytes) != NULL ||
            job_find(&plan->case_names, name.bytes) != JOB_NONE) {
            wb_text_clear(&name);
        }
    }
    wb_case_put_part(job, name.bytes, own);
    job_set_cell(plan, job, member, "case", name.bytes);
    wb_text_free(&name);
}
