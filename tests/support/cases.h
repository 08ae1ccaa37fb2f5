/* Case text run through the whole of the library, for tests of a check. */
#ifndef TESTS_CASES_H
#define TESTS_CASES_H

#include "weldbench/checks.h"

/* Fails the test if the case is refused. Free the result with wb_result_free. */
WbResult *run_case(const char *format, ...) WB_PRINTF(1, 2);         /* numbers only */
WbResult *run_case_in_full(const char *format, ...) WB_PRINTF(1, 2); /* with plots and steps */

/* Fails the test unless the case is refused as bad input, with `words` in the key or message. */
void assert_refused(const char *words, const char *format, ...) WB_PRINTF(2, 3);

/* These fail the test if there is no such number. */
double result_number(const WbResult *result, const char *key);
double table_number(const WbResult *result, const char *table, size_t row, const char *column);

const WbState *result_state(const WbResult *result, const char *id);

/* Whether a warning or a note holds these words. */
bool result_says(const WbResult *result, const char *words);

#endif
