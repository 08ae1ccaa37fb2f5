#include "codes/aisc360/available.h"

const WbClause aisc_available_clause = {.standard = &wb_aisc360,
                                        .number = "B3",
                                        .title = "Design and allowable strength",
                                        .standing = WB_CONFIRMED,
                                        .evidence = "agrees with the AISC Design Examples"};

double aisc_available(WbCalc *calc, AiscMethod method, AiscFactors factors, double nominal,
                      WbDimension dimension)
{
    CLAUSE(aisc_available_clause);
    GIVEN(R_n, dimension, nominal);
    if (method == AISC_ASD) {
        GIVEN(Omega, WB_PLAIN, factors.omega);
        return SHOW(R_c, dimension, "Allowable strength", R_n / Omega);
    }
    GIVEN(phi, WB_PLAIN, factors.phi);
    return SHOW(R_c, dimension, "Design strength", phi * R_n);
}
