#include "tui/records/run_table.h"
#include "tui/records/runs.h"
#include <stdlib.h>
#include <string.h>

enum { WIDE = 100, WIDEST_TITLE = 70 };

void tui_ids_add(TuiRunIds *ids, int64_t id)
{
    ids->items = wb_reserve(ids->items, &ids->capacity, ids->count + 1, sizeof id);
    ids->items[ids->count++] = id;
}

static size_t place_of(const TuiRunIds *ids, int64_t id)
{
    size_t place = 0;
    while (place < ids->count && ids->items[place] != id) {
        place++;
    }
    return place;
}

bool tui_ids_remove(TuiRunIds *ids, int64_t id)
{
    const size_t place = place_of(ids, id);
    if (place == ids->count) {
        return false;
    }
    memmove(&ids->items[place], &ids->items[place + 1], (--ids->count - place) * sizeof id);
    return true;
}

static void hold_run(const WbRunSummary *run, void *context)
{
    TuiRunTable *table = context;
    table->runs = wb_reserve(table->runs, &table->capacity, table->count + 1, sizeof *run);
    table->runs[table->count++] = tui_copy_summary(run, &table->arena);
}

/* Counting reads every run, so it is skipped when the page itself shows where the list ends. */
static bool fetch(TuiRunTable *table, WbStore *store, size_t reach, WbError *error)
{
    WbRunQuery query = tui_filters_query(&table->filters);
    table->first = table->list.cursor > 2 * reach ? table->list.cursor - 2 * reach : 0;
    query.offset = table->first;
    query.limit = 4 * reach;
    if (!wb_store_list_runs(store, &query, hold_run, table, error)) {
        return false;
    }
    const bool past_end = table->count == 0 && table->first > 0;
    if (table->count < query.limit && !past_end) {
        table->list.count = table->first + table->count;
    } else if (past_end || !table->counted) {
        query.offset = query.limit = 0;
        if (!wb_store_count_runs(store, &query, &table->list.count, error)) {
            return false;
        }
    }
    tui_list_move(&table->list, 0);
    return true;
}

static bool holds_screen(const TuiRunTable *table, size_t reach)
{
    const size_t cursor = table->list.cursor;
    const size_t end = table->first + table->count;
    return table->counted && (table->first == 0 || cursor >= table->first + reach) &&
           (end >= table->list.count || cursor + reach < end);
}

/* Holds every run that could share the screen with the cursor. */
void tui_run_table_load(TuiRunTable *table, TuiApp *app)
{
    static const char failure[] = "The history cannot be read";
    const size_t reach = (size_t)tui_screen().height;
    /* A second fetch follows a cursor that the end of a shorter list has pushed back. */
    for (int pass = 0; pass < 2 && !holds_screen(table, reach); pass++) {
        wb_arena_free(&table->arena);
        table->count = 0;
        WbError error;
        WbStore *store = tui_store(app, WB_STORE_READ, failure);
        if (store == NULL || !fetch(table, store, reach, &error)) {
            if (store != NULL) {
                tui_say_error(app, failure, &error);
            }
            table->first = 0;
            tui_list_set_count(&table->list, 0);
        }
        table->counted = true;
    }
}

static const WbRunSummary *run_at(const TuiRunTable *table, size_t index)
{
    const bool held = index >= table->first && index - table->first < table->count;
    return held ? &table->runs[index - table->first] : NULL;
}

const WbRunSummary *tui_run_table_present(const TuiRunTable *table)
{
    return run_at(table, table->list.cursor);
}

typedef struct {
    WbRunOrder order;
    const char *heading;
    int narrow, wide; /* widths; the title takes what is left */
} Column;

static const Column columns[] = {
    {WB_SORT_RUN, "run", 6, 7},           {WB_SORT_DATE, "date", 10, 17},
    {WB_SORT_PROJECT, "project", 9, 18},  {WB_SORT_CHECK, "check", 6, 7},
    {WB_SORT_TITLE, "title", 0, 0},       {WB_SORT_STATUS, "status", 7, 7},
    {WB_SORT_UTILISATION, "util.", 6, 7}, {WB_SORT_USER, "user", 6, 12},
};

static int fixed_width(const Column *column, int total)
{
    return total >= WIDE ? column->wide : column->narrow;
}

static int width_of(const Column *column, int total)
{
    if (column->order != WB_SORT_TITLE) {
        return fixed_width(column, total);
    }
    int left = total - 2;
    for (size_t i = 0; i < WB_COUNT(columns); i++) {
        left -= fixed_width(&columns[i], total) + 1;
    }
    return tui_min(tui_max(left, 8), WIDEST_TITLE);
}

static void add_cell(WbText *text, const WbRunSummary *run, WbRunOrder order, int width)
{
    switch (order) {
    case WB_SORT_RUN:
        wb_text_add(text, tui_run_number(run->id).text);
        break;
    case WB_SORT_DATE:
        wb_text_printf(text, "%.*s", width, wb_format_time(run->time).text);
        break;
    case WB_SORT_PROJECT:
        wb_text_add(text, run->project);
        break;
    case WB_SORT_CHECK:
        wb_text_add(text, run->check);
        break;
    case WB_SORT_TITLE:
        wb_text_printf(text, "%s%s%s", run->note_count > 0 ? "+" : "",
                       run->is_sweep ? "sweep: " : "", tui_run_title(run));
        break;
    case WB_SORT_STATUS:
        break;
    case WB_SORT_UTILISATION:
        wb_text_add(text, wb_format_utilisation(run->utilisation).text);
        break;
    case WB_SORT_USER:
        wb_text_add(text, run->user);
        break;
    }
}

static void draw_run(const TuiRunTable *table, size_t index, TuiPen pen)
{
    const WbRunSummary *run = run_at(table, index);
    const int total = pen.end - pen.x;
    const bool here = index == table->list.cursor;
    tui_put(&pen, TUI_STRONG, here ? ">" : " ");
    tui_put(&pen, TUI_HEADING, place_of(&table->marked, run->id) < table->marked.count ? "*" : " ");
    WbText text = {0};
    for (size_t i = 0; i < WB_COUNT(columns); i++) {
        const int width = width_of(&columns[i], total);
        TuiPen cell = {pen.x, pen.y, tui_min(pen.end, pen.x + width)};
        wb_text_clear(&text);
        add_cell(&text, run, columns[i].order, width);
        if (columns[i].order == WB_SORT_STATUS) {
            tui_put_word_of(&cell, run->verdict);
        } else {
            tui_put_cell(&cell, here && i == 0 ? TUI_CURSOR : TUI_PLAIN, wb_text_string(&text),
                         width);
        }
        pen.x += width + 1;
    }
    wb_text_free(&text);
}

void tui_run_table_draw(TuiRunTable *table, TuiRect area)
{
    TuiPen pen = tui_pen(area, 0);
    pen.x += 2;
    for (size_t i = 0; i < WB_COUNT(columns); i++) {
        TuiPen cell = pen;
        tui_put(&cell, TUI_HEADING, columns[i].heading);
        if (columns[i].order == table->filters.order) {
            tui_put(&cell, TUI_PLAIN, table->filters.ascending ? " ^" : " v");
        }
        pen.x += width_of(&columns[i], area.width) + 1;
    }
    const int rows = tui_list_fit(&table->list, area.height - 1);
    for (int row = 0; row < rows; row++) {
        if (run_at(table, table->list.top + (size_t)row) != NULL) {
            draw_run(table, table->list.top + (size_t)row, tui_pen(area, row + 1));
        }
    }
}

void tui_run_table_free(TuiRunTable *table)
{
    tui_filters_clear(&table->filters);
    free(table->marked.items);
    free(table->runs);
    wb_arena_free(&table->arena);
}
