/* A job as it is read: its members, their cases and their forces. Nothing is run yet. */
#ifndef JOB_PLAN_H
#define JOB_PLAN_H

#include "case/text/index.h"
#include "weldbench/checks.h"
#include "weldbench/export.h"

#define JOB_NONE SIZE_MAX

/* The job's own columns of [members]. Any other is a change to the member's case. */
enum { JOB_MEMBER, JOB_CASE, JOB_GROUP, JOB_ON, JOB_COLUMNS };

/* What members start from: a file, a case within the job, or a check with no keys. */
typedef struct {
    const char *name;
    WbCase *document; /* with its table files read in; NULL if it has a fault */
    const WbCheck *check;
    bool is_file, is_part;
    size_t users;
    WbError fault;
} JobCase;

typedef struct {
    const char *name;
    const char *group;   /* or NULL */
    const JobCase *base; /* NULL if it cannot be had */
    size_t forces;       /* its place in the export, or JOB_NONE */
    size_t on;           /* the tube that it is welded to, or JOB_NONE */
    size_t *reads;       /* the members that must be run first */
    size_t read_count;
    size_t level; /* above that of all those, and of its tube */
    bool is_read;
} JobMember;

typedef struct {
    WbError *items;
    size_t count, capacity;
} JobFaults;

typedef struct {
    const WbInput *input;
    const WbCase *document;
    const WbLibrary *library;
    WbUnits units;
    const WbGrid *grid;     /* [members], whose row i is member i; NULL if the export lists them */
    const WbExport *forces; /* or NULL */
    bool forces_have_formulas;
    JobMember *members;
    size_t count;
    size_t *order; /* by level */
    JobCase **cases;
    size_t case_count;
    const char **keys; /* the job's own that it hands on */
    size_t key_count;
    Index names, aliases, case_names;
    JobFaults faults;
    WbResult *result; /* begun with the warnings and source files met in reading */
    WbArena arena;
} JobPlan;

/* Always gives a plan. If the input has faults, they are the plan's, and it has no members. */
JobPlan *job_read_plan(const WbInput *input);
void job_plan_free(JobPlan *plan);

size_t job_find(const Index *index, const char *name); /* or JOB_NONE */

bool job_is_a(const JobMember *member, const char *check);

/* The member's cell in a column of [members]; NULL if it changes nothing. */
const char *job_cell(const JobPlan *plan, size_t member, size_t column);
bool job_is_own_column(const WbGrid *grid, size_t column);

const char *job_section_named(const JobPlan *plan, const char *name); /* through [aliases] */

/* A file named in the job. The caller frees it. */
char *job_locate(const JobPlan *plan, const char *name);

/* Adds a fault that names the member and its row. */
void job_blame(const JobPlan *plan, JobFaults *faults, size_t member, const WbError *cause);
void job_refuse_member(JobPlan *plan, size_t member, const char *format, ...) WB_PRINTF(3, 4);
void job_add_fault(JobFaults *faults, const WbError *fault);

#endif
