#include "checks/tube/model.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

enum { NAME, STRESS, ANGLE, REGION, YIELD_UTILISATION, CODE_UTILISATION };

static TubeLoad check_load(const TubeModel *model, size_t row)
{
    const TubeSection *section = &model->section;
    TubeLoad load = {.forces = tube_read_forces(model->loads, row)};
    if (model->loads->signs_unknown) {
        load.forces = tube_worst_signs(section, &load.forces);
    }
    load.region = tube_region(section, &load.forces);
    load.theta = tube_worst_angle(section, &load.forces);
    load.stress = load.region == TUBE_GENERAL
                      ? tube_stress_at(section, &load.forces, load.theta).von_mises
                      : tube_closed_form(section, &load.forces, load.region);
    load.yield_utilisation = load.stress * model->gamma_m0 / model->steel.fy;
    load.utilisation = load.yield_utilisation;
    if (model->code == TUBE_EN1993) {
        load.utilisation = tube_en_utilisation(&model->en, &load.forces);
    } else if (model->code == TUBE_AISC) {
        load.utilisation = tube_aisc_check(&model->aisc, &load.forces).utilisation;
    }
    return load;
}

static WbTable *begin_load_table(const TubeModel *model, WbResult *result)
{
    const bool coded = model->code != TUBE_NO_CODE;
    const WbColumn columns[] = {
        [NAME] = {"name", "load", WB_PLAIN, false},
        [STRESS] = {"stress", "stress", WB_STRESS, false},
        [ANGLE] = {"angle", "angle", WB_ANGLE, false},
        [REGION] = {"region", "region", WB_PLAIN, false},
        [YIELD_UTILISATION] = {"utilisation", coded ? "first yield" : "utilisation", WB_PLAIN,
                               !coded},
        [CODE_UTILISATION] = {"code_utilisation", "utilisation", WB_PLAIN, true},
    };
    return wb_put_table(result, &result->tables, "loads", "Loads", columns,
                        WB_COUNT(columns) - (coded ? 0 : 1));
}

static void add_load_row(WbResult *result, WbTable *table, const TubeLoad *load)
{
    WbDatum *row = wb_table_add_row(table);
    row[NAME] = wb_datum_text(result, load->name);
    row[STRESS] = wb_datum_number(load->stress);
    /* Rounded, so that an angle on an axis does not read as 359.99999 or 1e-15. */
    row[ANGLE] = wb_datum_number(fmod(round(load->theta * 180 / WB_PI * 1e9) / 1e9, 360));
    if (load->region != TUBE_GENERAL) {
        row[REGION] = wb_datum_text(result, load->region == TUBE_PLANE ? "plane" : "curved");
    }
    row[YIELD_UTILISATION] = wb_datum_number(load->yield_utilisation);
    if (table->column_count > CODE_UTILISATION) {
        row[CODE_UTILISATION] = wb_datum_number(load->utilisation);
    }
}

static void put_limits(const TubeModel *model, WbResult *result)
{
    wb_put_number(result, "t_max", "torque alone at first yield", model->limits.t, WB_MOMENT);
    wb_put_number(result, "m_max", "moment alone at first yield", model->limits.m, WB_MOMENT);
    wb_put_number(result, "v_max", "shear alone at first yield", model->limits.v, WB_FORCE);
    wb_put_number(result, "n_max", "axial force alone at first yield", model->limits.n, WB_FORCE);
    if (model->code == TUBE_EN1993) {
        wb_put_number(result, "class", "section class", model->en.section_class, WB_PLAIN);
    }
}

static bool wall_buckles_first(const TubeModel *model)
{
    return tube_exceeds(model->section.slenderness, tube_en_class_limit(3, model->steel.fy));
}

static void add_remarks(const TubeModel *model, WbResult *result)
{
    const double slenderness = model->section.slenderness;
    if (tube_exceeds(10, slenderness)) {
        wb_warn(result, "d/t = %s is below 10: the shear stress is that of a thin wall",
                WB_N(slenderness));
    }
    if (wall_buckles_first(model)) {
        wb_warn(result, "d/t = %s is above 90*235/fy = %s: the wall buckles before it yields, %s",
                WB_N(slenderness), WB_N(tube_en_class_limit(3, model->steel.fy)),
                model->code == TUBE_NO_CODE ? "so first yield proves nothing safe"
                                            : "which only the code's figure allows for");
    }
    if (model->loads->signs_unknown) {
        wb_warn(result, "the forces come from a program with its own sign convention, so each "
                        "row is taken with its worst combination of signs");
    }
    wb_note(result, "Only the cross-section is checked: member buckling is not covered.");
    if (model->code == TUBE_EN1993) {
        wb_note(result, "Torsion lowers the strength in bending by sqrt(1 - tau^2); this factor "
                        "is ours, and is not in EN 1993-1-1.");
    } else if (model->code == TUBE_AISC && isnan(model->length)) {
        wb_note(result, "No length is given, so the wall buckles in shear and torsion as that of "
                        "a long tube.");
    }
}

static const char *basis(const TubeModel *model)
{
    if (model->code == TUBE_AISC) {
        return model->design == TUBE_ASD ? "AISC 360 cross-section strength (ASD)"
                                         : "AISC 360 cross-section strength (LRFD)";
    }
    return model->code == TUBE_EN1993 ? "EN 1993-1-1 6.2 cross-section resistance"
                                      : "first yield of the outer contour, with no design code";
}

typedef struct {
    TubeModel model;
    const WbInput *input;
    WbResult *result;
    WbTable *table;
    TubeLoad governing;
} Run;

void *tube_prepare(const WbInput *input, const WbJob *job, WbResult *result, WbError *error)
{
    (void)job;
    Run *run = wb_alloc(1, sizeof *run);
    if (!tube_read_model(input, &run->model, error)) {
        free(run);
        return NULL;
    }
    run->input = input;
    run->result = result;
    run->table = begin_load_table(&run->model, result);
    return run;
}

size_t tube_load_count(const void *context)
{
    return ((const Run *)context)->model.loads->rows;
}

bool tube_evaluate(void *context, size_t row, WbFinding *findings, WbError *error)
{
    Run *run = context;
    const TubeModel *model = &run->model;
    TubeLoad load = check_load(model, row);
    if (!isfinite(load.stress) || !isfinite(load.utilisation)) {
        return wb_refuse_row(run->input, error, "loads", row, NULL,
                             "these forces are out of all proportion to the section");
    }
    load.name = wb_cell(model->loads, row, TUBE_NAME)->text;
    load.name = load.name != NULL ? load.name : wb_label(run->result, "L%zu", row + 1);
    add_load_row(run->result, run->table, &load);
    if (row == 0 || load.utilisation > run->governing.utilisation) {
        run->governing = load;
    }
    findings[0] = wb_interaction(NULL, load.utilisation);
    if (model->code == TUBE_NO_CODE) {
        findings[0] = wb_ratio(NULL, load.stress, model->steel.fy / model->gamma_m0, WB_STRESS);
        findings[0].kind = wall_buckles_first(model) ? WB_THEORY : WB_CHECKED;
    }
    findings[0].load = load.name;
    const bool pushed = load.forces.n < 0 || (load.forces.n > 0 && model->loads->signs_unknown);
    findings[1] = pushed ? wb_unchecked(NULL, NULL, NAN) : wb_left_out();
    return true;
}

bool tube_summarise(void *context, WbTally *tally, WbResult *result, WbError *error)
{
    (void)error;
    const Run *run = context;
    if (tube_load_count(run) == 0) {
        wb_tally_offer(tally, 0, wb_in_theory(wb_interaction(NULL, NAN)));
        wb_set_basis(result, "no load is given");
    } else {
        wb_set_basis(result, "%s", basis(&run->model));
        wb_put_text(result, "governing", "governing load", run->governing.name);
    }
    wb_tally_offer(tally, 1, wb_left_out());
    wb_tally_offer(tally, 2, wb_left_out());
    put_limits(&run->model, result);
    add_remarks(&run->model, result);
    return true;
}

void tube_explain(void *context, const WbTally *tally, WbResult *result, WbCalc *calc)
{
    (void)tally;
    (void)calc;
    const Run *run = context;
    const TubeLoad *governing = tube_load_count(run) > 0 ? &run->governing : NULL;
    tube_add_plots(&run->model, governing, result);
    tube_add_steps(&run->model, governing, result);
    for (size_t i = 0; i < result->step_count; i++) {
        result->steps[i].state = "section";
    }
}
