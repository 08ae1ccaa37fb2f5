/* The lines of a form: the fields and tables that matter to the open case, in their groups. */
#ifndef TUI_FORM_FORM_ROWS_H
#define TUI_FORM_FORM_ROWS_H

#include "tui/state/open_case.h"

typedef enum {
    TUI_ROW_HEADING,
    TUI_ROW_PREVIEW, /* a line of the table above */
    TUI_ROW_FOLD,    /* a rarely used group, whose name is the key */
    TUI_ROW_FIELD,
    TUI_ROW_TABLE,
    TUI_ROW_STRAY, /* a key or table that the check does not have */
} TuiRowKind;

typedef struct {
    TuiRowKind kind;
    const char *key;    /* or the text of a heading or a preview */
    const char *inside; /* the keys that a fold hides */
    const WbField *field;
    const WbTableSpec *table;
} TuiRow;

/* Starts as {0}. */
typedef struct {
    TuiRow *items;
    size_t count, capacity;
    WbArena arena;
} TuiRows;

/* What the user has brought into view. Starts as {0}. */
typedef struct {
    WbStrings groups; /* a rare group stays open once it has been */
    const char *key;  /* shown although it has no effect; may be NULL */
} TuiRevealed;

/* Tables are previewed as far as `height` has room. */
void tui_rows_build(TuiRows *rows, const TuiCase *open, TuiRevealed *revealed, int height);
void tui_rows_free(TuiRows *rows);

#endif
