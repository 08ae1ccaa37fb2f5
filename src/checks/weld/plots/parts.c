/* What gives way along the welds at collapse: the weld, the part or the support. It is one more
 * limit analysis, with the criteria of all three. */
#include "checks/weld/plots/plots.h"

#include "checks/weld/plots/views.h"

#include <stdlib.h>

enum { OWN = WELD_METALS, KINDS, MOST_MARKS = 400 };

static const double at_limit = 0.98;

/* The metals win a tie, since a cjp weld is its part. KINDS if none is at its limit. */
static size_t weakest_at(const WeldMetal *metals, const WeldForms *own, size_t weld,
                         WeldLocal stress)
{
    size_t weakest = OWN;
    double most = weld_usage(own, stress) * (1 - 1e-4);
    for (size_t i = 0; i < WELD_METALS; i++) {
        const double here =
            metals[i].standing.solvable ? sqrt(weld_form_at(&metals[i].forms[weld], stress)) : 0;
        if (here > most) {
            weakest = i;
            most = here;
        }
    }
    return most >= at_limit ? weakest : KINDS;
}

static void mark_limits(const WeldViews *views, const WeldMetal *metals, double gain,
                        const WeldField *field)
{
    static const char *const labels[KINDS] = {
        [WELD_PART] = "part yields", [WELD_SUPPORT] = "support yields", [OWN] = "weld yields"};
    const WeldList *welds = &views->joint->layout.list;
    const size_t stride = 1 + field->first[welds->count] / MOST_MARKS;
    WbSeries *series[KINDS] = {0};
    for (size_t weld = 0; weld < welds->count; weld++) {
        const Weld *line = &welds->items[weld];
        const WeldForms own = weld_own_forms(views->joint, weld, views->joint->plain, gain);
        const size_t count = field->first[weld + 1] - field->first[weld];
        for (size_t i = 0; i < count; i += stride) {
            const size_t kind =
                weakest_at(metals, &own, weld, field->stresses[field->first[weld] + i]);
            if (kind == KINDS) {
                continue;
            }
            if (series[kind] == NULL) {
                series[kind] = weld_add_marks(views, labels[kind], labels[kind][0]);
            }
            weld_draw_point(views, series[kind],
                            weld_frame(line, weld_station(line, (double)i + 0.5, count)).at);
        }
    }
}

void weld_put_parts_plot(const WeldModel *model, const WbTally *tally, WbResult *result)
{
    const WeldJoint *joint = &model->joint;
    WeldMetal metals[WELD_METALS] = {0};
    double gain = 0;
    const size_t load = weld_worst_load(model, tally);
    for (size_t i = 0; i < WELD_METALS && joint->loads.count > 0; i++) {
        metals[i] = model->metals[i];
        metals[i].standing.solvable = weld_is_settled(&metals[i].standing);
        gain = metals[i].standing.solvable ? fmax(gain, model->actions[load].metals[i].gain) : gain;
    }
    if (gain == 0) {
        return;
    }
    WeldCriterion *criteria = weld_joined_criteria(joint, metals, WELD_METALS, gain);
    const WeldProblem problem = {.body = joint->body,
                                 .criteria = criteria,
                                 .load =
                                     weld_row_on(&joint->body->group, &joint->loads.items[load])};
    WeldLimit limit;
    WeldField field = {0};
    if (weld_limit(&problem, &limit, &field) && field.stresses != NULL) {
        const char *title =
            wb_label(result, "What yields at collapse under %s", weld_load_name(model, load));
        const WeldViews views = weld_start_views(joint, result, "parts", title, NULL, 0);
        weld_draw_part(&views);
        WbSeries *lines = weld_add_series(&views, WB_SERIES_LINE, "");
        for (size_t i = 0; i < joint->layout.list.count; i++) {
            weld_draw_line(&views, lines, &joint->layout.list.items[i]);
        }
        mark_limits(&views, metals, gain, &field);
    }
    weld_field_free(&field);
    free(criteria);
}
