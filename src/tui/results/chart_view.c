#include "tui/results/chart_view.h"
#include "tui/results/plot.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/tabs.h"
#include <math.h>
#include <stdlib.h>

enum { LEAP = 10, DEEPEST_ZOOM = 12 };

typedef struct {
    const WbResult *result;
    size_t plot, series, point;
    bool all_curves;
    WbPlot shown;    /* that plot, with the curves on show */
    int zoom;        /* each level halves the window */
    WbWindow window; /* when zoomed */
    WbChart *chart;  /* as last drawn; may be NULL */
} ChartView;

static const WbPlot *plot_of(const ChartView *state)
{
    return &state->shown;
}

/* The point under the cursor, or NULL if the plot has none. */
static const WbPoint *point_of(const ChartView *state)
{
    const WbPlot *plot = plot_of(state);
    if (state->series >= plot->count || state->point >= plot->series[state->series]->count) {
        return NULL;
    }
    return &plot->series[state->series]->points[state->point];
}

static bool can_show(const WbPlot *plot, WbPoint point)
{
    return isfinite(point.x) && isfinite(point.y) && (point.x > 0 || !plot->x.logarithmic) &&
           (point.y > 0 || !plot->y.logarithmic);
}

/* Puts the cursor on the point of a series that is nearest to x; false if it has none. */
static bool land(ChartView *state, size_t index, double x)
{
    const WbSeries *series = plot_of(state)->series[index];
    double least = INFINITY;
    for (size_t i = 0; i < series->count; i++) {
        if (can_show(plot_of(state), series->points[i]) && fabs(series->points[i].x - x) < least) {
            least = fabs(series->points[i].x - x);
            state->series = index;
            state->point = i;
        }
    }
    return isfinite(least);
}

/* Limits are dashed and backdrops faint: the cursor starts on neither, if there is anything else.
 */
static void start_plot(ChartView *state, size_t index)
{
    wb_chart_free(state->chart);
    free(state->shown.series);
    *state = (ChartView){.result = state->result,
                         .plot = index,
                         .series = SIZE_MAX,
                         .all_curves = state->all_curves,
                         .shown = tui_plot_shown(state->result->plots[index], state->all_curves)};
    const WbPlot *plot = plot_of(state);
    for (size_t i = 0; i < plot->count; i++) {
        const WbSeriesStyle style = plot->series[i]->style;
        if (land(state, i, 0) && style != WB_SERIES_FAINT && style != WB_SERIES_DASHED) {
            return;
        }
    }
}

static void centre_range(double *from, double *to, double value, bool logarithmic)
{
    if (value >= fmin(*from, *to) && value <= fmax(*from, *to)) {
        return;
    }
    const double half = logarithmic ? sqrt(*to / *from) : (*to - *from) / 2;
    *from = logarithmic ? value / half : value - half;
    *to = logarithmic ? value * half : value + half;
}

static void follow_cursor(ChartView *state)
{
    const WbPoint *point = point_of(state);
    if (state->zoom > 0 && point != NULL) {
        WbWindow *window = &state->window;
        centre_range(&window->x_from, &window->x_to, point->x, plot_of(state)->x.logarithmic);
        centre_range(&window->y_from, &window->y_to, point->y, plot_of(state)->y.logarithmic);
    }
}

static void add_reading(WbText *out, const WbAxis *axis, double value, WbUnits units)
{
    wb_text_add_expanded(out, axis->label != NULL ? axis->label : "", units);
    wb_text_printf(out, " = %s   ", wb_format_quantity(value, axis->dimension, units).text);
}

static void draw_cursor(const ChartView *state, TuiRect area, WbUnits units)
{
    const WbPlot *plot = plot_of(state);
    const WbPoint *point = point_of(state);
    const WbSeries *series = plot->series[state->series];
    int column = 0, row = 0;
    const bool visible = wb_chart_locate(state->chart, *point, &column, &row);
    if (visible) {
        TuiPen pen = tui_pen(area, row);
        pen.x += column;
        tui_put(&pen, TUI_CURSOR, "X");
    }
    WbText text = {0};
    add_reading(&text, &plot->x, point->x, units);
    add_reading(&text, &plot->y, point->y, units);
    TuiPen pen = tui_hint(0);
    tui_put_cut(&pen, TUI_STRONG, wb_text_string(&text));
    wb_text_clear(&text);
    wb_text_add_expanded(&text, *series->label != '\0' ? series->label : "unnamed", units);
    wb_text_printf(&text, ": point %zu of %zu%s", state->point + 1, series->count,
                   visible ? "" : ", off the chart");
    if (state->zoom > 0) {
        wb_text_printf(&text, "   zoom x%d", 1 << state->zoom);
    }
    pen = tui_hint(1);
    tui_put_cut(&pen, TUI_PLAIN, wb_text_string(&text));
    wb_text_free(&text);
}

static void draw(TuiView *view, TuiRect body)
{
    ChartView *state = view->state;
    const WbLook look = tui_look(view->app, state->result);
    const TuiRect area = {1, body.y, body.width - 2, body.height};
    const char **names = wb_alloc(state->result->plot_count, sizeof *names);
    for (size_t i = 0; i < state->result->plot_count; i++) {
        names[i] = state->result->plots[i]->name;
    }
    tui_draw_tabs(tui_pen(area, 0), names, state->result->plot_count, state->plot, TUI_HEADING);
    free(names);
    wb_chart_free(state->chart);
    state->chart = tui_draw_plot(plot_of(state), tui_below(area, 1), look,
                                 state->zoom > 0 ? &state->window : NULL);
    if (point_of(state) != NULL) {
        draw_cursor(state, tui_below(area, 2), look.units);
    }
}

/* Goes along the series, in the direction in which it ends further to the right. */
static void step(TuiView *view, int points)
{
    ChartView *state = view->state;
    if (point_of(state) == NULL) {
        return;
    }
    const WbSeries *series = plot_of(state)->series[state->series];
    const bool forward =
        (points > 0) != (series->points[series->count - 1].x < series->points[0].x);
    size_t index = state->point;
    for (int left = abs(points); left > 0 && (forward ? ++index : --index) < series->count;) {
        if (can_show(plot_of(state), series->points[index])) {
            state->point = index;
            left--;
        }
    }
    follow_cursor(state);
}

static void go_left(TuiView *view)
{
    step(view, -1);
}

static void go_right(TuiView *view)
{
    step(view, 1);
}

static void leap_left(TuiView *view)
{
    step(view, -LEAP);
}

static void leap_right(TuiView *view)
{
    step(view, LEAP);
}

static void change_series(ChartView *state, bool forward)
{
    const size_t count = plot_of(state)->count;
    for (size_t i = 1; point_of(state) != NULL && i < count; i++) {
        if (land(state, (state->series + (forward ? i : count - i)) % count, point_of(state)->x)) {
            break;
        }
    }
    follow_cursor(state);
}

static void next_series(TuiView *view)
{
    change_series(view->state, true);
}

static void previous_series(TuiView *view)
{
    change_series(view->state, false);
}

static void change_zoom(TuiView *view, int levels)
{
    ChartView *state = view->state;
    const int zoom = tui_min(tui_max(state->zoom + levels, 0), DEEPEST_ZOOM);
    tui_draw(view->app); /* keys typed ahead may have outrun the chart */
    if (point_of(state) != NULL && state->chart != NULL) {
        state->window = wb_chart_zoom(state->chart, *point_of(state), exp2(state->zoom - zoom));
        state->zoom = zoom;
        follow_cursor(state);
    }
}

static void zoom_in(TuiView *view)
{
    change_zoom(view, 1);
}

static void zoom_out(TuiView *view)
{
    change_zoom(view, -1);
}

static void zoom_whole(TuiView *view)
{
    ((ChartView *)view->state)->zoom = 0;
}

static void next_plot(TuiView *view)
{
    ChartView *state = view->state;
    start_plot(state, (state->plot + 1) % state->result->plot_count);
}

static void previous_plot(TuiView *view)
{
    ChartView *state = view->state;
    start_plot(state, (state->plot > 0 ? state->plot : state->result->plot_count) - 1);
}

static bool hides_curves(const TuiView *view)
{
    const ChartView *state = view->state;
    return state->shown.count < state->result->plots[state->plot]->count;
}

static bool shows_all_curves(const TuiView *view)
{
    return ((const ChartView *)view->state)->all_curves;
}

static void switch_curves(TuiView *view)
{
    ChartView *state = view->state;
    state->all_curves = !state->all_curves;
    start_plot(state, state->plot);
}

static const TuiAction actions[] = {
    {.keys = {'a'},
     .label = "all curves",
     .help = "Show the curves that are left out",
     .run = switch_curves,
     .offered = hides_curves},
    {.keys = {'a'},
     .label = "fewer",
     .help = "Show only the main curves",
     .run = switch_curves,
     .offered = shows_all_curves},
    {.keys = {TUI_LEFT, 'h'}, .help = "To the point before", .run = go_left},
    {.keys = {TUI_RIGHT, 'l'},
     .label = "read",
     .shown = "Arrows",
     .help = "To the next point",
     .run = go_right},
    {.keys = {TUI_PAGE_UP, '<'}, .help = "Ten points back", .run = leap_left},
    {.keys = {TUI_PAGE_DOWN, '>'}, .help = "Ten points on", .run = leap_right},
    {.keys = {TUI_UP, 'k'}, .help = "To the curve before", .run = previous_series},
    {.keys = {TUI_DOWN, 'j'}, .help = "To the next curve", .run = next_series},
    {.keys = {'+', '='},
     .label = "zoom",
     .shown = "+/-",
     .help = "Zoom in on the cursor",
     .run = zoom_in},
    {.keys = {'-'}, .help = "Zoom out", .run = zoom_out},
    {.keys = {'0'}, .help = "Show the whole chart", .run = zoom_whole},
    {.keys = {TUI_TAB}, .label = "chart", .help = "The next chart", .run = next_plot},
    {.keys = {TUI_BACK_TAB}, .help = "The chart before", .run = previous_plot},
    {.keys = {0}},
};

void tui_chart(TuiApp *app, const WbResult *result, const char *heading, size_t *plot)
{
    static const TuiViewOps ops = {
        .name = "chart",
        .about = "The cursor, X, stands on a computed point, whose values are under the chart.",
        .draw = draw,
        .actions = {actions, tui_line_actions, tui_units_actions, tui_inner_actions}};
    ChartView state = {.result = result};
    start_plot(&state, *plot);
    tui_show(
        &(TuiView){.ops = &ops, .app = app, .state = &state, .heading = heading, .result = result});
    *plot = state.plot;
    free(state.shown.series);
    wb_chart_free(state.chart);
}
