#include "render/figure/mathematics.h"
#include "render/text/lines.h"

#include <ctype.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

/* A word that has a sign of its own, or NULL. */
static const char *sign_for(const char *word, size_t length)
{
    static const struct {
        const char *word, *sign;
    } signs[] = {
        {"alpha", "\u03b1"},   {"beta", "\u03b2"},  {"gamma", "\u03b3"},  {"delta", "\u03b4"},
        {"epsilon", "\u03b5"}, {"eps", "\u03b5"},   {"zeta", "\u03b6"},   {"eta", "\u03b7"},
        {"theta", "\u03b8"},   {"kappa", "\u03ba"}, {"lambda", "\u03bb"}, {"mu", "\u03bc"},
        {"nu", "\u03bd"},      {"xi", "\u03be"},    {"pi", "\u03c0"},     {"rho", "\u03c1"},
        {"sigma", "\u03c3"},   {"tau", "\u03c4"},   {"phi", "\u03c6"},    {"chi", "\u03c7"},
        {"psi", "\u03c8"},     {"omega", "\u03c9"}, {"Delta", "\u0394"},  {"Phi", "\u03a6"},
        {"Omega", "\u03a9"},   {"sqrt", "\u221a"},  {"perp", "\u22a5"},   {"par", "\u2225"},
        {"mm2", "mm\u00b2"},   {"mm3", "mm\u00b3"}, {"mm4", "mm\u2074"},  {"mm6", "mm\u2076"},
        {"in2", "in\u00b2"},   {"in3", "in\u00b3"}, {"in4", "in\u2074"},  {"in6", "in\u2076"},
    };
    for (size_t i = 0; i < WB_COUNT(signs); i++) {
        if (strlen(signs[i].word) == length && memcmp(signs[i].word, word, length) == 0) {
            return signs[i].sign;
        }
    }
    return NULL;
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (isalnum((unsigned char)text[length])) {
        length++;
    }
    return length;
}

static const char *add_word(WbText *out, const char *word)
{
    const size_t length = word_length(word);
    const char *sign = sign_for(word, length);
    if (sign != NULL) {
        wb_text_add(out, sign);
    } else {
        wb_text_add_bytes(out, word, length);
    }
    return word + length;
}

/* "gamma_M2" and "M_b,Rd" take subscripts; a name such as "load_height" stays whole. */
static const char *add_symbol(WbText *out, const char *at)
{
    enum { LONGEST_SYMBOL = 3 };
    const size_t length = word_length(at);
    if (length > LONGEST_SYMBOL && sign_for(at, length) == NULL) {
        size_t end = length;
        while (at[end] == '_') {
            end += 1 + word_length(at + end + 1);
        }
        wb_text_add_bytes(out, at, end);
        return at + end;
    }
    at = add_word(out, at);
    if (*at == '_' && word_length(at + 1) > 0) {
        wb_text_add_char(out, MATH_LOWER);
        at = add_word(out, at + 1);
        while ((*at == '_' || *at == ',') && word_length(at + 1) > 0) {
            wb_text_add_char(out, ',');
            at = add_word(out, at + 1);
        }
        wb_text_add_char(out, MATH_END_LOWER);
    }
    return at;
}

static size_t decimal_length(const char *text)
{
    const size_t whole = strspn(text, DIGITS);
    const size_t fraction = text[whole] == '.' ? strspn(text + whole + 1, DIGITS) : 0;
    return whole + (fraction > 0 ? fraction + 1 : 0);
}

/* Just past the bracket that closes the one at `open`, or NULL. */
static const char *after_bracket(const char *open)
{
    int depth = 0;
    for (const char *at = open; *at != '\0'; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0) {
            return at + 1;
        }
    }
    return NULL;
}

static void add_span(WbText *out, const char *at, const char *end, int depth);

/* "^2", "^-0.5", "^m" or "^(1/3)"; `at` is just after the caret. */
static const char *add_power(WbText *out, const char *at, int depth)
{
    const bool bracketed = *at == '(';
    const char *start = at + (*at == '-');
    const char *end = start + decimal_length(start);
    if (bracketed) {
        end = after_bracket(at);
    } else if (isalpha((unsigned char)*start)) {
        end = start + word_length(start);
    }
    /* A power that goes on, as in "^1e-3" or "^m_1", is left as it is. */
    if (end == NULL || end == start || depth > 1 || *end == '_' || *end == '^' ||
        (!bracketed && (*end == '(' || isalpha((unsigned char)*end)))) {
        wb_text_add_char(out, '^');
        return at;
    }
    wb_text_add_char(out, MATH_RAISE);
    add_span(out, at + bracketed, end - bracketed, depth + 1);
    wb_text_add_char(out, MATH_END_RAISE);
    return end;
}

static const char *add_operator(WbText *out, const char *at)
{
    static const struct {
        const char *ascii, *sign;
    } operators[] = {{"<=", "\u2264"},
                     {">=", "\u2265"},
                     {"+/-", "\u00b1"},
                     {" - ", " \u2212 "},
                     {" * ", " \u00d7 "},
                     {"*mm^0.5", "\u00b7\u221amm"},
                     {"*in^0.5", "\u00b7\u221ain"},
                     {"*in2", "\u00b7in\u00b2"},
                     {"*m2", "\u00b7m\u00b2"}};
    for (size_t i = 0; i < WB_COUNT(operators); i++) {
        if (wb_starts_with(at, operators[i].ascii)) {
            wb_text_add(out, operators[i].sign);
            return at + strlen(operators[i].ascii);
        }
    }
    wb_text_add_char(out, *at);
    return at + 1;
}

/* The sign of a number or of its exponent, at which a browser would otherwise break the line. */
static bool is_minus(const char *text, const char *at)
{
    if (*at != '-' || !isdigit((unsigned char)at[1])) {
        return false;
    }
    return at == text || !isalnum((unsigned char)at[-1]) ||
           (at - text > 1 && at[-1] == 'e' && isdigit((unsigned char)at[-2]));
}

static void add_span(WbText *out, const char *at, const char *end, int depth)
{
    for (const char *start = at; at < end;) {
        if (lines_holds_unit(start, at)) {
            wb_text_add(out, "\u00a0");
            at++;
        } else if (isalpha((unsigned char)*at)) {
            at = add_symbol(out, at);
        } else if (is_minus(start, at)) {
            wb_text_add(out, "\u2212");
            at++;
        } else if (*at == '^') {
            at = add_power(out, at + 1, depth);
        } else {
            at = add_operator(out, at);
        }
    }
}

void mathematics_add(WbText *out, const char *string, WbUnits units)
{
    WbText plain = {0};
    wb_text_add_expanded(&plain, string != NULL ? string : "", units);
    add_span(out, wb_text_string(&plain), wb_text_string(&plain) + plain.length, 0);
    wb_text_free(&plain);
}

void mathematics_add_prose(WbText *out, const char *string, WbUnits units)
{
    WbText plain = {0};
    wb_text_add_expanded(&plain, string != NULL ? string : "", units);
    const char *text = wb_text_string(&plain);
    const char *condition = strstr(text, ", as ");
    const size_t words = condition == NULL ? plain.length : (size_t)(condition - text);
    wb_text_add_bytes(out, text, words);
    add_span(out, text + words, text + plain.length, 0);
    wb_text_free(&plain);
}
