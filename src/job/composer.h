/* A member's case, and the making of it. */
#ifndef JOB_COMPOSER_H
#define JOB_COMPOSER_H

#include "job/plan.h"

typedef struct JobComposed {
    WbCase *document;
    WbInput *input;
    bool *takes;         /* for each of the plan's keys: whether it got here, and has an effect */
    WbStrings supplied;  /* the keys that its case file did not give */
    bool loads_supplied; /* by the forces, or by its tube */
    bool names_files;    /* a table is a file that the job's stored form would still need */
    WbStrings warnings;  /* of how it was made */
    struct JobComposed *tube; /* that it is welded to */
} JobComposed;

typedef struct {
    const JobPlan *plan;
    size_t index;
    const JobMember *member;
    const WbCheck *check;
    JobComposed *made;
    WbCase *document;
    WbText text; /* scratch */
    WbError *error;
    bool failed; /* the first fault is the one that is kept */
} JobComposer;

void job_fail_with(JobComposer *composer, const WbError *fault);

/* A field's rivals are other ways of giving the same thing, such as `d` for `section`. It is open
 * while the case has neither it nor one of them. */
void job_remove_rivals(JobComposer *composer, const WbField *field);
bool job_is_open(const JobComposer *composer, const WbField *field);

void job_supply(JobComposer *composer, const char *key, const char *value);

#endif
