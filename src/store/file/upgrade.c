#include "store/file/upgrade.h"

#include "store/file/copy.h"
#include "store/file/format.h"

#include <stdio.h>

/* The write lock is held, so the copy is of just what will be upgraded. */
static void back_up(WbStore *store, int format)
{
    WbText name = {0};
    wb_text_printf(&name, "%s.format-%d.backup", store->path, format);
    store->failed = !store_copy_file(store, wb_text_string(&name), true, NULL, store->error);
    wb_text_free(&name);
}

static void apply_steps(WbStore *store, int format)
{
    for (int step = format; step < store->formats.count; step++) {
        store_script(store, store->formats.steps[step]);
    }
    char stamp[96];
    snprintf(stamp, sizeof stamp, "PRAGMA application_id = %d; PRAGMA user_version = %d",
             STORE_APPLICATION_ID, store->formats.count);
    store_script(store, stamp);
}

bool store_upgrade(WbStore *store, WbError *error)
{
    store_begin_any_format(store, STORE_WRITING_IN_VIEW, error);
    if (sqlite3_db_readonly(store->db, "main") == 1) { /* it would get a backup for nothing */
        store_fail_with(store, SQLITE_READONLY);
    }
    int format = store_read_format(store); /* another process may have got here first */
    if (!store->failed && format < store->formats.count) {
        if (format > 0 && !store->stands_in) {
            back_up(store, format);
        }
        apply_steps(store, format);
    }
    if (store_end(store)) {
        return true;
    }
    if (format > 0 && format < store->formats.count) {
        WbError cause = *error;
        wb_fail(error, WB_FAULT_STORAGE,
                "the upgrade from format %d failed, and nothing was changed: %s", format,
                cause.message);
    }
    return false;
}
