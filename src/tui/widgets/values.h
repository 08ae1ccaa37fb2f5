/* Showing and editing one value, in a form or in a grid. */
#ifndef TUI_WIDGETS_VALUES_H
#define TUI_WIDGETS_VALUES_H

#include "tui/widgets/view.h"

bool tui_takes_words(const WbField *field); /* NULL is plain text */

/* Whether an event starts typing over a field's value, rather than being a command. The `weighty`
 * letters are commands that change something: they wait to see whether a word follows. */
bool tui_starts_typing(const TuiView *view, const WbField *field, const TuiEvent *event,
                       const char *weighty);

typedef struct {
    const WbField *field; /* NULL for plain text */
    const char *present;  /* may be NULL */
    const char *unit;
    const TuiPen *place;   /* where the view draws the value */
    const TuiEvent *first; /* what was typed to start it, or NULL */
    WbText answer;         /* trimmed; the caller frees it */
    int accepted_by;       /* the key */
} TuiValueEdit;

/* In place, or from a list where the field has one. False if it was cancelled. */
bool tui_edit_value(TuiApp *app, TuiValueEdit *edit);

/* The rows that the cursor moves after an edit was accepted by this key. */
long tui_step_after(int key, long after_enter);

/* Fills the hint lines: a field's fault, or else its help, then its range and default. */
void tui_hint_field(const TuiApp *app, const WbField *field, const WbError *fault);

/* A library entry's values in a line. */
void tui_describe_material(WbText *out, const WbMaterial *material, WbUnits units);
void tui_describe_section(WbText *out, const WbSection *section, WbUnits units);

#endif
