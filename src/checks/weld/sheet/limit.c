/* Limit analysis and the instantaneous centre. A checker cannot repeat their searches by hand, but
 * can check what they found: that the welds' forces add up to the load, and the mechanism's work.
 */
#include "checks/weld/sheet/parts.h"

#include "codes/aisc360/weld.h"
#include "solve/weld/dissipation.h"

enum { MOST_WELDS_LISTED = 8 };

/* What a solver leaves of a component that should be 0. */
static const double slight = 1e-4;

static WeldVector plus(WeldVector sum, WeldVector more)
{
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        sum.at[i] += more.at[i];
    }
    return sum;
}

/* Lists the components that are not 0. `typical` is a force. */
static void say_carried(WbCalc *calc, const char *by, WeldVector carried, double typical,
                        double radius)
{
    WbText text = {0};
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        if (fabs(carried.at[i]) > slight * typical * (i < WELD_MX ? 1 : radius)) {
            wb_text_printf(&text, "%s%s = %s", text.length > 0 ? ", " : "", weld_component_name(i),
                           WB_Q(carried.at[i], i < WELD_MX ? WB_FORCE : WB_MOMENT));
        }
    }
    SAY("Carried by %s: %s", by, text.length > 0 ? wb_text_string(&text) : "nothing");
    wb_text_free(&text);
}

/* Every component gives the same multiple of the load; the one to show is the largest. */
static size_t largest_component(const WeldGroup *group, WeldVector load)
{
    size_t largest = 0;
    double most = 0;
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        const double size = fabs(load.at[i]) / (i < WELD_MX ? 1 : group->radius);
        if (size > most) {
            largest = i;
            most = size;
        }
    }
    return largest;
}

static void explain_centre_of(WbCalc *calc, const WeldGroup *group, WeldScaled motion)
{
    WeldPoint centre;
    if (weld_rotation_centre(group, motion, &centre)) {
        SAY("The centre of rotation in the plane is at (%s, %s)", WB_Q(centre.x, WB_LENGTH),
            WB_Q(centre.y, WB_LENGTH));
    }
}

static double explain_lower_bound(WbCalc *calc, const WeldSheet *sheet, const WeldProblem *problem,
                                  const WeldField *field, const WbClause *clause, bool full)
{
    const WeldGroup *group = &problem->body->group;
    const WeldProof proof = weld_prove(group, problem->criteria, field, &problem->load);
    const double typical = proof.factor * problem->load.size * group->area;
    WeldVector total = {{0}};
    for (size_t i = 0; i < group->count; i++) {
        const WeldVector carried =
            weld_resultant(group, &group->members[i].weld, &field->stresses[field->first[i]],
                           field->first[i + 1] - field->first[i]);
        if (full && group->count > 1 && group->count <= MOST_WELDS_LISTED) {
            say_carried(calc, weld_name(&sheet->model->joint.layout, i).text, carried, typical,
                        group->radius);
        }
        total = plus(total, carried);
    }
    say_carried(calc, "the whole stress field at collapse", total, typical, group->radius);
    const size_t largest = largest_component(group, problem->load.actual);
    const WbDimension dimension = largest < WELD_MX ? WB_FORCE : WB_MOMENT;
    CLAUSE(*clause);
    FOUND(u_max, WB_PLAIN,
          wb_label(sheet->result, "Use of the criterion in the worst of its %zu elements",
                   field->first[group->count]),
          proof.usage);
    GIVEN(R, dimension, total.at[largest]);
    GIVEN(E, dimension, problem->load.actual.at[largest]);
    return SHOW(k_lower, WB_PLAIN,
                wb_label(sheet->result, "Lower bound, from %s carried and applied",
                         weld_component_name(largest)),
                R / (u_max * E));
}

/* The load's work, with the welds moving 1 mm on average. */
static double explain_work(WbCalc *calc, const WeldProblem *problem, WeldScaled motion)
{
    const WeldGroup *group = &problem->body->group;
    const WeldVector load = weld_tidy_load(group, problem->load.actual);
    WeldVector moved = weld_unscale_motion(group, motion);
    for (size_t i = 0; i < WELD_FREEDOMS; i++) {
        moved.at[i] = weld_tidy(moved.at[i], i < WELD_MX ? 1 : 1 / group->radius);
    }
    GIVEN(F_x, WB_FORCE, load.at[WELD_FX]);
    GIVEN(F_y, WB_FORCE, load.at[WELD_FY]);
    GIVEN(F_z, WB_FORCE, load.at[WELD_FZ]);
    GIVEN(M_x, WB_MOMENT, load.at[WELD_MX]);
    GIVEN(M_y, WB_MOMENT, load.at[WELD_MY]);
    GIVEN(M_z, WB_MOMENT, load.at[WELD_MZ]);
    GIVEN(u_x, WB_LENGTH, moved.at[WELD_FX]);
    GIVEN(u_y, WB_LENGTH, moved.at[WELD_FY]);
    GIVEN(u_z, WB_LENGTH, moved.at[WELD_FZ]);
    GIVEN(r_x, WB_PLAIN, moved.at[WELD_MX]);
    GIVEN(r_y, WB_PLAIN, moved.at[WELD_MY]);
    GIVEN(r_z, WB_PLAIN, moved.at[WELD_MZ]);
    SAY("A mechanism moves the centroid by u = (%s, %s, %s), and turns the part by r = (%s, %s, "
        "%s) radians",
        WB_Q(u_x, WB_LENGTH), WB_Q(u_y, WB_LENGTH), WB_Q(u_z, WB_LENGTH), WB_N(r_x), WB_N(r_y),
        WB_N(r_z));
    explain_centre_of(calc, group, motion);
    if (problem->load.in_plane) {
        return SHOW(W, WB_ENERGY, "Work of the load", F_x * u_x + F_y * u_y + M_z * r_z);
    }
    return SHOW(W, WB_ENERGY, "Work of the load",
                F_x * u_x + F_y * u_y + F_z * u_z + M_x * r_x + M_y * r_y + M_z * r_z);
}

static void explain_upper_bound(WbCalc *calc, const WeldProblem *problem, const WeldLimit *limit,
                                const WbClause *clause)
{
    const WeldGroup *group = &problem->body->group;
    const WeldScaled motion = weld_times(1 / weld_norm(limit->mechanism), limit->mechanism);
    double total = 0;
    for (size_t i = 0; i < group->count; i++) {
        total += group->area *
                 weld_dissipation(&group->members[i], &problem->criteria[i], motion, WELD_EXACT);
    }
    GIVEN(W, WB_ENERGY, explain_work(calc, problem, motion));
    CLAUSE(*clause);
    FOUND(D, WB_ENERGY, "The most work that allowed stresses can do against it", total);
    SHOW(k_upper, WB_PLAIN, "Upper bound", D / W);
}

double weld_explain_limit(WbCalc *calc, const WeldSheet *sheet, const WeldProblem *problem,
                          const WbClause *clause, bool full)
{
    WeldLimit limit;
    WeldField field = {0};
    weld_limit(problem, &limit, &field);
    if (field.stresses != NULL) {
        explain_lower_bound(calc, sheet, problem, &field, clause, full);
        if (full) {
            explain_upper_bound(calc, problem, &limit, clause);
        } else {
            NOTE(k_upper, WB_PLAIN, "Upper bound, from a mechanism", limit.upper);
        }
    }
    weld_field_free(&field);
    return limit.lower;
}

static void explain_first_fracture(WbCalc *calc, const WeldMember *member, const WeldCentre *centre)
{
    const WeldSlip slip = weld_slip_at(member, centre->motion, centre->s);
    const double leg = weld_leg(&member->weld);
    FOUND(theta, WB_PLAIN, "The angle of its slip to its axis, in degrees",
          weld_tidy(slip.angle, 90));
    aisc_slip_stress(calc, theta, weld_tidy(fabs(slip.across), 1),
                     aisc_fracture_slip(calc, theta, leg), leg);
}

/* The forces of a slid group, in the axes of the real one. */
static WeldVector unfolded(const WeldFold *fold, WeldVector slid)
{
    const WeldPoint up = {.z = 1};
    return weld_vector(
        weld_toward(weld_stretched(slid.at[WELD_FX], fold->along), slid.at[WELD_FY], up),
        weld_stretched(slid.at[WELD_MZ], weld_cross(fold->along, up)));
}

void weld_explain_centre(WbCalc *calc, const WeldSheet *sheet, const WeldFactors *factors)
{
    const WeldMethods *methods = &sheet->model->methods;
    const WeldLayout *layout = &sheet->model->joint.layout;
    const WeldGroup *whole = &methods->body->group;
    const WeldCentre *centre = &factors->centre;
    const double typical = centre->factor * factors->load.size * whole->area;
    WeldLoad taken;
    const WeldGroup *group = weld_centre_problem(methods, &factors->load, &taken);
    if (group == whole) {
        explain_centre_of(calc, group, centre->motion);
    } else {
        SAY("The welds are slid onto their plane of symmetry, and turn in it (Manual Table 8-4)");
    }
    SAY("The first point to fracture is %s, on %s",
        weld_place_words(sheet, weld_frame(&layout->list.items[centre->weld], centre->s).at),
        weld_name(layout, centre->weld).text);
    explain_first_fracture(calc, &group->members[centre->weld], centre);
    WeldVector total = {{0}};
    for (size_t i = 0; i < group->count; i++) {
        WeldVector carried = weld_slipped_resultant(group, &methods->law, centre->motion, i);
        carried = group == whole ? carried : unfolded(&methods->fold, carried);
        if (group->count > 1 && group->count <= MOST_WELDS_LISTED) {
            say_carried(calc, weld_name(layout, i).text, carried, typical, whole->radius);
        }
        total = plus(total, carried);
    }
    say_carried(calc, "all the welds", total, typical, whole->radius);
    const size_t largest = largest_component(whole, factors->load.actual);
    const WbDimension dimension = largest < WELD_MX ? WB_FORCE : WB_MOMENT;
    CLAUSE(aisc_slip_clause);
    GIVEN(R, dimension, total.at[largest]);
    GIVEN(E, dimension, factors->load.actual.at[largest]);
    SHOW(k_ic, WB_PLAIN,
         wb_label(sheet->result, "Factor, from %s carried and applied",
                  weld_component_name(largest)),
         R / E);
}
