/* A cursor in a list that is longer than its place on the screen. */
#ifndef TUI_WIDGETS_LIST_H
#define TUI_WIDGETS_LIST_H

#include <stdbool.h>
#include <stddef.h>

/* Starts as {0}. */
typedef struct {
    size_t count, cursor, top;
    int height;
    bool is_page; /* there is no cursor: the keys move the top */
    int leap;     /* the rows that it scrolls beyond the cursor, if the terminal cannot scroll it */
    /* Whether the cursor can rest on a row; NULL for every row. */
    bool (*rests)(const void *context, size_t index);
    const void *context;
} TuiList;

/* Moves by so many rows, or as far as it can. A move of 0 finds a row to rest on. */
void tui_list_move(TuiList *list, long rows);
void tui_list_set_count(TuiList *list, size_t count);

/* Scrolls the cursor into a window of this height, and gives the number of rows in it. */
int tui_list_fit(TuiList *list, int height);

#endif
