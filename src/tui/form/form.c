#include "tui/form/form.h"
#include "tui/form/form_draw.h"
#include "tui/form/form_edit.h"
#include "tui/form/form_result.h"
#include "tui/form/form_state.h"
#include "tui/form/grid.h"
#include "tui/form/study.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/state/fields.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/values.h"

enum { NARROWEST = 26, USUAL = 32, WIDEST = 56, WIDEST_KEY = 16 };

static bool rests(const void *context, size_t index)
{
    return ((const TuiForm *)context)->rows.items[index].kind > TUI_ROW_PREVIEW;
}

static TuiForm *form_of(const TuiView *view)
{
    return view->state;
}

static const TuiRow *row_of(const TuiView *view)
{
    return &form_of(view)->rows.items[form_of(view)->list.cursor];
}

static void go_to_key(TuiForm *form, const char *key)
{
    for (size_t i = 0; i < form->rows.count; i++) {
        if (rests(form, i) && wb_same_word(form->rows.items[i].key, key)) {
            form->list.cursor = i;
            return;
        }
    }
}

static void prepare(TuiView *view)
{
    TuiForm *form = form_of(view);
    const TuiCase *open = &view->app->open;
    const int height = tui_body().height;
    tui_pane_follow(&form->pane, open);
    if (form->revision != open->revision + open->answer.revision || form->height != height) {
        TuiRows old = form->rows;
        form->rows = (TuiRows){0};
        form->revision = open->revision + open->answer.revision;
        form->height = height;
        tui_rows_build(&form->rows, open, height);
        if (old.count > 0) {
            go_to_key(form, old.items[form->list.cursor].key);
        }
        tui_list_set_count(&form->list, form->rows.count);
        tui_rows_free(&old);
    }
    view->list = form->pane.focused ? &form->pane.page.list : &form->list;
    view->expects_table = row_of(view)->kind == TUI_ROW_TABLE;
}

static void draw_rows(TuiForm *form, const TuiCase *open, TuiRect area)
{
    int key_width = 0;
    for (size_t i = 0; i < form->rows.count; i++) {
        key_width = tui_max(key_width, rests(form, i) ? tui_width(form->rows.items[i].key) : 0);
    }
    const int rows = tui_list_fit(&form->list, area.height);
    for (int i = 0; i < rows; i++) {
        const size_t index = form->list.top + (size_t)i;
        const bool here = index == form->list.cursor && !form->pane.focused;
        const TuiPen place = tui_row_draw(&form->rows.items[index], open, tui_pen(area, i),
                                          tui_min(key_width, WIDEST_KEY), here);
        form->place = here ? place : form->place;
    }
    tui_divider(area.width, area.y, area.height);
    TuiPen more = {area.width, area.y, area.width + 1};
    tui_put(&more, TUI_HEADING, form->list.top > 0 ? "^" : "");
    more = (TuiPen){area.width, area.y + area.height - 1, area.width + 1};
    tui_put(&more, TUI_HEADING, form->list.top + (size_t)rows < form->list.count ? "v" : "");
}

static void draw(TuiView *view, TuiRect body)
{
    TuiForm *form = form_of(view);
    const int left = body.width < 80 ? NARROWEST : tui_min(tui_max(body.width / 3, USUAL), WIDEST);
    draw_rows(form, &view->app->open, (TuiRect){0, body.y, left, body.height});
    tui_pane_draw_open_case(&form->pane, view->app,
                            (TuiRect){left + 2, body.y, body.width - left - 2, body.height});
    if (form->pane.focused) {
        tui_hint_paragraph(TUI_PLAIN,
                           "Left and Right change the tab, Up and Down scroll, and Enter "
                           "gives it the whole screen. Tab goes back to the input.");
    } else {
        tui_row_hint(row_of(view), view->app);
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

static bool on_table(const TuiView *view)
{
    return in_input(view) && row_of(view)->kind == TUI_ROW_TABLE;
}

static bool take(TuiView *view, const TuiEvent *event)
{
    if (tui_take_pasted_case(view->app, event)) {
        return true;
    }
    const TuiRow *row = row_of(view);
    if (on_table(view) && event->key == TUI_PASTE) {
        tui_grid(view->app, row->table, event->paste);
        return true;
    }
    if (in_input(view) && row->field != NULL && tui_starts_typing(row->field, event) &&
        (row->field->kind == WB_FIELD_LIST || !tui_is_block(event))) {
        edit_field(view, event);
        return true;
    }
    return false;
}

static void enter(TuiView *view)
{
    const TuiRow *row = row_of(view);
    if (row->field != NULL) {
        edit_field(view, NULL);
    } else if (row->table != NULL) {
        tui_grid(view->app, row->table, NULL);
    } else {
        tui_say(view->app, TUI_WARNING, "This check has no %s. x removes it.", row->key);
    }
}

static void find_field(TuiView *view)
{
    TuiForm *form = form_of(view);
    TuiPick pick = {.title = "Go to"};
    for (size_t i = 0; i < form->rows.count; i++) {
        const TuiRow *row = &form->rows.items[i];
        const char *help = row->table != NULL ? row->table->help : NULL;
        if (rests(form, i)) {
            tui_pick_add(&pick, row->key, row->field != NULL ? row->field->help : help);
        }
    }
    if (tui_pick(view->app, &pick)) {
        form->pane.focused = false;
        go_to_key(form, wb_text_string(&pick.answer));
    }
    tui_pick_free(&pick);
}

static void clear(TuiView *view)
{
    tui_clear_key(view->app, row_of(view)->key);
}

static void from_file(TuiView *view)
{
    tui_table_from_file(view->app, row_of(view)->table);
}

static bool is_refused(const TuiView *view)
{
    return view->app->open.answer.state == TUI_REFUSED;
}

static void go_to_fault(TuiView *view)
{
    form_of(view)->pane.focused = false;
    prepare(view);
    go_to_key(form_of(view), view->app->open.answer.error.key);
}

static void store(TuiView *view)
{
    if (tui_store_open_case(view->app) == 0 && is_refused(view)) {
        go_to_fault(view);
    }
}

static void sweep(TuiView *view)
{
    const WbField *field = row_of(view)->field;
    if (field != NULL) {
        tui_sweep(view->app, field, wb_number(view->app->open.input, field->key));
    } else {
        tui_say(view->app, TUI_WARNING,
                "To sweep a load, open its grid and press s in its column.");
    }
}

static void size(TuiView *view)
{
    tui_size(view->app, row_of(view)->field);
}

static void write_case(TuiView *view)
{
    tui_write_open_case(view->app);
}

static const TuiAction actions[] = {
    {.keys = {TUI_ENTER},
     .label = "edit",
     .help = "Edit this value; typing a number or a capital does too",
     .run = enter,
     .offered = in_input},
    {.keys = {'r'},
     .label = "store",
     .help = "Store this input and its result as a run",
     .run = store},
    {.keys = {'x', TUI_DELETE},
     .help = "Clear this value, back to its default",
     .run = clear,
     .offered = in_input},
    {.keys = {'/'}, .help = "Go to a field, by its name or its help", .run = find_field},
    {.keys = {'!'},
     .label = "go to fault",
     .help = "Go to the first fault",
     .run = go_to_fault,
     .offered = is_refused,
     .minor = true},
    {.keys = {'f'}, .help = "Read this table from a file", .run = from_file, .offered = on_table},
    {.keys = {'s'},
     .label = "sweep",
     .help = "Run a range of values of this field",
     .run = sweep,
     .offered = in_input,
     .minor = true},
    {.keys = {'z'},
     .label = "size",
     .help = "Find the size of this field that just passes",
     .run = size,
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
        .prepare = prepare,
        .draw = draw,
        .take = take,
        .actions = {actions, tui_edit_actions, tui_form_result_actions, places, tui_move_actions,
                    tui_units_actions, tui_line_actions, tui_outer_actions},
        .shows_case = true,
        .shows_warnings = true};
    TuiForm form = {.list = {.rests = rests, .context = &form, .leaps = true},
                    .pane.way_to_more = "d shows all"};
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = &form});
    tui_rows_free(&form.rows);
    tui_pane_free(&form.pane);
}
