/* Each column of the linear programme is a whole stress field within the criterion, so any mix of
 * them is too, and seven rows are enough: six of equilibrium, and one that holds the weights to 1.
 * The six dual values are the motion whose field is wanted next. */
#include "solve/weld/columns.h"

#include "solve/weld/programme.h"
#include "weldbench/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_COLUMNS = 160, MOST_PIVOTS = 1000, MIX_ROW = WELD_FREEDOMS + 1 };

typedef struct {
    const WeldDescent *descent;
    double gap;
    double unit; /* Newton's estimate: columns are divided by it, so that the optimum is near 1 */
    WeldResponse *best;
    WeldColumn columns[MOST_COLUMNS];
    double weights[MOST_COLUMNS];
    size_t count;
} Search;

static WeldResponse add_column(Search *search, glp_prob *problem, WeldScaled motion,
                               double rounding)
{
    const WeldResponse response =
        weld_respond(search->descent->mesh, search->descent->criteria, motion, rounding, NULL);
    search->columns[search->count++] = response.column;
    weld_add_weight(problem, weld_times(1 / search->unit, response.column.load), MIX_ROW);
    return response;
}

static WeldScaled dual_motion(glp_prob *problem)
{
    WeldScaled motion;
    for (int i = 0; i < WELD_FREEDOMS; i++) {
        motion.at[i] = -glp_get_row_dual(problem, i + 1);
    }
    return motion;
}

/* With a column for each freedom either way, any load is some mix. */
static bool generate(glp_prob *problem, void *context)
{
    Search *search = context;
    const double rounding = search->descent->rounding;
    weld_add_mix_row(problem);
    add_column(search, problem, search->best->column.motion, rounding);
    for (size_t i = 0; i < 2 * (size_t)WELD_FREEDOMS; i++) {
        WeldScaled unit = {{0}};
        unit.at[i / 2] = i % 2 == 0 ? 1 : -1;
        add_column(search, problem, unit, 1);
    }
    while (weld_simplex(problem, MOST_PIVOTS) == WELD_LP_OPTIMAL) {
        const double lower = glp_get_obj_val(problem) * search->unit;
        if (lower * (1 + search->gap) >= search->best->work || search->count == MOST_COLUMNS) {
            for (size_t i = 0; i < search->count; i++) {
                search->weights[i] = glp_get_col_prim(problem, (int)i + 2);
            }
            return true;
        }
        const WeldResponse next = add_column(search, problem, dual_motion(problem), rounding);
        if (next.work < search->best->work) {
            *search->best = next;
        }
    }
    return false;
}

bool weld_generate_columns(const WeldDescent *descent, double gap, WeldResponse *best)
{
    Search search = {.descent = descent, .gap = gap, .unit = best->work, .best = best};
    if (!weld_with_programme(descent->direction, generate, &search)) {
        return false;
    }
    const size_t elements = weld_element_count(descent->mesh);
    WeldLocal *own = wb_alloc(elements, sizeof *own);
    memset(descent->stresses, 0, elements * sizeof *own);
    for (size_t i = 0; i < search.count; i++) {
        const WeldColumn *column = &search.columns[i];
        if (search.weights[i] != 0) {
            weld_respond(descent->mesh, descent->criteria, column->motion, column->rounding, own);
            for (size_t j = 0; j < elements; j++) {
                weld_add_local(&descent->stresses[j], search.weights[i], own[j]);
            }
        }
    }
    free(own);
    return true;
}
