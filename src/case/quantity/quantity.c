#include "case/quantity/quantity.h"
#include "case/quantity/units.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text;
    const char *at;
    const Reading *reading;
    Quantity *quantity;
    WbError *error;
} Parser;

Reading case_reading(WbDimension dimension, WbUnits units, Marks marks)
{
    const WbUnit bare = wb_unit(dimension == ANY_DIMENSION ? WB_PLAIN : dimension, units);
    return (Reading){.dimension = wb_base_dimension(dimension),
                     .units = units,
                     .marks = marks,
                     .bare = {.size = bare.size, .zero = bare.zero}};
}

static bool not_a_number(const Parser *parser)
{
    const Reading *reading = parser->reading;
    const char *rest = parser->text;
    case_take_minus(&rest);
    const bool endless = case_is_any(rest, "nan|inf|infinity|∞");
    return wb_fail(
        parser->error, WB_FAULT_INPUT, "%s is not a %snumber; give %s%s", QUOTE(parser->text),
        endless ? "finite " : "", case_ask_for(reading->dimension, reading->units).text,
        *rest != '\0' && strpbrk(rest + 1, "*+") != NULL ? ", or put a formula in {braces}" : "");
}

static bool ambiguous(const Parser *parser, const Numeral *numeral)
{
    const char *three = numeral->digits_end - 3;
    const int lead = (int)(three - 1 - parser->text);
    const bool point = numeral->doubtful == '.';
    return wb_fail(parser->error, WB_FAULT_INPUT,
                   "%s is ambiguous: %s could mark thousands or decimals; write %.*s%.3s or "
                   "%.*s%c%.3s, or give decimal = point or comma",
                   QUOTE(parser->text),
                   point ? "this file has decimal commas, so its point" : "its comma", lead,
                   parser->text, three, lead, parser->text, point ? ',' : '.', three);
}

/* Steps over "5/16" or a character such as one half. */
static bool take_fraction(const char **cursor, double *fraction)
{
    static const char *const eighths[] = {"⅛", "¼", "⅜", "½", "⅝", "¾", "⅞"};
    for (size_t i = 0; (unsigned char)**cursor >= 0x80 && i < WB_COUNT(eighths); i++) {
        if (case_take(cursor, eighths[i])) {
            *fraction = (double)(i + 1) / 8;
            return true;
        }
    }
    const char *at = *cursor + strspn(*cursor, "0123456789");
    if (at == *cursor || !case_take_any(&at, "/|⁄") || !case_is_digit(*at)) {
        return false;
    }
    char *end = NULL;
    const double above = (double)strtoull(*cursor, NULL, 10);
    const double below = (double)strtoull(at, &end, 10);
    if (below == 0 || above > 1e15 || below > 1e15) {
        return false;
    }
    *fraction = above / below;
    *cursor = end;
    return true;
}

/* Steps over the blanks or the dash between two parts of one amount. */
static const char *skip_joint(const char *text)
{
    text = case_skip_blanks(text);
    case_take_any(&text, "-|–|−");
    return case_skip_blanks(text);
}

/* An amount without a sign: 1.5, 3/2, 1-1/2 or 1 1/2. */
static bool take_amount(Parser *parser, double *amount)
{
    if (take_fraction(&parser->at, amount)) {
        return true;
    }
    Numeral numeral;
    if (!case_scan_numeral(parser->at, parser->reading->marks, &numeral) ||
        numeral.digits != parser->at ||
        (numeral.group == '\'' && parser->reading->dimension == WB_LENGTH)) {
        return not_a_number(parser);
    }
    if (numeral.unsettled) {
        return ambiguous(parser, &numeral);
    }
    parser->quantity->grouped = numeral.group != 0;
    parser->at = numeral.end;
    *amount = numeral.value;
    const char *rest = skip_joint(numeral.end);
    double fraction = 0;
    if (numeral.decimal == 0 && numeral.end == numeral.digits_end &&
        take_fraction(&rest, &fraction) && fraction < 1) {
        *amount += fraction;
        parser->at = rest;
    }
    return true;
}

/* If inches follow feet, as in 12'-6", steps to them. */
static bool take_feet(Parser *parser)
{
    const char *at = case_skip_blanks(parser->at);
    if (!case_take_any(&at, "feet|foot|ft.|ft|'|′|’")) {
        return false;
    }
    at = skip_joint(at);
    const char *fraction_end = at;
    double fraction = 0;
    if (!case_is_digit(*at) && !take_fraction(&fraction_end, &fraction)) {
        return false;
    }
    parser->at = at;
    return true;
}

/* Turns the feet of *amount, and the inches that follow, into inches. */
static bool add_inches(Parser *parser, double *amount, const char **unit)
{
    double inches = 0;
    if (!take_amount(parser, &inches)) {
        return false;
    }
    const char *rest = case_skip_blanks(parser->at);
    if (inches >= 12 || (*rest != '\0' && !case_is_any(rest, "inches|inch|in|in.|\"|''|″|”"))) {
        return wb_fail(parser->error, WB_FAULT_INPUT,
                       "cannot read %s as feet and inches; write them as in 12'-6\"",
                       QUOTE(parser->text));
    }
    *amount = 12 * *amount + inches;
    *unit = "in";
    return true;
}

static bool parse(Parser *parser)
{
    const Reading *reading = parser->reading;
    const bool minus = case_take_minus(&parser->at);
    double amount = 0;
    if (!take_amount(parser, &amount)) {
        return false;
    }
    const char *unit = case_skip_blanks(parser->at);
    if (*unit != '\0' && take_feet(parser) && !add_inches(parser, &amount, &unit)) {
        return false;
    }
    Unit scale = reading->bare;
    parser->quantity->bare = *unit == '\0';
    parser->quantity->unit = *unit == '\0' ? NULL : unit;
    if (*unit != '\0' && strchr("0123456789.,+-/*", *unit) != NULL &&
        !case_parse_other_unit(unit, &scale)) {
        return not_a_number(parser);
    }
    if (*unit != '\0' && !case_find_unit(unit, parser->text, reading->dimension, reading->units,
                                         &scale, parser->error)) {
        return false;
    }
    parser->quantity->value = (minus ? -amount : amount) * scale.size + scale.zero;
    return true;
}

bool case_parse_quantity(const char *text, const Reading *reading, Quantity *quantity,
                         WbError *error)
{
    *quantity = (Quantity){.bare = true};
    const char mark = case_plain_mark(reading->marks);
    const char *end = mark == 0 ? NULL : case_scan_plain(text, mark, &quantity->value);
    if (end != NULL && *end == '\0') {
        quantity->value = quantity->value * reading->bare.size + reading->bare.zero;
    } else if (!parse(&(Parser){text, text, reading, quantity, error})) {
        return false;
    }
    quantity->value += 0.0; /* -0 becomes 0 */
    return fabs(quantity->value) <= LARGEST_VALUE ||
           wb_fail(error, WB_FAULT_INPUT, "%s is too large to be real", QUOTE(text));
}
