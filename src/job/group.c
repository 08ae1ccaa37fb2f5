#include "job/group.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WELDS_FIRST_BIT = 32 };

typedef enum { APART, READ, SIZED, WELDED } Role;

/* The members that a trial runs, by level. */
typedef struct {
    JobSetting setting;
    const char **sections;
    WbResult **results;
    Role *roles;
    size_t *steps;
    size_t step_count;
    WbProgress *progress;
} Bench;

static void find_steps(const JobPlan *plan, const JobGroup *group, Bench *bench)
{
    for (size_t i = 0; i < group->member_count; i++) {
        bench->roles[group->members[i]] = SIZED;
    }
    for (size_t at = plan->count; at-- > 0;) {
        const size_t index = plan->order[at];
        const JobMember *member = &plan->members[index];
        if (member->on != JOB_NONE && bench->roles[member->on] == SIZED) {
            bench->roles[index] = WELDED;
        }
        for (size_t i = 0; bench->roles[index] != APART && i <= member->read_count; i++) {
            const size_t other = i < member->read_count ? member->reads[i] : member->on;
            if (other != JOB_NONE && bench->roles[other] == APART) {
                bench->roles[other] = READ;
            }
        }
    }
    for (size_t at = 0; at < plan->count; at++) {
        if (bench->roles[plan->order[at]] != APART) {
            bench->steps[bench->step_count++] = plan->order[at];
        }
    }
}

static WbResult *run_step(const Bench *bench, size_t index, WbDetail detail, WbError *error)
{
    JobComposed composed;
    WbProgress own = {.whole = bench->progress};
    const WbRunOptions options = {
        .detail = bench->setting.plan->members[index].is_read ? WB_DETAIL_NUMBERS : detail,
        .progress = &own};
    WbResult *result = job_compose(&bench->setting, index, &composed, error)
                           ? wb_run_input(composed.input, options, error)
                           : NULL;
    job_composed_free(&composed);
    return result;
}

static uint64_t doubts_in(const WbResult *result, const WbCheck *check)
{
    uint64_t doubts = 0;
    for (size_t i = 0; i < WELDS_FIRST_BIT && i < wb_state_count(check->states); i++) {
        const WbState *state = wb_find_state(result, check->states[i].id);
        if (state != NULL && state->status == WB_STATE_UNCHECKED && state->estimate > 1) {
            doubts |= (uint64_t)1 << i;
        }
    }
    return doubts;
}

static void judge(Role role, const WbResult *result, const WbCheck *check, JobTrial *trial)
{
    const bool passes = result != NULL && result->verdict == WB_PASS;
    if (role == WELDED) {
        trial->welds_pass = trial->welds_pass && passes;
    } else if (role == SIZED) {
        trial->passes = trial->passes && passes;
        trial->worst = result == NULL ? (double)INFINITY : fmax(trial->worst, result->utilisation);
    }
    if (passes && role != READ) {
        trial->doubts |= doubts_in(result, check) << (role == WELDED ? WELDS_FIRST_BIT : 0);
    }
}

/* It stops at the first failure, unless the utilisation is wanted. */
static JobTrial try_section(Bench *bench, JobGroup *group, size_t candidate, bool for_utilisation)
{
    const JobPlan *plan = bench->setting.plan;
    JobTrial trial = {.tried = true, .passes = true, .welds_pass = true};
    for (size_t i = 0; i < group->member_count; i++) {
        bench->sections[group->members[i]] = group->candidates.sections[candidate]->name;
    }
    size_t done = 0;
    bool refused = false;
    for (; done < bench->step_count && (trial.passes || (for_utilisation && isfinite(trial.worst)));
         done++) {
        const size_t index = bench->steps[done];
        WbError error;
        bench->results[index] =
            run_step(bench, index, for_utilisation ? WB_DETAIL_FIGURES : WB_DETAIL_VERDICT, &error);
        judge(bench->roles[index], bench->results[index], plan->members[index].base->check, &trial);
        if (bench->results[index] == NULL && bench->roles[index] != WELDED && !refused) {
            refused = true; /* the first is the cause of any others */
            JobFaults faults = {0};
            job_blame(plan, &faults, index, &error);
            group->refusal = faults.items[0];
            free(faults.items);
        }
    }
    while (done-- > 0) {
        wb_result_free(bench->results[bench->steps[done]]);
        bench->results[bench->steps[done]] = NULL;
    }
    return trial;
}

static bool is_settled_well(const JobGroup *group, const JobTrial *trial)
{
    return trial->tried && trial->passes && (trial->welds_pass || group->welds_excused);
}

bool job_group_takes(const JobGroup *group, size_t candidate)
{
    const JobTrial *trial = &group->trials[candidate];
    return is_settled_well(group, trial) && (trial->doubts & ~group->doubts_excused) == 0;
}

static bool choose(JobGroup *group)
{
    for (group->chosen = 0; group->chosen < group->candidates.count; group->chosen++) {
        if (job_group_takes(group, group->chosen)) {
            return true;
        }
    }
    return false;
}

/* Excuses no more than it must: first what no section does, then the fewest estimates. */
static bool choose_with_excuses(JobGroup *group)
{
    bool any_welds_pass = false;
    for (size_t i = 0; i < group->candidates.count; i++) {
        any_welds_pass = any_welds_pass || is_settled_well(group, &group->trials[i]);
    }
    group->welds_excused = !any_welds_pass;
    int fewest = 64 + 1;
    for (size_t i = 0; i < group->candidates.count; i++) {
        const JobTrial *trial = &group->trials[i];
        int count = 0;
        for (uint64_t rest = trial->doubts; rest != 0; rest &= rest - 1) {
            count++;
        }
        if (is_settled_well(group, trial) && count < fewest) {
            fewest = count;
            group->doubts_excused = trial->doubts;
        }
    }
    return choose(group);
}

static void choose_nearest(Bench *bench, JobGroup *group)
{
    group->chosen = 0;
    for (size_t i = 0; i < group->candidates.count && !wb_progress_cancelled(bench->progress);
         i++) {
        group->trials[i].worst = try_section(bench, group, i, true).worst;
        if (group->trials[i].worst < group->trials[group->chosen].worst) {
            group->chosen = i;
        }
    }
}

static Bench new_bench(const JobPlan *plan, const char *const *sections, const JobGroup *group,
                       WbProgress *progress)
{
    Bench bench = {.sections = (const char **)wb_alloc(plan->count, sizeof(const char *)),
                   .results = (WbResult **)wb_alloc(plan->count, sizeof(WbResult *)),
                   .roles = wb_alloc(plan->count, sizeof(Role)),
                   .steps = wb_alloc(plan->count, sizeof(size_t)),
                   .progress = progress};
    bench.setting =
        (JobSetting){.plan = plan, .results = bench.results, .sections = bench.sections};
    memcpy((void *)bench.sections, (const void *)sections, plan->count * sizeof *sections);
    find_steps(plan, group, &bench);
    return bench;
}

static void free_bench(Bench *bench)
{
    free((void *)bench->sections);
    free((void *)bench->results);
    free(bench->roles);
    free(bench->steps);
}

void job_size_group(const JobPlan *plan, const char *const *sections, JobGroup *group,
                    WbProgress *progress)
{
    Bench bench = new_bench(plan, sections, group, progress);
    group->trials = wb_alloc(group->candidates.count, sizeof *group->trials);
    for (size_t i = 0; i < group->candidates.count && !wb_progress_cancelled(progress); i++) {
        group->trials[i] = try_section(&bench, group, i, false);
        if (job_group_takes(group, i)) {
            break;
        }
    }
    group->passes = choose(group) || choose_with_excuses(group);
    if (!group->passes) {
        choose_nearest(&bench, group);
    }
    free_bench(&bench);
}

void job_try_up_to(const JobPlan *plan, const char *const *sections, JobGroup *group, double area,
                   WbProgress *progress)
{
    Bench bench = new_bench(plan, sections, group, progress);
    for (size_t i = 0; i < group->candidates.count && !wb_progress_cancelled(progress); i++) {
        if (!group->trials[i].tried && wb_section_area(group->candidates.sections[i]) <= area) {
            group->trials[i] = try_section(&bench, group, i, false);
        }
    }
    free_bench(&bench);
}

void job_add_excused(WbText *text, const JobPlan *plan, const JobGroup *group)
{
    const WbCheck *const checks[] = {plan->members[group->members[0]].base->check,
                                     wb_check_named("weld")};
    const char *gap = "";
    for (size_t bit = 0; bit < 64; bit++) {
        if (group->doubts_excused >> bit & 1U) {
            wb_text_printf(text, "%s%s", gap,
                           checks[bit / WELDS_FIRST_BIT]->states[bit % WELDS_FIRST_BIT].id);
            gap = ", ";
        }
    }
}
