/* A figure of one member in a formula of another: G1.results.v_max, a path through its JSON. */
#ifndef JOB_REFERENCE_H
#define JOB_REFERENCE_H

#include "job/plan.h"

/* The member that a reference starts with, or JOB_NONE, and the rest of it. */
size_t job_member_read(const JobPlan *plan, const char *reference, const char **path);

typedef struct {
    double value;
    WbDimension dimension;
} JobFigure;

/* Refuses a path that leads to no finite number. */
bool job_read_figure(const WbResult *result, const char *path, JobFigure *figure, WbError *error);

#endif
