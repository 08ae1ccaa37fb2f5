#include "checks/crack/assess/joint.h"

#include "codes/bs7910/intensity.h"
#include "solve/crack/ellipse.h"

CrackPoint crack_points(const CrackJoint *joint, CrackFlawKind kind)
{
    return joint->kind != CRACK_BUTT_FIT && crack_is_ellipse(kind) ? CRACK_POINTS : CRACK_END;
}

const char *crack_point_name(CrackFlawKind kind, CrackPoint point)
{
    if (kind == CRACK_SURFACE_FLAW) {
        return point == CRACK_DEEPEST ? "the deepest point" : "the surface";
    }
    if (kind == CRACK_EMBEDDED_FLAW) {
        return point == CRACK_DEEPEST ? "the point nearest the face" : "the ends of the length";
    }
    return "the tip";
}

CrackPair crack_plain_factors(CrackPlate plate, CrackFlaw flaw, double sin_phi)
{
    const CrackEllipse ellipse = crack_ellipse(NULL, plate, flaw);
    const double tension = crack_ellipse_tension(NULL, &ellipse, sin_phi);
    return (CrackPair){tension, crack_ellipse_bending(NULL, &ellipse, sin_phi, tension)};
}

static CrackPair straight_factors(WbCalc *calc, const CrackJoint *joint, CrackFlaw flaw)
{
    const CrackPlate plate = joint->plate;
    WbCalc *if_bent = joint->bending ? calc : NULL;
    if (flaw.kind == CRACK_EXTENDED_FLAW) {
        const double tension = bs7910_edge_tension(calc, flaw.a, plate.t);
        return (CrackPair){tension, bs7910_extended_bending(if_bent, flaw.a, plate.t)};
    }
    const double tension = flaw.kind == CRACK_EDGE_FLAW
                               ? bs7910_edge_tension(calc, flaw.a, plate.width)
                               : bs7910_through_tension(calc, flaw.a, plate.width);
    return (CrackPair){tension, bs7910_through_bending(if_bent, tension)};
}

/* A weight function needs the plate's solution in bending even where nothing bends. */
static CrackPair ellipse_factors(WbCalc *calc, const CrackJoint *joint, const CrackEllipse *ellipse,
                                 CrackPoint point)
{
    const double sin_phi = point == CRACK_DEEPEST ? 1 : 0;
    CrackPair factors = {.tension = crack_ellipse_tension(calc, ellipse, sin_phi)};
    if (joint->bending || crack_is_meshed(joint->kind)) {
        factors.bending =
            crack_ellipse_bending(joint->bending ? calc : NULL, ellipse, sin_phi, factors.tension);
    }
    return factors;
}

static CrackPair times_mk(WbCalc *calc, const CrackJoint *joint, double z, CrackPair plain)
{
    CLAUSE(bs7910_mk_clause);
    GIVEN(M_m, WB_PLAIN, plain.tension);
    GIVEN(M_b, WB_PLAIN, plain.bending);
    GIVEN(Mk_m, WB_PLAIN, bs7910_mk_tension(calc, z, joint->attachment, joint->plate.t));
    LET(Y_m, WB_PLAIN, "Geometry factor in tension", Mk_m * M_m);
    if (!joint->bending) {
        return (CrackPair){.tension = Y_m};
    }
    GIVEN(Mk_b, WB_PLAIN, bs7910_mk_bending(calc, z, joint->attachment, joint->plate.t));
    return (CrackPair){Y_m, SHOW(Y_b, WB_PLAIN, "Geometry factor in bending", Mk_b * M_b)};
}

static CrackPair weighed(WbCalc *calc, const CrackJoint *joint, double a, CrackPoint point,
                         CrackPair plain)
{
    CLAUSE(crack_toe_clause);
    const CrackPair found = crack_weigh(&joint->toe, a, point, plain);
    FOUND(Y_m, WB_PLAIN, "Geometry factor in tension, from the stress under the toe",
          found.tension);
    if (!joint->bending) {
        return (CrackPair){.tension = Y_m};
    }
    FOUND(Y_b, WB_PLAIN, "Geometry factor in bending, likewise", found.bending);
    return (CrackPair){Y_m, Y_b};
}

static CrackPair magnified(WbCalc *calc, const CrackJoint *joint, CrackFlaw flaw, CrackPoint point,
                           CrackPair plain)
{
    if (joint->kind == CRACK_PLAIN || !crack_is_at_toe(flaw.kind)) {
        SAY("No weld raises K, so each geometry factor Y is the plate's M");
        return plain;
    }
    if (joint->kind == CRACK_BS7910) {
        return times_mk(calc, joint, point == CRACK_DEEPEST ? flaw.a : BS7910_MK_SURFACE_DEPTH,
                        plain);
    }
    return weighed(calc, joint, flaw.a, point, plain);
}

CrackFront crack_front(WbCalc *calc, const CrackJoint *joint, CrackFlaw flaw)
{
    CrackFront front = {.points = crack_points(joint, flaw.kind)};
    if (joint->kind == CRACK_BUTT_FIT) {
        front.welded[0].tension = crack_fit_factor(calc, joint->fit, flaw.a, joint->plate.t);
        return front;
    }
    if (!crack_is_ellipse(flaw.kind)) {
        front.plain[0] = straight_factors(calc, joint, flaw);
        front.welded[0] = magnified(calc, joint, flaw, CRACK_DEEPEST, front.plain[0]);
        return front;
    }
    const CrackEllipse ellipse = crack_ellipse(calc, joint->plate, flaw);
    for (CrackPoint point = 0; point < CRACK_POINTS; point++) {
        if (calc != NULL) {
            wb_calc_begin(calc, NULL, "Geometry factors at %s", crack_point_name(flaw.kind, point));
        }
        front.plain[point] = ellipse_factors(calc, joint, &ellipse, point);
        front.welded[point] = magnified(calc, joint, flaw, point, front.plain[point]);
    }
    return front;
}

double crack_least_a(const CrackJoint *joint)
{
    return joint->kind == CRACK_BUTT_FIT ? CRACK_FIT_LEAST_DEPTH * joint->plate.t : 0;
}

double crack_most_a(const CrackJoint *joint, CrackFlaw flaw)
{
    const double deepest = joint->kind == CRACK_BUTT_FIT ? CRACK_FIT_MOST_DEPTH * joint->plate.t
                                                         : crack_deepest_valid(joint->plate, flaw);
    return fmin(deepest, crack_longest_valid(joint->plate, flaw) * flaw.a / flaw.c);
}
