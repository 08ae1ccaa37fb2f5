#include "checks/weld/plots/views.h"

enum { CHORDS_A_QUARTER = 12 };

static const WeldDirection plan = {"x-y", {.x = 1}, {.y = 1}};
static const WeldDirection front = {"x-z", {.x = 1}, {.z = 1}};
static const WeldDirection side = {"y-z", {.y = 1}, {.z = 1}};
static const WeldDirection upright_side = {"z-y", {.z = 1}, {.y = 1}};

static void choose_views(WeldViews *views, const WeldPoint *also, size_t count)
{
    const WeldGroup *group = &views->joint->body->group;
    bool raised = false;
    for (size_t i = 0; i < count; i++) {
        raised = raised || fabs(also[i].z - group->centroid.z) > 0.2 * group->radius;
    }
    views->directions[views->count++] = &plan;
    if (!group->planar) {
        views->directions[views->count++] = &front;
        views->directions[views->count++] = &side;
    } else if (raised) {
        views->directions[views->count++] = group->ix >= group->iy * 0.999 ? &upright_side : &front;
    }
}

static WbInterval span_of(const WeldList *welds, WeldPoint direction, const WeldPoint *also,
                          size_t count)
{
    WbInterval span = weld_shadow(welds, direction).span;
    for (size_t i = 0; i < count; i++) {
        span.low = fmin(span.low, weld_inner(also[i], direction));
        span.high = fmax(span.high, weld_inner(also[i], direction));
    }
    return span;
}

WeldViews weld_start_views(const WeldJoint *joint, WbResult *result, const char *name,
                           const char *title, const WeldPoint *also, size_t count)
{
    const WeldList *welds = &joint->layout.list;
    WeldViews views = {.joint = joint,
                       .result = result,
                       .plot = wb_put_plot(result, name, title,
                                           (WbAxis){.label = "x", .dimension = WB_LENGTH},
                                           (WbAxis){.label = "y", .dimension = WB_LENGTH}),

                       .low = {HUGE_VAL, HUGE_VAL},
                       .high = {-HUGE_VAL, -HUGE_VAL}};
    choose_views(&views, also, count);
    views.plot->to_scale = true;
    views.plot->role = WB_PLOT_DRAWING;
    for (size_t i = 0; i < views.count; i++) {
        const WbInterval across = weld_shadow(welds, views.directions[i]->right).span;
        const WbInterval up = weld_shadow(welds, views.directions[i]->up).span;
        views.reach = fmax(views.reach, fmax(across.high - across.low, up.high - up.low) / 2);
    }
    double middles[WELD_MOST_VIEWS];
    for (size_t i = 0; i < views.count; i++) {
        const WbInterval across = span_of(welds, views.directions[i]->right, also, count);
        const WbInterval up = span_of(welds, views.directions[i]->up, also, count);
        views.shifts[i] = i == 0 ? 0 : views.high.x + views.reach - across.low;
        views.low =
            (WbPoint){fmin(views.low.x, across.low + views.shifts[i]), fmin(views.low.y, up.low)};
        views.high = (WbPoint){across.high + views.shifts[i], fmax(views.high.y, up.high)};
        middles[i] = views.shifts[i] + (across.low + across.high) / 2;
    }
    const bool planar = joint->body->group.planar;
    for (size_t i = planar ? 1 : 0; i < views.count; i++) {
        wb_plot_caption(result, views.plot,
                        (WbPoint){middles[i], planar ? views.high.y : views.low.y},
                        planar ? WB_OVER : WB_UNDER, "%s", views.directions[i]->name);
    }
    return views;
}

WbPoint weld_view_of(const WeldViews *views, size_t view, WeldPoint point)
{
    return (WbPoint){weld_inner(point, views->directions[view]->right) + views->shifts[view],
                     weld_inner(point, views->directions[view]->up)};
}

WbSeries *weld_add_series(const WeldViews *views, WbSeriesStyle style, const char *label)
{
    return wb_plot_add_series(views->result, views->plot, style, label);
}

WbSeries *weld_add_marks(const WeldViews *views, const char *label, char mark)
{
    WbSeries *series = weld_add_series(views, WB_SERIES_POINTS, label);
    series->mark = mark;
    return series;
}

static void add_point(const WeldViews *views, size_t view, WbSeries *series, WeldPoint point)
{
    const WbPoint seen = weld_view_of(views, view, point);
    wb_series_add(series, seen.x, seen.y);
}

void weld_draw_point(const WeldViews *views, WbSeries *series, WeldPoint point)
{
    for (size_t view = 0; view < views->count; view++) {
        add_point(views, view, series, point);
    }
}

/* From its start to its end, or back, `aside` toward its metal. */
static void follow(const WeldViews *views, size_t view, WbSeries *series, const Weld *line,
                   double aside, bool back)
{
    const size_t chords = line->curvature > 0 ? weld_divisions(line, CHORDS_A_QUARTER) : 1;
    for (size_t i = 0; i <= chords; i++) {
        const WeldFrame frame =
            weld_frame(line, weld_station(line, (double)(back ? chords - i : i), chords));
        add_point(views, view, series, weld_toward(frame.at, aside, frame.metal));
    }
}

void weld_draw_line(const WeldViews *views, WbSeries *series, const Weld *line)
{
    for (size_t view = 0; view < views->count; view++) {
        follow(views, view, series, line, 0, false);
        wb_series_break(series);
    }
}

bool weld_draw_part(const WeldViews *views)
{
    const WeldJoint *joint = views->joint;
    if (joint->layout.kind != WELD_TEE || !joint->layout.thickness_given) {
        return false;
    }
    WbSeries *series = weld_add_series(views, WB_SERIES_FAINT, "part");
    for (size_t i = 0; i < joint->strips->group.count * views->count; i++) {
        const Weld *strip = &joint->strips->group.members[i / views->count].weld;
        const size_t view = i % views->count;
        const WeldFrame start = weld_frame(strip, -strip->length / 2);
        follow(views, view, series, strip, strip->throat / 2, false);
        follow(views, view, series, strip, -strip->throat / 2, true);
        add_point(views, view, series, weld_toward(start.at, strip->throat / 2, start.metal));
        wb_series_break(series);
    }
    return true;
}
