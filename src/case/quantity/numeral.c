#include "case/quantity/numeral.h"
#include "case/text/scan.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMERAL = 400 };

bool case_take_minus(const char **cursor)
{
    if ((unsigned char)**cursor >= 0x80) {
        return case_take_any(cursor, "−|–|‐|‑|‒|－");
    }
    const bool minus = **cursor == '-';
    *cursor += minus || **cursor == '+';
    return minus;
}

/* Steps over "e-3", or Fortran's "D-03". */
static int take_exponent(const char **cursor)
{
    const char *at = *cursor;
    if (*at != 'e' && *at != 'E' && *at != 'd' && *at != 'D') {
        return 0;
    }
    at++;
    const bool minus = case_take_minus(&at);
    int exponent = 0;
    for (; case_is_digit(*at); *cursor = ++at) {
        exponent = exponent < 100000 ? 10 * exponent + (*at - '0') : exponent;
    }
    return minus ? -exponent : exponent;
}

static const char *add_digits(const char *at, uint64_t *whole)
{
    for (; case_is_digit(*at); at++) {
        *whole = 10 * *whole + (uint64_t)(*at - '0');
    }
    return at;
}

/* Below 2^53 and up to 10^22 both parts are exact, so one operation rounds correctly. A long double
 * stretches that to 19 digits and 10^27, unless its result lies halfway between two doubles. */
static bool scale(uint64_t whole, ptrdiff_t power, double *value)
{
    static const double tens[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const ptrdiff_t size = power < 0 ? -power : power;
    if (whole >> 53U == 0 && size <= 22) {
        *value = power < 0 ? (double)whole / tens[size] : (double)whole * tens[size];
        return true;
    }
    if (LDBL_MANT_DIG < 64 || size > 27) {
        return false;
    }
    const long double ten = (long double)tens[size / 2] * tens[size - size / 2];
    const long double wide = power < 0 ? (long double)whole / ten : (long double)whole * ten;
    *value = (double)wide;
    const long double mirror = wide + (wide - *value);
    return mirror == wide || mirror != (double)mirror;
}

const char *case_scan_plain(const char *text, char decimal, double *value)
{
    const bool minus = *text == '-';
    text += minus || *text == '+';
    uint64_t whole = 0;
    const char *at = add_digits(text, &whole);
    ptrdiff_t count = at - text;
    ptrdiff_t power = 0;
    if (*at == decimal) {
        const char *fraction = at + 1;
        at = add_digits(fraction, &whole);
        power = fraction - at;
        count -= power;
    }
    for (; count > 19 && (*text == '0' || *text == decimal); text++) {
        count -= *text == '0';
    }
    power += take_exponent(&at);
    if (count == 0 || count > 19 || !scale(whole, power, value)) {
        return NULL;
    }
    *value = copysign(*value, 0.5 - minus);
    return at;
}

/* Steps over the mark between two runs of digits, and returns it; 0 if there is none. */
static char take_mark(const char **cursor, bool may_group)
{
    const char *at = *cursor;
    const char mark = *at;
    if ((mark == '.' || mark == ',') && case_is_digit(at[1])) {
        *cursor += 1;
        return mark;
    }
    const size_t blank = mark == '\t' ? 0 : case_blank(at);
    at += blank;
    if (!may_group || (blank == 0 && !case_take_any(&at, "'|’")) || !case_three_digits(at) ||
        at[3] == '/') {
        return 0;
    }
    *cursor = at;
    return blank > 0 ? ' ' : '\'';
}

/* Finds the end of the digits, and which marks they have. A lone mark is taken as decimal. */
static bool scan_marks(Numeral *numeral)
{
    const char *at = numeral->digits;
    const size_t lead = strspn(at, "0123456789");
    bool threes = lead >= 1 && lead <= 3 && *at != '0';
    size_t count = 0;
    at += lead;
    for (char mark = 0; (mark = take_mark(&at, threes && numeral->decimal == 0)) != 0; count++) {
        if (numeral->decimal != 0) { /* the mark before was a thousands separator after all */
            if (count > 1 || !threes) {
                return false;
            }
            numeral->group = numeral->decimal;
            numeral->decimal = 0;
        }
        if (mark == numeral->group || (count == 0 && mark != '.' && mark != ',')) {
            numeral->group = mark;
        } else {
            numeral->decimal = mark;
        }
        threes = threes && case_three_digits(at);
        if ((numeral->decimal == 0 && !threes) ||
            (numeral->decimal == mark && !strchr(".,", mark))) {
            return false;
        }
        at += strspn(at, "0123456789");
    }
    if (count == 1 && threes) {
        numeral->doubtful = numeral->decimal;
    }
    numeral->digits_end = at + (count == 0 && *at == '.'); /* "5." */
    return lead + count > 0;
}

static void settle(Numeral *numeral, Marks marks)
{
    const bool commas = (marks & DECIMAL_COMMA) != 0;
    bool groups = false;
    if (numeral->doubtful == ',') {
        groups = (marks & GROUP_COMMA) != 0;
        numeral->unsettled = groups == commas;
    } else if (commas && (marks & TYPED) == 0) {
        groups = (marks & (GROUP_POINT | DECIMAL_POINT)) == GROUP_POINT;
        numeral->unsettled = !groups;
    }
    if (groups && !numeral->unsettled) {
        numeral->group = numeral->doubtful;
        numeral->decimal = 0;
    }
}

static Marks shown_by(const Numeral *numeral)
{
    if (numeral->group == '.') {
        return GROUP_POINT | DECIMAL_COMMA;
    }
    if (numeral->group == ',') {
        return GROUP_COMMA | DECIMAL_POINT;
    }
    if (numeral->decimal == ',') {
        return DECIMAL_COMMA;
    }
    return numeral->decimal == '.' ? DECIMAL_POINT : 0;
}

/* The digits with a point and no separators. */
static void add_plain(WbText *text, const Numeral *numeral)
{
    for (const char *at = numeral->digits; at < numeral->digits_end; at++) {
        if (case_is_digit(*at)) {
            wb_text_add_char(text, *at);
        } else if (*at == numeral->decimal) {
            wb_text_add_char(text, '.');
        }
    }
}

static double magnitude(const Numeral *numeral, int exponent)
{
    double value = 0;
    if (numeral->group == 0 && case_scan_plain(numeral->digits, numeral->decimal == ',' ? ',' : '.',
                                               &value) == numeral->end) {
        return value;
    }
    WbText plain = {0};
    add_plain(&plain, numeral);
    wb_text_printf(&plain, "e%d", exponent);
    value = strtod(plain.bytes, NULL);
    wb_text_free(&plain);
    return value;
}

bool case_scan_numeral(const char *text, Marks marks, Numeral *numeral)
{
    const bool minus = case_take_minus(&text);
    *numeral = (Numeral){.digits = text};
    if (!scan_marks(numeral) || numeral->digits_end - text > LONGEST_NUMERAL) {
        return false;
    }
    numeral->end = numeral->digits_end;
    const int exponent = take_exponent(&numeral->end);
    if (numeral->end != numeral->digits_end) { /* nobody groups thousands before an exponent */
        numeral->doubtful = 0;
    }
    if (numeral->doubtful != 0) {
        settle(numeral, marks);
    } else {
        numeral->shows = shown_by(numeral);
    }
    numeral->value = (minus ? -1 : 1) * magnitude(numeral, exponent);
    return true;
}
