#include "tui/widgets/loop.h"
#include "tui/state/edits.h"
#include "tui/terminal/terminal.h"
#include "tui/widgets/frame.h"
#include <stdlib.h>

static void dispatch(TuiView *view, const TuiEvent *event)
{
    TuiApp *app = view->app;
    if (tui_screen_too_small()) {
        app->quitting = event->key == 'q' || event->key == TUI_CANCEL;
        return;
    }
    wb_text_clear(&app->message);
    app->gave_up = false;
    if (event->key == TUI_CONTROL('L')) {
        tui_repaint();
    } else if (view->ops->take == NULL || !view->ops->take(view, event)) {
        const TuiAction *action = tui_action_for(view, event->key);
        if (action != NULL) {
            action->run(view);
        } else if (event->key == TUI_PASTE) {
            tui_say(app, TUI_WARNING,
                    "Nothing was pasted. Cells go on a table of the form, or in its grid.");
        }
    }
}

/* A quick result is waited for, so that an edit is one frame rather than two. */
static void rest(TuiApp *app)
{
    const int grace = tui_answer_grace_ms(&app->open.answer);
    if (grace > 0) {
        tui_terminal_wait(grace);
        return;
    }
    tui_draw(app);
    tui_terminal_wait(app->open.answer.state == TUI_COMPUTING ? TUI_PROGRESS_MS : TUI_FOREVER);
}

static TuiExpect expectation(const TuiView *view)
{
    if (view->expects_table) {
        return TUI_EXPECT_TABLE;
    }
    return view->ops->overlay || view->ops->takes_text ? TUI_EXPECT_TEXT : TUI_EXPECT_COMMANDS;
}

void tui_show(TuiView *view)
{
    TuiApp *app = view->app;
    view->parent = app->top;
    view->closed = false;
    app->top = view;
    if (view->ops->begin != NULL) {
        view->ops->begin(view);
    }
    while (!view->closed && !tui_leaving(app)) {
        tui_case_attend(app);
        if (view->ops->prepare != NULL) {
            view->ops->prepare(view);
        }
        TuiEvent event;
        if (tui_keys_next(&app->keys, expectation(view), &event)) {
            dispatch(view, &event);
            free(event.paste);
        } else {
            rest(app);
        }
    }
    app->top = view->parent;
}
