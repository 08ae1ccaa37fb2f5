/* `note`, `delete` and `restore`: all that can be done to a stored run. */
#include "command/core/table.h"
#include "command/records/records.h"

#include <stdlib.h>
#include <string.h>

/* It only reads, so that a mistyped number neither creates a database nor leaves a list of runs
 * half done. */
static bool read_known_run(WbSession *session, const char *word, int64_t *id, WbError *error)
{
    const char *point = strchr(word, '.');
    if (point && point > word && point[1] >= '0' && point[1] <= '9') {
        return wb_fail(
            error, WB_FAULT_INPUT,
            "\"%.40s\" is a point of a sweep or a member of a job; give the number of the whole",
            word);
    }
    if (!wb_parse_run_id(word, id, error)) {
        return false;
    }
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    return store && wb_store_has_run(store, *id, error);
}

WbExit records_note(WbSession *session, const WbArguments *arguments)
{
    WbError error;
    int64_t id = 0;
    if (!read_known_run(session, arguments->words[0], &id, &error)) {
        return wb_session_report(session, &error);
    }
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, &error);
    char *text = records_joined(arguments, 1);
    bool noted = store && wb_store_add_note(store, id, text, &error);
    free(text);
    if (noted) {
        wb_session_say(session, "Noted on run %lld.", (long long)id);
    }
    return records_exit(session, noted, &error);
}

static WbExit set_deleted(WbSession *session, const WbArguments *arguments, bool deleted)
{
    WbError error;
    int64_t *ids = wb_alloc(arguments->count, sizeof *ids);
    bool done = true;
    for (size_t i = 0; done && i < arguments->count; i++) {
        done = read_known_run(session, arguments->words[i], &ids[i], &error);
    }
    for (size_t i = 0; done && i < arguments->count; i++) {
        WbStore *store = wb_session_store(session, WB_STORE_WRITE, &error);
        long long id = ids[i];
        done = store && wb_store_set_deleted(store, id, deleted, &error);
        if (done && deleted) {
            wb_session_say(session, "Deleted run %lld; `restore %lld` brings it back.", id, id);
        } else if (done) {
            wb_session_say(session, "Restored run %lld.", id);
        }
    }
    free(ids);
    return records_exit(session, done, &error);
}

WbExit records_delete(WbSession *session, const WbArguments *arguments)
{
    return set_deleted(session, arguments, true);
}

WbExit records_restore(WbSession *session, const WbArguments *arguments)
{
    return set_deleted(session, arguments, false);
}
