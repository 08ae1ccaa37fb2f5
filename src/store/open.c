#include "store/open.h"

#include "store/file/copy.h"
#include "store/file/format.h"
#include "store/file/location.h"
#include "store/file/seal.h"
#include "store/file/upgrade.h"
#include "store/history/selection.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A reader changes nothing, so it upgrades a copy of its own. */
static bool stand_in(WbStore *store, int format, WbError *error)
{
    WbStore file = *store;
    store->db = NULL;
    store->stands_in = true;
    bool made = store_connect(store, format == 0 ? ":memory:" : "", error) &&
                (format == 0 || store_copy_pages(&file, store, error)) &&
                store_upgrade(store, error);
    store_disconnect(&file);
    return made;
}

static bool open_file(WbStore *store, off_t size, WbError *error)
{
    char *name = store_plain_name(store->path);
    bool connected = store_connect(store, name, error);
    free(name);
    if (!connected || !store_check_header(store)) {
        return false;
    }
    store_begin_any_format(store, STORE_READING, error);
    int format = store_read_format(store);
    /* Scans are faster through a few pages than into fresh memory. A large write still has room. */
    store_script(store, "PRAGMA cache_size = 48; PRAGMA cache_spill = 4000");
    if (size <= STORE_SMALL_FILE_BYTES) {
        store_check_pages(store);
    } else if (store->mode == WB_STORE_READ) {
        store_check_seal(store);
    }
    if (!store_end(store)) {
        return false;
    }
    if (format == store->formats.count) {
        return true;
    }
    return store->mode == WB_STORE_READ ? stand_in(store, format, error)
                                        : store_upgrade(store, error);
}

static bool open_path(WbStore *store, WbError *error)
{
    if (store->path[0] == '\0') {
        return wb_fail(error, WB_FAULT_INPUT, "the name of the database is empty");
    }
    if (store->mode == WB_STORE_WRITE && !store_create_file(store->path, error)) {
        return false;
    }
    struct stat status;
    if (stat(store->path, &status) != 0) {
        if (errno == ENOENT && store->mode == WB_STORE_READ) {
            return stand_in(store, 0, error);
        }
        return wb_fail(error, WB_FAULT_STORAGE, "%s: cannot open the database: %s", store->path,
                       strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        return wb_fail(error, WB_FAULT_STORAGE, "%s: a database must be an ordinary file",
                       store->path);
    }
    return open_file(store, status.st_size, error);
}

static WbStore *open_as(WbStore model, const char *path, WbError *error)
{
    WbStore *store = wb_alloc(1, sizeof *store);
    *store = model;
    store->path = wb_copy_string(path);
    if (!open_path(store, error)) {
        wb_store_close(store);
        return NULL;
    }
    return store;
}

WbStore *store_open_formats(const char *path, WbStoreMode mode, StoreFormats formats,
                            WbError *error)
{
    return open_as((WbStore){.mode = mode, .formats = formats}, path, error);
}

WbStore *wb_store_open_with(const char *path, WbStoreMode mode, WbStoreWaiter waiter,
                            WbError *error)
{
    return open_as((WbStore){.mode = mode, .formats = store_released_formats(), .waiter = waiter},
                   path, error);
}

WbStore *wb_store_open(const char *path, WbStoreMode mode, WbError *error)
{
    return store_open_formats(path, mode, store_released_formats(), error);
}

void wb_store_close(WbStore *store)
{
    if (store) {
        store_disconnect(store);
        store_free_selection(store);
        free(store->path);
        free(store);
    }
}
