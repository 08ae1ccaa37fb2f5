#include "command/records/entry.h"

#include <stdlib.h>

typedef enum { LIST, SHOW, ADD, COPY, EDIT, REMOVE } Verb;

typedef struct {
    WbSession *session;
    const WbArguments *arguments;
    const EntryKind *kind;
    const WbLibrary *library;
    WbError *error;
} Request;

static bool list(const Request *request)
{
    const EntryKind *kind = request->kind;
    EntryWords filter;
    bool listed = entry_read_words(request->session, request->arguments, 1, kind->filter_keys,
                                   &filter, request->error) &&
                  kind->list(request->session, request->library, &filter, request->error);
    entry_free_words(&filter);
    return listed;
}

/* A name that was not always shipped may be taken for an entry of the user's, but not edited. */
static bool is_users_own(const Request *request, Entry *entry)
{
    const EntryKind *kind = request->kind;
    return !kind->is_shipped(entry) ||
           wb_fail_key(request->error, "name",
                       "\"%s\" is a shipped %s, which cannot be changed; copy it to another name",
                       kind->name_of(entry), kind->noun);
}

static bool remove_entry(const Request *request, const char *name)
{
    const EntryKind *kind = request->kind;
    WbStore *store = wb_session_store(request->session, WB_STORE_WRITE, request->error);
    if (!store) {
        return false;
    }
    if (!kind->remove(store, name, request->error)) {
        return false;
    }
    wb_session_say(request->session, "Removed %s %s. Past runs keep the values that they used.",
                   kind->noun, name);
    return true;
}

/* The name may be several words, as in `section show IPE 400`. */
static bool show_or_remove(const Request *request, Verb verb)
{
    char *name = records_joined(request->arguments, 1);
    Entry entry;
    bool done = request->kind->find(request->library, name, &entry, request->error);
    free(name);
    if (done && verb == SHOW) {
        request->kind->show(request->session, &entry);
    }
    return done && (verb == SHOW || (is_users_own(request, &entry) &&
                                     remove_entry(request, request->kind->name_of(&entry))));
}

static bool name_new_entry(const Request *request, const char *name, Entry *entry)
{
    const EntryKind *kind = request->kind;
    Entry other;
    if (!kind->name_is_free(name, request->error)) {
        return false;
    }
    if (kind->find(request->library, name, &other, request->error) && !kind->is_shipped(&other)) {
        return wb_fail_key(request->error, "name", "you have a %s \"%s\"; `%s edit` changes it",
                           kind->noun, kind->name_of(&other), kind->noun);
    }
    return entry_text("name", name, kind->name_of(entry), request->error);
}

/* The entry that the values will be given to. */
static bool start_entry(const Request *request, Verb verb, Entry *entry)
{
    const EntryKind *kind = request->kind;
    const char *const *words = request->arguments->words;
    *entry = kind->blank();
    if (verb != ADD && !kind->find(request->library, words[1], entry, request->error)) {
        return false;
    }
    return verb == EDIT
               ? kind->name_is_free(words[1], request->error) && is_users_own(request, entry)
               : name_new_entry(request, words[verb == COPY ? 2 : 1], entry);
}

static bool assign_values(const Request *request, size_t first, Entry *entry)
{
    EntryWords words;
    bool read = entry_read_words(request->session, request->arguments, first, request->kind->keys,
                                 &words, request->error);
    if (read && words.words.count > 0) {
        read = wb_fail(request->error, WB_FAULT_INPUT,
                       "\"%.80s\" is not a key=value; quote a name or value that has spaces",
                       words.words.items[0]);
    }
    read = read && request->kind->assign(entry, &words, request->error);
    entry_free_words(&words);
    return read;
}

/* Shows it as it was stored, so that a wrong unit is seen at once. */
static bool store_entry(const Request *request, Verb verb)
{
    const EntryKind *kind = request->kind;
    Entry entry;
    if (!start_entry(request, verb, &entry) ||
        !assign_values(request, verb == COPY ? 3 : 2, &entry)) {
        return false;
    }
    WbStore *store = wb_session_store(request->session, WB_STORE_WRITE, request->error);
    if (!store || !kind->put(store, &entry, request->error)) {
        return false;
    }
    wb_session_say(request->session, "%s %s %s.", verb == EDIT ? "Changed" : "Added", kind->noun,
                   kind->name_of(&entry));
    kind->show(request->session, &entry);
    return true;
}

static bool run_verb(const Request *request, Verb verb)
{
    static const struct {
        const char *usage;
        size_t least;
    } forms[] = {
        [LIST] = {"list [filters]", 0},          [SHOW] = {"show NAME", 2},
        [ADD] = {"add NAME key=value ...", 2},   [COPY] = {"copy NAME NEW-NAME [key=value ...]", 3},
        [EDIT] = {"edit NAME key=value ...", 3}, [REMOVE] = {"remove NAME", 2}};
    if (request->arguments->count < forms[verb].least) {
        return wb_fail(request->error, WB_FAULT_INPUT, "usage: %s %s", request->kind->noun,
                       forms[verb].usage);
    }
    if (verb == LIST) {
        return list(request);
    }
    return verb == SHOW || verb == REMOVE ? show_or_remove(request, verb)
                                          : store_entry(request, verb);
}

/* Its own library rather than the session's, which may be stale and hides a faulty database. */
WbExit entry_command(WbSession *session, const WbArguments *arguments, const EntryKind *kind)
{
    static const char *const verbs[] = {"list", "show", "add", "copy", "edit", "remove", NULL};
    WbError error;
    size_t verb = LIST;
    if (arguments->count > 0 &&
        !records_choose(arguments->words[0], verbs, "a verb of this command", &verb, &error)) {
        return wb_session_report(session, &error);
    }
    WbLibrary *library = wb_library_new();
    WbStore *store = wb_session_store(session, WB_STORE_READ, &error);
    bool done = store && wb_store_load_library(store, library, &error) &&
                run_verb(&(Request){session, arguments, kind, library, &error}, (Verb)verb);
    wb_library_free(library);
    if (verb > SHOW) {
        wb_session_forget_library(session);
    }
    return records_exit(session, done, &error);
}
