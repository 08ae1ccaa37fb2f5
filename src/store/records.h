/* Rows that more than one part of the store reads or writes, inside a transaction. */
#ifndef STORE_RECORDS_H
#define STORE_RECORDS_H

#include "store/file/transaction.h"

const char *store_project_name(const char *name); /* NULL and "" are the default project */

/* The project's id. It is made or brought back if need be, and marked as used. */
int64_t store_use_project(WbStore *store, const char *name, int64_t used_ms);

void store_read_project_settings(WbStore *store, const char *project, WbSettings *settings);

/* A run's texts, made ready before the write lock is taken. Free `packed`. */
typedef struct {
    const char *input;
    const WbResult *result;
    WbText packed;
    int64_t checksum;
} StoreTexts;

StoreTexts store_pack(const char *input, const WbResult *result);
int64_t store_insert_run(WbStore *store, const char *project, const StoreTexts *texts,
                         WbRunKind kind);

/* For a row of `runs`: the number of the run that supersedes it, or NULL. The later is the one
 * made later, whenever it was imported. The conditions are those of the index runs_by_revision. */
#define STORE_SUPERSEDED_BY                                                                        \
    "(SELECT id FROM runs AS later INDEXED BY runs_by_revision WHERE runs.kind <> 1"               \
    " AND deleted = 0 AND kind <> 1 AND shards = 0 AND title <> '' AND project = runs.project"     \
    " AND check_name = runs.check_name AND title = runs.title AND time >= runs.time"               \
    " AND (time > runs.time OR id > runs.id) ORDER BY time DESC, id DESC LIMIT 1)"

/* Its strings are in the arena. Refuses an unknown run. */
bool store_read_summary(WbStore *store, int64_t id, WbArena *arena, WbRunSummary *summary);

/* The values are run, position, refused, json, checksum and the outcome. 0 if it was there. */
size_t store_insert_point(WbStore *store, const SqlValue *values);
void store_count_points(WbStore *store, int64_t id, size_t added);

#endif
