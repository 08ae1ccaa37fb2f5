/* A grid's state, and how it is drawn. */
#ifndef TUI_FORM_GRID_DRAW_H
#define TUI_FORM_GRID_DRAW_H

#include "tui/results/pane.h"
#include "tui/state/columns.h"

typedef struct {
    const WbTableSpec *table;
    TuiColumns columns;
    unsigned long revision; /* of the input that they were built from */
    TuiList list;           /* the rows, and a line for a new one */
    size_t column, first_column;
    size_t home_column; /* where a run of Tabs began */
    TuiPen place;       /* of the cell at the cursor */
    TuiPane pane;
} TuiGrid;

/* True if the result's warnings are whole on the screen. */
bool tui_grid_draw(TuiGrid *grid, const TuiApp *app, TuiRect body);

const WbError *tui_grid_fault_at(const TuiGrid *grid, const TuiCase *open, size_t row,
                                 size_t column); /* or NULL */
void tui_grid_go_to_fault(TuiGrid *grid, const TuiCase *open);

#endif
