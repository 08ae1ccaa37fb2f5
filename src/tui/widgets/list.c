#include "tui/widgets/list.h"

static size_t step_within(size_t from, long rows, size_t last)
{
    const long to = (long)from + rows;
    if (to < 0) {
        return 0;
    }
    return (size_t)to > last ? last : (size_t)to;
}

static size_t last_top(const TuiList *list)
{
    return list->count > (size_t)list->height ? list->count - (size_t)list->height : 0;
}

static bool can_rest(const TuiList *list, size_t index)
{
    return list->rests == NULL || list->rests(list->context, index);
}

static bool rest_from(TuiList *list, size_t start, bool downward)
{
    for (size_t index = start; index < list->count; index = downward ? index + 1 : index - 1) {
        if (can_rest(list, index)) {
            list->cursor = index;
            return true;
        }
    }
    return false;
}

void tui_list_move(TuiList *list, long rows)
{
    if (list->is_page) {
        list->top = step_within(list->top, rows, last_top(list));
        return;
    }
    list->cursor = step_within(list->cursor, rows, list->count > 0 ? list->count - 1 : 0);
    if (!rest_from(list, list->cursor, rows >= 0)) {
        rest_from(list, list->cursor, rows < 0);
    }
}

void tui_list_set_count(TuiList *list, size_t count)
{
    list->count = count;
    tui_list_move(list, 0);
}

static void follow_cursor(TuiList *list)
{
    const size_t height = (size_t)list->height;
    const long leap = list->leap < list->height / 2 ? list->leap : list->height / 2;
    size_t first = list->cursor; /* with the headings above it */
    while (first > 0 && list->cursor - first + 1 < height && !can_rest(list, first - 1)) {
        first--;
    }
    if (first < list->top) {
        list->top = step_within(first, -leap, first);
    }
    if (list->cursor >= list->top + height) {
        list->top = step_within(list->cursor + 1 - height, leap, list->cursor);
    }
}

int tui_list_fit(TuiList *list, int height)
{
    list->height = height > 0 ? height : 1;
    if (!list->is_page) {
        follow_cursor(list);
    }
    list->top = step_within(list->top, 0, last_top(list));
    const size_t left = list->count - list->top;
    return left < (size_t)list->height ? (int)left : list->height;
}
