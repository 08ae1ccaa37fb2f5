#include "tui/state/app.h"
#include "tui/terminal/terminal.h"
#include <stdlib.h>

void tui_go(TuiApp *app, TuiPlace place)
{
    app->place = place;
    app->moving = true;
}

bool tui_leaving(const TuiApp *app)
{
    return app->moving || app->quitting || tui_terminal_ended();
}

void tui_say(TuiApp *app, TuiStyle style, const char *format, ...)
{
    wb_text_clear(&app->message);
    app->message_style = style;
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&app->message, format, arguments);
    va_end(arguments);
}

void tui_say_error(TuiApp *app, const char *what, const WbError *error)
{
    if (error->fault == WB_FAULT_CANCELLED) {
        tui_say(app, TUI_WARNING, "Cancelled.");
        return;
    }
    tui_say(app, TUI_FAIL, "%s: ", what);
    wb_text_add_error(&app->message, error, tui_look(app, NULL).units);
}

WbStore *tui_store(TuiApp *app, WbStoreMode mode, const char *what)
{
    app->changes += mode == WB_STORE_WRITE;
    WbError error;
    WbStore *store = wb_session_store(app->session, mode, &error);
    if (store == NULL) {
        tui_say_error(app, what, &error);
    }
    return store;
}

const char *tui_project(const TuiApp *app)
{
    const char *name = app->session->options.project;
    return name != NULL ? name : "default";
}

void tui_set_project(TuiApp *app, const char *name)
{
    char *copy = wb_copy_string(name);
    free(app->project);
    app->project = copy;
    app->session->options.project = copy;
    app->changes++;
}

WbLook tui_look(const TuiApp *app, const WbResult *result)
{
    WbLook look = wb_session_look(app->session, result);
    if (result == NULL && app->open.input != NULL && !app->session->options.units_given) {
        look.units = wb_input_units(app->open.input);
    }
    look.width = tui_screen().width;
    look.unicode = look.unicode && tui_paint_has_unicode();
    return look;
}
