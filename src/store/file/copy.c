#include "store/file/copy.h"

#include "store/file/format.h"
#include "store/file/location.h"
#include "store/file/publish.h"
#include "weldbench/store_transfer.h"

#include <stdlib.h>
#include <sys/stat.h>

/* In one step: SQLite would start a copy in several steps again after each write by another. */
bool store_copy_pages(WbStore *from, WbStore *to, WbError *error)
{
    store_begin_any_format(from, STORE_READING, error);
    store_integer(from, "PRAGMA user_version", NULL); /* waits for the lock */
    if (!from->failed) {
        sqlite3_backup *backup = sqlite3_backup_init(to->db, "main", from->db, "main");
        int code = backup ? sqlite3_backup_step(backup, -1) : sqlite3_errcode(to->db);
        sqlite3_backup_finish(backup);
        if (code != SQLITE_DONE) {
            store_fail_with(code == SQLITE_CORRUPT ? from : to, code);
        }
    }
    return store_end(from) && !to->failed;
}

bool wb_store_is_file(const WbStore *store, const char *path)
{
    struct stat own, other;
    return stat(store->path, &own) == 0 && stat(path, &other) == 0 && own.st_dev == other.st_dev &&
           own.st_ino == other.st_ino;
}

static bool may_write(const WbStore *source, const char *path, bool replace, WbError *error)
{
    struct stat target;
    if (stat(path, &target) != 0) {
        return true;
    }
    if (wb_store_is_file(source, path)) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is the database itself; give another name", path);
    }
    if (!S_ISREG(target.st_mode)) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is not an ordinary file; give another name",
                       path);
    }
    return replace || store_refuse_existing(path, error);
}

/* The copy needs no journal and no syncs of its own: until it is named it is disposable. */
static bool fill_copy(const WbStore *source, const StoreDraftFile *draft, StoreFiller *fill,
                      void *context, WbError *error)
{
    WbStore copy = {
        .path = wb_copy_string(draft->path), .mode = WB_STORE_WRITE, .formats = source->formats};
    bool filled = store_connect(&copy, draft->part, error);
    store_draft_hide(draft);
    store_script(&copy, "PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF");
    filled = filled && !copy.failed && fill(&copy, context, error);
    if (filled) {
        free(copy.path);
        copy.path = wb_copy_string(source->path); /* where any damage came from */
        store_begin_any_format(&copy, STORE_READING, error);
        store_check_pages(&copy);
        filled = store_end(&copy);
    }
    store_disconnect(&copy);
    free(copy.path);
    return filled;
}

bool store_write_copy(const WbStore *source, const char *path, bool replace, StoreFiller *fill,
                      void *context, WbError *error)
{
    if (!may_write(source, path, replace, error)) {
        return false;
    }
    struct stat own;
    StoreDraftFile draft = {.path = path,
                            .replace = replace,
                            .mode =
                                stat(source->path, &own) == 0 ? (own.st_mode & 0666) | 0600 : 0600};
    bool written = store_draft_begin(&draft, error) &&
                   fill_copy(source, &draft, fill, context, error) &&
                   store_draft_publish(&draft, error);
    store_draft_end(&draft);
    return written;
}

typedef struct {
    WbStore reader;
    void (*check)(WbStore *copy);
} Copying;

static bool fill_with_pages(WbStore *copy, void *context, WbError *error)
{
    Copying *copying = context;
    if (!store_copy_pages(&copying->reader, copy, error)) {
        return false;
    }
    char *path = copy->path;
    copy->path = copying->reader.path; /* where any damage came from */
    store_begin_any_format(copy, STORE_READING, error);
    if (copying->check) {
        copying->check(copy);
    }
    bool sound = store_end(copy);
    copy->path = path;
    return sound;
}

/* Through a connection of its own: the store's may be writing, or hold an upgraded stand-in. */
bool store_copy_file(const WbStore *source, const char *path, bool replace,
                     void (*check)(WbStore *copy), WbError *error)
{
    Copying copying = {.reader = {.path = source->path, .waiter = source->waiter}, .check = check};
    char *name = store_plain_name(source->path);
    bool copied = store_connect(&copying.reader, name, error) &&
                  store_write_copy(source, path, replace, fill_with_pages, &copying, error);
    store_disconnect(&copying.reader);
    free(name);
    return copied;
}
