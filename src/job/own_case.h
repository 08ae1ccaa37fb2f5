/* Writing into a job: its members' rows, and cases that single members keep within it. */
#ifndef JOB_OWN_CASE_H
#define JOB_OWN_CASE_H

#include "job/compose.h"

/* Puts the rows of `members = FILE` in the job itself. The other tables stay in their files. */
bool job_read_members_in(WbCase *job, WbError *error);

/* In these, `job` is a copy of the plan's document that holds its members' rows. */

/* Gives the job a [members] that means what its export alone did. */
void job_list_members(const JobPlan *plan, WbCase *job);

/* Sets the member's cell for a key or a load, adding its column; NULL is "-". */
void job_set_cell(const JobPlan *plan, WbCase *job, size_t member, const char *key,
                  const char *value);

/* `whole` is the member's case as it should be. Takes from it what the job supplies. */
void job_strip_supplied(const JobPlan *plan, const JobMember *member, const JobComposed *composed,
                        WbCase *whole);

/* Takes over a case so stripped, and makes it the member's. */
void job_give_own_case(const JobPlan *plan, WbCase *job, size_t member, WbCase *own);

#endif
