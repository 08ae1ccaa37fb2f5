#include "case/history/conclude.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

WB_PRINTF(2, 3)
static void caution(WbStreamSummary *summary, const char *format, ...)
{
    WbText text = {0};
    wb_text_printf(&text, "%s%shistory: ", summary->caution,
                   summary->caution[0] == '\0' ? "" : "\n");
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    snprintf(summary->caution, sizeof summary->caution, "%s", text.bytes);
    wb_text_free(&text);
}

static bool check_thousands(const Findings *findings, WbStreamSummary *summary, WbError *error)
{
    const Watch *watch = findings->watch;
    const Thousands *thousands = &watch->thousands;
    if (!case_thousands_in_doubt(thousands) ||
        fmax(watch->most, -watch->least) >= 1000 * findings->size) {
        return true;
    }
    if (thousands->zero_end && findings->logger->separator == '\t') {
        return case_fail_at(error, findings->logger->path, thousands->place,
                            findings->stream->table, THOUSANDS_REFUSAL, QUOTE(thousands->first));
    }
    caution(summary, THOUSANDS_WARNING, QUOTE(thousands->first));
    return true;
}

/* Steel yields at a strain of about 0.002, and an amplifier gives a few volts. */
static bool check_span(const Findings *findings, WbStreamSummary *summary, WbError *error)
{
    const double most_strain = 0.01;
    const double most_volts = 5;
    const char *key = findings->stream->unit_key;
    const double range = findings->watch->most - findings->watch->least;
    const double span = range / findings->size;
    if (!findings->assumed || !(span > 0)) {
        return true;
    }
    if (span < most_strain) {
        return wb_refuse(findings->input, error, key,
                         "the readings have no unit and span only %s, as plain strain does; give "
                         "%s, such as strain or MPa",
                         WB_N(span), key);
    }
    if (range < most_volts && !wb_contains(summary->channel, "stress")) {
        caution(summary,
                "the readings have no unit and span only %s; they were taken in %s, so give %s if "
                "that is wrong",
                WB_N(span), summary->unit, key);
    }
    return true;
}

bool case_conclude_history(const Findings *findings, WbStreamSummary *summary, WbError *error)
{
    const Clock *clock = &findings->watch->clock;
    const Suspect *lost = case_lost_sample(findings->watch);
    if (lost != NULL) {
        return case_fail_at(error, lost->line > 0 ? findings->logger->path : NULL, lost->line,
                            findings->stream->table,
                            "%s is a logger's code for a lost sample, and no other reading is near "
                            "it; correct it, or remove the line",
                            QUOTE(lost->text));
    }
    if (clock->jump_line > 0) {
        caution(summary,
                "time jumps by %.3g steps at line %zu; any cycles in that gap are not counted",
                clock->jump, clock->jump_line);
    }
    if (clock->back_line > 0) {
        caution(summary, "time %s at line %zu; the readings were counted in the order of the file",
                clock->repeats ? "repeats" : "runs back", clock->back_line);
    }
    const char *suffix = strrchr(summary->channel, '_');
    if (findings->logger->processing == NULL && suffix != NULL &&
        case_is_any(suffix + 1, "avg|mean|std|rms")) {
        caution(
            summary,
            "the channel is named like a statistic of each interval, which would hide its cycles");
    }
    return check_thousands(findings, summary, error) && check_span(findings, summary, error);
}
