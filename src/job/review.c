#include "job/review.h"

#include <math.h>

static bool takes_key(const JobComposer *composer, const char *key)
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

static void compare_with_export(JobComposer *composer, const WbExportMember *exported)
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
static void weigh_strengths(JobComposer *composer)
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

void job_look_over(JobComposer *composer)
{
    const JobPlan *plan = composer->plan;
    JobComposed *made = composer->made;
    weigh_strengths(composer);
    for (size_t i = 0; i < plan->key_count; i++) {
        if (made->takes[i]) {
            wb_doubt_length(wb_field_named(composer->check, plan->keys[i]),
                            wb_case_get(plan->document, plan->keys[i]), plan->units,
                            &made->warnings);
        }
    }
    if (plan->grid != NULL && composer->member->forces != JOB_NONE &&
        job_is_a(composer->member, "tube") && wb_input_fault_count(made->input) == 0) {
        compare_with_export(composer, wb_export_at(plan->forces, composer->member->forces));
    }
    for (const WbTableSpec *spec = composer->check->tables; spec->key != NULL; spec++) {
        made->names_files = made->names_files || wb_case_get(composer->document, spec->key) != NULL;
    }
}
