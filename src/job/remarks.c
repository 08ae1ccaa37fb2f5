#include "job/remarks.h"

#include "weldbench/formula.h"
#include "weldbench/job.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NAMED = 6, MOST_WARNINGS = 20 };

typedef struct {
    const char *text;
    const char *members[MOST_NAMED], *last;
    size_t count;
    bool figures_differ; /* the text is the first member's */
} Remark;

typedef struct {
    Remark *items;
    size_t count, capacity;
    Index index;
} Remarks;

/* Texts that differ only in their figures are one remark. */
static size_t number_of(Remarks *remarks, const char *text)
{
    WbText shown = {0}, words = {0};
    wb_text_add_expanded(&shown, text, WB_UNITS_SI);
    for (const char *at = wb_text_string(&shown); *at != '\0'; at++) {
        const bool in_a_word =
            words.length > 0 && isalpha((unsigned char)words.bytes[words.length - 1]);
        if (in_a_word || strchr("0123456789.", *at) == NULL) {
            wb_text_add_char(&words, *at);
        }
    }
    const size_t number = case_index_add(&remarks->index, wb_text_string(&words));
    wb_text_free(&shown);
    wb_text_free(&words);
    return number;
}

static void remark(Remarks *remarks, const char *text, const char *member)
{
    const size_t at = number_of(remarks, text);
    if (at == remarks->count) {
        remarks->items = wb_reserve(remarks->items, &remarks->capacity, at + 1, sizeof(Remark));
        remarks->items[remarks->count++] = (Remark){.text = text};
    }
    Remark *found = &remarks->items[at];
    found->figures_differ = found->figures_differ || strcmp(found->text, text) != 0;
    if (found->last == member) {
        return;
    }
    found->last = member;
    if (found->count < MOST_NAMED) {
        found->members[found->count] = member;
    }
    found->count++;
}

static void put_all(Remarks *remarks, size_t most, size_t members, WbStrings *lines)
{
    WbText line = {0};
    for (size_t i = 0; i < remarks->count && i < most; i++) {
        const Remark *one = &remarks->items[i];
        const bool all = one->count == members && members > 1;
        wb_text_clear(&line);
        wb_text_add(&line, all ? "every member" : "");
        for (size_t j = 0; !all && j < one->count && j < MOST_NAMED; j++) {
            wb_text_printf(&line, "%s%s", j > 0 ? ", " : "", one->members[j]);
        }
        if (!all && one->count > MOST_NAMED) {
            wb_text_printf(&line, " and %zu more", one->count - MOST_NAMED);
        }
        if (one->figures_differ && one->count > 1) {
            wb_text_printf(&line, " (the figures are those of %s)", one->members[0]);
        }
        wb_text_printf(&line, ": %s", one->text);
        wb_strings_add(lines, line.bytes);
    }
    if (remarks->count > most) {
        wb_text_clear(&line);
        wb_text_printf(&line, "%zu more warnings are with their members' runs",
                       remarks->count - most);
        wb_strings_add(lines, line.bytes);
    }
    wb_text_free(&line);
    free(remarks->items);
    case_index_free(&remarks->index);
}

/* What a table that is cut to its highest utilisations would hide. */
static const char *hidden_verdict(const WbJobMember *member)
{
    if (member->unsolved) {
        return "not solved, so not checked at all";
    }
    if (member->outcome.verdict == WB_FAIL) {
        return member->outcome.utilisation > 1 ? NULL : "FAIL: a rule is broken";
    }
    if (member->outcome.incomplete) {
        return "INCOMPLETE: what is not checked may fail";
    }
    return member->outcome.verdict == WB_INFO ? "INFO: nothing is shown to be safe" : NULL;
}

/* Such a value may be a misspelling of one that it was meant to replace. */
static void warn_of_idle_values(WbResult *result, const JobEngine *engine)
{
    const WbNamedValue *values = NULL;
    const size_t count = wb_input_values(engine->plan->input, &values);
    for (size_t i = 0; i < count; i++) {
        if (!engine->values_used[i]) {
            wb_warn(result, "the value %s has no effect: no member uses it", values[i].name);
        }
    }
}

/* The worst members come first, so theirs are the names and the warnings that are kept. */
void job_put_remarks(WbResult *result, const JobEngine *engine)
{
    Remarks verdicts = {0}, warnings = {0}, gaps = {0};
    const size_t count = wb_job_member_count(result);
    size_t *rows = wb_job_worst_first(result);
    for (size_t i = 0; i < count; i++) {
        const WbJobMember member = wb_job_member(result, rows[i]);
        const JobOutcome *outcome = &engine->outcomes[member.index];
        if (hidden_verdict(&member) != NULL) {
            remark(&verdicts, hidden_verdict(&member), member.name);
        }
        for (size_t j = 0; j < outcome->warnings.count; j++) {
            remark(&warnings, outcome->warnings.items[j], member.name);
        }
        for (size_t j = 0; j < outcome->gaps.count; j++) {
            remark(&gaps, outcome->gaps.items[j], member.name);
        }
    }
    warn_of_idle_values(result, engine);
    put_all(&warnings, MOST_WARNINGS, engine->plan->count, &result->warnings);
    put_all(&verdicts, SIZE_MAX, engine->plan->count, &result->warnings);
    put_all(&gaps, SIZE_MAX, engine->plan->count, &result->notes);
    free(rows);
}
