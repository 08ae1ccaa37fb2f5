/* What lasts between commands: the store, the library and the open case. */
#include "weldbench/command.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

WbSession *wb_session_new(FILE *out, FILE *err)
{
    WbSession *session = wb_alloc(1, sizeof *session);
    session->out = out;
    session->err = err;
    session->width = 80;
    session->progress = wb_alloc(1, sizeof *session->progress);
    return session;
}

static void close_store(WbSession *session)
{
    if (session->store != NULL) {
        wb_store_close(session->store);
    }
    free(session->store_path);
    session->store = NULL;
    session->store_path = NULL;
}

void wb_session_free(WbSession *session)
{
    close_store(session);
    wb_session_forget_library(session);
    wb_session_open_case(session, NULL);
    free(session->progress);
    free(session);
}

static bool keep_waiting(double seconds, void *context)
{
    const WbSession *session = context;
    return !wb_progress_cancelled(session->progress) &&
           (session->waiter.go_on == NULL ||
            session->waiter.go_on(seconds, session->waiter.context));
}

WbStore *wb_session_store(WbSession *session, WbStoreMode mode, WbError *error)
{
    if (mode == WB_STORE_WRITE && session->options.no_save) {
        wb_fail(error, WB_FAULT_INPUT, "--no-save leaves the database alone");
        return NULL;
    }
    const char *named = session->options.database;
    char *path = named != NULL ? wb_copy_string(named) : wb_store_default_path(error);
    if (path == NULL) {
        return NULL;
    }
    const bool exists = access(path, F_OK) == 0;
    const bool serves = session->store_mode == WB_STORE_WRITE ||
                        (mode == WB_STORE_READ && session->store_existed == exists);
    if (session->store != NULL && serves && strcmp(path, session->store_path) == 0) {
        free(path);
        return session->store;
    }
    close_store(session);
    session->store_path = path;
    session->store_mode = mode;
    session->store_existed = exists;
    session->store = wb_store_open_with(path, mode, (WbStoreWaiter){keep_waiting, session}, error);
    return session->store;
}

/* A stand-in for a missing database takes milliseconds to make. */
static bool has_database(const WbSession *session)
{
    WbError ignored;
    const char *named = session->options.database;
    char *path = named != NULL ? wb_copy_string(named) : wb_store_default_path(&ignored);
    const bool exists = path != NULL && access(path, F_OK) == 0;
    free(path);
    return exists;
}

const WbLibrary *wb_session_library(WbSession *session)
{
    const char *source = session->options.database == NULL ? "" : session->options.database;
    if (session->library != NULL && strcmp(source, session->library_source) == 0) {
        return session->library;
    }
    wb_session_forget_library(session);
    session->library = wb_library_new();
    session->library_source = wb_copy_string(source);
    /* A check on shipped entries needs no database; storing it will report the fault. */
    WbError ignored;
    WbStore *store =
        has_database(session) ? wb_session_store(session, WB_STORE_READ, &ignored) : NULL;
    if (store != NULL) {
        wb_store_load_library(store, session->library, &ignored);
    }
    return session->library;
}

void wb_session_forget_library(WbSession *session)
{
    wb_library_free(session->library);
    free(session->library_source);
    session->library = NULL;
    session->library_source = NULL;
}

void wb_session_open_case(WbSession *session, WbCase *document)
{
    if (session->open_case != NULL && session->open_case != document) {
        wb_case_free(session->open_case);
    }
    session->open_case = document;
    session->revision++;
}
