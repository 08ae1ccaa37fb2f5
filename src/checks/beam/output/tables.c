/* The tables of the result. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/lateral.h"

#include <assert.h>

enum { LONGEST_IN_SUMMARY = 8, LONGEST_ON_SHEET = 60 };

static void add_numbers(WbTable *table, const double *numbers, size_t count)
{
    assert(count == table->column_count);
    WbDatum *row = wb_table_add_row(table);
    for (size_t i = 0; i < count; i++) {
        row[i] = wb_datum_number(numbers[i]);
    }
}

static void put_loads(const BeamJob *job, const WbTally *tally, WbResult *result)
{
    static const WbColumn columns[] = {
        {"name", "name", WB_PLAIN, false},
        {"limit", "limit", WB_PLAIN, false},
        {"utilisation", "utilisation", WB_PLAIN, true},
        {"m_max", "M max", WB_MEMBER_MOMENT, false},
        {"v_max", "V max", WB_FORCE, false},
        {"deflection", "deflection", WB_LENGTH, false},
        {"load_factor", "buckles at", WB_PLAIN, false},
    };
    const BeamProblem *problem = &job->problem;
    WbTable *table =
        wb_put_table(result, &result->tables, "loads", "Combinations", columns, WB_COUNT(columns));
    table->detail = problem->combinations[0].name == NULL;
    table->unshown = 1U << 2U; /* worst_utilisation repeats it */
    for (size_t i = 0; i < problem->combination_count; i++) {
        const BeamCombination *combination = &problem->combinations[i];
        const BeamOutcome *outcome = &job->outcomes[i];
        WbDatum *row = wb_table_add_row(table);
        row[0] = wb_datum_text(result, table->detail ? "all loads" : combination->name);
        row[1] = wb_datum_text(result, combination->uls ? "uls" : "sls");
        row[2] = wb_datum_number(wb_tally_of_load(tally, i));
        row[3] = wb_datum_number(fmax(outcome->sagging, outcome->hogging));
        row[4] = wb_datum_number(outcome->shear);
        row[5] = wb_datum_number(outcome->deflection);
        if (combination->uls) {
            row[6] =
                wb_datum_number(isinf(outcome->load_factor) ? (double)NAN : outcome->load_factor);
        }
    }
}

static void put_segments(const BeamJob *job, WbResult *result)
{
    static const WbColumn columns[] = {
        {"from", "from", WB_SPAN, false},
        {"to", "to", WB_SPAN, false},
        {"flange", "flange", WB_PLAIN, false},
        {"cb", "Cb", WB_PLAIN, false},
        {"m_ed", "moment", WB_MEMBER_MOMENT, false},
        {"mn", "Mn", WB_MEMBER_MOMENT, false},
        {"utilisation", "by formula", WB_PLAIN, true},
    };
    const BeamLateral *lateral = &job->trial.lateral;
    WbTable *table = wb_put_table(result, &result->tables, "segments", "Unbraced segments", columns,
                                  WB_COUNT(columns));
    table->detail = true;
    for (size_t i = 0; i < lateral->segment_count; i++) {
        const BeamSegment *segment = &lateral->segments[i];
        WbDatum *row = wb_table_add_row(table);
        row[0] = wb_datum_number(segment->from);
        row[1] = wb_datum_number(segment->to);
        row[2] = wb_datum_text(result, beam_side_name(segment->side));
        row[3] = wb_datum_number(segment->cb);
        row[5] = wb_datum_number(segment->nominal);
        if (job->governing != NULL) {
            row[4] = wb_datum_number(segment->peak.moment);
            row[6] =
                wb_datum_number(segment->peak.moment /
                                aisc_available(NULL, job->problem.rules.method, AISC_MEMBER_FACTORS,
                                               segment->nominal, WB_MOMENT));
        }
    }
}

static void put_constants(const BeamJob *job, WbResult *result)
{
    static const WbColumn columns[] = {
        {"area", "A", WB_AREA, false},   {"iy", "Iy", WB_INERTIA, false},
        {"iz", "Iz", WB_INERTIA, false}, {"it", "It", WB_INERTIA, false},
        {"iw", "Iw", WB_WARPING, false},
    };
    const BeamSection *section = &beam_governing_cut(job)->section;
    WbTable *table = wb_put_table(result, &result->tables, "constants",
                                  beam_is_uniform(&job->problem.member.girder)
                                      ? "Section constants"
                                      : "Section constants, where buckling is worst",
                                  columns, WB_COUNT(columns));
    table->detail = true;
    add_numbers(table,
                (double[]){section->area, section->iy, section->iz, section->it, section->iw},
                WB_COUNT(columns));
}

static void put_reactions(const BeamJob *job, WbResult *result)
{
    static const WbColumn columns[] = {{"x", "x", WB_SPAN, false},
                                       {"max", "max", WB_FORCE, false},
                                       {"min", "min", WB_FORCE, false}};
    const BeamExtremes *extremes = &job->extremes;
    WbTable *table = wb_put_table(result, &result->tables, "reactions", "Reactions, upward",
                                  columns, WB_COUNT(columns));
    table->detail = job->governing == NULL || extremes->reaction_count > LONGEST_IN_SUMMARY;
    for (size_t i = 0; i < extremes->reaction_count; i++) {
        const BeamReaction *reaction = &extremes->reactions[i];
        add_numbers(table, (double[]){reaction->x, reaction->range.high, reaction->range.low},
                    WB_COUNT(columns));
    }
}

static void put_panels(const BeamJob *job, WbResult *result)
{
    static const WbColumn columns[] = {
        {"x1", "from", WB_SPAN, false},
        {"x2", "to", WB_SPAN, false},
        {"demand", "shear", WB_FORCE, false},
        {"resistance", "resistance", WB_FORCE, false},
        {"utilisation", "utilisation", WB_PLAIN, true},
    };
    WbTable *table = wb_put_table(result, &result->tables, "panels", "Web panels in shear", columns,
                                  WB_COUNT(columns));
    table->detail = true;
    for (size_t i = 0; i < job->grid.panel_count; i++) {
        const BeamPanel *panel = &job->grid.panels[i];
        const BeamRatio worst = job->extremes.panels[i];
        add_numbers(
            table,
            (double[]){panel->from, panel->to, worst.demand, worst.resistance, worst.utilisation},
            WB_COUNT(columns));
    }
}

static void put_patches(const BeamJob *job, WbResult *result)
{
    static const WbColumn columns[] = {
        {"x", "x", WB_SPAN, false},
        {"demand", "force", WB_FORCE, false},
        {"resistance", "resistance", WB_FORCE, false},
        {"utilisation", "utilisation", WB_PLAIN, true},
    };
    WbTable *table = wb_put_table(result, &result->tables, "patches", "Forces on the web", columns,
                                  WB_COUNT(columns));
    table->detail = true;
    if (job->extremes.patch_count > LONGEST_ON_SHEET) { /* such as under a train */
        table->unshown = UINT64_MAX;
        table->title =
            wb_label(result, "Forces on the web: --json lists all %zu", job->extremes.patch_count);
    }
    for (size_t i = 0; i < job->extremes.patch_count; i++) {
        const BeamPatch *patch = &job->extremes.patches[i];
        add_numbers(table,
                    (double[]){patch->x, patch->worst.demand, patch->worst.resistance,
                               patch->worst.utilisation},
                    WB_COUNT(columns));
    }
}

void beam_put_tables(const BeamJob *job, const WbTally *tally, WbResult *result)
{
    const BeamProblem *problem = &job->problem;
    if (job->extremes.wanted || problem->combinations[0].name != NULL) {
        put_loads(job, tally, result);
    }
    if (!job->extremes.wanted) {
        return;
    }
    if (problem->rules.code == CODE_AISC && job->trial.set.bends &&
        beam_by_segments(&problem->member)) {
        put_segments(job, result);
    }
    put_constants(job, result);
    put_reactions(job, result);
    if (beam_is_settled(tally, BEAM_SHEAR_BUCKLING)) {
        put_panels(job, result);
    }
    if (beam_is_settled(tally, BEAM_PATCH)) {
        put_patches(job, result);
    }
}
