#include "tui/widgets/frame.h"
#include "tui/widgets/view.h"
#include "tui/widgets/wrap.h"
#include <string.h>

enum { LEAST_WIDTH = 60, LEAST_HEIGHT = 14, FOOT_ROWS = 4, KEY_GAP = 2, BAR_CELLS = 12 };

bool tui_screen_too_small(void)
{
    return tui_screen().width < LEAST_WIDTH || tui_screen().height < LEAST_HEIGHT;
}

TuiRect tui_body(void)
{
    return (TuiRect){0, 1, tui_screen().width, tui_max(tui_screen().height - 1 - FOOT_ROWS, 0)};
}

static TuiRect inset_screen(void)
{
    const TuiRect screen = tui_screen();
    return (TuiRect){1, 0, screen.width - 2, screen.height};
}

static TuiPen cleared_line(int from_bottom)
{
    const TuiRect screen = tui_screen();
    tui_fill((TuiRect){0, screen.height - from_bottom, screen.width - 1, 1}, TUI_PLAIN);
    return tui_pen(inset_screen(), screen.height - from_bottom);
}

TuiPen tui_hint(int line)
{
    return cleared_line(3 - line);
}

void tui_hint_above(int last_line, TuiStyle style, const char *text)
{
    WbStrings lines = {0};
    tui_wrap(&lines, text, inset_screen().width);
    const int count = tui_min((int)lines.count, tui_screen().height / 2);
    tui_hint(0);
    tui_hint(last_line);
    for (int i = 0; i < count; i++) {
        TuiPen pen = tui_hint(i - tui_max(count - 1 - last_line, 0));
        tui_put(&pen, style, lines.items[i]);
    }
    wb_strings_free(&lines);
}

void tui_hint_paragraph(TuiStyle style, const char *text)
{
    tui_hint_above(1, style, text);
}

void tui_put_progress(TuiPen *pen, const char *what, const WbProgress *progress)
{
    tui_putf(pen, TUI_STRONG, "%s...", what);
    if (wb_progress_cancelled(progress)) {
        tui_put(pen, TUI_PLAIN, " stopping");
        return;
    }
    const int permille = atomic_load(&progress->permille);
    if (permille > 0) {
        tui_putf(pen, TUI_PLAIN, " [%-*.*s] %2d%%", BAR_CELLS, permille * BAR_CELLS / 1000,
                 "############", permille / 10);
    }
    tui_put(pen, TUI_PLAIN, "  Esc cancels");
}

static void add_case_title(WbText *title, const TuiCase *open)
{
    const char *name = wb_case_get(open->document, "title");
    if (name == NULL && open->path != NULL) {
        name = basename(open->path);
    }
    wb_text_printf(title, "%s > %s", open->check->name, name != NULL ? name : "untitled");
}

static void add_warning_count(WbText *state, const TuiAnswer *answer)
{
    const size_t count = answer->state == TUI_READY ? answer->result->warnings.count : 0;
    if (count > 0) {
        wb_text_printf(state, "%zu warning%s  ", count, count == 1 ? "" : "s");
    }
}

static void add_case_state(WbText *state, const TuiCase *open)
{
    if (open->stored_run != 0) {
        wb_text_printf(state, "run %lld", (long long)open->stored_run);
    } else {
        wb_text_add(state, "not stored");
    }
}

static void draw_case_verdict(TuiPen *pen, const TuiAnswer *answer)
{
    if (answer->state == TUI_READY) {
        tui_put_verdict(pen, answer->result->verdict, answer->result->utilisation);
    } else {
        tui_put(pen, answer->state == TUI_REFUSED ? TUI_FAIL : TUI_PLAIN,
                answer->state == TUI_COMPUTING ? "computing" : "no result");
    }
}

static void draw_title(const TuiView *view)
{
    const TuiApp *app = view->app;
    const bool with_case = view->ops->shows_case && app->open.document != NULL;
    WbText title = {0}, state = {0};
    wb_text_printf(&title, " weldbench  %s > ", tui_project(app));
    if (with_case) {
        add_case_title(&title, &app->open);
        if (!view->ops->shows_warnings) {
            add_warning_count(&state, &app->open.answer);
        }
    } else {
        wb_text_add(&title, view->heading != NULL ? view->heading : view->ops->name);
    }
    if (app->session->options.no_save) {
        wb_text_add(&state, "--no-save");
    } else if (with_case) {
        add_case_state(&state, &app->open);
    }
    if (with_case || view->result != NULL || app->session->options.units_given) {
        wb_text_add(&state, tui_look(app, view->result).units == WB_UNITS_US ? "  US" : "  SI");
    }
    TuiPen pen = tui_pen(tui_screen(), 0);
    const int reserved = (int)state.length + 2 + (with_case ? TUI_VERDICT_WIDTH + 1 : 0);
    tui_put_cell(&pen, TUI_BAR, wb_text_string(&title), pen.end - reserved);
    tui_putf(&pen, TUI_BAR, " %s ", wb_text_string(&state));
    if (with_case) {
        pen.x++;
        draw_case_verdict(&pen, &app->open.answer);
    }
    wb_text_free(&title);
    wb_text_free(&state);
}

static WbShort key_shown(const TuiAction *action)
{
    WbShort name = tui_key_name(action->keys[0]);
    if (action->shown != NULL) {
        snprintf(name.text, sizeof name.text, "%s", action->shown);
    }
    return name;
}

static int key_width(const TuiAction *action)
{
    return (int)(strlen(key_shown(action).text) + 1 + strlen(action->label));
}

static void put_key(TuiPen *pen, const TuiAction *action, int gap)
{
    if (pen->x + key_width(action) <= pen->end) {
        tui_put(pen, TUI_HEADING, key_shown(action).text);
        tui_putf(pen, TUI_PLAIN, " %s", action->label);
        tui_put_cell(pen, TUI_PLAIN, "", gap);
    }
}

/* Marks the keys that must leave the bottom line: the minor ones, then the last but for help and
 * the way out. */
static void choose_overflow(const TuiAction *const *actions, size_t count, int room, bool *moved)
{
    int needed = -KEY_GAP;
    for (size_t i = 0; i < count; i++) {
        needed += key_width(actions[i]) + KEY_GAP;
    }
    if (needed <= room) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        moved[i] = actions[i]->minor;
        needed -= moved[i] ? key_width(actions[i]) + KEY_GAP : 0;
    }
    for (size_t i = count > 2 ? count - 2 : 0; i-- > 0 && needed > room;) {
        needed -= moved[i] ? 0 : key_width(actions[i]) + KEY_GAP;
        moved[i] = true;
    }
}

/* Keys that do not fit the bottom line are set into the rule above the hints. */
static void draw_keys(const TuiView *view)
{
    const TuiAction *actions[TUI_MOST_ACTIONS];
    const size_t offered = tui_offered_actions(view, actions);
    size_t count = 0;
    for (size_t i = 0; i < offered; i++) {
        if (actions[i]->label != NULL) {
            actions[count++] = actions[i];
        }
    }
    const TuiRect screen = tui_screen();
    TuiPen rule = tui_pen(screen, screen.height - FOOT_ROWS);
    TuiPen bar = cleared_line(1);
    bool moved[TUI_MOST_ACTIONS] = {false};
    choose_overflow(actions, count, bar.end - bar.x, moved);
    for (size_t i = 0; i < count; i++) {
        if (moved[i]) {
            rule.x = tui_max(rule.x, 1);
        }
        put_key(moved[i] ? &rule : &bar, actions[i], KEY_GAP);
    }
    tui_rule(rule);
}

static void draw_view(TuiView *view)
{
    if (view->ops->overlay && view->parent != NULL) {
        draw_view(view->parent);
    } else {
        draw_title(view);
    }
    if (view->ops->prepare != NULL) {
        view->ops->prepare(view);
    }
    view->ops->draw(view, tui_body());
}

static void draw_too_small(void)
{
    const TuiRect screen = tui_screen();
    TuiPen pen = tui_pen(screen, 0);
    tui_put(&pen, TUI_STRONG, "Terminal too small");
    pen = tui_pen(screen, 1);
    tui_putf(&pen, TUI_PLAIN, "%dx%d; needs %dx%d", screen.width, screen.height, LEAST_WIDTH,
             LEAST_HEIGHT);
    pen = tui_pen(screen, 2);
    tui_put(&pen, TUI_PLAIN, "Enlarge it; q quits");
}

void tui_draw(TuiApp *app)
{
    tui_frame_begin();
    if (tui_screen_too_small()) {
        draw_too_small();
    } else if (app->top != NULL) {
        draw_view(app->top);
        draw_keys(app->top);
        if (app->message.length > 0 && !app->top->ops->overlay) {
            tui_hint_paragraph(app->message_style, wb_text_string(&app->message));
        }
    }
    tui_frame_end();
}
