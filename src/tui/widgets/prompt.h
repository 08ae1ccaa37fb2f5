/* Questions put over the present view. Each returns with the answer, or with false on Esc. */
#ifndef TUI_WIDGETS_PROMPT_H
#define TUI_WIDGETS_PROMPT_H

#include "tui/state/app.h"
#include "tui/widgets/line.h"

typedef struct {
    const char *label; /* before the typing; NULL when it is typed in place */
    const char *hint;  /* may be NULL */
    /* Where the view below draws the value being edited: Tab, Up and Down then accept it too. */
    const TuiPen *place;
    const char *unit;               /* shown after a bare number; may be NULL */
    bool takes_path;                /* Tab completes a file's name */
    void (*changed)(void *context); /* after each edit; may be NULL */
    void *context;
    TuiLine line;    /* the first text, then the answer; the caller frees line.text */
    int accepted_by; /* the key */
} TuiPrompt;

bool tui_prompt(TuiApp *app, TuiPrompt *prompt);

/* A line of text, starting as *answer, which typing replaces. */
bool tui_ask(TuiApp *app, const char *label, const char *hint, WbText *answer);
/* The same for a file's name; a leading "~/" is expanded. */
bool tui_ask_path(TuiApp *app, const char *label, const char *hint, WbText *answer);

bool tui_confirm(TuiApp *app, const char *format, ...) WB_PRINTF(2, 3);

#endif
