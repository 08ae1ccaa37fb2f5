/* What a calculation sheet says, and in what order. */
#include "render/sheet/sheet.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_ROWS = 500, UTILISATION_COLUMN = 5 };

typedef struct {
    const SheetFormat *format;
    Paper paper;
    int sections; /* numbered so far on this sheet */
} Document;

bool wb_sheet_format_of(const char *path, WbSheetFormat *format)
{
    static const struct {
        const char *extension;
        WbSheetFormat format;
    } known[] = {{".txt", WB_SHEET_TEXT},
                 {".md", WB_SHEET_MARKDOWN},
                 {".html", WB_SHEET_HTML},
                 {".htm", WB_SHEET_HTML}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension != NULL && i < WB_COUNT(known); i++) {
        if (wb_same_word(extension, known[i].extension)) {
            *format = known[i].format;
            return true;
        }
    }
    return false;
}

static void begin_section(Document *document, const char *title)
{
    char numbered[64];
    snprintf(numbered, sizeof numbered, "%d. %s", ++document->sections, title);
    document->format->heading(&document->paper, HEADING_OF_SECTION, numbered);
}

static const char *title_of(const WbResult *result)
{
    return has_text(result->title) ? result->title : "Untitled";
}

static void begin_page(const Document *document, const WbSheet *sheet, size_t index)
{
    WbText caption = {0};
    if (has_text(sheet->run)) {
        wb_text_printf(&caption, "Run %s: ", sheet->run);
    }
    wb_text_add(&caption, title_of(sheet->result));
    document->format->new_page(&document->paper, index, caption.bytes);
    wb_text_free(&caption);
}

static void add_facts(const Document *document, const WbSheet *sheet)
{
    WbText program = {0};
    wb_text_printf(&program, "weldbench %s", has_text(sheet->version) ? sheet->version : "");
    const Fact facts[] = {
        {"Project", has_text(sheet->project) ? sheet->project : "-"},
        {"Check", sheet->result->check},
        {"Run", has_text(sheet->run) ? sheet->run : "not stored"},
        {"Author", has_text(sheet->author) ? sheet->author : "-"},
        {"Date", has_text(sheet->date) ? sheet->date : "-"},
        {"Program", program.bytes},
    };
    document->format->facts(&document->paper, facts, WB_COUNT(facts));
    wb_text_free(&program);
}

static void add_tables(const Document *document, const WbTables *tables, Figures figures)
{
    const Paper *paper = &document->paper;
    for (size_t i = 0; i < tables->count; i++) {
        const WbTable *table = tables->items[i];
        if (table->rows > 0) {
            Cells cells = cells_of_table(table, paper->look.units, figures, MOST_ROWS);
            document->format->heading(paper, HEADING_OF_PART,
                                      has_text(table->title) ? table->title : table->key);
            document->format->table(paper, &cells);
            cells_free(&cells);
        }
    }
}

static void add_inputs(Document *document, const WbResult *result)
{
    begin_section(document, "Input");
    if (result->inputs.count > 0) {
        Cells cells = cells_of_inputs(&result->inputs, document->paper.look.units);
        document->format->table(&document->paper, &cells);
        cells_free(&cells);
    }
    add_tables(document, &result->input_tables, FIGURES_OF_INPUT);
}

static void add_results(Document *document, const WbResult *result)
{
    begin_section(document, "Results");
    if (result->results.count > 0) {
        document->format->results(&document->paper, &result->results);
    }
    add_tables(document, &result->tables, FIGURES_OF_RESULT);
}

static void add_list(Document *document, const char *title, const WbStrings *items)
{
    if (items != NULL && items->count > 0) {
        begin_section(document, title);
        document->format->list(&document->paper, items);
    }
}

static void add_method(Document *document, const WbResult *result)
{
    if (has_text(result->reference) || result->notes.count > 0) {
        begin_section(document, "Method and assumptions");
    }
    if (has_text(result->reference)) {
        WbText text = {0};
        wb_text_printf(&text, "Reference: %s", result->reference);
        document->format->paragraph(&document->paper, text.bytes);
        wb_text_free(&text);
    }
    if (result->notes.count > 0) {
        document->format->list(&document->paper, &result->notes);
    }
}

static void add_calculation(Document *document, const WbResult *result)
{
    if (result->step_count > 0) {
        begin_section(document, "Calculation");
    }
    for (size_t first = 0, end = 0; first < result->step_count; first = end) {
        do {
            end++;
        } while (end < result->step_count && !has_text(result->steps[end].heading));
        if (has_text(result->steps[first].heading)) {
            document->format->heading(&document->paper, HEADING_OF_PART,
                                      result->steps[first].heading);
        }
        document->format->steps(&document->paper, &result->steps[first], end - first);
    }
}

static void add_sheet(Document *document, const WbSheet *sheet)
{
    const SheetFormat *format = document->format;
    const Paper *paper = &document->paper;
    const WbResult *result = sheet->result;
    document->sections = 0;
    format->heading(paper, HEADING_OF_SHEET, title_of(result));
    add_facts(document, sheet);
    format->verdict(paper, result);
    if (result->warnings.count > 0) {
        format->paragraph(paper, "Read the warnings near the end of this sheet.");
    }
    add_inputs(document, result);
    add_method(document, result);
    add_calculation(document, result);
    add_results(document, result);
    if (result->plot_count > 0) {
        begin_section(document, "Figures");
        format->figures(paper, result);
    }
    add_list(document, "Warnings", &result->warnings);
    add_list(document, "Notes on this run", sheet->notes);

    begin_section(document, "Verdict");
    format->verdict(paper, result);
    format->signatures(paper);
}

static void add_tally(const Document *document, const WbSheet *sheets, size_t count)
{
    size_t tally[WB_FAIL + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        tally[sheets[i].result->verdict]++;
    }
    WbText text = {0};
    wb_text_printf(&text, "%zu runs: %zu FAIL, %zu PASS, %zu INFO (no verdict).", count,
                   tally[WB_FAIL], tally[WB_PASS], tally[WB_INFO]);
    document->format->paragraph(&document->paper, text.bytes);
    wb_text_free(&text);
}

static void add_summary(const Document *document, const WbSheet *sheets, size_t count)
{
    static const CellColumn columns[] = {
        {.label = "Run"},
        {.label = "Project"},
        {.label = "Check"},
        {.label = "Title"},
        {.label = "Verdict"},
        {.label = "Utilisation", .numeric = true},
        {.label = "Warnings", .numeric = true},
    };
    Cells cells = cells_new(columns, WB_COUNT(columns), document->paper.look.units);
    cells.bar_column = UTILISATION_COLUMN;
    cells.bars = wb_arena_alloc(&cells.arena, count, sizeof *cells.bars);
    for (size_t i = 0; i < count; i++) {
        const WbResult *result = sheets[i].result;
        cells.bars[i] = result->verdict == WB_INFO ? (double)NAN : result->utilisation;
        const WbShort utilisation = wb_format_utilisation(result->utilisation);
        const WbShort warnings = wb_format_number((double)result->warnings.count);
        const char *const texts[] = {sheets[i].run,
                                     sheets[i].project,
                                     result->check,
                                     title_of(result),
                                     wb_outcome_word(wb_outcome_of(result)),
                                     utilisation.text,
                                     warnings.text};
        cells_add_texts(&cells, texts);
    }
    document->format->new_page(&document->paper, 0, "Summary");
    document->format->heading(&document->paper, HEADING_OF_SHEET, "Summary of calculations");
    add_tally(document, sheets, count);
    document->format->table(&document->paper, &cells);
    cells_free(&cells);
}

void wb_render_sheets(WbText *out, const WbSheet *sheets, size_t count, WbSheetFormat format,
                      WbLook look)
{
    static const SheetFormat *const formats[] = {[WB_SHEET_TEXT] = &sheet_as_text,
                                                 [WB_SHEET_MARKDOWN] = &sheet_as_markdown,
                                                 [WB_SHEET_HTML] = &sheet_as_html};
    Document document = {.format = formats[format], .paper = {out, look}};
    if (document.format->begin != NULL) {
        document.format->begin(&document.paper,
                               count == 1 ? title_of(sheets[0].result) : "Calculations");
    }
    if (count > 1) {
        add_summary(&document, sheets, count);
    }
    for (size_t i = 0; i < count; i++) {
        begin_page(&document, &sheets[i], i + (count > 1));
        document.paper.look.units = sheets[i].own_units ? sheets[i].result->units : look.units;
        add_sheet(&document, &sheets[i]);
    }
    if (document.format->end != NULL) {
        document.format->end(&document.paper);
    }
}
