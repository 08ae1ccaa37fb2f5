#ifndef COMMAND_RUN_RUN_H
#define COMMAND_RUN_RUN_H

#include "weldbench/command.h"

typedef struct {
    WbResult *result; /* NULL when the case is refused; the caller frees it */
    int64_t run;      /* 0 when it is not stored */
    WbError error;    /* why it was refused, or not stored */
    WbStrings faults; /* every one of a job's */
} WbAttempt;

/* Runs a case and, unless --no-save, stores it. Prints nothing. */
WbAttempt wb_run_and_store(WbSession *session, const WbCase *document);

/* The same, with warnings of how the case was arrived at, or the stored result whose source files
 * it inherits. Either may be NULL. */
WbAttempt wb_run_and_store_from(WbSession *session, const WbCase *document,
                                const WbStrings *warnings, const WbResult *earlier);

/* Once the result is printed: reports any fault, frees the result, and gives the exit status. */
WbExit wb_finish_attempt(WbSession *session, WbAttempt *attempt);

/* A file's case, or a copy of the open case if `path` is NULL. */
WbCase *wb_case_for_command(const WbSession *session, const char *path, WbError *error);

#endif
