/* What all the views share. */
#ifndef TUI_STATE_APP_H
#define TUI_STATE_APP_H

#include "tui/state/open_case.h"
#include "tui/terminal/keys.h"
#include "tui/terminal/paint.h"
#include "weldbench/command.h"

typedef struct TuiConsole TuiConsole;
typedef struct TuiView TuiView;

/* The two views from which all others open. */
typedef enum { TUI_AT_HOME, TUI_AT_FORM } TuiPlace;

typedef struct {
    WbSession *session;
    TuiKeys keys;
    TuiView *top;
    TuiPlace place;
    bool moving; /* every view is closing, to go to `place` */
    bool quitting;
    WbText message; /* shown until the next key */
    TuiStyle message_style;
    TuiCase open;
    char *project;          /* the one chosen here, which the session's options then point to */
    unsigned long changes;  /* rises when the database may have changed */
    pthread_t thread;       /* the one that may draw */
    atomic_bool locked_out; /* work on another thread is waiting for the database */
    bool gave_up;           /* on the database, since the last key */
    TuiConsole *console;    /* NULL until it is first used */
} TuiApp;

void tui_go(TuiApp *app, TuiPlace place);
bool tui_leaving(const TuiApp *app);

void tui_say(TuiApp *app, TuiStyle style, const char *format, ...) WB_PRINTF(3, 4);
/* Says "what: cause", or that the work was cancelled. */
void tui_say_error(TuiApp *app, const char *what, const WbError *error);

/* The store, or NULL after saying why it could not be used for `what`. */
WbStore *tui_store(TuiApp *app, WbStoreMode mode, const char *what);

const char *tui_project(const TuiApp *app);
void tui_set_project(TuiApp *app, const char *name);

/* For a result, or for the open case if it is NULL. The width is the screen's. */
WbLook tui_look(const TuiApp *app, const WbResult *result);

#endif
