/* Utilisation along the welds, laid end to end, under their governing load. */
#include "checks/weld/plots/plots.h"

#include <assert.h>

enum { POINTS = 150 };

typedef struct {
    const WeldMethods *methods;
    const WeldFactors *factors;
    WeldProblem problem;
    WeldField field;
    double lower;
    const WeldGroup *slipping; /* for the instantaneous centre */
} Source;

static double elastic_usage(const Source *source, size_t weld, double s)
{
    const WeldMember *member = &source->methods->body->group.members[weld];
    return weld_usage(&source->methods->criteria[weld].forms,
                      weld_elastic_stress(member, &source->factors->load, s));
}

/* The field at collapse, scaled down or up to the load. */
static double plastic_usage(const Source *source, size_t weld, double s)
{
    const size_t *first = source->field.first;
    assert(first != NULL);
    const double count = (double)(first[weld + 1] - first[weld]);
    const double share = s / source->methods->body->group.members[weld].weld.length + 0.5;
    const size_t element = (size_t)fmin(fmax(share * count, 0), count - 1);
    return weld_usage(&source->problem.criteria[weld].forms,
                      source->field.stresses[first[weld] + element]) /
           source->lower;
}

/* The share of its strength in that direction that an element gives at fracture, scaled alike. */
static double centre_usage(const Source *source, size_t weld, double s)
{
    const WeldCentre *centre = &source->factors->centre;
    const WeldMember *member = &source->slipping->members[weld];
    const WeldSlip slip = weld_slip_at(member, centre->motion, s);
    return source->methods->law.stress(NULL, slip.angle, 0, slip.size, weld_leg(&member->weld)) /
           centre->factor;
}

static void trace(const Source *source,
                  double (*usage)(const Source *source, size_t weld, double s), WbSeries *series)
{
    const WeldGroup *group = &source->methods->body->group;
    double start = 0;
    for (size_t index = 0; index < group->count; index++) {
        const Weld *weld = &group->members[index].weld;
        const size_t steps = (size_t)ceil(POINTS * weld->length / group->length);
        for (size_t i = 0; i <= steps; i++) {
            const double s = weld_station(weld, (double)i, steps);
            wb_series_add(series, start + weld->length / 2 + s, usage(source, index, s));
        }
        wb_series_break(series);
        start += weld->length;
    }
}

void weld_put_stress_plot(const WeldModel *model, WbResult *result)
{
    const WeldFactors *factors = weld_governing(model);
    if (factors == NULL || factors->load.kind != WELD_LOAD_CARRIED) {
        return;
    }
    const double length = model->methods.body->group.length;
    Source source = {.methods = &model->methods,
                     .factors = factors,
                     .problem = weld_limit_problem(&model->methods, &factors->load)};
    WbPlot *plot = wb_put_plot(
        result, "stresses",
        wb_label(result, "Utilisation along the welds, %s",
                 weld_load_name(model, model->governing)),
        (WbAxis){.label = "welds end to end", .dimension = WB_LENGTH, .to = length},
        (WbAxis){.label = "utilisation", .to = 1.05 * fmax(1 / factors->elastic.factor, 1)});
    WbSeries *capacity = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "capacity");
    wb_series_add(capacity, 0, 1);
    wb_series_add(capacity, length, 1);
    WeldLimit limit;
    WeldLoad taken;
    if (factors->method == WELD_METHOD_IC) {
        source.slipping = weld_centre_problem(&model->methods, &factors->load, &taken);
        trace(&source, centre_usage, wb_plot_add_series(result, plot, WB_SERIES_DASHED, "ic"));
    } else if ((model->joint.steel.code != CODE_AISC || factors->method == WELD_METHOD_LIMIT) &&
               weld_limit(&source.problem, &limit, &source.field)) {
        source.lower = limit.lower;
        trace(&source, plastic_usage,
              wb_plot_add_series(result, plot, WB_SERIES_DASHED,
                                 model->joint.plain ? "plain" : "limit"));
    }
    trace(&source, elastic_usage, wb_plot_add_series(result, plot, WB_SERIES_LINE, "elastic"));
    weld_field_free(&source.field);
}
