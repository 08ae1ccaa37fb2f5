#include "codes/bs7910/stresses.h"

const WbClause bs7910_residual_clause = {.standard = &wb_bs7910,
                                         .number = "7.1",
                                         .title = "Uniform residual stress",
                                         .standing = WB_RECALLED};

const WbClause bs7910_misalignment_clause = {
    .standard = &wb_bs7910,
    .number = "Annex D",
    .title = "Bending from misalignment",
    .standing = WB_RECALLED,
    .evidence = "follows from statics; taking it as primary, and giving no credit for "
                "straightening under tension, are ours"};

double bs7910_residual_stress(WbCalc *calc, const Bs7910Steel *steel, Bs7910Residual condition,
                              double s_ref)
{
    CLAUSE(bs7910_residual_clause);
    USE(s_ref, WB_STRESS);
    GIVEN(fy, WB_STRESS, steel->fy);
    GIVEN(fu, WB_STRESS, steel->fu);
    switch (condition) {
    case BS7910_TREATED:
        return SHOW(Qm, WB_STRESS, "Residual stress after heat treatment", 0.3 * fy);
    case BS7910_TREATED_PARALLEL:
        return SHOW(Qm, WB_STRESS, "Residual stress after heat treatment, across the weld",
                    0.2 * fy);
    case BS7910_RELAXED:
        return SHOW(Qm, WB_STRESS, "Residual stress, relaxed by the load",
                    fy * fmin(1, fmax(0.4, 1.4 - 2 * s_ref / (fy + fu))));
    default:
        return SHOW(Qm, WB_STRESS, "Residual stress as welded", fy);
    }
}

double bs7910_misalignment(WbCalc *calc, const Bs7910Misalignment *joint, double t)
{
    CLAUSE(bs7910_misalignment_clause);
    USE(t, WB_LENGTH);
    GIVEN(e, WB_LENGTH, joint->offset);
    if (joint->kink == 0) {
        return SHOW(km, WB_PLAIN, "Magnification by the offset", 1 + 3 * e / t);
    }
    GIVEN(angular, WB_ANGLE, joint->kink);
    GIVEN(span, WB_LENGTH, joint->span);
    LET(alpha, WB_PLAIN, "The kink in radians", radians(angular));
    if (joint->fixed_ends) {
        return SHOW(km, WB_PLAIN, "Magnification by misalignment, with fixed ends",
                    1 + 3 * e / t + 0.75 * alpha * span / t);
    }
    return SHOW(km, WB_PLAIN, "Magnification by misalignment, with pinned ends",
                1 + 3 * e / t + 1.5 * alpha * span / t);
}
