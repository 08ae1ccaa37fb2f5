#include "tui/records/points.h"
#include "study/sweep.h"
#include "tui/records/runs.h"
#include "tui/widgets/pick.h"
#include "weldbench/store_sweep.h"

#include <math.h>
#include <string.h>

enum { MOST_LISTED = 2000 };

typedef struct {
    Sweep *sweep;
    WbUnits units;
    TuiPick pick;
} Points;

static void add_swept_values(WbText *note, const Points *points, size_t point)
{
    for (size_t i = 0; i < points->sweep->axis_count; i++) {
        const SweepAxis *axis = &points->sweep->axes[i];
        const size_t position = sweep_position(points->sweep, point, i);
        const double number = sweep_axis_number(axis, position);
        WbShort value = wb_format_quantity(number, axis->field->dimension, points->units);
        wb_text_printf(note, "  %s=%s", axis->field->key,
                       isnan(number) ? sweep_axis_text(axis, position, &value) : value.text);
    }
}

static void offer_point(const WbSweepPoint *point, void *context)
{
    Points *points = context;
    WbText note = {0};
    wb_text_printf(&note, "%-12s",
                   point->refused ? "refused" : wb_format_outcome(point->outcome).text);
    add_swept_values(&note, points, point->index);
    tui_pick_add(&points->pick, tui_run_number((int64_t)point->index + 1).text,
                 wb_text_string(&note));
    wb_text_free(&note);
}

static bool list_points(TuiApp *app, int64_t id, Points *points, WbError *error)
{
    const WbLibrary *library = wb_session_library(app->session);
    WbStore *store = wb_session_store(app->session, WB_STORE_READ, error);
    WbArena arena = {0};
    WbSweepState state;
    if (store != NULL && wb_store_load_sweep(store, id, &arena, &state, error)) {
        points->sweep = sweep_from_definition(&state.definition, library, error);
    }
    bool listed = false;
    if (points->sweep != NULL) {
        listed = wb_store_list_points(store, id, 0, MOST_LISTED, offer_point, points, error);
        sweep_free(points->sweep);
        points->pick.other =
            state.definition.points > MOST_LISTED ? "the point of this number" : NULL;
    }
    wb_arena_free(&arena);
    return listed;
}

static bool is_number(const char *typed)
{
    return typed[strspn(typed, "0123456789")] == '\0';
}

bool tui_choose_point(TuiApp *app, int64_t id, WbUnits units, WbText *name)
{
    Points points = {.units = units, .pick = {.title = "Point", .is_whole = is_number}};
    WbError error;
    if (!list_points(app, id, &points, &error)) {
        tui_say_error(app, "The points cannot be read", &error);
    } else if (tui_pick(app, &points.pick)) {
        wb_text_printf(name, "%lld.%s", (long long)id, wb_text_string(&points.pick.answer));
    }
    tui_pick_free(&points.pick);
    return name->length > 0;
}
