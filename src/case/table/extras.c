#include "case/table/extras.h"
#include "case/quantity/units.h"
#include "case/table/names.h"
#include "case/table/programs.h"
#include "case/text/scan.h"

#include <math.h>
#include <string.h>

bool case_sounds_like_load(Heading heading)
{
    WbArena arena = {0};
    if (*heading.unit == '\0') {
        case_parse_loose_heading(&arena, heading.name, &heading);
    }
    Unit unit;
    const Squashed key = case_squash(heading.name);
    bool load = case_is_any_force(heading.name) ||
                (case_parse_unit(heading.unit, WB_UNITS_SI, &unit) && unit.powers[OF_FORCE] != 0) ||
                (*key.text != '\0' && strchr("FMNPQSTVfmnpqstv", *key.text) != NULL &&
                 (strlen(key.text) <= 3 || strpbrk(heading.name, "_,") != NULL));
    static const char *const words[] = {"moment", "shear", "tors", "torq",
                                        "axial",  "force", "bend"};
    for (size_t i = 0; i < WB_COUNT(words); i++) {
        load = load || wb_contains(key.text, words[i]);
    }
    wb_arena_free(&arena);
    return load;
}

bool case_holds_words(const WbGrid *grid, size_t column, bool remarks)
{
    bool filled = false;
    bool word = false;
    for (size_t row = 0; row < grid->rows; row++) {
        const char *cell = wb_grid_cell(grid, row, column);
        const char *start = cell;
        case_take_minus(&start);
        if (*start == '\0') {
            continue;
        }
        const bool number = *cell == '{' || case_is_numeric(cell);
        if (number && !remarks) {
            return false;
        }
        filled = true;
        word = word || (!number && (remarks || (!case_is_digit(*start) && *start != '#')));
    }
    return word || !filled;
}

bool case_is_index(const WbGrid *grid, size_t column)
{
    const Heading *heading = &grid->headings[column];
    bool rising = column == 0 && *heading->unit == '\0' &&
                  (*heading->name == '\0' ||
                   case_is_called(heading->name, "#|no|nr|index|id|row|item|unnamed:0"));
    double last = -1;
    for (size_t row = 0; rising && row < grid->rows; row++) {
        const char *cell = wb_grid_cell(grid, row, column);
        double number = NAN;
        rising = cell[strspn(cell, "0123456789")] == '\0' &&
                 case_scan_plain(cell, '.', &number) != NULL && number > last;
        last = number;
    }
    return rising;
}
