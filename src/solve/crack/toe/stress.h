/* The stress through the thickness at the toe of an uncracked weld, by finite elements. */
#ifndef SOLVE_CRACK_TOE_STRESS_H
#define SOLVE_CRACK_TOE_STRESS_H

#include "solve/crack/flaw.h"
#include "solve/crack/toe/profile.h"

#include <stddef.h>

/* Quadratic between every second point, from the welded face to the back. */
typedef struct {
    size_t count;
    double *depths;
    CrackPair *stresses; /* for 1 MPa of remote tension, and of remote bending */
    CrackPair kt;        /* the largest stress at the notch */
    size_t elements;
} CrackToeStress;

/* Without `bending` those stresses are left at 0. See crack_mesh_new for `divisions`. False, with
 * nothing to free, if the solution fails or is out of balance with its load. */
bool crack_toe_solve(CrackProfile profile, double t, bool bending, size_t divisions,
                     CrackToeStress *toe);
void crack_toe_free(CrackToeStress *toe);

/* The geometry factors that these stresses give, by a weight function that is fitted to give the
 * plain plate's own, `plate`, for uniform and for linear stress. */
CrackPair crack_weigh(const CrackToeStress *toe, double a, CrackPoint point, CrackPair plate);

#endif
