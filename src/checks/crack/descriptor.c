#include "checks/crack/model/fields.h"
#include "checks/crack/model/model.h"
#include "checks/crack/stages.h"
#include "checks/list.h"
#include "codes/bs7910/growth.h"
#include "codes/bs7910/intensity.h"
#include "codes/bs7910/reference_stress.h"
#include "codes/en1993_1_9/details.h"
#include "solve/crack/ellipse.h"
#include "weldbench/library.h"

static const WbStateSpec states[CRACK_STATES + 1] = {
    [CRACK_GROWTH] = {"growth", "Fatigue growth of the flaw",
                      "With a0: the required life against the life of the flaw. It needs a "
                      "loading, and fails under a range above 1.5 fy."},
    [CRACK_FRACTURE] = {"fracture", "Fracture of the flaw as found",
                        "With a0: how far the flaw is along its ray to the edge of the failure "
                        "assessment diagram. It needs a toughness, stress_max and a steel; "
                        "without a toughness, plastic collapse is its estimate."},
    [CRACK_SN] = {"sn", "S-N life of the detail",
                  "With detail: Miner's sum over the required life, for a joint with no known "
                  "flaw. It needs a loading, and fails under a range above 1.5 fy."},
};

static const WbClause *const clauses[] = {
    &crack_surface_clause,
    &crack_embedded_clause,
    &crack_embedded_bending_clause,
    &bs7910_straight_clause,
    &bs7910_straight_bending_clause,
    &bs7910_mk_clause,
    &crack_fit_clause,
    &crack_toe_clause,
    &bs7910_misalignment_clause,
    &bs7910_law_clause,
    &bs7910_growth_clause,
    &bs7910_ctod_clause,
    &bs7910_charpy_clause,
    &bs7910_residual_clause,
    &bs7910_reference_clause,
    &bs7910_extended_reference_clause,
    &bs7910_diagram_clause,
    &bs7910_plateau_clause,
    &bs7910_plasticity_clause,
    &en1993_fatigue_details_clause,
    &en1993_fatigue_size_clause,
    &en1993_fatigue_curve_clause,
    &en1993_fatigue_damage_clause,
    &en1993_fatigue_range_clause,
    NULL,
};

static const WbSituation situations[] = {
    {"Flaw at the toe of a butt weld", "crack-toe"},
    {"Flaw at a stiffener, with its inspection interval", "crack-stiffener"},
    {"Embedded flaw, from Charpy values", "crack-embedded"},
    {"Strain gauge record", "crack-gauge"},
    {"S-N life of a detail", "crack-detail"},
    {0},
};

/* The plate's mass per length. */
static double weight(const WbInput *input)
{
    return WB_STEEL_DENSITY * wb_number(input, "t") * wb_number(input, "width");
}

const WbCheck wb_crack_check = {
    .name = "crack",
    .summary = "fracture and fatigue life of a flaw, or the S-N life of a detail",
    .method =
        "Assesses a surface, embedded, through, edge or extended flaw after BS 7910: is it safe "
        "now, how long does it last, and when must it be inspected?\n\n"
        "With a toughness, given or from a CTOD or Charpy tests, the flaw as found is placed on "
        "the Option 1 failure assessment diagram, with its reserves on load, size and toughness. "
        "No partial factor is applied.\n\n"
        "With a loading it is grown, by the Paris law or a law of BS 7910, to the size af, to "
        "fracture or to the edge of its solution's range; if asked, on through breakthrough. A "
        "flaw that rests below the threshold has no end of life. Loading is a constant range, a "
        "spectrum, or a history that is rainflow-counted by ASTM E1049. A block repeats without "
        "interaction, and the whole of each range counts, as it does under the residual stress of "
        "a weld.\n\n"
        "A weld raises the stress intensity of a surface or extended flaw. joint = butt, tee and "
        "cruciform find the stress at the toe by plane finite elements, and integrate it with "
        "weight functions. joint = bs7910 uses that standard's two-dimensional Mk. joint = "
        "butt-fit uses the paper's polynomials, which hold only for a 6 mm by 10 mm coupon in "
        "tension. Misalignment adds bending.\n\n"
        "With a detail, the S-N life by EN 1993-1-9 is checked too; that needs no flaw. Undercut, "
        "root cracks, the joining of neighbouring flaws and the time to start a crack are not "
        "modelled. The formulas of BS 7910 and EN 1993-1-9 come from public implementations or "
        "from memory, not from the standards themselves.",
    .reference = "Hernandez, Arzola and Araque, Fracture mechanics assessment of fatigue "
                 "semi-elliptical cracks in butt-welded joints",
    .starter = "check = crack\nmaterial = S355\nt = 20\nwidth = 200\na0 = 0.5\nc0 = 2.5\n"
               "joint = bs7910\nattachment = 25\nrange = 60\nrequired = 1e6\nlaw = air\n"
               "stress_max = 150\ntoughness = 100 MPa*m^0.5\n",
    .situations = situations,
    .rare_groups = "Misalignment,Residual stress,Inspection",
    .fields = crack_fields,
    .tables = crack_tables,
    .states = states,
    .clauses = clauses,
    .steel_used = crack_steel_used,
    .weight = weight,
    .stages = {.prepare = crack_prepare,
               .load_count = crack_load_count,
               .evaluate = crack_evaluate,
               .summarise = crack_summarise,
               .explain = crack_explain,
               .release = crack_release},
};
