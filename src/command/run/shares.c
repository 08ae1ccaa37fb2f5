#include "command/run/shares.h"

#include "weldbench/numeric.h"

#include <stdlib.h>
#include <string.h>

static bool read_whole(const char **cursor, size_t *number)
{
    const size_t digits = strspn(*cursor, "0123456789");
    *number = digits > 0 && digits < 9 ? strtoul(*cursor, NULL, 10) : 0;
    *cursor += digits;
    return *number > 0;
}

bool wb_limit_jobs(const WbArguments *arguments, WbError *error)
{
    const char *typed = wb_flag(arguments, "--jobs");
    const char *cursor = typed;
    size_t jobs = 0;
    if (typed != NULL && (!read_whole(&cursor, &jobs) || *cursor != '\0')) {
        return wb_fail_key(error, "--jobs", "\"%.40s\" is not a number of cores, from 1", typed);
    }
    wb_parallel_limit(jobs);
    return true;
}

bool wb_read_shard(const WbArguments *arguments, size_t *shard, size_t *shards, WbError *error)
{
    const char *typed = wb_flag(arguments, "--shard");
    const char *cursor = typed;
    return typed == NULL ||
           (read_whole(&cursor, shard) && *cursor++ == '/' && read_whole(&cursor, shards) &&
            *cursor == '\0' && *shard <= *shards) ||
           wb_fail_key(error, "--shard", "\"%.40s\" is not I/N with I from 1 to N", typed);
}

static void load_entries(const char *path, WbLibrary *library)
{
    WbError ignored; /* a name that is then unknown is refused, and storing reports the rest */
    WbStore *store = path == NULL ? NULL : wb_store_open(path, WB_STORE_READ, &ignored);
    if (store != NULL) {
        wb_store_load_library(store, library, &ignored);
    }
    wb_store_close(store);
}

WbLibrary *wb_shard_library(const WbSession *session)
{
    WbError ignored;
    WbLibrary *library = wb_library_new();
    char *usual = wb_store_default_path(&ignored);
    load_entries(usual, library);
    load_entries(session->options.database, library);
    free(usual);
    return library;
}
