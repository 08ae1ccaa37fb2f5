/* The files that a result's input was read from. */
#include "weldbench/result.h"

#include <string.h>

static const WbColumn columns[] = {
    {.key = "file", .label = "file"},
    {.key = "holds", .label = "holds"},
    {.key = "checksum", .label = "checksum"},
};

static WbTable *sources_of(WbResult *result)
{
    for (size_t i = 0; i < result->input_tables.count; i++) {
        if (strcmp(result->input_tables.items[i]->key, "sources") == 0) {
            return result->input_tables.items[i];
        }
    }
    return wb_put_table(result, &result->input_tables, "sources", "Source files", columns,
                        WB_COUNT(columns));
}

WbSource wb_source_at(const WbTable *sources, size_t row)
{
    const WbDatum *cells = &sources->cells[row * sources->column_count];
    return (WbSource){.file = cells[0].text, .holds = cells[1].text, .checksum = cells[2].text};
}

void wb_put_source(WbResult *result, WbSource source)
{
    WbTable *table = sources_of(result);
    for (size_t row = 0; row < table->rows; row++) {
        if (strcmp(wb_source_at(table, row).holds, source.holds) == 0) {
            return;
        }
    }
    WbDatum *cells = wb_table_add_row(table);
    cells[0] = wb_datum_text(result, source.file);
    cells[1] = wb_datum_text(result, source.holds);
    cells[2] = wb_datum_text(result, source.checksum != NULL ? source.checksum : "");
}

void wb_carry_sources(WbResult *result, const WbResult *earlier)
{
    const WbTable *table = wb_find_table(&earlier->input_tables, "sources");
    for (size_t row = 0; table != NULL && row < table->rows; row++) {
        wb_put_source(result, wb_source_at(table, row));
    }
}
