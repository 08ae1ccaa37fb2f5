/* CommonMark, with the pipe tables of GitHub and GitLab. */
#include "render/sheet/format.h"
#include "render/text/lines.h"

#include <ctype.h>
#include <string.h>

enum { CODE_WIDTH = 88 };

/* Whether the character at `at` could be markup, or start a list or a link, where it stands. */
static bool needs_backslash(const char *text, const char *at)
{
    const bool ends_marker = at[1] == ' ' || at[1] == '\0';
    switch (*at) {
    case '_':
        return at == text || !isalnum((unsigned char)at[-1]) || !isalnum((unsigned char)at[1]);
    case '-':
    case '+':
    case '=':
        return at == text && !isdigit((unsigned char)at[1]);
    case '.':
    case ')':
        return (at > text && ends_marker && text + strspn(text, "0123456789") == at) ||
               (at - text >= 3 && wb_starts_with(at - 3, "www."));
    case ':':
        return at[1] == '/';
    default:
        return strchr("\\`*[]|#~$@{", *at) != NULL;
    }
}

static void add_escaped(const Paper *paper, const char *string)
{
    WbText plain = {0};
    wb_text_add_expanded(&plain, string, paper->look.units);
    const char *text = wb_text_string(&plain) + strspn(wb_text_string(&plain), " ");
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '<' || *at == '>') {
            wb_text_add(paper->out, *at == '<' ? "&lt;" : "&gt;");
        } else if (*at == '&') {
            wb_text_add(paper->out, "&amp;");
        } else {
            wb_text_add(paper->out, needs_backslash(text, at) ? "\\" : "");
            wb_text_add_char(paper->out, *at);
        }
    }
    wb_text_free(&plain);
}

/* Fenced by more backticks than the text has in a row. Frees the text. */
static void add_code(const Paper *paper, WbText *code)
{
    int fence = 3;
    for (const char *at = wb_text_string(code); (at = strchr(at, '`')) != NULL;) {
        const int run = (int)strspn(at, "`");
        fence = run >= fence ? run + 1 : fence;
        at += run;
    }
    lines_separate(paper->out);
    lines_repeat(paper->out, '`', fence);
    wb_text_printf(paper->out, "text\n%s", wb_text_string(code));
    lines_repeat(paper->out, '`', fence);
    lines_end(paper->out);
    wb_text_free(code);
}

static WbLook code_look(const Paper *paper)
{
    return (WbLook){
        .units = paper->look.units, .width = CODE_WIDTH, .unicode = paper->look.unicode};
}

static void new_page(const Paper *paper, Chapter chapter)
{
    lines_separate(paper->out);
    wb_text_add(paper->out, chapter.index > 0 ? "---\n" : "");
}

static void heading(const Paper *paper, HeadingLevel level, const char *text)
{
    lines_separate(paper->out);
    lines_repeat(paper->out, '#', (int)level);
    wb_text_add_char(paper->out, ' ');
    if (level == HEADING_OF_SECTION) {
        wb_text_add(paper->out, text); /* our own words, whose number needs no escape here */
    } else {
        add_escaped(paper, text);
    }
    lines_end(paper->out);
}

static void paragraph(const Paper *paper, const char *text)
{
    lines_separate(paper->out);
    add_escaped(paper, text);
    lines_end(paper->out);
}

static void facts(const Paper *paper, const Fact *items, size_t count)
{
    lines_separate(paper->out);
    for (size_t i = 0; i < count; i++) {
        wb_text_printf(paper->out, "- **%s:** ", items[i].name);
        add_escaped(paper, items[i].value);
        lines_end(paper->out);
    }
}

static void list(const Paper *paper, const WbStrings *items)
{
    lines_separate(paper->out);
    for (size_t i = 0; i < items->count; i++) {
        wb_text_add(paper->out, "- ");
        add_escaped(paper, items->items[i]);
        lines_end(paper->out);
    }
}

static void add_table_heading(const Paper *paper, const Cells *cells)
{
    for (size_t i = 0; i < cells->column_count; i++) {
        wb_text_add(paper->out, "| ");
        add_escaped(paper, cells->columns[i].label);
        if (has_text(cells->columns[i].unit)) {
            wb_text_add(paper->out, " (");
            add_escaped(paper, cells->columns[i].unit);
            wb_text_add(paper->out, ")");
        }
        wb_text_add(paper->out, " ");
    }
    wb_text_add(paper->out, "|\n");
    for (size_t i = 0; i < cells->column_count; i++) {
        wb_text_add(paper->out, cells->columns[i].numeric ? "|--:" : "|---");
    }
    wb_text_add(paper->out, "|\n");
}

static void table(const Paper *paper, const Cells *cells)
{
    lines_separate(paper->out);
    add_table_heading(paper, cells);
    for (size_t row = 0; row < cells->rows; row++) {
        for (size_t i = 0; i < cells->column_count; i++) {
            const char *cell = cells_at(cells, row, i);
            wb_text_add(paper->out, "| ");
            add_escaped(paper, strcmp(cell, "-") == 0 ? "" : cell);
            wb_text_add(paper->out, strcmp(cell, "-") == 0 ? "- " : " ");
        }
        wb_text_add(paper->out, "|\n");
    }
    if (cells->footnote != NULL) {
        paragraph(paper, cells->footnote);
    }
}

static void results(const Paper *paper, const WbQuantities *items)
{
    Cells cells = cells_of_results(items, paper->look.units);
    table(paper, &cells);
    cells_free(&cells);
}

static void steps(const Paper *paper, const WbStep *items, size_t count)
{
    WbText code = {0};
    const Paper inside = {.out = &code, .look = code_look(paper)};
    sheet_as_text.steps(&inside, items, count);
    add_code(paper, &code);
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
        WbText code = {0};
        wb_render_plot(&code, plots[i], first == 0 ? DRAWING_HEIGHT : CHART_HEIGHT,
                       code_look(paper));
        add_code(paper, &code);
    }
}

static void verdict(const Paper *paper, const WbResult *result)
{
    WbText summary = {0};
    parts_add_verdict_summary(&summary, result);
    lines_separate(paper->out);
    wb_text_printf(paper->out, "> **%s** %s\n", wb_outcome_word(wb_outcome_of(result)),
                   wb_text_string(&summary));
    if (has_text(result->basis)) {
        wb_text_add(paper->out, ">\n> ");
        add_escaped(paper, result->basis);
        lines_end(paper->out);
    }
    wb_text_free(&summary);
}

static void signatures(const Paper *paper)
{
    lines_separate(paper->out);
    wb_text_add(paper->out, "| | Name | Signature | Date |\n|---|---|---|---|\n"
                            "| Prepared by | | | |\n| Checked by | | | |\n");
}

const SheetFormat sheet_as_markdown = {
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
