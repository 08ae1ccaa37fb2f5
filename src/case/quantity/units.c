/* A unit is a product of at most one force-like atom and one length, over another such product.
 * That rule is what tells "lbft" (lb ft, not lbf t) and "Nmm" (N mm, not N m m) apart. */
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define INCH 25.4
#define FOOT 304.8
#define KIP 4448.2216152605
#define POUND 4.4482216152605
#define KILOGRAM 9.80665

enum {
    FORCE = 1,
    LENGTH = 2,
    ENERGY = 4,
    ANGLE = 8,
    IMPERIAL = 16,
    LONE_K = 32,
    TONNE = 64,
    TON = 128,
    MILLI_OR_MEGA = 256,
    TONF = 512,
    PER_ANGLE = 1024,
    NO_PRODUCT = 2048, /* a dimension whose units are in `others` */
};

typedef struct {
    const char *names; /* the longer first, where one starts another */
    double size;
    int halves; /* twice the power of length */
    unsigned flags;
} Atom;

static const Atom atoms[] = {
    {"millimetres|millimeters|millimetre|millimeter|mm", 1, 2, LENGTH},
    {"kN", 1e3, 0, FORCE},
    {"MPa", 1, -4, FORCE},
    {"MN", 1e6, 0, FORCE},
    {"metres|meters|metre|meter|m", 1e3, 2, LENGTH},
    {"newtons|newton|N", 1, 0, FORCE},
    {"cm", 10, 2, LENGTH},
    {"dm", 100, 2, LENGTH},
    {"microns|micron|um|µm|μm", 1e-3, 2, LENGTH},
    {"inches|inch|in|\"|''|″|”|“", INCH, 2, LENGTH | IMPERIAL},
    {"feet|foot|ft|'|′|’", FOOT, 2, LENGTH | IMPERIAL},
    {"daN", 10, 0, FORCE},
    {"kipf|klbf", KIP, 0, FORCE}, /* apart, so that "kipft" is tried both ways */
    {"kips|kip|klb", KIP, 0, FORCE},
    {"ksi", KIP / (INCH * INCH), -4, FORCE},
    {"ksf", KIP / (FOOT * FOOT), -4, FORCE},
    {"psi", POUND / (INCH * INCH), -4, FORCE},
    {"psf", POUND / (FOOT * FOOT), -4, FORCE},
    {"klf", KIP / FOOT, -2, FORCE},
    {"kli", KIP / INCH, -2, FORCE},
    {"plf", POUND / FOOT, -2, FORCE},
    {"pli", POUND / INCH, -2, FORCE},
    {"GPa", 1e3, -4, FORCE},
    {"kPa", 1e-3, -4, FORCE},
    {"Pa", 1e-6, -4, FORCE},

    {"lbf|lbs", POUND, 0, FORCE},
    {"pounds|pound|lb", POUND, 0, FORCE},
    {"kgf|kg|kp", KILOGRAM, 0, FORCE},
    {"tonnef|tonnes|tonne", 1e3 * KILOGRAM, 0, FORCE},
    {"tonf", 1e3 * KILOGRAM, 0, FORCE | TONF},
    {"tf", 1e3 * KILOGRAM, 0, FORCE | TONNE},
    {"tons|ton", 1e3 * KILOGRAM, 0, FORCE | TON},
    {"t", 1e3 * KILOGRAM, 0, FORCE | TONNE},
    {"MJ", 1e9, 2, FORCE | ENERGY},
    {"kJ", 1e6, 2, FORCE | ENERGY},
    {"J", 1e3, 2, FORCE | ENERGY},
    {"k", KIP, 0, FORCE | LONE_K},
    {"degrees|degree|deg|°|º", 1, 0, ANGLE},
    {"radians|radian|rad", 180 / M_PI, 0, ANGLE},
};

static const struct {
    const char *names;
    int halves;
} powers[] = {
    {"^0.5|^0,5|^.5|^(1/2)|^1/2|^(0.5)|^½|½|0.5|1/2", 1},
    {"^1.5|^(3/2)|^3/2|^(1.5)|1.5|3/2", 3},
    {"^-1.5|^(-3/2)|^-3/2|^(-1.5)|-3/2", -3},
    {"^-1|⁻¹|-1", -2},
    {"^-2|⁻²|-2", -4},
    {"^2|**2|²|2", 4},
    {"^3|**3|³|3", 6},
    {"^4|**4|⁴|4", 8},
    {"^6|**6|⁶|6", 12},
};

static const struct {
    unsigned flags;
    int halves;
    const char *example[2];
} dimensions[WB_DIMENSION_COUNT] = {
    [WB_PLAIN] = {0, 0, {"", ""}},
    [WB_LENGTH] = {0, 2, {"6", "0.25"}},
    [WB_AREA] = {0, 4, {"500", "2"}},
    [WB_MODULUS] = {0, 6, {"5e5", "30"}},
    [WB_INERTIA] = {0, 8, {"8e6", "20"}},
    [WB_WARPING] = {0, 12, {"5e11", "2000"}},
    [WB_FORCE] = {FORCE, 0, {"150", "30"}},
    [WB_MOMENT] = {FORCE, 2, {"12", "100"}},
    [WB_LINE_LOAD] = {FORCE, -2, {"10", "0.1"}},
    [WB_STRESS] = {FORCE, -4, {"355", "50"}},
    [WB_INTENSITY] = {FORCE, -3, {"63", "2"}},
    [WB_RIGIDITY] = {FORCE, 4, {"2000", "6e5"}},
    [WB_ANGLE] = {ANGLE, 0, {"90", "90"}},
    [WB_HEAT_INPUT] = {FORCE | ENERGY, 0, {"1.5", "1.5"}},
    [WB_ENERGY] = {FORCE | ENERGY, 2, {"27", "20"}},
    [WB_TWIST_STIFFNESS] = {FORCE | PER_ANGLE, 2, {"500", "4000"}},
    [WB_MASS] = {NO_PRODUCT, 0, {"500", "1000"}},
    [WB_TIME] = {NO_PRODUCT, 0, {"25", "25"}},
    [WB_RATE] = {NO_PRODUCT, 0, {"0.5", "0.5"}},
    [WB_TEMPERATURE] = {NO_PRODUCT, 0, {"-20", "0"}},
};

/* These stand alone, and are not looked for among a table's cells: h, C and F are also names. */
static const struct {
    const char *names;
    WbDimension dimension;
    double size, zero;
} others[] = {
    {"s|sec|secs|second|seconds", WB_TIME, 1, 0},
    {"min|mins|minute|minutes", WB_TIME, 60, 0},
    {"h|hr|hrs|hour|hours", WB_TIME, 3600, 0},
    {"d|day|days", WB_TIME, 86400, 0},
    {"wk|week|weeks", WB_TIME, 7 * 86400, 0},
    {"yr|yrs|year|years", WB_TIME, 365.25 * 86400, 0},
    {"Hz", WB_RATE, 1, 0},
    {"kHz", WB_RATE, 1e3, 0},
    {"rpm", WB_RATE, 1.0 / 60, 0},
    {"C|°C|ºC|° C|℃|degC|deg C|celsius", WB_TEMPERATURE, 1, 0},
    {"F|°F|ºF|° F|℉|degF|deg F|fahrenheit", WB_TEMPERATURE, 5.0 / 9, -160.0 / 9},
    {"kg", WB_MASS, 1, 0},
    {"t|tonne|tonnes", WB_MASS, 1e3, 0},
    {"lb|lbs", WB_MASS, 0.45359237, 0},
};

typedef struct {
    double size;
    int halves;
    unsigned flags;
} Product;

/* Twice the power that follows a length. */
static int take_power(const char **cursor)
{
    if (**cursor == '\0') {
        return 2;
    }
    for (size_t i = 0; i < WB_COUNT(powers); i++) {
        if (case_take_any(cursor, powers[i].names)) {
            return powers[i].halves;
        }
    }
    return 2;
}

/* Any case will do, but for spellings that SI gives to another unit, or that hide which is meant.
 */
static bool milli_or_mega(const char *text, size_t length)
{
    static const char *const spellings[] = {"Mm", "mM", "mN", "mn", "Mn", "mPa", "mJ", "mj"};
    for (size_t i = 0; i < WB_COUNT(spellings); i++) {
        if (strlen(spellings[i]) == length && strncmp(text, spellings[i], length) == 0) {
            return true;
        }
    }
    return false;
}

/* Multiplies `product` by all of `text`, trying each atom that could come next. */
static bool multiply(const char *text, Product *product)
{
    const bool bracketed = case_take_any(&text, "sqrt(|√(");
    const bool root = bracketed || case_take_any(&text, "sqrt|√");
    for (const Atom *atom = atoms; atom < atoms + WB_COUNT(atoms); atom++) {
        const char *rest = text;
        if ((atom->flags & product->flags & (FORCE | LENGTH | ANGLE)) != 0 ||
            (root && (atom->flags & LENGTH) == 0) || !case_take_any(&rest, atom->names)) {
            continue;
        }
        Product next = *product;
        next.flags |= atom->flags;
        next.flags |= milli_or_mega(text, (size_t)(rest - text)) ? MILLI_OR_MEGA : 0;
        int power = root ? 1 : 2;
        if (!root && (atom->flags & LENGTH) != 0) {
            power = take_power(&rest);
        }
        next.size *= pow(atom->size, power / 2.0);
        next.halves += atom->halves * power / 2;
        if (bracketed && !case_take(&rest, ")")) {
            continue;
        }
        rest = case_skip_blanks(rest);
        const bool last = *rest == '\0' || strcmp(rest, ".") == 0;
        if (!last) {
            case_take_any(&rest, "*|.|·|⋅|∙|•|×|-|–|−");
        }
        if (last || multiply(case_skip_blanks(rest), &next)) {
            *product = next;
            return true;
        }
    }
    return false;
}

static bool parse_product(const char *text, Product *product)
{
    char above[48];
    *product = (Product){.size = 1};
    const char *slash = NULL;
    for (const char *at = text; (at = strchr(at, '/')) != NULL; at++) {
        slash = case_is_digit(at[1]) ? slash : at; /* the slash of ^(1/2) divides no units */
    }
    if (slash == NULL) {
        return multiply(text, product);
    }
    if (slash - text >= (ptrdiff_t)sizeof above) {
        return false;
    }
    snprintf(above, sizeof above, "%.*s", (int)(slash - text), text);
    Product below = {.size = 1, .flags = FORCE};
    if (!parse_product(above, product) || !multiply(case_skip_blanks(slash + 1), &below)) {
        return false;
    }
    if ((below.flags & ANGLE) != 0) {
        below.size /= 180 / M_PI;
        below.flags |= PER_ANGLE;
    }
    product->size /= below.size;
    product->halves -= below.halves;
    product->flags |= below.flags & ~(unsigned)(FORCE | ANGLE);
    return true;
}

static const char *doubt_about(unsigned flags, WbUnits units)
{
    const bool imperial = (flags & LENGTH) != 0 ? (flags & IMPERIAL) != 0 : units == WB_UNITS_US;
    if ((flags & MILLI_OR_MEGA) != 0) {
        return "m is milli and M is mega, so case matters here; write mm, MN or MPa";
    }
    if ((flags & TON) != 0 || ((flags & TONNE) != 0 && imperial) ||
        ((flags & TONF) != 0 && (flags & IMPERIAL) != 0)) {
        return "a ton may be metric, short or long; write tonne for 1000 kgf, or use kN or kip";
    }
    if ((flags & LONE_K) != 0 && !imperial) {
        return "k is a kip only among US units; write kN or kip, or m for a length";
    }
    return NULL;
}

bool case_parse_unit(const char *text, WbUnits units, Unit *unit)
{
    Product product;
    if (!parse_product(text, &product)) {
        return false;
    }
    /* Only a twist stiffness is told apart by its radian: kNm/m/rad is a force. */
    const unsigned kind =
        product.flags & (FORCE | ENERGY | ANGLE | (product.halves == 2 ? PER_ANGLE : 0U));
    *unit = (Unit){.size = product.size,
                   .dimension = WB_LENGTH,
                   .doubt = doubt_about(product.flags, units),
                   .powers = {[OF_FORCE] = (kind & FORCE) != 0,
                              [OF_LENGTH] = product.halves / 2.0,
                              [OF_ANGLE] = (kind & ANGLE) != 0}};
    while (unit->dimension < WB_DIMENSION_COUNT &&
           (dimensions[unit->dimension].flags != kind || (kind == 0 && product.halves == 0) ||
            dimensions[unit->dimension].halves != product.halves)) {
        unit->dimension++;
    }
    return true;
}

bool case_parse_other_unit(const char *text, Unit *unit)
{
    const char *rest = text;
    if (case_take_any(&rest, "cycles|cycle|1")) {
        rest = case_skip_blanks(rest);
    }
    const bool per = case_take_any(&rest, "/|per ");
    rest = per ? case_skip_blanks(rest) : text;
    for (size_t i = 0; i < WB_COUNT(others); i++) {
        if (case_is_any(rest, others[i].names) && (!per || others[i].dimension == WB_TIME)) {
            *unit = (Unit){.size = per ? 1 / others[i].size : others[i].size,
                           .zero = others[i].zero,
                           .dimension = per ? WB_RATE : others[i].dimension};
            unit->powers[OF_TIME] =
                per ? -1 : (unit->dimension == WB_TIME) - (unit->dimension == WB_RATE);
            unit->powers[OF_TEMPERATURE] = unit->dimension == WB_TEMPERATURE;
            return true;
        }
    }
    return false;
}

bool case_parse_strain(const char *text, double *size)
{
    const char *rest = text;
    const bool micro = case_take_any(&rest, "micro-|micro |micro|µ|μ|u");
    if (micro && case_is_any(rest, "ε|ɛ|ϵ|e|eps|strain|strains|str|st|m/m|in/in")) {
        *size = 1e-6;
    } else if (case_is_any(text, "strain|ε|m/m|mm/mm|in/in")) {
        *size = 1;
    } else if (case_is_any(text, "millistrain|mε|mm/m")) {
        *size = 1e-3;
    } else {
        return false;
    }
    return true;
}

bool case_is_unit(const char *text)
{
    Unit unit;
    if (*text == '\0' || *text == '-' || case_is_digit(*text)) {
        return false;
    }
    return case_parse_unit(text, WB_UNITS_SI, &unit) || case_parse_strain(text, &unit.size);
}

bool case_same_unit(const char *a, const char *b)
{
    Unit first;
    Unit second;
    if (case_parse_strain(a, &first.size) && case_parse_strain(b, &second.size)) {
        return first.size == second.size;
    }
    return strcmp(a, b) == 0 ||
           (case_parse_unit(a, WB_UNITS_SI, &first) && case_parse_unit(b, WB_UNITS_SI, &second) &&
            first.size == second.size && first.dimension == second.dimension);
}

WbShort case_dimension_phrase(WbDimension dimension)
{
    const char *name = wb_dimension_name(wb_base_dimension(dimension));
    WbShort phrase;
    snprintf(phrase.text, sizeof phrase.text, "%s %s", strchr("ae", *name) != NULL ? "an" : "a",
             name);
    return phrase;
}

WbShort case_ask_for(WbDimension dimension, WbUnits units)
{
    if (dimension == ANY_DIMENSION) {
        return (WbShort){"a number, with its unit if it has one"};
    }
    if (dimension == WB_PLAIN) {
        return (WbShort){"a number with no unit"};
    }
    WbShort out = case_dimension_phrase(dimension);
    const size_t length = strlen(out.text);
    snprintf(out.text + length, sizeof out.text - length, ", such as %s %s",
             dimensions[wb_base_dimension(dimension)].example[units],
             wb_unit(dimension, units).symbol);
    return out;
}

/* Foot-pounds are also an energy, and a radian may go unsaid. */
static bool serves_for(WbDimension given, WbDimension wanted)
{
    return given == wanted || wanted == ANY_DIMENSION ||
           (given == WB_MOMENT && (wanted == WB_ENERGY || wanted == WB_TWIST_STIFFNESS));
}

bool case_find_unit(const char *text, const char *whole, WbDimension dimension, WbUnits units,
                    Unit *unit, WbError *error)
{
    dimension = wb_base_dimension(dimension);
    const bool known = (dimension == WB_MASS && case_parse_other_unit(text, unit)) ||
                       case_parse_unit(text, units, unit) || case_parse_other_unit(text, unit);
    if (!known || (unit->dimension == ANY_DIMENSION && dimension != ANY_DIMENSION)) {
        return wb_fail(error, WB_FAULT_INPUT, "cannot read %s as a unit in %s; give %s",
                       QUOTE(text), QUOTE(whole), case_ask_for(dimension, units).text);
    }
    if (unit->doubt != NULL) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is ambiguous: %s", QUOTE(whole), unit->doubt);
    }
    return serves_for(unit->dimension, dimension) ||
           wb_fail(error, WB_FAULT_INPUT, "%s is %s; give %s", QUOTE(whole),
                   case_dimension_phrase(unit->dimension).text,
                   case_ask_for(dimension, units).text);
}
