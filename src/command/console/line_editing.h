/* Readline's completion and kept history, for the console and the workstation alike. */
#ifndef COMMAND_CONSOLE_LINE_EDITING_H
#define COMMAND_CONSOLE_LINE_EDITING_H

#include "weldbench/command.h"

void wb_line_editing_begin(WbSession *session);
void wb_line_editing_remember(WbSession *session, const char *line);
void wb_line_editing_end(void);

#endif
