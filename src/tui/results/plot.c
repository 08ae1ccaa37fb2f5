#include "tui/results/plot.h"
#include "tui/widgets/title.h"
#include <stdlib.h>

enum { SERIES_STYLES = TUI_STYLE_COUNT - TUI_SERIES_1, LEAST_TITLED_ROWS = 12 };

static TuiStyle style_of(const WbPlot *plot, int series)
{
    if (series == WB_CHART_FRAME) {
        return TUI_PLAIN;
    }
    return plot->series[series]->style == WB_SERIES_FAINT
               ? TUI_FAINT
               : (TuiStyle)(TUI_SERIES_1 + series % SERIES_STYLES);
}

WbPlot tui_plot_shown(const WbPlot *plot, bool all_curves)
{
    WbPlot shown = *plot;
    shown.series = wb_alloc(plot->count, sizeof(WbSeries *));
    shown.count = 0;
    for (size_t i = 0; i < plot->count; i++) {
        if (all_curves || !plot->series[i]->secondary) {
            shown.series[shown.count++] = plot->series[i];
        }
    }
    return shown;
}

static WbChart *draw_cells(const WbPlot *plot, TuiRect area, WbLook look, const WbWindow *window)
{
    WbChart *chart = wb_chart_draw(plot, (WbChartOptions){.width = area.width,
                                                          .height = area.height,
                                                          .units = look.units,
                                                          .unicode = look.unicode,
                                                          .window = window});
    for (int row = 0; row < chart->height; row++) {
        for (int column = 0; column < chart->width; column++) {
            const WbChartCell cell = chart->cells[row * chart->width + column];
            TuiPen pen = tui_pen(area, row);
            pen.x += column;
            if (cell.glyph != 0 && cell.glyph != ' ') {
                tui_put_glyph(&pen, style_of(plot, cell.series), cell.glyph);
            }
        }
    }
    return chart;
}

WbChart *tui_draw_plot(const WbPlot *plot, TuiRect area, WbLook look, const WbWindow *window)
{
    WbText title = {0};
    wb_text_add_expanded(&title, plot->title, look.units);
    TuiPen pen = tui_pen(area, 0);
    tui_put_title(&pen, TUI_STRONG, wb_text_string(&title), 0, area.width);
    wb_text_free(&title);
    return draw_cells(plot, tui_below(area, 1), look, window);
}

void tui_draw_picture(const WbPlot *plot, TuiRect area, WbLook look)
{
    const WbPlot shown = tui_plot_shown(plot, false);
    if (plot->role == WB_PLOT_DRAWING && area.height < LEAST_TITLED_ROWS) {
        wb_chart_free(draw_cells(&shown, area, look, NULL));
    } else {
        wb_chart_free(tui_draw_plot(&shown, area, look, NULL));
    }
    free(shown.series);
}

const WbPlot *tui_first_plot(const WbResult *result, WbPlotRole role)
{
    for (size_t i = 0; i < result->plot_count; i++) {
        if (result->plots[i]->role == role) {
            return result->plots[i];
        }
    }
    return NULL;
}
