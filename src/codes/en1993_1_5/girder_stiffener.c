#include "codes/en1993_1_5/girder_stiffener.h"
#include "codes/en1993_1_1/buckling_curve.h"

const WbClause en1993_girder_strut_clause = {
    .standard = &wb_en1993_1_5,
    .number = "9.4",
    .title = "A transverse stiffener as a strut",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; a buckling length of hw is ours"};

const WbClause en1993_girder_stiffener_clause = {.standard = &wb_en1993_1_5,
                                                 .number = "9.3.3",
                                                 .title = "Intermediate transverse stiffeners",
                                                 .standing = WB_CONFIRMED,
                                                 .evidence = "agrees with independent programs"};

const WbClause en1993_girder_outstand_clause = {
    .standard = &wb_en1993_1_5,
    .number = "9.2.1(8)",
    .title = "Torsional buckling of a transverse flat",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with independent programs; solved here for a flat's b/t"};

const WbClause en1993_girder_weld_clause = {.standard = &wb_en1993_1_5,
                                            .number = "9.3.5",
                                            .title = "Shear on the welds of a flange",
                                            .standing = WB_RECALLED};

double en1993_stiffener_strip(WbCalc *calc, const IShape *shape, double t, const double room[2])
{
    CLAUSE(en1993_girder_strut_clause);
    USE(t, WB_LENGTH);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(epsilon, WB_PLAIN, en1993_epsilon(NULL, shape->fy));
    GIVEN(s_1, WB_LENGTH, room[0]);
    GIVEN(s_2, WB_LENGTH, room[1]);
    return SHOW(w, WB_LENGTH, "Strip of web, stopping halfway to the next pair or end",
                t + fmin(15 * epsilon * t_w, s_1) + fmin(15 * epsilon * t_w, s_2));
}

double en1993_stiffener_resistance(WbCalc *calc, const IShape *shape, double A, double I,
                                   double gamma_M1)
{
    CLAUSE(en1993_girder_strut_clause);
    USE(A, WB_AREA);
    USE(I, WB_INERTIA);
    USE(gamma_M1, WB_PLAIN);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(fy, WB_STRESS, shape->fy);
    LET(lambda, WB_PLAIN, "Slenderness, on curve c", h_w / WB_PI * sqrt(A * fy / (E * I)));
    GIVEN(chi, WB_PLAIN,
          en1993_buckling_reduction(calc, lambda, en1993_imperfection(EN1993_CURVE_C)));
    return SHOW(N_b, WB_FORCE, "Resistance as a strut", chi * A * fy / gamma_M1);
}

double en1993_tension_field_force(WbCalc *calc, double V, double V_y, double lambda_w,
                                  double gamma_M1)
{
    CLAUSE(en1993_girder_stiffener_clause);
    USE(V, WB_FORCE);
    USE(V_y, WB_FORCE);
    USE(lambda_w, WB_PLAIN);
    USE(gamma_M1, WB_PLAIN);
    return SHOW(N_t, WB_FORCE, "Force from its tension field",
                fmax(0, V - V_y / (square(lambda_w) * gamma_M1)));
}

double en1993_stiffener_rigidity(WbCalc *calc, const IShape *shape, double a)
{
    static const char what[] = "Second moment that it needs";
    CLAUSE(en1993_girder_stiffener_clause);
    USE(a, WB_LENGTH);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    if (isinf(a)) {
        return SHOW(I_min, WB_INERTIA, what, 0.75 * h_w * cube(t_w));
    }
    return SHOW(I_min, WB_INERTIA, what,
                fmax(0.75 * h_w * cube(t_w), 1.5 * cube(h_w) * cube(t_w) / square(a)));
}

double en1993_stiffener_outstand(WbCalc *calc, const IShape *shape)
{
    CLAUSE(en1993_girder_outstand_clause);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(limit, WB_PLAIN, "Greatest b/t of a flat", sqrt(E / (5.3 * fy) - 0.25));
}

double en1993_flange_weld_flow(WbCalc *calc, const IShape *shape, double V, bool buckled,
                               double eta, double gamma_M1)
{
    CLAUSE(en1993_girder_weld_clause);
    USE(V, WB_FORCE);
    GIVEN(h_w, WB_LENGTH, i_web_depth(shape));
    if (!buckled) {
        return SHOW(q, WB_LINE_LOAD, "Shear flow", V / h_w);
    }
    USE(eta, WB_PLAIN);
    USE(gamma_M1, WB_PLAIN);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(fy, WB_STRESS, shape->fy);
    return SHOW(q, WB_LINE_LOAD, "Shear flow, as V is above the web's own V_bw",
                fmax(V / h_w, eta * t_w * fy / (sqrt(3) * gamma_M1)));
}
