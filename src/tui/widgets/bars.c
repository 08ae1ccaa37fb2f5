#include "tui/widgets/bars.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"
#include <string.h>

enum { KEY_GAP = 2, LEAST_TITLE = 24 };

static bool shows_case(const TuiView *view)
{
    return view->ops->shows_case && view->app->open.document != NULL;
}

static void add_place(WbText *place, const TuiView *view)
{
    const TuiCase *open = &view->app->open;
    if (!shows_case(view) || view->heading != NULL) {
        wb_text_add(place, view->heading != NULL ? view->heading : view->ops->name);
        return;
    }
    if (tui_is_member(open)) {
        const char *job = wb_case_get(open->within.job, "title");
        wb_text_printf(place, "%s > %s %s", job != NULL ? job : "job", open->check->name,
                       open->within.name);
        return;
    }
    const char *name = wb_case_get(open->document, "title");
    const char *revision = wb_case_get(open->document, "revision");
    if (name == NULL && open->path != NULL) {
        name = basename(open->path);
    }
    wb_text_printf(place, "%s > %s", open->check->name, name != NULL ? name : "untitled");
    if (revision != NULL) {
        wb_text_printf(place, "  rev %s", revision);
    }
}

static const WbResult *result_of(const TuiView *view)
{
    return view->result == NULL && shows_case(view) ? view->app->open.answer.result : view->result;
}

static void add_standing(WbText *standing, const TuiView *view)
{
    const TuiApp *app = view->app;
    const WbResult *result = result_of(view);
    const size_t warnings = result == NULL || view->shows_warnings ? 0 : result->warnings.count;
    if (warnings > 0) {
        wb_text_printf(standing, " %zu warning%s ", warnings, warnings == 1 ? "" : "s");
    }
    if (app->session->options.no_save) {
        wb_text_add(standing, " --no-save ");
    } else if (shows_case(view) && app->open.stored_run != 0) {
        wb_text_printf(standing, " run %lld ", (long long)app->open.stored_run);
    } else if (shows_case(view)) {
        wb_text_add(standing, " not stored ");
    }
    if (shows_case(view) || result != NULL || app->session->options.units_given) {
        wb_text_add(standing, tui_look(app, view->result).units == WB_UNITS_US ? " US " : " SI ");
    }
}

static TuiStyle add_verdict(WbText *verdict, const TuiView *view)
{
    const WbResult *result = result_of(view);
    const TuiAnswerState state = view->app->open.answer.state;
    if (result != NULL) {
        wb_text_printf(verdict, " %s ", wb_format_outcome(wb_outcome_of(result)).text);
        return tui_outcome_style(wb_outcome_of(result));
    }
    if (shows_case(view)) {
        wb_text_add(verdict, state == TUI_COMPUTING ? " computing  " : " no result  ");
    }
    return state == TUI_REFUSED ? TUI_FAIL : TUI_PLAIN;
}

/* When room is short the program's name goes, and then the project's. */
static void draw_place(TuiPen *pen, const TuiView *view, int room)
{
    static const char program[] = "weldbench  ";
    static const char between[] = " > ";
    const int end = pen->x + room;
    const char *project = tui_project(view->app);
    const int lead = 1 + tui_width(project) + tui_width(between);
    WbText place = {0};
    add_place(&place, view);
    const int wanted = tui_width(wb_text_string(&place));
    tui_put(pen, TUI_BAR, " ");
    if (tui_width(program) + lead + wanted <= room) {
        tui_put(pen, TUI_BAR, program);
    }
    if (lead + wanted <= room || lead + 2 * LEAST_TITLE <= room) {
        tui_putf(pen, TUI_BAR, "%s%s", project, between);
    }
    tui_put_title(pen, TUI_BAR, wb_text_string(&place), 0, end - pen->x);
    wb_text_free(&place);
}

void tui_draw_title_bar(const TuiView *view)
{
    WbText standing = {0}, verdict = {0};
    add_standing(&standing, view);
    const TuiStyle style = add_verdict(&verdict, view);
    TuiPen pen = tui_pen(tui_screen(), 0);
    draw_place(&pen, view, pen.end - (int)standing.length - (int)verdict.length);
    pen.x = tui_max(pen.end - (int)standing.length - (int)verdict.length, 0);
    tui_put(&pen, TUI_BAR, wb_text_string(&standing));
    tui_put(&pen, style, wb_text_string(&verdict));
    wb_text_free(&standing);
    wb_text_free(&verdict);
}

static WbShort key_shown(const TuiAction *action)
{
    WbShort name = tui_key_name(action->keys[0]);
    if (action->shown != NULL) {
        snprintf(name.text, sizeof name.text, "%s", action->shown);
    }
    return name;
}

/* Help and the way out, which end the list; then the main keys; then the minor ones. */
typedef enum { WAY_OUT, MAIN, MINOR, RANK_COUNT } Rank;

static Rank rank_of(const TuiAction *action, size_t from_end)
{
    if (from_end == 1 || action->keys[0] == '?' || action->keys[0] == TUI_ESCAPE) {
        return WAY_OUT;
    }
    return action->minor ? MINOR : MAIN;
}

static size_t labelled_actions(const TuiView *view, const TuiAction **actions)
{
    const size_t offered = tui_offered_actions(view, actions);
    size_t count = 0;
    for (size_t i = 0; i < offered; i++) {
        if (actions[i]->label != NULL) {
            actions[count++] = actions[i];
        }
    }
    for (size_t i = count; i-- > 1;) { /* Enter leads */
        if (actions[i]->keys[0] == TUI_ENTER) {
            const TuiAction *enter = actions[i];
            actions[i] = actions[i - 1];
            actions[i - 1] = enter;
        }
    }
    return count;
}

void tui_draw_key_bar(const TuiView *view, TuiPen pen)
{
    const TuiAction *actions[TUI_MOST_ACTIONS];
    const size_t count = labelled_actions(view, actions);
    bool fits[TUI_MOST_ACTIONS] = {false};
    int room = pen.end - pen.x + KEY_GAP;
    for (Rank rank = WAY_OUT; rank < RANK_COUNT; rank++) {
        for (size_t i = 0; i < count; i++) {
            const int width =
                tui_width(key_shown(actions[i]).text) + 1 + tui_width(actions[i]->label) + KEY_GAP;
            if (rank_of(actions[i], count - i) == rank && width <= room) {
                fits[i] = true;
                room -= width;
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (fits[i]) {
            tui_put(&pen, TUI_HEADING, key_shown(actions[i]).text);
            tui_putf(&pen, TUI_PLAIN, " %s", actions[i]->label);
            pen.x += KEY_GAP;
        }
    }
}
