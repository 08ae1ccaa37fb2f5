/* Lists of runs. For many, an order's index is walked without fetching a row to filter it. */
#include "store/history/selection.h"
#include "store/records.h"

#include <stdlib.h>

enum { RUNS_A_TRANSACTION = 500 };

/* So few runs are quicker fetched and sorted than picked out of a whole index. */
enum { FEW_RUNS = 500 };
static const char select_few[] =
    "WITH RECURSIVE few (run) AS"
    " (SELECT next_selected(0) UNION ALL SELECT next_selected(run) FROM few WHERE run)"
    " SELECT runs.id FROM few CROSS JOIN runs ON runs.id = run"
    " CROSS JOIN projects ON project = projects.id";

const char *const wb_run_order_names[] = {
    [WB_SORT_RUN] = "run",
    [WB_SORT_DATE] = "date",
    [WB_SORT_PROJECT] = "project",
    [WB_SORT_CHECK] = "check",
    [WB_SORT_TITLE] = "title",
    [WB_SORT_STATUS] = "status",
    [WB_SORT_UTILISATION] = "utilisation",
    [WB_SORT_USER] = "user",
    NULL,
};

typedef struct {
    int64_t *ids;
    size_t count, capacity;
} Page;

static void add_order(WbText *sql, const WbRunQuery *query)
{
    static const char *const columns[] = {
        [WB_SORT_DATE] = "time",        [WB_SORT_PROJECT] = "name",
        [WB_SORT_CHECK] = "check_name", [WB_SORT_TITLE] = "title",
        [WB_SORT_STATUS] = "status",    [WB_SORT_UTILISATION] = "utilisation",
        [WB_SORT_USER] = "user",
    };
    const char *direction = query->ascending ? "ASC" : "DESC";
    wb_text_add(sql, " ORDER BY");
    if (query->order != WB_SORT_RUN) {
        wb_text_printf(sql, " %s %s,", columns[query->order], direction);
    }
    wb_text_printf(sql, " runs.id %s", direction);
}

/* One project's runs by number lie together in an index, and need no selection by themselves. */
static Page find_page(WbStore *store, const WbRunQuery *query)
{
    bool in_project = query->order == WB_SORT_RUN && query->project && query->project[0];
    WbRunQuery rest = *query;
    rest.project = in_project ? NULL : query->project;
    bool filtered = store_has_filter(&rest);
    size_t total = filtered ? store_select(store, query) : SIZE_MAX;
    size_t left = total > query->offset ? total - query->offset : 0;
    size_t wanted = query->limit && query->limit < left ? query->limit : left;
    WbText sql = {0};
    if (total <= FEW_RUNS) {
        wb_text_add(&sql, select_few);
    } else {
        wb_text_printf(&sql, "SELECT runs.id FROM %s WHERE deleted = ?1%s%s",
                       in_project || query->order == WB_SORT_PROJECT
                           ? "projects CROSS JOIN runs ON project = projects.id"
                           : "runs",
                       in_project ? " AND name = ?2" : "",
                       filtered ? " AND selected(runs.id)" : "");
    }
    add_order(&sql, query);
    wb_text_add(&sql, " LIMIT -1 OFFSET ?3");
    sqlite3_stmt *rows =
        store_query(store, wb_text_string(&sql),
                    WITH(INTEGER(query->deleted), TEXT(query->project), INTEGER(query->offset)));
    wb_text_free(&sql);
    Page page = {0};
    while (page.count < wanted && store_next(store, rows)) {
        page.ids = wb_reserve(page.ids, &page.capacity, page.count + 1, sizeof *page.ids);
        page.ids[page.count++] = sqlite3_column_int64(rows, 0);
    }
    return page;
}

/* No lock is held while the visitor runs, so `history | less` keeps no writer waiting. */
static bool visit_some(WbStore *store, const int64_t *ids, size_t count, WbRunVisitor *visit,
                       void *context, WbError *error)
{
    WbArena arena = {0};
    WbRunSummary *runs = wb_arena_alloc(&arena, count, sizeof *runs);
    store_begin(store, STORE_READING, error);
    for (size_t i = 0; i < count; i++) {
        store_read_summary(store, ids[i], &arena, &runs[i]);
    }
    bool read = store_end(store);
    for (size_t i = 0; read && i < count; i++) {
        visit(&runs[i], context);
    }
    wb_arena_free(&arena);
    return read;
}

bool wb_store_list_runs(WbStore *store, const WbRunQuery *query, WbRunVisitor *visit, void *context,
                        WbError *error)
{
    store_begin(store, STORE_READING, error);
    Page page = find_page(store, query);
    bool read = store_end(store);
    for (size_t done = 0; read && done < page.count; done += RUNS_A_TRANSACTION) {
        size_t left = page.count - done;
        read = visit_some(store, page.ids + done,
                          left < RUNS_A_TRANSACTION ? left : RUNS_A_TRANSACTION, visit, context,
                          error);
    }
    free(page.ids);
    return read;
}

bool wb_store_count_runs(WbStore *store, const WbRunQuery *query, size_t *count, WbError *error)
{
    store_begin(store, STORE_READING, error);
    if (store_has_filter(query)) {
        *count = store_select(store, query);
    } else {
        *count = (size_t)store_integer(store, "SELECT count(*) FROM runs WHERE deleted = ?",
                                       WITH(INTEGER(query->deleted)));
    }
    return store_end(store);
}
