/* The instantaneous centre of rotation method, for loads in the group's plane. */
#ifndef SOLVE_WELD_CENTRE_CENTRE_H
#define SOLVE_WELD_CENTRE_CENTRE_H

#include "solve/weld/centre/slip.h"

typedef struct {
    double factor;
    WeldScaled motion; /* at fracture, in mm */
    size_t weld;       /* where it fractures */
    double s;
} WeldCentre;

/* False if no motion is found that balances the load. */
bool weld_centre(const WeldGroup *group, const WeldLaw *law, const WeldLoad *load,
                 WeldCentre *centre);

#endif
