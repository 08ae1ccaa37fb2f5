#ifndef JOB_RUN_H
#define JOB_RUN_H

#include "job/engine.h"

WbResult *job_run(const WbInput *input, const WbRunOptions *options, WbError *error);

/* The sum of its members' weights. */
double job_weight(const WbInput *input);

/* False if the plan or any member has a fault. The first is the error; `lines`, which may be NULL,
 * gets them all. */
bool job_is_sound(const JobEngine *engine, WbStrings *lines, WbError *error);

#endif
