/* The [values] of a case that is not bound: setting them, and passing them on to members. */
#include "case/bind/binding.h"
#include "case/formula/tokens.h"
#include "case/table/names.h"
#include "case/text/scan.h"

#include <math.h>

/* Item i is row i of the table. */
static void open_values(Values *values, const WbCase *document)
{
    const WbGrid *grid = wb_case_grid(document, "values");
    size_t name = 0;
    size_t text = 0;
    case_open_values(values, wb_case_units(document), grid == NULL ? 0 : case_grid_marks(grid));
    if (grid != NULL && wb_grid_find_column(grid, "name", &name) &&
        wb_grid_find_column(grid, "value", &text)) {
        for (size_t row = 0; row < grid->rows; row++) {
            case_add_value(values, wb_grid_cell(grid, row, name), wb_grid_cell(grid, row, text));
        }
    }
}

static bool work_out(Values *values, const char *name, Amount *amount)
{
    WbError unused;
    for (size_t i = 0; i < values->count; i++) {
        case_work_out(values, &values->items[i], &unused);
    }
    const Value *value = case_value_named(values, name);
    *amount = value != NULL && value->state == VALUE_KNOWN ? value->amount : (Amount){0};
    return value != NULL;
}

static size_t column_for(WbGrid *grid, const char *name)
{
    size_t column = 0;
    return wb_grid_find_column(grid, name, &column) ? column : wb_grid_add_column(grid, name, NULL);
}

static void put_value(WbCase *document, const char *name, const char *text)
{
    WbGrid *grid = wb_case_grid(document, "values");
    grid = grid != NULL ? grid : wb_case_add_grid(document, "values");
    const size_t names = column_for(grid, "name");
    const size_t texts = column_for(grid, "value");
    size_t row = 0;
    while (row < grid->rows && !wb_same_word(wb_grid_cell(grid, row, names), name)) {
        row++;
    }
    if (row == grid->rows) {
        wb_grid_insert_row(grid, row);
        wb_grid_set_cell(grid, row, names, name);
    }
    wb_grid_set_cell(grid, row, texts, text);
    case_grid_forget_line(grid, row);
}

bool case_has_value(const WbCase *document, const char *name)
{
    Values values;
    open_values(&values, document);
    const bool found = case_value_named(&values, name) != NULL;
    case_close_values(&values);
    return found;
}

/* The unit of a bare number that takes the place of a value; NULL if that cannot be told. */
static const char *unit_for(Values *values, const char *name)
{
    Amount amount;
    work_out(values, name, &amount);
    const WbDimension dimension = case_dimension_of(&amount);
    if (dimension != ANY_DIMENSION) {
        return wb_unit(dimension, values->reading.units).symbol;
    }
    Quantity quantity;
    WbError unused;
    return case_parse_quantity(case_value_named(values, name)->text, &values->reading, &quantity,
                               &unused)
               ? quantity.unit
               : NULL;
}

bool case_assign_value(WbCase *document, const char *name, const char *text, WbError *error)
{
    if (*text == '\0') {
        return wb_fail_key(error, name, "a value cannot be empty; give a number or a formula");
    }
    Values values;
    WbText whole = {0};
    open_values(&values, document);
    const char *unit = unit_for(&values, name);
    Amount amount;
    const char *end = NULL;
    WbError unused;
    const bool has_dimension =
        wb_is_formula(text) &&
        !(case_evaluate(text, &values.reading, &amount, &end, &unused) && case_is_plain(&amount));
    case_add_with_unit(&whole, text, unit == NULL || has_dimension ? "" : unit);
    case_close_values(&values);
    put_value(document, name, whole.bytes);
    wb_text_free(&whole);
    return true;
}

/* Three significant figures of a value, in a unit. */
static double step_for(double magnitude, WbUnit unit)
{
    return unit.size * pow(10, floor(log10(magnitude / unit.size)) - 2);
}

static WbSizing sizing_for(double value, WbDimension dimension)
{
    const double reach = 20;
    const double magnitude = value != 0 ? fabs(value) : 100 * wb_unit(dimension, WB_UNITS_SI).size;
    const bool load = dimension == WB_FORCE || dimension == WB_MOMENT ||
                      dimension == WB_LINE_LOAD || dimension == WB_STRESS;
    const double step = step_for(magnitude, wb_unit(dimension, WB_UNITS_SI));
    return (WbSizing){.goal = load == (value >= 0) ? WB_SIZE_LARGEST : WB_SIZE_SMALLEST,
                      .step_si = step,
                      .step_us = step_for(magnitude, wb_unit(dimension, WB_UNITS_US)),
                      .from = value >= 0 ? step : -reach * magnitude,
                      .to = value >= 0 ? reach * magnitude : -step};
}

bool wb_case_value_field(const WbCase *document, const char *name, WbField *field)
{
    Values values;
    Amount amount;
    open_values(&values, document);
    const bool found = work_out(&values, name, &amount);
    case_close_values(&values);
    if (found) {
        const WbDimension dimension = case_dimension_of(&amount);
        *field = (WbField){.key = name, .group = "Values", .help = "a value of this case"};
        if (dimension != ANY_DIMENSION) {
            field->dimension = dimension;
            field->sizing = sizing_for(amount.value, dimension);
        }
    }
    return found;
}

void case_note_grid_uses(Values *values, const WbGrid *grid, WbStrings *references)
{
    const size_t cells = wb_same_word(grid->name, "values") ? 0 : grid->rows * grid->columns;
    for (size_t i = 0; i < cells; i++) {
        if (wb_is_formula(grid->cells[i]) &&
            !case_holds_names(grid->headings[i % grid->columns].name)) {
            case_note_uses(values, grid->cells[i], references);
        }
    }
}

static void note_case_uses(Values *values, const WbCase *document, WbStrings *references)
{
    for (size_t i = 0; i < document->entry_count; i++) {
        const Entry *entry = &document->entries[i];
        if (!case_is_any(entry->key, "title|revision")) {
            case_note_uses(values, entry->value, references);
        }
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        case_note_grid_uses(values, document->grids[i], references);
    }
}

void wb_case_inherit_values(WbCase *member, const WbCase *job)
{
    Values all;
    Values own;
    open_values(&all, job);
    if (all.count == 0) {
        return;
    }
    open_values(&own, member);
    const size_t inherited = all.count;
    for (size_t i = 0; i < own.count; i++) {
        case_add_value(&all, own.items[i].name, own.items[i].text);
    }
    note_case_uses(&all, member, NULL);
    for (size_t i = 0; i < own.count; i++) {
        WbText use = {0};
        wb_text_printf(&use, "{%s}", own.items[i].name);
        case_note_uses(&all, use.bytes, NULL);
        wb_text_free(&use);
    }
    WbText spare = {0};
    for (const Value *value = all.items; value < all.items + inherited; value++) {
        if (value->used) {
            put_value(member, value->name,
                      case_with_points(value->text, all.reading.marks, &spare));
        }
    }
    wb_text_free(&spare);
    case_close_values(&own);
    case_close_values(&all);
}

void wb_case_references(const WbCase *document, WbStrings *names)
{
    Values values;
    open_values(&values, document);
    note_case_uses(&values, document, names);
    for (size_t i = 0; i < values.count; i++) {
        case_note_uses(&values, values.items[i].text, names);
    }
    case_close_values(&values);
}

void wb_case_set_reference(WbCase *document, const char *name, double value, WbDimension dimension)
{
    const WbUnit unit = wb_unit(dimension, WB_UNITS_SI);
    WbText text = {0};
    wb_text_printf(&text, "%s %s", wb_format_exact(wb_in_unit(value, unit)).text, unit.symbol);
    put_value(document, name, text.bytes);
    wb_text_free(&text);
}

/* Whether text is arithmetic, or names a value, as against a slip or a word. */
static bool is_arithmetic(const WbCase *document, const char *text)
{
    size_t count = 0;
    bool operates = false;
    Token token;
    case_next_token(text, &token);
    const bool signed_first = token.sign == '-' || token.sign == '+';
    for (; token.kind != TOKEN_END; case_next_token(token.end, &token), count++) {
        if (token.kind == TOKEN_OTHER || token.sign == '}') {
            return false;
        }
        operates = operates ||
                   (token.kind == TOKEN_NAME &&
                    (case_is_reserved(token.word) || case_has_value(document, token.word))) ||
                   (token.sign != 0 && strchr("+-*/^", token.sign) != NULL &&
                    !(count == 0 && signed_first));
    }
    return operates;
}

const char *wb_case_typed(const WbCase *document, const WbField *field, const char *typed,
                          WbText *spare)
{
    const char *text = case_skip_blanks(typed);
    const bool is_value = field == &wb_table_spec_named(&(WbCheck){0}, "values")->columns[1];
    if (field->kind != WB_FIELD_NUMBER && field->kind != WB_FIELD_INTEGER && !is_value) {
        return typed;
    }
    WbArena arena = {0};
    WbValue value;
    Quantity quantity;
    WbError unused;
    const char *kept = case_keep(&arena, text, strlen(text));
    const Reading any = case_reading(ANY_DIMENSION, wb_case_units(document), 0);
    const bool plain =
        case_parse_quantity(kept, &any, &quantity, &unused) ||
        (field->choices != NULL && case_read_value(field, kept, &any, &value, &unused));
    const bool formula = !plain && is_arithmetic(document, kept + (*kept == '='));
    if (formula) {
        wb_text_clear(spare);
        wb_text_printf(spare, "{%s}", kept + (*kept == '='));
    }
    wb_arena_free(&arena);
    return formula ? spare->bytes : typed;
}
