#include "tui/widgets/opening.h"
#include "tui/state/edits.h"
#include "tui/widgets/prompt.h"
#include <string.h>

bool tui_case_may_close(TuiApp *app)
{
    TuiCase *open = &app->open;
    tui_case_secure(app);
    if (!open->unsaved || (open->draft.id != 0 && open->draft.error.fault == WB_FAULT_NONE)) {
        return true;
    }
    return tui_confirm(app, "No draft of the open case could be kept. Lose its edits?");
}

bool tui_case_open(TuiApp *app, WbCase *document)
{
    if (!tui_case_may_close(app)) {
        wb_case_free(document);
        return false;
    }
    if (!tui_case_replace(app, document)) {
        return false;
    }
    tui_go(app, TUI_AT_FORM);
    return true;
}

bool tui_open_text(TuiApp *app, const char *text, const char *path)
{
    WbError error;
    WbCase *document = wb_case_read(text, strlen(text), path, &error);
    if (document == NULL) {
        tui_say_error(app, "Not opened", &error);
        return false;
    }
    return tui_case_open(app, document);
}

bool tui_take_pasted_case(TuiApp *app, const TuiEvent *event)
{
    if (event->key != TUI_PASTE || strchr(event->paste, '\n') == NULL) {
        return false;
    }
    WbError error;
    WbCase *document = wb_case_read(event->paste, strlen(event->paste), NULL, &error);
    if (document == NULL) {
        return false;
    }
    if (wb_case_get(document, "check") == NULL) {
        wb_case_free(document);
        return false;
    }
    if (tui_case_open(app, document)) {
        tui_case_touch(app);
    }
    return true;
}
