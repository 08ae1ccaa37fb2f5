#include "case/formula/tokens.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_UNIT = 24, LONGEST_NUMBER = 64 };

static const char digits[] = "0123456789";

static char take_sign(const char **cursor)
{
    if (case_take_any(cursor, "−|–")) {
        return '-';
    }
    if (case_take_any(cursor, "**")) {
        return '^';
    }
    if (case_take_any(cursor, "×|·|⋅")) {
        return '*';
    }
    if (**cursor == '\0' || strchr("+-*/^(),}", **cursor) == NULL) {
        return 0;
    }
    return *(*cursor)++;
}

static bool is_letter(const char *at)
{
    const unsigned char byte = (unsigned char)*at;
    if (byte >= 0x80) {
        return byte < 0xC0 || (case_blank(at) == 0 && take_sign(&at) == 0);
    }
    return byte == '_' || ((byte | 0x20U) >= 'a' && (byte | 0x20U) <= 'z');
}

static bool is_in_name(const char *at)
{
    return is_letter(at) || case_is_digit(*at);
}

static const char *end_of_name(const char *at)
{
    while (is_in_name(at) || (*at == '.' && is_in_name(at + 1))) {
        at++;
    }
    return at;
}

bool case_is_value_name(const char *text)
{
    return is_letter(text) && *end_of_name(text) == '\0' && !case_is_reference(text) &&
           strlen(text) <= LONGEST_NAME;
}

/* The name of a member may be in quotes, as in "B-7".results.x. */
static void take_name(Token *token)
{
    const char *start = token->start;
    const char *close = *start == '"' ? strchr(start + 1, '"') : NULL;
    const char *rest = close != NULL ? close + 1 : start;
    const char *end = end_of_name(rest);
    if (end == rest || end - start > LONGEST_NAME || (close != NULL && *rest != '.')) {
        return;
    }
    snprintf(token->word, sizeof token->word, "%.*s%.*s",
             close != NULL ? (int)(close - start - 1) : 0, start + 1, (int)(end - rest), rest);
    token->kind = TOKEN_NAME;
    token->end = end;
}

static bool may_be_in_unit(const char *at)
{
    if (*at == '-' || *at == ' ') {
        return is_letter(at + 1);
    }
    return *at != '\0' &&
           (is_in_name(at) || (unsigned char)*at >= 0x80 || strchr("*/^.\"'", *at) != NULL);
}

/* The longest unit that comes next, so that "2 kN/m*L" has kN/m and "2 kN/L" has kN. */
static void take_unit(Token *token)
{
    const char *start = case_skip_blanks(token->end);
    int length = 0;
    while (length < LONGEST_UNIT && !case_is_digit(*start) && may_be_in_unit(start + length)) {
        length++;
    }
    for (; length > (*start == '/' ? 2 : 0); length--) {
        const char *end = start + length;
        Unit unit;
        snprintf(token->word, sizeof token->word, "%.*s", length, start);
        if (end_of_name(end) == end && *end != '(' && end[-1] != ' ' &&
            (case_parse_unit(token->word, WB_UNITS_SI, &unit) ||
             case_parse_other_unit(token->word, &unit))) {
            token->tight = start == token->end;
            token->end = end;
            return;
        }
    }
    token->word[0] = '\0';
}

static const char *end_of_number(const char *at)
{
    at += strspn(at, digits);
    if (*at == '.') {
        at += 1 + strspn(at + 1, digits);
    }
    if (*at != 'e' && *at != 'E') {
        return at;
    }
    const char *exponent = at + 1 + (at[1] == '+' || at[1] == '-');
    return case_is_digit(*exponent) ? exponent + strspn(exponent, digits) : at;
}

static bool take_digits(const char *start, Token *token)
{
    char text[LONGEST_NUMBER + 1];
    token->end = end_of_number(start);
    if (token->end - start > LONGEST_NUMBER) {
        return false;
    }
    snprintf(text, sizeof text, "%.*s", (int)(token->end - start), start);
    token->number = strtod(text, NULL);
    take_unit(token);
    return true;
}

/* 5/16 in is a length, not 5 over one. */
static void take_inch_fraction(Token *token)
{
    const char *slash = token->start + strspn(token->start, digits);
    Token below = {0};
    if (slash == token->end && *slash == '/' && case_is_digit(slash[1]) &&
        take_digits(slash + 1, &below) && case_is_any(below.word, "in|inch|inches|\"") &&
        below.number > 0) {
        token->number /= below.number;
        token->end = below.end;
        memcpy(token->word, below.word, sizeof token->word);
    }
}

static void take_number(Token *token)
{
    if (!take_digits(token->start, token)) {
        return;
    }
    take_inch_fraction(token);
    token->kind = TOKEN_NUMBER;
    const char *end = end_of_name(token->start);
    for (const char *at = token->start; end > token->end && at < end; at++) {
        if (*at == '.' && is_letter(at + 1)) { /* a member's name, as in 101.results.x */
            take_name(token);
            return;
        }
    }
}

void case_next_token(const char *text, Token *token)
{
    text = case_skip_blanks(text);
    *token = (Token){.kind = TOKEN_OTHER, .start = text, .end = text};
    token->sign = take_sign(&token->end);
    if (token->sign != 0) {
        token->kind = TOKEN_SIGN;
    } else if (*text == '\0') {
        token->kind = TOKEN_END;
    } else if (case_is_digit(text[*text == '.'])) {
        take_number(token);
    } else {
        token->end++;
        take_name(token);
    }
}
