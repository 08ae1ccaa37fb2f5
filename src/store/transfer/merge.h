/* One database being merged into another. */
#ifndef STORE_TRANSFER_MERGE_H
#define STORE_TRANSFER_MERGE_H

#include "store/file/transaction.h"
#include "weldbench/store_transfer.h"

typedef struct {
    WbStore *from, *to;
    WbTransfer *transfer;
    bool keep_numbers;
    int64_t last_id;  /* of the source's runs */
    int64_t cursor;   /* the last run or point merged */
    int64_t deadline; /* of the present batch, in monotonic ms */
    const WbCarriedSweep *sweep;
} Merge;

/* Each is called with a transaction on both stores, and is true while there is more to do. */
bool store_merge_runs(Merge *merge);
bool store_merge_points(Merge *merge); /* of merge->sweep */
bool store_merge_projects(Merge *merge);

bool store_merge_entries(Merge *merge, WbError *error);

#endif
