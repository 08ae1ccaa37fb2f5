/* The stored runs that a report is asked for, as a package. */
#ifndef COMMAND_REPORT_SELECTION_H
#define COMMAND_REPORT_SELECTION_H

#include "weldbench/command.h"

typedef struct {
    WbSheet *items;
    size_t count, capacity;
} ReportSheets;

/* Starts as {0}, and owns all that its package points to. */
typedef struct {
    WbPackage package;
    ReportSheets sheets, jobs;
    WbStoredRun **runs;
    size_t run_count, run_capacity;
    WbArena arena;
} ReportSelection;

/* Each word is a run, a member or point as ID.N, or a range such as 1-6. With none, it is the
 * latest runs of the session's project. Free the selection whether or not this succeeds. */
bool report_select(WbSession *session, const char *const *words, size_t count,
                   ReportSelection *selection, WbError *error);
void report_selection_free(ReportSelection *selection);

#endif
