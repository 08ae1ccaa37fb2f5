/* Numbers and quantities as text. The program never sets LC_NUMERIC, so the point is a point. */
#include "weldbench/dimension.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A WB_Q token is START, the value, ':', the dimension's name, END. Stored results hold them. */
enum { TOKEN_START = '\x1e', TOKEN_END = '\x1f' };

static void drop_trailing_zeros(char *digits)
{
    if (strchr(digits, '.') == NULL) {
        return;
    }
    char *last = digits + strlen(digits) - 1;
    while (*last == '0') {
        *last-- = '\0';
    }
    if (*last == '.') {
        *last = '\0';
    }
}

static WbShort scientific(double value)
{
    char digits[24];
    WbShort out;
    snprintf(digits, sizeof digits, "%.3e", value);
    char *exponent = strchr(digits, 'e');
    *exponent++ = '\0';
    drop_trailing_zeros(digits);
    snprintf(out.text, sizeof out.text, "%se%ld", digits, strtol(exponent, NULL, 10));
    return out;
}

WbShort wb_format_number(double value)
{
    const double size = fabs(value);
    if (isnan(value)) {
        return (WbShort){"-"};
    }
    if (isinf(value)) {
        return value > 0 ? (WbShort){"inf"} : (WbShort){"-inf"};
    }
    if (size == 0) {
        return (WbShort){"0"};
    }
    if (size < 1e-3 || size >= 1e7) {
        return scientific(value);
    }
    WbShort out;
    snprintf(out.text, sizeof out.text, "%.*f", (int)fmax(0, 3 - floor(log10(size))), value);
    drop_trailing_zeros(out.text);
    return out;
}

WbShort wb_format_bare(double value, WbDimension dimension, WbUnits units)
{
    return wb_format_number(wb_in_unit(value, wb_display_unit(dimension, units)));
}

WbShort wb_format_quantity(double value, WbDimension dimension, WbUnits units)
{
    const WbUnit unit = wb_unit_for(value, dimension, units);
    WbShort out = wb_format_number(wb_in_unit(value, unit));
    if (dimension != WB_PLAIN && isfinite(value)) {
        const size_t length = strlen(out.text);
        snprintf(out.text + length, sizeof out.text - length, " %s", unit.symbol);
    }
    return out;
}

WbShort wb_format_utilisation(double utilisation)
{
    if (!(fabs(utilisation) < 100)) {
        return wb_format_number(utilisation);
    }
    WbShort out;
    snprintf(out.text, sizeof out.text, "%.3f",
             utilisation > 1 ? fmax(utilisation, 1.001) : utilisation);
    return out;
}

WbShort wb_quantity_token(double value, WbDimension dimension)
{
    WbShort out;
    snprintf(out.text, sizeof out.text, "%c%.9g:%s%c", TOKEN_START, value,
             wb_dimension_name(dimension), TOKEN_END);
    return out;
}

bool wb_holds_quantity(const char *string)
{
    return strchr(string, TOKEN_START) != NULL;
}

/* Adds the quantity of the token at `token` and returns its end, or NULL if it is not one. */
static const char *add_token(WbText *text, const char *token, WbUnits units)
{
    char *colon = NULL;
    const double value = strtod(token + 1, &colon);
    const char *end = strchr(colon, TOKEN_END);
    char name[32] = "";
    if (*colon != ':' || end == NULL || end - colon > (ptrdiff_t)sizeof name) {
        return NULL;
    }
    memcpy(name, colon + 1, (size_t)(end - colon - 1));
    WbDimension dimension = WB_PLAIN;
    if (!wb_dimension_named(name, &dimension)) {
        return NULL;
    }
    wb_text_add(text, wb_format_quantity(value, dimension, units).text);
    return end + 1;
}

void wb_text_add_expanded(WbText *text, const char *string, WbUnits units)
{
    WbText expanded = {0};
    for (const char *token; (token = strchr(string, TOKEN_START)) != NULL;) {
        wb_text_add_bytes(&expanded, string, (size_t)(token - string));
        string = add_token(&expanded, token, units);
        if (string == NULL) {
            wb_text_add_char(&expanded, '?');
            string = token + 1;
        }
    }
    wb_text_add_inert(text, wb_text_string(&expanded));
    wb_text_add_inert(text, string);
    wb_text_free(&expanded);
}

void wb_text_add_error(WbText *text, const WbError *error, WbUnits units)
{
    WbText place = {0};
    if (error->file[0] != '\0' && error->line > 0) {
        wb_text_printf(&place, "%s:%zu: ", error->file, error->line);
    } else if (error->file[0] != '\0') {
        wb_text_printf(&place, "%s: ", error->file);
    }
    if (error->key[0] != '\0') {
        wb_text_add(&place, error->key);
        if (error->row > 0) {
            wb_text_printf(&place, " row %zu", error->row);
        }
        if (error->column[0] != '\0') {
            wb_text_printf(&place, ", %s", error->column);
        }
        wb_text_add(&place, ": ");
    }
    wb_text_add_inert(text, wb_text_string(&place));
    wb_text_add_expanded(text, error->message, units);
    wb_text_free(&place);
}
