#include "case/files.h"
#include "case/table/assignments.h"
#include "case/table/layout.h"
#include "case/table/s2k.h"
#include "case/text/scan.h"
#include "case/workbook/sheet.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void turn_to(TableFile *file, const Sheet *sheet)
{
    WbError *error = file->lines.error;
    case_close_lines(&file->lines);
    file->lines = (Lines){.error = error};
    case_source_of_sheet(&file->lines.source, file->book, sheet, file->path);
}

static void add_sheet_name(WbText *names, const Sheet *sheet)
{
    if (names->length < 500) {
        wb_text_printf(names, "%s%s", names->length > 0 ? ", " : "", QUOTE(sheet->name));
    }
}

static bool find_named_sheet(TableFile *file)
{
    WbText names = {0};
    for (const Sheet *sheet = file->book->sheets;
         sheet < file->book->sheets + file->book->sheet_count; sheet++) {
        if (sheet->part != NULL) {
            add_sheet_name(&names, sheet);
            file->sheet = file->sheet == NULL && wb_same_word(sheet->name, file->wanted)
                              ? sheet
                              : file->sheet;
        }
    }
    if (file->sheet == NULL) {
        case_fail_at(file->lines.error, file->path, 0, "",
                     "there is no sheet %s; the sheets are %s", QUOTE(file->wanted),
                     wb_text_string(&names));
    }
    wb_text_free(&names);
    return file->sheet != NULL;
}

/* The one sheet that holds the table; failing that the likeliest, so that its fault is named. */
static bool find_only_sheet(TableFile *file, Wanted wanted)
{
    const Workbook *book = file->book;
    WbText names = {0};
    SheetMatch best = SHEET_UNLIKE;
    size_t count = 0;
    for (const Sheet *sheet = book->sheets;
         !file->lines.failed && sheet < book->sheets + book->sheet_count; sheet++) {
        if (sheet->part == NULL) {
            continue;
        }
        turn_to(file, sheet);
        const SheetMatch match =
            book->sheet_count == 1 ? SHEET_HOLDS : wanted.match(&file->lines, wanted.context);
        if (match > best) {
            best = match;
            count = 0;
            wb_text_clear(&names);
        }
        if (match == best) {
            file->sheet = count++ == 0 ? sheet : file->sheet;
            add_sheet_name(&names, sheet);
        }
    }
    if (!file->lines.failed && count != 1) {
        case_fail_at(file->lines.error, file->path, 0, "",
                     "%s; name the sheet after a colon, as in FILE.xlsx:SHEET, from: %s",
                     best == SHEET_HOLDS ? "several sheets hold such a table"
                                         : "no sheet plainly holds such a table",
                     wb_text_string(&names));
    }
    wb_text_free(&names);
    return !file->lines.failed && count == 1;
}

/* A sheet's name has no colon, but a file's may. */
static void locate(TableFile *file, const WbCase *document, const Entry *entry)
{
    const bool piped = entry->line == 0 && strcmp(entry->value, "-") == 0;
    const char *colon = strrchr(entry->value, ':');
    file->path = piped ? wb_copy_string("-") : case_locate_file(document, entry->value);
    if (colon == NULL || access(file->path, F_OK) == 0) {
        return;
    }
    WbText name = {0};
    wb_text_add_bytes(&name, entry->value,
                      case_trimmed_length(entry->value, (size_t)(colon - entry->value)));
    char *path = case_locate_file(document, wb_text_string(&name));
    if (name.length > 0 && (access(path, F_OK) == 0 || wb_contains(name.bytes, ".xls"))) {
        free(file->path);
        file->path = path;
        file->wanted = case_skip_blanks(colon + 1);
    } else {
        free(path);
    }
    wb_text_free(&name);
}

bool case_open_table_file(TableFile *file, const WbCase *document, const Entry *entry,
                          Wanted wanted)
{
    Lines *lines = &file->lines;
    WbText bytes = {0};
    locate(file, document, entry);
    if (!case_source_open(&lines->source, file->path, lines->error)) {
        return false;
    }
    lines->source.streamed = wanted.streamed;
    if (!case_take_archive(lines, &bytes)) {
        return !lines->failed && (file->wanted == NULL ||
                                  case_fail_at(lines->error, file->path, 0, "",
                                               "this file is not a workbook, so it has no sheets"));
    }
    file->checksum = case_source_checksum(&lines->source);
    file->book = case_open_workbook(&bytes, lines->error);
    if (file->book == NULL) {
        wb_error_locate(lines->error, file->path, 0);
        return false;
    }
    if (file->wanted != NULL ? !find_named_sheet(file) : !find_only_sheet(file, wanted)) {
        return false;
    }
    turn_to(file, file->sheet);
    return true;
}

void case_close_table_file(TableFile *file)
{
    case_close_lines(&file->lines);
    case_close_workbook(file->book);
    free(file->path);
}

WbShort case_file_checksum(const TableFile *file)
{
    return file->book != NULL ? file->checksum : case_source_checksum(&file->lines.source);
}

void case_place_file_fault(WbError *error, const WbCase *document, const Entry *entry)
{
    const WbError cause = *error;
    if (cause.fault != WB_FAULT_INPUT) {
        return;
    }
    if (cause.line == 0 && cause.file[0] != '\0') {
        case_fail_at(error, entry->line > 0 ? document->path : NULL, entry->line, entry->key,
                     "%s%s: %s", entry->value,
                     wb_starts_with(entry->value, cause.file) ||
                             wb_starts_with(cause.file, entry->value) || entry->line == 0
                         ? ""
                         : " (beside the case)",
                     cause.message);
    } else if (cause.key[0] == '\0') {
        case_fail_at(error, cause.file, cause.line, entry->key, "%s", cause.message);
    }
}

static SheetMatch match_table(Lines *lines, const void *spec)
{
    const Header header = case_find_header(lines, spec);
    if (header.holds_table) {
        return SHEET_HOLDS;
    }
    return header.found ? SHEET_LIKE : SHEET_UNLIKE;
}

static bool join_other_sheets(TableFile *file, WbGrid *forces, const WbTableSpec *spec)
{
    const Workbook *book = file->book;
    WbGrid **tables = wb_alloc(book->sheet_count, sizeof(WbGrid *));
    size_t count = 0;
    bool read = true;
    for (const Sheet *sheet = book->sheets; read && sheet < book->sheets + book->sheet_count;
         sheet++) {
        if (sheet == file->sheet || sheet->part == NULL) {
            continue;
        }
        turn_to(file, sheet);
        const Header header = case_find_assignments(&file->lines);
        if (header.found) {
            tables[count] = case_read_under(&file->lines, spec, header);
            read = tables[count++] != NULL;
        }
    }
    read = read && case_join_assignments(forces, spec, tables, count, file->lines.error);
    for (size_t i = 0; i < count; i++) {
        case_grid_free(tables[i]);
    }
    free(tables);
    return read;
}

static WbGrid *read_grid(TableFile *file, const WbTableSpec *spec)
{
    if (file->book == NULL) {
        return case_is_s2k(&file->lines) ? case_read_s2k(&file->lines, spec)
                                         : case_read_table(&file->lines, spec);
    }
    WbGrid *grid = case_read_table(&file->lines, spec);
    if (grid != NULL && case_takes_exports(spec) && !join_other_sheets(file, grid, spec)) {
        case_grid_free(grid);
        return NULL;
    }
    return grid;
}

WbGrid *case_read_table_file(const WbCase *document, const Entry *entry, const WbTableSpec *spec,
                             WbError *error)
{
    TableFile file = {.lines.error = error};
    const Wanted wanted = {.match = match_table, .context = spec};
    WbGrid *grid =
        case_open_table_file(&file, document, entry, wanted) ? read_grid(&file, spec) : NULL;
    if (grid == NULL) {
        case_place_file_fault(error, document, entry);
    } else {
        grid->declared = document->declared;
        grid->checksum = wb_arena_string(&grid->arena, case_file_checksum(&file).text);
    }
    case_close_table_file(&file);
    return grid;
}
