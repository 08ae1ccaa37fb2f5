/* Import and export, in batches that leave both databases to others in between. */
#include "store/file/copy.h"
#include "store/file/upgrade.h"
#include "store/transfer/merge.h"
#include "store/verify.h"

#include <stdlib.h>

enum { BATCH_MS = 100 };

/* The source is let go before the commit, so two imports in opposite directions cannot deadlock. */
static bool run_batch(Merge *merge, bool (*step)(Merge *), bool *more, WbError *error)
{
    WbError source_error;
    store_begin(merge->to, STORE_WRITING_IN_VIEW, error);
    store_begin(merge->from, STORE_READING, &source_error);
    merge->deadline = store_monotonic_ms() + BATCH_MS;
    *more = step(merge);
    if (!store_end(merge->from)) {
        *error = source_error;
        merge->to->failed = true;
    }
    return store_end(merge->to);
}

static bool run_batches(Merge *merge, bool (*step)(Merge *), WbError *error)
{
    merge->cursor = -1;
    for (bool more = true; more;) {
        double done = step == store_merge_runs ? (double)merge->cursor / (double)merge->last_id : 1;
        if (!wb_progress_step(merge->transfer->progress, done > 0 ? done : 0, error) ||
            !run_batch(merge, step, &more, error)) {
            return false;
        }
        if (more) {
            store_give_way();
        }
    }
    return true;
}

static bool read_last_id(WbStore *store, int64_t *id, WbError *error)
{
    store_begin(store, STORE_READING, error);
    *id = store_integer(store, "SELECT max(id) FROM runs", NULL);
    return store_end(store);
}

static bool merge_all(Merge *merge, WbError *error)
{
    WbTransfer *transfer = merge->transfer;
    int64_t last_here = 0;
    if ((transfer->project &&
         !wb_store_find_project(merge->from, transfer->project, NULL, NULL, error)) ||
        !read_last_id(merge->from, &merge->last_id, error) ||
        !read_last_id(merge->to, &last_here, error)) {
        return false;
    }
    merge->keep_numbers = last_here == 0;
    bool merged = run_batches(merge, store_merge_runs, error);
    for (size_t i = 0; merged && i < transfer->sweep_count; i++) {
        merge->sweep = &transfer->sweeps[i];
        merged = run_batches(merge, store_merge_points, error);
    }
    return merged && run_batches(merge, store_merge_projects, error) &&
           store_merge_entries(merge, error);
}

static bool is_fit_to_carry(WbStore *source, const WbTransfer *transfer, WbError *error)
{
    store_begin(source, STORE_READING, error);
    store_verify_live(source, transfer->project);
    return store_end(source);
}

bool wb_store_import(WbStore *store, WbStore *source, WbTransfer *transfer, WbError *error)
{
    if (wb_store_is_file(store, source->path)) {
        return true;
    }
    return is_fit_to_carry(source, transfer, error) &&
           merge_all(&(Merge){.from = source, .to = store, .transfer = transfer}, error);
}

static bool fill_by_merging(WbStore *copy, void *context, WbError *error)
{
    Merge *merge = context;
    merge->to = copy;
    return is_fit_to_carry(merge->from, merge->transfer, error) && store_upgrade(copy, error) &&
           merge_all(merge, error);
}

bool wb_store_export(WbStore *store, const char *path, bool replace, WbTransfer *transfer,
                     WbError *error)
{
    Merge merge = {.from = store, .transfer = transfer};
    return store_write_copy(store, path, replace, fill_by_merging, &merge, error);
}

bool wb_store_backup(WbStore *store, const char *path, bool replace, WbError *error)
{
    return store_copy_file(store, path, replace, store_verify_all, error);
}

void wb_transfer_free(WbTransfer *transfer)
{
    wb_strings_free(&transfer->clashes);
    free(transfer->sweeps);
    transfer->sweeps = NULL;
}
