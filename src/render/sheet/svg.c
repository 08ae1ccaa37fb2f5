/* A plot as SVG, on the same axes as its character chart. */
#include "render/chart/canvas.h"
#include "render/sheet/html.h"
#include "render/text/parts.h"

#include <math.h>
#include <stdlib.h>

/* The figure and the area inside its axes, in SVG units; text is 11 high. */
enum { WIDTH = 400, HEIGHT = 270, LEFT = 56, TOP = 8, ACROSS = 328, DOWN = 222 };

typedef struct {
    WbText *out;
    const Pen *pen;
    int shape;     /* of its points */
    double length; /* drawn so far */
    double tag_at; /* the length at which its tag stands */
    WbPoint tag;
} Brush;

static WbPoint position_of(WbPoint place)
{
    return (WbPoint){LEFT + place.x * ACROSS, TOP + (1 - place.y) * DOWN};
}

static void draw_ticks(WbText *out, const Ticks *across, const Ticks *up)
{
    wb_text_add(out, "<path class=\"grid\" d=\"");
    for (size_t i = 0; i < across->count; i++) {
        wb_text_printf(out, "M%.1f %dv%d", LEFT + across->items[i].fraction * ACROSS, TOP,
                       DOWN + 3);
    }
    for (size_t i = 0; i < up->count; i++) {
        wb_text_printf(out, "M%d %.1fh%d", LEFT - 3, TOP + (1 - up->items[i].fraction) * DOWN,
                       ACROSS + 3);
    }
    wb_text_add(out, "\"/>\n");
    for (size_t i = 0; i < across->count; i++) {
        wb_text_printf(out, "<text x=\"%.1f\" y=\"%d\">%s</text>",
                       LEFT + across->items[i].fraction * ACROSS, TOP + DOWN + 15,
                       across->items[i].label);
    }
    for (size_t i = 0; i < up->count; i++) {
        wb_text_printf(out, "<text class=\"end\" x=\"%d\" y=\"%.1f\">%s</text>", LEFT - 6,
                       TOP + (1 - up->items[i].fraction) * DOWN + 4, up->items[i].label);
    }
}

static void draw_axis_title(WbText *out, const WbAxis *axis, const Scale *scale, WbUnits units)
{
    WbText title = {0};
    trace_add_axis_title(&title, axis, scale, units);
    html_add_text(out, wb_text_string(&title), units);
    wb_text_add(out, "</text>\n");
    wb_text_free(&title);
}

/* Axes that were fitted to the data end on ticks. */
static Scales draw_frame(WbText *out, const WbPlot *plot, WbUnits units)
{
    const double x_gap = 40.0 / ACROSS, y_gap = 24.0 / DOWN;
    Scales scales = scales_of_plot(plot, units, NULL);
    if (scales_are_to_scale(plot)) {
        scales_equalise(&scales, ACROSS, DOWN, 12);
    } else {
        if (plot->x.from == plot->x.to) {
            ticks_round_ends(&scales.x, x_gap);
        }
        if (plot->y.from == plot->y.to) {
            /* A line along the top would be lost in the frame. */
            scales.y.to += scales.y.to != 0 ? (scales.y.to - scales.y.from) / 100 : 0;
            ticks_round_ends(&scales.y, y_gap);
        }
    }
    const Ticks across = ticks_of(&scales.x, x_gap), up = ticks_of(&scales.y, y_gap);
    draw_ticks(out, &across, &up);
    wb_text_printf(out, "\n<path class=\"frame\" d=\"M%d %dh%dv%dH%dz\"/>", LEFT, TOP, ACROSS, DOWN,
                   LEFT);
    wb_text_printf(out, "<text x=\"%d\" y=\"%d\">", LEFT + ACROSS / 2, HEIGHT - 7);
    draw_axis_title(out, &plot->x, &scales.x, units);
    wb_text_printf(out, "<text transform=\"translate(11 %d)rotate(-90)\">", TOP + DOWN / 2);
    draw_axis_title(out, &plot->y, &scales.y, units);
    return scales;
}

static void add_arrow_head(WbText *out, WbPoint tail, WbPoint head)
{
    const double angle = atan2(tail.y - head.y, tail.x - head.x);
    wb_text_printf(out, "M%.1f %.1fL%.1f %.1fL%.1f %.1f", head.x + 7 * cos(angle + 0.4),
                   head.y + 7 * sin(angle + 0.4), head.x, head.y, head.x + 7 * cos(angle - 0.4),
                   head.y + 7 * sin(angle - 0.4));
}

static void add_shape(const Brush *brush, WbPoint from, WbPoint to, const Piece *piece)
{
    static const char *const points[] = {"m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m-3-3h6v6h-6z",
                                         "m0-4l4 7h-8z", "m0-4l4 4l-4 4l-4-4z", "m0 4l4-7h-8z"};
    const WbSeriesStyle style = brush->pen->style;
    if (!piece->joined) {
        wb_text_printf(brush->out, "M%.1f %.1f", from.x, from.y);
    }
    if (style == WB_SERIES_POINTS && (brush->pen->mark == '+' || brush->pen->mark == 'x')) {
        wb_text_add(brush->out,
                    brush->pen->mark == '+' ? "m-5 0h10m-5-5v10" : "m-4-4l8 8m0-8l-8 8");
    } else if (style == WB_SERIES_POINTS) {
        wb_text_add(brush->out, points[(size_t)brush->shape % WB_COUNT(points)]);
    } else if (style == WB_SERIES_BARS) {
        wb_text_printf(brush->out, "V%.1fH%.1fV%.1fz", to.y, to.x, from.y);
    } else {
        wb_text_printf(brush->out, "L%.1f %.1f", to.x, to.y);
    }
    if (style == WB_SERIES_ARROWS && piece->complete && (from.x != to.x || from.y != to.y)) {
        add_arrow_head(brush->out, from, to);
    }
}

/* With nowhere to write, it only measures. */
static void draw_piece(const Piece *piece, void *context)
{
    Brush *brush = context;
    const WbPoint from = position_of(piece->from), to = position_of(piece->to);
    const double length = hypot(to.x - from.x, to.y - from.y);
    if (brush->length <= brush->tag_at) {
        const double along = length > 0 ? fmin(1, (brush->tag_at - brush->length) / length) : 0;
        brush->tag = (WbPoint){from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)};
    }
    brush->length += length;
    if (brush->out != NULL) {
        add_shape(brush, from, to, piece);
    }
}

static void open_path(WbText *out, const Pen *pen)
{
    static const char *const classes[] = {
        [WB_SERIES_LINE] = "line",   [WB_SERIES_DASHED] = "dashed", [WB_SERIES_FAINT] = "faint",
        [WB_SERIES_HEAVY] = "heavy", [WB_SERIES_POINTS] = "points", [WB_SERIES_BARS] = "bars",
        [WB_SERIES_ARROWS] = "line",
    };
    enum { COLOURS = 7 };
    wb_text_printf(out, "<path class=\"%s c%d\" d=\"", classes[pen->style], pen->series % COLOURS);
}

/* Lines of one style carry letters, as a sheet may be printed without colour. */
static void close_path(WbText *out, const Pen *pen, WbPoint tag)
{
    wb_text_add(out, "\"/>");
    if (pen->tag != 0 && !isnan(tag.x)) {
        wb_text_printf(out, "<text class=\"tag\" x=\"%.1f\" y=\"%.1f\">&#%d;</text>", tag.x,
                       tag.y + 3, pen->tag);
    }
}

static Brush brush_for(WbText *out, const Pen *pens, size_t index)
{
    Brush brush = {.out = out, .pen = &pens[index], .tag = {NAN, NAN}};
    for (size_t i = 0; i < index; i++) {
        brush.shape += pens[i].style == WB_SERIES_POINTS;
    }
    return brush;
}

static void draw_series(Brush brush, const WbSeries *series, const Scales *scales)
{
    Brush measure = {.pen = brush.pen};
    trace_series(series, scales, draw_piece, &measure);
    brush.tag_at = measure.length * (0.3 + 0.11 * (brush.pen->series % 6));
    open_path(brush.out, brush.pen);
    trace_series(series, scales, draw_piece, &brush);
    close_path(brush.out, brush.pen, brush.tag);
    wb_text_add_char(brush.out, '\n');
}

static void draw_sample(Brush brush)
{
    const bool point = brush.pen->style == WB_SERIES_POINTS;
    const double half_height = brush.pen->style == WB_SERIES_BARS ? 4 : 0;
    wb_text_add(brush.out, "<svg viewBox=\"0 0 32 14\">");
    open_path(brush.out, brush.pen);
    add_shape(&brush, (WbPoint){point ? 22 : 3, 7 + half_height}, (WbPoint){29, 7 - half_height},
              &(Piece){.complete = true});
    close_path(brush.out, brush.pen, (WbPoint){16, 7});
    wb_text_add(brush.out, "</svg>");
}

void html_add_figure(WbText *out, const WbPlot *plot, WbUnits units)
{
    wb_text_printf(out, "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"", WIDTH, HEIGHT);
    html_add_text(out, plot->title, units);
    wb_text_add(out, "\">\n");
    const Scales scales = draw_frame(out, plot, units);
    Pen *pens = pens_for(plot, true);
    for (size_t i = 0; i < plot->count; i++) {
        draw_series(brush_for(out, pens, i), plot->series[i], &scales);
    }
    wb_text_add(out, "</svg>\n<div class=\"legend\">");
    for (size_t i = 0; i < plot->count; i++) {
        if (has_text(plot->series[i]->label)) {
            wb_text_add(out, "<span>");
            draw_sample(brush_for(out, pens, i));
            html_add_text(out, plot->series[i]->label, units);
            wb_text_add(out, "</span>\n");
        }
    }
    wb_text_add(out, "</div>\n");
    free(pens);
}
