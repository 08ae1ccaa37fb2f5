/* The columns in which analysis programs export member forces. */
#ifndef CASE_TABLE_PROGRAMS_H
#define CASE_TABLE_PROGRAMS_H

#include "weldbench/input.h"

enum { FORCES = 6 };

typedef struct {
    WbConvention convention;
    /* Squashed headings, split by '|': the axial force, two shears, the torque and two moments. */
    const char *forces[FORCES];
    const char *known_by; /* a heading that it must also have, or NULL */
} Program;

extern const Program *const case_own_layout;

/* Which of its forces a heading is, with or without a subscript such as Ed; FORCES if none. */
size_t case_force_index(const Program *program, const char *heading);

bool case_is_any_force(const char *heading);

/* The program all of whose forces are here, or failing that a plane frame's three; or NULL. */
const Program *case_find_program(const char *const *headings, size_t count, bool *all_six);

/* The one with the most forces here, to say what is missing; NULL if there is none but our own. */
const Program *case_nearest_program(const char *const *headings, size_t count);

#endif
