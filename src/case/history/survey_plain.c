/* Finds where a history's rows start. It works from the top down, so that a bad row is refused
 * later rather than taken for the end of the titles. */
#include "case/history/logger.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static bool is_lost(const char *text)
{
    case_take_minus(&text);
    return case_is_any(text, "nan|nat|inf|na|n/a|#n/a|<na>|null") ||
           (*text == '#' && strstr(text, FAULTY_CELL) != NULL);
}

bool case_is_reading(const char *text)
{
    case_take_minus(&text);
    size_t letters = 0;
    for (const char *at = text; *at != '\0'; at++) {
        letters += isalpha((unsigned char)*at) != 0;
    }
    return ((case_is_digit(*text) || *text == '.') && letters <= 3) || is_lost(text);
}

static bool is_all_readings(const Cells *cells)
{
    for (size_t i = 0; i < cells->count; i++) {
        if (cells->items[i].length > 0 && !case_is_reading(cells->items[i].text) &&
            !(i > 0 && case_is_unit(cells->items[i].text))) {
            return false;
        }
    }
    return true;
}

static char separator_at(const Survey *survey, size_t index)
{
    const char *line = case_peek_line(survey->lines, index);
    if (survey->declared != 0) {
        return survey->declared;
    }
    if (line[0] == '\t' && index > 0 &&
        strchr(case_peek_line(survey->lines, index - 1), '\t') != NULL) {
        return '\t';
    }
    return case_separator_of(line, false);
}

/* With `wordy`, a row may hold text, if the line above it is a header of the same width. */
static size_t find_row(Survey *survey, bool wordy)
{
    for (size_t i = 0; i < NO_LINE && case_peek_line(survey->lines, i) != NULL; i++) {
        const char declared = case_declared_separator(case_survey_line(survey, i));
        if (declared != 0) {
            survey->declared = declared;
        }
        const char separator = separator_at(survey, i);
        case_survey_split(survey, &survey->row, i, separator);
        if (*case_survey_line(survey, i) == '#' || case_count_numeric(&survey->row) == 0) {
            continue;
        }
        if (wordy && case_survey_above(survey, i) != NO_LINE) {
            case_survey_split(survey, &survey->other, case_survey_above(survey, i), separator);
        }
        if (wordy ? case_survey_above(survey, i) != NO_LINE &&
                        case_count_numeric(&survey->other) == 0 &&
                        case_filled_width(&survey->other) == survey->row.count
                  : is_all_readings(&survey->row)) {
            survey->logger->separator = separator;
            return i;
        }
    }
    return NO_LINE;
}

static bool is_header(Survey *survey, size_t index)
{
    if (index == NO_LINE) {
        return false;
    }
    case_survey_split(survey, &survey->other, index, survey->logger->separator);
    return case_count_numeric(&survey->other) == 0 && survey->other.count == survey->row.count;
}

/* Whether a line is a row like the one in `row`, though with a fault or a remark. */
static bool is_like_row(Survey *survey, size_t index)
{
    const Cells *cells = &survey->other;
    case_survey_split(survey, &survey->other, index, survey->logger->separator);
    const char *last = cells->count > 0 ? cells->items[cells->count - 1].text : "";
    if (cells->count == survey->row.count &&
        (case_is_any(last, "nan|-nan") || (is_all_readings(cells) && is_lost(last)) ||
         (cells->count == 1 && *last == '#' && !case_is_remark(last)))) {
        return true;
    }
    if (!case_is_reading(cells->items[0].text)) {
        return cells->count == survey->row.count && case_count_numeric(cells) > 0 &&
               is_header(survey, case_survey_above(survey, index));
    }
    const bool prose = survey->logger->separator == ' ' && cells->count > survey->row.count;
    return !prose || is_all_readings(cells) || case_is_reading(cells->items[1].text);
}

static size_t include_rows_above(Survey *survey, size_t first)
{
    size_t above = 0;
    while ((above = case_survey_above(survey, first)) != NO_LINE && is_like_row(survey, above)) {
        first = above;
    }
    return first;
}

Pattern case_survey_pattern(Survey *survey)
{
    const Logger *logger = survey->logger;
    Pattern pattern = {true, true};
    double last = 0;
    double step = 0;
    size_t rows = 0;
    for (size_t i = logger->first_row; i < logger->first_row + ROWS_SURVEYED; i++) {
        if (case_survey_blank(case_survey_line(survey, i))) {
            continue;
        }
        Numeral numeral = {0};
        case_survey_split(survey, &survey->other, i, ' ');
        pattern.could_be_decimal &=
            case_scan_numeral(survey->other.items[survey->other.count - 1].text, 0, &numeral) &&
            *numeral.end == '\0' && numeral.decimal != '.';
        case_survey_split(survey, &survey->other, i, logger->separator);
        pattern.counts_up &= case_scan_numeral(survey->other.items[0].text, 0, &numeral) &&
                             (rows == 0 || numeral.value > last) &&
                             (rows < 2 || fabs(numeral.value - last - step) <= 0.05 * step);
        step = numeral.value - last;
        last = numeral.value;
        rows++;
    }
    pattern.counts_up &= rows >= 3;
    return pattern;
}

/* Commas separate the rows' cells only if the header has them too. */
static void settle_commas(Survey *survey, size_t header)
{
    Logger *logger = survey->logger;
    if (logger->separator != ',' || survey->declared != 0) {
        return;
    }
    const Pattern pattern = case_survey_pattern(survey);
    if (!pattern.could_be_decimal || pattern.counts_up) {
        return;
    }
    if (header == NO_LINE && (logger->marks & DECLARED) != 0) {
        logger->separator = (logger->marks & DECIMAL_COMMA) != 0 ? ' ' : ',';
    } else if (header == NO_LINE) {
        logger->doubtful_commas = true;
    } else if (strchr(case_survey_line(survey, header), ',') == NULL) {
        logger->separator = ' ';
    }
}

static bool is_unit_row(Survey *survey, size_t index, size_t width)
{
    const size_t count = case_survey_header(survey, index, width);
    for (size_t i = 0; i < count; i++) {
        const char *unit = case_unit_in_cell(&survey->logger->arena, survey->other.items[i].text);
        const char *text = survey->other.items[i].text;
        if ((case_is_unit(unit) && !case_is_any(unit, "t|strain")) || case_is_signal_unit(unit) ||
            (strchr("([", *text) != NULL && *unit != '\0' && strlen(unit) + 2 == strlen(text)) ||
            case_is_clock((Heading){"", unit})) {
            return true;
        }
    }
    return width > 1 && case_all_dashes(&survey->other);
}

/* Some loggers write more lines about each channel under its name and unit. Gives the row of
 * units, or NO_LINE. */
static size_t find_units_above(Survey *survey, size_t line, size_t width)
{
    while (line != NO_LINE && width > 1 && case_survey_header(survey, line, width) == width) {
        const size_t above = case_survey_above(survey, line);
        if (above != NO_LINE && above + 1 == line && is_unit_row(survey, line, width) &&
            case_survey_header(survey, above, width) == width) {
            return line;
        }
        line = above;
    }
    return NO_LINE;
}

static bool gives_units(const Survey *survey)
{
    for (size_t i = 0; i < survey->other.count; i++) {
        const Heading heading =
            case_parse_heading(&survey->logger->arena, survey->other.items[i].text);
        if (*heading.unit != '\0' || case_is_clock(heading)) {
            return true;
        }
    }
    return false;
}

bool case_survey_plain(Survey *survey)
{
    Logger *logger = survey->logger;
    size_t first = find_row(survey, false);
    first = first != NO_LINE ? first : find_row(survey, true);
    if (first == NO_LINE) {
        return false;
    }
    logger->first_row = include_rows_above(survey, first);
    const size_t near = case_survey_above(survey, logger->first_row);
    settle_commas(survey, near);
    case_survey_split(survey, &survey->row, first, logger->separator);
    if (logger->separator == ' ') {
        case_join_units(&survey->row);
    }
    const size_t width = case_filled_width(&survey->row);
    const size_t far = near == NO_LINE ? NO_LINE : case_survey_above(survey, near);
    const size_t units = find_units_above(survey, near, width);
    if (units != NO_LINE && units != near && case_survey_header(survey, near, width) == width &&
        !gives_units(survey)) {
        case_survey_header(survey, units - 1, width);
        case_survey_names(survey, units - 1);
        case_survey_units(survey, units);
    } else if (far != NO_LINE && is_unit_row(survey, near, width) &&
               case_survey_header(survey, far, width) >= width &&
               case_filled_width(&survey->other) <= survey->row.count) {
        case_survey_names(survey, far);
        case_survey_units(survey, near);
    } else if (near != NO_LINE && (case_survey_header(survey, near, width) == width ||
                                   (logger->separator != ' ' && survey->other.count > 1))) {
        case_survey_names(survey, near);
    } else {
        case_survey_width(logger, width);
        logger->header_line = logger->first_row + 1;
    }
    return true;
}
