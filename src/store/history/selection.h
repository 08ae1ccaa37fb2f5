/* The runs that a query's filters choose, found in one pass over the table. The store keeps the
 * last selection until the database changes, so a count, another page or another order is cheap. */
#ifndef STORE_HISTORY_SELECTION_H
#define STORE_HISTORY_SELECTION_H

#include "store/file/transaction.h"

bool store_has_filter(const WbRunQuery *query);

/* In a transaction. Counts the chosen runs, which the SQL function selected(id) then tells.
 * next_selected(id) gives the first of them after that number, or 0. */
size_t store_select(WbStore *store, const WbRunQuery *query);

void store_free_selection(WbStore *store);

#endif
