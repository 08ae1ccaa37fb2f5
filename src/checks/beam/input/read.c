#include "checks/beam/input/read.h"

#include <stdlib.h>

bool beam_read_problem(BeamProblem *problem, WbError *error)
{
    return beam_read_girder(problem->input, &problem->member.girder, error) &&
           beam_read_steel(problem, error) && beam_read_residual(problem, error) &&
           beam_read_restraints(problem, error) && beam_read_cases(problem, error) &&
           beam_read_combinations(problem, error) && beam_read_layout(problem, error);
}

void beam_problem_free(BeamProblem *problem)
{
    for (size_t i = 0; i < problem->case_count; i++) {
        beam_loading_free(&problem->cases[i].loading);
        beam_loading_free(&problem->cases[i].axles);
    }
    for (size_t i = 0; i < problem->combination_count; i++) {
        beam_loading_free(&problem->combinations[i].loading);
    }
    free(problem->cases);
    free(problem->combinations);
    free(problem->layout.pairs);
    beam_member_free(&problem->member);
}
