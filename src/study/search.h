/* The search that `size` and `optimise` share. Utilisation need not be monotonic, and detailing
 * rules cut across it, so the candidates are tried in turn, from the most wanted. */
#ifndef STUDY_SEARCH_H
#define STUDY_SEARCH_H

#include "weldbench/study.h"

typedef struct {
    const WbCheck *check;
    const WbLibrary *library;
    WbProgress *progress;
    const WbCase *given; /* the case before any candidate is put in */
    size_t count;
    WbCase *(*case_at)(const void *context, size_t index, WbError *error); /* NULL if refused */
    void (*add_name)(const void *context, size_t index, WbText *text);     /* "tw = 7 mm" */
    const void *context;
    bool looks_beyond; /* also tries the safe side of the answer, and names what fails there */
} SearchSpace;

typedef struct {
    size_t index; /* of the answer, or else of the nearest miss */
    bool passes;
    size_t tried;
    WbText remarks;     /* sentences on how it was decided */
    WbStrings warnings; /* for the run of the answer */
} SearchAnswer;

/* The first candidate that passes every settled state and the estimate of every unchecked one;
 * but an estimate that no passing candidate brings to 1 is left out, with a warning. One that
 * departs from the given case is passed over. False if all are refused, or none has a demand. Free
 * the answer either way. */
bool search_first_passing(const SearchSpace *space, SearchAnswer *answer, WbError *error);
void search_answer_free(SearchAnswer *answer);

/* Refuses an input that could pass only against a code, and names none. */
bool search_can_pass(const WbInput *input, WbError *error);

#endif
