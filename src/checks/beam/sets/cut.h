/* A cross-section with all that its code says of it under any load. */
#ifndef CHECKS_BEAM_SETS_CUT_H
#define CHECKS_BEAM_SETS_CUT_H

#include "checks/beam/input/problem.h"
#include "codes/aisc360/i_flexure.h"
#include "codes/en1993_1_5/effective_i_section.h"

/* With one flange in compression, and no axial force. */
typedef struct {
    IShape shape;
    double resistance; /* the design moment */
    union {
        struct { /* EN 1993 */
            int class;
            double modulus; /* Wy */
            En1993BentSection effective;
            double flange_loss;    /* 0 but in class 4 */
            double flanges_moment; /* Mf */
            double plastic_moment; /* with that flange and the whole web, over gamma_M0 */
        };
        AiscIFlexure flexure;
    };
} BeamSense;

typedef struct {
    BeamSection section;
    BeamSense senses[BEAM_SIDES];
    double shear_resistance;
    double shear_yield;                 /* Vy, or the nominal V0 */
    En1993CompressedSection compressed; /* for AISC 360, only its area, at Fy */
} BeamCut;

/* Without a code it holds just the section. */
void beam_make_cut(const BeamProblem *problem, const BeamSection *section, BeamCut *cut);

/* Works a sense's class and modulus, or its nominal strength, out again for the sheet. */
void beam_explain_sense(WbCalc *calc, const BeamProblem *problem, const BeamSense *sense);

double beam_shear_resistance(WbCalc *calc, const BeamRules *rules, const IShape *shape);

/* Refuses a section that AISC 360 does not cover in this sense. */
bool beam_aisc_covers(const BeamProblem *problem, const BeamCut *cut, BeamSide side, double x,
                      WbError *error);

#endif
