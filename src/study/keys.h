/* What sweeps and sizing both ask of a case's keys. */
#ifndef STUDY_KEYS_H
#define STUDY_KEYS_H

#include "weldbench/case.h"

/* Refuses a key that has no effect in its case, and so cannot be "swept" or "sized". */
bool study_refuse_idle_key(const WbField *field, const char *done, WbError *error);

/* What a name sets in this case: a key, a table's cell, or one of its [values], whose field is
 * then made in `spare` and borrows the name. NULL for none of these. */
const WbField *study_field(const WbCase *document, const WbCheck *check, const char *name,
                           WbField *spare, bool *is_cell);

/* An export may name the section that it was made for, which no longer holds once that varies. */
void study_will_vary(WbCase *document, const WbCheck *check, const WbField *field);

/* A key in the descriptor's own spelling, or the name of a cell or a value as it was typed. */
const char *study_name_of(const WbField *field, const char *typed);

/* Whether every run of this case would read a file of any length. */
bool study_streams_a_file(const WbCheck *check, const WbCase *document);

/* Whether a job would take this load, T or Fy, for its members' t or fy. */
bool study_mistakes_load_for_key(const WbCheck *check, const char *name);

#endif
