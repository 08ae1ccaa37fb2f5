/* A file's decimal mark: finding it from whole values, and respelling them to do without it. */
#include "case/quantity/numeral.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

/* Steps from the end of a number over its unit, to the next number or the end. NULL if what
 * follows is neither. */
static const char *skip_unit(const char *text)
{
    const char *start = case_skip_blanks(text + (text[0] == ',' && text[1] == ' '));
    Numeral next;
    if (*start == '\0' || (start > text && case_scan_numeral(start, 0, &next))) {
        return start;
    }
    Unit unit;
    if (case_is_unit(start) || (start > text && case_parse_other_unit(start, &unit))) {
        return start + strlen(start);
    }
    char word[32];
    const size_t length = strcspn(start, " ");
    snprintf(word, sizeof word, "%.*s", (int)(length < sizeof word ? length : 0), start);
    return case_is_unit(word) ? case_skip_blanks(start + length) : NULL;
}

static bool survey(const char *text, Marks *shown)
{
    Numeral numeral;
    do {
        if (!case_scan_numeral(text, 0, &numeral)) {
            return false;
        }
        *shown |= numeral.shows;
        text = skip_unit(numeral.end);
    } while (text != NULL && *text != '\0');
    return text != NULL;
}

bool case_is_numeric(const char *text)
{
    Marks shown = 0;
    return survey(text, &shown);
}

Marks case_marks_shown(const char *text)
{
    Marks shown = 0;
    return survey(text, &shown) ? shown : 0;
}

static void respell(WbText *text, const Numeral *numeral)
{
    const bool swap = numeral->unsettled ? numeral->doubtful == '.'
                                         : numeral->decimal == ',' || numeral->group == '.';
    for (const char *at = numeral->digits; at < numeral->digits_end; at++) {
        if (*at == numeral->doubtful && numeral->group != 0) {
            continue;
        }
        if (swap && (*at == '.' || *at == ',')) {
            wb_text_add_char(text, *at == '.' ? ',' : '.');
        } else {
            wb_text_add_char(text, *at);
        }
    }
}

const char *case_with_points(const char *text, Marks marks, WbText *spare)
{
    const char *mark = text;
    while (*mark == '-' || case_is_digit(*mark)) {
        mark++;
    }
    for (mark += *mark == '.' && (marks & DECIMAL_COMMA) == 0; case_is_digit(*mark);) {
        mark++;
    }
    if (*mark == '\0') { /* it has a point already, or no mark */
        return text;
    }
    double unused = 0;
    const char *comma = strchr(text, ',');
    const char *end = comma != NULL && (marks & (DECIMAL_COMMA | GROUP_COMMA)) == DECIMAL_COMMA
                          ? case_scan_plain(text, ',', &unused)
                          : NULL;
    if (end != NULL && *end == '\0') { /* the commonest case, quickly */
        wb_text_clear(spare);
        wb_text_add(spare, text);
        spare->bytes[comma - text] = '.';
        return spare->bytes;
    }
    const bool affected = comma != NULL ||
                          ((marks & DECIMAL_COMMA) != 0 && strchr(text, '.') != NULL) ||
                          strchr(text, '.') != strrchr(text, '.');
    if (!affected || !case_is_numeric(text)) {
        return text;
    }
    wb_text_clear(spare);
    Numeral numeral;
    while (case_scan_numeral(text, marks, &numeral)) {
        wb_text_add_bytes(spare, text, (size_t)(numeral.digits - text));
        respell(spare, &numeral);
        text = skip_unit(numeral.end);
        wb_text_add_bytes(spare, numeral.digits_end, (size_t)(text - numeral.digits_end));
    }
    return wb_text_string(spare);
}

const char *case_without_doubt(const char *text, WbText *spare)
{
    if (strchr(text, '.') == NULL || !case_is_numeric(text)) {
        return text;
    }
    wb_text_clear(spare);
    Numeral numeral;
    while (case_scan_numeral(text, 0, &numeral)) {
        wb_text_add_bytes(spare, text, (size_t)(numeral.end - text));
        wb_text_add(spare, numeral.doubtful == '.' ? "0" : "");
        text = skip_unit(numeral.end);
        wb_text_add_bytes(spare, numeral.end, (size_t)(text - numeral.end));
    }
    return wb_text_string(spare);
}
