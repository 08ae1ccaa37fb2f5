#include "tui/records/projects.h"
#include "command/console/defaults.h"
#include "command/core/parse.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/work.h"

#include <string.h>

static void offer_project(const WbProject *project, void *context)
{
    WbText note = {0};
    wb_text_printf(&note, "%zu run%s  %s", project->run_count, project->run_count == 1 ? "" : "s",
                   project->description != NULL ? project->description : "");
    tui_pick_add(context, project->name, wb_text_string(&note));
    wb_text_free(&note);
}

void tui_offer_projects(TuiApp *app, TuiPick *pick)
{
    WbError error;
    WbStore *store = tui_store(app, WB_STORE_READ, "No projects");
    if (store != NULL && !wb_store_list_projects(store, offer_project, pick, &error)) {
        tui_say_error(app, "No projects", &error);
    }
}

static bool add_project(TuiApp *app, const char *name)
{
    static const char failure[] = "The project was not added";
    WbError error;
    WbStore *store = tui_store(app, WB_STORE_WRITE, failure);
    if (store != NULL && !wb_store_put_project(store, name, NULL, &error)) {
        tui_say_error(app, failure, &error);
        return false;
    }
    return store != NULL;
}

void tui_choose_project(TuiApp *app)
{
    TuiPick pick = {.title = "Choose a project, or type a new name",
                    .present = tui_project(app),
                    .other = "add this project"};
    tui_offer_projects(app, &pick);
    if (tui_pick(app, &pick) &&
        (pick.index < pick.names.count || add_project(app, wb_text_string(&pick.answer)))) {
        tui_set_project(app, wb_text_string(&pick.answer));
        if (app->place == TUI_AT_FORM) {
            app->open.stored_run = 0;
        }
        tui_say(app, TUI_PLAIN,
                "Runs will be stored in the project %s. At home, e sets its defaults.",
                tui_project(app));
    }
    tui_pick_free(&pick);
}

static void add_defaults(WbText *line, TuiApp *app)
{
    WbSettings settings = wb_office_defaults(app->session);
    for (size_t i = 0; i < settings.count; i++) {
        const char *quote = strchr(settings.items[i].value, ' ') != NULL ? "\"" : "";
        wb_text_printf(line, "%s=%s%s%s ", settings.items[i].key, quote, settings.items[i].value,
                       quote);
    }
    wb_settings_free(&settings);
}

void tui_set_up_project(TuiApp *app)
{
    TuiPrompt prompt = {.label = tui_project(app),
                        .hint =
                            "Defaults for new cases, such as code=en1993 units=us gamma_m1=1.1, "
                            "and job_number, client and author for sheets. key= removes one."};
    add_defaults(&prompt.line.text, app);
    prompt.line.caret = prompt.line.text.length;
    WbStrings words = {0};
    wb_strings_add(&words, "project");
    wb_strings_add(&words, "set");
    wb_strings_add(&words, tui_project(app));
    WbError error;
    if (tui_prompt(app, &prompt) && prompt.line.text.length > 0) {
        if (wb_split_words(wb_text_string(&prompt.line.text), &words, &error)) {
            TuiCommand command = {
                .what = "Storing", .words = (const char *const *)words.items, .count = words.count};
            if (tui_command(app, &command)) {
                tui_say(app, TUI_PASS, "New cases of the project %s start with these.",
                        tui_project(app));
            } else {
                tui_command_explain(app, "Not set", &command);
            }
            tui_command_free(&command);
        } else {
            tui_say_error(app, "Not set", &error);
        }
    }
    wb_strings_free(&words);
    wb_text_free(&prompt.line.text);
}
