/* What is doubtful in a member's finished case, against the job and its export. */
#ifndef JOB_REVIEW_H
#define JOB_REVIEW_H

#include "job/composer.h"

void job_look_over(JobComposer *composer);

#endif
