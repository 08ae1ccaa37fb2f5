/* Which characters stand for which series, and the legend that says so. */
#include "render/chart/canvas.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool is_labelled(const WbSeries *series)
{
    return series->label != NULL && series->label[0] != '\0';
}

static bool is_stroked(WbSeriesStyle style)
{
    return style == WB_SERIES_LINE || style == WB_SERIES_DASHED || style == WB_SERIES_FAINT;
}

static int own_mark(const WbSeries *series)
{
    return series->mark > ' ' && series->mark <= '~' ? (unsigned char)series->mark : 0;
}

static int take_unused(bool *taken, const char *choices)
{
    const char *choice = choices;
    while (choice[1] != '\0' && taken[(size_t)*choice]) {
        choice++;
    }
    taken[(size_t)*choice] = true;
    return (unsigned char)*choice;
}

/* Whether another line in the legend would look the same as this one. Braille dashes and dots
 * are too much alike to go without tags. */
static bool has_twin(const WbPlot *plot, const WbSeries *series, bool braille)
{
    for (size_t i = 0; i < plot->count; i++) {
        const WbSeries *other = plot->series[i];
        if (other != series && is_labelled(other) && other->style == series->style &&
            (braille || own_mark(other) == 0)) {
            return true;
        }
    }
    return false;
}

static Pen pen_for(const WbPlot *plot, size_t index, bool unicode, bool *taken)
{
    const WbSeries *series = plot->series[index];
    Pen pen = {.series = (int)index, .style = series->style, .mark = own_mark(series)};
    if (is_stroked(pen.style)) {
        pen.braille = unicode;
        pen.named = is_labelled(series) && pen.style != WB_SERIES_FAINT &&
                    plot->role != WB_PLOT_DRAWING && !plot->to_scale;
        if (is_labelled(series) && (unicode || pen.mark == 0) && has_twin(plot, series, unicode)) {
            pen.tag = pen.mark != 0 ? pen.mark : take_unused(taken, "abcdefghjkmnpqrstuwyz");
        }
    } else if (pen.style == WB_SERIES_ARROWS) {
        pen.braille = unicode;
    } else if (pen.mark == 0 && pen.style == WB_SERIES_POINTS) {
        pen.mark = take_unused(taken, "*ox@+%&$OX");
    } else if (pen.mark == 0) {
        pen.mark = is_labelled(series) ? take_unused(taken, "#=%@&$") : '#';
        pen.braille = unicode && pen.style == WB_SERIES_HEAVY && pen.mark == '#';
    }
    return pen;
}

Pen *pens_for(const WbPlot *plot, bool unicode)
{
    bool taken[128] = {false};
    for (size_t i = 0; i < plot->count; i++) {
        taken[(size_t)own_mark(plot->series[i])] = true;
    }
    Pen *pens = wb_alloc(plot->count + 1, sizeof *pens);
    for (size_t i = 0; i < plot->count; i++) {
        pens[i] = pen_for(plot, i, unicode, taken);
    }
    return pens;
}

WbShort pen_sample(const Pen *pen)
{
    static const struct {
        const char *end, *middle;
    } strokes[][2] = {
        [WB_SERIES_LINE] = {{"-", "-"}, {"\u2812", "\u2812"}},
        [WB_SERIES_DASHED] = {{"-", " "}, {"\u2812", " "}},
        [WB_SERIES_FAINT] = {{".", "."}, {"\u2802", "\u2802"}},
        [WB_SERIES_HEAVY] = {{"#", "#"}, {"\u2836", "\u2836"}},
    };
    WbShort sample = {{(char)pen->mark}};
    if (pen->style == WB_SERIES_ARROWS) {
        return (WbShort){"->"};
    }
    if (pen->style == WB_SERIES_POINTS || pen->style == WB_SERIES_BARS) {
        return sample;
    }
    if (pen->mark != 0 && !pen->braille) {
        return (WbShort){{(char)pen->mark, (char)pen->mark}};
    }
    const char tag[] = {(char)pen->tag, '\0'};
    const char *end = strokes[pen->style][pen->braille].end;
    const bool gapped = pen->style == WB_SERIES_DASHED && pen->tag != 0;
    snprintf(sample.text, sizeof sample.text, "%s%s%s%s", end, gapped ? " " : "",
             pen->tag != 0 ? tag : strokes[pen->style][pen->braille].middle, gapped ? "" : end);
    return sample;
}

static bool is_listed(const Legend *legend, size_t index)
{
    return is_labelled(legend->plot->series[index]) && !legend->pens[index].named;
}

static size_t labels_from(const Legend *legend, size_t first)
{
    size_t count = 0;
    for (size_t i = first; i < legend->plot->count; i++) {
        count += is_listed(legend, i);
    }
    return count;
}

int legend_draw(WbChart *chart, const Legend *legend, int top)
{
    enum { GAP = 2, ROOM_FOR_COUNT = 5 };
    WbText label = {0};
    int line = 0, column = 0;
    for (size_t i = 0; i < legend->plot->count && legend->most_lines > 0; i++) {
        if (!is_listed(legend, i)) {
            continue;
        }
        wb_text_clear(&label);
        wb_text_add_expanded(&label, legend->plot->series[i]->label, legend->units);
        const WbShort sample = pen_sample(&legend->pens[i]);
        const int indent = (int)wb_display_width(sample.text) + 1;
        const int width = indent + (int)wb_display_width(wb_text_string(&label));
        if (column > 0 && column + width > chart->width && line + 1 < legend->most_lines) {
            line++;
            column = 0;
        }
        const size_t left = labels_from(legend, i);
        const bool last_line = line + 1 == legend->most_lines;
        const int room = chart->width - column - (last_line && left > 1 ? ROOM_FOR_COUNT : 0);
        if (column > 0 && width > room && room < 12) {
            wb_text_clear(&label);
            wb_text_printf(&label, "+%zu", left);
            canvas_write(chart, column, top + line, label.bytes, chart->width, WB_CHART_FRAME);
            break;
        }
        canvas_write(chart, column, top + line, sample.text, room, (int)i);
        canvas_write(chart, column + indent, top + line, wb_text_string(&label), room - indent,
                     WB_CHART_FRAME);
        column += (width < room ? width : room) + GAP;
    }
    wb_text_free(&label);
    return column > 0 ? line + 1 : 0;
}
