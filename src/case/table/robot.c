#include "case/table/robot.h"
#include "case/text/scan.h"
#include "case/text/source.h"

#include <string.h>

static bool has_three_parts(const char *text, const char *divider)
{
    const char *first = strstr(text, divider);
    return first != NULL && strstr(first + 1, divider) != NULL;
}

bool case_find_robot_member(const WbGrid *grid, size_t *column)
{
    for (*column = 0; *column < grid->columns; ++*column) {
        const char *cell = grid->rows > 0 ? wb_grid_cell(grid, 0, *column) : "";
        if (case_is_digit(*cell) &&
            (has_three_parts(cell, "/ ") ||
             (has_three_parts(cell, "/") && has_three_parts(grid->headings[*column].name, "/")))) {
            return true;
        }
    }
    return false;
}

bool case_spelt_as_robot(const WbGrid *grid)
{
    size_t forces = 0;
    size_t column = 0;
    for (size_t i = 0; i < grid->columns; i++) {
        const char *name = grid->headings[i].name;
        forces +=
            strlen(name) == 2 && strchr("FM", name[0]) != NULL && strchr("XYZ", name[1]) != NULL;
    }
    return forces == 6 && !wb_grid_find_column(grid, "name", &column);
}

size_t case_unmarked_length(const Cell *cell)
{
    const size_t length = cell->length;
    if (length < 3 || (strcmp(cell->text + length - 2, ">>") != 0 &&
                       strcmp(cell->text + length - 2, "<<") != 0)) {
        return length;
    }
    const size_t kept = case_trimmed_length(cell->text, length - 2);
    return kept > 0 && case_is_digit(cell->text[kept - 1]) ? kept : length;
}

bool case_check_no_extremes(const WbGrid *grid, WbError *error)
{
    for (size_t row = 0; grid->columns > 0 && row + 1 < grid->rows; row++) {
        if (case_is_any(wb_grid_cell(grid, row, 0), "max|min") &&
            case_is_any(wb_grid_cell(grid, row + 1, 0),
                        "bar|member|node|barre|noeud|nœud|barra|nudo|asta|stab|staaf|pręt")) {
            return case_fail_at(error, grid->path, grid->lines[row], grid->name,
                                "%s starts a table of global extremes, whose forces do not act "
                                "together; remove it, and export the values or the envelope",
                                QUOTE(wb_grid_cell(grid, row, 0)));
        }
    }
    return true;
}
