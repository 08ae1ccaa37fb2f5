#include "tui/app/home_rows.h"
#include "tui/records/runs.h"
#include "weldbench/share.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEADING_ROWS = 2, /* with the gap above */
    LEAST_PROJECT_ROWS = 2,
    USUAL_PROJECT_ROWS = 3,
    MOST_PROJECTS = 12,
};

typedef struct {
    TuiHomeRows *rows;
    const TuiApp *app;
    TuiHomeRows projects;
    size_t projects_left_out, drafts_left_out;
    int room; /* the rows that drafts and projects can share */
} Loading;

static TuiHomeRow *add(TuiHomeRows *rows, TuiHomeKind kind, const char *name, const char *note)
{
    rows->items = wb_reserve(rows->items, &rows->capacity, rows->count + 1, sizeof *rows->items);
    TuiHomeRow *row = &rows->items[rows->count++];
    *row = (TuiHomeRow){.kind = kind,
                        .name = wb_arena_string(&rows->arena, name),
                        .note = wb_arena_string(&rows->arena, note != NULL ? note : "")};
    return row;
}

static void add_heading(TuiHomeRows *rows, const char *heading)
{
    if (rows->count > 0) {
        add(rows, TUI_HOME_TEXT, "", NULL);
    }
    add(rows, TUI_HOME_HEADING, heading, NULL);
}

static TuiHomeRow *add_case(TuiHomeRows *rows, TuiHomeKind kind, const WbCase *document,
                            const char *state)
{
    if (rows->count == 0) {
        add_heading(rows, "Go on with");
    }
    const char *check = document == NULL ? NULL : wb_case_get(document, "check");
    const char *title = document == NULL ? NULL : wb_case_get(document, "title");
    WbText note = {0};
    wb_text_printf(&note, "%s  (%s)", title != NULL ? title : "untitled", state);
    TuiHomeRow *row = add(rows, kind, check != NULL ? check : "case", wb_text_string(&note));
    wb_text_free(&note);
    return row;
}

static void add_draft(const WbDraft *draft, void *context)
{
    Loading *loading = context;
    if (draft->id == loading->app->open.draft.id) {
        return;
    }
    if ((int)loading->rows->count >=
        tui_max(loading->room - HEADING_ROWS - LEAST_PROJECT_ROWS, 3)) {
        loading->drafts_left_out++;
        return;
    }
    WbError error;
    WbCase *document = wb_case_read(draft->text, strlen(draft->text), NULL, &error);
    WbText state = {0};
    wb_text_printf(&state, "draft of %s", wb_format_time(draft->time).text);
    TuiHomeRow *row = add_case(loading->rows, TUI_HOME_DRAFT, document, wb_text_string(&state));
    WbArena *arena = &loading->rows->arena;
    row->draft = *draft;
    row->draft.text = wb_arena_string(arena, draft->text);
    row->draft.path = draft->path == NULL ? NULL : wb_arena_string(arena, draft->path);
    row->draft.project = draft->project == NULL ? NULL : wb_arena_string(arena, draft->project);
    wb_text_free(&state);
    wb_case_free(document);
}

static void note_project(const WbProject *project, void *context)
{
    Loading *loading = context;
    const bool present = wb_same_word(project->name, tui_project(loading->app));
    if (loading->projects.count >= MOST_PROJECTS && !present) {
        loading->projects_left_out++;
        return;
    }
    WbText note = {0};
    wb_text_printf(&note, "%zu run%s%s  %s", project->run_count, project->run_count == 1 ? "" : "s",
                   present ? ", and new runs go here" : "",
                   project->description != NULL ? project->description : "");
    add(&loading->projects, TUI_HOME_PROJECT, project->name, wb_text_string(&note))->index =
        project->run_count;
    wb_text_free(&note);
}

static void add_run(const WbRunSummary *run, void *context)
{
    TuiHomeRows *rows = context;
    add(rows, TUI_HOME_RUN, "", NULL)->run = tui_copy_summary(run, &rows->arena);
}

/* The present project comes first, and each takes an equal share of the rows that are left. */
static bool add_projects(Loading *loading, WbStore *store, WbError *error)
{
    TuiHomeRows *rows = loading->rows;
    TuiHomeRow *projects = loading->projects.items;
    const int all = (int)loading->projects.count;
    for (int i = all - 1; i > 0; i--) {
        if (wb_same_word(projects[i].name, tui_project(loading->app))) {
            const TuiHomeRow present = projects[i];
            projects[i] = projects[i - 1];
            projects[i - 1] = present;
        }
    }
    const int room = loading->room - (int)rows->count - HEADING_ROWS + (rows->count == 0);
    const int shown = tui_min(all, tui_max(room / USUAL_PROJECT_ROWS, 1));
    add_heading(rows, shown < all || loading->projects_left_out > 0
                          ? "Projects and their latest runs (more under p and h)"
                          : "Projects and their latest runs");
    for (int i = 0; i < shown; i++) {
        const int share = (loading->room - (int)rows->count) / (shown - i);
        const WbRunQuery query = {.project = projects[i].name,
                                  .limit = (size_t)tui_max(share - 1, 1)};
        add(rows, TUI_HOME_PROJECT, projects[i].name, projects[i].note);
        if (!wb_store_list_runs(store, &query, add_run, rows, error)) {
            return false;
        }
    }
    return true;
}

/* True if any run has been stored. */
static bool add_stored(TuiHomeRows *rows, TuiApp *app, int room)
{
    static const char failure[] = "You can compute, but not store";
    Loading loading = {.rows = rows, .app = app, .room = room};
    WbError error;
    WbStore *store = tui_store(app, WB_STORE_READ, failure);
    if (store != NULL && !(wb_store_list_drafts(store, add_draft, &loading, &error) &&
                           wb_store_list_projects(store, note_project, &loading, &error))) {
        tui_say_error(app, failure, &error);
    }
    if (loading.drafts_left_out > 0) {
        rows->items[0].name = "Go on with (older drafts come up as these are stored or discarded)";
    }
    size_t runs = 0;
    for (size_t i = 0; i < loading.projects.count; i++) {
        runs += loading.projects.items[i].index;
    }
    if ((runs > 0 || loading.projects.count > 1) && !add_projects(&loading, store, &error)) {
        tui_say_error(app, failure, &error);
    }
    tui_home_rows_free(&loading.projects);
    return runs > 0;
}

static void add_examples(TuiHomeRows *rows, int room)
{
    const bool all = room >= HEADING_ROWS + (int)wb_example_count();
    const size_t listed = all ? wb_example_count() : (size_t)tui_max(room - HEADING_ROWS - 1, 0);
    if (listed > 0) {
        add_heading(rows, "Examples");
    }
    for (size_t i = 0; i < listed; i++) {
        const WbExample example = wb_example_at(i);
        add(rows, TUI_HOME_EXAMPLE, example.name, example.summary)->index = i;
    }
    if (!all) {
        add(rows, TUI_HOME_MORE_EXAMPLES, "more...", "every example, to choose from");
    }
}

void tui_home_rows_load(TuiHomeRows *rows, TuiApp *app, int height)
{
    tui_home_rows_free(rows);
    if (app->open.document != NULL) {
        add_case(rows, TUI_HOME_OPEN_CASE,
                 tui_is_member(&app->open) ? app->open.within.job : app->open.document, "open now");
    }
    const bool has_runs = add_stored(rows, app, height - HEADING_ROWS - (int)wb_check_count());
    if (rows->count == 0) {
        add(rows, TUI_HOME_TEXT,
            "Welcome. Choose a check or an example with the arrows, and press Enter.", NULL);
    }
    add_heading(rows, "Start a check");
    for (size_t i = 0; i < wb_check_count(); i++) {
        add(rows, TUI_HOME_CHECK, wb_check_at(i)->name, wb_check_at(i)->summary)->index = i;
    }
    if (!has_runs && (int)rows->count < height) {
        add_examples(rows, height - (int)rows->count);
    }
}

void tui_home_rows_free(TuiHomeRows *rows)
{
    free(rows->items);
    wb_arena_free(&rows->arena);
    *rows = (TuiHomeRows){0};
}
