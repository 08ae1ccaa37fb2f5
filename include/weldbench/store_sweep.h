/* Stored sweeps. A sweep is one entry in the history, and its points arrive in batches. */
#ifndef WELDBENCH_STORE_SWEEP_H
#define WELDBENCH_STORE_SWEEP_H

#include "weldbench/store.h"
#include "weldbench/sweep_point.h"

/* Finds this sweep, unfinished, in the project so that it can be resumed, or else adds it with
 * `summary` as its result. With `shards` above 0 it records that shard `shard` (from 1) is run
 * here; shard I holds the points whose index modulo `shards` is I - 1. */
bool wb_store_begin_sweep(WbStore *store, const char *project, const WbSweepDefinition *sweep,
                          size_t shard, size_t shards, const WbResult *summary, int64_t *id,
                          WbError *error);

/* One short transaction. A point that is already there is left as it is. */
bool wb_store_add_points(WbStore *store, int64_t id, const WbSweepPoint *points, size_t count,
                         WbError *error);

/* Replaces the sweep's table, chart and verdict. */
bool wb_store_summarise_sweep(WbStore *store, int64_t id, const WbResult *summary, WbError *error);

typedef struct {
    WbSweepDefinition definition; /* its strings are in the arena given */
    size_t points_stored;
    size_t shards;          /* 0 if it was not run in shards */
    bool summary_is_behind; /* points have arrived since it was last summarised */
} WbSweepState;

bool wb_store_load_sweep(WbStore *store, int64_t id, WbArena *arena, WbSweepState *state,
                         WbError *error);

typedef void WbPointVisitor(const WbSweepPoint *point, void *context);

/* The stored points with first <= index < end, in order. It holds a read lock throughout, so
 * ask for a few thousand at a time. */
bool wb_store_list_points(WbStore *store, int64_t id, size_t first, size_t end,
                          WbPointVisitor *visit, void *context, WbError *error);

/* `shard` is from 1, and `begun` if some of its points are stored. */
typedef void WbShardVisitor(size_t shard, bool begun, void *context);

bool wb_store_list_unfinished_shards(WbStore *store, int64_t id, WbShardVisitor *visit,
                                     void *context, WbError *error);

#endif
