/* What surrounds every view: the title bar, two lines of hints or a message, and the keys. */
#ifndef TUI_WIDGETS_FRAME_H
#define TUI_WIDGETS_FRAME_H

#include "tui/state/app.h"
#include "weldbench/progress.h"

enum { TUI_PROGRESS_MS = 250 };

void tui_draw(TuiApp *app);
bool tui_screen_too_small(void);
TuiRect tui_body(void); /* the room that a view has */

/* Clears hint line 0 or 1, and gives its pen. */
TuiPen tui_hint(int line);

/* Wraps text over both hint lines, and upward over the view if it needs more. */
void tui_hint_paragraph(TuiStyle style, const char *text);
void tui_hint_above(int last_line, TuiStyle style, const char *text); /* ending no lower */

/* "What... [####    ] 40 %  Esc cancels" */
void tui_put_progress(TuiPen *pen, const char *what, const WbProgress *progress);

#endif
