/* When one utilisation counts as higher than another. */
#ifndef RESULT_TIE_H
#define RESULT_TIE_H

#include <math.h>
#include <stdbool.h>

/* Within 1e-6 they tie, so that rounding does not choose between mirror images; but a failure
 * never ties with a pass. Any number outranks NaN. */
static inline bool result_outranks(double utilisation, double other)
{
    if (isnan(other)) {
        return !isnan(utilisation);
    }
    return utilisation > other * (1 + 1e-6) || (utilisation > 1 && other <= 1);
}

#endif
