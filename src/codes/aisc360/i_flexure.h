/* AISC 360 F2 to F5 at no unbraced length: the nominal flexural strength of an I section. */
#ifndef CODES_AISC360_I_FLEXURE_H
#define CODES_AISC360_I_FLEXURE_H

#include "codes/i_shape.h"

extern const WbClause aisc_i_slenderness_clause;
extern const WbClause aisc_i_flexure_clauses[4]; /* F2 to F5 */
extern const WbClause aisc_i_proportions_clause;

typedef enum {
    AISC_FLANGE_YIELDING,
    AISC_LATERAL_BUCKLING,
    AISC_LOCAL_BUCKLING,
    AISC_TENSION_YIELDING,
} AiscFlexuralState;

/* A width-to-thickness ratio and its limits from Table B4.1b. */
typedef struct {
    double ratio, compact, noncompact;
} AiscSlenderness;

typedef struct {
    int section; /* of chapter F: 2 to 5 */
    double sxc, sxt;
    double hc, aw, kc, iyc_ratio;
    AiscSlenderness flange, web;
    double fl;       /* the stress at which inelastic buckling starts */
    double rpc, rpg; /* 1 where the section has none; rpc is Mp / My in F2 and F3 */
    double yielding; /* of the compressed flange */
    double nominal;
    AiscFlexuralState state; /* the one that gives it */
} AiscIFlexure;

AiscIFlexure aisc_i_flexure(WbCalc *calc, const IShape *shape);

static inline const WbClause *aisc_i_flexure_clause(const AiscIFlexure *flexure)
{
    return &aisc_i_flexure_clauses[flexure->section - 2];
}

/* Whether lateral buckling may count on the torsion constant. */
static inline bool aisc_i_counts_torsion(const AiscIFlexure *flexure)
{
    return flexure->section < 4 || (flexure->section == 4 && flexure->iyc_ratio > 0.23);
}

double aisc_i_flange_restraint(WbCalc *calc, const IShape *shape); /* kc */

/* F13.2: the greatest h / tw between stiffeners `a` apart, which is infinite without them. */
double aisc_i_web_limit(WbCalc *calc, const IShape *shape, bool slender, double a);

#endif
