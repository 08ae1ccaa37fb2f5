/* The quantities and tables of a result. */
#include "weldbench/result.h"

#include <string.h>

WbDatum wb_datum_number(double number)
{
    return (WbDatum){.kind = WB_DATUM_NUMBER, .number = number};
}

WbDatum wb_datum_text(WbResult *result, const char *text)
{
    return (WbDatum){.kind = WB_DATUM_TEXT, .text = wb_result_keep(result, text)};
}

WbDatum wb_datum_list(WbResult *result, const double *numbers, size_t count)
{
    double *list = wb_arena_alloc(&result->arena, count, sizeof *list);
    for (size_t i = 0; i < count; i++) {
        list[i] = numbers[i];
    }
    return (WbDatum){.kind = WB_DATUM_LIST, .count = (unsigned)count, .list = list};
}

WbDatum wb_datum_rows(const WbTable *nested)
{
    return (WbDatum){.kind = WB_DATUM_ROWS, .table = nested};
}

WbDatum wb_datum_record(const WbTable *nested)
{
    return (WbDatum){.kind = WB_DATUM_RECORD, .table = nested};
}

void wb_put_quantity(WbResult *result, WbQuantities *list, WbQuantity quantity)
{
    quantity.key = wb_result_keep(result, quantity.key);
    quantity.label = wb_result_keep(result, quantity.label);
    list->items = wb_reserve(list->items, &list->capacity, list->count + 1, sizeof quantity);
    list->items[list->count++] = quantity;
}

void wb_put_number(WbResult *result, const char *key, const char *label, double value,
                   WbDimension dimension)
{
    wb_put_quantity(
        result, &result->results,
        (WbQuantity){
            .key = key, .label = label, .dimension = dimension, .value = wb_datum_number(value)});
}

void wb_put_text(WbResult *result, const char *key, const char *label, const char *text)
{
    wb_put_quantity(result, &result->results,
                    (WbQuantity){.key = key, .label = label, .value = wb_datum_text(result, text)});
}

void wb_mark_research(WbResult *result, const char *keys)
{
    result->research = wb_label(result, "%s %s", result->research, keys);
}

bool wb_is_research(const WbResult *result, const char *key)
{
    return wb_list_holds(result->research, key);
}

const WbQuantity *wb_find_quantity(const WbQuantities *list, const char *key)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].key, key) == 0) {
            return &list->items[i];
        }
    }
    return NULL;
}

WbTable *wb_put_table(WbResult *result, WbTables *list, const char *key, const char *title,
                      const WbColumn *columns, size_t column_count)
{
    WbTable *table = wb_arena_alloc(&result->arena, 1, sizeof *table);
    table->key = wb_result_keep(result, key);
    table->title = wb_result_keep(result, title);
    table->columns = wb_arena_alloc(&result->arena, column_count, sizeof *columns);
    table->column_count = column_count;
    for (size_t i = 0; i < column_count; i++) {
        table->columns[i] = columns[i];
        table->columns[i].key = wb_result_keep(result, columns[i].key);
        table->columns[i].label = wb_result_keep(result, columns[i].label);
    }
    list->items = wb_reserve(list->items, &list->capacity, list->count + 1, sizeof(WbTable *));
    list->items[list->count++] = table;
    return table;
}

WbDatum *wb_table_add_rows(WbTable *table, size_t count)
{
    const size_t row_size = table->column_count * sizeof(WbDatum);
    const size_t first = table->rows;
    table->rows += count;
    table->cells = wb_reserve(table->cells, &table->row_capacity, table->rows, row_size);
    return memset(&table->cells[first * table->column_count], 0, count * row_size);
}

WbDatum *wb_table_add_row(WbTable *table)
{
    return wb_table_add_rows(table, 1);
}

void wb_table_add_column(WbResult *result, WbTable *table, WbColumn column)
{
    const size_t before = table->column_count++;
    WbColumn *columns = wb_arena_alloc(&result->arena, before + 1, sizeof *columns);
    memcpy(columns, table->columns, before * sizeof *columns);
    columns[before] = column;
    columns[before].key = wb_result_keep(result, column.key);
    columns[before].label = wb_result_keep(result, column.label);
    table->columns = columns;
    table->row_capacity = table->rows;
    table->cells = wb_resize(table->cells, table->rows, (before + 1) * sizeof(WbDatum));
    for (size_t row = table->rows; row-- > 0;) {
        WbDatum *widened = &table->cells[row * (before + 1)];
        memmove(widened, &table->cells[row * before], before * sizeof(WbDatum));
        widened[before] = (WbDatum){.kind = WB_DATUM_ABSENT};
    }
}

bool wb_column_is_nested(const WbTable *table, size_t column)
{
    for (size_t row = 0; row < table->rows; row++) {
        const WbDatum cell = table->cells[row * table->column_count + column];
        if (cell.kind != WB_DATUM_ABSENT) {
            return wb_datum_is_nested(cell);
        }
    }
    return false;
}

const WbTable *wb_find_table(const WbTables *list, const char *key)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i]->key, key) == 0) {
            return list->items[i];
        }
    }
    return NULL;
}
