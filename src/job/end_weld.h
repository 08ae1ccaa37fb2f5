#ifndef JOB_END_WELD_H
#define JOB_END_WELD_H

#include "weldbench/checks.h"

/* Gives a weld the section and the loads of a tube, whose input has no faults, in place of its
 * own. */
bool job_weld_on(WbCase *weld, const WbInput *tube, WbError *error);

#endif
