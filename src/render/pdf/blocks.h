/* The larger things on a PDF's page. */
#ifndef RENDER_PDF_BLOCKS_H
#define RENDER_PDF_BLOCKS_H

#include "render/pdf/page.h"

/* A small table is never split; a long one repeats its header. */
void pdf_add_table(const Paper *paper, const Cells *cells);

/* A small table stands beside the last one, if there is room. */
void pdf_add_titled_table(const Paper *paper, const char *title, const Cells *cells);

/* Rows of a label, a value and perhaps a unit, in two columns. */
void pdf_add_values(const Paper *paper, const Cells *cells);

void pdf_add_steps(const Paper *paper, const WbStep *steps, size_t count);
void pdf_add_figures(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first);

#endif
