/* An input to a case, and a case to the section under each of its loads. */
#ifndef CHECKS_PANEL_READ_CASE_H
#define CHECKS_PANEL_READ_CASE_H

#include "checks/panel/read/panel.h"

/* The case starts as {0}, and is freed whether or not it was read. */
bool panel_read(const WbInput *input, PanelCase *panel, WbError *error);
void panel_case_free(PanelCase *panel);

PanelTemplate panel_layout_under(const PanelCase *panel, const PanelLoad *load);
PanelSection panel_section_under(const PanelCase *panel, const PanelLoad *load);
PanelSurvey panel_survey_under(const PanelCase *panel, const PanelLoad *load);

/* Whether some load makes a principal stress compression. */
bool panel_is_ever_compressed(const PanelCase *panel);

/* In kg; of one mm without a length. */
double panel_mass(const PanelCase *panel);

#endif
