/* Running members, level by level, on every core. */
#ifndef JOB_ENGINE_H
#define JOB_ENGINE_H

#include "job/compose.h"

typedef enum {
    JOB_SKIP,
    JOB_BIND, /* only for its faults, its weight and the keys that it takes */
    JOB_RUN,
    JOB_WHOLE, /* in full, and kept as a run */
} JobTask;

/* What is kept of one member. Its strings are its own, and NULL where there is none. */
typedef struct {
    JobTask task;
    bool solved;
    WbOutcome outcome;
    const WbStateSpec *state; /* that governs */
    char *section, *load, *combination;
    double station, mass, weight;
    WbStrings warnings;
    WbStrings gaps; /* a line for each state that is not checked */
    JobFaults faults;
    WbMemberRun run;
    /* Of a member that names files: */
    WbCase *own_case;
    WbStrings dropped; /* the keys that served only to read them */
    WbResult *sources;
} JobOutcome;

typedef struct {
    const JobPlan *plan;
    JobOutcome *outcomes;
    WbResult **results;
    /* For each of the plan's keys: whether a member takes it, and still does once it is stored. */
    atomic_bool *reached, *needed;
    atomic_bool *values_used; /* for each of the job's [values] */
    bool weighs, freezes;     /* a member that names files is then run, whatever its task */
    WbProgress *progress;
    atomic_size_t done;
} JobEngine;

/* Every task starts as `task`. */
JobEngine *job_engine_new(const JobPlan *plan, JobTask task, WbProgress *progress);
void job_engine_free(JobEngine *engine);

/* Also runs what those tasks read. False if it is cancelled. */
bool job_engine_run(JobEngine *engine, WbError *error);

#endif
