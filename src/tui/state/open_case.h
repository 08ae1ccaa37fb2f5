/* The case being worked on. An edit replaces it by a changed copy, so undoing is a swap. */
#ifndef TUI_STATE_OPEN_CASE_H
#define TUI_STATE_OPEN_CASE_H

#include "tui/state/answer.h"
#include "tui/state/draft.h"

typedef struct {
    WbCase *document;
    size_t bytes; /* of its text */
} TuiVersion;

typedef struct {
    TuiVersion *items;
    size_t count, capacity;
} TuiVersions;

/* The starting values of a new form; NULL for any other case. */
typedef struct {
    WbCase *as_given;
    WbCase *with_units; /* as a change of units leaves them */
    WbUnits units;
    bool wants_title; /* the form has yet to ask for it */
} TuiStart;

/* A job, set aside while one of its members is the open case. */
typedef struct {
    WbCase *job;     /* as it was then */
    WbCase *revised; /* with the member as it now is; NULL before an edit */
    size_t index;
    char *name; /* of the member */
    TuiVersions undo, redo;
    TuiStart start;
    int64_t stored_run;
    WbResult *result; /* of `job`; may be NULL */
    WbText frozen;
} TuiWithin;

/* Starts as {0}. */ typedef struct {
    WbCase *document; /* NULL when none is open */
    const WbCheck *check;
    WbInput *input;
    char *path;     /* that it came from or was last written to, or NULL */
    WbText text;    /* the document, written out */
    WbText entries; /* the bytes of the library entries that it uses */
    TuiVersions undo, redo;
    TuiStart start;
    TuiWithin within;       /* its job is NULL unless this is a member */
    bool as_form;           /* a job shows its input, rather than its members */
    bool unsaved;           /* edited since it was opened, stored or written */
    int64_t stored_run;     /* that holds exactly this input, or 0 */
    unsigned long revision; /* rises whenever `input` is replaced */
    unsigned long openings; /* rises whenever another case is opened */
    TuiAnswer answer;
    TuiDraft draft;
} TuiCase;

bool tui_is_job(const TuiCase *open);
bool tui_is_member(const TuiCase *open);

/* What a key comes to; NaN for one that a job only passes on to its members. */
double tui_number_of(const TuiCase *open, const WbField *field);

/* The faults of the input, or else that of the run. */
size_t tui_fault_count(const TuiCase *open);
const WbError *tui_fault_at(const TuiCase *open, size_t index);
const WbError *tui_fault_of(const TuiCase *open, const char *key);    /* the first, or NULL */
void tui_add_fault(WbText *out, const WbError *fault, WbUnits units); /* by key, row and column */

#endif
