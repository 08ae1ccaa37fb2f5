/* A list: numbers between spaces, each of which may have a unit. */
#include "case/bind/binding.h"
#include "case/quantity/units.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <string.h>

/* Splits a list into its items, each with its unit. A comma and a space also end one. */
static void split_list(Cells *items, const char *text)
{
    case_split(items, text, ' ', false);
    case_join_units(items);
    for (size_t i = 0; i + 1 < items->count; i++) {
        Cell *item = &items->items[i];
        if (item->length > 1 && item->text[item->length - 1] == ',') {
            item->text[--item->length] = '\0';
        }
    }
}

/* The unit of "1 2 3 m", which stands apart after the last number and is the only one; or NULL. */
static const char *shared_unit(const Cells *items)
{
    for (size_t i = 0; i + 1 < items->count; i++) {
        Numeral numeral;
        const Cell *item = &items->items[i];
        if (wb_is_formula(item->text)
                ? item->text[item->length - 1] != '}'
                : !case_scan_numeral(item->text, 0, &numeral) || *numeral.end != '\0') {
            return NULL;
        }
    }
    if (items->count < 2) {
        return NULL;
    }
    const char *last = items->items[items->count - 1].text;
    const char *brace = strrchr(last, '}');
    const char *space = strchr(brace != NULL ? brace : last, ' ');
    return space == NULL ? NULL : space + 1;
}

/* Whether an item could run on from the one before it, as in 1 1/2 or 12' 6". */
static bool could_run_on(const Cell *item, const Reading *reading)
{
    WbText both = {0};
    wb_text_printf(&both, "%s %s", item[-1].text, item->text);
    Quantity quantity;
    WbError unused;
    const bool one = case_is_digit(*item->text) &&
                     case_parse_quantity(both.bytes, reading, &quantity, &unused) &&
                     !quantity.grouped &&
                     (strchr(item->text, '/') != NULL || strpbrk(item->text, "\"iI") != NULL);
    wb_text_free(&both);
    return one;
}

static bool read_items(WbInput *input, const WbField *field, const Cells *items, Reading reading,
                       double *numbers, WbError *error)
{
    const char *unit = shared_unit(items);
    const double bare_size = reading.bare.size;
    if (unit != NULL && !case_find_unit(unit, items->items[items->count - 1].text, field->dimension,
                                        reading.units, &reading.bare, error)) {
        return false;
    }
    if (reading.bare.size != bare_size) {
        case_warn(input, "%s: every number of the list is taken in %s", field->key, unit);
    }
    for (size_t i = 0; i < items->count; i++) {
        Quantity quantity;
        if (!case_read_number(field, items->items[i].text, &reading, &quantity, error)) {
            return false;
        }
        if (quantity.grouped || (i > 0 && could_run_on(&items->items[i], &reading))) {
            return wb_fail(error, WB_FAULT_INPUT,
                           "at %s, this could be one number or several; separate numbers with "
                           "spaces, and write each without any: 1500, 1-1/2, 12'-6\"",
                           QUOTE(items->items[i].text));
        }
        numbers[i] = quantity.value;
    }
    return true;
}

bool case_read_list(WbInput *input, BoundField *bound, const char *text, const Reading *reading,
                    WbError *error)
{
    Cells items = {0};
    case_split(&items, text, ' ', false);
    bool read = items.count <= MOST_COLUMNS ||
                wb_fail(error, WB_FAULT_INPUT, "the list is over the limit of %d numbers and units",
                        MOST_COLUMNS);
    split_list(&items, text);
    double *numbers = wb_arena_alloc(&input->arena, items.count, sizeof *numbers);
    read = read && read_items(input, bound->field, &items, *reading, numbers, error);
    if (read) {
        bound->list = numbers;
        bound->list_count = items.count;
    }
    case_free_cells(&items);
    return read;
}
