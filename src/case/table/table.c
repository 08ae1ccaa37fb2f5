#include "case/table/table.h"
#include "case/quantity/units.h"
#include "case/table/aligned.h"
#include "case/table/names.h"
#include "case/table/robot.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

static bool read_header(TableReader *reader, const char *line, size_t number)
{
    WbGrid *grid = reader->grid;
    Cells *cells = &reader->cells;
    const char separator =
        (char)(reader->separator != 0 ? reader->separator : case_separator_of(line, true));
    case_split_header(cells, line, separator, !reader->alone || separator == ' ');
    if (case_filled_width(cells) == 0 && !(cells->count > 0 && cells->items[0].quoted)) {
        return true;
    }
    if (cells->count > MOST_COLUMNS) {
        return case_fail_at(reader->error, grid->path, number, grid->name,
                            "the header is over the limit of %d columns", MOST_COLUMNS);
    }
    reader->separator = separator;
    reader->named = separator == ' ' ? cells->count : case_filled_width(cells);
    grid->line = number;
    grid->separator = separator;
    grid->alone = reader->alone;
    grid->typed = false;
    wb_text_add(&reader->header, line);
    for (size_t i = 0; i < reader->named; i++) {
        const Heading heading = case_parse_heading(&grid->arena, cells->items[i].text);
        wb_grid_add_column(grid, heading.name, heading.unit);
        reader->names |= i < 64 && case_holds_names(heading.name) ? UINT64_C(1) << i : 0;
    }
    return true;
}

static bool fits(const TableReader *reader)
{
    return reader->cells.count >= reader->named &&
           case_filled_width(&reader->cells) <= reader->named &&
           (reader->separator != ' ' || reader->cells.count == reader->named);
}

/* Between blanks, "6 mm" is one cell if the row is too long otherwise. */
static void split_row(TableReader *reader, const char *line, bool comments)
{
    Cells *cells = &reader->cells;
    case_split(cells, line, reader->separator, comments);
    if (cells->count <= reader->named || cells->count > MOST_COLUMNS) {
        return;
    }
    if (strchr(" \t", reader->separator) != NULL &&
        case_runs_to_end(reader->grid, reader->named - 1)) {
        while (case_filled_width(cells) > reader->named) {
            case_join_cells(cells, reader->named - 1);
        }
    }
    if (reader->separator != ' ') {
        return;
    }
    for (size_t i = 0; i + 1 < cells->count && i < reader->named; i++) {
        const Cell *cell = &cells->items[i];
        if (!cell[0].quoted && !cell[1].quoted && cell->length > 0 &&
            (case_is_digit(cell->text[cell->length - 1]) || cell->text[cell->length - 1] == '}') &&
            !case_holds_names(reader->grid->headings[i].name) && case_is_unit(cell[1].text)) {
            case_join_cells(cells, i);
        }
    }
}

/* In a case "#1 150 30" is a comment, but it may be meant as a load of that name. */
static void note_row_like_comment(TableReader *reader, const char *line)
{
    WbGrid *grid = reader->grid;
    const Cells *cells = &reader->cells;
    if (reader->alone || grid->row_like_comment != NULL || reader->named == 0 ||
        !case_holds_names(grid->headings[0].name) || !case_is_digit(case_skip_blanks(line)[1])) {
        return;
    }
    split_row(reader, line, false);
    if (fits(reader) && case_count_numeric(cells) > 0) {
        WbText text = {0};
        for (size_t i = 0; i < reader->named; i++) {
            wb_text_printf(&text, "%s  ", cells->items[i].text);
        }
        grid->row_like_comment = case_keep(&grid->arena, text.bytes, text.length);
        wb_text_free(&text);
    }
    split_row(reader, line, true);
}

/* A '#' that would leave the row short, or cut a name in a file, is part of a name. One that
 * would leave the last cell empty is that cell, as a spreadsheet's #REF! is. */
static void split_around_comment(TableReader *reader, const char *line)
{
    const Cells *cells = &reader->cells;
    split_row(reader, line, true);
    if (!cells->commented) {
        return;
    }
    const bool whole_line = *case_skip_blanks(line) == '#';
    if (whole_line) {
        note_row_like_comment(reader, line);
    }
    const bool in_name = reader->alone && reader->separator != ' ' && reader->named > 0 &&
                         case_holds_names(reader->grid->headings[reader->named - 1].name);
    const bool is_cell = (reader->alone || reader->separator == '\t') &&
                         cells->count == reader->named && cells->count > 0 &&
                         cells->items[cells->count - 1].length == 0 &&
                         !cells->items[cells->count - 1].quoted;
    if (whole_line ? !reader->alone : fits(reader) && !in_name && !is_cell) {
        return;
    }
    split_row(reader, line, false);
    const bool lost_value = whole_line && !case_is_remark(line);
    if (!lost_value && (!fits(reader) || case_count_numeric(cells) == 0)) {
        split_row(reader, line, true);
    }
}

/* The column of each cell in a row of units. Between blanks, names may have no cell at all. */
static size_t unit_column(const TableReader *reader, size_t cell)
{
    const WbGrid *grid = reader->grid;
    if (reader->separator != ' ' || reader->cells.count == grid->columns) {
        return cell;
    }
    for (size_t column = 0; column < grid->columns; column++) {
        if (!case_holds_names(grid->headings[column].name) && cell-- == 0) {
            return column;
        }
    }
    return grid->columns;
}

static bool is_unit_row(const TableReader *reader)
{
    const Cells *cells = &reader->cells;
    WbGrid *grid = reader->grid;
    const size_t width = case_filled_width(cells);
    if (grid->rows > 0 || reader->has_units || unit_column(reader, width - 1) >= grid->columns ||
        (reader->separator == ' ' && unit_column(reader, width) < grid->columns) ||
        case_count_numeric(cells) > 0) {
        return false;
    }
    for (size_t i = 0; i < width; i++) {
        if (!(reader->separator == ' ' && cells->items[i].quoted && !reader->alone) &&
            !case_holds_names(grid->headings[unit_column(reader, i)].name) &&
            case_is_unit(case_unit_in_cell(&grid->arena, cells->items[i].text))) {
            return true;
        }
    }
    return reader->alone && case_all_dashes(cells);
}

static bool read_units(TableReader *reader, const char *line, size_t number)
{
    WbGrid *grid = reader->grid;
    for (size_t i = 0; i < case_filled_width(&reader->cells); i++) {
        Heading *heading = &grid->headings[unit_column(reader, i)];
        const char *unit = case_unit_in_cell(&grid->arena, reader->cells.items[i].text);
        if (*unit == '\0' || case_holds_names(heading->name)) {
            continue;
        }
        if (strpbrk(unit, "[]") != NULL) {
            return case_fail_at(reader->error, grid->path, number, grid->name,
                                "cannot read %s as a unit", QUOTE(unit));
        }
        if (*heading->unit != '\0' && !case_same_unit(heading->unit, unit)) {
            return case_fail_at(reader->error, grid->path, number, grid->name,
                                "the header gives %s in %s, but this row says %s; keep one unit",
                                QUOTE(heading->name), QUOTE(heading->unit), QUOTE(unit));
        }
        heading->unit = unit;
    }
    reader->has_units = true;
    wb_text_add(&reader->unit_row, line);
    return true;
}

static bool is_key(const char *line)
{
    line = case_skip_blanks(line);
    return *case_skip_blanks(line + strcspn(line, " \t=,;")) == '=';
}

static const char *cure(const TableReader *reader, bool too_long)
{

    if (reader->cells.open_quote) {
        return "a quote is not closed";
    }
    if (!too_long) {
        return reader->cells.commented ? "quote a name that holds a #"
                                       : "give every cell, with - for a default";
    }
    if (reader->separator == ',') {
        return "quote a cell that holds a comma, or separate cells with semicolons";
    }
    return reader->separator == ' ' ? "quote a cell that holds a space"
                                    : "name every column in the header";
}

static bool refuse_width(const TableReader *reader, const char *line, size_t number)
{
    const WbGrid *grid = reader->grid;
    const size_t count = reader->cells.count;
    line = case_skip_blanks(line);
    case_fail_at(reader->error, grid->path, number, grid->name,
                 "%s is too %s: split on %s it has %zu cell%s, and the header has %zu; %s",
                 QUOTE(line), count > reader->named ? "long" : "short",
                 case_separator_name(reader->separator), count, count == 1 ? "" : "s",
                 reader->named, cure(reader, count > reader->named));
    reader->error->row = grid->rows + 1;
    return false;
}

static bool check_cells(const TableReader *reader, const char *line, size_t number)
{
    const WbGrid *grid = reader->grid;
    const Cells *cells = &reader->cells;
    for (size_t i = 0; (reader->workbook || reader->separator == ' ') && i < reader->named; i++) {
        const Cell *cell = &cells->items[i];
        if (reader->workbook && *cell->text == '#' && strstr(cell->text, FAULTY_CELL) != NULL) {
            return case_fail_at(
                reader->error, grid->path, number, grid->name,
                "%s is no value; correct it, and save the workbook from a spreadsheet",
                QUOTE(cell->text));
        }
        if (reader->separator == ' ' && i < 64 && (reader->names >> i & 1U) != 0 &&
            case_name_runs_on(reader->header.bytes, line, cells, i)) {
            char name[64];
            snprintf(name, sizeof name, "%.40s %.20s", cell[0].text, cell[1].text);
            return case_fail_at(
                reader->error, grid->path, number, grid->name,
                "%s looks like one name, but split on spaces its number "
                "would be the next cell; quote the name, and give every cell, with - for a default",
                QUOTE(name));
        }
    }
    return true;
}

static bool add_row(TableReader *reader, size_t number)
{
    WbGrid *grid = reader->grid;
    if (grid->rows >= MOST_ROWS || (grid->rows + 1) * grid->columns > MOST_CELLS) {
        return case_fail_at(reader->error, grid->path, number, grid->name,
                            "the table is over the limit of %d rows or %d cells; split it",
                            MOST_ROWS, MOST_CELLS);
    }
    const char **row = case_grid_append(grid, number);
    for (size_t i = 0; i < grid->columns; i++) {
        const Cell *cell = &reader->cells.items[i];
        const char *above = grid->rows > 1 ? wb_grid_cell(grid, grid->rows - 2, i) : "";
        row[i] = *above == *cell->text && strcmp(above, cell->text) == 0
                     ? above
                     : case_grid_keep(grid, cell->text, case_unmarked_length(cell));
    }
    return true;
}

/* Printed and joined files repeat their header. */
static bool is_repeat(const TableReader *reader, const char *line)
{
    return reader->alone && (strcmp(line, wb_text_string(&reader->header)) == 0 ||
                             strcmp(line, wb_text_string(&reader->unit_row)) == 0);
}

/* Printable ASCII, but for what may quote, comment, start a formula or mark an extreme. */
static bool is_plain_byte(unsigned char byte)
{
    return (byte >= '?' && byte <= 'z') || (byte >= '$' && byte <= ';') || byte == ' ';
}

/* The quick way, for a row of a long table that needs no care: copies its cells to `room`, or
 * points to the same text in the row above. Returns the end of the copies, or NULL. */
static char *split_plain(const TableReader *reader, const char *at, const char **row,
                         const char *const *above)
{
    const char separator = reader->separator;
    char *to = reader->room;
    for (size_t column = 0; column < reader->named; column++) {
        char *cell = to;
        const char *same = above[column];
        bool differs = false;
        for (; *at != separator && is_plain_byte((unsigned char)*at); at++) {
            differs = differs || *same++ != *at;
            *to++ = *at;
        }
        if (*at++ != (column + 1 < reader->named ? separator : '\0') || to == cell ||
            *cell == ' ' || to[-1] == ' ') {
            return NULL;
        }
        *to++ = '\0';
        differs = differs || *same != '\0';
        row[column] = differs ? cell : above[column];
        to = differs ? to : cell;
    }
    return to;
}

static bool add_plain_row(TableReader *reader, const char *line, size_t number)
{
    enum { LONG_TABLE = 100, ROOM = 1 << 16 };
    WbGrid *grid = reader->grid;
    if (grid->rows < LONG_TABLE || grid->rows >= MOST_ROWS ||
        (grid->rows + 1) * grid->columns > MOST_CELLS) {
        return false;
    }
    const size_t needed = strlen(line) + 1;
    if (needed > ROOM || is_repeat(reader, line)) {
        return false;
    }
    if (needed > reader->room_left) {
        reader->room = case_grid_room(grid, ROOM);
        reader->room_left = ROOM;
    }
    const char **row = case_grid_append(grid, number);
    char *end = split_plain(reader, line, row, row - grid->columns);
    if (end == NULL) {
        grid->rows--;
        return false;
    }
    reader->room_left -= (size_t)(end - reader->room);
    reader->room = end;
    return true;
}

bool case_table_line(TableReader *reader, const char *line, size_t number)
{
    if (reader->header.length == 0) {
        const char declared = case_declared_separator(line);
        if (declared != 0) {
            reader->separator = declared;
        }
        return declared != 0 || read_header(reader, line, number);
    }
    if (add_plain_row(reader, line, number)) {
        return true;
    }
    if (wb_starts_with(line, MENTIONS_COMMENT)) {
        case_find_mentions(&reader->grid->arena, line, &reader->grid->mentions);
        return true;
    }
    split_around_comment(reader, line);
    if (case_filled_width(&reader->cells) == 0 || is_repeat(reader, line)) {
        return true;
    }
    if (is_unit_row(reader)) {
        return read_units(reader, line, number);
    }
    const bool key = reader->cells.count > 1 && strcmp(reader->cells.items[1].text, "=") == 0 &&
                     !reader->cells.items[1].quoted;
    if (!reader->alone && (key || (!fits(reader) && is_key(line)))) {
        return case_fail_at(reader->error, reader->grid->path, number, reader->grid->name,
                            "%s is a key; keys go above the first table",
                            QUOTE(case_skip_blanks(line)));
    }
    return fits(reader) ? check_cells(reader, line, number) && add_row(reader, number)
                        : refuse_width(reader, line, number);
}

static bool is_void(const WbGrid *grid, size_t column)
{
    bool empty = *grid->headings[column].name == '\0';
    for (size_t row = 0; empty && row < grid->rows; row++) {
        empty = *wb_grid_cell(grid, row, column) == '\0';
    }
    return empty;
}

void case_table_finish(TableReader *reader)
{
    WbGrid *grid = reader->grid;
    if (grid != NULL) {
        for (size_t column = grid->columns; column-- > 0;) {
            if (is_void(grid, column)) {
                case_grid_remove_column(grid, column);
            }
        }
        grid->marks = case_grid_marks_shown(grid);
    }
    wb_text_free(&reader->header);
    wb_text_free(&reader->unit_row);
    case_free_cells(&reader->cells);
}
