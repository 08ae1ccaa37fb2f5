#include "codes/mv103/throat.h"

static const WbStandard mv103 = {"MV-103", "MV-103"};

const WbClause mv103_throat_clause = {.standard = &mv103,
                                      .number = "",
                                      .title = "Strength of fillet welds",
                                      .standing = WB_CONFIRMED,
                                      .evidence =
                                          "as Picon, Canas and Paris print it, in equation 1.1"};

const WbClause mv103_metal_clause = {
    .standard = &mv103,
    .number = "",
    .title = "The metal behind the welds",
    .standing = WB_OURS,
    .evidence = "the rules used with EN 1993, with fy for every design strength"};

double mv103_throat_limit(WbCalc *calc, double f_y)
{
    CLAUSE(mv103_throat_clause);
    USE(f_y, WB_STRESS);
    return SHOW(f_w, WB_STRESS, "Limit on the comparison stress", f_y);
}

double mv103_throat_usage(WbCalc *calc, double f_w, double sigma, double tau_perp, double tau_par)
{
    CLAUSE(mv103_throat_clause);
    USE(f_w, WB_STRESS);
    USE(sigma, WB_STRESS);
    USE(tau_perp, WB_STRESS);
    USE(tau_par, WB_STRESS);
    GIVEN(c, WB_PLAIN, MV103_SHEAR_WEIGHT);
    LET(f, WB_STRESS, "Comparison stress",
        sqrt(square(sigma) + c * (square(tau_perp) + square(tau_par))));
    return SHOW(u, WB_PLAIN, "Use of the throat", f / f_w);
}
