/* Sweeps in the history, and their points as runs. */
#include "command/core/table.h"
#include "command/run/stored_job.h"
#include "command/study/sweep.h"
#include "study/summary.h"
#include "weldbench/agreement.h"
#include "weldbench/json.h"

#include <jansson.h>
#include <math.h>
#include <string.h>

enum { POINTS_A_READ = 2048 };

static bool values_agree(json_t *a, json_t *b)
{
    if (json_is_number(a) && json_is_number(b)) {
        const double x = json_number_value(a);
        const double y = json_number_value(b);
        return fabs(x - y) <= WB_SOLVER_TOLERANCE * fmax(fabs(x), fabs(y)) + 1e-9;
    }
    bool agree = json_array_size(a) == json_array_size(b);
    for (size_t i = 0; i < json_array_size(a); i++) {
        agree = agree && values_agree(json_array_get(a, i), json_array_get(b, i));
    }
    for (void *at = json_object_iter(a); at != NULL; at = json_object_iter_next(a, at)) {
        agree = agree && values_agree(json_object_iter_value(at),
                                      json_object_get(b, json_object_iter_key(at)));
    }
    return json_is_array(a) || json_is_object(a) ? agree : a == b || json_equal(a, b);
}

bool wb_points_agree(const char *json, const char *other_json)
{
    static const char *const compared[] = {"status", "utilisation", "results", "loads", "members"};
    json_t *a = json_loads(json, JSON_DECODE_INT_AS_REAL, NULL);
    json_t *b = json_loads(other_json, JSON_DECODE_INT_AS_REAL, NULL);
    bool agree = a != NULL && b != NULL;
    for (size_t i = 0; i < WB_COUNT(compared); i++) {
        agree =
            agree && values_agree(json_object_get(a, compared[i]), json_object_get(b, compared[i]));
    }
    json_decref(a);
    json_decref(b);
    return agree;
}

static Sweep *load_sweep(WbSession *session, int64_t id, WbError *error)
{
    const WbLibrary *library = wb_session_library(session);
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    WbArena arena = {0};
    WbSweepState state;
    Sweep *sweep = store != NULL && wb_store_load_sweep(store, id, &arena, &state, error)
                       ? sweep_from_definition(&state.definition, library, error)
                       : NULL;
    wb_arena_free(&arena);
    return sweep;
}

/* Copies of stored points, so that no lock is held while they are used. */
typedef struct {
    WbSweepPoint points[POINTS_A_READ];
    size_t count;
    WbArena arena;
} Page;

static void copy_point(const WbSweepPoint *point, void *context)
{
    Page *page = context;
    page->points[page->count] = *point;
    page->points[page->count++].json = wb_arena_string(&page->arena, point->json);
}

static bool visit_points(WbStore *store, int64_t id, size_t first, size_t end,
                         WbPointVisitor *visit, void *context, WbError *error)
{
    Page *page = wb_alloc(1, sizeof *page);
    bool read = store != NULL;
    for (; read && first < end; first += POINTS_A_READ) {
        page->count = 0;
        read = wb_store_list_points(store, id, first,
                                    end - first < POINTS_A_READ ? end : first + POINTS_A_READ,
                                    copy_point, page, error);
        for (size_t i = 0; i < page->count; i++) {
            visit(&page->points[i], context);
        }
        wb_arena_free(&page->arena);
    }
    wb_release(page);
    return read;
}

static void summarise_point(const WbSweepPoint *point, void *summary)
{
    sweep_summary_take(summary, point);
}

WbResult *wb_summarise_stored(WbStore *store, int64_t id, const Sweep *sweep, WbError *error)
{
    WbArena arena = {0};
    WbSweepState state;
    bool read = wb_store_load_sweep(store, id, &arena, &state, error);
    wb_arena_free(&arena);
    if (!read) {
        return NULL;
    }
    SweepSummary summary = sweep_summary_begin(sweep, state.points_stored);
    read = visit_points(store, id, 0, sweep->definition.points, summarise_point, &summary, error);
    WbResult *result = sweep_summary_finish(&summary);
    if (!read) {
        wb_result_free(result);
    }
    return read ? result : NULL;
}

static void learn_if_unknown(const WbSweepPoint *point, void *context)
{
    Sweep *sweep = context;
    if (sweep->figure_count == 0) {
        sweep_learn_figures(sweep, point->json);
    }
}

/* Without any figures, a sweep has its verdicts alone. */
static void find_stored_figures(WbSession *session, int64_t id, Sweep *sweep)
{
    WbError ignored;
    sweep_find_figures(sweep, NULL, &ignored);
    if (sweep->figure_count == 0) {
        visit_points(wb_session_store(session, WB_STORE_READ, &ignored), id, 0,
                     sweep->definition.points, learn_if_unknown, sweep, &ignored);
    }
}

static WbResult *summarise_afresh(WbSession *session, int64_t id, WbError *error)
{
    Sweep *sweep = load_sweep(session, id, error);
    if (sweep == NULL) {
        return NULL;
    }
    find_stored_figures(session, id, sweep);
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    WbResult *summary = store == NULL ? NULL : wb_summarise_stored(store, id, sweep, error);
    sweep_free(sweep);
    return summary;
}

bool wb_refresh_sweep(WbSession *session, int64_t id, WbError *error)
{
    WbResult *summary = summarise_afresh(session, id, error);
    WbStore *store = summary == NULL ? NULL : wb_session_store(session, WB_STORE_WRITE, error);
    const bool done = store != NULL && wb_store_summarise_sweep(store, id, summary, error);
    wb_result_free(summary);
    return done;
}

bool wb_add_study_input(WbSession *session, int64_t id, WbText *text, WbError *error)
{
    Sweep *sweep = load_sweep(session, id, error);
    if (sweep == NULL) {
        return false;
    }
    wb_text_add(text, WB_STUDY_COMMENT);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        wb_text_printf(text, " %s=", sweep->axes[i].key);
        for (const char *at = sweep->axes[i].typed; *at != '\0'; at++) {
            wb_text_printf(text, "%s%c", strchr(" \"'\\", *at) == NULL ? "" : "\\", *at);
        }
    }
    wb_text_add_char(text, '\n');
    if (sweep->counts != NULL) {
        wb_case_write(sweep->base, text);
    } else {
        wb_text_add(text, sweep->definition.input);
    }
    sweep_free(sweep);
    return true;
}

typedef struct {
    const WbSession *session;
    const Sweep *sweep;
    int64_t id;
} Showing;

static void show_point(const WbSweepPoint *point, void *context)
{
    const Showing *showing = context;
    wb_print_sweep_point(showing->session, showing->sweep, point, showing->id);
}

WbExit wb_show_sweep(WbSession *session, const WbStoredRun *run)
{
    WbError error;
    Sweep *sweep = load_sweep(session, run->summary.id, &error);
    if (sweep == NULL) {
        return wb_session_report(session, &error);
    }
    if (session->options.output == WB_OUTPUT_CSV) {
        find_stored_figures(session, run->summary.id, sweep);
    }
    wb_print_sweep_header(session, sweep);
    Showing showing = {session, sweep, run->summary.id};
    const bool shown = visit_points(wb_session_store(session, WB_STORE_READ, &error), showing.id, 0,
                                    sweep->definition.points, show_point, &showing, &error);
    sweep_free(sweep);
    return shown ? WB_EXIT_OK : wb_session_report(session, &error);
}

WbExit wb_rerun_sweep(WbSession *session, const WbStoredRun *run)
{
    WbError error;
    Sweep *sweep = load_sweep(session, run->summary.id, &error);
    if (sweep == NULL) {
        return wb_session_report(session, &error);
    }
    const WbExit status = wb_run_sweep(session, sweep, (WbSweepOrder){.earlier = run->summary.id});
    sweep_free(sweep);
    return status;
}

static void keep_line(const WbSweepPoint *point, void *line)
{
    wb_text_add(line, point->json);
}

static void replace_result(WbStoredRun *run, WbResult *result)
{
    wb_result_free(run->result);
    run->result = result;
    run->summary.outcome = wb_outcome_of(result);
}

static bool line_agrees(const char *line, const WbResult *today)
{
    WbText json = {0};
    wb_json_result(&json, today, 0);
    const bool agrees = wb_points_agree(line, wb_text_string(&json));
    wb_text_free(&json);
    return agrees;
}

/* Only a point's numbers are stored, so its charts and steps are those of `today`, which this
 * takes, so long as the numbers agree. The JSON of format 1 is always given as it was. */
static WbResult *point_to_show(const WbSession *session, const Sweep *sweep, const char *line,
                               WbResult *today)
{
    const bool for_people = session->options.output == WB_OUTPUT_TEXT;
    const bool has_states = strstr(line, "\"limit_states\": {") != NULL;
    const bool agrees = today != NULL && line_agrees(line, today);
    const bool today_serves =
        today != NULL && (has_states || (agrees && session->options.output != WB_OUTPUT_JSON));
    WbResult *stored = today_serves ? NULL : sweep_result_of_line(sweep, line, today);
    if (stored == NULL) {
        if (today != NULL && !agrees) {
            wb_warn(today, "these are today's figures, which differ from those stored; `show ID "
                           "--json` has those");
        }
        return today;
    }
    if (for_people && today == NULL) {
        wb_warn(stored, "these are the stored figures, in N and mm; today's program refuses the "
                        "case, and `rerun` says why");
    } else if (for_people) {
        wb_warn(stored, "these are the stored figures; today's differ, and give %s",
                wb_format_outcome(wb_outcome_of(today)).text);
    }
    wb_result_free(today);
    return stored;
}

static bool turn_into_point(const WbSession *session, WbStoredRun *run, const Sweep *sweep,
                            size_t index, const char *line, WbError *error)
{
    WbText frozen = {0};
    WbResult *today = sweep_result_at(
        sweep, index, (WbRunOptions){.detail = WB_DETAIL_FULL, .frozen = &frozen}, error);
    WbCase *refused = today == NULL ? sweep_case_at(sweep, index, &(WbError){0}) : NULL;
    if (refused != NULL) {
        wb_case_write(refused, &frozen);
    }
    WbResult *result = point_to_show(session, sweep, line, today);
    if (result != NULL) {
        replace_result(run, result);
        run->input = wb_arena_string(&run->arena, wb_text_string(&frozen));
        run->summary.kind = WB_KIND_RUN;
    }
    wb_case_free(refused);
    wb_text_free(&frozen);
    return result != NULL;
}

static bool open_point(WbSession *session, WbStoredRun *run, const char *number, WbError *error)
{
    const long long id = run->summary.id;
    int64_t point = 0;
    if (run->summary.kind != WB_KIND_SWEEP) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "run %lld is not a sweep or a job, so it has no points or members", id);
    }
    Sweep *sweep = load_sweep(session, id, error);
    WbText line = {0};
    bool opened =
        sweep != NULL && (!wb_parse_run_id(number, &point, error) ||
                          visit_points(wb_session_store(session, WB_STORE_READ, error), id,
                                       (size_t)point - 1, (size_t)point, keep_line, &line, error));
    if (opened && line.length == 0) {
        opened = wb_fail(error, WB_FAULT_INPUT,
                         "sweep %lld holds no point %.20s; its points are 1 to %zu", id, number,
                         sweep->definition.points);
    }
    opened = opened &&
             turn_into_point(session, run, sweep, (size_t)point - 1, wb_text_string(&line), error);
    wb_text_free(&line);
    sweep_free(sweep);
    return opened;
}

/* A sweep that was killed, or is still running, has points that its stored summary lacks. */
static void catch_up(WbSession *session, WbStore *store, WbStoredRun *run)
{
    WbError ignored; /* the stored summary is still true of the points that it counts */
    WbSweepState state;
    WbResult *summary =
        wb_store_load_sweep(store, run->summary.id, &run->arena, &state, &ignored) &&
                state.summary_is_behind
            ? summarise_afresh(session, run->summary.id, &ignored)
            : NULL;
    if (summary != NULL) {
        replace_result(run, summary);
    }
}

WbStoredRun *wb_session_load_run(WbSession *session, const char *word, WbError *error)
{
    char number[40];
    const char *dot = strchr(word, '.');
    int64_t id = 0;
    snprintf(number, sizeof number, "%.*s", (int)strcspn(word, "."), word);
    WbStore *store = wb_parse_run_id(number, &id, error)
                         ? wb_session_store(session, WB_STORE_READ, error)
                         : NULL;
    WbStoredRun *run = store == NULL ? NULL : wb_store_load_run(store, id, error);
    if (run != NULL && dot != NULL && run->summary.kind == WB_KIND_JOB) {
        return wb_open_member(session, run, dot + 1, error);
    }
    if (run != NULL && dot != NULL && !open_point(session, run, dot + 1, error)) {
        wb_stored_run_free(run);
        return NULL;
    }
    if (run != NULL && run->summary.kind == WB_KIND_SWEEP) {
        catch_up(session, store, run);
    }
    return run;
}
