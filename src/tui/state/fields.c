#include "tui/state/fields.h"
#include <string.h>

size_t tui_key_count(const WbCheck *check)
{
    return wb_field_count(check) + wb_table_spec_count(check);
}

const char *tui_key_at(const WbCheck *check, size_t index)
{
    const size_t fields = wb_field_count(check);
    return index < fields ? wb_field_at(check, index)->key
                          : wb_table_spec_at(check, index - fields)->key;
}

WbCase *tui_starter(const WbCheck *check, WbError *error)
{
    const char *text = check->starter != NULL ? check->starter : "";
    return wb_case_read(text, strlen(text), NULL, error);
}

bool tui_case_has(const WbCase *document, const char *key)
{
    const WbGrid *grid = wb_case_grid(document, key);
    return wb_case_get(document, key) != NULL || (grid != NULL && wb_grid_rows(grid) > 0);
}

bool tui_is_bare(const char *text)
{
    const bool is_word = *text == 'e' || *text == 'E'; /* an electrode, such as E70 */
    return !is_word && strpbrk(text, "0123456789") != NULL &&
           text[strspn(text, "0123456789+-.,/eE \u2212")] == '\0';
}

const char *tui_bare_unit(const WbField *field, WbUnits units)
{
    return field == NULL || field->needs_unit ? "" : wb_unit(field->dimension, units).symbol;
}
