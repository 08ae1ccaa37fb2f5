/* Which members need which. */
#ifndef JOB_LINKS_H
#define JOB_LINKS_H

#include "job/plan.h"

/* Reads the plan, and finds each member's links and level. A circle is one of its faults. */
JobPlan *job_plan(const WbInput *input);

/* The shard of each member, from 0; linked members share one. The caller frees them. */
size_t *job_shards(const JobPlan *plan, size_t count);

#endif
