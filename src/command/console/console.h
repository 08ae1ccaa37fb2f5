#ifndef COMMAND_CONSOLE_CONSOLE_H
#define COMMAND_CONSOLE_CONSOLE_H

#include "weldbench/command.h"

/* The `console` command: a prompt on a terminal, and otherwise a script. */
WbExit wb_console(WbSession *session, const WbArguments *arguments);

#endif
