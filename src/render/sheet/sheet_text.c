#include "render/sheet/format.h"
#include "render/text/lines.h"

static void new_page(const Paper *paper, Chapter chapter)
{
    if (chapter.index > 0) {
        lines_separate(paper->out);
        lines_end(paper->out);
    }
}

static void heading(const Paper *paper, HeadingLevel level, const char *text)
{
    const int width = lines_room(paper->look);
    lines_separate(paper->out);
    if (level == HEADING_OF_SHEET) {
        lines_repeat(paper->out, '=', width);
        lines_end(paper->out);
    }
    lines_hang_expanded(paper->out, level == HEADING_OF_PART ? "-- " : "", text, paper->look);
    if (level != HEADING_OF_PART) {
        lines_repeat(paper->out, level == HEADING_OF_SHEET ? '=' : '-', width);
        lines_end(paper->out);
    }
}

static void paragraph(const Paper *paper, const char *text)
{
    lines_hang_expanded(paper->out, "", text, paper->look);
    lines_end(paper->out);
}

static void facts(const Paper *paper, const Fact *items, size_t count)
{
    WbText lead = {0};
    for (size_t i = 0; i < count; i++) {
        wb_text_clear(&lead);
        wb_text_printf(&lead, "%-11s", items[i].name);
        lines_hang_expanded(paper->out, lead.bytes, items[i].value, paper->look);
    }
    lines_end(paper->out);
    wb_text_free(&lead);
}

static void list(const Paper *paper, const WbStrings *items)
{
    for (size_t i = 0; i < items->count; i++) {
        lines_hang_expanded(paper->out, "* ", items->items[i], paper->look);
    }
}

static void results(const Paper *paper, const WbQuantities *items)
{
    parts_add_results(paper->out, items, paper->look);
}

static void table(const Paper *paper, const Cells *cells)
{
    cells_render(paper->out, cells, paper->look, FIT_BY_FOLDING);
}

static void steps(const Paper *paper, const WbStep *items, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        parts_add_step(paper->out, &items[i], paper->look);
    }
}

static void inputs(const Paper *paper, const WbQuantities *items)
{
    Cells cells = cells_of_inputs(items, paper->look.units);
    table(paper, &cells);
    cells_free(&cells);
}

static void figures(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first)
{
    for (size_t i = 0; i < count; i++) {
        lines_separate(paper->out);
        wb_render_plot(paper->out, plots[i], first == 0 ? DRAWING_HEIGHT : CHART_HEIGHT,
                       paper->look);
    }
}

static void verdict(const Paper *paper, const WbResult *result)
{
    parts_add_verdict(paper->out, result, paper->look);
    lines_end(paper->out);
}

static void signatures(const Paper *paper)
{
    static const char *const roles[] = {"Prepared by", "Checked by"};
    const int room = lines_room(paper->look) - 19;
    for (size_t i = 0; i < WB_COUNT(roles); i++) {
        wb_text_printf(paper->out, "\n%-12s", roles[i]);
        lines_repeat(paper->out, '_', room - room / 4);
        wb_text_add(paper->out, "  Date ");
        lines_repeat(paper->out, '_', room / 4);
        wb_text_add(paper->out, i + 1 < WB_COUNT(roles) ? "\n\n" : "\n");
    }
}

const SheetFormat sheet_as_text = {
    .new_page = new_page,
    .heading = heading,
    .paragraph = paragraph,
    .facts = facts,
    .list = list,
    .inputs = inputs,
    .results = results,
    .table = table,
    .steps = steps,
    .figures = figures,
    .verdict = verdict,
    .signatures = signatures,
};
