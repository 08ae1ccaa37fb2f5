#include "tui/widgets/tabs.h"

void tui_draw_tabs(TuiPen pen, const char *const *names, size_t count, size_t present,
                   TuiStyle style)
{
    size_t first = present;
    int width = tui_width(names[present]) + 4;
    while (first > 0 && (width += tui_width(names[first - 1]) + 2) <= pen.end - pen.x) {
        first--;
    }
    tui_put(&pen, TUI_FAINT, first > 0 ? "<" : "");
    for (size_t i = first; i < count; i++) {
        if (i > present && pen.x + tui_width(names[i]) + 2 + (i + 1 < count) > pen.end) {
            tui_put(&pen, TUI_FAINT, ">");
            return;
        }
        tui_putf(&pen, i == present ? style : TUI_PLAIN, i == present ? "[%s]" : " %s ", names[i]);
    }
}
