/* Analysis programs mean 1000 kgf by tonf, but in a case in US units a short ton may be meant. */
#include "case/bind/binding.h"

static bool grid_has_tonf(const WbGrid *grid)
{
    bool found = false;
    for (size_t column = 0; grid != NULL && !found && column < grid->columns; column++) {
        found = wb_contains(grid->headings[column].unit, "tonf") ||
                wb_contains(grid->headings[column].name, "tonf");
        for (size_t row = 0; !found && row < grid->rows; row++) {
            found = wb_contains(wb_grid_cell(grid, row, column), "tonf");
        }
    }
    return found;
}

void case_doubt_tonnes(WbInput *input)
{
    if (input->units != WB_UNITS_US) {
        return;
    }
    bool found = false;
    for (size_t i = COMMON_FIELDS; i < input->field_count; i++) {
        const Entry *entry = input->fields[i].entry;
        found = found || (entry != NULL && wb_contains(entry->value, "tonf"));
    }
    for (size_t i = 0; i < input->table_count; i++) {
        found = found || grid_has_tonf(input->tables[i].grid);
    }
    if (found) {
        case_warn(input, "tonf was taken as 1000 kgf (2.205 kip); give a short or long ton in kip");
    }
}
