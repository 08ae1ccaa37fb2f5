#include "tui/results/digest.h"
#include <math.h>

void tui_draw_digest(const WbResult *result, TuiRect area, WbUnits units)
{
    WbStrings labels = {0}, values = {0};
    WbText text = {0};
    int width = 0;
    for (size_t i = 0; i < result->results.count && (int)labels.count < area.height; i++) {
        const WbQuantity *quantity = &result->results.items[i];
        const bool is_text = quantity->value.kind == WB_DATUM_TEXT;
        const bool is_number =
            quantity->value.kind == WB_DATUM_NUMBER && isfinite(quantity->value.number);
        if ((is_text || is_number) && !wb_is_research(result, quantity->key)) {
            wb_text_clear(&text);
            wb_text_add_expanded(&text, quantity->label, units);
            wb_strings_add(&labels, wb_text_string(&text));
            width = tui_max(width, tui_width(wb_text_string(&text)));
            wb_text_clear(&text);
            wb_text_add_expanded(&text,
                                 is_text ? quantity->value.text
                                         : WB_Q(quantity->value.number, quantity->dimension),
                                 units);
            wb_strings_add(&values, wb_text_string(&text));
        }
    }
    for (size_t i = 0; i < labels.count; i++) {
        TuiPen pen = tui_pen(area, (int)i);
        tui_put_cell(&pen, TUI_PLAIN, labels.items[i], tui_min(width, area.width * 2 / 3));
        pen.x += 2;
        tui_put_cut(&pen, TUI_STRONG, values.items[i]);
    }
    wb_text_free(&text);
    wb_strings_free(&labels);
    wb_strings_free(&values);
}
