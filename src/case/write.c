/* A case as a .wb file. Numbers are written with decimal points, since its parts may have come
 * from files that differ. */
#include "case/document.h"
#include "case/quantity/units.h"
#include "case/table/names.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>

enum { WIDEST_PADDING = 32, GAP = 2 };
enum { LINES_ALIGNED = 2000 }; /* nobody reads a longer table for its looks */

typedef struct {
    size_t width;
    bool names;
    bool to_end;
} Column;

typedef struct {
    const WbGrid *grid;
    Column *columns;
    char separator; /* kept where it is the reason for a warning; else 0 */
    bool points;    /* its numbers have no decimal commas */
    WbText spare, padded, quoted;
} GridWriter;

static void add_quoted(WbText *text, const char *string)
{
    wb_text_add_char(text, '"');
    for (; *string != '\0'; string++) {
        wb_text_add_bytes(text, "\"", *string == '"');
        wb_text_add_char(text, *string);
    }
    wb_text_add_char(text, '"');
}

static void pad(WbText *text, size_t count)
{
    static const char spaces[WIDEST_PADDING + GAP + 1] = "                                  ";
    wb_text_add_bytes(text, spaces, count);
}

static size_t widen(size_t width, size_t needed)
{
    return needed > width && needed <= WIDEST_PADDING ? needed : width;
}

static const char *respelt(const char *value, Marks marks, WbText *spare, WbText *padded)
{
    value = case_with_points(value, marks, spare);
    return (marks & DECLARED) != 0 && (marks & DECIMAL_COMMA) != 0
               ? case_without_doubt(value, padded)
               : value;
}

static void write_entry(WbText *text, const WbCase *document, const Entry *entry, size_t width)
{
    WbText spare = {0};
    const bool title = wb_same_word(entry->key, "title");
    WbText padded = {0};
    const char *value =
        title || wb_same_word(entry->key, "revision")
            ? entry->value
            : respelt(entry->value, case_entry_marks(document, entry), &spare, &padded);
    const size_t used = wb_display_width(entry->key);
    wb_text_add(text, entry->key);
    pad(text, used < width ? width - used : 0);
    wb_text_add(text, *value == '\0' ? " =" : " = ");
    if (!title && (*value == '"' || strchr(value, '#') != NULL)) {
        add_quoted(text, value);
    } else {
        wb_text_add(text, value);
    }
    wb_text_add_char(text, '\n');
    wb_text_free(&spare);
    wb_text_free(&padded);
}

static void write_keys(WbText *text, const WbCase *document)
{
    size_t width = 0;
    for (size_t i = 0; i < document->entry_count; i++) {
        width = widen(width, wb_display_width(document->entries[i].key));
    }
    const Entry *first[] = {case_entry(document, "check"), case_entry(document, "title")};
    for (size_t i = 0; i < WB_COUNT(first); i++) {
        if (first[i] != NULL) {
            write_entry(text, document, first[i], width);
        }
    }
    for (size_t i = 0; i < document->entry_count; i++) {
        if (&document->entries[i] != first[0] && &document->entries[i] != first[1]) {
            write_entry(text, document, &document->entries[i], width);
        }
    }
}

static bool needs_quotes(const char *cell)
{
    if (*cell == '{') {
        return strcmp(cell + 1 + strcspn(cell + 1, "{};"), "}") != 0;
    }
    bool needed = *cell == '\0' || *cell == '"' || *cell == '#' || *cell == '[' || *cell == '=';
    for (; !needed && *cell != '\0'; cell++) {
        needed = ((*cell <= ' ' || *cell > '~') && case_blank(cell) > 0) || *cell == ';';
    }
    return needed;
}

static const char *quoted(GridWriter *writer, const char *string)
{
    wb_text_clear(&writer->quoted);
    add_quoted(&writer->quoted, string);
    return writer->quoted.bytes;
}

static const char *heading_text(GridWriter *writer, size_t column)
{
    const Heading *heading = &writer->grid->headings[column];
    const bool bracketed = strpbrk(heading->name, "()[]") != NULL;
    WbText *text = &writer->spare;
    wb_text_clear(text);
    wb_text_add(text, heading->name);
    if (*heading->unit != '\0' || bracketed) {
        wb_text_printf(text, strpbrk(heading->unit, "[]") != NULL ? "(%s)" : "[%s]", heading->unit);
    }
    const bool plain = !bracketed && !needs_quotes(text->bytes) &&
                       strpbrk(text->bytes, ",;=:\"") == NULL &&
                       strpbrk(heading->unit, "()[]") == NULL;
    return plain ? text->bytes : quoted(writer, text->bytes);
}

static bool row_is_empty(const WbGrid *grid, size_t row)
{
    for (size_t column = 0; column < grid->columns; column++) {
        if (*wb_grid_cell(grid, row, column) != '\0') {
            return false;
        }
    }
    return true;
}

/* Such a cell would be read back as a row of units, unless it is quoted between spaces. */
static bool starts_with_unit(const WbGrid *grid, size_t column)
{
    WbArena arena = {0};
    const bool unit = grid->rows > 0 && !case_is_digit(*wb_grid_cell(grid, 0, column)) &&
                      !case_holds_names(grid->headings[column].name) &&
                      case_is_unit(case_unit_in_cell(&arena, wb_grid_cell(grid, 0, column)));
    wb_arena_free(&arena);
    return unit;
}

static const char *cell_text(GridWriter *writer, size_t row, size_t column)
{
    const WbGrid *grid = writer->grid;
    const char *cell = wb_grid_cell(grid, row, column);
    if (*cell == '\0' && row_is_empty(grid, row)) {
        return "-"; /* or the row would be skipped */
    }
    const bool names = writer->columns[column].names;
    cell = names ? cell : respelt(cell, case_grid_marks(grid), &writer->spare, &writer->padded);
    const bool like_units = row == 0 && starts_with_unit(grid, column);
    if (writer->columns[column].to_end && case_is_numeric(cell) && strstr(cell, "  ") == NULL &&
        strchr(cell, '"') == NULL) {
        return cell;
    }
    return like_units || needs_quotes(cell) ? quoted(writer, cell) : cell;
}

static size_t width_of(const char *string)
{
    size_t length = 0;
    while (string[length] > 0 && string[length] <= '~') {
        length++;
    }
    return string[length] == '\0' ? length : wb_display_width(string);
}

typedef struct {
    const char *text;
    size_t length, width;
} Written;

/* The length of a cell that is written as it is under any marks but commas; 0 for any other. */
static size_t plain_length(const char *cell)
{
    size_t length = 0;
    size_t points = 0;
    for (; (cell[length] >= '-' && cell[length] <= '9') ||
           (cell[length] >= 'A' && cell[length] <= 'Z') ||
           (cell[length] >= 'a' && cell[length] <= 'z');
         length++) {
        points += cell[length] == '.';
    }
    return cell[length] == '\0' && points < 2 ? length : 0;
}

/* Line 0 is the header. */
static Written written_at(GridWriter *writer, size_t line, size_t column)
{
    const WbGrid *grid = writer->grid;
    if (line > 1 && writer->points) {
        const char *cell = grid->cells[(line - 1) * grid->columns + column];
        const size_t length = plain_length(cell);
        if (length > 0) {
            return (Written){cell, length, length};
        }
    }
    const char *text =
        line == 0 ? heading_text(writer, column) : cell_text(writer, line - 1, column);
    return (Written){text, strlen(text), width_of(text)};
}

static void write_line(WbText *text, GridWriter *writer, size_t line)
{
    const size_t columns = writer->grid->columns;
    for (size_t column = 0; column < columns; column++) {
        const Written cell = written_at(writer, line, column);
        const size_t width = writer->columns[column].width;
        const size_t gap =
            line > LINES_ALIGNED ? 1 : GAP + (cell.width < width ? width - cell.width : 0);
        const size_t needed = text->length + cell.length + gap + 2;
        if (needed > text->capacity) {
            text->bytes = wb_reserve(text->bytes, &text->capacity, needed, 1);
        }
        char *end = mempcpy(text->bytes + text->length, cell.text, cell.length);
        if (column + 1 < columns) {
            *end = writer->separator;
            end += writer->separator != 0;
            memset(end, ' ', gap);
            end += gap;
        }
        text->length = (size_t)(end - text->bytes);
    }
    wb_text_add_char(text, '\n');
}

static void write_mentions(WbText *text, const Mentions *mentions)
{
    const char *const units[] = {mentions->force, mentions->moment, mentions->stress};
    const char *start = MENTIONS_COMMENT;
    for (size_t i = 0; i < WB_COUNT(units); i++) {
        if (units[i] != NULL) {
            wb_text_printf(text, "%s [%s]", start, units[i]);
            start = "";
        }
    }
    wb_text_add(text, *start == '\0' ? "\n" : "");
}

static void write_grid(WbText *text, const WbGrid *grid)
{
    GridWriter writer = {.grid = grid,
                         .columns = wb_alloc(grid->columns, sizeof(Column)),
                         .points = (case_grid_marks(grid) & DECIMAL_COMMA) == 0};
    Thousands watch;
    size_t doubtful = 0;
    if (case_grid_doubtful_point(grid) != NULL || case_grid_thousands(grid, &watch, &doubtful)) {
        writer.separator = grid->separator;
    }
    for (size_t i = 0; i < grid->columns; i++) {
        Column *column = &writer.columns[i];
        if (writer.separator != 0 && starts_with_unit(grid, i)) {
            writer.separator = 0;
        }
        column->to_end = case_runs_to_end(grid, i);
        column->names = case_holds_names(grid->headings[i].name);
        for (size_t line = 0; line <= grid->rows && line <= LINES_ALIGNED; line++) {
            column->width = widen(column->width, written_at(&writer, line, i).width);
        }
    }
    wb_text_printf(text, "\n[%s]\n", grid->name);
    for (size_t line = 0; grid->columns > 0 && line <= grid->rows; line++) {
        write_line(text, &writer, line);
    }
    write_mentions(text, &grid->mentions);
    if (grid->row_like_comment != NULL) {
        wb_text_printf(text, "%s\n", grid->row_like_comment);
    }
    free(writer.columns);
    wb_text_free(&writer.spare);
    wb_text_free(&writer.padded);
    wb_text_free(&writer.quoted);
}

void wb_case_write(const WbCase *document, WbText *text)
{
    write_keys(text, document);
    for (size_t i = 0; i < document->grid_count; i++) {
        write_grid(text, document->grids[i]);
    }
    for (size_t i = 0; i < document->part_names.count; i++) {
        wb_text_add(text, "\n[case ");
        wb_text_add_inert(text, document->part_names.keys[i]);
        wb_text_add(text, "]\n");
        wb_case_write(document->parts[i], text);
    }
}
