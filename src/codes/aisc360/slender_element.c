#include "codes/aisc360/slender_element.h"

const WbClause aisc_slender_element_clause = {.standard = &wb_aisc360,
                                              .number = "E7.1",
                                              .title = "Effective width of a slender element",
                                              .standing = WB_CONFIRMED,
                                              .evidence = "agrees with Design Example E.10"};

double aisc_effective_width(WbCalc *calc, AiscElement element, double F_y, double F_n)
{
    CLAUSE(aisc_slender_element_clause);
    USE(F_y, WB_STRESS);
    USE(F_n, WB_STRESS);
    GIVEN(b, WB_LENGTH, element.b);
    GIVEN(t, WB_LENGTH, element.t);
    GIVEN(lambda_r, WB_PLAIN, element.lambda_r);
    if (WHEN(b / t <= lambda_r * sqrt(F_y / F_n))) {
        return SHOW(b_e, WB_LENGTH, "The element is whole", b);
    }
    GIVEN(c_1, WB_PLAIN, element.c_1);
    GIVEN(c_2, WB_PLAIN, element.c_2);
    LET(s, WB_PLAIN, "Root of F_el / F_n", c_2 * lambda_r * t / b * sqrt(F_y / F_n));
    return SHOW(b_e, WB_LENGTH, "Effective width", b * fmin(1, (1 - c_1 * s) * s));
}
