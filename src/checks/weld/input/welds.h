/* The welds of a case, from its tables or from a shape, and the part behind each. */
#ifndef CHECKS_WELD_INPUT_WELDS_H
#define CHECKS_WELD_INPUT_WELDS_H

#include "checks/weld/input/fields.h"
#include "solve/weld/strips.h"

/* Where and how a weld was given. */
typedef struct {
    const char *table; /* "welds" or "arcs"; NULL for a shape */
    size_t row;        /* from 0 */
    bool paired;       /* one of the two welds of side = both */
    WeldType type;
    double t; /* the part's thickness there, or NaN */
} WeldSource;

/* Starts as {0}. */
typedef struct {
    WeldList list;
    WeldSource *sources;
    WeldPlate *plates;     /* with the key t for a thickness that is not given */
    WeldJointKind kind;    /* given or implied */
    WeldJointKind assumed; /* the same, or else the guess that estimates make */
    bool flat;             /* all fillets, on the face z at z = 0 */
    bool has[WELD_CJP + 1];
    bool thickness_given;  /* at every weld */
    bool thickness_usable; /* if only from t */
} WeldLayout;

/* Free the layout whatever this gives. */
bool weld_read_layout(const WbInput *input, WeldLayout *layout, WbError *error);
void weld_layout_free(WeldLayout *layout);

static inline bool weld_all_cjp(const WeldLayout *layout)
{
    return !layout->has[WELD_FILLET] && !layout->has[WELD_PJP];
}

WbShort weld_name(const WeldLayout *layout, size_t weld); /* "weld 2", "arc 1" */

/* Of the weld metal, in kg. */
double weld_mass(const WeldLayout *layout);

#endif
