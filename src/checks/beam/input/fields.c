#include "checks/beam/input/fields.h"
#include "codes/en1993_1_1/lateral_buckling.h"
#include "solve/beam/residual.h"
#include "solve/beam/statics.h"

static bool has_plate_keys(const WbInput *input)
{
    return !wb_given(input, "section") && !wb_given(input, "plates");
}

static bool has_plate_rows(const WbInput *input)
{
    return wb_given(input, "plates");
}

static bool has_one_section(const WbInput *input)
{
    return !has_plate_rows(input);
}

static double plate_size(const WbRows *rows, size_t row, size_t column)
{
    const WbValue *cell = wb_cell(rows, row, column);
    if (cell->given || column < BEAM_PLATE_B2) {
        return cell->number;
    }
    return wb_cell(rows, row, column == BEAM_PLATE_B2 ? BEAM_PLATE_B : BEAM_PLATE_TF)->number;
}

static bool is_uniform(const WbInput *input)
{
    const WbRows *rows = wb_rows(input, "plates");
    for (size_t row = 1; row < rows->rows; row++) {
        for (size_t column = BEAM_PLATE_H; column <= BEAM_PLATE_TF2; column++) {
            if (plate_size(rows, row, column) != plate_size(rows, 0, column)) {
                return false;
            }
        }
    }
    return true;
}

bool beam_takes_residual(const WbInput *input)
{
    return wb_number(input, "N") == 0 && is_uniform(input);
}

bool beam_has_flange_welds(const WbInput *input)
{
    return checks_use_code(input) && !wb_given(input, "section");
}

static bool has_en1993_welds(const WbInput *input)
{
    return checks_use_en1993(input) && beam_has_flange_welds(input);
}

static bool has_aisc_welds(const WbInput *input)
{
    return checks_use_aisc(input) && beam_has_flange_welds(input);
}

static bool yields(const WbInput *input)
{
    return (wb_given(input, "material") || wb_given(input, "fy")) && beam_takes_residual(input);
}

static bool is_welded(const WbInput *input)
{
    return beam_pattern_is_welded((BeamPattern)wb_choice(input, "residual")) &&
           beam_takes_residual(input);
}

static bool takes_weld_leg(const WbInput *input)
{
    return is_welded(input) || beam_has_flange_welds(input);
}

static bool has_weld_leg(const WbInput *input)
{
    return is_welded(input) && wb_given(input, "weld_leg");
}

static bool has_heat_input(const WbInput *input)
{
    return is_welded(input) && wb_given(input, "heat_input");
}

static bool is_flame_cut(const WbInput *input)
{
    return wb_choice(input, "residual") == BEAM_FLAME_CUT && beam_takes_residual(input);
}

bool beam_is_measured(const WbInput *input)
{
    return wb_choice(input, "residual") == BEAM_MEASURED && beam_takes_residual(input);
}

static bool has_udl(const WbInput *input)
{
    return wb_number(input, "udl") != 0;
}

static bool has_axial_force(const WbInput *input)
{
    return wb_number(input, "N") < 0 || wb_given(input, "end_forces");
}

static bool has_stiffeners(const WbInput *input)
{
    return checks_use_code(input) &&
           (wb_given(input, "stiffeners") ||
            (wb_given(input, "stiffener_spacing") &&
             wb_choice(input, "stiffener_spacing") != BEAM_NO_STIFFENERS));
}

static bool has_end_posts(const WbInput *input)
{
    return checks_use_en1993(input) && has_stiffeners(input);
}

/* Whether AISC 360 checks it segment by segment. */
static bool takes_cb(const WbInput *input)
{
    const WbRows *braces = wb_rows(input, "braces");
    for (size_t row = 0; row < braces->rows; row++) {
        if (wb_cell(braces, row, BEAM_BRACE_HOLDS)->choice != BEAM_HOLDS_BOTH ||
            wb_cell(braces, row, BEAM_BRACE_TWIST_STIFFNESS)->given) {
            return false;
        }
    }
    return checks_use_aisc(input) && wb_choice(input, "restraint") == BEAM_NO_DECK &&
           is_uniform(input);
}

/* A k, a root moment or a load without a case is refused if it cannot be used, and so must stay in
 * view. */
static bool takes_k(const WbInput *input)
{
    static const char *const rivals[] = {"point_loads", "line_loads", "axles",
                                         "braces",      "supports",   "plates"};
    bool plain = wb_choice(input, "left") == BEAM_FORK && wb_choice(input, "right") == BEAM_FORK &&
                 wb_number(input, "m1") == wb_number(input, "m2") && !has_udl(input) &&
                 wb_number(input, "N") == 0 && wb_choice(input, "restraint") == BEAM_NO_DECK;
    for (size_t i = 0; plain && i < WB_COUNT(rivals); i++) {
        plain = !wb_given(input, rivals[i]);
    }
    return plain || wb_number(input, "k") != 1;
}

static bool takes_load(const WbInput *input, const char *key)
{
    return !wb_given(input, "combinations") || wb_number(input, key) != 0;
}

static bool takes_udl(const WbInput *input)
{
    return takes_load(input, "udl");
}

static bool takes_axial_force(const WbInput *input)
{
    return takes_load(input, "N");
}

static bool takes_m1(const WbInput *input)
{
    return takes_load(input, "m1") && (wb_choice(input, "right") != BEAM_FREE ||
                                       wb_given(input, "supports") || wb_number(input, "m1") != 0);
}

static bool takes_m2(const WbInput *input)
{
    return takes_load(input, "m2") && (wb_choice(input, "left") != BEAM_FREE ||
                                       wb_given(input, "supports") || wb_number(input, "m2") != 0);
}

static const WbChoice patterns[] = {
    [BEAM_STRESS_FREE] = {"none", "no residual stress", 0},
    [BEAM_RECTANGULAR] = {"rectangular", "fy out to c from each weld", 0},
    [BEAM_TRIANGULAR] = {"triangular", "fy at each weld, gone by 2c", 0},
    [BEAM_TRAPEZOIDAL] = {"trapezoidal", "fy out to c/2, gone by 3c/2", 0},
    [BEAM_FLAME_CUT] = {"flame-cut", "triangular, with fy at the flange tips too", 0},
    [BEAM_ROLLED] = {"rolled", "the cooling stresses of a hot-rolled section", 0},
    [BEAM_MEASURED] = {"measured", "from the table residual_stress", 0},
    {0},
};

static const WbChoice ends[] = {
    [BEAM_FORK] = {"fork", "sway and twist held", 0},
    [BEAM_FIXED] = {"fixed", "lateral bending and warping held too", 0},
    [BEAM_FREE] = {"free", "the tip of a cantilever or an overhang", 0},
    {0},
};

const WbChoice beam_heights[] = {
    [BEAM_AT_CENTRE] = {"centre", "the shear centre", 0},
    [BEAM_AT_TOP] = {"top", "the top face", 0},
    [BEAM_AT_BOTTOM] = {"bottom", "the bottom face", 0},
    {0},
};

static const WbChoice levels[] = {
    [BEAM_LEVEL_TOP] = {"top", "the top face is straight: a haunch or a fish belly", 0},
    [BEAM_LEVEL_BOTTOM] = {"bottom", "the bottom face is straight: a pitched girder", 0},
    [BEAM_LEVEL_CENTRE] = {"centre", "the mid-depth is straight", 0},
    {0},
};

static const WbChoice decks[] = {
    [BEAM_NO_DECK] = {"none", "only the supports and braces hold it", 0},
    [BEAM_DECK_ON_TOP] = {"top", "the top face cannot sway", 0},
    [BEAM_DECK_ON_BOTTOM] = {"bottom", "the bottom face cannot sway", 0},
    {0},
};

static const WbChoice layouts[] = {
    [BEAM_NO_STIFFENERS] = {"none", "no stiffeners but those of the table", 0},
    [BEAM_STIFFENED_SUPPORTS] = {"supports", "a pair at each support", 0},
    {0},
};

static const WbChoice codes[] = {
    {"none", "the theoretical loads only, which cannot give a pass", 0},
    {"en1993", "EN 1993-1-1 and EN 1993-1-5", 0},
    {"aisc", "AISC 360", 0},
    {0},
};

static const WbChoice clauses[] = {
    [EN1993_GENERAL_CASE] = {"6.3.2.2", "the general case", 0},
    [EN1993_ROLLED_CASE] = {"6.3.2.3", "rolled or equivalent welded sections, with f = 1", 0},
    {0},
};

#define PLATE(name, words)                                                                         \
    .key = (name), .group = "Section", .help = (words),                                            \
    .applies = {has_plate_keys, "without section or [plates]"}
#define SEVERITY(name, words, others)                                                              \
    .key = (name), .group = "Residual stress", .help = (words), .excludes = (others),              \
    .applies = {is_welded, "with a welded pattern for residual"}
#define CONSTANT(name, words, noun)                                                                \
    .key = (name), .group = "Constants", .help = (words), .label = (noun)
#define ONE_SECTION .applies = {has_one_section, "without [plates]"}
#define WITH_STIFFENERS .applies = {has_stiffeners, "with a design code and stiffeners"}
#define WELD_SIZE .dimension = WB_LENGTH, BEAM_RANGE(0, 1000), .usual_from = 2, .usual_to = 30

const WbField beam_fields[] = {
    {"section", "Section", "a rolled I section from the library; or give the plates",
     WB_FIELD_SECTION, .shapes = WB_SHAPE_I, .excludes = "h b tf tw b2 tf2 r",
     .sizing = {.goal = WB_SIZE_SMALLEST}, .label = "rolled section", ONE_SECTION},
    {PLATE("h", "overall depth"), BEAM_WIDTH},
    {PLATE("b", "width of the top flange, and of the bottom one without b2"), BEAM_WIDTH,
     .label = "flange width"},
    {PLATE("tf", "thickness of the top flange, and of the bottom one without tf2"), BEAM_THICKNESS,
     .label = "flange thickness"},
    {PLATE("tw", "thickness of the web"), BEAM_THICKNESS, .label = "web thickness"},
    {PLATE("b2", "width of a different bottom flange"), BEAM_WIDTH, .label = "bottom flange width"},
    {PLATE("tf2", "thickness of a different bottom flange"), BEAM_THICKNESS,
     .label = "bottom flange thickness"},
    {PLATE("r", "radius of root fillets"), .dimension = WB_LENGTH, BEAM_RANGE(0, 1000),
     .fallback = "0"},
    {"level", "Section", "which face of a tapered girder, or its mid-depth, is straight",
     WB_FIELD_CHOICE, .choices = levels, .fallback = "top", .label = "straight line of the girder",
     .applies = {has_plate_rows, "with [plates]"}},

    {"span", "Span", "length from end to end, over any braces and supports", .dimension = WB_SPAN,
     BEAM_RANGE(1, 1e6), .required = true, .sizing = {WB_SIZE_LARGEST, 100, 6 * 25.4, 300, 60000},
     .label = "overall length", .usual_from = 500, .usual_to = 300000},
    {"left", "Span", "restraint out of the plane of bending at x = 0", WB_FIELD_CHOICE,
     .choices = ends, .fallback = "fork", .label = "left end"},
    {"right", "Span", "restraint out of the plane of bending at x = span", WB_FIELD_CHOICE,
     .choices = ends, .fallback = "fork", .label = "right end"},
    {"restraint", "Span", "a face whose sway a deck holds all along", WB_FIELD_CHOICE,
     .choices = decks, .fallback = "none", .label = "face held by a deck"},
    {"k", "Span", "effective length factor, for uniform moment only", BEAM_RANGE(0.1, 10),
     .fallback = "1", .label = "effective length factor",
     .applies = {takes_k, "under uniform moment between two forks"}},
    {"k_y", "Span", "factor on the buckling length in the plane of bending",
     .label = "length factor in the plane", BEAM_RANGE(0.5, 10), .fallback = "1",
     .applies = {has_axial_force, "with compression"}},

    {"udl", "Loads", "load per length over the whole span, downward", BEAM_LINE_LOAD,
     .fallback = "0", .label = "uniform load", .applies = {takes_udl, "without [combinations]"}},
    {"udl_height", "Loads", "top, centre, bottom, or a distance above the shear centre",
     BEAM_HEIGHT, .label = "height of the uniform load", .applies = {has_udl, "with udl"}},
    {"self_weight", "Loads",
     "yes or no; with combinations, the case that the girder's weight joins", WB_FIELD_TEXT,
     .fallback = "no", .label = "self-weight"},
    {"m1", "Loads", "moment at the left end, sagging positive", .dimension = WB_MEMBER_MOMENT,
     BEAM_EITHER_SIGN(1e18), .fallback = "0",
     .applies = {takes_m1, "without [combinations], and away from a cantilever's root"}},
    {"m2", "Loads", "moment at the right end, sagging positive", .dimension = WB_MEMBER_MOMENT,
     BEAM_EITHER_SIGN(1e18), .fallback = "0",
     .applies = {takes_m2, "without [combinations], and away from a cantilever's root"}},
    {"N", "Loads", "axial force, tension positive", .dimension = WB_FORCE, BEAM_EITHER_SIGN(1e13),
     .fallback = "0", .applies = {takes_axial_force, "without [combinations]"}},

    {"stiffener_spacing", "Web",
     "none, supports, or the spacing of pairs besides those at supports", .dimension = WB_SPAN,
     .choices = layouts, BEAM_RANGE(1, 1e6), .sizing = {WB_SIZE_LARGEST, 100, 3 * 25.4, 300, 12000},
     .label = "layout of stiffeners", .usual_from = 200, .usual_to = 30000, .applies = WITH_A_CODE},
    {"stiffener_b", "Web", "width of each flat of a pair of stiffeners",
     .label = "width of each stiffener", BEAM_STIFFENER_WIDTH, WITH_STIFFENERS},
    {"stiffener_t", "Web", "thickness of each flat of a pair of stiffeners",
     .label = "thickness of each stiffener", BEAM_THICKNESS, WITH_STIFFENERS},
    END_POST_FIELD("Web", .applies = {has_end_posts, "with code = en1993 and stiffeners"}),
    {"bearing", "Web", "stiff length of the bearing at each support", BEAM_BEARING,
     .applies = WITH_A_CODE},
    {"weld_leg", "Web", "leg of each of the two fillets that join the web to a flange", WELD_SIZE,
     .excludes = "weld_throat heat_input sw sigma_rc",
     .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 3, 25}, .label = "leg of the flange welds",
     .applies = {takes_weld_leg, "with a code and plates, or a welded pattern for residual"}},
    {"weld_throat", "Web",
     "throat of those fillets, in place of the leg; it sets no residual stress", WELD_SIZE,
     .excludes = "weld_leg", .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 2, 20},
     .label = "throat of the flange welds",
     .applies = {beam_has_flange_welds, "with a design code and plates"}},

    CODE_FIELD(codes, "none"),
    {"deflection_limit", "Design", "each span may deflect its length over this, such as 250",
     BEAM_DEFLECTION_RATIO, .label = "span over allowed deflection"},
    {"deflection_max", "Design", "the most that any span may deflect", .dimension = WB_LENGTH,
     .min = WB_ABOVE(0), .max = WB_AT_MOST(1e5), .label = "allowed deflection"},
    {"clause", "Design", "which buckling curves of EN 1993-1-1", WB_FIELD_CHOICE,
     .choices = clauses, .fallback = "6.3.2.2", .label = "lateral buckling curves",
     .applies = WITH_EN1993},
    GAMMA_M0_FIELD(.applies = WITH_EN1993),
    GAMMA_M1_FIELD(.applies = WITH_EN1993),
    GAMMA_M2_FIELD(.applies = {has_en1993_welds, "with code = en1993 and plates"}),
    {"eta", "Design", "factor on the web's shear area; the national annex may allow 1.2",
     BEAM_RANGE(1, 1.2), .fallback = "1.0", .label = "factor on the shear area",
     .applies = WITH_EN1993},
    BETA_W_FIELD(.applies = {has_en1993_welds, "with code = en1993 and plates"}),
    AISC_METHOD_FIELD,
    {"cb", "Design", "Cb for every segment, in place of each one's own", BEAM_RANGE(0.1, 5),
     .label = "moment gradient factor",
     .applies = {takes_cb, "with code = aisc, for a uniform girder with rigid, full braces"}},
    FEXX_FIELD(.applies = {has_aisc_welds, "with code = aisc and plates"}),

    {"residual", "Residual stress", "the pattern of residual stress", WB_FIELD_CHOICE,
     .choices = patterns, .fallback = "none",
     .applies = {beam_takes_residual, "for a uniform girder without axial force"}},
    {SEVERITY("heat_input", "arc energy per length at one flange, both fillets together",
              "weld_leg sw sigma_rc"),
     .dimension = WB_HEAT_INPUT, BEAM_RANGE(0, 1e9)},
    {SEVERITY("sw", "the share of the web's depth in tension, 2c/d",
              "weld_leg heat_input sigma_rc"),
     .min = WB_AT_LEAST(0)},
    {SEVERITY("sigma_rc", "the residual compression, below fy", "weld_leg heat_input sw"),
     .dimension = WB_STRESS, .min = WB_AT_LEAST(0), .label = "residual compression"},

    {CONSTANT("iz", "minor-axis second moment of area, in place of the computed one",
              "minor-axis second moment"),
     .dimension = WB_INERTIA, BEAM_RANGE(1e-3, 1e17), ONE_SECTION},
    {CONSTANT("it", "torsion constant, in place of the computed one", "torsion constant"),
     .dimension = WB_INERTIA, BEAM_RANGE(1e-3, 1e17), ONE_SECTION},
    {CONSTANT("iw", "warping constant, in place of the computed one", "warping constant"),
     .dimension = WB_WARPING, BEAM_RANGE(0, 1e25), ONE_SECTION},
    {CONSTANT("hardening", "E over the strain-hardening modulus", NULL), BEAM_RANGE(1, 1000),
     .fallback = "33", .applies = {yields, "with material or fy, for a uniform girder without N"}},
    {CONSTANT("plateau", "the strain at which hardening starts, over the yield strain",
              "length of the yield plateau"),
     BEAM_RANGE(1, 100), .fallback = "11",
     .applies = {yields, "with material or fy, for a uniform girder without N"}},
    {CONSTANT("efficiency", "the welding process's efficiency p; 0.9 suits submerged arc",
              "efficiency of the welding process"),
     .min = WB_ABOVE(0), .max = WB_AT_MOST(1), .fallback = "0.9",
     .applies = {has_weld_leg, "with weld_leg and a welded pattern"}},
    {CONSTANT("weld_constant", "C in the shrinkage force C p leg^2, for N and mm",
              "constant of weld shrinkage"),
     BEAM_RANGE(1, 1e6), .fallback = "12000",
     .applies = {has_weld_leg, "with weld_leg and a welded pattern"}},
    {CONSTANT("heat_constant", "the shrinkage force over the heat input", NULL),
     BEAM_RANGE(1e-3, 1), .fallback = "0.2", .applies = {has_heat_input, "with heat_input"}},
    {CONSTANT("cut_constant", "C in a cut edge's tension width C sqrt(tf)/fy, for mm and MPa",
              "constant of a cut edge"),
     BEAM_RANGE(1, 1e5), .fallback = "1100",
     .applies = {is_flame_cut, "with residual = flame-cut"}},
    {0},
};
