#include "render/compare/tables.h"
#include "render/text/lines.h"
#include "render/text/parts.h"

/* Frees the strings. */
static void add_lines(WbText *out, const char *lead, WbStrings lines, WbLook look)
{
    for (size_t i = 0; i < lines.count; i++) {
        lines_hang_expanded(out, lead, lines.items[i], look);
    }
    wb_strings_free(&lines);
}

void wb_render_comparison(WbText *out, WbCompared first, WbCompared second, WbLook look)
{
    Comparison comparison = comparison_of(first, second);
    for (size_t side = 0; side < 2; side++) {
        lines_hang_expanded(out, "", comparison_heading(&comparison, side), look);
    }
    for (int which = 0; which < COMPARED_TABLES; which++) {
        Cells cells = comparison_table(&comparison, which, look.units);
        lines_separate(out);
        if (cells.rows > 0) {
            cells_render(out, &cells, look, FIT_BY_FOLDING);
        }
        if (which == COMPARED_INPUTS) {
            add_lines(out, "", comparison_remarks(&comparison), look);
        }
        cells_free(&cells);
    }
    for (size_t side = 0; side < 2; side++) {
        lines_separate(out);
        wb_text_add(out, "Run ");
        wb_text_add_inert(out, comparison.runs[side].name);
        lines_end(out);
        parts_add_verdict(out, comparison.runs[side].result, look);
        add_lines(out, "      Warning: ", comparison_own_warnings(&comparison, side), look);
    }
    comparison_free(&comparison);
}
