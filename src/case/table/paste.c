/* Text from a spreadsheet into a grid. */
#include "case/table/layout.h"
#include "case/table/table.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <string.h>

/* A title may be skipped on the way to a header, but never a row of numbers. */
static bool has_header(Lines *lines, const WbTableSpec *spec)
{
    const Header found = case_find_header(lines, spec);
    const size_t titles = found.titles;
    if (!found.found) {
        return false;
    }
    Cells cells = {0};
    case_split(&cells, case_peek_line(lines, titles), found.separator, false);
    const bool header =
        case_count_numeric(&cells) == 0 && case_peek_line(lines, titles + 1) != NULL;
    case_free_cells(&cells);
    return header;
}

static bool replace(WbGrid *grid, const WbTableSpec *spec, Lines *lines)
{
    WbGrid *pasted = case_read_table(lines, spec);
    if (pasted == NULL) {
        return false;
    }
    WbArena arena = {0};
    Layout layout;
    const bool known = case_find_layout(pasted, spec, &arena, &layout, lines->error);
    if (known) {
        const WbGrid old = *grid;
        pasted->declared = grid->declared;
        *grid = *pasted;
        *pasted = old;
    }
    wb_arena_free(&arena);
    case_grid_free(pasted);
    return known;
}

/* A spreadsheet separates with tabs, so "1,5" and "ULS 1" are one cell each. Commas and spaces
 * separate only where they make a row. "100 200" could be either, and gives 0. */
static char separator_for(const char *text, const char *line, size_t room)
{
    if (strpbrk(text, "\t;") != NULL) {
        return strchr(text, '\t') != NULL ? '\t' : ';';
    }
    Numeral numeral;
    if (case_scan_numeral(line, 0, &numeral) && *numeral.end == '\0') {
        return (char)(room > 1 && strchr(line, ' ') != NULL ? 0 : '\t');
    }
    Cells cells = {0};
    const char separator = case_separator_of(line, false);
    case_split(&cells, line, separator, false);
    const size_t numbers = case_count_numeric(&cells);
    const bool row = numbers >= 2 || (numbers == 1 && separator == ',' && cells.count == room);
    case_free_cells(&cells);
    return (char)(row ? separator : '\t');
}

static bool add_row(WbGrid *block, const Cells *cells, size_t width, Lines *lines)
{
    if (cells->count < width || case_filled_width(cells) > width) {
        return wb_fail_key(lines->error, block->name,
                           "line %zu of the paste has %zu cells, where %zu fit; paste whole rows "
                           "with their header, or a block that fits from this column",
                           lines->number, cells->count, width);
    }
    if (block->rows == MOST_ROWS) {
        return wb_fail_key(lines->error, block->name, "the paste is over the limit of %d rows",
                           MOST_ROWS);
    }
    const char **row = case_grid_append(block, 0);
    for (size_t i = 0; i < width; i++) {
        row[i] = case_grid_keep(block, cells->items[i].text, cells->items[i].length);
    }
    return true;
}

/* Empty lines inside the block stay, or the values under them would land on the wrong rows. */
static bool read_block(WbGrid *block, const WbGrid *grid, size_t column, const char *text,
                       Lines *lines)
{
    const size_t room = column < grid->columns ? grid->columns - column : 0;
    const char *line = case_peek_line(lines, 0);
    line = line == NULL ? "" : line;
    const char separator = separator_for(text, line, room);
    if (separator == 0) {
        return wb_fail_key(
            lines->error, grid->name,
            "%s could be one number or several; separate cells with tabs, or remove the space",
            QUOTE(line));
    }
    Cells cells = {0};
    size_t filled_rows = 0;
    bool read = true;
    while (read && (line = case_next_line(lines)) != NULL) {
        case_split(&cells, line, separator, false);
        for (size_t i = block->columns; lines->number == 1 && i < cells.count && i < room; i++) {
            wb_grid_add_column(block, grid->headings[column + i].name, NULL);
        }
        if (case_filled_width(&cells) > 0 || cells.count >= block->columns) {
            read = add_row(block, &cells, block->columns, lines);
        }
        filled_rows = case_filled_width(&cells) > 0 ? block->rows : filled_rows;
    }
    block->rows = filled_rows;
    case_free_cells(&cells);
    return read && !lines->failed &&
           (filled_rows > 0 || wb_fail_key(lines->error, grid->name, "the paste is empty"));
}

static bool put_block(WbGrid *grid, size_t top, size_t left, WbGrid *block, WbError *error)
{
    Thousands watch;
    size_t doubtful = 0;
    block->separator = '\t';
    block->declared = grid->declared;
    const bool in_doubt = case_grid_thousands(block, &watch, &doubtful);
    if (in_doubt && watch.zero_end) {
        return wb_fail_key(error, grid->name, THOUSANDS_REFUSAL, QUOTE(watch.first));
    }
    const Marks marks = case_marks_under(grid->declared, case_grid_marks_shown(block), false);
    WbText spare = {0};
    while (grid->rows < top + block->rows) {
        wb_grid_insert_row(grid, grid->rows);
    }
    for (size_t column = 0; column < block->columns; column++) {
        const bool names = case_holds_names(block->headings[column].name);
        for (size_t row = 0; row < block->rows; row++) {
            const char *cell = wb_grid_cell(block, row, column);
            wb_grid_set_cell(grid, top + row, left + column,
                             names ? cell : case_with_points(cell, marks, &spare));
        }
    }
    wb_text_free(&spare);
    if (in_doubt) {
        grid->separator = '\t'; /* so that binding warns */
    }
    return true;
}

bool wb_grid_paste(WbGrid *grid, const WbTableSpec *spec, size_t row, size_t column,
                   const char *text, WbError *error)
{
    Lines lines = {.error = error};
    case_source_of_memory(&lines.source, text, strlen(text), NULL);
    bool pasted = false;
    if (has_header(&lines, spec)) {
        pasted = replace(grid, spec, &lines);
    } else {
        WbGrid *block = case_grid_new(grid->name, NULL);
        pasted = read_block(block, grid, column, text, &lines) &&
                 put_block(grid, row, column, block, error);
        case_grid_free(block);
    }
    case_close_lines(&lines);
    return pasted;
}
