/* ASCII formulas set as mathematics. Whatever is not recognised is left as it was written. */
#ifndef RENDER_FIGURE_MATHEMATICS_H
#define RENDER_FIGURE_MATHEMATICS_H

#include "weldbench/dimension.h"

/* No text that has been made inert holds these. */
enum { MATH_LOWER = '\x01', MATH_END_LOWER = '\x02', MATH_RAISE = '\x03', MATH_END_RAISE = '\x04' };

/* Expanded, in Unicode: Greek letters, roots and signs, with subscripts and powers between marks.
 */
void mathematics_add(WbText *out, const char *string, WbUnits units);

/* The same for a sentence, which may hold users' words: only the condition after ", as " is set. */
void mathematics_add_prose(WbText *out, const char *string, WbUnits units);

#endif
