/* The residual stresses, and the zones that have yielded when the beam buckles. */
#include "checks/beam/output/output.h"

static void add_stress(const BeamJob *job, WbSeries *series, int plate, BeamReading reading)
{
    const BeamPlates *plates = &job->yielding.fibres.section->plates;
    const BeamFibres *fibres = &job->yielding.fibres;
    const double fy = job->problem.member.steel.fy;
    const double z = plate == BEAM_WEB
                         ? beam_block_middle(beam_web_block(plates)) + reading.position
                         : beam_block_middle(beam_flange_block(plates, (BeamSide)plate));
    const double stress = reading.stress + fy * beam_added_strain(fibres, fibres->rest, z);
    wb_series_add(series, reading.position, fmax(-fy, fmin(fy, stress)));
}

static void add_profile(const BeamJob *job, WbPlot *plot, int plate, WbSeriesStyle style,
                        const char *label)
{
    const BeamProfile *profile = &job->problem.stresses.residual.profile[plate];
    WbSeries *series = wb_plot_add_series(job->problem.result, plot, style, label);
    for (size_t i = profile->count; plate != BEAM_WEB && i-- > 0;) {
        add_stress(job, series, plate,
                   (BeamReading){-profile->points[i].position, profile->points[i].stress});
    }
    for (size_t i = 0; i < profile->count; i++) {
        add_stress(job, series, plate, profile->points[i]);
    }
}

static void put_residual(const BeamJob *job)
{
    WbPlot *plot = wb_put_plot(job->problem.result, "residual", "Residual stress, tension positive",
                               (WbAxis){"from the plate's middle", WB_LENGTH, .to = 0},
                               (WbAxis){"stress", WB_STRESS, .to = 0});
    plot->role = WB_PLOT_RESEARCH;
    const bool alike = beam_symmetric(job->yielding.fibres.section) &&
                       job->problem.stresses.pattern != BEAM_MEASURED;
    add_profile(job, plot, BEAM_WEB, WB_SERIES_DASHED, "web");
    if (!alike) {
        add_profile(job, plot, BEAM_BOTTOM, WB_SERIES_LINE, "bottom flange");
    }
    add_profile(job, plot, BEAM_TOP, WB_SERIES_LINE, alike ? "flanges" : "top flange");
}

/* Plates are drawn as their middle lines. A flange counts as yielded where half its thickness is.
 */
typedef struct {
    const BeamJob *job;
    WbPlot *plot;
    WbSeries *series; /* made at its first stroke */
    double sign;      /* of the strains that it shows */
    WbPoint from, to; /* the stroke in hand, on the right of the web */
    bool open;
} Pen;

static void lift(Pen *pen)
{
    if (!pen->open) {
        return;
    }
    if (!pen->series) {
        pen->series = wb_plot_add_series(pen->job->problem.result, pen->plot, WB_SERIES_HEAVY,
                                         pen->sign < 0 ? "compression" : "tension");
        pen->series->mark = pen->sign < 0 ? 'C' : 'T';
    }
    for (int way = 1; way >= (pen->to.x > 0 ? -1 : 1); way -= 2) {
        wb_series_add(pen->series, way * pen->from.x, pen->from.y);
        wb_series_add(pen->series, way * pen->to.x, pen->to.y);
        wb_series_break(pen->series);
    }
    pen->open = false;
}

static void stroke(Pen *pen, WbPoint from, WbPoint to)
{
    if (!pen->open || hypot(from.x - pen->to.x, from.y - pen->to.y) > 1e-6) {
        lift(pen);
        pen->from = from;
    }
    pen->to = to;
    pen->open = true;
}

static void draw_strip(Pen *pen, const BeamStrip *strip, BeamPlane plane)
{
    const BeamFibres *fibres = &pen->job->yielding.fibres;
    if (strip->plate != BEAM_WEB) {
        const double z = beam_block_middle(strip->block);
        if (pen->sign * (strip->strain[0] + beam_added_strain(fibres, plane, z)) > 1) {
            stroke(pen, (WbPoint){strip->inner, z}, (WbPoint){strip->outer, z});
        }
        return;
    }
    BeamZone zones[BEAM_MOST_ZONES];
    const size_t count = beam_zones(fibres, strip, plane, zones);
    for (size_t i = 0; strip->inner == 0 && i < count; i++) {
        if (pen->sign * (zones[i].strain[0] + zones[i].strain[1]) > 2) {
            stroke(pen, (WbPoint){0, zones[i].low}, (WbPoint){0, zones[i].high});
        }
    }
}

static void add_outline(const BeamJob *job, WbPlot *plot)
{
    const BeamPlates *plates = &job->yielding.fibres.section->plates;
    WbSeries *outline = wb_plot_add_series(job->problem.result, plot, WB_SERIES_LINE, "elastic");
    for (BeamSide side = 0; side < BEAM_SIDES; side++) {
        const double z = beam_block_middle(beam_flange_block(plates, side));
        wb_series_add(outline, -plates->flange[side].b / 2, z);
        wb_series_add(outline, plates->flange[side].b / 2, z);
        wb_series_break(outline);
        wb_series_add(outline, 0, z);
        wb_series_add(outline, 0, plates->h / 2);
        wb_series_break(outline);
    }
}

/* Drawn to scale, a deep girder's flange would be too narrow to show which parts are stiff. */
static void put_yielded(const BeamJob *job)
{
    const BeamFibres *fibres = &job->yielding.fibres;
    const BeamPlates *plates = &job->yielding.fibres.section->plates;
    const double edge = 0.55 * fmax(plates->flange[BEAM_TOP].b, plates->flange[BEAM_BOTTOM].b);
    WbPlot *plot =
        wb_put_plot(job->problem.result, "yield", "Yielded at buckling, where the moment peaks",
                    (WbAxis){"across, not to scale", WB_LENGTH, .from = -edge, .to = edge},
                    (WbAxis){"height", WB_LENGTH, .from = -0.1 * plates->h, .to = 1.1 * plates->h});
    plot->role = WB_PLOT_RESEARCH;
    add_outline(job, plot);
    const BeamPlane plane =
        beam_plane_at_moment(fibres, beam_sign(job->paper.demand.side) * job->paper.inelastic);
    for (int sign = 1; sign >= -1; sign -= 2) {
        Pen pen = {.job = job, .plot = plot, .sign = sign};
        for (size_t i = 0; i < fibres->count; i++) {
            draw_strip(&pen, &fibres->strips[i], plane);
        }
        lift(&pen);
    }
}

void beam_put_fibre_plots(const BeamJob *job)
{
    if (job->problem.stresses.pattern != BEAM_STRESS_FREE) {
        put_residual(job);
    }
    put_yielded(job);
}
