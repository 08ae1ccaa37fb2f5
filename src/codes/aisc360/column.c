#include "codes/aisc360/column.h"

const WbClause aisc_column_clause = {.standard = &wb_aisc360,
                                     .number = "E3",
                                     .title = "Buckling stress of a column",
                                     .standing = WB_CONFIRMED,
                                     .evidence = "agrees with Design Examples E.1A, E.1D and E.1E"};

const WbClause aisc_combined_clause = {.standard = &wb_aisc360,
                                       .number = "H1.1",
                                       .title = "Axial force with bending",
                                       .standing = WB_CONFIRMED,
                                       .evidence = "H1-1 agrees with independent programs"};

double aisc_column_stress(WbCalc *calc, double F_y, double F_e)
{
    CLAUSE(aisc_column_clause);
    USE(F_y, WB_STRESS);
    USE(F_e, WB_STRESS);
    if (WHEN(F_y / F_e <= 2.25)) {
        return SHOW(F_n, WB_STRESS, "Inelastic buckling stress", pow(0.658, F_y / F_e) * F_y);
    }
    return SHOW(F_n, WB_STRESS, "Elastic buckling stress", 0.877 * F_e);
}

double aisc_combined(WbCalc *calc, double p, double m)
{
    CLAUSE(aisc_combined_clause);
    USE(p, WB_PLAIN);
    USE(m, WB_PLAIN);
    if (WHEN(p >= 0.2)) {
        return SHOW(u, WB_PLAIN, "Interaction H1-1a", p + 8.0 / 9 * m);
    }
    return SHOW(u, WB_PLAIN, "Interaction H1-1b", p / 2 + m);
}
