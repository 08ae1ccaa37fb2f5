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
    {.keys = {'u'}, .label = "undo", .help = "Undo the last edit", .run = undo, .minor = true},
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

static void switch_lines(TuiView *view)
{
    WbOptions *options = &view->app->session->options;
    if (tui_paint_has_unicode()) {
        options->unicode = !options->unicode;
    } else {
        tui_say(view->app, TUI_WARNING, "Fine lines need a UTF-8 locale, and no --ascii.");
    }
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
     .minor = true,
     .help = "Draw charts in fine Braille dots, or in ASCII",
     .run = switch_lines},
    {.keys = {0}},
};
