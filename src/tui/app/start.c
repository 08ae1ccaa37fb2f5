#include "tui/app/start.h"
#include "tui/state/fields.h"
#include "tui/state/starting.h"
#include "tui/state/units.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"
#include "weldbench/share.h"

#include <string.h>

void tui_start_check(TuiApp *app, const WbCheck *check)
{
    WbError error;
    WbCase *document = tui_starter(check, &error);
    if (document == NULL) {
        tui_say_error(app, "Not opened", &error);
        return;
    }
    wb_case_set(document, "check", check->name);
    const WbOptions *options = &app->session->options;
    if (options->units_given && options->units == WB_UNITS_US &&
        wb_case_get(document, "units") == NULL) {
        tui_change_units(document, check, WB_UNITS_SI, "us");
    }
    if (tui_case_open(app, document)) {
        tui_starting_keep(&app->open);
        tui_say(app, TUI_PLAIN,
                "Values marked ~ are only a start: the arrows move, and Enter edits one. "
                "The result follows each edit, and r stores it.");
    }
}

void tui_start_example(TuiApp *app, size_t index)
{
    tui_open_text(app, wb_example_at(index).text, NULL);
}

void tui_choose_new(TuiApp *app)
{
    TuiPick pick = {.title = "A new check, or an example"};
    for (size_t i = 0; i < wb_check_count(); i++) {
        tui_pick_add(&pick, wb_check_at(i)->name, wb_check_at(i)->summary);
    }
    for (size_t i = 0; i < wb_example_count(); i++) {
        const WbExample example = wb_example_at(i);
        tui_pick_add(&pick, example.name, example.summary);
    }
    if (tui_pick(app, &pick)) {
        if (pick.index < wb_check_count()) {
            tui_start_check(app, wb_check_at(pick.index));
        } else {
            tui_start_example(app, pick.index - wb_check_count());
        }
    }
    tui_pick_free(&pick);
}

void tui_choose_file(TuiApp *app)
{
    WbText path = {0};
    if (tui_ask_path(app, "Open", "A case file (.wb). Tab completes its name.", &path)) {
        WbError error;
        WbCase *document = wb_case_read_file(wb_text_string(&path), &error);
        if (document == NULL) {
            tui_say_error(app, "Not opened", &error);
        } else {
            tui_case_open(app, document);
        }
    }
    wb_text_free(&path);
}
