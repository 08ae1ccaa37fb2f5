#include "tui/widgets/frame.h"
#include "tui/widgets/bars.h"
#include "tui/widgets/wrap.h"

enum { LEAST_WIDTH = 60, LEAST_HEIGHT = 14, FOOT_ROWS = 4, BAR_CELLS = 12 };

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

/* Writing to the last cell of the screen scrolls some terminals. */
static TuiPen cleared_line(int from_bottom)
{
    const TuiRect screen = tui_screen();
    tui_fill((TuiRect){0, screen.height - from_bottom, screen.width - (from_bottom == 1), 1},
             TUI_PLAIN);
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

static void draw_view(TuiView *view)
{
    const bool over = view->ops->overlay && view->parent != NULL;
    if (over) {
        draw_view(view->parent);
    }
    if (view->ops->prepare != NULL) {
        view->ops->prepare(view);
    }
    view->ops->draw(view, tui_body());
    if (!over) {
        tui_draw_title_bar(view);
    }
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
        tui_rule(tui_pen(tui_screen(), tui_screen().height - FOOT_ROWS));
        draw_view(app->top);
        tui_draw_key_bar(app->top, cleared_line(1));
        if (app->message.length > 0 && !app->top->ops->overlay) {
            tui_hint_paragraph(app->message_style, wb_text_string(&app->message));
        }
    }
    tui_frame_end();
}
