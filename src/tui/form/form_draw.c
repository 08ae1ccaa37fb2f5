#include "tui/form/form_draw.h"
#include "tui/state/columns.h"
#include "tui/state/fields.h"
#include "tui/state/starting.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/values.h"
#include "weldbench/formula.h"

#include <math.h>
#include <string.h>

enum { LEAST_VALUE = 8 }; /* columns that a long key leaves for it */

static bool comes_from_material(const char *key)
{
    return wb_same_word(key, "fy") || wb_same_word(key, "fu") || wb_same_word(key, "E");
}

/* A formula seldom fits its line, so that has its value, and the hint its text. */
static bool shows_as_result(const WbField *field, const TuiCase *open)
{
    return wb_is_formula(wb_case_get(open->document, field->key)) &&
           tui_fault_of(open, field->key) == NULL && !isnan(tui_number_of(open, field));
}

/* A default is in brackets, and a bare number is followed by the unit that it is read in. */
static void put_field(TuiPen *pen, const WbField *field, const TuiCase *open, TuiStyle style)
{
    const char *value = wb_case_get(open->document, field->key);
    const WbMaterial *material = wb_input_material(open->input);
    if (shows_as_result(field, open)) {
        tui_putf(pen, style, "= %s",
                 wb_format_quantity(tui_number_of(open, field), field->dimension,
                                    wb_input_units(open->input))
                     .text);
    } else if (value != NULL) {
        const char *unit = tui_bare_unit(field, wb_input_units(open->input));
        tui_putf(pen, style, "%s%s%s", value, *unit != '\0' && tui_is_bare(value) ? " " : "",
                 tui_is_bare(value) ? unit : "");
    } else if (material != NULL && comes_from_material(field->key)) {
        tui_putf(pen, TUI_PLAIN, "(of %s)", material->name);
    } else if (field->fallback != NULL) {
        tui_putf(pen, TUI_PLAIN, "(%s)", field->fallback);
    } else {
        tui_put(pen, style == TUI_FAIL ? TUI_FAIL : TUI_PLAIN, style == TUI_FAIL ? "needed" : "-");
    }
}

static void put_table(TuiPen *pen, const char *key, const TuiCase *open, TuiStyle style)
{
    const char *file = wb_case_get(open->document, key);
    const WbGrid *grid = wb_case_grid(open->document, key);
    const size_t rows = grid == NULL ? 0 : wb_grid_rows(grid);
    if (file != NULL) {
        tui_put_cut(pen, style, basename(file));
    } else if (rows > 0) {
        tui_putf(pen, style, "%zu row%s...", rows, rows == 1 ? "" : "s");
    } else {
        tui_put(pen, style == TUI_FAIL ? TUI_FAIL : TUI_PLAIN, "no rows...");
    }
}

static bool has_no_effect(const TuiRow *row, const TuiCase *open)
{
    const bool passed_on = row->field != NULL && wb_field_named(open->check, row->key) == NULL;
    return row->kind != TUI_ROW_STRAY && !passed_on &&
           !(row->table != NULL && tui_is_pinned(row->table)) &&
           !wb_input_applies(open->input, row->key);
}

TuiPen tui_row_draw(const TuiRow *row, const TuiCase *open, TuiPen pen, int key_width, bool here)
{
    if (row->kind == TUI_ROW_HEADING || row->kind == TUI_ROW_PREVIEW) {
        pen.x += row->kind == TUI_ROW_HEADING ? 1 : 3;
        tui_put_cut(&pen, row->kind == TUI_ROW_HEADING ? TUI_HEADING : TUI_FAINT, row->key);
        return pen;
    }
    if (row->kind == TUI_ROW_FOLD) {
        tui_put(&pen, TUI_PLAIN, here ? ">" : " ");
        tui_putf(&pen, here ? TUI_CURSOR : TUI_HEADING, "+ %s", row->key);
        return pen;
    }
    const bool faulty = row->kind == TUI_ROW_STRAY || tui_fault_of(open, row->key) != NULL;
    TuiStyle style = has_no_effect(row, open) ? TUI_WARNING : TUI_STRONG;
    style = faulty ? TUI_FAIL : style;
    tui_put(&pen, TUI_PLAIN, here ? ">" : " ");
    if (style != TUI_STRONG) {
        tui_put(&pen, style, faulty ? "!" : "?");
    } else {
        tui_put(&pen, TUI_PLAIN, tui_is_starting(open, row->key) ? "~" : " ");
    }
    tui_put_cell(&pen, here ? TUI_CURSOR : TUI_PLAIN, row->key,
                 tui_max(key_width, tui_min(tui_width(row->key), pen.end - pen.x - LEAST_VALUE)));
    pen.x++;
    const TuiPen place = pen;
    if (row->field != NULL) {
        put_field(&pen, row->field, open, style);
    } else {
        put_table(&pen, row->key, open, style);
    }
    return place;
}

static void hint_table(const WbTableSpec *table, const TuiCase *open)
{
    TuiPen pen = tui_hint(0);
    tui_put_cut(&pen, TUI_PLAIN, table->help != NULL ? table->help : "");
    pen = tui_hint(1);
    if (tui_is_pinned(table)) {
        tui_put_cut(&pen, TUI_FAINT,
                    "These override the library. x drops them, to use today's values.");
    } else if (wb_case_get(open->document, table->key) != NULL) {
        tui_putf(&pen, TUI_FAINT, "f chooses another file than %s",
                 wb_case_get(open->document, table->key));
    } else {
        tui_put_cut(&pen, TUI_FAINT,
                    "Enter opens the grid. Paste from a spreadsheet, or f reads a file.");
    }
}

/* With other units on display, says what the value is in those. */
static void hint_conversion(const WbField *field, const TuiApp *app)
{
    const WbUnits shown = tui_look(app, NULL).units;
    const WbUnits own = wb_input_units(app->open.input);
    const double number = tui_number_of(&app->open, field);
    if (shown != own && field->kind == WB_FIELD_NUMBER && !isnan(number) &&
        *tui_bare_unit(field, own) != '\0') {
        TuiPen pen = tui_hint(1);
        tui_putf(&pen, TUI_FAINT, "It is %s. A bare number is read in %s, by the units key.",
                 wb_format_quantity(number, field->dimension, shown).text,
                 tui_bare_unit(field, own));
    }
}

void tui_row_hint(const TuiRow *row, const TuiApp *app)
{
    const TuiCase *open = &app->open;
    if (row->kind == TUI_ROW_FOLD) {
        TuiPen pen = tui_hint(0);
        tui_put_cut(&pen, TUI_PLAIN, row->inside);
        pen = tui_hint(1);
        tui_put(&pen, TUI_FAINT, "Enter unfolds these. Until then they keep their defaults.");
        return;
    }
    const WbError *fault = tui_fault_of(open, row->key);
    tui_hint_field(app, row->field, fault);
    if (fault != NULL) {
        return;
    }
    if (row->table != NULL) {
        hint_table(row->table, open);
    } else if (row->field != NULL && shows_as_result(row->field, open)) {
        TuiPen pen = tui_hint(1);
        tui_putf(&pen, TUI_PLAIN, "%s = %s", row->key, wb_case_get(open->document, row->key));
    } else if (row->field != NULL) {
        hint_conversion(row->field, app);
    }
    if (has_no_effect(row, open)) {
        const char *when = row->field != NULL ? row->field->applies.when : NULL;
        when = row->table != NULL ? row->table->applies.when : when;
        TuiPen pen = tui_hint(1);
        tui_putf(&pen, TUI_WARNING, "No effect here%s.%s%s",
                 tui_case_has(open->document, row->key) ? "; x clears it" : "",
                 when != NULL ? " It applies " : "", when != NULL ? when : "");
    }
}
