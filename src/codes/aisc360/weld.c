#include "codes/aisc360/weld.h"

const WbClause aisc_fillet_strength_clause = {
    .standard = &wb_aisc360,
    .number = "J2.4",
    .title = "Strength of fillet welds",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Design Example J.2 and the Manual's Tables 8-4 and 8-8"};

const WbClause aisc_slip_clause = {
    .standard = &wb_aisc360,
    .number = "J2.4",
    .title = "Load and deformation of a fillet, for the instantaneous centre",
    .standing = WB_CONFIRMED,
    .evidence = "gives coefficients of the Manual's Tables 8-4 and 8-8 within 1 %"};

const WbClause aisc_groove_strength_clause = {.standard = &wb_aisc360,
                                              .number = "Table J2.5",
                                              .title = "Strength of partial penetration welds",
                                              .standing = WB_RECALLED,
                                              .evidence = "its use in compression is ours"};

const WbClause aisc_fillet_size_clause = {.standard = &wb_aisc360,
                                          .number = "J2.2b",
                                          .title = "Sizes and least length of fillet welds",
                                          .standing = WB_RECALLED};

const WbClause aisc_groove_size_clause = {.standard = &wb_aisc360,
                                          .number = "J2.1b",
                                          .title = "Least throat of partial penetration welds",
                                          .standing = WB_RECALLED};

const WbClause aisc_long_weld_clause = {.standard = &wb_aisc360,
                                        .number = "J2.2b",
                                        .title = "Long end-loaded fillet welds",
                                        .standing = WB_RECALLED};

/* So that a thickness typed in other units still falls in its own band. */
static const double slack = 1 + 1e-6;

typedef struct {
    double t_upto, size;
} SizeBand;

/* Table J2.3. Table J2.4 is its first four rows, with no end to the fourth. */
enum { FILLET_BANDS = 4, GROOVE_BANDS = 7 };

static const SizeBand in_inches[GROOVE_BANDS] = {
    {inches(0.25), inches(0.125)}, {inches(0.5), inches(0.1875)}, {inches(0.75), inches(0.25)},
    {inches(1.5), inches(0.3125)}, {inches(2.25), inches(0.375)}, {inches(6), inches(0.5)},
    {HUGE_VAL, inches(0.625)}};

static const SizeBand in_millimetres[GROOVE_BANDS] = {{6, 3},   {13, 5},   {19, 6},       {38, 8},
                                                      {57, 10}, {150, 13}, {HUGE_VAL, 16}};

static double size_in(const SizeBand *bands, size_t count, double t)
{
    size_t i = 0;
    while (i + 1 < count && t > bands[i].t_upto * slack) {
        i++;
    }
    return bands[i].size;
}

static double least_size(size_t count, double t)
{
    return fmin(size_in(in_inches, count, t), size_in(in_millimetres, count, t));
}

double aisc_fillet_strength(WbCalc *calc, AiscMethod method, double F_EXX)
{
    CLAUSE(aisc_fillet_strength_clause);
    USE(F_EXX, WB_STRESS);
    if (method == AISC_ASD) {
        return SHOW(f_w, WB_STRESS, "Allowable stress on the throat", 0.60 * F_EXX / 2.00);
    }
    return SHOW(f_w, WB_STRESS, "Design stress on the throat", 0.75 * 0.60 * F_EXX);
}

double aisc_groove_strength(WbCalc *calc, AiscMethod method, double F_EXX)
{
    CLAUSE(aisc_groove_strength_clause);
    USE(F_EXX, WB_STRESS);
    if (method == AISC_ASD) {
        return SHOW(f_n, WB_STRESS, "Allowable stress across a groove", 0.60 * F_EXX / 1.88);
    }
    return SHOW(f_n, WB_STRESS, "Design stress across a groove", 0.80 * 0.60 * F_EXX);
}

double aisc_fillet_usage(WbCalc *calc, double f_w, double t_e, double t_m, double t_n)
{
    CLAUSE(aisc_fillet_strength_clause);
    USE(f_w, WB_STRESS);
    USE(t_e, WB_STRESS);
    USE(t_m, WB_STRESS);
    USE(t_n, WB_STRESS);
    return SHOW(u, WB_PLAIN, "Use of the throat", hypot(t_e, hypot(t_m, t_n)) / f_w);
}

double aisc_groove_usage(WbCalc *calc, double f_w, double f_n, double t_e, double t_m, double t_n)
{
    CLAUSE(aisc_groove_strength_clause);
    USE(f_w, WB_STRESS);
    USE(f_n, WB_STRESS);
    USE(t_e, WB_STRESS);
    USE(t_m, WB_STRESS);
    USE(t_n, WB_STRESS);
    return SHOW(u, WB_PLAIN, "Use of the throat", hypot(t_n / f_n, hypot(t_e / f_w, t_m / f_w)));
}

double aisc_fracture_slip(WbCalc *calc, double theta, double w)
{
    CLAUSE(aisc_slip_clause);
    USE(theta, WB_PLAIN);
    USE(w, WB_LENGTH);
    return SHOW(Delta_u, WB_LENGTH, "Slip at fracture",
                fmin(1.087 * pow(theta + 6, -0.65), 0.17) * w);
}

double aisc_slip_stress(WbCalc *calc, double theta, double sin_theta, double Delta, double w)
{
    CLAUSE(aisc_slip_clause);
    USE(theta, WB_PLAIN);
    USE(sin_theta, WB_PLAIN);
    USE(Delta, WB_LENGTH);
    USE(w, WB_LENGTH);
    LET(p, WB_PLAIN, "Slip over that at the peak stress",
        Delta / (0.209 * pow(theta + 2, -0.32) * w));
    return SHOW(r, WB_PLAIN, "Stress, as a multiple of f_w",
                (1 + 0.5 * sqrt(cube(sin_theta))) * pow(p * (1.9 - 0.9 * p), 0.3));
}

double aisc_least_leg(WbCalc *calc, double t)
{
    CLAUSE(aisc_fillet_size_clause);
    FOUND(w_min, WB_LENGTH, "Least leg for the thinner part, from Table J2.4",
          least_size(FILLET_BANDS, t));
    return w_min;
}

double aisc_least_groove(WbCalc *calc, double t)
{
    CLAUSE(aisc_groove_size_clause);
    FOUND(a_min, WB_LENGTH, "Least throat for the thinner part, from Table J2.3",
          least_size(GROOVE_BANDS, t));
    return a_min;
}

double aisc_greatest_leg(WbCalc *calc, double t)
{
    CLAUSE(aisc_fillet_size_clause);
    USE(t, WB_LENGTH);
    if (t * slack < inches(0.25)) {
        return SHOW(w_max, WB_LENGTH, "Greatest leg along an edge under 1/4 in thick", t);
    }
    return SHOW(w_max, WB_LENGTH, "Greatest leg along an edge", t - inches(0.0625));
}

double aisc_least_run(WbCalc *calc, double w)
{
    CLAUSE(aisc_fillet_size_clause);
    USE(w, WB_LENGTH);
    return SHOW(L_min, WB_LENGTH, "Least length of a run", 4 * w);
}

double aisc_long_weld(WbCalc *calc, double L, double w)
{
    CLAUSE(aisc_long_weld_clause);
    USE(L, WB_LENGTH);
    USE(w, WB_LENGTH);
    if (WHEN(L > 300 * w)) {
        return SHOW(beta_L, WB_PLAIN, "Reduction for a long lap", 180 * w / L);
    }
    return SHOW(beta_L, WB_PLAIN, "Reduction for a long lap", fmin(1.2 - 0.002 * L / w, 1));
}
