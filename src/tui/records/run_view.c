#include "tui/records/run_view.h"
#include "tui/records/points.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/results/result_view.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/reader.h"
#include <string.h>

typedef struct {
    const char *name;
    WbStoredRun *run;
} Shown;

static Shown *shown_of(const TuiView *view)
{
    return ((TuiResultView *)view->state)->subject;
}

static bool is_whole(const TuiView *view)
{
    return strchr(shown_of(view)->name, '.') == NULL;
}

static bool is_sweep(const TuiView *view)
{
    return is_whole(view) && shown_of(view)->run->summary.kind == WB_KIND_SWEEP;
}

static bool is_single(const TuiView *view)
{
    return !is_sweep(view);
}

static TuiPane *pane_of(const TuiView *view)
{
    return &((TuiResultView *)view->state)->pane;
}

static bool on_member(const TuiView *view)
{
    return tui_pane_member(pane_of(view)) != NULL;
}

static void draw(TuiView *view, TuiRect body)
{
    const WbStoredRun *run = shown_of(view)->run;
    const WbRunSummary *summary = &run->summary;
    tui_result_draw(view, body);
    if (on_member(view) && summary->superseded_by == 0) {
        tui_pane_hint(pane_of(view), view->app);
        return;
    }
    TuiPen pen = tui_hint(0);
    tui_putf(&pen, TUI_PLAIN, "Stored %s by %s in %s, with version %s.",
             wb_format_time(summary->time).text, summary->user, summary->project, summary->version);
    pen = tui_hint(1);
    if (summary->superseded_by != 0) {
        tui_putf(&pen, TUI_WARNING, "Superseded by run %lld. ", (long long)summary->superseded_by);
    }
    if (run->notes.count > 0) {
        tui_putf(&pen, TUI_WARNING, "Note %zu of %zu, %s", run->notes.count, run->notes.count,
                 run->notes.items[run->notes.count - 1]);
    }
}

static void edit_copy(TuiView *view)
{
    tui_run_edit_copy(view->app, shown_of(view)->name);
}

static void add_note(TuiView *view)
{
    WbStoredRun *run = shown_of(view)->run;
    const unsigned long changes = view->app->changes;
    tui_run_add_note(view->app, run->summary.id);
    WbStoredRun *again =
        view->app->changes == changes ? NULL : tui_run_load(view->app, shown_of(view)->name);
    if (again != NULL) {
        const WbStrings old = run->notes;
        run->notes = again->notes;
        again->notes = old;
        wb_stored_run_free(again);
        tui_page_forget(&pane_of(view)->page);
    }
}

static void rerun(TuiView *view)
{
    tui_run_again(view->app, shown_of(view)->name);
}

static void write_run(TuiView *view)
{
    WbStrings names = {0};
    wb_strings_add(&names, shown_of(view)->name);
    tui_write_runs(view->app, &names);
    wb_strings_free(&names);
}

static void open_point(TuiView *view)
{
    WbText name = {0};
    if (tui_choose_point(view->app, shown_of(view)->run->summary.id,
                         tui_look(view->app, view->result).units, &name)) {
        tui_run_view(view->app, wb_text_string(&name));
    }
    wb_text_free(&name);
}

static void open_member(TuiView *view)
{
    WbText name = {0};
    wb_text_printf(&name, "%s.%zu", shown_of(view)->name,
                   tui_pane_member(pane_of(view))->index + 1);
    tui_run_view(view->app, wb_text_string(&name));
    wb_text_free(&name);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "open",
     .help = "Open this member's run",
     .run = open_member,
     .offered = on_member},
    {.keys = {'o'},
     .label = "open a point",
     .help = "Open one point of this sweep as a run",
     .run = open_point,
     .offered = is_sweep},
    {.keys = {'e'}, .label = "edit a copy", .help = "Open the input in a form", .run = edit_copy},
    {.keys = {'a'},
     .label = "note",
     .help = "Add a note",
     .run = add_note,
     .offered = is_whole,
     .minor = true},
    {.keys = {'r'},
     .label = "rerun",
     .help = "See whether today's program agrees",
     .run = rerun,
     .offered = is_single,
     .minor = true},
    {.keys = {'w'},
     .label = "write",
     .help = "Write a calculation sheet, or the case file",
     .run = write_run},
    {.keys = {0}},
};

void tui_run_view(TuiApp *app, const char *name)
{
    static const TuiViewOps ops = {.name = "run",
                                   .about = "This is the result as it was stored.",
                                   .prepare = tui_result_prepare,
                                   .draw = draw,
                                   .actions = {actions, tui_member_actions, tui_result_actions,
                                               tui_move_actions, tui_units_actions,
                                               tui_line_actions, tui_inner_actions}};
    Shown shown = {.name = name, .run = tui_run_load(app, name)};
    if (shown.run == NULL) {
        return;
    }
    WbText heading = {0};
    wb_text_printf(&heading, "run %s > %s > %s", name, shown.run->summary.check,
                   tui_run_title(&shown.run->summary));
    TuiResultView state = {
        .pane = {.result = shown.run->result, .notes = &shown.run->notes, .with_inputs = true},
        .subject = &shown};
    tui_result_show(app, &ops, &state, wb_text_string(&heading));
    wb_text_free(&heading);
    wb_stored_run_free(shown.run);
}
