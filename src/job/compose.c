#include "job/compose.h"

#include "job/end_weld.h"
#include "job/pins.h"
#include "job/reference.h"
#include "job/review.h"
#include "job/row.h"
#include "weldbench/formula.h"
#include "weldbench/result.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The export's section and length: in place of a row, or else where nothing else gives them. */
static void apply_export(JobComposer *composer, bool as_row)
{
    const JobPlan *plan = composer->plan;
    if (composer->member->forces == JOB_NONE || as_row != (plan->grid == NULL)) {
        return;
    }
    const WbExportMember *exported = wb_export_at(plan->forces, composer->member->forces);
    const WbField *section = wb_field_named(composer->check, "section");
    if (exported->section != NULL && as_row) {
        job_remove_rivals(composer, section);
    }
    if (exported->section != NULL && (as_row || job_is_open(composer, section))) {
        job_supply(composer, "section", job_section_named(plan, exported->section));
    }
    if (!isnan(exported->length) && (as_row || wb_case_get(composer->document, "length") == NULL)) {
        wb_text_clear(&composer->text);
        wb_text_printf(&composer->text, "%s mm", wb_format_exact(exported->length).text);
        job_supply(composer, "length", composer->text.bytes);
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
static void apply_keys(JobComposer *composer)
{
    const JobPlan *plan = composer->plan;
    bool *takes = composer->made->takes;
    for (size_t i = 0; i < plan->key_count; i++) {
        takes[i] = job_is_open(composer, wb_field_named(composer->check, plan->keys[i]));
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
            job_supply(composer, field->key, composer->text.bytes);
        }
    }
}

static void apply_title(JobComposer *composer)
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

static void apply_changes(JobComposer *composer, const char *section)
{
    apply_export(composer, true);
    job_apply_row(composer);
    if (section != NULL) {
        job_remove_rivals(composer, wb_field_named(composer->check, "section"));
        job_supply(composer, "section", section);
    }
    apply_keys(composer);
    apply_export(composer, false);
    job_apply_values(composer);
}

/* Links. */

static void apply_loads(JobComposer *composer, const JobSetting *setting)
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
        job_fail_with(composer, &fault);
    } else if (!job_weld_on(composer->document, made->tube->input, &fault)) {
        job_fail_with(composer, &fault);
    }
    wb_strings_add(&made->supplied, "shape");
    wb_strings_add(&made->supplied, "section");
}

static void apply_references(JobComposer *composer, const JobSetting *setting)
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
            job_fail_with(composer, &fault);
        } else if (job_read_figure(setting->results[other], path, &figure, &fault)) {
            wb_case_set_reference(composer->document, references.items[i], figure.value,
                                  figure.dimension);
        } else {
            const WbError cause = fault;
            wb_fail(&fault, WB_FAULT_INPUT, "{%.200s}: %s", references.items[i], cause.message);
            job_fail_with(composer, &fault);
        }
    }
    wb_strings_free(&references);
}

/* Binding. */

static bool is_idle(const JobComposer *composer, size_t key)
{
    return composer->made->takes[key] &&
           !wb_input_applies(composer->made->input, composer->plan->keys[key]);
}

/* One key may have an effect only beside another, so they are judged together, and again once
 * some have gone. */
static void bind(JobComposer *composer)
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

static JobComposer begin(const JobPlan *plan, size_t index, JobComposed *composed, WbError *error)
{
    const JobMember *member = &plan->members[index];
    *composed = (JobComposed){.document = wb_case_copy(member->base->document),
                              .takes = wb_alloc(plan->key_count, sizeof(bool))};
    return (JobComposer){.plan = plan,
                         .index = index,
                         .member = member,
                         .check = member->base->check,
                         .made = composed,
                         .document = composed->document,
                         .error = error};
}

bool job_compose(const JobSetting *setting, size_t member, JobComposed *composed, WbError *error)
{
    JobComposer composer = begin(setting->plan, member, composed, error);
    apply_loads(&composer, setting);
    apply_changes(&composer, setting->sections == NULL ? NULL : setting->sections[member]);
    apply_references(&composer, setting);
    apply_title(&composer);
    job_pass_pins(setting->plan->document, composer.document, composer.document);
    bind(&composer);
    job_look_over(&composer);
    wb_text_free(&composer.text);
    return !composer.failed;
}

void job_list_references(const JobPlan *plan, size_t member, WbStrings *references)
{
    JobComposed composed;
    WbError ignored; /* it is met again when the member is run */
    JobComposer composer = begin(plan, member, &composed, &ignored);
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
