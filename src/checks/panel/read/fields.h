/* The keys and tables of a panel case. */
#ifndef CHECKS_PANEL_READ_FIELDS_H
#define CHECKS_PANEL_READ_FIELDS_H

#include "weldbench/input.h"

enum { PANEL_NO, PANEL_YES };
typedef enum { PANEL_EFFECTIVE_WIDTH, PANEL_REDUCED_STRESS, PANEL_NO_ROUTE } PanelRoute;

enum {
    PANEL_NODE_ID,
    PANEL_NODE_Y,
    PANEL_NODE_Z,
    PANEL_NODE_HELD,
    PANEL_NODE_STRESS,
    PANEL_NODE_WELD,
    PANEL_NODE_KY,
    PANEL_NODE_KZ,
    PANEL_NODE_KR,
};
enum { PANEL_PLATE_FROM, PANEL_PLATE_TO, PANEL_PLATE_T, PANEL_PLATE_SHEAR, PANEL_PLATE_TRANSVERSE };
enum {
    PANEL_LOAD_NAME,
    PANEL_LOAD_STRESS,
    PANEL_LOAD_PSI,
    PANEL_LOAD_STRESS_Y,
    PANEL_LOAD_TAU,
    PANEL_LOAD_SCALE,
};

extern const WbField panel_fields[];
extern const WbTableSpec panel_tables[];

bool panel_uses_template(const WbInput *input);

/* Whether a template's load is uniform compression alone, or nothing. Without [loads], `row` is 0.
 */
bool panel_is_uniform_load(const WbInput *input, size_t row);

/* The one that is named, or else the one that the loads call for. */
PanelRoute panel_route(const WbInput *input);

/* Whether some row of [loads] gives this column. */
bool panel_loads_give(const WbInput *input, size_t column);

/* Whether the key stress reaches some node: it does unless each has its own. */
bool panel_takes_stress(const WbInput *input);

#endif
