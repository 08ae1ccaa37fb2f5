/* Making a sweep's case stand alone, so that it can be resumed, merged and reopened anywhere. */
#include "study/keys.h"
#include "study/sweep.h"

#include <string.h>

static const char *const pinned_tables[] = {"steels", "sections"};

static const char *name_in(const WbGrid *grid, size_t row)
{
    size_t column = 0;
    return wb_grid_find_column(grid, "name", &column) ? wb_grid_cell(grid, row, column) : "";
}

static bool holds_name(const WbGrid *grid, size_t rows, const char *name)
{
    for (size_t row = 0; row < rows; row++) {
        if (wb_same_name(name_in(grid, row), name)) {
            return true;
        }
    }
    return false;
}

/* Those of names that it lacks. */
static void append_new_rows(WbGrid *to, const WbGrid *from)
{
    const size_t held = wb_grid_rows(to);
    for (size_t row = 0; row < wb_grid_rows(from); row++) {
        if (holds_name(to, held, name_in(from, row))) {
            continue;
        }
        const size_t added = wb_grid_rows(to);
        wb_grid_insert_row(to, added);
        for (size_t i = 0; i < wb_grid_columns(from); i++) {
            size_t column = 0;
            if (!wb_grid_find_column(to, wb_grid_column_name(from, i), &column)) {
                column = wb_grid_add_column(to, wb_grid_column_name(from, i),
                                            wb_grid_column_unit(from, i));
            }
            wb_grid_set_cell(to, added, column, wb_grid_cell(from, row, i));
        }
    }
}

static void add_pins(const WbCase *from, WbCase *to)
{
    for (size_t i = 0; i < WB_COUNT(pinned_tables); i++) {
        const WbGrid *more = wb_case_grid(from, pinned_tables[i]);
        if (more != NULL) {
            WbGrid *all = wb_case_grid(to, pinned_tables[i]);
            append_new_rows(all != NULL ? all : wb_case_add_grid(to, pinned_tables[i]), more);
        }
    }
}

/* Adds to `pinned` the steel and the section that one point uses. */
static void pin_point(const Sweep *sweep, size_t point, WbCase *pinned)
{
    WbError ignored;
    WbCase *document = sweep_case_at(sweep, point, &ignored);
    if (document == NULL) {
        return;
    }
    WbInput *input = wb_input_bind(document, sweep->check, sweep->library);
    WbCase *frozen = wb_input_freeze(input);
    add_pins(frozen, pinned);
    wb_case_free(frozen);
    wb_input_free(input);
    wb_case_free(document);
}

static void pin_library(Sweep *sweep)
{
    WbCase *pinned = wb_case_copy(sweep->base);
    for (size_t i = 0; sweep->check->run_members == NULL && i < WB_COUNT(pinned_tables); i++) {
        wb_case_remove_grid(pinned, pinned_tables[i]);
    }
    pin_point(sweep, 0, pinned);
    for (size_t axis = 0; axis < sweep->axis_count; axis++) {
        const WbFieldKind kind = sweep->axes[axis].field->kind;
        for (size_t i = 1;
             (kind == WB_FIELD_MATERIAL || kind == WB_FIELD_SECTION) && i < sweep->axes[axis].count;
             i++) {
            pin_point(sweep, i * sweep_stride(sweep, axis), pinned);
        }
    }
    wb_case_free(sweep->base);
    sweep->base = pinned;
}

/* A check keeps what it drew from a streamed file in the file's place, and a job its members'
 * cases. The rest of this file makes a sweep keep the same. */

enum { MOST_COUNTS = 1000, MOST_PROBES = 9 };

/* A point as it would be stored; NULL if it is refused. Its pinned entries go to the base. */
static WbCase *stored_form(const Sweep *sweep, size_t point, WbError *error)
{
    WbText frozen = {0};
    WbResult *result = sweep_result_at(
        sweep, point, (WbRunOptions){.detail = WB_DETAIL_FIGURES, .frozen = &frozen}, error);
    WbCase *document =
        result == NULL ? NULL : wb_case_read(frozen.bytes, frozen.length, NULL, error);
    if (document != NULL) {
        add_pins(document, sweep->base);
    }
    for (size_t i = 0; document != NULL && i < WB_COUNT(pinned_tables); i++) {
        wb_case_remove_grid(document, pinned_tables[i]);
    }
    wb_result_free(result);
    wb_text_free(&frozen);
    return document;
}

static size_t with_position(const Sweep *sweep, size_t point, size_t axis, size_t position)
{
    const size_t stride = sweep_stride(sweep, axis);
    return point - sweep_position(sweep, point, axis) * stride + position * stride;
}

/* Whether a key does more to the stored form than stand in it. */
static bool changes_count(const Sweep *sweep, size_t point, const WbCase *form, size_t axis)
{
    const SweepAxis *swept = &sweep->axes[axis];
    WbError ignored;
    WbShort buffer;
    WbCase *given = sweep_case_at(sweep, point, &ignored);
    bool changes = wb_case_get(given, swept->key) != NULL && wb_case_get(form, swept->key) == NULL;
    const char *value = sweep_axis_text(swept, sweep_position(sweep, point, axis), &buffer);
    WbText first = {0}, other = {0};
    for (size_t i = 0; !changes && i < swept->count; i++) {
        const bool probed = i == 0 || i + 1 == swept->count || (!swept->numeric && i < MOST_PROBES);
        WbCase *probe =
            probed ? stored_form(sweep, with_position(sweep, point, axis, i), &ignored) : NULL;
        if (probe != NULL && wb_case_assign(probe, sweep->check, swept->key, value, &ignored)) {
            wb_text_clear(&other);
            wb_case_write(probe, first.length == 0 ? &first : &other);
            changes = other.length > 0 && strcmp(first.bytes, other.bytes) != 0;
        }
        wb_case_free(probe);
    }
    wb_text_free(&first);
    wb_text_free(&other);
    wb_case_free(given);
    return changes;
}

/* A stored form for each combination of the keys that change the count, as parts of the base. */
static void keep_counts(Sweep *sweep, size_t sample, const bool *counting)
{
    size_t combinations = 1;
    for (size_t axis = 0; axis < sweep->axis_count; axis++) {
        combinations *= counting[axis] ? sweep->axes[axis].count : 1;
    }
    WbCase *kept = wb_case_copy(sweep->base);
    WbText name = {0};
    for (size_t i = 0; combinations <= MOST_COUNTS && i < combinations; i++) {
        size_t point = sample;
        for (size_t axis = 0, rest = i; axis < sweep->axis_count; axis++) {
            if (counting[axis]) {
                point = with_position(sweep, point, axis, rest % sweep->axes[axis].count);
                rest /= sweep->axes[axis].count;
            }
        }
        WbError ignored; /* its points are refused in their turn */
        WbCase *form = stored_form(sweep, point, &ignored);
        if (form != NULL) {
            add_pins(sweep->base, form);
            sweep_name_count(sweep, counting, point, &name);
            wb_case_put_part(kept, name.bytes, form);
        }
    }
    wb_text_free(&name);
    wb_case_free(sweep->base);
    sweep->base = kept;
}

static bool absorb_files(Sweep *sweep, WbError *error)
{
    const bool is_job = sweep->check->run_members != NULL;
    size_t samples[SWEEP_MOST_SAMPLES];
    const size_t count = sweep_samples(sweep, false, samples);
    size_t at = 0;
    WbCase *form = stored_form(sweep, samples[0], error);
    for (WbError ignored; form == NULL && ++at < count;) {
        form = stored_form(sweep, samples[at], &ignored);
    }
    if (form == NULL) {
        return !is_job;
    }
    bool counting[SWEEP_MOST_AXES] = {false};
    const char *counting_key = NULL;
    for (size_t axis = 0; axis < sweep->axis_count; axis++) {
        counting[axis] = changes_count(sweep, samples[at], form, axis);
        counting_key = counting[axis] ? sweep->axes[axis].key : counting_key;
    }
    if (counting_key == NULL) {
        add_pins(sweep->base, form);
        wb_case_free(sweep->base);
        sweep->base = form;
        return true;
    }
    wb_case_free(form);
    if (is_job) {
        return wb_fail_key(error, counting_key,
                           "this changes what a member reads from a file; sweep that member alone");
    }
    keep_counts(sweep, samples[at], counting);
    return true;
}

bool sweep_freeze(Sweep *sweep, WbError *error)
{
    const bool is_job = sweep->check->run_members != NULL;
    pin_library(sweep);
    if ((is_job || study_streams_a_file(sweep->check, sweep->base)) &&
        !absorb_files(sweep, error)) {
        return false;
    }
    WbText text = {0};
    wb_case_write(sweep->base, &text);
    sweep->definition.input = wb_arena_string(&sweep->arena, wb_text_string(&text));
    /* Read back, so that the points of today and of a resumed sweep come from the same text. */
    wb_case_free(sweep->base);
    sweep->base = wb_case_read(wb_text_string(&text), text.length, NULL, error);
    wb_text_clear(&text);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        wb_text_printf(&text, "%s=", sweep->axes[i].key);
        wb_text_add_inert(&text, sweep->axes[i].typed);
        wb_text_add_char(&text, '\n');
    }
    sweep->definition.axes = wb_arena_string(&sweep->arena, wb_text_string(&text));
    wb_text_free(&text);
    if (sweep->base != NULL) {
        sweep_take_counts(sweep);
    }
    return sweep->base != NULL;
}
