/* Shorthands for the calculation sheets. A quantity is named for its SI unit, but is shown in the
 * units of the display. */
#ifndef CHECKS_STEPS_H
#define CHECKS_STEPS_H

#include "weldbench/result.h"

/* The step that starts a part of the sheet, and those that follow it. */
#define FIRST_STEP(heading, what, formula, value, dimension, source)                               \
    ((WbStep){(heading), (what), (formula), NULL, (value), (dimension), (source), NULL})
#define STEP(...) FIRST_STEP(NULL, __VA_ARGS__)

#define MM(value) WB_Q(value, WB_LENGTH)
#define MM2(value) WB_Q(value, WB_AREA)
#define MM3(value) WB_Q(value, WB_MODULUS)
#define MM4(value) WB_Q(value, WB_INERTIA)
#define MPA(value) WB_Q(value, WB_STRESS)
#define KN(value) WB_Q(value, WB_FORCE)
#define KNM(value) WB_Q(value, WB_MOMENT)
#define KI(value) WB_Q(value, WB_INTENSITY)

#endif
