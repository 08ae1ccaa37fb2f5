/* A figure as SVG. */
#include "render/figure/figure.h"
#include "render/sheet/html.h"

#include <math.h>

static void add_path(WbText *out, const FigurePath *path)
{
    const Ink ink = path->ink;
    wb_text_printf(out, "<path stroke=\"#%06x\" stroke-width=\"%g\"", ink.colour, ink.width);
    if (ink.dash > 0) {
        wb_text_printf(out, " stroke-dasharray=\"%g %g\"", ink.dash, ink.gap);
    }
    wb_text_printf(out, " fill=\"#%06x\" fill-opacity=\"%g\" d=\"", ink.colour, ink.fill);
    bool lifted = true;
    for (size_t i = 0; i < path->line.count; i++) {
        const WbPoint point = path->line.points[i];
        if (isfinite(point.x) && isfinite(point.y)) {
            wb_text_printf(out, "%c%.1f %.1f", lifted ? 'M' : 'L', point.x, point.y);
        }
        lifted = !isfinite(point.x) || !isfinite(point.y);
    }
    wb_text_add(out, "\"/>\n");
}

static void add_words(WbText *out, const FigureWords *words)
{
    static const char *const anchors[] = {
        [ANCHOR_START] = "start", [ANCHOR_MIDDLE] = "middle", [ANCHOR_END] = "end"};
    wb_text_printf(out, "<text text-anchor=\"%s\" transform=\"translate(%.1f %.1f)%s\"%s>",
                   anchors[words->anchor], words->at.x, words->at.y,
                   words->upright ? "rotate(-90)" : "", words->haloed ? " class=\"halo\"" : "");
    html_add_text(out, words->text, WB_UNITS_SI);
    wb_text_add(out, "</text>\n");
}

void html_add_figure(WbText *out, const WbPlot *plot, WbUnits units, bool wide)
{
    Figure figure = figure_of(plot, units, wide);
    wb_text_printf(out, "<svg viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"", figure.width,
                   figure.height);
    html_add_text(out, plot->title, units);
    wb_text_add(out, "\">\n");
    for (size_t i = 0; i < figure.path_count; i++) {
        add_path(out, &figure.paths[i]);
    }
    for (size_t i = 0; i < figure.word_count; i++) {
        add_words(out, &figure.words[i]);
    }
    wb_text_add(out, "</svg>\n");
    figure_free(&figure);
}
