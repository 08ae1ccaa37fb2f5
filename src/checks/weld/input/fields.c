#include "checks/weld/input/fields.h"

#include "solve/weld/shapes.h"

#include <math.h>

enum { BALANCED_YES, BALANCED_NO };

WeldType weld_type_of(const WbInput *input, const WbValue *row)
{
    const bool own = row != NULL && row[WELD_ROW_TYPE].choice >= 0;
    return (WeldType)(own ? row[WELD_ROW_TYPE].choice : wb_choice(input, "type"));
}

/* Whether a test holds of some row of the tables, or of a shape if they have none. */
static bool some_weld(const WbInput *input, bool (*test)(const WbInput *input, const WbValue *row))
{
    const WbRows *lines = wb_rows(input, "welds");
    const WbRows *arcs = wb_rows(input, "arcs");
    bool found = lines->rows + arcs->rows == 0 && test(input, NULL);
    for (size_t row = 0; row < lines->rows && !found; row++) {
        found = test(input, wb_cell(lines, row, WELD_LINE_THROAT));
    }
    for (size_t row = 0; row < arcs->rows && !found; row++) {
        found = test(input, wb_cell(arcs, row, WELD_ARC_THROAT));
    }
    return found;
}

static bool has_throat(const WbInput *input, const WbValue *row)
{
    return weld_type_of(input, row) != WELD_CJP;
}

static bool lacks_size(const WbInput *input, const WbValue *row)
{
    return has_throat(input, row) &&
           (row == NULL || (!row[WELD_ROW_THROAT].given && !row[WELD_ROW_LEG].given));
}

static bool lacks_thickness(const WbInput *input, const WbValue *row)
{
    return row == NULL ? !wb_given(input, "section") : !row[WELD_ROW_T].given;
}

static bool has_weld_metal(const WbInput *input)
{
    return some_weld(input, has_throat);
}

static bool has_en1993_weld_metal(const WbInput *input)
{
    return checks_use_en1993(input) && has_weld_metal(input);
}

static bool has_aisc_weld_metal(const WbInput *input)
{
    return checks_use_aisc(input) && has_weld_metal(input);
}

static bool has_sided_weld_metal(const WbInput *input)
{
    return !checks_use_aisc(input) && has_weld_metal(input);
}

static bool has_lap_rule(const WbInput *input)
{
    return checks_code(input) != CODE_MV103 && has_weld_metal(input);
}

static bool uses_common_size(const WbInput *input)
{
    return some_weld(input, lacks_size);
}

static bool uses_common_thickness(const WbInput *input)
{
    return some_weld(input, lacks_thickness);
}

static bool is_polytope(const WbInput *input)
{
    return wb_choice(input, "method") == WELD_METHOD_POLYTOPE;
}

static bool is_lapped(const WbInput *input)
{
    return wb_choice(input, "joint") == WELD_LAP;
}

static bool has_ranges(const WbInput *input)
{
    return wb_given(input, "ranges");
}

static bool has_toe(const WbInput *input)
{
    return has_ranges(input) && !is_lapped(input);
}

static bool has_en1993_ranges(const WbInput *input)
{
    return checks_use_en1993(input) && has_ranges(input);
}

bool weld_is_plain(const WbInput *input)
{
    return wb_choice(input, "self_balanced") == BALANCED_NO && has_sided_weld_metal(input);
}

unsigned weld_steel_used(const WbInput *input)
{
    return checks_code(input) == CODE_MV103 ? WB_STEEL_FY : WB_STEEL_FY | WB_STEEL_FU;
}

static bool uses_bands(const WbInput *input)
{
    const WbMaterial *material = wb_input_material(input);
    const bool overridden =
        wb_given(input, "fy") && (wb_given(input, "fu") || checks_code(input) == CODE_MV103);
    return material != NULL && !isnan(material->bands[0].t_upto) && !overridden;
}

static bool uses_thinner_part(const WbInput *input)
{
    return has_aisc_weld_metal(input) || (uses_bands(input) && !wb_given(input, "t_thick")) ||
           !wb_given(input, "t_support") ||
           (uses_common_thickness(input) && !wb_given(input, "t_part"));
}

static bool uses_depth(const WbInput *input)
{
    return wb_given(input, "shape") && !wb_given(input, "section");
}

static bool uses_width(const WbInput *input)
{
    const int shape = wb_choice(input, "shape");
    return uses_depth(input) && shape != WELD_SHAPE_CIRCLE &&
           !(shape == WELD_SHAPE_LINE && wb_given(input, "d"));
}

static bool uses_section(const WbInput *input)
{
    const int shape = wb_choice(input, "shape");
    return wb_given(input, "section") || shape == WELD_SHAPE_BOX || shape == WELD_SHAPE_I ||
           shape == WELD_SHAPE_CIRCLE;
}

/* clang-format off */
static const WbChoice codes[] = {
    {"en1993", "EN 1993-1-8, directional method", 0},
    {"aisc", "AISC 360, section J2", 0},
    {"mv103", "the Spanish MV-103, as in the paper", 0},
    {0}};

static const WbChoice methods[] = {
    {"auto", "limit; for aisc, ic in plane and elastic out of it", 0},
    {"limit", "plastic limit analysis, bracketed to 0.1 %", 0},
    {"elastic", "first yield, with the stress linear over the welds", 0},
    {"ic", "instantaneous centre of rotation (aisc, loads in plane)", 0},
    {"polytope", "the paper's 26-vertex linear programme (mv103)", 0},
    {0}};

static const WbChoice field_orders[] = {
    {"constant", "one stress in each element", 0},
    {"linear", "linear in each element, and continuous within a weld", 0},
    {0}};

static const WbChoice shapes[] = {
    {"line", "one weld on x = 0, of length d (or on y = 0, of length b)", 0},
    {"parallel", "two welds of length d, on x = 0 and x = b", 0},
    {"angle", "d on x = 0, and b along its top", 0},
    {"channel", "d on x = 0, and b along its top and bottom", 0},
    {"box", "all round a rectangular tube, or a rectangle b by d, centred", 0},
    {"i", "all round an I section, or both faces of a thin I, centred", 0},
    {"circle", "all round a tube, or a circle of diameter d, centred", 0},
    {0}};

/* The pairs run in the order of the load's components. */
static const WbChoice pairs[] = {
    {"auto", "the two largest components of the governing load", 0},
    {"Fx-Fy", "shear both ways", 0},        {"Fx-Fz", "shear and tension", 0},
    {"Fx-Mx", "shear and bending", 0},      {"Fx-My", "shear and bending", 0},
    {"Fx-Mz", "shear and torsion", 0},      {"Fy-Fz", "shear and tension", 0},
    {"Fy-Mx", "shear and bending", 0},      {"Fy-My", "shear and bending", 0},
    {"Fy-Mz", "shear and torsion", 0},      {"Fz-Mx", "tension and bending", 0},
    {"Fz-My", "tension and bending", 0},    {"Fz-Mz", "tension and torsion", 0},
    {"Mx-My", "bending both ways", 0},      {"Mx-Mz", "bending and torsion", 0},
    {"My-Mz", "bending and torsion", 0},
    {0}};

static const WbChoice line_sides[] = {
    {"left", "the weld metal is on the left, walking from 1 to 2", 0},
    {"right", "the weld metal is on the right, walking from 1 to 2", 0},
    {"both", "two fillets, each of the full throat", 0},
    {0}};

static const WbChoice arc_sides[] = {
    {"outside", "the weld metal is outside the circle", 0},
    {"inside", "the weld metal is inside the circle", 0},
    {0}};

static const WbChoice faces[] = {
    {"z", "the support's face looks along z", 0},   {"x", "it looks along x", 0},
    {"y", "it looks along y", 0},                   {"-x", "it looks against x", 0},
    {"-y", "it looks against y", 0},                {"-z", "it looks against z", 0},
    {0}};

static const WbChoice types[] = {
    {"fillet", "a fillet weld", 0},
    {"pjp", "a partial penetration butt weld, by its effective throat", 0},
    {"cjp", "a full penetration butt weld with matching filler: as strong as the part", 0},
    {0}};

static const WbChoice joints[] = {
    {"tee", "the part stands on the support", 0}, {"lap", "the part lies on the support", 0}, {0}};

static const WbChoice balances[] = {
    [BALANCED_YES] = {"yes", "two fillets may press on the plate between them: up to 15 % more", 0},
    [BALANCED_NO] = {"no", "they may not, as in the usual hand rule", 0},
    {0}};

static const WbChoice out_of_plane_methods[] = {
    {"elastic", "no gain from the direction of the load", 0},
    {"ic", "the special case of Manual Table 8-4, for lines in mirror pairs", 0},
    {0}};

#define EN_DETAIL(category) {#category, "EN 1993-1-9: MPa at 2e6 cycles", (category)}
#define AISC_DETAIL(category) {(category), "AISC 360 Appendix 3", 0}
static const WbChoice details[] = {
    EN_DETAIL(160), EN_DETAIL(140), EN_DETAIL(125), EN_DETAIL(112), EN_DETAIL(100), EN_DETAIL(90),
    EN_DETAIL(80), EN_DETAIL(71), EN_DETAIL(63), EN_DETAIL(56), EN_DETAIL(50), EN_DETAIL(45),
    EN_DETAIL(40), EN_DETAIL(36), AISC_DETAIL("A"), AISC_DETAIL("B"), AISC_DETAIL("B'"),
    AISC_DETAIL("C"), AISC_DETAIL("D"), AISC_DETAIL("E"), AISC_DETAIL("E'"),
    {0}};

#define WELD_SIZE .dimension = WB_LENGTH, .min = WB_AT_LEAST(0.01), .max = WB_AT_MOST(1000)
#define EXTENT .dimension = WB_LENGTH, .min = WB_AT_LEAST(0.01), .max = WB_AT_MOST(1e6)
#define PLACE .dimension = WB_LENGTH, .min = WB_AT_LEAST(-1e8), .max = WB_AT_MOST(1e8)
#define BEARING .dimension = WB_ANGLE, .min = WB_AT_LEAST(-720), .max = WB_AT_MOST(720)
#define ACTION(kind) \
    .dimension = (kind), .min = WB_AT_LEAST(-1e18), .max = WB_AT_MOST(1e18), .fallback = "0"
#define THROAT WELD_SIZE, .usual_from = 1.5, .usual_to = 60
#define THICKNESS WELD_SIZE, .usual_from = 1.5, .usual_to = 200
#define SPREAD EXTENT, .usual_from = 3, .usual_to = 10000
#define PLATE_SIZING .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 2, 150}
#define EN1993_WELD_METAL {has_en1993_weld_metal, "with code = en1993, unless every weld is cjp"}
#define AISC_WELD_METAL {has_aisc_weld_metal, "with code = aisc, unless every weld is cjp"}
#define WITH_POLYTOPE .applies = {is_polytope, "with method = polytope"}
#define WITH_UNSIZED_WELD \
    .applies = {uses_common_size, "for a fillet or pjp without a size of its own"}
#define ROW_SIZES \
    {.key = "throat", .help = "this weld's throat, in place of the key", THROAT}, \
    {.key = "leg", .help = "this fillet's leg, in place of a throat", THROAT}
#define ROW_PART \
    {.key = "t", .help = "the part's thickness at this weld, in place of t_part", THICKNESS}, \
    {.key = "type", .help = "this weld's type, in place of the key", .kind = WB_FIELD_CHOICE, \
     .choices = types}

const WbField weld_fields[] = {
    CODE_FIELD(codes, "en1993"),
    {.key = "method", .group = "Design", .label = "method for the welds",
     .help = "the factor that governs; auto is limit, but ic or elastic for aisc",
     .kind = WB_FIELD_CHOICE, .choices = methods, .fallback = "auto",
     .applies = {has_weld_metal, "unless every weld is cjp"}},
    {.key = "self_balanced", .group = "Design", .label = "self-balanced stresses counted",
     .help = "whether limit analysis counts stresses that balance one another",
     .kind = WB_FIELD_CHOICE, .choices = balances, .fallback = "yes",
     .applies = {has_sided_weld_metal, "with code = en1993 or mv103, unless every weld is cjp"}},
    {.key = "out_of_plane", .group = "Design", .label = "method for loads out of plane",
     .help = "how a load out of the welds' plane is treated", .kind = WB_FIELD_CHOICE,
     .choices = out_of_plane_methods, .fallback = "elastic", .applies = AISC_WELD_METAL},
    BETA_W_FIELD(.applies = EN1993_WELD_METAL),
    GAMMA_M0_FIELD(.applies = WITH_EN1993),
    GAMMA_M2_FIELD(.applies = EN1993_WELD_METAL),
    FEXX_FIELD(.required = true, .applies = AISC_WELD_METAL),
    AISC_METHOD_FIELD,
    {.key = "elements", .group = "Design", .help = "elements in each weld",
     .kind = WB_FIELD_INTEGER, .min = WB_AT_LEAST(1), .max = WB_AT_MOST(1000), .fallback = "10",
     WITH_POLYTOPE},
    {.key = "field", .group = "Design", .help = "how the stress varies within an element",
     .label = "stress within an element", .kind = WB_FIELD_CHOICE, .choices = field_orders,
     .fallback = "constant", WITH_POLYTOPE},

    {.key = "type", .group = "Welds", .help = "fillet, or partial or full penetration",
     .label = "type of weld", .kind = WB_FIELD_CHOICE, .choices = types, .fallback = "fillet"},
    {.key = "throat", .group = "Welds", .label = "throat",
     .help = "a fillet's inscribed height, or a pjp's effective depth; en1993 asks 3 mm",
     THROAT, .excludes = "leg", WITH_UNSIZED_WELD,
     .sizing = {WB_SIZE_SMALLEST, 0.5, 25.4 / 16, 2, 50}},
    {.key = "leg", .group = "Welds", .help = "side of the fillet, in place of the throat: 1.414 a",
     .label = "leg of the fillet", THROAT, .excludes = "throat", WITH_UNSIZED_WELD,
     .sizing = {WB_SIZE_SMALLEST, 0.5, 25.4 / 16, 3, 70}},
    {.key = "shape", .group = "Welds", .label = "shape of the group",
     .help = "a usual group with the metal outside, in place of [welds] and [arcs]",
     .kind = WB_FIELD_CHOICE, .choices = shapes, .excludes = "welds arcs"},
    {.key = "b", .group = "Welds", .help = "the shape's width, along x", .label = "width, along x",
     SPREAD, .excludes = "section", .applies = {uses_width, "with a shape that has a width"},
     .sizing = {WB_SIZE_SMALLEST, 5, 25.4 / 4, 5, 2500}},
    {.key = "d", .group = "Welds", .help = "the shape's depth along y, or the circle's diameter",
     .label = "depth along y, or diameter", SPREAD, .excludes = "section",
     .applies = {uses_depth, "with a shape"}, .sizing = {WB_SIZE_SMALLEST, 5, 25.4 / 4, 5, 2500}},
    {.key = "section", .group = "Welds", .label = "section, welded all round",
     .help = "an I section or a tube, welded all round, in place of b and d",
     .kind = WB_FIELD_SECTION, .shapes = WB_SHAPE_TUBE | WB_SHAPE_I | WB_SHAPE_RECTANGLE,
     .excludes = "b d welds arcs t_part",
     .applies = {uses_section, "with shape = box, i or circle"}},

    {.key = "joint", .group = "Joint", .label = "kind of joint",
     .help = "how the part meets the support; a section or a butt weld means tee",
     .kind = WB_FIELD_CHOICE, .choices = joints},
    {.key = "t_part", .group = "Joint", .label = "thickness of the attached part",
     .help = "thickness of the attached part, at welds without a t of their own", THICKNESS,
     .excludes = "section", PLATE_SIZING,
     .applies = {uses_common_thickness, "for welds without a t of their own, and no section"}},
    {.key = "t_support", .group = "Joint", .label = "thickness of the support",
     .help = "the support's thickness; with a part behind it too give half, and the true ones as t and t_thick",
     THICKNESS, PLATE_SIZING},
    {.key = "part_axis", .group = "Joint", .label = "direction in which the part leaves",
     .help = "the direction in which the lapped part leaves the joint, anticlockwise from x",
     BEARING, .applies = {is_lapped, "with joint = lap"}},
    {.key = "lap", .group = "Joint", .label = "length of the lap",
     .help = "overall length of a lap along the force; 0 if the load enters all along it",
     .dimension = WB_LENGTH, .min = WB_AT_LEAST(0), .max = WB_AT_MOST(1e6),
     .applies = {has_lap_rule, "with code = en1993 or aisc, unless every weld is cjp"}},
    {.key = "t", .group = "Joint", .label = "thinner part joined",
     .help = "the thinner part: sets the least size (aisc), and stands in for estimates",
     THICKNESS,
     .applies = {uses_thinner_part, "with code = aisc, for a missing t_part or t_support, or to "
                                    "pick a steel's band without t_thick"}},
    {.key = "t_thick", .group = "Joint", .label = "thicker part joined",
     .help = "the thicker part, if no other key gives it: picks the steel's strength", THICKNESS,
     .applies = {uses_bands, "when a strength is that of a steel with thickness bands"}},

    {.key = "detail", .group = "Fatigue", .label = "detail category of the toe",
     .help = "the toe's detail category: 36 to 160 for en1993, A to E' for aisc",
     .kind = WB_FIELD_CHOICE, .choices = details, .applies = {has_toe, "with [ranges], on a tee"}},
    GAMMA_MF_FIELD("Fatigue", .applies = {has_en1993_ranges, "with [ranges] and code = en1993"}),

    {.key = "interaction", .group = "Pictures", .label = "components of the interaction picture",
     .help = "the two load components of the interaction picture, such as Fy-Mz",
     .kind = WB_FIELD_CHOICE, .choices = pairs, .fallback = "auto"},
    {0}};

static const WbField line_columns[] = {
    {.key = "x1", .help = "x of the start of the effective length", PLACE, .required = true},
    {.key = "y1", .help = "y of the start", PLACE, .required = true},
    {.key = "x2", .help = "x of the end", PLACE, .required = true},
    {.key = "y2", .help = "y of the end", PLACE, .required = true},
    ROW_SIZES,
    {.key = "side", .help = "where the weld metal lies, walking from 1 to 2; aisc asks only for a tee",
     .kind = WB_FIELD_CHOICE, .choices = line_sides},
    ROW_PART,
    {.key = "z1", .help = "z of the start", PLACE, .fallback = "0"},
    {.key = "z2", .help = "z of the end", PLACE, .fallback = "0"},
    {.key = "face", .help = "the normal of the support's face at this weld; left is seen from there",
     .kind = WB_FIELD_CHOICE, .choices = faces, .fallback = "z"},
    {0}};

static const WbField arc_columns[] = {
    {.key = "xc", .help = "x of the centre", PLACE, .fallback = "0"},
    {.key = "yc", .help = "y of the centre", PLACE, .fallback = "0"},
    {.key = "r", .help = "radius to the root of the weld", EXTENT, .required = true},
    {.key = "from", .help = "angle of the start, anticlockwise from x", BEARING, .fallback = "0"},
    {.key = "to", .help = "angle of the end, going on anticlockwise", BEARING, .fallback = "360"},
    ROW_SIZES,
    {.key = "side", .help = "where the weld metal lies", .kind = WB_FIELD_CHOICE,
     .choices = arc_sides, .fallback = "outside"},
    ROW_PART,
    {0}};

#define LOAD_COLUMNS \
    {.key = "name", .help = "any text", .kind = WB_FIELD_TEXT}, \
    {.key = "Fx", .help = "force along x, on the attached part", ACTION(WB_FORCE)}, \
    {.key = "Fy", .help = "force along y, on the attached part", ACTION(WB_FORCE)}, \
    {.key = "Fz", .help = "force out of the plane; positive pulls the part off", ACTION(WB_FORCE)}, \
    {.key = "Mx", .help = "bending about x, right-handed", ACTION(WB_MOMENT)}, \
    {.key = "My", .help = "bending about y, right-handed", ACTION(WB_MOMENT)}, \
    {.key = "Mz", .help = "torsion in the plane, anticlockwise", ACTION(WB_MOMENT)}, \
    {.key = "x", .help = "x of the point where the load acts; the centroid's by default", PLACE}, \
    {.key = "y", .help = "y of the point where the load acts; the centroid's by default", PLACE}, \
    {.key = "z", .help = "z of the point where the load acts; the centroid's by default", PLACE}

static const WbField load_columns[] = {LOAD_COLUMNS, {0}};

static const WbField range_columns[] = {
    LOAD_COLUMNS,
    {.key = "cycles", .help = "how often this range occurs", .min = WB_ABOVE(0),
     .max = WB_AT_MOST(1e15), .required = true},
    {0}};

const WbTableSpec weld_tables[] = {
    {.key = "welds", .group = "Welds", .help = "straight welds, by default in the x-y plane",
     .columns = line_columns, .excludes = "shape section"},
    {.key = "arcs", .group = "Welds", .help = "welds along circles in the x-y plane",
     .columns = arc_columns, .excludes = "shape section"},
    {.key = "loads", .group = "Loads", .help = "design loads on the attached part, each checked alone",
     .kind = WB_TABLE_LOADS, .columns = load_columns},
    {.key = "ranges", .group = "Fatigue", .help = "unfactored load ranges, whose components move in step",
     .columns = range_columns},
    {0}};
/* clang-format on */

const char *weld_type_name(WeldType type)
{
    return types[type].name;
}

const char *weld_method_name(WeldMethod method)
{
    return methods[method].name;
}

const char *weld_component_name(size_t component)
{
    return load_columns[WELD_LOAD_FX + component].key;
}
