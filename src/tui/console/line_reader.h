/* GNU Readline without a terminal of its own: it is fed keys, and its line is drawn by curses.
 * There is one in the process. */
#ifndef TUI_CONSOLE_LINE_READER_H
#define TUI_CONSOLE_LINE_READER_H

#include "tui/terminal/keys.h"
#include "tui/terminal/paint.h"
#include "weldbench/command.h"

typedef struct {
    char *line;        /* that Enter ended, or NULL; the caller frees it */
    bool ended;        /* Ctrl-D on an empty line */
    WbStrings matches; /* that Tab wants listed; the caller frees them */
} TuiReading;

void tui_reader_begin(WbSession *session);
void tui_reader_end(void);

void tui_reader_take(const TuiEvent *event, TuiReading *reading);
void tui_reader_remember(WbSession *session, const char *line);
void tui_reader_draw(TuiPen *pen);

bool tui_reader_is_idle(void); /* nothing is typed, and no search is under way */
bool tui_reader_is_searching(void);
void tui_reader_discard(void);

#endif
