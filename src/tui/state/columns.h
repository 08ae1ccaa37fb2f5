/* The columns that a grid shows: those of the table's descriptor, present in the case or not. */
#ifndef TUI_STATE_COLUMNS_H
#define TUI_STATE_COLUMNS_H

#include "tui/state/open_case.h"

typedef struct {
    const char *name;
    const WbField *field; /* NULL for one that the descriptor does not have */
    const char *unit;     /* that its bare numbers are read in */
    bool present;
    size_t index; /* in the case's grid, if present */
    int width;
} TuiColumn;

/* Starts as {0}. The columns borrow from the open case. */
typedef struct {
    TuiColumn *items;
    size_t count, capacity;
} TuiColumns;

void tui_columns_build(TuiColumns *columns, const TuiCase *open, const WbTableSpec *table);
const char *tui_column_cell(const TuiColumn *column, const WbGrid *grid, size_t row); /* or NULL */

/* These change a copy of the open case. A row one past the end is added. The first position
 * in a column, if in m or ft, gives the column that unit. */
void tui_set_cell(WbCase *edited, const char *table, const TuiColumn *column, size_t row,
                  const char *text);
bool tui_paste_cells(WbCase *edited, const WbTableSpec *table, const TuiColumns *columns,
                     size_t row, size_t column, const char *text, WbError *error);

/* Leaves out the columns that hold nothing. */
void tui_drop_empty_columns(WbCase *edited, const char *table);

/* Replaces a table by one with as many rows and no column, and gives the case as it was. */
WbGrid *tui_restart_table(WbCase *edited, const char *table, WbCase **before);

bool tui_has_foreign_column(const WbGrid *grid, const WbTableSpec *table); /* `grid` may be NULL */

/* Whether it is one of the tables that hold library entries inside a case. */
bool tui_is_pinned(const WbTableSpec *table);

#endif
