#include "tui/widgets/title.h"
#include <string.h>

enum { TELLING_COLUMNS = 4 };

static size_t shared_start(const char *title, const char *other)
{
    size_t length = 0;
    while (title[length] != '\0' && title[length] == other[length]) {
        length++;
    }
    if (title[length] == other[length]) {
        return 0;
    }
    while (length > 0 && ((unsigned char)title[length] & 0xC0U) == 0x80) {
        length--;
    }
    return length;
}

size_t tui_longest_shared_start(const char *title, const WbStrings *others)
{
    size_t longest = 0;
    for (size_t i = 0; i < others->count; i++) {
        const size_t shared = shared_start(title, others->items[i]);
        longest = shared > longest ? shared : longest;
    }
    return longest;
}

static const char *ending_within(const char *text, int width)
{
    int excess = tui_width(text) - width;
    while (excess > 0 && *text != '\0') {
        excess -= tui_max(wb_codepoint_width(wb_utf8_next(&text)), 0);
    }
    return text;
}

/* The start of the word in which the title begins to differ, if that is near. */
static const char *telling_part(const char *title, size_t shared, int room)
{
    const char *start = title + shared;
    for (const char *at = start; at > title && start - at < room - TELLING_COLUMNS; at--) {
        if (at[-1] == ' ') {
            return at;
        }
    }
    return start;
}

void tui_put_title(TuiPen *pen, TuiStyle style, const char *title, size_t shared, int width)
{
    width = tui_min(width, pen->end - pen->x);
    const int end = pen->x + width;
    const int room = width - tui_width(tui_ellipsis());
    const int before_difference = tui_width(title) - tui_width(title + shared);
    if (tui_width(title) <= width || room < 2 * TELLING_COLUMNS) {
        tui_put_cell(pen, style, title, width);
        return;
    }
    int head = room / 2;
    const char *tail = ending_within(title, room - head);
    if (before_difference + TELLING_COLUMNS > head && shared > 0 && title + shared < tail) {
        if (before_difference + TELLING_COLUMNS <= room) {
            tui_put_cell(pen, style, title, width);
            return;
        }
        head = room / 4;
        tail = telling_part(title, shared, room - head - tui_width(tui_ellipsis()));
        head = tui_max(head, room - tui_width(tail));
    }
    TuiPen start = {pen->x, pen->y, pen->x + head};
    tui_fill((TuiRect){pen->x, pen->y, head, 1}, style);
    tui_put(&start, style, title);
    pen->x += head;
    tui_put(pen, style, tui_ellipsis());
    tui_put_cell(pen, style, tail, end - pen->x);
}
