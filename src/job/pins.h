/* The steels and sections that cases keep in [steels] and [sections]. */
#ifndef JOB_PINS_H
#define JOB_PINS_H

#include "weldbench/checks.h"

/* Gives `to` the entries that `from` keeps for the material and the section that `user` names,
 * unless it has its own of those names. */
void job_pass_pins(const WbCase *from, const WbCase *user, WbCase *to);

#endif
