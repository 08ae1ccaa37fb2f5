/* A list of quantities as aligned text, in two columns where they fit. */
#include "render/text/lines.h"
#include "render/text/parts.h"

#include <stdlib.h>
#include <string.h>

enum { LABEL, VALUE, UNIT, GAP = 2, GUTTER = 4, WIDEST_NUMBER = 10, LONG_LIST = 7 };

typedef struct {
    size_t first, end;       /* rows */
    int label, value, total; /* widths */
} Block;

Share parts_share_of(const WbResult *result, bool research)
{
    Share share = {.results.items = wb_alloc(result->results.count, sizeof(WbQuantity)),
                   .tables.items = wb_alloc(result->tables.count, sizeof(WbTable *))};
    for (size_t i = 0; i < result->results.count; i++) {
        const WbQuantity *quantity = &result->results.items[i];
        if (wb_is_research(result, quantity->key) == research &&
            !wb_datum_is_nested(quantity->value)) {
            share.results.items[share.results.count++] = *quantity;
        }
    }
    for (size_t i = 0; i < result->tables.count; i++) {
        if (wb_is_research(result, result->tables.items[i]->key) == research) {
            share.tables.items[share.tables.count++] = result->tables.items[i];
        }
    }
    return share;
}

void parts_share_free(Share *share)
{
    free(share->results.items);
    free(share->tables.items);
}

Cells cells_of_results(const WbQuantities *list, WbUnits units)
{
    static const CellColumn columns[] = {
        {.label = "Quantity"}, {.label = "Value", .numeric = true}, {.label = "Unit"}};
    Cells cells = cells_new(columns, WB_COUNT(columns), units);
    for (size_t i = 0; i < list->count; i++) {
        const WbQuantity *quantity = &list->items[i];
        const Notation notation = cells_notation(quantity, units, FIGURES_OF_RESULT);
        if (quantity->value.kind != WB_DATUM_ABSENT) {
            const char **row = cells_add_row(&cells);
            row[LABEL] = cells_keep(&cells, cells_label(quantity));
            row[VALUE] = cells_keep_datum(&cells, quantity->value, notation);
            row[UNIT] = cells_unit(quantity->value, notation);
        }
    }
    return cells;
}

Cells cells_of_inputs(const WbQuantities *list, WbUnits units)
{
    static const CellColumn columns[] = {
        {.label = "Key"}, {.label = "Value", .essential = true}, {.label = "Meaning"}};
    Cells cells = cells_new(columns, WB_COUNT(columns), units);
    WbText value = {0};
    for (size_t i = 0; i < list->count; i++) {
        const WbQuantity *input = &list->items[i];
        const Notation notation = cells_notation(input, units, FIGURES_OF_INPUT);
        const char *unit = cells_unit(input->value, notation);
        wb_text_clear(&value);
        cells_add_datum(&value, input->value, notation);
        wb_text_printf(&value, "%s%s%s", has_text(unit) ? " " : "", unit,
                       input->defaulted ? " (default)" : "");
        cells_add_texts(&cells, (const char *[]){input->key, value.bytes, input->label});
    }
    wb_text_free(&value);
    return cells;
}

Cells cells_of_labelled_inputs(const WbQuantities *list, WbUnits units)
{
    enum { KEY, GIVEN, MEANING };
    static const CellColumn columns[] = {{.label = "Input"}, {.label = "Value"}};
    Cells keyed = cells_of_inputs(list, units);
    Cells cells = cells_new(columns, WB_COUNT(columns), units);
    WbText label = {0};
    for (size_t row = 0; row < keyed.rows; row++) {
        const char *key = cells_at(&keyed, row, KEY);
        const char *meaning = cells_at(&keyed, row, MEANING);
        wb_text_clear(&label);
        if (has_text(meaning) && !wb_same_word(meaning, key)) {
            wb_text_printf(&label, "%s (%s)", meaning, key);
        } else {
            wb_text_add(&label, key);
        }
        cells_add_texts(&cells, (const char *[]){label.bytes, cells_at(&keyed, row, GIVEN)});
    }
    wb_text_free(&label);
    cells_free(&keyed);
    return cells;
}

/* Numbers and short words end in one column; longer text starts where that column does. */
static void add_value(WbText *out, const Cells *cells, size_t row, int width)
{
    lines_repeat(out, ' ', width - lines_width(cells_at(cells, row, VALUE)));
    wb_text_add(out, cells_at(cells, row, VALUE));
    if (has_text(cells_at(cells, row, UNIT))) {
        wb_text_printf(out, " %s", cells_at(cells, row, UNIT));
    }
}

static Block measure(const Cells *cells, size_t first, size_t end)
{
    Block block = {.first = first, .end = end};
    for (size_t row = first; row < end; row++) {
        const int label = lines_width(cells_at(cells, row, LABEL));
        const int value = lines_width(cells_at(cells, row, VALUE));
        block.label = label > block.label ? label : block.label;
        block.value = value > block.value && value <= WIDEST_NUMBER ? value : block.value;
    }
    WbText value = {0};
    for (size_t row = first; row < end; row++) {
        wb_text_clear(&value);
        add_value(&value, cells, row, block.value);
        const int total = block.label + GAP + lines_width(value.bytes);
        block.total = total > block.total ? total : block.total;
    }
    wb_text_free(&value);
    return block;
}

static void add_entry(WbText *out, const Cells *cells, size_t row, const Block *block)
{
    const size_t start = out->length;
    wb_text_add(out, cells_at(cells, row, LABEL));
    lines_repeat(out, ' ', block->label + GAP - lines_width(out->bytes + start));
    add_value(out, cells, row, block->value);
    lines_repeat(out, ' ', block->total + GUTTER - lines_width(out->bytes + start));
}

/* Labels and text wrap; the value stands on the label's last line. */
static void add_narrow(WbText *out, const Cells *cells, const Block *block, int width)
{
    int unit = 0;
    for (size_t row = block->first; row < block->end; row++) {
        const int length = lines_longest_word(cells_at(cells, row, UNIT));
        unit = length > unit ? length : unit;
    }
    int room = width - GAP - block->value - 1 - unit;
    room = room < width / 3 ? width / 3 : room;
    room = room < block->label ? room : block->label;
    WbText lead = {0}, value = {0};
    for (size_t row = block->first; row < block->end; row++) {
        const char *label = cells_at(cells, row, LABEL);
        int indent = 0;
        Line line = lines_take(&label, room);
        for (; *label != '\0'; indent = 1, line = lines_take(&label, room - indent)) {
            wb_text_printf(out, "%*s%.*s\n", indent, "", (int)line.length, line.start);
        }
        wb_text_clear(&lead);
        wb_text_clear(&value);
        wb_text_printf(&lead, "%*s%.*s%*s", indent, "", (int)line.length, line.start,
                       room - indent - line.width + GAP, "");
        add_value(&value, cells, row, block->value);
        if (lines_width(value.bytes) > width - room - GAP && width - room - GAP < 24) {
            /* A long value has no room beside the widest label, so it follows its own. */
            wb_text_clear(&lead);
            wb_text_printf(&lead, "%*s%.*s  %s", indent, "", (int)line.length, line.start,
                           value.bytes + strspn(value.bytes, " "));
            const char *rest = lead.bytes;
            line = lines_take(&rest, width);
            wb_text_printf(out, "%.*s\n", (int)line.length, line.start);
            if (*rest != '\0') {
                lines_hang(out, "    ", rest, width);
            }
        } else {
            lines_hang(out, lead.bytes, value.bytes, width);
        }
    }
    wb_text_free(&lead);
    wb_text_free(&value);
}

void parts_add_results(WbText *out, const WbQuantities *list, WbLook look)
{
    Cells cells = cells_of_results(list, look.units);
    const size_t half = (cells.rows + 1) / 2;
    const Block left = measure(&cells, 0, half);
    const Block right = measure(&cells, half, cells.rows);
    if (cells.rows >= LONG_LIST && left.total + GUTTER + right.total <= lines_room(look)) {
        for (size_t row = 0; row < half; row++) {
            add_entry(out, &cells, row, &left);
            if (half + row < cells.rows) {
                add_entry(out, &cells, half + row, &right);
            }
            lines_end(out);
        }
    } else {
        const Block all = measure(&cells, 0, cells.rows);
        add_narrow(out, &cells, &all, lines_room(look));
    }
    cells_free(&cells);
}
