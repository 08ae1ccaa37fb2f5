/* The groups that make up the command table. Each ends with a NULL name. */
#ifndef COMMAND_CORE_TABLE_H
#define COMMAND_CORE_TABLE_H

#include "command/core/parse.h"

extern const WbCommand wb_run_commands[];
extern const WbCommand wb_study_commands[];
extern const WbCommand wb_history_commands[];
extern const WbCommand wb_report_commands[];
extern const WbCommand wb_library_commands[];
extern const WbCommand wb_database_commands[];
extern const WbCommand wb_console_commands[];
extern const WbCommand wb_help_commands[];

/* What a check's name runs. */
extern const WbCommand wb_check_command;

/* The command or check that a misspelt word most likely meant, or NULL. */
const char *wb_nearest_command(const char *word);

WbExit wb_print_help(const WbSession *session, const char *topic);

#endif
