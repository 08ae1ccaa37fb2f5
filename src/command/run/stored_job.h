/* Jobs in the history: their members as runs, and their shards made one. */
#ifndef COMMAND_RUN_STORED_JOB_H
#define COMMAND_RUN_STORED_JOB_H

#include "weldbench/command.h"

/* Takes over the job. */
WbStoredRun *wb_open_member(WbSession *session, WbStoredRun *job, const char *number,
                            WbError *error);

/* Stores each job whose shards are all in the database, and says so. It may also name the shards
 * that others lack. */
bool wb_join_job_shards(WbSession *session, bool name_missing, WbError *error);

#endif
