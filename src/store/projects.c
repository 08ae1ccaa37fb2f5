#include "store/records.h"

#include <string.h>

enum { LONGEST_NAME = 200 };

const char *store_project_name(const char *name)
{
    return name && name[0] ? name : "default";
}

static void check_name(WbStore *store, const char *name)
{
    if (name[strspn(name, " \t\r\n")] == '\0') {
        store_refuse(store, "a project's name cannot be blank");
    } else if (strlen(name) > LONGEST_NAME) {
        store_refuse(store, "a project's name is at most %d bytes long", LONGEST_NAME);
    }
}

int64_t store_use_project(WbStore *store, const char *name, int64_t used_ms)
{
    name = store_project_name(name);
    check_name(store, name);
    int64_t id = store_integer(store, "SELECT id FROM projects WHERE name = ?", WITH(TEXT(name)));
    if (!id) {
        return store_insert(store, "INSERT INTO projects (name, used_ms) VALUES (?, ?)",
                            WITH(TEXT(name), INTEGER(used_ms)));
    }
    store_change(store, "UPDATE projects SET used_ms = max(used_ms, ?), removed = 0 WHERE id = ?",
                 WITH(INTEGER(used_ms), INTEGER(id)));
    return id;
}

/* Refuses an unknown name, with a suggestion. */
static int64_t known_project(WbStore *store, const char *name)
{
    int64_t id = store_integer(store, "SELECT id FROM projects WHERE name = ? AND NOT removed",
                               WITH(TEXT(name)));
    if (id) {
        return id;
    }
    WbArena names = {0};
    WbSuggestion suggestion = {.word = name};
    sqlite3_stmt *rows = store_query(store, "SELECT name FROM projects WHERE NOT removed", NULL);
    while (store_next(store, rows)) {
        wb_suggest(&suggestion, wb_arena_string(&names, store_text(rows, 0)));
    }
    if (suggestion.best) {
        store_refuse(store, "there is no project \"%s\"; did you mean \"%s\"?", name,
                     suggestion.best);
    } else {
        store_refuse(store, "there is no project \"%s\"; `project list` lists them", name);
    }
    wb_arena_free(&names);
    return 0;
}

/* Id 0 is every project. */
static void visit_projects(WbStore *store, int64_t id, WbProjectVisitor *visit, void *context)
{
    sqlite3_stmt *rows =
        store_query(store,
                    "SELECT name, description, used_ms / 1000,"
                    " (SELECT count(*) FROM runs WHERE deleted = 0 AND project = projects.id)"
                    " FROM projects WHERE NOT removed AND ? IN (0, id)"
                    " ORDER BY used_ms DESC, id DESC",
                    WITH(INTEGER(id)));
    while (store_next(store, rows)) {
        WbSettings settings = {0};
        store_read_project_settings(store, store_text(rows, 0), &settings);
        visit(&(WbProject){.settings = &settings,
                           .name = store_text(rows, 0),
                           .description = store_text(rows, 1),
                           .last_used = sqlite3_column_int64(rows, 2),
                           .run_count = store_size(rows, 3)},
              context);
        wb_settings_free(&settings);
    }
}

bool wb_store_list_projects(WbStore *store, WbProjectVisitor *visit, void *context, WbError *error)
{
    store_begin(store, STORE_READING, error);
    visit_projects(store, 0, visit, context);
    return store_end(store);
}

bool wb_store_find_project(WbStore *store, const char *name, WbProjectVisitor *visit, void *context,
                           WbError *error)
{
    store_begin(store, STORE_READING, error);
    int64_t id = known_project(store, store_project_name(name));
    if (visit) {
        visit_projects(store, id, visit, context);
    }
    return store_end(store);
}

bool wb_store_put_project(WbStore *store, const char *name, const char *description, WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    check_name(store, name ? name : store_project_name(name));
    int64_t id = store_use_project(store, name, store_now_ms());
    store_change(store, "UPDATE projects SET description = ifnull(?, description) WHERE id = ?",
                 WITH(TEXT(description), INTEGER(id)));
    return store_end(store);
}

bool wb_store_rename_project(WbStore *store, const char *name, const char *new_name, WbError *error)
{
    name = store_project_name(name);
    store_begin(store, STORE_WRITING, error);
    int64_t id = known_project(store, name);
    check_name(store, new_name);
    sqlite3_stmt *other =
        store_row(store, "SELECT removed FROM projects WHERE name = ? AND id <> ?",
                  WITH(TEXT(new_name), INTEGER(id)));
    if (other) {
        store_refuse(store, "there is already a project \"%s\"%s", new_name,
                     sqlite3_column_int(other, 0) ? ", which holds deleted runs" : "");
    }
    store_change(store, "UPDATE projects SET name = ? WHERE id = ?",
                 WITH(TEXT(new_name), INTEGER(id)));
    store_change(store, "UPDATE drafts SET project = ? WHERE project = ? COLLATE NOCASE",
                 WITH(TEXT(new_name), TEXT(name)));
    return store_end(store);
}

/* One with deleted runs is only hidden, so that they can still be restored. */
bool wb_store_remove_project(WbStore *store, const char *name, WbError *error)
{
    static const char count_runs[] = "SELECT count(*) FROM runs WHERE deleted = ? AND project = ?";
    store_begin(store, STORE_WRITING, error);
    int64_t id = known_project(store, store_project_name(name));
    int64_t runs = store_integer(store, count_runs, WITH(INTEGER(false), INTEGER(id)));
    if (runs) {
        store_refuse(store, "project \"%s\" still has %lld run%s; `delete` them first",
                     store_project_name(name), (long long)runs, runs == 1 ? "" : "s");
    }
    store_change(store,
                 store_integer(store, count_runs, WITH(INTEGER(true), INTEGER(id)))
                     ? "UPDATE projects SET removed = 1 WHERE id = ?"
                     : "DELETE FROM projects WHERE id = ?",
                 WITH(INTEGER(id)));
    return store_end(store);
}
