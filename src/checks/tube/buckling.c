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

static void gather(const TubeModel *model, const TubeLoads *loads, TubeGroup *groups)
{
    for (size_t row = 0; row < loads->rows->rows; row++) {
        const TubeLoad load = tube_load(loads, row);
        const HollowForces sizes = tube_magnitudes(NULL, &model->section, &load.forces);
        TubeGroup *group = &groups[loads->rows->origins[row].group];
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
}

TubeBuckling tube_buckling(const TubeModel *model, const TubeLoads *loads)
{
    const double *lengths = model->buckling_length;
    TubeBuckling buckling = {.settled = !isnan(lengths[ABOUT_Y]), .longest = NAN};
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
    buckling.groups = wb_alloc(buckling.count, sizeof *buckling.groups);
    gather(model, loads, buckling.groups);
    double worst = -1;
    for (size_t i = 0; i < buckling.count; i++) {
        TubeGroup *group = &buckling.groups[i];
        if (group->demand.axial == 0) {
            continue;
        }
        group->utilisation =
            buckling.has_column
                ? tube_member_utilisation(NULL, model, &buckling.column, &group->demand)
                : (double)NAN;
        const double rank = buckling.has_column ? group->utilisation : group->demand.axial;
        if (rank > worst) {
            worst = rank;
            buckling.worst = i;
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
void tube_find_longest(const TubeModel *model, TubeBuckling *buckling)
{
    static const double FINITE = 1e100; /* for a compression too small to matter */
    double longest = longest_of(model, &buckling->groups[buckling->worst].demand, FINITE);
    TubeColumn column = tube_column(NULL, model, longest, longest);
    for (size_t i = 0; i < buckling->count && longest > 0; i++) {
        const HollowForces *demand = &buckling->groups[i].demand;
        if (demand->axial > 0 && tube_member_utilisation(NULL, model, &column, demand) > 1) {
            longest = longest_of(model, demand, longest);
            column = tube_column(NULL, model, longest, longest);
            buckling->worst = buckling->has_column ? buckling->worst : i;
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

WbFinding tube_buckling_finding(const TubeModel *model, const TubeBuckling *buckling,
                                const TubeGroup *group)
{
    const WbClause *clause = clause_of(model, &group->demand);
    if (model->code != CODE_NONE && !is_centred(&group->demand)) {
        return wb_interaction(clause, group->utilisation);
    }
    const WbFinding finding =
        wb_ratio(clause, group->demand.axial, buckling->column.resistance, WB_FORCE);
    return model->code == CODE_NONE ? wb_in_theory(finding) : finding;
}

WbFinding tube_buckling_estimate(const TubeModel *model, const TubeBuckling *buckling,
                                 WbResult *result)
{
    const TubeGroup *group = &buckling->groups[buckling->worst];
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
