/* Sizing one key, or one cell of a table. */
#include "study/candidates.h"
#include "study/keys.h"
#include "study/search.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    WbCase *document;
    const WbCheck *check;
    const WbLibrary *library;
    const char *key;
    bool is_cell;
    WbField value_field;
    SizeCandidates candidates;
    WbProgress *progress;
} Search;

void wb_size_apply(WbCase *document, const WbCheck *check, const char *key, const char *value)
{
    const WbField *field = wb_field_named(check, key);
    WbError ignored; /* wb_size has made the same assignment */
    for (size_t i = 0; field != NULL && i < wb_field_count(check); i++) {
        const WbField *other = wb_field_at(check, i);
        if (wb_list_holds(field->excludes, other->key) ||
            wb_list_holds(other->excludes, field->key)) {
            wb_case_set(document, other->key, NULL);
        }
    }
    if (field != NULL && wb_case_inline_files(document, check, &ignored)) {
        study_will_vary(document, check, field);
    }
    wb_case_assign(document, check, key, value, &ignored);
}

static WbCase *case_with(const Search *search, size_t index)
{
    char value[WB_NAME_SIZE];
    WbCase *document = wb_case_copy(search->document);
    size_candidate_text(&search->candidates, index, value);
    wb_size_apply(document, search->check, search->key, value);
    return document;
}

static WbCase *case_at(const void *search, size_t index, WbError *error)
{
    (void)error;
    return case_with(search, index);
}

static void add_name(const void *context, size_t index, WbText *text)
{
    const Search *search = context;
    char value[WB_NAME_SIZE];
    size_candidate_text(&search->candidates, index, value);
    wb_text_printf(text, "%s = %s", search->key, value);
}

static void refuse_unsizable(const WbCheck *check, const char *key, WbError *error)
{
    WbText keys = {0};
    for (size_t i = 0; i < wb_field_count(check); i++) {
        if (wb_field_at(check, i)->sizing.goal != WB_SIZE_NEVER) {
            wb_text_printf(&keys, "%s%s", keys.length > 0 ? ", " : "", wb_field_at(check, i)->key);
        }
    }
    for (const WbTableSpec *table = check->tables; table != NULL && table->key != NULL; table++) {
        for (const WbField *column = table->columns; column->key != NULL; column++) {
            if (column->sizing.goal != WB_SIZE_NEVER) {
                wb_text_printf(&keys, ", %s.ROW.%s", table->key, column->key);
            }
        }
    }
    wb_fail_key(error, key, "this cannot be sized; a %s check sizes %s", check->name,
                wb_text_string(&keys));
    wb_text_free(&keys);
}

/* Judged with a candidate in place, since the case may lack the key so far. */
static bool can_pass(const Search *search, const WbInput *as_given, WbError *error)
{
    const WbField *field = search->candidates.field;
    WbCase *document = case_with(search, search->candidates.count / 2);
    WbInput *input = wb_input_bind(document, search->check, search->library);
    const bool replaces_section = field->kind != WB_FIELD_SECTION &&
                                  wb_input_section(as_given) != NULL &&
                                  wb_input_section(input) == NULL;
    const bool idle =
        !search->is_cell && (!wb_input_applies(input, field->key) || replaces_section);
    const bool can =
        idle ? study_refuse_idle_key(field, "sized", error) : search_can_pass(input, error);
    wb_input_free(input);
    wb_case_free(document);
    return can;
}

static double utilisation_at(const Search *search, size_t index)
{
    WbError ignored;
    WbCase *document = case_with(search, index);
    WbResult *result = wb_run_case(document, search->library,
                                   (WbRunOptions){.detail = WB_DETAIL_FIGURES}, &ignored);
    const double utilisation = result == NULL ? (double)NAN : result->utilisation;
    wb_result_free(result);
    wb_case_free(document);
    return utilisation;
}

/* A value may be a load or a size. It is sized in the direction that raises the utilisation. */
static bool is_sized_backwards(const Search *search)
{
    enum { PROBES = 8 };
    const size_t last = search->candidates.count - 1;
    double before = NAN;
    /* The very first, such as a girder 10 mm deep, may be refused. */
    for (size_t i = 0; isnan(before) && i <= last / (PROBES - 1); i = 2 * i + 1) {
        before = utilisation_at(search, i);
    }
    for (size_t i = 1; i < PROBES; i++) {
        const double here = utilisation_at(search, last * i / (PROBES - 1));
        if (islessgreater(here, before)) {
            return here > before;
        }
        before = isnan(here) ? before : here;
    }
    return false;
}

/* A job finds that a key reaches no member only by running, so one run is spent on asking. */
static bool reaches_a_member(const Search *search, WbError *error)
{
    if (search->check->passed_field == NULL) {
        return true;
    }
    WbCase *document = case_with(search, search->candidates.count / 2);
    WbResult *result =
        wb_run_case(document, search->library, (WbRunOptions){.detail = WB_DETAIL_VERDICT}, error);
    const bool reaches = result != NULL || !wb_same_word(error->key, search->key);
    wb_result_free(result);
    wb_case_free(document);
    return reaches;
}

static bool prepare(Search *search, const WbSizeRequest *request, WbError *error)
{
    const WbField *field = study_field(search->document, search->check, request->key,
                                       &search->value_field, &search->is_cell);
    if (field == NULL || field->sizing.goal == WB_SIZE_NEVER) {
        refuse_unsizable(search->check, request->key, error);
        return false;
    }
    if (search->is_cell && field->kind == WB_FIELD_SECTION && search->check->passed_field != NULL) {
        return wb_fail_key(
            error, request->key,
            "`size JOB section` sizes every member, and `optimise` tries a list for one");
    }
    search->key = study_name_of(field, request->key);
    if (search->is_cell &&
        !wb_case_assign(search->document, search->check, search->key, "1", error)) {
        return false;
    }
    WbInput *input = wb_input_bind(search->document, search->check, search->library);
    bool ready =
        size_candidates(field, input, search->library, request, &search->candidates, error) &&
        can_pass(search, input, error) && reaches_a_member(search, error);
    if (ready && field == &search->value_field && is_sized_backwards(search)) {
        WbSizing *sizing = &search->value_field.sizing;
        sizing->goal = sizing->goal == WB_SIZE_LARGEST ? WB_SIZE_SMALLEST : WB_SIZE_LARGEST;
        ready = size_candidates(field, input, search->library, request, &search->candidates, error);
    }
    wb_input_free(input);
    return ready;
}

static void describe(const Search *search, const SearchAnswer *answer, WbSized *sized)
{
    const SizeCandidates *candidates = &search->candidates;
    const char *key = search->key;
    WbText text = {0};
    if (sized->passes) {
        wb_text_printf(&text, "%s = %s is the %s that passes.\nSearched %s.", key, sized->value,
                       candidates->wanted, candidates->scope);
    } else {
        wb_text_printf(&text, "Nothing passes; the nearest is %s = %s.\nSearched %s.", key,
                       sized->value, candidates->scope);
    }
    if (sized->passes && answer->index == 0 && candidates->sections == NULL) {
        wb_text_printf(&text, " The answer is at the end of that range; %s goes further.",
                       candidates->direction > 0 ? "--from" : "--to");
    }
    if (!sized->passes && candidates->sections != NULL) {
        wb_text_add(&text, " --family names another.");
    }
    wb_text_add(&text, wb_text_string(&answer->remarks));
    for (size_t i = 0; i < WB_COUNT(sized->warnings); i++) {
        snprintf(sized->warnings[i], sizeof sized->warnings[i], "%s",
                 i < answer->warnings.count ? answer->warnings.items[i] : "");
    }
    snprintf(sized->summary, sizeof sized->summary, "%s", wb_text_string(&text));
    wb_text_free(&text);
}

/* A stored case holds what the check drew from a streamed file, so the search goes on from one
 * and reads the file no more. */
static void absorb_stream(Search *search)
{
    enum { TRIES = 8 };
    for (size_t i = 0; i < TRIES && study_streams_a_file(search->check, search->document); i++) {
        WbError ignored;
        WbText frozen = {0};
        WbCase *trial =
            case_with(search, (search->candidates.count - 1) * (TRIES - 1 - i) / (TRIES - 1));
        const WbRunOptions options = {.progress = search->progress, .frozen = &frozen};
        wb_result_free(wb_run_case(trial, search->library, options, &ignored));
        WbCase *absorbed =
            frozen.length == 0 ? NULL : wb_case_read(frozen.bytes, frozen.length, NULL, &ignored);
        if (absorbed != NULL) {
            wb_case_free(search->document);
            search->document = absorbed;
        }
        wb_case_free(trial);
        wb_text_free(&frozen);
    }
}

static bool search_all(Search *search, WbSized *sized, WbError *error)
{
    absorb_stream(search);
    const SearchSpace space = {.check = search->check,
                               .library = search->library,
                               .progress = search->progress,
                               .given = search->document,
                               .count = search->candidates.count,
                               .case_at = case_at,
                               .add_name = add_name,
                               .context = search,
                               .looks_beyond = true};
    SearchAnswer answer;
    const bool found = search_first_passing(&space, &answer, error);
    if (found) {
        sized->passes = answer.passes;
        size_candidate_text(&search->candidates, answer.index, sized->value);
        describe(search, &answer, sized);
    }
    search_answer_free(&answer);
    return found;
}

bool wb_size(const WbCase *document, const WbLibrary *library, WbSizeRequest request,
             WbSized *sized, WbError *error)
{
    Search search = {.document = wb_case_copy(document),
                     .check = wb_check_of(document, error),
                     .library = library,
                     .progress = request.progress};
    const bool done = search.check != NULL &&
                      wb_case_inline_files(search.document, search.check, error) &&
                      prepare(&search, &request, error) && search_all(&search, sized, error);
    free((void *)search.candidates.sections);
    wb_case_free(search.document);
    return done;
}
