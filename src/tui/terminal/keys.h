/* Bytes from the keyboard, turned into keys and pastes. */
#ifndef TUI_TERMINAL_KEYS_H
#define TUI_TERMINAL_KEYS_H

#include "weldbench/dimension.h"

#define TUI_CONTROL(letter) ((letter) - '@')

/* Any other key is its Unicode character. */
enum {
    TUI_CANCEL = TUI_CONTROL('C'),
    TUI_TAB = '\t',
    TUI_ENTER = '\r',
    TUI_ESCAPE = 27,
    TUI_BACKSPACE = 127,
    TUI_UP = 0x110000,
    TUI_DOWN,
    TUI_RIGHT,
    TUI_LEFT,
    TUI_HOME,
    TUI_END,
    TUI_PAGE_UP,
    TUI_PAGE_DOWN,
    TUI_INSERT,
    TUI_DELETE,
    TUI_BACK_TAB,
    TUI_PASTE,
};

typedef struct {
    int key;
    char *paste;   /* of TUI_PASTE, with '\n' ending its lines; whoever takes the event frees it */
    bool alt;      /* an Esc that came at once with the next key, as Alt sends it */
    bool unmarked; /* a paste without brackets, which may be typing that a slow line held up */
} TuiEvent;

/* Keys typed ahead. Starts as {0}. */
typedef struct {
    TuiEvent *events;
    size_t next, count, capacity;
    bool after_return; /* so that CR LF is one Enter */
} TuiKeys;

/* Which keys, arriving all at once, are a paste that the terminal did not mark. */
typedef enum {
    TUI_EXPECT_TEXT,     /* none: they can do no harm as typing */
    TUI_EXPECT_COMMANDS, /* several lines of a table or a case */
    TUI_EXPECT_TABLE,    /* those, and anything else that looks like cells */
} TuiExpect;

/* Takes the next event, if one has come. */
bool tui_keys_next(TuiKeys *keys, TuiExpect expect, TuiEvent *event);

/* Whether it is a paste of more than one cell or line. */
bool tui_is_block(const TuiEvent *event);

/* Reads what has come, and gives the number of events waiting. */
size_t tui_keys_waiting(TuiKeys *keys);

/* The key so many after the next, waited for this long; 0 if it has not come. */
int tui_keys_peek(TuiKeys *keys, size_t ahead, int milliseconds);

/* Whether Ctrl-C is waiting, or Esc after the first `older` events. If so, drops them all. */
bool tui_keys_take_cancel(TuiKeys *keys, size_t older);

void tui_keys_free(TuiKeys *keys);

bool tui_key_is_text(int key);
WbShort tui_key_name(int key);

#endif
