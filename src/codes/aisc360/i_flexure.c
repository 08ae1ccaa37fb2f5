#include "codes/aisc360/i_flexure.h"

static const char transcribed[] = "agrees with a public transcription and the Design Examples";

const WbClause aisc_i_slenderness_clause = {
    .standard = &wb_aisc360,
    .number = "Table B4.1b",
    .title = "Slenderness of an I section in flexure",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with public transcriptions and independent programs"};

const WbClause aisc_i_flexure_clauses[4] = {
    {&wb_aisc360, "F2", "Flexure of a compact I section", WB_CONFIRMED, transcribed},
    {&wb_aisc360, "F3", "Flexure of an I section with thin flanges", WB_CONFIRMED, transcribed},
    {&wb_aisc360, "F4", "Flexure of other I sections", WB_CONFIRMED, transcribed},
    {&wb_aisc360, "F5", "Flexure of an I section with a slender web", WB_CONFIRMED, transcribed},
};

const WbClause aisc_i_proportions_clause = {.standard = &wb_aisc360,
                                            .number = "F13.2",
                                            .title = "Proportions of an I section",
                                            .standing = WB_CONFIRMED,
                                            .evidence = "agrees with a public transcription"};

static void find_moduli(WbCalc *calc, const IShape *shape, AiscIFlexure *found)
{
    GIVEN(I_x, WB_INERTIA, shape->iy);
    GIVEN(h, WB_LENGTH, shape->h);
    GIVEN(y_c, WB_LENGTH, shape->centroid);
    found->sxc = SHOW(S_xc, WB_MODULUS, "Elastic modulus to the compressed face", I_x / y_c);
    found->sxt = shape->symmetric
                     ? found->sxc
                     : SHOW(S_xt, WB_MODULUS, "And to the face in tension", I_x / (h - y_c));
    found->iyc_ratio = shape->compressed.t * cube(shape->compressed.b) / 12 / shape->iz;
}

/* Cases 15 and 16. */
static void classify_web(WbCalc *calc, const IShape *shape, AiscIFlexure *found)
{
    static const char compact[] = "Limit for a compact web";
    CLAUSE(aisc_i_slenderness_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(y_c, WB_LENGTH, shape->centroid);
    GIVEN(k, WB_LENGTH, shape->compressed.t + shape->r);
    LET(h_c, WB_LENGTH, "Twice the web's depth in compression", 2 * (y_c - k));
    LET(lambda_w, WB_PLAIN, "Slenderness of the web", h_c / t_w);
    LET(lambda_r, WB_PLAIN, "Limit for a noncompact web", 5.70 * sqrt(E / F_y));
    found->hc = h_c;
    found->aw = h_c * t_w / i_flange_area(shape->compressed);
    found->web = (AiscSlenderness){.ratio = lambda_w, .noncompact = lambda_r};
    if (shape->symmetric) {
        found->web.compact = SHOW(lambda_p, WB_PLAIN, compact, 3.76 * sqrt(E / F_y));
        return;
    }
    GIVEN(Z_x, WB_MODULUS, shape->w_plastic);
    GIVEN(S_x, WB_MODULUS, i_least_modulus(shape));
    FOUND(h_p, WB_LENGTH, "The same depth, when plastic", fmax(0, 2 * (shape->plastic_axis - k)));
    found->web.compact =
        SHOW(lambda_p, WB_PLAIN, compact,
             fmin(lambda_r, h_c / h_p * sqrt(E / F_y) / square(0.54 * Z_x / S_x - 0.09)));
}

double aisc_i_flange_restraint(WbCalc *calc, const IShape *shape)
{
    CLAUSE(aisc_i_slenderness_clause);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    return SHOW(k_c, WB_PLAIN, "Restraint of the flange by the web",
                fmax(0.35, fmin(0.76, 4 / sqrt(h / t_w))));
}

/* Cases 10 and 11, with FL from (F4-6). */
static void classify_flange(WbCalc *calc, const IShape *shape, AiscIFlexure *found)
{
    static const char onset[] = "Stress at which buckling turns inelastic";
    static const char noncompact[] = "Limit for a noncompact flange";
    CLAUSE(aisc_i_slenderness_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(b_f, WB_LENGTH, shape->compressed.b);
    GIVEN(t_f, WB_LENGTH, shape->compressed.t);
    GIVEN(S_xc, WB_MODULUS, found->sxc);
    GIVEN(S_xt, WB_MODULUS, found->sxt);
    const double F_L = found->web.ratio > found->web.noncompact || S_xt >= 0.7 * S_xc
                           ? SHOW(F_L, WB_STRESS, onset, 0.7 * F_y)
                           : SHOW(F_L, WB_STRESS, onset, F_y * fmax(0.5, S_xt / S_xc));
    LET(lambda_f, WB_PLAIN, "Slenderness of the flange", b_f / (2 * t_f));
    LET(lambda_p, WB_PLAIN, "Limit for a compact flange", 0.38 * sqrt(E / F_y));
    found->fl = F_L;
    found->flange =
        (AiscSlenderness){.ratio = lambda_f, .compact = lambda_p, .noncompact = HUGE_VAL};
    if (lambda_f > lambda_p) {
        GIVEN(k_c, WB_PLAIN, aisc_i_flange_restraint(calc, shape));
        found->kc = k_c;
        found->flange.noncompact =
            shape->rolled ? SHOW(lambda_r, WB_PLAIN, noncompact, sqrt(E / F_y))
                          : SHOW(lambda_r, WB_PLAIN, noncompact, 0.95 * sqrt(k_c * E / F_L));
    }
}

static const char *name_of(AiscSlenderness slenderness)
{
    if (slenderness.ratio > slenderness.noncompact) {
        return "slender";
    }
    return slenderness.ratio > slenderness.compact ? "noncompact" : "compact";
}

static int section_for(const IShape *shape, const AiscIFlexure *found)
{
    if (found->web.ratio > found->web.noncompact) {
        return 5;
    }
    if (!shape->symmetric || found->web.ratio > found->web.compact) {
        return 4;
    }
    return found->flange.ratio > found->flange.compact ? 3 : 2;
}

/* Rpc (F4-9, F4-10) or Rpt (F4-16, F4-17), for the modulus to that flange. */
static double plastification(WbCalc *calc, const IShape *shape, const AiscIFlexure *found, double S)
{
    CLAUSE(*aisc_i_flexure_clause(found));
    if (found->iyc_ratio <= 0.23) {
        return SHOW(R_p, WB_PLAIN, "No web plastification, as I_yc / I_y <= 0.23", 1);
    }
    USE(S, WB_MODULUS);
    GIVEN(Z_x, WB_MODULUS, shape->w_plastic);
    GIVEN(S_x, WB_MODULUS, i_least_modulus(shape));
    LET(m, WB_PLAIN, "Plastic moment over that flange's yield moment", fmin(Z_x, 1.6 * S_x) / S);
    if (found->web.ratio <= found->web.compact) {
        return m;
    }
    GIVEN(lambda_w, WB_PLAIN, found->web.ratio);
    GIVEN(lambda_p, WB_PLAIN, found->web.compact);
    GIVEN(lambda_r, WB_PLAIN, found->web.noncompact);
    return SHOW(R_p, WB_PLAIN, "Web plastification factor",
                fmin(m, m - (m - 1) * (lambda_w - lambda_p) / (lambda_r - lambda_p)));
}

static double yielding(WbCalc *calc, const IShape *shape, AiscIFlexure *found)
{
    static const char what[] = "Yielding of the compressed flange";
    CLAUSE(*aisc_i_flexure_clause(found));
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(S_xc, WB_MODULUS, found->sxc);
    if (found->section < 4) {
        GIVEN(Z_x, WB_MODULUS, shape->w_plastic);
        found->rpc = Z_x / S_xc;
        return SHOW(M_1, WB_MEMBER_MOMENT, "Yielding", F_y * Z_x);
    }
    if (found->section == 4) {
        GIVEN(R_pc, WB_PLAIN, plastification(calc, shape, found, S_xc));
        found->rpc = R_pc;
        return SHOW(M_1, WB_MEMBER_MOMENT, what, R_pc * F_y * S_xc);
    }
    GIVEN(lambda_w, WB_PLAIN, found->web.ratio);
    GIVEN(lambda_r, WB_PLAIN, found->web.noncompact);
    FOUND(a_w, WB_PLAIN, "h_c t_w over the compressed flange's area", found->aw);
    LET(R_pg, WB_PLAIN, "Bending strength reduction",
        1 - a_w / (1200 + 300 * a_w) * (lambda_w - lambda_r));
    found->rpg = R_pg;
    return SHOW(M_1, WB_MEMBER_MOMENT, what, R_pg * F_y * S_xc);
}

static double local_buckling(WbCalc *calc, const IShape *shape, const AiscIFlexure *found)
{
    static const char what[] = "Flange local buckling";
    if (found->flange.ratio <= found->flange.compact) {
        return HUGE_VAL;
    }
    CLAUSE(*aisc_i_flexure_clause(found));
    GIVEN(lambda_f, WB_PLAIN, found->flange.ratio);
    GIVEN(lambda_p, WB_PLAIN, found->flange.compact);
    GIVEN(lambda_r, WB_PLAIN, found->flange.noncompact);
    GIVEN(R_pg, WB_PLAIN, found->rpg);
    GIVEN(S_xc, WB_MODULUS, found->sxc);
    if (lambda_f > lambda_r) {
        GIVEN(E, WB_STRESS, shape->young);
        GIVEN(k_c, WB_PLAIN, found->kc);
        return SHOW(M_2, WB_MEMBER_MOMENT, what, 0.9 * E * k_c * R_pg * S_xc / square(lambda_f));
    }
    GIVEN(M_1, WB_MEMBER_MOMENT, found->yielding);
    GIVEN(F_L, WB_STRESS, found->fl);
    return SHOW(M_2, WB_MEMBER_MOMENT, what,
                M_1 - (M_1 - R_pg * F_L * S_xc) * (lambda_f - lambda_p) / (lambda_r - lambda_p));
}

static double tension_yielding(WbCalc *calc, const IShape *shape, const AiscIFlexure *found)
{
    if (found->sxt >= (1 - 1e-9) * found->sxc) {
        return HUGE_VAL;
    }
    CLAUSE(*aisc_i_flexure_clause(found));
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(S_xt, WB_MODULUS, found->sxt);
    GIVEN(R_pt, WB_PLAIN, found->section == 4 ? plastification(calc, shape, found, S_xt) : 1);
    return SHOW(M_3, WB_MEMBER_MOMENT, "Yielding of the tension flange", R_pt * F_y * S_xt);
}

AiscIFlexure aisc_i_flexure(WbCalc *calc, const IShape *shape)
{
    AiscIFlexure found = {.rpc = 1, .rpg = 1, .state = AISC_FLANGE_YIELDING};
    find_moduli(calc, shape, &found);
    classify_web(calc, shape, &found);
    classify_flange(calc, shape, &found);
    found.section = section_for(shape, &found);
    CLAUSE(*aisc_i_flexure_clause(&found));
    SAY("The web is %s and the flange %s, so F%d applies", name_of(found.web),
        name_of(found.flange), found.section);
    found.nominal = found.yielding = yielding(calc, shape, &found);
    const double local = local_buckling(calc, shape, &found);
    const double tension = tension_yielding(calc, shape, &found);
    if (fmin(local, tension) < (1 - 1e-12) * found.nominal) {
        found.nominal = fmin(local, tension);
        found.state = tension < local ? AISC_TENSION_YIELDING : AISC_LOCAL_BUCKLING;
    }
    return found;
}

double aisc_i_web_limit(WbCalc *calc, const IShape *shape, bool slender, double a)
{
    CLAUSE(aisc_i_proportions_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    if (!slender) {
        return SHOW(limit, WB_PLAIN, "Limit", 260);
    }
    if (a <= 1.5 * i_flat_depth(shape)) {
        return SHOW(limit, WB_PLAIN, "Limit of a slender web, with stiffeners within 1.5 h",
                    12 * sqrt(E / F_y));
    }
    return SHOW(limit, WB_PLAIN, "Limit of a slender web", fmin(260, 0.40 * E / F_y));
}
