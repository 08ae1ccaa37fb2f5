/* The parts of the calculation sheet, and what they share. */
#ifndef CHECKS_WELD_SHEET_PARTS_H
#define CHECKS_WELD_SHEET_PARTS_H

#include "checks/weld/states/model.h"

typedef struct {
    const WeldModel *model;
    const WbTally *tally;
    WbResult *result; /* keeps the words */
} WeldSheet;

/* As FOUND, for a value that no later step of its function uses. */
#define NOTE(name, dimension, what, ...)                                                           \
    ((void)wb_step(calc, __func__, #name, (dimension), (__VA_ARGS__), (what), NULL))

/* 0 if it is rounding error beside `typical`. */
static inline double weld_tidy(double value, double typical)
{
    return fabs(value) < 1e-6 * typical ? 0 : value;
}

/* "(x, y)", or "(x, y, z)" if z is not 0. */
const char *weld_place_words(const WeldSheet *sheet, WeldPoint point);

/* A load's components at a group's centroid, without rounding error. */
WeldVector weld_tidy_load(const WeldGroup *group, WeldVector load);

/* These add steps to the part of the sheet that is open. */
void weld_explain_group(WbCalc *calc, const WeldSheet *sheet);
void weld_explain_load(WbCalc *calc, const WeldGroup *group, const WeldRow *row);
void weld_explain_elastic(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors);
void weld_explain_centre(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors);

/* Solves it again. In `full`, with each weld's forces and the mechanism's work. Gives the lower
 * bound. */
double weld_explain_limit(WbCalc *calc, const WeldSheet *sheet, const WeldProblem *problem,
                          const WbClause *clause, bool full);

#endif
