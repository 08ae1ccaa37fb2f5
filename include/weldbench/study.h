/* Sweeps, sizing and optimising, for any check, through its descriptor. */
#ifndef WELDBENCH_STUDY_H
#define WELDBENCH_STUDY_H

#include "weldbench/checks.h"

/* Runs every combination of "key=FROM:TO:COUNT" and "key=A,B,C" without storing it, and gives
 * the table and chart. */
WbResult *wb_sweep_preview(const WbCase *document, const WbLibrary *library,
                           const char *const *axes, size_t axis_count, WbProgress *progress,
                           WbError *error);

typedef struct {
    const char *key;
    const char *step;   /* as typed, or NULL for the field's own */
    const char *family; /* of sections, or NULL for that of the case's section */
    WbProgress *progress;
    const char *from, *to; /* as typed, or NULL for the field's own range */
} WbSizeRequest;

typedef struct {
    bool passes;           /* otherwise `value` is the nearest miss */
    char value[64];        /* as it would be typed: "5.5 mm", "IPE400" */
    char summary[1000];    /* what was found, and on a second line what was searched */
    char warnings[2][600]; /* for the run of that value; empty if there are fewer */
} WbSized;

bool wb_size(const WbCase *document, const WbLibrary *library, WbSizeRequest request,
             WbSized *sized, WbError *error);

/* Puts a sized value into a case, in place of any other way of giving it. */
void wb_size_apply(WbCase *document, const WbCheck *check, const char *key, const char *value);

typedef struct {
    bool passes;            /* otherwise this is the nearest miss */
    WbCase *document;       /* the case with the values in place */
    WbStrings keys, values; /* as they would be typed */
    bool of_groups;         /* the keys are a job's groups, and the values their sections */
    WbText summary;         /* what was found, and on a second line what was searched */
    WbStrings warnings;     /* for its run */
} WbOptimum;

/* The lightest of a sweep's combinations that passes, estimates included. Free the optimum
 * whether or not this succeeds. */
bool wb_optimise(const WbCase *document, const WbLibrary *library, const char *const *words,
                 size_t count, WbProgress *progress, WbOptimum *optimum, WbError *error);
void wb_optimum_free(WbOptimum *optimum);

#endif
