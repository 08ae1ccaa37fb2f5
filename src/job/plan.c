#include "job/plan.h"

#include "weldbench/formula.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NAMED = 200 };

size_t job_find(const Index *index, const char *name)
{
    size_t number = 0;
    return case_index_find(index, name, &number) ? number : JOB_NONE;
}

/* Returns the first row of that name. A later one gets a name that no cell can hold, so that the
 * numbers stay those of the rows. */
static size_t number_row(Index *index, const char *name)
{
    const size_t row = index->count, first = case_index_add(index, name);
    if (first != row) {
        char unique[32];
        snprintf(unique, sizeof unique, "\n%zu", row);
        case_index_add(index, unique);
    }
    return first;
}

void job_add_fault(JobFaults *faults, const WbError *fault)
{
    faults->items = wb_reserve(faults->items, &faults->capacity, faults->count + 1, sizeof *fault);
    faults->items[faults->count++] = *fault;
}

void job_blame(const JobPlan *plan, JobFaults *faults, size_t member, const WbError *cause)
{
    WbText text = {0};
    WbError fault, inner = *cause;
    if (inner.line == 0 && inner.key[0] != '\0') {
        wb_error_locate(&inner, NULL, 0);
    }
    wb_text_add_error(&text, &inner, plan->units);
    const char *name = plan->members[member].name;
    const size_t forces = plan->members[member].forces;
    const char *exported = forces == JOB_NONE ? NULL : wb_export_at(plan->forces, forces)->section;
    if (exported != NULL && strcmp(cause->key, "section") == 0 &&
        strstr(cause->message, exported) != NULL) {
        wb_text_add(&text, "; [aliases] translates the export's names");
    }
    if (plan->grid != NULL) {
        wb_refuse_row(plan->input, &fault, "members", member, NULL, "member %.80s: %s", name,
                      wb_text_string(&text));
    } else {
        wb_refuse(plan->input, &fault, "forces", "member %.80s: %s", name, wb_text_string(&text));
        fault.line = 0;
    }
    fault.fault = cause->fault == WB_FAULT_SOLVER ? WB_FAULT_SOLVER : fault.fault;
    job_add_fault(faults, &fault);
    wb_text_free(&text);
}

void job_refuse_member(JobPlan *plan, size_t member, const char *format, ...)
{
    WbError cause = {.fault = WB_FAULT_INPUT};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    job_blame(plan, &plan->faults, member, &cause);
    plan->members[member].base = NULL;
}

bool job_is_a(const JobMember *member, const char *check)
{
    return member->base != NULL && strcmp(member->base->check->name, check) == 0;
}

const char *job_cell(const JobPlan *plan, size_t member, size_t column)
{
    const char *cell = wb_grid_cell(plan->grid, member, column);
    return *cell == '\0' || strcmp(cell, "-") == 0 ? NULL : cell;
}

bool job_is_own_column(const WbGrid *grid, size_t column)
{
    return wb_column_named(wb_table_spec_named(wb_check_named("job"), "members"),
                           wb_grid_column_name(grid, column)) != NULL;
}

const char *job_section_named(const JobPlan *plan, const char *name)
{
    const size_t row = job_find(&plan->aliases, name);
    return row == JOB_NONE ? name : wb_cell(wb_rows(plan->input, "aliases"), row, 1)->text;
}

char *job_locate(const JobPlan *plan, const char *name)
{
    const char *path = wb_case_path(plan->document);
    const char *slash = path == NULL || *name == '/' ? NULL : strrchr(path, '/');
    WbText place = {0};
    if (slash != NULL) {
        wb_text_add_bytes(&place, path, (size_t)(slash + 1 - path));
    }
    wb_text_add(&place, name);
    return wb_text_take(&place);
}

static void refuse_unknown_case(const JobPlan *plan, JobCase *base)
{
    WbSuggestion suggestion = {.word = base->name};
    for (size_t i = 0; i < wb_check_count(); i++) {
        wb_suggest(&suggestion, wb_check_at(i)->name);
    }
    for (size_t i = 0; i < wb_case_part_count(plan->document); i++) {
        wb_suggest(&suggestion, wb_case_part_name(plan->document, i));
    }
    if (suggestion.best != NULL && base->fault.line == 0) {
        wb_fail_key(&base->fault, "case",
                    "\"%.80s\" is no check, and no file that can be read; did you mean %s?",
                    base->name, suggestion.best);
    }
}

static void note_files(JobPlan *plan, const JobCase *base)
{
    WbInput *input = wb_input_bind(base->document, base->check, plan->library);
    WbResult *own = wb_result_new("", "");
    wb_put_sources(own, input, NULL);
    const WbTable *files = wb_find_table(&own->input_tables, "sources");
    for (size_t row = 0; files != NULL && row < files->rows; row++) {
        const WbSource source = wb_source_at(files, row);
        if (strcmp(source.holds, "case") != 0 && *source.checksum != '\0') {
            wb_put_source(plan->result,
                          (WbSource){.file = source.file,
                                     .holds = wb_label(own, "%s of %s", source.holds, base->name),
                                     .checksum = source.checksum});
        } else if (strcmp(source.holds, "case") == 0 && base->is_file) {
            wb_put_source(plan->result, (WbSource){.file = base->name,
                                                   .holds = wb_label(own, "[case %s]", base->name),
                                                   .checksum = source.checksum});
        }
    }
    wb_result_free(own);
    wb_input_free(input);
}

static WbCase *open_case(const JobPlan *plan, JobCase *base)
{
    const WbCase *part = wb_case_part(plan->document, base->name);
    const WbCheck *check = wb_check_named(base->name);
    if (part != NULL) {
        base->is_part = true;
        return wb_case_copy(part);
    }
    if (check != NULL) {
        WbCase *document = wb_case_new(check->name);
        wb_case_set(document, "units", plan->units == WB_UNITS_US ? "us" : NULL);
        return document;
    }
    char *path = job_locate(plan, base->name);
    WbCase *document = wb_case_read_file(path, &base->fault);
    free(path);
    base->is_file = true;
    if (document == NULL) {
        refuse_unknown_case(plan, base);
    }
    return document;
}

static bool read_case(JobPlan *plan, JobCase *base)
{
    base->document = open_case(plan, base);
    base->check = base->document == NULL ? NULL : wb_check_of(base->document, &base->fault);
    if (base->check == NULL) {
        return false;
    }
    if (base->check->passed_field != NULL) {
        return wb_fail_key(&base->fault, "case", "\"%.80s\" is a job; a member is a single check",
                           base->name);
    }
    note_files(plan, base);
    return wb_case_inline_files(base->document, base->check, &base->fault);
}

static JobCase *case_named(JobPlan *plan, const char *name)
{
    const size_t place = case_index_add(&plan->case_names, name);
    if (place == plan->case_count) {
        JobCase *base = plan->cases[plan->case_count++] =
            wb_arena_alloc(&plan->arena, 1, sizeof *base);
        base->name = name;
        if (!read_case(plan, base)) {
            wb_case_free(base->document);
            base->document = NULL;
        }
    }
    return plan->cases[place];
}

static const char *own_cell(const JobPlan *plan, size_t member, size_t column)
{
    return plan->grid == NULL ? NULL
                              : wb_cell(wb_rows(plan->input, "members"), member, column)->text;
}

static void find_case(JobPlan *plan, size_t index)
{
    JobMember *member = &plan->members[index];
    const char *name = own_cell(plan, index, JOB_CASE);
    if (name == NULL) {
        name = wb_value(plan->input, "case")->text;
    }
    if (name == NULL && member->forces == JOB_NONE) {
        job_refuse_member(plan, index,
                          "it has no case; give a file or the name of a check, in the column case "
                          "or as the key case");
        return;
    }
    JobCase *base = case_named(plan, name == NULL ? "tube" : name);
    base->users++;
    if (base->document == NULL) {
        job_blame(plan, &plan->faults, index, &base->fault);
        return;
    }
    member->base = base;
    if (member->forces != JOB_NONE && !job_is_a(member, "tube")) {
        job_refuse_member(plan, index,
                          "it has forces, but is a %s; they are for tubes, and a weld takes a "
                          "tube's through the column on",
                          base->check->name);
    }
}

static void find_tube(JobPlan *plan, size_t index)
{
    JobMember *member = &plan->members[index];
    const char *name = own_cell(plan, index, JOB_ON);
    if (name == NULL || member->base == NULL) {
        return;
    }
    const size_t tube = job_find(&plan->names, name);
    if (!job_is_a(member, "weld")) {
        job_refuse_member(plan, index, "on: only a weld can be on a tube, and this is a %s",
                          member->base->check->name);
    } else if (tube == JOB_NONE) {
        job_refuse_member(plan, index, "on: there is no member \"%.80s\"", name);
    } else if (plan->members[tube].base != NULL && !job_is_a(&plan->members[tube], "tube")) {
        job_refuse_member(plan, index, "on: %.80s is a %s; name a tube", name,
                          plan->members[tube].base->check->name);
    } else {
        member->on = tube;
    }
}

static void list_members(JobPlan *plan)
{
    plan->members = wb_arena_alloc(&plan->arena, plan->count, sizeof *plan->members);
    plan->cases = (JobCase **)wb_arena_alloc(&plan->arena, plan->count, sizeof(JobCase *));
    for (size_t i = 0; i < plan->count; i++) {
        JobMember *member = &plan->members[i];
        *member = (JobMember){
            .name = plan->grid == NULL ? wb_export_at(plan->forces, i)->name
                                       : own_cell(plan, i, JOB_MEMBER),
            .group = own_cell(plan, i, JOB_GROUP),
            .forces = JOB_NONE,
            .on = JOB_NONE,
        };
        size_t place = i;
        if (plan->grid == NULL ||
            (plan->forces != NULL && wb_export_find(plan->forces, member->name, &place))) {
            member->forces = place;
        }
        const size_t first = number_row(&plan->names, member->name);
        if (first != i) {
            job_refuse_member(plan, i, "the name is repeated from row %zu", first + 1);
        } else {
            find_case(plan, i);
        }
    }
    for (size_t i = 0; i < plan->count; i++) {
        find_tube(plan, i);
    }
}

static void find_strays(JobPlan *plan)
{
    WbText names = {0};
    size_t count = 0;
    const bool ignored = wb_same_word(wb_value(plan->input, "others")->text, "ignore");
    const size_t exported = plan->forces == NULL ? 0 : wb_export_count(plan->forces);
    bool *listed = wb_arena_alloc(&plan->arena, exported, sizeof *listed);
    for (size_t i = 0; i < plan->count; i++) {
        if (plan->members[i].forces != JOB_NONE) {
            listed[plan->members[i].forces] = true;
        }
    }
    for (size_t i = 0; i < exported; i++) {
        const char *name = wb_export_at(plan->forces, i)->name;
        if (listed[i]) {
            continue;
        }
        if (++count <= MOST_NAMED) {
            wb_text_printf(&names, "%s%s", count > 1 ? ", " : "", name);
        }
        if (!ignored) {
            WbError fault;
            wb_refuse(plan->input, &fault, "forces",
                      "member %.80s has forces, but is not in [members]; list it, or give others = "
                      "ignore",
                      name);
            job_add_fault(&plan->faults, &fault);
        }
    }
    if (count > MOST_NAMED) {
        wb_text_printf(&names, " and %zu more", count - MOST_NAMED);
    }
    if (count > 0) {
        wb_warn(plan->result, "not in [members], so not checked, though they have forces: %s",
                names.bytes);
    }
    wb_text_free(&names);
}

static void list_aliases(JobPlan *plan)
{
    const WbRows *rows = wb_rows(plan->input, "aliases");
    for (size_t row = 0; row < rows->rows; row++) {
        const char *name = wb_cell(rows, row, 0)->text;
        if (number_row(&plan->aliases, name) != row) {
            WbError fault;
            wb_refuse_row(plan->input, &fault, "aliases", row, "name",
                          "\"%.80s\" is repeated; keep one", name);
            job_add_fault(&plan->faults, &fault);
        }
    }
}

static void list_keys(JobPlan *plan)
{
    static const char *const kept[] = {"check", "title",  "units",       "decimal",
                                       "case",  "others", "max_sections"};
    const size_t count = wb_case_key_count(plan->document);
    plan->keys = (const char **)wb_arena_alloc(&plan->arena, count, sizeof(const char *));
    for (size_t i = 0; i < count; i++) {
        const char *key = wb_case_key_at(plan->document, i);
        bool own = wb_table_spec_named(wb_input_check(plan->input), key) != NULL;
        for (size_t j = 0; j < WB_COUNT(kept); j++) {
            own = own || wb_same_word(key, kept[j]);
        }
        if (!own) {
            plan->keys[plan->key_count++] = key;
        }
    }
}

static WbResult *begin_result(const WbInput *input)
{
    WbResult *result = wb_result_new("job", wb_value(input, "title")->text);
    result->units = wb_input_units(input);
    for (size_t i = 0; i < wb_input_warnings(input)->count; i++) {
        wb_strings_add(&result->warnings, wb_input_warnings(input)->items[i]);
    }
    wb_put_sources(result, input, NULL);
    return result;
}

static bool has_formulas(const WbGrid *grid)
{
    const size_t rows = wb_grid_rows(grid), columns = wb_grid_columns(grid);
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            if (wb_is_formula(wb_grid_cell(grid, row, column))) {
                return true;
            }
        }
    }
    return false;
}

JobPlan *job_read_plan(const WbInput *input)
{
    JobPlan *plan = wb_alloc(1, sizeof *plan);
    *plan = (JobPlan){.input = input,
                      .document = wb_input_case(input),
                      .library = wb_input_library(input),
                      .units = wb_input_units(input),
                      .names = {.loose = true},
                      .aliases = {.loose = true},
                      .result = begin_result(input)};
    for (size_t i = 0; i < wb_input_fault_count(input); i++) {
        job_add_fault(&plan->faults, wb_input_fault_at(input, i));
    }
    if (plan->faults.count > 0) {
        return plan;
    }
    plan->forces = wb_input_export(input);
    plan->forces_have_formulas =
        plan->forces != NULL && has_formulas(wb_input_grid(input, "forces"));
    plan->count = wb_rows(input, "members")->rows;
    if (plan->count > 0) {
        plan->grid = wb_input_grid(input, "members");
    } else if (plan->forces != NULL) {
        plan->count = wb_export_count(plan->forces);
    }
    if (plan->count == 0) {
        WbError fault;
        wb_refuse(input, &fault, "members",
                  "the job has none; give [members], or an export as forces = FILE");
        job_add_fault(&plan->faults, &fault);
    }
    list_keys(plan);
    list_aliases(plan);
    list_members(plan);
    find_strays(plan);
    return plan;
}

void job_plan_free(JobPlan *plan)
{
    for (size_t i = 0; i < plan->case_count; i++) {
        wb_case_free(plan->cases[i]->document);
    }
    case_index_free(&plan->names);
    case_index_free(&plan->aliases);
    case_index_free(&plan->case_names);
    free(plan->faults.items);
    wb_result_free(plan->result);
    wb_arena_free(&plan->arena);
    free(plan);
}
