#include "case/table/cells.h"
#include "case/quantity/numeral.h"
#include "case/quantity/units.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *line;
    char separator;
    bool comments;
} Splitter;

static bool comment_at(const Splitter *splitter, const char *at)
{
    return *at == '#' && splitter->comments &&
           (at == splitter->line ||
            case_trimmed_length(splitter->line, (size_t)(at - splitter->line)) <
                (size_t)(at - splitter->line));
}

/* Between blanks, a non-breaking space that groups thousands does not end a cell. */
static bool cell_ends_at(const Splitter *splitter, const char *at)
{
    if (*at == '\0' || *at == splitter->separator || comment_at(splitter, at)) {
        return true;
    }
    const size_t blank = splitter->separator == ' ' ? case_blank(at) : 0;
    return blank == 1 || (blank > 1 && !(at > splitter->line && case_is_digit(at[-1]) &&
                                         case_three_digits(at + blank)));
}

static const char *skip_padding(const Splitter *splitter, const char *at)
{
    for (size_t step = 0; (step = case_blank(at)) > 0; at += step) {
        if (*at == '\t' && splitter->separator == '\t') {
            break;
        }
    }
    return at;
}

/* The quote that closes the one at `at`, or NULL. */
static const char *closing_quote(const char *at)
{
    do {
        at = strchr(at + 1, '"');
    } while (at != NULL && *++at == '"');
    return at == NULL ? NULL : at - 1;
}

char case_separator_of(const char *header, bool comments)
{
    const Splitter splitter = {header, 0, comments};
    char found = ' ';
    bool starts_cell = true;
    for (const char *at = case_skip_blanks(header); *at != '\0' && !comment_at(&splitter, at);
         at++) {
        const char *close = starts_cell && *at == '"' ? closing_quote(at) : NULL;
        at = close != NULL ? close : at;
        if (*at == '\t') {
            const char *next = case_skip_blanks(at);
            if (*next != '\0' && !comment_at(&splitter, next)) {
                return '\t';
            }
            break;
        }
        if (*at == ';' || (*at == ',' && found == ' ')) {
            found = *at;
        }
        starts_cell = strchr(" ;,", *at) != NULL;
    }
    return found;
}

const char *case_separator_name(char separator)
{
    switch (separator) {
    case '\t':
        return "tabs";
    case ';':
        return "semicolons";
    case ',':
        return "commas";
    case ' ':
        return "spaces";
    default:
        return "the declared separator";
    }
}

char case_declared_separator(const char *line)
{
    if (!case_take_any(&line, "sep=|\"sep=") || *line == '\0' || strchr("\t;,|: ", *line) == NULL) {
        return 0;
    }
    return *line;
}

bool case_is_remark(const char *line)
{
    line = case_skip_blanks(line);
    return *line++ == '#' && !case_take_any(&line, "N/A|N/D|NV|DIV/0|VALUE!|REF!|NUM!|NAME?|NULL!|"
                                                   "WERT!|BEZUG!|ZAHL!|VALEUR!|NOM?|NOMBRE!|"
                                                   "VALOR!|VALORE!|RIF!|¡|¿");
}

/* Copies the cell at `at` to cell->text, and returns its end. */
static const char *take_cell(const Splitter *splitter, const char *at, Cell *cell, bool *open)
{
    const char *close = *at == '"' ? closing_quote(at) : NULL;
    *open = *open || (*at == '"' && close == NULL);
    if (close != NULL) {
        const char *end =
            splitter->separator == ' ' ? close + 1 : skip_padding(splitter, close + 1);
        cell->quoted = cell_ends_at(splitter, end);
        for (at = cell->quoted ? case_skip_blanks(at + 1) : at; cell->quoted && at < close; at++) {
            cell->text[cell->length++] = *at;
            at += *at == '"';
        }
        if (cell->quoted) {
            return end;
        }
    }
    const char *brace = *at == '{' ? at + 1 + strcspn(at + 1, "{}") : at;
    for (; *brace == '}' && at < brace; at++) { /* a formula is one cell */
        cell->text[cell->length++] = *at;
    }
    for (; (*at >= '-' && *at <= '9') || !cell_ends_at(splitter, at); at++) {
        cell->text[cell->length++] = *at;
    }
    return at;
}

void case_split(Cells *cells, const char *line, char separator, bool comments)
{
    const Splitter splitter = {line, separator, comments};
    WbText *storage = &cells->storage;
    storage->bytes = wb_reserve(storage->bytes, &storage->capacity, strlen(line) + 2, 1);
    char *free_space = storage->bytes;
    const char *at = skip_padding(&splitter, line);
    cells->count = 0;
    cells->open_quote = false;
    while (cells->count <= MOST_COLUMNS && !(separator == ' ' && cell_ends_at(&splitter, at))) {
        Cell cell = {.text = free_space, .start = (size_t)(at - line)};
        at = take_cell(&splitter, at, &cell, &cells->open_quote);
        cell.end = (size_t)(at - line);
        cell.text[cell.length] = '\0';
        cell.length = case_trimmed_length(cell.text, cell.length);
        cell.text[cell.length] = '\0';
        free_space += cell.length + 1;
        if (cells->count == cells->capacity) {
            cells->items =
                wb_reserve(cells->items, &cells->capacity, cells->count + 1, sizeof cell);
        }
        cells->items[cells->count++] = cell;
        if (separator != ' ' && *at != separator) {
            break;
        }
        at = skip_padding(&splitter, separator == ' ' ? at : at + 1);
    }
    cells->commented = *at == '#';
}

void case_join_cells(Cells *cells, size_t index)
{
    Cell *cell = &cells->items[index];
    cell->text[cell->length] = ' '; /* cells lie end to end */
    cell->length += 1 + cell[1].length;
    cell->end = cell[1].end;
    cells->count--;
    memmove(cell + 1, cell + 2, (cells->count - index - 1) * sizeof *cell);
}

void case_join_units(Cells *cells)
{
    for (size_t i = 0; i + 1 < cells->count; i++) {
        const Cell *cell = &cells->items[i];
        if (!cell[0].quoted && !cell[1].quoted &&
            (case_is_numeric(cell[0].text) || *cell[0].text == '{') && case_is_unit(cell[1].text)) {
            case_join_cells(cells, i);
        }
    }
}

static bool bracket_is_open(const char *text)
{
    int depth = 0;
    for (; *text != '\0'; text++) {
        depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
    }
    return depth > 0;
}

static bool is_bracket(char byte)
{
    return byte == '(' || byte == '[';
}

static bool is_one_heading(const Cell *cell)
{
    return cell[1].start == cell->end + 1 && case_is_any(cell->text, "load|output") &&
           case_is_any(cell[1].text, "case|combination");
}

void case_split_header(Cells *cells, const char *line, char separator, bool comments)
{
    case_split(cells, line, separator, comments);
    for (size_t i = 0; separator == ' ' && cells->count <= MOST_COLUMNS && i + 1 < cells->count;) {
        const Cell *cell = &cells->items[i];
        if (!cell[0].quoted && !cell[1].quoted &&
            ((is_bracket(cell[1].text[0]) && !is_bracket(cell[0].text[0])) ||
             bracket_is_open(cell->text) || is_one_heading(cell))) {
            case_join_cells(cells, i);
        } else {
            i++;
        }
    }
}

size_t case_filled_width(const Cells *cells)
{
    size_t width = cells->count;
    while (width > 0 && cells->items[width - 1].length == 0) {
        width--;
    }
    return width;
}

size_t case_count_numeric(const Cells *cells)
{
    size_t count = 0;
    for (size_t i = 0; i < cells->count; i++) {
        count += *cells->items[i].text == '{' || case_is_numeric(cells->items[i].text);
    }
    return count;
}

bool case_all_dashes(const Cells *cells)
{
    for (size_t i = 0; i < cells->count; i++) {
        if (cells->items[i].length > 0 && !case_is_any(cells->items[i].text, "-|[-]|(-)")) {
            return false;
        }
    }
    return true;
}

void case_free_cells(Cells *cells)
{
    free(cells->items);
    wb_text_free(&cells->storage);
    *cells = (Cells){0};
}
