/* A project's office defaults, which are written into a new case so that it still stands alone. */
#ifndef COMMAND_CONSOLE_DEFAULTS_H
#define COMMAND_CONSOLE_DEFAULTS_H

#include "weldbench/command.h"

/* Those of the session's project; none if the database cannot be read. */
WbSettings wb_office_defaults(WbSession *session);

/* Sets each one that the check takes and that has an effect, unless `given` (which may be NULL) has
 * its key. Keys that lose their effect by it are dropped. Adds "key = value, ..." to `applied`. */
void wb_apply_office_defaults(WbCase *document, const WbCase *given, const WbSettings *defaults,
                              const WbLibrary *library, WbText *applied);

#endif
