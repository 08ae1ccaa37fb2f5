/* Telling a typed word from a command, where both start with a small letter. */
#ifndef TUI_WIDGETS_WORDS_H
#define TUI_WIDGETS_WORDS_H

#include "tui/widgets/view.h"

typedef struct {
    bool takes_words; /* a word is what belongs at the cursor */
    bool patient;     /* wait a moment for the next letter, rather than obey this one at once */
} TuiWordRule;

/* Whether the key is no command of the view, or is followed by the rest of a word. */
bool tui_begins_word(const TuiView *view, int key, TuiWordRule rule);

#endif
