/* The charts that answer the three questions: is it safe, for how long, and up to what size? */
#include "checks/crack/explain/explain.h"

enum { CURVE_POINTS = 60, PATH_POINTS = 30, MOST_INSPECTIONS = 12 };

/* How long a flaw that never grows is drawn for, without `required`. */
#define RESTING_CYCLES 1e7

static WbSeries *add_sizes(const CrackModel *model, WbPlot *plot, const CrackGrowth *growth,
                           WbSeriesStyle style, const char *label)
{
    WbSeries *series = wb_plot_add_series(model->result, plot, style, label);
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(growth, legs);
    for (size_t leg = 0; leg < count; leg++) {
        for (size_t i = 0; i <= CURVE_POINTS; i++) {
            const CrackState state = crack_state_at(legs[leg], (double)i / CURVE_POINTS);
            wb_series_add(series, state.blocks * model->loading.unit.per_block, state.flaw.a);
        }
    }
    return series;
}

static double size_after(const CrackGrowth *growth, double blocks)
{
    size_t i = 0;
    while (i + 1 < growth->count && growth->path[i].blocks < blocks) {
        i++;
    }
    return growth->path[i].flaw.a;
}

static void mark_events(const CrackModel *model, WbPlot *plot)
{
    WbResult *result = model->result;
    const CrackGrowth *growth = crack_shortest(model);
    const CrackState last = crack_last_state(growth);
    const double scale = model->loading.unit.per_block;
    const double interval = model->inspection_interval;
    WbSeries *marks = NULL;
    for (size_t i = 1; i <= MOST_INSPECTIONS && interval > 0; i++) {
        const double blocks = (double)i * interval;
        if (!crack_within(last.blocks, blocks)) {
            marks = marks == NULL ? wb_plot_add_marks(result, plot, "inspection", 'I') : marks;
            wb_series_add(marks, blocks * scale, size_after(growth, blocks));
        }
    }
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(growth, legs);
    marks = count > 1 ? wb_plot_add_marks(result, plot, "breakthrough", 'B') : NULL;
    for (size_t i = 1; i < count; i++) {
        wb_series_add(marks, legs[i].path[0].blocks * scale, legs[i].path[0].flaw.a);
    }
    if (growth->stop == CRACK_STOP_FRACTURE || growth->stop == CRACK_STOP_RANGE) {
        const char *breaks = crack_is_tough(model) ? "fracture" : "collapse";
        marks = wb_plot_add_marks(result, plot,
                                  growth->stop == CRACK_STOP_RANGE ? "solution ends" : breaks, 'X');
        wb_series_add(marks, last.blocks * scale, last.flaw.a);
    }
}

static void plot_growth(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackLifeUnit unit = model->loading.unit;
    const CrackGrowth *growth = crack_shortest(model);
    const CrackState last = crack_last_state(growth);
    const bool rests = growth->stop == CRACK_STOP_THRESHOLD;
    const double required = model->loading.required;
    /* A requirement far beyond the life would squeeze the curve against the axis. */
    const bool marked = required > 0 && (rests || last.blocks == 0 || required < 4 * last.blocks);
    double end = fmax(rests ? 2 * last.blocks : last.blocks, marked ? required : 0);
    end = end > 0 ? end : RESTING_CYCLES / fmax(model->loading.counted, 1);
    const double top = rests ? 2 * last.flaw.a : last.flaw.a;
    const char *size =
        last.flaw.kind == model->flaw.kind ? crack_size_name(last.flaw.kind) : "size";

    WbPlot *plot =
        wb_put_plot(result, "growth", wb_label(result, "The flaw's %s against %s", size, unit.name),
                    (WbAxis){.label = unit.name}, (WbAxis){.label = size, .dimension = WB_LENGTH});
    if (marked) {
        crack_add_line(result, plot, WB_SERIES_DASHED, "required",
                       (WbPoint){required * unit.per_block, 0},
                       (WbPoint){required * unit.per_block, top});
    }
    if ((model->lives.shortest & CRACK_SHAPE_FREED) != 0) {
        add_sizes(model, plot, crack_as_asked(model), WB_SERIES_FAINT, "a/c held");
    }
    WbSeries *sizes =
        add_sizes(model, plot, growth, WB_SERIES_LINE, wb_label(result, "%s a", size));
    if (rests) {
        wb_series_add(sizes, end * unit.per_block, last.flaw.a);
    }
    mark_events(model, plot);
}

static void add_diagram(const Bs7910Steel *steel, WbSeries *series)
{
    const double cut_off = bs7910_cut_off(NULL, steel);
    const double just_below = 1 - CRACK_SLACK;
    for (size_t i = 0; i <= CURVE_POINTS; i++) {
        const double lr = just_below * (double)i / CURVE_POINTS;
        wb_series_add(series, lr, bs7910_diagram(NULL, steel, lr));
    }
    for (size_t i = 0; i <= PATH_POINTS; i++) {
        const double lr = 1 + just_below * (cut_off - 1) * (double)i / PATH_POINTS;
        wb_series_add(series, lr, bs7910_diagram(NULL, steel, lr));
    }
    wb_series_add(series, cut_off, 0);
}

static void add_path(const CrackModel *model, WbPlot *plot)
{
    WbSeries *series = wb_plot_add_series(model->result, plot, WB_SERIES_DASHED, "growth");
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(crack_shortest(model), legs);
    CrackAssessment found = model->fitness.found;
    for (size_t i = 0; i < count * (PATH_POINTS + 1); i++) {
        const double fraction = (double)(i % (PATH_POINTS + 1)) / PATH_POINTS;
        const CrackFlaw flaw = crack_state_at(legs[i / (PATH_POINTS + 1)], fraction).flaw;
        if (crack_validity(model->joint.plate, flaw) == CRACK_VALID) {
            found = crack_assess(NULL, &model->fracture, flaw);
            wb_series_add(series, found.lr, found.kr);
        }
    }
    wb_series_add(wb_plot_add_marks(model->result, plot, "final", 'X'), found.lr, found.kr);
}

static void plot_assessment(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackAssessment *found = &model->fitness.found;
    const double reach = 1 / fmin(model->fitness.utilisation, 1);
    WbPlot *plot = wb_put_plot(result, "fad", "Failure assessment diagram", (WbAxis){.label = "Lr"},
                               (WbAxis){.label = "Kr"});
    if (isfinite(reach)) {
        crack_add_line(result, plot, WB_SERIES_FAINT, "ray", (WbPoint){0, 0},
                       (WbPoint){found->lr * reach, found->kr * reach});
    }
    add_diagram(&model->fracture.steel, wb_plot_add_series(result, plot, WB_SERIES_LINE, "limit"));
    if (crack_shortest(model)->count > 1) {
        add_path(model, plot);
    }
    wb_series_add(wb_plot_add_marks(result, plot, "as found", 'O'), found->lr, found->kr);
}

/* A flaw of one point has one tolerable size, so the two are drawn side by side. */
static void draw_tolerable(const CrackModel *model, WbAxis size)
{
    WbResult *result = model->result;
    WbPlot *plot =
        wb_put_plot(result, "tolerable", wb_label(result, "The largest tolerable %s", size.label),
                    size, (WbAxis){.label = "", .from = 0, .to = 3});
    plot->role = WB_PLOT_DRAWING;
    const double sizes[] = {model->flaw.a, model->tolerable.a[0]};
    for (size_t i = 0; i < WB_COUNT(sizes); i++) {
        const WbPoint start = {0, (double)i + 1};
        crack_add_line(result, plot, WB_SERIES_HEAVY, "", start, (WbPoint){sizes[i], start.y});
        wb_plot_caption(result, plot, (WbPoint){sizes[i] / 2, start.y}, WB_OVER, "%s %s",
                        i == 0 ? "as found" : "tolerable", MM(sizes[i]));
    }
}

static void plot_tolerable(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackTolerable *tolerable = &model->tolerable;
    const CrackFlaw flaw = model->flaw;
    const WbAxis size = {.label = crack_size_name(flaw.kind), .dimension = WB_LENGTH};
    if (!crack_is_ellipse(flaw.kind)) {
        draw_tolerable(model, size);
        return;
    }
    WbPlot *plot = wb_put_plot(result, "tolerable", "Flaws below the curve are tolerable",
                               (WbAxis){.label = "length 2c", .dimension = WB_LENGTH}, size);
    crack_add_line(result, plot, WB_SERIES_FAINT, "", (WbPoint){0, 0},
                   (WbPoint){2 * flaw.c, flaw.a});
    WbSeries *curve = wb_plot_add_series(result, plot, WB_SERIES_LINE, "tolerable");
    for (size_t i = 0; i < tolerable->count; i++) {
        wb_series_add(curve, 2 * tolerable->a[i] / tolerable->aspect[i], tolerable->a[i]);
    }
    wb_series_add(wb_plot_add_marks(result, plot, "as found", 'O'), 2 * flaw.c, flaw.a);
}

/* The cap is for the energy at the service temperature, so it is drawn as a level line. */
static void plot_toughness(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackToughnessTest *test = &model->test;
    const double from = fmin(test->temperature, test->t27j) - 40;
    const double to = fmax(test->temperature, test->t27j) + 20;
    const double cap = crack_charpy_cap(NULL, test);
    WbPlot *plot =
        wb_put_plot(result, "toughness", "Toughness against temperature",
                    (WbAxis){.label = "temperature", .dimension = WB_TEMPERATURE},
                    (WbAxis){.label = "Kmat", .dimension = WB_INTENSITY, .to = 1.5 * cap});
    crack_add_line(result, plot, WB_SERIES_DASHED, "cap", (WbPoint){from, cap}, (WbPoint){to, cap});
    WbSeries *curve = wb_plot_add_series(result, plot, WB_SERIES_LINE, "master curve");
    for (size_t i = 0; i <= CURVE_POINTS; i++) {
        const double temperature = from + (to - from) * (double)i / CURVE_POINTS;
        const double k = bs7910_master_curve(NULL, temperature, test->t27j, model->joint.plate.t);
        if (k <= 1.5 * cap) {
            wb_series_add(curve, temperature, k);
        }
    }
    wb_series_add(wb_plot_add_marks(result, plot, "in service", 'O'), test->temperature,
                  model->fracture.toughness);
}

void crack_add_plots(const CrackModel *model)
{
    if (model->has_flaw) {
        crack_draw_section(model);
    } else if (model->detail.choice != NULL) {
        crack_draw_detail(model);
    }
    if (crack_grows(model) && !model->fitness.fails) {
        plot_growth(model);
    }
    if (crack_is_tough(model)) {
        plot_assessment(model);
    }
    if (model->tolerable.count > 0) {
        plot_tolerable(model);
    }
    if (crack_is_tough(model) && !isnan(model->test.t27j)) {
        plot_toughness(model);
    }
    if (model->loading.given) {
        crack_plot_loading(model);
    }
    if (model->has_flaw && crack_is_ellipse(model->flaw.kind)) {
        crack_draw_fronts(model);
    }
    if (model->has_flaw) {
        crack_plot_intensity(model);
    }
}
