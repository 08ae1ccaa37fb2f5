/* Sizing a job's sections. */
#include "job/few_sections.h"
#include "job/group.h"
#include "job/links.h"
#include "job/own_case.h"
#include "weldbench/job.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED = 20, MOST_NAMED = 6 };

typedef struct {
    const JobPlan *plan;
    WbSizeRequest request;
    JobGroup *groups;
    size_t count;
    Index names;
    const char **sections; /* by member */
    size_t most;           /* different sections; 0 for any number */
    size_t first;          /* of the groups being tried */
    double heaviest;       /* the area up to which every section is tried for every group */
    atomic_size_t done;
} Sizer;

static double length_of(const WbInput *input)
{
    static const char *const keys[] = {"length", "span", "spans", "buckling_length"};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        const WbField *field = wb_field_named(wb_input_check(input), keys[i]);
        if (field == NULL || !wb_given(input, field->key)) {
            continue;
        }
        const double single = wb_number(input, field->key);
        const double *parts = &single;
        double sum = 0;
        for (size_t count = field->kind == WB_FIELD_LIST ? wb_list(input, field->key, &parts) : 1;
             count > 0; count--) {
            sum += parts[count - 1];
        }
        return sum > 0 ? sum : (double)NAN;
    }
    return NAN;
}

/* A girder that is given by its plates keeps them, unless it is put in a group. */
static bool is_sized(const JobMember *member, const WbInput *input)
{
    const WbField *field = wb_field_named(member->base->check, "section");
    if (field == NULL || field->sizing.goal == WB_SIZE_NEVER || job_is_a(member, "weld") ||
        !wb_input_applies(input, "section")) {
        return false;
    }
    bool by_plates = false;
    for (size_t i = 0; i < wb_case_key_count(wb_input_case(input)); i++) {
        const WbField *other =
            wb_field_named(member->base->check, wb_case_key_at(wb_input_case(input), i));
        by_plates = by_plates || (other != NULL && (wb_list_holds(field->excludes, other->key) ||
                                                    wb_list_holds(other->excludes, "section")));
    }
    return !by_plates || member->group != NULL || job_is_a(member, "tube");
}

static JobGroup *group_of(Sizer *sizer, const JobMember *member)
{
    WbText key = {0}; /* a lone member may have the name of a group */
    wb_text_printf(&key, "%s:%s", member->group != NULL ? "group" : "member",
                   member->group != NULL ? member->group : member->name);
    const size_t place = case_index_add(&sizer->names, key.bytes);
    wb_text_free(&key);
    if (place == sizer->count) {
        sizer->groups[sizer->count++].name = member->group != NULL ? member->group : member->name;
    }
    return &sizer->groups[place];
}

/* The first member gives a group its family of sections. */
static bool enrol(Sizer *sizer, size_t index, const WbInput *input, WbError *error)
{
    const JobPlan *plan = sizer->plan;
    const JobMember *member = &plan->members[index];
    JobGroup *group = group_of(sizer, member);
    const double length = length_of(input);
    group->members =
        wb_reserve(group->members, &group->member_capacity, group->member_count + 1, sizeof index);
    group->members[group->member_count++] = index;
    group->level = member->level > group->level ? member->level : group->level;
    group->length += isnan(length) ? 1000 : length;
    group->lacks_length = group->lacks_length || isnan(length);
    const JobMember *first = &plan->members[group->members[0]];
    if (first->base->check != member->base->check) {
        return wb_refuse_row(plan->input, error, "members", index, "group",
                             "%.80s is a %s and %.80s a %s, so they cannot share a section",
                             member->name, member->base->check->name, first->name,
                             first->base->check->name);
    }
    return first != member ||
           size_candidates(wb_field_named(member->base->check, "section"), input, plan->library,
                           &sizer->request, &group->candidates, error);
}

static int by_level(const void *a, const void *b)
{
    const JobGroup *first = a, *second = b;
    if (first->level != second->level) {
        return first->level < second->level ? -1 : 1;
    }
    return first->members[0] < second->members[0] ? -1 : 1;
}

/* Faults are left to the trials, since a member may lack its section so far. */
static bool find_groups(Sizer *sizer, WbError *error)
{
    const JobPlan *plan = sizer->plan;
    WbResult **none = (WbResult **)wb_alloc(plan->count, sizeof(WbResult *));
    bool found = true;
    for (size_t i = 0; found && i < plan->count; i++) {
        JobComposed composed;
        WbError ignored;
        job_compose(&(JobSetting){.plan = plan, .results = none}, i, &composed, &ignored);
        found =
            !is_sized(&plan->members[i], composed.input) || enrol(sizer, i, composed.input, error);
        job_composed_free(&composed);
    }
    free((void *)none);
    qsort(sizer->groups, sizer->count, sizeof *sizer->groups, by_level);
    return found &&
           (sizer->count > 0 || wb_fail_key(error, "section", "no member has one to size"));
}

static void try_group(size_t task, void *context)
{
    Sizer *sizer = context;
    WbError ignored;
    JobGroup *group = &sizer->groups[sizer->first + task];
    if (group->trials == NULL) {
        job_size_group(sizer->plan, sizer->sections, group, sizer->request.progress);
    } else {
        job_try_up_to(sizer->plan, sizer->sections, group, sizer->heaviest,
                      sizer->request.progress);
    }
    wb_progress_step(sizer->request.progress,
                     (double)(atomic_fetch_add(&sizer->done, 1) + 1) / (double)sizer->count,
                     &ignored);
}

static const WbSection *section_of(const JobGroup *group)
{
    return group->candidates.sections[group->chosen];
}

/* A group that reads another's figures is sized after it. */
static bool try_groups(Sizer *sizer, WbError *error)
{
    for (size_t end = 0; end < sizer->count; sizer->first = end) {
        while (end < sizer->count &&
               sizer->groups[end].level == sizer->groups[sizer->first].level) {
            end++;
        }
        wb_parallel_for(end - sizer->first, try_group, sizer);
        if (wb_progress_cancelled(sizer->request.progress)) {
            return wb_progress_step(sizer->request.progress, 1, error);
        }
        for (const JobGroup *group = &sizer->groups[sizer->first]; group < &sizer->groups[end];
             group++) {
            if (!group->passes && group->refusal.fault != WB_FAULT_NONE &&
                isinf(group->trials[group->chosen].worst)) {
                *error = group->refusal;
                return false;
            }
            for (size_t i = 0; i < group->member_count; i++) {
                sizer->sections[group->members[i]] = section_of(group)->name;
            }
        }
    }
    return true;
}

static size_t count_different(const Sizer *sizer)
{
    Index used = {0};
    for (size_t g = 0; g < sizer->count; g++) {
        case_index_add(&used, section_of(&sizer->groups[g])->name);
    }
    const size_t count = used.count;
    case_index_free(&used);
    return count;
}

/* Numbers every candidate of every group, and returns their areas. */
static double *list_sections(const Sizer *sizer, Index *all)
{
    double *areas = NULL;
    size_t capacity = 0;
    for (const JobGroup *group = sizer->groups; group < sizer->groups + sizer->count; group++) {
        for (size_t i = 0; i < group->candidates.count; i++) {
            const size_t s = case_index_add(all, group->candidates.sections[i]->name);
            areas = wb_reserve(areas, &capacity, s + 1, sizeof *areas);
            areas[s] = wb_section_area(group->candidates.sections[i]);
        }
    }
    return areas;
}

static bool one_serves_all(const Sizer *sizer, const Index *all, const bool *passes)
{
    for (size_t s = 0; s < all->count; s++) {
        size_t g = 0;
        while (g < sizer->count && passes[g * all->count + s]) {
            g++;
        }
        if (g == sizer->count) {
            return true;
        }
    }
    return false;
}

/* Once one section serves every group, no heavier one can be of use. */
static void find_passes(Sizer *sizer, const Index *all, const double *areas, bool *passes)
{
    double greatest = 0;
    for (size_t s = 0; s < all->count; s++) {
        greatest = fmax(greatest, areas[s]);
    }
    for (size_t g = 0; g < sizer->count; g++) {
        sizer->heaviest = fmax(sizer->heaviest, wb_section_area(section_of(&sizer->groups[g])));
    }
    for (bool more = true; more;) {
        sizer->first = 0;
        atomic_store(&sizer->done, 0);
        wb_parallel_for(sizer->count, try_group, sizer);
        for (size_t g = 0; g < sizer->count; g++) {
            const JobGroup *group = &sizer->groups[g];
            for (size_t i = 0; i < group->candidates.count; i++) {
                const size_t s = job_find(all, group->candidates.sections[i]->name);
                passes[g * all->count + s] =
                    areas[s] <= sizer->heaviest && job_group_takes(group, i);
            }
        }
        more = sizer->heaviest < greatest && !one_serves_all(sizer, all, passes);
        sizer->heaviest *= 1.25;
    }
}

static bool use_fewer(Sizer *sizer, WbError *error)
{
    Index all = {0};
    double *areas = list_sections(sizer, &all);
    double *lengths = wb_alloc(sizer->count, sizeof *lengths);
    bool *passes = wb_alloc(sizer->count * all.count, sizeof *passes);
    size_t *chosen = wb_alloc(sizer->count, sizeof *chosen);
    find_passes(sizer, &all, areas, passes);
    for (size_t g = 0; g < sizer->count; g++) {
        lengths[g] = sizer->groups[g].length;
    }
    const JobChoice choice = {.groups = sizer->count,
                              .sections = all.count,
                              .passes = passes,
                              .lengths = lengths,
                              .areas = areas,
                              .most = sizer->most};
    const bool solved = job_choose_sections(&choice, chosen, sizer->request.progress, error);
    for (size_t g = 0; solved && g < sizer->count; g++) {
        JobGroup *group = &sizer->groups[g];
        for (group->chosen = 0; job_find(&all, section_of(group)->name) != chosen[g];) {
            group->chosen++;
        }
    }
    case_index_free(&all);
    free(areas);
    free(lengths);
    free(passes);
    free(chosen);
    return solved;
}

/* Sizes in the row would be another way of giving it. */
static void write_sections(const Sizer *sizer, WbCase *job)
{
    const JobPlan *plan = sizer->plan;
    job_list_members(plan, job);
    for (const JobGroup *group = sizer->groups; group < sizer->groups + sizer->count; group++) {
        const WbCheck *check = plan->members[group->members[0]].base->check;
        const WbField *section = wb_field_named(check, "section");
        for (size_t i = 0; i < group->member_count; i++) {
            job_set_cell(plan, job, group->members[i], "section", section_of(group)->name);
            for (size_t j = 0; j < wb_field_count(check); j++) {
                const WbField *field = wb_field_at(check, j);
                if (wb_list_holds(section->excludes, field->key) ||
                    wb_list_holds(field->excludes, "section")) {
                    job_set_cell(plan, job, group->members[i], field->key, NULL);
                }
            }
        }
    }
}

static void warn_of(const Sizer *sizer, const JobGroup *group, WbStrings *warnings)
{
    WbText line = {0};
    if (group->passes && group->welds_excused) {
        wb_text_printf(&line,
                       "%s: no section makes its end welds pass, so it was sized without them",
                       group->name);
        wb_strings_add(warnings, line.bytes);
    }
    if (group->passes && group->doubts_excused != 0) {
        wb_text_clear(&line);
        wb_text_printf(&line, "%s: no section brings the estimate of ", group->name);
        job_add_excused(&line, sizer->plan, group);
        wb_text_add(&line, " to 1, so it was left out of the sizing");
        wb_strings_add(warnings, line.bytes);
    }
    wb_text_free(&line);
}

static bool an_estimate_decided(const JobGroup *group)
{
    bool lighter_passes = false;
    for (size_t i = 0; i < group->chosen; i++) {
        if (job_group_takes(group, i)) {
            return false;
        }
        lighter_passes = lighter_passes || (group->trials[i].passes && group->trials[i].welds_pass);
    }
    return group->passes && lighter_passes;
}

/* "CHS139.7x5 for top, web; CHS114.3x4 for bottom". */
static void add_design(WbText *text, const Sizer *sizer)
{
    Index used = {0};
    for (size_t g = 0; g < sizer->count && used.count <= MOST_LISTED; g++) {
        const char *section = section_of(&sizer->groups[g])->name;
        const size_t known = used.count;
        if (case_index_add(&used, section) < known || known == MOST_LISTED) {
            continue;
        }
        size_t users = 0;
        wb_text_printf(text, "%s%s for", known > 0 ? "; " : "", section);
        for (const JobGroup *group = &sizer->groups[g]; group < sizer->groups + sizer->count;
             group++) {
            if (strcmp(section_of(group)->name, section) == 0 && ++users <= MOST_NAMED) {
                wb_text_printf(text, "%s %s%s", users > 1 ? "," : "", group->name,
                               group->passes ? "" : " (no pass)");
            }
        }
        if (users > MOST_NAMED) {
            wb_text_printf(text, " and %zu more", users - MOST_NAMED);
        }
    }
    wb_text_add(text, used.count > MOST_LISTED ? "; and others." : ".");
    case_index_free(&used);
}

static void describe(const Sizer *sizer, WbOptimum *design)
{
    WbText *text = &design->summary;
    size_t estimated = 0;
    bool lacks_length = false;
    if (!design->passes) {
        wb_text_add(text, "Not every group has a section that passes; the nearest are ");
    } else if (sizer->most > 0) {
        wb_text_printf(text, "The lightest design with at most %zu section%s has ", sizer->most,
                       sizer->most == 1 ? "" : "s");
    } else {
        wb_text_add(text, "The lightest sections that pass are ");
    }
    for (size_t g = 0; g < sizer->count; g++) {
        const JobGroup *group = &sizer->groups[g];
        wb_strings_add(&design->keys, group->name);
        wb_strings_add(&design->values, section_of(group)->name);
        if (design->warnings.count < MOST_LISTED) {
            warn_of(sizer, group, &design->warnings);
        }
        estimated += an_estimate_decided(group);
        lacks_length = lacks_length || group->lacks_length;
    }
    add_design(text, sizer);
    if (estimated > 0) {
        wb_text_printf(text,
                       " The estimate of a state that is not checked decided %zu of them; the "
                       "notes name the keys that would settle it.",
                       estimated);
    }
    if (lacks_length && sizer->most > 0) {
        wb_text_add(text, " A member without a length was weighed as one metre.");
    }
    if (!design->passes) {
        wb_text_add(text, " --family names other sections, and buckling passes only under a code.");
    }
}

/* A key of the job that only gave sections would reach no member any more. */
static void drop_superseded_keys(const Sizer *sizer, WbCase *job)
{
    const JobPlan *plan = sizer->plan;
    WbResult **none = (WbResult **)wb_alloc(plan->count, sizeof(WbResult *));
    bool *lost = wb_alloc(plan->key_count, sizeof *lost),
         *kept = wb_alloc(plan->key_count, sizeof *kept);
    for (size_t i = 0; i < 2 * plan->count; i++) {
        const bool sized = i % 2 == 1;
        JobComposed composed;
        WbError ignored;
        job_compose(&(JobSetting){.plan = plan,
                                  .results = none,
                                  .sections = sized ? sizer->sections : NULL},
                    i / 2, &composed, &ignored);
        for (size_t key = 0; key < plan->key_count; key++) {
            (sized ? kept : lost)[key] |= composed.takes[key];
        }
        job_composed_free(&composed);
    }
    for (size_t key = 0; key < plan->key_count; key++) {
        if (lost[key] && !kept[key]) {
            wb_case_set(job, plan->keys[key], NULL);
        }
    }
    free((void *)none);
    free(lost);
    free(kept);
}

static bool size_plan(Sizer *sizer, WbOptimum *design, WbError *error)
{
    WbCase *job = design->document;
    if (sizer->plan->faults.count > 0) {
        *error = sizer->plan->faults.items[0];
        return false;
    }
    if (!find_groups(sizer, error) || !try_groups(sizer, error)) {
        return false;
    }
    design->passes = true;
    for (size_t g = 0; g < sizer->count; g++) {
        design->passes = design->passes && sizer->groups[g].passes;
    }
    const bool too_many = design->passes && sizer->most > 0 && count_different(sizer) > sizer->most;
    if ((too_many && !use_fewer(sizer, error)) || !job_read_members_in(job, error)) {
        return false;
    }
    write_sections(sizer, job);
    drop_superseded_keys(sizer, job);
    describe(sizer, design);
    return true;
}

bool wb_job_size(const WbCase *job, const WbLibrary *library, WbSizeRequest request,
                 WbOptimum *design, WbError *error)
{
    WbInput *input = wb_input_bind(job, wb_check_named("job"), library);
    JobPlan *plan = job_plan(input);
    Sizer sizer = {.plan = plan,
                   .request = request,
                   .names = {.loose = true},
                   .groups = wb_alloc(plan->count, sizeof(JobGroup)),
                   .sections = (const char **)wb_alloc(plan->count, sizeof(const char *)),
                   .most = (size_t)fmin(fmax(wb_number(input, "max_sections"), 0), 1e9)};
    *design = (WbOptimum){.document = wb_case_copy(job), .of_groups = true};
    const bool done = size_plan(&sizer, design, error);
    for (size_t g = 0; g < sizer.count; g++) {
        free(sizer.groups[g].members);
        free(sizer.groups[g].trials);
        free((void *)sizer.groups[g].candidates.sections);
    }
    free(sizer.groups);
    free((void *)sizer.sections);
    case_index_free(&sizer.names);
    job_plan_free(plan);
    wb_input_free(input);
    return done;
}
