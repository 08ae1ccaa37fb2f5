/* The table of members in a job's result, and the verdict that follows from it. */
#ifndef JOB_MEMBERS_H
#define JOB_MEMBERS_H

#include "job/engine.h"

WbTable *job_put_members(WbResult *result);
void job_put_member(WbResult *result, WbTable *table, const JobEngine *engine, size_t index);

/* Sets the verdict, the figures and the chart. `total` counts the members of every shard. */
void job_conclude(WbResult *result, WbTable *table, size_t total);

#endif
