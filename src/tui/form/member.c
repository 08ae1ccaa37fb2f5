#include "tui/form/member.h"
#include "tui/state/edits.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/work.h"
#include "weldbench/job.h"

#include <stdlib.h>

typedef struct {
    TuiApp *app;
    size_t index;
    WbCase *member;
    WbError error;
} Gathering;

static void gather(void *context)
{
    Gathering *gathering = context;
    WbSession *session = gathering->app->session;
    gathering->member =
        wb_job_member_case(gathering->app->open.document, wb_session_library(session),
                           gathering->index, session->progress, &gathering->error);
}

static const char *title_of(const WbCase *member)
{
    const char *title = wb_case_get(member, "title");
    return title != NULL ? title : "untitled";
}

void tui_open_member(TuiApp *app, size_t index, const char *name)
{
    char *kept =
        name != NULL ? wb_copy_string(name) : NULL; /* the result that holds it may go meanwhile */
    Gathering gathering = {.app = app, .index = index};
    tui_work(app, "Opening", gather, &gathering);
    if (gathering.member == NULL) {
        tui_say_error(app, "Not opened", &gathering.error);
    } else if (tui_case_enter_member(app, gathering.member, index,
                                     kept != NULL ? kept : title_of(gathering.member))) {
        tui_go(app, TUI_AT_FORM);
    }
    free(kept);
}

void tui_go_to_members(TuiApp *app)
{
    if (tui_is_member(&app->open)) {
        tui_case_leave_member(app);
    }
    app->open.as_form = false;
    tui_go(app, TUI_AT_FORM);
}

void tui_open_end_weld_of(TuiApp *app, size_t tube, const char *name)
{
    WbError error;
    WbText weld_name = {0};
    wb_text_printf(&weld_name, "on %s", name);
    WbCase *edited = wb_case_copy(app->open.document);
    size_t weld = 0;
    if (wb_job_end_weld(edited, wb_session_library(app->session), tube, &weld, &error)) {
        const unsigned long revision = app->open.revision;
        tui_case_edit(app, edited);
        if (app->open.revision != revision) {
            tui_say(app, TUI_WARNING,
                    "That tube had no end weld, so the job has gained this one. In the job, u "
                    "undoes that.");
        }
        tui_open_member(app, weld, wb_text_string(&weld_name));
    } else {
        tui_say_error(app, "No end weld", &error);
        wb_case_free(edited);
    }
    wb_text_free(&weld_name);
}

void tui_open_end_weld(TuiApp *app)
{
    if (tui_is_member(&app->open)) {
        const size_t tube = app->open.within.index;
        char *name = wb_copy_string(app->open.within.name);
        tui_case_leave_member(app);
        tui_open_end_weld_of(app, tube, name);
        tui_go(app, TUI_AT_FORM);
        free(name);
        return;
    }
    WbError error;
    WbCase *weld = wb_end_weld_of(app->open.document, wb_session_library(app->session), &error);
    const bool drafted = app->open.unsaved;
    if (weld == NULL) {
        tui_say_error(app, "No end weld", &error);
    } else if (tui_case_open(app, weld)) {
        tui_say(app, TUI_PLAIN,
                "The weld round that tube's end, with its loads on the weld's axes.%s",
                drafted ? " The tube is a draft, at home." : "");
    }
}
