/* One line of text being typed. */
#ifndef TUI_WIDGETS_LINE_H
#define TUI_WIDGETS_LINE_H

#include "tui/terminal/keys.h"
#include "tui/terminal/paint.h"

/* Starts as {0}. */
typedef struct {
    WbText text;
    size_t caret;  /* in bytes */
    bool selected; /* typing replaces the whole of it */
} TuiLine;

void tui_line_set(TuiLine *line, const char *text);

/* Types or edits; false for a key that means nothing here. */
bool tui_line_take(TuiLine *line, const TuiEvent *event);

/* Adds text less the spaces around it. */
void tui_add_trimmed(WbText *out, const char *text);

/* Draws text with the caret so many bytes into it, scrolled so that the caret shows. */
void tui_put_typed(TuiPen *pen, TuiStyle style, const char *text, size_t caret);
void tui_line_draw(const TuiLine *line, TuiPen *pen);

#endif
