#include "codes/aisc360/i_lateral.h"

const WbClause aisc_i_gradient_clause = {
    .standard = &wb_aisc360,
    .number = "F1",
    .title = "Moment gradient factor",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with the Manual's Table 3-1; the Commentary's Rm is not applied"};

const WbClause aisc_i_elastic_cap_clause = {
    .standard = &wb_aisc360,
    .number = "F2 to F5",
    .title = "Elastic buckling as a ceiling on a segment",
    .standing = WB_OURS,
    .evidence = "the formulas ignore the height of the load, and only estimate its gradient"};

static const WbStandard guide = {"AISC Design Guide 25", "AISC Design Guide 25 (2011)"};

const WbClause aisc_guide_clause = {.standard = &guide,
                                    .number = "5.4.3",
                                    .title = "Lateral-torsional buckling from an elastic analysis",
                                    .standing = WB_CONFIRMED,
                                    .evidence = "agrees with independent programs"};

const WbClause aisc_spring_clause = {
    .standard = &wb_aisc360,
    .number = "Appendix 6",
    .title = "Springs count at 0.375 of their stiffness",
    .standing = WB_OURS,
    .evidence = "after the Appendix, recalled, which asks for twice the ideal stiffness over 0.75"};

double aisc_i_gradient_factor(WbCalc *calc, double M_max, const double quarters[3])
{
    CLAUSE(aisc_i_gradient_clause);
    USE(M_max, WB_MEMBER_MOMENT);
    GIVEN(M_A, WB_MEMBER_MOMENT, quarters[0]);
    GIVEN(M_B, WB_MEMBER_MOMENT, quarters[1]);
    GIVEN(M_C, WB_MEMBER_MOMENT, quarters[2]);
    return SHOW(C_b, WB_PLAIN, "Moment gradient factor",
                12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C));
}

typedef struct {
    double radius;  /* rts or rt */
    double torsion; /* J / (Sxc ho); 0 where J is ignored */
    double lp, lr;
} Lengths;

/* (F2-5) and (F2-7); (F4-7) and (F4-11). */
static Lengths plastic_length(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure)
{
    static const char what[] = "Longest length without buckling";
    CLAUSE(*aisc_i_flexure_clause(flexure));
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    if (flexure->section < 4) {
        GIVEN(I_y, WB_INERTIA, shape->iz);
        GIVEN(C_w, WB_WARPING, shape->iw);
        GIVEN(S_x, WB_MODULUS, flexure->sxc);
        GIVEN(A, WB_AREA, shape->area);
        LET(r_t, WB_LENGTH, "Effective radius", sqrt(sqrt(I_y * C_w) / S_x));
        LET(L_p, WB_SPAN, what, 1.76 * sqrt(I_y / A) * sqrt(E / F_y));
        return (Lengths){.radius = r_t, .lp = L_p};
    }
    GIVEN(b_fc, WB_LENGTH, shape->compressed.b);
    FOUND(a_w, WB_PLAIN, "h_c t_w over the compressed flange's area", flexure->aw);
    LET(r_t, WB_LENGTH, "Effective radius", b_fc / sqrt(12 * (1 + a_w / 6)));
    LET(L_p, WB_SPAN, what, 1.1 * r_t * sqrt(E / F_y));
    return (Lengths){.radius = r_t, .lp = L_p};
}

/* (F2-6), (F4-8) and (F5-5). */
static void add_elastic_length(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure,
                               Lengths *lengths)
{
    static const char what[] = "Longest length for inelastic buckling";
    CLAUSE(*aisc_i_flexure_clause(flexure));
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_L, WB_STRESS, flexure->fl);
    GIVEN(r_t, WB_LENGTH, lengths->radius);
    if (flexure->section == 5) {
        lengths->lr = SHOW(L_r, WB_SPAN, what, WB_PI * r_t * sqrt(E / F_L));
        return;
    }
    GIVEN(J, WB_INERTIA, shape->it);
    GIVEN(S_xc, WB_MODULUS, flexure->sxc);
    GIVEN(h_0, WB_LENGTH, i_lever_arm(shape));
    const double j = aisc_i_counts_torsion(flexure)
                         ? SHOW(j, WB_PLAIN, "Torsion's share", J / (S_xc * h_0))
                         : SHOW(j, WB_PLAIN, "No share for torsion, as I_yc / I_y <= 0.23", 0);
    lengths->torsion = j;
    lengths->lr = SHOW(L_r, WB_SPAN, what,
                       1.95 * r_t * E / F_L * sqrt(j + sqrt(square(j) + 6.76 * square(F_L / E))));
}

double aisc_i_lateral_strength(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure,
                               double L_b, double C_b)
{
    static const char what[] = "Lateral-torsional buckling";
    CLAUSE(*aisc_i_flexure_clause(flexure));
    Lengths lengths = plastic_length(calc, shape, flexure);
    USE(L_b, WB_SPAN);
    USE(C_b, WB_PLAIN);
    GIVEN(L_p, WB_SPAN, lengths.lp);
    if (WHEN(L_b <= L_p)) {
        SAY("The segment does not buckle");
        return HUGE_VAL;
    }
    add_elastic_length(calc, shape, flexure, &lengths);
    GIVEN(L_r, WB_SPAN, lengths.lr);
    GIVEN(R_pg, WB_PLAIN, flexure->rpg);
    GIVEN(S_xc, WB_MODULUS, flexure->sxc);
    if (WHEN(L_b <= L_r)) {
        GIVEN(M_1, WB_MEMBER_MOMENT, flexure->yielding);
        GIVEN(F_L, WB_STRESS, flexure->fl);
        return SHOW(M_LT, WB_MEMBER_MOMENT, what,
                    C_b * (M_1 - (M_1 - R_pg * F_L * S_xc) * (L_b - L_p) / (L_r - L_p)));
    }
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(r_t, WB_LENGTH, lengths.radius);
    GIVEN(j, WB_PLAIN, lengths.torsion);
    LET(F_cr, WB_STRESS, "Critical stress",
        C_b * square(WB_PI) * E / square(L_b / r_t) * sqrt(1 + 0.078 * j * square(L_b / r_t)));
    return SHOW(M_LT, WB_MEMBER_MOMENT, what, R_pg * F_cr * S_xc);
}

double aisc_guide_strength(WbCalc *calc, const IShape *shape, const AiscIFlexure *flexure,
                           double M_e)
{
    CLAUSE(aisc_guide_clause);
    USE(M_e, WB_MEMBER_MOMENT);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(F_L, WB_STRESS, flexure->fl);
    GIVEN(S_xc, WB_MODULUS, flexure->sxc);
    GIVEN(M_1, WB_MEMBER_MOMENT, flexure->yielding);
    if (isinf(M_e)) {
        return SHOW(M_LT, WB_MEMBER_MOMENT, "Nothing can buckle", M_1);
    }
    LET(F_e, WB_STRESS, "Stress at elastic buckling", M_e / S_xc);
    if (WHEN(F_e >= 8.2 * F_y)) {
        return SHOW(M_LT, WB_MEMBER_MOMENT, "No reduction for buckling", M_1);
    }
    if (WHEN(F_e <= F_L)) {
        GIVEN(R_pg, WB_PLAIN, flexure->rpg);
        return SHOW(M_LT, WB_MEMBER_MOMENT, "Elastic buckling", R_pg * F_e * S_xc);
    }
    GIVEN(R_pc, WB_PLAIN, flexure->rpc);
    LET(s, WB_PLAIN, "Share of the way to elastic buckling",
        (WB_PI * sqrt(F_y / F_e) - 1.1) / (WB_PI * sqrt(F_y / F_L) - 1.1));
    return SHOW(M_LT, WB_MEMBER_MOMENT, "Inelastic buckling",
                M_1 * fmin(1, 1 - (1 - F_L / (R_pc * F_y)) * s));
}
