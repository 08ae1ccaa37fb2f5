#include "checks/list.h"
#include "checks/tube/model.h"

#include <stdlib.h>

static bool has_no_section(const WbInput *input)
{
    return !wb_given(input, "section");
}

static bool is_aisc(const WbInput *input)
{
    return wb_choice(input, "code") == TUBE_AISC;
}

static unsigned steel_used(const WbInput *input)
{
    return is_aisc(input) ? WB_STEEL_FY | WB_STEEL_E : WB_STEEL_FY;
}

static const WbChoice codes[] = {
    [TUBE_NO_CODE] = {.name = "none", .help = "first yield on the outer contour"},
    [TUBE_EN1993] = {.name = "en1993", .help = "EN 1993-1-1 6.2"},
    [TUBE_AISC] = {.name = "aisc", .help = "AISC 360 F8, G5 and H3"},
    {0},
};

static const WbChoice designs[] = {
    [TUBE_LRFD] = {.name = "lrfd", .help = "factored loads, phi = 0.90"},
    [TUBE_ASD] = {.name = "asd", .help = "service loads, Omega = 1.67"},
    {0},
};

static const WbField fields[] = {
    {.key = "section",
     .group = "Section",
     .help = "a tube from the library, or any such as CHS100x6; or give d and t",
     .kind = WB_FIELD_SECTION,
     .shapes = WB_SHAPE_TUBE,
     .excludes = "d t",
     .sizing = {.goal = WB_SIZE_SMALLEST}},
    {.key = "d",
     .group = "Section",
     .help = "outside diameter",
     .dimension = WB_LENGTH,
     .min = WB_AT_LEAST(0.1),
     .max = WB_AT_MOST(1e5),
     .applies = {has_no_section, "without section"},
     .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 8, 10, 3000}},
    {.key = "t",
     .group = "Section",
     .help = "wall thickness",
     .dimension = WB_LENGTH,
     .min = WB_AT_LEAST(0.01),
     .applies = {has_no_section, "without section"},
     .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 1, 200}},
    {.key = "code",
     .group = "Design",
     .help = "the design code whose resistance governs",
     .kind = WB_FIELD_CHOICE,
     .choices = codes,
     .fallback = "none"},
    {.key = "gamma_m0",
     .group = "Design",
     .help = "partial factor on fy, for first yield and for EN 1993",
     .min = WB_AT_LEAST(0.5),
     .max = WB_AT_MOST(10),
     .fallback = "1.0"},
    {.key = "design",
     .group = "Design",
     .help = "the AISC design method",
     .kind = WB_FIELD_CHOICE,
     .choices = designs,
     .fallback = "lrfd",
     .applies = {is_aisc, "with code = aisc"}},
    {.key = "length",
     .group = "Design",
     .help = "of the member, for wall buckling in shear and torsion; long if not given",
     .dimension = WB_LENGTH,
     .min = WB_ABOVE(0),
     .applies = {is_aisc, "with code = aisc"}},
    {0},
};

#define FORCE_COLUMN(name, what, kind)                                                             \
    {                                                                                              \
        .key = (name), .help = (what), .dimension = (kind), .fallback = "0"                        \
    }

static const WbField load_columns[] = {
    [TUBE_NAME] = {.key = "name", .help = "any text", .kind = WB_FIELD_TEXT},
    [TUBE_N] = FORCE_COLUMN("N", "axial force, positive in tension", WB_FORCE),
    [TUBE_VY] = FORCE_COLUMN("Vy", "shear along y", WB_FORCE),
    [TUBE_VZ] = FORCE_COLUMN("Vz", "shear along z", WB_FORCE),
    [TUBE_T] = FORCE_COLUMN("T", "torque", WB_MOMENT),
    [TUBE_MY] = FORCE_COLUMN("My", "moment about y", WB_MOMENT),
    [TUBE_MZ] = FORCE_COLUMN("Mz", "moment about z", WB_MOMENT),
    {0},
};

static const WbTableSpec tables[] = {
    {.key = "loads",
     .group = "Loads",
     .help = "forces on the section; takes exports of SAP2000, ETABS and Robot",
     .kind = WB_TABLE_MEMBER_FORCES,
     .columns = load_columns},
    {0},
};

static const WbStateSpec states[] = {
    {"section", "Cross-section", "The six forces of each row, on the section alone."},
    {"buckling", "Member buckling", "Flexural buckling, where a row is in compression."},
    {"ltb", "Lateral-torsional buckling", "It cannot arise in a round tube."},
    {0},
};

static const WbClause *const clauses[] = {NULL};

const WbCheck wb_tube_check = {
    .name = "tube",
    .summary = "circular hollow section under combined forces",
    .method =
        "Finds the greatest von Mises stress on the outer contour under axial force, two shears, "
        "torsion and two moments, and compares it with fy/gamma_m0. Without axial force, and with "
        "the shear at right angles to the moment vector, this is the paper's closed form, in its "
        "plane or its curved region. Any other load gets the exact maximum around the contour.\n\n"
        "With a code, the code's resistance governs. EN 1993-1-1 6.2 covers classes 1 to 3; the "
        "factor sqrt(1 - tau^2) by which torsion lowers the bending strength is ours. AISC 360 "
        "covers d/t below 0.45 E/fy, and compression up to 0.11 E/fy.\n\n"
        "Only the cross-section is checked: member buckling, joints and fatigue are not. The "
        "shear stress is that of a thin wall, d/t of 10 or more. Above d/t = 90*235/fy the wall "
        "buckles before it yields, and only a code can give a pass.",
    .reference = "Irles, Irles and Carratala, Diagramas de interaccion para secciones metalicas "
                 "circulares a flexotorsion simple, Universidad de Alicante, 1994",
    .starter = "check = tube\nmaterial = S355\nsection = CHS168.3x8\n"
               "[loads]\nname Vz T My\nULS1 80 20 35\n",
    .fields = fields,
    .tables = tables,
    .steel_used = steel_used,
    .states = states,
    .clauses = clauses,
    .stages = {.prepare = tube_prepare,
               .load_count = tube_load_count,
               .evaluate = tube_evaluate,
               .summarise = tube_summarise,
               .explain = tube_explain,
               .release = free},
};
