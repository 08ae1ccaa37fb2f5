#include "case/table/s2k.h"
#include "case/table/assignments.h"
#include "case/table/layout.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

enum { FRAME_FORCES, SECTIONS, LENGTHS, CONTROL, TABLES };

static const struct {
    const char *title;
    const char *fields; /* those that are kept */
} tables[TABLES] = {
    [FRAME_FORCES] = {"\"ELEMENT FORCES - FRAMES\"",
                      "Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3"},
    [SECTIONS] = {"\"FRAME SECTION ASSIGNMENTS\"", "Frame|AnalSect|DesignSect"},
    [LENGTHS] = {"\"CONNECTIVITY - FRAME\"", "Frame|Length"},
    [CONTROL] = {"\"PROGRAM CONTROL\"", "CurrUnits"},
};

/* What follows "TABLE:", or NULL. */
static const char *title_in(const char *line)
{
    line = case_skip_blanks(line);
    return case_take(&line, "TABLE:") ? case_skip_blanks(line) : NULL;
}

bool case_is_s2k(Lines *lines)
{
    enum { MOST_ABOVE = 20 };
    const char *line = NULL;
    for (size_t i = 0; i < MOST_ABOVE && (line = case_peek_line(lines, i)) != NULL; i++) {
        const char *title = title_in(line);
        const char *next = title != NULL && *title == '"' ? case_peek_line(lines, i + 1) : NULL;
        if (next != NULL && strchr(next, '=') != NULL) {
            return true;
        }
    }
    return false;
}

/* Steps over KEY=VALUE, and sets that cell of the last row if it is kept. */
static const char *take_field(const char *at, WbGrid *grid, const char *kept)
{
    char key[32];
    const size_t length = strcspn(at, "= \t");
    snprintf(key, sizeof key, "%.*s", (int)(length < sizeof key ? length : 0), at);
    at += length;
    if (*at != '=') {
        return at;
    }
    const bool quoted = *++at == '"';
    const char *value = at + quoted;
    const char *end = value + strcspn(value, quoted ? "\"" : " \t");
    size_t column = 0;
    if (case_is_any(key, kept)) {
        column =
            wb_grid_find_column(grid, key, &column) ? column : wb_grid_add_column(grid, key, NULL);
        grid->cells[(grid->rows - 1) * grid->columns + column] =
            case_grid_keep(grid, value, (size_t)(end - value));
    }
    return end + (*end == '"');
}

/* A line that ends in " _" goes on in the next. */
static bool read_record(Lines *lines, const char *line, WbGrid *grid, const char *kept)
{
    if (grid->rows == MOST_ROWS) {
        return case_fail_at(lines->error, grid->path, lines->number, grid->name,
                            "the table is over the limit of %d rows; split it", MOST_ROWS);
    }
    const char **row = case_grid_append(grid, lines->number);
    for (size_t i = 0; i < grid->columns; i++) {
        row[i] = "-";
    }
    while (line != NULL) {
        bool goes_on = false;
        for (const char *at = case_skip_blanks(line); *at != '\0'; at = case_skip_blanks(at)) {
            goes_on = *at == '_';
            at = take_field(at, grid, kept);
        }
        line = goes_on ? case_next_line(lines) : NULL;
    }
    return true;
}

static bool read_tables(Lines *lines, WbGrid *const *grids)
{
    size_t table = TABLES;
    for (const char *line = NULL; (line = case_next_line(lines)) != NULL;) {
        const char *title = title_in(line);
        if (title != NULL) {
            for (table = 0; table < TABLES && !wb_starts_with(title, tables[table].title);
                 table++) {
            }
            if (table < TABLES) {
                grids[table]->line = lines->number;
            }
        } else if (table < TABLES && strchr(line, '=') != NULL && *case_skip_blanks(line) != '$' &&
                   !read_record(lines, line, grids[table], tables[table].fields)) {
            return false;
        }
    }
    return !lines->failed;
}

/* "KN, m, C" */
static void give_units(WbGrid *grid, const char *system)
{
    const char *comma = strchrnul(system, ',');
    const char *length = case_skip_blanks(comma + (*comma == ','));
    const int force_size = (int)(comma - system);
    const int length_size = (int)strcspn(length, ",");
    for (size_t column = 0; column < grid->columns; column++) {
        Heading *heading = &grid->headings[column];
        char unit[64] = "";
        if (case_is_any(heading->name, "P|V2|V3")) {
            snprintf(unit, sizeof unit, "%.*s", force_size, system);
        } else if (case_is_any(heading->name, "T|M2|M3")) {
            snprintf(unit, sizeof unit, "%.*s-%.*s", force_size, system, length_size, length);
        } else if (case_is_any(heading->name, "Station|Length")) {
            snprintf(unit, sizeof unit, "%.*s", length_size, length);
        }
        heading->unit = case_keep(&grid->arena, unit, strlen(unit));
    }
}

static bool check_forces(const WbGrid *grid, WbError *error)
{
    if (grid->rows == 0 || grid->columns == 0) {
        return case_fail_at(error, grid->path, 0, grid->name,
                            "this export has no table %s; export it too",
                            tables[FRAME_FORCES].title);
    }
    for (size_t column = 0; column < grid->columns; column++) {
        const char *name = grid->headings[column].name;
        const size_t rows = case_is_any_force(name) ? grid->rows : 0;
        for (size_t row = 0; row < rows; row++) {
            if (strcmp(wb_grid_cell(grid, row, column), "-") == 0) {
                return case_fail_at(error, grid->path, grid->lines[row], grid->name,
                                    "this row has no %s, so the file is cut short; export it again",
                                    name);
            }
        }
    }
    return true;
}

WbGrid *case_read_s2k(Lines *lines, const WbTableSpec *spec)
{
    WbGrid *grids[TABLES];
    for (size_t i = 0; i < TABLES; i++) {
        grids[i] = case_grid_new(spec->key, lines->source.path);
        grids[i]->typed = false;
    }
    bool read = read_tables(lines, grids) && check_forces(grids[FRAME_FORCES], lines->error);
    Marks marks = 0;
    for (size_t i = 0; read && i < CONTROL; i++) {
        marks |= case_grid_marks_shown(grids[i]);
        if (grids[CONTROL]->columns > 0) {
            give_units(grids[i], wb_grid_cell(grids[CONTROL], 0, 0));
        }
    }
    for (size_t i = 0; i < CONTROL; i++) {
        grids[i]->marks = marks;
    }
    read =
        read && case_join_assignments(grids[FRAME_FORCES], spec, grids + SECTIONS, 2, lines->error);
    for (size_t i = read; i < TABLES; i++) {
        case_grid_free(grids[i]);
    }
    return read ? grids[FRAME_FORCES] : NULL;
}
