/* A result's leading design values, as far as they fit. */
#ifndef TUI_RESULTS_DIGEST_H
#define TUI_RESULTS_DIGEST_H

#include "tui/terminal/paint.h"

void tui_draw_digest(const WbResult *result, TuiRect area, WbUnits units);

#endif
