/* Parallel lines in mirror pairs, slid onto their plane of symmetry, which holds z. A load in that
 * plane is then a load in the plane of the slid group, whose x is along the lines and y along z. */
#ifndef SOLVE_WELD_CENTRE_FOLD_H
#define SOLVE_WELD_CENTRE_FOLD_H

#include "solve/weld/group.h"

typedef struct {
    const WeldGroup *whole;
    WeldPoint along;
    WeldGroup slid; /* the same welds, in their order */
} WeldFold;

/* Borrows a planar group on the face z. False if it has no such symmetry; else free `slid`. */
bool weld_fold(const WeldGroup *group, WeldFold *fold);

/* False if the load does not lie in the plane of symmetry. */
bool weld_fold_load(const WeldFold *fold, const WeldLoad *load, WeldLoad *slid);

#endif
