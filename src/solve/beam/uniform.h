/* Buckling under uniform moment, between forks a length L apart (Nethercot's equation 1):
 *     M^2 = (pi / L)^2 By (CT + Kbar + pi^2 Cw / L^2) */
#ifndef SOLVE_BEAM_UNIFORM_H
#define SOLVE_BEAM_UNIFORM_H

#include "solve/beam/section.h"

extern const WbStandard beam_paper;
extern const WbClause beam_equation_clause;
extern const WbClause beam_short_cut_clause;

/* A section's tangent stiffnesses while it carries a moment. */
typedef struct {
    double moment;
    double bending; /* By, N mm^2 */
    double torsion; /* CT, N mm^2 */
    double warping; /* Cw, N mm^4 */
    double wagner;  /* Kbar, the integral of stress a^2 dA about the shear centre, N mm^2 */
    double shift;   /* the height of that shear centre above the elastic one */
} BeamState;

/* With no yielding and no residual stress. */
static inline BeamState beam_elastic_state(const BeamSection *section, const BeamSteel *steel,
                                           double moment)
{
    return (BeamState){
        .moment = moment,
        .bending = steel->young * section->iz,
        .torsion = beam_shear_modulus(steel) * section->it,
        .warping = steel->young * section->iw,
        .wagner = section->wagner * moment,
    };
}

/* The longest L that is stable in this state; infinite if every length is. */
double beam_critical_length(const BeamState *state);

/* The magnitude of the elastic critical moment that compresses this flange. */
double beam_elastic_moment(WbCalc *calc, const BeamSection *section, const BeamSteel *steel,
                           BeamSide side, double length);

/* What the paper's short cut needs. */
typedef struct {
    double mp, myc, ly;
} BeamShortCut;

/* Mp up to 0.15 Ly; beyond it, the lesser of Myc and the elastic moment. */
double beam_short_cut(WbCalc *calc, BeamShortCut cut, double length, double elastic);

#endif
