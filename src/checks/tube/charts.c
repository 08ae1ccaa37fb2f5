/* The design charts: axial force against moment, and resistance against buckling length. */
#include "checks/tube/member.h"
#include "checks/tube/section.h"
#include "checks/tube/trace.h"

enum { LENGTH_STEPS = 60 };

/* A curve holds the shears, the torque and the moment's direction of one load. */
typedef struct {
    const TubeModel *model;
    TubeLoad load;
    HollowForces demand;
    const TubeColumn *column;
} Held;

/* A point is a moment and a compression. */
static double section_at(WbPoint point, const void *context)
{
    const Held *held = context;
    TubeLoad load = held->load;
    tube_resize(&load.forces.my, &load.forces.mz, point.x);
    load.forces.n = -point.y;
    load.compression = fmax(point.y, 0);
    return tube_section_utilisation(NULL, held->model, &load);
}

static double member_at(WbPoint point, const void *context)
{
    const Held *held = context;
    HollowForces demand = held->demand;
    tube_resize(&demand.moment[ABOUT_Y], &demand.moment[ABOUT_Z], point.x);
    demand.axial = point.y;
    return tube_member_utilisation(NULL, held->model, held->column, &demand);
}

static WbPoint point_of_row(const TubeMember *member, size_t row)
{
    const TubeLoad load = tube_load(&member->loads, row);
    const double axial = fabs(load.forces.n);
    return (WbPoint){hypot(load.forces.my, load.forces.mz), load.compression > 0 ? axial : -axial};
}

static WbPoint point_of_group(const TubeGroup *group)
{
    const HollowForces *demand = &group->demand;
    return (WbPoint){hypot(demand->moment[ABOUT_Y], demand->moment[ABOUT_Z]), demand->axial};
}

/* A member in compression is one point; any other row is its own. */
static void add_loads(const TubeMember *member, WbResult *result, WbPlot *plot)
{
    const WbRows *rows = member->loads.rows;
    WbSeries *points = tube_add_points(result, plot, rows->rows);
    for (size_t row = 0; row < rows->rows; row += tube_stride(rows->rows)) {
        WbPoint point = point_of_row(member, row);
        if (tube_load(&member->loads, row).compression > 0) {
            const TubeGroup group = tube_group_of(&member->buckling, row);
            point = point_of_group(&group);
        }
        wb_series_add(points, point.x, point.y);
    }
}

static bool has_tension(const TubeMember *member)
{
    for (size_t row = 0; row < member->loads.rows->rows; row++) {
        if (point_of_row(member, row).y < 0) {
            return true;
        }
    }
    return false;
}

static void add_member_curve(const TubeMember *member, WbPoint scale, WbResult *result,
                             WbPlot *plot)
{
    const TubeBuckling *buckling = &member->buckling;
    const TubeGroup *group = &buckling->worst;
    const double resistance = buckling->column.resistance;
    const WbSeriesStyle style = buckling->settled ? WB_SERIES_LINE : WB_SERIES_FAINT;
    if (member->model.code != CODE_NONE) {
        const Held held = {&member->model, .demand = group->demand, .column = &buckling->column};
        const TubeSurface surface = {member_at, &held, {scale.x / member->model.cm, resistance}};
        tube_trace(result, plot, style, buckling->settled ? "member" : "member, k = 1", &surface,
                   false);
    } else if (resistance < 2 * scale.y) {
        WbSeries *euler =
            wb_plot_add_series(result, plot, style, buckling->settled ? "Euler" : "Euler, k = 1");
        wb_series_add(euler, 0, resistance);
        wb_series_add(euler, member->model.limits.m, resistance);
    }
}

static void mark_governing(const TubeMember *member, WbResult *result, WbPlot *plot)
{
    const TubeBuckling *buckling = &member->buckling;
    const char *name = tube_load_name(&member->loads, member->governing, result);
    const WbPoint row = point_of_row(member, member->governing);
    if (!tube_is_compressed(member) || !buckling->has_column) {
        tube_mark(result, plot, '@', name, row);
        return;
    }
    const TubeGroup *group = &buckling->worst;
    const WbPoint whole = point_of_group(group);
    const char *group_name = tube_load_name(&member->loads, group->row, result);
    if (whole.x == row.x && whole.y == row.y) {
        tube_mark(result, plot, '@', group_name, whole);
        return;
    }
    tube_mark(result, plot, 'x', wb_label(result, "%s, section", name), row);
    tube_mark(result, plot, '@', wb_label(result, "%s, member", group_name), whole);
}

static void add_interaction(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const bool loaded = tube_is_loaded(member);
    WbPlot *plot = wb_put_plot(result, "N-M",
                               loaded ? "N against M, with the shear and torque of the worst loads"
                                      : "N against M",
                               (WbAxis){.label = "moment", .dimension = WB_MEMBER_MOMENT},
                               (WbAxis){.label = "compression", .dimension = WB_FORCE});
    Held held = {.model = model};
    if (loaded) {
        held.load = tube_load(&member->loads, member->governing);
    }
    const WbPoint scale = {model->section.plastic_modulus[ABOUT_Y] * model->yield_stress,
                           model->limits.n};
    const double reach = fmax(1, model->gamma_m0); /* AISC has no gamma_M0 */
    const TubeSurface section = {section_at, &held, {scale.x * reach, scale.y * reach}};
    tube_trace(result, plot, WB_SERIES_DASHED, model->code == CODE_NONE ? "first yield" : "section",
               &section, has_tension(member));
    if (tube_is_compressed(member) && member->buckling.has_column) {
        add_member_curve(member, section.scale, result, plot);
    }
    if (member->loads.rows->rows > 1) {
        add_loads(member, result, plot);
    }
    if (loaded) {
        mark_governing(member, result, plot);
    }
}

/* The column with this length about its weaker axis, and the other in proportion. */
static TubeColumn column_at(const TubeMember *member, double length)
{
    const TubeColumn *own = &member->buckling.column;
    if (!member->buckling.has_column) {
        return tube_column(NULL, &member->model, length, length);
    }
    const double factor = length / own->length[own->weaker];
    return tube_column(NULL, &member->model, factor * own->length[ABOUT_Y],
                       factor * own->length[ABOUT_Z]);
}

static double compression_at(WbPoint point, const void *context)
{
    const Held *held = context;
    HollowForces demand = held->demand;
    demand.axial = point.y;
    return tube_member_utilisation(NULL, held->model, held->column, &demand);
}

static void add_resistances(const TubeMember *member, const TubeGroup *group, WbResult *result,
                            WbPlot *plot)
{
    const TubeModel *model = &member->model;
    const HollowForces *demand = &group->demand;
    const bool bent = point_of_group(group).x > 0 || demand->torque > 0;
    WbSeries *alone = wb_plot_add_series(result, plot, bent ? WB_SERIES_DASHED : WB_SERIES_LINE,
                                         bent ? "N alone" : "resistance");
    WbSeries *whole =
        bent ? wb_plot_add_series(result, plot, WB_SERIES_LINE, "with its M and T") : NULL;
    for (int i = 0; i <= LENGTH_STEPS; i++) {
        const double length = plot->x.to * i / LENGTH_STEPS;
        const TubeColumn column = column_at(member, length);
        wb_series_add(alone, length, column.resistance);
        if (bent) {
            const Held held = {model, .demand = *demand, .column = &column};
            const TubeSurface surface = {.at = compression_at, .context = &held};
            const double share = tube_reach(&surface, (WbPoint){0, column.resistance});
            wb_series_add(whole, length, fmax(share, 0) * column.resistance);
        }
    }
}

static void add_euler(const TubeMember *member, WbResult *result, WbPlot *plot)
{
    const bool alone = member->model.code == CODE_NONE;
    WbSeries *euler =
        wb_plot_add_series(result, plot, alone ? WB_SERIES_LINE : WB_SERIES_FAINT, "Euler");
    const TubeColumn unit = column_at(member, 1);
    const double factor = unit.critical[unit.weaker];
    const double from = sqrt(factor / plot->y.to);
    for (int i = 0; from < plot->x.to && i <= LENGTH_STEPS; i++) {
        const double length = from + (plot->x.to - from) * square((double)i / LENGTH_STEPS);
        wb_series_add(euler, length, factor / square(length));
    }
}

static void add_lengths(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const TubeBuckling *buckling = &member->buckling;
    const TubeGroup *group = &buckling->worst;
    const HollowAxis weaker = column_at(member, 1).weaker;
    const double own = buckling->has_column ? buckling->column.length[weaker] : 0;
    const double radius = sqrt(model->section.inertia[weaker] / model->section.area);
    const double compression = group->demand.axial;
    const char *name = tube_load_name(&member->loads, group->row, result);
    WbPlot *plot = wb_put_plot(
        result, "length", "Resistance against buckling length",
        (WbAxis){.label = ABOUT(&model->section, weaker, "buckling length"),
                 .dimension = WB_SPAN,
                 .to = fmax(1.3 * own, 200 * radius)},
        (WbAxis){.label = "compression",
                 .dimension = WB_FORCE,
                 .to = 1.1 * fmax(model->section.area * model->steel.fy / fmin(1, model->gamma_m0),
                                  compression)});
    add_euler(member, result, plot);
    if (model->code != CODE_NONE) {
        add_resistances(member, group, result, plot);
    }
    if (!buckling->settled) {
        WbSeries *level = wb_plot_add_series(result, plot, WB_SERIES_DASHED, name);
        level->mark = '=';
        wb_series_add(level, 0, compression);
        wb_series_add(level, plot->x.to, compression);
    }
    if (buckling->has_column) {
        tube_mark(result, plot, '@', buckling->settled ? name : "k = 1",
                  (WbPoint){own, compression});
    }
}

void tube_add_charts(const TubeMember *member, bool buckling_governs, WbResult *result)
{
    const bool compressed = tube_is_compressed(member);
    const bool lengths_first = buckling_governs || (compressed && !member->buckling.settled);
    if (lengths_first) {
        add_lengths(member, result);
    }
    add_interaction(member, result);
    if (compressed && !lengths_first) {
        add_lengths(member, result);
    }
}
