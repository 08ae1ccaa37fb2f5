#include "tui/form/form.h"
#include "tui/form/find.h"
#include "tui/form/form_draw.h"
#include "tui/form/form_edit.h"
#include "tui/form/form_result.h"
#include "tui/form/grid.h"
#include "tui/form/member.h"
#include "tui/form/sizing.h"
#include "tui/form/sweep.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/results/live_pane.h"
#include "tui/state/edits.h"
#include "tui/state/fields.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/values.h"
#include <stdlib.h>
#include <string.h>

enum { NARROWEST = 26, USUAL = 32, WIDEST = 48, LEAST_KEY = 8, LEAST_VALUE = 21 };

static TuiForm *form_of(const TuiView *view)
{
    return view->state;
}

static const TuiRow *row_of(const TuiView *view)
{
    return tui_form_row(form_of(view));
}

static void prepare(TuiView *view)
{
    TuiForm *form = form_of(view);
    tui_form_follow(form, &view->app->open);
    view->list = form->pane.focused ? tui_pane_list(&form->pane) : &form->list;
    view->expects_table = row_of(view)->kind == TUI_ROW_TABLE;
}

static void draw_rows(TuiForm *form, const TuiCase *open, TuiRect area)
{
    int key_width = 0;
    for (size_t i = 0; i < form->rows.count; i++) {
        const TuiRow *row = &form->rows.items[i];
        key_width = tui_max(key_width, row->kind >= TUI_ROW_FIELD ? tui_width(row->key) : 0);
    }
    const int rows = tui_list_fit(&form->list, area.height);
    tui_ripple_follow(&form->ripple, &form->list);
    for (int i = 0; i < rows; i++) {
        if (tui_ripple_row(&form->ripple, i) == TUI_SEAM) {
            tui_put(&(TuiPen){2, area.y + i, area.width}, TUI_PLAIN, "...");
            continue;
        }
        const size_t index = (size_t)tui_ripple_row(&form->ripple, i);
        const bool here = index == form->list.cursor && !form->pane.focused;
        const TuiPen place =
            tui_row_draw(&form->rows.items[index], open, tui_pen(area, i),
                         tui_min(key_width, tui_max(area.width - LEAST_VALUE, LEAST_KEY)), here);
        form->place = here ? place : form->place;
        if (form->rows.items[index].field != NULL &&
            tui_form_is_marked(form, form->rows.items[index].key)) {
            tui_put(&(TuiPen){1, place.y, 2}, TUI_HEADING, "*");
        }
    }
    tui_divider(area.width, area.y, area.height);
    TuiPen more = {area.width, area.y, area.width + 1};
    tui_put(&more, TUI_FAINT, tui_ripple_row(&form->ripple, 0) != 0 ? "^" : "");
    more = (TuiPen){area.width, area.y + area.height - 1, area.width + 1};
    tui_put(&more, TUI_FAINT,
            tui_ripple_row(&form->ripple, rows - 1) + 1 != (long)form->list.count ? "v" : "");
}

static void draw(TuiView *view, TuiRect body)
{
    TuiForm *form = form_of(view);
    const int left = body.width < 80 ? NARROWEST : tui_min(tui_max(body.width / 3, USUAL), WIDEST);
    draw_rows(form, &view->app->open, (TuiRect){0, body.y, left, body.height});
    view->shows_warnings = tui_pane_draw_open_case(
        &form->pane, view->app, (TuiRect){left + 1, body.y, body.width - left - 1, body.height});
    if (!form->pane.focused) {
        tui_row_hint(row_of(view), view->app);
    } else if (!tui_pane_hint(&form->pane, view->app)) {
        tui_hint_paragraph(TUI_PLAIN,
                           "Left and Right change the tab, Up and Down scroll, and Enter "
                           "gives it the whole screen. Tab goes back to the input.");
    }
}

static void edit_field(TuiView *view, const TuiEvent *first)
{
    TuiApp *app = view->app;
    const WbField *field = row_of(view)->field;
    TuiValueEdit edit = {.field = field,
                         .present = wb_case_get(app->open.document, field->key),
                         .unit = tui_bare_unit(field, wb_input_units(app->open.input)),
                         .place = &form_of(view)->place,
                         .first = first};
    if (tui_edit_value(app, &edit)) {
        tui_set_field(app, field, wb_text_string(&edit.answer));
        prepare(view);
        tui_list_move(&form_of(view)->list, tui_step_after(edit.accepted_by, 0));
    }
    wb_text_free(&edit.answer);
}

static bool in_input(const TuiView *view)
{
    return !form_of(view)->pane.focused;
}

static void switch_pane(TuiView *view)
{
    form_of(view)->pane.focused = in_input(view);
}

static bool on_table(const TuiView *view)
{
    return in_input(view) && row_of(view)->kind == TUI_ROW_TABLE;
}

static void find_field(TuiView *view)
{
    tui_find_field(view->app, form_of(view), NULL);
}

static bool take(TuiView *view, const TuiEvent *event)
{
    static const char weighty[] = "eqrux";
    if (tui_take_pasted_case(view->app, event)) {
        return true;
    }
    const TuiRow *row = row_of(view);
    if (on_table(view) && event->key == TUI_PASTE) {
        tui_grid(view->app, row->table, event->paste);
        return true;
    }
    if (in_input(view) && row->field != NULL) {
        const bool typing = tui_starts_typing(view, row->field, event, weighty) &&
                            (row->field->kind == WB_FIELD_LIST || !tui_is_block(event));
        if (typing) {
            edit_field(view, event);
        }
        return typing;
    }
    /* Where there is nothing to type over, a word is the name of a field. */
    if (event->key >= 'a' && event->key <= 'z' &&
        tui_starts_typing(view, &(WbField){0}, event, weighty)) {
        tui_find_field(view->app, form_of(view), event);
        return true;
    }
    return false;
}

static bool is_refused(const TuiView *view)
{
    return view->app->open.answer.state == TUI_REFUSED;
}

static void go_to_fault(TuiView *view)
{
    tui_form_go_to(form_of(view), &view->app->open, view->app->open.answer.error.key);
}

/* A new case opens with its title being typed. What was to be said of it follows that. A faulty
 * case opens at its first fault. */
static void begin(TuiView *view)
{
    TuiApp *app = view->app;
    if (app->open.start.wants_title && tui_form_go_to(form_of(view), &app->open, "title")) {
        app->open.start.wants_title = false;
        char *message = wb_text_take(&app->message);
        edit_field(view, NULL);
        tui_say(app, TUI_PLAIN, "%s", message);
        free(message);
    } else if (is_refused(view)) {
        go_to_fault(view);
    }
}

/* A fault in a row of a table is shown in its cell. */
static void open_fault(TuiView *view)
{
    go_to_fault(view);
    const WbError *fault = &view->app->open.answer.error;
    if (fault->row > 0 && on_table(view) && wb_same_word(row_of(view)->key, fault->key) &&
        wb_case_grid(view->app->open.document, fault->key) != NULL) {
        tui_grid(view->app, row_of(view)->table, NULL);
    }
}

static void enter(TuiView *view)
{
    const TuiRow *row = row_of(view);
    if (row->field != NULL) {
        edit_field(view, NULL);
    } else if (row->table != NULL) {
        tui_grid(view->app, row->table, NULL);
    } else if (row->kind == TUI_ROW_FOLD) {
        tui_form_unfold(form_of(view), &view->app->open);
    } else {
        tui_say(view->app, TUI_WARNING, "This check has no %s. x removes it.", row->key);
    }
}

static void clear(TuiView *view)
{
    if (row_of(view)->kind != TUI_ROW_FOLD) {
        tui_clear_key(view->app, row_of(view)->key);
    }
}

static void from_file(TuiView *view)
{
    tui_table_from_file(view->app, row_of(view)->table);
}

/* A member is stored and written with its job. */
static void with_whole(TuiView *view, void (*act)(TuiView *view))
{
    const bool is_member = tui_is_member(&view->app->open);
    if (is_member) {
        tui_case_leave_member(view->app);
    }
    act(view);
    if (is_member) {
        tui_go_to_members(view->app);
    }
}

static void store_whole(TuiView *view)
{
    if (tui_store_open_case(view->app) == 0 && is_refused(view)) {
        go_to_fault(view);
    }
}

static void store(TuiView *view)
{
    with_whole(view, store_whole);
}

static TuiVariable variable_of(const TuiView *view)
{
    const WbField *field = row_of(view)->field;
    if (field == NULL) {
        return (TuiVariable){0};
    }
    return (TuiVariable){
        .field = field, .key = field->key, .present = tui_number_of(&view->app->open, field)};
}

static void sweep(TuiView *view)
{
    if (row_of(view)->field != NULL) {
        tui_sweep(view->app, variable_of(view));
    } else {
        tui_say(view->app, TUI_WARNING,
                "To sweep a cell of a table, open its grid and press s on it.");
    }
}

static void size(TuiView *view)
{
    tui_size(view->app, variable_of(view));
}

static void mark(TuiView *view)
{
    const WbField *field = row_of(view)->field;
    if (field == NULL || tui_is_job(&view->app->open) || field->kind == WB_FIELD_TEXT ||
        field->kind == WB_FIELD_LIST) {
        tui_say(view->app, TUI_WARNING, "Go to a number or a choice to vary it.");
        return;
    }
    tui_form_mark(form_of(view), field->key);
    tui_say(view->app, TUI_PLAIN,
            "%zu marked with *. z finds their lightest combination that passes.",
            form_of(view)->marked.count);
}

static bool has_marks(const TuiView *view)
{
    return form_of(view)->marked.count > 0;
}

static void optimise(TuiView *view)
{
    if (tui_optimise(view->app, &form_of(view)->marked)) {
        wb_strings_free(&form_of(view)->marked);
    }
}

static void write_whole(TuiView *view)
{
    tui_write_open_case(view->app);
}

static void write_case(TuiView *view)
{
    with_whole(view, write_whole);
}

static bool is_tube(const TuiView *view)
{
    return strcmp(view->app->open.check->name, "tube") == 0;
}

static void end_weld(TuiView *view)
{
    tui_open_end_weld(view->app);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "edit",
     .help = "Edit this value; typing replaces it",
     .run = enter,
     .offered = in_input},
    {.keys = {TUI_TAB, TUI_BACK_TAB},
     .label = "result",
     .help = "To the result and its limit states",
     .run = switch_pane,
     .offered = in_input},
    {.keys = {TUI_TAB, TUI_BACK_TAB},
     .label = "input",
     .help = "Back to the input",
     .run = switch_pane},
    {.keys = {'r'},
     .label = "store",
     .help = "Store this input and its result as a run",
     .run = store},
    {.keys = {'x', TUI_DELETE},
     .help = "Clear this value, back to its default",
     .run = clear,
     .offered = in_input},
    {.keys = {'/'},
     .label = "find",
     .help = "Go to a field, hidden or not, by its name or its help",
     .run = find_field,
     .minor = true},
    {.keys = {'!'},
     .label = "fault",
     .help = "Go to the first fault",
     .run = open_fault,
     .offered = is_refused},
    {.keys = {'f'}, .help = "Read this table from a file", .run = from_file, .offered = on_table},
    {.keys = {'e'},
     .label = "weld",
     .help = "Go to this tube's end weld",
     .run = end_weld,
     .offered = is_tube},
    {.keys = {'s'},
     .label = "sweep",
     .help = "Run a range of values of this field",
     .run = sweep,
     .offered = in_input,
     .minor = true},
    {.keys = {'z'},
     .label = "optimise",
     .help = "Find the lightest combination of the marked fields that passes",
     .run = optimise,
     .offered = has_marks},
    {.keys = {'z'},
     .label = "size",
     .help = "Find the size of this field that just passes",
     .run = size,
     .offered = in_input},
    {.keys = {'v'},
     .label = "vary",
     .help = "Mark this field to be varied by z, or unmark it",
     .run = mark,
     .offered = in_input,
     .minor = true},
    {.keys = {'w', TUI_CONTROL('S')},
     .label = "write",
     .help = "Write the case file, or a calculation sheet",
     .run = write_case,
     .minor = true},
    {.keys = {0}},
};

void tui_form(TuiApp *app, const TuiAction *places)
{
    const TuiViewOps ops = {
        .name = "form",
        .about = "A number may have a unit: 6 mm, 5/16 in, 12 kNm. A bare number is read in the "
                 "unit shown after it. A value in brackets is a default. ! marks a fault, and ? a "
                 "value that has no effect; other fields without effect are hidden. ~ marks a "
                 "value that is still as the new form came.",
        .begin = begin,
        .prepare = prepare,
        .draw = draw,
        .take = take,
        .actions = {actions, tui_edit_actions, tui_form_result_actions, places, tui_move_actions,
                    tui_units_actions, tui_line_actions, tui_outer_actions},
        .shows_case = true};
    TuiForm form;
    tui_form_begin(&form);
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &form});
    tui_form_free(&form);
}
