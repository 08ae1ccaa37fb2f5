#include "checks/beam/states/job.h"
#include "checks/beam/input/read.h"
#include "checks/beam/states/lateral.h"
#include "checks/beam/states/order.h"

#include <stdlib.h>

void beam_start_job(BeamJob *job)
{
    const BeamProblem *problem = &job->problem;
    WbTally *tally = wb_tally_new(beam_states, 0, wb_value(problem->input, "exclude")->text);
    for (size_t i = 0; i < BEAM_STATES; i++) {
        job->excluded[i] = wb_tally_excludes(tally, i);
    }
    wb_tally_free(tally);
    beam_make_grid(problem, &job->grid);
    job->trains = wb_alloc(problem->case_count, sizeof *job->trains);
    for (size_t i = 0; i < problem->case_count; i++) {
        job->trains[i] = beam_train_positions(problem, &problem->cases[i].axles);
    }
    job->trial.set = (BeamSet){.problem = problem, .grid = &job->grid};
    job->trial.panels = wb_alloc(job->grid.panel_count, sizeof *job->trial.panels);
    job->yielding.residual = &problem->stresses.residual;
    job->outcomes = wb_alloc(problem->combination_count, sizeof *job->outcomes);
    for (size_t i = 0; i < problem->combination_count; i++) {
        job->outcomes[i].load_factor = HUGE_VAL;
    }
    job->column_resistance = NAN;
    job->column_utilisation = -1;
    beam_start_extremes(&job->extremes, &job->trial.set, job->request->detail);
}

void beam_job_free(BeamJob *job)
{
    for (size_t i = 0; job->trains != NULL && i < job->problem.case_count; i++) {
        free(job->trains[i].items);
    }
    free(job->trains);
    free(job->outcomes);
    beam_extremes_free(&job->extremes);
    beam_yielding_free(&job->yielding);
    beam_trial_free(&job->trial);
    beam_grid_free(&job->grid);
    beam_problem_free(&job->problem);
    free(job);
}

size_t beam_load_count(const BeamJob *job)
{
    return job->problem.combination_count * (job->request->detail == WB_DETAIL_VERDICT ? 2 : 1);
}

static BeamPositions positions_of(const BeamJob *job, const BeamCombination *combination)
{
    static BeamPosition absent;
    return combination->train == NULL ? (BeamPositions){.items = &absent, .count = 1}
                                      : job->trains[combination->train - job->problem.cases];
}

static bool load(BeamJob *job, const BeamCombination *combination, size_t position, WbError *error)
{
    BeamSet *set = &job->trial.set;
    if (combination == NULL) {
        beam_load_uniformly(set);
    } else if (beam_load_set(set, combination, positions_of(job, combination).items[position],
                             error)) {
        beam_place_stations(set);
    } else {
        return false;
    }
    return beam_set_is_covered(set, error);
}

bool beam_revisit(WbCalc *calc, BeamJob *job, const BeamCombination *combination, size_t position,
                  BeamStateId shown, WbError *error)
{
    WbFinding findings[BEAM_STATES];
    job->trial.envelope = NULL;
    return load(job, combination, position, error) &&
           beam_check_one_state(calc, &job->trial, shown, findings, error);
}

/* The paper's moments of the set that the trial holds, if it has any. */
static bool find_paper(BeamJob *job, WbError *error)
{
    const BeamTrial *trial = &job->trial;
    const BeamSet *set = &trial->set;
    const BeamMember *member = &job->problem.member;
    job->has_paper = job->problem.stresses.known && set->bends && set->diagram.axial == 0;
    if (!job->has_paper) {
        return true;
    }
    BeamPaperMoments *paper = &job->paper;
    *paper = (BeamPaperMoments){.demand = set->demand,
                                .elastic = trial->moment_factor * set->demand.largest};
    paper->length = set->demand.plain
                        ? job->problem.rules.k * member->girder.span
                        : beam_length_at(&member->girder.runs[0].section, &member->steel,
                                         set->demand.side, paper->elastic);
    return beam_find_paper_moments(&job->yielding, beam_model_of(set, false),
                                   job->request->progress, paper, error);
}

/* Without a code, a uniform girder's own inelastic moment takes the place of Mcr and Mp. */
static bool refine_theory(BeamJob *job, size_t index, WbFinding *finding, WbError *error)
{
    const BeamCombination *combination = &job->problem.combinations[index];
    if (job->problem.rules.code != CODE_NONE || finding->kind != WB_THEORY ||
        !job->problem.stresses.known || combination->loading.axial != 0) {
        return true;
    }
    if ((combination->train != NULL &&
         !beam_revisit(NULL, job, combination, finding->place, BEAM_LTB, error)) ||
        !find_paper(job, error)) {
        return false;
    }
    job->outcomes[index].paper = job->paper;
    finding->clause = &beam_fibres_clause;
    finding->resistance = job->paper.inelastic;
    finding->utilisation = finding->demand / finding->resistance;
    return true;
}

static void gather_buckling(BeamJob *job, BeamOutcome *outcome, size_t position,
                            const WbFinding *found)
{
    const BeamTrial *trial = &job->trial;
    const BeamSet *set = &trial->set;
    outcome->load_factor = fmin(outcome->load_factor, trial->load_factor);
    const double plastic = job->problem.member.steel.fy * set->stations[0].cut->section.w_plastic;
    const double weakness = fmax(1 / trial->moment_factor, set->demand.largest / plastic);
    if (beam_is_worse(weakness, outcome->weakness)) {
        outcome->weakness = weakness;
        outcome->weakest = position;
    }
    if (!isnan(trial->column_resistance) &&
        beam_is_worse(found[BEAM_AXIAL].utilisation, job->column_utilisation)) {
        job->column_utilisation = found[BEAM_AXIAL].utilisation;
        job->column_resistance = trial->column_resistance;
    }
}

static void gather_actions(const BeamTrial *trial, BeamOutcome *outcome)
{
    const BeamSet *set = &trial->set;
    BeamOutcome found = *outcome;
    for (const BeamStation *station = set->stations; station < set->stations + set->count;
         station++) {
        found.sagging = station->moment > found.sagging ? station->moment : found.sagging;
        found.hogging = -station->moment > found.hogging ? -station->moment : found.hogging;
        found.shear = fabs(station->shear) > found.shear ? fabs(station->shear) : found.shear;
    }
    found.deflection = fmax(found.deflection, trial->deflection);
    *outcome = found;
}

/* Adds one set's findings to its combination's, and returns whether one of them fails. */
static bool merge(BeamJob *job, size_t index, size_t position, WbFinding *found,
                  WbFinding *findings)
{
    bool fails = false;
    for (BeamStateId state = 0; state < BEAM_STATES; state++) {
        found[state].load = job->problem.combinations[index].name;
        found[state].load_index = index;
        found[state].place = position;
        found[state].x = beam_reported_place(&job->trial.set, found[state].x);
        if (state == BEAM_BENDING_SHEAR && found[state].clause != NULL) {
            job->sheared = job->sheared || job->trial.sheared;
            if (!job->trial.sheared) {
                wb_keep_worse(&job->dormant, &found[state]);
                found[state] = wb_left_out();
            }
        }
        if (found[state].kind > WB_LEFT_OUT || findings[state].kind == WB_UNSAID) {
            wb_keep_worse(&findings[state], &found[state]);
        }
        fails = fails || (!job->excluded[state] && wb_finding_fails(&found[state]));
    }
    return fails;
}

bool beam_evaluate(BeamJob *job, size_t load_index, WbFinding *findings, WbError *error)
{
    const size_t count = job->problem.combination_count;
    const size_t index = load_index % count;
    const BeamCombination *combination = &job->problem.combinations[index];
    const BeamPositions positions = positions_of(job, combination);
    const bool in_haste = job->request->detail == WB_DETAIL_VERDICT;
    const bool sections = !in_haste || load_index < count;
    const bool buckling = combination->uls && (!in_haste || load_index >= count);
    for (size_t i = 0; i < positions.count && (sections || buckling); i++) {
        WbFinding found[BEAM_STATES];
        for (size_t state = 0; state < BEAM_STATES; state++) {
            found[state] = wb_left_out();
        }
        job->trial.envelope = job->extremes.envelope;
        const double done = (double)load_index + (double)i / (double)positions.count;
        if (!wb_progress_step(job->request->progress, done / (double)beam_load_count(job), error) ||
            !load(job, combination, i, error) ||
            (buckling && !beam_check_buckling(&job->trial, found, error))) {
            return false;
        }
        if (sections) {
            beam_check_sections(&job->trial, in_haste ? job->excluded : NULL, found);
        }
        if (merge(job, index, i, found, findings) && in_haste) {
            return true;
        }
        if (!in_haste) {
            gather_actions(&job->trial, &job->outcomes[index]);
            beam_gather_extremes(&job->extremes, &job->trial, found);
        }
        if (buckling) {
            gather_buckling(job, &job->outcomes[index], i, found);
        }
    }
    return refine_theory(job, index, &findings[BEAM_LTB], error);
}

static const BeamCombination *worst_for(const BeamJob *job, const WbTally *tally, BeamStateId state)
{
    const WbFinding *worst = wb_tally_worst(tally, state);
    return worst->kind > WB_LEFT_OUT ? &job->problem.combinations[worst->load_index] : NULL;
}

static const BeamCombination *first_with_axial_force(const BeamProblem *problem)
{
    for (size_t i = 0; i < problem->combination_count; i++) {
        if (problem->combinations[i].uls && problem->combinations[i].loading.axial != 0) {
            return &problem->combinations[i];
        }
    }
    return NULL;
}

/* The set that governs ltb, or else axial, or else the first with an axial force. */
static void choose_governing(BeamJob *job, const WbTally *tally)
{
    const BeamStateId state =
        wb_tally_worst(tally, BEAM_LTB)->kind > WB_LEFT_OUT ? BEAM_LTB : BEAM_AXIAL;
    const WbFinding *worst = wb_tally_worst(tally, state);
    if (worst->kind > WB_LEFT_OUT) {
        job->governing = &job->problem.combinations[worst->load_index];
        job->governing_position = worst->place;
    } else {
        job->governing = first_with_axial_force(&job->problem);
    }
    job->deflected = worst_for(job, tally, BEAM_DEFLECTION);
}

static bool hold(BeamJob *job, size_t position, WbError *error)
{
    const BeamCombination *governing = job->governing;
    const bool held =
        governing != NULL && governing->train == NULL && job->trial.set.combination == governing;
    return held || beam_revisit(NULL, job, governing, position, BEAM_LTB, error);
}

/* For C1: the critical uniform moment of the same sense, with the same restraints. */
static bool find_uniform_moment(BeamJob *job, WbError *error)
{
    const BeamSet *set = &job->trial.set;
    const BeamMember *member = &job->problem.member;
    job->uniform_mcr = NAN;
    if (!beam_is_uniform(&member->girder) || set->diagram.axial != 0) {
        return true;
    }
    job->uniform_mcr = job->trial.moment_factor * set->demand.largest;
    if (set->demand.plain || set->combination == NULL) {
        return true;
    }
    BeamDiagram diagram = {0};
    beam_uniform_diagram(member, beam_sign(set->demand.side), &diagram);
    const bool found = beam_elastic_factor(&(BeamModel){.member = member, .diagram = &diagram},
                                           &job->uniform_mcr, NULL, error);
    beam_diagram_free(&diagram);
    return found;
}

bool beam_conclude(BeamJob *job, WbTally *tally, WbError *error)
{
    if (job->sheared) {
        wb_tally_offer(tally, BEAM_BENDING_SHEAR, job->dormant);
    }
    if (job->request->detail == WB_DETAIL_VERDICT) {
        return true;
    }
    choose_governing(job, tally);
    const BeamOutcome *outcome =
        job->governing == NULL ? NULL : &job->outcomes[job->governing - job->problem.combinations];
    job->has_paper = outcome != NULL && outcome->paper.demand.largest > 0;
    if (job->has_paper) {
        job->paper = outcome->paper;
    } else if (job->problem.stresses.known &&
               (!hold(job, outcome == NULL ? 0 : outcome->weakest, error) ||
                !find_paper(job, error))) {
        return false;
    }
    if (!hold(job, job->governing_position, error)) {
        return false;
    }
    const BeamSet *set = &job->trial.set;
    const BeamStation *station = set->stations;
    while (station + 1 < set->stations + set->count &&
           station->x < wb_tally_worst(tally, BEAM_AXIAL)->x) {
        station++;
    }
    job->governing_cut = station->cut;
    return find_uniform_moment(job, error);
}
