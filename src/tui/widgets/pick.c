#include "tui/widgets/pick.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/line.h"
#include "tui/widgets/loop.h"
#include <stdlib.h>
#include <string.h>

enum { LEAST_WIDTH = 44, WIDEST_NAME = 40, BOX_ROWS = 3 };

typedef struct {
    TuiPick *pick;
    TuiLine filter;
    TuiList list;
    size_t *shown; /* indexes of the items that match */
    int name_width, note_width;
    bool chosen;
} Picker;

void tui_pick_add(TuiPick *pick, const char *name, const char *note)
{
    wb_strings_add(&pick->names, name);
    wb_strings_add(&pick->notes, note != NULL ? note : "");
}

void tui_pick_free(TuiPick *pick)
{
    wb_strings_free(&pick->names);
    wb_strings_free(&pick->notes);
    wb_text_free(&pick->answer);
}

bool tui_matches(const char *filter, const char *name, const char *note)
{
    WbText word = {0};
    bool found = true;
    while (found && *filter != '\0') {
        const size_t length = strcspn(filter, " ");
        wb_text_clear(&word);
        wb_text_add_bytes(&word, filter, length);
        found = length == 0 || wb_contains(name, wb_text_string(&word)) ||
                wb_contains(note, wb_text_string(&word));
        filter += length + strspn(filter + length, " ");
    }
    wb_text_free(&word);
    return found;
}

typedef enum { EXACT, BEGINS, IN_NAME, IN_NOTE, NO_MATCH } Match;

/* Ignoring spaces, so that "ipe 4" begins IPE400. */
static bool begins_with(const char *name, const char *filter)
{
    for (; *filter != '\0'; filter++) {
        name += strspn(name, " ");
        if (*filter != ' ' && !wb_starts_with(name++, (char[]){*filter, '\0'})) {
            return false;
        }
    }
    return true;
}

static Match match_of(const char *filter, const char *name, const char *note)
{
    if (*filter != '\0' && wb_same_name(filter, name)) {
        return EXACT;
    }
    if (begins_with(name, filter)) {
        return BEGINS;
    }
    if (tui_matches(filter, name, "")) {
        return IN_NAME;
    }
    return tui_matches(filter, name, note) ? IN_NOTE : NO_MATCH;
}

static size_t gather(Picker *picker, Match wanted, size_t count)
{
    const TuiPick *pick = picker->pick;
    const char *filter = wb_text_string(&picker->filter.text);
    for (size_t i = 0; i < pick->names.count; i++) {
        if (match_of(filter, pick->names.items[i], pick->notes.items[i]) == wanted) {
            picker->shown[count++] = i;
        }
    }
    return count;
}

/* Enter must not take CHS100x6.3 for a typed CHS100x6, so whole typing comes first. */
static void filter_items(Picker *picker)
{
    const char *filter = wb_text_string(&picker->filter.text);
    size_t count = gather(picker, EXACT, 0);
    const bool as_typed = picker->pick->other != NULL && *filter != '\0' && count == 0;
    const bool first = as_typed && picker->pick->is_whole != NULL && picker->pick->is_whole(filter);
    if (first) {
        picker->shown[count++] = picker->pick->names.count;
    }
    count = gather(picker, IN_NAME, gather(picker, BEGINS, count));
    if (as_typed && picker->pick->is_whole == NULL) {
        picker->shown[count++] = picker->pick->names.count;
    }
    picker->list.cursor = 0;
    tui_list_set_count(&picker->list, gather(picker, IN_NOTE, count));
}

static const char *name_at(const Picker *picker, size_t row)
{
    const size_t index = picker->shown[row];
    return index < picker->pick->names.count ? picker->pick->names.items[index]
                                             : wb_text_string(&picker->filter.text);
}

static const char *note_at(const Picker *picker, size_t row)
{
    const size_t index = picker->shown[row];
    return index < picker->pick->names.count ? picker->pick->notes.items[index]
                                             : picker->pick->other;
}

static void draw_items(Picker *picker, TuiRect area)
{
    const int rows = tui_list_fit(&picker->list, area.height);
    for (int i = 0; i < rows; i++) {
        const size_t row = picker->list.top + (size_t)i;
        const bool here = row == picker->list.cursor;
        const char *name = name_at(picker, row);
        TuiPen pen = tui_pen(area, i);
        tui_put(&pen, TUI_STRONG, here ? ">" : " ");
        tui_put_cell(&pen, here ? TUI_CURSOR : TUI_PLAIN, name,
                     tui_max(picker->name_width, tui_min(tui_width(name), WIDEST_NAME)));
        pen.x += 2;
        tui_put_cut(&pen, TUI_PLAIN, note_at(picker, row));
    }
    if (rows == 0) {
        TuiPen pen = tui_pen(area, 0);
        tui_put(&pen, TUI_FAINT, " Nothing matches.");
    }
}

static void draw(TuiView *view, TuiRect body)
{
    Picker *picker = view->state;
    const int wanted = tui_max(picker->name_width + picker->note_width + 6, LEAST_WIDTH);
    const int width = tui_min(wanted, body.width);
    const int items = (int)picker->pick->names.count + (picker->pick->other != NULL);
    const int height = tui_min(tui_max(items, 1) + BOX_ROWS, body.height);
    const TuiRect inside = tui_box(
        (TuiRect){(body.width - width) / 2, body.y + (body.height - height) / 3, width, height},
        picker->pick->title);
    TuiPen pen = tui_pen(inside, 0);
    tui_put(&pen, TUI_PLAIN, " ");
    tui_line_draw(&picker->filter, &pen);
    if (picker->filter.text.length == 0) {
        tui_put(&pen, TUI_FAINT, " type to filter");
    }
    draw_items(picker, tui_below(inside, 1));
    tui_hint(0);
    tui_hint(1);
    if (picker->list.count > 0 && wanted > width) {
        tui_hint_paragraph(TUI_PLAIN, note_at(picker, picker->list.cursor));
    }
}

static void choose(TuiView *view)
{
    Picker *picker = view->state;
    if (picker->list.count > 0) {
        picker->pick->index = picker->shown[picker->list.cursor];
        wb_text_clear(&picker->pick->answer);
        wb_text_add(&picker->pick->answer, name_at(picker, picker->list.cursor));
        picker->chosen = true;
        picker->pick->accepted_by = TUI_ENTER;
        tui_close(view);
    }
}

static bool take(TuiView *view, const TuiEvent *event)
{
    Picker *picker = view->state;
    if (event->key == TUI_TAB && picker->pick->tab_accepts) {
        choose(view);
        picker->pick->accepted_by = TUI_TAB;
        return true;
    }
    const bool moves = event->key == TUI_HOME || event->key == TUI_END ||
                       event->key == TUI_CONTROL('B') || event->key == TUI_CONTROL('F');
    if (moves || !tui_line_take(&picker->filter, event)) {
        return false;
    }
    filter_items(picker);
    return true;
}

bool tui_pick(TuiApp *app, TuiPick *pick)
{
    static const TuiAction actions[] = {
        {.keys = {TUI_ENTER}, .label = "choose", .run = choose},
        {.keys = {TUI_ESCAPE, TUI_CANCEL}, .label = "cancel", .run = tui_close},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {
        .draw = draw, .take = take, .actions = {actions, tui_move_actions}, .overlay = true};
    Picker picker = {.pick = pick, .shown = wb_alloc(pick->names.count + 1, sizeof(size_t))};
    TuiView view = {.ops = &ops, .app = app, .state = &picker, .list = &picker.list};
    picker.list.leap = tui_screen().height; /* half a page */
    filter_items(&picker);
    for (size_t i = 0; i < pick->names.count; i++) {
        const int name_width = tui_min(tui_width(pick->names.items[i]), WIDEST_NAME);
        picker.name_width = tui_max(picker.name_width, name_width);
        picker.note_width = tui_max(picker.note_width, tui_width(pick->notes.items[i]));
        if (pick->present != NULL && wb_same_name(pick->present, pick->names.items[i])) {
            picker.list.cursor = i;
        }
    }
    if (pick->first != NULL) {
        take(&view, pick->first);
    }
    tui_show(&view);
    free(picker.shown);
    wb_text_free(&picker.filter.text);
    return picker.chosen;
}
