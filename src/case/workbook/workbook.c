#include "case/workbook/workbook.h"
#include "case/text/index.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Workbook *book;
    const char *folder; /* of the part whose relationships are being read */
    const char *main, *strings, *styles;
    bool too_many;
    WbText text;
    bool in_text, in_phonetic, in_cell_styles;
    Index date_formats;
} Opener;

static bool is_true(const char *value)
{
    return case_is_any(value, "1|true");
}

static bool ends_in(const char *text, const char *end)
{
    const size_t length = strlen(text);
    return length >= strlen(end) && strcmp(text + length - strlen(end), end) == 0;
}

static const char *part_at(Opener *opener, const char *target)
{
    wb_text_clear(&opener->text);
    wb_text_printf(&opener->text, "%s%.200s", *target == '/' ? "" : opener->folder,
                   target + (*target == '/'));
    return wb_arena_string(&opener->book->arena, opener->text.bytes);
}

static void start_relationship(void *context, const char *name, const char **attributes)
{
    Opener *opener = context;
    Workbook *book = opener->book;
    const char *type = strcmp(name, "Relationship") == 0 ? case_attribute(attributes, "Type") : "";
    const char *target = case_attribute(attributes, "Target");
    if (ends_in(type, "/officeDocument") && opener->main == NULL) {
        opener->main = part_at(opener, target);
    } else if (ends_in(type, "/sharedStrings") && opener->strings == NULL) {
        opener->strings = part_at(opener, target);
    } else if (ends_in(type, "/styles") && opener->styles == NULL) {
        opener->styles = part_at(opener, target);
    }
    const char *id = case_attribute(attributes, "Id");
    const size_t count = ends_in(type, "/worksheet") ? book->sheet_count : 0;
    for (size_t i = 0; i < count; i++) {
        if (book->sheets[i].part == NULL && strcmp(book->sheets[i].link, id) == 0) {
            book->sheets[i].part = part_at(opener, target);
        }
    }
}

static void start_workbook(void *context, const char *name, const char **attributes)
{
    Opener *opener = context;
    Workbook *book = opener->book;
    if (strcmp(name, "workbookPr") == 0) {
        book->from_1904 = book->from_1904 || is_true(case_attribute(attributes, "date1904"));
    } else if (strcmp(name, "calcPr") == 0) {
        book->uncalculated = is_true(case_attribute(attributes, "fullCalcOnLoad"));
    } else if (strcmp(name, "sheet") == 0 && book->sheet_count == MOST_SHEETS) {
        opener->too_many = true;
    } else if (strcmp(name, "sheet") == 0) {
        const char *title = case_attribute(attributes, "name");
        book->sheets =
            wb_reserve(book->sheets, &book->sheet_capacity, book->sheet_count + 1, sizeof(Sheet));
        book->sheets[book->sheet_count++] =
            (Sheet){.name = case_keep(&book->arena, title, strnlen(title, 200)),
                    .link = wb_arena_string(&book->arena, case_attribute(attributes, "id"))};
    }
}

static void start_string(void *context, const char *name,
                         const char **attributes __attribute__((unused)))
{
    Opener *opener = context;
    if (strcmp(name, "si") == 0) {
        wb_text_clear(&opener->text);
    }
    opener->in_phonetic = opener->in_phonetic || strcmp(name, "rPh") == 0;
    opener->in_text = strcmp(name, "t") == 0 && !opener->in_phonetic;
}

static void add_to_string(void *context, const char *text, size_t length)
{
    Opener *opener = context;
    if (opener->in_text) {
        wb_text_add_bytes(&opener->text, text, length);
    }
}

static void end_string(void *context, const char *name)
{
    Opener *opener = context;
    Workbook *book = opener->book;
    opener->in_text = false;
    opener->in_phonetic = opener->in_phonetic && strcmp(name, "rPh") != 0;
    if (strcmp(name, "si") == 0) {
        book->strings = wb_reserve(book->strings, &book->string_capacity, book->string_count + 1,
                                   sizeof(char *));
        book->strings[book->string_count++] =
            wb_arena_string(&book->arena, wb_text_string(&opener->text));
    }
}

/* Outside quotes, brackets and escapes, only a date or a time has these letters. */
static bool is_date_format(const char *code)
{
    bool date = false;
    for (; *code != '\0'; code++) {
        if (*code == '"' || *code == '[') {
            code = strchrnul(code + 1, *code == '"' ? '"' : ']');
            code -= *code == '\0';
        } else if (strchr("\\_*", *code) != NULL) {
            code += code[1] != '\0';
        } else if (*code == '#' || *code == '?') {
            return false;
        } else {
            date = date || strchr("ydhsYDHS", *code) != NULL;
        }
    }
    return date;
}

static bool is_built_in_date(long format)
{
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
           (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
}

static void start_style(void *context, const char *name, const char **attributes)
{
    Opener *opener = context;
    Workbook *book = opener->book;
    const char *format = case_attribute(attributes, "numFmtId");
    size_t unused = 0;
    if (strcmp(name, "numFmt") == 0 && is_date_format(case_attribute(attributes, "formatCode"))) {
        case_index_add(&opener->date_formats, format);
    } else if (strcmp(name, "cellXfs") == 0) {
        opener->in_cell_styles = true;
    } else if (strcmp(name, "xf") == 0 && opener->in_cell_styles) {
        book->dates =
            wb_reserve(book->dates, &book->style_capacity, book->style_count + 1, sizeof(bool));
        book->dates[book->style_count++] = is_built_in_date(strtol(format, NULL, 10)) ||
                                           case_index_find(&opener->date_formats, format, &unused);
    }
}

static void end_style(void *context, const char *name)
{
    Opener *opener = context;
    opener->in_cell_styles = opener->in_cell_styles && strcmp(name, "cellXfs") != 0;
}

static bool read_sheet_list(Opener *opener, WbError *error)
{
    Workbook *book = opener->book;
    const XmlHandlers links = {.start = start_relationship, .context = opener};
    if (case_has_part(book->archive, "_rels/.rels") &&
        !case_read_whole_part(book->archive, "_rels/.rels", links, error)) {
        return false;
    }
    const char *main = opener->main != NULL ? opener->main : "xl/workbook.xml";
    if (!ends_in(main, ".xml") || !case_has_part(book->archive, main)) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "this is a zip archive or a kind of workbook that cannot be read; save it "
                       "as .xlsx or CSV");
    }
    const char *slash = strrchr(main, '/');
    const char *file = slash == NULL ? main : slash + 1;
    opener->folder = wb_arena_substring(&book->arena, main, (size_t)(file - main));
    WbText relationships = {0};
    wb_text_printf(&relationships, "%s_rels/%s.rels", opener->folder, file);
    const bool read =
        case_read_whole_part(book->archive, main,
                             (XmlHandlers){.start = start_workbook, .context = opener}, error) &&
        (book->sheet_count > 0 || wb_fail(error, WB_FAULT_INPUT,
                                          "this is a document with no sheets, not a workbook; save "
                                          "the table as .xlsx or CSV")) &&
        case_read_whole_part(book->archive, relationships.bytes, links, error);
    wb_text_free(&relationships);
    return read && (!opener->too_many ||
                    wb_fail(error, WB_FAULT_INPUT, "the workbook is over the limit of %d sheets",
                            MOST_SHEETS));
}

static bool read_optional(const Opener *opener, const char *part, XmlHandlers handlers,
                          WbError *error)
{
    Archive *archive = opener->book->archive;
    return part == NULL || !case_has_part(archive, part) ||
           case_read_whole_part(archive, part, handlers, error);
}

Workbook *case_open_workbook(WbText *bytes, WbError *error)
{
    Workbook *book = wb_alloc(1, sizeof *book);
    Opener opener = {.book = book, .folder = ""};
    const XmlHandlers strings = {
        .start = start_string, .end = end_string, .text = add_to_string, .context = &opener};
    const XmlHandlers styles = {.start = start_style, .end = end_style, .context = &opener};
    book->archive = case_open_archive(bytes, error);
    const bool read = book->archive != NULL && read_sheet_list(&opener, error) &&
                      read_optional(&opener, opener.strings, strings, error) &&
                      read_optional(&opener, opener.styles, styles, error);
    wb_text_free(&opener.text);
    case_index_free(&opener.date_formats);
    if (!read) {
        case_close_workbook(book);
    }
    return read ? book : NULL;
}

void case_close_workbook(Workbook *book)
{
    if (book != NULL) {
        case_close_archive(book->archive);
        wb_arena_free(&book->arena);
        free(book->sheets);
        free(book->strings);
        free(book->dates);
        free(book);
    }
}
