/* From the input to the problem. */
#ifndef CHECKS_BEAM_INPUT_READ_H
#define CHECKS_BEAM_INPUT_READ_H

#include "checks/beam/input/problem.h"

/* Free the problem whether or not it is refused. */
bool beam_read_problem(BeamProblem *problem, WbError *error);
void beam_problem_free(BeamProblem *problem);

/* Each fills in its part, in this order, or refuses. */
bool beam_read_girder(const WbInput *input, BeamGirder *girder, WbError *error);
bool beam_read_steel(BeamProblem *problem, WbError *error); /* and the rules of its code */
bool beam_read_residual(BeamProblem *problem, WbError *error);
bool beam_read_restraints(BeamProblem *problem, WbError *error);
bool beam_read_cases(BeamProblem *problem, WbError *error);
bool beam_read_combinations(BeamProblem *problem, WbError *error);
bool beam_read_layout(BeamProblem *problem, WbError *error);

/* The shrinkage force, the tension zones and their balance, for the sheet. */
void beam_explain_welding(WbCalc *calc, const BeamProblem *problem);

/* The rows of a table, unless there are too many. */
const WbRows *beam_rows(const WbInput *input, const char *table, WbError *error);

/* A cell that must lie on the beam. One that rounding has put beside a restraint stands on it. */
bool beam_read_position(const BeamProblem *problem, const char *table, size_t row, size_t column,
                        double *x, WbError *error);

/* The key that gave a plate's size: "section", "plates", or `key` or its like for that flange. */
const char *beam_plate_key(const WbInput *input, BeamSide side, const char *key);

#endif
