#include "case/workbook/sheet.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef enum { CELL_NUMBER, CELL_SHARED, CELL_TEXT, CELL_BOOLEAN, CELL_ERROR } CellType;

typedef struct {
    Workbook *book;
    const Sheet *sheet;
    const char *path;
    Part *part;
    WbText *out;
    size_t made;        /* bytes, before this block */
    size_t block_start; /* in `out` */
    const char *fault;  /* or NULL */
    size_t row, column; /* of the cell being read, from 1 */
    size_t lines;       /* that are ended */
    size_t tabs;        /* on this line; SIZE_MAX before its first cell */
    size_t most_tabs;
    CellType type;
    bool is_date, has_formula, has_value, in_value, in_phonetic, in_data;
    WbText value;
    WbShort first_formula; /* its address, while every formula is saved as 0 */
    bool calculated;
} SheetReader;

static WbShort address_of(const SheetReader *reader)
{
    char letters[8] = "";
    size_t start = sizeof letters - 1;
    for (size_t column = reader->column; column > 0 && start > 0; column = (column - 1) / 26) {
        letters[--start] = (char)('A' + (column - 1) % 26);
    }
    WbShort address;
    snprintf(address.text, sizeof address.text, "%s%zu", letters + start, reader->row);
    return address;
}

static void start_row(SheetReader *reader, const char *number)
{
    const size_t row = *number == '\0' ? reader->row + 1 : strtoul(number, NULL, 10);
    if (row <= reader->row || row > MOST_SHEET_ROWS) {
        reader->fault = "its rows are out of order, or too many";
    }
    reader->row = row;
    reader->column = 0;
}

/* A line is as wide as any above it, since a sheet leaves out the empty cells at its end. */
static void end_row(SheetReader *reader)
{
    if (reader->lines + 1 != reader->row || reader->tabs == SIZE_MAX) {
        return;
    }
    reader->most_tabs = reader->tabs > reader->most_tabs ? reader->tabs : reader->most_tabs;
    for (; reader->tabs < reader->most_tabs; reader->tabs++) {
        wb_text_add_char(reader->out, '\t');
    }
    wb_text_add_char(reader->out, '\n');
    reader->lines++;
    reader->tabs = SIZE_MAX;
}

static CellType type_named(const char *type)
{
    if (type[0] == 'n') {
        return CELL_NUMBER;
    }
    if (type[0] == 's' && type[1] == '\0') {
        return CELL_SHARED;
    }
    if (type[0] == 'b') {
        return CELL_BOOLEAN;
    }
    return type[0] == 'e' ? CELL_ERROR : CELL_TEXT;
}

static void start_cell(SheetReader *reader, const char **attributes)
{
    size_t column = 0;
    size_t style = 0;
    reader->type = CELL_NUMBER;
    for (; attributes[0] != NULL; attributes += 2) {
        const char *value = attributes[1];
        const int name = attributes[0][1] == '\0' ? attributes[0][0] : 0;
        for (; name == 'r' && *value >= 'A' && *value <= 'Z' && column < MOST_SHEET_ROWS; value++) {
            column = 26 * column + (size_t)(*value - 'A' + 1);
        }
        style = name == 's' ? strtoul(value, NULL, 10) : style;
        reader->type = name == 't' ? type_named(value) : reader->type;
    }
    if (column != 0 && column <= reader->column) {
        reader->fault = "its cells are out of order";
    }
    reader->column = column != 0 ? column : reader->column + 1;
    reader->is_date = style < reader->book->style_count && reader->book->dates[style];
    reader->has_formula = reader->has_value = false;
    wb_text_clear(&reader->value);
}

static void add_text(WbText *out, const char *text)
{
    const bool quoted = strpbrk(text, "\"#{") != NULL;
    wb_text_add_bytes(out, "\"", quoted);
    while (*text != '\0') {
        const size_t plain = strcspn(text, "\"\t\r\n_");
        wb_text_add_bytes(out, text, plain);
        text += plain;
        if (case_take_any(&text, "_x000D_|_x000A_|\t|\r|\n")) {
            wb_text_add_char(out, ' ');
        } else if (*text != '\0') {
            wb_text_add(out, *text++ == '"' ? "\"\"" : "_");
        }
    }
    wb_text_add_bytes(out, "\"", quoted);
}

/* Days from the start of 1900, which is taken for a leap year, or of 1904. */
static bool add_date(const SheetReader *reader, const char *text)
{
    const double days = strtod(text, NULL);
    if (!(days >= 0 && days < 3e6)) {
        return false;
    }
    const double milliseconds = round((days - (reader->book->from_1904 ? 24107 : 25569)) * 86400e3);
    const time_t seconds = (time_t)floor(milliseconds / 1000);
    struct tm date;
    char written[40];
    strftime(written, sizeof written, "%Y-%m-%d %H:%M:%S", gmtime_r(&seconds, &date));
    wb_text_printf(reader->out, "%s.%03d", written, (int)(milliseconds - 1000 * (double)seconds));
    return true;
}

/* A workbook's point is always decimal, and 1.1250 cannot be taken for thousands. */
static void add_number(const SheetReader *reader, const char *text)
{
    if (reader->is_date && add_date(reader, text)) {
        return;
    }
    const size_t length = reader->value.length;
    if (strspn(text, "0123456789+-.eE") != length) {
        add_text(reader->out, text);
        return;
    }
    wb_text_add_bytes(reader->out, text, length);
    if (length > 4 && text[length - 4] == '.' && case_three_digits(text + length - 3)) {
        wb_text_add_char(reader->out, '0');
    }
}

static void add_faulty(const SheetReader *reader, const char *reason)
{
    char text[128];
    snprintf(text, sizeof text, "#%.40s" FAULTY_CELL "%s", reason + (*reason == '#'),
             address_of(reader).text);
    add_text(reader->out, text);
}

static void add_value(SheetReader *reader, const char *text)
{
    const size_t index = reader->type == CELL_SHARED ? strtoul(text, NULL, 10) : 0;
    if (reader->type == CELL_ERROR) {
        add_faulty(reader, text);
    } else if (*text == '\0') {
        add_faulty(reader, "formula with no saved value");
    } else if (reader->type == CELL_NUMBER) {
        add_number(reader, text);
    } else if (reader->type == CELL_BOOLEAN) {
        wb_text_add(reader->out, *text == '0' ? "FALSE" : "TRUE");
    } else if (reader->type == CELL_TEXT) {
        add_text(reader->out, text);
    } else if (index < reader->book->string_count && case_is_digit(*text)) {
        add_text(reader->out, reader->book->strings[index]);
    } else {
        reader->fault = "a cell refers to a string that is not there";
    }
}

static void note_formula(SheetReader *reader, const char *text)
{
    reader->calculated = reader->calculated || strcmp(text, "0") != 0;
    if (reader->first_formula.text[0] == '\0') {
        reader->first_formula = address_of(reader);
    }
}

static void end_cell(SheetReader *reader)
{
    const char *text = wb_text_string(&reader->value);
    const bool unsaved = reader->has_formula && !(reader->type == CELL_TEXT && reader->has_value);
    if (*text == '\0' && !unsaved && reader->type != CELL_ERROR) {
        return;
    }
    if (reader->has_formula) {
        note_formula(reader, text);
    }
    if (reader->column > MOST_COLUMNS || reader->row <= reader->lines) {
        reader->fault = reader->column > MOST_COLUMNS ? "" : "a cell is outside any row";
        return;
    }
    for (; reader->lines + 1 < reader->row; reader->lines++) {
        wb_text_add_char(reader->out, '\n');
    }
    reader->tabs = reader->tabs == SIZE_MAX ? 0 : reader->tabs;
    for (; reader->tabs + 1 < reader->column; reader->tabs++) {
        wb_text_add_char(reader->out, '\t');
    }
    add_value(reader, text);
}

static bool is_over_limit(const SheetReader *reader)
{
    return reader->made + reader->out->length - reader->block_start >
           (size_t)MOST_FILE_MB * 1000000;
}

static void on_start(void *context, const char *name, const char **attributes)
{
    SheetReader *reader = context;
    const int letter = name[0] != '\0' && name[1] == '\0' ? name[0] : 0;
    if (reader->fault != NULL || !reader->in_data) {
        reader->in_data = strcmp(name, "sheetData") == 0;
    } else if (letter == 'c') {
        start_cell(reader, attributes);
    } else if (letter == 'v' || letter == 't') {
        reader->in_value = !reader->in_phonetic;
        reader->has_value = true;
    } else if (letter == 'f') {
        reader->has_formula = true;
    } else if (strcmp(name, "row") == 0) {
        start_row(reader, case_attribute(attributes, "r"));
    } else if (strcmp(name, "rPh") == 0) {
        reader->in_phonetic = true;
    }
}

static void on_text(void *context, const char *text, size_t length)
{
    SheetReader *reader = context;
    if (reader->in_value && reader->value.length <= MOST_LINE_BYTES) {
        wb_text_add_bytes(&reader->value, text, length);
    }
}

static void on_end(void *context, const char *name)
{
    SheetReader *reader = context;
    reader->in_value = false;
    if (reader->fault != NULL || !reader->in_data || is_over_limit(reader)) {
        return;
    }
    if (name[0] == 'c' && name[1] == '\0') {
        end_cell(reader);
    } else if (name[0] == 'r' && strcmp(name, "row") == 0) {
        end_row(reader);
    } else if (name[0] == 'r' && strcmp(name, "rPh") == 0) {
        reader->in_phonetic = false;
    } else if (name[0] == 's' && strcmp(name, "sheetData") == 0) {
        reader->in_data = false;
    }
}

static bool check_block(const SheetReader *reader, bool ended, WbError *error)
{
    if (reader->fault != NULL && *reader->fault == '\0') {
        return wb_fail(error, WB_FAULT_INPUT, "the sheet is over the limit of %d columns",
                       MOST_COLUMNS);
    }
    if (reader->fault != NULL) {
        return case_refuse_damaged(error, reader->fault);
    }
    if (is_over_limit(reader)) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "the sheet is over the limit of %d MB of text; split it", MOST_FILE_MB);
    }
    /* A program that cannot calculate saves 0 for each formula. */
    return !ended || !reader->book->uncalculated || reader->calculated ||
           reader->first_formula.text[0] == '\0' ||
           wb_fail(error, WB_FAULT_INPUT,
                   "every formula, from cell %s on, is saved as 0 and was never calculated; open "
                   "the workbook in a spreadsheet, and save it",
                   reader->first_formula.text);
}

static bool add_block(void *context, WbText *text, bool *ended, WbError *error)
{
    enum { BLOCK = 1 << 16 };
    SheetReader *reader = context;
    const XmlHandlers handlers = {
        .start = on_start, .end = on_end, .text = on_text, .context = reader};
    if (reader->part == NULL) {
        reader->part = case_open_part(reader->book->archive, reader->sheet->part, MOST_SHEET_MB,
                                      handlers, error);
    }
    reader->out = text;
    reader->block_start = text->length;
    bool read = reader->part != NULL;
    while (read && !*ended && text->length - reader->block_start < BLOCK) {
        read = case_read_part(reader->part, ended, error) && check_block(reader, *ended, error);
    }
    reader->made += text->length - reader->block_start;
    if (!read) {
        wb_error_locate(error, reader->path, 0);
    }
    return read;
}

static void close_sheet(void *context)
{
    SheetReader *reader = context;
    case_close_part(reader->part);
    wb_text_free(&reader->value);
    free(reader);
}

void case_source_of_sheet(Source *source, Workbook *book, const Sheet *sheet, const char *path)
{
    WbText place = {0};
    wb_text_printf(&place, "%s:%s", path, sheet->name);
    SheetReader *reader = wb_alloc(1, sizeof *reader);
    *reader = (SheetReader){.book = book,
                            .sheet = sheet,
                            .tabs = SIZE_MAX,
                            .path = wb_arena_string(&book->arena, place.bytes)};
    wb_text_free(&place);
    *source = (Source){.path = reader->path,
                       .descriptor = -1,
                       .maker = {.add = add_block, .close = close_sheet, .context = reader},
                       .separator = '\t'};
}
