#include "codes/bs7910/intensity.h"

const WbClause bs7910_straight_clause = {
    .standard = &wb_bs7910,
    .number = "Annex M",
    .title = "Stress intensity of through, edge and extended flaws",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with public implementations; lives agree with easigrow's"};

const WbClause bs7910_straight_bending_clause = {
    .standard = &wb_bs7910,
    .number = "Annex M",
    .title = "Through and edge flaws in bending",
    .standing = WB_RECALLED,
    .evidence = "one implementation takes Mb = 1 for an edge flaw"};

const WbClause bs7910_mk_clause = {.standard = &wb_bs7910,
                                   .number = "Annex M",
                                   .title = "Two-dimensional Mk at a weld toe",
                                   .standing = WB_CONFIRMED,
                                   .evidence = "agrees across public implementations"};

double bs7910_through_tension(WbCalc *calc, double a, double W)
{
    CLAUSE(bs7910_straight_clause);
    USE(a, WB_LENGTH);
    USE(W, WB_LENGTH);
    return SHOW(M_m, WB_PLAIN, "Plain plate in tension", 1 / sqrt(cos(WB_PI * a / W)));
}

double bs7910_edge_tension(WbCalc *calc, double a, double B)
{
    CLAUSE(bs7910_straight_clause);
    USE(a, WB_LENGTH);
    USE(B, WB_LENGTH);
    LET(x, WB_PLAIN, "Share of the width or thickness that is cracked", a / B);
    return SHOW(M_m, WB_PLAIN, "Plain plate in tension",
                1.12 - 0.23 * x + 10.6 * square(x) - 21.7 * cube(x) + 30.4 * pow(x, 4));
}

double bs7910_extended_bending(WbCalc *calc, double a, double B)
{
    CLAUSE(bs7910_straight_clause);
    GIVEN(x, WB_PLAIN, a / B);
    return SHOW(M_b, WB_PLAIN, "Plain plate in bending",
                1.12 - 1.39 * x + 7.32 * square(x) - 13.1 * cube(x) + 14 * pow(x, 4));
}

double bs7910_through_bending(WbCalc *calc, double M_m)
{
    CLAUSE(bs7910_straight_bending_clause);
    USE(M_m, WB_PLAIN);
    return SHOW(M_b, WB_PLAIN, "Plain plate in bending", M_m);
}

double bs7910_mk_tension(WbCalc *calc, double z, double L, double t)
{
    static const char what[] = "Magnification by the weld in tension";
    CLAUSE(bs7910_mk_clause);
    USE(z, WB_LENGTH);
    USE(L, WB_LENGTH);
    USE(t, WB_LENGTH);
    if (WHEN(L / t > 2)) {
        if (WHEN(z / t <= 0.073)) {
            return SHOW(Mk_m, WB_PLAIN, what, fmax(1, 0.615 * pow(z / t, -0.31)));
        }
        return SHOW(Mk_m, WB_PLAIN, what, fmax(1, 0.83 * pow(z / t, -0.2)));
    }
    if (WHEN(z / t <= 0.05 * pow(L / t, 0.55))) {
        return SHOW(Mk_m, WB_PLAIN, what, fmax(1, 0.51 * pow(L / t, 0.27) * pow(z / t, -0.31)));
    }
    return SHOW(Mk_m, WB_PLAIN, what, fmax(1, 0.83 * pow(z / t, -0.15 * pow(L / t, 0.46))));
}

double bs7910_mk_bending(WbCalc *calc, double z, double L, double t)
{
    static const char what[] = "Magnification by the weld in bending";
    CLAUSE(bs7910_mk_clause);
    USE(z, WB_LENGTH);
    USE(L, WB_LENGTH);
    USE(t, WB_LENGTH);
    LET(l, WB_PLAIN, "Length of the attachment that counts in bending", fmin(L / t, 1));
    if (WHEN(z / t <= 0.03 * pow(l, 0.55))) {
        return SHOW(Mk_b, WB_PLAIN, what, fmax(1, 0.45 * pow(l, 0.21) * pow(z / t, -0.31)));
    }
    return SHOW(Mk_b, WB_PLAIN, what, fmax(1, 0.68 * pow(z / t, -0.19 * pow(l, 0.21))));
}
