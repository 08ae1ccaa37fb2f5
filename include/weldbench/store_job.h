/* Stored jobs. wb_store_add_run stores one, with the runs of its members that its result holds. */
#ifndef WELDBENCH_STORE_JOB_H
#define WELDBENCH_STORE_JOB_H

#include "weldbench/store.h"

/* The texts are NULL for a member that was not kept whole. The caller frees them. */
bool wb_store_load_member(WbStore *store, int64_t id, size_t index, WbMemberRun *member,
                          WbError *error);

/* The shards of one job: those with the same input and version that are not deleted. */
typedef struct {
    size_t shards;
    int64_t *ids;    /* of every run, oldest first; a shard may have been run twice */
    size_t *numbers; /* their shards, from 1 */
    size_t count;
} WbShardSet;

/* Starts as {0}. */
typedef struct {
    WbShardSet *items;
    size_t count;
    WbArena arena;
} WbShardSets;

bool wb_store_find_shards(WbStore *store, WbShardSets *sets, WbError *error);

/* Stores the whole job with its shards' members, and deletes the shards. *id is 0 if another
 * process has just done so. */
bool wb_store_join_shards(WbStore *store, const WbShardSet *set, const WbStoredRun *first,
                          const WbResult *whole, int64_t *id, WbError *error);

#endif
