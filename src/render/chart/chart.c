/* The layout of a character chart. The axes run through the first column and the last row of the
 * area, so that a small chart loses no room to them. */
#include "render/chart/caption.h"
#include "render/chart/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_SIDE = 2000,
    ROOMY_HEIGHT = 15, /* from here each axis title has a row of its own */
    LEAST_HEIGHT = 5,  /* below these there is room for the data alone */
    LEAST_WIDTH = 16,
    CELL_TALLNESS = 2,
};

typedef struct {
    Scales scales;
    Ticks x, y;
} Axes;

static int between(int low, int value, int high)
{
    const int raised = value < low ? low : value;
    return raised > high ? high : raised;
}

static int row_gap(const WbChart *chart)
{
    return between(2, chart->rows / 6, 5);
}

static int column_gap(const WbChart *chart, const Scale *scale)
{
    const Ticks trial = ticks_of(scale, 0.1);
    return between(between(6, ticks_label_width(&trial) + 2, LARGEST_SIDE), chart->columns / 10,
                   LARGEST_SIDE);
}

/* Keeps a drawing off the axes, and puts its ticks on whole cells if that costs little room. */
static void fit_drawing(const WbChart *chart, Scales *scales, int across, int down)
{
    const double row = fmax((scales->y.to - scales->y.from) / fmax(down - 1, 1),
                            CELL_TALLNESS * (scales->x.to - scales->x.from) / fmax(across - 2, 1));
    scales->x.from -= row / CELL_TALLNESS;
    scales->y.from -= row;
    Scale x = scales->x;
    scales_equalise(scales, across, CELL_TALLNESS * down, 0);
    Scale even = scales->y;
    ticks_fit_cells(&even, down, row_gap(chart), true);
    const Scale y = even.to - even.from < 1.15 * (scales->y.to - scales->y.from) ? even : scales->y;
    ticks_set_cell(&x, across, column_gap(chart, &scales->x),
                   (y.to - y.from) / down / CELL_TALLNESS);
    *scales = (Scales){x, y};
}

static Axes fit_axes(const WbChart *chart, const WbPlot *plot, Scales scales, bool zoomed)
{
    const int across = between(1, chart->columns - 1, LARGEST_SIDE);
    const int down = between(1, chart->rows - 1, LARGEST_SIDE);
    if (scales_are_to_scale(plot) && zoomed) {
        scales_equalise(&scales, across, CELL_TALLNESS * down, 0);
    } else if (scales_are_to_scale(plot)) {
        fit_drawing(chart, &scales, across, down);
    } else if (!zoomed) {
        ticks_fit_cells(&scales.x, across, column_gap(chart, &scales.x), false);
        /* A line along the lowest value would be lost in the axis. */
        if (plot->y.from == plot->y.to && (scales.y.from != 0 || scales.y.logarithmic)) {
            scales.y.from -= 0.6 * (scales.y.to - scales.y.from) / down;
        }
        ticks_fit_cells(&scales.y, down, row_gap(chart), false);
    }
    Axes axes = {scales, ticks_of(&scales.x, (double)column_gap(chart, &scales.x) / across),
                 ticks_of(&scales.y, (double)row_gap(chart) / down)};
    if (axes.y.count < 2) {
        axes.y = ticks_of(&scales.y, 1.0 / down);
    }
    return axes;
}

/* The labels' width decides the area's, which in a drawing decides the labels. */
static Axes fit_margin(WbChart *chart, const WbPlot *plot, Scales scales, bool zoomed)
{
    for (;;) {
        chart->columns = chart->width - chart->left;
        const Axes axes = fit_axes(chart, plot, scales, zoomed);
        const int needed = between(0, ticks_label_width(&axes.y) + 1, chart->width - 2);
        if (needed <= chart->left) {
            return axes;
        }
        chart->left = needed;
    }
}

static void draw_y_axis(WbChart *chart, const Ticks *ticks, bool unicode)
{
    for (int row = chart->top; row < chart->top + chart->rows; row++) {
        canvas_put(chart, chart->left, row, unicode ? 0x2502 : '|', WB_CHART_FRAME);
    }
    int taken = -1;
    for (size_t i = 0; i < ticks->count; i++) {
        const Tick *tick = &ticks->items[i];
        const int row = (int)lround(canvas_position(chart, (WbPoint){0, tick->fraction}).y);
        const int length = (int)strlen(tick->label);
        if (row != taken && length < chart->left) {
            canvas_put(chart, chart->left, row, unicode ? 0x2524 : '+', WB_CHART_FRAME);
            canvas_write(chart, chart->left - 1 - length, row, tick->label, length, WB_CHART_FRAME);
            taken = row;
        }
    }
}

static void draw_x_axis(WbChart *chart, const Ticks *ticks, bool unicode)
{
    const int row = chart->top + chart->rows - 1;
    for (int column = chart->left; column < chart->width; column++) {
        canvas_put(chart, column, row, unicode ? 0x2500 : '-', WB_CHART_FRAME);
    }
    int free_from = 0;
    for (size_t i = 0; i < ticks->count; i++) {
        const Tick *tick = &ticks->items[i];
        const int column = (int)lround(canvas_position(chart, (WbPoint){tick->fraction, 0}).x);
        const int length = (int)strlen(tick->label);
        const int start = between(0, column - length / 2, chart->width - length);
        if (start >= free_from) {
            canvas_put(chart, column, row, unicode ? 0x252C : '+', WB_CHART_FRAME);
            canvas_write(chart, start, row + 1, tick->label, length, WB_CHART_FRAME);
            free_from = start + length + 1;
        }
    }
    canvas_put(chart, chart->left, row, unicode ? 0x2514 : '+', WB_CHART_FRAME);
}

/* Writes the axis titles above the area and over a legend of `legend_lines`, and returns the
 * rows taken below. A low chart names both axes in its top row if they fit. */
static int draw_titles(WbChart *chart, const WbPlot *plot, const Scales *scales, WbUnits units,
                       int legend_lines)
{
    WbText x = {0}, y = {0};
    trace_add_axis_title(&x, &plot->x, &scales->x, units);
    trace_add_axis_title(&y, &plot->y, &scales->y, units);
    const int x_width = (int)wb_display_width(wb_text_string(&x));
    const int y_width = (int)wb_display_width(wb_text_string(&y));
    const bool shared = chart->height < ROOMY_HEIGHT && x_width > 0 &&
                        (x_width + y_width + 4 <= chart->width || chart->height < 8);
    if (shared) {
        wb_text_printf(&y, "%svs %s", y_width > 0 ? " " : "", wb_text_string(&x));
    } else if (x_width > 0) {
        const int spare = between(0, chart->width - x_width, LARGEST_SIDE);
        canvas_write(chart, between(0, spare / 2 + 2, spare), chart->height - legend_lines - 1,
                     x.bytes, chart->width, WB_CHART_FRAME);
    }
    canvas_write(chart, 0, 0, wb_text_string(&y), chart->width, WB_CHART_FRAME);
    chart->top = y.length > 0;
    wb_text_free(&x);
    wb_text_free(&y);
    return !shared && x_width > 0;
}

/* A drawing has no axes, and a legend only where there is room to spare. */
static Scales frame_drawing(WbChart *chart, Legend legend, Scales scales)
{
    legend.most_lines = (chart->height - 7) / 4;
    const int legend_lines = legend_draw(chart, &legend, chart->height);
    legend_draw(chart, &legend, chart->height - legend_lines);
    chart->rows = chart->height - legend_lines;
    const Lettering lettering = {
        .area = {fmax(chart->columns - 1, 1), CELL_TALLNESS * fmax(chart->rows - 1, 1)},
        .rim = {0.5, CELL_TALLNESS / 2.0},
        .letter = {1, CELL_TALLNESS},
        .gap = {1.5, CELL_TALLNESS / 2.0},
        .units = legend.units,
    };
    return captions_fit_drawing(legend.plot, scales, lettering);
}

/* Draws everything around the data, which sets the area, and returns the area's scales. */
static Scales draw_frame(WbChart *chart, const WbPlot *plot, const Pen *pens,
                         WbChartOptions options)
{
    const Scales scales = scales_of_plot(plot, options.units, options.window);
    const Legend legend = {plot, pens, options.units, (chart->height - 3) / 3};
    if (plot->role == WB_PLOT_DRAWING && options.window == NULL) {
        return frame_drawing(chart, legend, scales);
    }
    if (plot->role == WB_PLOT_DRAWING || chart->width < LEAST_WIDTH ||
        chart->height < LEAST_HEIGHT) {
        return fit_axes(chart, plot, scales, true).scales;
    }
    const int legend_lines = legend_draw(chart, &legend, chart->height);
    legend_draw(chart, &legend, chart->height - legend_lines);
    const int below =
        1 + draw_titles(chart, plot, &scales, options.units, legend_lines) + legend_lines;
    chart->rows = chart->height - chart->top - below;
    const Axes axes = fit_margin(chart, plot, scales, options.window != NULL);
    draw_y_axis(chart, &axes.y, options.unicode);
    draw_x_axis(chart, &axes.x, options.unicode);
    return axes.scales;
}

static WbChart *blank_chart(WbChartOptions options)
{
    WbChart *chart = wb_alloc(1, sizeof *chart);
    chart->columns = chart->width = between(0, options.width, LARGEST_SIDE);
    chart->rows = chart->height = between(0, options.height, LARGEST_SIDE);
    const size_t count = (size_t)chart->width * (size_t)chart->height;
    chart->cells = wb_alloc(count + 1, sizeof *chart->cells);
    for (size_t i = 0; i < count; i++) {
        chart->cells[i] = (WbChartCell){' ', WB_CHART_FRAME};
    }
    return chart;
}

/* False if a curve's name found no place; its pen is then left for the legend. */
static bool draw_with(WbChart *chart, const WbPlot *plot, Pen *pens, WbChartOptions options)
{
    const Scales scales = draw_frame(chart, plot, pens, options);
    chart->window = scales_window(&scales);
    chart->x_logarithmic = scales.x.logarithmic;
    chart->y_logarithmic = scales.y.logarithmic;
    for (size_t i = 0; i < plot->count; i++) {
        stroke_series(chart, plot->series[i], &scales, &pens[i]);
    }
    stroke_tags(chart, pens, plot->count);
    const Words words = {
        .chart = chart,
        .plot = plot,
        .units = options.units,
        .written = wb_alloc((size_t)chart->width * (size_t)chart->height + 1, sizeof(bool))};
    words_add_captions(&words, &scales);
    bool complete = true;
    for (size_t i = 0; i < plot->count; i++) {
        if (pens[i].named && !words_name_curve(&words, (int)i)) {
            pens[i].named = false;
            complete = false;
        }
    }
    free(words.written);
    return complete;
}

WbChart *wb_chart_draw(const WbPlot *plot, WbChartOptions options)
{
    Pen *pens = pens_for(plot, options.unicode);
    WbChart *chart = blank_chart(options);
    while (!draw_with(chart, plot, pens, options)) {
        wb_chart_free(chart);
        chart = blank_chart(options);
    }
    free(pens);
    return chart;
}

void wb_chart_free(WbChart *chart)
{
    if (chart != NULL) {
        free(chart->cells);
        free(chart);
    }
}

bool wb_chart_locate(const WbChart *chart, WbPoint point, int *column, int *row)
{
    const Scales scales =
        scales_of_window(chart->window, chart->x_logarithmic, chart->y_logarithmic);
    const WbPoint place = scales_place(&scales, point);
    if (!scales_show(place) || chart->columns < 1 || chart->rows < 1) {
        return false;
    }
    const WbPoint at = canvas_position(chart, place);
    *column = (int)lround(at.x);
    *row = (int)lround(at.y);
    return true;
}

/* The centre keeps its place in the window; one that has none stands for the middle. */
static void zoom_scale(Scale *scale, double fraction, double factor)
{
    const double span = scale->to - scale->from;
    const double centre = scale->from + (isnan(fraction) ? 0.5 : fraction) * span;
    if (factor > 0 && span * factor > 1e-7 * fabs(centre) &&
        span * factor < (scale->logarithmic ? 100 : 1e100)) {
        scale->from = centre + (scale->from - centre) * factor;
        scale->to = scale->from + span * factor;
    }
}

WbWindow wb_chart_zoom(const WbChart *chart, WbPoint centre, double factor)
{
    Scales scales = scales_of_window(chart->window, chart->x_logarithmic, chart->y_logarithmic);
    const WbPoint place = scales_place(&scales, centre);
    zoom_scale(&scales.x, place.x, factor);
    zoom_scale(&scales.y, place.y, factor);
    return scales_window(&scales);
}
