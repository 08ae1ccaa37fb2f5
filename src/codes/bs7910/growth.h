/* BS 7910 8: the laws of fatigue crack growth in welds. */
#ifndef CODES_BS7910_GROWTH_H
#define CODES_BS7910_GROWTH_H

#include "codes/standards.h"

extern const WbClause bs7910_law_clause, bs7910_growth_clause;

typedef enum {
    BS7910_AIR,
    BS7910_MARINE,
    BS7910_AIR_2,
    BS7910_MARINE_2,
    BS7910_CATHODIC_2,
} Bs7910LawName;

/* da/dN = A dK^m in mm and MPa sqrt(mm), for R >= 0.5. Of two stages the lesser counts. */
typedef struct {
    size_t stages;
    double A[2], m[2];
    double threshold;
} Bs7910Law;

/* The design curve is the mean plus two standard deviations. Only a law of two stages has a mean.
 */
Bs7910Law bs7910_growth_law(Bs7910LawName name, bool mean);

#endif
