/* The block of plate that a group of welds could tear out, as both codes measure it. */
#ifndef CODES_WELDED_BLOCK_H
#define CODES_WELDED_BLOCK_H

typedef struct {
    double t;
    double w;   /* the length in tension, across the force */
    double L_v; /* the length in shear, along it */
    double u;   /* 1 for a uniform tension, and else 0.5 */
} WeldedBlock;

#endif
