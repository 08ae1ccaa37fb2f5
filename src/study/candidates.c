#include "study/candidates.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CANDIDATES = 1000000 };

/* A step of 1/16 in gives "5/16 in" and "1-1/8 in". */
static bool print_fraction(double value, WbUnit unit, char text[WB_NAME_SIZE])
{
    long parts = lround(value * 64);
    long denominator = 64;
    if (!wb_same_word(unit.symbol, "in") || parts <= 0 || parts % 64 == 0 || value > 100 ||
        fabs(value * 64 - (double)parts) > 1e-9) {
        return false;
    }
    const long whole = parts / 64;
    for (parts %= 64; parts % 2 == 0; parts /= 2) {
        denominator /= 2;
    }
    if (whole > 0) {
        snprintf(text, WB_NAME_SIZE, "%d-%d/%d in", (int)whole, (int)parts, (int)denominator);
    } else {
        snprintf(text, WB_NAME_SIZE, "%d/%d in", (int)parts, (int)denominator);
    }
    return true;
}

void size_candidate_text(const SizeCandidates *candidates, size_t index, char text[WB_NAME_SIZE])
{
    if (candidates->sections != NULL) {
        snprintf(text, WB_NAME_SIZE, "%s", candidates->sections[index]->name);
        return;
    }
    const double value =
        (candidates->first + candidates->direction * (double)index) * candidates->step;
    if (!print_fraction(value, candidates->unit, text)) {
        snprintf(text, WB_NAME_SIZE, "%.12g%s%s", value,
                 candidates->unit.symbol[0] == '\0' ? "" : " ", candidates->unit.symbol);
    }
}

static bool read_option(const char *name, const char *typed, const WbField *field, WbUnits units,
                        double *value, WbError *error)
{
    return typed == NULL || wb_parse_quantity(typed, field->dimension, units, value, error) ||
           wb_fail_key(error, name, "%s", error->message);
}

static void describe_steps(SizeCandidates *candidates)
{
    char first[WB_NAME_SIZE];
    char last[WB_NAME_SIZE];
    char step[WB_NAME_SIZE];
    size_candidate_text(candidates, 0, first);
    size_candidate_text(candidates, candidates->count - 1, last);
    size_candidate_text(
        &(SizeCandidates){.first = 1, .step = candidates->step, .unit = candidates->unit}, 0, step);
    snprintf(candidates->scope, sizeof candidates->scope, "from %.40s to %.40s in steps of %.40s",
             candidates->direction > 0 ? first : last, candidates->direction > 0 ? last : first,
             step);
}

static bool list_steps(const WbField *field, WbUnits units, const WbSizeRequest *request,
                       SizeCandidates *candidates, WbError *error)
{
    WbSizing sizing = field->sizing;
    double step = units == WB_UNITS_US ? sizing.step_us : sizing.step_si;
    if (!read_option("--step", request->step, field, units, &step, error) ||
        !read_option("--from", request->from, field, units, &sizing.from, error) ||
        !read_option("--to", request->to, field, units, &sizing.to, error)) {
        return false;
    }
    if (!(step > 0) || (field->kind == WB_FIELD_INTEGER && step != round(step))) {
        return wb_fail_key(error, "--step", "%s is no step for %s", WB_Q(step, field->dimension),
                           field->key);
    }
    const double low = ceil(sizing.from / step - 1e-9);
    const double high = floor(sizing.to / step + 1e-9);
    if (!(high >= low && high - low < MOST_CANDIDATES)) {
        return wb_fail_key(error, field->key,
                           "there are %.0f steps of %s from %s to %s; `size` tries 1 to a million",
                           fmax(high - low + 1, 0), WB_Q(step, field->dimension),
                           WB_Q(sizing.from, field->dimension), WB_Q(sizing.to, field->dimension));
    }
    const bool rising = sizing.goal == WB_SIZE_SMALLEST;
    candidates->count = (size_t)(high - low) + 1;
    candidates->wanted = rising ? "smallest" : "largest";
    candidates->first = rising ? low : high;
    candidates->direction = rising ? 1 : -1;
    candidates->unit = wb_unit(field->dimension, units);
    candidates->step = step / candidates->unit.size;
    describe_steps(candidates);
    return true;
}

typedef struct {
    const WbSection *section;
    double area;
} Weighed;

static int by_area(const void *a, const void *b)
{
    const Weighed *first = a;
    const Weighed *second = b;
    if (first->area != second->area) {
        return first->area > second->area ? 1 : -1;
    }
    return strcmp(first->section->name, second->section->name);
}

/* A rectangle's corners, and so its area, follow the finish. */
static void sort_by_area(SizeCandidates *candidates, bool hot)
{
    Weighed *weighed = wb_alloc(candidates->count, sizeof *weighed);
    for (size_t i = 0; i < candidates->count; i++) {
        WbSection finished = *candidates->sections[i];
        finished.finish = hot ? WB_FINISH_HOT : WB_FINISH_COLD;
        weighed[i] = (Weighed){candidates->sections[i], wb_section_area(&finished)};
    }
    qsort(weighed, candidates->count, sizeof *weighed, by_area);
    for (size_t i = 0; i < candidates->count; i++) {
        candidates->sections[i] = weighed[i].section;
    }
    free(weighed);
}

/* Whether its name finds one of the user's own, which are listed last. */
static bool gives_way(const WbLibrary *library, const WbSection *section)
{
    for (size_t i = wb_library_section_count(library); section->shipped && i-- > 0;) {
        const WbSection *own = wb_library_section_at(library, i);
        if (own->shipped || wb_same_name(own->name, section->name)) {
            return !own->shipped;
        }
    }
    return false;
}

static bool says(const WbInput *input, const char *key, const char *word)
{
    const char *text =
        wb_field_named(wb_input_check(input), key) == NULL ? NULL : wb_value(input, key)->text;
    return text != NULL && strcmp(text, word) == 0;
}

/* That of the case's section, or of the rectangle that its h and b give; else NULL. */
static const char *family_of(const WbField *field, const WbInput *input)
{
    if (wb_input_section(input) != NULL) {
        return wb_input_section(input)->family;
    }
    if ((field->shapes & WB_SHAPE_RECTANGLE) == 0 || !wb_given(input, "h")) {
        return NULL;
    }
    const bool square = wb_number(input, "h") == wb_number(input, "b");
    if (says(input, "code", "aisc")) {
        return square ? "HSS-SQ" : "HSS-RECT";
    }
    return square ? "SHS" : "RHS";
}

/* Without a family, that of the library's first section of the right shape. */
static bool list_sections(const WbInput *input, const char *family, const WbLibrary *library,
                          SizeCandidates *candidates, WbError *error)
{
    const size_t total = wb_library_section_count(library);
    const bool hot = says(input, "finish", "hot");
    size_t unmade = 0;
    candidates->sections = wb_alloc(total, sizeof(const WbSection *));
    candidates->wanted = "lightest";
    for (size_t i = 0; i < total; i++) {
        const WbSection *section = wb_library_section_at(library, i);
        if ((section->shape & candidates->field->shapes) == 0) {
            continue;
        }
        family = family == NULL ? section->family : family;
        if (!wb_same_name(section->family, family) || gives_way(library, section)) {
            continue;
        }
        if (wb_section_is_made(section, hot)) {
            candidates->sections[candidates->count++] = section;
        } else {
            unmade++;
        }
    }
    const char *made = hot ? "hot-finished " : "cold-formed ";
    made = unmade > 0 ? made : "";
    if (candidates->count == 0) {
        return wb_fail_key(
            error, unmade > 0 ? "finish" : "--family",
            "no %ssection of \"%.64s\" suits this check; `section list` shows the families", made,
            family == NULL ? "" : family);
    }
    sort_by_area(candidates, hot);
    snprintf(candidates->scope, sizeof candidates->scope, "the %zu %ssections of the family %s",
             candidates->count, made, candidates->sections[0]->family);
    return true;
}

bool size_candidates(const WbField *field, const WbInput *input, const WbLibrary *library,
                     const WbSizeRequest *request, SizeCandidates *candidates, WbError *error)
{
    *candidates = (SizeCandidates){.field = field};
    if (field->kind != WB_FIELD_SECTION) {
        return request->family != NULL
                   ? wb_fail_key(error, "--family", "it is for sizing a section, not %s",
                                 field->key)
                   : list_steps(field, wb_input_units(input), request, candidates, error);
    }
    if (request->step != NULL || request->from != NULL || request->to != NULL) {
        return wb_fail_key(error, field->key, "sections have no steps; choose them with --family");
    }
    return list_sections(input, request->family == NULL ? family_of(field, input) : request->family,
                         library, candidates, error);
}
