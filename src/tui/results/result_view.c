#include "tui/results/result_view.h"
#include "tui/results/details.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"

static TuiPane *pane_of(const TuiView *view)
{
    return &((TuiResultView *)view->state)->pane;
}

static const char *heading_of(const TuiView *view)
{
    return view->heading != NULL ? view->heading : view->ops->name;
}

static bool has_result(const TuiView *view)
{
    return pane_of(view)->result != NULL;
}

void tui_result_prepare(TuiView *view)
{
    view->list = tui_pane_list(pane_of(view));
}

void tui_result_draw(TuiView *view, TuiRect body)
{
    view->shows_warnings =
        tui_pane_draw(pane_of(view), view->app, (TuiRect){0, body.y, body.width - 1, body.height});
}

static void next_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), true);
}

static void previous_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), false);
}

static void chart(TuiView *view)
{
    tui_pane_show_chart(pane_of(view), view->app, heading_of(view));
}

static void enlarge(TuiView *view)
{
    tui_pane_enlarge(pane_of(view), view->app, heading_of(view));
}

static void details(TuiView *view)
{
    tui_details(view->app, pane_of(view)->result, heading_of(view));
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
    {.keys = {TUI_ENTER},
     .help = "This tab on the whole screen",
     .run = enlarge,
     .offered = has_result},
    {.keys = {'c'},
     .label = "chart",
     .help = "The chart, with a cursor and a zoom",
     .run = chart,
     .offered = has_result,
     .minor = true},
    {.keys = {'d'},
     .label = "details",
     .help = "Every input, result and worked step",
     .run = details,
     .offered = has_result,
     .minor = true},
    {.keys = {0}},
};

typedef struct {
    TuiMembers *members;
    TuiPrompt prompt;
} Filtering;

static void follow_filter(void *context)
{
    Filtering *filtering = context;
    wb_text_clear(&filtering->members->filter);
    tui_add_trimmed(&filtering->members->filter, wb_text_string(&filtering->prompt.line.text));
    tui_members_forget(filtering->members, false);
}

static void filter_members(TuiView *view)
{
    Filtering filtering = {
        .members = &pane_of(view)->members,
        .prompt = {
            .label = "Filter",
            .hint =
                "Words in the name, check, section, group, limit state or verdict, such as fail.",
            .changed = follow_filter,
            .context = &filtering}};
    tui_line_set(&filtering.prompt.line, wb_text_string(&filtering.members->filter));
    filtering.prompt.line.selected = true;
    if (!tui_prompt(view->app, &filtering.prompt)) {
        tui_line_set(&filtering.prompt.line, "");
        follow_filter(&filtering);
    }
    wb_text_free(&filtering.prompt.line.text);
}

static void sort_members(TuiView *view)
{
    TuiMembers *members = &pane_of(view)->members;
    TuiPick pick = {.title = "Sort", .present = tui_member_order_names[members->order]};
    for (size_t i = 0; i < TUI_MEMBER_ORDER_COUNT; i++) {
        tui_pick_add(&pick, tui_member_order_names[i],
                     i == members->order ? "again, to reverse it" : "");
    }
    if (tui_pick(view->app, &pick)) {
        members->reversed = pick.index == members->order && !members->reversed;
        members->order = (TuiMemberOrder)pick.index;
        tui_members_forget(members, false);
    }
    tui_pick_free(&pick);
}

static bool shows_members(const TuiView *view)
{
    return tui_pane_shows_members(pane_of(view));
}

const TuiAction tui_member_actions[] = {
    {.keys = {'/'},
     .label = "find",
     .help = "Filter the members as you type; Esc clears the filter",
     .run = filter_members,
     .offered = shows_members},
    {.keys = {'s'},
     .label = "sort",
     .help = "Sort the members",
     .run = sort_members,
     .offered = shows_members},
    {.keys = {0}},
};

void tui_result_show(TuiApp *app, const TuiViewOps *ops, TuiResultView *state, const char *heading)
{
    state->pane.focused = true;
    tui_summary_fill(&state->pane.summary, state->pane.result, tui_look(app, state->pane.result));
    tui_show(&(TuiView){
        .ops = ops, .app = app, .state = state, .heading = heading, .result = state->pane.result});
    tui_pane_free(&state->pane);
}
