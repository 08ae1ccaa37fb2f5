/* Making a sweep's case stand alone, so that it can be resumed, merged and reopened anywhere. */
#include "study/keys.h"
#include "study/sweep.h"

#include <string.h>

static const char *const pinned_tables[] = {"steels", "sections"};

/* The name is the first column of both tables. */
static bool holds_name(const WbGrid *grid, const char *name)
{
    for (size_t row = 0; row < wb_grid_rows(grid); row++) {
        if (wb_same_name(wb_grid_cell(grid, row, 0), name)) {
            return true;
        }
    }
    return false;
}

static void append_rows(WbGrid *to, const WbGrid *from)
{
    for (size_t row = 0; row < wb_grid_rows(from); row++) {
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
    for (size_t i = 0; i < WB_COUNT(pinned_tables); i++) {
        const WbGrid *used = wb_case_grid(frozen, pinned_tables[i]);
        WbGrid *all = wb_case_grid(pinned, pinned_tables[i]);
        if (used != NULL && (all == NULL || !holds_name(all, wb_grid_cell(used, 0, 0)))) {
            append_rows(all != NULL ? all : wb_case_add_grid(pinned, pinned_tables[i]), used);
        }
    }
    wb_case_free(frozen);
    wb_input_free(input);
    wb_case_free(document);
}

static void pin_library(Sweep *sweep)
{
    WbCase *pinned = wb_case_copy(sweep->base);
    for (size_t i = 0; i < WB_COUNT(pinned_tables); i++) {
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

/* A sample point as it would be stored, less the swept keys and the pinned entries. */
static bool stored_form(const Sweep *sweep, size_t point, WbText *text)
{
    WbError ignored;
    WbText frozen = {0};
    WbResult *result = sweep_result_at(sweep, point, (WbRunOptions){.frozen = &frozen}, &ignored);
    WbCase *document =
        result == NULL ? NULL : wb_case_read(frozen.bytes, frozen.length, NULL, &ignored);
    if (document != NULL) {
        for (size_t i = 0; i < sweep->axis_count; i++) {
            wb_case_set(document, sweep->axes[i].key, NULL);
        }
        for (size_t i = 0; i < WB_COUNT(pinned_tables); i++) {
            wb_case_remove_grid(document, pinned_tables[i]);
        }
        wb_case_write(document, text);
        wb_case_free(document);
    }
    wb_result_free(result);
    wb_text_free(&frozen);
    return text->length > 0;
}

static void keep_pins(const WbCase *from, WbCase *to)
{
    for (size_t i = 0; i < WB_COUNT(pinned_tables); i++) {
        if (wb_case_grid(from, pinned_tables[i]) != NULL) {
            append_rows(wb_case_add_grid(to, pinned_tables[i]),
                        wb_case_grid(from, pinned_tables[i]));
        }
    }
}

/* A check keeps what it drew from a streamed file in the file's place. If no swept key changes
 * that, the sweep keeps it too and reads the file no more; otherwise each point reads the file. */
static void absorb_stream(Sweep *sweep)
{
    size_t samples[SWEEP_MOST_SAMPLES];
    const size_t count = sweep_samples(sweep, false, samples);
    WbText first = {0};
    WbText other = {0};
    bool alike = stored_form(sweep, samples[0], &first);
    for (size_t i = 1; alike && i < count; i++) {
        wb_text_clear(&other);
        alike = stored_form(sweep, samples[i], &other) && strcmp(first.bytes, other.bytes) == 0;
    }
    WbError ignored;
    WbCase *absorbed = alike ? wb_case_read(first.bytes, first.length, NULL, &ignored) : NULL;
    if (absorbed != NULL) {
        keep_pins(sweep->base, absorbed);
        wb_case_free(sweep->base);
        sweep->base = absorbed;
    }
    wb_text_free(&first);
    wb_text_free(&other);
}

bool sweep_freeze(Sweep *sweep, WbError *error)
{
    pin_library(sweep);
    if (study_streams_a_file(sweep->check, sweep->base)) {
        absorb_stream(sweep);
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
    return sweep->base != NULL;
}
