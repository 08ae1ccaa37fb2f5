/* The descriptors. */
#ifndef CHECKS_LIST_H
#define CHECKS_LIST_H

#include "weldbench/checks.h"

extern const WbCheck wb_weld_check;
extern const WbCheck wb_tube_check;
extern const WbCheck wb_panel_check;
extern const WbCheck wb_beam_check;
extern const WbCheck wb_crack_check;

/* The check of other checks. It is defined in src/job, and known here by its descriptor alone. */
extern const WbCheck wb_job_check;

#endif
