/* The lightest design with at most so many different sections. */
#ifndef JOB_FEW_SECTIONS_H
#define JOB_FEW_SECTIONS_H

#include "weldbench/progress.h"

typedef struct {
    size_t groups, sections;
    const bool *passes;    /* group by group, for each section; each group has one at least */
    const double *lengths; /* of each group */
    const double *areas;   /* of each section */
    size_t most;
} JobChoice;

/* Gives each group its section. If there is no such design it is refused, with the least number of
 * sections that would do. */
bool job_choose_sections(const JobChoice *choice, size_t *chosen, WbProgress *progress,
                         WbError *error);

#endif
