/* Which column of a history is meant, and in what unit. */
#include "case/history/logger.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const WbInput *input;
    const WbStream *stream;
    Logger *logger;
    WbError *error;
} Chooser;

/* MPa for one of this unit; NaN if it is neither stress nor strain. */
static double stress_of(const Chooser *chooser, const char *text)
{
    Unit unit;
    if (case_parse_strain(text, &unit.size)) {
        return unit.size * chooser->stream->young;
    }
    return case_parse_unit(text, chooser->input->units, &unit) && unit.doubt == NULL &&
                   unit.dimension == WB_STRESS
               ? unit.size
               : (double)NAN;
}

/* A column called "strain" does not say whether it is microstrain. */
static const char *unit_of(const Chooser *chooser, size_t column)
{
    Heading heading = chooser->logger->headings[column];
    if (*heading.unit != '\0') {
        return heading.unit;
    }
    const char *last = heading.name + strlen(heading.name);
    while (last > heading.name && last[-1] != ' ' && last[-1] != '_') {
        last--;
    }
    if (strlen(last) > 1 && case_is_signal_unit(last)) { /* "SG1_mV" */
        return last;
    }
    if (!isnan(stress_of(chooser, heading.name))) {
        heading.unit = heading.name;
    } else {
        case_parse_loose_heading(&chooser->logger->arena, heading.name, &heading);
    }
    return strlen(heading.unit) < 2 || wb_same_word(heading.unit, "strain") ? "" : heading.unit;
}

static bool is_channel(const Logger *logger, size_t column)
{
    return (logger->width == 1 && !wb_starts_with(logger->headings[0].name, "time")) ||
           (logger->measured[column] && !logger->clocks[column]);
}

static bool refuse_channel(const Chooser *chooser, const char *cause)
{
    const Logger *logger = chooser->logger;
    const char *key = chooser->stream->channel_key;
    WbText list = {0};
    for (size_t i = 0; i < logger->width && list.length < 500; i++) {
        const char *name = logger->headings[i].name;
        if (is_channel(logger, i)) {
            wb_text_printf(&list, "%s%zu%s%s", list.length > 0 ? ", " : "", i + 1,
                           *name != '\0' ? " " : "", *name != '\0' ? QUOTE(name) : "");
        }
    }
    if (list.length == 0) {
        case_fail_at(chooser->error, logger->path, logger->header_line, chooser->stream->table,
                     "no column holds readings; give a column of numbers under a name");
    } else {
        wb_refuse(chooser->input, chooser->error, key,
                  "%s; give %s as the number or name of one of: %s", cause, key, list.bytes);
    }
    wb_text_free(&list);
    return false;
}

static bool is_called(const Chooser *chooser, size_t column, const char *wanted)
{
    const Heading *heading = &chooser->logger->headings[column];
    const Heading parts = case_parse_heading(&chooser->logger->arena, wanted);
    return wb_same_name(heading->name, wanted) ||
           (wb_same_name(heading->name, parts.name) && wb_same_name(heading->unit, parts.unit));
}

static bool find_named(const Chooser *chooser, size_t *column)
{
    const Logger *logger = chooser->logger;
    const char *wanted = chooser->stream->channel;
    size_t found = 0;
    for (size_t i = 0; i < logger->width; i++) {
        if (is_called(chooser, i, wanted)) {
            *column = i;
            found++;
        }
    }
    char *end = NULL;
    const size_t number = strtoul(wanted, &end, 10);
    if (found == 0 && *end == '\0' && number >= 1 && number <= logger->width) {
        *column = number - 1;
        found = 1;
    }
    const char *cause = found == 0 ? "is no column of the history" : "names several columns";
    if (found == 1 && (is_channel(logger, *column) || (*end != '\0' && !logger->clocks[*column]))) {
        return true;
    }
    char message[200];
    snprintf(message, sizeof message, "%s %s", QUOTE(wanted),
             found == 1 ? "is a column of times or text" : cause);
    return refuse_channel(chooser, message);
}

static bool is_pressure(const Heading *heading)
{
    const char *name = heading->name;
    return !wb_contains(name, "stress") &&
           (wb_contains(name, "pressure") || case_take_any(&name, "press|hyd|baro|oil|pump") ||
            case_is_any(name, "p|p1|p2|druck|pression|presión"));
}

/* Whether a channel in other units could be the gauge, with a pressure beside it in MPa. */
static bool could_be_gauge(const Chooser *chooser, size_t column)
{
    const char *name = chooser->logger->headings[column].name;
    return case_is_signal_unit(unit_of(chooser, column)) && !wb_contains(name, "batt") &&
           !case_take_any(&name, "supply|exc|vex");
}

/* The only channel, leaving out any whose unit says that it measures something else. */
static bool find_only(const Chooser *chooser, size_t *column)
{
    const Logger *logger = chooser->logger;
    size_t channels = 0;
    size_t likely = 0;
    bool signals = false;
    for (size_t i = 0; i < logger->width; i++) {
        if (!is_channel(logger, i)) {
            continue;
        }
        const char *unit = unit_of(chooser, i);
        const bool fits = *unit == '\0' || !isnan(stress_of(chooser, unit));
        *column = fits || channels == 0 ? i : *column;
        channels++;
        likely += fits;
        signals = signals || could_be_gauge(chooser, i);
    }
    const char *unit = channels > 0 ? unit_of(chooser, *column) : "";
    double strain = 0;
    if (channels != 1 &&
        (likely != 1 || *unit == '\0' || (signals && !case_parse_strain(unit, &strain)))) {
        return refuse_channel(chooser, "the history has several channels");
    }
    return !is_pressure(&logger->headings[*column]) || isnan(stress_of(chooser, unit)) ||
           refuse_channel(chooser, "the only channel in a unit of stress seems to be a pressure");
}

static bool names_another_quantity(const char *name)
{
    static const char *const words[] = {"strain", "dehnung", "volt",  "temperat",
                                        "accel",  "displ",   "force", "moment"};
    bool other = case_is_any(name, "temp|eps|epsilon");
    for (size_t i = 0; i < WB_COUNT(words); i++) {
        other = other || (wb_contains(name, words[i]) && (i == 0 || !wb_contains(name, "stress")) &&
                          !wb_contains(name, "reinforce"));
    }
    return other;
}

/* Without a unit the case's own is meant, unless the file hints at another. */
static bool check_unitless(const Chooser *chooser, size_t column, const char *assumed)
{
    const Logger *logger = chooser->logger;
    const char *name = logger->headings[column].name;
    const char *hint = logger->mentions.stress != NULL ? logger->mentions.stress : logger->signal;
    const char *key = chooser->stream->unit_key;
    hint = names_another_quantity(name) ? name : hint;
    if (logger->raw) {
        return wb_refuse(chooser->input, chooser->error, key,
                         "this logger's channel has no unit, so it may be in volts or strain; give "
                         "%s, such as MPa, microstrain or strain",
                         key);
    }
    return hint == NULL || stress_of(chooser, hint) == stress_of(chooser, assumed) ||
           wb_refuse(chooser->input, chooser->error, key,
                     "the channel has no unit, and the history mentions %s; give %s, such as MPa "
                     "or microstrain",
                     QUOTE(hint), key);
}

static bool check_sampled(const Chooser *chooser, size_t column)
{
    const Logger *logger = chooser->logger;
    const char *processing = logger->processing == NULL ? "" : logger->processing[column];
    return *processing == '\0' || wb_same_word(processing, "Smp") ||
           case_fail_at(chooser->error, logger->path, logger->header_line + 2,
                        chooser->stream->table,
                        "%s is marked %s, a statistic of each interval, which hides its cycles; "
                        "use a channel of samples (Smp)",
                        QUOTE(logger->headings[column].name), QUOTE(processing));
}

static bool find_unit(const Chooser *chooser, size_t column, const char **unit)
{
    const WbStream *stream = chooser->stream;
    const char *own = unit_of(chooser, column);
    const double own_size = stress_of(chooser, own);
    *unit = stream->unit != NULL ? stream->unit : own;
    if (**unit == '\0') {
        *unit = wb_unit(WB_STRESS, chooser->input->units).symbol;
        return check_unitless(chooser, column, *unit);
    }
    const double size = stress_of(chooser, *unit);
    if (isnan(size)) {
        return wb_refuse(chooser->input, chooser->error, stream->unit_key,
                         "%s%s is no unit of stress or strain; give %s, such as MPa, ksi or "
                         "microstrain",
                         stream->unit != NULL ? "" : "the channel's ", QUOTE(*unit),
                         stream->unit_key);
    }
    return !(fabs(size - own_size) > 1e-12 * size) ||
           wb_refuse(chooser->input, chooser->error, stream->unit_key,
                     "%s is not the %s of the history's header; keep one", QUOTE(*unit),
                     QUOTE(own));
}

bool case_choose_channel(const WbInput *input, const WbStream *stream, Logger *logger,
                         Channel *channel, WbStreamSummary *summary, WbError *error)
{
    const Chooser chooser = {input, stream, logger, error};
    if (logger->doubtful_commas && (stream->channel == NULL || strcmp(stream->channel, "2") != 0)) {
        return case_fail_at(error, logger->path, logger->header_line, stream->table,
                            "the commas could be decimal marks or separators; add a header that "
                            "names the columns");
    }
    const char *unit = NULL;
    if (!(stream->channel != NULL ? find_named : find_only)(&chooser, &channel->column) ||
        !check_sampled(&chooser, channel->column) || !find_unit(&chooser, channel->column, &unit)) {
        /* Where the case lacks the key, point at the file's header. */
        if (error->line == 0 && logger->path != NULL) {
            snprintf(error->file, sizeof error->file, "%s", logger->path);
            error->line = logger->header_line;
        }
        return false;
    }
    channel->assumed = stream->unit == NULL && *unit_of(&chooser, channel->column) == '\0';
    channel->size = stress_of(&chooser, unit);
    const char *name = logger->headings[channel->column].name;
    if (*name == '\0') {
        snprintf(summary->channel, sizeof summary->channel, "%zu", channel->column + 1);
    } else {
        snprintf(summary->channel, sizeof summary->channel, "%s", name);
    }
    snprintf(summary->unit, sizeof summary->unit, "%s", unit);
    return true;
}
