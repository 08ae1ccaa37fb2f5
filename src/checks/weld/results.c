#include "checks/weld/results.h"

typedef enum {
    POLYTOPE,
    CENTRE,
    ELASTIC,
    LIMIT,
    UPPER,
    UTILISATION,
    PLAIN,
    PARENT,
    SUPPORT,
    FIGURES
} Figure;

static const WbColumn figure_columns[FIGURES] = {
    [POLYTOPE] = {.key = "polytope_factor", .label = "polytope"},
    [CENTRE] = {.key = "ic_factor", .label = "ic"},
    [ELASTIC] = {.key = "elastic_factor", .label = "elastic"},
    [LIMIT] = {.key = "limit_factor", .label = "limit"},
    [UPPER] = {.key = "limit_upper", .label = "upper"},
    [UTILISATION] = {.key = "utilisation", .label = "utilisation", .utilisation = true},
    [PLAIN] = {.key = "plain_factor", .label = "plain"},
    [PARENT] = {.key = "parent_factor", .label = "part"},
    [SUPPORT] = {.key = "support_factor", .label = "support"},
};

static double metal_factor(const WeldModel *model, const WeldAction *action, size_t which)
{
    return weld_is_settled(&model->metals[which].standing) ? action->metals[which].factor
                                                           : (double)NAN;
}

/* NaN for those that a load does not have. */
static void find_figures(const WeldModel *model, size_t load, double figures[FIGURES])
{
    const WeldAction *action = &model->actions[load];
    figures[POLYTOPE] = action->welds.polytope;
    figures[CENTRE] = action->welds.centre.factor;
    figures[ELASTIC] = action->welds.elastic.factor;
    figures[LIMIT] = action->welds.limit.lower;
    figures[UPPER] = action->welds.limit.upper;
    figures[UTILISATION] = 1 / action->welds.factor;
    figures[PLAIN] = action->welds.plain;
    figures[PARENT] = metal_factor(model, action, WELD_PART);
    figures[SUPPORT] = metal_factor(model, action, WELD_SUPPORT);
}

static void put_loads(const WeldModel *model, WbResult *result)
{
    bool present[FIGURES] = {[POLYTOPE] = model->methods.method == WELD_METHOD_POLYTOPE,
                             [ELASTIC] = true,
                             [LIMIT] = true,
                             [UPPER] = true,
                             [UTILISATION] = true};
    double figures[FIGURES];
    for (size_t load = 0; load < model->joint.loads.count; load++) {
        find_figures(model, load, figures);
        for (Figure i = 0; i < FIGURES; i++) {
            present[i] = present[i] || !isnan(figures[i]);
        }
    }
    WbColumn columns[FIGURES + 1] = {{.key = "name", .label = "load"}};
    size_t count = 1;
    uint64_t unshown = 0;
    for (Figure i = 0; i < FIGURES; i++) {
        if (present[i]) {
            const bool crowded = i == UPPER && (present[PARENT] || present[SUPPORT]);
            unshown |= (uint64_t)(crowded || i == UTILISATION) << count;
            columns[count++] = figure_columns[i];
        }
    }
    WbTable *table =
        wb_put_table(result, &result->tables, "loads", "Factors on each load", columns, count);
    table->unshown = unshown;
    for (size_t load = 0; load < model->joint.loads.count; load++) {
        WbDatum *cell = wb_table_add_row(table);
        *cell++ = wb_datum_text(result, weld_load_name(model, load));
        find_figures(model, load, figures);
        for (Figure i = 0; i < FIGURES; i++) {
            if (present[i]) {
                *cell++ = isnan(figures[i]) ? (WbDatum){0} : wb_datum_number(figures[i]);
            }
        }
    }
}

static const char *basis_of_welds(const WeldModel *model, WbResult *result)
{
    static const char *const methods[] = {[WELD_METHOD_LIMIT] = "plastic limit analysis",
                                          [WELD_METHOD_ELASTIC] = "elastic method",
                                          [WELD_METHOD_IC] = "instantaneous centre method",
                                          [WELD_METHOD_POLYTOPE] = "26-vertex linear programme"};
    const WeldSteel *steel = &model->joint.steel;
    const WeldMethod method = model->actions[model->governing].welds.method;
    if (steel->code != CODE_AISC) {
        return wb_label(result, "%s criterion, %s",
                        steel->code == CODE_EN1993 ? "EN 1993-1-8 directional" : "MV-103",
                        methods[method]);
    }
    if (method == WELD_METHOD_LIMIT) {
        return "plastic limit analysis on the filler's design strength: not a code result";
    }
    return wb_label(result, "AISC 360 J2.4 (%s), %s", steel->design == AISC_ASD ? "ASD" : "LRFD",
                    methods[method]);
}

static const char *basis_of(const WeldModel *model, const WbTally *tally, WbResult *result)
{
    static const char *const subjects[WELD_STATES] = {
        [WELD_STATE_PARENT] = "limit analysis of the part",
        [WELD_STATE_SUPPORT] = "limit analysis of the support",
        [WELD_STATE_BLOCK] = "block tearing",
        [WELD_STATE_GROSS] = "limit analysis of the part's section",
        [WELD_STATE_FATIGUE_ROOT] = "Miner's sum at the root",
        [WELD_STATE_FATIGUE_TOE] = "Miner's sum at the toe"};
    const WeldSteel *steel = &model->joint.steel;
    const WeldState state = weld_worst_state(tally);
    if (state == WELD_STATES) {
        const bool loaded = model->joint.loads.count + model->joint.ranges.count > 0;
        return loaded ? "no resistance is checked" : "no load is given";
    }
    if (state == WELD_STATE_WELD) {
        return basis_of_welds(model, result);
    }
    const bool designed = steel->code == CODE_AISC && state < WELD_STATE_DETAILING;
    const char *design = steel->design == AISC_ASD ? " (ASD)" : " (LRFD)";
    return wb_label(result, "%s, on the strengths of %s%s", subjects[state],
                    wb_tally_worst(tally, state)->clause->standard->name, designed ? design : "");
}

void weld_set_basis(const WeldModel *model, const WbTally *tally, WbResult *result)
{
    const bool broken = wb_tally_worst(tally, WELD_STATE_DETAILING)->broken &&
                        !model->excluded[WELD_STATE_DETAILING];
    wb_set_basis(result, "%s%s", broken ? "a detailing rule is broken; " : "",
                 basis_of(model, tally, result));
}

void weld_put_results(const WeldModel *model, WbResult *result)
{
    const WeldGroup *group = &model->joint.body->group;
    if (model->joint.loads.count > 0) {
        const WeldFactors *governing = weld_governing(model);
        wb_put_text(result, "governing", "worst load for the welds",
                    weld_load_name(model, model->governing));
        wb_put_number(result, "factor", "their factor on it", governing->factor, WB_PLAIN);
        wb_put_text(result, "method", "by the method", weld_method_name(governing->method));
    }
    wb_put_number(result, "area", "throat area", group->area, WB_AREA);
    wb_put_number(result, "xc", "centroid x", group->centroid.x, WB_LENGTH);
    wb_put_number(result, "yc", "centroid y", group->centroid.y, WB_LENGTH);
    wb_put_number(result, "zc", "centroid z", group->centroid.z, WB_LENGTH);
    wb_put_number(result, "mass", "mass of weld metal", weld_mass(&model->joint.layout), WB_MASS);
    put_loads(model, result);
}
