#include "checks/crack/model/fields.h"

#include "checks/common/design_fields.h"
#include "checks/crack/assess/joint.h"
#include "codes/bs7910/growth.h"
#include "codes/en1993_1_9/details.h"
#include "solve/crack/count/rainflow.h"

#include <ctype.h>

static bool has_flaw(const WbInput *input)
{
    return wb_given(input, "a0");
}

static bool has_detail(const WbInput *input)
{
    return wb_given(input, "detail");
}

bool crack_has_category(const WbInput *input)
{
    return has_detail(input) && isdigit((unsigned char)*wb_value(input, "detail")->text);
}

static bool is_assessed(const WbInput *input)
{
    return has_flaw(input) || has_detail(input);
}

static bool has_history(const WbInput *input)
{
    return wb_given(input, "history");
}

static bool has_block(const WbInput *input)
{
    return wb_given(input, "spectrum") || has_history(input);
}

static bool is_constant(const WbInput *input)
{
    return !has_block(input);
}

static bool was_counted(const WbInput *input)
{
    return wb_given(input, "spectrum") && wb_given(input, "counted_from");
}

bool crack_has_loading(const WbInput *input)
{
    return has_block(input) || wb_given(input, "range") || wb_number(input, "range_bending") > 0;
}

static bool grows(const WbInput *input)
{
    return has_flaw(input) && crack_has_loading(input);
}

static bool is_ellipse(const WbInput *input)
{
    return has_flaw(input) && crack_is_ellipse((CrackFlawKind)wb_choice(input, "flaw"));
}

static bool is_embedded(const WbInput *input)
{
    return has_flaw(input) && wb_choice(input, "flaw") == CRACK_EMBEDDED_FLAW;
}

static bool ellipse_grows(const WbInput *input)
{
    return is_ellipse(input) && crack_has_loading(input);
}

bool crack_has_toe(const WbInput *input)
{
    if (is_embedded(input)) {
        return grows(input) && wb_choice(input, "breakthrough") == CRACK_YES;
    }
    return has_flaw(input) && crack_is_at_toe((CrackFlawKind)wb_choice(input, "flaw"));
}

static bool takes_joint(const WbInput *input)
{
    return crack_has_toe(input) || (!has_flaw(input) && crack_has_category(input)) ||
           (crack_has_category(input) && wb_choice(input, "joint") == CRACK_BUTT);
}

static bool has_joint(const WbInput *input, CrackJointKind kind)
{
    return crack_has_toe(input) && wb_choice(input, "joint") == (int)kind;
}

static bool is_fit(const WbInput *input)
{
    return has_joint(input, CRACK_BUTT_FIT);
}

static bool takes_shape(const WbInput *input)
{
    return ellipse_grows(input) && !is_fit(input);
}

static bool is_butt(const WbInput *input)
{
    return has_joint(input, CRACK_BUTT);
}

static bool has_cap(const WbInput *input)
{
    return is_butt(input) && wb_number(input, "reinforcement") != 0;
}

static bool has_fillet(const WbInput *input)
{
    return has_joint(input, CRACK_TEE) || has_joint(input, CRACK_CRUCIFORM);
}

static bool has_blend(const WbInput *input)
{
    return has_cap(input) || has_fillet(input);
}

static bool is_bs7910(const WbInput *input)
{
    return has_joint(input, CRACK_BS7910);
}

static bool has_kink(const WbInput *input)
{
    return is_assessed(input) && wb_given(input, "angular");
}

static bool is_paris(const WbInput *input)
{
    return grows(input) && wb_choice(input, "law") == CRACK_LAW_PARIS;
}

static bool has_two_stages(const WbInput *input)
{
    return grows(input) && wb_choice(input, "law") >= CRACK_FIRST_NAMED_LAW + BS7910_AIR_2;
}

static bool takes_bending(const WbInput *input)
{
    return is_constant(input) && !is_fit(input);
}

static bool assesses_block(const WbInput *input)
{
    return is_assessed(input) && has_block(input);
}

static bool takes_rate(const WbInput *input)
{
    return is_constant(input) && crack_has_loading(input);
}

bool crack_has_toughness(const WbInput *input)
{
    return has_flaw(input) && (wb_number(input, "toughness") > 0 || wb_given(input, "ctod") ||
                               wb_given(input, "charpy") || wb_given(input, "t27j"));
}

static bool has_t27j(const WbInput *input)
{
    return has_flaw(input) && wb_given(input, "t27j");
}

static bool takes_peak_bending(const WbInput *input)
{
    return has_flaw(input) && (crack_has_toughness(input) || wb_given(input, "stress_max")) &&
           !is_fit(input);
}

bool crack_is_stress_unit(const char *unit)
{
    WbText one = {0};
    WbError error;
    double size = 0;
    wb_text_printf(&one, "1 %s", unit);
    const bool stress =
        wb_parse_quantity(wb_text_string(&one), WB_STRESS, WB_UNITS_SI, &size, &error);
    wb_text_free(&one);
    return stress;
}

unsigned crack_steel_used(const WbInput *input)
{
    /* Without history_unit, the history itself may say that it is strain. */
    const char *unit = wb_value(input, "history_unit")->text;
    const bool strain = has_history(input) && (unit == NULL || !crack_is_stress_unit(unit));
    return (is_assessed(input) ? WB_STEEL_FY : 0U) | (has_flaw(input) ? WB_STEEL_FU : 0U) |
           (strain || crack_has_toughness(input) ? WB_STEEL_E : 0U) |
           (has_flaw(input) && wb_given(input, "ctod") ? WB_STEEL_NU : 0U);
}

/* clang-format off */
#define WITH_FLAW {has_flaw, "with a0"}
#define WITH_GROWTH {grows, "with a0 and a loading"}
#define WITH_ASSESSMENT {is_assessed, "with a0 or detail"}
#define WITH_CAP {has_cap, "to a flaw at the toe of joint = butt, unless reinforcement is 0"}
#define WITH_FILLET {has_fillet, "to a flaw at the toe of joint = tee or cruciform"}
#define WITH_KINK {has_kink, "with angular"}
#define WITH_PARIS {is_paris, "with a0, a loading and law = paris"}
#define WITH_HISTORY {has_history, "with a history"}
#define WITH_COUNT {was_counted, "with the spectrum of a stored run"}
#define WITH_TOUGHNESS {crack_has_toughness, "with a0 and a toughness"}
#define WITH_DETAIL {has_detail, "with detail"}
#define LENGTH_FROM(least) \
    .dimension = WB_LENGTH, .min = WB_AT_LEAST(least), .max = WB_AT_MOST(1e6)
#define STRESS .dimension = WB_STRESS, .min = WB_AT_LEAST(0), .max = WB_AT_MOST(CRACK_MOST_STRESS)
#define INTENSITY .dimension = WB_INTENSITY, .min = WB_AT_LEAST(0), .needs_unit = true
#define TEMPERATURE .dimension = WB_TEMPERATURE, .min = WB_AT_LEAST(-200), .max = WB_AT_MOST(400)
#define USUALLY(from, to) .usual_from = (from), .usual_to = (to)
#define ONE_OF(list) .kind = WB_FIELD_CHOICE, .choices = (list)

const WbChoice crack_flaws[] = {
    [CRACK_SURFACE_FLAW] = {"surface", "a half ellipse; a0 is its depth", 0},
    [CRACK_EMBEDDED_FLAW] = {"embedded", "a buried ellipse; a0 is half its height", 0},
    [CRACK_THROUGH_FLAW] = {"through", "through the plate, at mid-width; a0 is half its length", 0},
    [CRACK_EDGE_FLAW] = {"edge", "through the plate, from one edge; a0 is its length", 0},
    [CRACK_EXTENDED_FLAW] = {"extended", "across the whole width; a0 is its depth", 0},
    {0},
};

static const WbChoice no_or_yes[] = {[CRACK_NO] = {"no", "", 0}, [CRACK_YES] = {"yes", "", 0}, {0}};

static const WbChoice joints[] = {
    [CRACK_PLAIN] = {"none", "a plain plate", 0},
    [CRACK_BUTT_FIT] = {"butt-fit", "the paper's fits for three butt welds in 6 mm plate", 0},
    [CRACK_BUTT] = {"butt", "any butt weld profile, by finite elements", 0},
    [CRACK_BS7910] = {"bs7910", "the two-dimensional Mk of BS 7910", 0},
    [CRACK_TEE] = {"tee", "an unloaded attachment on the cracked face, by finite elements", 0},
    [CRACK_CRUCIFORM] = {"cruciform", "the same on each face", 0},
    {0},
};

static const WbChoice fits[] = {
    {"1", "toe radius 0.3 mm, reinforcement 1 mm", 0},
    {"3", "toe radius 0.3 mm, reinforcement 3 mm", 0},
    {"5", "toe radius 0.6 mm, reinforcement 2 mm", 0},
    {0},
};

static const WbChoice shapes[] = {
    [CRACK_SHAPE_FREE] = {"free", "a and c each follow their own dK", 0},
    [CRACK_SHAPE_FIXED] = {"fixed", "a/c is held; the free shape counts if it is quicker", 0},
    {0},
};

static const WbChoice supports[] = {
    [CRACK_ENDS_PINNED] = {"pinned", "free to rotate", 0},
    [CRACK_ENDS_FIXED] = {"fixed", "held against rotation", 0},
    {0},
};

static const WbChoice laws[] = {
    [CRACK_LAW_PARIS] = {"paris", "da/dN = paris_c dK^paris_m", 0},
    [CRACK_FIRST_NAMED_LAW + BS7910_AIR] = {"air", "BS 7910, in air", 0},
    [CRACK_FIRST_NAMED_LAW + BS7910_MARINE] = {"marine", "BS 7910, in sea water", 0},
    [CRACK_FIRST_NAMED_LAW + BS7910_AIR_2] = {"air-2", "BS 7910, two stages, in air", 0},
    [CRACK_FIRST_NAMED_LAW + BS7910_MARINE_2] =
        {"marine-2", "BS 7910, two stages, free corrosion", 0},
    [CRACK_FIRST_NAMED_LAW + BS7910_CATHODIC_2] =
        {"cathodic-2", "BS 7910, two stages, protected at -850 mV", 0},
    {0},
};

static const WbChoice paris_units[] = {
    [CRACK_PARIS_M] = {"m", "m/cycle, with dK in MPa*m^0.5", 0},
    [CRACK_PARIS_MM] = {"mm", "mm/cycle, with dK in MPa*mm^0.5", 0},
    [CRACK_PARIS_IN] = {"in", "in/cycle, with dK in ksi*in^0.5", 0},
    {0},
};

static const WbChoice curves[] = {
    [CRACK_CURVE_DESIGN] = {"design", "the mean plus two standard deviations", 0},
    [CRACK_CURVE_MEAN] = {"mean", "the mean of the tests", 0},
    {0},
};

static const WbChoice residues[] = {
    [CRACK_RESIDUE_CLOSED] = {"closed", "the history repeats, so every cycle closes", 0},
    [CRACK_RESIDUE_HALF] = {"half", "the half cycles of ASTM E1049", 0},
    {0},
};

static const WbChoice treatments[] = {
    [CRACK_NO] = {"no", "as welded", 0},
    [CRACK_YES] = {"yes", "treated: a residual stress of 0.3 fy", 0},
    [CRACK_PWHT_PARALLEL] = {"parallel", "treated, and the flaw lies along the weld: 0.2 fy", 0},
    {0},
};

static const WbChoice yieldings[] = {
    [CRACK_YIELD_PLATEAU] = {"plateau", "a yield plateau, as in most structural steel", 0},
    [CRACK_YIELD_CONTINUOUS] = {"continuous", "no yield plateau", 0},
    {0},
};

#define FLAW "Plate and flaw"

const WbField crack_fields[] = {
    {"t", FLAW, "plate thickness", LENGTH_FROM(0.1), USUALLY(2, 300), .applies = WITH_ASSESSMENT},
    {"width", FLAW, "full width of the plate, along the weld", LENGTH_FROM(0.1), USUALLY(8, 2e4),
     .required = true, .applies = WITH_FLAW},
    {"flaw", FLAW, "kind of flaw", ONE_OF(crack_flaws), .fallback = "surface",
     .applies = WITH_FLAW},
    {"a0", FLAW, "size a of the flaw as found (see flaw); leave it out for an S-N life alone",
     LENGTH_FROM(1e-4), .label = "size a of the flaw as found",
     .sizing = {WB_SIZE_LARGEST, 0.05, inches(0.002), 0.05, 100}},
    {"c0", FLAW, "half-length of the flaw as found, along the weld", LENGTH_FROM(1e-4),
     .required = true, .applies = {is_ellipse, "with a0, to a surface or embedded flaw"},
     .sizing = {WB_SIZE_LARGEST, 0.5, inches(0.02), 0.5, 250}},
    {"ligament", FLAW, "metal between the flaw and the nearer face", LENGTH_FROM(0),
     .required = true, .applies = {is_embedded, "with flaw = embedded"}},
    {"af", FLAW, "size a that ends the life; by default 0.8 t for a surface flaw, else the most",
     LENGTH_FROM(1e-4), .label = "size a that ends the life", .applies = WITH_GROWTH},
    {"breakthrough", FLAW, "whether growth goes on as a surface flaw, then as a through flaw",
     ONE_OF(no_or_yes), .fallback = "no", .label = "growth past a breakthrough",
     .applies = {ellipse_grows, "to a surface or embedded flaw with a loading"}},
    {"shape", FLAW, "how the flaw's shape changes as it grows", ONE_OF(shapes),
     .label = "shape during growth", .fallback = "free",
     .applies = {takes_shape, "to a growing surface or embedded flaw, but not for butt-fit"}},

    {"joint", "Weld", "the weld at whose toe the flaw lies", ONE_OF(joints),
     .label = "kind of joint", .fallback = "none",
     .applies = {takes_joint, "to a surface or extended flaw, and to a category's size effect"}},
    {"fit", "Weld", "the paper's profile", ONE_OF(fits), .required = true,
     .applies = {is_fit, "with joint = butt-fit"}},
    {"reinforcement", "Weld", "height of the cap above the plate; 0 is ground flush",
     LENGTH_FROM(0), .label = "height of the cap", .required = true,
     .applies = {is_butt, "to a flaw at the toe of joint = butt"},
     .sizing = {WB_SIZE_LARGEST, 0.25, inches(1.0 / 64), 0, 8}},
    {"bead_width", "Weld", "width of the weld's cap", LENGTH_FROM(0.1), .required = true,
     .applies = WITH_CAP},
    {"attachment_t", "Weld", "thickness of the attachment", LENGTH_FROM(0.01), .required = true,
     .applies = WITH_FILLET},
    {"leg", "Weld", "leg of the fillet along the plate, before its toe is blended",
     LENGTH_FROM(0.01), .required = true, .applies = WITH_FILLET},
    {"toe_angle", "Weld", "angle of the fillet's face to the plate", .dimension = WB_ANGLE,
     .min = WB_AT_LEAST(20), .max = WB_AT_MOST(60), .fallback = "45", .applies = WITH_FILLET,
     .sizing = {WB_SIZE_LARGEST, 1, 1, 20, 60}},
    {"toe_radius", "Weld", "radius that blends the weld into the plate", LENGTH_FROM(0),
     .required = true,
     .applies = {has_blend, "to a flaw at the toe of a tee, a cruciform or a butt with a cap"},
     .sizing = {WB_SIZE_SMALLEST, 0.25, inches(1.0 / 64), 0.25, 12}},
    {"sides", "Weld", "1 for a cap on the cracked face only, 2 for one on each face",
     .kind = WB_FIELD_INTEGER, .min = WB_AT_LEAST(1), .max = WB_AT_MOST(2), .fallback = "1",
     .label = "faces with a cap", .applies = WITH_CAP},
    {"attachment", "Weld", "length L from toe to toe, along the stress", LENGTH_FROM(0.01),
     .required = true, .applies = {is_bs7910, "to a flaw at the toe of joint = bs7910"}},

    {"offset", "Misalignment", "offset between the mid-planes of the two plates", LENGTH_FROM(0),
     .applies = WITH_ASSESSMENT, .sizing = {WB_SIZE_LARGEST, 0.1, inches(0.005), 0, 10}},
    {"angular", "Misalignment", "whole angle of the kink at the joint", .dimension = WB_ANGLE,
     .min = WB_AT_LEAST(0), .max = WB_AT_MOST(30), .applies = WITH_ASSESSMENT,
     .sizing = {WB_SIZE_LARGEST, 0.05, 0.05, 0, 5}},
    {"span", "Misalignment", "length between supports, with the joint midway", LENGTH_FROM(0.1),
     USUALLY(50, 2e4), .required = true, .applies = WITH_KINK},
    {"ends", "Misalignment", "how the plate is held at those supports", ONE_OF(supports),
     .label = "restraint at the supports",
     .fallback = "pinned", .applies = WITH_KINK},

    {"range", "Loading", "constant range of membrane stress", STRESS,
     .excludes = "spectrum history", .applies = {is_constant, "without a spectrum or history"},
     .sizing = {WB_SIZE_LARGEST, 1, ksi(0.1), 1, 1000}},
    {"range_bending", "Loading", "constant range of bending stress, in phase with range", STRESS,
     .fallback = "0", .applies = {takes_bending, "with a constant range, but not for butt-fit"}},
    {"rate", "Loading", "how often the range comes, such as 0.5 Hz or 2000 /day",
     .dimension = WB_RATE, .min = WB_AT_LEAST(1e-12), .max = WB_AT_MOST(1e6), .needs_unit = true,
     .label = "rate of the cycles", .applies = {takes_rate, "with a constant range"}},
    {"bending_share", "Loading", "part of each range that is bending, from 0 to 1",
     .min = WB_AT_LEAST(0), .max = WB_AT_MOST(1), .fallback = "0",
     .label = "part of each range that is bending",
     .applies = {assesses_block, "with a spectrum or history, and a0 or detail"}},
    {"block_duration", "Loading", "time that one block stands for, such as 1 week",
     .dimension = WB_TIME, .min = WB_AT_LEAST(1e-6), .max = WB_AT_MOST(1e12), .needs_unit = true,
     .label = "duration of a block",
     .applies = {assesses_block, "with a spectrum or history, and a0 or detail"}},
    {"column", "Loading", "channel of the history file: its name, or its number from 1",
     .kind = WB_FIELD_TEXT, .label = "channel of the history", .applies = WITH_HISTORY},
    {"history_unit", "Loading", "unit of the history, such as MPa, ksi or microstrain",
     .kind = WB_FIELD_TEXT, .label = "unit of the history", .applies = WITH_HISTORY},
    {"residue", "Loading", "how rainflow counts the reversals left open", ONE_OF(residues),
     .label = "count of the open reversals",
     .fallback = "closed", .applies = WITH_HISTORY},
    {"counted_from", "Loading", "the history file and checksum behind a stored spectrum",
     .kind = WB_FIELD_TEXT, .applies = WITH_COUNT},
    {"counted_peak", "Loading", "the highest stress of that history", .dimension = WB_STRESS,
     .applies = WITH_COUNT},
    {"required", "Loading", "life required: cycles, blocks, or a time such as 25 years",
     .min = WB_ABOVE(0), .other = WB_TIME, .label = "life required", .applies = WITH_ASSESSMENT},

    {"law", "Growth law", "crack growth per cycle against dK", ONE_OF(laws),
     .label = "growth law", .fallback = "paris",
     .applies = WITH_GROWTH},
    {"paris_c", "Growth law", "Paris constant, in paris_units", .min = WB_AT_LEAST(1e-60),
     .max = WB_BELOW(1), .required = true, .applies = WITH_PARIS},
    {"paris_m", "Growth law", "Paris exponent", .min = WB_AT_LEAST(0.5), .max = WB_AT_MOST(15),
     .required = true, .applies = WITH_PARIS},
    {"paris_units", "Growth law", "units of paris_c; a wrong guess is a factor of 30",
     ONE_OF(paris_units), .label = "units of paris_c", .required = true, .applies = WITH_PARIS},
    {"curve", "Growth law", "which constants of a two-stage law", ONE_OF(curves),
     .label = "constants of the law",
     .fallback = "design", .applies = {has_two_stages, "with law = air-2, marine-2 or cathodic-2"}},
    {"threshold", "Growth law", "least dK that grows the flaw, with its unit; else the law's own",
     INTENSITY, .label = "least dK that grows the flaw", .applies = WITH_GROWTH},

    {"stress_max", "Fracture", "peak membrane stress Pm", STRESS, .applies = WITH_FLAW,
     .sizing = {WB_SIZE_LARGEST, 1, ksi(0.1), 1, 1000}},
    {"stress_max_bending", "Fracture", "peak bending stress Pb; needed if the ranges have bending",
     STRESS, .label = "peak bending stress Pb",
     .applies = {takes_peak_bending, "with stress_max, but not for butt-fit"}},
    {"toughness", "Fracture", "fracture toughness Kmat, with its unit, such as 100 MPa*m^0.5",
     INTENSITY, .label = "fracture toughness Kmat", .applies = WITH_FLAW,
     .sizing = {WB_SIZE_SMALLEST, 50, ksi(5.039841267341661), 300, 10000}},
    {"ctod", "Fracture", "critical crack tip opening displacement, in place of toughness",
     .dimension = WB_LENGTH, .min = WB_AT_LEAST(1e-4), .max = WB_AT_MOST(10), USUALLY(0.01, 3),
     .label = "critical CTOD", .excludes = "toughness charpy t27j", .applies = WITH_FLAW,
     .sizing = {WB_SIZE_SMALLEST, 0.01, inches(0.0005), 0.01, 2}},
    {"charpy", "Fracture", "Charpy energy at the service temperature, in place of toughness",
     .dimension = WB_ENERGY, .min = WB_AT_LEAST(joules(3)), .max = WB_AT_MOST(joules(400)),
     .label = "Charpy energy at the service temperature", .excludes = "toughness",
     .applies = WITH_FLAW, .sizing = {WB_SIZE_SMALLEST, joules(1), 1355.8179483314, joules(3), joules(400)}},
    {"t27j", "Fracture", "temperature at which the Charpy energy is 27 J, in place of toughness",
     TEMPERATURE, .label = "temperature for a Charpy energy of 27 J", .excludes = "toughness",
     .applies = WITH_FLAW},
    {"temperature", "Fracture", "lowest service temperature", TEMPERATURE, .required = true,
     .applies = {has_t27j, "with t27j"}},
    {"yielding", "Fracture", "how the steel yields, which picks the failure assessment diagram",
     ONE_OF(yieldings), .fallback = "plateau", .label = "how the steel yields",
     .applies = WITH_TOUGHNESS},

    {"stress_residual", "Residual stress", "uniform residual stress; fy if not given", STRESS,
     .label = "uniform residual stress", .applies = WITH_TOUGHNESS},
    {"pwht", "Residual stress", "heat treatment after welding, in a furnace at 580 to 620 C",
     ONE_OF(treatments), .fallback = "no", .applies = WITH_TOUGHNESS},
    {"relaxation", "Residual stress", "whether the peak load relaxes an as-welded residual stress",
     ONE_OF(no_or_yes), .fallback = "no", .label = "relaxation of the residual stress",
     .applies = WITH_TOUGHNESS},

    {"detectable", "Inspection", "size a that an inspection will not miss", LENGTH_FROM(1e-4),
     .applies = WITH_GROWTH},
    {"inspection_factor", "Inspection", "life of a flaw that could be missed, over the interval",
     .min = WB_AT_LEAST(1), .max = WB_AT_MOST(100), .fallback = "2", .applies = WITH_GROWTH},
    {"tolerable", "Inspection", "whether to find the largest flaws that hold and last",
     ONE_OF(no_or_yes), .fallback = "no", .label = "tolerable flaws asked for",
     .applies = WITH_FLAW},

    {"detail", "S-N life", "EN 1993-1-9 detail: a category, or a name such as stiffener",
     ONE_OF(en1993_fatigue_details), .label = "EN 1993-1-9 detail"},
    {"size_effect", "S-N life", "whether thickness lowers the category; by default for butt welds",
     ONE_OF(no_or_yes), .label = "size effect", .applies = WITH_DETAIL},
    GAMMA_MF_FIELD("S-N life", .applies = WITH_DETAIL),
    {0},
};

#define CYCLES .min = WB_AT_LEAST(0), .max = WB_AT_MOST(1e15), .required = true

static const WbField spectrum_columns[] = {
    [CRACK_SPECTRUM_RANGE] = {"range", .help = "range of stress", STRESS, .required = true,
                              .also = "stress range|ranges|delta sigma|delta_sigma|dsigma|Δσ|"
                                      "delta s|sr"},
    [CRACK_SPECTRUM_CYCLES] = {"cycles", .help = "cycles of that range in one block", CYCLES,
                               .also = "count|counts|n|ni|cycle count|number of cycles|"
                                       "no of cycles|num cycles|n cycles|occurrences"},
    {0},
};

static const WbField history_columns[] = {
    {"stress", .help = "stress, in order of time", .dimension = WB_STRESS, .required = true},
    {0},
};

static const WbField rainflow_columns[] = {
    [CRACK_RAINFLOW_RANGE] = {"range", .help = "range of stress", STRESS, .required = true},
    [CRACK_RAINFLOW_MEAN] = {"mean", .help = "mean stress", .dimension = WB_STRESS,
                             .required = true},
    [CRACK_RAINFLOW_CYCLES] = {"cycles", .help = "cycles of that pair", CYCLES},
    {0},
};

static const WbField caution_columns[] = {
    {"caution", .help = "a warning from reading the file", .kind = WB_FIELD_TEXT, .required = true},
    {0},
};

const WbTableSpec crack_tables[] = {
    {"spectrum", "Loading", "one block of loading, as ranges and their cycles",
     .columns = spectrum_columns, .excludes = "range history",
     .unused = "mean|mean stress|average|name|block|bin|level|no|id|start|end|i_start|i_end"},
    {"history", "Loading", "one block of loading, as stress against time; usually a file",
     .kind = WB_TABLE_STREAMED, .columns = history_columns, .excludes = "range spectrum"},
    {"rainflow", "Loading", "the ranges and means of the history behind a stored spectrum",
     .columns = rainflow_columns, .applies = WITH_COUNT},
    {"cautions", "Loading", "what was said of that history when it was read",
     .columns = caution_columns, .applies = WITH_COUNT},
    {0},
};
/* clang-format on */
