/* The paper's moments, for a uniform girder without axial force. They are magnitudes. */
#ifndef SOLVE_BEAM_INELASTIC_H
#define SOLVE_BEAM_INELASTIC_H

#include "solve/beam/buckling.h"
#include "solve/beam/demand.h"

extern const WbClause beam_fibres_clause;

/* All that no load changes, found when it is first needed. Starts as {residual}. */
typedef struct {
    const BeamResidual *residual;
    BeamFibres fibres;
    BeamResponse responses[BEAM_SIDES];
} BeamYielding;

typedef struct {
    BeamDemand demand;
    double elastic; /* Mcr; infinite if the beam cannot buckle */
    double length;  /* the kL of a plain case with that Mcr */
    BeamShortCut cut;
    double sigma_rc, myc, inelastic, short_cut;
} BeamPaperMoments;

/* The length at which the elastic uniform moment has this size. */
double beam_length_at(const BeamSection *section, const BeamSteel *steel, BeamSide side,
                      double moment);

/* Myc by the simple rule. */
double beam_simple_yield_moment(WbCalc *calc, double sigma_rc, double fy, double M_y);

/* Given the demand and the elastic moment, finds the rest. */
bool beam_find_paper_moments(BeamYielding *yielding, BeamModel model, WbProgress *progress,
                             BeamPaperMoments *moments, WbError *error);
void beam_yielding_free(BeamYielding *yielding);

#endif
