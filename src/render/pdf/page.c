#include "render/pdf/page.h"
#include "config.h"
#include "render/figure/mathematics.h"

#include <stdio.h>
#include <stdlib.h>

enum { SIDE_MARGIN = 44, TOP_MARGIN = 54, FOOT_MARGIN = 50 };

static const Type MARGINAL = {.size = 7, .colour = GREY};

static const struct {
    Type type;
    double above, below;
} headings[] = {
    [HEADING_OF_SHEET] = {{15, true, ACCENT}, 0, 5},
    [HEADING_OF_SECTION] = {{10, true, ACCENT}, 9, 5},
    [HEADING_OF_PART] = {{8, true, INK}, 5, 2},
};

Pdf *pdf_new(WbUnits units)
{
    Pdf *pdf = wb_alloc(1, sizeof *pdf);
    pdf->size = units == WB_UNITS_US ? (WbPoint){612, 792} : (WbPoint){595.276, 841.89};
    pdf->body = (Box){.left = SIDE_MARGIN,
                      .right = pdf->size.x - SIDE_MARGIN,
                      .top = TOP_MARGIN,
                      .bottom = pdf->size.y - FOOT_MARGIN};
    pdf->title = pdf->caption = "";
    return pdf;
}

void pdf_free(Pdf *pdf)
{
    if (pdf != NULL) {
        free(pdf->first_pages);
        wb_arena_free(&pdf->arena);
        free(pdf);
    }
}

static cairo_status_t add_bytes(void *out, const unsigned char *bytes, unsigned length)
{
    wb_text_add_bytes(out, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

void pdf_start_drawing(Pdf *pdf, WbText *out)
{
    cairo_surface_t *surface =
        pdf_lib.cairo_pdf_surface_create_for_stream(add_bytes, out, pdf->size.x, pdf->size.y);
    pdf_lib.cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, pdf->title);
    pdf_lib.cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, PACKAGE_STRING);
    pdf->cairo = pdf_lib.cairo_create(surface);
    pdf_lib.cairo_surface_destroy(surface);
    pdf->pages = pdf->page;
    pdf->page = 0;
    pdf->waiting_count = 0;
}

bool pdf_finish(Pdf *pdf, WbError *error)
{
    cairo_surface_t *surface = pdf_lib.cairo_get_target(pdf->cairo);
    cairo_status_t status = pdf_lib.cairo_status(pdf->cairo);
    pdf_lib.cairo_surface_finish(surface);
    status = status == CAIRO_STATUS_SUCCESS ? pdf_lib.cairo_surface_status(surface) : status;
    pdf_lib.cairo_destroy(pdf->cairo);
    pdf->cairo = NULL;
    return status == CAIRO_STATUS_SUCCESS ||
           wb_fail(error, WB_FAULT_STORAGE, "the PDF could not be made: %s",
                   pdf_lib.cairo_status_to_string(status));
}

void pdf_fill(const Pdf *pdf, Box box, unsigned colour)
{
    if (pdf->cairo != NULL) {
        type_set_colour(pdf->cairo, colour, 1);
        pdf_lib.cairo_rectangle(pdf->cairo, box.left, box.top, box.right - box.left,
                                box.bottom - box.top);
        pdf_lib.cairo_fill(pdf->cairo);
    }
}

void pdf_frame(const Pdf *pdf, Box box, unsigned colour, double width)
{
    if (pdf->cairo != NULL) {
        type_set_colour(pdf->cairo, colour, 1);
        pdf_lib.cairo_set_line_width(pdf->cairo, width);
        pdf_lib.cairo_rectangle(pdf->cairo, box.left, box.top, box.right - box.left,
                                box.bottom - box.top);
        pdf_lib.cairo_stroke(pdf->cairo);
    }
}

void pdf_rule(const Pdf *pdf, double left, double right, double y, unsigned colour)
{
    pdf_fill(pdf, (Box){.left = left, .right = right, .top = y - 0.25, .bottom = y + 0.25}, colour);
}

static void set_margins(const Pdf *pdf)
{
    const Box body = pdf->body;
    const char *title = pdf->title;
    const char *caption = pdf->caption;
    char number[64];
    snprintf(number, sizeof number, "Page %zu of %zu", pdf->page, pdf->pages);
    type_set(pdf->cairo, type_take_line(&title, MARGINAL, pdf_width(pdf)), MARGINAL,
             (WbPoint){body.left, body.top - 18});
    pdf_rule(pdf, body.left, body.right, body.top - 13, HAIRLINE);
    pdf_rule(pdf, body.left, body.right, body.bottom + 10, HAIRLINE);
    type_set(pdf->cairo, type_take_line(&caption, MARGINAL, pdf_width(pdf) - 80), MARGINAL,
             (WbPoint){body.left, body.bottom + 21});
    type_set_block(pdf->cairo, number, MARGINAL, (WbPoint){body.left, body.bottom + 14},
                   pdf_width(pdf), FLUSH_RIGHT);
}

void pdf_new_page(Pdf *pdf)
{
    if (pdf->cairo != NULL && pdf->page > 0) {
        pdf_lib.cairo_show_page(pdf->cairo);
    }
    pdf->page++;
    pdf->y = pdf->body.top;
    if (*pdf->caption != '\0') {
        set_margins(pdf);
    }
}

void pdf_begin_chapter(Pdf *pdf, size_t index, const char *caption)
{
    pdf->caption = caption;
    pdf->waiting_count = 0;
    pdf_new_page(pdf);
    pdf->first_pages =
        wb_reserve(pdf->first_pages, &pdf->chapter_capacity, index + 1, sizeof(size_t));
    pdf->first_pages[index] = pdf->page;
    if (pdf->cairo != NULL && *caption != '\0') {
        char link[32];
        snprintf(link, sizeof link, "page=%zu", pdf->page);
        pdf_lib.cairo_pdf_surface_add_outline(pdf_lib.cairo_get_target(pdf->cairo),
                                              CAIRO_PDF_OUTLINE_ROOT, caption, link, 0);
    }
}

static double set_waiting(const Pdf *pdf, cairo_t *cairo)
{
    double y = pdf->y;
    for (size_t i = 0; i < pdf->waiting_count; i++) {
        const Waiting *heading = &pdf->waiting[i];
        y += y > pdf->body.top && i == 0 ? headings[heading->level].above : 0;
        y += type_set_block(cairo, heading->text, headings[heading->level].type,
                            (WbPoint){pdf->body.left, y}, pdf_width(pdf), FLUSH_LEFT);
        if (heading->level == HEADING_OF_SECTION && cairo != NULL) {
            pdf_rule(pdf, pdf->body.left, pdf->body.right, y + 1, ACCENT);
        }
        y += headings[heading->level].below;
    }
    return y;
}

void pdf_make_room(Pdf *pdf, double height)
{
    if (set_waiting(pdf, NULL) + height > pdf->body.bottom && pdf->y > pdf->body.top) {
        pdf_new_page(pdf);
    }
    pdf->beside.x = 0;
    pdf->y = set_waiting(pdf, pdf->cairo);
    pdf->waiting_count = 0;
}

void pdf_add_heading(Pdf *pdf, HeadingLevel level, const char *text)
{
    if (pdf->waiting_count == MOST_WAITING) {
        pdf_make_room(pdf, 0);
    }
    pdf->waiting[pdf->waiting_count++] = (Waiting){level, text};
}

static const char *kept(const Paper *paper, WbText *text)
{
    const char *string = wb_arena_string(&paper->pdf->arena, wb_text_string(text));
    wb_text_free(text);
    return string;
}

const char *pdf_text(const Paper *paper, const char *string)
{
    WbText text = {0};
    wb_text_add_expanded(&text, string != NULL ? string : "", paper->look.units);
    return kept(paper, &text);
}

const char *pdf_formula(const Paper *paper, const char *string)
{
    WbText text = {0};
    mathematics_add(&text, string, paper->look.units);
    return kept(paper, &text);
}
