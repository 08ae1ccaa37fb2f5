#include "case/history/survey.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <limits.h>
#include <stdlib.h>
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
    logger->clocks = wb_arena_alloc(&logger->arena, width, sizeof(bool));
    for (size_t i = 0; i < width; i++) {
        logger->headings[i] = (Heading){"", ""};
    }
}

/* Where columns are lined up, one space is part of a name. */
static void join_spaced_names(Cells *cells, size_t width)
{
    size_t apart = 1;
    for (size_t i = 1; i < cells->count; i++) {
        apart += cells->items[i].start > cells->items[i - 1].end + 1;
    }
    for (size_t i = cells->count; apart == width && i-- > 1;) {
        if (cells->items[i].start == cells->items[i - 1].end + 1) {
            case_join_cells(cells, i - 1);
        }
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
    } else if (separator == ' ' && survey->other.count > width) {
        join_spaced_names(&survey->other, width);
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

/* Between blanks, a row of units may leave some out, so each goes to the nearest heading. */
static size_t column_over(const Survey *survey, const Cell *unit)
{
    Survey header = {.lines = survey->lines, .logger = survey->logger};
    const size_t count =
        case_survey_header(&header, survey->logger->header_line - 1, survey->logger->width);
    size_t nearest = 0;
    long least = LONG_MAX;
    for (size_t i = 0; i < count && i < survey->logger->width; i++) {
        const Cell *name = &header.other.items[i];
        const long distance =
            labs((long)(name->start + name->end) - (long)(unit->start + unit->end));
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    case_free_cells(&header.other);
    return nearest;
}

void case_survey_units(Survey *survey, size_t index)
{
    Logger *logger = survey->logger;
    const size_t count = case_survey_header(survey, index, logger->width);
    const bool placed = logger->separator != ' ' || count >= logger->width;
    for (size_t i = 0; i < count && i < logger->width; i++) {
        const char *unit = case_unit_in_cell(&logger->arena, survey->other.items[i].text);
        Heading *heading =
            &logger->headings[placed ? i : column_over(survey, &survey->other.items[i])];
        if (*heading->unit == '\0' || !case_is_unit(heading->unit)) {
            heading->unit = *unit != '\0' ? unit : heading->unit;
        } else if (*unit != '\0' && !case_same_unit(heading->unit, unit)) {
            heading->unit = "?"; /* so that the case has to say */
        }
    }
}
