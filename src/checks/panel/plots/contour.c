#include "checks/panel/plots/contour.h"

#include <assert.h>
#include <stdlib.h>

typedef struct {
    long column, row;
} Step;

/* A grid point beyond the level, and the way to a neighbour that is not. */
typedef struct {
    Step at, out;
} Crossing;

typedef struct {
    const PanelRelief *relief;
    double level;
} Map;

static Step moved(Step from, Step by)
{
    return (Step){from.column + by.column, from.row + by.row};
}

static bool is_on_grid(const Map *map, Step at)
{
    return at.column >= 0 && at.row >= 0 && (size_t)at.column < map->relief->columns &&
           (size_t)at.row < map->relief->rows;
}

static size_t index_of(const Map *map, Step at)
{
    return (size_t)at.row * map->relief->columns + (size_t)at.column;
}

static double over_level(const Map *map, Step at)
{
    return map->relief->heights[index_of(map, at)] / map->level;
}

/* All that is off the grid is outside, so every contour closes. */
static bool is_inside(const Map *map, Step at)
{
    return is_on_grid(map, at) && over_level(map, at) > 1;
}

/* Marching squares: the next crossing, in the cell to the left of this one. */
static Crossing next_crossing(const Map *map, Crossing here)
{
    const Step left = {-here.out.row, here.out.column};
    const Step beside = moved(here.at, left);
    if (!is_inside(map, beside)) {
        return (Crossing){here.at, left};
    }
    if (!is_inside(map, moved(beside, here.out))) {
        return (Crossing){beside, here.out};
    }
    return (Crossing){moved(beside, here.out), {-left.column, -left.row}};
}

static void add_crossing(const Map *map, Crossing crossing, WbSeries *series)
{
    const Step a = crossing.at;
    const Step b = moved(a, crossing.out);
    if (!is_on_grid(map, b)) {
        wb_series_break(series);
        return;
    }
    const double *x = map->relief->x;
    const double *y = map->relief->y;
    const double share = (over_level(map, a) - 1) / (over_level(map, a) - over_level(map, b));
    wb_series_add(series, x[a.column] + share * (x[b.column] - x[a.column]),
                  y[a.row] + share * (y[b.row] - y[a.row]));
}

void panel_add_contours(const PanelRelief *relief, double level, WbSeries *series)
{
    static const Step east = {1, 0};
    const Map map = {relief, level};
    const size_t columns = relief->columns;
    assert(columns > 0);
    bool *traced = wb_alloc(relief->rows * relief->columns, sizeof *traced); /* to the east */
    for (size_t i = 0; i < relief->rows * relief->columns; i++) {
        Crossing crossing = {{(long)(i % columns), (long)(i / columns)}, east};
        if (traced[i] || !is_inside(&map, crossing.at) ||
            is_inside(&map, moved(crossing.at, east))) {
            continue;
        }
        wb_series_break(series);
        add_crossing(&map, crossing, series);
        while (!traced[i]) {
            crossing = next_crossing(&map, crossing);
            add_crossing(&map, crossing, series);
            traced[index_of(&map, crossing.at)] |= crossing.out.column == east.column;
        }
    }
    free(traced);
}
