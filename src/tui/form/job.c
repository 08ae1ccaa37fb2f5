#include "tui/form/job.h"
#include "tui/form/member.h"
#include "tui/form/sizing.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/results/live_pane.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/reader.h"
#include <string.h>

static TuiPane *pane_of(const TuiView *view)
{
    return &((TuiResultView *)view->state)->pane;
}

static void prepare(TuiView *view)
{
    tui_pane_follow(pane_of(view), &view->app->open);
    tui_result_prepare(view);
}

static void draw(TuiView *view, TuiRect body)
{
    body.width--;
    view->shows_warnings = tui_pane_draw_open_case(pane_of(view), view->app, body);
    tui_pane_hint(pane_of(view), view->app);
}

static bool on_member(const TuiView *view)
{
    return tui_pane_member(pane_of(view)) != NULL;
}

static bool is_refused(const TuiView *view)
{
    return view->app->open.answer.state == TUI_REFUSED;
}

static void open_member(TuiView *view)
{
    const WbJobMember *member = tui_pane_member(pane_of(view));
    tui_open_member(view->app, member->index, member->name);
}

static void open_end_weld(TuiView *view)
{
    const WbJobMember *member = tui_pane_member(pane_of(view));
    if (strcmp(member->check, "tube") == 0) {
        tui_open_end_weld_of(view->app, member->index, member->name);
    } else {
        tui_say(view->app, TUI_WARNING, "Go to a tube, for the weld at its end.");
    }
}

static void open_input(TuiView *view)
{
    view->app->open.as_form = true;
    tui_go(view->app, TUI_AT_FORM);
}

static void mend(TuiView *view)
{
    const TuiAnswer *answer = &view->app->open.answer;
    if (answer->faults.count > 0 && answer->error.row > 0 &&
        strcmp(answer->error.key, "members") == 0) {
        tui_open_member(view->app, answer->error.row - 1, NULL);
    }
    if (!tui_is_member(&view->app->open)) {
        open_input(view);
    }
}

static void store(TuiView *view)
{
    tui_store_open_case(view->app);
}

static void size(TuiView *view)
{
    tui_size_job(view->app);
}

static void write_job(TuiView *view)
{
    tui_write_open_case(view->app);
}

static void next_tab(TuiView *view)
{
    tui_pane_turn(pane_of(view), true);
}

static void go_home(TuiView *view)
{
    tui_go(view->app, TUI_AT_HOME);
}

static bool take(TuiView *view, const TuiEvent *event)
{
    return tui_take_pasted_case(view->app, event);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "open",
     .help = "Open this member's form; its edits go to the job",
     .run = open_member,
     .offered = on_member},
    {.keys = {TUI_ENTER, '!'},
     .label = "mend",
     .help = "Go to the first fault",
     .run = mend,
     .offered = is_refused},
    {.keys = {TUI_TAB, TUI_BACK_TAB},
     .label = "case",
     .help = "The job's own keys and tables",
     .run = open_input},
    {.keys = {'r'}, .label = "store", .help = "Store the job, with every member", .run = store},
    {.keys = {'e'},
     .label = "weld",
     .help = "Go to this tube's end weld, adding one if need be",
     .run = open_end_weld,
     .offered = on_member},
    {.keys = {'z'},
     .label = "size",
     .help = "Find the lightest section of each group",
     .run = size,
     .minor = true},
    {.keys = {'w', TUI_CONTROL('S')},
     .label = "write",
     .help = "Write the job's file, or its package of sheets",
     .run = write_job,
     .minor = true},
    {.keys = {TUI_RIGHT}, .help = "The next tab", .run = next_tab},
    {.keys = {0}},
};

static const TuiAction way_home[] = {
    {.keys = {TUI_ESCAPE}, .help = "Go to the home view; the job stays open", .run = go_home},
    {.keys = {0}},
};

void tui_job(TuiApp *app, TuiResultView *kept, const TuiAction *places)
{
    const TuiViewOps ops = {
        .name = "job",
        .about = "The job's verdict is its worst member's. After a member's verdict, 2? counts the "
                 "limit states that are not checked, and ! stands for warnings. "
                 "When a member is edited, all that depends on it is computed again.",
        .prepare = prepare,
        .draw = draw,
        .take = take,
        .actions = {actions, tui_member_actions, tui_edit_actions, way_home, tui_result_actions,
                    places, tui_move_actions, tui_units_actions, tui_outer_actions},
        .shows_case = true};
    kept->pane.focused = true;
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = kept});
}
