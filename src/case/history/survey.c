#include "case/history/survey.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <string.h>

const char *case_survey_line(const Survey *survey, size_t index)
{
    const char *line = case_peek_line(survey->lines, index);
    return line == NULL ? "" : case_skip_blanks(line);
}

bool case_survey_blank(const char *line)
{
    return line[strspn(line, " \t,;\"")] == '\0';
}

size_t case_survey_above(const Survey *survey, size_t index)
{
    while (index-- > 0) {
        const char *line = case_survey_line(survey, index);
        if (!case_survey_blank(line) && case_declared_separator(line) == 0) {
            return index;
        }
    }
    return NO_LINE;
}

void case_survey_split(const Survey *survey, Cells *cells, size_t index, char separator)
{
    const char *line = case_peek_line(survey->lines, index);
    case_split(cells, line == NULL ? "" : line, separator, false);
}

void case_survey_width(Logger *logger, size_t width)
{
    logger->width = logger->least_width = width;
    logger->headings = wb_arena_alloc(&logger->arena, width, sizeof(Heading));
    logger->measured = wb_arena_alloc(&logger->arena, width, sizeof(bool));
    for (size_t i = 0; i < width; i++) {
        logger->headings[i] = (Heading){"", ""};
    }
}

size_t case_survey_header(Survey *survey, size_t index, size_t width)
{
    const char *line = case_peek_line(survey->lines, index);
    const char separator = survey->logger->separator;
    line += line[0] == '#' && line[1] != separator ? 1 : 0;
    line += line[0] == '#' && separator == ' ' ? 1 : 0;
    case_split_header(&survey->other, line, separator, false);
    if (width == 1 && separator == ' ') {
        case_split(&survey->other, line, '\t', false);
    }
    return case_filled_width(&survey->other);
}

void case_survey_names(Survey *survey, size_t header)
{
    Logger *logger = survey->logger;
    case_survey_width(logger, case_filled_width(&survey->other));
    logger->header_line = header + 1;
    for (size_t i = 0; i < logger->width; i++) {
        logger->headings[i] = case_parse_heading(&logger->arena, survey->other.items[i].text);
    }
}

void case_survey_units(Survey *survey, size_t index)
{
    Logger *logger = survey->logger;
    const size_t count = case_survey_header(survey, index, logger->width);
    for (size_t i = 0; i < count && i < logger->width; i++) {
        const char *unit = case_unit_in_cell(&logger->arena, survey->other.items[i].text);
        Heading *heading = &logger->headings[i];
        if (*heading->unit == '\0' || !case_is_unit(heading->unit)) {
            heading->unit = *unit != '\0' ? unit : heading->unit;
        } else if (*unit != '\0' && !case_same_unit(heading->unit, unit)) {
            heading->unit = "?"; /* so that the case has to say */
        }
    }
}
