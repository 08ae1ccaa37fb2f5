/* Members that share a section, and the search for one. */
#ifndef JOB_GROUP_H
#define JOB_GROUP_H

#include "job/compose.h"
#include "study/candidates.h"

/* What one section does for a group. */
typedef struct {
    bool tried;
    bool passes;     /* every settled state of its members */
    bool welds_pass; /* and those of their end welds */
    uint64_t
        doubts;   /* a bit for each state, of theirs or their welds', whose estimate is above 1 */
    double worst; /* utilisation; infinite if the section was refused */
} JobTrial;

typedef struct {
    const char *name;
    size_t *members; /* by level */
    size_t member_count, member_capacity;
    size_t level;
    double length;
    bool lacks_length; /* some member does, and counts as a metre */
    SizeCandidates candidates;
    JobTrial *trials;
    /* What a section is let off, since none can do it. */
    bool welds_excused;
    uint64_t doubts_excused;
    size_t chosen; /* the lightest that passes, or else the nearest */
    bool passes;
    WbError refusal; /* of a section, if there was one */
} JobGroup;

/* Tries the candidates, lightest first, until one passes. `sections` are those chosen so far, by
 * member. */
void job_size_group(const JobPlan *plan, const char *const *sections, JobGroup *group,
                    WbProgress *progress);

/* Goes on through the heavier ones, and leaves its choice as it is. */
void job_try_up_to(const JobPlan *plan, const char *const *sections, JobGroup *group, double area,
                   WbProgress *progress);

bool job_group_takes(const JobGroup *group, size_t candidate);

/* Adds the names of the states whose estimates were excused. */
void job_add_excused(WbText *text, const JobPlan *plan, const JobGroup *group);

#endif
