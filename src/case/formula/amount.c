#include "case/formula/amount.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

Amount case_amount(double value, const Unit *unit)
{
    Amount amount = {.value = value, .zero = unit->zero};
    memcpy(amount.powers, unit->powers, sizeof amount.powers);
    return amount;
}

Amount case_amount_of(double value, WbDimension dimension)
{
    const char *symbol = wb_unit(dimension, WB_UNITS_SI).symbol;
    Unit unit = {0};
    if (dimension != WB_PLAIN && !case_parse_unit(symbol, WB_UNITS_SI, &unit)) {
        case_parse_other_unit(symbol, &unit);
    }
    return case_amount(value, &unit);
}

bool case_same_powers(const Amount *a, const Amount *b)
{
    for (int base = 0; base < BASES; base++) {
        if (!(fabs(a->powers[base] - b->powers[base]) < 1e-9)) {
            return false;
        }
    }
    return true;
}

bool case_is_plain(const Amount *amount)
{
    return case_same_powers(amount, &(Amount){0});
}

WbDimension case_dimension_of(const Amount *amount)
{
    WbDimension dimension = WB_PLAIN;
    for (; dimension < WB_DIMENSION_COUNT; dimension++) {
        const Amount sample = case_amount_of(1, dimension);
        if (case_same_powers(amount, &sample)) {
            break;
        }
    }
    return dimension;
}

static WbShort after_powers(const char *start, const Amount *amount)
{
    static const char *const symbols[BASES] = {"N", "mm", "s", "deg", "C"};
    WbText text = {0};
    wb_text_add(&text, start);
    for (int base = 0; base < BASES; base++) {
        if (amount->powers[base] == 1) {
            wb_text_printf(&text, " %s", symbols[base]);
        } else if (amount->powers[base] != 0) {
            wb_text_printf(&text, " %s^%.3g", symbols[base], amount->powers[base]);
        }
    }
    WbShort out;
    snprintf(out.text, sizeof out.text, "%s", wb_text_string(&text));
    wb_text_free(&text);
    return out;
}

WbShort case_describe(const Amount *amount)
{
    const WbDimension dimension = case_dimension_of(amount);
    if (dimension == WB_PLAIN) {
        return (WbShort){"a plain number"};
    }
    return dimension == ANY_DIMENSION ? after_powers("a quantity in", amount)
                                      : case_dimension_phrase(dimension);
}

WbShort case_show(const Amount *amount)
{
    const WbDimension dimension = case_dimension_of(amount);
    if (dimension == WB_PLAIN || dimension == ANY_DIMENSION) {
        return after_powers(WB_N(amount->value), amount);
    }
    return wb_quantity_token(amount->value, dimension);
}
