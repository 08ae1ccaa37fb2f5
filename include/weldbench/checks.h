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

typedef struct {
    WbDetail detail;
    WbProgress *progress; /* may be NULL */
    const char *lp_path;  /* may be NULL */
    WbText *frozen;       /* if not NULL, receives the case text to store with the run */
} WbRunOptions;

/* Binds and runs a case. Safe to call from several threads at once. */
WbResult *wb_run_case(const WbCase *document, const WbLibrary *library, WbRunOptions options,
                      WbError *error);

#endif
