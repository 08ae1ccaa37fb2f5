/* EN 1993-1-5 4.3: the effective section of a class 4 I section. */
#ifndef CODES_EN1993_1_5_EFFECTIVE_I_SECTION_H
#define CODES_EN1993_1_5_EFFECTIVE_I_SECTION_H

#include "codes/i_shape.h"

extern const WbClause en1993_effective_i_clause;

typedef struct {
    double modulus;     /* to the farther outer face */
    double flange_loss; /* the ineffective area of the compressed flange */
} En1993BentSection;

typedef struct {
    double area;
    double shift;    /* of the centroid, as a magnitude */
    double web_loss; /* the ineffective area of the web */
} En1993CompressedSection;

En1993BentSection en1993_i_in_bending(WbCalc *calc, const IShape *shape);
En1993CompressedSection en1993_i_in_compression(WbCalc *calc, const IShape *shape);

#endif
