#include "weldbench/result.h"

#include <math.h>

WbPlot *wb_put_plot(WbResult *result, const char *name, const char *title, WbAxis x, WbAxis y)
{
    WbPlot *plot = wb_arena_alloc(&result->arena, 1, sizeof *plot);
    x.label = wb_result_keep(result, x.label);
    y.label = wb_result_keep(result, y.label);
    *plot = (WbPlot){.name = wb_result_keep(result, name),
                     .title = wb_result_keep(result, title),
                     .x = x,
                     .y = y};
    result->plots =
        wb_reserve(result->plots, &result->plot_capacity, result->plot_count + 1, sizeof(WbPlot *));
    result->plots[result->plot_count++] = plot;
    return plot;
}

WbSeries *wb_plot_add_series(WbResult *result, WbPlot *plot, WbSeriesStyle style, const char *label)
{
    WbSeries *series = wb_arena_alloc(&result->arena, 1, sizeof *series);
    *series = (WbSeries){.label = wb_result_keep(result, label), .style = style};
    plot->series = wb_reserve(plot->series, &plot->capacity, plot->count + 1, sizeof(WbSeries *));
    plot->series[plot->count++] = series;
    return series;
}

WbSeries *wb_plot_add_marks(WbResult *result, WbPlot *plot, const char *label, char mark)
{
    WbSeries *series = wb_plot_add_series(result, plot, WB_SERIES_POINTS, label);
    series->mark = mark;
    return series;
}

void wb_series_add(WbSeries *series, double x, double y)
{
    series->points =
        wb_reserve(series->points, &series->capacity, series->count + 1, sizeof(WbPoint));
    series->points[series->count++] = (WbPoint){x, y};
}

void wb_series_break(WbSeries *series)
{
    wb_series_add(series, NAN, NAN);
}

const WbPlot *wb_find_plot(const WbResult *result, const char *name)
{
    for (size_t i = 0; i < result->plot_count; i++) {
        if (wb_same_word(result->plots[i]->name, name)) {
            return result->plots[i];
        }
    }
    return NULL;
}
