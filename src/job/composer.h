/* A member's case while it is being made. */
#ifndef JOB_COMPOSER_H
#define JOB_COMPOSER_H

#include "job/compose.h"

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
