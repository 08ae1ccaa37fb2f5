/* The paper's three families of interaction diagrams, and the stress around the contour. */
#include "checks/tube/member.h"
#include "checks/tube/section.h"
#include "checks/tube/trace.h"

enum { CURVE_STEPS = 40, CONTOUR_STEPS = 72 };

typedef enum { TORQUE, MOMENT, SHEAR, ACTION_COUNT } Action;

typedef struct {
    double of[ACTION_COUNT];
} Actions;

static const struct {
    const char *symbol, *label;
    WbDimension dimension;
} actions[ACTION_COUNT] = {
    [TORQUE] = {"T", "torque T", WB_MEMBER_MOMENT},
    [MOMENT] = {"F", "moment F", WB_MEMBER_MOMENT},
    [SHEAR] = {"Q", "shear Q", WB_FORCE},
};

typedef struct {
    const char *name;
    Action x, y, held;
} Family;

static const Family families[] = {
    {"T-F", MOMENT, TORQUE, SHEAR},
    {"T-Q", SHEAR, TORQUE, MOMENT},
    {"F-Q", MOMENT, SHEAR, TORQUE},
};

typedef struct {
    const Family *family;
    Actions limits;
    const TubeModel *model;
    TubeLoad load; /* the governing one, which the traced curves hold the rest of */
} Diagram;

static Actions magnitudes(const TubeForces *forces)
{
    return (Actions){{
        [TORQUE] = fabs(forces->t),
        [MOMENT] = hypot(forces->my, forces->mz),
        [SHEAR] = hypot(forces->vy, forces->vz),
    }};
}

/* The point at `along`, from 0 to 1, of the yield curve with one action held at `level`. */
static Actions on_surface(Action held, double level, double along)
{
    if (held == SHEAR) {
        return (Actions){{tube_torque_left(along, level), along, level}};
    }
    if (held == MOMENT) {
        return (Actions){{tube_torque_left(level, along), level, along}};
    }
    const double moment = along * sqrt(1 - level * level);
    return (Actions){{level, moment, fmax(tube_shear_left(moment, level), 0)}};
}

static void add_fractions(const Diagram *diagram, WbSeries *series, Actions point)
{
    const Action x = diagram->family->x;
    const Action y = diagram->family->y;
    wb_series_add(series, point.of[x] * diagram->limits.of[x], point.of[y] * diagram->limits.of[y]);
}

static void add_curve(const Diagram *diagram, WbSeries *series, double level)
{
    for (int i = 0; i <= CURVE_STEPS; i++) {
        const double along = sin(WB_PI / 2 * i / CURVE_STEPS); /* closer where the curve dives */
        add_fractions(diagram, series, on_surface(diagram->family->held, level, along));
    }
    if (diagram->family->held == TORQUE && level == 0) {
        add_fractions(diagram, series, (Actions){{0, 1, 0}});
    }
    wb_series_break(series);
}

static TubeLoad load_at(const Diagram *diagram, WbPoint point)
{
    TubeLoad load = diagram->load;
    Actions sizes = magnitudes(&load.forces);
    sizes.of[diagram->family->x] = point.x;
    sizes.of[diagram->family->y] = point.y;
    /* A vector that is zero takes the direction of the paper's case. */
    if (load.forces.my == 0 && load.forces.mz == 0) {
        load.forces.my = load.forces.vz;
        load.forces.mz = -load.forces.vy;
    } else if (load.forces.vy == 0 && load.forces.vz == 0) {
        load.forces.vz = load.forces.my;
        load.forces.vy = -load.forces.mz;
    }
    load.forces.t = copysign(sizes.of[TORQUE], load.forces.t);
    tube_resize(&load.forces.my, &load.forces.mz, sizes.of[MOMENT]);
    tube_resize(&load.forces.vz, &load.forces.vy, sizes.of[SHEAR]);
    return load;
}

static double first_yield_at(WbPoint point, const void *context)
{
    const Diagram *diagram = context;
    const TubeLoad load = load_at(diagram, point);
    return tube_yield_utilisation(NULL, diagram->model, &load);
}

static double code_at(WbPoint point, const void *context)
{
    const Diagram *diagram = context;
    const TubeLoad load = load_at(diagram, point);
    return tube_section_utilisation(NULL, diagram->model, &load);
}

static WbPoint point_of(const Family *family, const TubeLoad *load)
{
    const Actions sizes = magnitudes(&load->forces);
    return (WbPoint){sizes.of[family->x], sizes.of[family->y]};
}

static void add_loads(const TubeMember *member, const Diagram *diagram, WbResult *result,
                      WbPlot *plot)
{
    const size_t rows = member->loads.rows->rows;
    WbSeries *all = rows > 1 ? tube_add_points(result, plot, rows) : NULL;
    for (size_t row = 0; all != NULL && row < rows; row += tube_stride(rows)) {
        const TubeLoad load = tube_load(&member->loads, row);
        const WbPoint point = point_of(diagram->family, &load);
        wb_series_add(all, point.x, point.y);
    }
    tube_mark(result, plot, '@', tube_load_name(&member->loads, member->governing, result),
              point_of(diagram->family, &diagram->load));
}

static WbAxis axis_of(Action action)
{
    return (WbAxis){.label = actions[action].label, .dimension = actions[action].dimension};
}

static void add_paper_curves(const Diagram *diagram, WbResult *result, WbPlot *plot)
{
    const char *label =
        wb_label(result, "%s at 0, 1/4, 1/2, 3/4 of max", actions[diagram->family->held].symbol);
    WbSeries *levels = wb_plot_add_series(result, plot, WB_SERIES_FAINT, label);
    for (int quarters = 0; quarters < 4; quarters++) {
        add_curve(diagram, levels, quarters / 4.0);
    }
    WbSeries *boundary = wb_plot_add_series(result, plot, WB_SERIES_DASHED, "region boundary");
    for (int i = 0; i <= CURVE_STEPS; i++) {
        const double moment = (double)i / CURVE_STEPS;
        add_fractions(diagram, boundary, (Actions){{1 - moment * moment, moment, moment * moment}});
    }
    levels->secondary = boundary->secondary = diagram->model->code != CODE_NONE;
}

static void add_diagram(const TubeMember *member, const Family *family, WbResult *result)
{
    const TubeModel *model = &member->model;
    const bool loaded = tube_is_loaded(member);
    const bool coded = model->code != CODE_NONE;
    Diagram diagram = {.family = family,
                       .limits = {{model->limits.t, model->limits.m, model->limits.v}},
                       .model = model};
    const char *held = actions[family->held].symbol;
    const char *title = wb_label(result, "First yield at several %s", held);
    if (loaded) {
        diagram.load = tube_load(&member->loads, member->governing);
    }
    if (coded || diagram.load.forces.n != 0) {
        title = wb_label(result, "The section at the %s and N of the worst load", held);
    }
    WbPlot *plot = wb_put_plot(result, family->name, title, axis_of(family->x), axis_of(family->y));
    plot->role = WB_PLOT_RESEARCH;
    add_paper_curves(&diagram, result, plot);
    const double reach = fmax(1, model->gamma_m0); /* AISC has no gamma_M0 */
    TubeSurface surface = {
        first_yield_at,
        &diagram,
        {reach * diagram.limits.of[family->x], reach * diagram.limits.of[family->y]}};
    if (coded) {
        tube_trace(result, plot, WB_SERIES_DASHED, "first yield", &surface, false);
        surface.at = code_at;
        tube_trace(result, plot, WB_SERIES_LINE,
                   model->code == CODE_EN1993 ? "EN 1993" : "AISC 360", &surface, false);
    } else if (loaded) {
        const double own = magnitudes(&diagram.load.forces).of[family->held];
        tube_trace(result, plot, WB_SERIES_LINE,
                   wb_label(result, "%s = %s", held, WB_Q(own, actions[family->held].dimension)),
                   &surface, false);
    }
    if (loaded) {
        add_loads(member, &diagram, result, plot);
    }
}

static void add_contour(const TubeMember *member, WbResult *result)
{
    const TubeModel *model = &member->model;
    const TubeLoad load = tube_load(&member->loads, member->governing);
    const TubeForces forces = tube_signed_forces(model, &load);
    WbPlot *plot = wb_put_plot(result, "contour",
                               wb_label(result, "Stress around the contour, %s",
                                        tube_load_name(&member->loads, member->governing, result)),
                               (WbAxis){.label = "angle from y", .dimension = WB_ANGLE, .to = 360},
                               (WbAxis){.label = "stress", .dimension = WB_STRESS});
    plot->role = WB_PLOT_RESEARCH;
    WbSeries *sigma = wb_plot_add_series(result, plot, WB_SERIES_FAINT, "sigma");
    WbSeries *tau = wb_plot_add_series(result, plot, WB_SERIES_DASHED, "tau");
    WbSeries *limit = wb_plot_add_series(result, plot, WB_SERIES_DASHED, "fy/gamma_m0");
    WbSeries *von_mises = wb_plot_add_series(result, plot, WB_SERIES_LINE, "von Mises");
    for (int i = 0; i <= CONTOUR_STEPS; i++) {
        const double angle = 360.0 * i / CONTOUR_STEPS;
        const TubeStress stress = tube_stress_at(NULL, &model->section, &forces, angle);
        wb_series_add(sigma, angle, stress.sigma);
        wb_series_add(tau, angle, stress.tau);
        wb_series_add(von_mises, angle, stress.von_mises);
    }
    limit->mark = '=';
    wb_series_add(limit, 0, model->yield_stress);
    wb_series_add(limit, 360, model->yield_stress);
    const TubePeak peak = tube_peak(NULL, &model->section, &forces);
    tube_mark(result, plot, '@', "greatest", (WbPoint){peak.angle, peak.stress});
}

void tube_add_diagrams(const TubeMember *member, WbResult *result)
{
    for (size_t i = 0; i < WB_COUNT(families); i++) {
        add_diagram(member, &families[i], result);
    }
    if (tube_is_loaded(member)) {
        add_contour(member, result);
    }
}
