#include "tui/results/result_view.h"
#include "tui/results/details.h"
#include "tui/widgets/loop.h"

static TuiPane *pane_of(const TuiView *view)
{
    return &((TuiResultView *)view->state)->pane;
}

void tui_result_draw(TuiView *view, TuiRect body)
{
    view->shows_warnings =
        tui_pane_draw(pane_of(view), view->app, (TuiRect){0, body.y, body.width - 1, body.height});
}

static void next_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), true);
    view->list = tui_pane_list(pane_of(view));
}

static void previous_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), false);
    view->list = tui_pane_list(pane_of(view));
}

static void chart(TuiView *view)
{
    tui_pane_show_chart(pane_of(view), view->app, view->heading);
    view->list = tui_pane_list(pane_of(view));
}

static void enlarge(TuiView *view)
{
    tui_pane_enlarge(pane_of(view), view->app, view->heading);
    view->list = tui_pane_list(pane_of(view));
}

static void details(TuiView *view)
{
    tui_details(view->app, view->result, view->heading);
}

static bool on_state(const TuiView *view)
{
    return tui_pane_state(pane_of(view)) != NULL;
}

const TuiAction tui_result_actions[] = {
    {.keys = {TUI_ENTER},
     .label = "steps",
     .help = "The worked steps of this limit state",
     .run = enlarge,
     .offered = on_state},
    {.keys = {TUI_TAB, TUI_RIGHT}, .label = "next tab", .help = "The next tab", .run = next_tab},
    {.keys = {TUI_BACK_TAB, TUI_LEFT}, .help = "The tab before", .run = previous_tab},
    {.keys = {TUI_ENTER}, .help = "This tab on the whole screen", .run = enlarge},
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
    {.keys = {0}},
};

void tui_result_show(TuiApp *app, const TuiViewOps *ops, TuiResultView *state, const char *heading)
{
    state->pane.focused = true;
    tui_summary_fill(&state->pane.summary, state->pane.result, tui_look(app, state->pane.result));
    tui_show(&(TuiView){.ops = ops,
                        .app = app,
                        .state = state,
                        .heading = heading,
                        .result = state->pane.result,
                        .list = tui_pane_list(&state->pane)});
    tui_pane_free(&state->pane);
}
