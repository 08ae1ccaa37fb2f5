/* Running a sweep for a user: storing, resuming, printing and showing progress. */
#include "command/core/output.h"
#include "command/core/terminal.h"
#include "command/study/sweep.h"
#include "study/summary.h"

#include <time.h>
#include <unistd.h>

typedef struct {
    WbSession *session;
    const Sweep *sweep;
    WbSweepOrder order;
    WbStore *store; /* NULL when nothing is read or stored */
    int64_t id;     /* 0 when the sweep is not stored */
    WbError store_error;
    SweepSummary summary;
    size_t resumed;
    size_t compared, differing, first_differing;
    time_t start;
    bool shows_progress, progress_is_up;
} Running;

/* Walks a batch alongside stored points, both being in order. */
typedef struct {
    Running *running;
    WbSweepPoint *to_fill;
    const WbSweepPoint *to_compare;
    size_t count, next;
} Matching;

static bool match(Matching *matching, const WbSweepPoint *stored)
{
    const WbSweepPoint *points = matching->to_compare;
    while (matching->next < matching->count && points[matching->next].index < stored->index) {
        matching->next++;
    }
    return matching->next < matching->count && points[matching->next].index == stored->index;
}

static void fill_point(const WbSweepPoint *stored, void *context)
{
    Matching *matching = context;
    if (match(matching, stored)) {
        matching->to_fill[matching->next] = *stored;
        matching->to_fill[matching->next].json = wb_copy_string(stored->json);
        matching->running->resumed++;
    }
}

static void compare_point(const WbSweepPoint *stored, void *context)
{
    Matching *matching = context;
    Running *running = matching->running;
    if (match(matching, stored)) {
        running->compared++;
        if (!wb_points_agree(stored->json, matching->to_compare[matching->next].json) &&
            running->differing++ == 0) {
            running->first_differing = stored->index;
        }
    }
}

static void visit_stored(Matching matching, int64_t id, WbPointVisitor *visit)
{
    WbError error;
    if (!wb_store_list_points(matching.running->store, id, matching.to_compare[0].index,
                              matching.to_compare[matching.count - 1].index + 1, visit, &matching,
                              &error)) {
        matching.running->store_error = error;
    }
}

static void recall(WbSweepPoint *points, size_t count, void *context)
{
    Running *running = context;
    if (running->id != 0) {
        visit_stored((Matching){running, points, points, count, 0}, running->id, fill_point);
    }
}

static void clear_progress(Running *running)
{
    if (running->progress_is_up) {
        fprintf(running->session->err, "\r%60s\r", "");
    }
    running->progress_is_up = false;
}

static void show_progress(Running *running)
{
    const size_t done = running->summary.taken;
    const size_t total = running->summary.expected;
    const double seconds = difftime(time(NULL), running->start);
    if (!running->shows_progress || seconds < 1 || done <= running->resumed) {
        return;
    }
    const long left =
        (long)(seconds * (double)(total - done) / (double)(done - running->resumed)) + 1;
    fflush(running->session->out);
    fprintf(running->session->err, "\r%zu of %zu points, %zu %%, %ld:%02ld left ", done, total,
            100 * done / total, left / 60, left % 60);
    running->progress_is_up = true;
}

static void deliver(const WbSweepPoint *points, size_t count, void *context)
{
    Running *running = context;
    WbSession *session = running->session;
    WbError error;
    if (running->order.earlier != 0 && running->store != NULL) {
        visit_stored((Matching){running, NULL, points, count, 0}, running->order.earlier,
                     compare_point);
    }
    if (running->id != 0 &&
        !wb_store_add_points(running->store, running->id, points, count, &error)) {
        running->store_error = error;
        running->id = 0;
    }
    clear_progress(running);
    for (size_t i = 0; i < count; i++) {
        sweep_summary_take(&running->summary, &points[i]);
        if (session->options.output != WB_OUTPUT_TEXT) {
            wb_print_sweep_point(session, running->sweep, &points[i], running->id);
        }
    }
    if (fflush(session->out) != 0) { /* the reader has gone */
        atomic_store(&session->progress->cancelled, true);
    }
    show_progress(running);
}

static void begin_storing(Running *running)
{
    WbSession *session = running->session;
    const bool saves = !session->options.no_save;
    WbError error;
    if (!saves && running->order.earlier == 0) {
        return;
    }
    SweepSummary empty = sweep_summary_begin(running->sweep, 0);
    WbResult *summary = sweep_summary_finish(&empty);
    running->store = wb_session_store(session, saves ? WB_STORE_WRITE : WB_STORE_READ, &error);
    if (running->store == NULL ||
        (saves && !wb_store_begin_sweep(running->store, session->options.project,
                                        &running->sweep->definition, running->order.shard,
                                        running->order.shards, summary, &running->id, &error))) {
        running->store_error = error;
        running->id = 0;
    }
    wb_result_free(summary);
}

/* Other shards, or an earlier run that got further, may have left points that this one lacks. */
static void store_summary(Running *running, const WbResult *own)
{
    WbError error;
    const bool whole = running->summary.taken == running->sweep->definition.points;
    WbResult *all =
        whole ? NULL : wb_summarise_stored(running->store, running->id, running->sweep, &error);
    if ((whole || all != NULL) &&
        wb_store_summarise_sweep(running->store, running->id, whole ? own : all, &error)) {
        running->session->last_run = running->id;
    } else {
        running->store_error = error;
    }
    wb_result_free(all);
}

static void report_history(const Running *running)
{
    const WbSession *session = running->session;
    const long long earlier = running->order.earlier;
    if (running->resumed > 0) {
        wb_session_say(session, "Resumed: %zu of the points were stored already.",
                       running->resumed);
    }
    if (running->differing > 0) {
        wb_session_say(session,
                       "Today's program differs from run %lld at %zu of %zu points, the first "
                       "being point %zu.",
                       earlier, running->differing, running->compared,
                       running->first_differing + 1);
    } else if (earlier != 0) {
        wb_session_say(session, "Today's program agrees with run %lld at all %zu of its points.",
                       earlier, running->compared);
    }
    if (running->id != 0 && session->options.output == WB_OUTPUT_TEXT) {
        wb_session_say(session, "Stored as run %lld; `show %lld.N` opens point N.",
                       (long long)running->id, (long long)running->id);
    }
}

static WbExit exit_status(const Running *running, WbOutcome outcome, bool finished)
{
    const SweepSummary *summary = &running->summary;
    WbError error;
    if (running->store_error.fault != WB_FAULT_NONE) {
        return wb_report_not_stored(running->session, &running->store_error);
    }
    if (!finished) {
        wb_fail(&error, WB_FAULT_CANCELLED, "stopped after %zu of %zu points%s", summary->taken,
                summary->expected,
                running->id == 0 ? "" : ", which are kept; the same command resumes");
        return wb_session_report(running->session, &error);
    }
    if (summary->refused == running->sweep->definition.points) {
        return wb_session_refuse(running->session, "every point was refused");
    }
    return summary->refused > 0 ? WB_EXIT_CHECK_FAILS
                                : wb_session_exit_for(running->session, outcome);
}

/* Which charts have something to show is known only at the end, but a wrong name is known now. */
static bool may_have_plot(const WbSession *session, const Sweep *sweep, WbError *error)
{
    WbResult *names = wb_result_new("", "");
    wb_put_plot(names, "utilisation", "", (WbAxis){0}, (WbAxis){0});
    if (sweep->axis_count == 2) {
        wb_put_plot(names, "map", "", (WbAxis){0}, (WbAxis){0});
    }
    for (size_t i = 0; i < sweep->figure_count; i++) {
        if (sweep->figures[i].numeric) {
            wb_put_plot(names, sweep->figures[i].heading, "", (WbAxis){0}, (WbAxis){0});
        }
    }
    const bool may = wb_session_has_plot(session, names, error);
    wb_result_free(names);
    return may;
}

WbExit wb_run_sweep(WbSession *session, Sweep *sweep, WbSweepOrder order)
{
    WbError error;
    if (!sweep_find_figures(sweep, session->progress, &error) ||
        !may_have_plot(session, sweep, &error)) {
        return wb_session_report(session, &error);
    }
    const bool lines_are_kept = !session->options.no_save || order.earlier != 0 ||
                                session->options.output == WB_OUTPUT_JSON;
    sweep->detail = lines_are_kept ? WB_DETAIL_NUMBERS : WB_DETAIL_FIGURES;
    Running running = {.session = session,
                       .sweep = sweep,
                       .order = order,
                       .start = time(NULL),
                       .shows_progress = isatty(fileno(session->err))};
    const SweepRun run = {order.shards == 0 ? 1 : order.shard,
                          order.shards == 0 ? 1 : order.shards,
                          session->progress,
                          recall,
                          deliver,
                          &running};
    const WbInterrupts interrupts = wb_catch_interrupts(session);
    begin_storing(&running);
    running.summary = sweep_summary_begin(sweep, sweep_share(sweep, run.shard, run.shards));
    wb_print_sweep_header(session, sweep);
    const bool finished = sweep_execute(sweep, &run);
    clear_progress(&running);
    WbResult *summary = sweep_summary_finish(&running.summary);
    if (running.id != 0) {
        store_summary(&running, summary);
    }
    wb_release_interrupts(&interrupts);
    if (session->options.output == WB_OUTPUT_TEXT && finished) {
        wb_print_sweep_summary(session, summary);
    }
    if (!wb_session_has_plot(session, summary, &error)) {
        wb_session_report(session, &error);
    }
    const WbOutcome outcome = wb_outcome_of(summary);
    wb_result_free(summary);
    report_history(&running);
    return exit_status(&running, outcome, finished);
}
