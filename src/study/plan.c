/* From a case and "key=values" to a sweep. */
#include "study/keys.h"
#include "study/sweep.h"

#include <stdlib.h>
#include <string.h>

static Sweep *begin(WbCase *base, const WbLibrary *library, WbError *error)
{
    const WbCheck *check = base == NULL ? NULL : wb_check_of(base, error);
    if (check == NULL) {
        wb_case_free(base);
        return NULL;
    }
    Sweep *sweep = wb_alloc(1, sizeof *sweep);
    sweep->check = check;
    sweep->library = library;
    sweep->base = base;
    return sweep;
}

void sweep_free(Sweep *sweep)
{
    if (sweep == NULL) {
        return;
    }
    for (size_t i = 0; i < sweep->axis_count; i++) {
        sweep_axis_free(&sweep->axes[i]);
    }
    free(sweep->figures);
    wb_case_free(sweep->base);
    wb_case_free(sweep->counts);
    wb_arena_free(&sweep->arena);
    free(sweep);
}

static Sweep *kept_if(bool sound, Sweep *sweep)
{
    if (!sound) {
        sweep_free(sweep);
    }
    return sound ? sweep : NULL;
}

static void read_heading(Sweep *sweep)
{
    WbInput *input = wb_input_bind(sweep->base, sweep->check, sweep->library);
    const char *title = wb_value(input, "title")->text;
    sweep->units = wb_input_units(input);
    sweep->title = wb_arena_string(&sweep->arena, title == NULL ? "" : title);
    wb_input_free(input);
}

static const char *key_of(Sweep *sweep, const char *word)
{
    return wb_arena_substring(&sweep->arena, word, strcspn(word, "="));
}

static const char *values_of(const char *word)
{
    const char *equals = strchr(word, '=');
    return equals == NULL ? "" : equals + 1;
}

static bool add_axis(Sweep *sweep, const char *word, WbError *error)
{
    if (sweep->axis_count == SWEEP_MOST_AXES) {
        return wb_fail(error, WB_FAULT_INPUT, "a sweep has at most %d keys", SWEEP_MOST_AXES);
    }
    return sweep_axis_parse(sweep->base, sweep->check, sweep->units, key_of(sweep, word),
                            values_of(word), &sweep->axes[sweep->axis_count++], error);
}

static bool count_points(Sweep *sweep, WbError *error)
{
    double points = 1;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        points *= (double)sweep->axes[i].count;
    }
    if (sweep->axis_count == 0) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "give a key to sweep: key=FROM:TO:COUNT or key=A,B,C");
    }
    if (points > SWEEP_MOST_POINTS) {
        return wb_fail(error, WB_FAULT_INPUT, "that is %.0f points; a sweep has at most 10 million",
                       points);
    }
    sweep->definition.points = (size_t)points;
    return true;
}

static bool has_several_values(const char *word)
{
    const char *values = values_of(word);
    values += *values == '{' ? strcspn(values, "}") : 0; /* a formula has commas of its own */
    return strpbrk(values, ",:") != NULL && !wb_starts_with(word, "exclude=") &&
           !wb_starts_with(word, "title=");
}

/* An unknown key, or a load that names no one row, is refused as `run` would refuse it. */
static bool can_assign(Sweep *sweep, const char *word, WbError *error)
{
    WbCase *trial = wb_case_copy(sweep->base);
    const bool can = wb_case_assign(trial, sweep->check, key_of(sweep, word), "1", error);
    wb_case_free(trial);
    return can;
}

static bool is_first_mention(Sweep *sweep, const char *const *words, size_t index, WbError *error)
{
    const char *key = key_of(sweep, words[index]);
    bool is_load = false;
    const WbField *field = wb_assigned_field(sweep->check, key, &is_load);
    for (size_t i = 0; i < index; i++) {
        const char *earlier = key_of(sweep, words[i]);
        if (wb_assigned_field(sweep->check, earlier, &is_load) == field &&
            wb_same_word(earlier, key)) {
            return wb_fail_key(error, key, "it is given twice");
        }
    }
    return true;
}

static bool any_has_several_values(const char *const *words, size_t count)
{
    bool any = false;
    for (size_t i = 0; i < count; i++) {
        any = any || has_several_values(words[i]);
    }
    return any;
}

bool sweep_assign_fixed(WbCase *document, const WbCheck *check, const char *const *words,
                        size_t count, WbError *error)
{
    const bool any_list = any_has_several_values(words, count);
    WbText key = {0};
    bool sound = true;
    for (size_t i = 0; sound && any_list && i < count; i++) {
        wb_text_clear(&key);
        wb_text_add_bytes(&key, words[i], strcspn(words[i], "="));
        sound = has_several_values(words[i]) ||
                wb_case_assign(document, check, wb_text_string(&key), values_of(words[i]), error);
    }
    wb_text_free(&key);
    return sound;
}

static bool read_words(Sweep *sweep, const char *const *words, size_t count, WbError *error)
{
    const bool any_list = any_has_several_values(words, count);
    bool sound = true;
    for (size_t i = 0; sound && i < count; i++) {
        sound = is_first_mention(sweep, words, i, error);
    }
    sound = sound && sweep_assign_fixed(sweep->base, sweep->check, words, count, error) &&
            wb_case_inline_files(sweep->base, sweep->check, error);
    read_heading(sweep);
    for (size_t i = 0; sound && i < count; i++) {
        if (!any_list || has_several_values(words[i])) {
            sound = can_assign(sweep, words[i], error) && add_axis(sweep, words[i], error);
        }
    }
    for (size_t i = 0; sound && i < sweep->axis_count; i++) {
        study_will_vary(sweep->base, sweep->check, sweep->axes[i].field);
    }
    return sound && count_points(sweep, error);
}

/* What the sample points show. */
typedef struct {
    bool has_effect[SWEEP_MOST_AXES];
    WbError fault; /* the first sample's first */
    bool fault_is_everywhere;
} Survey;

static bool is_swept(const Sweep *sweep, const WbError *fault)
{
    for (size_t i = 0; i < sweep->axis_count; i++) {
        if (strcmp(sweep->axes[i].field->key,
                   sweep->axes[i].is_load ? fault->column : fault->key) == 0) {
            return true;
        }
    }
    return false;
}

static void survey_input(const Sweep *sweep, const WbInput *input, bool first, Survey *survey)
{
    for (size_t i = 0; i < sweep->axis_count; i++) {
        survey->has_effect[i] |=
            sweep->axes[i].is_load || wb_input_applies(input, sweep->axes[i].key);
    }
    if (first && wb_input_fault_count(input) > 0) {
        survey->fault = *wb_input_fault_at(input, 0);
        survey->fault_is_everywhere = !is_swept(sweep, &survey->fault);
    }
    bool found = false;
    for (size_t i = 0; i < wb_input_fault_count(input); i++) {
        const WbError *fault = wb_input_fault_at(input, i);
        found = found || (strcmp(fault->key, survey->fault.key) == 0 &&
                          strcmp(fault->message, survey->fault.message) == 0);
    }
    survey->fault_is_everywhere &= found;
}

static bool is_worth_running(const Sweep *sweep, WbError *error)
{
    size_t samples[SWEEP_MOST_SAMPLES];
    const size_t count = sweep_samples(sweep, false, samples);
    Survey survey = {0};
    for (size_t i = 0; i < count; i++) {
        WbCase *document = sweep_case_at(sweep, samples[i], error);
        if (document == NULL) {
            return false;
        }
        WbInput *input = wb_input_bind(document, sweep->check, sweep->library);
        survey_input(sweep, input, i == 0, &survey);
        wb_input_free(input);
        wb_case_free(document);
    }
    if (survey.fault_is_everywhere) {
        *error = survey.fault;
        return false;
    }
    for (size_t i = 0; i < sweep->axis_count; i++) {
        if (!survey.has_effect[i]) {
            return study_refuse_idle_key(sweep->axes[i].field, "swept", error);
        }
    }
    return true;
}

Sweep *sweep_plan(const WbCase *document, const WbLibrary *library, const char *const *words,
                  size_t count, WbError *error)
{
    Sweep *sweep = begin(wb_case_copy(document), library, error);
    return kept_if(sweep != NULL && read_words(sweep, words, count, error) &&
                       is_worth_running(sweep, error) && sweep_freeze(sweep, error),
                   sweep);
}

Sweep *sweep_from_definition(const WbSweepDefinition *definition, const WbLibrary *library,
                             WbError *error)
{
    Sweep *sweep = begin(wb_case_read(definition->input, strlen(definition->input), NULL, error),
                         library, error);
    if (sweep == NULL) {
        return NULL;
    }
    read_heading(sweep);
    sweep->definition.input = wb_arena_string(&sweep->arena, definition->input);
    sweep->definition.axes = wb_arena_string(&sweep->arena, definition->axes);
    bool sound = true;
    for (const char *line = definition->axes; sound && *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        sound = add_axis(sweep, wb_arena_substring(&sweep->arena, line, length), error);
        line += length + (line[length] == '\n');
    }
    if (sound) {
        sweep_take_counts(sweep);
    }
    return kept_if(sound && count_points(sweep, error), sweep);
}
