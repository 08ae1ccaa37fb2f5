/* `history`. */
#include "command/core/assign.h"
#include "command/records/listing.h"
#include "command/records/records.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SCREENFUL = 20 };

static const ListedColumn columns[] = {
    {.key = "run", .label = "run", .kind = LISTED_COUNT},
    {.key = "date", .label = "date", .kind = LISTED_TIME},
    {.key = "project", .label = "project", .kind = LISTED_NAME, .optional = true},
    {.key = "check", .label = "check"},
    {.key = "title", .label = "title", .kind = LISTED_NAME},
    {.label = "rev", .kind = LISTED_NAME},
    {.key = "status", .label = "status"},
    {.key = "utilisation", .label = "util", .kind = LISTED_UTILISATION},
    {.label = "remarks"},
    {.key = "user", .label = "user", .kind = LISTED_NAME, .optional = true},
    {.key = "notes", .label = "notes", .kind = LISTED_COUNT},
    {.key = "version"},
    {.key = "sweep", .kind = LISTED_FLAG},
    {.key = "deleted", .kind = LISTED_FLAG},
    {.key = "kind"},
    {.key = "unchecked", .kind = LISTED_NUMBER},
    {.key = "incomplete", .kind = LISTED_FLAG},
    {.key = "warned", .kind = LISTED_FLAG},
    {.key = "revision"},
    {.key = "superseded", .kind = LISTED_FLAG},
    {.key = "superseded_by", .kind = LISTED_NUMBER},
};

static void add_marks(WbText *title, const WbRunSummary *run)
{
    wb_text_add(title, run->kind == WB_KIND_SWEEP ? "[sweep] " : "");
    wb_text_add(title, run->superseded_by ? "[superseded] " : "");
    if (run->shards > 0) {
        wb_text_printf(title, "[shard %zu/%zu] ", run->shard, run->shards);
    }
}

static WbShort remarks_on(WbOutcome outcome)
{
    WbShort remarks = {""};
    if (outcome.unchecked > 0) {
        snprintf(remarks.text, sizeof remarks.text, "%zu not checked", outcome.unchecked);
    } else if (outcome.warned) {
        remarks = (WbShort){"warnings"};
    }
    return remarks;
}

static void list_run(const WbRunSummary *run, void *context)
{
    Listing *listing = context;
    const WbOutcome outcome = run->outcome;
    const WbShort remarks = remarks_on(outcome);
    const bool on_screen = listing->session->options.output == WB_OUTPUT_TEXT;
    const bool incomplete = on_screen && outcome.incomplete && outcome.verdict != WB_FAIL;
    WbText title = {0};
    if (on_screen) {
        add_marks(&title, run);
    }
    wb_text_add(&title, run->title);
    const Listed row[WB_COUNT(columns)] = {
        {.integer = run->id},
        {.integer = run->time},
        {.text = run->project},
        {.text = run->check},
        {.text = wb_text_string(&title)},
        {.text = run->revision},
        {.text = incomplete ? "incomplete" : wb_verdict_name(outcome.verdict)},
        {.number = outcome.utilisation},
        {.text = remarks.text},
        {.text = run->user},
        {.integer = (int64_t)run->note_count},
        {.text = run->version},
        {.integer = run->kind == WB_KIND_SWEEP},
        {.integer = run->deleted},
        {.text = wb_run_kind_name(run->kind)},
        {.number = run->before_states ? (double)NAN : (double)outcome.unchecked},
        {.integer = outcome.incomplete},
        {.integer = outcome.warned},
        {.text = run->revision},
        {.integer = run->superseded_by != 0},
        {.number = run->superseded_by ? (double)run->superseded_by : (double)NAN},
    };
    listing_add(listing, row);
    wb_text_free(&title);
}

bool records_list_runs(WbSession *session, WbRunQuery query, size_t screenful, WbError *error)
{
    bool on_screen = session->options.output == WB_OUTPUT_TEXT;
    if (on_screen && query.limit == 0) {
        query.limit = screenful;
    }
    WbStore *store = wb_session_store(session, WB_STORE_READ, error);
    Listing listing = LISTING(session, columns);
    if (!store || !wb_store_list_runs(store, &query, list_run, &listing, error)) {
        listing_abandon(&listing);
        return false;
    }
    listing_end(&listing, "No runs found.");
    size_t total = listing.rows;
    if (on_screen && total > 0 && total == query.limit &&
        !wb_store_count_runs(store, &query, &total, error)) {
        return false;
    }
    if (total > listing.rows) {
        wb_session_say(session, "%zu of %zu runs; `history --limit N` lists more, or all with 0.",
                       listing.rows, total);
    }
    return true;
}

typedef enum {
    PROJECT,
    CHECK,
    STATUS,
    USER,
    SINCE,
    UNTIL,
    SORT,
    LIMIT,
    SEARCH,
    INPUT,
    FILTER_COUNT
} Filter;

static const char *const filter_names[] = {"project", "check", "status", "user",  "since", "until",
                                           "sort",    "limit", "search", "input", NULL};

/* A mistyped filter would find no runs, which could be taken to mean that none fails. */
static bool is_no_filter(const char *word, WbError *error)
{
    char key[WB_NAME_SIZE];
    snprintf(key, sizeof key, "%.*s", (int)strcspn(word, "="), word);
    size_t filter = 0;
    return !wb_is_assignment(word) || strlen(key) < 4 ||
           records_choose(key, filter_names, "a filter", &filter, error);
}

/* Flags, then key=value words; any other word is searched for. */
static bool read_words(const WbSession *session, const WbArguments *arguments,
                       const char *values[FILTER_COUNT], WbText *search, WbError *error)
{
    values[PROJECT] = session->options.project;
    for (Filter filter = CHECK; filter < FILTER_COUNT; filter++) {
        char flag[16];
        snprintf(flag, sizeof flag, "--%s", filter_names[filter]);
        values[filter] = wb_flag(arguments, flag);
    }
    for (size_t i = 0; i < arguments->count; i++) {
        const char *word = arguments->words[i];
        Filter filter = PROJECT;
        while (filter < FILTER_COUNT && !records_value_of(word, filter_names[filter])) {
            filter++;
        }
        if (filter < FILTER_COUNT) {
            values[filter] = records_value_of(word, filter_names[filter]);
        } else if (is_no_filter(word, error)) {
            wb_text_printf(search, "%s ", word);
        } else {
            return false;
        }
    }
    wb_text_add(search, values[SEARCH] ? values[SEARCH] : "");
    return true;
}

static bool read_check(const char *name, WbError *error)
{
    const char **names = (const char **)wb_alloc(wb_check_count() + 1, sizeof *names);
    for (size_t i = 0; i < wb_check_count(); i++) {
        names[i] = wb_check_at(i)->name;
    }
    size_t index = 0;
    bool known = records_choose(name, names, "a check", &index, error);
    free((void *)names);
    return known;
}

/* Numbers and dates start from the highest, and names from A. */
static bool read_order(const char *name, bool reversed, WbRunQuery *query, WbError *error)
{
    size_t order = WB_SORT_RUN;
    if (name && (wb_same_word(name, "util") || wb_same_word(name, "utilization"))) {
        order = WB_SORT_UTILISATION;
    } else if (name &&
               !records_choose(name, wb_run_order_names, "a column to sort by", &order, error)) {
        return false;
    }
    bool falling = order == WB_SORT_RUN || order == WB_SORT_DATE || order == WB_SORT_UTILISATION;
    query->order = (WbRunOrder)order;
    query->ascending = falling == reversed;
    return true;
}

static bool read_limit(const char *text, size_t *limit, WbError *error)
{
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > 9 || text[digits] != '\0') {
        return wb_fail(error, WB_FAULT_INPUT,
                       "\"%.80s\" is not a limit; give a number of runs, or 0 for all", text);
    }
    *limit = strtoul(text, NULL, 10);
    return true;
}

static bool read_query(const char *const values[FILTER_COUNT], bool reversed, WbRunQuery *query,
                       WbError *error)
{
    static const char *const statuses[] = {"pass", "fail", "info", "incomplete", "unchecked", NULL};
    size_t status = 0;
    int64_t other_end = 0;
    query->project = values[PROJECT];
    query->check = values[CHECK];
    query->status = values[STATUS];
    query->user = values[USER];
    query->input = values[INPUT];
    return (!values[CHECK] || read_check(values[CHECK], error)) &&
           (!values[STATUS] ||
            records_choose(values[STATUS], statuses, "a status", &status, error)) &&
           (!values[SINCE] || wb_parse_period(values[SINCE], &query->since, &other_end, error)) &&
           (!values[UNTIL] || wb_parse_period(values[UNTIL], &other_end, &query->until, error)) &&
           (!values[LIMIT] || read_limit(values[LIMIT], &query->limit, error)) &&
           read_order(values[SORT], reversed, query, error);
}

/* A filter on a project that does not exist finds nothing, which deserves a reason. */
static void warn_of_unknown_project(WbSession *session, const WbRunQuery *query)
{
    WbError error;
    WbStore *store = wb_session_store(session, WB_STORE_READ, &error);
    if (store && query->project && !query->deleted &&
        !wb_store_find_project(store, query->project, NULL, NULL, &error)) {
        records_warn(session, "%s", error.message);
    }
}

WbExit records_history(WbSession *session, const WbArguments *arguments)
{
    const char *values[FILTER_COUNT] = {0};
    WbText search = {0};
    WbError error;
    bool read = read_words(session, arguments, values, &search, &error);
    WbRunQuery query = {.search = wb_text_string(&search),
                        .latest = wb_flag(arguments, "--latest") != NULL,
                        .deleted = wb_flag(arguments, "--deleted") != NULL};
    bool listed = read &&
                  read_query(values, wb_flag(arguments, "--reverse") != NULL, &query, &error) &&
                  records_list_runs(session, query, values[LIMIT] ? 0 : SCREENFUL, &error);
    if (listed) {
        warn_of_unknown_project(session, &query);
    }
    wb_text_free(&search);
    return records_exit(session, listed, &error);
}
