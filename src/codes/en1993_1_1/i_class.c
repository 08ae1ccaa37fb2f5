#include "codes/en1993_1_1/i_class.h"
#include "codes/en1993_1_1/buckling_curve.h"

const WbClause en1993_i_class_clause = {
    .standard = &wb_en1993_1_1,
    .number = "Table 5.2",
    .title = "Class of an I section",
    .standing = WB_CONFIRMED,
    .evidence = "agrees with a public copy of the table; that welds do not shorten c, and that a "
                "web beyond its class 3 limit is class 4 wherever the plastic axis lies, are ours"};

static int worse(int a, int b)
{
    return a > b ? a : b;
}

double en1993_outstand_width(WbCalc *calc, const IShape *shape, IFlange flange)
{
    CLAUSE(en1993_i_class_clause);
    GIVEN(b, WB_LENGTH, flange.b);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(r, WB_LENGTH, shape->r);
    return SHOW(c, WB_LENGTH, "Outstand of the flange", (b - t_w) / 2 - r);
}

static int flange_class(WbCalc *calc, const IShape *shape, IFlange flange, double epsilon)
{
    static const double limits[] = {9, 10, 14};
    CLAUSE(en1993_i_class_clause);
    USE(epsilon, WB_PLAIN);
    GIVEN(c, WB_LENGTH, en1993_outstand_width(calc, shape, flange));
    GIVEN(t, WB_LENGTH, flange.t);
    LET(ratio, WB_PLAIN, "Its slenderness, against 9, 10 and 14", c / t / epsilon);
    int class = 1;
    while (class < 4 && ratio > limits[class - 1]) {
        class ++;
    }
    return class;
}

/* alpha is the web's plastic fraction in compression, and psi its elastic stress ratio. With the
 * plastic axis near the compressed flange the first two limits grow without bound, but the web
 * must survive the elastic stresses on its way there. */
static int web_class(WbCalc *calc, const IShape *shape, double epsilon, double alpha, double psi)
{
    static const char *const whats[] = {"Limit of class 1", "Limit of class 2", "Limit of class 3"};
    CLAUSE(en1993_i_class_clause);
    USE(epsilon, WB_PLAIN);
    USE(alpha, WB_PLAIN);
    USE(psi, WB_PLAIN);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(t_w, WB_LENGTH, shape->tw);
    LET(ratio, WB_PLAIN, "Slenderness of the web's flat part", c / t_w);
    const double elastic =
        psi > -1 ? SHOW(limit, WB_PLAIN, whats[2], 42 * epsilon / (0.67 + 0.33 * psi))
                 : SHOW(limit, WB_PLAIN, whats[2], 62 * epsilon * (1 - psi) * sqrt(-psi));
    if (ratio > elastic) {
        return 4;
    }
    const double second = alpha > 0.5
                              ? SHOW(limit, WB_PLAIN, whats[1], 456 * epsilon / (13 * alpha - 1))
                              : SHOW(limit, WB_PLAIN, whats[1], 41.5 * epsilon / alpha);
    if (ratio > second) {
        return 3;
    }
    const double first = alpha > 0.5
                             ? SHOW(limit, WB_PLAIN, whats[0], 396 * epsilon / (13 * alpha - 1))
                             : SHOW(limit, WB_PLAIN, whats[0], 36 * epsilon / alpha);
    return ratio > first ? 2 : 1;
}

static double plastic_fraction(WbCalc *calc, const IShape *shape)
{
    if (shape->symmetric) {
        return 0.5;
    }
    CLAUSE(en1993_i_class_clause);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(z_w, WB_LENGTH, shape->compressed.t + shape->r);
    FOUND(z_p, WB_LENGTH, "Plastic axis, from the compressed face", shape->plastic_axis);
    return SHOW(alpha, WB_PLAIN, "The web's plastic share in compression, in bending",
                fmin(1, fmax(0, (z_p - z_w) / c)));
}

static double bending_stress_ratio(WbCalc *calc, const IShape *shape)
{
    if (shape->symmetric) {
        return -1;
    }
    CLAUSE(en1993_i_class_clause);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(z_w, WB_LENGTH, shape->compressed.t + shape->r);
    GIVEN(z_c, WB_LENGTH, shape->centroid);
    return z_c > z_w ? SHOW(psi, WB_PLAIN, "The web's elastic stress ratio", 1 - c / (z_c - z_w))
                     : -HUGE_VAL;
}

static int conclude(WbCalc *calc, int flange, int web)
{
    CLAUSE(en1993_i_class_clause);
    SAY("The flange is class %d and the web class %d: the section is class %d", flange, web,
        worse(flange, web));
    return worse(flange, web);
}

int en1993_bending_class(WbCalc *calc, const IShape *shape)
{
    const double epsilon = en1993_epsilon(calc, shape->fy);
    const int flange = flange_class(calc, shape, shape->compressed, epsilon);
    const double alpha = plastic_fraction(calc, shape);
    const double psi = bending_stress_ratio(calc, shape);
    return conclude(calc, flange, web_class(calc, shape, epsilon, alpha, psi));
}

int en1993_beam_column_class(WbCalc *calc, const IShape *shape, double N, double M)
{
    CLAUSE(en1993_i_class_clause);
    const double epsilon = en1993_epsilon(calc, shape->fy);
    int flange = flange_class(calc, shape, shape->compressed, epsilon);
    if (!shape->symmetric) {
        flange = worse(flange, flange_class(calc, shape, shape->stretched, epsilon));
    }
    USE(N, WB_FORCE);
    USE(M, WB_MEMBER_MOMENT);
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(I_y, WB_INERTIA, shape->iy);
    GIVEN(c, WB_LENGTH, i_flat_depth(shape));
    GIVEN(z, WB_LENGTH, shape->centroid - shape->compressed.t - shape->r);
    GIVEN(t_w, WB_LENGTH, shape->tw);
    GIVEN(fy, WB_STRESS, shape->fy);
    GIVEN(alpha_M, WB_PLAIN, plastic_fraction(calc, shape));
    LET(alpha, WB_PLAIN, "The web's plastic share in compression",
        fmin(1, alpha_M + N / (2 * c * t_w * fy)));
    LET(sigma_1, WB_STRESS, "Compression at one edge of the web", N / A + M * z / I_y);
    LET(sigma_2, WB_STRESS, "And at the other", N / A - M * (c - z) / I_y);
    const double psi =
        sigma_1 > 0 ? SHOW(psi, WB_PLAIN, "Their ratio", sigma_2 / sigma_1) : -HUGE_VAL;
    return conclude(calc, flange, web_class(calc, shape, epsilon, alpha, psi));
}
