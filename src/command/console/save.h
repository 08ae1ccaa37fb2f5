/* The console's `save`. */
#ifndef COMMAND_CONSOLE_SAVE_H
#define COMMAND_CONSOLE_SAVE_H

#include "weldbench/command.h"

WbExit wb_save_command(WbSession *session, const WbArguments *arguments);

#endif
