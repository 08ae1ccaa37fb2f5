/* The refusals and warnings that wait for the end of a history. */
#ifndef CASE_HISTORY_CONCLUDE_H
#define CASE_HISTORY_CONCLUDE_H

#include "case/history/survey.h"
#include "case/history/watch.h"
#include "weldbench/input.h"

typedef struct {
    const WbInput *input;
    const WbStream *stream;
    const Logger *logger;
    const Watch *watch;
    double size;  /* MPa for a bare 1 */
    bool assumed; /* nothing gave that unit */
} Findings;

bool case_conclude_history(const Findings *findings, WbStreamSummary *summary, WbError *error);

#endif
