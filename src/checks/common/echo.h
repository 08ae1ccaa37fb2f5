#ifndef CHECKS_COMMON_ECHO_H
#define CHECKS_COMMON_ECHO_H

#include "weldbench/checks.h"

/* Copies the values that a run used into its result, so that a sheet needs no descriptor. */
void wb_echo_input(const WbInput *input, WbResult *result);

#endif
