#include "tui/records/projects.h"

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
        tui_say(app, TUI_PLAIN, "Runs will be stored in the project %s.", tui_project(app));
    }
    tui_pick_free(&pick);
}
