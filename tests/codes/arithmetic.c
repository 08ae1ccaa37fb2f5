#include "codes/arithmetic.h"
#include "weldbench/numeric.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    double force, length, time;
} Units;

static const Units powers[WB_DIMENSION_COUNT] = {
    [WB_LENGTH] = {0, 1, 0},   [WB_AREA] = {0, 2, 0},
    [WB_MODULUS] = {0, 3, 0},  [WB_INERTIA] = {0, 4, 0},
    [WB_WARPING] = {0, 6, 0},  [WB_FORCE] = {1, 0, 0},
    [WB_MOMENT] = {1, 1, 0},   [WB_LINE_LOAD] = {1, -1, 0},
    [WB_STRESS] = {1, -2, 0},  [WB_INTENSITY] = {1, -1.5, 0},
    [WB_RIGIDITY] = {1, 2, 0}, [WB_HEAT_INPUT] = {1, 0, 0},
    [WB_TIME] = {0, 0, 1},     [WB_RATE] = {0, 0, -1},
    [WB_ENERGY] = {1, 1, 0},   [WB_TWIST_STIFFNESS] = {1, 1, 0},
};

static double converted(double value, WbDimension dimension, Units units)
{
    const Units power = powers[wb_base_dimension(dimension)];
    if (dimension == WB_ANGLE) {
        return value * WB_PI / 180;
    }
    return value * pow(units.force, power.force) * pow(units.length, power.length) *
           pow(units.time, power.time);
}

typedef struct {
    const char *at;
    Units units;
    int quantities; /* read so far */
    int nudged;     /* this one is changed in its last digit */
    double nudge;
    bool unreadable;
} Calculator;

static bool take(Calculator *calculator, const char *text)
{
    calculator->at += strspn(calculator->at, " ");
    const bool found = strncmp(calculator->at, text, strlen(text)) == 0;
    calculator->at += found ? strlen(text) : 0;
    return found;
}

static double sum(Calculator *calculator);

static double sum_until(Calculator *calculator, const char *close)
{
    const double value = sum(calculator);
    calculator->unreadable |= !take(calculator, close);
    return value;
}

static double quantity(Calculator *calculator)
{
    char *colon = NULL;
    double value = strtod(calculator->at, &colon);
    const size_t length = strcspn(colon, "\x1f");
    char *name = strndup(colon + 1, length - 1);
    WbDimension dimension = WB_PLAIN;
    calculator->unreadable |= !wb_dimension_named(name, &dimension);
    free(name);
    calculator->at = colon + length + 1;
    value *= ++calculator->quantities == calculator->nudged ? 1 + calculator->nudge : 1;
    return converted(value, dimension, calculator->units);
}

static double extreme(Calculator *calculator, double (*choose)(double, double))
{
    double value = sum(calculator);
    while (take(calculator, ",")) {
        value = choose(value, sum(calculator));
    }
    calculator->unreadable |= !take(calculator, ")");
    return value;
}

static double function(Calculator *calculator)
{
    static const struct {
        const char *start;
        double (*of)(double);
    } functions[] = {{"(", NULL},       {"sqrt(", sqrt}, {"exp(", exp},     {"ln(", log},
                     {"log10(", log10}, {"sin(", sin},   {"cos(", cos},     {"tan(", tan},
                     {"asin(", asin},   {"acos(", acos}, {"atan(", atan},   {"sinh(", sinh},
                     {"cosh(", cosh},   {"tanh(", tanh}, {"floor(", floor}, {"ceil(", ceil}};
    for (size_t i = 0; i < WB_COUNT(functions); i++) {
        if (take(calculator, functions[i].start)) {
            const double argument = sum_until(calculator, ")");
            return functions[i].of == NULL ? argument : functions[i].of(argument);
        }
    }
    calculator->unreadable = true;
    return NAN;
}

static double atom(Calculator *calculator)
{
    if (take(calculator, "\x1e")) {
        return quantity(calculator);
    }
    if (take(calculator, "|")) {
        return fabs(sum_until(calculator, "|"));
    }
    if (take(calculator, "min(")) {
        return extreme(calculator, fmin);
    }
    if (take(calculator, "max(")) {
        return extreme(calculator, fmax);
    }
    if (take(calculator, "pi")) {
        return WB_PI;
    }
    if (!isdigit((unsigned char)*calculator->at)) {
        return function(calculator);
    }
    char *end = NULL;
    const double number = strtod(calculator->at, &end);
    calculator->at = end;
    return number;
}

static double power(Calculator *calculator)
{
    if (take(calculator, "-")) {
        return -power(calculator);
    }
    const double base = atom(calculator);
    return take(calculator, "^") ? pow(base, atom(calculator)) : base;
}

static double product(Calculator *calculator)
{
    double value = power(calculator);
    for (bool times; (times = take(calculator, "*")) || take(calculator, "/");) {
        value = times ? value * power(calculator) : value / power(calculator);
    }
    return value;
}

static double sum(Calculator *calculator)
{
    double value = product(calculator);
    for (bool plus; (plus = take(calculator, "+")) || take(calculator, "-");) {
        value += plus ? product(calculator) : -product(calculator);
    }
    return value;
}

/* The operands are kept to nine digits, so the answer may be off by what their last ones move it.
 */
static bool holds_in(const WbStep *step, Units units, bool *unreadable)
{
    Calculator calculator = {.at = step->numbers, .units = units};
    const double found = sum(&calculator);
    const double printed = converted(step->value, step->dimension, units);
    double allowed = 1e-9 * fabs(printed);
    for (int i = 1; i <= calculator.quantities; i++) {
        Calculator up = {.at = step->numbers, .units = units, .nudged = i, .nudge = 1e-8};
        Calculator down = {.at = step->numbers, .units = units, .nudged = i, .nudge = -1e-8};
        allowed += fmax(0, fmax(fabs(sum(&up) - found), fabs(sum(&down) - found)));
    }
    *unreadable = calculator.unreadable || *calculator.at != '\0';
    return found == printed || (isfinite(printed) && fabs(found - printed) <= allowed);
}

const char *fault_of_step(const WbStep *step)
{
    bool unreadable = false;
    WbStep worked = *step;
    const char *equals = strstr(step->formula, " = ");
    if (*step->numbers == '\0') {
        /* Without symbols, the formula itself is the arithmetic, unless it is a name or has a unit.
         */
        if (equals == NULL || strpbrk(equals, "+*/^") == NULL) {
            return NULL;
        }
        worked.numbers = equals + 3;
    }
    const bool holds = holds_in(&worked, (Units){1, 1, 1}, &unreadable);
    if (unreadable) {
        return "it holds something that is no number: a name that is not a symbol, or a cast";
    }
    if (!holds) {
        return "its numbers do not give its value";
    }
    return holds_in(&worked, (Units){0.37, 1.9, 5.3}, &unreadable) ? NULL
                                                                   : "its dimensions do not agree";
}
