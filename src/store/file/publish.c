#include "store/file/publish.h"

#include "store/file/location.h"
#include "weldbench/memory.h"
#include "weldbench/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { RANDOM_DIGITS = 8, BLOCK_BYTES = 1 << 20 };

static bool cannot_write(const char *path, WbError *error)
{
    return wb_fail(error, WB_FAULT_STORAGE, "%s: cannot write: %s", path, strerror(errno));
}

bool store_refuse_existing(const char *path, WbError *error)
{
    return wb_fail(error, WB_FAULT_INPUT, "%s exists; give another name, or --force to replace it",
                   path);
}

static void sync_directory_of(const char *path)
{
    char *copy = wb_copy_string(path);
    int directory = open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (directory >= 0) {
        fsync(directory);
        close(directory);
    }
    free(copy);
}

/* A journal left beside the name would be played back into the new file. */
static void remove_stale_journal(const char *path)
{
    WbText journal = {0};
    wb_text_printf(&journal, "%s-journal", path);
    unlink(wb_text_string(&journal));
    wb_text_free(&journal);
}

/* link() cannot replace a file that has appeared meanwhile, but not every file system has it. */
static bool give_name(const char *temporary, const char *path, bool replace, WbError *error)
{
    if (replace || link(temporary, path) != 0) {
        if (!replace && errno == EEXIST) {
            return store_refuse_existing(path, error);
        }
        if (rename(temporary, path) != 0) {
            return cannot_write(path, error);
        }
    }
    remove_stale_journal(path);
    sync_directory_of(path);
    return true;
}

static char *temporary_name(const char *path)
{
    unsigned chance = 0;
    sqlite3_randomness(sizeof chance, &chance);
    char *plain = store_plain_name(path);
    WbText name = {0};
    wb_text_printf(&name, "%s.%08x.part", plain, chance);
    free(plain);
    return wb_text_take(&name);
}

static bool is_part_of(const char *name, const char *file)
{
    size_t length = strlen(file);
    return strncmp(name, file, length) == 0 && name[length] == '.' &&
           strspn(name + length + 1, "0123456789abcdef") == RANDOM_DIGITS &&
           strcmp(name + length + 1 + RANDOM_DIGITS, ".part") == 0;
}

/* Where a file cannot be without a name, a killed process does leave one, no longer locked. */
static void remove_abandoned_parts(const char *path)
{
    char *place = wb_copy_string(path), *file = wb_copy_string(path);
    const char *base = basename(file);
    DIR *directory = opendir(dirname(place));
    for (const struct dirent *entry; directory && (entry = readdir(directory));) {
        int part = is_part_of(entry->d_name, base)
                       ? openat(dirfd(directory), entry->d_name, O_RDWR | O_NOFOLLOW | O_CLOEXEC)
                       : -1;
        if (part >= 0) {
            if (flock(part, LOCK_EX | LOCK_NB) == 0) {
                unlinkat(dirfd(directory), entry->d_name, 0);
            }
            close(part);
        }
    }
    if (directory) {
        closedir(directory);
    }
    free(place);
    free(file);
}

static int create_part(const StoreDraftFile *draft)
{
    return open(draft->part, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, draft->mode);
}

bool store_draft_begin(StoreDraftFile *draft, WbError *error)
{
    remove_abandoned_parts(draft->path);
    draft->part = temporary_name(draft->path);
    draft->file = create_part(draft);
    return draft->file >= 0 || cannot_write(draft->path, error);
}

void store_draft_hide(const StoreDraftFile *draft)
{
    unlink(draft->part);
}

static bool copy_bytes(int from, int to)
{
    char *block = wb_alloc(BLOCK_BYTES, 1);
    ssize_t count = 0;
    for (off_t at = 0; (count = pread(from, block, BLOCK_BYTES, at)) > 0; at += count) {
        count = pwrite(to, block, (size_t)count, at);
        if (count < 0) {
            break;
        }
    }
    free(block);
    return count == 0 && fsync(to) == 0;
}

/* SQLite opens only a file with a name, and one that has lost its name cannot have another. So the
 * bytes go to a file that never had one. */
static bool name_a_copy(const StoreDraftFile *draft)
{
#ifdef O_TMPFILE
    char *place = wb_copy_string(draft->part), link[64];
    int copy = open(dirname(place), O_TMPFILE | O_WRONLY | O_CLOEXEC, draft->mode);
    free(place);
    if (copy >= 0) {
        snprintf(link, sizeof link, "/proc/self/fd/%d", copy);
        bool named = copy_bytes(draft->file, copy) &&
                     linkat(AT_FDCWD, link, AT_FDCWD, draft->part, AT_SYMLINK_FOLLOW) == 0;
        close(copy);
        return named;
    }
#endif
    return false;
}

bool store_draft_publish(const StoreDraftFile *draft, WbError *error)
{
    if (name_a_copy(draft)) {
        return give_name(draft->part, draft->path, draft->replace, error);
    }
    int copy = create_part(draft);
    if (copy < 0) {
        return cannot_write(draft->path, error);
    }
    flock(copy, LOCK_EX);
    bool published = (copy_bytes(draft->file, copy) || cannot_write(draft->path, error)) &&
                     give_name(draft->part, draft->path, draft->replace, error);
    close(copy);
    return published;
}

void store_draft_end(StoreDraftFile *draft)
{
    if (draft->file >= 0) {
        close(draft->file);
        unlink(draft->part);
    }
    free(draft->part);
}
