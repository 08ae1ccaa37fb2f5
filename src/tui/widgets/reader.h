/* Text on the whole screen. Each view's help is such text, so the keys for it are here. */
#ifndef TUI_WIDGETS_READER_H
#define TUI_WIDGETS_READER_H

#include "tui/widgets/page.h"
#include "tui/widgets/view.h"

typedef struct {
    const char *heading;
    TuiWriter *write;
    const void *context;
    const WbResult *result; /* whose units it is shown in; may be NULL */
    void (*write_out)(TuiApp *app, const void *context); /* to a file, on w; may be NULL */
    size_t top;                                          /* the line to start on */
} TuiText;

/* Shows text on the whole screen. */
void tui_read(TuiApp *app, TuiText text);

extern const TuiAction tui_inner_actions[]; /* help and back */
extern const TuiAction tui_outer_actions[]; /* help and quit */

#endif
