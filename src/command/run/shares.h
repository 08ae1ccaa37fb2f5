/* Sharing work among cores and machines. */
#ifndef COMMAND_RUN_SHARES_H
#define COMMAND_RUN_SHARES_H

#include "weldbench/command.h"

/* Obeys --jobs, until wb_parallel_limit(0). */
bool wb_limit_jobs(const WbArguments *arguments, WbError *error);

/* Without --shard, the numbers are left as they are. */
bool wb_read_shard(const WbArguments *arguments, size_t *shard, size_t *shards, WbError *error);

/* A shard's database is new, so the user's own steels and sections come from the usual one too.
 * The caller frees the library. */
WbLibrary *wb_shard_library(const WbSession *session);

#endif
