/* One file that needs nothing else, and whose policy lets it neither fetch nor run anything. */
#include "render/sheet/format.h"
#include "render/sheet/html.h"
#include "render/text/lines.h"

#include <math.h>
#include <string.h>

enum { MOST_NARROW_COLUMNS = 8, LONGEST_WORD = 20 };

static void add_text(const Paper *paper, const char *before, const char *text, const char *after)
{
    wb_text_add(paper->out, before);
    html_add_text(paper->out, text, paper->look.units);
    wb_text_add(paper->out, after);
}

static void add_formula(const Paper *paper, const char *before, const char *text, const char *after)
{
    wb_text_add(paper->out, before);
    html_add_formula(paper->out, text, paper->look.units);
    wb_text_add(paper->out, after);
}

static void begin(const Paper *paper, const char *title)
{
    wb_text_add(paper->out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta http-equiv=\"Content-Security-Policy\""
                " content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
                "<meta name=\"viewport\" content=\"width=device-width\">\n");
    add_text(paper, "<title>", title, "</title>\n");
    wb_text_printf(paper->out, "<style>\n%s</style>\n</head>\n<body>\n", html_style);
}

/* The caption goes at the foot of each printed page, as a CSS string of escapes. */
static void new_page(const Paper *paper, Chapter chapter)
{
    const size_t index = chapter.index;
    enum { LONGEST_CAPTION = 90 };
    WbText plain = {0};
    wb_text_add_expanded(&plain, chapter.caption, paper->look.units);
    wb_text_printf(paper->out,
                   "%s<section id=\"p%zu\"%s style=\"page:p%zu\">\n<style>@page p%zu { "
                   "@bottom-left { content: '",
                   index > 0 ? "</section>\n" : "", index, chapter.brief ? " class=\"brief\"" : "",
                   index, index);
    const char *cursor = wb_text_string(&plain);
    for (int i = 0; i < LONGEST_CAPTION && *cursor != '\0'; i++) {
        wb_text_printf(paper->out, "\\%x", wb_utf8_next(&cursor));
    }
    wb_text_add(paper->out, "'; font: 8pt sans-serif } }</style>\n");
    wb_text_free(&plain);
}

static void end(const Paper *paper)
{
    wb_text_add(paper->out, "</section>\n</body>\n</html>\n");
}

static void heading(const Paper *paper, HeadingLevel level, const char *text)
{
    wb_text_printf(paper->out, "<h%d>", (int)level);
    html_add_text(paper->out, text, paper->look.units);
    wb_text_printf(paper->out, "</h%d>\n", (int)level);
}

static void paragraph(const Paper *paper, const char *text)
{
    add_text(paper, "<p>", text, "</p>\n");
}

static void facts(const Paper *paper, const Fact *items, size_t count)
{
    wb_text_add(paper->out, "<dl class=\"facts\">\n");
    for (size_t i = 0; i < count; i++) {
        add_text(paper, "<div><dt>", items[i].name, "</dt>");
        add_text(paper, "<dd>", items[i].value, "</dd></div>\n");
    }
    wb_text_add(paper->out, "</dl>\n");
}

static void list(const Paper *paper, const WbStrings *items)
{
    wb_text_add(paper->out, "<ul>\n");
    for (size_t i = 0; i < items->count; i++) {
        add_text(paper, "<li>", items->items[i], "</li>\n");
    }
    wb_text_add(paper->out, "</ul>\n");
}

/* Frees the cells. */
static void add_values(const Paper *paper, Cells cells)
{
    wb_text_add(paper->out, "<div class=\"values\">\n");
    for (size_t row = 0; row < cells.rows; row++) {
        add_text(paper, "<div><span>", cells_at(&cells, row, 0), "</span>");
        add_text(paper, " <b>", cells_at(&cells, row, 1), "</b>");
        if (cells.column_count > 2) {
            add_formula(paper, " <small>", cells_at(&cells, row, 2), "</small>");
        }
        wb_text_add(paper->out, "</div>\n");
    }
    wb_text_add(paper->out, "</div>\n");
    cells_free(&cells);
}

static void inputs(const Paper *paper, const WbQuantities *items)
{
    add_values(paper, cells_of_labelled_inputs(items, paper->look.units));
}

static void results(const Paper *paper, const WbQuantities *items)
{
    add_values(paper, cells_of_results(items, paper->look.units));
}

static void cover(const Paper *paper, const char *title, const Fact *items, size_t count)
{
    add_text(paper, "<div class=\"cover\"><p>Structural calculations</p><h1>", title,
             "</h1>\n<table>\n");
    for (size_t i = 0; i < count; i++) {
        add_text(paper, "<tr><td>", items[i].name, "</td>");
        add_text(paper, "<td>", items[i].value, "</td></tr>\n");
    }
    wb_text_add(paper->out, "</table></div>\n");
}

static void contents(const Paper *paper, const Chapter *chapters, size_t count)
{
    wb_text_add(paper->out, "<ol class=\"contents\">\n");
    for (size_t i = 0; i < count; i++) {
        wb_text_printf(paper->out, "<li><a href=\"#p%zu\">", chapters[i].index);
        add_text(paper, "", chapters[i].caption, "</a></li>\n");
    }
    wb_text_add(paper->out, "</ol>\n");
}

static void add_cell(const Paper *paper, const Cells *cells, size_t row, size_t column)
{
    const char *text = cells_at(cells, row, column);
    if (cells->bars != NULL && column == cells->bar_column && !isnan(cells->bars[row])) {
        add_text(paper,
                 cells->bars[row] > 1 ? "<td class=\"number over\">" : "<td class=\"number\">",
                 text, "");
        wb_text_printf(paper->out, "<span class=\"bar\"><i style=\"width:%.0f%%\"></i></span></td>",
                       100 * fmax(0, fmin(1, cells->bars[row])));
    } else if (cells_is_alarming(text)) {
        add_text(paper, "<td class=\"over\">", text, "</td>");
    } else if (lines_longest_word(text) > LONGEST_WORD) {
        add_text(paper, "<td class=\"long\">", text, "</td>");
    } else {
        add_text(paper, cells->columns[column].numeric ? "<td class=\"number\">" : "<td>", text,
                 "</td>");
    }
}

/* A long table of a few numbers runs in several columns of the page. */
static size_t page_columns(const Cells *cells)
{
    enum { LONG_TABLE = 24, NUMBERS_ACROSS = 8 };
    bool numeric = true;
    for (size_t i = 0; i < cells->column_count; i++) {
        numeric = numeric && cells->columns[i].numeric;
    }
    const bool narrow =
        numeric && cells->column_count > 1 && cells->column_count <= NUMBERS_ACROSS / 2;
    return narrow && cells->rows > LONG_TABLE && cells->bars == NULL
               ? NUMBERS_ACROSS / cells->column_count
               : 1;
}

static void table(const Paper *paper, const Cells *cells)
{
    if (page_columns(cells) > 1) {
        wb_text_printf(paper->out, "<div style=\"columns:%zu\">", page_columns(cells));
    }
    wb_text_printf(paper->out, "<table class=\"%s%s\">\n<thead><tr>",
                   cells->rows <= SMALL_TABLE_ROWS && page_columns(cells) == 1 ? "whole" : "",
                   cells->column_count > MOST_NARROW_COLUMNS ? " wide" : "");
    for (size_t i = 0; i < cells->column_count; i++) {
        const CellColumn *column = &cells->columns[i];
        add_text(paper, column->numeric ? "<th class=\"number\">" : "<th>", column->label, "");
        add_formula(paper, "<small>", column->unit, "</small></th>");
    }
    wb_text_add(paper->out, "</tr></thead>\n");
    for (size_t row = 0; row < cells->rows; row++) {
        wb_text_add(paper->out, "<tr>");
        for (size_t i = 0; i < cells->column_count; i++) {
            add_cell(paper, cells, row, i);
        }
        wb_text_add(paper->out, "</tr>\n");
    }
    wb_text_add(paper->out, page_columns(cells) > 1 ? "</table></div>\n" : "</table>\n");
    if (cells->footnote != NULL) {
        paragraph(paper, cells->footnote);
    }
}

static void titled_table(const Paper *paper, const char *title, const Cells *cells)
{
    wb_text_add(paper->out, "<div class=\"beside\">");
    heading(paper, HEADING_OF_PART, title);
    table(paper, cells);
    wb_text_add(paper->out, "</div>\n");
}

static void add_step(const Paper *paper, const WbStep *step)
{
    const WbShort value = parts_step_value(step, paper->look.units);
    const bool worked = has_text(step->formula) || has_text(step->numbers) || has_text(value.text);
    wb_text_printf(paper->out, "<tr><td%s>", worked ? "" : " colspan=\"2\"");
    html_add_prose(paper->out, step->what, paper->look.units);
    if (!worked) {
        add_text(paper, "</td><td class=\"source\">", step->source, "</td></tr>\n");
        return;
    }
    add_formula(paper, "</td><td class=\"formula\"><div>", step->formula, "");
    if (has_text(step->numbers)) {
        const char *joint =
            has_text(step->formula) && strchr(step->formula, '=') != NULL ? "</div><div>= " : " = ";
        add_formula(paper, has_text(step->formula) ? joint : "", step->numbers, "");
    }
    if (has_text(value.text)) {
        const bool follows = has_text(step->formula) || has_text(step->numbers);
        add_formula(paper, follows ? " <b>= " : "<b>", value.text, "</b>");
    }
    add_text(paper, "</div></td><td class=\"source\">", step->source, "</td></tr>\n");
}

static void steps(const Paper *paper, const WbStep *items, size_t count)
{
    wb_text_add(paper->out,
                "<table class=\"steps\"><col class=\"what\"><col><col class=\"source\">\n");
    for (size_t i = 0; i < count; i++) {
        add_step(paper, &items[i]);
    }
    wb_text_add(paper->out, "</table>\n");
}

static void figures(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first)
{
    wb_text_add(paper->out, first == 0 ? "<div>\n" : "<div class=\"figures\">\n");
    for (size_t i = 0; i < count; i++) {
        wb_text_add(paper->out, "<figure><figcaption>");
        if (first > 0) {
            wb_text_printf(paper->out, "Figure %zu. ", first + i);
        }
        add_text(paper, "", plots[i]->title, "</figcaption>\n");
        html_add_figure(paper->out, plots[i], paper->look.units, first == 0);
        wb_text_add(paper->out, "</figure>\n");
    }
    wb_text_add(paper->out, "</div>\n");
}

static void verdict(const Paper *paper, const WbResult *result)
{
    static const char *const classes[] = {[TONE_NEUTRAL] = "info",
                                          [TONE_GOOD] = "pass",
                                          [TONE_DOUBTFUL] = "doubt",
                                          [TONE_BAD] = "fail"};
    const WbOutcome outcome = wb_outcome_of(result);
    wb_text_printf(paper->out, "<div class=\"verdict %s\"><b>%s</b> <div><strong>",
                   classes[parts_tone(outcome)], wb_outcome_word(outcome));
    parts_add_verdict_summary(paper->out, result);
    add_text(paper, "</strong><br>", result->basis, "</div></div>\n");
}

static void signatures(const Paper *paper)
{
    wb_text_add(paper->out, "<table class=\"sign\">\n"
                            "<tr><th></th><th>Name</th><th>Signature</th><th>Date</th></tr>\n"
                            "<tr><td>Prepared by</td><td></td><td></td><td></td></tr>\n"
                            "<tr><td>Checked by</td><td></td><td></td><td></td></tr>\n</table>\n");
}

const SheetFormat sheet_as_html = {
    .begin = begin,
    .new_page = new_page,
    .end = end,
    .heading = heading,
    .paragraph = paragraph,
    .facts = facts,
    .list = list,
    .cover = cover,
    .contents = contents,
    .inputs = inputs,
    .results = results,
    .table = table,
    .titled_table = titled_table,
    .steps = steps,
    .figures = figures,
    .verdict = verdict,
    .signatures = signatures,
};
