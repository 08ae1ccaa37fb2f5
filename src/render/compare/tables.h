/* A comparison as tables and sentences, before any format has laid them out. */
#ifndef RENDER_COMPARE_TABLES_H
#define RENDER_COMPARE_TABLES_H

#include "render/compare/comparison.h"
#include "render/text/cells.h"

/* In the order in which they are shown. Any may have no rows. */
enum { COMPARED_MEMBERS, COMPARED_INPUTS, COMPARED_RESULTS, COMPARED_STATES, COMPARED_TABLES };

Cells comparison_table(const Comparison *comparison, int which, WbUnits units);

/* What is to be said after the inputs. */
WbStrings comparison_remarks(const Comparison *comparison);

/* The warnings of one run that the other lacks. */
WbStrings comparison_own_warnings(const Comparison *comparison, size_t side);

const char *comparison_heading(const Comparison *comparison, size_t side); /* "Run 17  weld: B12" */

#endif
