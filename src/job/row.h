/* What a member's row in [members] changes in its case. */
#ifndef JOB_ROW_H
#define JOB_ROW_H

#include "job/composer.h"

void job_apply_row(JobComposer *composer); /* its keys, files and loads */
void job_apply_values(JobComposer *composer);

#endif
