/* One point of a sweep: its case, its result and its line of JSON. */
#include "study/sweep.h"
#include "weldbench/json.h"

#include <math.h>
#include <string.h>

size_t sweep_stride(const Sweep *sweep, size_t axis)
{
    size_t stride = 1;
    for (size_t i = axis + 1; i < sweep->axis_count; i++) {
        stride *= sweep->axes[i].count;
    }
    return stride;
}

size_t sweep_position(const Sweep *sweep, size_t point, size_t axis)
{
    return point / sweep_stride(sweep, axis) % sweep->axes[axis].count;
}

size_t sweep_samples(const Sweep *sweep, bool words_only, size_t points[SWEEP_MOST_SAMPLES])
{
    enum { MOST_WORDS = 9 };
    size_t count = 0;
    points[count++] = 0;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        const SweepAxis *axis = &sweep->axes[i];
        for (size_t value = 1; !axis->numeric && value + 1 < axis->count && value < MOST_WORDS;
             value++) {
            points[count++] = value * sweep_stride(sweep, i);
        }
        if (axis->count > 1 && !(words_only && axis->numeric)) {
            points[count++] = (axis->count - 1) * sweep_stride(sweep, i);
        }
    }
    if (points[count - 1] != sweep->definition.points - 1) {
        points[count++] = sweep->definition.points - 1;
    }
    return count;
}

void sweep_name_count(const Sweep *sweep, const bool *counting, size_t point, WbText *name)
{
    wb_text_clear(name);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        if (counting[i]) {
            wb_text_printf(name, "%s%s:%zu", name->length > 0 ? " " : "", sweep->axes[i].key,
                           sweep_position(sweep, point, i) + 1);
        }
    }
}

void sweep_take_counts(Sweep *sweep)
{
    if (sweep->check->run_members != NULL || wb_case_part_count(sweep->base) == 0) {
        return;
    }
    sweep->counts = wb_case_copy(sweep->base);
    for (size_t i = 0; i < wb_case_part_count(sweep->counts); i++) {
        wb_case_put_part(sweep->base, wb_case_part_name(sweep->counts, i), NULL);
    }
    const char *name = wb_case_part_name(sweep->counts, 0);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        const size_t length = strlen(sweep->axes[i].key);
        sweep->counting[i] = strncmp(name, sweep->axes[i].key, length) == 0 && name[length] == ':';
        if (sweep->counting[i]) {
            name += length + strspn(name + length, ":0123456789 ");
        }
    }
}

static const WbCase *count_at(const Sweep *sweep, size_t point)
{
    if (sweep->counts == NULL) {
        return NULL;
    }
    WbText name = {0};
    sweep_name_count(sweep, sweep->counting, point, &name);
    const WbCase *count = wb_case_part(sweep->counts, wb_text_string(&name));
    wb_text_free(&name);
    return count;
}

WbCase *sweep_case_at(const Sweep *sweep, size_t point, WbError *error)
{
    const WbCase *count = count_at(sweep, point);
    WbCase *document = wb_case_copy(count != NULL ? count : sweep->base);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        if (count != NULL && sweep->counting[i]) {
            continue;
        }
        WbShort buffer;
        const char *value =
            sweep_axis_text(&sweep->axes[i], sweep_position(sweep, point, i), &buffer);
        if (!wb_case_assign(document, sweep->check, sweep->axes[i].key, value, error)) {
            wb_case_free(document);
            return NULL;
        }
    }
    return document;
}

WbResult *sweep_result_at(const Sweep *sweep, size_t point, WbRunOptions options, WbError *error)
{
    WbCase *document = sweep_case_at(sweep, point, error);
    WbResult *result =
        document == NULL ? NULL : wb_run_case(document, sweep->library, options, error);
    wb_case_free(document);
    return result;
}

WbDatum sweep_value_at(const Sweep *sweep, size_t point, size_t axis, WbResult *result)
{
    WbShort buffer;
    const size_t position = sweep_position(sweep, point, axis);
    const double number = sweep_axis_number(&sweep->axes[axis], position);
    return isnan(number)
               ? wb_datum_text(result, sweep_axis_text(&sweep->axes[axis], position, &buffer))
               : wb_datum_number(number);
}

const char *sweep_status_name(const WbSweepPoint *point)
{
    return point->refused ? "error" : wb_verdict_name(point->outcome.verdict);
}

bool sweep_is_incomplete(const WbSweepPoint *point)
{
    return point->outcome.incomplete && point->outcome.verdict != WB_FAIL;
}

static void begin_refusal(WbText *json, const Sweep *sweep, WbError *error)
{
    WbText reason = {0};
    wb_error_locate(error, NULL, 0); /* the lines of the frozen case are not the user's */
    wb_text_add_error(&reason, error, WB_UNITS_SI);
    wb_json_open(json, NULL, '{');
    wb_json_string(json, "check", sweep->check->name);
    wb_json_string(json, "title", sweep->title);
    wb_json_string(json, "run", NULL);
    wb_json_string(json, "status", "error");
    wb_json_number(json, "utilisation", NAN);
    wb_json_string(json, "error", wb_text_string(&reason));
    wb_text_free(&reason);
}

static void add_swept_values(WbText *json, const Sweep *sweep, size_t point)
{
    wb_json_integer(json, "point", (int64_t)point + 1);
    wb_json_open(json, "swept", '{');
    for (size_t i = 0; i < sweep->axis_count; i++) {
        const SweepAxis *axis = &sweep->axes[i];
        const size_t position = sweep_position(sweep, point, i);
        const double number = sweep_axis_number(axis, position);
        WbShort buffer;
        if (isnan(number)) {
            wb_json_string(json, axis->key, sweep_axis_text(axis, position, &buffer));
        } else {
            wb_json_number(json, axis->key, number);
        }
    }
    wb_json_close(json, '}');
}

WbSweepPoint sweep_run_point(const Sweep *sweep, size_t point, const WbProgress *progress)
{
    WbError error = {0};
    WbProgress own = {.whole = progress};
    WbResult *result = sweep_result_at(
        sweep, point, (WbRunOptions){.detail = sweep->detail, .progress = &own}, &error);
    if (result != NULL && wb_find_quantity(&result->results, "unsolved") != NULL) {
        wb_fail(&error, WB_FAULT_SOLVER, "the solver did not converge for a member of the job");
        wb_result_free(result);
        result = NULL;
    }
    WbSweepPoint done = {.index = point, .refused = result == NULL, .outcome.utilisation = NAN};
    WbText json = {0};
    if (result != NULL) {
        done.outcome = wb_outcome_of(result);
        wb_json_begin_result(&json, result, 0);
        wb_result_free(result);
    } else if (error.fault == WB_FAULT_CANCELLED) {
        return done;
    } else {
        begin_refusal(&json, sweep, &error);
    }
    add_swept_values(&json, sweep, point);
    wb_json_close(&json, '}');
    done.json = wb_text_take(&json);
    return done;
}
