/* A view is a table of operations, and of actions that carry their own help: the key bar and `?`
 * are made from them. Views nest like the function calls that show them. */
#ifndef TUI_WIDGETS_VIEW_H
#define TUI_WIDGETS_VIEW_H

#include "tui/state/app.h"
#include "tui/widgets/list.h"

typedef struct TuiView TuiView;

typedef struct {
    int keys[3];       /* the first is the one that the key bar shows; none ends a list */
    bool minor;        /* in the key bar only if there is room */
    const char *label; /* in the key bar; NULL keeps it out */
    const char *shown; /* what the key bar calls the key, if not its name */
    const char *help;
    void (*run)(TuiView *view);
    bool (*offered)(const TuiView *view); /* NULL for always */

} TuiAction;

enum { TUI_MOST_ACTION_LISTS = 10 };

typedef struct {
    const char *name;
    const char *about;            /* paragraphs for `?` */
    void (*begin)(TuiView *view); /* once it is on top; may be NULL */
    /* Brings the view's data up to date, before each key and each frame; may be NULL. */
    void (*prepare)(TuiView *view);
    void (*draw)(TuiView *view, TuiRect body);
    /* Sees a key before the actions do, and says whether it used it; may be NULL. */
    bool (*take)(TuiView *view, const TuiEvent *event);
    const TuiAction *actions[TUI_MOST_ACTION_LISTS];
    bool overlay;    /* drawn over the view that it was opened from */
    bool takes_text; /* letters are typed here, and are not commands */
    bool shows_case; /* the title bar is that of the open case */

} TuiViewOps;

struct TuiView {
    const TuiViewOps *ops;
    TuiApp *app;
    void *state;
    const char *heading;    /* for the title bar; NULL is the view's name */
    TuiList *list;          /* what the movement keys move; may be NULL */
    const WbResult *result; /* the one shown, if it is not that of the open case */
    bool expects_table;     /* a burst of cells is a paste */
    bool shows_warnings;    /* of its result, whole; if not, the title bar counts them */
    bool closed;
    TuiView *parent;
};

void tui_close(TuiView *view);

/* The actions now on offer, in order, less those whose first key an earlier one has taken. */
enum { TUI_MOST_ACTIONS = 64 };
size_t tui_offered_actions(const TuiView *view, const TuiAction **actions);

const TuiAction *tui_action_for(const TuiView *view, int key); /* or NULL */

#endif
