/* Jobs: many members, one verdict. A job is a case of the check "job", and wb_run_case runs it.
 * This is what else there is to do with one. An index is a member's place in the job, from 0. */
#ifndef WELDBENCH_JOB_H
#define WELDBENCH_JOB_H

#include "weldbench/study.h"

/* A job's result, which has a row for each member: all of them, in order, but in a shard. */

typedef struct {
    size_t index;
    const char *name, *check;
    const char *section, *group, *on; /* "" where there is none, as are the next two */
    const char *state;                /* the name of the one that governs */
    const char *load;
    bool unsolved; /* its solver did not converge, or that of a member which it reads */
    WbOutcome outcome;
} WbJobMember;

bool wb_is_job(const WbResult *result);
size_t wb_job_member_count(const WbResult *result); /* 0 for any other result */
size_t wb_job_unsolved_count(const WbResult *result);
WbJobMember wb_job_member(const WbResult *result, size_t row);
size_t *wb_job_worst_first(const WbResult *result); /* rows; the caller frees them */

/* The result of a whole job, from those of all its shards. */
WbResult *wb_job_join(const WbResult *const *shards, size_t count);

/* Members. */

/* Runs some members in full, with those that they read. `indices` rise. One that is unsolved gets
 * a run without texts. The caller frees each run's texts. */
bool wb_job_run_members(const WbCase *job, const WbLibrary *library, const size_t *indices,
                        size_t count, WbMemberRun *runs, WbProgress *progress, WbError *error);

/* A member as a case that stands alone. It may have faults, so that a form can mend them. */
WbCase *wb_job_member_case(const WbCase *job, const WbLibrary *library, size_t index,
                           WbProgress *progress, WbError *error);

/* Takes that case back, edited. Changed keys go to the member's row; a changed table or a removed
 * key gives it a case of its own within the job. A refusal leaves the job as it was. */
bool wb_job_revise_member(WbCase *job, const WbLibrary *library, size_t index, const WbCase *edited,
                          WbError *error);

/* Finds the end weld of a tube, or adds one as the last member. */
bool wb_job_end_weld(WbCase *job, const WbLibrary *library, size_t tube, size_t *weld,
                     WbError *error);

/* A weld for the end of a lone tube: its section, steel and code, and its loads on the weld's axes.
 */
WbCase *wb_end_weld_of(const WbCase *tube, const WbLibrary *library, WbError *error);

/* Gives each group its lightest passing section, or with `max_sections` the lightest choice of so
 * many. The design's keys are the groups; a lone member is a group of its own name. Free it whether
 * or not this succeeds. */
bool wb_job_size(const WbCase *job, const WbLibrary *library, WbSizeRequest request,
                 WbOptimum *design, WbError *error);

#endif
