/* `project`. */
#include "command/records/listing.h"
#include "command/records/records.h"

#include <stdlib.h>

enum { RECENT_RUNS = 10 };

static const ListedColumn columns[] = {
    {.key = "name", .label = "project", .kind = LISTED_NAME},
    {.key = "runs", .label = "runs", .kind = LISTED_COUNT},
    {.key = "last_used", .label = "last used", .kind = LISTED_TIME},
    {.key = "description", .label = "description", .kind = LISTED_NAME},
    {.key = "job_number", .label = "job number", .kind = LISTED_NAME},
    {.key = "client", .label = "client", .kind = LISTED_NAME},
    {.key = "author"},
    {.key = "defaults"},
};

static const char *setting_of(const WbProject *project, const char *key)
{
    const char *value = wb_setting(project->settings, key);
    return value ? value : "";
}

static void list_project(const WbProject *project, void *listing)
{
    WbText defaults = {0};
    records_add_defaults(&defaults, project->settings);
    const Listed row[WB_COUNT(columns)] = {{.text = project->name},
                                           {.integer = (int64_t)project->run_count},
                                           {.integer = project->last_used},
                                           {.text = project->description},
                                           {.text = setting_of(project, "job_number")},
                                           {.text = setting_of(project, "client")},
                                           {.text = setting_of(project, "author")},
                                           {.text = wb_text_string(&defaults)}};
    listing_add(listing, row);
    wb_text_free(&defaults);
}

/* A NULL name is all of them. */
static bool print_projects(WbSession *session, const char *name, WbError *error)
{
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    Listing listing = LISTING(session, columns);
    listing.single = name != NULL;
    if (!store || !(name ? wb_store_find_project(store, name, list_project, &listing, error)
                         : wb_store_list_projects(store, list_project, &listing, error))) {
        listing_abandon(&listing);
        return false;
    }
    listing_end(&listing, "No projects yet. `run FILE --project NAME` starts one.");
    return true;
}

static void add_line(WbText *text, const char *label, const char *value)
{
    if (value[0]) {
        wb_text_add(text, label);
        wb_text_add_inert(text, value);
        wb_text_add_char(text, '\n');
    }
}

static void describe_project(const WbProject *project, void *context)
{
    WbText *text = context;
    wb_text_add_inert(text, project->name);
    wb_text_printf(text, ": %zu run%s, last used %s\n", project->run_count,
                   project->run_count == 1 ? "" : "s", wb_format_time(project->last_used).text);
    WbText defaults = {0};
    records_add_defaults(&defaults, project->settings);
    add_line(text, "", project->description);
    add_line(text, "Job number  ", setting_of(project, "job_number"));
    add_line(text, "Client      ", setting_of(project, "client"));
    add_line(text, "Author      ", setting_of(project, "author"));
    add_line(text, "New cases   ", wb_text_string(&defaults));
    wb_text_free(&defaults);
    wb_text_add_char(text, '\n');
}

static bool show_project(WbSession *session, const char *name, WbError *error)
{
    if (session->options.output != WB_OUTPUT_TEXT) {
        return print_projects(session, name, error);
    }
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    WbText text = {0};
    bool found = store && wb_store_find_project(store, name, describe_project, &text, error);
    wb_session_print(session, &text);
    wb_text_free(&text);
    return found && records_list_runs(session, (WbRunQuery){.project = name}, RECENT_RUNS, error);
}

static bool add_project(WbSession *session, const WbArguments *arguments, WbError *error)
{
    const char *name = arguments->words[1];
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, error);
    if (!store) {
        return false;
    }
    bool existed = wb_store_find_project(store, name, NULL, NULL, error);
    char *words = records_joined(arguments, 2);
    const char *description = records_value_of(words, "description");
    description = description ? description : words;
    bool added =
        wb_store_put_project(store, name, arguments->count > 2 ? description : NULL, error);
    free(words);
    if (added && !existed) {
        wb_session_say(session, "Added project \"%s\".", name);
    } else if (added) {
        wb_session_say(session, "Project \"%s\" %s.", name,
                       arguments->count > 2 ? "has a new description" : "is already there");
    }
    return added;
}

static bool rename_project(WbSession *session, const char *name, const char *new_name,
                           WbError *error)
{
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, error);
    if (!store || !wb_store_rename_project(store, name, new_name, error)) {
        return false;
    }
    wb_session_say(session, "Renamed project \"%s\" to \"%s\".", name, new_name);
    return true;
}

static bool remove_project(WbSession *session, const char *name, WbError *error)
{
    WbStore *store = wb_session_store(session, WB_STORE_WRITE, error);
    if (!store || !wb_store_remove_project(store, name, error)) {
        return false;
    }
    wb_session_say(session, "Removed project \"%s\".", name);
    return true;
}

typedef enum { LIST, SHOW, ADD, SET, RENAME, REMOVE } Verb;

static bool run_verb(WbSession *session, Verb verb, const WbArguments *arguments, WbError *error)
{
    static const struct {
        const char *usage;
        size_t least, most;
    } forms[] = {[LIST] = {"list", 0, 1},
                 [SHOW] = {"show NAME", 2, 2},
                 [ADD] = {"add NAME [DESCRIPTION]", 2, SIZE_MAX},
                 [SET] = {"set NAME key=value ...", 3, SIZE_MAX},
                 [RENAME] = {"rename NAME NEW-NAME", 3, 3},
                 [REMOVE] = {"remove NAME", 2, 2}};
    if (arguments->count < forms[verb].least || arguments->count > forms[verb].most) {
        return wb_fail(error, WB_FAULT_INPUT, "usage: project %s (quote a name that has spaces)",
                       forms[verb].usage);
    }
    switch (verb) {
    case LIST:
        return print_projects(session, NULL, error);
    case SHOW:
        return show_project(session, arguments->words[1], error);
    case ADD:
        return add_project(session, arguments, error);
    case SET:
        return records_set_project(session, arguments, error);
    case RENAME:
        return rename_project(session, arguments->words[1], arguments->words[2], error);
    default:
        return remove_project(session, arguments->words[1], error);
    }
}

WbExit records_project(WbSession *session, const WbArguments *arguments)
{
    static const char *const verbs[] = {"list", "show", "add", "set", "rename", "remove", NULL};
    WbError error;
    size_t verb = LIST;
    bool done = (arguments->count == 0 || records_choose(arguments->words[0], verbs,
                                                         "a verb of `project`", &verb, &error)) &&
                run_verb(session, (Verb)verb, arguments, &error);
    return records_exit(session, done, &error);
}
