#include "codes/en1993_1_9/details.h"

const WbClause en1993_fatigue_details_clause = {
    .standard = &wb_en1993_1_9,
    .number = "Tables 8.1 to 8.5",
    .title = "Categories of the named details",
    .standing = WB_RECALLED,
    .evidence = "butt-ground, butt-low and butt agree with a public extract"};

/* clang-format off */
#define CATEGORY(range) {#range, #range " MPa at two million cycles", range}

const WbChoice en1993_fatigue_details[] = {
    CATEGORY(160), CATEGORY(140), CATEGORY(125), CATEGORY(112), CATEGORY(100), CATEGORY(90),
    CATEGORY(80), CATEGORY(71), CATEGORY(63), CATEGORY(56), CATEGORY(50), CATEGORY(45),
    CATEGORY(40), CATEGORY(36),
    {"rolled", "160: as rolled, with sharp edges and flaws removed by grinding", 160},
    {"gas-cut", "125: an edge cut by machine, whose drag lines are shallow and regular", 125},
    {"longitudinal", "100: a continuous manual weld that runs along the stress", 100},
    {"butt-ground", "112: a transverse butt, welded from both sides, ground flush and tested", 112},
    {"butt-low", "90: a transverse butt, made flat from both sides and tested; cap under 10 % of its width", 90},
    {"butt", "80: a transverse butt, welded from both sides and tested; cap under 20 % of its width", 80},
    {"butt-backing", "71: a transverse butt on a backing strip", 71},
    {"butt-one-side", "36: a transverse butt, welded from one side without backing or testing", 36},
    {"stiffener", "80: a transverse attachment, up to 50 mm between its toes", 80},
    {"stiffener-wide", "71: a transverse attachment, up to 80 mm between its toes", 71},
    {"stud", "80: the plate at a welded shear stud", 80},
    {"gusset", "56: an attachment along the stress, longer than 100 mm", 56},
    {"gusset-edge", "40: a gusset welded to the plate's edge, without a radius", 40},
    {"cover-plate", "36: the end of a cover plate, in its lowest category", 36},
    {"fillet-root", "36: the root of a fillet that carries load; give the range on its throat", 36},
    {0},
};
/* clang-format on */
