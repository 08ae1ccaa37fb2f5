/* Writing a file whole or not at all. */
#include "weldbench/command.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool write_and_close(int file, const WbText *text)
{
    size_t written = 0;
    while (written < text->length) {
        const ssize_t count = write(file, text->bytes + written, text->length - written);
        if (count < 0 && errno != EINTR) {
            const int cause = errno;
            close(file);
            errno = cause;
            return false;
        }
        written += count < 0 ? 0 : (size_t)count;
    }
    return close(file) == 0;
}

/* Writes beside the target and renames. A link is followed, and an old file's mode is kept. */
static bool replace(const char *path, const struct stat *old, const WbText *text)
{
    char *resolved = old == NULL ? NULL : realpath(path, NULL);
    const char *target = resolved == NULL ? path : resolved;
    WbText temporary = {0};
    wb_text_printf(&temporary, "%s.%ld.new", target, (long)getpid());
    const int file =
        open(wb_text_string(&temporary), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0 && old != NULL) {
        fchmod(file, old->st_mode & 0777);
    }
    const bool done =
        file >= 0 && write_and_close(file, text) && rename(wb_text_string(&temporary), target) == 0;
    const int cause = errno;
    if (file >= 0 && !done) {
        unlink(wb_text_string(&temporary));
    }
    wb_text_free(&temporary);
    free(resolved);
    errno = cause;
    return done;
}

static bool may_overwrite(const WbSession *session, const char *path)
{
    if (session->confirm == NULL) {
        return true;
    }
    WbText question = {0};
    wb_text_add_inert(&question, path);
    wb_text_add(&question, " exists. Overwrite it?");
    const bool agreed = session->confirm(wb_text_string(&question), session->confirm_context);
    wb_text_free(&question);
    return agreed;
}

static bool is_same_file(const char *path, const struct stat *file)
{
    struct stat other;
    return path != NULL && stat(path, &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}

static bool starts_as_database(const char *path)
{
    static const char magic[] = "SQLite format 3";
    char start[sizeof magic];
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return false;
    }
    const size_t length = fread(start, 1, sizeof start, file);
    fclose(file);
    return length == sizeof magic && memcmp(start, magic, length) == 0;
}

/* The open database is known by its inode, since closing it here would drop this process's locks.
 */
bool wb_session_spares_databases(const WbSession *session, const char *path, WbError *error)
{
    struct stat file;
    return stat(path, &file) != 0 || !S_ISREG(file.st_mode) ||
           !(is_same_file(session->store_path, &file) || starts_as_database(path)) ||
           wb_fail(error, WB_FAULT_INPUT, "%s is a database; choose another name", path);
}

bool wb_session_write_file(const WbSession *session, const char *path, const WbText *text,
                           WbError *error)
{
    struct stat old;
    bool done = false;
    if (stat(path, &old) != 0) {
        done = replace(path, NULL, text);
    } else if (!S_ISREG(old.st_mode)) {
        const int file = open(path, O_WRONLY | O_CLOEXEC);
        done = file >= 0 && write_and_close(file, text);
    } else if (!wb_session_spares_databases(session, path, error)) {
        return false;
    } else if (may_overwrite(session, path)) {
        done = access(path, W_OK) == 0 && replace(path, &old, text);
    } else {
        return wb_fail(error, WB_FAULT_CANCELLED, "%s is left as it was", path);
    }
    return done || wb_fail(error, WB_FAULT_STORAGE, "cannot write %s: %s", path, strerror(errno));
}
