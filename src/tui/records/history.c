#include "tui/records/history.h"
#include "tui/console/console.h"
#include "tui/records/compare.h"
#include "tui/records/run_line.h"
#include "tui/records/run_table_draw.h"
#include "tui/records/run_view.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include <stdlib.h>

typedef struct {
    TuiRunTable table;
    unsigned long changes;
    TuiRunIds deleted; /* to undo: each deletion's runs, after a 0 */
    bool compared;     /* the marks are those of the last comparison */
    TuiPrompt search;
} History;

static TuiRunTable *table_of(const TuiView *view)
{
    return &((History *)view->state)->table;
}

static bool has_run(const TuiView *view)
{
    return tui_run_table_present(table_of(view)) != NULL;
}

static bool has_live_run(const TuiView *view)
{
    return has_run(view) && !tui_run_table_present(table_of(view))->deleted;
}

static bool has_deleted_run(const TuiView *view)
{
    return has_run(view) && !has_live_run(view);
}

static int64_t id_of(const TuiView *view)
{
    return tui_run_table_present(table_of(view))->id;
}

static void prepare(TuiView *view)
{
    History *history = view->state;
    history->table.counted = history->table.counted && history->changes == view->app->changes;
    history->changes = view->app->changes;
    tui_run_table_load(&history->table, view->app);
}

static void draw_hints(const TuiRunTable *table)
{
    if (tui_run_table_present(table) != NULL) {
        tui_hint_run(tui_run_table_present(table));
    }
    if (table->marked.count > 0) {
        TuiPen pen = tui_hint(0);
        tui_putf(&pen, TUI_PLAIN,
                 "%zu marked: = compares two, w writes their sheets, x deletes them.",
                 table->marked.count);
    }
}

static void draw(TuiView *view, TuiRect body)
{
    TuiRunTable *table = table_of(view);
    WbText text = {0};
    wb_text_printf(&text, " %zu run%s", table->list.count, table->list.count == 1 ? "" : "s");
    tui_filters_describe(&text, &table->filters);
    TuiPen pen = tui_pen(body, 0);
    tui_put_cut(&pen, TUI_STRONG, wb_text_string(&text));
    wb_text_free(&text);
    tui_run_table_draw(table, tui_below(body, 1));
    if (table->list.count == 0) {
        pen = tui_pen(body, 3);
        tui_put(
            &pen, TUI_PLAIN,
            table->filters.search.length > 0
                ? "  No title or note has those words. f searches the inputs, such as a section."
                : "  No run is here. In a form, r stores one; here, f sets filters.");
    }
    draw_hints(table);
}

static void start_again(TuiRunTable *table)
{
    table->counted = false;
    table->list.cursor = 0;
}

static void follow_search(void *context)
{
    History *history = context;
    wb_text_clear(&history->table.filters.search);
    tui_add_trimmed(&history->table.filters.search, wb_text_string(&history->search.line.text));
    start_again(&history->table);
}

static void search(TuiView *view)
{
    History *history = view->state;
    history->search =
        (TuiPrompt){.label = "Search",
                    .hint = "Words in the title, project, check or notes. f searches the inputs.",
                    .changed = follow_search,
                    .context = history};
    tui_line_set(&history->search.line, wb_text_string(&history->table.filters.search));
    history->search.line.selected = true;
    if (!tui_prompt(view->app, &history->search)) {
        tui_line_set(&history->search.line, "");
        follow_search(history);
    }
    wb_text_free(&history->search.line.text);
}

static void filter(TuiView *view)
{
    if (tui_filters_choose(view->app, &table_of(view)->filters)) {
        start_again(table_of(view));
    }
}

static void sort(TuiView *view)
{
    if (tui_filters_choose_order(view->app, &table_of(view)->filters)) {
        start_again(table_of(view));
    }
}

static void open_run(TuiView *view)
{
    tui_run_view(view->app, tui_run_number(id_of(view)).text);
}

static void edit_copy(TuiView *view)
{
    tui_run_edit_copy(view->app, tui_run_number(id_of(view)).text);
}

static void add_note(TuiView *view)
{
    tui_run_add_note(view->app, id_of(view));
}

static void rerun(TuiView *view)
{
    tui_run_again(view->app, tui_run_number(id_of(view)).text);
}

static void mark(TuiView *view)
{
    TuiRunTable *table = table_of(view);
    History *history = view->state;
    if (history->compared && !tui_ids_have(&table->marked, id_of(view))) {
        table->marked.count = 0;
    }
    history->compared = false;
    if (!tui_ids_remove(&table->marked, id_of(view))) {
        tui_ids_add(&table->marked, id_of(view));
    }
    tui_list_move(&table->list, 1);
}

static void compare(TuiView *view)
{
    History *history = view->state;
    TuiRunIds *marked = &history->table.marked;
    if (marked->count == 0 || (history->compared && !tui_ids_have(marked, id_of(view)))) {
        mark(view);
        tui_say(view->app, TUI_PLAIN, "Marked. Go to the run to compare it with, and press =.");
        return;
    }
    const int64_t a = marked->items[0];
    const int64_t b = marked->count == 2 ? marked->items[1] : id_of(view);
    if (marked->count > 2 || a == b) {
        tui_say(view->app, TUI_WARNING, "Mark two runs with Space, or one and go to the other.");
        return;
    }
    if (marked->count == 1) {
        tui_ids_add(marked, b);
    }
    history->compared = true; /* both stay marked, so that w writes those two */
    tui_run_compare(view->app, a < b ? a : b, a < b ? b : a);
}

/* The marked runs, or else the one at the cursor. The caller frees the items. */
static TuiRunIds chosen_runs(const TuiView *view)
{
    const TuiRunIds *marked = &table_of(view)->marked;
    TuiRunIds ids = {0};
    for (size_t i = 0; i < marked->count; i++) {
        tui_ids_add(&ids, marked->items[i]);
    }
    if (ids.count == 0) {
        tui_ids_add(&ids, id_of(view));
    }
    return ids;
}

static void write_runs(TuiView *view)
{
    const TuiRunIds ids = chosen_runs(view);
    WbStrings words = {0};
    for (size_t i = 0; i < ids.count; i++) {
        wb_strings_add(&words, tui_run_number(ids.items[i]).text);
    }
    tui_write_runs(view->app, &words);
    wb_strings_free(&words);
    free(ids.items);
}

static void delete_runs(TuiView *view)
{
    History *history = view->state;
    const TuiRunIds ids = chosen_runs(view);
    size_t done = 0;
    for (; done < ids.count && tui_run_set_deleted(view->app, ids.items[done], true); done++) {
        if (done == 0) {
            tui_ids_add(&history->deleted, 0);
        }
        tui_ids_add(&history->deleted, ids.items[done]);
        tui_ids_remove(&history->table.marked, ids.items[done]);
    }
    if (done == ids.count && done > 1) {
        tui_say(view->app, TUI_PLAIN, "Deleted %zu runs. u brings them back.", done);
    }
    free(ids.items);
}

static void restore(TuiView *view)
{
    tui_run_set_deleted(view->app, id_of(view), false);
}

static bool can_undo(const TuiView *view)
{
    return ((const History *)view->state)->deleted.count > 0;
}

static void undo(TuiView *view)
{
    TuiRunIds *deleted = &((History *)view->state)->deleted;
    for (; deleted->items[deleted->count - 1] != 0; deleted->count--) {
        if (!tui_run_set_deleted(view->app, deleted->items[deleted->count - 1], false)) {
            return;
        }
    }
    deleted->count--;
}

static void console(TuiView *view)
{
    tui_console(view->app);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "open",
     .help = "Open this run, with its charts",
     .run = open_run,
     .offered = has_run},
    {.keys = {'/'},
     .label = "search",
     .help = "Search as you type; Esc clears the search",
     .run = search},
    {.keys = {'f'},
     .label = "filter",
     .help = "By project, check, status, input, user or date; latest or deleted runs",
     .run = filter},
    {.keys = {'s'}, .label = "sort", .help = "Sort by any column", .run = sort, .minor = true},
    {.keys = {'e'},
     .label = "edit",
     .help = "Open this run's input in a form",
     .run = edit_copy,
     .offered = has_run},
    {.keys = {'a'},
     .label = "note",
     .help = "Add a note to this run",
     .run = add_note,
     .offered = has_live_run,
     .minor = true},
    {.keys = {'r'},
     .label = "rerun",
     .help = "See whether today's program agrees",
     .run = rerun,
     .offered = has_run,
     .minor = true},
    {.keys = {' '},
     .label = "mark",
     .help = "Mark this run, for =, w or x",
     .run = mark,
     .offered = has_run,
     .minor = true},
    {.keys = {'='},
     .label = "compare",
     .help = "Compare two runs, changed inputs first",
     .run = compare,
     .offered = has_run},
    {.keys = {'w'},
     .label = "write",
     .help = "Write a calculation sheet, or the case file",
     .run = write_runs,
     .offered = has_run},
    {.keys = {'x', TUI_DELETE},
     .label = "delete",
     .help = "Delete; it can be undone",
     .run = delete_runs,
     .offered = has_live_run,
     .minor = true},
    {.keys = {'u'},
     .label = "restore",
     .help = "Bring this deleted run back",
     .run = restore,
     .offered = has_deleted_run,
     .minor = true},
    {.keys = {'u'},
     .label = "undo",
     .help = "Undo the last deletion",
     .run = undo,
     .offered = can_undo,
     .minor = true},
    {.keys = {':'}, .help = "Type commands", .run = console},
    {.keys = {0}},
};

void tui_history(TuiApp *app, const char *project)
{
    static const TuiViewOps ops = {
        .name = "history",
        .about = "A stored run never changes: it keeps its whole input, and the steel and section "
                 "values that it used. A + before a title means that the run has notes, and (old) "
                 "that a later run has its project, check and title. After a verdict, 2? counts "
                 "the limit states that are not checked, and ! stands for warnings.",
        .prepare = prepare,
        .draw = draw,
        .actions = {actions, tui_move_actions, tui_inner_actions}};
    History history = {0};
    wb_text_add(&history.table.filters.values[TUI_BY_PROJECT], project != NULL ? project : "");
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &history, .list = &history.table.list});
    tui_run_table_free(&history.table);
    free(history.deleted.items);
}
