#include "tui/records/runs.h"
#include "tui/state/edits.h"
#include "tui/state/starting.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/work.h"
#include "weldbench/agreement.h"

#include <string.h>

WbShort tui_run_number(int64_t id)
{
    WbShort number;
    snprintf(number.text, sizeof number.text, "%lld", (long long)id);
    return number;
}

const char *tui_run_title(const WbRunSummary *run)
{
    return run->title != NULL && *run->title != '\0' ? run->title : "untitled";
}

WbRunSummary tui_copy_summary(const WbRunSummary *run, WbArena *arena)
{
    WbRunSummary copy = *run;
    const char **strings[] = {&copy.project,  &copy.check, &copy.title,
                              &copy.revision, &copy.user,  &copy.version};
    for (size_t i = 0; i < WB_COUNT(strings); i++) {
        *strings[i] = wb_arena_string(arena, *strings[i] != NULL ? *strings[i] : "");
    }
    return copy;
}

typedef struct {
    WbSession *session;
    const char *name;
    WbStoredRun *run;
    WbError error;
} Loading;

static void load(void *context)
{
    Loading *loading = context;
    loading->run = wb_session_load_run(loading->session, loading->name, &loading->error);
}

WbStoredRun *tui_run_load(TuiApp *app, const char *name)
{
    Loading loading = {.session = app->session, .name = name};
    tui_work(app, "Opening", load, &loading);
    if (loading.run == NULL) {
        tui_say_error(app, "Not opened", &loading.error);
    }
    return loading.run;
}

void tui_run_edit_copy(TuiApp *app, const char *name)
{
    WbStoredRun *run = tui_run_load(app, name);
    if (run == NULL) {
        return;
    }
    if (tui_open_text(app, run->input, NULL)) {
        tui_set_project(app, run->summary.project);
        tui_say(app, TUI_PLAIN,
                "A copy of run %s, in the project %s. Storing it makes a new run; the old one "
                "never changes.",
                name, tui_project(app));
    }
    wb_stored_run_free(run);
}

typedef struct {
    WbSession *session;
    const WbStoredRun *run;
    WbResult *today;
    WbError error;
} Rerun;

static void compute_again(void *context)
{
    Rerun *rerun = context;
    WbCase *document =
        wb_case_read(rerun->run->input, strlen(rerun->run->input), NULL, &rerun->error);
    if (document != NULL) {
        const WbRunOptions options = {.detail = WB_DETAIL_NUMBERS,
                                      .progress = rerun->session->progress};
        rerun->today =
            wb_run_case(document, wb_session_library(rerun->session), options, &rerun->error);
        wb_case_free(document);
    }
}

static void tell_agreement(TuiApp *app, const char *name, const Rerun *rerun)
{
    const WbResult *stored = rerun->run->result;
    WbAgreement agreement = wb_agreement_of(stored, rerun->today, tui_look(app, stored).units);
    WbText text = {0};
    wb_agreement_describe(&text, &agreement, name, rerun->run->summary.version);
    if (agreement.differing == 0) {
        tui_say(app, TUI_PASS, "%s", wb_text_string(&text));
    } else {
        tui_read(app, (TuiText){.heading = "today's result differs",
                                .write = tui_write_as_it_is,
                                .context = wb_text_string(&text)});
    }
    wb_text_free(&text);
    wb_agreement_free(&agreement);
}

void tui_run_again(TuiApp *app, const char *name)
{
    WbStoredRun *run = tui_run_load(app, name);
    if (run == NULL) {
        return;
    }
    Rerun rerun = {.session = app->session, .run = run};
    if (run->summary.kind == WB_KIND_SWEEP && strchr(name, '.') == NULL) {
        wb_fail(&rerun.error, WB_FAULT_INPUT,
                "this is a sweep; open it, and rerun one of its points");
    } else {
        tui_work(app, "Running it again", compute_again, &rerun);
    }
    if (rerun.today != NULL) {
        tell_agreement(app, name, &rerun);
    } else {
        tui_say_error(app, "Not run again", &rerun.error);
    }
    wb_result_free(rerun.today);
    wb_stored_run_free(run);
}

void tui_run_add_note(TuiApp *app, int64_t id)
{
    static const char failure[] = "The note was not added";
    WbText note = {0};
    WbText hint = {0};
    wb_text_printf(&hint, "A note on run %lld, for whoever opens it or reads its sheet.",
                   (long long)id);
    if (tui_ask(app, "Note", wb_text_string(&hint), &note) && note.length > 0) {
        WbError error;
        WbStore *store = tui_store(app, WB_STORE_WRITE, failure);
        if (store != NULL && wb_store_add_note(store, id, wb_text_string(&note), &error)) {
            tui_say(app, TUI_PLAIN, "Noted on run %lld.", (long long)id);
        } else if (store != NULL) {
            tui_say_error(app, failure, &error);
        }
    }
    wb_text_free(&note);
    wb_text_free(&hint);
}

bool tui_run_set_deleted(TuiApp *app, int64_t id, bool deleted)
{
    const char *failure = deleted ? "Not deleted" : "Not brought back";
    WbError error;
    WbStore *store = tui_store(app, WB_STORE_WRITE, failure);
    if (store == NULL) {
        return false;
    }
    if (!wb_store_set_deleted(store, id, deleted, &error)) {
        tui_say_error(app, failure, &error);
        return false;
    }
    if (app->open.stored_run == id) {
        app->open.stored_run = 0;
    }
    tui_say(app, TUI_PLAIN, deleted ? "Deleted run %lld. u brings it back." : "Run %lld is back.",
            (long long)id);
    return true;
}

typedef struct {
    TuiApp *app;
    int64_t id;
    WbError error;
} Storing;

static void store_answer(void *context)
{
    Storing *storing = context;
    WbSession *session = storing->app->session;
    const TuiAnswer *answer = &storing->app->open.answer;
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, &storing->error);
    if (store != NULL) {
        wb_store_add_run(store, session->options.project, wb_text_string(&answer->frozen),
                         answer->result, &storing->id, &storing->error);
    }
}

static bool reads_files(const TuiCase *open)
{
    for (size_t i = 0; i < wb_table_spec_count(open->check); i++) {
        if (wb_case_get(open->document, wb_table_spec_at(open->check, i)->key) != NULL) {
            return true;
        }
    }
    return false;
}

int64_t tui_store_open_case(TuiApp *app)
{
    TuiCase *open = &app->open;
    if (reads_files(open) && open->answer.state != TUI_COMPUTING) {
        tui_case_compute(app); /* they may have changed on disk */
    }
    if (open->stored_run != 0) {
        tui_say(app, TUI_PLAIN, "This input is already stored, as run %lld.",
                (long long)open->stored_run);
        return open->stored_run;
    }
    if (tui_await_result(app) == NULL) {
        return 0;
    }
    Storing storing = {.app = app};
    tui_work(app, "Storing", store_answer, &storing);
    if (storing.id == 0) {
        tui_say_error(app, "Not stored", &storing.error);
        return 0;
    }
    open->stored_run = app->session->last_run = storing.id;
    app->changes++;
    tui_case_settle(app);
    WbText left = {0};
    tui_add_starting(&left, open);
    tui_say(app, left.length > 0 ? TUI_WARNING : TUI_PASS,
            "Stored as run %lld in the project %s. h finds it; w writes its sheet.%s",
            (long long)storing.id, tui_project(app), wb_text_string(&left));
    wb_text_free(&left);
    return storing.id;
}
