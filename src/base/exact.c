/* A double in the fewest of 15 or 17 digits that read back as itself. Between 1e-4 and 1e15 the
 * digits come from exact integer arithmetic, which is several times faster than printf. */
#include "weldbench/dimension.h"

#include <endian.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static WbShort by_library(double value)
{
    WbShort out;
    strfromd(out.text, sizeof out.text, "%.15g", value);
    if (strtod(out.text, NULL) != value) {
        strfromd(out.text, sizeof out.text, "%.17g", value);
    }
    return out;
}

/* A number below 10^8 as eight figures. It is split in halves, then in pairs and then in figures,
 * with every part in a lane of one word; each product and shift is an exact division. */
static void put_group(char figures[8], uint64_t group)
{
    const uint64_t halves = group / 10000 | group % 10000 << 32U;
    const uint64_t hundreds = halves * 10486 >> 20U & 0x0000007F0000007FU;
    const uint64_t pairs = hundreds | (halves - 100 * hundreds) << 16U;
    const uint64_t tens = pairs * 103 >> 10U & 0x000F000F000F000FU;
    const uint64_t bytes = htole64((tens | (pairs - 10 * tens) << 8U) + 0x3030303030303030U);
    memcpy(figures, &bytes, sizeof bytes);
}

/* digits / 10^decimals, without trailing zeros after the point. */
static WbShort written(bool negative, uint64_t digits, int decimals)
{
    enum { PLACES = 24, GROUP = 8 };
    char figures[PLACES];
    for (int end = PLACES; end > 0; end -= GROUP, digits /= 100000000) {
        put_group(figures + end - GROUP, digits % 100000000);
    }
    const char *point = figures + PLACES - decimals;
    const char *first = figures;
    const char *end = figures + PLACES;
    while (first + 1 < point && *first == '0') {
        first++;
    }
    while (end > point && end[-1] == '0') {
        end--;
    }
    WbShort out = {"-"};
    char *at = mempcpy(out.text + negative, first, (size_t)(point - first));
    if (end > point) {
        *at++ = '.';
        memcpy(at, point, (size_t)(end - point));
    }
    return out;
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

/* The value is mantissa / 2^shift. */
typedef struct {
    uint64_t mantissa;
    unsigned shift;
} Binary;

typedef struct {
    uint64_t digits;
    bool reads_back; /* it lies within half a unit of the double's last place */
} Rounded;

static Rounded rounded_to(Binary value, int decimals)
{
    static const uint64_t powers[] = {1,       10,       100,       1000,       10000,      100000,
                                      1000000, 10000000, 100000000, 1000000000, 10000000000};
    const Wide scale = (Wide)powers[decimals / 2] * powers[decimals - decimals / 2];
    const Wide exact = scale * value.mantissa;
    const Wide whole = (Wide)1 << value.shift;
    const Wide rest = exact & (whole - 1);
    const uint64_t below = (uint64_t)(exact >> value.shift);
    const bool up = 2 * rest > whole || (2 * rest == whole && below % 2 == 1);
    return (Rounded){.digits = below + up, .reads_back = 2 * (up ? whole - rest : rest) < scale};
}

static WbShort fraction(double value)
{
    static const double decades[] = {1e-4, 1e-3, 1e-2, 1e-1, 1e0,  1e1,  1e2,  1e3,  1e4,  1e5,
                                     1e6,  1e7,  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const uint64_t hidden_bit = UINT64_C(1) << 52U;
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const Binary binary = {.mantissa = (bits & (hidden_bit - 1)) | hidden_bit,
                           .shift = 1075 - (unsigned)(bits >> 52U & 0x7FFU)};
    if (binary.mantissa ==
        hidden_bit) { /* a power of two has its neighbours at unequal distances */
        return by_library(value);
    }
    int decimals = 18; /* for 15 digits */
    for (size_t i = 1; fabs(value) >= decades[i]; i++) {
        decimals--;
    }
    const Rounded shorter = rounded_to(binary, decimals);
    return shorter.reads_back
               ? written(value < 0, shorter.digits, decimals)
               : written(value < 0, rounded_to(binary, decimals + 2).digits, decimals + 2);
}
#else
static WbShort fraction(double value)
{
    return by_library(value);
}
#endif

WbShort wb_format_exact(double value)
{
    const double size = fabs(value);
    if (size < 1e15 && value == trunc(value)) {
        return written(value < 0, (uint64_t)size, 0);
    }
    return size >= 1e-4 && size < 1e15 ? fraction(value) : by_library(value);
}
