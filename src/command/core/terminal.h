/* The plain terminal, outside the workstation. */
#ifndef COMMAND_CORE_TERMINAL_H
#define COMMAND_CORE_TERMINAL_H

#include "weldbench/command.h"

#include <signal.h>

/* The width to wrap to: the terminal's, or $COLUMNS, or 80. */
int wb_terminal_width(FILE *stream);

typedef struct {
    bool caught;
    struct sigaction before[4];
} WbInterrupts;

/* Until they are released, Ctrl-C, a hang-up, a closed pipe or SIGTERM cancels the session's
 * command instead of ending the process. The workstation has handlers of its own, which are left
 * alone. */
WbInterrupts wb_catch_interrupts(const WbSession *session);
void wb_release_interrupts(const WbInterrupts *interrupts);

/* Whether a signal other than Ctrl-C was caught, so that the process should end. */
bool wb_told_to_end(void);

#endif
