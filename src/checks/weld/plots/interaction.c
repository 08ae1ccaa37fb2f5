/* What the welds carry of two load components, with the other four at 0. */
#include "checks/weld/plots/plots.h"

#include "weldbench/numeric.h"

/* Over half a turn: a load and its reverse have one factor. */
enum { RAYS = 32, MOST_LOADS_SHOWN = 200 };
enum { ELASTIC, LIMIT, CENTRE, CURVES };

typedef struct {
    size_t x, y;
} Pair;

typedef struct {
    const WeldModel *model;
    Pair pair;
    WbPoint unit; /* a typical capacity on each axis, which spreads the rays evenly */
    WbPoint points[CURVES][RAYS];
} Diagram;

static WeldLoad load_of(const WeldGroup *group, Pair pair, WbPoint point)
{
    WeldVector load = {{0}};
    load.at[pair.y] = point.y;
    load.at[pair.x] = point.x;
    return weld_load(group, load, group->centroid);
}

static WeldLoad one_component(const WeldGroup *group, size_t component, double value)
{
    return load_of(group, (Pair){component, component}, (WbPoint){value, 0});
}

/* The component that stresses the welds most, leaving one out; or `fallback` if none does. */
static size_t largest_component(const WeldModel *model, size_t but, size_t fallback)
{
    const WeldFactors *governing = weld_governing(model);
    size_t largest = fallback;
    double most = governing != NULL ? 1e-6 * governing->load.size : 0;
    for (size_t i = 0; i < WELD_FREEDOMS && governing != NULL; i++) {
        const WeldLoad part =
            one_component(&model->methods.body->group, i, governing->load.actual.at[i]);
        if (i != but && part.kind == WELD_LOAD_CARRIED && part.size > most) {
            largest = i;
            most = part.size;
        }
    }
    return largest;
}

static Pair choose_pair(const WeldModel *model)
{
    int choice = wb_choice(model->joint.input, "interaction");
    for (size_t x = 0; x < WELD_FREEDOMS; x++) {
        for (size_t y = x + 1; y < WELD_FREEDOMS; y++) {
            if (--choice == 0) {
                return (Pair){x, y};
            }
        }
    }
    const WeldPoint axis = model->methods.body->group.axes[0];
    const size_t bending = fabs(axis.x) > fabs(axis.y) ? WELD_MY : WELD_MX;
    const size_t partners[WELD_FREEDOMS] = {WELD_MZ, WELD_MZ, bending, WELD_FZ, WELD_FZ, WELD_FY};
    const size_t first = largest_component(model, WELD_FREEDOMS, WELD_MZ);
    const size_t second = largest_component(model, first, partners[first]);
    return first < second ? (Pair){first, second} : (Pair){second, first};
}

static double typical_capacity(const WeldGroup *group, size_t component)
{
    const WeldLoad unit = one_component(group, component, 1);
    return unit.kind == WELD_LOAD_CARRIED ? 1 / unit.size : 1;
}

static void follow_ray(size_t ray, void *context)
{
    Diagram *diagram = context;
    const WeldMethods *methods = &diagram->model->methods;
    const WeldGroup *group = &methods->body->group;
    if (wb_progress_cancelled(diagram->model->job.progress)) {
        return;
    }
    const double angle = WB_PI * (double)ray / RAYS;
    const WbPoint toward = {2 * ray == RAYS ? 0 : diagram->unit.x * cos(angle),
                            diagram->unit.y * sin(angle)};
    const WeldLoad load = load_of(group, diagram->pair, toward);
    const WeldProblem problem = weld_limit_problem(methods, &load);
    double factors[CURVES] = {weld_elastic(group, methods->criteria, &load).factor, NAN, NAN};
    WeldLimit limit;
    WeldCentre centre;
    WeldLoad taken;
    const WeldGroup *slipping = weld_centre_problem(methods, &load, &taken);
    if (weld_limit(&problem, &limit, NULL)) {
        factors[LIMIT] = fmax(limit.lower, factors[ELASTIC]);
    }
    if (slipping != NULL && weld_centre(slipping, &methods->law, &taken, &centre)) {
        factors[CENTRE] = centre.factor;
    }
    for (size_t curve = 0; curve < CURVES; curve++) {
        diagram->points[curve][ray] =
            (WbPoint){factors[curve] * toward.x, factors[curve] * toward.y};
    }
}

static void draw_curve(const WbPoint *points, WbSeries *series)
{
    for (size_t i = 0; i <= 2 * (size_t)RAYS; i++) {
        const double sign = i / RAYS == 1 ? -1 : 1;
        wb_series_add(series, sign * points[i % RAYS].x, sign * points[i % RAYS].y);
    }
}

static bool lies_in_plane_of(const WeldGroup *group, Pair pair, const WeldLoad *load)
{
    WeldVector rest = load->actual;
    rest.at[pair.x] = 0;
    rest.at[pair.y] = 0;
    const WeldLoad others = weld_load(group, rest, group->centroid);
    return others.kind != WELD_LOAD_PRYING && others.size <= 1e-6 * load->size;
}

/* A load with other components could fail from inside the curves. Of those only the governing one
 * is shown, and its label says so. */
static void draw_loads(const Diagram *diagram, WbPlot *plot, WbResult *result)
{
    const WeldModel *model = diagram->model;
    const WeldGroup *group = &model->methods.body->group;
    const size_t count = model->joint.loads.count;
    const Pair pair = diagram->pair;
    WbSeries *series = NULL;
    for (size_t i = 0; i < count && count <= MOST_LOADS_SHOWN; i++) {
        const WeldLoad *load = &model->actions[i].welds.load;
        if (i != model->governing && lies_in_plane_of(group, pair, load)) {
            if (series == NULL) {
                series = wb_plot_add_marks(result, plot, "other loads", 'x');
            }
            wb_series_add(series, load->actual.at[pair.x], load->actual.at[pair.y]);
        }
    }
    const WeldLoad *load = &weld_governing(model)->load;
    const char *label = wb_label(result, "%s%s", weld_load_name(model, model->governing),
                                 lies_in_plane_of(group, pair, load) ? "" : " (these two parts)");
    series = wb_plot_add_marks(result, plot, label, '@');
    wb_series_add(series, load->actual.at[pair.x], load->actual.at[pair.y]);
}

static WbAxis axis_of(size_t component)
{
    return (WbAxis){.label = weld_component_name(component),
                    .dimension = component < WELD_MX ? WB_FORCE : WB_MOMENT};
}

void weld_put_interaction_plot(const WeldModel *model, WbResult *result)
{
    const WeldGroup *group = &model->methods.body->group;
    const Pair pair = choose_pair(model);
    Diagram diagram = {.model = model,
                       .pair = pair,
                       .unit = {typical_capacity(group, pair.x), typical_capacity(group, pair.y)}};
    wb_parallel_for(RAYS, follow_ray, &diagram);
    if (wb_progress_cancelled(model->job.progress)) {
        return;
    }
    WbPlot *plot =
        wb_put_plot(result, "interaction",
                    wb_label(result, "What the welds carry of %s and %s alone, at the centroid",
                             weld_component_name(pair.x), weld_component_name(pair.y)),
                    axis_of(pair.x), axis_of(pair.y));
    const bool aside = model->joint.steel.code == CODE_AISC && !weld_all_cjp(&model->joint.layout);
    const char *limit = model->joint.plain ? "plain" : "limit";
    draw_curve(diagram.points[ELASTIC],
               wb_plot_add_series(result, plot, WB_SERIES_DASHED, "elastic"));
    draw_curve(diagram.points[LIMIT],
               wb_plot_add_series(result, plot, aside ? WB_SERIES_FAINT : WB_SERIES_LINE,
                                  aside ? "limit (not AISC)" : limit));
    if (isfinite(diagram.points[CENTRE][1].x)) {
        draw_curve(diagram.points[CENTRE], wb_plot_add_series(result, plot, WB_SERIES_LINE, "ic"));
    }
    if (weld_governing(model) != NULL) {
        draw_loads(&diagram, plot, result);
    }
}
