/* The operations of a document, as PDF. */
#include "render/pdf/format.h"
#include "render/pdf/blocks.h"

#include <math.h>
#include <stdio.h>

static const Type BODY = {.size = 8, .colour = INK};
static const Type LABEL = {.size = 6.3, .colour = GREY};

static void begin(const Paper *paper, const char *title)
{
    paper->pdf->title = pdf_text(paper, title);
}

static void new_page(const Paper *paper, Chapter chapter)
{
    pdf_begin_chapter(paper->pdf, chapter.index, pdf_text(paper, chapter.caption));
}

static void heading(const Paper *paper, HeadingLevel level, const char *text)
{
    pdf_add_heading(paper->pdf, level, pdf_text(paper, text));
}

/* A short paragraph stays whole. */
static void add_lines(const Paper *paper, const char *bullet, const char *string)
{
    Pdf *pdf = paper->pdf;
    const double indent = *bullet == '\0' ? 0 : 10;
    const char *text = pdf_text(paper, string);
    const double width = pdf_width(pdf) - indent;
    pdf_make_room(pdf, fmin(type_height(text, BODY, width), 5 * type_leading(BODY)));
    type_set(pdf->cairo, type_span(bullet), BODY,
             (WbPoint){pdf->body.left + 1, pdf->y + BODY.size});
    while (*text != '\0') {
        pdf_make_room(pdf, type_leading(BODY));
        type_set(pdf->cairo, type_take_line(&text, BODY, width), BODY,
                 (WbPoint){pdf->body.left + indent, pdf->y + BODY.size});
        pdf->y += type_leading(BODY);
    }
    pdf->y += 2;
}

static void paragraph(const Paper *paper, const char *text)
{
    add_lines(paper, "", text);
}

static void list(const Paper *paper, const WbStrings *items)
{
    for (size_t i = 0; i < items->count; i++) {
        add_lines(paper, "\u2022", items->items[i]);
    }
}

static void table(const Paper *paper, const Cells *cells)
{
    pdf_add_table(paper, cells);
    if (cells->footnote != NULL) {
        paragraph(paper, cells->footnote);
    }
}

static void inputs(const Paper *paper, const WbQuantities *items)
{
    Cells cells = cells_of_labelled_inputs(items, paper->look.units);
    pdf_add_values(paper, &cells);
    cells_free(&cells);
}

static void results(const Paper *paper, const WbQuantities *items)
{
    Cells cells = cells_of_results(items, paper->look.units);
    pdf_add_values(paper, &cells);
    cells_free(&cells);
}

/* A title block: rows of boxes, each with its name over its value. */
static void facts(const Paper *paper, const Fact *items, size_t count)
{
    enum { ACROSS = 4 };
    Pdf *pdf = paper->pdf;
    for (size_t first = 0; first < count; first += ACROSS) {
        const size_t boxes = count - first < ACROSS ? count - first : ACROSS;
        const double width = pdf_width(pdf) / ACROSS;
        double height = 0;
        for (size_t i = 0; i < boxes; i++) {
            height = fmax(
                height, 12 + type_height(pdf_text(paper, items[first + i].value), BODY, width - 8));
        }
        pdf_make_room(pdf, height);
        for (size_t i = 0; i < boxes; i++) {
            const double left = pdf->body.left + (double)i * width;
            const double right = i + 1 == boxes ? pdf->body.right : left + width;
            pdf_frame(pdf,
                      (Box){.left = left, .right = right, .top = pdf->y, .bottom = pdf->y + height},
                      0x888888, 0.4);
            type_set(pdf->cairo, type_span(items[first + i].name), LABEL,
                     (WbPoint){left + 4, pdf->y + 8});
            type_set_block(pdf->cairo, pdf_text(paper, items[first + i].value), BODY,
                           (WbPoint){left + 4, pdf->y + 10}, width - 8, FLUSH_LEFT);
        }
        pdf->y += height;
    }
    pdf->y += 6;
}

static void verdict(const Paper *paper, const WbResult *result)
{
    static const struct {
        unsigned ink, ground;
    } tones[] = {[TONE_NEUTRAL] = {0x444444, 0xF6F6F6},
                 [TONE_GOOD] = {0x0A6B2D, 0xEEF8F0},
                 [TONE_DOUBTFUL] = {0x8A5A00, 0xFFF7E4},
                 [TONE_BAD] = {RED, 0xFDEEEE}};
    Pdf *pdf = paper->pdf;
    const WbOutcome outcome = wb_outcome_of(result);
    const Tone tone = parts_tone(outcome);
    const Type word = {.size = 14, .bold = true, .colour = tones[tone].ink};
    const Type strong = {.size = 8.5, .bold = true, .colour = INK};
    const double indent = 20 + type_width(type_span(wb_outcome_word(outcome)), word);
    const double width = pdf_width(pdf) - indent - 8;
    const char *basis = pdf_text(paper, result->basis);
    WbText summary = {0};
    parts_add_verdict_summary(&summary, result);
    const double upper = type_height(wb_text_string(&summary), strong, width);
    const double height = upper + type_height(basis, BODY, width) + 9;
    pdf_make_room(pdf, height + 2);
    const Box box = {.left = pdf->body.left,
                     .right = pdf->body.right,
                     .top = pdf->y + 2,
                     .bottom = pdf->y + 2 + height};
    pdf_fill(pdf, box, tones[tone].ground);
    pdf_frame(pdf, box, tones[tone].ink, 1);
    type_set(pdf->cairo, type_span(wb_outcome_word(outcome)), word,
             (WbPoint){box.left + 8, box.top + height / 2 + 5});
    type_set_block(pdf->cairo, wb_text_string(&summary), strong,
                   (WbPoint){box.left + indent, box.top + 4}, width, FLUSH_LEFT);
    type_set_block(pdf->cairo, basis, BODY, (WbPoint){box.left + indent, box.top + 4 + upper},
                   width, FLUSH_LEFT);
    pdf->y = box.bottom + 5;
    wb_text_free(&summary);
}

static void signatures(const Paper *paper)
{
    enum { ROW = 28 };
    static const char *const roles[] = {"Prepared by", "Checked by"};
    static const double edges[] = {0, 0.4, 0.8, 1};
    Pdf *pdf = paper->pdf;
    pdf_make_room(pdf, 2 * ROW + 6);
    pdf->y += 6;
    for (size_t row = 0; row < WB_COUNT(roles); row++) {
        const char *const labels[] = {roles[row], "Signature", "Date"};
        for (size_t i = 0; i < WB_COUNT(labels); i++) {
            const Box box = {.left = pdf->body.left + edges[i] * pdf_width(pdf),
                             .right = pdf->body.left + edges[i + 1] * pdf_width(pdf),
                             .top = pdf->y,
                             .bottom = pdf->y + ROW};
            pdf_frame(pdf, box, 0x888888, 0.4);
            type_set(pdf->cairo, type_span(labels[i]), LABEL, (WbPoint){box.left + 4, box.top + 8});
        }
        pdf->y += ROW;
    }
}

static void keep_for_signing(const Paper *paper)
{
    enum { VERDICT_AND_SIGNATURES = 140 }; /* pt, with four lines of basis */
    pdf_make_room(paper->pdf, VERDICT_AND_SIGNATURES);
}

static void cover(const Paper *paper, const char *title, const Fact *items, size_t count)
{
    enum { NAME = 110 };
    const Type kind = {.size = 12, .colour = GREY};
    const Type large = {.size = 24, .bold = true, .colour = ACCENT};
    const Type name = {.size = 10, .colour = GREY}, value = {.size = 10, .colour = INK};
    Pdf *pdf = paper->pdf;
    const double left = pdf->body.left, width = pdf_width(pdf);
    pdf_fill(pdf,
             (Box){.left = left, .right = pdf->body.right, .top = pdf->y, .bottom = pdf->y + 8},
             ACCENT);
    pdf->y += 130;
    pdf->y += 8 + type_set_block(pdf->cairo, "Structural calculations", kind,
                                 (WbPoint){left, pdf->y}, width, FLUSH_LEFT);
    pdf->y += 40 + type_set_block(pdf->cairo, pdf_text(paper, title), large,
                                  (WbPoint){left, pdf->y}, width, FLUSH_LEFT);
    for (size_t i = 0; i < count; i++) {
        pdf_rule(pdf, left, pdf->body.right, pdf->y, HAIRLINE);
        type_set_block(pdf->cairo, items[i].name, name, (WbPoint){left, pdf->y + 5}, NAME,
                       FLUSH_LEFT);
        pdf->y += 10 + type_set_block(pdf->cairo, pdf_text(paper, items[i].value), value,
                                      (WbPoint){left + NAME, pdf->y + 5}, width - NAME, FLUSH_LEFT);
    }
    pdf_rule(pdf, left, pdf->body.right, pdf->y, HAIRLINE);
    pdf->y = fmax(pdf->y + 20, pdf->body.bottom - 130);
}

static void contents(const Paper *paper, const Chapter *chapters, size_t count)
{
    enum { NUMBER = 36 };
    Pdf *pdf = paper->pdf;
    for (size_t i = 0; i < count; i++) {
        const char *caption = pdf_text(paper, chapters[i].caption);
        const double height = type_height(caption, BODY, pdf_width(pdf) - NUMBER) + 3;
        pdf_make_room(pdf, height);
        if (pdf->cairo != NULL) {
            char text[32];
            const size_t page = pdf->first_pages[chapters[i].index];
            const WbPoint corner = {pdf->body.left, pdf->y + 1};
            snprintf(text, sizeof text, "page=%zu", page);
            pdf_lib.cairo_tag_begin(pdf->cairo, CAIRO_TAG_LINK, text);
            type_set_block(pdf->cairo, caption, BODY, corner, pdf_width(pdf) - NUMBER, FLUSH_LEFT);
            pdf_lib.cairo_tag_end(pdf->cairo, CAIRO_TAG_LINK);
            snprintf(text, sizeof text, "%zu", page);
            type_set_block(pdf->cairo, text, BODY, corner, pdf_width(pdf), FLUSH_RIGHT);
        }
        pdf->y += height;
        pdf_rule(pdf, pdf->body.left, pdf->body.right, pdf->y, 0xE2E2E2);
    }
}

const SheetFormat sheet_as_pdf = {
    .begin = begin,
    .new_page = new_page,
    .cover = cover,
    .contents = contents,
    .heading = heading,
    .paragraph = paragraph,
    .facts = facts,
    .list = list,
    .inputs = inputs,
    .results = results,
    .table = table,
    .titled_table = pdf_add_titled_table,
    .steps = pdf_add_steps,
    .figures = pdf_add_figures,
    .verdict = verdict,
    .signatures = signatures,
    .keep_for_signing = keep_for_signing,
};
