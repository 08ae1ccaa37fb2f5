#include "checks/tube/buckling.h"
#include "codes/aisc360/column.h"
#include "solve/tube/critical.h"

TubeColumn tube_column(WbCalc *calc, const TubeModel *model, double about_y, double about_z)
{
    const Hollow *section = &model->section;
    const bool en1993 = model->code == CODE_EN1993;
    const double alpha =
        en1993 ? en1993_tube_imperfection(calc, model->hot_finished, model->steel.fy) : 0;
    TubeColumn column = {.length = {about_y, about_z}};
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        WbCalc *shown = about_y != about_z ? calc : hollow_recorder(calc, section, axis);
        column.critical[axis] =
            tube_euler_load(shown, section, axis, model->steel.young, column.length[axis]);
        if (en1993) {
            column.en[axis] = en1993_tube_column(shown, &model->en, alpha, column.critical[axis]);
        }
    }
    column.weaker = column.critical[ABOUT_Z] < column.critical[ABOUT_Y] ? ABOUT_Z : ABOUT_Y;
    column.resistance = column.critical[column.weaker];
    if (en1993) {
        column.resistance = column.en[column.weaker].resistance;
    } else if (model->code == CODE_AISC) {
        column.resistance = aisc_hss_column(calc, &model->aisc, column.critical[column.weaker]);
    }
    return column;
}

double tube_member_utilisation(WbCalc *calc, const TubeModel *model, const TubeColumn *column,
                               const HollowForces *demand)
{
    if (model->code == CODE_EN1993) {
        return en1993_tube_member(calc, &model->en, demand, column->en, model->cm);
    }
    if (model->code == CODE_AISC) {
        return aisc_hss_member(calc, &model->aisc, demand, column->critical, column->resistance,
                               model->cm);
    }
    GIVEN(P, WB_FORCE, demand->axial);
    GIVEN(N_cr, WB_FORCE, column->resistance);
    return SHOW(U, WB_PLAIN, "Share of the least buckling load", P / N_cr);
}

static void keep_larger(double *largest, double value)
{
    *largest = value > *largest ? value : *largest;
}

static void add_row(const TubeBuckling *buckling, size_t row, TubeGroup *group)
{
    const TubeLoad load = tube_load(buckling->loads, row);
    const HollowForces sizes = tube_magnitudes(NULL, &buckling->model->section, &load.forces);
    if (load.compression > group->demand.axial) {
        group->demand.axial = load.compression;
        group->row = row;
    }
    keep_larger(&group->demand.torque, sizes.torque);
    for (HollowAxis axis = ABOUT_Y; axis < HOLLOW_AXES; axis++) {
        keep_larger(&group->demand.shear[axis], sizes.shear[axis]);
        keep_larger(&group->demand.moment[axis], sizes.moment[axis]);
    }
}

static void judge(const TubeBuckling *buckling, TubeGroup *group)
{
    if (group->demand.axial > 0) {
        group->utilisation =
            buckling->has_column
                ? tube_member_utilisation(NULL, buckling->model, &buckling->column, &group->demand)
                : (double)NAN;
    }
}

static TubeGroup unjudged_at(const TubeBuckling *buckling, size_t index)
{
    if (buckling->merged != NULL) {
        return buckling->merged[index];
    }
    TubeGroup lone = {0};
    add_row(buckling, index, &lone);
    return lone;
}

static TubeGroup group_at(const TubeBuckling *buckling, size_t index)
{
    TubeGroup group = unjudged_at(buckling, index);
    if (buckling->merged == NULL) {
        judge(buckling, &group);
    }
    return group;
}

TubeGroup tube_group_of(const TubeBuckling *buckling, size_t row)
{
    return group_at(buckling, buckling->loads->rows->origins[row].group);
}

static void merge_rows(TubeBuckling *buckling)
{
    const WbRows *rows = buckling->loads->rows;
    buckling->merged = wb_alloc(buckling->count, sizeof *buckling->merged);
    for (size_t row = 0; row < rows->rows; row++) {
        add_row(buckling, row, &buckling->merged[rows->origins[row].group]);
    }
    for (size_t i = 0; i < buckling->count; i++) {
        judge(buckling, &buckling->merged[i]);
    }
}

TubeBuckling tube_buckling(const TubeModel *model, const TubeLoads *loads)
{
    const double *lengths = model->buckling_length;
    TubeBuckling buckling = {
        .model = model, .loads = loads, .settled = !isnan(lengths[ABOUT_Y]), .longest = NAN};
    buckling.has_column = buckling.settled || !isnan(model->length);
    if (buckling.settled) {
        buckling.column = tube_column(NULL, model, lengths[ABOUT_Y], lengths[ABOUT_Z]);
    } else if (buckling.has_column) {
        buckling.column = tube_column(NULL, model, model->length, model->length);
    }
    if (!tube_has_compression(loads)) {
        return buckling;
    }
    buckling.count = loads->rows->groups;
    if (buckling.count < loads->rows->rows) {
        merge_rows(&buckling);
    }
    double worst = -1;
    buckling.worst = group_at(&buckling, 0);
    for (size_t i = 0; i < buckling.count; i++) {
        const TubeGroup group = group_at(&buckling, i);
        const double rank = buckling.has_column ? group.utilisation : group.demand.axial;
        if (group.demand.axial > 0 && rank > worst) {
            worst = rank;
            buckling.worst = group;
        }
    }
    return buckling;
}

typedef struct {
    const TubeModel *model;
    const HollowForces *demand;
} Strut;

static double excess_at(double length, void *context)
{
    const Strut *strut = context;
    const TubeColumn column = tube_column(NULL, strut->model, length, length);
    return tube_member_utilisation(NULL, strut->model, &column, strut->demand) - 1;
}

/* At most `limit`. The utilisation rises with the length, and is above 1 beyond Euler's. */
static double longest_of(const TubeModel *model, const HollowForces *demand, double limit)
{
    const double at_unit_length =
        tube_euler_load(NULL, &model->section, ABOUT_Z, model->steel.young, 1);
    const double failing = fmin(limit, 1.01 * sqrt(at_unit_length / demand->axial));
    Strut strut = {model, demand};
    double length = 0;
    if (!(excess_at(0, &strut) < 0)) {
        return 0;
    }
    if (excess_at(failing, &strut) <= 0) {
        return limit;
    }
    const double tolerance = 1e-10 * failing;
    if (!wb_find_root((WbFunction){excess_at, &strut}, (WbInterval){0, failing}, tolerance,
                      &length)) {
        return NAN;
    }
    return fmax(0, length - 2 * tolerance); /* on the side that passes */
}

/* Few groups need a search of their own, as most pass at the length of the worst. */
void tube_find_longest(TubeBuckling *buckling)
{
    const TubeModel *model = buckling->model;
    static const double FINITE = 1e100; /* for a compression too small to matter */
    double longest = longest_of(model, &buckling->worst.demand, FINITE);
    TubeColumn column = tube_column(NULL, model, longest, longest);
    for (size_t i = 0; i < buckling->count && longest > 0; i++) {
        const TubeGroup group = unjudged_at(buckling, i);
        const HollowForces *demand = &group.demand;
        if (demand->axial > 0 && tube_member_utilisation(NULL, model, &column, demand) > 1) {
            longest = longest_of(model, demand, longest);
            column = tube_column(NULL, model, longest, longest);
            buckling->worst = buckling->has_column ? buckling->worst : group_at(buckling, i);
        }
    }
    buckling->longest = longest;
}

static bool is_centred(const HollowForces *demand)
{
    return demand->moment[ABOUT_Y] == 0 && demand->moment[ABOUT_Z] == 0 && demand->torque == 0;
}

static const WbClause *clause_of(const TubeModel *model, const HollowForces *demand)
{
    if (model->code == CODE_EN1993) {
        return is_centred(demand) ? &en1993_tube_column_clause : &en1993_tube_member_clause;
    }
    if (model->code == CODE_AISC) {
        return is_centred(demand) ? &aisc_column_clause : &aisc_hss_combined_clause;
    }
    return &tube_euler_clause;
}

WbFinding tube_buckling_finding(const TubeBuckling *buckling, const TubeGroup *group)
{
    const TubeModel *model = buckling->model;
    const WbClause *clause = clause_of(model, &group->demand);
    if (model->code != CODE_NONE && !is_centred(&group->demand)) {
        return wb_interaction(clause, group->utilisation);
    }
    const WbFinding finding =
        wb_ratio(clause, group->demand.axial, buckling->column.resistance, WB_FORCE);
    return model->code == CODE_NONE ? wb_in_theory(finding) : finding;
}

WbFinding tube_buckling_estimate(const TubeBuckling *buckling, WbResult *result)
{
    const TubeModel *model = buckling->model;
    const TubeGroup *group = &buckling->worst;
    WbFinding finding =
        wb_unchecked(clause_of(model, &group->demand), "buckling_length", group->utilisation);
    const char *assumed = buckling->has_column ? "for k = 1; " : "";
    if (isnan(buckling->longest)) {
        finding.remark = buckling->has_column ? "for k = 1" : NULL;
    } else if (buckling->longest == 0) {
        finding.remark = wb_label(result, "%sit fails at any length", assumed);
    } else {
        finding.remark =
            wb_label(result, "%s%s Lc = %s", assumed,
                     model->code == CODE_NONE ? "Euler's load is reached at" : "it passes up to",
                     WB_Q(buckling->longest, WB_SPAN));
    }
    return finding;
}
