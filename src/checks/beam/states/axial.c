#include "checks/beam/states/axial.h"
#include "checks/beam/states/lateral.h"
#include "checks/beam/states/section.h"
#include "codes/aisc360/amplifier.h"
#include "codes/aisc360/column.h"
#include "codes/aisc360/i_column.h"
#include "codes/aisc360/i_lateral.h"
#include "codes/en1993_1_1/i_beam_column.h"
#include "codes/en1993_1_1/interaction_factor.h"

bool beam_find_columns(BeamTrial *trial, WbError *error)
{
    const BeamProblem *problem = trial->set.problem;
    if (trial->has_columns || trial->set.diagram.axial >= 0) {
        return true;
    }
    if (!beam_column_loads(&problem->member, 0, &trial->columns, error)) {
        return false;
    }
    trial->design_columns = trial->columns;
    if (problem->rules.code == CODE_AISC && beam_has_springs(&problem->member) &&
        !beam_column_loads(&problem->member, 1 - AISC_SPRING_SHARE, &trial->design_columns,
                           error)) {
        return false;
    }
    trial->columns.in_plane /= square(problem->rules.k_y);
    trial->design_columns.in_plane = trial->columns.in_plane;
    trial->has_columns = true;
    return true;
}

static double load_in_plane(WbCalc *calc, const BeamTrial *trial)
{
    CLAUSE(beam_elements_clause);
    FOUND(N_cr_y, WB_FORCE,
          trial->set.problem->rules.k_y == 1 ? "Buckling load in the plane"
                                             : "Buckling load in the plane, over k_y^2",
          trial->design_columns.in_plane);
    return N_cr_y;
}

static double load_out_of_plane(WbCalc *calc, const BeamTrial *trial)
{
    const BeamColumnLoads *loads = &trial->design_columns;
    CLAUSE(beam_elements_clause);
    FOUND(N_cr_op, WB_FORCE, "Least buckling load out of the plane, by sway or twist",
          fmin(loads->sideways, loads->twisting));
    return N_cr_op;
}

static En1993ColumnCurves curves_of(const BeamSet *set)
{
    return en1993_i_column_curves(set->problem->rules.rolled, set->grid->depth_ratio,
                                  set->grid->thickest_flange);
}

/* Buckling in the plane, and out of it. */
typedef struct {
    En1993Strut y, z;
} Struts;

static Struts struts_of(WbCalc *calc, const BeamTrial *trial, double area, bool out_of_plane)
{
    const BeamSet *set = &trial->set;
    const En1993ColumnCurves curves = curves_of(set);
    const double gamma = set->problem->rules.gamma_m1;
    FOUND(N, WB_FORCE, "Compression", -set->diagram.axial);
    GIVEN(A, WB_AREA, area);
    GIVEN(fy, WB_STRESS, set->problem->member.steel.fy);
    LET(N_Rk, WB_FORCE, "Squash load", A * fy);
    Struts struts;
    struts.y = en1993_i_strut(calc, curves.y, N, N_Rk, load_in_plane(calc, trial), gamma);
    WbCalc *shown = out_of_plane ? calc : NULL;
    struts.z = en1993_i_strut(shown, curves.z, N, N_Rk, load_out_of_plane(shown, trial), gamma);
    return struts;
}

static double least_area(const BeamSet *set)
{
    double least = HUGE_VAL;
    for (size_t i = 0; i < set->count; i++) {
        if (set->stations[i].cut->compressed.area < least) {
            least = fmin(least, beam_capacity(NULL, set, &set->stations[i]).area);
        }
    }
    return least;
}

static double uniform_moment_factor(WbCalc *calc, const BeamSet *set)
{
    const BeamMember *member = &set->problem->member;
    const double span = member->girder.span;
    if (!set->bends || !beam_is_simple_span(member) || isnan(beam_uniform_load(&set->diagram))) {
        CLAUSE(en1993_i_uniform_moment_clause);
        return SHOW(C_m, WB_PLAIN, "Equivalent uniform moment factor, for this loading", 1);
    }
    return en1993_i_uniform_moment_factor(calc, set->loading.m1,
                                          beam_moment_at(&set->diagram, span / 2), set->loading.m2);
}

/* Annex B, in the class where the moment is greatest. */
static double annex_b(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const BeamSet *set = &trial->set;
    const BeamMember *member = &set->problem->member;
    const BeamCapacity capacity = beam_capacity(NULL, set, station);
    const bool plastic = capacity.class <= 2;
    SAY("The section is class %d, as under bending", capacity.class);
    const Struts struts = struts_of(calc, trial, capacity.area, true);
    if (!set->bends) {
        return en1993_i_beam_column(calc, struts.y.n, 1, struts.z.n, 1, 0);
    }
    GIVEN(W_y, WB_MODULUS, capacity.modulus);
    GIVEN(fy, WB_STRESS, member->steel.fy);
    GIVEN(gamma_M1, WB_PLAIN, set->problem->rules.gamma_m1);
    FOUND(M, WB_MEMBER_MOMENT, "Largest moment", capacity.moment);
    LET(M_Rk, WB_MEMBER_MOMENT, "Resistance of the section", W_y * fy);
    const En1993LateralCurve curve = beam_lateral_curve(set);
    const double critical = beam_critical_moment(calc, trial, M, trial->moment_factor);
    const double lambda = en1993_lateral_slenderness(calc, curve, M_Rk, critical);
    GIVEN(chi_LT, WB_PLAIN, en1993_lateral_reduction(calc, curve, lambda));
    LET(m, WB_PLAIN, "Share of the resistance to lateral buckling", M * gamma_M1 / (chi_LT * M_Rk));
    GIVEN(C_m, WB_PLAIN, uniform_moment_factor(calc, set));
    const double C_my = set->problem->rules.k_y > 1
                            ? SHOW(C_my, WB_PLAIN, "In a mode that sways", fmax(C_m, 0.9))
                            : C_m;
    const double k_yy = en1993_interaction_factor(calc, plastic, C_my, struts.y.lambda, struts.y.n);
    const bool braced = member->count > 2 || member->decked;
    const double k_zy = en1993_i_lateral_factor(calc, plastic, braced ? 1 : C_m, struts.z);
    return en1993_i_beam_column(calc, struts.y.n, k_yy, struts.z.n, k_zy, m);
}

static double in_plane_sum(WbCalc *calc, const BeamSet *set, En1993Strut strut,
                           const BeamStation *station)
{
    const double fy = set->problem->member.steel.fy;
    const BeamCapacity capacity = beam_capacity(NULL, set, station);
    SAY("This section is class %d", capacity.class);
    FOUND(N_Rk, WB_FORCE, "Its squash load", capacity.area * fy);
    FOUND(M_Rk, WB_MEMBER_MOMENT, "Its resistance to bending", capacity.modulus * fy);
    FOUND(M, WB_MEMBER_MOMENT, "Its moment", capacity.moment);
    return en1993_i_in_plane_sum(calc, strut, -set->diagram.axial, N_Rk, M, M_Rk);
}

static double general_method(WbCalc *calc, const BeamTrial *trial, const BeamStation *station,
                             double area)
{
    const BeamSet *set = &trial->set;
    SAY("Buckling in the plane takes the least squash load along the girder");
    const En1993Strut strut = struts_of(calc, trial, area, false).y;
    GIVEN(u_y, WB_PLAIN, in_plane_sum(calc, set, strut, station));
    LET(alpha_ult, WB_PLAIN, "Factor on the loads at that failure", 1 / u_y);
    CLAUSE(beam_elements_clause);
    FOUND(alpha_cr, WB_PLAIN, "Factor on the loads at elastic buckling", trial->load_factor);
    return en1993_general_method(calc, beam_lateral_curve(set), curves_of(set).z, alpha_ult,
                                 alpha_cr, set->problem->rules.gamma_m1);
}

static WbFinding check_to_en1993(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamGirder *girder = &set->problem->member.girder;
    const bool regular = beam_is_uniform(girder) && beam_symmetric(&girder->runs[0].section);
    const double area = least_area(set);
    const Struts struts = struts_of(NULL, trial, area, true);
    trial->column_resistance = -set->diagram.axial / fmax(struts.y.n, struts.z.n);
    const BeamStation *worst = set->stations;
    double greatest = -1;
    for (const BeamStation *station = worst; station < set->stations + set->count; station++) {
        const double value =
            regular ? fabs(station->moment) : in_plane_sum(NULL, set, struts.y, station);
        if (beam_is_worse(value, greatest)) {
            greatest = value;
            worst = station;
        }
    }
    beam_begin_state(calc, trial, BEAM_AXIAL, worst);
    const double utilisation =
        regular ? annex_b(calc, trial, worst) : general_method(calc, trial, worst, area);
    return beam_finding(regular ? &en1993_i_beam_column_clause : &en1993_general_method_clause,
                        beam_sum(utilisation), WB_PLAIN, worst->x);
}

/* Pn of one section. */
static double nominal_force(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    const IShape *shape = &beam_sense_at(station)->shape;
    GIVEN(A, WB_AREA, shape->area);
    GIVEN(F_y, WB_STRESS, shape->fy);
    if (trial->set.diagram.axial > 0) {
        return SHOW(P_n, WB_FORCE, "Yielding in tension", F_y * A);
    }
    GIVEN(N_cr_y, WB_FORCE, load_in_plane(calc, trial));
    GIVEN(N_cr_op, WB_FORCE, load_out_of_plane(calc, trial));
    LET(F_e, WB_STRESS, "Elastic buckling stress", fmin(N_cr_y, N_cr_op) / A);
    GIVEN(F_n, WB_STRESS, aisc_column_stress(calc, F_y, F_e));
    GIVEN(A_e, WB_AREA, aisc_i_effective_area(calc, shape, F_n));
    return SHOW(P_n, WB_FORCE, "Nominal strength, at the weakest section", F_n * A_e);
}

static double aisc_amplification(WbCalc *calc, const BeamTrial *trial)
{
    static const double NEAREST_TO_BUCKLING = 0.99;
    const BeamSet *set = &trial->set;
    const BeamMember *member = &set->problem->member;
    if (set->diagram.axial > 0) {
        return 1;
    }
    double C_m = 1;
    if (set->bends && beam_is_uniform(&member->girder) && beam_is_simple_span(member) &&
        beam_uniform_load(&set->diagram) == 0) {
        CLAUSE(aisc_amplifier_clause);
        const bool left_leads = fabs(set->loading.m1) >= fabs(set->loading.m2);
        GIVEN(M_1, WB_MEMBER_MOMENT, left_leads ? set->loading.m2 : set->loading.m1);
        GIVEN(M_2, WB_MEMBER_MOMENT, left_leads ? set->loading.m1 : set->loading.m2);
        C_m = SHOW(C_m, WB_PLAIN, "For end moments alone, sagging positive", 0.6 + 0.4 * M_1 / M_2);
    }
    return aisc_amplifier(calc, set->problem->rules.method, C_m, -set->diagram.axial,
                          trial->design_columns.in_plane, NEAREST_TO_BUCKLING);
}

/* The axial force's own moment about the centroid, over the strength in the weaker sense. */
static double eccentric_share(const BeamSet *set)
{
    double greatest = 0;
    for (const BeamStation *station = set->stations;
         station < set->stations + set->count && !beam_is_uniform(&set->problem->member.girder);
         station++) {
        const BeamSense *senses = station->cut->senses;
        greatest =
            fmax(greatest, fabs(station->moment - station->bending) /
                               fmin(senses[BEAM_TOP].resistance, senses[BEAM_BOTTOM].resistance));
    }
    return greatest;
}

static const BeamStation *weakest_station(const BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamStation *found = set->stations;
    double least = nominal_force(NULL, trial, found);
    for (const BeamStation *station = found + 1; station < set->stations + set->count; station++) {
        const double force =
            station->cut == station[-1].cut ? least : nominal_force(NULL, trial, station);
        if (force < least) {
            least = force;
            found = station;
        }
    }
    return found;
}

static WbFinding check_to_aisc(WbCalc *calc, BeamTrial *trial)
{
    const BeamSet *set = &trial->set;
    const BeamStation *weakest = weakest_station(trial);
    beam_begin_state(calc, trial, BEAM_AXIAL, set->bends ? NULL : weakest);
    FOUND(P, WB_FORCE, set->diagram.axial < 0 ? "Compression" : "Tension",
          fabs(set->diagram.axial));
    GIVEN(P_c, WB_FORCE,
          aisc_available(calc, set->problem->rules.method, AISC_MEMBER_FACTORS,
                         nominal_force(calc, trial, weakest), WB_FORCE));
    LET(p, WB_PLAIN, "Share of the axial strength", P / P_c);
    trial->column_resistance = set->diagram.axial < 0 ? P_c : (double)NAN;
    FOUND(u_LT, WB_PLAIN, "Utilisation in lateral buckling, under these loads",
          set->bends ? trial->lateral.utilisation : 0);
    FOUND(u_N, WB_PLAIN, "Share of the flexural strength that the axial force's offset takes",
          eccentric_share(set));
    GIVEN(B_1, WB_PLAIN, aisc_amplification(calc, trial));
    LET(m, WB_PLAIN, "Share of the flexural strength", B_1 * (u_LT + u_N));
    return beam_finding(&aisc_combined_clause, beam_sum(beam_aisc_sum(calc, p, m)), WB_PLAIN,
                        set->bends ? trial->lateral.x : weakest->x);
}

static BeamRatio plastic_sum_at(WbCalc *calc, const BeamTrial *trial, const BeamStation *station)
{
    GIVEN(N, WB_FORCE, fabs(trial->set.diagram.axial));
    GIVEN(M, WB_MEMBER_MOMENT, fabs(station->moment));
    GIVEN(A, WB_AREA, station->cut->section.area);
    GIVEN(W_pl, WB_MODULUS, station->cut->section.w_plastic);
    GIVEN(fy, WB_STRESS, trial->set.problem->member.steel.fy);
    return beam_sum(isnan(fy) ? 0
                              : SHOW(u_p, WB_PLAIN, "Share of the plastic strength",
                                     N / (A * fy) + M / (W_pl * fy)));
}

static WbFinding check_to_theory(WbCalc *calc, const BeamTrial *trial)
{
    BeamRatio plastic;
    const BeamStation *station = beam_worst_station(trial, BEAM_STATES, plastic_sum_at, &plastic);
    beam_begin_state(calc, trial, BEAM_AXIAL, station);
    GIVEN(u_p, WB_PLAIN, plastic_sum_at(calc, trial, station).utilisation);
    double u_y = 0;
    if (trial->set.diagram.axial < 0) {
        GIVEN(N, WB_FORCE, -trial->set.diagram.axial);
        GIVEN(N_cr_y, WB_FORCE, load_in_plane(calc, trial));
        u_y = SHOW(u_y, WB_PLAIN, "The compression's share of it", N / N_cr_y);
    }
    USE(u_y, WB_PLAIN);
    FOUND(alpha_cr, WB_PLAIN, "Factor on the loads at elastic buckling", trial->load_factor);
    LET(u, WB_PLAIN, "Utilisation", fmax(1 / alpha_cr, fmax(u_y, u_p)));
    return wb_in_theory(beam_finding(&beam_elements_clause, beam_sum(u), WB_PLAIN, station->x));
}

WbFinding beam_check_axial(WbCalc *calc, BeamTrial *trial)
{
    const double axial = trial->set.diagram.axial;
    const DesignCode code = trial->set.problem->rules.code;
    trial->column_resistance = NAN;
    if (axial == 0 || (axial > 0 && code == CODE_EN1993)) {
        return wb_left_out();
    }
    if (code == CODE_NONE) {
        return check_to_theory(calc, trial);
    }
    return code == CODE_AISC ? check_to_aisc(calc, trial) : check_to_en1993(calc, trial);
}
