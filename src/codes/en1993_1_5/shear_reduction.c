#include "codes/en1993_1_5/shear_reduction.h"

const WbClause en1993_shear_reduction_clause = {
    .standard = &wb_en1993_1_5,
    .number = "5.3",
    .title = "Reduction for shear buckling",
    .standing = WB_CONFIRMED,
    .evidence = "Table 5.1 agrees with Metku and eurocodedesign"};

double en1993_shear_reduction(WbCalc *calc, double lambda_w, double eta, bool rigid_end_post)
{
    CLAUSE(en1993_shear_reduction_clause);
    USE(lambda_w, WB_PLAIN);
    USE(eta, WB_PLAIN);
    if (rigid_end_post && WHEN(lambda_w >= 1.08)) {
        return SHOW(chi_w, WB_PLAIN, "Reduction for shear buckling, with a rigid end post",
                    1.37 / (0.7 + lambda_w));
    }
    return SHOW(chi_w, WB_PLAIN, "Reduction for shear buckling", fmin(eta, 0.83 / lambda_w));
}
