/* Where a formula comes from, and how far it can be trusted. The sheet, the table of limit states
 * and the manual all print these same objects. */
#ifndef WELDBENCH_CLAUSE_H
#define WELDBENCH_CLAUSE_H

#include "weldbench/text.h"

typedef enum {
    WB_RECALLED,  /* from memory of the standard, and compared with nothing */
    WB_CONFIRMED, /* against its text, a published example or an independent program */
    WB_OURS,      /* not in the standard: our own rule, or our own extension of one */
} WbStanding;

/* A design code, or a paper. */
typedef struct {
    const char *name;  /* "EN 1993-1-5" */
    const char *dated; /* "EN 1993-1-5:2006" */
} WbStandard;

typedef struct {
    const WbStandard *standard;
    const char *number; /* "5.3" */
    const char *title;  /* "Contribution of the web to shear buckling" */
    WbStanding standing;
    const char *evidence; /* what confirmed it, or which part is ours; may be NULL */
} WbClause;

const char *wb_standing_name(WbStanding standing); /* "recalled", "confirmed" or "ours" */
bool wb_standing_named(const char *name, WbStanding *standing);

/* "EN 1993-1-5:2006 5.3" */
void wb_text_add_clause(WbText *text, const WbClause *clause);

#endif
