#include "codes/aisc360/amplifier.h"

const WbClause aisc_amplifier_clause = {
    .standard = &wb_aisc360,
    .number = "Appendix 8",
    .title = "Amplifier of first-order moments",
    .standing = WB_RECALLED,
    .evidence = "the cap is ours: the member has failed before it is reached"};

double aisc_amplifier(WbCalc *calc, AiscMethod method, double C_m, double P, double P_e, double cap)
{
    CLAUSE(aisc_amplifier_clause);
    USE(C_m, WB_PLAIN);
    USE(cap, WB_PLAIN);
    USE(P, WB_FORCE);
    USE(P_e, WB_FORCE);
    GIVEN(alpha, WB_PLAIN, method == AISC_ASD ? 1.6 : 1);
    return SHOW(B_1, WB_PLAIN, "Amplifier", fmax(1, C_m / (1 - fmin(cap, alpha * P / P_e))));
}
