#ifndef JOB_FREEZE_H
#define JOB_FREEZE_H

#include "job/engine.h"

/* Adds the job as a file that needs no other, and no library: its tables, its members' cases,
 * their steels and sections, and the names and checksums in the result's table of sources. It takes
 * the members' own cases from the engine. */
void job_freeze(JobEngine *engine, const WbResult *result, WbText *text);

#endif
