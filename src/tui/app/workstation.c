#include "tui/app/home.h"
#include "tui/app/places.h"
#include "tui/console/console.h"
#include "tui/form/form.h"
#include "tui/form/job.h"
#include "tui/state/edits.h"
#include "tui/terminal/terminal.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/work.h"
#include "weldbench/tui.h"

#include <stdlib.h>

static void run(TuiApp *app)
{
    WbSession *session = app->session;
    if (session->open_case != NULL) {
        tui_case_open(app, wb_case_copy(session->open_case));
    }
    TuiResultView job = {0};
    unsigned long openings = 0;
    while (!app->quitting && !tui_terminal_ended()) {
        app->moving = false;
        if (app->open.openings != openings) { /* another case's filter and cursor would mislead */
            openings = app->open.openings;
            tui_pane_free(&job.pane);
            job = (TuiResultView){0};
        }
        if (app->place == TUI_AT_FORM && tui_is_job(&app->open) && !app->open.as_form) {
            tui_job(app, &job, tui_place_actions);
        } else if (app->place == TUI_AT_FORM) {
            tui_form(app, tui_place_actions);
        } else {
            tui_home(app);
        }
    }
    tui_pane_free(&job.pane);
    tui_case_secure(app);
}

WbExit wb_workstation(WbSession *session)
{
    WbError error;
    if ((session->open_case != NULL && wb_check_of(session->open_case, &error) == NULL) ||
        !tui_terminal_open(&error)) {
        return wb_session_report(session, &error);
    }
    const char *const project = session->options.project;
    TuiApp app = {.session = session, .thread = pthread_self()};
    session->waiter = (WbStoreWaiter){.go_on = tui_wait_for_store, .context = &app};
    session->console = true;
    tui_paint_begin(session->options.ascii_only);
    tui_recall_chart_style(&app);
    run(&app);

    const bool drafted =
        app.open.unsaved && app.open.draft.id != 0 && app.open.draft.error.fault == WB_FAULT_NONE;
    tui_case_close(&app.open);
    tui_answer_free(&app.open.answer);
    tui_console_free(app.console);
    tui_terminal_close();
    if (drafted) {
        fputs("Your unfinished case is kept, and will be offered at the next start.\n",
              session->err);
    }
    session->options.project = project;
    session->waiter = (WbStoreWaiter){0};
    free(app.project);
    tui_keys_free(&app.keys);
    wb_text_free(&app.message);
    return app.quitting ? WB_EXIT_OK : WB_EXIT_TROUBLE;
}
