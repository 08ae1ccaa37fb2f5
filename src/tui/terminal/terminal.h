/* The terminal: taken over for curses, and given back on every way out. */
#ifndef TUI_TERMINAL_TERMINAL_H
#define TUI_TERMINAL_TERMINAL_H

#include "weldbench/error.h"

#include <stdint.h>

enum { TUI_FOREVER = -1 };

bool tui_terminal_open(WbError *error);
void tui_terminal_close(void);

/* What follows "ESC O" from a keypad in application mode, and the characters on those keys. */
#define TUI_KEYPAD_CODES "pqrstuvwxynlmkjoXQRS"
#define TUI_KEYPAD_CHARACTERS "0123456789.,-+*/=/*-"

/* Whether curses turns the sequences of special keys into codes. */
void tui_terminal_decode_keys(bool decode);

/* Sleeps until a key, a signal or a finished task, and sees to resizing and Ctrl-Z. */
void tui_terminal_wait(int milliseconds);

/* True after a hang-up or a request to terminate. */
bool tui_terminal_ended(void);

int64_t tui_now_ms(void);

#endif
