/* The lightest of a sweep's points that passes. A weight needs no analysis, so the points are
 * tried from the lightest up, each only until its first failure, and none beyond the answer. */
#include "study/keys.h"
#include "study/search.h"
#include "study/sweep.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double weight;
    size_t point;
} Weighed;

typedef struct {
    const Sweep *sweep;
    const WbProgress *progress;
    Weighed *order;
} Grid;

static void weigh(size_t point, void *context)
{
    const Grid *grid = context;
    const Sweep *sweep = grid->sweep;
    WbError ignored;
    WbCase *document =
        wb_progress_cancelled(grid->progress) ? NULL : sweep_case_at(sweep, point, &ignored);
    double weight = NAN;
    if (document != NULL) {
        WbInput *input = wb_input_bind(document, sweep->check, sweep->library);
        weight = wb_input_fault_count(input) == 0 ? sweep->check->weight(input) : (double)NAN;
        wb_input_free(input);
    }
    wb_case_free(document);
    /* Rounded, so that equal weights tie whatever the order of their sums. The refused go last. */
    grid->order[point] = (Weighed){weight > 0 ? round(log(weight) * 1e11) : HUGE_VAL, point};
}

static int by_weight(const void *a, const void *b)
{
    const Weighed *first = a;
    const Weighed *second = b;
    if (first->weight != second->weight) {
        return first->weight < second->weight ? -1 : 1;
    }
    return (first->point > second->point) - (first->point < second->point);
}

static WbCase *case_at(const void *context, size_t index, WbError *error)
{
    const Grid *grid = context;
    return sweep_case_at(grid->sweep, grid->order[index].point, error);
}

static const char *value_at(const Grid *grid, size_t index, size_t axis, WbShort *buffer)
{
    const size_t position = sweep_position(grid->sweep, grid->order[index].point, axis);
    return sweep_axis_text(&grid->sweep->axes[axis], position, buffer);
}

static void add_name(const void *context, size_t index, WbText *text)
{
    const Grid *grid = context;
    for (size_t i = 0; i < grid->sweep->axis_count; i++) {
        WbShort buffer;
        wb_text_printf(text, "%s%s = %s", i > 0 ? ", " : "", grid->sweep->axes[i].key,
                       value_at(grid, index, i, &buffer));
    }
}

/* A code may be among the swept keys, so any sample that can pass will do. */
static bool can_pass(const Sweep *sweep, WbError *error)
{
    size_t samples[SWEEP_MOST_SAMPLES];
    bool can = false;
    for (size_t i = sweep_samples(sweep, true, samples); !can && i-- > 0;) {
        WbCase *document = sweep_case_at(sweep, samples[i], error);
        if (document != NULL) {
            WbInput *input = wb_input_bind(document, sweep->check, sweep->library);
            can = search_can_pass(input, error);
            wb_input_free(input);
        }
        wb_case_free(document);
    }
    return can;
}

/* A lighter design may lie just outside the ranges. */
static void add_ends(const Grid *grid, size_t index, WbText *text)
{
    const char *joint = " At an end of its range: ";
    for (size_t i = 0; i < grid->sweep->axis_count; i++) {
        const SweepAxis *axis = &grid->sweep->axes[i];
        const size_t position = sweep_position(grid->sweep, grid->order[index].point, i);
        if (axis->numeric && axis->count > 2 && (position == 0 || position + 1 == axis->count)) {
            wb_text_printf(text, "%s%s", joint, axis->key);
            joint = ", ";
        }
    }
    wb_text_add(text, *joint == ',' ? "." : "");
}

static void describe(const Grid *grid, SearchAnswer *answer, WbOptimum *optimum)
{
    const Sweep *sweep = grid->sweep;
    WbText *text = &optimum->summary;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        WbShort buffer;
        wb_strings_add(&optimum->keys, sweep->axes[i].key);
        wb_strings_add(&optimum->values, value_at(grid, answer->index, i, &buffer));
    }
    wb_text_add(text, answer->passes ? "" : "Nothing passes; the nearest is ");
    add_name(grid, answer->index, text);
    wb_text_printf(text, "%s.\nTried %zu of %zu combinations, from the lightest up.%s",
                   answer->passes ? " is the lightest that passes" : "", answer->tried,
                   sweep->definition.points, wb_text_string(&answer->remarks));
    if (answer->passes &&
        grid->order[0].weight == grid->order[sweep->definition.points - 1].weight) {
        wb_text_add(text, " They all weigh the same, so this is merely the first that passes.");
    }
    if (answer->passes) {
        add_ends(grid, answer->index, text);
    }
    optimum->passes = answer->passes;
    optimum->warnings = answer->warnings;
    answer->warnings = (WbStrings){0};
}

static bool search_grid(const Sweep *sweep, WbProgress *progress, WbOptimum *optimum,
                        WbError *error)
{
    const size_t points = sweep->definition.points;
    Grid grid = {.sweep = sweep, .progress = progress, .order = wb_alloc(points, sizeof(Weighed))};
    wb_parallel_for(points, weigh, &grid);
    qsort(grid.order, points, sizeof(Weighed), by_weight);
    const SearchSpace space = {.check = sweep->check,
                               .library = sweep->library,
                               .progress = progress,
                               .given = sweep->base,
                               .count = points,
                               .case_at = case_at,
                               .add_name = add_name,
                               .context = &grid};
    SearchAnswer answer;
    const bool found = search_first_passing(&space, &answer, error);
    if (found) {
        describe(&grid, &answer, optimum);
    } else {
        wb_error_locate(error, NULL, 0); /* the lines of the frozen case are not the user's */
    }
    search_answer_free(&answer);
    free(grid.order);
    return found;
}

static bool apply(const WbCase *document, const Sweep *sweep, const char *const *words,
                  size_t count, WbOptimum *optimum, WbError *error)
{
    optimum->document = wb_case_copy(document);
    bool sound = sweep_assign_fixed(optimum->document, sweep->check, words, count, error);
    sound = sound && wb_case_inline_files(optimum->document, sweep->check, error);
    for (size_t i = 0; sound && i < optimum->keys.count; i++) {
        study_will_vary(optimum->document, sweep->check, sweep->axes[i].field);
        sound = wb_case_assign(optimum->document, sweep->check, optimum->keys.items[i],
                               optimum->values.items[i], error);
    }
    return sound;
}

bool wb_optimise(const WbCase *document, const WbLibrary *library, const char *const *words,
                 size_t count, WbProgress *progress, WbOptimum *optimum, WbError *error)
{
    *optimum = (WbOptimum){0};
    Sweep *sweep = sweep_plan(document, library, words, count, error);
    bool found = sweep != NULL;
    if (found && sweep->check->weight == NULL) {
        found = wb_fail(error, WB_FAULT_INPUT, "a %s cannot be optimised as a whole; use `size`",
                        sweep->check->name);
    }
    found = found && can_pass(sweep, error) && search_grid(sweep, progress, optimum, error) &&
            apply(document, sweep, words, count, optimum, error);
    sweep_free(sweep);
    return found;
}

void wb_optimum_free(WbOptimum *optimum)
{
    wb_case_free(optimum->document);
    wb_strings_free(&optimum->keys);
    wb_strings_free(&optimum->values);
    wb_strings_free(&optimum->warnings);
    wb_text_free(&optimum->summary);
}
