/* The commands on stored records, and what they share. */
#ifndef RECORDS_RECORDS_H
#define RECORDS_RECORDS_H

#include "command/core/output.h"

typedef WbExit RecordsCommand(WbSession *session, const WbArguments *arguments);

RecordsCommand records_history, records_show, records_rerun, records_note, records_delete,
    records_restore, records_project, records_material, records_section, records_import,
    records_export, records_backup;

/* Prints runs as `history` does. On a screen, a query without a limit gets `screenful`. */
bool records_list_runs(WbSession *session, WbRunQuery query, size_t screenful, WbError *error);

/* `project set NAME key=value ...`. */
bool records_set_project(WbSession *session, const WbArguments *arguments, WbError *error);

/* Adds "key=value ..." for those of a project's settings that are defaults for new cases. */
void records_add_defaults(WbText *text, const WbSettings *settings);

/* The value of a word that is "key=value", whatever the key's case; otherwise NULL. */
const char *records_value_of(const char *word, const char *key);

/* The words from `first` on, joined by spaces. The caller frees it. */
char *records_joined(const WbArguments *arguments, size_t first);

/* The index of a word in a NULL-ended list, or a refusal that names `what` and lists them. */
bool records_choose(const char *word, const char *const *choices, const char *what, size_t *index,
                    WbError *error);

void records_warn(const WbSession *session, const char *format, ...) WB_PRINTF(2, 3);

WbExit records_exit(const WbSession *session, bool done, const WbError *error);

#endif
