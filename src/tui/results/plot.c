#include "tui/results/plot.h"

enum { SERIES_STYLES = TUI_STYLE_COUNT - TUI_SERIES_1 };

static TuiStyle style_of(const WbPlot *plot, int series)
{
    if (series == WB_CHART_FRAME) {
        return TUI_PLAIN;
    }
    return plot->series[series]->style == WB_SERIES_FAINT
               ? TUI_FAINT
               : (TuiStyle)(TUI_SERIES_1 + series % SERIES_STYLES);
}

WbChart *tui_draw_plot(const WbPlot *plot, TuiRect area, WbLook look, const WbWindow *window)
{
    WbText title = {0};
    wb_text_add_expanded(&title, plot->title, look.units);
    TuiPen pen = tui_pen(area, 0);
    tui_put_cut(&pen, TUI_STRONG, wb_text_string(&title));
    wb_text_free(&title);
    area = tui_below(area, 1);
    WbChart *chart = wb_chart_draw(
        plot, (WbChartOptions){area.width, area.height, look.units, look.unicode, window});
    for (int row = 0; row < chart->height; row++) {
        for (int column = 0; column < chart->width; column++) {
            const WbChartCell cell = chart->cells[row * chart->width + column];
            pen = tui_pen(area, row);
            pen.x += column;
            if (cell.glyph != 0 && cell.glyph != ' ') {
                tui_put_glyph(&pen, style_of(plot, cell.series), cell.glyph);
            }
        }
    }
    return chart;
}
