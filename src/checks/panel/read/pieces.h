/* The steps of reading a case. The section comes before the loads. */
#ifndef CHECKS_PANEL_READ_PIECES_H
#define CHECKS_PANEL_READ_PIECES_H

#include "checks/panel/read/panel.h"

bool panel_read_template(PanelCase *panel, WbError *error);
bool panel_read_tables(PanelCase *panel, WbError *error);
bool panel_read_loads(PanelCase *panel, WbError *error);

#endif
