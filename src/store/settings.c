/* Settings of projects and of users. */
#include "store/records.h"

#include <stdlib.h>

const char *wb_setting(const WbSettings *settings, const char *key)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (wb_same_word(settings->items[i].key, key)) {
            return settings->items[i].value;
        }
    }
    return NULL;
}

void wb_settings_free(WbSettings *settings)
{
    free(settings->items);
    wb_arena_free(&settings->arena);
    *settings = (WbSettings){0};
}

static void read_settings(WbStore *store, const char *sql, const char *owner, WbSettings *settings)
{
    sqlite3_stmt *rows = store_query(store, sql, WITH(TEXT(owner)));
    while (store_next(store, rows)) {
        settings->items = wb_reserve(settings->items, &settings->capacity, settings->count + 1,
                                     sizeof *settings->items);
        settings->items[settings->count++] =
            (WbSetting){.key = wb_arena_string(&settings->arena, store_text(rows, 0)),
                        .value = wb_arena_string(&settings->arena, store_text(rows, 1))};
    }
}

void store_read_project_settings(WbStore *store, const char *project, WbSettings *settings)
{
    read_settings(store,
                  "SELECT key, value FROM project_settings JOIN projects ON projects.id = project"
                  " WHERE name = ? ORDER BY key",
                  store_project_name(project), settings);
}

bool wb_store_load_project_settings(WbStore *store, const char *project, WbSettings *settings,
                                    WbError *error)
{
    store_begin(store, STORE_READING, error);
    store_read_project_settings(store, project, settings);
    return store_end(store);
}

bool wb_store_load_user_settings(WbStore *store, WbSettings *settings, WbError *error)
{
    store_begin(store, STORE_READING, error);
    read_settings(store, "SELECT key, value FROM user_settings WHERE user = ? ORDER BY key",
                  store_user(store), settings);
    return store_end(store);
}

static bool has_value(WbSetting setting)
{
    return setting.value && setting.value[0];
}

bool wb_store_put_project_settings(WbStore *store, const char *project, const WbSetting *settings,
                                   size_t count, WbError *error)
{
    store_begin(store, STORE_WRITING, error);
    int64_t id = store_use_project(store, project, store_now_ms());
    for (size_t i = 0; i < count; i++) {
        store_change(store,
                     has_value(settings[i])
                         ? "REPLACE INTO project_settings (value, project, key) VALUES (?, ?, ?)"
                         : "DELETE FROM project_settings WHERE project = ?2 AND key = ?3",
                     WITH(TEXT(settings[i].value), INTEGER(id), TEXT(settings[i].key)));
    }
    return store_end(store);
}

bool wb_store_put_user_setting(WbStore *store, WbSetting setting, WbError *error)
{
    const char *user = store_user(store);
    store_begin(store, STORE_WRITING_IF_FREE, error);
    store_change(store,
                 has_value(setting)
                     ? "REPLACE INTO user_settings (value, user, key) VALUES (?, ?, ?)"
                     : "DELETE FROM user_settings WHERE user = ?2 AND key = ?3",
                 WITH(TEXT(setting.value), TEXT(user), TEXT(setting.key)));
    return store_end(store);
}
