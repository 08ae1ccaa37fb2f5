#include "render/chart/canvas.h"

WbChartCell *canvas_cell(WbChart *chart, int column, int row)
{
    if (column < 0 || column >= chart->width || row < 0 || row >= chart->height) {
        return NULL;
    }
    return &chart->cells[(size_t)row * (size_t)chart->width + (size_t)column];
}

void canvas_put(WbChart *chart, int column, int row, uint32_t glyph, int series)
{
    WbChartCell *cell = canvas_cell(chart, column, row);
    if (cell != NULL) {
        *cell = (WbChartCell){glyph, series};
    }
}

void canvas_write(WbChart *chart, int column, int row, const char *text, int most_columns,
                  int series)
{
    const int room = most_columns < chart->width - column ? most_columns : chart->width - column;
    const bool cut = (int)wb_display_width(text) > room;
    const int end = column + room - (cut ? 1 : 0);
    while (*text != '\0') {
        const uint32_t glyph = wb_utf8_next(&text);
        const int width = wb_codepoint_width(glyph);
        if (column + width > end) {
            break;
        }
        for (int i = 0; i < width; i++) {
            canvas_put(chart, column++, row, i == 0 ? glyph : 0, series);
        }
    }
    if (cut && room > 0) {
        canvas_put(chart, column, row, '~', series);
    }
}

WbPoint canvas_position(const WbChart *chart, WbPoint place)
{
    return (WbPoint){chart->left + place.x * (chart->columns - 1),
                     chart->top + (1 - place.y) * (chart->rows - 1)};
}
