/* The buckled section, at its crest. */
#include "checks/panel/plots/plots.h"

#include <math.h>
#include <stdlib.h>

/* In widths of the widest plate: a local mode of a wider section is shown only about its crest. */
static const double MOST_BAYS = 13;
static const double CROPPED_BAYS = 8;

enum { STATIONS_A_TERM = 3 };

PanelCrest panel_find_crest(const PanelShape *shape)
{
    PanelMovement *moved = wb_alloc(panel_line_count(shape), sizeof *moved);
    const size_t stations = 2 * (shape->terms == 1 ? 1 : STATIONS_A_TERM * shape->terms / 2);
    PanelCrest crest = {0};
    for (size_t i = 1; i < stations; i++) {
        const double x = shape->halfwave * (double)i / (double)stations;
        panel_movements_at(shape, x, moved);
        for (size_t line = 0; line < panel_line_count(shape); line++) {
            const double size = sqrt(square(moved[line].y) + square(moved[line].z));
            if (size > crest.size * (1 + 1e-6)) {
                crest = (PanelCrest){x, line, size};
            }
        }
    }
    free(moved);
    return crest;
}

typedef struct {
    const PanelSection *section;
    size_t parts;
    const PanelMovement *movements; /* NULL for the section at rest */
    double scale;
    WbInterval window; /* of y */
} Drawing;

static WbPoint place_of(const Drawing *drawing, size_t line)
{
    const PanelPlate *plate = &drawing->section->plates[line / (drawing->parts + 1)];
    const PanelNode *from = &drawing->section->nodes[plate->from];
    const PanelNode *to = &drawing->section->nodes[plate->to];
    const double share = (double)(line % (drawing->parts + 1)) / (double)drawing->parts;
    return (WbPoint){from->y + share * (to->y - from->y), from->z + share * (to->z - from->z)};
}

static void draw(const Drawing *drawing, WbSeries *series)
{
    for (size_t plate = 0; plate < drawing->section->plate_count; plate++) {
        const size_t first = plate * (drawing->parts + 1);
        const double middle =
            (place_of(drawing, first).x + place_of(drawing, first + drawing->parts).x) / 2;
        if (middle < drawing->window.low || middle > drawing->window.high) {
            continue;
        }
        wb_series_break(series);
        for (size_t line = first; line <= first + drawing->parts; line++) {
            const WbPoint at = place_of(drawing, line);
            const PanelMovement moved =
                drawing->movements != NULL ? drawing->movements[line] : (PanelMovement){0};
            wb_series_add(series, at.x + drawing->scale * moved.y, at.y + drawing->scale * moved.z);
        }
    }
}

static WbInterval window_about(const PanelProblem *problem, double y)
{
    const PanelSurvey *survey = &problem->frame.survey;
    double left = HUGE_VAL;
    for (size_t i = 0; i < problem->section.node_count; i++) {
        left = fmin(left, problem->section.nodes[i].y);
    }
    const double width = CROPPED_BAYS * survey->widest;
    const double low = fmin(fmax(y - width / 2, left), left + survey->span - width);
    return (WbInterval){low, low + width};
}

/* Large enough to see, and small enough that the section can still be told. */
static double amplitude_of(const PanelSurvey *survey, bool local)
{
    const double amplitude =
        local ? 0.2 * survey->widest : 0.15 * fmax(survey->span, survey->depth);
    return survey->depth > 0 ? fmin(amplitude, (local ? 0.45 : 1) * survey->depth) : amplitude;
}

static const char *title_of(const PanelProblem *problem, const PanelFindings *findings,
                            const PanelCrest *crest, WbResult *result)
{
    const PanelRoot root = panel_pictured_root(problem, findings);
    if (crest->size == 0) {
        return problem->model.steel.plastic && root.load >= panel_last_load(&problem->model)
                   ? "The section, which yields before it buckles"
                   : "The section";
    }
    if (problem->frame.survey.combined) {
        return wb_label(result, "Buckled shape at a factor of %s, at x = %s",
                        WB_N(findings->buckling.factor), WB_Q(round(crest->x), WB_LENGTH));
    }
    return wb_label(result, "Buckled shape at %s, half-wave %s",
                    WB_Q(panel_stress_at(&problem->model, root.load), WB_STRESS),
                    WB_Q(root.halfwave, WB_LENGTH));
}

static bool is_local(const PanelProblem *problem, const PanelFindings *findings)
{
    if (problem->frame.survey.combined) {
        return findings->buckling.mode == PANEL_LOCAL;
    }
    return panel_pictured_root(problem, findings).halfwave <=
           panel_longest_local_wave(&problem->model);
}

void panel_plot_shape(const PanelProblem *problem, const PanelFindings *findings,
                      const PanelShape *shape, WbResult *result)
{
    const PanelSurvey *survey = &problem->frame.survey;
    const bool local = is_local(problem, findings);
    const PanelCrest crest = shape->amplitudes != NULL ? panel_find_crest(shape) : (PanelCrest){0};
    const bool buckled = crest.size > 0;
    Drawing drawing = {
        .section = &problem->section, .parts = shape->parts, .window = {-HUGE_VAL, HUGE_VAL}};
    const bool cropped = buckled && local && survey->span > MOST_BAYS * survey->widest;
    if (cropped) {
        drawing.window = window_about(problem, place_of(&drawing, crest.line).x);
    }
    WbPlot *plot = wb_put_plot(result, "shape", title_of(problem, findings, &crest, result),
                               (WbAxis){cropped ? "y, in part" : "y", .dimension = WB_LENGTH},
                               (WbAxis){"z", .dimension = WB_LENGTH});
    /* A deck drawn to scale is one or two rows of characters deep. */
    plot->to_scale = survey->span < 4 * survey->depth;
    draw(&(Drawing){.section = drawing.section, .parts = 1, .window = drawing.window},
         wb_plot_add_series(result, plot, buckled ? WB_SERIES_FAINT : WB_SERIES_LINE, "section"));
    if (buckled) {
        PanelMovement *movements = wb_alloc(panel_line_count(shape), sizeof *movements);
        panel_movements_at(shape, crest.x, movements);
        drawing.movements = movements;
        drawing.scale = copysign(amplitude_of(survey, local) / crest.size, movements[crest.line].z);
        draw(&drawing, wb_plot_add_series(result, plot, WB_SERIES_LINE, "buckled"));
        free(movements);
    }
}
