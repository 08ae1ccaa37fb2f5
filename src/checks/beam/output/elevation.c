/* The girder from the side, with its restraints, its stiffeners and the governing loads. Heights
 * are in units of the whole depth, and half a unit is a row of the smallest picture. */
#include "checks/beam/output/output.h"

#include <stdlib.h>

enum { ARROWS_IN_SPAN = 24, MOST_CAPTIONS = 12, MOST_STIFFENERS = 60 };

static const double ROW = 0.5;

typedef struct {
    const BeamJob *job;
    const BeamGirder *girder;
    WbResult *result;
    WbPlot *plot;
    double deepest;
} Drawing;

static double face_at(const Drawing *drawing, BeamSide side, double x)
{
    const BeamRun *run = beam_run_at(drawing->girder, x);
    const double h = run->section.plates.h + run->slope * (x - run->from);
    const double lost = (1 - h / drawing->deepest) * beam_face_share(drawing->girder, side);
    return side == BEAM_TOP ? 1 - lost : lost;
}

static void add_stroke(WbSeries *series, WbPoint from, WbPoint to)
{
    wb_series_add(series, from.x, from.y);
    wb_series_add(series, to.x, to.y);
    wb_series_break(series);
}

static void add_upright(const Drawing *drawing, WbSeries *series, double x)
{
    add_stroke(series, (WbPoint){x, face_at(drawing, BEAM_BOTTOM, x)},
               (WbPoint){x, face_at(drawing, BEAM_TOP, x)});
}

static WbSeries *new_series(const Drawing *drawing, WbSeriesStyle style, char mark,
                            const char *label)
{
    WbSeries *series = wb_plot_add_series(drawing->result, drawing->plot, style, label);
    series->mark = mark;
    return series;
}

static void draw_web(const Drawing *drawing)
{
    const BeamGirder *girder = drawing->girder;
    const BeamLayout *layout = &drawing->job->problem.layout;
    WbSeries *joints = new_series(drawing, WB_SERIES_FAINT, ':', "");
    add_upright(drawing, joints, girder->span);
    for (size_t i = 0; i < girder->count; i++) {
        add_upright(drawing, joints, girder->runs[i].from);
    }
    if (layout->count > 0) {
        WbSeries *pairs = new_series(drawing, WB_SERIES_LINE, '|', "stiffener");
        for (size_t i = 0; i < layout->count; i += 1 + layout->count / MOST_STIFFENERS) {
            add_upright(drawing, pairs, layout->pairs[i].x);
        }
    }
}

static void draw_flanges(const Drawing *drawing)
{
    const BeamGirder *girder = drawing->girder;
    const BeamMember *member = &drawing->job->problem.member;
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const bool decked = member->decked && member->deck == side;
        WbSeries *flange = new_series(drawing, decked ? WB_SERIES_HEAVY : WB_SERIES_LINE,
                                      decked ? '#' : '=', decked ? "held by a deck" : "");
        for (size_t i = 0; i < girder->count; i++) {
            wb_series_add(flange, girder->runs[i].from,
                          face_at(drawing, side, girder->runs[i].from));
        }
        wb_series_add(flange, girder->span, face_at(drawing, side, girder->span));
    }
}

/* Marks whose series is made when the first is needed. */
typedef struct {
    char mark;
    const char *label;
    WbSeries *series;
} Marks;

static void add_mark(const Drawing *drawing, Marks *marks, double x, double y)
{
    if (marks->series == NULL) {
        marks->series =
            wb_plot_add_marks(drawing->result, drawing->plot, marks->label, marks->mark);
    }
    wb_series_add(marks->series, x, y);
}

/* A brace is marked on each flange that it holds, or between them if it holds only twist. */
static void draw_restraints(const Drawing *drawing)
{
    const BeamMember *member = &drawing->job->problem.member;
    Marks supports = {'^', "support", NULL};
    Marks braces[] = {{'s', "spring", NULL}, {'x', "brace", NULL}};
    Marks twists = {'o', "twist held", NULL};
    for (const BeamRestraint *each = member->restraints; each < member->restraints + member->count;
         each++) {
        const double top = face_at(drawing, BEAM_TOP, each->x);
        const double bottom = face_at(drawing, BEAM_BOTTOM, each->x);
        if (each->supported) {
            add_mark(drawing, &supports, each->x, bottom - ROW);
            continue;
        }
        for (BeamSide side = 0; side < BEAM_SIDES; side++) {
            const double held = each->stiffness[side] + each->stiffness[BEAM_HOLD_CENTRE];
            if (held > 0 || beam_is_braced(each)) {
                add_mark(drawing, &braces[isinf(held) || beam_is_braced(each)], each->x,
                         side == BEAM_TOP ? top : bottom);
            }
        }
        if (each->stiffness[BEAM_HOLD_TWIST] > 0 && !beam_is_braced(each)) {
            add_mark(drawing, &twists, each->x, (top + bottom) / 2);
        }
    }
}

/* Along the top face, from `rows` above it. */
static void add_arrow(const Drawing *drawing, WbSeries *series, double x, double load, double rows)
{
    const double near = face_at(drawing, BEAM_TOP, x) + 0.85 * ROW;
    const double far = face_at(drawing, BEAM_TOP, x) + (rows + 0.45) * ROW;
    wb_series_add(series, x, load > 0 ? far : near);
    wb_series_add(series, x, load > 0 ? near : far);
}

static void caption(const Drawing *drawing, double x, double y, const char *text)
{
    const double share = x / drawing->girder->span;
    WbPlacing placing = WB_CENTRED;
    if (share < 0.08 || share > 0.92) {
        placing = share < 0.5 ? WB_TO_THE_RIGHT : WB_TO_THE_LEFT;
    }
    wb_plot_caption(drawing->result, drawing->plot, (WbPoint){x, y}, placing, "%s", text);
}

/* The middle of the widest stretch between point loads. */
static double clearest_place(const BeamDiagram *diagram, WbInterval within)
{
    WbInterval widest = {0, 0};
    double from = within.low;
    for (size_t i = 0; i < diagram->count; i++) {
        const double x = fmin(within.high, diagram->knots[i].x);
        if (x > from && (diagram->knots[i].force != 0 || x == within.high)) {
            widest = x - from > 1.001 * (widest.high - widest.low) ? (WbInterval){from, x} : widest;
            from = x;
        }
    }
    return (widest.low + widest.high) / 2;
}

static bool carries_on(const BeamKnot *piece, const BeamKnot *next)
{
    return fabs(next->load - beam_load_in(piece, next->x)) <= 0.02 * fabs(next->load);
}

/* One caption for each stretch of load; a small step, such as of self-weight, makes none. */
static void caption_line_loads(const Drawing *drawing, const BeamDiagram *diagram)
{
    const BeamKnot *end = &diagram->knots[diagram->count - 1];
    int count = 0;
    for (const BeamKnot *first = diagram->knots; first < end && count < MOST_CAPTIONS; count++) {
        const BeamKnot *last = first + 1;
        while (last < end && carries_on(last - 1, last)) {
            last++;
        }
        const double start = first->load;
        const double finish = beam_load_in(last - 1, last->x);
        const bool level = fabs(finish - start) <= 0.05 * fabs(start);
        const double x = clearest_place(diagram, (WbInterval){first->x, last->x});
        if (start != 0 || finish != 0) {
            caption(drawing, x, 1 + 2 * ROW,
                    level ? WB_Q(fabs(start), WB_MEMBER_LOAD)
                          : wb_label(drawing->result, "%s to %s", WB_Q(fabs(start), WB_MEMBER_LOAD),
                                     WB_Q(fabs(finish), WB_MEMBER_LOAD)));
        }
        first = last;
    }
}

static void draw_loads(const Drawing *drawing, const BeamSet *set)
{
    const BeamDiagram *diagram = &set->diagram;
    WbSeries *arrows = NULL;
    for (int i = 0; i <= ARROWS_IN_SPAN; i++) {
        const double x = drawing->girder->span * i / ARROWS_IN_SPAN;
        const double load = beam_load_in(&diagram->knots[beam_piece_at(diagram, x)], x);
        if (load != 0) {
            arrows = arrows != NULL ? arrows : new_series(drawing, WB_SERIES_ARROWS, 0, "");
            add_arrow(drawing, arrows, x, load, 1);
        }
    }
    int count = 0;
    for (const BeamKnot *knot = diagram->knots; knot < diagram->knots + diagram->count; knot++) {
        if (fabs(knot->force) > set->noise) {
            arrows = arrows != NULL ? arrows : new_series(drawing, WB_SERIES_ARROWS, 0, "");
            add_arrow(drawing, arrows, knot->x, knot->force, 2);
            if (count++ < MOST_CAPTIONS) {
                caption(drawing, knot->x, 1 + 3 * ROW, WB_Q(fabs(knot->force), WB_FORCE));
            }
        }
    }
    caption_line_loads(drawing, diagram);
}

static void caption_ends(const Drawing *drawing, const BeamSet *set)
{
    const BeamLoading *loading = &set->loading;
    const double span = drawing->girder->span;
    if (loading->m1 != 0) {
        caption(drawing, 0, 1 + 3 * ROW, BEAM_KNM(loading->m1));
    }
    if (loading->m2 != 0) {
        caption(drawing, span, 1 + 3 * ROW, BEAM_KNM(loading->m2));
    }
    if (loading->axial != 0) {
        caption(drawing, span / 2, 1 + 3 * ROW,
                wb_label(drawing->result, "N = %s", WB_Q(loading->axial, WB_FORCE)));
    }
}

static void caption_supports(const Drawing *drawing, const BeamSet *set)
{
    const BeamKnot *from = set->diagram.knots;
    const BeamKnot *end = &set->diagram.knots[set->diagram.count - 1];
    int count = 0;
    for (const BeamKnot *knot = from; knot <= end && count < 2 * MOST_CAPTIONS; knot++) {
        if (knot > from && (knot->supported || knot == end)) {
            caption(drawing, (from->x + knot->x) / 2, -ROW, BEAM_X(knot->x - from->x));
            from = knot;
            count++;
        }
        if (fabs(knot->reaction) > set->noise) {
            caption(drawing, knot->x, -2 * ROW, WB_Q(knot->reaction, WB_FORCE));
        }
    }
}

static Drawing start(const BeamJob *job, WbResult *result, const char *name, const char *title,
                     WbInterval heights)
{
    const BeamGirder *girder = &job->problem.member.girder;
    Drawing drawing = {.job = job, .girder = girder, .result = result};
    for (const BeamRun *run = girder->runs; run < girder->runs + girder->count; run++) {
        drawing.deepest = fmax(drawing.deepest,
                               run->section.plates.h + fmax(0, run->slope * (run->to - run->from)));
    }
    drawing.plot = wb_put_plot(result, name, title, (WbAxis){"x", WB_SPAN, .to = girder->span},
                               (WbAxis){"", WB_PLAIN, .from = heights.low, .to = heights.high});
    drawing.plot->role = WB_PLOT_DRAWING;
    draw_web(&drawing);
    draw_flanges(&drawing);
    return drawing;
}

void beam_put_elevation(const BeamJob *job, WbResult *result)
{
    const BeamSet *set = &job->trial.set;
    const char *name = job->governing == NULL ? NULL : job->governing->name;
    const Drawing drawing =
        start(job, result, "elevation",
              name == NULL ? "Elevation" : wb_label(result, "Elevation, under %s", name),
              (WbInterval){-2 * ROW, 1 + 3 * ROW});
    caption_ends(&drawing, set);
    draw_loads(&drawing, set);
    draw_restraints(&drawing);
    caption_supports(&drawing, set);
}

static void draw_bearings(const Drawing *drawing)
{
    const BeamProblem *problem = &drawing->job->problem;
    const double half = problem->layout.bearing / 2;
    WbSeries *supports = wb_plot_add_marks(drawing->result, drawing->plot, "support", '^');
    for (size_t i = 0; i < problem->member.count; i++) {
        const BeamRestraint *restraint = &problem->member.restraints[i];
        if (restraint->supported) {
            const double y = face_at(drawing, BEAM_BOTTOM, restraint->x) - ROW / 2;
            wb_series_add(supports, restraint->x, y);
            if (half > 0 && supports->count <= MOST_CAPTIONS) {
                caption(drawing, restraint->x, -ROW,
                        wb_label(drawing->result, "bearing %s", BEAM_MM(2 * half)));
            }
        }
    }
}

/* The worst panels are labelled first, and so are those that a small picture keeps. */
void beam_put_panels_drawing(const BeamJob *job, WbResult *result)
{
    const Drawing drawing = start(job, result, "web", "Each panel's utilisation in shear buckling",
                                  (WbInterval){-ROW, 1 + ROW / 2});
    const size_t count = job->grid.panel_count;
    bool *labelled = wb_alloc(count, sizeof *labelled);
    for (size_t n = 0; n < count && n < MOST_STIFFENERS; n++) {
        size_t worst = count;
        for (size_t i = 0; i < count; i++) {
            if (!labelled[i] && (worst == count || job->extremes.panels[i].utilisation >
                                                       job->extremes.panels[worst].utilisation)) {
                worst = i;
            }
        }
        labelled[worst] = true;
        const double x = (job->grid.panels[worst].from + job->grid.panels[worst].to) / 2;
        const double y = (face_at(&drawing, BEAM_TOP, x) + face_at(&drawing, BEAM_BOTTOM, x)) / 2;
        wb_plot_caption(result, drawing.plot, (WbPoint){x, y}, WB_CENTRED, "%.2f",
                        ceil(100 * job->extremes.panels[worst].utilisation - 1e-9) / 100);
    }
    free(labelled);
    draw_bearings(&drawing);
}
