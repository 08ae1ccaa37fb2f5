/* The tables of the beam check. */
#include "checks/beam/input/fields.h"
#include "solve/beam/residual.h"

static const WbChoice holds[] = {
    [BEAM_HOLDS_BOTH] = {"both", "the shear centre's sway, and twist", 0},
    [BEAM_HOLDS_TOP] = {"top", "the top face's sway alone, as a purlin does", 0},
    [BEAM_HOLDS_BOTTOM] = {"bottom", "the bottom face's sway alone", 0},
    [BEAM_HOLDS_TWIST] = {"twist", "twist alone", 0},
    {0},
};

static const WbChoice limits[] = {
    [BEAM_ULS] = {"uls", "for every state but deflection", 0},
    [BEAM_SLS] = {"sls", "for deflection", 0},
    {0},
};

static const WbChoice parts[] = {
    [BEAM_TOP] = {"top", "the top flange", 0},
    [BEAM_BOTTOM] = {"bottom", "the bottom flange", 0},
    [BEAM_WEB] = {"web", "the web", 0},
    {0},
};

#define POSITION                                                                                   \
    .key = "x", .help = "distance from the left end", .dimension = WB_SPAN, .required = true
#define CASE .key = "case", .help = "its load case, with [combinations]", .kind = WB_FIELD_TEXT
#define HEIGHT                                                                                     \
    .key = "height", .help = "top, centre, bottom, or above the shear centre", BEAM_HEIGHT
#define FORCE                                                                                      \
    .key = "P", .help = "force, downward", .dimension = WB_FORCE, BEAM_EITHER_SIGN(1e13),          \
    .required = true, .sizing = {WB_SIZE_LARGEST, 1000, 444.82216152605, 1000, 1e7}
#define BEARING .key = "bearing", .help = "stiff length under the force", BEAM_BEARING
#define END_MOMENT .dimension = WB_MEMBER_MOMENT, BEAM_EITHER_SIGN(1e18), .fallback = "0"

static const WbField plate_columns[] = {
    [BEAM_COLUMN_X] = {POSITION},
    [BEAM_PLATE_H] = {"h", .help = "overall depth, which runs linearly to the next row's",
                      BEAM_WIDTH, .required = true},
    [BEAM_PLATE_B] = {"b", .help = "width of the top flange", BEAM_WIDTH, .required = true},
    [BEAM_PLATE_TF] = {"tf", .help = "its thickness", BEAM_THICKNESS, .required = true},
    [BEAM_PLATE_TW] = {"tw", .help = "thickness of the web", BEAM_THICKNESS, .required = true},
    [BEAM_PLATE_B2] = {"b2", .help = "width of a different bottom flange", BEAM_WIDTH},
    [BEAM_PLATE_TF2] = {"tf2", .help = "thickness of a different bottom flange", BEAM_THICKNESS},
    {0},
};

static const WbField brace_columns[] = {
    [BEAM_COLUMN_X] = {POSITION},
    [BEAM_BRACE_HOLDS] = {"holds", .help = "both, top, bottom or twist", .kind = WB_FIELD_CHOICE,
                          .choices = holds, .fallback = "both"},
    [BEAM_BRACE_STIFFNESS] = {"stiffness", .help = "against sway, force per length; else rigid",
                              .dimension = WB_LINE_LOAD, BEAM_RANGE(0, 1e12)},
    [BEAM_BRACE_TWIST_STIFFNESS] = {"twist_stiffness", .help = "against twist, moment per radian",
                                    .dimension = WB_TWIST_STIFFNESS, BEAM_RANGE(0, 1e18)},
    {0},
};

static const WbField position_columns[] = {{POSITION}, {0}};

static const WbField stiffener_columns[] = {
    [BEAM_COLUMN_X] = {POSITION},
    [BEAM_PAIR_B] = {"stiffener_b", .help = "width of each flat; else the key's",
                     BEAM_STIFFENER_WIDTH},
    [BEAM_PAIR_T] = {"stiffener_t", .help = "its thickness; else the key's", BEAM_THICKNESS},
    {0},
};

static const WbField point_columns[] = {
    [BEAM_COLUMN_X] = {POSITION},     [BEAM_POINT_P] = {FORCE},   [BEAM_POINT_HEIGHT] = {HEIGHT},
    [BEAM_POINT_BEARING] = {BEARING}, [BEAM_POINT_CASE] = {CASE}, {0},
};

static const WbField axle_columns[] = {
    [BEAM_COLUMN_X] = {"offset", .help = "distance along the train", .dimension = WB_SPAN,
                       BEAM_EITHER_SIGN(1e7), .required = true},
    [BEAM_POINT_P] = {FORCE},
    [BEAM_POINT_HEIGHT] = {HEIGHT},
    [BEAM_POINT_BEARING] = {BEARING},
    [BEAM_POINT_CASE] = {CASE},
    {0},
};

static const WbField line_columns[] = {
    [BEAM_LINE_X1] = {"x1", .help = "where it starts; else the left end", .dimension = WB_SPAN},
    [BEAM_LINE_X2] = {"x2", .help = "where it ends; else the right end", .dimension = WB_SPAN},
    [BEAM_LINE_W] = {"w", .help = "load per length at x1, downward", BEAM_LINE_LOAD,
                     .required = true},
    [BEAM_LINE_W2] = {"w2", .help = "load per length at x2; else w", BEAM_LINE_LOAD},
    [BEAM_LINE_HEIGHT] = {HEIGHT},
    [BEAM_LINE_CASE] = {CASE},
    {0},
};

static const WbField end_columns[] = {
    [BEAM_END_N] = {"N", .help = "axial force, tension positive", .dimension = WB_FORCE,
                    BEAM_EITHER_SIGN(1e13), .fallback = "0"},
    [BEAM_END_M1] = {"m1", .help = "moment at the left end, sagging positive", END_MOMENT},
    [BEAM_END_M2] = {"m2", .help = "moment at the right end, sagging positive", END_MOMENT},
    [BEAM_END_CASE] = {CASE},
    {0},
};

static const WbField combination_columns[] = {
    [BEAM_ROW_NAME] = {"name", .help = "its name in the results", .kind = WB_FIELD_TEXT},
    [BEAM_ROW_LIMIT] = {"limit", .help = "uls or sls", .kind = WB_FIELD_CHOICE, .choices = limits,
                        .fallback = "uls"},
    [BEAM_ROW_FACTORS] = {"factors", .help = "a sum of cases, such as 1.35G+1.5Q",
                          .kind = WB_FIELD_TEXT, .required = true},
    [BEAM_ROW_DEFLECTION] = {"deflection_limit", .help = "an sls row's own, in place of the key",
                             BEAM_DEFLECTION_RATIO},
    {0},
};

static const WbField reading_columns[] = {
    [BEAM_READING_PART] = {"part", .help = "top, bottom or web", .kind = WB_FIELD_CHOICE,
                           .choices = parts, .required = true},
    [BEAM_READING_POSITION] = {"position", .help = "from the plate's middle; upward in the web",
                               .dimension = WB_LENGTH, .required = true},
    [BEAM_READING_STRESS] = {"stress", .help = "tension positive", .dimension = WB_STRESS,
                             .required = true},
    {0},
};

const WbTableSpec beam_tables[] = {
    {"plates", "Section", "plates that change along the girder, each row holding to the next",
     .columns = plate_columns, .excludes = "section h b tf tw b2 tf2 r iz it iw"},
    {"braces", "Span", "where sway or twist is held", .columns = brace_columns},
    {"supports", "Span", "interior supports, which also hold sway and twist",
     .columns = position_columns},
    {"point_loads", "Loads", "forces along the span, downward positive", .columns = point_columns},
    {"line_loads", "Loads", "loads over part of the span, or that vary along it",
     .columns = line_columns},
    {"axles", "Loads", "a train of point loads that moves along the girder",
     .columns = axle_columns},
    {"end_forces", "Loads", "axial force and end moments, by load case", .columns = end_columns},
    {"combinations", "Loads", "factored sums of the load cases", .columns = combination_columns},
    {"stiffeners", "Web", "further pairs of stiffeners, or other sizes for some",
     .columns = stiffener_columns, .applies = WITH_A_CODE},
    {"residual_stress", "Residual stress", "readings across each plate, joined by straight lines",
     .columns = reading_columns, .applies = {beam_is_measured, "with residual = measured"}},
    {0},
};
