/* Series drawn into cells, as ASCII strokes or Braille dots. */
#include "render/chart/canvas.h"

#include <math.h>
#include <stdlib.h>

enum { BRAILLE = 0x2800, DOTS_ACROSS = 2, DOTS_DOWN = 4 };

typedef struct {
    WbChart *chart;
    const Pen *pen;
    int column, row; /* the last cell, or dot, of this stretch of line */
    int steps;       /* along it so far */
    WbPoint end, heading;
} Stroke;

static int nearest(double position)
{
    return (int)floor(position + 0.5);
}

/* The character that looks most like a line through `at`. Rows count downwards. */
static int sloped_glyph(WbPoint at, WbPoint heading)
{
    const double run = fabs(heading.x), rise = fabs(heading.y);
    const int diagonal = (heading.x > 0) == (heading.y > 0) ? '\\' : '/';
    if (rise > 2 * run) {
        const bool changes_column = fabs(at.x - nearest(at.x)) > 0.5 - 0.5 * run / rise;
        return changes_column && rise < 5 * run ? diagonal : '|';
    }
    if (rise > 0.7 * run) {
        return diagonal;
    }
    const double below_middle = at.y - nearest(at.y);
    if (below_middle > 0.32) {
        return '_';
    }
    if (rise <= 1e-3 * run || fabs(below_middle) < 0.17) {
        return '-';
    }
    return below_middle > 0 ? '.' : '\'';
}

/* 0 leaves a gap. */
static int stroke_glyph(const Stroke *stroke, WbPoint at)
{
    const Pen *pen = stroke->pen;
    const bool steep = fabs(stroke->heading.y) > fabs(stroke->heading.x);
    if (pen->style == WB_SERIES_DASHED && pen->mark == 0 && !steep && stroke->steps % 2 == 1) {
        return 0;
    }
    if (pen->mark != 0) {
        return pen->mark;
    }
    if (pen->style == WB_SERIES_FAINT) {
        return '.';
    }
    if (pen->style == WB_SERIES_DASHED) {
        return steep ? ':' : '-';
    }
    return sloped_glyph(at, stroke->heading);
}

/* A backdrop stays behind the axes and the other series. */
static bool may_draw(const Stroke *stroke, const WbChartCell *cell)
{
    return cell != NULL && (stroke->pen->style != WB_SERIES_FAINT || cell->glyph == ' ' ||
                            cell->series == stroke->pen->series);
}

static void add_dot(const Stroke *stroke, int x, int y)
{
    static const uint32_t bits[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    WbChartCell *cell = canvas_cell(stroke->chart, x / DOTS_ACROSS, y / DOTS_DOWN);
    if (may_draw(stroke, cell) && x >= 0 && y >= 0) {
        const uint32_t dots = (cell->glyph & ~0xFFU) == BRAILLE ? cell->glyph : BRAILLE;
        *cell = (WbChartCell){dots | bits[y % DOTS_DOWN][x % DOTS_ACROSS], stroke->pen->series};
    }
}

static void add_dots(const Stroke *stroke, int x, int y)
{
    const WbSeriesStyle style = stroke->pen->style;
    if ((style == WB_SERIES_DASHED && stroke->steps % 5 >= 3) ||
        (style == WB_SERIES_FAINT && stroke->steps % 3 != 0)) {
        return;
    }
    add_dot(stroke, x, y);
    if (style == WB_SERIES_HEAVY) {
        /* Thickened within its own cell, so that it never spills onto an axis. */
        const int beside = x + (x % 2 == 0 ? 1 : -1), below = y + (y % DOTS_DOWN == 3 ? -1 : 1);
        add_dot(stroke, beside, y);
        add_dot(stroke, x, below);
        add_dot(stroke, beside, below);
    }
}

static void step_to(Stroke *stroke, WbPoint at)
{
    const int column = nearest(at.x), row = nearest(at.y);
    if (stroke->steps > 0 && column == stroke->column && row == stroke->row) {
        return;
    }
    if (stroke->pen->braille) {
        add_dots(stroke, column, row);
    } else {
        const int glyph = stroke_glyph(stroke, at);
        if (glyph != 0 && may_draw(stroke, canvas_cell(stroke->chart, column, row))) {
            canvas_put(stroke->chart, column, row, (uint32_t)glyph, stroke->pen->series);
        }
    }
    stroke->column = column;
    stroke->row = row;
    stroke->steps++;
}

/* In cells, or in dots for Braille, where the middle of a cell is its second dot down. */
static WbPoint stroke_position(const Stroke *stroke, WbPoint place)
{
    const WbPoint at = canvas_position(stroke->chart, place);
    return stroke->pen->braille ? (WbPoint){at.x * DOTS_ACROSS + 0.49, at.y * DOTS_DOWN + 1.49}
                                : at;
}

static void finish_stretch(Stroke *stroke)
{
    if (stroke->steps > 0) {
        step_to(stroke, stroke->end);
    }
    stroke->steps = 0;
}

/* A line is kept one cell thin by marking it only where it crosses the middle of a column, or of
 * a row where it is steep. Its corners are marked only if they would leave a gap or be cut off. */
static void draw_segment(const Piece *piece, void *context)
{
    Stroke *stroke = context;
    if (!piece->joined) {
        finish_stretch(stroke);
    }
    const WbPoint from = stroke_position(stroke, piece->from);
    const WbPoint to = stroke_position(stroke, piece->to);
    const WbPoint before = stroke->heading;
    const WbPoint heading = {to.x - from.x, to.y - from.y};
    const double turn = before.x * heading.x + before.y * heading.y;
    if (piece->joined && heading.x == 0 && heading.y == 0) {
        return;
    }
    if (piece->joined && turn < 0.5 * hypot(before.x, before.y) * hypot(heading.x, heading.y)) {
        step_to(stroke, from);
    }
    stroke->heading = heading;
    stroke->end = to;
    if (!piece->joined) {
        step_to(stroke, from);
    }
    const bool steep = fabs(heading.y) > fabs(heading.x);
    const double start = steep ? from.y : from.x;
    const double length = steep ? heading.y : heading.x;
    const int first = (int)(length > 0 ? ceil(start) : floor(start));
    for (int i = 0; length != 0; i++) {
        const double along = (first + (length > 0 ? i : -i) - start) / length;
        if (along > 1) {
            break;
        }
        const WbPoint at = {from.x + along * heading.x, from.y + along * heading.y};
        if (abs(nearest(at.x) - stroke->column) > 1 || abs(nearest(at.y) - stroke->row) > 1) {
            step_to(stroke, (WbPoint){(at.x + stroke->column) / 2, (at.y + stroke->row) / 2});
        }
        step_to(stroke, at);
    }
}

static void draw_arrow(const Piece *piece, void *context)
{
    Stroke *stroke = context;
    const WbPoint tail = canvas_position(stroke->chart, piece->from);
    const WbPoint head = canvas_position(stroke->chart, piece->to);
    if (tail.x == head.x && tail.y == head.y) {
        return;
    }
    draw_segment(piece, stroke);
    finish_stretch(stroke);
    if (piece->complete) {
        const bool steep = 2 * fabs(head.y - tail.y) > fabs(head.x - tail.x);
        const char *glyphs = steep ? "^v" : "<>";
        const char glyph = glyphs[steep ? head.y > tail.y : head.x > tail.x];
        canvas_put(stroke->chart, nearest(head.x), nearest(head.y), (uint32_t)glyph,
                   stroke->pen->series);
    }
}

/* A point, or a bar, which leaves a gap beside it if it is wide. */
static void draw_block(const Piece *piece, void *context)
{
    const Stroke *stroke = context;
    const WbPoint low = canvas_position(stroke->chart, piece->from);
    const WbPoint high = canvas_position(stroke->chart, piece->to);
    const double width = high.x - low.x;
    const int first =
        width < 1 ? nearest(low.x + width / 2) : (int)ceil(low.x + (width >= 3) / 2.0);
    const int last = width < 1 ? first : (int)ceil(high.x - (width >= 3) / 2.0) - 1;
    for (int row = nearest(high.y); row <= nearest(low.y); row++) {
        for (int column = first; column <= last; column++) {
            canvas_put(stroke->chart, column, row, (uint32_t)stroke->pen->mark,
                       stroke->pen->series);
        }
    }
}

void stroke_series(WbChart *chart, const WbSeries *series, const Scales *scales, const Pen *pen)
{
    Stroke stroke = {.chart = chart, .pen = pen};
    if (pen->style == WB_SERIES_POINTS || pen->style == WB_SERIES_BARS) {
        trace_series(series, scales, draw_block, &stroke);
    } else {
        trace_series(series, scales, pen->style == WB_SERIES_ARROWS ? draw_arrow : draw_segment,
                     &stroke);
        finish_stretch(&stroke);
    }
}

/* The cells in which a series can still be seen, from the left; returns how many. */
static size_t visible_cells(WbChart *chart, int series, WbChartCell **cells)
{
    size_t count = 0;
    for (int column = chart->left; column < chart->left + chart->columns; column++) {
        for (int row = chart->top; row < chart->top + chart->rows; row++) {
            WbChartCell *cell = canvas_cell(chart, column, row);
            if (cell != NULL && cell->series == series) {
                cells[count++] = cell;
            }
        }
    }
    return count;
}

void stroke_tags(WbChart *chart, const Pen *pens, size_t count)
{
    enum { CELLS_PER_TAG = 12 };
    WbChartCell **cells =
        wb_alloc((size_t)chart->columns * (size_t)chart->rows + 1, sizeof(WbChartCell *));
    for (size_t i = 0; i < count; i++) {
        const size_t seen =
            pens[i].tag != 0 && !pens[i].named ? visible_cells(chart, pens[i].series, cells) : 0;
        const size_t tags = (seen + CELLS_PER_TAG - 1) / CELLS_PER_TAG;
        for (size_t k = 0; k < tags; k++) {
            cells[(2 * k + 1) * seen / (2 * tags)]->glyph = (uint32_t)pens[i].tag;
        }
    }
    free((void *)cells);
}
