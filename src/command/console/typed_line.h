/* One line from the terminal, edited with Readline. */
#ifndef COMMAND_CONSOLE_TYPED_LINE_H
#define COMMAND_CONSOLE_TYPED_LINE_H

#include "weldbench/command.h"

/* NULL at the end of input. Ctrl-C drops the line, and gives an empty one. */
char *wb_typed_line(const WbSession *session, const char *prompt);

#endif
