/* The M-V curve of the worst section, with the stations of its set on it. */
#include "checks/beam/output/output.h"
#include "checks/beam/states/web_shear.h"

enum { CURVE_POINTS = 40, STATIONS_SHOWN = 60 };

void beam_put_interaction(BeamJob *job, const WbTally *tally, WbResult *result)
{
    const BeamStateId state =
        beam_is_settled(tally, BEAM_BENDING_SHEAR) ? BEAM_BENDING_SHEAR : BEAM_BENDING;
    const WbFinding *worst = wb_tally_worst(tally, state);
    WbError error;
    if (job->problem.rules.code == CODE_NONE || !beam_is_settled(tally, state) ||
        !beam_revisit(NULL, job, &job->problem.combinations[worst->load_index], worst->place, state,
                      &error) ||
        !job->trial.set.bends) {
        return;
    }
    const BeamTrial *trial = &job->trial;
    const BeamSet *set = &trial->set;
    WbPlot *plot =
        wb_put_plot(result, "interaction",
                    set->diagram.axial == 0 ? "Bending with shear"
                                            : "Bending with shear, without the axial force",
                    (WbAxis){"M / resistance", WB_PLAIN, .to = 0},
                    (WbAxis){"V / resistance", WB_PLAIN, .to = 0});
    const BeamStation *station = set->stations;
    while (station + 1 < set->stations + set->count && station->x < worst->x) {
        station++;
    }
    WbSeries *limit = wb_plot_add_series(result, plot, WB_SERIES_LINE, "limit");
    wb_series_add(limit, 1, 0);
    for (int i = 0; i <= CURVE_POINTS; i++) {
        const double share = 0.5 + 0.5 * i / CURVE_POINTS;
        wb_series_add(limit, beam_moment_left(trial, station, share), share);
    }
    wb_series_add(limit, 0, 1);
    WbSeries *stations = wb_plot_add_marks(result, plot, "stations", 'o');
    const size_t stride = 1 + set->count / STATIONS_SHOWN;
    for (size_t i = 0; i < set->count; i++) {
        const BeamStation *each = &set->stations[i];
        if (i % stride == 0 || each->force_count > 0 || each->x == worst->x) {
            wb_series_add(stations, fabs(each->moment) / beam_sense_at(each)->resistance,
                          each->web_shear / beam_interaction_shear(trial, each));
        }
    }
}
