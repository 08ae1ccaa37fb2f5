#include "tui/form/grid_draw.h"
#include "tui/results/live_pane.h"
#include "tui/state/fields.h"
#include "tui/state/starting.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/values.h"
#include "weldbench/formula.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { HEADER_ROWS = 3, LEAST_PANE_ROWS = 10 };

static const WbError *find_fault(const TuiGrid *grid, const TuiCase *open, size_t row,
                                 const char *column)
{
    for (size_t i = 0; i < tui_fault_count(open); i++) {
        const WbError *fault = tui_fault_at(open, i);
        if (fault->row == row + 1 && wb_same_word(fault->key, grid->table->key) &&
            (column == NULL || wb_same_word(fault->column, column))) {
            return fault;
        }
    }
    return NULL;
}

const WbError *tui_grid_fault_at(const TuiGrid *grid, const TuiCase *open, size_t row,
                                 size_t column)
{
    return find_fault(grid, open, row, grid->columns.items[column].name);
}

void tui_grid_go_to_fault(TuiGrid *grid, const TuiCase *open)
{
    const WbError *fault = tui_fault_of(open, grid->table->key);
    if (fault != NULL && fault->row > 0) {
        tui_list_move(&grid->list, (long)fault->row - 1);
    }
    for (size_t i = 0; fault != NULL && i < grid->columns.count; i++) {
        if (wb_same_word(fault->column, grid->columns.items[i].name)) {
            grid->column = grid->home_column = i;
        }
    }
}

static bool is_text(const TuiColumn *column)
{
    return column->field != NULL && column->field->kind == WB_FIELD_TEXT;
}

/* Text starts at its left edge, so it stands clear of the mark after the cell before. */
static int gap_before(const TuiGrid *grid, size_t column)
{
    return column > 0 && is_text(&grid->columns.items[column]) ? 2 : 1;
}

static int span(const TuiGrid *grid, size_t from, size_t to)
{
    int width = 0;
    for (size_t i = from; i <= to; i++) {
        width += grid->columns.items[i].width + gap_before(grid, i);
    }
    return width;
}

/* Scrolls the cursor's column into view, and gives the end of those that fit. */
static size_t fit_columns(TuiGrid *grid, int room)
{
    grid->first_column = grid->first_column < grid->column ? grid->first_column : grid->column;
    while (grid->first_column < grid->column &&
           span(grid, grid->first_column, grid->column) > room) {
        grid->first_column++;
    }
    size_t end = grid->column + 1;
    while (end < grid->columns.count && span(grid, grid->first_column, end) <= room) {
        end++;
    }
    return end;
}

static void put_aligned(TuiPen *pen, TuiStyle style, const char *text, const TuiColumn *column)
{
    (is_text(column) ? tui_put_cell : tui_put_right)(pen, style, text, column->width);
}

static void draw_header(const TuiGrid *grid, TuiRect area, int margin, size_t end)
{
    TuiPen pen = tui_pen(area, 0);
    tui_putf(&pen, TUI_HEADING, " %s  ", grid->table->key);
    tui_put_cut(&pen, TUI_PLAIN, grid->table->help != NULL ? grid->table->help : "");
    TuiPen names = tui_pen(area, 1);
    TuiPen units = tui_pen(area, 2);
    tui_put_right(&names, TUI_HEADING, grid->first_column > 0 ? "<" : "", margin);
    for (size_t i = grid->first_column; i < end; i++) {
        const TuiColumn *column = &grid->columns.items[i];
        names.x += gap_before(grid, i);
        units.x = names.x;
        put_aligned(&names, TUI_STRONG, column->name, column);
        put_aligned(&units, TUI_FAINT, column->unit, column);
    }
    tui_put(&names, TUI_HEADING, end < grid->columns.count ? " >" : "");
}

static void draw_row(TuiGrid *grid, const TuiCase *open, TuiPen pen, size_t row, size_t end)
{
    const WbGrid *cells = wb_case_grid(open->document, grid->table->key);
    const bool is_new = row + 1 == grid->list.count;
    for (size_t i = grid->first_column; i < end; i++) {
        const TuiColumn *column = &grid->columns.items[i];
        const char *text = tui_column_cell(column, cells, row);
        const bool faulty = tui_grid_fault_at(grid, open, row, i) != NULL;
        TuiStyle style = text != NULL ? TUI_PLAIN : TUI_FAINT;
        style = faulty ? TUI_FAIL : style;
        const char *shown = text != NULL ? text : &"-"[is_new];
        pen.x += gap_before(grid, i);
        TuiPen mark = pen;
        if (faulty) {
            mark.x += (is_text(column) ? 0 : tui_max(column->width - tui_width(shown), 0)) - 1;
        } else if (tui_is_starting_cell(open, grid->table->key, row, column->name)) {
            /* After the number, since before it a tilde could be read as a minus. */
            mark.x += column->width;
            tui_put(&mark, TUI_PLAIN, "~");
        }
        if (row == grid->list.cursor && i == grid->column) {
            style = TUI_CURSOR;
            grid->place = (TuiPen){pen.x, pen.y, pen.x + column->width};
        }
        put_aligned(&pen, style, shown, column);
        if (faulty) {
            tui_put(&mark, TUI_FAIL, "!");
        }
    }
}

static void draw_rows(TuiGrid *grid, const TuiCase *open, TuiRect area)
{
    const int digits = tui_max(3, snprintf(NULL, 0, "%zu", grid->list.count));
    const size_t end = fit_columns(grid, area.width - digits - 4);
    draw_header(grid, area, digits + 2, end);
    const int rows = tui_list_fit(&grid->list, area.height - HEADER_ROWS);
    for (int i = 0; i < rows; i++) {
        const size_t row = grid->list.top + (size_t)i;
        TuiPen pen = tui_pen(area, HEADER_ROWS + i);
        tui_put(&pen, TUI_STRONG, row == grid->list.cursor ? ">" : " ");
        tui_put(&pen, TUI_FAIL, find_fault(grid, open, row, NULL) != NULL ? "!" : " ");
        if (row + 1 == grid->list.count) {
            tui_put_right(&pen, TUI_FAINT, "new", digits);
        } else {
            tui_putf(&pen, TUI_FAINT, "%*zu", digits, row + 1);
        }
        draw_row(grid, open, pen, row, end);
    }
}

static void hint_formula(const TuiGrid *grid, const TuiCase *open)
{
    const TuiColumn *column = &grid->columns.items[grid->column];
    const char *text =
        tui_column_cell(column, wb_case_grid(open->document, grid->table->key), grid->list.cursor);
    const WbRows *rows = wb_rows(open->input, grid->table->key);
    if (!wb_is_formula(text) || column->field == NULL || rows->rows + 1 != grid->list.count) {
        return;
    }
    const double value =
        wb_cell(rows, grid->list.cursor, (size_t)(column->field - grid->table->columns))->number;
    if (!isnan(value)) {
        TuiPen pen = tui_hint(1);
        tui_putf(
            &pen, TUI_PLAIN, "%s = %s",
            wb_format_quantity(value, column->field->dimension, wb_input_units(open->input)).text,
            text);
    }
}

/* The field's own hint names the case's unit, which is not that of a column with its own. */
static void hint_own_unit(const TuiColumn *column, WbUnits units)
{
    if (column->field != NULL && *column->unit != '\0' &&
        strcmp(column->unit, tui_bare_unit(column->field, units)) != 0) {
        TuiPen pen = tui_hint(1);
        tui_putf(&pen, TUI_PLAIN, "A bare number in this column is in %s.", column->unit);
    }
}

bool tui_grid_draw(TuiGrid *grid, const TuiApp *app, TuiRect body)
{
    const TuiCase *open = &app->open;
    const size_t needed = HEADER_ROWS + grid->list.count + 1;
    TuiRect area = body;
    if (body.height >= 3 * LEAST_PANE_ROWS) {
        area.height = needed < (size_t)body.height / 2 ? (int)needed : body.height / 2;
    } else if (needed + LEAST_PANE_ROWS <= (size_t)body.height) {
        area.height = (int)needed;
    }
    const TuiRect below = tui_below(body, area.height);
    bool warned = false;
    if (below.height > 0) {
        tui_rule(tui_pen(area, area.height - 1));
        area.height--;
        warned = tui_pane_draw_open_case(&grid->pane, app,
                                         (TuiRect){0, below.y, below.width - 1, below.height});
    }
    draw_rows(grid, open, area);
    const WbError *fault = tui_grid_fault_at(grid, open, grid->list.cursor, grid->column);
    if (fault == NULL && below.height == 0) {
        fault = tui_fault_of(open, grid->table->key);
    }
    tui_hint_field(app, grid->columns.items[grid->column].field, fault);
    if (fault == NULL) {
        hint_own_unit(&grid->columns.items[grid->column], wb_input_units(open->input));
        hint_formula(grid, open);
    }
    return warned;
}
