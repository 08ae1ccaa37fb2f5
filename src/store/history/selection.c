#include "store/history/selection.h"

#include "store/history/search.h"
#include "store/records.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct StoreSelection {
    WbText signature;     /* of the state of the database, the filters and, last, the search */
    unsigned char *marks; /* a bit for each run number below mark_count */
    size_t mark_count, count;
    StoreSearch search, input_search; /* during the pass */
};

static const char *or_empty(const char *text)
{
    return text ? text : "";
}

static const char *argument_text(sqlite3_value *argument)
{
    return or_empty((const char *)sqlite3_value_text(argument));
}

/* choose(id), or with a search choose(id, project, check_name, title). It is an aggregate, since a
 * call costs less than a returned row. */
static void sql_choose(sqlite3_context *call, int count, sqlite3_value **arguments)
{
    StoreSelection *selection = sqlite3_user_data(call);
    int64_t id = sqlite3_value_int64(arguments[0]);
    if ((size_t)id >= selection->mark_count) {
        return;
    }
    unsigned char bit = (unsigned char)(1U << id % CHAR_BIT);
    if (count == 1 ||
        store_search_finds(&selection->search, id, sqlite3_value_int64(arguments[1]),
                           argument_text(arguments[2]), argument_text(arguments[3]))) {
        selection->marks[id / CHAR_BIT] |= bit;
        selection->count++;
    } else {
        selection->marks[id / CHAR_BIT] &= (unsigned char)~bit;
    }
}

static bool is_marked(const StoreSelection *selection, size_t id)
{
    return id < selection->mark_count && (selection->marks[id / CHAR_BIT] & 1U << id % CHAR_BIT);
}

static void sql_selected(sqlite3_context *call, int count, sqlite3_value **arguments)
{
    (void)count;
    size_t id = (size_t)sqlite3_value_int64(arguments[0]);
    sqlite3_result_int(call, is_marked(sqlite3_user_data(call), id));
}

static void sql_next_selected(sqlite3_context *call, int count, sqlite3_value **arguments)
{
    (void)count;
    const StoreSelection *selection = sqlite3_user_data(call);
    size_t id = (size_t)sqlite3_value_int64(arguments[0]) + 1;
    while (id < selection->mark_count && !is_marked(selection, id)) {
        id++;
    }
    sqlite3_result_int64(call, id < selection->mark_count ? (int64_t)id : 0);
}

/* in_input(input, names of its files) */
static void sql_in_input(sqlite3_context *call, int count, sqlite3_value **arguments)
{
    (void)count;
    StoreSelection *selection = sqlite3_user_data(call);
    sqlite3_result_int(call,
                       store_search_finds_in(&selection->input_search, argument_text(arguments[0]),
                                             argument_text(arguments[1])));
}

static StoreSelection *selection_of(WbStore *store)
{
    if (!store->selection) {
        store->selection = wb_alloc(1, sizeof *store->selection);
        sqlite3_create_function(store->db, "choose", -1, SQLITE_UTF8, store->selection, NULL,
                                sql_choose, sqlite3_result_null);
        sqlite3_create_function(store->db, "selected", 1, SQLITE_UTF8, store->selection,
                                sql_selected, NULL, NULL);
        sqlite3_create_function(store->db, "next_selected", 1, SQLITE_UTF8, store->selection,
                                sql_next_selected, NULL, NULL);
        sqlite3_create_function(store->db, "in_input", 2, SQLITE_UTF8, store->selection,
                                sql_in_input, NULL, NULL);
    }
    return store->selection;
}

static bool is_set(const char *filter)
{
    return filter && filter[0];
}

/* data_version counts the commits of others, and total_changes our own. */
static WbText signature_of(WbStore *store, const WbRunQuery *query)
{
    const char *const texts[] = {query->project, query->check, query->status, query->user,
                                 query->input};
    WbText signature = {0};
    wb_text_printf(&signature, "%lld %d %d %d %lld %lld",
                   (long long)store_integer(store, "PRAGMA data_version", NULL),
                   sqlite3_total_changes(store->db), query->deleted, query->latest,
                   (long long)query->since, (long long)query->until);
    for (size_t i = 0; i < WB_COUNT(texts); i++) {
        wb_text_printf(&signature, " %zu:%s", strlen(or_empty(texts[i])), or_empty(texts[i]));
    }
    wb_text_add(&signature, or_empty(query->search));
    return signature;
}

static const char *status_condition(const char *status)
{
    if (wb_same_word(status, "incomplete")) {
        return " AND incomplete AND status <> 'fail'";
    }
    return wb_same_word(status, "unchecked") ? " AND unchecked > 0"
                                             : " AND status = ?4 COLLATE NOCASE";
}

/* Any other index would have the rows fetched one by one, which is slower than reading them all. */
static void run_pass(WbStore *store, const WbRunQuery *query, bool searching, bool narrowing)
{
    WbText sql = {0};
    wb_text_printf(&sql, "SELECT choose(id%s) FROM runs %s ?1 = deleted",
                   searching ? ", project, check_name, title" : "",
                   is_set(query->project)
                       ? "INDEXED BY runs_by_project WHERE"
                         " project = (SELECT id FROM projects WHERE name = ?2) AND"
                       : "NOT INDEXED WHERE");
    wb_text_add(&sql, narrowing ? " AND selected(id)" : "");
    wb_text_add(&sql, is_set(query->check) ? " AND check_name = ?3 COLLATE NOCASE" : "");
    wb_text_add(&sql, is_set(query->status) ? status_condition(query->status) : "");
    wb_text_add(&sql, query->latest ? " AND " STORE_SUPERSEDED_BY " IS NULL" : "");
    wb_text_add(&sql, is_set(query->input) ? " AND in_input((SELECT input FROM texts WHERE run = "
                                             "id), (SELECT names FROM files WHERE run = id))"
                                           : "");
    wb_text_add(&sql, is_set(query->user) ? " AND user = ?5" : "");
    wb_text_add(&sql, query->since ? " AND time >= ?6" : "");
    wb_text_add(&sql, query->until ? " AND time < ?7" : "");
    wb_text_add(&sql, " LIMIT ?8"); /* so that all eight can be bound */
    store_integer(store, wb_text_string(&sql),
                  WITH(INTEGER(query->deleted), TEXT(query->project), TEXT(query->check),
                       TEXT(query->status), TEXT(query->user), INTEGER(query->since),
                       INTEGER(query->until), INTEGER(1)));
    wb_text_free(&sql);
}

/* A search that has only grown, as it does while it is typed, is narrowed from the last one. */
static void select_again(WbStore *store, const WbRunQuery *query, StoreSelection *selection,
                         bool narrowing)
{
    if (!narrowing) {
        free(selection->marks);
        selection->mark_count = (size_t)store_integer(store, "SELECT max(id) FROM runs", NULL) + 1;
        selection->marks = wb_alloc(selection->mark_count / CHAR_BIT + 1, 1);
    }
    selection->count = 0;
    selection->search = store_search_begin(store, query->search);
    selection->input_search = store_search_of(store, query->input);
    run_pass(store, query, selection->search.words.count > 0, narrowing);
    store_search_free(&selection->search);
    store_search_free(&selection->input_search);
}

bool store_has_filter(const WbRunQuery *query)
{
    return is_set(query->search) || is_set(query->project) || is_set(query->check) ||
           is_set(query->status) || is_set(query->user) || is_set(query->input) || query->latest ||
           query->since || query->until;
}

size_t store_select(WbStore *store, const WbRunQuery *query)
{
    StoreSelection *selection = selection_of(store);
    WbText signature = signature_of(store, query);
    const WbText *last = &selection->signature;
    bool grown = last->length > 0 && strncmp(signature.bytes, last->bytes, last->length) == 0;
    if (!grown || signature.length > last->length) {
        select_again(store, query, selection, grown);
    }
    wb_text_free(&selection->signature);
    selection->signature = signature;
    if (store->failed) {
        wb_text_clear(&selection->signature);
    }
    return selection->count;
}

void store_free_selection(WbStore *store)
{
    if (store->selection) {
        wb_text_free(&store->selection->signature);
        free(store->selection->marks);
        free(store->selection);
    }
}
