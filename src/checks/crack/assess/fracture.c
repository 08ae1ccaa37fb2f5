#include "checks/crack/assess/fracture.h"

#include "codes/bs7910/reference_stress.h"

#include <float.h>

#define SEARCH_RATIO 1.02 /* between the factors that are tried before bisecting */
#define LEAST_FACTOR 1e-6
#define MOST_FACTOR 1e4
#define PRECISION 1e-12

double crack_reference_stress(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw)
{
    static double (*const forms[])(WbCalc *, const Bs7910Section *) = {
        [CRACK_SURFACE_FLAW] = bs7910_surface_reference,
        [CRACK_EMBEDDED_FLAW] = bs7910_embedded_reference,
        [CRACK_THROUGH_FLAW] = bs7910_through_reference,
        [CRACK_EDGE_FLAW] = bs7910_edge_reference,
        [CRACK_EXTENDED_FLAW] = bs7910_extended_reference,
    };
    const Bs7910Section section = {.membrane = fracture->primary.tension,
                                   .bending = fracture->primary.bending,
                                   .t = fracture->joint->plate.t,
                                   .width = fracture->joint->plate.width,
                                   .a = flaw.a,
                                   .c = flaw.c,
                                   .ligament = flaw.centre - flaw.a};
    return forms[flaw.kind](calc, &section);
}

double crack_collapse(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw)
{
    return bs7910_collapse(calc, &fracture->steel, crack_reference_stress(calc, fracture, flaw));
}

typedef struct {
    double kr, toughness_reserve;
} AtPoint;

static AtPoint assess_point(WbCalc *calc, const CrackFracture *fracture, const CrackFront *front,
                            CrackPoint point, double a, const CrackAssessment *found)
{
    CLAUSE(bs7910_diagram_clause);
    USE(a, WB_LENGTH);
    GIVEN(Y_m, WB_PLAIN, front->welded[point].tension);
    GIVEN(Y_b, WB_PLAIN, front->welded[point].bending);
    GIVEN(M_m, WB_PLAIN, front->plain[point].tension);
    GIVEN(Pm, WB_STRESS, fracture->primary.tension);
    GIVEN(Pb, WB_STRESS, fracture->primary.bending);
    GIVEN(Qm, WB_STRESS, found->residual);
    GIVEN(K_mat, WB_INTENSITY, fracture->toughness);
    GIVEN(f, WB_PLAIN, found->limit);
    const double K_p = Pb > 0 ? SHOW(K_p, WB_INTENSITY, "Primary K, by the geometry factors Y",
                                     (Y_m * Pm + Y_b * Pb) * sqrt(WB_PI * a))
                              : SHOW(K_p, WB_INTENSITY, "Primary K, by the geometry factor Y",
                                     Y_m * Pm * sqrt(WB_PI * a));
    LET(K_s, WB_INTENSITY, "Residual K, by the plain plate's factor M", M_m * Qm * sqrt(WB_PI * a));
    const double rho = bs7910_plasticity(calc, K_p, K_s, found->lr);
    AtPoint at = {.kr = bs7910_fracture_ratio(calc, K_p, K_s, K_mat, rho)};
    if (f > rho) {
        at.toughness_reserve = K_p + K_s > 0 ? K_mat * (f - rho) / (K_p + K_s) : HUGE_VAL;
    }
    return at;
}

CrackAssessment crack_assess(WbCalc *calc, const CrackFracture *fracture, CrackFlaw flaw)
{
    const Bs7910Steel *steel = &fracture->steel;
    const double reference = crack_reference_stress(calc, fracture, flaw);
    CrackAssessment found = {.kr = -HUGE_VAL, .toughness_reserve = HUGE_VAL};
    found.lr = bs7910_load_ratio(calc, steel, reference);
    bs7910_cut_off(calc, steel);
    found.limit = bs7910_diagram(calc, steel, found.lr);
    found.residual = isnan(fracture->residual)
                         ? bs7910_residual_stress(calc, steel, fracture->condition, reference)
                         : fracture->residual;
    CrackFront front = crack_front(NULL, fracture->joint, flaw);
    if (fracture->joint->kind == CRACK_BUTT_FIT) {
        front.plain[0] = crack_plain_factors(fracture->joint->plate, flaw, 1);
    }
    for (CrackPoint point = 0; point < front.points; point++) {
        const AtPoint at = assess_point(NULL, fracture, &front, point, flaw.a, &found);
        found.toughness_reserve = fmin(found.toughness_reserve, at.toughness_reserve);
        if (at.kr > found.kr || isnan(at.kr)) {
            found.kr = at.kr;
            found.worst = point;
        }
    }
    if (calc != NULL) {
        if (front.points > 1) {
            SAY("Kr is largest at %s", crack_point_name(flaw.kind, found.worst));
        }
        assess_point(calc, fracture, &front, found.worst, flaw.a, &found);
    }
    return found;
}

bool crack_holds(const CrackFracture *fracture, CrackFlaw flaw)
{
    if (isnan(fracture->toughness)) {
        return crack_collapse(NULL, fracture, flaw) <= 1;
    }
    const CrackAssessment found = crack_assess(NULL, fracture, flaw);
    return found.kr < found.limit && found.limit > 0;
}

/* The diagram never rises, so a ray from the origin crosses its edge once. That is no nearer than
 * Kr = 1 or the cut-off. */
double crack_fracture_utilisation(const CrackFracture *fracture, const CrackAssessment *found)
{
    const Bs7910Steel *steel = &fracture->steel;
    const bool holds = found->kr < found->limit && found->limit > 0;
    double outside = fmax(found->kr, found->lr / bs7910_cut_off(NULL, steel));
    if (!(outside > 0) || !isfinite(outside + found->kr)) {
        return outside + found->kr;
    }
    double inside = 2 * fmax(outside, found->lr);
    while (inside - outside > PRECISION * inside) {
        const double u = (inside + outside) / 2;
        const double limit = bs7910_diagram(NULL, steel, found->lr / u);
        *(found->kr / u < limit && limit > 0 ? &inside : &outside) = u;
    }
    return holds ? fmin(inside, 1) : fmax(inside, 1 + DBL_EPSILON);
}

typedef struct {
    const CrackFracture *fracture;
    CrackFlaw flaw;
    bool on_load; /* the factor is on the load, and not on the size */
    double least, most;
} Search;

static bool holds_at(const Search *search, double factor)
{
    if (!search->on_load) {
        return crack_holds(search->fracture, crack_resized(search->flaw, factor * search->flaw.a));
    }
    CrackFracture loaded = *search->fracture;
    loaded.primary.tension *= factor;
    loaded.primary.bending *= factor;
    return crack_holds(&loaded, search->flaw);
}

/* The edge can be crossed more than once, so the first crossing is found in small steps. */
static double reserve(const Search *search)
{
    const bool holds = holds_at(search, 1);
    double same = 1;
    double other = 1;
    while (holds_at(search, other) == holds) {
        if (holds ? other >= search->most : other <= search->least) {
            return holds || search->least > LEAST_FACTOR ? (double)NAN : 0;
        }
        same = other;
        other = holds ? fmin(same * SEARCH_RATIO, search->most)
                      : fmax(same / SEARCH_RATIO, search->least);
    }
    while (fabs(other - same) > PRECISION * same) {
        const double middle = (same + other) / 2;
        *(holds_at(search, middle) == holds ? &same : &other) = middle;
    }
    return same;
}

double crack_load_reserve(const CrackFracture *fracture, CrackFlaw flaw)
{
    return reserve(&(Search){.fracture = fracture,
                             .flaw = flaw,
                             .on_load = true,
                             .least = LEAST_FACTOR,
                             .most = MOST_FACTOR});
}

double crack_size_reserve(const CrackFracture *fracture, CrackFlaw flaw)
{
    const CrackJoint *joint = fracture->joint;
    return reserve(&(Search){.fracture = fracture,
                             .flaw = flaw,
                             .least = fmax(LEAST_FACTOR, crack_least_a(joint) / flaw.a),
                             .most = fmin(MOST_FACTOR, crack_most_a(joint, flaw) / flaw.a)});
}
