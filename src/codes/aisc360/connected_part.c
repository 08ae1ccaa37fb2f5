#include "codes/aisc360/connected_part.h"

const WbClause aisc_base_metal_clause = {
    .standard = &wb_aisc360,
    .number = "J2.4, J4",
    .title = "Yield and rupture of the base metal",
    .standing = WB_OURS,
    .evidence = "the strengths are recalled; their interaction and the limit analysis are ours"};

const WbClause aisc_gross_part_clause = {
    .standard = &wb_aisc360,
    .number = "J4.1, J4.2, J4.5",
    .title = "A connecting plate in tension, shear and flexure",
    .standing = WB_OURS,
    .evidence = "the strengths are recalled; their interaction is ours"};

const WbClause aisc_block_shear_clause = {
    .standard = &wb_aisc360,
    .number = "J4.3",
    .title = "Block shear",
    .standing = WB_OURS,
    .evidence = "the formula is recalled; the block round a weld group is ours"};

const WbClause aisc_shear_lag_clause = {
    .standard = &wb_aisc360,
    .number = "Table D3.1",
    .title = "Shear lag in a welded plate",
    .standing = WB_OURS,
    .evidence = "cases 1 and 4 are recalled; the line between them is ours"};

double aisc_part_normal_strength(WbCalc *calc, AiscMethod method, double F_y, double F_u, double U)
{
    CLAUSE(aisc_base_metal_clause);
    USE(F_y, WB_STRESS);
    USE(F_u, WB_STRESS);
    USE(U, WB_PLAIN);
    if (method == AISC_ASD) {
        return SHOW(f_sigma, WB_STRESS, "Allowable stress in tension",
                    fmin(F_y / 1.67, U * F_u / 2.00));
    }
    return SHOW(f_sigma, WB_STRESS, "Design stress in tension", fmin(0.90 * F_y, 0.75 * U * F_u));
}

double aisc_part_shear_strength(WbCalc *calc, AiscMethod method, double F_y, double F_u)
{
    CLAUSE(aisc_base_metal_clause);
    USE(F_y, WB_STRESS);
    USE(F_u, WB_STRESS);
    if (method == AISC_ASD) {
        return SHOW(f_tau, WB_STRESS, "Allowable stress in shear",
                    0.60 * fmin(F_y / 1.50, F_u / 2.00));
    }
    return SHOW(f_tau, WB_STRESS, "Design stress in shear", 0.60 * fmin(1.00 * F_y, 0.75 * F_u));
}

double aisc_block_shear(WbCalc *calc, AiscMethod method, WeldedBlock block, double F_y, double F_u)
{
    CLAUSE(aisc_block_shear_clause);
    GIVEN(t, WB_LENGTH, block.t);
    GIVEN(w, WB_LENGTH, block.w);
    GIVEN(L_v, WB_LENGTH, block.L_v);
    GIVEN(u, WB_PLAIN, block.u);
    USE(F_y, WB_STRESS);
    USE(F_u, WB_STRESS);
    LET(R_n, WB_FORCE, "Nominal strength of the block", t * (u * w * F_u + 0.60 * L_v * F_y));
    return aisc_available(calc, method, (AiscFactors){.phi = 0.75, .omega = 2.00}, R_n, WB_FORCE);
}

double aisc_shear_lag(WbCalc *calc, double b, double t, double l, double c)
{
    CLAUSE(aisc_shear_lag_clause);
    USE(b, WB_LENGTH);
    USE(t, WB_LENGTH);
    USE(l, WB_LENGTH);
    USE(c, WB_PLAIN);
    return SHOW(U, WB_PLAIN, "Shear lag factor",
                c + (1 - c) * fmax(3 * l * (l - t / 2) / (3 * square(l) + square(b)), 0));
}
