/* The pictures and the worked steps. */
#ifndef CHECKS_CRACK_EXPLAIN_EXPLAIN_H
#define CHECKS_CRACK_EXPLAIN_EXPLAIN_H

#include "checks/crack/report/report.h"

void crack_add_plots(const CrackModel *model);
void crack_draw_section(const CrackModel *model);
void crack_draw_detail(const CrackModel *model); /* where there is no flaw */
void crack_draw_fronts(const CrackModel *model);
void crack_plot_intensity(const CrackModel *model); /* along the front, Mk, and the toe's stress */
void crack_plot_loading(const CrackModel *model);   /* the S-N curve, the ranges and their means */

void crack_add_steps(WbCalc *calc, const CrackModel *model);
void crack_growth_steps(WbCalc *calc, const CrackModel *model);

static inline WbSeries *crack_add_line(WbResult *result, WbPlot *plot, WbSeriesStyle style,
                                       const char *label, WbPoint from, WbPoint to)
{
    WbSeries *series = wb_plot_add_series(result, plot, style, label);
    wb_series_add(series, from.x, from.y);
    wb_series_add(series, to.x, to.y);
    return series;
}

#endif
