/* What the numbers of a grid show of their decimal mark. */
#include "case/table/grid.h"
#include "case/table/names.h"
#include "weldbench/numeric.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* Once a mark is known to be decimal, a cell with just one of it can add nothing. */
static bool may_show_more(const char *text, Marks shown)
{
    unsigned points = 0;
    unsigned commas = 0;
    for (; *text != '\0'; text++) {
        points += *text == '.';
        commas += *text == ',';
    }
    return points + commas > 1 || (points > 0 && (shown & DECIMAL_POINT) == 0) ||
           (commas > 0 && (shown & DECIMAL_COMMA) == 0);
}

typedef struct {
    const WbGrid *grid;
    bool *names; /* by column */
    _Atomic Marks shown;
} Survey;

static void survey_rows(size_t first, size_t end, void *context)
{
    Survey *survey = context;
    const size_t columns = survey->grid->columns;
    const char *const *cell = &survey->grid->cells[first * columns];
    Marks shown = 0;
    for (size_t row = first; row < end; row++) {
        for (size_t column = 0; column < columns; column++, cell++) {
            shown |=
                !survey->names[column] && may_show_more(*cell, shown) ? case_marks_shown(*cell) : 0;
        }
    }
    atomic_fetch_or(&survey->shown, shown);
}

Marks case_grid_marks_shown(const WbGrid *grid)
{
    Survey survey = {.grid = grid, .names = wb_alloc(grid->columns, sizeof(bool))};
    for (size_t column = 0; column < grid->columns; column++) {
        survey.names[column] = case_holds_names(grid->headings[column].name);
    }
    wb_parallel_rows(grid->rows, survey_rows, &survey);
    free(survey.names);
    return survey.shown;
}

const char *case_grid_doubtful_point(const WbGrid *grid)
{
    if (grid->separator != ';' || grid->columns < 2 ||
        (case_grid_marks(grid) & (DECIMAL_COMMA | DECLARED)) != 0 ||
        case_grid_marks_shown(grid) != 0) {
        return NULL;
    }
    for (size_t i = 0; i < grid->rows * grid->columns; i++) {
        Numeral numeral;
        if (strchr(grid->cells[i], '.') != NULL && case_scan_numeral(grid->cells[i], 0, &numeral) &&
            numeral.doubtful == '.' && !case_holds_names(grid->headings[i % grid->columns].name)) {
            return grid->cells[i];
        }
    }
    return NULL;
}

bool case_grid_thousands(const WbGrid *grid, Thousands *watch, size_t *column)
{
    bool found = false;
    if (grid->separator != '\t' || grid->declared != 0 || grid->marks != 0) {
        return false;
    }
    for (size_t i = 0; i < grid->columns && !(found && watch->zero_end); i++) {
        Thousands own = {.cleared = case_holds_names(grid->headings[i].name)};
        for (size_t row = 0; row < grid->rows && !own.cleared; row++) {
            case_watch_thousands(&own, wb_grid_cell(grid, row, i), row);
        }
        if (case_thousands_in_doubt(&own) && (!found || own.zero_end)) {
            found = true;
            *watch = own;
            *column = i;
        }
    }
    return found && case_grid_marks_shown(grid) == 0;
}
