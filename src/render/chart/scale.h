/* Axes, their ticks, and series clipped to them: what character charts and SVG figures share. */
#ifndef RENDER_CHART_SCALE_H
#define RENDER_CHART_SCALE_H

#include "weldbench/chart.h"

/* An axis. Its ends are positions: values in display units, or their logarithms to base 10. */
typedef struct {
    double from, to;
    WbUnit unit;
    bool logarithmic;
    double step; /* between ticks, where fitting has chosen one; otherwise 0 */
} Scale;

typedef struct {
    Scale x, y;
} Scales;

/* The window, or else the plot's own ranges, or else its data. Always from < to, both finite. */
Scales scales_of_plot(const WbPlot *plot, WbUnits units, const WbWindow *window);
Scales scales_of_window(WbWindow window, bool x_logarithmic, bool y_logarithmic);
WbWindow scales_window(const Scales *scales);

bool scales_are_to_scale(const WbPlot *plot);

/* Widens the axes about their middles until an area of this size has one scale both ways, and a
 * margin all round. */
void scales_equalise(Scales *scales, double width, double height, double margin);

/* A point as fractions of the two axes; not finite if it has no place on them. */
WbPoint scales_place(const Scales *scales, WbPoint point);
bool scales_show(WbPoint place);

enum { MOST_TICKS = 40 };

typedef struct {
    double fraction;
    char label[32];
} Tick;

typedef struct {
    Tick items[MOST_TICKS];
    size_t count;
} Ticks;

/* Round values, at least `gap` (a fraction of the axis) apart. */
Ticks ticks_of(const Scale *scale, double gap);
int ticks_label_width(const Ticks *ticks);

/* Moves the ends out to the next ticks, or a little past those that they only just pass. */
void ticks_round_ends(Scale *scale, double gap);

/* Widens a linear axis of `cells` steps so that its ticks fall on whole cells, `gap` or more
 * apart. The spare room goes to the far end, or to both if `centred`. */
void ticks_fit_cells(Scale *scale, int cells, int gap, bool centred);

/* Gives a linear axis cells of this size, centred, with ticks on whole cells if they can be. */
void ticks_set_cell(Scale *scale, int cells, int gap, double cell);

/* "label [unit]" */
void trace_add_axis_title(WbText *out, const WbAxis *axis, const Scale *scale, WbUnits units);

/* The visible part of a line, an arrow or a bar (its two opposite corners), as fractions. */
typedef struct {
    WbPoint from, to;
    bool joined;   /* it starts where the last one ended */
    bool complete; /* `to` was not clipped */
} Piece;

typedef void PieceVisitor(const Piece *piece, void *context);

/* A point, or a lone point of a line, is a piece of no length. */
void trace_series(const WbSeries *series, const Scales *scales, PieceVisitor *visit, void *context);

#endif
