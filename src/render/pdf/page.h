/* The pages of a PDF: where the next thing goes, when a page ends, and what stands on every page.
 * A document is laid out twice: once to learn its page numbers, and once to draw it. */
#ifndef RENDER_PDF_PAGE_H
#define RENDER_PDF_PAGE_H

#include "render/chart/caption.h"
#include "render/pdf/type.h"
#include "render/sheet/format.h"

enum { INK = 0x111111, GREY = 0x555555, HAIRLINE = 0xCCCCCC, ACCENT = 0x1F3A5F, RED = 0xA40000 };
enum { MOST_WAITING = 4 };

/* A heading waits for what follows it, so that no page ends on one. */
typedef struct {
    HeadingLevel level;
    const char *text;
} Waiting;

struct Pdf {
    cairo_t *cairo; /* NULL while it is only laid out */
    WbPoint size;   /* of the paper */
    Box body;
    double y;
    size_t page, pages;  /* the present one, from 1, and how many the last layout had */
    size_t *first_pages; /* of each chapter */
    size_t chapter_capacity;
    const char *title;   /* at the head of each page */
    const char *caption; /* at its foot */
    Waiting waiting[MOST_WAITING];
    size_t waiting_count;
    WbPoint beside; /* the corner of the room beside the last small table; x is 0 without any */
    WbArena arena;
};

/* On A4, or on Letter for US units. */
Pdf *pdf_new(WbUnits units);
void pdf_free(Pdf *pdf);

/* After a layout: starts again, now drawing into `out`, which is whole after pdf_finish. */
void pdf_start_drawing(Pdf *pdf, WbText *out);
bool pdf_finish(Pdf *pdf, WbError *error);

void pdf_begin_chapter(Pdf *pdf, size_t index, const char *caption);
void pdf_new_page(Pdf *pdf);

/* Makes sure that this much fits below `y`, on a new page if need be, and sets waiting headings. */
void pdf_make_room(Pdf *pdf, double height);
void pdf_add_heading(Pdf *pdf, HeadingLevel level, const char *text);

static inline double pdf_width(const Pdf *pdf)
{
    return pdf->body.right - pdf->body.left;
}

void pdf_rule(const Pdf *pdf, double left, double right, double y, unsigned colour);
void pdf_fill(const Pdf *pdf, Box box, unsigned colour);
void pdf_frame(const Pdf *pdf, Box box, unsigned colour, double width);

/* A result's string, expanded and kept; or set as mathematics. */
const char *pdf_text(const Paper *paper, const char *string);
const char *pdf_formula(const Paper *paper, const char *string);

#endif
