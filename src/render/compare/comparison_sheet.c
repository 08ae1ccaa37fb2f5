/* A comparison as a document to print. */
#include "render/compare/tables.h"
#include "render/package/document.h"

/* Frees the strings. */
static void add_list(const Document *document, WbStrings items)
{
    if (items.count > 0) {
        document->format->list(&document->paper, &items);
    }
    wb_strings_free(&items);
}

static void write_comparison(Document *document, const void *context)
{
    static const char *const titles[COMPARED_TABLES] = {[COMPARED_MEMBERS] = "Members",
                                                        [COMPARED_INPUTS] = "Input",
                                                        [COMPARED_RESULTS] = "Results",
                                                        [COMPARED_STATES] = "Limit states"};
    const Comparison *comparison = context;
    const char *title = wb_label(comparison->scratch, "Run %s compared with run %s",
                                 comparison->runs[1].name, comparison->runs[0].name);
    if (document->format->begin != NULL) {
        document->format->begin(&document->paper, title);
    }
    document_begin_chapter(document, (Chapter){.caption = title}, title);
    for (size_t side = 0; side < 2; side++) {
        document->format->heading(&document->paper, HEADING_OF_PART,
                                  comparison_heading(comparison, side));
        document->format->verdict(&document->paper, comparison->runs[side].result);
        add_list(document, comparison_own_warnings(comparison, side));
    }
    for (int which = 0; which < COMPARED_TABLES; which++) {
        Cells cells = comparison_table(comparison, which, document->paper.look.units);
        if (cells.rows > 0 || which == COMPARED_INPUTS) {
            document_begin_section(document, titles[which]);
        }
        document_add_cells(document, NULL, &cells);
        if (which == COMPARED_INPUTS) {
            add_list(document, comparison_remarks(comparison));
        }
    }
}

bool wb_render_comparison_sheet(WbText *out, WbCompared first, WbCompared second,
                                WbSheetFormat format, WbLook look, WbError *error)
{
    Comparison comparison = comparison_of(first, second);
    const bool written = document_write(out, format, look, write_comparison, &comparison, error);
    comparison_free(&comparison);
    return written;
}
