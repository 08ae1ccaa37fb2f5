#include "render/figure/figure.h"
#include "render/chart/canvas.h"
#include "render/chart/caption.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

enum { CHART_LEFT = 56, CHART_RIGHT = 16, CHART_TOP = 8, CHART_DOWN = 212, CHART_FOOT = 38 };
enum { DRAWING_RIM = 8, LEAST_DRAWING = 110, TALLEST_DRAWING = 230, LINE = 14 };

static const double LETTER = 0.58 * FIGURE_TEXT; /* the mean width of one, generously */

typedef struct {
    Figure *figure;
    const WbPlot *plot;
    WbUnits units;
    Box area;
    Scales scales;
    const Pen *pens;
} Layout;

static WbSeries *add_path(Figure *figure, Ink ink)
{
    figure->paths = wb_reserve(figure->paths, &figure->path_capacity, figure->path_count + 1,
                               sizeof(FigurePath));
    figure->paths[figure->path_count] = (FigurePath){.ink = ink};
    return &figure->paths[figure->path_count++].line;
}

static void add_line(WbSeries *line, const WbPoint *points, size_t count)
{
    wb_series_break(line);
    for (size_t i = 0; i < count; i++) {
        wb_series_add(line, points[i].x, points[i].y);
    }
}

static void add_box(WbSeries *line, Box box)
{
    const WbPoint corners[] = {{box.left, box.top},
                               {box.right, box.top},
                               {box.right, box.bottom},
                               {box.left, box.bottom},
                               {box.left, box.top}};
    add_line(line, corners, WB_COUNT(corners));
}

static void add_words(const Layout *layout, FigureWords words)
{
    Figure *figure = layout->figure;
    WbText text = {0};
    wb_text_add_expanded(&text, words.text, layout->units);
    words.text = wb_arena_string(&figure->arena, wb_text_string(&text));
    wb_text_free(&text);
    figure->words =
        wb_reserve(figure->words, &figure->word_capacity, figure->word_count + 1, sizeof words);
    figure->words[figure->word_count++] = words;
}

static WbPoint position_of(const Layout *layout, WbPoint place)
{
    const Box area = layout->area;
    return (WbPoint){area.left + place.x * (area.right - area.left),
                     area.bottom - place.y * (area.bottom - area.top)};
}

static void add_axis_title(const Layout *layout, const WbAxis *axis, const Scale *scale,
                           FigureWords words)
{
    WbText title = {0};
    trace_add_axis_title(&title, axis, scale, layout->units);
    words.text = wb_text_string(&title);
    words.anchor = ANCHOR_MIDDLE;
    add_words(layout, words);
    wb_text_free(&title);
}

static void draw_axes(const Layout *layout, const Ticks *across, const Ticks *up)
{
    const Box area = layout->area;
    WbSeries *grid = add_path(layout->figure, (Ink){.colour = 0xDDDDDD, .width = 0.6});
    for (size_t i = 0; i < across->count; i++) {
        const double x = position_of(layout, (WbPoint){across->items[i].fraction, 0}).x;
        add_line(grid, (WbPoint[]){{x, area.top}, {x, area.bottom + 3}}, 2);
        add_words(layout, (FigureWords){.text = across->items[i].label,
                                        .at = {x, area.bottom + 15},
                                        .anchor = ANCHOR_MIDDLE});
    }
    for (size_t i = 0; i < up->count; i++) {
        const double y = position_of(layout, (WbPoint){0, up->items[i].fraction}).y;
        add_line(grid, (WbPoint[]){{area.left - 3, y}, {area.right, y}}, 2);
        add_words(layout, (FigureWords){.text = up->items[i].label,
                                        .at = {area.left - 6, y + 4},
                                        .anchor = ANCHOR_END});
    }
    add_box(add_path(layout->figure, (Ink){.colour = 0x444444, .width = 0.8}), area);
    const WbPoint middle = position_of(layout, (WbPoint){0.5, 0.5});
    add_axis_title(layout, &layout->plot->x, &layout->scales.x,
                   (FigureWords){.at = {middle.x, area.bottom + 31}});
    add_axis_title(layout, &layout->plot->y, &layout->scales.y,
                   (FigureWords){.at = {11, middle.y}, .upright = true});
}

/* Axes that were fitted to the data end on ticks. */
static void frame_chart(Layout *layout)
{
    const WbPlot *plot = layout->plot;
    Scales *scales = &layout->scales;
    const double across = layout->figure->width - CHART_LEFT - CHART_RIGHT;
    const double x_gap = 40 / across, y_gap = 24.0 / CHART_DOWN;
    layout->area = (Box){.left = CHART_LEFT,
                         .right = CHART_LEFT + across,
                         .top = CHART_TOP,
                         .bottom = CHART_TOP + CHART_DOWN};
    layout->figure->height = layout->area.bottom + CHART_FOOT;
    if (scales_are_to_scale(plot)) {
        scales_equalise(scales, across, CHART_DOWN, 12);
    } else {
        if (plot->x.from == plot->x.to) {
            ticks_round_ends(&scales->x, x_gap);
        }
        if (plot->y.from == plot->y.to) {
            /* A line along the top would be lost in the frame. */
            scales->y.to += scales->y.to != 0 ? (scales->y.to - scales->y.from) / 100 : 0;
            ticks_round_ends(&scales->y, y_gap);
        }
    }
    const Ticks x_ticks = ticks_of(&scales->x, x_gap), y_ticks = ticks_of(&scales->y, y_gap);
    draw_axes(layout, &x_ticks, &y_ticks);
}

/* A drawing to scale is as high as its shape asks, within limits. */
static void frame_drawing(Layout *layout)
{
    const Scales *scales = &layout->scales;
    const double across = layout->figure->width - 2 * DRAWING_RIM;
    double down = (LEAST_DRAWING + TALLEST_DRAWING) / 2.0;
    if (scales_are_to_scale(layout->plot)) {
        const double aspect = (scales->y.to - scales->y.from) / (scales->x.to - scales->x.from);
        down = fmin(fmax(across * aspect + 3 * LINE, LEAST_DRAWING), TALLEST_DRAWING);
    }
    layout->area = (Box){.left = DRAWING_RIM,
                         .right = DRAWING_RIM + across,
                         .top = DRAWING_RIM,
                         .bottom = DRAWING_RIM + down};
    layout->figure->height = layout->area.bottom + DRAWING_RIM;
    const Lettering lettering = {
        .area = {across, down}, .letter = {LETTER, LINE}, .gap = {6, 3}, .units = layout->units};
    layout->scales = captions_fit_drawing(layout->plot, *scales, lettering);
}

static Ink ink_of(const Layout *layout, const Pen *pen)
{
    static const unsigned colours[] = {0x0060A8, 0xD04A00, 0x00805C, 0x8A3EA8,
                                       0x111111, 0xA87800, 0xC0306A};
    Ink ink = {.colour = colours[(size_t)pen->series % WB_COUNT(colours)], .width = 1.5};
    const bool unnamed = *layout->plot->series[pen->series]->label == '\0';
    if (layout->plot->role == WB_PLOT_DRAWING && (unnamed || pen->style == WB_SERIES_ARROWS)) {
        ink.colour = pen->style == WB_SERIES_ARROWS ? 0xB02A00 : 0x223344;
    }
    switch (pen->style) {
    case WB_SERIES_DASHED:
        return (Ink){.colour = ink.colour, .width = 1.5, .dash = 6, .gap = 4};
    case WB_SERIES_FAINT:
        return (Ink){.colour = 0x555555, .width = 1.3, .dash = 0.6, .gap = 2.6};
    case WB_SERIES_HEAVY:
        return (Ink){.colour = ink.colour, .width = 3.5};
    case WB_SERIES_POINTS:
        return (Ink){.colour = ink.colour, .width = 1.2, .fill = 1};
    case WB_SERIES_BARS:
        return (Ink){.colour = ink.colour, .width = 0.6, .fill = 0.45};
    default:
        return ink;
    }
}

typedef struct {
    const Layout *layout;
    const Pen *pen;
    WbSeries *line; /* NULL only measures */
    double length;  /* drawn so far */
    double tag_at;  /* the length at which its tag stands */
    WbPoint tag;
} Brush;

/* A regular polygon for each series of points, unless its mark is a cross or a triangle. */
static void add_marker(const Brush *brush, WbPoint at)
{
    static const struct {
        int sides;
        double turn, radius;
    } shapes[] = {{12, 0, 3}, {4, 45, 4}, {3, -90, 4.5}, {4, 0, 4}, {3, 90, 4.5}};
    const int mark = brush->pen->mark;
    if (mark == '+' || mark == 'x' || mark == 'X') {
        const WbPoint arm = mark == '+' ? (WbPoint){5, 0} : (WbPoint){4, 4};
        add_line(brush->line,
                 (WbPoint[]){{at.x - arm.x, at.y - arm.y}, {at.x + arm.x, at.y + arm.y}}, 2);
        add_line(brush->line,
                 (WbPoint[]){{at.x + arm.y, at.y - arm.x}, {at.x - arm.y, at.y + arm.x}}, 2);
        return;
    }
    size_t shape = 0;
    for (int i = 0; i < brush->pen->series; i++) {
        shape += brush->layout->pens[i].style == WB_SERIES_POINTS;
    }
    shape %= WB_COUNT(shapes);
    if (mark == '^' || mark == 'v' || mark == 'o' || mark == 'O') {
        shape = 2 * (size_t)(mark == '^') + 4 * (size_t)(mark == 'v');
    }
    wb_series_break(brush->line);
    for (int i = 0; i <= shapes[shape].sides; i++) {
        const double angle = (shapes[shape].turn + 360.0 * i / shapes[shape].sides) * WB_PI / 180;
        wb_series_add(brush->line, at.x + shapes[shape].radius * cos(angle),
                      at.y + shapes[shape].radius * sin(angle));
    }
}

static void add_shape(const Brush *brush, WbPoint from, WbPoint to, const Piece *piece)
{
    const WbSeriesStyle style = brush->pen->style;
    if (style == WB_SERIES_POINTS) {
        add_marker(brush, from);
    } else if (style == WB_SERIES_BARS) {
        add_box(brush->line, (Box){.left = from.x, .right = to.x, .top = to.y, .bottom = from.y});
    } else if (piece->joined) {
        wb_series_add(brush->line, to.x, to.y);
    } else {
        add_line(brush->line, (WbPoint[]){from, to}, 2);
    }
    if (style == WB_SERIES_ARROWS && piece->complete && (from.x != to.x || from.y != to.y)) {
        const double angle = atan2(from.y - to.y, from.x - to.x);
        const WbPoint head[] = {{to.x + 7 * cos(angle + 0.4), to.y + 7 * sin(angle + 0.4)},
                                to,
                                {to.x + 7 * cos(angle - 0.4), to.y + 7 * sin(angle - 0.4)}};
        add_line(brush->line, head, WB_COUNT(head));
    }
}

static void draw_piece(const Piece *piece, void *context)
{
    Brush *brush = context;
    const WbPoint from = position_of(brush->layout, piece->from),
                  to = position_of(brush->layout, piece->to);
    const double length = hypot(to.x - from.x, to.y - from.y);
    if (brush->length <= brush->tag_at) {
        const double along = length > 0 ? fmin(1, (brush->tag_at - brush->length) / length) : 0;
        brush->tag = (WbPoint){from.x + along * (to.x - from.x), from.y + along * (to.y - from.y)};
    }
    brush->length += length;
    if (brush->line != NULL) {
        add_shape(brush, from, to, piece);
    }
}

/* Lines of one style carry letters, as a sheet may be printed without colour. */
static void add_tag(const Layout *layout, const Pen *pen, WbPoint at)
{
    if (pen->tag != 0 && !isnan(at.x)) {
        add_words(layout, (FigureWords){.text = (const char[]){(char)pen->tag, '\0'},
                                        .at = {at.x, at.y + 3},
                                        .anchor = ANCHOR_MIDDLE,
                                        .haloed = true});
    }
}

static void draw_series(const Layout *layout, const Pen *pen)
{
    const WbSeries *series = layout->plot->series[pen->series];
    Brush measure = {.layout = layout, .pen = pen};
    trace_series(series, &layout->scales, draw_piece, &measure);
    Brush brush = {.layout = layout,
                   .pen = pen,
                   .line = add_path(layout->figure, ink_of(layout, pen)),
                   .tag_at = measure.length * (0.3 + 0.11 * (pen->series % 6)),
                   .tag = {NAN, NAN}};
    trace_series(series, &layout->scales, draw_piece, &brush);
    add_tag(layout, pen, brush.tag);
}

static bool overlaps_any(Box box, const Box *others, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (box.left < others[i].right && others[i].left < box.right &&
            box.top + 3 < others[i].bottom && others[i].top + 3 < box.bottom) {
            return true;
        }
    }
    return false;
}

static void draw_captions(const Layout *layout)
{
    const WbPlot *plot = layout->plot;
    Box *taken = wb_alloc(plot->caption_count, sizeof *taken);
    size_t count = 0;
    for (size_t i = 0; i < plot->caption_count; i++) {
        const WbCaption *caption = &plot->captions[i];
        const WbPoint place = scales_place(&layout->scales, caption->at);
        Box box = caption_box(caption, position_of(layout, place),
                              caption_size(caption, layout->units, (WbPoint){LETTER, LINE}),
                              (WbPoint){6, 3});
        const double shift = fmax(0, -box.left) - fmax(0, box.right - layout->figure->width);
        box.left += shift;
        box.right += shift;
        if (!scales_show(place) || overlaps_any(box, taken, count)) {
            continue;
        }
        FigureWords words = {.text = caption->text,
                             .at = {(box.left + box.right) / 2, box.bottom - 3},
                             .anchor = ANCHOR_MIDDLE,
                             .haloed = true};
        if (caption->placing == WB_TO_THE_RIGHT) {
            words.anchor = ANCHOR_START;
            words.at.x = box.left;
        } else if (caption->placing == WB_TO_THE_LEFT) {
            words.anchor = ANCHOR_END;
            words.at.x = box.right;
        }
        add_words(layout, words);
        taken[count++] = box;
    }
    free(taken);
}

static void draw_legend(const Layout *layout)
{
    enum { SAMPLE = 26, GAP = 12 };
    Figure *figure = layout->figure;
    double x = HUGE_VAL;
    for (size_t i = 0; i < layout->plot->count; i++) {
        const WbCaption label = {.text = layout->plot->series[i]->label};
        const Pen *pen = &layout->pens[i];
        if (*label.text == '\0') {
            continue;
        }
        const double width =
            SAMPLE + 5 + caption_size(&label, layout->units, (WbPoint){LETTER, LINE}).x;
        if (x + width > figure->width) {
            x = DRAWING_RIM;
            figure->height += LINE;
        }
        const double y = figure->height - LINE / 2.0;
        const double half_height = pen->style == WB_SERIES_BARS ? 4 : 0;
        const Brush brush = {
            .layout = layout, .pen = pen, .line = add_path(figure, ink_of(layout, pen))};
        add_shape(&brush,
                  (WbPoint){pen->style == WB_SERIES_POINTS ? x + SAMPLE - 5 : x, y + half_height},
                  (WbPoint){x + SAMPLE, y - half_height}, &(Piece){.complete = true});
        add_tag(layout, pen, (WbPoint){x + SAMPLE / 2.0, y});
        add_words(layout, (FigureWords){.text = label.text, .at = {x + SAMPLE + 5, y + 4}});
        x += width + GAP;
    }
}

Figure figure_of(const WbPlot *plot, WbUnits units, bool wide)
{
    Figure figure = {.width = wide ? FIGURE_PAGE : FIGURE_COLUMN};
    Pen *pens = pens_for(plot, true);
    Layout layout = {.figure = &figure,
                     .plot = plot,
                     .units = units,
                     .scales = scales_of_plot(plot, units, NULL),
                     .pens = pens};
    if (plot->role == WB_PLOT_DRAWING) {
        frame_drawing(&layout);
    } else {
        frame_chart(&layout);
    }
    for (size_t i = 0; i < plot->count; i++) {
        draw_series(&layout, &pens[i]);
    }
    draw_captions(&layout);
    draw_legend(&layout);
    free(pens);
    return figure;
}

void figure_free(Figure *figure)
{
    for (size_t i = 0; i < figure->path_count; i++) {
        free(figure->paths[i].line.points);
    }
    free(figure->paths);
    free(figure->words);
    wb_arena_free(&figure->arena);
}
