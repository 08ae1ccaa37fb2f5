#include "job/links.h"

#include "job/compose.h"
#include "job/reference.h"
#include "weldbench/formula.h"

#include <stdlib.h>

/* One that names no member must be a figure that the member's own case holds. */
static void find_reads(JobPlan *plan, size_t index)
{
    JobMember *member = &plan->members[index];
    WbStrings references = {0};
    job_list_references(plan, index, &references);
    member->reads = wb_arena_alloc(&plan->arena, references.count, sizeof *member->reads);
    for (size_t i = 0; i < references.count; i++) {
        const char *path = NULL;
        WbField held;
        const size_t other = job_member_read(plan, references.items[i], &path);
        if (other != JOB_NONE) {
            member->reads[member->read_count++] = other;
            plan->members[other].is_read = true;
        } else if (member->base != NULL &&
                   !wb_case_value_field(member->base->document, references.items[i], &held)) {
            job_refuse_member(plan, index, "{%.200s} names no member of the job",
                              references.items[i]);
        }
    }
    wb_strings_free(&references);
}

/* Its tube comes after those that it reads; JOB_NONE ends them. */
static size_t link_at(const JobMember *member, size_t link)
{
    if (link < member->read_count) {
        return member->reads[link];
    }
    return link == member->read_count ? member->on : JOB_NONE;
}

typedef struct {
    size_t next_link;
    bool met, done;
} Visit;

/* The circle runs from `first` to the top of the path. Its links are cut, to let the rest be
 * judged. */
static void refuse_circle(JobPlan *plan, const size_t *path, size_t depth, size_t first)
{
    WbText names = {0};
    size_t from = 0;
    while (path[from] != first) {
        from++;
    }
    for (size_t i = from; i < depth; i++) {
        wb_text_printf(&names, "%s needs ", plan->members[path[i]].name);
    }
    job_refuse_member(plan, first, "its formulas go round in a circle: %s%s",
                      wb_text_string(&names), plan->members[first].name);
    wb_text_free(&names);
}

/* Depth first, with a path of its own, since a chain may be as long as the job. */
static void find_levels(JobPlan *plan, size_t start, Visit *visits, size_t *path)
{
    size_t depth = 0;
    path[depth++] = start;
    visits[start].met = true;
    while (depth > 0) {
        JobMember *member = &plan->members[path[depth - 1]];
        Visit *visit = &visits[path[depth - 1]];
        const size_t other = link_at(member, visit->next_link);
        if (other == JOB_NONE) {
            visit->done = true;
            depth--;
        } else if (!visits[other].met) {
            visits[other].met = true;
            path[depth++] = other;
        } else {
            if (!visits[other].done && plan->members[other].base != NULL) {
                refuse_circle(plan, path, depth, other);
            } else if (plan->members[other].level >= member->level) {
                member->level = plan->members[other].level + 1;
            }
            visit->next_link++;
        }
    }
}

static int by_level(const void *a, const void *b, void *context)
{
    const JobMember *members = context;
    const size_t first = *(const size_t *)a, second = *(const size_t *)b;
    if (members[first].level != members[second].level) {
        return members[first].level < members[second].level ? -1 : 1;
    }
    return first < second ? -1 : 1;
}

JobPlan *job_plan(const WbInput *input)
{
    JobPlan *plan = job_read_plan(input);
    Visit *visits = wb_alloc(plan->count, sizeof *visits);
    plan->order = wb_arena_alloc(&plan->arena, plan->count, sizeof *plan->order);
    for (size_t i = 0; i < plan->count; i++) {
        if (plan->members[i].base != NULL) {
            find_reads(plan, i);
        }
    }
    for (size_t i = 0; i < plan->count; i++) {
        if (!visits[i].met) {
            find_levels(plan, i, visits, plan->order);
        }
    }
    for (size_t i = 0; i < plan->count; i++) {
        plan->order[i] = i;
    }
    qsort_r(plan->order, plan->count, sizeof *plan->order, by_level, plan->members);
    free(visits);
    return plan;
}

static size_t first_of_set(size_t *earlier, size_t member)
{
    while (earlier[member] != member) {
        member = earlier[member] = earlier[earlier[member]];
    }
    return member;
}

/* Sets of linked members are dealt out in turn. */
size_t *job_shards(const JobPlan *plan, size_t count)
{
    size_t *earlier = wb_alloc(plan->count, sizeof *earlier);
    size_t *shards = wb_alloc(plan->count, sizeof *shards);
    for (size_t i = 0; i < plan->count; i++) {
        earlier[i] = i;
    }
    for (size_t i = 0; i < plan->count; i++) {
        for (size_t link = 0, other; (other = link_at(&plan->members[i], link)) != JOB_NONE;
             link++) {
            const size_t a = first_of_set(earlier, i), b = first_of_set(earlier, other);
            earlier[a > b ? a : b] = a > b ? b : a;
        }
    }
    for (size_t i = 0, sets = 0; i < plan->count; i++) {
        const size_t first = first_of_set(earlier, i);
        shards[i] = first == i ? sets++ % count : shards[first];
    }
    free(earlier);
    return shards;
}
