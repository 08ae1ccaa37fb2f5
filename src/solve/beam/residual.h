/* Patterns of residual stress, tension positive, uniform through each plate's thickness. */
#ifndef SOLVE_BEAM_RESIDUAL_H
#define SOLVE_BEAM_RESIDUAL_H

#include "solve/beam/section.h"

#include <stddef.h>

enum { BEAM_WEB = BEAM_SIDES, BEAM_PLATES };
enum { BEAM_MOST_READINGS = 200 };

typedef enum {
    BEAM_STRESS_FREE,
    BEAM_RECTANGULAR,
    BEAM_TRIANGULAR,
    BEAM_TRAPEZOIDAL,
    BEAM_FLAME_CUT,
    BEAM_ROLLED,
    BEAM_MEASURED,
} BeamPattern;

static inline bool beam_pattern_is_welded(BeamPattern pattern)
{
    return pattern >= BEAM_RECTANGULAR && pattern <= BEAM_FLAME_CUT;
}

typedef struct {
    double position; /* from the plate's middle; upward in the web */
    double stress;
} BeamReading;

/* Straight lines between points in rising order of position. Two at one position make a step. */
typedef struct {
    BeamReading points[2 * BEAM_MOST_READINGS + 4];
    size_t count;
} BeamProfile;

/* Starts as {0}. A flange's profile runs from its middle to a tip, the web's over its depth. */
typedef struct {
    BeamProfile profile[BEAM_PLATES];
    bool fillets_stressed; /* as the web is beside them; otherwise they carry nothing */
    double compression;    /* sigma_rc; NaN for a measured pattern, which has no single value */
} BeamResidual;

/* The zones in tension of a welded pattern. */
typedef struct {
    BeamPattern pattern;
    double block[BEAM_SIDES]; /* c, at each flange's junction with the web */
    double tip[BEAM_SIDES];   /* the width in tension at each flame-cut edge, or 0 */
} BeamWelding;

/* The largest c that the flange, or half of the web, has room for. */
double beam_flange_room(const BeamSection *section, const BeamWelding *welding, BeamSide side);
double beam_web_room(const BeamSection *section, const BeamWelding *welding);

extern const WbClause beam_shrinkage_clause;
extern const WbClause beam_rolled_pattern_clause;

/* A junction's shrinkage force, from the leg of its two fillets or from their heat input. */
double beam_shrinkage_of_leg(WbCalc *calc, double C, double p, double leg);
double beam_shrinkage_of_heat(WbCalc *calc, double C, double Q);

/* The width in tension at a flame-cut edge. */
double beam_cut_width(WbCalc *calc, double C, double t_f, double fy);

/* The c that a shrinkage force gives. */
double beam_block_of_force(WbCalc *calc, const BeamSection *section, BeamSide side, double fy,
                           double force);

/* The area that would carry the same tension at fy, and the uniform compression that balances
 * it. The blocks must fit. */
double beam_tension_area(const BeamSection *section, const BeamWelding *welding);
double beam_balancing_stress(WbCalc *calc, const BeamSection *section, const BeamWelding *welding,
                             double fy);

/* Sets both blocks to the c that gives this compression. False if none that fits does. */
bool beam_fit_blocks(const BeamSection *section, double fy, double compression,
                     BeamWelding *welding);

void beam_stress_free(const BeamSection *section, BeamResidual *residual);
void beam_welded(const BeamSection *section, const BeamWelding *welding, double fy,
                 BeamResidual *residual);
double beam_rolled_compression(WbCalc *calc, const BeamSection *section);
void beam_rolled(const BeamSection *section, BeamResidual *residual);

/* From each plate's readings, at least one, in rising order. Readings on one side of the middle
 * only are mirrored, and the outermost holds to the edge. A flange's halves are averaged: returns
 * the largest difference between them. */
double beam_measured(const BeamSection *section, const BeamProfile readings[BEAM_PLATES],
                     BeamResidual *residual);

void beam_profile_add(BeamProfile *profile, double position, double stress);
double beam_profile_least(const BeamProfile *profile);

/* The stress in a flange's fillets. */
double beam_fillet_stress(const BeamSection *section, const BeamResidual *residual, BeamSide side);

#endif
