/* sum     = product {(+ | -) product}
 * product = signed {(* | /) signed}
 * signed  = (+ | -) signed | atom [^ signed]
 * atom    = number [unit] | name | function "(" sum {"," sum} ")" | "(" sum ")" */
#include "case/formula/evaluate.h"
#include "case/formula/tokens.h"
#include "case/text/limits.h"
#include "case/text/scan.h"
#include "weldbench/case.h"

#include <math.h>
#include <stdio.h>

#define FUNCTIONS "sqrt|min|max|abs"

typedef struct {
    const char *text;
    const Reading *reading;
    Token token; /* the next one */
    int depth;
    WbError *error;
} Evaluator;

static bool sum(Evaluator *evaluator, Amount *amount);
static bool signed_power(Evaluator *evaluator, Amount *amount);

bool case_is_reserved(const char *name)
{
    return case_is_any(name, FUNCTIONS "|pi|π");
}

WB_PRINTF(2, 3)
static bool refuse(const Evaluator *evaluator, const char *format, ...)
{
    char cause[sizeof evaluator->error->message / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return wb_fail(evaluator->error, WB_FAULT_INPUT, "%s %s", QUOTE(evaluator->text), cause);
}

static bool expected(const Evaluator *evaluator, const char *wanted)
{
    const Token *token = &evaluator->token;
    if (token->kind == TOKEN_END) {
        return refuse(evaluator, "ends where it needs %s", wanted);
    }
    if (token->sign == ',' && case_is_digit(token->start[1])) {
        return refuse(evaluator, "has a comma in a number; a formula uses a decimal point");
    }
    return refuse(evaluator, "needs %s at %s", wanted, QUOTE(token->start));
}

static void advance(Evaluator *evaluator)
{
    case_next_token(evaluator->token.end, &evaluator->token);
}

static bool take(Evaluator *evaluator, char sign)
{
    const bool next = evaluator->token.sign == sign;
    if (next) {
        advance(evaluator);
    }
    return next;
}

/* In "2kN/m", m is a metre unless it is also a value. */
static bool check_unit(const Evaluator *evaluator)
{
    const Names *names = evaluator->reading->names;
    const char *unit = evaluator->token.word;
    for (const char *at = unit;
         evaluator->token.tight && names != NULL && (at = strpbrk(at, "*/-")) != NULL;) {
        char part[32];
        at++;
        snprintf(part, sizeof part, "%.*s", (int)strcspn(at, "*/-^"), at);
        if (names->has(names->context, part)) {
            return refuse(evaluator,
                          "is ambiguous: in %s, %s could be a unit or the value; put a space "
                          "before a unit, and on both sides of a sign",
                          unit, part);
        }
    }
    return true;
}

static bool number(Evaluator *evaluator, Amount *amount)
{
    const Token *token = &evaluator->token;
    const bool has_unit = token->word[0] != '\0';
    Unit unit = {.size = 1};
    if (has_unit && !(check_unit(evaluator) &&
                      case_find_unit(token->word, evaluator->text, ANY_DIMENSION,
                                     evaluator->reading->units, &unit, evaluator->error))) {
        return false;
    }
    *amount = case_amount(token->number * unit.size + unit.zero, &unit);
    const bool runs_on = token->end[0] == ',' && case_is_digit(token->end[1]) && !has_unit;
    advance(evaluator);
    if (runs_on && (evaluator->reading->marks & DECIMAL_COMMA) != 0) {
        return refuse(evaluator, "has a comma between digits; a formula uses a decimal point, and "
                                 "a space after a comma");
    }
    return !has_unit || token->sign != '^' ||
           refuse(evaluator, "is ambiguous: write 3 m^2 for an area, and (3 m)^2 for a square");
}

static bool raise_to(const Evaluator *evaluator, Amount *amount, double power)
{
    if (amount->value == 0 && power < 0) {
        return refuse(evaluator, "has a division by zero");
    }
    if (amount->value < 0 && power != floor(power)) {
        return refuse(evaluator, "takes a root of a negative number");
    }
    amount->value = power == 0.5 ? sqrt(amount->value) : pow(amount->value, power);
    for (int base = 0; base < BASES; base++) {
        amount->powers[base] *= power;
    }
    return true;
}

static bool check_alike(const Evaluator *evaluator, const char *verb, const Amount *a,
                        const Amount *b)
{
    return case_same_powers(a, b) || refuse(evaluator, "%s %s and %s, whose dimensions differ",
                                            verb, case_describe(a).text, case_describe(b).text);
}

static bool check_scale(const Evaluator *evaluator, const Amount *a, const Amount *b)
{
    return (a->zero == 0 && b->zero == 0) ||
           refuse(evaluator, "calculates in degrees F, whose zero is not that of C; use C");
}

static bool check_finite(const Evaluator *evaluator, const Amount *amount)
{
    return isfinite(amount->value) || refuse(evaluator, "is too large to be real");
}

/* After the opening bracket. `function` is the name before it, or "". */
static bool bracket(Evaluator *evaluator, const char *function, Amount *amount)
{
    if (!sum(evaluator, amount)) {
        return false;
    }
    while (case_is_any(function, "min|max") && take(evaluator, ',')) {
        Amount other;
        if (!sum(evaluator, &other) || !check_alike(evaluator, "compares", amount, &other)) {
            return false;
        }
        if ((other.value > amount->value) == wb_same_word(function, "max")) {
            *amount = other;
        }
    }
    if (!take(evaluator, ')')) {
        return expected(evaluator, "a sign or a )");
    }
    if (case_is_any(function, "abs|sqrt") && !check_scale(evaluator, amount, amount)) {
        return false;
    }
    amount->value = wb_same_word(function, "abs") ? fabs(amount->value) : amount->value;
    return !wb_same_word(function, "sqrt") || raise_to(evaluator, amount, 0.5);
}

static bool named(Evaluator *evaluator, Amount *amount)
{
    const Names *names = evaluator->reading->names;
    const char *name = evaluator->token.word;
    if (case_is_any(name, FUNCTIONS)) {
        char function[8];
        snprintf(function, sizeof function, "%.4s", name);
        advance(evaluator);
        return take(evaluator, '(') ? bracket(evaluator, function, amount)
                                    : expected(evaluator, "a (");
    }
    if (*case_skip_blanks(evaluator->token.end) == '(' && !case_is_reserved(name)) {
        return refuse(evaluator,
                      "has no function %s; there are sqrt, min, max and abs, and * multiplies",
                      QUOTE(name));
    }
    if (case_is_reserved(name)) {
        *amount = (Amount){.value = M_PI};
    } else if (names == NULL) {
        return refuse(evaluator, "uses %s, but no value can be named here", QUOTE(name));
    } else if (!names->find(names->context, name, amount, evaluator->error)) {
        return false;
    }
    advance(evaluator);
    return true;
}

static bool atom(Evaluator *evaluator, Amount *amount)
{
    if (evaluator->token.kind == TOKEN_NUMBER) {
        return number(evaluator, amount);
    }
    if (evaluator->token.kind == TOKEN_NAME) {
        return named(evaluator, amount);
    }
    return take(evaluator, '(') ? bracket(evaluator, "", amount)
                                : expected(evaluator, "a number or a name");
}

static bool power(Evaluator *evaluator, Amount *amount)
{
    if (!atom(evaluator, amount)) {
        return false;
    }
    if (!take(evaluator, '^')) {
        return true;
    }
    Amount exponent;
    if (!signed_power(evaluator, &exponent) || !check_scale(evaluator, amount, &exponent)) {
        return false;
    }
    return case_is_plain(&exponent)
               ? raise_to(evaluator, amount, exponent.value)
               : refuse(evaluator, "has %s as a power", case_describe(&exponent).text);
}

static bool signed_power(Evaluator *evaluator, Amount *amount)
{
    bool minus = false;
    for (char sign = 0; (sign = evaluator->token.sign) == '+' || sign == '-'; advance(evaluator)) {
        minus ^= sign == '-';
    }
    *amount = (Amount){0};
    if (evaluator->depth > MOST_NESTING) {
        return refuse(evaluator, "is over the limit of %d levels of nesting", MOST_NESTING);
    }
    evaluator->depth++;
    const bool read = power(evaluator, amount) && check_finite(evaluator, amount);
    evaluator->depth--;
    amount->value = minus ? 2 * amount->zero - amount->value : amount->value;
    return read;
}

static bool product(Evaluator *evaluator, Amount *amount)
{
    if (!signed_power(evaluator, amount)) {
        return false;
    }
    for (char sign = 0; (sign = evaluator->token.sign) == '*' || sign == '/';) {
        Amount other;
        advance(evaluator);
        if (!signed_power(evaluator, &other) || !check_scale(evaluator, amount, &other)) {
            return false;
        }
        if (sign == '/' && other.value == 0) {
            return refuse(evaluator, "has a division by zero");
        }
        amount->value = sign == '*' ? amount->value * other.value : amount->value / other.value;
        for (int base = 0; base < BASES; base++) {
            amount->powers[base] += sign == '*' ? other.powers[base] : -other.powers[base];
        }
    }
    return true;
}

static bool sum(Evaluator *evaluator, Amount *amount)
{
    if (!product(evaluator, amount)) {
        return false;
    }
    for (char sign = 0; (sign = evaluator->token.sign) == '+' || sign == '-';) {
        Amount other;
        advance(evaluator);
        if (!product(evaluator, &other) || !check_scale(evaluator, amount, &other) ||
            !check_alike(evaluator, sign == '+' ? "adds" : "takes the difference of", amount,
                         &other)) {
            return false;
        }
        amount->value += sign == '+' ? other.value : -other.value;
    }
    return check_finite(evaluator, amount);
}

bool case_evaluate(const char *text, const Reading *reading, Amount *amount, const char **end,
                   WbError *error)
{
    Evaluator evaluator = {.text = text, .reading = reading, .error = error};
    case_next_token(text + 1, &evaluator.token);
    if (!sum(&evaluator, amount)) {
        return false;
    }
    *end = case_skip_blanks(evaluator.token.end);
    return evaluator.token.sign == '}' || expected(&evaluator, "a sign or a }");
}

bool case_read_quantity(const char *text, const Reading *reading, Quantity *quantity,
                        WbError *error)
{
    if (*text != '{') {
        return case_parse_quantity(text, reading, quantity, error);
    }
    Amount amount;
    const char *unit = "";
    Unit bare = reading->bare;
    if (!case_evaluate(text, reading, &amount, &unit, error) ||
        (*unit != '\0' &&
         !case_find_unit(unit, text, reading->dimension, reading->units, &bare, error))) {
        return false;
    }
    const bool plain = case_is_plain(&amount);
    const Amount wanted = case_amount_of(1, reading->dimension);
    if (!plain && !case_same_powers(&amount, &wanted)) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is %s; give %s", QUOTE(text),
                       case_describe(&amount).text,
                       case_ask_for(reading->dimension, reading->units).text);
    }
    *quantity =
        (Quantity){.value = (plain ? amount.value * bare.size + bare.zero : amount.value) + 0.0,
                   .bare = plain && *unit == '\0'};
    return fabs(quantity->value) <= LARGEST_VALUE ||
           wb_fail(error, WB_FAULT_INPUT, "%s is too large to be real", QUOTE(text));
}

bool wb_parse_quantity(const char *text, WbDimension dimension, WbUnits units, double *value,
                       WbError *error)
{
    WbArena arena = {0};
    const Reading reading = case_reading(dimension, units, 0);
    Quantity quantity = {0};
    const bool read =
        case_read_quantity(case_keep(&arena, text, strlen(text)), &reading, &quantity, error);
    if (read) {
        *value = quantity.value;
    }
    wb_arena_free(&arena);
    return read;
}
