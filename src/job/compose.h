/* A member's case, made from its row, its case file, the job's keys, its forces and its links. */
#ifndef JOB_COMPOSE_H
#define JOB_COMPOSE_H

#include "job/composer.h"

typedef struct {
    const JobPlan *plan;
    WbResult *const *results;    /* by member; those that are read and have been run */
    const char *const *sections; /* by member: in place of its own, or NULL. May be NULL */
} JobSetting;

/* Gives a document and its input, which may have faults, even when it fails. It fails for a cell
 * that the check has no place for, or a figure that cannot be read; and with WB_FAULT_SOLVER if a
 * member that this one needs has no result or has faults. Safe on several threads. */
bool job_compose(const JobSetting *setting, size_t member, JobComposed *composed, WbError *error);
void job_composed_free(JobComposed *composed);

/* The references in a member's formulas. */
void job_list_references(const JobPlan *plan, size_t member, WbStrings *references);

/* Steps over the next id of an `exclude`, copying it. False at the end. */
bool job_next_id(const char **list, WbShort *id);

#endif
