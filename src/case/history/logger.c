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
    return true;
}

/* LabVIEW: lines of settings, then a header that starts with X_Value. */
static bool survey_labview(Survey *survey)
{
    Logger *logger = survey->logger;
    size_t units = NO_LINE;
    logger->labview = true;
    for (size_t i = 0; i < NO_LINE; i++) {
        const char *line = case_survey_line(survey, i);
        if (case_take(&line, "Decimal_Separator") && line[0] != '\0' && line[1] == ',') {
            logger->marks = DECIMAL_COMMA;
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
    if (logger->width > 1 && *logger->headings[0].name == '\0' &&
        case_survey_pattern(survey).counts_up) {
        logger->measured[0] = false;
    }
}

bool case_survey_logger(Lines *lines, Logger *logger)
{
    Survey survey = {.lines = lines, .logger = logger, .declared = lines->source.separator};
    const char *top = case_survey_line(&survey, 0);
    logger->path = lines->source.path;
    bool found = false;
    if (case_take_any(&top, "\"TOA5\"|TOA5")) {
        found = survey_toa5(&survey);
    } else {
        found = case_take(&top, "LabVIEW Measurement") ? survey_labview(&survey)
                                                       : case_survey_plain(&survey);
    }
    if (found) {
        survey_rows(&survey);
        for (size_t i = 0; i < logger->first_row; i++) {
            case_find_mentions(&logger->arena, case_survey_line(&survey, i), &logger->mentions);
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
