#include "tui/records/run_table_draw.h"
#include "tui/records/run_line.h"
#include "tui/records/runs.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"

enum { MARGIN = 2, WIDE = 100, WIDEST = 130, LEAST_TITLE = 8, WIDEST_TITLE = 70 };

typedef struct {
    WbRunOrder order;
    const char *heading;
    int narrow, wide; /* widths; 0 leaves it out, but the title takes what is left */
} Column;

static const Column columns[] = {
    {.order = WB_SORT_RUN, .heading = "run", .narrow = 6, .wide = 7},
    {.order = WB_SORT_DATE, .heading = "date", .narrow = 10, .wide = 16},
    {.order = WB_SORT_PROJECT, .heading = "project", .narrow = 9, .wide = 16},
    {.order = WB_SORT_CHECK, .heading = "check", .narrow = 5, .wide = 7},
    {.order = WB_SORT_TITLE, .heading = "title"},
    {.order = WB_SORT_STATUS, .heading = "verdict", .narrow = 21, .wide = 21},
    {.order = WB_SORT_USER, .heading = "user", .wide = 10},
};

enum { TITLE = 4, VERDICT = 5, BRIEF_VERDICT = 15, WHOLE_VERDICT = 34 };

typedef struct {
    int widths[WB_COUNT(columns)];
    bool brief;
    WbStrings titles; /* of the rows on the screen */
} Layout;

static Layout lay_out(const TuiRunTable *table, int rows, int total)
{
    Layout layout = {.brief = total < WIDEST};
    bool incomplete = false;
    WbText title = {0};
    for (int row = 0; row < rows; row++) {
        const WbRunSummary *run = tui_run_table_at(table, table->list.top + (size_t)row);
        wb_text_clear(&title);
        if (run != NULL) {
            tui_add_run_title(&title, run);
            incomplete = incomplete ||
                         tui_width(tui_listed_outcome(run->outcome, true).text) > BRIEF_VERDICT;
        }
        wb_strings_add(&layout.titles, wb_text_string(&title));
    }
    wb_text_free(&title);
    int left = total - MARGIN - 1;
    for (size_t i = 0; i < WB_COUNT(columns); i++) {
        layout.widths[i] = total >= WIDE ? columns[i].wide : columns[i].narrow;
        if (i == VERDICT && !layout.brief) {
            layout.widths[i] = WHOLE_VERDICT;
        } else if (i == VERDICT && !incomplete) {
            layout.widths[i] = BRIEF_VERDICT;
        }
        left -= layout.widths[i] + (layout.widths[i] > 0);
    }
    layout.widths[TITLE] = tui_min(tui_max(left, LEAST_TITLE), WIDEST_TITLE);
    return layout;
}

static void draw_cell(TuiPen pen, const WbRunSummary *run, WbRunOrder order, bool here)
{
    const int width = pen.end - pen.x;
    if (order == WB_SORT_RUN) {
        tui_put_cell(&pen, here ? TUI_CURSOR : TUI_PLAIN, tui_run_number(run->id).text, width);
    } else if (order == WB_SORT_DATE) {
        tui_put(&pen, TUI_PLAIN, wb_format_time(run->time).text);
    } else if (order == WB_SORT_PROJECT) {
        tui_put_title(&pen, TUI_PLAIN, run->project, 0, width);
    } else {
        tui_put_cut(&pen, TUI_PLAIN, order == WB_SORT_CHECK ? run->check : run->user);
    }
}

static void draw_run(const TuiRunTable *table, const Layout *layout, size_t row, TuiPen pen)
{
    const WbRunSummary *run = tui_run_table_at(table, table->list.top + row);
    const bool here = table->list.top + row == table->list.cursor;
    tui_put(&pen, TUI_STRONG, here ? ">" : "");
    pen.x += !here;
    tui_put(&pen, TUI_HEADING, tui_ids_have(&table->marked, run->id) ? "*" : "");
    pen.x = MARGIN;
    for (size_t i = 0; i < WB_COUNT(columns); i++) {
        const int width = layout->widths[i];
        TuiPen cell = {pen.x, pen.y, tui_min(pen.end, pen.x + width)};
        if (i == TITLE) {
            const char *title = layout->titles.items[row];
            tui_put_title(&cell, tui_run_title_style(run), title,
                          tui_longest_shared_start(title, &layout->titles), width);
        } else if (i == VERDICT) {
            tui_put_cut(&cell, tui_outcome_style(run->outcome),
                        tui_listed_outcome(run->outcome, layout->brief).text);
        } else if (width > 0) {
            draw_cell(cell, run, columns[i].order, here);
        }
        pen.x += width + 1;
    }
}

static void draw_headings(const TuiFilters *filters, const Layout *layout, TuiPen pen)
{
    const WbRunOrder order =
        filters->order == WB_SORT_UTILISATION ? WB_SORT_STATUS : filters->order;
    pen.x += MARGIN;
    for (size_t i = 0; i < WB_COUNT(columns) && layout->widths[i] > 0; i++) {
        TuiPen cell = pen;
        tui_put(&cell, TUI_HEADING, columns[i].heading);
        if (columns[i].order == order) {
            tui_put(&cell, TUI_PLAIN, filters->ascending ? " ^" : " v");
        }
        pen.x += layout->widths[i] + 1;
    }
}

void tui_run_table_draw(TuiRunTable *table, TuiRect area)
{
    const int rows = tui_list_fit(&table->list, area.height - 1);
    Layout layout = lay_out(table, rows, area.width);
    draw_headings(&table->filters, &layout, tui_pen(area, 0));
    for (int row = 0; row < rows; row++) {
        if (tui_run_table_at(table, table->list.top + (size_t)row) != NULL) {
            draw_run(table, &layout, (size_t)row, tui_pen(area, row + 1));
        }
    }
    wb_strings_free(&layout.titles);
}
