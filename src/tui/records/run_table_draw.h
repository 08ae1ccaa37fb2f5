/* The columns of the history. */
#ifndef TUI_RECORDS_RUN_TABLE_DRAW_H
#define TUI_RECORDS_RUN_TABLE_DRAW_H

#include "tui/records/run_table.h"

void tui_run_table_draw(TuiRunTable *table, TuiRect area);

#endif
