#include "store/file/seal.h"

#include "store/file/format.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

enum {
    READER_BYTES = 16 << 20, /* the most that a reader checks without evidence of a foreign write */
    WRITER_BYTES = 64 << 20, /* the most that each writer checks, where no seal can be kept */
    SEALING_MS = 1000,       /* how long another process may take from its commit to its seal */
};

typedef struct {
    char text[64]; /* "CHANGES SECONDS.NANOSECONDS" */
} Seal;

#ifdef __linux__
static const char attribute[] = "user.weldbench.seal";

/* It is "" if the file has none. False if the file system can keep none. */
static bool read_seal(const char *path, Seal *seal)
{
    return getxattr(path, attribute, seal->text, sizeof seal->text - 1) >= 0 || errno != ENOTSUP;
}

static void write_seal(const char *path, const Seal *seal)
{
    setxattr(path, attribute, seal->text, strlen(seal->text), 0); /* a failure costs one check */
}
#else
static bool read_seal(const char *path, Seal *seal)
{
    (void)path, (void)seal;
    return false;
}

static void write_seal(const char *path, const Seal *seal)
{
    (void)path, (void)seal;
}
#endif

/* NULL for a small file, and for a database that is no file. */
static const char *large_file(const WbStore *store, struct stat *status)
{
    const char *path = sqlite3_db_filename(store->db, "main");
    bool large = path && stat(path, status) == 0 && status->st_size > STORE_SMALL_FILE_BYTES;
    return large ? path : NULL;
}

static Seal seal_of(const WbStore *store, const struct stat *status)
{
    Seal seal;
    snprintf(seal.text, sizeof seal.text, "%lld %lld.%09ld", (long long)store_change_count(store),
             (long long)status->st_mtim.tv_sec, status->st_mtim.tv_nsec);
    return seal;
}

/* A reader cannot seal what it has checked, so it would check an unsealed file every time. */
static bool is_suspect(const Seal *kept, const Seal *present, const struct stat *status,
                       bool writing)
{
    if (strncmp(kept->text, present->text, strcspn(present->text, " ") + 1) == 0) {
        return strcmp(kept->text, present->text) != 0;
    }
    int64_t age_ms =
        store_now_ms() - (status->st_mtim.tv_sec * 1000 + status->st_mtim.tv_nsec / 1000000);
    return (writing || status->st_size <= READER_BYTES) &&
           (kept->text[0] == '\0' || age_ms > SEALING_MS);
}

void store_check_seal(WbStore *store)
{
    struct stat status;
    const char *path = store->failed ? NULL : large_file(store, &status);
    if (!path) {
        return;
    }
    Seal kept = {""}, present = seal_of(store, &status);
    off_t most = store->writing ? WRITER_BYTES : READER_BYTES;
    bool suspect = read_seal(path, &kept) ? is_suspect(&kept, &present, &status, store->writing)
                                          : !store->checked && status.st_size <= most;
    if (suspect) {
        store_check_pages(store);
    }
}

void store_seal(WbStore *store)
{
    struct stat status;
    const char *path = large_file(store, &status);
    if (path) {
        Seal seal = seal_of(store, &status);
        write_seal(path, &seal);
    }
}
