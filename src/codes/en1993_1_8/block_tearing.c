#include "codes/en1993_1_8/block_tearing.h"

const WbClause en1993_block_tearing_clause = {
    .standard = &wb_en1993_1_8,
    .number = "3.10.2",
    .title = "Block tearing",
    .standing = WB_OURS,
    .evidence = "the formula is recalled, and is for bolts; the block round a weld group is ours"};

double en1993_block_tearing(WbCalc *calc, WeldedBlock block, double f_u, double gamma_M2,
                            double f_tau)
{
    CLAUSE(en1993_block_tearing_clause);
    GIVEN(t, WB_LENGTH, block.t);
    GIVEN(w, WB_LENGTH, block.w);
    GIVEN(L_v, WB_LENGTH, block.L_v);
    GIVEN(u, WB_PLAIN, block.u);
    USE(f_u, WB_STRESS);
    USE(gamma_M2, WB_PLAIN);
    USE(f_tau, WB_STRESS);
    return SHOW(R, WB_FORCE, "Resistance of the block", t * (u * w * f_u / gamma_M2 + L_v * f_tau));
}
