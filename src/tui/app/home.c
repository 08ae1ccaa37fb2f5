#include "tui/app/home.h"
#include "tui/app/home_rows.h"
#include "tui/app/places.h"
#include "tui/app/start.h"
#include "tui/records/history.h"
#include "tui/records/projects.h"
#include "tui/records/run_line.h"
#include "tui/records/run_view.h"
#include "tui/records/runs.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"

enum { NAME_WIDTH = 7, EXAMPLE_WIDTH = 20, DATE_WIDTH = 10, WIDE = 100, WIDEST = 120 };

typedef struct {
    TuiHomeRows rows;
    TuiList list;
    unsigned long changes;
    int height;
} Home;

static bool rests(const void *context, size_t index)
{
    return ((const Home *)context)->rows.items[index].kind > TUI_HOME_HEADING;
}

static const TuiHomeRow *row_of(const TuiView *view)
{
    const Home *home = view->state;
    return &home->rows.items[home->list.cursor];
}

static void prepare(TuiView *view)
{
    Home *home = view->state;
    if (home->rows.count == 0 || home->changes != view->app->changes ||
        home->height != tui_body().height) {
        home->height = tui_body().height;
        home->changes = view->app->changes;
        tui_home_rows_load(&home->rows, view->app, home->height);
        tui_list_set_count(&home->list, home->rows.count);
    }
}

/* What the runs on the screen have in common. */
typedef struct {
    WbStrings titles;
    int verdict_width;
    bool brief;
} Runs;

static Runs survey_runs(const TuiHomeRows *rows, int width)
{
    Runs runs = {.brief = width < WIDE};
    WbText title = {0};
    for (const TuiHomeRow *row = rows->items; row < rows->items + rows->count; row++) {
        if (row->kind == TUI_HOME_RUN) {
            wb_text_clear(&title);
            tui_add_run_title(&title, &row->run);
            wb_strings_add(&runs.titles, wb_text_string(&title));
            runs.verdict_width =
                tui_max(runs.verdict_width,
                        tui_width(tui_listed_outcome(row->run.outcome, runs.brief).text));
        }
    }
    wb_text_free(&title);
    return runs;
}

static void draw_run(TuiPen pen, const WbRunSummary *run, const Runs *runs, bool here)
{
    const WbShort time = wb_format_time(run->time);
    const int time_width = runs->brief ? DATE_WIDTH : tui_width(time.text);
    tui_put_right(&pen, here ? TUI_CURSOR : TUI_PLAIN, tui_run_number(run->id).text, NAME_WIDTH);
    pen.x += 2;
    tui_put_cell(&pen, TUI_PLAIN, run->check, NAME_WIDTH);
    WbText title = {0};
    tui_add_run_title(&title, run);
    tui_put_title(&pen, tui_run_title_style(run), wb_text_string(&title),
                  tui_longest_shared_start(wb_text_string(&title), &runs->titles),
                  pen.end - pen.x - runs->verdict_width - time_width - 3);
    wb_text_free(&title);
    pen.x++;
    tui_put_cell(&pen, tui_outcome_style(run->outcome),
                 tui_listed_outcome(run->outcome, runs->brief).text, runs->verdict_width + 2);
    tui_put(&pen, TUI_PLAIN, time.text);
}

static void draw_row(TuiPen pen, const TuiHomeRow *row, const Runs *runs, bool here)
{
    if (row->kind <= TUI_HOME_HEADING) {
        pen.x++;
        tui_put_cut(&pen, row->kind == TUI_HOME_HEADING ? TUI_HEADING : TUI_PLAIN, row->name);
        return;
    }
    tui_put(&pen, TUI_STRONG, here ? " >" : "  ");
    if (row->kind == TUI_HOME_RUN) {
        draw_run(pen, &row->run, runs, here);
        return;
    }
    const int width = row->kind >= TUI_HOME_EXAMPLE ? EXAMPLE_WIDTH : NAME_WIDTH;
    tui_put_cell(&pen, here ? TUI_CURSOR : TUI_STRONG, row->name,
                 tui_max(width, tui_width(row->name)));
    pen.x += 2;
    tui_put_cut(&pen, TUI_PLAIN, row->note);
}

static void draw(TuiView *view, TuiRect body)
{
    static const char *const hints[] = {
        [TUI_HOME_OPEN_CASE] = "Enter goes back to the form.",
        [TUI_HOME_DRAFT] = "This case was edited but never stored. Enter opens it; x discards it.",
        [TUI_HOME_PROJECT] = "Enter lists all the runs of this project.",

        [TUI_HOME_CHECK] = "Enter offers real cases of this kind, to type over.",
        [TUI_HOME_MORE_EXAMPLES] = "Enter lists them.",
        [TUI_HOME_EXAMPLE] = "Enter opens this example in a form.",
    };
    Home *home = view->state;
    body.width = tui_min(body.width - 1, WIDEST);
    Runs runs = survey_runs(&home->rows, body.width);
    const int rows = tui_list_fit(&home->list, body.height);
    for (int i = 0; i < rows; i++) {
        const size_t index = home->list.top + (size_t)i;
        draw_row(tui_pen(body, i), &home->rows.items[index], &runs, index == home->list.cursor);
    }
    wb_strings_free(&runs.titles);
    if (row_of(view)->kind == TUI_HOME_RUN) {
        tui_hint_run(&row_of(view)->run);
        return;
    }
    TuiPen pen = tui_hint(0);
    tui_put_cut(&pen, TUI_PLAIN, hints[row_of(view)->kind]);
    if (home->list.top + (size_t)rows < home->list.count) {
        pen = tui_hint(1);
        tui_put(&pen, TUI_FAINT, "The list goes on below.");
    }
}

static void resume_draft(TuiApp *app, const WbDraft *draft)
{
    if (tui_open_text(app, draft->text, draft->path)) {
        app->open.draft.id = draft->id;
        app->open.unsaved = true;
        tui_set_project(app, draft->project != NULL ? draft->project : "default");
    }
}

static void enter(TuiView *view)
{
    Home *home = view->state;
    TuiApp *app = view->app;
    const TuiHomeRow row = *row_of(view);
    TuiHomeRows held = home->rows; /* the list may be loaded again while a question is up */
    home->rows = (TuiHomeRows){0};
    if (row.kind == TUI_HOME_OPEN_CASE) {
        tui_go(app, TUI_AT_FORM);
    } else if (row.kind == TUI_HOME_DRAFT) {
        resume_draft(app, &row.draft);
    } else if (row.kind == TUI_HOME_PROJECT) {
        tui_history(app, row.name);
    } else if (row.kind == TUI_HOME_RUN) {
        tui_run_view(app, tui_run_number(row.run.id).text);
    } else if (row.kind == TUI_HOME_CHECK) {
        tui_choose_situation(app, wb_check_at(row.index));
    } else if (row.kind == TUI_HOME_MORE_EXAMPLES) {
        tui_choose_example(app);
    } else {
        tui_start_example(app, row.index);
    }
    tui_home_rows_free(&held);
}

static bool on_draft(const TuiView *view)
{
    return row_of(view)->kind == TUI_HOME_DRAFT;
}

static void discard(TuiView *view)
{
    static const char failure[] = "The draft was not discarded";
    const int64_t id = row_of(view)->draft.id;
    if (!tui_confirm(view->app, "Discard this draft for good?")) {
        return;
    }
    WbError error;
    WbStore *store = tui_store(view->app, WB_STORE_WRITE, failure);
    if (store != NULL && !wb_store_remove_draft(store, id, &error)) {
        tui_say_error(view->app, failure, &error);
    }
}

static void set_up(TuiView *view)
{
    tui_set_up_project(view->app);
}

static bool take(TuiView *view, const TuiEvent *event)
{
    return tui_take_pasted_case(view->app, event);
}

void tui_home(TuiApp *app)
{
    static const TuiAction actions[] = {
        {.keys = {TUI_ENTER}, .label = "choose", .help = "Open this line", .run = enter},
        {.keys = {'x', TUI_DELETE},
         .help = "Discard this draft",
         .run = discard,
         .offered = on_draft},
        {.keys = {'e'},
         .label = "defaults",
         .help = "The project's code, units and factors for new cases",
         .run = set_up,
         .minor = true},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {
        .name = "home",
        .about = "A check is a form whose result follows each edit. Storing it makes a run, which "
                 "never changes and belongs to a project. An edited case that was not stored is "
                 "kept as a draft, and offered here. Pasting the text of a case file opens it.",
        .prepare = prepare,
        .draw = draw,
        .take = take,
        .actions = {actions, tui_place_actions, tui_move_actions, tui_outer_actions}};
    Home home = {.list = {.rests = rests, .context = &home}};
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &home, .list = &home.list});
    tui_home_rows_free(&home.rows);
}
