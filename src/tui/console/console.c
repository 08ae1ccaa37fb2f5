#include "tui/console/console.h"
#include "tui/console/line_reader.h"
#include "tui/state/edits.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/line.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/work.h"
#include "tui/widgets/wrap.h"
#include <stdlib.h>
#include <string.h>

enum { MOST_LINES = 5000 };

struct TuiConsole {
    TuiPage page;
    bool opened_case; /* since it was entered */
};

static void forget_old_lines(WbStrings *lines)
{
    const size_t excess = lines->count > MOST_LINES ? lines->count - MOST_LINES : 0;
    for (size_t i = 0; i < excess; i++) {
        free(lines->items[i]);
    }
    if (excess > 0) {
        lines->count -= excess;
        memmove(lines->items, lines->items + excess, lines->count * sizeof *lines->items);
    }
}

/* Long output is shown from its start. */
static void print(TuiConsole *console, const WbText *text)
{
    TuiPage *page = &console->page;
    forget_old_lines(&page->lines);
    page->list.top = page->lines.count;
    tui_split_lines(&page->lines, wb_text_string(text));
    page->list.count = page->lines.count;
}

static void print_matches(TuiConsole *console, const WbStrings *matches)
{
    int widest = 0;
    for (size_t i = 0; i < matches->count; i++) {
        widest = tui_max(widest, tui_width(matches->items[i]) + 2);
    }
    const size_t across = (size_t)tui_max((tui_screen().width - 1) / tui_max(widest, 1), 1);
    WbText text = {0};
    for (size_t i = 0; i < matches->count; i++) {
        const char *match = matches->items[i];
        wb_text_printf(&text, "%s%*s%s", match, widest - tui_width(match), "",
                       (i + 1) % across == 0 ? "\n" : "");
    }
    print(console, &text);
    wb_text_free(&text);
}

static void add_wrapped_lines(WbText *out, const char *text)
{
    WbStrings lines = {0};
    tui_split_lines(&lines, text);
    for (size_t i = 0; i < lines.count; i++) {
        wb_render_paragraphs(out, lines.items[i], 0, (WbLook){.width = tui_screen().width - 1});
    }
    wb_strings_free(&lines);
}

static bool is_command(const char *line, const char *name)
{
    const size_t length = strlen(name);
    return wb_starts_with(line, name) && (line[length] == '\0' || line[length] == ' ');
}

static bool replaces_case(const char *line)
{
    return is_command(line, "new") || is_command(line, "open");
}

/* Brings the workstation's case into step with what a command did to the session's. */
static void adopt_case(TuiApp *app, const char *line)
{
    const WbCase *changed = app->session->open_case;
    WbError error;
    if (changed == NULL) {
        return;
    }
    if (app->open.document != NULL && !replaces_case(line) &&
        wb_check_of(changed, &error) == app->open.check) {
        tui_case_edit(app, wb_case_copy(changed));
    } else if (tui_case_replace(app, wb_case_copy(changed))) {
        app->console->opened_case = true;
    }
}

static void follow_command(TuiApp *app, const char *line, const TuiCommand *command)
{
    if (command->changed_case) {
        adopt_case(app, line);
    }
    if (app->open.document == NULL || command->status > WB_EXIT_CHECK_FAILS) {
        return;
    }
    if (wb_same_word(line, "run") && !app->session->options.no_save) {
        app->open.stored_run = app->session->last_run;
        tui_case_settle(app);
    } else if (is_command(line, "save")) {
        tui_case_settle(app);
    }
}

static void run_line(TuiApp *app, const char *line)
{
    WbText shown = {0};
    wb_text_printf(&shown, ":%s\n", line);
    tui_reader_remember(app->session, line);
    if (!replaces_case(line) || tui_case_may_close(app)) {
        TuiCommand command = {.what = "Working", .line = line};
        tui_command(app, &command);
        follow_command(app, line, &command);
        wb_text_add(&shown, wb_text_string(&command.out));
        add_wrapped_lines(&shown, wb_text_string(&command.err));
        tui_command_free(&command);
    }
    print(app->console, &shown);
    wb_text_free(&shown);
    if (app->session->quit) {
        app->quitting = tui_case_may_close(app);
        app->session->quit = false;
    }
}

static void feed(TuiView *view, const TuiEvent *event)
{
    TuiReading reading = {0};
    tui_reader_take(event, &reading);
    if (reading.matches.count > 0) {
        print_matches(view->state, &reading.matches);
    }
    WbText line = {0};
    tui_add_trimmed(&line, reading.line != NULL ? reading.line : "");
    if (line.length > 0) {
        run_line(view->app, wb_text_string(&line));
    }
    view->closed = reading.ended;
    wb_text_free(&line);
    free(reading.line);
    wb_strings_free(&reading.matches);
}

/* Each pasted line is run, but for an unfinished last one. */
static void feed_lines(TuiView *view, const char *paste)
{
    WbStrings lines = {0};
    tui_split_lines(&lines, paste);
    for (size_t i = 0; i < lines.count && !tui_leaving(view->app); i++) {
        feed(view, &(TuiEvent){.key = TUI_PASTE, .paste = lines.items[i]});
        if (i + 1 < lines.count || paste[strlen(paste) - 1] == '\n') {
            feed(view, &(TuiEvent){.key = TUI_ENTER});
        }
    }
    wb_strings_free(&lines);
}

static bool take(TuiView *view, const TuiEvent *event)
{
    const int key = event->key;
    const bool plain_escape = key == TUI_ESCAPE && !(event->alt && !tui_reader_is_idle());
    if (key == TUI_PAGE_UP || key == TUI_PAGE_DOWN || key == TUI_CONTROL('O')) {
        return false;
    }
    if (plain_escape || key == TUI_CANCEL) {
        view->closed = plain_escape ? !tui_reader_is_searching() : tui_reader_is_idle();
        tui_reader_discard();
    } else if (key == TUI_PASTE) {
        feed_lines(view, event->paste);
    } else {
        feed(view, event);
    }
    return true;
}

static void draw(TuiView *view, TuiRect body)
{
    TuiPage *page = &((TuiConsole *)view->state)->page;
    tui_page_draw(page, body);
    TuiPen pen = tui_hint(0);
    const size_t seen = page->list.top + (size_t)page->list.height;
    if (seen < page->list.count) {
        tui_putf(&pen, TUI_WARNING,
                 "%zu more lines below: PgDn scrolls, and Ctrl-O reads them all.",
                 page->list.count - seen);
    }
    pen = tui_hint(1);
    tui_reader_draw(&pen);
}

static void write_output(WbText *out, WbLook look, const void *context)
{
    (void)look;
    const WbStrings *lines = context;
    for (size_t i = 0; i < lines->count; i++) {
        wb_text_printf(out, "%s\n", lines->items[i]);
    }
}

static void read_output(TuiView *view)
{
    const TuiPage *page = &((TuiConsole *)view->state)->page;
    tui_read(view->app, (TuiText){.heading = "console output",
                                  .write = write_output,
                                  .context = &page->lines,
                                  .top = page->list.top});
}

static TuiConsole *begin(TuiApp *app)
{
    TuiConsole *console = wb_alloc(1, sizeof *console);
    console->page.list.is_page = true;
    tui_reader_begin(app->session);
    tui_wrap(&console->page.lines,
             "Every weldbench command works here, and help lists them. set, unset, add, run, "
             "plot, sweep, size and save act on the open case.",
             tui_screen().width - 1);
    console->page.list.count = console->page.lines.count;
    return console;
}

void tui_console(TuiApp *app)
{
    /* Those without a function are Readline's, and are here for the key bar. */
    static const TuiAction actions[] = {
        {.keys = {TUI_TAB}, .label = "complete"},
        {.keys = {TUI_UP}, .label = "earlier"},
        {.keys = {TUI_CONTROL('R')}, .label = "search"},
        {.keys = {TUI_CONTROL('O')}, .label = "read output", .run = read_output},
        {.keys = {TUI_ESCAPE}, .label = "back"},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {.name = "console",
                                   .draw = draw,
                                   .take = take,
                                   .actions = {actions, tui_move_actions},
                                   .takes_text = true,
                                   .shows_case = true};
    if (app->console == NULL) {
        app->console = begin(app);
    }
    TuiConsole *console = app->console;
    console->opened_case = false;
    tui_case_lend(app); /* for completion */
    tui_show(&(TuiView){.ops = &ops, .app = app, .state = console, .list = &console->page.list});
    if (console->opened_case) {
        tui_go(app, TUI_AT_FORM);
    }
}

void tui_console_free(TuiConsole *console)
{
    if (console != NULL) {
        tui_reader_end();
        tui_page_forget(&console->page);
        free(console);
    }
}
