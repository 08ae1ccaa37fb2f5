/* The header blocks of known loggers, and what the first rows of any history show. */
#include "case/history/logger.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <string.h>

/* Campbell: a line about the station, then names, units and how each was sampled. */
static bool survey_toa5(Survey *survey)
{
    Logger *logger = survey->logger;
    if (case_peek_line(survey->lines, 4) == NULL) {
        return false;
    }
    logger->separator = case_separator_of(case_survey_line(survey, 1), false);
    logger->first_row = 4;
    case_survey_header(survey, 1, 0);
    case_survey_names(survey, 1);
    case_survey_units(survey, 2);
    logger->raw = true;
    const size_t count = case_survey_header(survey, 3, logger->width);
    logger->processing = wb_arena_alloc(&logger->arena, logger->width, sizeof(char *));
    for (size_t i = 0; i < logger->width; i++) {
        const char *text = i < count ? survey->other.items[i].text : "";
        logger->processing[i] = case_keep(&logger->arena, text, strlen(text));
    }
    return true;
}

/* HBM catman: settings down to MAXLINES, then names, units and any number of other lines. */
static bool survey_catman(Survey *survey)
{
    Logger *logger = survey->logger;
    if (!case_survey_plain(survey)) {
        return false;
    }
    logger->raw = true;
    size_t names = 0;
    while (names < logger->first_row &&
           !wb_starts_with(case_survey_line(survey, names), "MAXLINES")) {
        names++;
    }
    do {
        names++;
    } while (names < logger->first_row && case_survey_blank(case_survey_line(survey, names)));
    if (names + 1 < logger->first_row && case_survey_header(survey, names, logger->width) > 0) {
        case_survey_names(survey, names);
        case_survey_units(survey, names + 1);
    }
    return true;
}

/* LabVIEW: lines of settings, then a header that starts with X_Value. */
static bool survey_labview(Survey *survey)
{
    Logger *logger = survey->logger;
    size_t units = NO_LINE;
    logger->labview = logger->raw = true;
    for (size_t i = 0; i < NO_LINE; i++) {
        const char *line = case_survey_line(survey, i);
        if (case_take(&line, "Decimal_Separator") && line[0] != '\0' && line[1] == ',') {
            logger->marks |= DECIMAL_COMMA;
        } else if (case_take(&line, "Y_Unit_Label")) {
            units = i;
        } else if (case_take(&line, "X_Value") && *line != '\0') {
            logger->separator = *line;
            logger->first_row = i + 1;
            case_survey_header(survey, i, 0);
            case_survey_names(survey, i);
            logger->least_width -=
                wb_same_word(logger->headings[logger->width - 1].name, "comment");
            if (units != NO_LINE) {
                case_survey_units(survey, units);
            }
            return true;
        }
    }
    return false;
}

static void check_segment_line(Lines *lines, const char *line, const Logger *logger, size_t column)
{
    const bool units = wb_starts_with(line, "Y_Unit_Label");
    if (!units && !wb_starts_with(line, "X_Value")) {
        return;
    }
    Cells cells = {0};
    WbArena arena = {0};
    case_split(&cells, line, logger->separator, false);
    const char *cell = column < cells.count ? cells.items[column].text : "";
    const char *now =
        units ? case_unit_in_cell(&arena, cell) : case_parse_heading(&arena, cell).name;
    const char *first = units ? logger->headings[column].unit : logger->headings[column].name;
    if (*now != '\0' && !(units ? case_same_unit(now, first) : wb_same_name(now, first))) {
        lines->failed = !case_fail_at(
            lines->error, logger->path, lines->number, "",
            "this segment has %s where the first has %s; keep one channel and unit in a file",
            QUOTE(now), QUOTE(first));
    }
    wb_arena_free(&arena);
    case_free_cells(&cells);
}

bool case_skip_segment_header(Lines *lines, const char *line, const Logger *logger,
                              const Channel *channel)
{
    const char *word = line;
    if (!logger->labview || !case_take_any(&word, "Channels|Notes|***|X_Value")) {
        return false;
    }
    const size_t start = lines->number;
    for (; line != NULL; line = case_next_line(lines)) {
        if (case_is_digit(line[strspn(line, "\t,-")])) {
            lines->failed = !case_fail_at(lines->error, logger->path, start, "",
                                          "this segment has no X_Value header above its rows");
            break;
        }
        check_segment_line(lines, line, logger, channel->column);
        if (lines->failed || wb_starts_with(line, "X_Value")) {
            break;
        }
    }
    return true;
}

bool case_is_signal_unit(const char *text)
{
    return case_is_any(text,
                       "V|mV|uV|µV|μV|VDC|volt|volts|millivolts|mA|counts|bits|raw|ohm|ohms|Ω") ||
           wb_contains(text, "V/V");
}

bool case_is_clock(Heading heading)
{
    const char *name = heading.name;
    Unit unit;
    if (case_parse_strain(heading.unit, &unit.size) || case_is_signal_unit(heading.unit) ||
        (case_parse_unit(heading.unit, WB_UNITS_SI, &unit) && unit.dimension == WB_STRESS)) {
        return false;
    }
    return case_is_any(heading.unit, "s|sec|secs|seconds|ms|min|h|ts|rn") ||
           case_is_any(name, "t|t_s|sec|seconds|record|x_value|index|sample|scan|step|no|no.|nr|n|"
                             "i|#|zeit|tiempo|temps|tempo") ||
           case_take_any(&name, "time|date|elapsed");
}

static void find_signal(Logger *logger, const char *title)
{
    for (const char *at = title; *at != '\0'; at += *at != '\0') {
        const size_t length = strcspn(at, " \t,;:=\"()[]");
        const char *word = case_keep(&logger->arena, at, length < 16 ? length : 0);
        if (case_is_any(word, "mV|volts|mV/V|V/V") && !(at - title > 1 && case_is_digit(at[-2]))) {
            logger->signal = word;
        }
        at += length;
    }
}

static void survey_rows(Survey *survey)
{
    Logger *logger = survey->logger;
    logger->wordy = true;
    for (size_t i = logger->first_row; i < logger->first_row + ROWS_SURVEYED; i++) {
        case_survey_split(survey, &survey->row, i, logger->separator);
        if (case_count_numeric(&survey->row) > 0) {
            const Cell *first = survey->row.items;
            logger->wordy &= first->length > 0 && !case_is_reading(first->text);
        }
        for (size_t column = 0; column < logger->least_width && column < survey->row.count;
             column++) {
            const char *text = survey->row.items[column].text;
            logger->marks |= case_marks_shown(text);
            logger->measured[column] |= case_is_numeric(text) || case_is_any(text, "nan");
        }
    }
    for (size_t column = 0; column < logger->width; column++) {
        logger->clocks[column] = case_is_clock(logger->headings[column]);
    }
    /* S is seconds only where it counts up; elsewhere it is a stress. */
    const Heading first = logger->headings[0];
    if (logger->width > 1 && *first.unit == '\0' &&
        (*first.name == '\0' || wb_same_word(first.name, "s")) &&
        case_survey_pattern(survey).counts_up) {
        logger->clocks[0] = true;
    }
}

bool case_survey_logger(Lines *lines, Logger *logger)
{
    Survey survey = {.lines = lines, .logger = logger, .declared = lines->source.separator};
    const char *top = case_survey_line(&survey, 0);
    const Marks declared = logger->marks;
    logger->path = lines->source.path;
    bool found = false;
    if (case_take_any(&top, "\"TOA5\"|TOA5")) {
        found = survey_toa5(&survey);
    } else if (case_take(&top, "HBM_CATMAN")) {
        found = survey_catman(&survey);
    } else {
        found = case_take(&top, "LabVIEW Measurement") ? survey_labview(&survey)
                                                       : case_survey_plain(&survey);
    }
    found = found && logger->width > 0;
    if (found) {
        survey_rows(&survey);
        logger->marks = declared != 0 ? declared : logger->marks;
        for (size_t i = 0; i < logger->first_row; i++) {
            case_find_mentions(&logger->arena, case_survey_line(&survey, i), &logger->mentions);
            if (i + 1 < logger->header_line) {
                find_signal(logger, case_survey_line(&survey, i));
            }
        }
    } else if (!lines->failed) {
        const bool empty = case_survey_above(&survey, lines->ahead.count) == NO_LINE;
        case_fail_at(lines->error, logger->path, 0, "",
                     empty ? "the file is empty"
                           : "there is no row of numbers (the first %d lines are searched)",
                     MOST_TITLE_LINES);
    }
    case_free_cells(&survey.row);
    case_free_cells(&survey.other);
    return found && !lines->failed;
}
