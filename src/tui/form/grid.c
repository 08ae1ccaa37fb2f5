#include "tui/form/grid.h"
#include "tui/form/form_edit.h"
#include "tui/form/grid_draw.h"
#include "tui/form/sizing.h"
#include "tui/form/sweep.h"
#include "tui/results/live_pane.h"
#include "tui/state/edits.h"
#include "tui/state/fields.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/values.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const WbGrid *cells_of(const TuiView *view)
{
    return wb_case_grid(view->app->open.document, ((const TuiGrid *)view->state)->table->key);
}

static void prepare(TuiView *view)
{
    TuiGrid *grid = view->state;
    const TuiCase *open = &view->app->open;
    tui_pane_follow(&grid->pane, open);
    if (grid->revision != open->revision) {
        grid->revision = open->revision;
        tui_columns_build(&grid->columns, open, grid->table);
        grid->column = grid->column < grid->columns.count ? grid->column : grid->columns.count - 1;
        tui_list_set_count(&grid->list,
                           (cells_of(view) == NULL ? 0 : wb_grid_rows(cells_of(view))) + 1);
    }
    if (wb_case_get(open->document, grid->table->key) != NULL) { /* undone to a file */
        tui_close(view);
    }
}

static void draw(TuiView *view, TuiRect body)
{
    view->shows_warnings = tui_grid_draw(view->state, view->app, body);
}

static bool on_row(const TuiView *view)
{
    return view->list->cursor + 1 < view->list->count;
}

static void commit(TuiView *view, WbCase *edited)
{
    tui_commit(view->app, edited, ((TuiGrid *)view->state)->table->key);
    prepare(view);
}

static void go_left(TuiView *view)
{
    TuiGrid *grid = view->state;
    grid->column -= grid->column > 0;
    grid->home_column = grid->column;
}

static void go_right(TuiView *view)
{
    TuiGrid *grid = view->state;
    grid->column += grid->column + 1 < grid->columns.count;
    grid->home_column = grid->column;
}

static void next_cell(TuiView *view)
{
    TuiGrid *grid = view->state;
    if (++grid->column == grid->columns.count) {
        grid->column = grid->home_column = 0;
        tui_list_move(&grid->list, 1);
    }
}

/* As in a spreadsheet, Enter after some Tabs goes to the start of the next row. */
static void move_after(TuiView *view, int key)
{
    TuiGrid *grid = view->state;
    if (key == TUI_TAB) {
        next_cell(view);
    } else if (key == TUI_BACK_TAB) {
        go_left(view);
    } else {
        grid->column = key == TUI_ENTER ? grid->home_column : grid->column;
        tui_list_move(&grid->list, tui_step_after(key, 1));
    }
}

static void set_present_cell(TuiView *view, const char *text)
{
    const TuiGrid *grid = view->state;
    const TuiColumn *column = &grid->columns.items[grid->column];
    if (*text == '\0' && tui_column_cell(column, cells_of(view), grid->list.cursor) == NULL) {
        return;
    }
    WbCase *edited = wb_case_copy(view->app->open.document);
    tui_set_cell(edited, grid->table->key, column, grid->list.cursor, text);
    if (column->field == NULL) {
        tui_drop_empty_columns(edited, grid->table->key);
    }
    commit(view, edited);
}

/* A further column of a job's members is a key of their checks. */
static const WbField *field_for(const TuiCase *open, const TuiGrid *grid, const TuiColumn *column)
{
    if (column->field != NULL || grid->table->kind != WB_TABLE_OPEN ||
        open->check->passed_field == NULL) {
        return column->field;
    }
    const WbField *passed = open->check->passed_field(column->name);
    return passed != NULL && passed->kind == WB_FIELD_NUMBER && passed->choices == NULL ? passed
                                                                                        : NULL;
}

/* A named value has no unit but its own, which a bare number typed over it keeps. */
static const char *kept_unit(const TuiGrid *grid, const TuiColumn *column, const char *present)
{
    if (strcmp(grid->table->key, "values") != 0 || strcmp(column->name, "value") != 0 ||
        present == NULL) {
        return "";
    }
    const char *unit = present + strspn(present, "0123456789+-.,/ ");
    return unit > present && isalpha((unsigned char)*unit) && strpbrk(unit, " +(") == NULL ? unit
                                                                                           : "";
}

static void edit_from(TuiView *view, const TuiEvent *first)
{
    TuiGrid *grid = view->state;
    const TuiColumn column = grid->columns.items[grid->column];
    const char *present = tui_column_cell(&column, cells_of(view), grid->list.cursor);
    const char *kept = kept_unit(grid, &column, present);
    const WbField *field = field_for(&view->app->open, grid, &column);
    const char *unit = *kept != '\0' ? kept : column.unit;
    if (*unit == '\0' && field != column.field) {
        unit = tui_bare_unit(field, wb_input_units(view->app->open.input));
    }
    TuiValueEdit edit = {
        .field = field, .present = present, .unit = unit, .place = &grid->place, .first = first};
    if (tui_edit_value(view->app, &edit)) {
        if (*kept != '\0' && tui_is_bare(wb_text_string(&edit.answer))) {
            wb_text_printf(&edit.answer, " %s", kept);
        }
        set_present_cell(view, wb_text_string(&edit.answer));
        if (tui_grid_fault_at(grid, &view->app->open, grid->list.cursor, grid->column) == NULL) {
            move_after(view, edit.accepted_by);
        }
    }
    wb_text_free(&edit.answer);
}

static bool paste(TuiView *view, const char *text)
{
    TuiGrid *grid = view->state;
    WbCase *edited = wb_case_copy(view->app->open.document);
    WbError error;
    if (!tui_paste_cells(edited, grid->table, &grid->columns, grid->list.cursor, grid->column, text,
                         &error)) {
        tui_say_error(view->app, "Nothing was pasted", &error);
        wb_case_free(edited);
        return false;
    }
    const size_t rows = wb_grid_rows(wb_case_grid(edited, grid->table->key));
    tui_say(view->app, TUI_PLAIN, "Pasted: the table has %zu row%s. Ctrl-U undoes it.", rows,
            rows == 1 ? "" : "s");
    commit(view, edited);
    return true;
}

/* The cursor ends where typing the same keys would leave it, so that the next overwrite nothing. */
static void paste_as_typed(TuiView *view, const char *text)
{
    char *cells = wb_copy_string(text);
    char *last = cells + strlen(cells) - 1;
    if (*last == '\t') { /* it only moves on */
        *last = '\0';
    }
    const bool pasted = paste(view, cells);
    for (; pasted && (text = strpbrk(text, "\t\n")) != NULL; text++) {
        move_after(view, *text == '\t' ? TUI_TAB : TUI_ENTER);
    }
    free(cells);
}

/* In a cell that takes words, every letter is typed. */
static bool starts_typing(const TuiView *view, const TuiEvent *event)
{
    const TuiGrid *grid = view->state;
    const WbField *field = grid->columns.items[grid->column].field;
    const bool letter = event->key >= 'a' && event->key <= 'z';
    return (letter && tui_takes_words(field)) || tui_starts_typing(view, field, event, "cdqux");
}

static bool take(TuiView *view, const TuiEvent *event)
{
    if (event->key == TUI_PASTE && event->unmarked) {
        paste_as_typed(view, event->paste);
    } else if (event->key == TUI_PASTE) {
        paste(view, event->paste);
    } else if (starts_typing(view, event)) {
        edit_from(view, event);
    } else {
        return false;
    }
    return true;
}

static void edit_cell(TuiView *view)
{
    edit_from(view, NULL);
}

static void clear_cell(TuiView *view)
{
    set_present_cell(view, "");
}

static void duplicate_row(TuiView *view)
{
    const TuiGrid *grid = view->state;
    const size_t row = grid->list.cursor;
    WbCase *edited = wb_case_copy(view->app->open.document);
    WbGrid *cells = wb_case_grid(edited, grid->table->key);
    wb_grid_insert_row(cells, row + 1);
    for (size_t column = 0; column < wb_grid_columns(cells); column++) {
        wb_grid_set_cell(cells, row + 1, column, wb_grid_cell(cells_of(view), row, column));
    }
    commit(view, edited);
    tui_list_move(view->list, 1);
}

static void delete_row(TuiView *view)
{
    const TuiGrid *grid = view->state;
    WbCase *edited = wb_case_copy(view->app->open.document);
    WbGrid *cells = wb_case_grid(edited, grid->table->key);
    wb_grid_remove_row(cells, grid->list.cursor);
    if (wb_grid_rows(cells) == 0) {
        wb_case_remove_grid(edited, grid->table->key);
    }
    tui_say(view->app, TUI_PLAIN, "Deleted row %zu. Ctrl-U undoes it.", grid->list.cursor + 1);
    commit(view, edited);
}

/* A lone load goes by its column's name, and any other cell as "table.row.column". */
static void study_cell(TuiView *view, void (*study)(TuiApp *app, TuiVariable variable))
{
    const TuiGrid *grid = view->state;
    const WbTableSpec *table = grid->table;
    const WbField *field = grid->columns.items[grid->column].field;
    const WbRows *rows = wb_rows(view->app->open.input, table->key);
    const size_t row = grid->list.cursor;
    if (field == NULL || row >= rows->rows || rows->rows + 1 != grid->list.count) {
        tui_say(view->app, TUI_WARNING, "This cell cannot be varied.");
        return;
    }
    WbText key = {0};
    if (rows->rows > 1 ||
        (table->kind != WB_TABLE_LOADS && table->kind != WB_TABLE_MEMBER_FORCES)) {
        wb_text_printf(&key, "%s.%zu.", table->key, row + 1);
    }
    wb_text_add(&key, field->key);
    study(view->app,
          (TuiVariable){.field = field,
                        .key = wb_text_string(&key),
                        .present = wb_cell(rows, row, (size_t)(field - table->columns))->number});
    wb_text_free(&key);
}

static void sweep(TuiView *view)
{
    study_cell(view, tui_sweep);
}

static void size(TuiView *view)
{
    study_cell(view, tui_size);
}

static void next_tab(TuiView *view)
{
    tui_pane_turn(&((TuiGrid *)view->state)->pane, true);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "edit",
     .help = "Edit this cell; typing replaces it",
     .run = edit_cell},
    {.keys = {TUI_LEFT, 'h', TUI_BACK_TAB}, .help = "To the left", .run = go_left},
    {.keys = {TUI_RIGHT, 'l'}, .help = "To the right", .run = go_right},
    {.keys = {TUI_TAB}, .help = "To the next cell", .run = next_cell},
    {.keys = {TUI_DELETE, 'x'},
     .label = "clear",
     .help = "Clear this cell, back to its default",
     .run = clear_cell},
    {.keys = {TUI_CONTROL('Y'), TUI_INSERT, 'c'},
     .label = "copy row",
     .help = "Add a copy of this row below it",
     .run = duplicate_row,
     .offered = on_row},
    {.keys = {TUI_CONTROL('D'), 'd'},
     .label = "delete row",
     .help = "Delete this row",
     .run = delete_row,
     .offered = on_row},
    {.keys = {'s'},
     .label = "sweep",
     .help = "Run a range of values of this cell",
     .run = sweep,
     .offered = on_row,
     .minor = true},
    {.keys = {'z'},
     .label = "size",
     .help = "Find the value of this cell that just passes",
     .run = size,
     .offered = on_row,
     .minor = true},
    {.keys = {']'}, .help = "The next tab of the result", .run = next_tab},
    {.keys = {0}},
};

/* A table in a file is edited as a copy inside the case. */
static bool bring_in(TuiApp *app, const WbTableSpec *table)
{
    const char *file = wb_case_get(app->open.document, table->key);
    if (file == NULL) {
        return true;
    }
    if (table->kind == WB_TABLE_STREAMED) {
        tui_table_from_file(app, table);
        return false;
    }
    if (!tui_confirm(app, "Copy the rows of %s into the case, to see and edit them here?", file)) {
        return false;
    }
    WbCase *edited = wb_case_copy(app->open.document);
    WbError error;
    if (!wb_case_inline_files(edited, app->open.check, &error)) {
        tui_say_error(app, "Not copied", &error);
        wb_case_free(edited);
        return false;
    }
    tui_case_edit(app, edited);
    return true;
}

void tui_grid(TuiApp *app, const WbTableSpec *table, const char *text)
{
    static const TuiViewOps ops = {
        .name = "grid",
        .about = "Type on the last line to add a row. While editing, Tab accepts a cell and goes "
                 "right, and Enter goes down. A bare number is in the unit under its column's name."
                 "\n\nIn a cell that takes words, such as a name, every letter is typed. Letters "
                 "are commands only on a number."
                 "\n\nCells pasted from a spreadsheet go in from the cursor, in the order of the "
                 "columns shown. With a header row they replace the table.",
        .prepare = prepare,
        .draw = draw,
        .take = take,
        .actions = {actions, tui_edit_actions, tui_move_actions, tui_units_actions,
                    tui_line_actions, tui_inner_actions},
        .shows_case = true};
    if (!bring_in(app, table)) {
        return;
    }
    TuiGrid grid = {.table = table, .pane.way_to_more = "see the form"};
    TuiView view = {
        .ops = &ops, .app = app, .state = &grid, .list = &grid.list, .expects_table = true};
    prepare(&view);
    if (text != NULL) {
        paste(&view, text);
    } else {
        tui_grid_go_to_fault(&grid, &app->open);
    }
    tui_show(&view);
    free(grid.columns.items);
    tui_pane_free(&grid.pane);
}
