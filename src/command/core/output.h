#ifndef COMMAND_CORE_OUTPUT_H
#define COMMAND_CORE_OUTPUT_H

#include "weldbench/command.h"

/* Adds the chosen parts of a result as text, with the charts that --plot asks for. */
void wb_add_result_text(const WbSession *session, WbText *text, const WbResult *result,
                        unsigned parts);

/* Prints a line that is no part of the result: with it when the output is text, and otherwise
 * on standard error. */
void wb_session_say(const WbSession *session, const char *format, ...) WB_PRINTF(2, 3);

/* Says why a result that was printed is not in the history. */
WbExit wb_report_not_stored(const WbSession *session, const WbError *cause);

#endif
