#include "tui/app/start.h"
#include "command/console/defaults.h"
#include "tui/state/starting.h"
#include "tui/state/units.h"
#include "tui/widgets/opening.h"
#include "tui/widgets/pick.h"
#include "tui/widgets/prompt.h"
#include "weldbench/share.h"

#include <assert.h>
#include <string.h>

/* The project's units, or else those on display. Each number keeps its size. */
static void settle_units(const TuiApp *app, WbCase *document, const WbCheck *check,
                         const char *office)
{
    const WbOptions *options = &app->session->options;
    const char *own = wb_case_get(document, "units");
    const bool is_us = own != NULL && wb_same_word(own, "us");
    bool wants_us = is_us || (options->units_given && options->units == WB_UNITS_US);
    if (office != NULL) {
        wants_us = wb_same_word(office, "us");
    }
    if (wants_us != is_us) {
        tui_change_units(document, check, is_us ? WB_UNITS_US : WB_UNITS_SI,
                         wants_us ? "us" : "si");
    }
}

/* A case to type over: it has no title yet, and the project's defaults are written into it. */
static void start_from(TuiApp *app, const WbCheck *check, const char *text)
{
    WbError error;
    WbCase *document = wb_case_read(text, strlen(text), NULL, &error);
    if (document == NULL) {
        tui_say_error(app, "Not opened", &error);
        return;
    }
    wb_case_set(document, "check", check->name);
    wb_case_set(document, "title", NULL);
    wb_case_set(document, "revision", NULL);
    WbSettings defaults = wb_office_defaults(app->session);
    WbText applied = {0};
    settle_units(app, document, check, wb_setting(&defaults, "units"));
    wb_apply_office_defaults(document, NULL, &defaults, wb_session_library(app->session), &applied);
    if (tui_case_open(app, document)) {
        tui_starting_keep(&app->open, &defaults);
        app->open.start.wants_title = true;
        app->open.as_form = true;
        tui_say(app, TUI_PLAIN,
                "Values marked ~ are only a start: type over them, and r stores the result.");
        if (applied.length > 0) {
            wb_text_printf(&app->message, " From the project: %s.", wb_text_string(&applied));
        }
    }
    wb_text_free(&applied);
    wb_settings_free(&defaults);
}

static const char *summary_of(const char *name, WbExample *example)
{
    for (size_t i = 0; i < wb_example_count(); i++) {
        *example = wb_example_at(i);
        if (strcmp(example->name, name) == 0) {
            return example->summary;
        }
    }
    return NULL;
}

/* Gives their number. */
static size_t offer_situations(TuiPick *pick, const WbCheck *check)
{
    size_t count = 0;
    for (; check->situations != NULL && check->situations[count].name != NULL; count++) {
        WbExample example;
        tui_pick_add(pick, check->situations[count].name,
                     summary_of(check->situations[count].example, &example));
    }
    return count;
}

static void start_situation(TuiApp *app, const WbCheck *check, size_t index)
{
    const char *text = wb_example_text(check->situations[index].example);
    assert(text != NULL);
    start_from(app, check, text);
}

static void start_check(TuiApp *app, const WbCheck *check)
{
    start_from(app, check, check->starter != NULL ? check->starter : "");
}

void tui_choose_situation(TuiApp *app, const WbCheck *check)
{
    TuiPick pick = {.title = "Start from the nearest case"};
    const size_t count = offer_situations(&pick, check);
    tui_pick_add(&pick, "Plain", "the smallest whole case");
    if (count == 0 || tui_pick(app, &pick)) {
        if (pick.index < count) {
            start_situation(app, check, pick.index);
        } else {
            start_check(app, check);
        }
    }
    tui_pick_free(&pick);
}

void tui_start_example(TuiApp *app, size_t index)
{
    tui_open_text(app, wb_example_at(index).text, NULL);
}

static void offer_examples(TuiPick *pick)
{
    for (size_t i = 0; i < wb_example_count(); i++) {
        const WbExample example = wb_example_at(i);
        tui_pick_add(pick, example.name, example.summary);
    }
}

void tui_choose_example(TuiApp *app)
{
    TuiPick pick = {.title = "Examples"};
    offer_examples(&pick);
    if (tui_pick(app, &pick)) {
        tui_start_example(app, pick.index);
    }
    tui_pick_free(&pick);
}

void tui_choose_new(TuiApp *app)
{
    TuiPick pick = {.title = "A new check, or an example"};
    for (size_t i = 0; i < wb_check_count(); i++) {
        tui_pick_add(&pick, wb_check_at(i)->name, wb_check_at(i)->summary);
    }
    offer_examples(&pick);
    if (tui_pick(app, &pick)) {
        if (pick.index < wb_check_count()) {
            tui_choose_situation(app, wb_check_at(pick.index));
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
