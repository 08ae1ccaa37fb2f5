/* The keys and tables of the beam check, and the order of their columns and choices. */
#ifndef CHECKS_BEAM_INPUT_FIELDS_H
#define CHECKS_BEAM_INPUT_FIELDS_H

#include "checks/common/design_fields.h"

enum { BEAM_MOST_ROWS = 500 }; /* of each table, and of stiffeners */

extern const WbField beam_fields[];
extern const WbTableSpec beam_tables[];

extern const WbChoice beam_heights[];

enum { BEAM_NO_DECK, BEAM_DECK_ON_TOP, BEAM_DECK_ON_BOTTOM };
enum { BEAM_NO_STIFFENERS, BEAM_STIFFENED_SUPPORTS };
enum { BEAM_HOLDS_BOTH, BEAM_HOLDS_TOP, BEAM_HOLDS_BOTTOM, BEAM_HOLDS_TWIST };
enum { BEAM_ULS, BEAM_SLS };

/* A table that has a position starts with it. [axles] has the columns of [point_loads]. */
enum { BEAM_COLUMN_X };
enum {
    BEAM_PLATE_H = 1,
    BEAM_PLATE_B,
    BEAM_PLATE_TF,
    BEAM_PLATE_TW,
    BEAM_PLATE_B2,
    BEAM_PLATE_TF2
};
enum { BEAM_BRACE_HOLDS = 1, BEAM_BRACE_STIFFNESS, BEAM_BRACE_TWIST_STIFFNESS };
enum { BEAM_PAIR_B = 1, BEAM_PAIR_T };
enum { BEAM_POINT_P = 1, BEAM_POINT_HEIGHT, BEAM_POINT_BEARING, BEAM_POINT_CASE };
enum { BEAM_LINE_X1, BEAM_LINE_X2, BEAM_LINE_W, BEAM_LINE_W2, BEAM_LINE_HEIGHT, BEAM_LINE_CASE };
enum { BEAM_END_N, BEAM_END_M1, BEAM_END_M2, BEAM_END_CASE };
enum { BEAM_ROW_NAME, BEAM_ROW_LIMIT, BEAM_ROW_FACTORS, BEAM_ROW_DEFLECTION };
enum { BEAM_READING_PART, BEAM_READING_POSITION, BEAM_READING_STRESS };

/* Whether the paper's moments, and so the residual stress, can have a part in this input. */
bool beam_takes_residual(const WbInput *input);
bool beam_has_flange_welds(const WbInput *input);
bool beam_is_measured(const WbInput *input);

/* clang-format off */
#define BEAM_RANGE(least, most) .min = WB_AT_LEAST(least), .max = WB_AT_MOST(most)
#define BEAM_EITHER_SIGN(most) BEAM_RANGE(-(most), most)
#define BEAM_WIDTH \
    .dimension = WB_LENGTH, BEAM_RANGE(1, 2e4), .sizing = {WB_SIZE_SMALLEST, 10, 25.4 / 2, 50, 4000}, \
    .usual_from = 40, .usual_to = 6000
#define BEAM_THICKNESS \
    .dimension = WB_LENGTH, BEAM_RANGE(0.1, 1000), .sizing = {WB_SIZE_SMALLEST, 1, 25.4 / 16, 3, 150}, \
    .usual_from = 2, .usual_to = 160
#define BEAM_HEIGHT \
    .dimension = WB_LENGTH, .choices = beam_heights, .fallback = "centre", BEAM_EITHER_SIGN(1e5)
#define BEAM_BEARING \
    .dimension = WB_LENGTH, BEAM_RANGE(0, 1e5), .sizing = {WB_SIZE_SMALLEST, 10, 25.4 / 2, 10, 1000}
#define BEAM_LINE_LOAD \
    .dimension = WB_MEMBER_LOAD, BEAM_EITHER_SIGN(1e9), \
    .sizing = {WB_SIZE_LARGEST, 1, 0.01 * 4448.2216152605 / 25.4, 1, 500}
#define BEAM_STIFFENER_WIDTH \
    .dimension = WB_LENGTH, BEAM_RANGE(1, 1e4), .sizing = {WB_SIZE_SMALLEST, 10, 25.4 / 2, 20, 600}, \
    .usual_from = 20, .usual_to = 800
#define BEAM_DEFLECTION_RATIO BEAM_RANGE(50, 10000)
/* clang-format on */

#endif
