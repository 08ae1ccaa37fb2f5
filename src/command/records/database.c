/* `import`, `export` and `backup`. */
#include "command/records/records.h"
#include "command/run/stored_job.h"
#include "command/study/sweep.h"
#include "weldbench/store_sweep.h"
#include "weldbench/store_transfer.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void add_count(WbText *text, size_t count, const char *noun)
{
    if (count > 0) {
        wb_text_printf(text, "%s%zu %s%s", text->length ? ", " : "", count, noun,
                       count == 1 ? "" : "s");
    }
}

static void report_transfer(const WbSession *session, const char *path, const WbTransfer *transfer,
                            bool importing)
{
    WbText text = {0};
    add_count(&text, transfer->runs, "run");
    if (importing && transfer->runs > 0) {
        wb_text_printf(&text, " (now %lld", (long long)transfer->first_run);
        if (transfer->runs > 1) {
            wb_text_printf(&text, " to %lld", (long long)transfer->last_run);
        }
        wb_text_add_char(&text, ')');
    }
    add_count(&text, transfer->points, "sweep point");
    add_count(&text, transfer->notes, "note");
    add_count(&text, transfer->projects, "project");
    add_count(&text, transfer->materials, "material");
    add_count(&text, transfer->sections, "section");
    add_count(&text, transfer->deleted, "deletion");
    add_count(&text, transfer->restored, "restoration");
    const char *none = importing ? "nothing new" : "an empty database";
    wb_session_say(session, "%s %s: %s.", importing ? "Imported" : "Exported", path,
                   text.length ? wb_text_string(&text) : none);
    wb_text_free(&text);
    for (size_t i = 0; i < transfer->clashes.count; i++) {
        records_warn(session, "%s: %s", path, transfer->clashes.items[i]);
    }
}

/* The sweeps that an import has met, each once. */
typedef struct {
    int64_t *ids;
    size_t count, capacity;
} Sweeps;

static void remember_sweep(Sweeps *sweeps, int64_t id)
{
    for (size_t i = 0; i < sweeps->count; i++) {
        if (sweeps->ids[i] == id) {
            return;
        }
    }
    sweeps->ids = wb_reserve(sweeps->ids, &sweeps->capacity, sweeps->count + 1, sizeof id);
    sweeps->ids[sweeps->count++] = id;
}

/* The source is opened first, so that a bad one does not cause a database to be made. */
static bool import_file(WbSession *session, const char *path, Sweeps *sweeps, WbError *error)
{
    if (access(path, R_OK) != 0) {
        return wb_fail(error, WB_FAULT_INPUT, "%s: cannot read: %s", path, strerror(errno));
    }
    WbStore *source = wb_store_open(path, WB_STORE_READ, error);
    WbStore *store = source ? wb_session_store(session, WB_STORE_WRITE, error) : NULL;
    WbTransfer transfer = {.project = session->options.project, .progress = session->progress};
    bool imported = store && wb_store_import(store, source, &transfer, error);
    if (imported) {
        report_transfer(session, path, &transfer, true);
    } else if (transfer.runs > 0 || transfer.points > 0) {
        records_warn(session, "%s may be imported in part; importing it again finishes it", path);
    }
    for (size_t i = 0; imported && i < transfer.sweep_count; i++) {
        remember_sweep(sweeps, transfer.sweeps[i].id);
    }
    wb_transfer_free(&transfer);
    wb_store_close(source);
    return imported;
}

typedef struct {
    WbText numbers;
    size_t count;
} Shards;

enum { MOST_SHARDS_NAMED = 100 };

static void note_shard(size_t shard, bool begun, void *context)
{
    Shards *shards = (Shards *)context + begun;
    if (++shards->count <= MOST_SHARDS_NAMED) {
        wb_text_printf(&shards->numbers, "%s%zu", shards->count > 1 ? ", " : "", shard);
    } else if (shards->count == MOST_SHARDS_NAMED + 1) {
        wb_text_add(&shards->numbers, " and more");
    }
}

static bool report_shards(WbSession *session, int64_t id, size_t total, WbError *error)
{
    static const char *const states[] = {"missing", "unfinished"};
    Shards shards[WB_COUNT(states)] = {0};
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    bool read = store && wb_store_list_unfinished_shards(store, id, note_shard, shards, error);
    for (size_t i = 0; i < WB_COUNT(states); i++) {
        if (shards[i].count > 0) {
            records_warn(session, "sweep %lld: shard%s %s of %zu %s %s", (long long)id,
                         shards[i].count == 1 ? "" : "s", wb_text_string(&shards[i].numbers), total,
                         shards[i].count == 1 ? "is" : "are", states[i]);
        }
        wb_text_free(&shards[i].numbers);
    }
    return read;
}

static bool finish_sweep(WbSession *session, int64_t id, WbError *error)
{
    WbArena arena = {0};
    WbSweepState state = {0};
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    bool done = store && wb_store_load_sweep(store, id, &arena, &state, error) &&
                (!state.summary_is_behind || wb_refresh_sweep(session, id, error));
    wb_arena_free(&arena);
    size_t points = state.definition.points;
    if (done && state.points_stored < points) {
        wb_session_say(session, "Sweep %lld has %zu of its %zu points.", (long long)id,
                       state.points_stored, points);
        return report_shards(session, id, state.shards, error);
    }
    if (done && state.shards > 0) {
        wb_session_say(session, "Sweep %lld is complete, with %zu points.", (long long)id, points);
    }
    return done;
}

static WbExit worse(WbExit a, WbExit b)
{
    return a > b ? a : b;
}

/* A file that cannot be imported does not stop the others. */
WbExit records_import(WbSession *session, const WbArguments *arguments)
{
    WbExit status = WB_EXIT_OK;
    WbError error = {0};
    Sweeps sweeps = {0};
    bool any = false;
    for (size_t i = 0; i < arguments->count && error.fault != WB_FAULT_CANCELLED; i++) {
        bool imported = import_file(session, arguments->words[i], &sweeps, &error);
        any = any || imported;
        status = worse(status, records_exit(session, imported, &error));
    }
    for (size_t i = 0; i < sweeps.count; i++) {
        bool finished = finish_sweep(session, sweeps.ids[i], &error);
        status = worse(status, records_exit(session, finished, &error));
    }
    if (any) {
        status =
            worse(status, records_exit(session, wb_join_job_shards(session, true, &error), &error));
    }
    free(sweeps.ids);
    wb_session_forget_library(session);
    return status;
}

static bool may_replace(const WbSession *session, const WbArguments *arguments)
{
    const char *path = arguments->words[0];
    bool allowed = wb_flag(arguments, "--force") != NULL;
    if (!allowed && session->confirm && access(path, F_OK) == 0) {
        WbText question = {0};
        wb_text_add(&question, "Replace ");
        wb_text_add_inert(&question, path);
        wb_text_add_char(&question, '?');
        allowed = session->confirm(wb_text_string(&question), session->confirm_context);
        wb_text_free(&question);
    }
    return allowed;
}

/* A copy of a database that is not there would pass for a good one. */
static WbStore *store_to_copy(WbSession *session, const WbArguments *arguments, WbError *error)
{
    if (arguments->count != 1 || arguments->words[0][0] == '\0') {
        wb_fail(error, WB_FAULT_INPUT, "usage: %s %s", arguments->name, arguments->command->usage);
        return NULL;
    }
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    if (store && access(session->store_path, F_OK) != 0) {
        wb_fail(error, WB_FAULT_INPUT, "%s: there is no database to copy", session->store_path);
        return NULL;
    }
    return store;
}

WbExit records_export(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbTransfer transfer = {.project = session->options.project, .progress = session->progress};
    WbStore *store = store_to_copy(session, arguments, &error);
    bool exported = store && wb_store_export(store, arguments->words[0],
                                             may_replace(session, arguments), &transfer, &error);
    if (exported) {
        report_transfer(session, arguments->words[0], &transfer, false);
    }
    wb_transfer_free(&transfer);
    return records_exit(session, exported, &error);
}

WbExit records_backup(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    WbStore *store = store_to_copy(session, arguments, &error);
    bool copied = store && wb_store_backup(store, arguments->words[0],
                                           may_replace(session, arguments), &error);
    if (copied) {
        wb_session_say(session, "Backed up %s to %s.", session->store_path, arguments->words[0]);
    }
    return records_exit(session, copied, &error);
}
