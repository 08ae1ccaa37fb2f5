/* A choice from a list, put over the present view. */
#ifndef TUI_WIDGETS_PICK_H
#define TUI_WIDGETS_PICK_H

#include "tui/state/app.h"

/* A list that filters as one types. Start with its title, add items, and free it with
 * tui_pick_free. */
typedef struct {
    const char *title;
    const char *present; /* the name to start on; may be NULL */
    const char *other;   /* what it means to take the typing itself; NULL if one cannot */
    /* Whether the typing is an answer, to be offered first; NULL offers any typing, last. */
    bool (*is_whole)(const char *typed);
    const TuiEvent *first; /* already typed, or NULL */
    bool tab_accepts;      /* as Enter does */
    int accepted_by;       /* the key */
    WbStrings names, notes;
    size_t index;  /* of the answer; names.count for the typing itself */
    WbText answer; /* its name */
} TuiPick;

void tui_pick_add(TuiPick *pick, const char *name, const char *note);
bool tui_pick(TuiApp *app, TuiPick *pick);
void tui_pick_free(TuiPick *pick);

/* Whether each word of the filter is in the name, ignoring spaces, or in the note. */
bool tui_matches(const char *filter, const char *name, const char *note);

#endif
