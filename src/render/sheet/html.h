/* Text, formulas and figures for HTML. */
#ifndef RENDER_SHEET_HTML_H
#define RENDER_SHEET_HTML_H

#include "weldbench/result.h"

/* Expanded and escaped, for an element or a quoted attribute. */
void html_add_text(WbText *out, const char *string, WbUnits units);

/* The same, with Greek letters, subscripts, powers, roots and signs set as mathematics. */
void html_add_formula(WbText *out, const char *string, WbUnits units);

void html_add_prose(WbText *out, const char *string, WbUnits units); /* its condition alone */

/* An <svg> element, for a column of the page or for its whole width. */
void html_add_figure(WbText *out, const WbPlot *plot, WbUnits units, bool wide);

extern const char html_style[];

#endif
