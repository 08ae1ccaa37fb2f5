#include "checks/list.h"
#include "checks/tube/loads.h"
#include "checks/tube/model.h"
#include "checks/tube/run.h"
#include "codes/aisc360/amplifier.h"
#include "codes/aisc360/column.h"
#include "codes/aisc360/rectangular_hss.h"
#include "codes/aisc360/round_hss.h"
#include "codes/aisc360/slender_element.h"
#include "codes/en1993_1_1/buckling_curve.h"
#include "codes/en1993_1_1/interaction_factor.h"
#include "codes/en1993_1_1/tube_interaction.h"
#include "codes/en1993_1_1/tube_member.h"
#include "codes/en1993_1_5/effective_width.h"
#include "solve/tube/critical.h"

static bool has_no_section(const WbInput *input)
{
    return !wb_given(input, "section");
}

static bool finish_matters(const WbInput *input)
{
    return checks_use_en1993(input) ||
           (tube_is_rectangle(input) && tube_corner_rule(input) != CORNERS_AISC);
}

static bool is_export(const WbInput *input)
{
    return wb_rows(input, "loads")->signs_unknown;
}

static bool is_compressed(const WbInput *input)
{
    const TubeLoads loads = tube_loads(input, false);
    return tube_has_compression(&loads);
}

static unsigned steel_used(const WbInput *input)
{
    if (tube_is_rectangle(input)) {
        return WB_STEEL_FY | WB_STEEL_E | (checks_use_aisc(input) ? 0 : WB_STEEL_NU);
    }
    return checks_use_code(input) || is_compressed(input) ? WB_STEEL_FY | WB_STEEL_E : WB_STEEL_FY;
}

/* Euler's load proves nothing safe. */
static bool needs_code(const WbInput *input)
{
    const char *excluded = wb_value(input, "exclude")->text;
    return !checks_use_code(input) &&
           (wb_given(input, "buckling_length") || wb_given(input, "k")) &&
           (excluded == NULL || !wb_contains(excluded, "buckling")) && is_compressed(input);
}

static const WbChoice codes[] = {
    {.name = "none", .help = "first yield, and Euler's load"},
    {.name = "en1993", .help = "EN 1993-1-1 6.2 and 6.3"},
    {.name = "aisc", .help = "AISC 360 chapters E to H"},
    {0},
};

static const WbChoice finishes[] = {
    {.name = "cold", .help = "cold-formed, EN 10219: buckling curve c"},
    {.name = "hot", .help = "hot-finished, EN 10210: tighter corners, and curve a"},
    {0},
};

static const WbChoice signs[] = {
    [TUBE_NEGATIVE] = {.name = "negative", .help = "the default for SAP2000 and ETABS"},
    [TUBE_POSITIVE] = {.name = "positive", .help = "as Robot has it"},
    [TUBE_ANY_SIGN] = {.name = "any", .help = "every axial force; the default for the others"},
    {0},
};

/* clang-format off */
#define SIDE_FIELD(name, about, ...) \
    {.key = (name), .group = "Section", .help = (about), .dimension = WB_LENGTH, \
     .min = WB_AT_LEAST(0.1), .max = WB_AT_MOST(1e5), .usual_from = 15, .usual_to = 5000, \
     .applies = {has_no_section, "without section"}, \
     .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 8, 10, 3000}, __VA_ARGS__}
#define LENGTH_FIELD(name, in_group, noun, about, ...) \
    {.key = (name), .group = (in_group), .label = (noun), .help = (about), .dimension = WB_SPAN, \
     .min = WB_ABOVE(0), .usual_from = 200, .usual_to = 1e5, __VA_ARGS__}
#define LONGEST {WB_SIZE_LARGEST, 50, 25.4, 50, 1e5}
#define FORCE_COLUMN(name, what, kind) \
    {.key = (name), .help = (what), .dimension = (kind), .fallback = "0"}
/* clang-format on */

static const WbField fields[] = {
    {.key = "section",
     .group = "Section",
     .label = "section",
     .help = "from the library, or any such as CHS100x6, RHS200x100x6 or SHS100x5",
     .kind = WB_FIELD_SECTION,
     .shapes = WB_SHAPE_TUBE | WB_SHAPE_RECTANGLE,
     .excludes = "d h b t",
     .sizing = {.goal = WB_SIZE_SMALLEST}},
    SIDE_FIELD("d", "outside diameter of a round tube", .excludes = "h b"),
    SIDE_FIELD("h", "longer side of a rectangle, along z", .label = "depth, along z"),
    SIDE_FIELD("b", "shorter side of a rectangle, along y", .label = "width, along y"),
    {.key = "t",
     .group = "Section",
     .help = "wall thickness",
     .dimension = WB_LENGTH,
     .min = WB_AT_LEAST(0.01),
     .applies = {has_no_section, "without section"},
     .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 1, 200}},
    {.key = "finish",
     .group = "Section",
     .label = "finish",
     .help = "sets a rectangle's corners, and the buckling curve of EN 1993",
     .kind = WB_FIELD_CHOICE,
     .choices = finishes,
     .fallback = "cold",
     .applies = {finish_matters, "with code = en1993, or a rectangle that is not an HSS"}},
    LENGTH_FIELD("length", "Member", "length of the member",
                 "between its ends or supports; with k it settles buckling", .sizing = LONGEST),
    {.key = "k",
     .group = "Member",
     .label = "effective length factor",
     .help = "buckling length over length: 1 with pinned ends, 2 or more for a post",
     .min = WB_ABOVE(0),
     .max = WB_AT_MOST(100),
     .excludes = "buckling_length"},
    LENGTH_FIELD("buckling_length", "Member", "buckling length",
                 "the effective length, in place of k", .sizing = LONGEST),
    {.key = "cm",
     .group = "Member",
     .label = "equivalent moment factor",
     .help = "equivalent uniform moment factor, for both axes; below 1 only without sway",
     .min = WB_AT_LEAST(0.4),
     .max = WB_AT_MOST(1),
     .fallback = "1.0",
     .applies = WITH_A_CODE},
    {.key = "k_z",
     .group = "Minor axis",
     .label = "effective length factor about z",
     .help = "k for buckling about z, where that differs",
     .min = WB_ABOVE(0),
     .max = WB_AT_MOST(100),
     .excludes = "buckling_length_z"},
    LENGTH_FIELD("buckling_length_z", "Minor axis", "buckling length about z",
                 "the effective length about z, in place of k_z", .sizing = LONGEST),
    CODE_FIELD(codes, "none"),
    GAMMA_M0_FIELD(.label = "partial factor on yielding"),
    GAMMA_M1_FIELD(.applies = WITH_EN1993),
    AISC_METHOD_FIELD,
    {.key = "compression",
     .group = "Loads",
     .label = "sign of compression in the export",
     .help = "which sign the exported axial force has in compression",
     .kind = WB_FIELD_CHOICE,
     .choices = signs,
     .applies = {is_export, "with exported member forces"}},
    {0},
};

static const WbField load_columns[] = {
    [TUBE_NAME] = {.key = "name",
                   .help = "any text; rows of one name are stations of one member",
                   .kind = WB_FIELD_TEXT},
    [TUBE_N] = FORCE_COLUMN("N", "axial force, positive in tension", WB_FORCE),
    [TUBE_VY] = FORCE_COLUMN("Vy", "shear along y", WB_FORCE),
    [TUBE_VZ] = FORCE_COLUMN("Vz", "shear along z", WB_FORCE),
    [TUBE_T] = FORCE_COLUMN("T", "torque", WB_MEMBER_MOMENT),
    [TUBE_MY] = FORCE_COLUMN("My", "moment about y, a rectangle's major axis", WB_MEMBER_MOMENT),
    [TUBE_MZ] = FORCE_COLUMN("Mz", "moment about z", WB_MEMBER_MOMENT),
    {0},
};

static const WbTableSpec tables[] = {
    {.key = "loads",
     .group = "Loads",
     .help = "first-order forces; takes exports of SAP2000, ETABS, Robot and STAAD",
     .kind = WB_TABLE_MEMBER_FORCES,
     .columns = load_columns},
    {0},
};

static const WbStateSpec states[] = {
    [TUBE_SECTION] = {"section", "Cross-section",
                      "Each row's six forces, against first yield or the code's resistance, "
                      "which allows for local buckling."},
    [TUBE_BUCKLING] = {"buckling", "Member buckling",
                       "Flexural buckling with the moments and torque, where a row is in "
                       "compression. It needs buckling_length, or k with length."},
    [TUBE_LTB] = {"ltb", "Lateral-torsional buckling",
                  "Of a rectangle that is not square, under My. With a length it is shown to be "
                  "negligible, or else only estimated."},
    {0},
};

static const WbClause *const clauses[] = {
    &tube_round_yield_clause,
    &tube_rectangle_yield_clause,
    &tube_euler_clause,
    &tube_lateral_clause,
    &en1993_material_factor_clause,
    &en1993_tube_class_clause,
    &en1993_tube_web_class_clause,
    &en1993_tube_resistance_clause,
    &en1993_thin_round_clause,
    &en1993_thin_round_shear_clause,
    &en1993_effective_width_clause,
    &en1993_tube_wall_shear_clause,
    &en1993_tube_interaction_clause,
    &en1993_tube_torsion_clause,
    &en1993_tube_curve_clause,
    &en1993_buckling_curve_clause,
    &en1993_tube_column_clause,
    &en1993_interaction_factor_clause,
    &en1993_tube_member_clause,
    &en1993_tube_member_torsion_clause,
    &en1993_tube_lateral_clause,
    &aisc_available_clause,
    &aisc_hss_axial_clause,
    &aisc_column_clause,
    &aisc_slender_element_clause,
    &aisc_round_area_clause,
    &aisc_rectangle_flexure_clause,
    &aisc_rectangle_lateral_clause,
    &aisc_round_flexure_clause,
    &aisc_rectangle_shear_clause,
    &aisc_round_shear_clause,
    &aisc_round_torsion_clause,
    &aisc_rectangle_torsion_clause,
    &aisc_combined_clause,
    &aisc_hss_combined_clause,
    &aisc_amplifier_clause,
    NULL,
};

static const WbSituation situations[] = {
    {"Truss chord", "tube-truss-chord"},
    {"Sign post", "tube-sign-post"},
    {"Thin-walled mast", "tube-mast"},
    {"HSS column, to AISC", "tube-hss-column"},
    {0},
};

const WbCheck wb_tube_check = {
    .name = "tube",
    .summary = "round or rectangular hollow member under combined forces",
    .method =
        "Checks the cross-section under axial force, two shears, torsion and two moments, and the "
        "member for buckling.\n\n"
        "Without a code, the greatest von Mises stress is compared with fy/gamma_m0. For a round "
        "tube it is exact: the paper's closed form, or the maximum around the contour. For a "
        "rectangle it is an upper bound. A wall that buckles before it yields, and a load below "
        "Euler's, give no pass.\n\n"
        "With a code, its resistances govern, with effective sections for thin walls. EN 1993-1-1 "
        "covers d/t to 240*235/fy and c/t to 100*sqrt(235/fy); the factor sqrt(1 - tau^2) for "
        "torsion is ours. AISC 360 covers d/t below 0.45 E/fy and c/t to 5.70*sqrt(E/fy).\n\n"
        "A buckling length is never assumed. Give first-order moments. The rows of one name, or of "
        "one member and case in an export, are one member: buckling takes the largest of each "
        "force together, and does not see a moment between them.\n\n"
        "Lateral-torsional buckling is only estimated. Joints, rupture and fatigue are not "
        "covered.",
    .reference = "Irles, Irles and Carratala, Diagramas de interaccion para secciones metalicas "
                 "circulares a flexotorsion simple, Universidad de Alicante, 1994",
    .starter = "check = tube\nmaterial = S355\nsection = CHS168.3x8\nlength = 3 m\nk = 2\n"
               "[loads]\nname Vz T My\nULS1 80 20 35\n",
    .situations = situations,
    .rare_groups = "Minor axis",
    .fields = fields,
    .tables = tables,
    .states = states,
    .clauses = clauses,
    .steel_used = steel_used,
    .needs_code = needs_code,
    .weight = tube_weight,
    .stages = {.prepare = tube_prepare,
               .load_count = tube_load_count,
               .evaluate = tube_evaluate,
               .summarise = tube_summarise,
               .explain = tube_explain,
               .release = tube_release},
};
