#include "job/compose.h"

#include "job/end_weld.h"
#include "job/pins.h"
#include "job/reference.h"
#include "weldbench/formula.h"
#include "weldbench/result.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const JobPlan *plan;
    size_t index;
    const JobMember *member;
    const WbCheck *check;
    JobComposed *made;
    WbCase *document;
    WbText text; /* scratch */
    WbError *error;
    bool failed; /* the first fault is the one that is kept */
} Composer;

static void fail_with(Composer *composer, const WbError *fault)
{
    if (!composer->failed) {
        *composer->error = *fault;
    }
    composer->failed = true;
}

static bool are_rivals(const WbField *field, const char *key, const char *excludes)
{
    return wb_list_holds(field->excludes, key) || wb_list_holds(excludes, field->key);
}

/* Another way of giving the same thing, such as `d` for `section`. */
static const char *rival_of(const Composer *composer, const WbField *field, bool or_a_table)
{
    for (size_t i = 0; i < wb_case_key_count(composer->document); i++) {
        const WbField *other =
            wb_field_named(composer->check, wb_case_key_at(composer->document, i));
        if (other != NULL && are_rivals(field, other->key, other->excludes)) {
            return other->key;
        }
    }
    for (const WbTableSpec *spec = composer->check->tables; or_a_table && spec->key != NULL;
         spec++) {
        const bool given = wb_case_grid(composer->document, spec->key) != NULL ||
                           wb_case_get(composer->document, spec->key) != NULL;
        if (given && are_rivals(field, spec->key, spec->excludes)) {
            return spec->key;
        }
    }
    return NULL;
}

static void remove_rivals(Composer *composer, const WbField *field)
{
    for (const char *rival; (rival = rival_of(composer, field, false)) != NULL;) {
        wb_case_set(composer->document, rival, NULL);
    }
}

static bool is_open(const Composer *composer, const WbField *field)
{
    return field != NULL && wb_case_get(composer->document, field->key) == NULL &&
           rival_of(composer, field, true) == NULL;
}

static void supply(Composer *composer, const char *key, const char *value)
{
    wb_case_set(composer->document, key, value);
    wb_strings_add(&composer->made->supplied, key);
}

/* The row. */

typedef enum { CELL_NONE, CELL_KEY, CELL_LOAD, CELL_FILE, CELL_VALUE } CellKind;

static CellKind kind_of_cell(const Composer *composer, size_t column, const WbField **field)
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
static bool changes_supplied_load(const Composer *composer, CellKind kind, const WbField *field)
{
    return kind == CELL_LOAD && composer->made->loads_supplied &&
           field == wb_column_named(wb_table_spec_named(composer->check, "loads"), field->key) &&
           (field->dimension == WB_FORCE || field->dimension == WB_MOMENT ||
            field->dimension == WB_MEMBER_MOMENT);
}

static void assign_cell(Composer *composer, size_t column, CellKind kind, const WbField *field)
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
        fail_with(composer, &fault);
    } else if (!wb_case_assign(composer->document, composer->check, name, wb_text_string(text),
                               &fault)) {
        fail_with(composer, &fault);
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
static void refuse_repeat(Composer *composer, size_t column, CellKind kind, const WbField *field)
{
    const WbGrid *grid = composer->plan->grid;
    const char *name = wb_grid_column_name(grid, column);
    for (size_t i = 0; i < column; i++) {
        const WbField *other = NULL;
        if (wb_same_word(wb_grid_column_name(grid, i), name) &&
            kind_of_cell(composer, i, &other) == kind && other == field) {
            WbError fault;
            wb_fail_key(&fault, name, "it is given in two columns; keep one");
            fail_with(composer, &fault);
        }
    }
}

/* Returns how many there were. */
static size_t assign_cells(Composer *composer, CellKind kind)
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

static void apply_row(Composer *composer)
{
    for (size_t i = 0; composer->plan->grid != NULL && i < wb_grid_columns(composer->plan->grid);
         i++) {
        const WbField *field = NULL;
        if (kind_of_cell(composer, i, &field) == CELL_KEY) {
            remove_rivals(composer, field);
        }
    }
    assign_cells(composer, CELL_KEY);
    assign_cells(composer, CELL_FILE);
    assign_cells(composer, CELL_LOAD);
}

/* The export's section and length: in place of a row, or else where nothing else gives them. */
static void apply_export(Composer *composer, bool as_row)
{
    const JobPlan *plan = composer->plan;
    if (composer->member->forces == JOB_NONE || as_row != (plan->grid == NULL)) {
        return;
    }
    const WbExportMember *exported = wb_export_at(plan->forces, composer->member->forces);
    const WbField *section = wb_field_named(composer->check, "section");
    if (exported->section != NULL && as_row) {
        remove_rivals(composer, section);
    }
    if (exported->section != NULL && (as_row || is_open(composer, section))) {
        supply(composer, "section", job_section_named(plan, exported->section));
    }
    if (!isnan(exported->length) && (as_row || wb_case_get(composer->document, "length") == NULL)) {
        wb_text_clear(&composer->text);
        wb_text_printf(&composer->text, "%s mm", wb_format_exact(exported->length).text);
        supply(composer, "length", composer->text.bytes);
    }
}

/* The job's keys. */

bool job_next_id(const char **list, WbShort *id)
{
    *list += strspn(*list, " ,");
    const size_t length = strcspn(*list, " ,");
    snprintf(id->text, sizeof id->text, "%.*s", (int)length, *list);
    *list += length;
    return length > 0;
}

static void add_own_states(WbText *text, const WbCheck *check, const char *ids)
{
    size_t length = 0;
    for (WbShort id; job_next_id(&ids, &id);) {
        if (wb_unknown_state(check->states, id.text, &length) == NULL) {
            wb_text_printf(text, "%s%s", text->length > 0 ? " " : "", id.text);
        }
    }
}

/* Two rivals among the job's own keys both arrive, and are refused. */
static void apply_keys(Composer *composer)
{
    const JobPlan *plan = composer->plan;
    bool *takes = composer->made->takes;
    for (size_t i = 0; i < plan->key_count; i++) {
        takes[i] = is_open(composer, wb_field_named(composer->check, plan->keys[i]));
    }
    for (size_t i = 0; i < plan->key_count; i++) {
        const WbField *field = wb_field_named(composer->check, plan->keys[i]);
        wb_text_clear(&composer->text);
        if (takes[i] && strcmp(field->key, "exclude") == 0) {
            add_own_states(&composer->text, composer->check,
                           wb_case_get(plan->document, "exclude"));
        } else if (takes[i]) {
            wb_case_add_portable(&composer->text, plan->document, plan->keys[i], field,
                                 plan->units);
        }
        takes[i] = composer->text.length > 0;
        if (takes[i]) {
            supply(composer, field->key, composer->text.bytes);
        }
    }
}

static void apply_title(Composer *composer)
{
    const char *name = composer->member->name;
    const char *title = wb_case_get(composer->document, "title");
    const size_t length = strlen(name);
    if (title == NULL || strncmp(title, name, length) != 0 ||
        strchr(": ,", title[length]) == NULL) {
        wb_text_clear(&composer->text);
        wb_text_printf(&composer->text, "%s%s%s", name, title == NULL ? "" : ": ",
                       title == NULL ? "" : title);
        wb_case_set(composer->document, "title", composer->text.bytes);
    }
}

/* A value in the row outranks the job's, and its formula may use others of them. */
static void apply_values(Composer *composer)
{
    wb_case_inherit_values(composer->document, composer->plan->document);
    if (assign_cells(composer, CELL_VALUE) > 0) {
        wb_case_inherit_values(composer->document, composer->plan->document);
        assign_cells(composer, CELL_VALUE);
    }
}

static void apply_changes(Composer *composer, const char *section)
{
    apply_export(composer, true);
    apply_row(composer);
    if (section != NULL) {
        remove_rivals(composer, wb_field_named(composer->check, "section"));
        supply(composer, "section", section);
    }
    apply_keys(composer);
    apply_export(composer, false);
    apply_values(composer);
}

/* Links. */

static void apply_loads(Composer *composer, const JobSetting *setting)
{
    const JobMember *member = composer->member;
    JobComposed *made = composer->made;
    const WbGrid *own = wb_case_grid(composer->document, "loads");
    WbError fault;
    made->loads_supplied = member->forces != JOB_NONE || member->on != JOB_NONE;
    if (made->loads_supplied && own != NULL && wb_grid_rows(own) > 0) {
        wb_text_clear(&composer->text);
        wb_text_printf(&composer->text, "the [loads] of %s are not checked: %s take their place",
                       member->base->name,
                       member->on != JOB_NONE ? "the tube's" : "the job's forces");
        wb_strings_add(&made->warnings, composer->text.bytes);
    }
    if (member->forces != JOB_NONE) {
        wb_export_give(composer->plan->forces, member->forces, composer->document);
    }
    if (member->on == JOB_NONE) {
        return;
    }
    made->tube = wb_alloc(1, sizeof *made->tube);
    if (composer->plan->members[member->on].base == NULL ||
        !job_compose(setting, member->on, made->tube, &fault) ||
        wb_input_fault_count(made->tube->input) > 0) {
        wb_fail(&fault, WB_FAULT_SOLVER, "it is on %s, which cannot be checked",
                composer->plan->members[member->on].name);
        fail_with(composer, &fault);
    } else if (!job_weld_on(composer->document, made->tube->input, &fault)) {
        fail_with(composer, &fault);
    }
    wb_strings_add(&made->supplied, "shape");
    wb_strings_add(&made->supplied, "section");
}

static void apply_references(Composer *composer, const JobSetting *setting)
{
    WbStrings references = {0};
    if (composer->member->read_count > 0) {
        wb_case_references(composer->document, &references);
    }
    for (size_t i = 0; i < references.count; i++) {
        const char *path = NULL;
        const size_t other = job_member_read(composer->plan, references.items[i], &path);
        JobFigure figure;
        WbError fault;
        if (other == JOB_NONE) {
            continue; /* its case holds the figure itself */
        }
        if (setting->results[other] == NULL) {
            wb_fail(&fault, WB_FAULT_SOLVER, "it reads %s, which has no result",
                    composer->plan->members[other].name);
            fail_with(composer, &fault);
        } else if (job_read_figure(setting->results[other], path, &figure, &fault)) {
            wb_case_set_reference(composer->document, references.items[i], figure.value,
                                  figure.dimension);
        } else {
            const WbError cause = fault;
            wb_fail(&fault, WB_FAULT_INPUT, "{%.200s}: %s", references.items[i], cause.message);
            fail_with(composer, &fault);
        }
    }
    wb_strings_free(&references);
}

/* Binding. */

static bool is_idle(const Composer *composer, size_t key)
{
    return composer->made->takes[key] &&
           !wb_input_applies(composer->made->input, composer->plan->keys[key]);
}

/* One key may have an effect only beside another, so they are judged together, and again once
 * some have gone. */
static void bind(Composer *composer)
{
    const JobPlan *plan = composer->plan;
    JobComposed *made = composer->made;
    for (bool again = true; again;) {
        made->input = wb_input_bind(composer->document, composer->check, plan->library);
        bool *idle = wb_alloc(plan->key_count, sizeof *idle);
        again = false;
        for (size_t i = 0; i < plan->key_count; i++) {
            idle[i] = is_idle(composer, i);
            again = again || idle[i];
        }
        if (again) {
            wb_input_free(made->input);
        }
        for (size_t i = 0; i < plan->key_count; i++) {
            if (idle[i]) {
                made->takes[i] = false;
                wb_case_set(composer->document, plan->keys[i], NULL);
            }
        }
        free(idle);
    }
}

static bool takes_key(const Composer *composer, const char *key)
{
    for (size_t i = 0; i < composer->plan->key_count; i++) {
        if (wb_same_word(composer->plan->keys[i], key)) {
            return composer->made->takes[i];
        }
    }
    return false;
}

static bool is_near(double given, double exported)
{
    return fabs(given - exported) <= 0.01 * exported; /* an export rounds */
}

static bool has_section(const WbInput *tube, const WbSection *section)
{
    const WbSection *own = wb_input_section(tube);
    if (own != NULL) {
        return wb_same_name(own->name, section->name);
    }
    const bool round = wb_given(tube, "d");
    if (round != (section->shape == WB_SHAPE_TUBE) || !is_near(wb_number(tube, "t"), section->t)) {
        return false;
    }
    return round ? is_near(wb_number(tube, "d"), section->d)
                 : is_near(wb_number(tube, "h"), section->h) &&
                       is_near(wb_number(tube, "b"), section->b);
}

static void compare_with_export(Composer *composer, const WbExportMember *exported)
{
    const JobPlan *plan = composer->plan;
    JobComposed *made = composer->made;
    WbSection analysed;
    WbError unknown;
    if (exported->section != NULL &&
        wb_library_find_section(plan->library, job_section_named(plan, exported->section),
                                &analysed, &unknown) &&
        !has_section(made->input, &analysed)) {
        wb_strings_add(&made->warnings, "the forces are from an analysis with another section");
    }
    if (!isnan(exported->length) && wb_given(made->input, "length") &&
        !is_near(wb_number(made->input, "length"), exported->length)) {
        wb_text_clear(&composer->text);
        wb_text_printf(&composer->text, "it is checked with a length of %s, but the export has %s",
                       WB_Q(wb_number(made->input, "length"), WB_SPAN),
                       WB_Q(exported->length, WB_SPAN));
        wb_strings_add(&made->warnings, composer->text.bytes);
    }
}

/* The job's fy must not make a member stronger than the steel that was chosen for it. */
static void weigh_strengths(Composer *composer)
{
    const WbInput *input = composer->made->input;
    const WbMaterial *material = wb_input_material(input);
    if (material == NULL || takes_key(composer, "material") || composer->failed) {
        return;
    }
    const struct {
        const char *key;
        double own;
    } strengths[] = {{"fy", material->bands[0].fy}, {"fu", material->bands[0].fu}};
    bool overridden = false;
    for (size_t i = 0; i < WB_COUNT(strengths); i++) {
        const char *key = strengths[i].key;
        if (takes_key(composer, key) && wb_number(input, key) > strengths[i].own) {
            composer->failed = true;
            wb_fail_key(
                composer->error, key,
                "the job's %s is above the %s of this member's own %s; give the member its own %s",
                WB_Q(wb_number(input, key), WB_STRESS), WB_Q(strengths[i].own, WB_STRESS),
                material->name, key);
            return;
        }
        overridden = overridden || takes_key(composer, key);
    }
    if (overridden) {
        wb_strings_add(&composer->made->warnings,
                       "the job's fy or fu overrides that of the member's own material");
    }
}

static void look_over(Composer *composer)
{
    const JobPlan *plan = composer->plan;
    JobComposed *made = composer->made;
    weigh_strengths(composer);
    if (plan->grid != NULL && composer->member->forces != JOB_NONE &&
        job_is_a(composer->member, "tube") && wb_input_fault_count(made->input) == 0) {
        compare_with_export(composer, wb_export_at(plan->forces, composer->member->forces));
    }
    for (const WbTableSpec *spec = composer->check->tables; spec->key != NULL; spec++) {
        made->names_files = made->names_files || wb_case_get(composer->document, spec->key) != NULL;
    }
}

static Composer begin(const JobPlan *plan, size_t index, JobComposed *composed, WbError *error)
{
    const JobMember *member = &plan->members[index];
    *composed = (JobComposed){.document = wb_case_copy(member->base->document),
                              .takes = wb_alloc(plan->key_count, sizeof(bool))};
    return (Composer){.plan = plan,
                      .index = index,
                      .member = member,
                      .check = member->base->check,
                      .made = composed,
                      .document = composed->document,
                      .error = error};
}

bool job_compose(const JobSetting *setting, size_t member, JobComposed *composed, WbError *error)
{
    Composer composer = begin(setting->plan, member, composed, error);
    apply_loads(&composer, setting);
    apply_changes(&composer, setting->sections == NULL ? NULL : setting->sections[member]);
    apply_references(&composer, setting);
    apply_title(&composer);
    job_pass_pins(setting->plan->document, composer.document, composer.document);
    bind(&composer);
    look_over(&composer);
    wb_text_free(&composer.text);
    return !composer.failed;
}

void job_list_references(const JobPlan *plan, size_t member, WbStrings *references)
{
    JobComposed composed;
    WbError ignored; /* it is met again when the member is run */
    Composer composer = begin(plan, member, &composed, &ignored);
    if (plan->forces_have_formulas && composer.member->forces != JOB_NONE) {
        wb_export_give(plan->forces, composer.member->forces, composer.document);
    }
    apply_changes(&composer, NULL);
    wb_case_references(composer.document, references);
    wb_text_free(&composer.text);
    job_composed_free(&composed);
}

void job_composed_free(JobComposed *composed)
{
    if (composed->tube != NULL) {
        job_composed_free(composed->tube);
        free(composed->tube);
    }
    wb_input_free(composed->input);
    wb_case_free(composed->document);
    free(composed->takes);
    wb_strings_free(&composed->supplied);
    wb_strings_free(&composed->warnings);
}
