/* A sweep's table, charts and verdict, gathered point by point in bounded memory. */
#ifndef STUDY_SUMMARY_H
#define STUDY_SUMMARY_H

#include "study/sweep.h"

typedef struct SweepCharts SweepCharts;

typedef struct {
    const Sweep *sweep;
    WbResult *result;
    WbTable *table;
    size_t expected; /* points, of which the table holds an even sample */
    size_t shown[3]; /* the figures in the table */
    size_t shown_count;
    size_t taken, refused, by_verdict[3];
    size_t incomplete[3]; /* among those */
    size_t warned, first_warned;
    double highest;
    SweepCharts *charts;
} SweepSummary;

SweepSummary sweep_summary_begin(const Sweep *sweep, size_t expected);
void sweep_summary_take(SweepSummary *summary, const WbSweepPoint *point); /* in order */
WbResult *sweep_summary_finish(SweepSummary *summary);

/* Whether `index` is among at most `most` spread evenly over `count`; if so, which of them. */
bool sweep_sampled(size_t index, size_t count, size_t most, size_t *slot);

SweepCharts *sweep_charts_begin(const Sweep *sweep);
void sweep_charts_take(SweepCharts *charts, const WbSweepPoint *point);
void sweep_charts_finish(SweepCharts *charts, WbResult *result); /* and frees them */

#endif
