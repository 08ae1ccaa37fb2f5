#include "render/package/sheet.h"
#include "render/pdf/format.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ROWS = 500 };

static const char RESEARCH[] = "research"; /* the state of the steps that are the paper's */

const char *sheet_title(const WbSheet *sheet)
{
    if (has_text(sheet->member)) {
        return sheet->member;
    }
    return has_text(sheet->result->title) ? sheet->result->title : "Untitled";
}

static void add_facts(const Document *document, const WbSheet *sheet)
{
    const WbQuantity *revision = wb_find_quantity(&sheet->result->inputs, "revision");
    WbText program = {0};
    wb_text_printf(&program, "weldbench %s", has_text(sheet->version) ? sheet->version : "");
    Fact facts[] = {
        {"Project", has_text(sheet->project) ? sheet->project : "-"},
        {"Job no.", sheet->job_number},
        {"Title", has_text(sheet->member) && strcmp(sheet->member, sheet->result->title) != 0
                      ? sheet->result->title
                      : NULL},
        {"Check", sheet->result->check},
        {"Run", has_text(sheet->run) ? sheet->run : "not stored"},
        {"Revision", revision != NULL && revision->value.kind == WB_DATUM_TEXT
                         ? revision->value.text
                         : sheet->revision},
        {"Author", has_text(sheet->author) ? sheet->author : "-"},
        {"Date", has_text(sheet->date) ? sheet->date : "-"},
        {"Program", program.bytes},
    };
    document->format->facts(&document->paper, facts, document_known_facts(facts, WB_COUNT(facts)));
    wb_text_free(&program);
}

static const WbPlot *drawing_of(const WbResult *result)
{
    for (size_t i = 0; i < result->plot_count; i++) {
        if (result->plots[i]->role == WB_PLOT_DRAWING) {
            return result->plots[i];
        }
    }
    return NULL;
}

/* What the table has no room for: why a state is not checked, or which rule it breaks. */
static void add_state_remarks(const Document *document, const WbResult *result)
{
    WbStrings remarks = {0};
    WbText remark = {0};
    for (size_t i = 0; i < result->state_count; i++) {
        const WbState *state = &result->states[i];
        const bool by_rule = state->status == WB_STATE_FAIL && !(state->utilisation > 1);
        if (state->status >= WB_STATE_UNCHECKED || by_rule || has_text(state->remark)) {
            wb_text_clear(&remark);
            wb_text_printf(&remark, "%s: ", state->name);
            wb_text_add_state_remark(&remark, state);
            wb_strings_add(&remarks, wb_text_string(&remark));
        }
    }
    if (remarks.count > 0) {
        document->format->list(&document->paper, &remarks);
    }
    wb_text_free(&remark);
    wb_strings_free(&remarks);
}

static void add_states(Document *document, const WbSheet *sheet)
{
    const WbResult *result = sheet->result;
    if (result->state_count > 0) {
        Cells cells = cells_of_states(result, document->paper.look.units);
        document_begin_section(document, "Limit states");
        document_add_cells(document, NULL, &cells);
        add_state_remarks(document, result);
    } else if (sheet->before_states) {
        document_add_paragraph(
            document, "This run was stored without a list of limit states: its verdict covers "
                      "only the way of failing named above. `rerun` checks them all.");
    }
    document_add_list(document, "Warnings", &result->warnings);
    if (has_text(sheet->superseded_by)) {
        document_add_paragraph(document, "This run is superseded by run %s.", sheet->superseded_by);
    }
}

static void add_tables(const Document *document, const WbTables *tables, Figures figures,
                       size_t most_rows)
{
    for (size_t i = 0; i < tables->count; i++) {
        const WbTable *table = tables->items[i];
        Cells cells = cells_of_table(table, document->paper.look.units, figures, most_rows);
        document_add_cells(document, has_text(table->title) ? table->title : table->key, &cells);
    }
}

static void add_inputs(Document *document, const WbResult *result, size_t most_rows)
{
    document_begin_section(document, "Input");
    if (result->inputs.count > 0) {
        document->format->inputs(&document->paper, &result->inputs);
    }
    if (most_rows > 0) {
        add_tables(document, &result->input_tables, FIGURES_OF_INPUT, most_rows);
    } else if (result->input_tables.count > 0) {
        document_add_paragraph(document, "The tables of the input are on the full sheet.");
    }
}

static void add_method(Document *document, const WbResult *result)
{
    if (has_text(result->reference) || result->notes.count > 0) {
        document_begin_section(document, "Method and assumptions");
    }
    if (result->notes.count > 0) {
        document->format->list(&document->paper, &result->notes);
    }
    if (has_text(result->reference)) {
        document_add_paragraph(document, "Reference: %s", result->reference);
    }
}

/* A choice of a result's steps, each of which is copied. */
typedef struct {
    WbStep *items;
    size_t count;
} Steps;

static Steps steps_of(const WbResult *result, const char *state, bool wanted)
{
    Steps steps = {.items = wb_alloc(result->step_count, sizeof(WbStep))};
    for (size_t i = 0; i < result->step_count; i++) {
        if ((strcmp(result->steps[i].state, state) == 0) == wanted) {
            steps.items[steps.count++] = result->steps[i];
        }
    }
    return steps;
}

static void add_steps(const Document *document, const WbStep *steps, size_t count)
{
    for (size_t first = 0, end = 0; first < count; first = end) {
        do {
            end++;
        } while (end < count && !has_text(steps[end].heading));
        if (has_text(steps[first].heading)) {
            document->format->heading(&document->paper, HEADING_OF_PART, steps[first].heading);
        }
        document->format->steps(&document->paper, &steps[first], end - first);
    }
}

/* The code's values, tables and charts; or the paper's, with its steps. */
static void add_results(Document *document, const WbResult *result, bool research)
{
    Share share = parts_share_of(result, research);
    Steps steps = research ? steps_of(result, RESEARCH, true) : (Steps){0};
    const WbPlot **plots = wb_alloc(result->plot_count, sizeof(const WbPlot *));
    size_t plot_count = 0;
    for (size_t i = 0; i < result->plot_count; i++) {
        const WbPlot *plot = result->plots[i];
        if (plot != drawing_of(result) && (plot->role == WB_PLOT_RESEARCH) == research) {
            plots[plot_count++] = plot;
        }
    }
    if (share.results.count + share.tables.count + steps.count + plot_count > 0) {
        document_begin_section(document, research ? "By the paper's method" : "Results");
    }
    if (share.results.count > 0) {
        document->format->results(&document->paper, &share.results);
    }
    add_tables(document, &share.tables, FIGURES_OF_RESULT, MOST_ROWS);
    add_steps(document, steps.items, steps.count);
    if (plot_count > 0) {
        document->format->figures(&document->paper, plots, plot_count, document->figures + 1);
        document->figures += plot_count;
    }
    free((void *)plots);
    free(steps.items);
    parts_share_free(&share);
}

static void add_clauses(Document *document, const WbResult *result)
{
    static const CellColumn columns[] = {
        {.label = "Clause"}, {.label = "Subject"}, {.label = "Standing"}, {.label = "Evidence"}};
    Cells cells = cells_new(columns, WB_COUNT(columns), document->paper.look.units);
    for (size_t i = 0; i < result->citation_count; i++) {
        const WbCitation *citation = &result->citations[i];
        cells_add_texts(&cells,
                        (const char *[]){citation->source, citation->title,
                                         wb_standing_name(citation->standing), citation->evidence});
    }
    if (cells.rows > 0) {
        document_begin_section(document, "Clauses used");
        cells.footnote =
            "A recalled clause was not compared with the standard's text: check it against your "
            "edition and national annex. A rule that is ours is not in the standard.";
    }
    document_add_cells(document, NULL, &cells);
}

static void add_full(Document *document, const WbSheet *sheet)
{
    const WbResult *result = sheet->result;
    add_inputs(document, result, MOST_ROWS);
    add_method(document, result);
    Steps steps = steps_of(result, RESEARCH, false);
    if (steps.count > 0) {
        document_begin_section(document, "Calculation");
    }
    add_steps(document, steps.items, steps.count);
    free(steps.items);
    add_results(document, result, false);
    add_clauses(document, result);
    add_results(document, result, true);
    if (sheet->notes != NULL && sheet->notes->count > 0) {
        document_begin_section(document, "Notes on this run");
        document->format->list(&document->paper, sheet->notes);
    }
    if (!has_text(sheet->member)) { /* a job is signed as a whole */
        document_begin_section(document, "Verdict");
        if (document->format->keep_for_signing != NULL) {
            document->format->keep_for_signing(&document->paper);
        }
        document->format->verdict(&document->paper, result);
        document->format->signatures(&document->paper);
    }
}

/* The last steps are the ones that conclude, so it is the first that are left out. */
static void add_brief(Document *document, const WbResult *result, Allowance allowance)
{
    add_inputs(document, result, allowance.rows);
    Steps steps = steps_of(result, result->governing_state, true);
    const size_t skipped = steps.count > allowance.steps ? steps.count - allowance.steps : 0;
    if (steps.count > 0 && has_text(result->governing_state)) {
        document_begin_section(document, "The governing state");
        if (skipped > 0 && has_text(steps.items[0].heading)) {
            document->format->heading(&document->paper, HEADING_OF_PART, steps.items[0].heading);
        }
        if (skipped > 0) {
            document_add_paragraph(document,
                                   "The first %zu of its %zu steps are on the full sheet.", skipped,
                                   steps.count);
        }
        add_steps(document, steps.items + skipped, steps.count - skipped);
    }
    free(steps.items);
}

void sheet_add(Document *document, const WbSheet *sheet, Chapter chapter, Allowance allowance)
{
    const WbResult *result = sheet->result;
    const WbPlot *drawing = drawing_of(result);
    document_begin_chapter(document, chapter, sheet_title(sheet));
    add_facts(document, sheet);
    document->format->verdict(&document->paper, result);
    if (drawing != NULL && (!chapter.brief || allowance.drawing)) {
        document->format->figures(&document->paper, &drawing, 1, 0);
    }
    add_states(document, sheet);
    if (chapter.brief) {
        add_brief(document, result, allowance);
    } else {
        add_full(document, sheet);
    }
}

Allowance sheet_brief_allowance(const WbSheet *sheet, WbLook look, WbUnits paper)
{
    static const Allowance trials[] = {{40, 200, true}, {12, 200, true}, {8, 48, true},
                                       {8, 36, true},   {6, 28, true},   {6, 20, true},
                                       {4, 14, true},   {3, 8, true},    {0, 14, true},
                                       {0, 6, true},    {0, 6, false},   {0, 0, false}};
    size_t i = 0;
    for (bool fits = false; !fits && i < WB_COUNT(trials); i++) {
        Document trial = {.format = &sheet_as_pdf, .paper = {.look = look, .pdf = pdf_new(paper)}};
        sheet_add(&trial, sheet, (Chapter){.caption = "", .brief = true}, trials[i]);
        fits = trial.paper.pdf->page <= 2;
        pdf_free(trial.paper.pdf);
    }
    return trials[i - 1];
}
