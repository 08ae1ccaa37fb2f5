#include "checks/beam/input/read.h"
#include "checks/beam/output/output.h"
#include "checks/beam/states/attachments.h"
#include "checks/beam/states/lateral.h"
#include "checks/list.h"
#include "codes/aisc360/amplifier.h"
#include "codes/aisc360/column.h"
#include "codes/aisc360/i_column.h"
#include "codes/aisc360/i_concentrated_force.h"
#include "codes/aisc360/i_lateral.h"
#include "codes/aisc360/slender_element.h"
#include "codes/aisc360/weld.h"
#include "codes/en1993_1_1/i_beam_column.h"
#include "codes/en1993_1_1/i_class.h"
#include "codes/en1993_1_1/i_resistance.h"
#include "codes/en1993_1_1/interaction_factor.h"
#include "codes/en1993_1_5/effective_width.h"
#include "codes/en1993_1_5/girder_patch.h"
#include "codes/en1993_1_5/girder_stiffener.h"
#include "codes/en1993_1_5/shear_reduction.h"
#include "codes/en1993_1_8/fillet.h"

/* A library steel whose fy is overridden still lends its fu, but is not held to it. */
static unsigned steel_used(const WbInput *input)
{
    const bool overridden =
        wb_given(input, "material") && wb_given(input, "fy") && !wb_given(input, "fu");
    const bool welds = checks_use_en1993(input) && beam_has_flange_welds(input) && !overridden;
    return WB_STEEL_FY | WB_STEEL_E | WB_STEEL_NU | (welds ? WB_STEEL_FU : 0U);
}

static bool needs_code(const WbInput *input)
{
    return !checks_use_code(input);
}

static double weight(const WbInput *input)
{
    BeamGirder girder = {0};
    WbError error;
    const double mass = beam_read_girder(input, &girder, &error) ? beam_mass(&girder) : (double)NAN;
    beam_girder_free(&girder);
    return mass;
}

static void *prepare(const WbInput *input, const WbJob *request, WbResult *result, WbError *error)
{
    BeamJob *job = wb_alloc(1, sizeof *job);
    job->request = request;
    job->problem.input = input;
    job->problem.result = result;
    if (!beam_read_problem(&job->problem, error)) {
        beam_job_free(job);
        return NULL;
    }
    beam_start_job(job);
    return job;
}

static size_t load_count(const void *job)
{
    return beam_load_count(job);
}

static bool evaluate(void *job, size_t load, WbFinding *findings, WbError *error)
{
    return beam_evaluate(job, load, findings, error);
}

static bool summarise(void *model, WbTally *tally, WbResult *result, WbError *error)
{
    BeamJob *job = model;
    if (!beam_conclude(job, tally, error)) {
        return false;
    }
    if (job->request->detail != WB_DETAIL_VERDICT) {
        beam_put_results(job, result);
        beam_put_tables(job, tally, result);
        beam_put_remarks(job, tally, result);
    }
    return true;
}

static void explain(void *job, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    beam_put_elevation(job, result);
    beam_put_section_drawing(job, result);
    beam_put_diagrams(job, tally, result);
    beam_put_shape(job, result);
    beam_put_research_plots(job, result);
    beam_put_interaction(job, tally, result);
    beam_put_steps(calc, job, tally);
}

static void release(void *job)
{
    beam_job_free(job);
}

static const WbClause *const clauses[] = {
    &en1993_material_factor_clause,
    &en1993_i_class_clause,
    &en1993_i_sum_clause,
    &en1993_i_bending_clause,
    &en1993_i_shear_clause,
    &en1993_i_bending_shear_clause,
    &en1993_i_column_clause,
    &en1993_buckling_curve_clause,
    &en1993_lateral_clauses[EN1993_GENERAL_CASE],
    &en1993_lateral_clauses[EN1993_ROLLED_CASE],
    &en1993_i_beam_column_clause,
    &en1993_general_method_clause,
    &en1993_i_in_plane_clause,
    &en1993_interaction_factor_clause,
    &en1993_i_uniform_moment_clause,
    &en1993_effective_i_clause,
    &en1993_effective_width_clause,
    &en1993_web_scope_clause,
    &en1993_web_shear_clause,
    &en1993_shear_reduction_clause,
    &en1993_web_flange_clause,
    &en1993_girder_patch_clause,
    &en1993_web_interaction_clause,
    &en1993_bending_patch_clause,
    &en1993_flange_induced_clause,
    &en1993_girder_outstand_clause,
    &en1993_girder_stiffener_clause,
    &en1993_girder_weld_clause,
    &en1993_girder_strut_clause,
    &en1993_least_throat_clause,
    &en1993_fillet_strength_clause,
    &aisc_available_clause,
    &aisc_i_slenderness_clause,
    &aisc_column_clause,
    &aisc_i_column_clause,
    &aisc_slender_element_clause,
    &aisc_i_gradient_clause,
    &aisc_i_flexure_clauses[0],
    &aisc_i_flexure_clauses[1],
    &aisc_i_flexure_clauses[2],
    &aisc_i_flexure_clauses[3],
    &aisc_i_elastic_cap_clause,
    &aisc_i_proportions_clause,
    &aisc_flange_weld_clause,
    &aisc_i_shear_clause,
    &aisc_i_tension_field_clause,
    &aisc_i_stiffener_clause,
    &aisc_combined_clause,
    &aisc_fillet_size_clause,
    &aisc_fillet_strength_clause,
    &aisc_web_force_clause,
    &aisc_sidesway_clause,
    &aisc_bearing_stiffener_clause,
    &aisc_spring_clause,
    &aisc_amplifier_clause,
    &aisc_guide_clause,
    &beam_weld_pressure_clause,
    &beam_elements_clause,
    &beam_equation_clause,
    &beam_fibres_clause,
    &beam_short_cut_clause,
    &beam_shrinkage_clause,
    &beam_rolled_pattern_clause,
    NULL,
};

static const WbSituation situations[] = {
    {"Plate girder", "beam-girder"},      {"Highway girder", "beam-highway"},
    {"Crane runway", "beam-crane"},       {"Haunched rafter", "beam-rafter"},
    {"Rolled monorail", "beam-monorail"}, {0},
};

const WbCheck wb_beam_check = {
    .name = "beam",
    .summary = "I beams and plate girders, from buckling to flange welds",
    .method =
        "Checks an I beam or a welded plate girder, uniform, stepped or tapered, to EN 1993-1-1 "
        "and "
        "1-5 or to AISC 360. It takes point, line and moving loads, end moments, axial force and "
        "self-weight, in cases and combinations. Each limit state is given at its worst place and "
        "combination. A library section counts as rolled, and plates as welded.\n\n"
        "In the plane of bending the analysis is elastic and first order. The ends are simply "
        "supported, m1 and m2 supply any fixity, and only a cantilever's root is clamped. Out of "
        "the plane, warping beam elements give the elastic critical moment, mcr, with loads at any "
        "height, braces that hold one flange, springs and a deck. The web does not distort.\n\n"
        "For a uniform girder without axial force, mcr_inelastic is the moment at which this very "
        "beam buckles. Welding leaves tension at the junctions and compression elsewhere, so the "
        "compression flange yields early and nearly all at once. This is the bifurcation of a "
        "straight beam whose plates do not buckle. It is no design resistance, and so never gives "
        "a pass. The paper's short cut, mcr_approx, can lie above it.\n\n"
        "Not covered: longitudinal stiffeners, openings, shear lag, composite action, sideways "
        "loads and torsion, fatigue, and the strength of braces, bearings and stiffeners' welds.",
    .reference = "Nethercot, Buckling of Welded Beams and Girders, IABSE Publications 34, 1974",
    .starter = "check = beam\nmaterial = S355\nh = 900\nb = 300\ntf = 20\ntw = 10\nspan = 8000\n"
               "udl = 60\nudl_height = top\nstiffener_spacing = supports\nstiffener_b = 120\n"
               "stiffener_t = 12\nweld_leg = 6\ncode = en1993\ndeflection_limit = 250\n"
               "residual = rectangular\n",
    .situations = situations,
    .rare_groups = "Residual stress,Constants",
    .fields = beam_fields,
    .tables = beam_tables,
    .states = beam_states,
    .clauses = clauses,
    .steel_used = steel_used,
    .needs_code = needs_code,
    .weight = weight,
    .stages = {.prepare = prepare,
               .load_count = load_count,
               .evaluate = evaluate,
               .summarise = summarise,
               .explain = explain,
               .release = release},
};
