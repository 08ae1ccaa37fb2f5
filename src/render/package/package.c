/* Several sheets as one package: a cover, the contents, a summary, and then each sheet. */
#include "render/package/sheet.h"
#include "render/pdf/library.h"
#include "render/workbook/workbook.h"

#include <math.h>
#include <stdlib.h>

enum { SHORT_CONTENTS = 18 }; /* these share a page with the summary */

typedef struct {
    const WbPackage *package;
    WbLook look;
    Chapter *chapters; /* the summary's, then one for each sheet */
    Allowance *allowances;
    WbResult *overall; /* the verdict of the whole, and the captions' memory */
} Plan;

static WbLook look_of(const WbSheet *sheet, WbLook look)
{
    look.units = sheet->own_units ? sheet->result->units : look.units;
    return look;
}

/* US units, and so Letter paper, only if every sheet has them. */
static WbLook look_of_whole(const WbPackage *package, WbLook look)
{
    WbLook whole = look_of(&package->sheets[0], look);
    for (size_t i = 1; i < package->count && whole.units == WB_UNITS_US; i++) {
        whole = look_of(&package->sheets[i], look);
    }
    return whole;
}

static bool is_package(const WbPackage *package)
{
    return package->count > 1 || package->job_count > 0 || package->left_out.count > 0;
}

static void conclude(const WbPackage *package, WbResult *overall)
{
    size_t with_verdict[WB_FAIL + 1] = {0};
    size_t incomplete = 0;
    double highest = NAN;
    for (size_t i = 0; i < package->count; i++) {
        const WbResult *result = package->sheets[i].result;
        const bool doubted = result->incomplete && result->verdict != WB_FAIL;
        with_verdict[result->verdict] += !doubted;
        incomplete += doubted;
        overall->unchecked += result->unchecked;
        highest = fmax(highest, result->utilisation);
    }
    overall->incomplete = incomplete > 0;
    WbVerdict verdict = with_verdict[WB_PASS] == package->count ? WB_PASS : WB_INFO;
    verdict = with_verdict[WB_FAIL] > 0 ? WB_FAIL : verdict;
    wb_conclude(overall, verdict, highest, "%zu %s%s: %zu FAIL, %zu PASS, %zu INFO (no verdict)%s.",
                package->count, package->job_count > 0 ? "member" : "run",
                package->count == 1 ? "" : "s", with_verdict[WB_FAIL], with_verdict[WB_PASS],
                with_verdict[WB_INFO],
                incomplete > 0 ? wb_label(overall, ", %zu INCOMPLETE", incomplete) : "");
}

static void add_cover(Document *document, const Plan *plan)
{
    const WbPackage *package = plan->package;
    Fact facts[] = {
        {"Project", package->project},
        {"Client", package->client},
        {"Job number", package->job_number},
        {"Revision", package->revision},
        {"Author", package->author},
        {"Date", package->date},
        {"Extent", package->brief ? "Brief: each sheet works out its governing state alone" : NULL},
    };
    const size_t count = document_known_facts(facts, WB_COUNT(facts));
    if (document->format->cover == NULL) {
        document_begin_chapter(document, plan->chapters[0], "Summary of calculations");
        document->format->facts(&document->paper, facts, count);
        return;
    }
    document->format->new_page(&document->paper, (Chapter){.index = 0, .caption = ""});
    document->format->cover(&document->paper, package->title, facts, count);
    document->format->verdict(&document->paper, plan->overall);
    document->format->signatures(&document->paper);
    if (package->count <= SHORT_CONTENTS) {
        document_begin_chapter(document, plan->chapters[0], "Contents and summary");
        document->format->contents(&document->paper, plan->chapters + 1, package->count);
        document->format->heading(&document->paper, HEADING_OF_SECTION, "Summary of calculations");
        return;
    }
    document_begin_chapter(document, (Chapter){.index = 1, .caption = "Contents"}, "Contents");
    document->format->contents(&document->paper, plan->chapters, package->count + 1);
    document_begin_chapter(document, plan->chapters[0], "Summary of calculations");
}

static void add_ids(WbText *text, const WbResult *result, WbStateStatus status)
{
    for (size_t i = 0; i < result->state_count; i++) {
        if (result->states[i].status == status) {
            wb_text_printf(text, "%s%s%s", text->length > 0 ? ", " : "", result->states[i].id,
                           status == WB_STATE_EXCLUDED ? " (excluded)" : "");
        }
    }
}

static void add_summary_row(Cells *cells, const WbSheet *sheet)
{
    const WbResult *result = sheet->result;
    const WbState *governing = wb_find_state(result, result->governing_state);
    const WbShort utilisation = wb_format_utilisation(result->utilisation);
    const WbShort warnings = wb_format_number((double)result->warnings.count);
    WbText unchecked = {0};
    add_ids(&unchecked, result, WB_STATE_UNCHECKED);
    add_ids(&unchecked, result, WB_STATE_EXCLUDED);
    if (!result->has_states && (sheet->before_states || result->unchecked > 0)) {
        wb_text_add(&unchecked,
                    sheet->before_states ? "not listed" : WB_N((double)result->unchecked));
    }
    cells->bars[cells->rows] = result->verdict == WB_INFO ? (double)NAN : result->utilisation;
    cells_add_texts(cells,
                    (const char *[]){sheet->run, sheet_title(sheet), result->check,
                                     wb_outcome_word(wb_outcome_of(result)), utilisation.text,
                                     governing == NULL ? "-" : governing->name,
                                     governing == NULL ? "" : governing->load,
                                     unchecked.length == 0 ? "-" : unchecked.bytes, warnings.text});
    wb_text_free(&unchecked);
}

static void add_summary_table(const Document *document, const WbPackage *package)
{
    enum { UTILISATION = 4 };
    const CellColumn columns[] = {
        {.label = "Run"},
        {.label = package->job_count > 0 ? "Member" : "Title"},
        {.label = "Check"},
        {.label = "Verdict"},
        [UTILISATION] = {.label = "Utilisation", .numeric = true},
        {.label = "Governing state"},
        {.label = "Load"},
        {.label = "Not checked"},
        {.label = "Warnings", .numeric = true},
    };
    Cells cells = cells_new(columns, WB_COUNT(columns), document->paper.look.units);
    cells.bar_column = UTILISATION;
    cells.bars = wb_arena_alloc(&cells.arena, package->count, sizeof *cells.bars);
    for (size_t i = 0; i < package->count; i++) {
        add_summary_row(&cells, &package->sheets[i]);
    }
    document_add_cells(document, NULL, &cells);
}

/* What a job says besides its members: its keys, values, source files and remarks. */
static void add_job(Document *document, const WbSheet *job, WbLook look)
{
    enum { MOST_ROWS = 500 };
    const WbResult *result = job->result;
    WbText title = {0};
    document->paper.look = look_of(job, look);
    wb_text_printf(&title, "The job of run %s", job->run);
    document_begin_section(document, wb_text_string(&title));
    wb_text_free(&title);
    document_add_list(document, "Warnings", &result->warnings);
    if (result->inputs.count > 0) {
        document->format->inputs(&document->paper, &result->inputs);
    }
    for (size_t i = 0; i < result->input_tables.count; i++) {
        const WbTable *table = result->input_tables.items[i];
        Cells cells =
            cells_of_table(table, document->paper.look.units, FIGURES_OF_INPUT, MOST_ROWS);
        document_add_cells(document, table->title, &cells);
    }
    document_add_list(document, "Assumptions", &result->notes);
    document_add_list(document, "Notes on this run", job->notes);
}

static void write_package(Document *document, const void *context)
{
    const Plan *plan = context;
    const WbPackage *package = plan->package;
    if (document->format->begin != NULL) {
        document->format->begin(&document->paper, plan->overall->title);
    }
    if (is_package(package)) {
        add_cover(document, plan);
        document->format->verdict(&document->paper, plan->overall);
        add_summary_table(document, package);
        document_add_list(document, "Left out", &package->left_out);
        for (size_t i = 0; i < package->job_count; i++) {
            add_job(document, &package->jobs[i], plan->look);
        }
    }
    for (size_t i = 0; i < package->count; i++) {
        document->paper.look = look_of(&package->sheets[i], plan->look);
        sheet_add(document, &package->sheets[i], plan->chapters[i + 1], plan->allowances[i]);
    }
}

/* At the head of every page. */
static const char *running_title(const WbPackage *package, WbResult *memory)
{
    const char *title = is_package(package) ? package->title : sheet_title(&package->sheets[0]);
    if (has_text(package->job_number)) {
        title = wb_label(memory, "%s  |  Job %s", title, package->job_number);
    }
    return has_text(package->revision)
               ? wb_label(memory, "%s  |  Revision %s", title, package->revision)
               : title;
}

bool wb_render_package(WbText *out, const WbPackage *package, WbSheetFormat format, WbLook look,
                       WbError *error)
{
    if (format == WB_SHEET_XLSX) {
        return workbook_of_package(out, package, look, error);
    }
    if (package->brief && !pdf_open_library(error)) { /* every format is measured as a PDF */
        return false;
    }
    const bool paged = format == WB_SHEET_PDF || format == WB_SHEET_HTML;
    const size_t summary =
        paged && is_package(package) ? 1U + (package->count > SHORT_CONTENTS) : 0;
    const size_t first = summary + is_package(package);
    Plan plan = {.package = package,
                 .look = look,
                 .chapters = wb_alloc(package->count + 1, sizeof(Chapter)),
                 .allowances = wb_alloc(package->count, sizeof(Allowance)),
                 .overall = wb_result_new("", "")};
    const WbLook whole = look_of_whole(package, look);
    conclude(package, plan.overall);
    plan.overall->title = running_title(package, plan.overall);
    plan.chapters[0] = (Chapter){.index = summary, .caption = "Summary"};
    for (size_t i = 0; i < package->count; i++) {
        const WbSheet *sheet = &package->sheets[i];
        const char *run =
            has_text(sheet->run) ? wb_label(plan.overall, "Run %s: ", sheet->run) : "";
        plan.chapters[i + 1] =
            (Chapter){.index = first + i,
                      .brief = package->brief,
                      .caption = wb_label(plan.overall, "%s%s", run, sheet_title(sheet))};
        if (package->brief) {
            plan.allowances[i] = sheet_brief_allowance(sheet, look_of(sheet, look), whole.units);
        }
    }
    const bool written = document_write(out, format, whole, write_package, &plan, error);
    wb_result_free(plan.overall);
    free(plan.allowances);
    free(plan.chapters);
    return written;
}
