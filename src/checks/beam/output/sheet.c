/* The calculation sheet: the section, the restraints, and each state at its worst. */
#include "checks/beam/output/output.h"

static void add_hold(WbText *text, const char *what, double stiffness, WbDimension dimension)
{
    if (stiffness > 0) {
        wb_text_printf(text, "%s%s%s%s", text->length > 0 ? ", and " : "", what,
                       isinf(stiffness) ? "" : " by a spring of ",
                       isinf(stiffness) ? "" : WB_Q(stiffness, dimension));
    }
}

static void describe(WbText *text, const BeamRestraint *restraint)
{
    static const char *const holds[] = {[BEAM_HOLD_TOP] = "the top face's sway",
                                        [BEAM_HOLD_BOTTOM] = "the bottom face's sway",
                                        [BEAM_HOLD_CENTRE] = "the shear centre's sway",
                                        [BEAM_HOLD_TWIST] = "twist"};
    wb_text_clear(text);
    if (beam_is_braced(restraint)) {
        wb_text_printf(text, "%ssway and twist%s", restraint->supported ? "deflection, " : "",
                       restraint->fixed ? ", and also lateral bending and warping" : "");
        return;
    }
    for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
        add_hold(text, holds[hold], restraint->stiffness[hold],
                 hold == BEAM_HOLD_TWIST ? WB_TWIST_STIFFNESS : WB_LINE_LOAD);
    }
    wb_text_add(text, text->length == 0 ? "nothing" : "");
}

static bool hold_alike(const BeamRestraint *a, const BeamRestraint *b)
{
    bool alike = a->supported == b->supported && a->fixed == b->fixed;
    for (BeamHold hold = 0; hold < BEAM_HOLDS; hold++) {
        alike = alike && a->stiffness[hold] == b->stiffness[hold];
    }
    return alike;
}

/* One line for all the restraints of each kind. */
static void put_restraints(WbCalc *calc, const BeamMember *member)
{
    const BeamRestraint *end = member->restraints + member->count;
    WbText holds = {0};
    WbText places = {0};
    wb_calc_begin(calc, NULL, "Restraints");
    for (const BeamRestraint *first = member->restraints; first < end; first++) {
        const BeamRestraint *other = member->restraints;
        while (!hold_alike(other, first)) {
            other++;
        }
        if (other < first) {
            continue;
        }
        wb_text_clear(&places);
        for (; other < end; other++) {
            if (hold_alike(other, first)) {
                wb_text_printf(&places, "%s%s", other == first ? "" : ", ", BEAM_X(other->x));
            }
        }
        describe(&holds, first);
        SAY("Held at %s: %s%s", wb_text_string(&places), wb_text_string(&holds),
            first == beam_root(member) ? "; it is clamped in the plane" : "");
    }
    if (member->decked) {
        SAY("Held all along: the %s face's sway", beam_side_name(member->deck));
    }
    wb_text_free(&holds);
    wb_text_free(&places);
}

static void put_section(WbCalc *calc, const BeamJob *job)
{
    const BeamSection *section = &beam_governing_cut(job)->section;
    if (beam_is_uniform(&job->problem.member.girder)) {
        wb_calc_begin(calc, NULL, "Section");
    } else {
        wb_calc_begin(calc, NULL, "Section where buckling is worst, %s deep",
                      BEAM_MM(section->plates.h));
    }
    beam_explain_section(calc, section, true);
    if (!isnan(job->problem.member.steel.fy)) {
        REPORT(fy, WB_STRESS, "Yield strength, of the thickest plate",
               job->problem.member.steel.fy);
    }
}

/* An estimate is worked out only if it warns. */
static bool is_worked_out(const WbTally *tally, BeamStateId state)
{
    const WbFinding *worst = wb_tally_worst(tally, state);
    return beam_is_settled(tally, state) ||
           (!wb_tally_excludes(tally, state) && (worst->broken || worst->utilisation > 1));
}

void beam_put_steps(WbCalc *calc, BeamJob *job, const WbTally *tally)
{
    const BeamProblem *problem = &job->problem;
    WbError error; /* each set has been solved before */
    beam_revisit(NULL, job, job->governing, job->governing_position, BEAM_LTB, &error);
    put_section(calc, job);
    job->trial.described = beam_governing_cut(job)->section.plates;
    put_restraints(calc, &problem->member);
    job->trial.inelastic = job->has_paper ? &job->paper.inelastic : NULL;
    if (job->governing == NULL) {
        beam_revisit(calc, job, NULL, 0, BEAM_LTB, &error);
    }
    for (BeamStateId state = 0; state < BEAM_STATES; state++) {
        const WbFinding *worst = wb_tally_worst(tally, state);
        if (state == BEAM_LTB && wb_same_word(problem->result->governing_state, "ltb")) {
            job->trial.shown = (BeamPlates){0}; /* a brief sheet has only this state's steps */
        }
        if (is_worked_out(tally, state)) {
            beam_revisit(calc, job, &problem->combinations[worst->load_index], worst->place, state,
                         &error);
        }
    }
    if (job->has_paper) {
        beam_put_research_steps(calc, job);
    }
}
