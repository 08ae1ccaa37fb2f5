#include "checks/panel/read/fields.h"

#include "checks/common/design_fields.h"
#include "solve/panel/bands.h"
#include "solve/panel/template.h"

bool panel_uses_template(const WbInput *input)
{
    return !wb_given(input, "nodes") && !wb_given(input, "plates");
}

static bool is_stiffened(const WbInput *input)
{
    return panel_uses_template(input) &&
           (wb_number(input, "stiffeners") > 0 || wb_given(input, "positions"));
}

static bool is_counted(const WbInput *input)
{
    return panel_uses_template(input) &&
           (wb_given(input, "stiffeners") || !wb_given(input, "positions"));
}

static bool has_flange(const WbInput *input)
{
    const int shape = wb_choice(input, "stiffener");
    return is_stiffened(input) && (shape == PANEL_TEE || shape == PANEL_ANGLE);
}

static bool has_trough(const WbInput *input)
{
    return is_stiffened(input) && wb_choice(input, "stiffener") == PANEL_TROUGH;
}

static bool has_opening(const WbInput *input)
{
    return has_trough(input) || (is_stiffened(input) && wb_choice(input, "stiffener") == PANEL_VEE);
}

static bool has_residual(const WbInput *input)
{
    return wb_choice(input, "residual") > PANEL_NO_RESIDUAL;
}

static bool has_length(const WbInput *input)
{
    return wb_given(input, "length");
}

static bool may_trip(const WbInput *input)
{
    return checks_use_en1993(input) && is_stiffened(input) && !has_opening(input);
}

/* The number that a row of [loads] has in a column, or else the key of that name. */
static double load_value(const WbInput *input, size_t row, size_t column, const char *key)
{
    const WbRows *loads = wb_rows(input, "loads");
    const bool in_table = row < loads->rows && wb_cell(loads, row, column)->given;
    return in_table ? wb_cell(loads, row, column)->number : wb_number(input, key);
}

bool panel_is_uniform_load(const WbInput *input, size_t row)
{
    const double stress = load_value(input, row, PANEL_LOAD_STRESS, "stress");
    const bool graded = load_value(input, row, PANEL_LOAD_PSI, "psi") != 1;
    return !(stress < 0) && !graded && !(fabs(load_value(input, row, PANEL_LOAD_TAU, "tau")) > 0) &&
           !(fabs(load_value(input, row, PANEL_LOAD_STRESS_Y, "stress_y")) > 0);
}

PanelRoute panel_route(const WbInput *input)
{
    if (!checks_use_en1993(input)) {
        return PANEL_NO_ROUTE;
    }
    if (wb_choice(input, "route") >= 0) {
        return (PanelRoute)wb_choice(input, "route");
    }
    bool uniform = !wb_given(input, "positions") && panel_is_uniform_load(input, 0);
    for (size_t row = 1; uniform && row < wb_rows(input, "loads")->rows; row++) {
        uniform = panel_is_uniform_load(input, row);
    }
    return uniform ? PANEL_EFFECTIVE_WIDTH : PANEL_REDUCED_STRESS;
}

static bool reduces_stress(const WbInput *input)
{
    return panel_route(input) == PANEL_REDUCED_STRESS;
}

bool panel_loads_give(const WbInput *input, size_t column)
{
    const WbRows *loads = wb_rows(input, "loads");
    size_t row = 0;
    while (row < loads->rows && !wb_cell(loads, row, column)->given) {
        row++;
    }
    return row < loads->rows;
}

bool panel_takes_stress(const WbInput *input)
{
    const WbRows *nodes = wb_rows(input, "nodes");
    for (size_t row = 0; row < nodes->rows; row++) {
        if (!wb_cell(nodes, row, PANEL_NODE_STRESS)->given) {
            return true;
        }
    }
    return nodes->rows == 0;
}

/* A key stays in the form while it is given, so that a clash with its column can be mended. */
static bool is_keyed(const WbInput *input, const char *key, size_t column)
{
    return wb_given(input, key) || !panel_loads_give(input, column);
}

static bool stress_is_keyed(const WbInput *input)
{
    return panel_takes_stress(input) && is_keyed(input, "stress", PANEL_LOAD_STRESS);
}

static bool psi_is_keyed(const WbInput *input)
{
    return panel_uses_template(input) && is_keyed(input, "psi", PANEL_LOAD_PSI);
}

static bool stress_y_is_keyed(const WbInput *input)
{
    return is_keyed(input, "stress_y", PANEL_LOAD_STRESS_Y);
}

static bool tau_is_keyed(const WbInput *input)
{
    return is_keyed(input, "tau", PANEL_LOAD_TAU);
}

static const WbChoice stiffeners[] = {
    [PANEL_FLAT] = {.name = "flat", .help = "a flat bar"},
    [PANEL_TEE] = {.name = "tee", .help = "a web with a centred flange"},
    [PANEL_ANGLE] = {.name = "angle", .help = "a web with a flange toward +y"},
    [PANEL_TROUGH] = {.name = "trough", .help = "closed: two sides and a far wall"},
    [PANEL_VEE] = {.name = "vee", .help = "closed: two sides that meet"},
    {0},
};

static const WbChoice edges[] = {
    [PANEL_SIMPLE] = {.name = "simple", .help = "held out of plane, free to rotate"},
    [PANEL_CLAMPED] = {.name = "clamped", .help = "held out of plane and against rotation"},
    [PANEL_FREE] = {.name = "free", .help = "not held: the panel is a strut"},
    {0},
};

static const WbChoice patterns[] = {
    [PANEL_NO_RESIDUAL] = {.name = "none", .help = "no residual stress"},
    [PANEL_RECTANGULAR] = {.name = "rectangular", .help = "a block at fy beside each weld"},
    [PANEL_TRIANGULAR] = {.name = "triangular", .help = "twice as wide, falling from fy"},
    {0},
};

static const WbChoice plasticity[] = {
    [PANEL_NO] = {.name = "no", .help = "the steel stays elastic"},
    [PANEL_YES] = {.name = "yes", .help = "bands yield, and take Bijlaard's moduli"},
    {0},
};

static const WbChoice welds[] = {
    [PANEL_NO] = {.name = "no", .help = "a fold or a free edge"},
    [PANEL_YES] = {.name = "yes", .help = "each plate that meets here has residual tension"},
    {0},
};

static const WbChoice codes[] = {
    [CODE_NONE] = {.name = "none", .help = "the buckling load of a perfect panel"},
    [CODE_EN1993] = {.name = "en1993", .help = "EN 1993-1-5, for a template with simple edges"},
    {0},
};

static const WbChoice routes[] = {
    [PANEL_EFFECTIVE_WIDTH] = {.name = "effective-width",
                               .help = "4.5: uniform compression alone, with even stiffeners"},
    [PANEL_REDUCED_STRESS] = {.name = "reduced-stress", .help = "section 10: any stresses"},
    {0},
};

static const WbChoice shapes[] = {
    [PANEL_NO] = {.name = "no", .help = "only draw it"},
    [PANEL_YES] = {.name = "yes", .help = "also put results.shape in the JSON"},
    {0},
};

#define WIDTH .dimension = WB_LENGTH, .min = WB_AT_LEAST(0.1), .max = WB_AT_MOST(1e6)
#define THICKNESS .dimension = WB_LENGTH, .min = WB_AT_LEAST(0.01), .max = WB_AT_MOST(1e3)
#define COORDINATE .dimension = WB_LENGTH, .min = WB_AT_LEAST(-1e7), .max = WB_AT_MOST(1e7)
#define STRESS .dimension = WB_STRESS, .min = WB_AT_LEAST(-1e5), .max = WB_AT_MOST(1e5)
#define SIZED_AS_PLATE                                                                             \
    .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 3, 100}, .usual_from = 2, .usual_to = 150
#define SIZED_AS_STRESS .sizing = {WB_SIZE_LARGEST, 1, 0.6894757293168361, 1, 700}
#define PSI .min = WB_AT_LEAST(-100), .max = WB_AT_MOST(100), .fallback = "1"
#define MULTIPLE .min = WB_AT_LEAST(-1e3), .max = WB_AT_MOST(1e3)
#define SPRING(measure)                                                                            \
    .dimension = (measure), .min = WB_AT_LEAST(0), .max = WB_AT_MOST(1e15), .fallback = "0"
#define UNLESS_TABLED(keyed) .applies = {(keyed), "unless [loads] has it"}
#define WITH_REDUCED_STRESS .applies = {reduces_stress, "on the reduced-stress route of en1993"}
#define OF_TEMPLATE .applies = {panel_uses_template, "without [nodes] and [plates]"}
#define OF_STIFFENER                                                                               \
    .group = "Stiffeners", .applies = {is_stiffened, "with stiffeners or positions"}
#define OF_FLANGE .group = "Stiffeners", .applies = {has_flange, "with tee or angle stiffeners"}

const WbField panel_fields[] = {
    {.key = "width",
     .group = "Plate",
     .help = "of the plate, between its long edges",
     .label = "width of the plate",
     .usual_from = 50,
     .usual_to = 30000,
     WIDTH,
     .required = true,
     OF_TEMPLATE},
    {.key = "t",
     .group = "Plate",
     .help = "thickness of the plate",
     THICKNESS,
     .required = true,
     OF_TEMPLATE,
     SIZED_AS_PLATE},
    {.key = "length",
     .group = "Plate",
     .help = "between diaphragms; without it only the signature curve is found",
     .label = "length between diaphragms",
     .usual_from = 100,
     .usual_to = 60000,
     .dimension = WB_LENGTH,
     .min = WB_AT_LEAST(1),
     .max = WB_AT_MOST(1e7),
     .sizing = {WB_SIZE_LARGEST, 50, 25.4, 200, 30000}},
    {.key = "edges",
     .group = "Plate",
     .help = "how the two long edges are held",
     .kind = WB_FIELD_CHOICE,
     .choices = edges,
     .fallback = "simple",
     OF_TEMPLATE},
    {.key = "edge_spring",
     .group = "Plate",
     .help = "against rotation of each simple edge: a moment per length and radian",
     .label = "rotational spring at each long edge",
     SPRING(WB_FORCE),
     OF_TEMPLATE},
    {.key = "stiffeners",
     .group = "Stiffeners",
     .help = "how many, equally spaced; 0 is a bare plate",
     .label = "number of stiffeners",
     .kind = WB_FIELD_INTEGER,
     .min = WB_AT_LEAST(0),
     .fallback = "0",
     .applies = {is_counted, "without positions, [nodes] and [plates]"},
     .sizing = {WB_SIZE_SMALLEST, 1, 1, 0, 40}},
    {.key = "positions",
     .group = "Stiffeners",
     .help = "y of each stiffener's foot or centre, rising, in place of equal spaces",
     .label = "positions of the stiffeners",
     .kind = WB_FIELD_LIST,
     WIDTH,
     OF_TEMPLATE},
    {.key = "stiffener",
     .help = "the shape of each stiffener",
     .kind = WB_FIELD_CHOICE,
     .choices = stiffeners,
     .fallback = "flat",
     OF_STIFFENER},
    {.key = "hs",
     .help = "depth of a stiffener, from the plate's mid-plane, to centre lines",
     .label = "depth of a stiffener",
     .usual_from = 20,
     .usual_to = 2000,
     WIDTH,
     .required = true,
     OF_STIFFENER,
     .sizing = {WB_SIZE_SMALLEST, 5, 25.4 / 4, 40, 1000}},
    {.key = "ts",
     .help = "thickness of the web, or of every wall of a closed stiffener",
     THICKNESS,
     .required = true,
     OF_STIFFENER,
     SIZED_AS_PLATE},
    {.key = "bf",
     .help = "whole width of the flange",
     WIDTH,
     .required = true,
     OF_FLANGE,
     .sizing = {WB_SIZE_SMALLEST, 5, 25.4 / 4, 20, 500}},
    {.key = "tf",
     .help = "thickness of the flange",
     THICKNESS,
     .required = true,
     OF_FLANGE,
     SIZED_AS_PLATE},
    {.key = "top",
     .group = "Stiffeners",
     .help = "opening of a closed stiffener at the plate",
     WIDTH,
     .required = true,
     .applies = {has_opening, "with trough or vee stiffeners"}},
    {.key = "bottom",
     .group = "Stiffeners",
     .help = "width of a trough's far wall",
     WIDTH,
     .required = true,
     .applies = {has_trough, "with trough stiffeners"}},
    {.key = "stress",
     .group = "Loads",
     .help = "applied compression at y = 0, and the default for nodes; tension is negative",
     .label = "longitudinal compression",
     STRESS,
     .applies = {stress_is_keyed, "unless [loads] has it, or every node has its own"},
     SIZED_AS_STRESS},
    {.key = "psi",
     .group = "Loads",
     .help = "stress at the far edge over that at y = 0; -1 is pure bending",
     .label = "ratio of the edge stresses",
     PSI,
     .applies = {psi_is_keyed, "with a template, unless [loads] has it"}},
    {.key = "stress_y",
     .group = "Loads",
     .help = "uniform compression across the plate; tension is negative",
     .label = "transverse compression",
     STRESS,
     .fallback = "0",
     UNLESS_TABLED(stress_y_is_keyed),
     SIZED_AS_STRESS},
    {.key = "tau",
     .group = "Loads",
     .help = "uniform shear stress in the plate",
     STRESS,
     .fallback = "0",
     UNLESS_TABLED(tau_is_keyed),
     SIZED_AS_STRESS},
    {.key = "residual",
     .group = "Welding",
     .help = "the pattern of residual stress across each welded plate",
     .kind = WB_FIELD_CHOICE,
     .choices = patterns,
     .fallback = "none"},
    {.key = "sigma_r",
     .group = "Welding",
     .help = "residual compression between the welds, below fy",
     .label = "residual compression",
     .dimension = WB_STRESS,
     .min = WB_AT_LEAST(0),
     .required = true,
     .applies = {has_residual, "with residual = rectangular or triangular"}},
    {.key = "plastic",
     .group = "Welding",
     .help = "whether bands yield before buckling; needs fy and uniform compression",
     .label = "yielding before buckling",
     .kind = WB_FIELD_CHOICE,
     .choices = plasticity,
     .fallback = "no"},
    CODE_FIELD(codes, "none"),
    {.key = "route",
     .group = "Design",
     .help = "by default effective-width where it can serve, else reduced-stress",
     .label = "route through EN 1993-1-5",
     .kind = WB_FIELD_CHOICE,
     .choices = routes,
     .applies = WITH_EN1993},
    GAMMA_M0_FIELD(.applies = WITH_EN1993),
    GAMMA_M1_FIELD(WITH_REDUCED_STRESS),
    END_POST_FIELD("Design", WITH_REDUCED_STRESS),
    {.key = "theta",
     .group = "Design",
     .help = "a stiffener's least tripping stress, over fy",
     .label = "margin against tripping",
     .min = WB_AT_LEAST(2),
     .max = WB_AT_MOST(100),
     .fallback = "2",
     .applies = {may_trip, "with code = en1993 and open stiffeners"}},
    {.key = "signature",
     .group = "Buckling modes",
     .help = "half-wavelengths at which to report; a wide range if not given",
     .label = "half-wavelengths of the signature curve",
     .kind = WB_FIELD_LIST,
     .dimension = WB_LENGTH,
     .min = WB_AT_LEAST(0.01),
     .max = WB_AT_MOST(1e9)},
    {.key = "modes",
     .group = "Buckling modes",
     .help = "how many buckling loads to find at each half-wavelength",
     .label = "modes of the signature curve",
     .kind = WB_FIELD_INTEGER,
     .min = WB_AT_LEAST(1),
     .max = WB_AT_MOST(50),
     .fallback = "1"},
    {.key = "shape",
     .group = "Buckling modes",
     .help = "whether to give the buckled shape as numbers",
     .label = "buckled shape as numbers",
     .kind = WB_FIELD_CHOICE,
     .choices = shapes,
     .fallback = "no",
     .applies = {has_length, "with a length"}},
    {0},
};

static const WbField node_columns[] = {
    [PANEL_NODE_ID] = {.key = "id",
                       .help = "a number or a name, for [plates]",
                       .kind = WB_FIELD_TEXT,
                       .required = true},
    [PANEL_NODE_Y] = {.key = "y", .help = "across the panel", COORDINATE, .required = true},
    [PANEL_NODE_Z] = {.key = "z", .help = "at right angles to y", COORDINATE, .required = true},
    [PANEL_NODE_HELD] = {.key = "held",
                         .help = "a word of the letters x y z r; r is rotation, x along the panel",
                         .kind = WB_FIELD_TEXT},
    [PANEL_NODE_STRESS] = {.key = "stress",
                           .help = "applied here, compression positive; by default the key stress",
                           STRESS},
    [PANEL_NODE_WELD] = {.key = "weld",
                         .help = "whether the plates are welded here",
                         .kind = WB_FIELD_CHOICE,
                         .choices = welds,
                         .fallback = "no"},
    [PANEL_NODE_KY] = {.key = "ky",
                       .help = "spring along y: a force per length and movement",
                       SPRING(WB_STRESS)},
    [PANEL_NODE_KZ] = {.key = "kz", .help = "the same along z", SPRING(WB_STRESS)},
    [PANEL_NODE_KR] = {.key = "kr",
                       .help = "spring against rotation: a moment per length and radian",
                       SPRING(WB_FORCE)},
    {0},
};

static const WbField plate_columns[] = {
    [PANEL_PLATE_FROM] = {.key = "from",
                          .help = "the id of the node at one edge",
                          .kind = WB_FIELD_TEXT,
                          .required = true},
    [PANEL_PLATE_TO] = {.key = "to",
                        .help = "the id of the node at the other",
                        .kind = WB_FIELD_TEXT,
                        .required = true},
    [PANEL_PLATE_T] = {.key = "t", .help = "thickness", THICKNESS, .required = true},
    [PANEL_PLATE_SHEAR] = {.key = "shear",
                           .help = "the multiple of tau that it carries",
                           MULTIPLE,
                           .fallback = "0"},
    [PANEL_PLATE_TRANSVERSE] = {.key = "transverse",
                                .help = "the multiple of stress_y that it carries",
                                MULTIPLE,
                                .fallback = "0"},
    {0},
};

static const WbField load_columns[] = {
    [PANEL_LOAD_NAME] = {.key = "name", .help = "any text", .kind = WB_FIELD_TEXT},
    [PANEL_LOAD_STRESS] = {.key = "stress",
                           .help = "compression at y = 0, and at nodes with none of their own",
                           STRESS,
                           .fallback = "0"},
    [PANEL_LOAD_PSI] = {.key = "psi",
                        .help = "a template's stress at the far edge over that at y = 0",
                        PSI},
    [PANEL_LOAD_STRESS_Y] = {.key = "stress_y",
                             .help = "compression across the plate",
                             STRESS,
                             .fallback = "0"},
    [PANEL_LOAD_TAU] = {.key = "tau", .help = "shear stress", STRESS, .fallback = "0"},
    [PANEL_LOAD_SCALE] = {.key = "scale",
                          .help = "multiplies the stresses given in [nodes]",
                          MULTIPLE,
                          .fallback = "1"},
    {0},
};

static const char template_keys[] =
    "width t edges edge_spring stiffeners positions stiffener hs ts bf tf top bottom psi";

const WbTableSpec panel_tables[] = {
    {.key = "loads",
     .group = "Loads",
     .help = "several load cases; a key serves every row that lacks its column",
     .kind = WB_TABLE_LOADS,
     .columns = load_columns},
    {.key = "nodes",
     .group = "Any other section",
     .help = "the lines where plates end or meet, in place of width and stiffeners",
     .columns = node_columns,
     .excludes = template_keys},
    {.key = "plates",
     .group = "Any other section",
     .help = "flat plates between the nodes; none needs dividing",
     .columns = plate_columns,
     .excludes = template_keys},
    {0},
};
