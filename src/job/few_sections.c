/* Facility location. With y[s] = 1 if section s is used and x[g][s] = 1 if group g has it:
 *
 *     least sum of length[g] area[s] x[g][s],  sum over s of x[g][s] = 1,  x[g][s] <= y[s],
 *     sum of y[s] <= most.
 *
 * Only y need be whole: given y, each group simply takes its lightest. */
#include "job/few_sections.h"

#include "weldbench/memory.h"

#include <glpk.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT_ROW = 1 };

/* Groups that pass with the same sections are one to the programme. */
typedef struct {
    const bool *passes;
    double length;
} Kind;

typedef struct {
    const JobChoice *choice;
    Kind *kinds;
    size_t kind_count;
    bool *useful; /* by section */
} Programme;

static int by_passes(const void *a, const void *b, void *sections)
{
    return memcmp(((const Kind *)a)->passes, ((const Kind *)b)->passes,
                  *(const size_t *)sections * sizeof(bool));
}

static void merge_groups(Programme *programme)
{
    const JobChoice *choice = programme->choice;
    size_t sections = choice->sections;
    Kind *kinds = programme->kinds = wb_alloc(choice->groups, sizeof *kinds);
    for (size_t g = 0; g < choice->groups; g++) {
        kinds[g] = (Kind){.passes = &choice->passes[g * sections], .length = choice->lengths[g]};
    }
    qsort_r(kinds, choice->groups, sizeof *kinds, by_passes, &sections);
    for (size_t g = 0; g < choice->groups; g++) {
        if (g > 0 && by_passes(&kinds[programme->kind_count - 1], &kinds[g], &sections) == 0) {
            kinds[programme->kind_count - 1].length += kinds[g].length;
        } else {
            kinds[programme->kind_count++] = kinds[g];
        }
    }
}

static bool is_lighter(const JobChoice *choice, size_t section, size_t other)
{
    return choice->areas[section] < choice->areas[other] ||
           (choice->areas[section] == choice->areas[other] && section < other);
}

/* A section is of no use if a lighter one passes wherever it does. */
static bool is_useful(const Programme *programme, size_t section)
{
    const JobChoice *choice = programme->choice;
    bool useful = true;
    for (size_t other = 0; useful && other < choice->sections; other++) {
        bool covers = is_lighter(choice, other, section);
        for (size_t k = 0; covers && k < programme->kind_count; k++) {
            covers = programme->kinds[k].passes[other] || !programme->kinds[k].passes[section];
        }
        useful = !covers;
    }
    return useful;
}

/* Column s + 1 is y[s]. Costs are scaled to about 1. */
static glp_prob *build(const Programme *programme)
{
    const JobChoice *choice = programme->choice;
    glp_prob *problem = glp_create_prob();
    double scale = 0;
    glp_add_rows(problem, COUNT_ROW);
    glp_set_row_bnds(problem, COUNT_ROW, GLP_UP, 0, (double)choice->most);
    for (size_t s = 0; s < choice->sections; s++) {
        const int y = glp_add_cols(problem, 1);
        glp_set_col_kind(problem, y, GLP_BV);
        glp_set_mat_col(problem, y, 1, (const int[]){0, COUNT_ROW}, (const double[]){0, 1});
        if (!programme->useful[s]) {
            glp_set_col_bnds(problem, y, GLP_FX, 0, 0);
        }
    }
    for (size_t k = 0; k < programme->kind_count; k++) {
        scale = fmax(scale, programme->kinds[k].length * choice->areas[0]);
    }
    for (size_t k = 0; k < programme->kind_count; k++) {
        const int one = glp_add_rows(problem, 1);
        glp_set_row_bnds(problem, one, GLP_FX, 1, 1);
        for (size_t s = 0; s < choice->sections; s++) {
            if (!programme->useful[s] || !programme->kinds[k].passes[s]) {
                continue;
            }
            const int x = glp_add_cols(problem, 1), link = glp_add_rows(problem, 1);
            glp_set_col_bnds(problem, x, GLP_LO, 0, 0);
            glp_set_obj_coef(problem, x, programme->kinds[k].length * choice->areas[s] / scale);
            glp_set_mat_col(problem, x, 1, (const int[]){0, one}, (const double[]){0, 1});
            glp_set_row_bnds(problem, link, GLP_UP, 0, 0);
            glp_set_mat_row(problem, link, 2, (const int[]){0, x, (int)s + 1},
                            (const double[]){0, 1, -1});
        }
    }
    return problem;
}

static void heed_cancel(glp_tree *tree, void *progress)
{
    if (wb_progress_cancelled(progress)) {
        glp_ios_terminate(tree);
    }
}

static int solve(glp_prob *problem, WbProgress *progress)
{
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.presolve = GLP_ON;
    options.tol_obj = 1e-10;
    options.cb_func = heed_cancel;
    options.cb_info = progress;
    glp_intopt(problem, &options);
    return glp_mip_status(problem);
}

static bool refuse_too_few(glp_prob *problem, const JobChoice *choice, WbProgress *progress,
                           WbError *error)
{
    glp_set_row_bnds(problem, COUNT_ROW, GLP_FR, 0, 0);
    for (int column = 1; column <= glp_get_num_cols(problem); column++) {
        glp_set_obj_coef(problem, column, (size_t)column <= choice->sections);
    }
    solve(problem, progress);
    return wb_progress_step(progress, 1, error) &&
           wb_fail_key(error, "max_sections", "no design passes with only %zu; it takes %.0f",
                       choice->most, glp_mip_obj_val(problem));
}

static void read_answer(glp_prob *problem, const JobChoice *choice, size_t *chosen)
{
    for (size_t g = 0; g < choice->groups; g++) {
        chosen[g] = choice->sections;
        for (size_t s = 0; s < choice->sections; s++) {
            if (choice->passes[g * choice->sections + s] &&
                glp_mip_col_val(problem, (int)s + 1) > 0.5 &&
                (chosen[g] == choice->sections || is_lighter(choice, s, chosen[g]))) {
                chosen[g] = s;
            }
        }
    }
}

bool job_choose_sections(const JobChoice *choice, size_t *chosen, WbProgress *progress,
                         WbError *error)
{
    Programme programme = {.choice = choice, .useful = wb_alloc(choice->sections, sizeof(bool))};
    merge_groups(&programme);
    for (size_t s = 0; s < choice->sections; s++) {
        programme.useful[s] = is_useful(&programme, s);
    }
    glp_prob *problem = build(&programme);
    const int status = solve(problem, progress);
    bool solved = wb_progress_step(progress, 1, error);
    if (solved && status == GLP_OPT) {
        read_answer(problem, choice, chosen);
    } else if (solved && status == GLP_NOFEAS) {
        solved = refuse_too_few(problem, choice, progress, error);
    } else if (solved) {
        solved = wb_fail(error, WB_FAULT_SOLVER, "the choice of sections was not solved");
    }
    glp_delete_prob(problem);
    glp_free_env();
    free(programme.kinds);
    free(programme.useful);
    return solved;
}
