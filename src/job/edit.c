/* One member of a job, out to a form and back. */
#include "job/engine.h"
#include "job/links.h"
#include "job/own_case.h"
#include "job/pins.h"
#include "weldbench/job.h"

#include <math.h>
#include <string.h>

typedef struct {
    WbInput *input;
    JobPlan *plan;
    JobComposed composed;
    size_t index;
} Opened;

static void close_member(Opened *opened)
{
    job_composed_free(&opened->composed);
    job_plan_free(opened->plan);
    wb_input_free(opened->input);
}

static bool has_member(const JobPlan *plan, size_t index, WbError *error)
{
    if (index < plan->count && plan->members[index].base != NULL) {
        return true;
    }
    wb_fail(error, WB_FAULT_INPUT, "the job has no member %zu", index + 1);
    for (size_t i = plan->faults.count; i-- > 0;) {
        if (plan->count == 0 || plan->faults.items[i].row == index + 1 || plan->grid == NULL) {
            *error = plan->faults.items[i];
        }
    }
    return false;
}

/* Close it whether or not this succeeds. */
static bool open_member(const WbCase *job, const WbLibrary *library, size_t index,
                        WbProgress *progress, Opened *opened, WbError *error)
{
    *opened = (Opened){.input = wb_input_bind(job, wb_check_named("job"), library), .index = index};
    const JobPlan *plan = opened->plan = job_plan(opened->input);
    if (!has_member(plan, index, error)) {
        return false;
    }
    JobEngine *engine = job_engine_new(plan, JOB_SKIP, progress);
    engine->outcomes[index].task = JOB_BIND;
    engine->weighs = true; /* for which it runs all that the member reads */
    const bool made = job_engine_run(engine, error) &&
                      job_compose(&(JobSetting){.plan = plan, .results = engine->results}, index,
                                  &opened->composed, error);
    job_engine_free(engine);
    return made;
}

WbCase *wb_job_member_case(const WbCase *job, const WbLibrary *library, size_t index,
                           WbProgress *progress, WbError *error)
{
    Opened opened;
    WbCase *document = open_member(job, library, index, progress, &opened, error)
                           ? wb_case_copy(opened.composed.document)
                           : NULL;
    close_member(&opened);
    return document;
}

static bool same_text(const char *a, const char *b)
{
    return a == NULL || b == NULL ? a == b : strcmp(a, b) == 0;
}

static bool same_grid(const WbGrid *a, const WbGrid *b)
{
    if (a == NULL || b == NULL) {
        return (a == NULL || wb_grid_rows(a) == 0) && (b == NULL || wb_grid_rows(b) == 0);
    }
    bool same = wb_grid_rows(a) == wb_grid_rows(b) && wb_grid_columns(a) == wb_grid_columns(b);
    for (size_t column = 0; same && column < wb_grid_columns(a); column++) {
        same = same_text(wb_grid_column_name(a, column), wb_grid_column_name(b, column)) &&
               same_text(wb_grid_column_unit(a, column), wb_grid_column_unit(b, column));
        for (size_t row = 0; same && row < wb_grid_rows(a); row++) {
            same = same_text(wb_grid_cell(a, row, column), wb_grid_cell(b, row, column));
        }
    }
    return same;
}

static bool table_differs(const WbCase *before, const WbCase *after, const char *table)
{
    return !same_grid(wb_case_grid(before, table), wb_case_grid(after, table)) ||
           !same_text(wb_case_get(before, table), wb_case_get(after, table));
}

/* Whether the row alone cannot say it. */
static bool needs_own_case(const Opened *opened, const WbCase *edited)
{
    const WbCase *before = opened->composed.document;
    const JobCase *base = opened->plan->members[opened->index].base;
    bool needs = !same_text(wb_case_get(before, "units"), wb_case_get(edited, "units"));
    for (size_t i = 0; i < wb_table_spec_count(base->check); i++) {
        needs = needs || table_differs(before, edited, wb_table_spec_at(base->check, i)->key);
    }
    for (size_t i = 0; i < wb_case_key_count(base->document); i++) {
        const char *key = wb_case_key_at(base->document, i);
        needs = needs || (wb_case_get(before, key) != NULL && wb_case_get(edited, key) == NULL);
    }
    return needs;
}

static bool leaves_links_alone(const Opened *opened, const WbCase *edited, WbError *error)
{
    const JobPlan *plan = opened->plan;
    const JobMember *member = &plan->members[opened->index];
    const WbCase *before = opened->composed.document;
    const bool loads_differ =
        opened->composed.loads_supplied && table_differs(before, edited, "loads");
    if (member->on != JOB_NONE &&
        (loads_differ ||
         !same_text(wb_case_get(before, "section"), wb_case_get(edited, "section")) ||
         !same_text(wb_case_get(before, "shape"), wb_case_get(edited, "shape")))) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "the section and the loads are those of %s; change them there",
                       plan->members[member->on].name);
    }
    return !loads_differ ||
           wb_fail_key(error, "loads", "these come from the job's forces; change them there");
}

static void write_keys(const Opened *opened, const WbCase *edited, WbCase *job)
{
    const JobPlan *plan = opened->plan;
    const WbCheck *check = plan->members[opened->index].base->check;
    WbText text = {0};
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const WbField *field = wb_field_at(check, i);
        const char *value = wb_case_get(edited, field->key);
        if (same_text(value, wb_case_get(opened->composed.document, field->key)) ||
            strcmp(field->key, "units") == 0) {
            continue;
        }
        wb_text_clear(&text);
        if (value != NULL) {
            wb_case_add_portable(&text, edited, field->key, field, wb_case_units(edited));
        }
        job_set_cell(plan, job, opened->index, field->key, value == NULL ? NULL : text.bytes);
    }
    wb_text_free(&text);
}

/* The row's loads, files and values are in the edited case, and would undo the edit. */
static void clear_cells_of_tables(const Opened *opened, WbCase *job)
{
    const JobPlan *plan = opened->plan;
    const WbCheck *check = plan->members[opened->index].base->check;
    for (size_t i = 0; plan->grid != NULL && i < wb_grid_columns(plan->grid); i++) {
        const char *name = wb_grid_column_name(plan->grid, i);
        bool is_load = false;
        wb_assigned_field(check, name, &is_load);
        const bool in_own_case =
            is_load ? !opened->composed.loads_supplied : wb_table_spec_named(check, name) != NULL;
        if (in_own_case && !job_is_own_column(plan->grid, i)) {
            job_set_cell(plan, job, opened->index, name, NULL);
        }
    }
}

static bool value_has_changed(const WbGrid *before, const WbGrid *after, size_t row)
{
    for (size_t at = 0; at < wb_grid_rows(before); at++) {
        if (wb_same_word(wb_grid_cell(before, at, 0), wb_grid_cell(after, row, 0))) {
            return !same_text(wb_grid_cell(before, at, 1), wb_grid_cell(after, row, 1));
        }
    }
    return false;
}

/* A value goes to the row too, where it outranks the job's. */
static void write_values(const Opened *opened, const WbCase *edited, WbCase *job)
{
    const WbGrid *before = wb_case_grid(opened->composed.document, "values");
    const WbGrid *after = wb_case_grid(edited, "values");
    if (before == NULL || after == NULL || wb_grid_columns(before) < 2 ||
        wb_grid_columns(after) < 2) {
        return;
    }
    for (size_t row = 0; row < wb_grid_rows(after); row++) {
        const char *name = wb_grid_cell(after, row, 0);
        if (strchr(name, '.') == NULL && value_has_changed(before, after, row)) {
            job_set_cell(opened->plan, job, opened->index, name, wb_grid_cell(after, row, 1));
        }
    }
}

static bool write_member(const Opened *opened, const WbCase *edited, WbCase *job, WbError *error)
{
    const JobPlan *plan = opened->plan;
    const JobMember *member = &plan->members[opened->index];
    WbCase *own = needs_own_case(opened, edited) ? wb_case_copy(edited) : NULL;
    if (own != NULL && !wb_case_inline_files(own, member->base->check, error)) {
        wb_case_free(own);
        return false;
    }
    job_list_members(plan, job);
    write_keys(opened, edited, job);
    write_values(opened, edited, job);
    if (own != NULL) {
        clear_cells_of_tables(opened, job);
        job_strip_supplied(plan, member, &opened->composed, own);
        job_give_own_case(plan, job, opened->index, own);
    }
    return true;
}

/* The plan reads a copy, since it borrows from its document. */
static bool open_copy(const WbCase *job, const WbLibrary *library, size_t index, WbCase **copy,
                      Opened *opened, WbError *error)
{
    *copy = wb_case_copy(job);
    return open_member(*copy, library, index, NULL, opened, error);
}

bool wb_job_revise_member(WbCase *job, const WbLibrary *library, size_t index, const WbCase *edited,
                          WbError *error)
{
    Opened opened;
    WbCase *copy = NULL;
    const bool done = open_copy(job, library, index, &copy, &opened, error) &&
                      leaves_links_alone(&opened, edited, error) &&
                      job_read_members_in(job, error) && write_member(&opened, edited, job, error);
    close_member(&opened);
    wb_case_free(copy);
    return done;
}

/* The weld is of the tube's steel, and starts with a throat as thick as its wall. */
static void add_end_weld(const Opened *tube, WbCase *job)
{
    const JobPlan *plan = tube->plan;
    const WbInput *input = tube->composed.input;
    const WbSection *section = wb_input_section(input);
    const char *name = plan->members[tube->index].name,
               *material = wb_case_get(tube->composed.document, "material");
    WbText text = {0};
    job_list_members(plan, job);
    wb_grid_insert_row(wb_case_grid(job, "members"), plan->count);
    wb_text_printf(&text, "W%s", name);
    while (job_find(&plan->names, text.bytes) != JOB_NONE) {
        wb_text_add_char(&text, 'a');
    }
    job_set_cell(plan, job, plan->count, "member", text.bytes);
    job_set_cell(plan, job, plan->count, "case", "weld");
    job_set_cell(plan, job, plan->count, "on", name);
    if (!same_text(material, wb_case_get(job, "material"))) {
        job_set_cell(plan, job, plan->count, "material", material);
    }
    if (wb_case_get(job, "throat") == NULL && wb_case_get(job, "leg") == NULL) {
        wb_text_clear(&text);
        wb_text_printf(&text, "%.0f mm",
                       fmax(3, ceil(section != NULL ? section->t : wb_number(input, "t"))));
        job_set_cell(plan, job, plan->count, "throat", text.bytes);
    }
    wb_text_free(&text);
}

bool wb_job_end_weld(WbCase *job, const WbLibrary *library, size_t tube, size_t *weld,
                     WbError *error)
{
    Opened opened;
    WbCase *copy = NULL;
    bool done = open_copy(job, library, tube, &copy, &opened, error) &&
                (job_is_a(&opened.plan->members[tube], "tube") ||
                 wb_fail(error, WB_FAULT_INPUT, "only a tube has an end weld"));
    *weld = 0;
    while (done && *weld < opened.plan->count && opened.plan->members[*weld].on != tube) {
        ++*weld;
    }
    if (done && *weld == opened.plan->count) {
        done = job_read_members_in(job, error);
        if (done) {
            add_end_weld(&opened, job);
        }
    }
    close_member(&opened);
    wb_case_free(copy);
    return done;
}
