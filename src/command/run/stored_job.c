#include "command/run/stored_job.h"

#include "command/core/output.h"
#include "command/core/table.h"
#include "weldbench/job.h"
#include "weldbench/store_job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SHARDS_NAMED = 100 };

/* Those that the store has not kept whole are run again. */
static bool complete_members(WbSession *session, const WbStoredRun *job, size_t first_row,
                             size_t count, WbMemberRun *runs, WbError *error)
{
    size_t *indices = wb_alloc(count, sizeof *indices);
    bool lacking = false;
    for (size_t i = 0; i < count; i++) {
        const WbJobMember member = wb_job_member(job->result, first_row + i);
        indices[i] = member.index;
        lacking = lacking || (runs[i].input == NULL && !member.unsolved);
    }
    WbCase *document = lacking ? wb_case_read(job->input, strlen(job->input), NULL, error) : NULL;
    for (size_t i = 0; document != NULL && i < count; i++) {
        free(runs[i].input);
        free(runs[i].packed);
    }
    const bool done =
        !lacking ||
        (document != NULL && wb_job_run_members(document, wb_session_library(session), indices,
                                                count, runs, session->progress, error));
    wb_case_free(document);
    free(indices);
    return done;
}

static bool agrees(WbOutcome stored, WbOutcome today)
{
    const double x = fmax(stored.utilisation, 0), y = fmax(today.utilisation, 0);
    return stored.verdict == today.verdict && stored.unchecked == today.unchecked &&
           (x == y || fabs(x - y) <= 1e-6 * fmin(x, y));
}

static WbStoredRun *run_of(const WbStoredRun *job, size_t row, const WbMemberRun *texts,
                           WbError *error)
{
    WbResult *result = wb_result_unpack(texts->packed, strlen(texts->packed), error);
    if (result == NULL) {
        return NULL;
    }
    const WbOutcome stored = wb_job_member(job->result, row).outcome;
    if (!agrees(stored, wb_outcome_of(result))) {
        wb_warn(result, "these are today's figures; in run %lld this member was %s",
                (long long)job->summary.id, wb_format_outcome(stored).text);
    }
    WbStoredRun *run = wb_alloc(1, sizeof *run);
    WbRunSummary *summary = &run->summary;
    *summary = job->summary;
    summary->kind = WB_KIND_RUN;
    summary->check = result->check;
    summary->title = result->title;
    summary->outcome = wb_outcome_of(result);
    summary->note_count = 0;
    const char **const strings[] = {&summary->project, &summary->revision, &summary->user,
                                    &summary->version};
    for (size_t i = 0; i < WB_COUNT(strings); i++) {
        *strings[i] = wb_arena_string(&run->arena, *strings[i]);
    }
    run->input = wb_arena_string(&run->arena, texts->input);
    run->result = result;
    return run;
}

static bool load_rows(WbSession *session, const WbStoredRun *job, size_t first_row, size_t count,
                      WbStoredRun **members, WbError *error)
{
    WbMemberRun *runs = wb_alloc(count, sizeof *runs);
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    bool done = store != NULL;
    for (size_t i = 0; done && i < count; i++) {
        done =
            wb_store_load_member(store, job->summary.id,
                                 wb_job_member(job->result, first_row + i).index, &runs[i], error);
    }
    done = done && complete_members(session, job, first_row, count, runs, error);
    for (size_t i = 0; i < count; i++) {
        if (done && runs[i].input != NULL) {
            members[i] = run_of(job, first_row + i, &runs[i], error);
            done = members[i] != NULL;
        }
        free(runs[i].input);
        free(runs[i].packed);
    }
    free(runs);
    return done;
}

WbStoredRun **wb_session_load_members(WbSession *session, const WbStoredRun *job, WbError *error)
{
    const size_t count = wb_job_member_count(job->result);
    WbStoredRun **members = (WbStoredRun **)wb_alloc(count, sizeof(WbStoredRun *));
    if (load_rows(session, job, 0, count, members, error)) {
        return members;
    }
    for (size_t i = 0; i < count; i++) {
        wb_stored_run_free(members[i]);
    }
    free((void *)members);
    return NULL;
}

WbStoredRun *wb_open_member(WbSession *session, WbStoredRun *job, const char *number,
                            WbError *error)
{
    const long long id = job->summary.id;
    const size_t count = wb_job_member_count(job->result);
    WbStoredRun *member = NULL;
    int64_t wanted = 0;
    size_t row = 0;
    const bool numbered = wb_parse_run_id(number, &wanted, error);
    while (row < count &&
           !(numbered ? wb_job_member(job->result, row).index + 1 == (size_t)wanted
                      : wb_same_name(wb_job_member(job->result, row).name, number))) {
        row++;
    }
    if (row == count && job->summary.shards > 0) {
        wb_fail(error, WB_FAULT_INPUT, "run %lld is a shard, and member %.40s is not in it", id,
                number);
    } else if (row == count) {
        wb_fail(error, WB_FAULT_INPUT, "job %lld has no member %.40s; its members are 1 to %zu", id,
                number, count);
    } else if (load_rows(session, job, row, 1, &member, error) && member == NULL) {
        wb_fail(error, WB_FAULT_SOLVER, "member %.80s was not solved; `show %lld` says why",
                wb_job_member(job->result, row).name, id);
    }
    wb_stored_run_free(job);
    return member;
}

/* The latest run of a shard, or 0. */
static int64_t run_of_shard(const WbShardSet *set, size_t shard)
{
    int64_t id = 0;
    for (size_t i = 0; i < set->count; i++) {
        id = set->numbers[i] == shard ? set->ids[i] : id;
    }
    return id;
}

static bool join(WbSession *session, WbStore *store, const WbShardSet *set, WbError *error)
{
    WbStoredRun *first = wb_store_load_run(store, run_of_shard(set, 1), error);
    WbResult **results = (WbResult **)wb_alloc(set->shards, sizeof(WbResult *));
    bool done = first != NULL;
    for (size_t i = 0; done && i < set->shards; i++) {
        WbStoredRun *shard = wb_store_load_run(store, run_of_shard(set, i + 1), error);
        done = shard != NULL;
        if (done) {
            results[i] = shard->result;
            shard->result = NULL;
        }
        wb_stored_run_free(shard);
    }
    WbResult *whole = done ? wb_job_join((const WbResult *const *)results, set->shards) : NULL;
    int64_t id = 0;
    done = done && wb_store_join_shards(store, set, first, whole, &id, error);
    if (done && id != 0) {
        session->last_run = id;
        wb_session_say(session, "The %zu shards make a whole job, which is run %lld: %s.",
                       set->shards, (long long)id, wb_format_outcome(wb_outcome_of(whole)).text);
    }
    for (size_t i = 0; i < set->shards; i++) {
        wb_result_free(results[i]);
    }
    free((void *)results);
    wb_result_free(whole);
    wb_stored_run_free(first);
    return done;
}

static size_t list_missing(const WbShardSet *set, WbText *numbers)
{
    size_t count = 0;
    for (size_t shard = 1; shard <= set->shards && count <= MOST_SHARDS_NAMED; shard++) {
        if (run_of_shard(set, shard) == 0 && ++count <= MOST_SHARDS_NAMED) {
            wb_text_printf(numbers, "%s%zu", count > 1 ? ", " : "", shard);
        }
    }
    wb_text_add(numbers, count > MOST_SHARDS_NAMED ? " and more" : "");
    return count;
}

bool wb_join_job_shards(WbSession *session, bool name_missing, WbError *error)
{
    WbShardSets sets = {0};
    WbText numbers = {0};
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, error);
    bool done = store != NULL && wb_store_find_shards(store, &sets, error);
    for (size_t i = 0; done && i < sets.count; i++) {
        const WbShardSet *set = &sets.items[i];
        wb_text_clear(&numbers);
        const size_t missing = list_missing(set, &numbers);
        if (missing == 0) {
            done = join(session, store, set, error);
        } else if (name_missing) {
            fflush(session->out);
            fprintf(session->err, "warning: the job of run %lld: shard%s %s of %zu %s missing\n",
                    (long long)set->ids[0], missing == 1 ? "" : "s", numbers.bytes, set->shards,
                    missing == 1 ? "is" : "are");
        }
    }
    wb_text_free(&numbers);
    wb_arena_free(&sets.arena);
    return done;
}
