/* The rows of [loads], on the tube's own axes. */
#ifndef CHECKS_TUBE_LOADS_H
#define CHECKS_TUBE_LOADS_H

#include "codes/hollow_forces.h"
#include "solve/tube/first_yield.h"
#include "weldbench/checks.h"

typedef enum { TUBE_NAME, TUBE_N, TUBE_VY, TUBE_VZ, TUBE_T, TUBE_MY, TUBE_MZ } TubeLoadColumn;

/* The choices of `compression`. */
typedef enum { TUBE_NEGATIVE, TUBE_POSITIVE, TUBE_ANY_SIGN } TubeSign;

typedef struct {
    const WbRows *rows;
    TubeSign compression;
    bool turned; /* the export's y is our z */
} TubeLoads;

typedef struct {
    TubeForces forces;
    double compression; /* P, or 0 */
    bool signs_unknown;
} TubeLoad;

TubeLoads tube_loads(const WbInput *input, bool rectangle);
TubeLoad tube_load(const TubeLoads *loads, size_t row);
bool tube_has_compression(const TubeLoads *loads);

/* It lasts as long as the input and the result. */
const char *tube_load_name(const TubeLoads *loads, size_t row, WbResult *result);

HollowForces tube_magnitudes(WbCalc *calc, const Hollow *section, const TubeForces *forces);

#endif
