/* The groups that make up the command table. Each ends with a NULL name. */
#ifndef COMMAND_CORE_TABLE_H
#define COMMAND_CORE_TABLE_H

#include "weldbench/command.h"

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

/* Reads a run's number, such as "17" or "#17". */
bool wb_parse_run_id(const char *word, int64_t *id, WbError *error);

#endif
