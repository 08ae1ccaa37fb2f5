/* Physical dimensions and how their values are shown. Inside the program every value is in
 * N and mm, and angles are in degrees. */
#ifndef WELDBENCH_DIMENSION_H
#define WELDBENCH_DIMENSION_H

#include "weldbench/text.h"

typedef enum {
    WB_PLAIN, /* a ratio or a count */
    WB_LENGTH,
    WB_AREA,
    WB_MODULUS, /* mm^3 */
    WB_INERTIA, /* mm^4 */
    WB_WARPING, /* mm^6 */
    WB_FORCE,
    WB_MOMENT,
    WB_LINE_LOAD,
    WB_STRESS,
    WB_INTENSITY, /* MPa mm^0.5 */
    WB_RIGIDITY,  /* N mm^2 */
    WB_ANGLE,
    WB_HEAT_INPUT,      /* N mm per mm: 1 kJ/mm is 1e6 */
    WB_MASS,            /* kg */
    WB_TIME,            /* s */
    WB_RATE,            /* 1/s */
    WB_ENERGY,          /* N mm: 1 J is 1000 */
    WB_TEMPERATURE,     /* degrees C */
    WB_TWIST_STIFFNESS, /* N mm per radian */
    /* A length, a moment and a line load on the scale of a member. They are read like those, and
     * shown in m, or in ft, kip-ft and kip/ft. */
    WB_SPAN,
    WB_MEMBER_MOMENT,
    WB_MEMBER_LOAD,
    WB_DIMENSION_COUNT,
} WbDimension;

typedef enum { WB_UNITS_SI, WB_UNITS_US } WbUnits;

typedef struct {
    const char *symbol; /* ASCII, and readable by the parser; empty for WB_PLAIN */
    double size;        /* in N and mm */
    double zero;        /* where its scale starts: 0 but for degrees F */
} WbUnit;

WbUnit wb_unit(WbDimension dimension, WbUnits units); /* of bare numbers in a case */
WbUnit wb_display_unit(WbDimension dimension, WbUnits units);

/* The same for one value alone: a time may be in hours or days, and a rate by the day or year. */
WbUnit wb_unit_for(double value, WbDimension dimension, WbUnits units);

static inline double wb_in_unit(double value, WbUnit unit)
{
    return (value - unit.zero) / unit.size;
}

/* WB_LENGTH for WB_SPAN, and so on: the same for two dimensions that can be added. */
WbDimension wb_base_dimension(WbDimension dimension);
const char *wb_dimension_name(WbDimension dimension);          /* "length": also its stored name */
bool wb_dimension_named(const char *name, WbDimension *found); /* the inverse */

/* A short string returned by value, so that a call can stand as an argument of printf. */
typedef struct {
    char text[56];
} WbShort;

/* Four significant figures or the whole part, without trailing zeros; "-" for NaN. */
WbShort wb_format_number(double value);
/* The same in display units, without or with the symbol. */
WbShort wb_format_bare(double value, WbDimension dimension, WbUnits units);
WbShort wb_format_quantity(double value, WbDimension dimension, WbUnits units);
/* Three decimals, rounded so that a value above 1 never reads as 1.000. */
WbShort wb_format_utilisation(double utilisation);
/* The fewest digits that read back as the same finite double. */
WbShort wb_format_exact(double value);

/* A quantity inside a message, note or formula, whose unit is chosen when it is shown:
 *     wb_warn(result, "the throat is below %s", WB_Q(3.0, WB_LENGTH)); */
#define WB_Q(value, dimension) (wb_quantity_token((value), (dimension)).text)
#define WB_N(value) (wb_format_number(value).text)
WbShort wb_quantity_token(double value, WbDimension dimension);
bool wb_holds_quantity(const char *string);

/* Adds `string` with its WB_Q quantities in `units`, and the rest made inert for a terminal. */
void wb_text_add_expanded(WbText *text, const char *string, WbUnits units);

/* Adds "file:line: key: message", leaving out what is unknown. */
void wb_text_add_error(WbText *text, const WbError *error, WbUnits units);

#endif
