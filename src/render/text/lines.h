/* Text laid out in lines of a given width. Every string here is already expanded and inert. */
#ifndef RENDER_TEXT_LINES_H
#define RENDER_TEXT_LINES_H

#include "weldbench/render.h"

/* The next line of a string, without the spaces at its end. */
typedef struct {
    const char *start;
    size_t length;
    int width;
} Line;

/* Takes as many words as fit, or part of a word that never could. */
Line lines_take(const char **cursor, int width);

/* Whether the space at `space`, inside `text`, parts a number from its unit. */
bool lines_holds_unit(const char *text, const char *space);

int lines_width(const char *text);
int lines_longest_word(const char *text);

/* The width to fill: a look's own, within reason. */
int lines_room(WbLook look);

void lines_repeat(WbText *out, char character, int count);
void lines_end(WbText *out);      /* drops the spaces at the end, and breaks the line */
void lines_separate(WbText *out); /* leaves one empty line after whatever is there */

/* `lead`, then the text wrapped with its later lines under its first. */
void lines_hang(WbText *out, const char *lead, const char *text, int width);

/* The same for a result's own string, which it expands. */
void lines_hang_expanded(WbText *out, const char *lead, const char *string, WbLook look);

/* The text, and a rule under it. */
void lines_underline(WbText *out, const char *text, char rule, int width);

#endif
