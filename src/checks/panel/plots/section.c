/* The drawing of the section, with its dimensions and its governing load. */
#include "checks/panel/plots/plots.h"

#include <math.h>

typedef struct {
    WbPoint least, most;
} Extent;

static Extent extent_of(const PanelSection *section)
{
    Extent extent = {{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}};
    for (const PanelNode *node = section->nodes; node < section->nodes + section->node_count;
         node++) {
        extent.least = (WbPoint){fmin(extent.least.x, node->y), fmin(extent.least.y, node->z)};
        extent.most = (WbPoint){fmax(extent.most.x, node->y), fmax(extent.most.y, node->z)};
    }
    return extent;
}

static const char *size_of(WbResult *result, double width, double t)
{
    return wb_label(result, "%s x %s", WB_Q(width, WB_LENGTH), WB_Q(t, WB_LENGTH));
}

static const char *stiffeners_of(const PanelTemplate *layout, WbResult *result)
{
    static const char *const names[] = {[PANEL_FLAT] = "flat",
                                        [PANEL_TEE] = "tee",
                                        [PANEL_ANGLE] = "angle",
                                        [PANEL_TROUGH] = "trough",
                                        [PANEL_VEE] = "vee"};
    const char *more = "";
    if (layout->shape == PANEL_TEE || layout->shape == PANEL_ANGLE) {
        more = wb_label(result, " + %s", size_of(result, layout->bf, layout->tf));
    } else if (panel_is_closed(layout->shape)) {
        more = wb_label(result, ", top %s", WB_Q(layout->top, WB_LENGTH));
    }
    return wb_label(result, "%zu %s%s %s%s", layout->stiffeners, names[layout->shape],
                    layout->stiffeners > 1 ? "s" : "", size_of(result, layout->hs, layout->ts),
                    more);
}

/* The stresses, on one line. `first` and `last` are the longitudinal ones at the two extremes. */
static const char *load_of(const PanelProblem *problem, double first, double last, WbResult *result)
{
    if (!problem->loaded) {
        return "no stress is given";
    }
    WbText text = {0};
    if (first != last) {
        wb_text_printf(&text, "stress %s to %s", WB_Q(first, WB_STRESS),
                       WB_Q(last + 0.0, WB_STRESS));
    } else if (first != 0 || !problem->frame.survey.combined) {
        wb_text_printf(&text, "stress %s", WB_Q(first, WB_STRESS));
    }
    if (problem->load->stress_y != 0) {
        wb_text_printf(&text, "%sacross %s", text.length > 0 ? ", " : "",
                       WB_Q(problem->load->stress_y, WB_STRESS));
    }
    if (problem->load->tau != 0) {
        wb_text_printf(&text, "%stau %s", text.length > 0 ? ", " : "",
                       WB_Q(problem->load->tau, WB_STRESS));
    }
    const char *line = wb_result_keep(result, wb_text_string(&text));
    wb_text_free(&text);
    return line;
}

static const char *length_of(const PanelProblem *problem, WbResult *result)
{
    return isnan(problem->length) ? ""
                                  : wb_label(result, ", %s long", WB_Q(problem->length, WB_SPAN));
}

static void draw_plates(const PanelSection *section, WbResult *result, WbPlot *plot, bool template)
{
    WbSeries *walls = wb_plot_add_series(result, plot, WB_SERIES_LINE, "");
    WbSeries *deck = wb_plot_add_series(result, plot, WB_SERIES_HEAVY, "");
    for (size_t i = 0; i < section->plate_count; i++) {
        const PanelNode *from = &section->nodes[section->plates[i].from];
        const PanelNode *to = &section->nodes[section->plates[i].to];
        WbSeries *series = template && panel_lies_in_deck(section, i) ? deck : walls;
        wb_series_break(series);
        wb_series_add(series, from->y, from->z);
        wb_series_add(series, to->y, to->z);
    }
    WbSeries *held = NULL;
    for (const PanelNode *node = section->nodes; node < section->nodes + section->node_count;
         node++) {
        if (node->held != 0 || panel_node_is_sprung(node)) {
            held = held != NULL ? held : wb_plot_add_marks(result, plot, "", 'o');
            wb_series_add(held, node->y, node->z);
        }
    }
}

/* The clear width between stiffeners: each of a few, or else the one in the middle. */
static void caption_spaces(const PanelTemplate *layout, WbResult *result, WbPlot *plot)
{
    enum { MOST_NAMED = 4, MOST_WITH_ROOM = 5 };
    const size_t count = layout->stiffeners;
    for (size_t i = 0; count > 0 && count <= MOST_WITH_ROOM && i <= count; i++) {
        const WbInterval space = panel_subpanel_beside(layout, i, 0);
        const bool named = layout->positions != NULL ? count <= MOST_NAMED : i == (count + 1) / 2;
        if (named) {
            wb_plot_caption(result, plot, (WbPoint){(space.low + space.high) / 2, 0}, WB_OVER, "%s",
                            WB_Q(space.high - space.low, WB_LENGTH));
        }
    }
}

/* A dimension line under the plate, with its sizes, and the load under that. */
static void caption_template(const PanelRun *run, WbResult *result, WbPlot *plot)
{
    const PanelTemplate layout = panel_layout_under(&run->panel, run->problem->load);
    const double middle = layout.width / 2;
    const double depth = layout.stiffeners > 0 ? layout.hs : layout.width / 10;
    WbSeries *line = wb_plot_add_series(result, plot, WB_SERIES_ARROWS, "");
    for (int end = 0; end < 2; end++) {
        wb_series_add(line, middle, -0.45 * depth);
        wb_series_add(line, end * layout.width, -0.45 * depth);
    }
    wb_plot_caption(result, plot, (WbPoint){middle, -0.45 * depth}, WB_CENTRED, " %s%s ",
                    size_of(result, layout.width, layout.t), length_of(run->problem, result));
    wb_plot_caption(
        result, plot, (WbPoint){middle, -0.9 * depth}, WB_CENTRED, "%s",
        load_of(run->problem, layout.stress, panel_stress_across(&layout, layout.width), result));
    wb_plot_caption(result, plot, (WbPoint){middle, depth}, WB_OVER, "%s",
                    layout.stiffeners > 0 ? stiffeners_of(&layout, result) : "a bare plate");
    caption_spaces(&layout, result, plot);
}

static void caption_tables(const PanelProblem *problem, WbResult *result, WbPlot *plot)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const Extent extent = extent_of(&problem->section);
    const double middle = (extent.least.x + extent.most.x) / 2;
    WbInterval stresses = {HUGE_VAL, -HUGE_VAL};
    for (size_t i = 0; i < problem->section.node_count; i++) {
        stresses.low = fmin(stresses.low, problem->section.nodes[i].stress);
        stresses.high = fmax(stresses.high, problem->section.nodes[i].stress);
    }
    wb_plot_caption(result, plot, (WbPoint){middle, extent.most.y}, WB_OVER, "%s wide, %s deep%s",
                    WB_Q(survey->span, WB_LENGTH), WB_Q(survey->depth, WB_LENGTH),
                    length_of(problem, result));
    wb_plot_caption(result, plot, (WbPoint){middle, extent.least.y}, WB_UNDER, "%s",
                    load_of(problem, stresses.high, stresses.low, result));
}

void panel_plot_section(const PanelRun *run, WbResult *result)
{
    const PanelProblem *problem = run->problem;
    const PanelSurvey *survey = &problem->frame.survey;
    const char *title =
        run->panel.tabled ? wb_label(result, "Section under %s", problem->load->name) : "Section";
    WbPlot *plot =
        wb_put_plot(result, "section", wb_label(result, "%s; compression is positive", title),
                    (WbAxis){"y", .dimension = WB_LENGTH}, (WbAxis){"z", .dimension = WB_LENGTH});
    plot->role = WB_PLOT_DRAWING;
    plot->to_scale = !run->panel.from_template && survey->span < 4 * survey->depth;
    draw_plates(&problem->section, result, plot, run->panel.from_template);
    if (run->panel.from_template) {
        caption_template(run, result, plot);
    } else {
        caption_tables(problem, result, plot);
    }
}
