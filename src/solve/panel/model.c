#include "solve/panel/model.h"

#include "weldbench/numeric.h"

#include <float.h>
#include <math.h>

/* The greatest elastic strain that is tried. Only a panel with no compression to speak of
 * reaches it. */
static const double LAST_STRAIN = 1e8;

/* The strain ratio at which a weld, starting from fy in tension, yields in compression. */
static const double WELDED_THROUGH = 2;

/* Triangular blocks keep an elastic sliver up to twice the yield strain, and as it vanishes even
 * the stockiest panel has a root. At this strain ratio the mean stress is within 0.07 % of fy. */
static const double TRIANGULAR_THROUGH = 1.95;

bool panel_has_residual(const PanelModel *model)
{
    return model->steel.residual != PANEL_NO_RESIDUAL && model->frame->survey.welded;
}

bool panel_is_graded(const PanelModel *model)
{
    return !model->frame->survey.uniform ||
           (panel_has_residual(model) && model->steel.residual == PANEL_TRIANGULAR);
}

double panel_first_yield(const PanelModel *model)
{
    return model->steel.fy - (panel_has_residual(model) ? model->steel.sigma_r : 0);
}

double panel_last_load(const PanelModel *model)
{
    const PanelSurvey *survey = &model->frame->survey;
    if (model->steel.plastic) {
        const double through =
            model->steel.residual == PANEL_TRIANGULAR ? TRIANGULAR_THROUGH : WELDED_THROUGH;
        return model->steel.fy * (panel_has_residual(model) ? through : 1);
    }
    return LAST_STRAIN * model->steel.young * survey->compression /
           fmax(model->frame->unit, survey->tension);
}

/* The mean of a stress that is linear from a to b, but nowhere above fy. */
static double mean_within_yield(double a, double b, double fy)
{
    const double low = fmin(a, b);
    const double high = fmax(a, b);
    if (low >= fy) {
        return fy;
    }
    return high <= fy ? (a + b) / 2 : fy - (fy - low) * (fy - low) / (2 * (high - low));
}

double panel_stress_at(const PanelModel *model, double load)
{
    if (!model->steel.plastic || !(load > panel_first_yield(model))) {
        return load;
    }
    if (load >= panel_last_load(model)) {
        return model->steel.fy;
    }
    double force = 0;
    for (size_t i = 0; i < model->frame->kind_count; i++) {
        const PanelKind *kind = &model->frame->kinds[i];
        const double t = kind->plate.t * (double)kind->copies * (kind->to - kind->from);
        PanelZone zones[PANEL_MOST_ZONES];
        const size_t count = panel_zones(&kind->plate, &model->steel, zones);
        for (const PanelZone *zone = zones; zone < zones + count; zone++) {
            force += t * (zone->y[1] - zone->y[0]) *
                     mean_within_yield(load + zone->residual[0], load + zone->residual[1],
                                       model->steel.fy);
        }
    }
    return force / model->frame->survey.area;
}

double panel_strain_ratio(const PanelModel *model, double load)
{
    const bool through = panel_has_residual(model) && load >= panel_last_load(model);
    return through ? WELDED_THROUGH : load / model->steel.fy;
}

double panel_longest_local_wave(const PanelModel *model)
{
    /* The allowance keeps a half-wave of exactly twice the width local after rounding. */
    return 2 * model->frame->survey.widest * (1 + 1e-9);
}

double panel_shortest_wave(const PanelModel *model)
{
    return 2 * model->frame->survey.thinnest;
}

/* The panel stands if each plate would alone, with free edges, under its greatest compression.
 * Such a plate carries at least E (k t)^2 / 12 out of its plane. In its plane it is a beam that
 * also shears, and carries more than 0.3 of the lesser of E (k b)^2 / 12 and G. */
double panel_safe_wave(const PanelModel *model, double load)
{
    const PanelSteel *steel = &model->steel;
    if (steel->plastic && load > panel_first_yield(model)) {
        return 0;
    }
    double safe = HUGE_VAL;
    for (size_t i = 0; i < model->frame->kind_count; i++) {
        const PanelProfile *plate = &model->frame->kinds[i].plate;
        const double stress = load * fmax(plate->stress[0], 0) + steel->sigma_r;
        if (stress > 0.3 * steel->young / (2 + 2 * steel->nu)) {
            return 0;
        }
        const double depth = fmin(plate->t, sqrt(0.3) * plate->width);
        safe = stress > 0 ? fmin(safe, WB_PI * depth * sqrt(steel->young / (12 * stress))) : safe;
    }
    return safe;
}

double panel_rounding(const PanelModel *model, double halfwave)
{
    double stiffness = 0; /* across the plates, over E: t/b in their planes, (t/b)^3 out of them */
    for (size_t i = 0; i < model->frame->kind_count; i++) {
        const PanelKind *kind = &model->frame->kinds[i];
        const double ratio = kind->plate.t / kind->plate.width;
        stiffness += (double)kind->copies * ratio * (1 + ratio * ratio);
    }
    const double k = WB_PI / halfwave;
    return 8 * DBL_EPSILON * model->steel.young * stiffness / (k * k * model->frame->survey.area);
}
