/* A field of throat stresses, and its proof as a lower bound from plain statics. */
#ifndef SOLVE_WELD_FIELD_H
#define SOLVE_WELD_FIELD_H

#include "solve/weld/mesh.h"

/* Constant in each of a weld's equal elements, weld after weld. Starts as {0}, with none. */
typedef struct {
    size_t divisions; /* of its mesh */
    size_t *first;    /* as in its mesh */
    WeldLocal *stresses;
} WeldField;

WeldField weld_field_make(const WeldMesh *mesh); /* of zeros */
void weld_field_free(WeldField *field);

/* The x, y and z components of the stress on a throat. */
WeldPoint weld_traction(WeldFrame frame, WeldLocal stress);

/* The forces and the moments about the centroid that one weld's equal elements carry. */
WeldVector weld_resultant(const WeldGroup *group, const Weld *weld, const WeldLocal *stresses,
                          size_t count);

/* The use of the criteria, one for each weld, in the worst element. */
double weld_field_usage(const WeldGroup *group, const WeldCriterion *criteria,
                        const WeldField *field);

typedef struct {
    double factor;    /* on the load, that the field carries */
    double imbalance; /* what else it carries, as a share of that */
    double usage;
} WeldProof;

WeldProof weld_prove(const WeldGroup *group, const WeldCriterion *criteria, const WeldField *field,
                     const WeldLoad *load);

#endif
