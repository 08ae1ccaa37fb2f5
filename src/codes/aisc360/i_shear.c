#include "codes/aisc360/i_shear.h"

const WbClause aisc_i_shear_clause = {.standard = &wb_aisc360,
                                      .number = "G2.1",
                                      .title = "Shear of an I section's web",
                                      .standing = WB_CONFIRMED,
                                      .evidence = "agrees with Design Examples F.14, G.1 and G.8A"};

const WbClause aisc_i_tension_field_clause = {
    .standard = &wb_aisc360,
    .number = "G2.2",
    .title = "Tension field of an interior panel",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with Design Example G.8B; no panel at a support takes one (ours)"};

const WbClause aisc_i_stiffener_clause = {.standard = &wb_aisc360,
                                          .number = "G2.4",
                                          .title = "Transverse stiffeners",
                                          .standing = WB_CONFIRMED,
                                          .evidence = "agrees with a public transcription"};

double aisc_stocky_web_limit(double fy, double young)
{
    return 1.10 * sqrt(5.34 * young / fy);
}

bool aisc_has_light_flanges(const IShape *shape)
{
    const double flanges = i_flange_area(shape->compressed) + i_flange_area(shape->stretched);
    return 2 * shape->h * shape->tw > 2.5 * flanges ||
           6 * fmin(shape->compressed.b, shape->stretched.b) < i_flat_depth(shape);
}

double aisc_i_shear_yield(WbCalc *calc, const IShape *shape)
{
    CLAUSE(aisc_i_shear_clause);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(d, WB_LENGTH, shape->h);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    return SHOW(V_0, WB_FORCE, "Shear at which the web yields", 0.6 * F_y * d * t_w);
}

double aisc_i_shear_strength(WbCalc *calc, AiscMethod method, const IShape *shape)
{
    CLAUSE(aisc_i_shear_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    const double nominal = aisc_i_shear_yield(calc, shape);
    if (shape->rolled && WHEN(h / t_w <= 2.24 * sqrt(E / F_y))) {
        SAY("This rolled web takes phi = 1.00 or Omega = 1.50");
        return aisc_available(calc, method, (AiscFactors){1.00, 1.50}, nominal, WB_FORCE);
    }
    return aisc_available(calc, method, AISC_MEMBER_FACTORS, nominal, WB_FORCE);
}

static double with_tension_field(WbCalc *calc, const AiscWebPanel *panel, double C_v1, double C_v2)
{
    CLAUSE(aisc_i_tension_field_clause);
    USE(C_v1, WB_PLAIN);
    USE(C_v2, WB_PLAIN);
    GIVEN(a, WB_LENGTH, panel->a);
    GIVEN(h, WB_LENGTH, panel->h);
    const double g = panel->light_flanges ? SHOW(g, WB_PLAIN, "Diagonal, between light flanges",
                                                 a / h + sqrt(1 + square(a / h)))
                                          : SHOW(g, WB_PLAIN, "Diagonal", sqrt(1 + square(a / h)));
    return SHOW(C_v, WB_PLAIN, "Share with a tension field, if greater",
                fmax(C_v1, C_v2 + (1 - C_v2) / (1.15 * g)));
}

AiscWebShares aisc_web_shares(WbCalc *calc, const AiscWebPanel *panel)
{
    static const char what[] = "Share at which it buckles";
    CLAUSE(aisc_i_shear_clause);
    GIVEN(a, WB_LENGTH, panel->a);
    GIVEN(h, WB_LENGTH, panel->h);
    GIVEN(t_w, WB_LENGTH, panel->tw);
    GIVEN(E, WB_STRESS, panel->young);
    GIVEN(F_y, WB_STRESS, panel->fy);
    const bool stiffened = a <= 3 * h * (1 + 1e-9);
    const double k_v =
        stiffened
            ? SHOW(k_v, WB_PLAIN, "Buckling coefficient", 5 + 5 * square(h / a))
            : SHOW(k_v, WB_PLAIN, "Buckling coefficient, without stiffeners within 3 h", 5.34);
    LET(s, WB_PLAIN, "Stockiness of the web", sqrt(k_v * E / F_y) * t_w / h);
    LET(C_v1, WB_PLAIN, "Share of its yield strength", fmin(1, 1.10 * s));
    const double C_v2 = WHEN(s < 1 / 1.37) ? SHOW(C_v2, WB_PLAIN, what, 1.51 * square(s))
                                           : SHOW(C_v2, WB_PLAIN, what, C_v1);
    AiscWebShares shares = {.strength = C_v1, .buckling = C_v2};
    if (stiffened && panel->interior) {
        shares.strength = with_tension_field(calc, panel, C_v1, C_v2);
        shares.tension_field = shares.strength > C_v1;
    }
    return shares;
}

double aisc_web_strength(WbCalc *calc, AiscMethod method, double V_0, double C_v)
{
    CLAUSE(aisc_i_shear_clause);
    USE(V_0, WB_FORCE);
    USE(C_v, WB_PLAIN);
    LET(V_n, WB_FORCE, "Nominal strength", V_0 * C_v);
    return aisc_available(calc, method, AISC_MEMBER_FACTORS, V_n, WB_FORCE);
}

double aisc_stiffener_buckling_inertia(WbCalc *calc, const IShape *shape, double a)
{
    static const char what[] = "Second moment to develop its buckling strength";
    CLAUSE(aisc_i_stiffener_clause);
    USE(a, WB_LENGTH);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    if (isinf(a)) {
        return SHOW(I_2, WB_INERTIA, what, 0.5 * h * cube(t_w));
    }
    return SHOW(I_2, WB_INERTIA, what, fmax(0.5, 2.5 * square(h / a) - 2) * fmin(a, h) * cube(t_w));
}

double aisc_stiffener_shear_share(WbCalc *calc, double V, double V_c1, double V_c2)
{
    CLAUSE(aisc_i_stiffener_clause);
    USE(V, WB_FORCE);
    USE(V_c1, WB_FORCE);
    USE(V_c2, WB_FORCE);
    if (V_c1 <= V_c2 * (1 + 1e-12)) {
        return SHOW(rho_w, WB_PLAIN, "It has no strength beyond buckling", 0);
    }
    return SHOW(rho_w, WB_PLAIN, "Share that is used of its strength beyond buckling",
                fmax(0, fmin(1, (V - V_c2) / (V_c1 - V_c2))));
}

double aisc_stiffener_rigidity(WbCalc *calc, const IShape *shape, double I_2, double rho_w)
{
    CLAUSE(aisc_i_stiffener_clause);
    USE(I_2, WB_INERTIA);
    USE(rho_w, WB_PLAIN);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    LET(I_1, WB_INERTIA, "Second moment to develop the full strength",
        pow(h, 4) * pow(F_y / E, 1.5) / 40);
    return SHOW(I_min, WB_INERTIA, "Second moment that is needed",
                I_2 + fmax(0, I_1 - I_2) * rho_w);
}

double aisc_stiffener_outstand(WbCalc *calc, const IShape *shape)
{
    CLAUSE(aisc_i_stiffener_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    return SHOW(limit, WB_PLAIN, "Greatest b/t of a flat", 0.56 * sqrt(E / F_y));
}
