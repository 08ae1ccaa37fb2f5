/* Shear and torsion leave a share k of the strength, and the axial force and moments need a share
 * that grows in proportion to them. The largest load factor is where the two meet. */
#include "codes/en1993_1_1/tube_interaction.h"

const WbClause en1993_tube_interaction_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2",
    .title = "Resistance of a tube's cross-section to combined forces",
    .standing = WB_RECALLED,
    .evidence = "6.2.7 to 6.2.9; taking the utilisation as one over the load factor is ours"};

const WbClause en1993_tube_torsion_clause = {
    .standard = &wb_en1993_1_1,
    .number = "6.2.8",
    .title = "Strength of a tube that shear and torsion leave",
    .standing = WB_OURS,
    .evidence = "rho is the standard's, here on the whole section; the factor for torsion is ours"};

static const double TOLERANCE = 1e-13;

typedef struct {
    const En1993Tube *tube;
    HollowRatios ratios;
    double needed; /* the k that `ratios` need */
} Interaction;

static bool is_elastic(const En1993Tube *tube)
{
    return tube->wall_class[ABOUT_Y] > 2;
}

static double web_share(WbCalc *calc, const Hollow *section, HollowAxis axis)
{
    CLAUSE(en1993_tube_interaction_clause);
    GIVEN(A, WB_AREA, section->area);
    GIVEN(t, WB_LENGTH, section->t);
    GIVEN(w, WB_LENGTH, section->depth[hollow_other(axis)]);
    return SHOW(a_w, WB_PLAIN, ABOUT(section, axis, "Share of the webs"),
                fmin(0.5, 1 - 2 * t * w / A));
}

/* Each clause is rearranged, so that it stays finite up to the squash load. */
static double plastic_rectangle(WbCalc *calc, const Interaction *of, double k)
{
    const Hollow *section = of->tube->basis.section;
    const bool biaxial = of->ratios.m[ABOUT_Y] != 0 && of->ratios.m[ABOUT_Z] != 0;
    CLAUSE(en1993_tube_interaction_clause);
    USE(k, WB_PLAIN);
    GIVEN(n, WB_PLAIN, of->ratios.n);
    double bent[HOLLOW_AXES] = {0};
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        if (of->ratios.m[axis] == 0) {
            continue;
        }
        GIVEN(m, WB_PLAIN, of->ratios.m[axis]);
        GIVEN(a_w, WB_PLAIN, web_share(calc, section, axis));
        if (!biaxial) {
            return SHOW(u, WB_PLAIN, "M over M_N,Rd of (6.39), rearranged; at most 1",
                        fmax(m, n + m * (1 - a_w / 2)) / k);
        }
        bent[axis] = SHOW(x, WB_PLAIN, ABOUT(section, axis, "(1 - n / k) M / M_N,Rd"),
                          m / k * fmax(1 - n / k, 1 - a_w / 2));
    }
    if (!biaxial) {
        return SHOW(u, WB_PLAIN, "Axial force alone, at most 1", n / k);
    }
    GIVEN(x_y, WB_PLAIN, bent[ABOUT_Y]);
    GIVEN(x_z, WB_PLAIN, bent[ABOUT_Z]);
    double q = NAN;
    if (WHEN(n / k <= 0.8)) {
        q = SHOW(q, WB_PLAIN, "Exponent", 1.66 / (1 - 1.13 * square(n / k)));
    } else {
        q = SHOW(q, WB_PLAIN, "Exponent", 6);
    }
    return SHOW(u, WB_PLAIN, "Biaxial bending (6.41), rearranged; at most 1",
                n / k + pow(pow(x_y, q) + pow(x_z, q), 1 / q));
}

/* At most 1 if the share k of the strength carries the axial force and the moments. */
static double normal_interaction(WbCalc *calc, const Interaction *of, double k)
{
    const bool round = of->tube->basis.section->round;
    if (!round && !is_elastic(of->tube)) {
        return plastic_rectangle(calc, of, k);
    }
    CLAUSE(en1993_tube_interaction_clause);
    USE(k, WB_PLAIN);
    GIVEN(n, WB_PLAIN, of->ratios.n);
    if (!round) {
        GIVEN(m_y, WB_PLAIN, of->ratios.m[ABOUT_Y]);
        GIVEN(m_z, WB_PLAIN, of->ratios.m[ABOUT_Z]);
        return SHOW(u, WB_PLAIN, "Linear interaction, at most 1", (n + m_y + m_z) / k);
    }
    GIVEN(m, WB_PLAIN, of->ratios.m[ABOUT_Y]);
    if (is_elastic(of->tube)) {
        return SHOW(u, WB_PLAIN, "Linear interaction, at most 1", (n + m) / k);
    }
    return SHOW(u, WB_PLAIN, "Plastic interaction, at most 1", m / k + pow(n / k, 1.7));
}

/* In 1/k, in which it is nearly a straight line. */
static double excess(double inverse, void *context)
{
    return normal_interaction(NULL, context, 1 / inverse) - 1;
}

/* It lies between the largest ratio and their sum. */
static double share_needed(Interaction *of)
{
    const HollowRatios *r = &of->ratios;
    const double largest = fmax(r->n, fmax(r->m[ABOUT_Y], r->m[ABOUT_Z]));
    const double sum = r->n + r->m[ABOUT_Y] + r->m[ABOUT_Z];
    if (is_elastic(of->tube) || !(sum > largest * (1 + TOLERANCE)) || !isfinite(1 / largest)) {
        return sum;
    }
    const WbInterval bracket = {1 / sum, 1 / largest};
    double inverse = NAN;
    if (wb_find_root((WbFunction){excess, of}, bracket, TOLERANCE / sum, &inverse)) {
        return 1 / inverse;
    }
    /* Rounding has put the root just beyond an end. */
    return excess(bracket.high, of) <= 0 ? largest : sum;
}

static double share_left(WbCalc *calc, const HollowRatios *ratios, double f)
{
    static const char what[] = "Share of the strength left for normal stress";
    CLAUSE(en1993_tube_torsion_clause);
    USE(f, WB_PLAIN);
    GIVEN(v, WB_PLAIN, ratios->v);
    GIVEN(tau, WB_PLAIN, ratios->tau);
    if (f * (v + tau) >= 1 && v > 0) {
        return 0;
    }
    double rho = 0;
    if (v > 0 && WHEN(2 * f * v > 1 - f * tau)) {
        rho = SHOW(rho, WB_PLAIN, "Reduction for shear", square(2 * f * v / (1 - f * tau) - 1));
    }
    USE(rho, WB_PLAIN);
    if (tau == 0) {
        return SHOW(k_v, WB_PLAIN, what, 1 - rho);
    }
    return SHOW(k_v, WB_PLAIN, what, (1 - rho) * sqrt(fmax(0, 1 - square(f * tau))));
}

static double shortfall(double factor, void *context)
{
    const Interaction *of = context;
    return factor * of->needed - share_left(NULL, &of->ratios, factor);
}

static double find_utilisation(Interaction *of)
{
    const double v = of->ratios.v;
    const double tau = of->ratios.tau;
    of->needed = share_needed(of);
    if (of->needed == 0) {
        return v + tau;
    }
    /* The answer while rho is 0, and otherwise a lower bound. */
    const double least = tau == 0 ? of->needed : hypot(of->needed, tau);
    if (2 * v <= least - tau) {
        return least;
    }
    const WbInterval bracket = {0, 1 / fmax(least, v + tau)};
    double factor = bracket.high;
    if (shortfall(factor, of) > 0 &&
        !wb_find_root((WbFunction){shortfall, of}, bracket, TOLERANCE * factor, &factor)) {
        return NAN;
    }
    return 1 / factor;
}

/* The sheet shows that the load factor that was found meets every condition. */
static void verify(WbCalc *calc, Interaction of, double utilisation)
{
    CLAUSE(en1993_tube_interaction_clause);
    FOUND(f, WB_PLAIN, "Largest load factor that meets what follows", 1 / utilisation);
    GIVEN(v, WB_PLAIN, of.ratios.v);
    GIVEN(tau, WB_PLAIN, of.ratios.tau);
    if (v + tau > 0) {
        (void)SHOW(u, WB_PLAIN, "Shear with torsion (6.28), at most 1", f * (v + tau));
    }
    if (of.needed > 0) {
        GIVEN(k_v, WB_PLAIN, share_left(calc, &of.ratios, f));
        if (k_v > 0) {
            LET(k, WB_PLAIN, "The same, for the forces as given", k_v / f);
            normal_interaction(calc, &of, k);
        }
    }
    (void)SHOW(U, WB_PLAIN, "Utilisation", 1 / f);
}

double en1993_tube_utilisation(WbCalc *calc, const En1993Tube *tube, const HollowForces *demand,
                               double P)
{
    const HollowForces resistance = en1993_tube_resistance(calc, tube, demand, P);
    Interaction interaction = {
        .tube = tube, .ratios = hollow_ratios(calc, tube->basis.section, demand, &resistance)};
    const double utilisation = find_utilisation(&interaction);
    if (calc != NULL && utilisation > 0) {
        verify(calc, interaction, utilisation);
    }
    return utilisation;
}
