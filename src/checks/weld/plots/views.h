/* A drawing of a joint to scale: its plan, or three views side by side if it is out of one plane.
 * A plan gains a side view when something else that is drawn stands off it. */
#ifndef CHECKS_WELD_PLOTS_VIEWS_H
#define CHECKS_WELD_PLOTS_VIEWS_H

#include "checks/weld/input/joint.h"
#include "weldbench/result.h"

enum { WELD_MOST_VIEWS = 3 };

typedef struct {
    const char *name;
    WeldPoint right, up;
} WeldDirection;

typedef struct {
    const WeldJoint *joint;
    WbResult *result;
    WbPlot *plot;
    size_t count;
    const WeldDirection *directions[WELD_MOST_VIEWS];
    double shifts[WELD_MOST_VIEWS]; /* of each view, to the right */
    WbPoint low, high;              /* the corners of all that the views hold */
    double reach;                   /* half the longest span of the welds */
} WeldViews;

/* The views have room for the welds and for `also`, a list of `count` points. */
WeldViews weld_start_views(const WeldJoint *joint, WbResult *result, const char *name,
                           const char *title, const WeldPoint *also, size_t count);

WbPoint weld_view_of(const WeldViews *views, size_t view, WeldPoint point);
WbSeries *weld_add_series(const WeldViews *views, WbSeriesStyle style, const char *label);
WbSeries *weld_add_marks(const WeldViews *views, const char *label, char mark);

/* These draw in every view. */
void weld_draw_point(const WeldViews *views, WbSeries *series, WeldPoint point);
void weld_draw_line(const WeldViews *views, WbSeries *series, const Weld *line);

/* The outline of the metal behind each weld, if its thickness is given. False if none is drawn. */
bool weld_draw_part(const WeldViews *views);

#endif
