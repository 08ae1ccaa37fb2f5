#include "tui/widgets/reader.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/help.h"
#include "tui/widgets/loop.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/prompt.h"

enum { SIDE_STEP = 20, WIDEST_TEXT = 130 };

typedef struct {
    TuiText text;
    TuiPage page;
    WbText sought;
    size_t found; /* the line after the last match */
} Reader;

static void prepare(TuiView *view)
{
    Reader *reader = view->state;
    WbLook look = tui_look(view->app, view->result);
    look.width = tui_min(look.width - 2, WIDEST_TEXT);
    tui_page_fill(&reader->page, reader->text.write, reader->text.context, look);
}

static void draw(TuiView *view, TuiRect body)
{
    Reader *reader = view->state;
    const TuiList *list = &reader->page.list;
    tui_page_draw(&reader->page, (TuiRect){1, body.y, body.width - 1, body.height});
    if (reader->found > list->top) {
        TuiPen margin = tui_pen(body, (int)(reader->found - 1 - list->top));
        tui_put(&margin, TUI_HEADING, ">");
    }
    const size_t last = list->top + (size_t)list->height;
    TuiPen pen = tui_hint(0);
    if (list->count > (size_t)list->height) {
        tui_putf(&pen, TUI_FAINT, "Lines %zu to %zu of %zu. The arrows and Space scroll.",
                 list->top + 1, last, list->count);
    }
}

static void scroll_left(TuiView *view)
{
    TuiPage *page = &((Reader *)view->state)->page;
    page->left = tui_max(page->left - SIDE_STEP, 0);
}

static void scroll_right(TuiView *view)
{
    TuiPage *page = &((Reader *)view->state)->page;
    for (size_t i = 0; i < page->lines.count; i++) {
        if (tui_width(page->lines.items[i]) >= page->left + tui_screen().width) {
            page->left += SIDE_STEP;
            return;
        }
    }
}

static void find_next(TuiView *view)
{
    Reader *reader = view->state;
    const WbStrings *lines = &reader->page.lines;
    for (size_t i = 0; i < lines->count; i++) {
        const size_t line = (reader->found + i) % lines->count;
        if (wb_contains(lines->items[line], wb_text_string(&reader->sought))) {
            reader->page.list.top = line;
            reader->found = line + 1;
            return;
        }
    }
    reader->found = 0;
    tui_say(view->app, TUI_WARNING, "\"%s\" is not here.", wb_text_string(&reader->sought));
}

static void find(TuiView *view)
{
    Reader *reader = view->state;
    if (tui_ask(view->app, "Find", NULL, &reader->sought) && reader->sought.length > 0) {
        reader->found = reader->page.list.top;
        find_next(view);
    }
}

static bool has_sought(const TuiView *view)
{
    return ((const Reader *)view->state)->sought.length > 0;
}

static bool can_be_written(const TuiView *view)
{
    return ((const Reader *)view->state)->text.write_out != NULL;
}

static void write_out(TuiView *view)
{
    const TuiText *text = &((const Reader *)view->state)->text;
    text->write_out(view->app, text->context);
}

void tui_read(TuiApp *app, TuiText text)
{
    static const TuiAction actions[] = {
        {.keys = {'/'}, .label = "find", .help = "Find some text", .run = find},
        {.keys = {'n'},
         .label = "next",
         .help = "Find it again",
         .run = find_next,
         .offered = has_sought},
        {.keys = {'w'},
         .label = "write",
         .help = "Write this to a file, to print",
         .run = write_out,
         .offered = can_be_written},
        {.keys = {TUI_LEFT}, .help = "Scroll a wide table to the left", .run = scroll_left},
        {.keys = {TUI_RIGHT}, .help = "Scroll it to the right", .run = scroll_right},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {
        .name = "text",
        .prepare = prepare,
        .draw = draw,
        .actions = {actions, tui_move_actions, tui_units_actions, tui_inner_actions}};
    Reader reader = {.text = text, .page.list.top = text.top};
    tui_show(&(TuiView){.ops = &ops,
                        .app = app,
                        .state = &reader,
                        .heading = text.heading,
                        .result = text.result,
                        .list = &reader.page.list});
    tui_page_forget(&reader.page);
    wb_text_free(&reader.sought);
}

static void help(TuiView *view)
{
    if (view->parent != NULL && view->heading != NULL && wb_starts_with(view->heading, "help")) {
        tui_close(view);
        return;
    }
    WbText heading = {0};
    wb_text_printf(&heading, "help > %s", view->ops->name);
    tui_read(
        view->app,
        (TuiText){.heading = wb_text_string(&heading), .write = tui_write_help, .context = view});
    wb_text_free(&heading);
}

static void quit(TuiView *view)
{
    view->app->quitting = tui_case_may_close(view->app);
}

const TuiAction tui_inner_actions[] = {
    {.keys = {'?'}, .label = "help", .help = "This help", .run = help},
    {.keys = {TUI_ESCAPE, 'q', TUI_CANCEL}, .label = "back", .help = "Go back", .run = tui_close},
    {.keys = {0}},
};

const TuiAction tui_outer_actions[] = {
    {.keys = {'?'}, .label = "help", .help = "This help", .run = help},
    {.keys = {'q', TUI_CANCEL},
     .label = "quit",
     .help = "Quit; a case that is not stored is kept as a draft",
     .run = quit},
    {.keys = {0}},
};
