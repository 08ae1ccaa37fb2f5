#include "tui/form/form_result.h"
#include "tui/form/find.h"
#include "tui/form/member.h"
#include "tui/results/details.h"
#include "tui/results/live_pane.h"
#include "tui/widgets/work.h"

static TuiPane *pane_of(const TuiView *view)
{
    return &((TuiForm *)view->state)->pane;
}

static bool in_result(const TuiView *view)
{
    return pane_of(view)->focused;
}

static void next_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), true);
}

static void previous_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), false);
}

static const char *title_of(const TuiView *view)
{
    const char *title = wb_case_get(view->app->open.document, "title");
    return title != NULL ? title : view->app->open.check->name;
}

static bool await_result(TuiView *view)
{
    const bool ready = tui_await_result(view->app) != NULL;
    tui_pane_follow(pane_of(view), &view->app->open);
    return ready;
}

static void chart(TuiView *view)
{
    if (await_result(view)) {
        tui_pane_show_chart(pane_of(view), view->app, title_of(view));
    }
}

static void enlarge(TuiView *view)
{
    if (await_result(view)) {
        tui_pane_enlarge(pane_of(view), view->app, title_of(view));
    }
}

static void details(TuiView *view)
{
    if (await_result(view)) {
        tui_details(view->app, view->app->open.answer.result, title_of(view));
    }
}

static void escape(TuiView *view)
{
    if (in_result(view)) {
        pane_of(view)->focused = false;
    } else {
        tui_go(view->app, TUI_AT_HOME);
    }
}

static bool on_member(const TuiView *view)
{
    return in_result(view) && tui_pane_member(pane_of(view)) != NULL;
}

static void open_member(TuiView *view)
{
    const WbJobMember *member = tui_pane_member(pane_of(view));
    tui_open_member(view->app, member->index, member->name);
}

static bool is_of_job(const TuiView *view)
{
    return !in_result(view) && (tui_is_job(&view->app->open) || tui_is_member(&view->app->open));
}

static void go_to_members(TuiView *view)
{
    tui_go_to_members(view->app);
}

static bool on_state(const TuiView *view)
{
    return in_result(view) && tui_pane_state(pane_of(view)) != NULL;
}

static bool on_open_need(const TuiView *view)
{
    return on_state(view) && *tui_pane_state(pane_of(view))->needs != '\0' &&
           tui_pane_state(pane_of(view))->status == WB_STATE_UNCHECKED;
}

static void go_to_need(TuiView *view)
{
    if (!tui_find_need(view->app, view->state, tui_pane_state(pane_of(view)))) {
        enlarge(view);
    }
}

const TuiAction tui_form_result_actions[] = {
    {.keys = {TUI_ESCAPE},
     .label = "members",
     .help = "Go to the job's members",
     .run = go_to_members,
     .offered = is_of_job},
    {.keys = {TUI_ENTER},
     .label = "open",
     .help = "Open this member's form",
     .run = open_member,
     .offered = on_member},
    {.keys = {TUI_ENTER},
     .label = "give it",
     .help = "Go to the field that this limit state needs",
     .run = go_to_need,
     .offered = on_open_need},
    {.keys = {TUI_ENTER},
     .label = "steps",
     .help = "The worked steps of this limit state",
     .run = enlarge,
     .offered = on_state},
    {.keys = {TUI_ENTER},
     .label = "enlarge",
     .help = "This tab on the whole screen",
     .run = enlarge,
     .offered = in_result},

    {.keys = {TUI_RIGHT, ']'},
     .label = "tab",
     .help = "The next tab of the result",
     .run = next_tab,
     .offered = in_result},
    {.keys = {TUI_RIGHT, ']'}, .help = "The next tab of the result", .run = next_tab},
    {.keys = {TUI_LEFT, '['}, .help = "The tab before", .run = previous_tab},
    {.keys = {'c'},
     .label = "chart",
     .help = "The chart, with a cursor and a zoom",
     .run = chart,
     .minor = true},
    {.keys = {'d'},
     .label = "details",
     .help = "Every input, result and worked step",
     .run = details,
     .minor = true},
    {.keys = {TUI_ESCAPE}, .help = "Go to the home view; the case stays open", .run = escape},
    {.keys = {0}},
};
