/* A table in a file of its own, under any titles. */
#include "case/quantity/units.h"
#include "case/table/layout.h"
#include "case/table/table.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <string.h>

/* Some programs write their header as a comment. */
static const char *uncommented(const char *line)
{
    return line[0] == '#' && strchr(",;\t", line[1]) == NULL ? line + 1 : line;
}

/* A line, joined to those after it while a quoted cell runs on. Its `extra` lines start `after`
 * lines beyond the next one. A separator of 0 is not known yet. */
static const char *whole_record(Lines *lines, const char *line, size_t after, char separator,
                                WbText *joined, size_t *extra)
{
    enum { MOST_BREAKS = 8 };
    *extra = 0;
    if (strchr(line, '"') == NULL) {
        return line;
    }
    const size_t length = strlen(line);
    wb_text_clear(joined);
    wb_text_add(joined, line);
    Cells cells = {0};
    for (;;) {
        case_split(&cells, joined->bytes,
                   (char)(separator != 0 ? separator : case_separator_of(joined->bytes, false)),
                   true);
        if (!cells.open_quote) {
            break;
        }
        line = *extra < MOST_BREAKS ? case_peek_line(lines, after + (*extra)++) : NULL;
        if (line == NULL) {
            joined->bytes[length] = '\0';
            *extra = 0;
            break;
        }
        wb_text_printf(joined, " %s", line);
    }
    case_free_cells(&cells);
    return joined->bytes;
}

static Likeness likeness(Cells *cells, const char *line, char separator, const WbTableSpec *spec)
{
    case_split_header(cells, line, separator, separator == ' ');
    return case_likeness(spec, cells);
}

/* Whether one of the next two rows is as wide as the header, and holds a number. */
static bool heads_data(Lines *lines, size_t header, char separator, size_t width, Cells *cells)
{
    const char *line = NULL;
    size_t rows = 0;
    for (size_t i = header + 1;
         rows < 2 && i < header + 10 && (line = case_peek_line(lines, i)) != NULL; i++) {
        case_split(cells, line, separator, true);
        if (case_count_numeric(cells) > 0) {
            return cells->count >= width && case_filled_width(cells) <= width;
        }
        rows += case_filled_width(cells) > 0;
    }
    return false;
}

/* Whether the line under a header is a fuller one, as where STAAD writes Axial over Fx. */
static bool is_upper_row(Lines *lines, size_t next, char separator, const WbTableSpec *spec,
                         size_t known)
{
    const char *line = case_peek_line(lines, next);
    if (line == NULL || known < FORCES) {
        return false;
    }
    Cells cells = {0};
    const Likeness below = likeness(&cells, line, separator, spec);
    const bool upper = below.holds_table && below.known > known && case_count_numeric(&cells) == 0;
    case_free_cells(&cells);
    return upper;
}

/* The first line that is mostly column names and has data under it; failing that the likeliest,
 * so that the fault named is the real one. */
Header case_find_header(Lines *lines, const WbTableSpec *spec)
{
    Header header = {0};
    Cells cells = {0};
    WbText joined = {0};
    char declared = lines->source.separator;
    size_t most_known = 0;
    const char *line = NULL;
    for (size_t i = 0; i < MOST_TITLE_LINES && (line = case_peek_line(lines, i)) != NULL; i++) {
        if (declared == 0 && (declared = case_declared_separator(line)) != 0) {
            continue;
        }
        size_t extra = 0;
        line = whole_record(lines, line, i + 1, declared, &joined, &extra);
        const char own =
            (char)(declared != 0 ? declared : case_separator_of(uncommented(line), false));
        const Likeness like = likeness(&cells, uncommented(line), own, spec);
        const bool heads = like.known > 0 && uncommented(line) == line &&
                           case_count_numeric(&cells) == 0 &&
                           (heads_data(lines, i + extra, own, like.width, &cells) ||
                            (spec->kind == WB_TABLE_OPEN && like.width > 2));
        const bool sure = heads && (2 * like.known > like.width || like.known >= FORCES) &&
                          !is_upper_row(lines, i + extra + 1, own, spec, like.known);
        if (sure || like.known > most_known) {
            most_known = like.known;
            header = (Header){.found = true,
                              .titles = i,
                              .separator = own,
                              .holds_table = like.holds_table && (heads || like.known > 1)};
        }
        if (sure) {
            break;
        }
        i += extra;
    }
    case_free_cells(&cells);
    wb_text_free(&joined);
    return header;
}

/* RFEM heads its columns in two rows: "Member" over "No.", and "Forces [kN]" over N, Vy and Vz. */
static void read_upper_row(WbGrid *grid, const char *line, char separator)
{
    Cells cells = {0};
    case_split(&cells, line, separator, false);
    Heading group = {"", ""};
    for (size_t i = 0; separator != ' ' && i < grid->columns; i++) {
        Heading *heading = &grid->headings[i];
        if (i < cells.count && cells.items[i].length > 0) {
            group = case_parse_heading(&grid->arena, cells.items[i].text);
            if (case_is_called(heading->name, "No|Nr") && case_role_of(group.name) != ROLES) {
                heading->name = group.name;
            }
        }
        const bool moment = wb_starts_with(heading->name, "M") || wb_same_word(heading->name, "T");
        if (*heading->unit == '\0' && case_is_any_force(heading->name) &&
            case_is_unit(group.unit) && case_filled_width(&cells) > 1 &&
            case_is_any(group.name,
                        moment ? "moments|momente" : "forces|kräfte|shear forces|querkräfte")) {
            heading->unit = group.unit;
        }
    }
    case_free_cells(&cells);
}

/* A row of data above the header would be dropped as a title. */
static bool check_titles(Lines *lines, size_t titles, const TableReader *reader)
{
    WbGrid *grid = reader->grid;
    Cells cells = {0};
    size_t found = 0;
    for (size_t i = 0; found == 0 && i < titles; i++) {
        case_split(&cells, lines->ahead.items[i], reader->separator, true);
        case_find_mentions(&grid->arena, lines->ahead.items[i], &grid->mentions);
        const size_t numbers = case_count_numeric(&cells);
        if (case_filled_width(&cells) == reader->named && numbers >= 2 &&
            2 * numbers > reader->named) {
            found = i + 1;
        }
    }
    case_free_cells(&cells);
    return found == 0 ||
           case_fail_at(lines->error, grid->path, found, grid->name,
                        "this looks like a row, but the header is below it, on line %zu; keep one "
                        "table in the file, with its header first",
                        titles + 1);
}

static bool refuse_headless(Lines *lines, const WbTableSpec *spec)
{
    const char *line = NULL;
    size_t i = 0;
    while (i < MOST_TITLE_LINES && (line = case_peek_line(lines, i)) != NULL &&
           *case_skip_blanks(line) == '\0') {
        i++;
    }
    if (line == NULL) {
        return case_fail_at(lines->error, lines->source.path, 0, spec->key, "the file is empty");
    }
    WbText columns = {0};
    case_add_column_names(&columns, spec);
    case_fail_at(lines->error, lines->source.path, i + 1, spec->key,
                 "no header was found at or below %s; above the rows, name the columns from: %s",
                 QUOTE(line), wb_text_string(&columns));
    wb_text_free(&columns);
    return false;
}

static bool read_rows(Lines *lines, const WbTableSpec *spec, Header found, TableReader *reader)
{
    if (lines->failed || (!found.found && !refuse_headless(lines, spec))) {
        return false;
    }
    const size_t titles = found.titles;
    reader->separator = found.separator;
    case_skip_lines(lines, titles);
    WbText joined = {0};
    bool read = true;
    for (const char *line = NULL; read && (line = case_next_line(lines)) != NULL;) {
        const bool header = lines->number == titles + 1;
        size_t extra = 0;
        line = whole_record(lines, line, 0, reader->separator, &joined, &extra);
        read = case_table_line(reader, header ? uncommented(line) : line, lines->number) &&
               (!header || check_titles(lines, titles, reader));
        if (header && titles > 0) {
            read_upper_row(reader->grid, lines->ahead.items[titles - 1], reader->separator);
        }
        case_skip_lines(lines, extra);
    }
    wb_text_free(&joined);
    return read && !lines->failed &&
           (reader->grid->rows > 0 ||
            case_fail_at(lines->error, lines->source.path, titles + 1, spec->key,
                         "there are no rows under the header"));
}

WbGrid *case_read_under(Lines *lines, const WbTableSpec *spec, Header header)
{
    WbGrid *grid = case_grid_new(spec->key, lines->source.path);
    TableReader reader = {.grid = grid,
                          .error = lines->error,
                          .alone = true,
                          .workbook = lines->source.separator != 0};
    const bool read = read_rows(lines, spec, header, &reader);
    case_table_finish(&reader);
    if (!read) {
        case_grid_free(grid);
    }
    return read ? grid : NULL;
}

WbGrid *case_read_table(Lines *lines, const WbTableSpec *spec)
{
    return case_read_under(lines, spec, case_find_header(lines, spec));
}
