/* Text broken into lines. */
#ifndef TUI_WIDGETS_WRAP_H
#define TUI_WIDGETS_WRAP_H

#include "weldbench/text.h"

void tui_split_lines(WbStrings *lines, const char *text);
void tui_wrap(WbStrings *lines, const char *paragraphs, int width);

/* Adds as many whole words as fit the width, and gives what is left. */
const char *tui_take_line(WbText *line, const char *text, int width);

#endif
