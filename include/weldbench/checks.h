/* The list of checks, and the one way from a case to its result. */
#ifndef WELDBENCH_CHECKS_H
#define WELDBENCH_CHECKS_H

#include "weldbench/case.h"
#include "weldbench/input.h"
#include "weldbench/result.h"

size_t wb_check_count(void);
const WbCheck *wb_check_at(size_t index);
const WbCheck *wb_check_named(const char *name); /* or NULL */

/* The check that a case names. */
const WbCheck *wb_check_of(const WbCase *document, WbError *error);

/* Whether a figure stands before `error` in a sweep's CSV. */
bool wb_is_first_figure(const WbCheck *check, const char *key, bool of_load);

typedef struct WbRunOptions {
    WbDetail detail;
    WbProgress *progress; /* may be NULL */
    const char *lp_path;  /* may be NULL */
    WbText *frozen;       /* if not NULL, receives the case text to store with the run */
    size_t shard, shards; /* of a job: runs just this share, from 1; 0 of 0 for all */
    WbStrings *faults;    /* if not NULL, receives a line for every fault of a job */
} WbRunOptions;

/* Binds and runs a case. Safe to call from several threads at once. */
WbResult *wb_run_case(const WbCase *document, const WbLibrary *library, WbRunOptions options,
                      WbError *error);

/* The same for a case that is bound already. */
WbResult *wb_run_input(const WbInput *input, WbRunOptions options, WbError *error);

/* Puts the case's file and its table files among the result's sources. `frozen`, which may be NULL,
 * is the case as it is stored, where a check keeps the checksum of a file that it streamed. */
void wb_put_sources(WbResult *result, const WbInput *input, const WbCase *frozen);

#endif
