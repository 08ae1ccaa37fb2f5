/* One load set under check. Each state has a function that finds its worst place; given a recorder,
 * that function then works the place out again for the sheet. */
#ifndef CHECKS_BEAM_STATES_TRIAL_H
#define CHECKS_BEAM_STATES_TRIAL_H

#include "checks/beam/sets/set.h"
#include "solve/beam/buckling.h"
#include "solve/beam/deflection.h"

typedef enum {
    BEAM_BENDING,
    BEAM_LTB,
    BEAM_SHEAR,
    BEAM_SHEAR_BUCKLING,
    BEAM_BENDING_SHEAR,
    BEAM_PATCH,
    BEAM_BENDING_PATCH,
    BEAM_PROPORTIONS,
    BEAM_STIFFENERS,
    BEAM_FLANGE_WELD,
    BEAM_AXIAL,
    BEAM_DEFLECTION,
    BEAM_STATES,
} BeamStateId;

extern const WbStateSpec beam_states[];

typedef struct {
    double utilisation;
    double demand, resistance; /* NaN for an interaction */
} BeamRatio;

/* The extremes over all sets at one side of a grid point, for the pictures. */
typedef struct {
    WbInterval moment, shear, drop;
    double shear_resistance;
    double utilisation[BEAM_STATES];
} BeamEnvelope;

typedef struct {
    double shear;                 /* the largest */
    const BeamStation *most_bent; /* against the flanges alone */
    double flange_shear;          /* Vbf */
    BeamRatio worst;
} BeamPanelLoad;

/* One flange of one unbraced segment, to AISC 360. */
typedef struct {
    double from, to;
    bool free_end;
    BeamSide side;
    BeamPeak peak;
    double cb, nominal;
    AiscFlexuralState state;
} BeamSegment;

/* What the state ltb found. */
typedef struct {
    double utilisation;
    double x;
    const BeamCut *cut;
    BeamSide side;
    double moment, resistance;
    En1993LateralCurve curve;
    double slenderness, reduction;
    AiscFlexuralState state;
    bool capped; /* elastic buckling is below the formulas of AISC 360 */
    BeamSegment *segments;
    size_t segment_count, segment_capacity, governing;
} BeamLateral;

/* Starts as {set, panels}. */
typedef struct {
    BeamSet set;
    BeamPanelLoad *panels;
    BeamEnvelope *envelope; /* by slot; NULL unless it is being gathered */
    bool sheared;           /* the shear weakens some section's bending */
    bool unmeasured;        /* patch lacks one of its keys */
    BeamElasticLine line;
    double deflection; /* the largest */

    /* The factors on the loads at elastic buckling; infinite if there is none. */
    double load_factor;
    double moment_factor; /* with no axial force */
    double design_factor; /* the same, with what the code does not count taken out */
    BeamLateral lateral;

    bool has_columns; /* no load changes these, and they are found once */
    BeamColumnLoads columns, design_columns;
    double column_resistance; /* NaN without compression and a code */

    const double
        *inelastic;       /* the moment that takes the place of Mcr and Mp on the sheet, or NULL */
    BeamPlates described; /* the section whose constants the sheet last gave */
    BeamPlates shown;     /* and the one that it last classed, in this sense */
    BeamSide shown_side;
} BeamTrial;

typedef BeamRatio (*BeamMeasure)(WbCalc *calc, const BeamTrial *trial, const BeamStation *station);

/* The last line of a state, from the symbols of its demand and its resistance. */
#define BEAM_RATIO(demand, resistance)                                                             \
    ((BeamRatio){wb_step(calc, __func__, "u", WB_PLAIN, (demand) / (resistance), "Utilisation",    \
                         #demand " / " #resistance),                                               \
                 (demand), (resistance)})

static inline BeamRatio beam_sum(double utilisation)
{
    return (BeamRatio){utilisation, NAN, NAN};
}

/* Within a millionth, the earlier place stays the worst. */
static inline bool beam_is_worse(double utilisation, double worst)
{
    return !(utilisation <= worst * (1 + 1e-6)) && !isnan(worst);
}

static inline void beam_trace(const BeamTrial *trial, BeamStateId state, const BeamStation *station,
                              double utilisation)
{
    if (trial->envelope != NULL &&
        utilisation > trial->envelope[station->slot].utilisation[state]) {
        trial->envelope[station->slot].utilisation[state] = utilisation;
    }
}

const BeamStation *beam_worst_station(const BeamTrial *trial, BeamStateId state,
                                      BeamMeasure measure, BeamRatio *worst);

/* Starts a state's part of the sheet. `station` may be NULL. */
void beam_begin_state(WbCalc *calc, const BeamTrial *trial, BeamStateId state,
                      const BeamStation *station);

/* Puts a section's constants on the sheet, unless they are the last that were put there. */
void beam_show_section(WbCalc *calc, BeamTrial *trial, const BeamSection *section);

/* Puts a sense's class or strength on the sheet, unless it is the last that was put there. */
void beam_show_sense(WbCalc *calc, BeamTrial *trial, const BeamCut *cut, BeamSide side);

WbFinding beam_finding(const WbClause *clause, BeamRatio ratio, WbDimension dimension, double x);

/* The same figure as an estimate. */
WbFinding beam_estimate(WbFinding finding, const char *needs, const char *remark);

/* The worst station's finding, which is explained if `calc` is given. */
WbFinding beam_scan(WbCalc *calc, const BeamTrial *trial, BeamStateId state, BeamMeasure measure,
                    const WbClause *clause, WbDimension dimension);

void beam_trial_free(BeamTrial *trial);

#endif
