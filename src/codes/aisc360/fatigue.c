#include "codes/aisc360/fatigue.h"

#include <string.h>

const WbClause aisc_fatigue_clause = {
    .standard = &wb_aisc360,
    .number = "Appendix 3",
    .title = "Fatigue of plain and welded details",
    .standing = WB_RECALLED,
    .evidence = "Miner's sum, and counting every range once one passes the threshold, are ours"};

const WbClause aisc_root_fatigue_clause = {
    .standard = &wb_aisc360,
    .number = "Table A-3.1",
    .title = "Fatigue of a weld's root and throat (5.6, 5.7 and 8.2)",
    .standing = WB_RECALLED};

static const AiscFatigueCategory categories[] = {
    {"A", 25, ksi(24)}, {"B", 12, ksi(16)},   {"B'", 6.1, ksi(12)},  {"C", 4.4, ksi(10)},
    {"D", 2.2, ksi(7)}, {"E", 1.1, ksi(4.5)}, {"E'", 0.39, ksi(2.6)}};

const AiscFatigueCategory *aisc_fatigue_category(const char *name)
{
    for (size_t i = 0; i < WB_COUNT(categories); i++) {
        if (strcmp(categories[i].name, name) == 0) {
            return &categories[i];
        }
    }
    return NULL;
}

double aisc_fatigue_endurance(WbCalc *calc, double C_f, double range)
{
    CLAUSE(aisc_fatigue_clause);
    USE(C_f, WB_PLAIN);
    GIVEN(ds, WB_STRESS, range);
    return SHOW(N_R, WB_PLAIN, "Endurance in cycles", C_f * pow(ksi(1000) / ds, 1 / 0.333));
}

double aisc_throat_endurance(WbCalc *calc, double range)
{
    CLAUSE(aisc_root_fatigue_clause);
    GIVEN(ds, WB_STRESS, range);
    return SHOW(N_R, WB_PLAIN, "Endurance in cycles, in category F",
                1.5 * pow(ksi(100) / ds, 1 / 0.167));
}

double aisc_fillet_root_factor(WbCalc *calc, double t_p, double w)
{
    CLAUSE(aisc_root_fatigue_clause);
    USE(t_p, WB_LENGTH);
    USE(w, WB_LENGTH);
    return SHOW(R, WB_PLAIN, "Reduction for the root of a fillet",
                (0.06 + 0.72 * w / t_p) / pow(t_p / inches(1), 0.167));
}

double aisc_groove_root_factor(WbCalc *calc, double t_p, double a)
{
    CLAUSE(aisc_root_fatigue_clause);
    USE(t_p, WB_LENGTH);
    USE(a, WB_LENGTH);
    return SHOW(R, WB_PLAIN, "Reduction for the root of a groove",
                (0.06 + 0.59 * 2 * a / t_p) / pow(t_p / inches(1), 0.167));
}
