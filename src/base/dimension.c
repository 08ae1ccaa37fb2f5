#include "weldbench/dimension.h"

#include <string.h>

/* Both exact by definition: mm, and N. */
#define INCH 25.4
#define KIP 4448.2216152605
#define FOOT (12 * INCH)
#define DAY 86400.0 /* s */
#define YEAR (365.25 * DAY)
#define INCH2 (INCH * INCH)
#define ROOT_INCH 5.039841267341661

static const struct {
    const char *name;
    WbUnit si, us;
} dimensions[WB_DIMENSION_COUNT] = {
    [WB_PLAIN] = {"number", {"", 1, 0}, {"", 1, 0}},
    [WB_LENGTH] = {"length", {"mm", 1, 0}, {"in", INCH, 0}},
    [WB_AREA] = {"area", {"mm2", 1, 0}, {"in2", INCH2, 0}},
    [WB_MODULUS] = {"section modulus", {"mm3", 1, 0}, {"in3", (INCH2 * INCH), 0}},
    [WB_INERTIA] = {"second moment of area", {"mm4", 1, 0}, {"in4", (INCH2 * INCH2), 0}},
    [WB_WARPING] = {"warping constant", {"mm6", 1, 0}, {"in6", (INCH2 * INCH2 * INCH2), 0}},
    [WB_FORCE] = {"force", {"kN", 1e3, 0}, {"kip", KIP, 0}},
    [WB_MOMENT] = {"moment", {"kNm", 1e6, 0}, {"kip-in", (KIP * INCH), 0}},
    [WB_LINE_LOAD] = {"line load", {"kN/m", 1, 0}, {"kip/in", KIP / INCH, 0}},
    [WB_STRESS] = {"stress", {"MPa", 1, 0}, {"ksi", KIP / INCH2, 0}},
    [WB_INTENSITY] = {"stress intensity",
                      {"MPa*mm^0.5", 1, 0},
                      {"ksi*in^0.5", (KIP / INCH2 * ROOT_INCH), 0}},
    [WB_RIGIDITY] = {"rigidity", {"kN*m2", 1e9, 0}, {"kip*in2", (KIP * INCH2), 0}},
    [WB_ANGLE] = {"angle", {"deg", 1, 0}, {"deg", 1, 0}},
    [WB_HEAT_INPUT] = {"heat input", {"kJ/mm", 1e6, 0}, {"kJ/mm", 1e6, 0}},
    [WB_MASS] = {"mass", {"kg", 1, 0}, {"lb", 0.45359237, 0}},
    [WB_TIME] = {"time", {"years", YEAR, 0}, {"years", YEAR, 0}},
    [WB_RATE] = {"rate", {"Hz", 1, 0}, {"Hz", 1, 0}},
    [WB_ENERGY] = {"energy", {"J", 1e3, 0}, {"ft-lb", (KIP / 1000 * FOOT), 0}},
    [WB_TEMPERATURE] = {"temperature", {"C", 1, 0}, {"F", 5.0 / 9, -160.0 / 9}},
    [WB_TWIST_STIFFNESS] = {"twist stiffness",
                            {"kNm/rad", 1e6, 0},
                            {"kip-in/rad", (KIP * INCH), 0}},
    [WB_SPAN] = {"member length", {"m", 1e3, 0}, {"ft", FOOT, 0}},
    [WB_MEMBER_MOMENT] = {"member moment", {"kNm", 1e6, 0}, {"kip-ft", (KIP * FOOT), 0}},
    [WB_MEMBER_LOAD] = {"member line load", {"kN/m", 1, 0}, {"kip/ft", KIP / FOOT, 0}},
};

WbDimension wb_base_dimension(WbDimension dimension)
{
    switch (dimension) {
    case WB_SPAN:
        return WB_LENGTH;
    case WB_MEMBER_MOMENT:
        return WB_MOMENT;
    case WB_MEMBER_LOAD:
        return WB_LINE_LOAD;
    default:
        return dimension;
    }
}

WbUnit wb_unit(WbDimension dimension, WbUnits units)
{
    return wb_display_unit(wb_base_dimension(dimension), units);
}

WbUnit wb_display_unit(WbDimension dimension, WbUnits units)
{
    return units == WB_UNITS_US ? dimensions[dimension].us : dimensions[dimension].si;
}

WbUnit wb_unit_for(double value, WbDimension dimension, WbUnits units)
{
    static const struct {
        WbDimension dimension;
        double below;
        WbUnit unit;
    } smaller[] = {
        {WB_TIME, 120, {"s", 1, 0}},
        {WB_TIME, 7200, {"min", 60, 0}},
        {WB_TIME, 3 * DAY, {"h", 3600, 0}},
        {WB_TIME, YEAR, {"days", DAY, 0}},
        {WB_RATE, 1 / DAY, {"/year", 1 / YEAR, 0}},
        {WB_RATE, 0.1, {"/day", 1 / DAY, 0}},
    };
    for (size_t i = 0; i < WB_COUNT(smaller); i++) {
        if (smaller[i].dimension == dimension && value > 0 &&
            value < smaller[i].below * (1 - 1e-9)) {
            return smaller[i].unit;
        }
    }
    return wb_display_unit(dimension, units);
}

const char *wb_dimension_name(WbDimension dimension)
{
    return dimensions[dimension].name;
}

bool wb_dimension_named(const char *name, WbDimension *found)
{
    for (WbDimension dimension = 0; dimension < WB_DIMENSION_COUNT; dimension++) {
        if (strcmp(dimensions[dimension].name, name) == 0) {
            *found = dimension;
            return true;
        }
    }
    return false;
}
