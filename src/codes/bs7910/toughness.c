#include "codes/bs7910/toughness.h"

const WbClause bs7910_ctod_clause = {.standard = &wb_bs7910,
                                     .number = "7.1",
                                     .title = "Toughness from a CTOD",
                                     .standing = WB_CONFIRMED,
                                     .evidence = "agrees with a public implementation"};

const WbClause bs7910_charpy_clause = {
    .standard = &wb_bs7910,
    .number = "Annex J",
    .title = "Toughness from Charpy tests",
    .standing = WB_CONFIRMED,
    .evidence = "gives the annex's example, as critflaw quotes it; taking 27 J for the cap when "
                "no energy is given is ours"};

double bs7910_ctod_toughness(WbCalc *calc, const Bs7910Steel *steel, double delta)
{
    CLAUSE(bs7910_ctod_clause);
    USE(delta, WB_LENGTH);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(fu, WB_STRESS, steel->fu);
    GIVEN(E, WB_STRESS, steel->young);
    GIVEN(nu, WB_PLAIN, steel->nu);
    LET(y, WB_PLAIN, "Yield ratio", fy / fu);
    const double m = WHEN(y > 0.3 && y < 0.98)
                         ? SHOW(m, WB_PLAIN, "Constraint", 1.517 * pow(y, -0.3188))
                         : SHOW(m, WB_PLAIN, "Constraint", 1.5);
    return SHOW(K_mat, WB_INTENSITY, "Toughness", sqrt(m * fy * delta * E / (1 - square(nu))));
}

double bs7910_charpy_toughness(WbCalc *calc, double Cv, double t)
{
    CLAUSE(bs7910_charpy_clause);
    USE(Cv, WB_ENERGY);
    USE(t, WB_LENGTH);
    return SHOW(K_Cv, WB_INTENSITY, "Toughness on the lower shelf and in transition",
                (20 + (12 * sqrt(Cv / joules(1)) - 20) * pow(mm(25) / t, 0.25)) * mpa_root_m(1));
}

double bs7910_master_curve(WbCalc *calc, double T, double T_27J, double t)
{
    CLAUSE(bs7910_charpy_clause);
    USE(T, WB_PLAIN);
    USE(T_27J, WB_PLAIN);
    USE(t, WB_LENGTH);
    LET(T_0, WB_PLAIN, "Transition temperature, in degrees C", T_27J - 18);
    LET(k, WB_PLAIN, "Master curve at T, with a margin of 25 degrees C",
        11 + 77 * exp(0.019 * (T - T_0 - 25)));
    return SHOW(K_Cv, WB_INTENSITY, "Toughness at 5 % probability",
                (20 + k * pow(mm(25) / t * log(1 / 0.95), 0.25)) * mpa_root_m(1));
}

double bs7910_charpy_cap(WbCalc *calc, double Cv)
{
    CLAUSE(bs7910_charpy_clause);
    USE(Cv, WB_ENERGY);
    return SHOW(K_cap, WB_INTENSITY, "Cap on the upper shelf",
                (0.54 * Cv / joules(1) + 55) * mpa_root_m(1));
}
