/* The weld check's keys and tables. Each enum follows the order of its choices or columns. */
#ifndef CHECKS_WELD_INPUT_FIELDS_H
#define CHECKS_WELD_INPUT_FIELDS_H

#include "checks/common/design_fields.h"

typedef enum {
    WELD_METHOD_AUTO,
    WELD_METHOD_LIMIT,
    WELD_METHOD_ELASTIC,
    WELD_METHOD_IC,
    WELD_METHOD_POLYTOPE,
} WeldMethod;

typedef enum { WELD_FILLET, WELD_PJP, WELD_CJP } WeldType;
typedef enum { WELD_JOINT_UNKNOWN = -1, WELD_TEE, WELD_LAP } WeldJointKind;

enum { WELD_SIDE_LEFT, WELD_SIDE_RIGHT, WELD_SIDE_BOTH };
enum { WELD_ARC_OUTSIDE, WELD_ARC_INSIDE };

/* Both weld tables have the same five columns, from their throat on. */
enum { WELD_ROW_THROAT, WELD_ROW_LEG, WELD_ROW_SIDE, WELD_ROW_T, WELD_ROW_TYPE, WELD_ROW_COLUMNS };
enum {
    WELD_LINE_X1,
    WELD_LINE_Y1,
    WELD_LINE_X2,
    WELD_LINE_Y2,
    WELD_LINE_THROAT,
    WELD_LINE_Z1 = WELD_LINE_THROAT + WELD_ROW_COLUMNS,
    WELD_LINE_Z2,
    WELD_LINE_FACE,
};
enum { WELD_ARC_XC, WELD_ARC_YC, WELD_ARC_R, WELD_ARC_FROM, WELD_ARC_TO, WELD_ARC_THROAT };

/* [ranges] has the columns of [loads], and then its cycles. */
enum {
    WELD_LOAD_NAME,
    WELD_LOAD_FX,
    WELD_LOAD_X = WELD_LOAD_FX + 6,
    WELD_LOAD_Y,
    WELD_LOAD_Z,
    WELD_RANGE_CYCLES,
};

extern const WbField weld_fields[];
extern const WbTableSpec weld_tables[];

const char *weld_method_name(WeldMethod method);
const char *weld_type_name(WeldType type);
const char *weld_component_name(size_t component); /* "Fx" to "Mz" */
unsigned weld_steel_used(const WbInput *input);

/* `row` points at a row's throat, or is NULL for a shape. */
WeldType weld_type_of(const WbInput *input, const WbValue *row);

/* Whether self-balanced stresses are left out. */
bool weld_is_plain(const WbInput *input);

#endif
