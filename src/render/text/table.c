/* Cells as a text table that fits its width. Words wrap; a number is never cut. */
#include "render/text/cells.h"
#include "render/text/lines.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { GAP = 2, LONGEST_BAR = 10, SHORTEST_BAR = 5, NARROWEST_TEXT = 12, WIDEST_WORD = 24 };

typedef struct {
    int least, natural;  /* with its heading and its text wrapped, and without */
    int whole, decimals; /* of its numbers: the widths before the point and from it on */
    int width;           /* in the table being drawn; 0 leaves it out */
    bool drawn;
    const char *rest; /* of the cell being drawn */
} Slot;

typedef struct {
    const Cells *cells;
    Slot *slots;
    int bar; /* its width, or 0 */
} Layout;

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

void cells_add_bar(WbText *out, double utilisation, int width)
{
    if (isnan(utilisation) || width < 1) {
        lines_repeat(out, ' ', width);
        return;
    }
    const bool over = utilisation > 1;
    const int rounded = (int)lround(fmax(0, fmin(1, utilisation)) * width);
    const int filled = utilisation < 0.9995 ? smaller(rounded, width - 1) : rounded;
    lines_repeat(out, '#', filled - over);
    lines_repeat(out, over ? '!' : '.', width - filled + over);
}

static int width_before_point(const char *number)
{
    const size_t digits = strspn(number, "+-0123456789");
    const bool is_number = number[digits] == '.' || number[digits] == 'e';
    return is_number ? (int)digits : lines_width(number);
}

static Slot measure(const Cells *cells, size_t index)
{
    const CellColumn *column = &cells->columns[index];
    Slot slot = {.least = 1};
    bool on_point = column->numeric;
    for (size_t row = 0; row < cells->rows; row++) {
        const char *cell = cells_at(cells, row, index);
        const int width = lines_width(cell);
        slot.natural = larger(slot.natural, width);
        slot.least = larger(slot.least, smaller(lines_longest_word(cell), WIDEST_WORD));
        on_point = on_point && cell[strspn(cell, "+-0123456789.e%=inf")] == '\0';
        slot.whole = on_point ? larger(slot.whole, width_before_point(cell)) : 0;
        slot.decimals = on_point ? larger(slot.decimals, width - width_before_point(cell)) : 0;
    }
    slot.least = larger(slot.least, smaller(slot.natural, NARROWEST_TEXT));
    slot.least = larger(slot.least, slot.whole + slot.decimals);
    slot.least = larger(slot.least, smaller(lines_longest_word(column->label), WIDEST_WORD));
    slot.least = larger(slot.least, lines_width(column->unit));
    slot.natural = larger(larger(slot.natural, slot.least), lines_width(column->label));
    return slot;
}

/* Takes the first column, then any that must stay, then the rest in order while they fit.
 * Returns the width to spare. */
static int choose_columns(Layout *layout, int width, Fit fit)
{
    const Cells *cells = layout->cells;
    int spare = width + GAP;
    for (size_t i = 0; i < cells->column_count; i++) {
        Slot *slot = &layout->slots[i];
        const bool stays = i == 0 || (cells->columns[i].essential && !slot->drawn);
        slot->width = stays ? slot->least : 0;
        spare -= stays ? slot->least + GAP : 0;
    }
    const bool bar_first = fit == FIT_BY_DROPPING && cells->bars != NULL && width >= 60;
    const int reserved = bar_first ? SHORTEST_BAR + 1 : 0;
    bool advanced = false;
    for (size_t i = 1; i < cells->column_count; i++) {
        advanced = advanced || layout->slots[i].width > 0;
    }
    for (size_t i = 1; i < cells->column_count; i++) {
        Slot *slot = &layout->slots[i];
        if (!slot->drawn && slot->width == 0) {
            if (slot->least + GAP > spare - reserved && advanced) {
                break;
            }
            slot->width = slot->least;
            spare -= slot->least + GAP;
            advanced = true;
        }
    }
    return spare;
}

/* Spare width goes to a short bar, then evenly to columns that wrap, then to the bar. */
static void share_spare(Layout *layout, int spare)
{
    const Cells *cells = layout->cells;
    const bool has_bar =
        cells->bars != NULL && layout->slots[cells->bar_column].width > 0 && spare > SHORTEST_BAR;
    spare -= has_bar ? SHORTEST_BAR + 1 : 0;
    for (int pass = 0; pass < 2; pass++) {
        for (int before = 0; spare > 0 && spare != before;) {
            before = spare;
            for (size_t i = 0; i < cells->column_count && spare > 0; i++) {
                Slot *slot = &layout->slots[i];
                if (slot->width > 0 && slot->width < slot->natural &&
                    (pass == 1 || !cells->columns[i].numeric)) {
                    slot->width++;
                    spare--;
                }
            }
        }
    }
    /* A first column of long words gives way when even two columns are too wide. */
    if (spare < 0 && !cells->columns[0].numeric) {
        layout->slots[0].width = larger(4, layout->slots[0].width + spare);
    }
    layout->bar = has_bar ? smaller(LONGEST_BAR, SHORTEST_BAR + spare) : 0;
}

static void add_cell_line(WbText *out, Slot *slot, bool numeric, bool on_point)
{
    const Line line = lines_take(&slot->rest, slot->width);
    int after = slot->width - line.width;
    if (numeric) {
        const int decimals = line.width - width_before_point(line.start);
        after = on_point && slot->decimals > 0 ? smaller(after, slot->decimals - decimals) : 0;
    }
    lines_repeat(out, ' ', slot->width - line.width - after);
    wb_text_add_bytes(out, line.start, line.length);
    lines_repeat(out, ' ', after);
}

/* Draws what the slots hold, in as many lines as it takes. `bar` is NULL in the heading. */
static void draw_row(WbText *out, Layout *layout, const double *bar, bool body)
{
    const Cells *cells = layout->cells;
    for (bool more = true; more; bar = NULL) {
        more = false;
        for (size_t i = 0; i < cells->column_count; i++) {
            Slot *slot = &layout->slots[i];
            if (slot->width == 0) {
                continue;
            }
            add_cell_line(out, slot, cells->columns[i].numeric, body);
            more = more || *slot->rest != '\0';
            if (layout->bar > 0 && i == cells->bar_column) {
                wb_text_add_char(out, ' ');
                cells_add_bar(out, bar != NULL ? *bar : (double)NAN, layout->bar);
            }
            lines_repeat(out, ' ', GAP);
        }
        lines_end(out);
    }
}

static void draw_heading(WbText *out, Layout *layout)
{
    const Cells *cells = layout->cells;
    bool has_units = false;
    for (size_t i = 0; i < cells->column_count; i++) {
        layout->slots[i].rest = cells->columns[i].label;
    }
    draw_row(out, layout, NULL, false);
    for (size_t i = 0; i < cells->column_count; i++) {
        layout->slots[i].rest = cells->columns[i].unit;
        has_units = has_units || (layout->slots[i].width > 0 && *cells->columns[i].unit != '\0');
    }
    if (has_units) {
        draw_row(out, layout, NULL, false);
    }
    for (size_t i = 0; i < cells->column_count; i++) {
        const int width = layout->slots[i].width;
        const int bar = layout->bar > 0 && i == cells->bar_column ? layout->bar + 1 : 0;
        lines_repeat(out, '-', width > 0 ? width + bar : 0);
        lines_repeat(out, ' ', width > 0 ? GAP : 0);
    }
    lines_end(out);
}

/* Draws the columns that fit, and tells whether any are left. */
static bool draw_some_columns(WbText *out, Layout *layout, int width, Fit fit)
{
    const Cells *cells = layout->cells;
    share_spare(layout, choose_columns(layout, width, fit));
    draw_heading(out, layout);
    for (size_t row = 0; row < cells->rows; row++) {
        for (size_t i = 0; i < cells->column_count; i++) {
            layout->slots[i].rest = cells_at(cells, row, i);
        }
        draw_row(out, layout, cells->bars != NULL ? &cells->bars[row] : NULL, true);
    }
    bool left = false;
    for (size_t i = 0; i < cells->column_count; i++) {
        layout->slots[i].drawn = layout->slots[i].drawn || layout->slots[i].width > 0;
        left = left || !layout->slots[i].drawn;
    }
    return left;
}

static void add_footnote(WbText *out, const Layout *layout, WbLook look, Fit fit)
{
    const char *way = look.way_to_details != NULL ? look.way_to_details : "see --details";
    const Cells *cells = layout->cells;
    size_t dropped = 0;
    for (size_t i = 0; i < cells->column_count; i++) {
        dropped += !layout->slots[i].drawn;
    }
    WbText note = {0};
    wb_text_add(&note, cells->footnote != NULL ? cells->footnote : "");
    const char *space = note.length > 0 ? " " : "";
    if (dropped > 0) {
        wb_text_printf(&note, "%s%zu more column%s: %s.", space, dropped, dropped == 1 ? "" : "s",
                       way);
    } else if (cells->footnote != NULL && fit == FIT_BY_DROPPING) {
        wb_text_printf(&note, " For all, %s.", way);
    }
    if (note.length > 0) {
        lines_hang(out, "", note.bytes, lines_room(look));
    }
    wb_text_free(&note);
}

void cells_render(WbText *out, const Cells *cells, WbLook look, Fit fit)
{
    if (cells->column_count == 0) {
        return;
    }
    Layout layout = {.cells = cells, .slots = wb_alloc(cells->column_count, sizeof(Slot))};
    for (size_t i = 0; i < cells->column_count; i++) {
        layout.slots[i] = measure(cells, i);
    }
    while (draw_some_columns(out, &layout, lines_room(look), fit) && fit == FIT_BY_FOLDING) {
        lines_end(out);
    }
    add_footnote(out, &layout, look, fit);
    free(layout.slots);
}

void wb_render_table(WbText *out, const WbTable *table, WbLook look)
{
    Cells cells = cells_of_table(table, look.units, FIGURES_OF_RESULT, SIZE_MAX);
    cells_render(out, &cells, look, FIT_BY_FOLDING);
    cells_free(&cells);
}
