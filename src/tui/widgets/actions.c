#include "tui/widgets/actions.h"
#include "tui/state/edits.h"
#include <limits.h>

static void up(TuiView *view)
{
    tui_list_move(view->list, -1);
}

static void down(TuiView *view)
{
    tui_list_move(view->list, 1);
}

static void page_up(TuiView *view)
{
    tui_list_move(view->list, -tui_max(view->list->height - 1, 1));
}

static void page_down(TuiView *view)
{
    tui_list_move(view->list, tui_max(view->list->height - 1, 1));
}

static void first(TuiView *view)
{
    tui_list_move(view->list, -INT_MAX);
}

static void last(TuiView *view)
{
    tui_list_move(view->list, INT_MAX);
}

const TuiAction tui_move_actions[] = {
    {.keys = {TUI_UP, 'k', TUI_CONTROL('P')}, .help = "Up a line", .run = up},
    {.keys = {TUI_DOWN, 'j', TUI_CONTROL('N')}, .help = "Down a line", .run = down},
    {.keys = {TUI_PAGE_UP, TUI_CONTROL('B')}, .help = "Up a page", .run = page_up},
    {.keys = {TUI_PAGE_DOWN, TUI_CONTROL('F'), ' '}, .help = "Down a page", .run = page_down},
    {.keys = {TUI_HOME, 'g'}, .help = "To the top", .run = first},
    {.keys = {TUI_END, 'G'}, .help = "To the bottom", .run = last},
    {.keys = {0}},
};

static void undo(TuiView *view)
{
    tui_case_undo(view->app);
}

static void redo(TuiView *view)
{
    tui_case_redo(view->app);
}

/* An Esc that comes straight after an edit is meant to go back. */
static bool is_seen_computing(const TuiView *view)
{
    const TuiAnswer *answer = &view->app->open.answer;
    return answer->state == TUI_COMPUTING && tui_answer_grace_ms(answer) == 0;
}

static void cancel(TuiView *view)
{
    tui_answer_cancel(&view->app->open.answer);
}

const TuiAction tui_edit_actions[] = {
    {.keys = {'u', TUI_CONTROL('U')},
     .label = "undo",
     .help = "Undo the last edit",
     .run = undo,
     .minor = true},
    {.keys = {TUI_CONTROL('R')}, .help = "Do it again", .run = redo},
    {.keys = {TUI_ESCAPE, TUI_CANCEL},
     .label = "stop",
     .help = "Stop the calculation",
     .run = cancel,
     .offered = is_seen_computing},
    {.keys = {0}},
};

static void switch_units(TuiView *view)
{
    WbOptions *options = &view->app->session->options;
    const bool to_us = tui_look(view->app, view->result).units == WB_UNITS_SI;
    options->units = to_us ? WB_UNITS_US : WB_UNITS_SI;
    options->units_given = true;
    if (view->ops->shows_case) {
        tui_say(view->app, TUI_PLAIN, "Results are shown in %s units. No input has changed.",
                to_us ? "US" : "SI");
    }
}

static const char chart_setting[] = "charts";

void tui_recall_chart_style(TuiApp *app)
{
    WbError error;
    WbSettings settings = {0};
    WbStore *store = wb_session_store(app->session, WB_STORE_READ, &error);
    if (store != NULL && wb_store_load_user_settings(store, &settings, &error)) {
        const char *style = wb_setting(&settings, chart_setting);
        app->session->options.unicode |=
            style != NULL && wb_same_word(style, "fine") && tui_paint_has_unicode();
    }
    wb_settings_free(&settings);
}

static void switch_lines(TuiView *view)
{
    WbSession *session = view->app->session;
    if (!tui_paint_has_unicode()) {
        tui_say(view->app, TUI_WARNING, "Fine lines need a UTF-8 locale, and no --ascii.");
        return;
    }
    const bool fine = !session->options.unicode;
    session->options.unicode = fine;
    WbError error;
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, &error);
    const WbSetting choice = {.key = chart_setting, .value = fine ? "fine" : "ascii"};
    const bool kept = store != NULL && wb_store_put_user_setting(store, choice, &error);
    tui_say(view->app, TUI_PLAIN, "Charts are drawn in %s, %s.%s", fine ? "fine dots" : "ASCII",
            kept ? "also at the next start" : "until you quit",
            fine ? " If they show as boxes, b goes back." : "");
}

static bool can_be_finer(const TuiView *view)
{
    return tui_paint_has_unicode() && !view->app->session->options.unicode;
}

const TuiAction tui_units_actions[] = {
    {.keys = {'i'},
     .label = "SI/US",
     .help = "Show results in SI or US units; the input keeps its own",
     .run = switch_units,
     .minor = true},
    {.keys = {0}},
};

const TuiAction tui_line_actions[] = {
    {.keys = {'b'},
     .label = "fine lines",
     .help = "Draw charts in fine Braille dots",
     .run = switch_lines,
     .offered = can_be_finer,
     .minor = true},
    {.keys = {'b'}, .help = "Draw charts in ASCII, or in fine Braille dots", .run = switch_lines},
    {.keys = {0}},
};
