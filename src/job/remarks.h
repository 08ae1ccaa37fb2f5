#ifndef JOB_REMARKS_H
#define JOB_REMARKS_H

#include "job/engine.h"

/* Gives a job's result the warnings of the members in its table, and a note for each state that is
 * not checked. Each is said once, with the members that it is true of. */
void job_put_remarks(WbResult *result, const JobEngine *engine);

#endif
