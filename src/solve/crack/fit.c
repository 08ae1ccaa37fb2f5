#include "solve/crack/fit.h"

static const WbStandard paper = {"Hernandez et al.", "Hernandez et al."};

const WbClause crack_fit_clause = {.standard = &paper,
                                   .number = "eq. 7",
                                   .title = "Geometry factor of three butt welds",
                                   .standing = WB_CONFIRMED,
                                   .evidence = "against the paper's text"};

const WbClause crack_toe_clause = {
    .standard = &paper,
    .number = "method",
    .title = "Stress intensity at a weld toe, from its profile",
    .standing = WB_OURS,
    .evidence = "plane finite elements and weight functions stand in for the paper's solid model; "
                "K is within 10 % of its fits"};

const CrackFit crack_fits[3] = {
    {0.3, 1, {1.2004, -5.2372, 35.765, -107.61, 131.23}},
    {0.3, 3, {1.5807, -8.981, 38.36, -48.72, 0}},
    {0.6, 2, {1.4389, -8.6131, 56.054, -165.25, 193.16}},
};

double crack_fit_factor(WbCalc *calc, const CrackFit *fit, double a, double t)
{
    CLAUSE(crack_fit_clause);
    USE(a, WB_LENGTH);
    USE(t, WB_LENGTH);
    GIVEN(k0, WB_PLAIN, fit->coefficients[0]);
    GIVEN(k1, WB_PLAIN, fit->coefficients[1]);
    GIVEN(k2, WB_PLAIN, fit->coefficients[2]);
    GIVEN(k3, WB_PLAIN, fit->coefficients[3]);
    GIVEN(k4, WB_PLAIN, fit->coefficients[4]);
    LET(x, WB_PLAIN, "Relative depth", a / t);
    return SHOW(Y_m, WB_PLAIN, "The whole geometry factor, which the paper calls Mk",
                k0 + k1 * x + k2 * square(x) + (k3 + k4 * x) * cube(x));
}
