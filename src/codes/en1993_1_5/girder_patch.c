#include "codes/en1993_1_5/girder_patch.h"

const WbClause en1993_girder_patch_clause = {
    .standard = &wb_en1993_1_5,
    .number = "6",
    .title = "A transverse force on a girder's web",
    .standing = WB_CONFIRMED,
    .evidence = "types a and c agree with an independent program; close loads as one (6.3(3)) are "
                "recalled, and the reach of types b and c is ours"};

const WbClause en1993_bending_patch_clause = {
    .standard = &wb_en1993_1_5,
    .number = "7.2",
    .title = "A transverse force with bending",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; using it on a tension flange too is ours"};

/* One of the types of Figure 6.1. `reach` is l_e, for type c alone; otherwise NaN. */
typedef struct {
    const En1993GirderPatch *patch;
    double s_s, k_F, reach;
} Type;

static double loaded_length(WbCalc *calc, const Type *type, double m_1, double m_2)
{
    static const char what[] = "Effective loaded length";
    CLAUSE(en1993_girder_patch_clause);
    USE(m_1, WB_PLAIN);
    USE(m_2, WB_PLAIN);
    GIVEN(t_f, WB_LENGTH, type->patch->shape->compressed.t);
    GIVEN(s_s, WB_LENGTH, type->s_s);
    GIVEN(a, WB_LENGTH, type->patch->a);
    GIVEN(l_e, WB_LENGTH, type->reach);
    if (!isnan(l_e)) {
        return SHOW(l_y, WB_LENGTH, what,
                    l_e + t_f * fmin(sqrt(m_1 / 2 + square(l_e / t_f) + m_2), sqrt(m_1 + m_2)));
    }
    if (isinf(a)) {
        return SHOW(l_y, WB_LENGTH, what, s_s + 2 * t_f * (1 + sqrt(m_1 + m_2)));
    }
    return SHOW(l_y, WB_LENGTH, what, fmin(a, s_s + 2 * t_f * (1 + sqrt(m_1 + m_2))));
}

static double slenderness(WbCalc *calc, const IShape *shape, double l_y, double F_cr)
{
    CLAUSE(en1993_girder_patch_clause);
    USE(l_y, WB_LENGTH);
    USE(F_cr, WB_FORCE);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(lambda_F, WB_PLAIN, "Slenderness", sqrt(l_y * t_w * fy / F_cr));
}

static double resistance(WbCalc *calc, const Type *type, double gamma_M1)
{
    const IShape *shape = type->patch->shape;
    CLAUSE(en1993_girder_patch_clause);
    USE(gamma_M1, WB_PLAIN);
    GIVEN(k_F, WB_PLAIN, type->k_F);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(fy, WB_STRESS, shape->fy);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(b_f, WB_LENGTH, shape->compressed.b);
    GIVEN(t_f, WB_LENGTH, shape->compressed.t);
    LET(F_cr, WB_FORCE, "Critical force", 0.9 * k_F * E * cube(t_w) / h_w);
    LET(m_1, WB_PLAIN, "The flange's term", b_f / t_w);
    const bool slender = slenderness(NULL, shape, loaded_length(NULL, type, m_1, 0), F_cr) > 0.5;
    const double m_2 = slender ? SHOW(m_2, WB_PLAIN, "The web's term, as lambda_F > 0.5 without it",
                                      0.02 * square(h_w / t_f))
                               : SHOW(m_2, WB_PLAIN, "No term for the web, as lambda_F <= 0.5", 0);
    GIVEN(l_y, WB_LENGTH, loaded_length(calc, type, m_1, m_2));
    GIVEN(lambda_F, WB_PLAIN, slenderness(calc, shape, l_y, F_cr));
    return SHOW(F_R, WB_FORCE, "Resistance", fmin(1, 0.5 / lambda_F) * l_y * t_w * fy / gamma_M1);
}

static Type within_the_span(WbCalc *calc, const En1993GirderPatch *patch, double s_s)
{
    const char *what = patch->opposed ? "Buckling coefficient, type b: through the web"
                                      : "Buckling coefficient, type a: carried by shear";
    CLAUSE(en1993_girder_patch_clause);
    GIVEN(h_w, WB_LENGTH, patch->panel_hw);
    GIVEN(a, WB_LENGTH, patch->a);
    GIVEN(k_0, WB_PLAIN, patch->opposed ? 3.5 : 6);
    FOUND(k_F, WB_PLAIN, what, k_0);
    return (Type){
        .patch = patch,
        .s_s = s_s,
        .k_F =
            isinf(a) ? k_F : SHOW(k_F, WB_PLAIN, "With the stiffeners", k_0 + 2 * square(h_w / a)),
        .reach = NAN};
}

static Type near_the_end(WbCalc *calc, const En1993GirderPatch *patch, double s_s)
{
    const IShape *shape = patch->shape;
    CLAUSE(en1993_girder_patch_clause);
    USE(s_s, WB_LENGTH);
    GIVEN(e, WB_LENGTH, patch->end_distance);
    GIVEN(h_p, WB_LENGTH, patch->panel_hw);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(fy, WB_STRESS, shape->fy);
    LET(c, WB_LENGTH, "From the end to the bearing", fmax(0, e - s_s / 2));
    LET(k_F, WB_PLAIN, "Buckling coefficient, type c: near an end",
        fmin(6, 2 + 6 * (s_s + c) / h_p));
    LET(l_e, WB_LENGTH, "Length at the end", fmin(s_s + c, k_F * E * square(t_w) / (2 * fy * h_w)));
    return (Type){.patch = patch, .s_s = s_s, .k_F = k_F, .reach = l_e};
}

double en1993_girder_patch_resistance(WbCalc *calc, const En1993GirderPatch *patch, double gamma_M1)
{
    CLAUSE(en1993_girder_patch_clause);
    FOUND(s_s, WB_LENGTH, "Stiff bearing, at most h_w",
          fmin(patch->bearing, i_web_depth(patch->shape)));
    const Type inner = within_the_span(calc, patch, s_s);
    GIVEN(F_1, WB_FORCE, resistance(calc, &inner, gamma_M1));
    if (isnan(patch->end_distance)) {
        return F_1;
    }
    const Type outer = near_the_end(calc, patch, s_s);
    GIVEN(F_2, WB_FORCE, resistance(calc, &outer, gamma_M1));
    return SHOW(F_R, WB_FORCE, "The lesser of the two types", fmin(F_1, F_2));
}

double en1993_bending_with_patch(WbCalc *calc, double eta_1, double eta_2)
{
    CLAUSE(en1993_bending_patch_clause);
    USE(eta_1, WB_PLAIN);
    USE(eta_2, WB_PLAIN);
    return SHOW(u, WB_PLAIN, "Utilisation", (eta_2 + 0.8 * eta_1) / 1.4);
}
