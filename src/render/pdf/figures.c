/* Figures on a PDF's page, as vectors. */
#include "render/figure/figure.h"
#include "render/pdf/blocks.h"
#include "weldbench/numeric.h"

#include <math.h>

static const Type TITLE = {.size = 7.3, .bold = true, .colour = INK};

static void draw_path(cairo_t *cairo, const FigurePath *path)
{
    const Ink ink = path->ink;
    pdf_lib.cairo_new_path(cairo);
    for (size_t i = 0; i < path->line.count; i++) {
        const WbPoint point = path->line.points[i];
        if (isfinite(point.x) && isfinite(point.y)) {
            pdf_lib.cairo_line_to(cairo, point.x, point.y);
        } else {
            pdf_lib.cairo_new_sub_path(cairo);
        }
    }
    if (ink.fill > 0) {
        type_set_colour(cairo, ink.colour, ink.fill);
        pdf_lib.cairo_fill_preserve(cairo);
    }
    type_set_colour(cairo, ink.colour, 1);
    pdf_lib.cairo_set_line_width(cairo, ink.width);
    pdf_lib.cairo_set_dash(cairo, (const double[]){ink.dash, ink.gap}, ink.dash > 0 ? 2 : 0, 0);
    pdf_lib.cairo_stroke(cairo);
}

static void draw_words(cairo_t *cairo, const FigureWords *words)
{
    const Type type = {.size = FIGURE_TEXT, .colour = INK};
    const double width = type_width(type_span(words->text), type);
    const double start = -width * words->anchor / ANCHOR_END;
    pdf_lib.cairo_save(cairo);
    pdf_lib.cairo_translate(cairo, words->at.x, words->at.y);
    pdf_lib.cairo_rotate(cairo, words->upright ? -WB_PI / 2 : 0);
    if (words->haloed) {
        type_set_colour(cairo, 0xFFFFFF, 1);
        pdf_lib.cairo_rectangle(cairo, start - 1, -0.8 * FIGURE_TEXT, width + 2, FIGURE_TEXT);
        pdf_lib.cairo_fill(cairo);
    }
    type_set(cairo, type_span(words->text), type, (WbPoint){start, 0});
    pdf_lib.cairo_restore(cairo);
}

static void draw_figure(cairo_t *cairo, const Figure *figure, WbPoint corner, double scale)
{
    pdf_lib.cairo_save(cairo);
    pdf_lib.cairo_translate(cairo, corner.x, corner.y);
    pdf_lib.cairo_scale(cairo, scale, scale);
    pdf_lib.cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    pdf_lib.cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    for (size_t i = 0; i < figure->path_count; i++) {
        draw_path(cairo, &figure->paths[i]);
    }
    for (size_t i = 0; i < figure->word_count; i++) {
        draw_words(cairo, &figure->words[i]);
    }
    pdf_lib.cairo_restore(cairo);
}

static const char *title_of(const Paper *paper, const WbPlot *plot, size_t number)
{
    WbText title = {0};
    if (number > 0) {
        wb_text_printf(&title, "Figure %zu. ", number);
    }
    wb_text_add(&title, plot->title);
    const char *kept = pdf_text(paper, wb_text_string(&title));
    wb_text_free(&title);
    return kept;
}

/* One figure across the page, or up to two side by side. */
static void add_row(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first)
{
    Pdf *pdf = paper->pdf;
    const double scale = pdf_width(pdf) / FIGURE_PAGE;
    Figure figures[2];
    const char *titles[2];
    double title_height = 0, height = 0;
    for (size_t i = 0; i < count; i++) {
        figures[i] = figure_of(plots[i], paper->look.units, first == 0);
        titles[i] = title_of(paper, plots[i], first + i);
        title_height = fmax(title_height, type_height(titles[i], TITLE, scale * figures[i].width));
        height = fmax(height, scale * figures[i].height);
    }
    pdf_make_room(pdf, title_height + height + 4);
    for (size_t i = 0; i < count; i++) {
        const WbPoint corner = {pdf->body.left + (double)i * scale * (FIGURE_PAGE - FIGURE_COLUMN),
                                pdf->y + 4};
        if (pdf->cairo != NULL) {
            type_set_block(pdf->cairo, titles[i], TITLE, corner, scale * figures[i].width,
                           FLUSH_LEFT);
            draw_figure(pdf->cairo, &figures[i], (WbPoint){corner.x, corner.y + title_height},
                        scale);
        }
        figure_free(&figures[i]);
    }
    pdf->y += title_height + height + 6;
}

void pdf_add_figures(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first)
{
    for (size_t i = 0; i < count; i += 2) {
        add_row(paper, plots + i, count - i < 2 ? 1 : 2, first + i);
    }
}
