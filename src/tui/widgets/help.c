#include "tui/widgets/help.h"
#include "tui/widgets/view.h"
#include "tui/widgets/wrap.h"
#include <string.h>

enum { KEYS_WIDTH = 22 };

static void add_key(WbText *out, const char *keys, const char *help, WbLook look)
{
    WbStrings lines = {0};
    tui_wrap(&lines, help, look.width - KEYS_WIDTH - 2);
    for (size_t i = 0; i < lines.count; i++) {
        wb_text_printf(out, "  %-*s%s\n", KEYS_WIDTH, i == 0 ? keys : "", lines.items[i]);
    }
    wb_strings_free(&lines);
}

static void add_keys(WbText *out, const TuiView *view, WbLook look)
{
    const TuiAction *actions[TUI_MOST_ACTIONS];
    const size_t count = tui_offered_actions(view, actions);
    WbText keys = {0};
    wb_text_add(out, "Keys\n");
    for (size_t i = 0; i < count; i++) {
        wb_text_clear(&keys);
        for (size_t k = 0; k < WB_COUNT(actions[i]->keys) && actions[i]->keys[k] != 0; k++) {
            wb_text_printf(&keys, "%s ", tui_key_name(actions[i]->keys[k]).text);
        }
        add_key(out, wb_text_string(&keys), actions[i]->help, look);
    }
    add_key(out, "Ctrl-L", "Draw the screen again", look);
    add_key(out, "Ctrl-Z", "Go to the shell; fg comes back", look);
    wb_text_free(&keys);
}

static const WbCheck *check_shown(const TuiView *view)
{
    if (view->result != NULL) {
        return wb_check_named(view->result->check);
    }
    return view->ops->shows_case ? view->app->open.check : NULL;
}

void tui_write_help(WbText *out, WbLook look, const void *context)
{
    const TuiView *view = context;
    const WbCheck *check = check_shown(view);
    if (view->ops->about != NULL) {
        wb_render_paragraphs(out, view->ops->about, 0, look);
        wb_text_add(out, check != NULL ? "The method and its limits follow the keys.\n\n" : "\n");
    }
    add_keys(out, view, look);
    if (check != NULL) {
        wb_text_add(out, "\n");
        wb_help(out, check->name, look);
    }
}
