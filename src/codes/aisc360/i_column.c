#include "codes/aisc360/i_column.h"
#include "codes/aisc360/i_flexure.h"
#include "codes/aisc360/slender_element.h"

const WbClause aisc_i_column_clause = {.standard = &wb_aisc360,
                                       .number = "E7",
                                       .title = "Effective area of an I section",
                                       .standing = WB_CONFIRMED,
                                       .evidence = "agrees with Design Example E.1E"};

static double loss(WbCalc *calc, AiscElement element, double count, double F_y, double F_n)
{
    CLAUSE(aisc_i_column_clause);
    GIVEN(n, WB_PLAIN, count);
    GIVEN(b, WB_LENGTH, element.b);
    GIVEN(t, WB_LENGTH, element.t);
    GIVEN(b_e, WB_LENGTH, aisc_effective_width(calc, element, F_y, F_n));
    return b_e == b ? 0 : SHOW(dA, WB_AREA, "Area that is lost", n * (b - b_e) * t);
}

double aisc_i_effective_area(WbCalc *calc, const IShape *shape, double F_n)
{
    static const char what[] = "Limit for a flange";
    CLAUSE(aisc_i_column_clause);
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    AiscElement web = {.b = i_flat_depth(shape), .t = shape->tw, .c_1 = 0.18, .c_2 = 1.31};
    web.lambda_r = SHOW(lambda_r, WB_PLAIN, "Limit for the web", 1.49 * sqrt(E / F_y));
    GIVEN(dA_w, WB_AREA, loss(calc, web, 1, F_y, F_n));
    GIVEN(k_c, WB_PLAIN, aisc_i_flange_restraint(shape->rolled ? NULL : calc, shape));
    AiscElement outstand = {
        .b = shape->compressed.b / 2, .t = shape->compressed.t, .c_1 = 0.22, .c_2 = 1.49};
    outstand.lambda_r = shape->rolled ? SHOW(lambda_r, WB_PLAIN, what, 0.56 * sqrt(E / F_y))
                                      : SHOW(lambda_r, WB_PLAIN, what, 0.64 * sqrt(k_c * E / F_y));
    GIVEN(dA_1, WB_AREA, loss(calc, outstand, 2, F_y, F_n));
    outstand.b = shape->stretched.b / 2;
    outstand.t = shape->stretched.t;
    GIVEN(dA_2, WB_AREA, shape->symmetric ? dA_1 : loss(calc, outstand, 2, F_y, F_n));
    return SHOW(A_e, WB_AREA, "Effective area", A - dA_w - dA_1 - dA_2);
}
