#include "checks/common/design_fields.h"
#include "checks/list.h"
#include "checks/panel/judge/states.h"
#include "checks/panel/stages.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_1/plane_stress.h"
#include "codes/en1993_1_5/critical_stress.h"
#include "codes/en1993_1_5/effective_width.h"
#include "codes/en1993_1_5/shear_reduction.h"
#include "codes/en1993_1_5/stiffened_plate.h"
#include "codes/en1993_1_5/tripping.h"

static bool needs_code(const WbInput *input)
{
    PanelCase panel = {0};
    WbError error;
    const bool needs = !checks_use_en1993(input) && panel_read(input, &panel, &error) &&
                       panel_is_ever_compressed(&panel);
    panel_case_free(&panel);
    return needs;
}

static unsigned steel_used(const WbInput *input)
{
    (void)input;
    return WB_STEEL_FY | WB_STEEL_E | WB_STEEL_NU;
}

static double weight(const WbInput *input)
{
    PanelCase panel = {0};
    WbError error;
    const double mass = panel_read(input, &panel, &error) ? panel_mass(&panel) : nan("");
    panel_case_free(&panel);
    return mass;
}

static const WbClause *const clauses[] = {
    &en1993_material_factor_clause,
    &en1993_plane_stress_clause,
    &en1993_buckling_curve_clause,
    &en1993_effective_width_clause,
    &en1993_stiffened_plate_clause,
    &en1993_plate_like_clause,
    &en1993_column_like_clause,
    &en1993_plate_column_clause,
    &en1993_shear_reduction_clause,
    &en1993_torsion_ratio_clause,
    &en1993_tripping_clause,
    &en1993_reduced_stress_clause,
    &en1993_parts_clause,
    &en1993_orthotropic_clause,
    &en1993_foundation_clause,
    &en1993_stiffened_shear_clause,
    &en1993_transverse_curve_clause,
    &panel_strips_clause,
    &panel_series_clause,
    NULL,
};

static const WbSituation situations[] = {
    {"Stiffened web", "panel-stiffened-web"},
    {"Box girder deck", "panel-deck"},
    {"Hull plate", "panel-hull"},
    {"Any section of plates", "panel-web"},
    {0},
};

const WbCheck wb_panel_check = {
    .name = "panel",
    .summary = "buckling of a longitudinally stiffened panel",
    .method =
        "The panel is an assembly of flat plates between end diaphragms, under longitudinal "
        "stress, transverse stress and shear. Its critical factor is the lowest multiple of a load "
        "that buckles it, and nothing is meshed by hand. Under longitudinal stress alone each "
        "plate has an exact stiffness, and the Wittrick-Williams count shows that the lowest load "
        "is not missed. Otherwise polynomial strips and sine terms are added until the factor "
        "has settled to 0.5 %.\n\n"
        "Each welded plate balances its residual compression sigma_r with tension beside the "
        "welds. With plastic = yes the applied strain grows, bands that pass yield take "
        "Bijlaard's moduli, and sigma_cr is the mean stress. A slight hardening of the yielded "
        "membrane, which is ours, removes shear bands.\n\n"
        "The factor is that of a perfect panel and no design resistance: without a code, a panel "
        "in compression can fail but never pass. With code = en1993, a simply supported template "
        "panel is checked by the effective widths of EN 1993-1-5 in uniform compression, and "
        "otherwise by its reduced stress method, part by part. Open stiffeners must not trip, by "
        "an analysis of our own. Patch loads, lateral pressure, shear lag and the diaphragms "
        "themselves are not checked.",
    .reference = "Atienza and Pantaleon, Buckling on elastoplastic regime of longitudinally "
                 "rigidized metal panels",
    .starter = "check = panel\nmaterial = S355\nwidth = 2400 mm\nt = 12 mm\nlength = 2500 mm\n"
               "stiffeners = 3\nstiffener = flat\nhs = 150 mm\nts = 16 mm\nstress = 150 MPa\n"
               "code = en1993\n",
    .situations = situations,
    .rare_groups = "Welding,Buckling modes,Any other section",
    .fields = panel_fields,
    .tables = panel_tables,
    .states = panel_states,
    .clauses = clauses,
    .steel_used = steel_used,
    .needs_code = needs_code,
    .weight = weight,
    .stages = {.prepare = panel_prepare,
               .load_count = panel_load_count,
               .evaluate = panel_evaluate,
               .parallel = true,
               .summarise = panel_summarise,
               .explain = panel_explain,
               .release = panel_release},
};
