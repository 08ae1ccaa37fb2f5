#include "tui/widgets/ripple.h"
#include "weldbench/memory.h"

#include <stdlib.h>

enum { LINES_A_STEP = 4, LONGEST_STEP = 2 /* over a heading */ };

static void scroll_lines(TuiRipple *ripple, int most)
{
    const bool downward = ripple->tops[0] < ripple->top;
    for (int i = 0; i < ripple->height && most > 0; i++) {
        size_t *top = &ripple->tops[downward ? ripple->height - 1 - i : i];
        most -= *top != ripple->top;
        *top = ripple->top;
    }
}

/* Lines that lag both ways could show a row twice. */
static bool is_in_order(const TuiRipple *ripple)
{
    for (int line = 1; line < ripple->height; line++) {
        if (ripple->tops[line] < ripple->tops[line - 1]) {
            return false;
        }
    }
    return true;
}

void tui_ripple_follow(TuiRipple *ripple, const TuiList *list)
{
    const long step = labs((long)list->cursor - (long)ripple->cursor);
    const bool is_new = ripple->height != list->height;
    const bool scrolled = ripple->top != list->top;
    if (is_new) {
        free(ripple->tops);
        ripple->tops = wb_alloc((size_t)list->height, sizeof *ripple->tops);
        ripple->height = list->height;
    }
    ripple->top = list->top;
    ripple->cursor = list->cursor;
    if (step > 0 || scrolled) {
        scroll_lines(ripple, LINES_A_STEP);
    }
    if (is_new || step > LONGEST_STEP || !is_in_order(ripple) ||
        tui_ripple_row(ripple, (int)(list->cursor - list->top)) != (long)list->cursor) {
        scroll_lines(ripple, ripple->height);
    }
}

long tui_ripple_row(const TuiRipple *ripple, int line)
{
    const size_t top = ripple->tops[line];
    const int nearer = top < ripple->top ? line + 1 : line - 1;
    if (top != ripple->top && nearer >= 0 && nearer < ripple->height &&
        ripple->tops[nearer] != top) {
        return TUI_SEAM;
    }
    return (long)top + line;
}

void tui_ripple_forget(TuiRipple *ripple)
{
    free(ripple->tops);
    *ripple = (TuiRipple){0};
}
