#include "codes/aisc360/i_concentrated_force.h"
#include "codes/aisc360/column.h"

static const char transcribed[] = "agrees with a public transcription";

const WbClause aisc_web_force_clause = {
    .standard = &wb_aisc360,
    .number = "J10",
    .title = "Yielding, crippling and buckling of a web under a force",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with a public transcription; close loads as one, and forces within d/2 as "
                "a pair, are ours"};

const WbClause aisc_sidesway_clause = {
    .standard = &wb_aisc360,
    .number = "J10.4",
    .title = "Sidesway buckling of a web",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with a public transcription; the least flange sizes, and the worse of a "
                "flange that can rotate and one that cannot, are ours"};

const WbClause aisc_bearing_stiffener_clause = {&wb_aisc360, "J10.8", "Bearing stiffeners",
                                                WB_CONFIRMED, transcribed};

const WbClause aisc_flange_weld_clause = {&wb_aisc360, "F13.3", "Shear on the welds of a flange",
                                          WB_CONFIRMED, transcribed};

static double yielding(WbCalc *calc, AiscMethod method, const IShape *shape, double l_b, double e)
{
    static const char what[] = "Local yielding";
    CLAUSE(aisc_web_force_clause);
    USE(l_b, WB_LENGTH);
    USE(e, WB_LENGTH);
    GIVEN(d, WB_LENGTH, shape->h);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(k, WB_LENGTH, shape->compressed.t + shape->r);
    const double nominal = WHEN(e <= d) ? SHOW(R_n, WB_FORCE, what, F_y * t_w * (l_b + 2.5 * k))
                                        : SHOW(R_n, WB_FORCE, what, F_y * t_w * (l_b + 5 * k));
    return aisc_available(calc, method, (AiscFactors){1.00, 1.50}, nominal, WB_FORCE);
}

static double crippling(WbCalc *calc, AiscMethod method, const IShape *shape, double l_b, double e)
{
    static const char what[] = "The bearing's term";
    CLAUSE(aisc_web_force_clause);
    USE(l_b, WB_LENGTH);
    GIVEN(d, WB_LENGTH, shape->h);
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(t_f, WB_LENGTH, shape->compressed.t);
    const bool at_end = e < d / 2;
    GIVEN(c, WB_PLAIN, at_end ? 0.40 : 0.80);
    const double n = at_end && l_b > 0.2 * d ? SHOW(n, WB_PLAIN, what, 4 * l_b / d - 0.2)
                                             : SHOW(n, WB_PLAIN, what, 3 * l_b / d);
    LET(R_n, WB_FORCE, at_end ? "Crippling, within d/2 of an end" : "Crippling",
        c * square(t_w) * (1 + n * pow(t_w / t_f, 1.5)) * sqrt(E * F_y * t_f / t_w));
    return aisc_available(calc, method, (AiscFactors){0.75, 2.00}, R_n, WB_FORCE);
}

static double compression_buckling(WbCalc *calc, AiscMethod method, const IShape *shape, double e)
{
    CLAUSE(aisc_web_force_clause);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(E, WB_STRESS, shape->young);
    GIVEN(F_y, WB_STRESS, shape->fy);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    const bool at_end = e < shape->h / 2;
    GIVEN(c, WB_PLAIN, at_end ? 12 : 24);
    LET(R_n, WB_FORCE,
        at_end ? "Buckling between two forces, within d/2 of an end"
               : "Buckling between two forces",
        c * cube(t_w) * sqrt(E * F_y) / h);
    return aisc_available(calc, method, AISC_MEMBER_FACTORS, R_n, WB_FORCE);
}

double aisc_web_force_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double l_b,
                               double e, bool through)
{
    static const char what[] = "The least of these";
    CLAUSE(aisc_web_force_clause);
    GIVEN(R_1, WB_FORCE, yielding(calc, method, shape, l_b, e));
    GIVEN(R_2, WB_FORCE, crippling(calc, method, shape, l_b, e));
    if (!through) {
        return SHOW(R, WB_FORCE, what, fmin(R_1, R_2));
    }
    GIVEN(R_3, WB_FORCE, compression_buckling(calc, method, shape, e));
    return SHOW(R, WB_FORCE, what, fmin(R_1, fmin(R_2, R_3)));
}

double aisc_sidesway_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double L_b,
                              double M)
{
    static const char what[] = "Sidesway buckling";
    CLAUSE(aisc_sidesway_clause);
    USE(L_b, WB_SPAN);
    USE(M, WB_MEMBER_MOMENT);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(b_f, WB_LENGTH, fmin(shape->compressed.b, shape->stretched.b));
    GIVEN(t_f, WB_LENGTH, fmin(shape->compressed.t, shape->stretched.t));
    LET(v, WB_PLAIN, "Slenderness of the web over that of the flange", (h / t_w) / (L_b / b_f));
    if (WHEN(v > 2.3)) {
        SAY("The web does not sway");
        return HUGE_VAL;
    }
    GIVEN(alpha, WB_PLAIN, method == AISC_ASD ? 1.5 : 1);
    GIVEN(M_y, WB_MEMBER_MOMENT, shape->fy * i_least_modulus(shape));
    const double C_r = WHEN(alpha * M < M_y) ? SHOW(C_r, WB_STRESS, "Constant", mpa(6600000))
                                             : SHOW(C_r, WB_STRESS, "Constant", mpa(3300000));
    const double nominal =
        WHEN(v <= 1.7)
            ? SHOW(R_n, WB_FORCE, what, 0.4 * cube(v) * C_r * cube(t_w) * t_f / square(h))
            : SHOW(R_n, WB_FORCE, what, (1 + 0.4 * cube(v)) * C_r * cube(t_w) * t_f / square(h));
    return aisc_available(calc, method, (AiscFactors){0.85, 1.76}, nominal, WB_FORCE);
}

double aisc_stiffener_strip(WbCalc *calc, const IShape *shape, const double room[2])
{
    CLAUSE(aisc_bearing_stiffener_clause);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(s_1, WB_LENGTH, room[0]);
    GIVEN(s_2, WB_LENGTH, room[1]);
    if (s_1 == 0 || s_2 == 0) {
        return SHOW(w, WB_LENGTH, "Strip of web at an end", 12 * t_w);
    }
    return SHOW(w, WB_LENGTH, "Strip of web, stopping halfway to the next pair or end",
                fmin(12.5 * t_w, s_1) + fmin(12.5 * t_w, s_2));
}

double aisc_stiffener_strength(WbCalc *calc, AiscMethod method, const IShape *shape, double A,
                               double I)
{
    CLAUSE(aisc_bearing_stiffener_clause);
    USE(A, WB_AREA);
    USE(I, WB_INERTIA);
    GIVEN(h, WB_LENGTH, i_flat_depth(shape));
    GIVEN(E, WB_STRESS, shape->young);
    LET(lambda, WB_PLAIN, "Slenderness, L_c / r", 0.75 * h / sqrt(I / A));
    double F_n = shape->fy;
    if (WHEN(lambda > 25)) {
        LET(F_e, WB_STRESS, "Elastic buckling stress", square(WB_PI) * E / square(lambda));
        F_n = aisc_column_stress(calc, shape->fy, F_e);
    }
    USE(F_n, WB_STRESS);
    LET(P_n, WB_FORCE, "Nominal strength", F_n * A);
    return aisc_available(calc, method, AISC_MEMBER_FACTORS, P_n, WB_FORCE);
}

double aisc_flange_weld_flow(WbCalc *calc, const IShape *shape, double V)
{
    CLAUSE(aisc_flange_weld_clause);
    USE(V, WB_FORCE);
    GIVEN(I_x, WB_INERTIA, shape->iy);
    GIVEN(A_1, WB_AREA, i_flange_area(shape->compressed));
    GIVEN(A_2, WB_AREA, i_flange_area(shape->stretched));
    GIVEN(y_1, WB_LENGTH, shape->centroid - shape->compressed.t / 2);
    GIVEN(y_2, WB_LENGTH, shape->h - shape->centroid - shape->stretched.t / 2);
    LET(Q, WB_MODULUS, "First moment of a flange", fmax(A_1 * y_1, A_2 * y_2));
    return SHOW(q, WB_LINE_LOAD, "Shear flow", V * Q / I_x);
}
