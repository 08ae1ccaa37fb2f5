#include "render/package/document.h"
#include "render/pdf/format.h"

#include <stdio.h>
#include <string.h>

bool wb_sheet_format_of(const char *path, WbSheetFormat *format)
{
    static const struct {
        const char *extension;
        WbSheetFormat format;
    } known[] = {{".txt", WB_SHEET_TEXT}, {".md", WB_SHEET_MARKDOWN}, {".html", WB_SHEET_HTML},
                 {".htm", WB_SHEET_HTML}, {".pdf", WB_SHEET_PDF},     {".xlsx", WB_SHEET_XLSX}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension != NULL && i < WB_COUNT(known); i++) {
        if (wb_same_word(extension, known[i].extension)) {
            *format = known[i].format;
            return true;
        }
    }
    return false;
}

bool document_write(WbText *out, WbSheetFormat format, WbLook look,
                    void (*write)(Document *document, const void *context), const void *context,
                    WbError *error)
{
    static const SheetFormat *const formats[] = {[WB_SHEET_TEXT] = &sheet_as_text,
                                                 [WB_SHEET_MARKDOWN] = &sheet_as_markdown,
                                                 [WB_SHEET_HTML] = &sheet_as_html,
                                                 [WB_SHEET_PDF] = &sheet_as_pdf};
    if ((size_t)format >= WB_COUNT(formats)) {
        return wb_fail(error, WB_FAULT_INPUT, "this has no form as a spreadsheet");
    }
    if (format == WB_SHEET_PDF && !pdf_open_library(error)) {
        return false;
    }
    Pdf *pdf = format == WB_SHEET_PDF ? pdf_new(look.units) : NULL;
    const Document blank = {.format = formats[format],
                            .paper = {.out = out, .look = look, .pdf = pdf}};
    Document document = blank;
    if (pdf != NULL) {
        write(&document, context);
        pdf_start_drawing(pdf, out);
        document = blank;
    }
    write(&document, context);
    if (document.format->end != NULL) {
        document.format->end(&document.paper);
    }
    const bool written = pdf == NULL || pdf_finish(pdf, error);
    pdf_free(pdf);
    return written;
}

void document_begin_chapter(Document *document, Chapter chapter, const char *title)
{
    document->sections = 0;
    document->figures = 0;
    document->format->new_page(&document->paper, chapter);
    document->format->heading(&document->paper, HEADING_OF_SHEET, title);
}

void document_begin_section(Document *document, const char *title)
{
    char numbered[64];
    snprintf(numbered, sizeof numbered, "%d. %s", ++document->sections, title);
    document->format->heading(&document->paper, HEADING_OF_SECTION, numbered);
}

void document_add_list(const Document *document, const char *title, const WbStrings *items)
{
    if (items != NULL && items->count > 0) {
        document->format->heading(&document->paper, HEADING_OF_PART, title);
        document->format->list(&document->paper, items);
    }
}

void document_add_cells(const Document *document, const char *title, Cells *cells)
{
    const bool filled = cells->rows > 0 && cells->column_count > 0;
    const bool small = cells->rows <= SMALL_TABLE_ROWS && cells->footnote == NULL;
    if (filled && small && has_text(title) && document->format->titled_table != NULL) {
        document->format->titled_table(&document->paper, title, cells);
    } else if (filled) {
        if (has_text(title)) {
            document->format->heading(&document->paper, HEADING_OF_PART, title);
        }
        document->format->table(&document->paper, cells);
    }
    cells_free(cells);
}

void document_add_paragraph(const Document *document, const char *format, ...)
{
    WbText text = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&text, format, arguments);
    va_end(arguments);
    document->format->paragraph(&document->paper, wb_text_string(&text));
    wb_text_free(&text);
}

size_t document_known_facts(Fact *facts, size_t count)
{
    size_t known = 0;
    for (size_t i = 0; i < count; i++) {
        if (has_text(facts[i].value)) {
            facts[known++] = facts[i];
        }
    }
    return known;
}
