#include "checks/tube/run.h"
#include "checks/tube/member.h"
#include "checks/tube/section.h"
#include "weldbench/numeric.h"

#include <stdlib.h>

enum { NAME, STRESS, ANGLE, REGION, YIELD_UTILISATION, CODE_UTILISATION };

typedef struct {
    TubeMember member;
    WbResult *result;
    WbTable *table; /* NULL when only the verdict is wanted */
    double highest; /* utilisation of the governing row */
} Run;

static WbTable *begin_load_table(const TubeModel *model, WbResult *result)
{
    const bool coded = model->code != CODE_NONE;
    const WbColumn columns[] = {
        [NAME] = {"name", "load", WB_PLAIN, false},
        [STRESS] = {"stress", "stress", WB_STRESS, false},
        [ANGLE] = {"angle", "angle", WB_ANGLE, false},
        [REGION] = {"region", "region", WB_PLAIN, false},
        [YIELD_UTILISATION] = {"utilisation", "first yield", WB_PLAIN, !coded},
        [CODE_UTILISATION] = {"code_utilisation", "section", WB_PLAIN, true},
    };
    WbTable *table = wb_put_table(result, &result->tables, "loads", "Loads", columns,
                                  WB_COUNT(columns) - (coded ? 0 : 1));
    table->unshown = model->section.round ? 0 : 1U << ANGLE | 1U << REGION;
    return table;
}

static WbDatum *row_of(const Run *run, size_t row)
{
    return &run->table->cells[row * run->table->column_count];
}

static void put_peaks(size_t first, size_t end, void *context)
{
    const Run *run = context;
    const TubeModel *model = &run->member.model;
    for (size_t i = first; i < end; i++) {
        const TubeLoad load = tube_load(&run->member.loads, i);
        const TubePeak peak = tube_load_peak(NULL, model, &load);
        WbDatum *row = row_of(run, i);
        row[STRESS] = wb_datum_number(peak.stress);
        if (model->section.round) {
            /* Rounded, so that an angle on an axis does not read as 359.99999 or 1e-15. */
            row[ANGLE] = wb_datum_number(fmod(round(peak.angle * 1e9) / 1e9, 360));
        }
        if (peak.region != TUBE_GENERAL) {
            row[REGION] = (WbDatum){.kind = WB_DATUM_TEXT,
                                    .text = peak.region == TUBE_PLANE ? "plane" : "curved"};
        }
        row[YIELD_UTILISATION] = wb_datum_number(peak.stress / model->yield_stress);
    }
}

void *tube_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    Run *run = wb_alloc(1, sizeof *run);
    TubeMember *member = &run->member;
    if (!tube_read_model(input, &member->model, error)) {
        free(run);
        return NULL;
    }
    member->loads = tube_loads(input, !member->model.section.round);
    member->buckling = tube_buckling(&member->model, &member->loads);
    run->result = result;
    if (job->detail != WB_DETAIL_VERDICT) {
        run->table = begin_load_table(&member->model, result);
        wb_table_add_rows(run->table, member->loads.rows->rows);
        wb_parallel_rows(run->table->rows, put_peaks, run);
    }
    return run;
}

void tube_release(void *context)
{
    Run *run = context;
    free(run->member.buckling.merged);
    free(run);
}

size_t tube_load_count(const void *context)
{
    const Run *run = context;
    return run->member.loads.rows->rows;
}

static WbFinding buckling_of_row(const Run *run, size_t row, const char *name)
{
    const TubeMember *member = &run->member;
    const TubeGroup group = tube_group_of(&member->buckling, row);
    if (group.demand.axial == 0) {
        return wb_left_out();
    }
    WbFinding finding = tube_buckling_finding(&member->buckling, &group);
    finding.load = group.row == row ? name : tube_load_name(&member->loads, group.row, run->result);
    return finding;
}

bool tube_evaluate(void *context, size_t row, WbFinding *findings, WbError *error)
{
    Run *run = context;
    TubeMember *member = &run->member;
    const TubeModel *model = &member->model;
    const TubeLoad load = tube_load(&member->loads, row);
    const bool coded = model->code != CODE_NONE;
    double stress = 0;
    if (run->table != NULL) {
        stress = row_of(run, row)[STRESS].number;
    } else if (!coded) {
        stress = tube_load_peak(NULL, model, &load).stress;
    }
    WbFinding *section = &findings[TUBE_SECTION];
    *section = tube_section_finding(model, stress,
                                    coded ? tube_section_utilisation(NULL, model, &load) : 0);
    if (!isfinite(stress) || !isfinite(section->utilisation)) {
        return wb_refuse_row(model->input, error, "loads", row, NULL,
                             "these forces are out of all proportion to the section");
    }
    section->load = tube_load_name(&member->loads, row, run->result);
    section->x = member->loads.rows->origins[row].station;
    if (section->utilisation > run->highest) {
        run->highest = section->utilisation;
        member->governing = row;
    }
    if (tube_is_compressed(member) && member->buckling.settled) {
        findings[TUBE_BUCKLING] = buckling_of_row(run, row, section->load);
    }
    if (run->table != NULL) {
        WbDatum *cells = row_of(run, row);
        cells[NAME] = wb_datum_text(run->result, section->load);
        if (coded) {
            cells[CODE_UTILISATION] = wb_datum_number(section->utilisation);
        }
    }
    return true;
}

static void offer_buckling(const TubeMember *member, WbTally *tally, WbResult *result)
{
    const TubeBuckling *buckling = &member->buckling;
    if (!tube_is_compressed(member)) {
        wb_tally_offer(tally, TUBE_BUCKLING, wb_left_out());
    } else if (!buckling->settled) {
        WbFinding finding = tube_buckling_estimate(buckling, result);
        finding.load = tube_load_name(&member->loads, buckling->worst.row, result);
        wb_tally_offer(tally, TUBE_BUCKLING, finding);
    }
}

bool tube_summarise(void *context, WbTally *tally, WbResult *result, WbError *error)
{
    (void)error;
    Run *run = context;
    TubeMember *member = &run->member;
    if (!tube_is_loaded(member)) {
        WbFinding idle = tube_section_finding(&member->model, NAN, NAN);
        idle.remark = NULL;
        wb_tally_offer(tally, TUBE_SECTION, wb_in_theory(idle));
    }
    if (run->table != NULL && tube_is_compressed(member)) {
        tube_find_longest(&member->buckling);
    }
    offer_buckling(member, tally, result);
    member->lateral = tube_lateral(NULL, &member->model, &member->loads);
    WbFinding lateral = tube_lateral_finding(&member->model, &member->lateral);
    if (lateral.kind == WB_UNCHECKED) {
        lateral.load = tube_load_name(&member->loads, member->lateral.row, result);
    }
    wb_tally_offer(tally, TUBE_LTB, lateral);
    if (run->table != NULL) {
        tube_put_results(member, result);
        tube_put_remarks(member, result);
    }
    return true;
}

void tube_explain(void *context, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    Run *run = context;
    TubeMember *member = &run->member;
    const WbFinding *buckling = wb_tally_worst(tally, TUBE_BUCKLING);
    const bool settled = buckling->kind > WB_UNCHECKED;
    const bool buckling_governs =
        settled && !wb_tally_excludes(tally, TUBE_BUCKLING) && buckling->utilisation > run->highest;
    /* Of near ties, the sheet works out the one that the table of states names. */
    member->governing = wb_tally_worst(tally, TUBE_SECTION)->load_index;
    if (settled) {
        member->buckling.worst = tube_group_of(&member->buckling, buckling->load_index);
    }
    tube_add_drawing(member, buckling_governs, result);
    tube_add_charts(member, buckling_governs, result);
    if (member->model.section.round) {
        tube_add_diagrams(member, result);
    }
    tube_add_steps(member, tally, result, calc);
}
