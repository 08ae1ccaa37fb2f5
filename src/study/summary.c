#include "study/summary.h"
#include "weldbench/study.h"

#include <math.h>
#include <string.h>

enum { MOST_ROWS = 120, SAMPLED_ROWS = 21, MOST_REASONS = 5 };

bool sweep_sampled(size_t index, size_t count, size_t most, size_t *slot)
{
    if (count <= most) {
        *slot = index;
        return true;
    }
    *slot = (index * (most - 1) + count - 2) / (count - 1);
    return *slot * (count - 1) / (most - 1) == index;
}

static void begin_table(SweepSummary *summary)
{
    const Sweep *sweep = summary->sweep;
    WbColumn columns[SWEEP_MOST_AXES + WB_COUNT(summary->shown) + 4] = {
        {"point", "point", WB_PLAIN, false}};
    size_t count = 1;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        const WbField *field = sweep->axes[i].field;
        columns[count++] =
            (WbColumn){sweep->axes[i].key, sweep->axes[i].key, field->dimension, false};
    }
    const size_t room = sweep->axis_count > 2 ? 1 : 4 - sweep->axis_count;
    for (size_t i = 0; i < sweep->figure_count && summary->shown_count < room; i++) {
        const SweepFigure *figure = &sweep->figures[i];
        if (figure->numeric) {
            summary->shown[summary->shown_count++] = i;
            columns[count++] =
                (WbColumn){figure->heading, figure->heading, figure->column.dimension, false};
        }
    }
    columns[count++] = (WbColumn){"status", "status", WB_PLAIN, false};
    columns[count++] = (WbColumn){"utilisation", "utilisation", WB_PLAIN, true};
    columns[count++] = (WbColumn){"unchecked", "not checked", WB_PLAIN, false};
    summary->table =
        wb_put_table(summary->result, &summary->result->tables, "points", "Points", columns, count);
}

SweepSummary sweep_summary_begin(const Sweep *sweep, size_t expected)
{
    WbResult *result = wb_result_new(sweep->check->name, sweep->title);
    result->reference = wb_result_keep(result, sweep->check->reference);
    result->units = sweep->units;
    for (size_t i = 0; i < sweep->axis_count; i++) {
        wb_put_quantity(result, &result->inputs,
                        (WbQuantity){.key = sweep->axes[i].key,
                                     .label = "swept",
                                     .value = wb_datum_text(result, sweep->axes[i].typed)});
    }
    SweepSummary summary = {.sweep = sweep,
                            .result = result,
                            .expected = expected,
                            .highest = NAN,
                            .charts = sweep_charts_begin(sweep)};
    begin_table(&summary);
    return summary;
}

static void add_row(SweepSummary *summary, const WbSweepPoint *point)
{
    const SweepLine line = sweep_read_line(summary->sweep, point, summary->result);
    WbDatum *cell = wb_table_add_row(summary->table);
    *cell++ = wb_datum_number((double)point->index + 1);
    for (size_t i = 0; i < summary->sweep->axis_count; i++) {
        *cell++ = sweep_value_at(summary->sweep, point->index, i, summary->result);
    }
    for (size_t i = 0; i < summary->shown_count; i++) {
        *cell++ = line.figures[summary->shown[i]];
    }
    *cell++ = wb_datum_text(summary->result,
                            sweep_is_incomplete(point) ? "incomplete" : sweep_status_name(point));
    *cell++ = wb_datum_number(point->outcome.utilisation);
    if (point->outcome.unchecked > 0) {
        *cell = wb_datum_number((double)point->outcome.unchecked);
    }
}

void sweep_summary_take(SweepSummary *summary, const WbSweepPoint *point)
{
    const size_t rows = summary->expected <= MOST_ROWS ? MOST_ROWS : SAMPLED_ROWS;
    size_t slot = 0;
    if (summary->taken < summary->expected &&
        sweep_sampled(summary->taken, summary->expected, rows, &slot)) {
        add_row(summary, point);
    }
    summary->taken++;
    summary->highest = fmax(summary->highest, point->outcome.utilisation);
    sweep_charts_take(summary->charts, point);
    if (strstr(point->json, "\"warnings\": [\"") != NULL && summary->warned++ == 0) {
        summary->first_warned = point->index;
    }
    if (point->outcome.unchecked > summary->result->unchecked) {
        summary->result->unchecked = point->outcome.unchecked;
    }
    if (sweep_is_incomplete(point)) {
        summary->incomplete[point->outcome.verdict]++;
        summary->result->incomplete = true;
    }
    if (!point->refused) {
        summary->by_verdict[point->outcome.verdict]++;
    } else if (summary->refused++ < MOST_REASONS) {
        wb_warn(summary->result, "point %zu: %s", point->index + 1,
                sweep_read_line(summary->sweep, point, summary->result).refusal);
    }
}

static void add_count(WbText *basis, size_t count, const char *what)
{
    if (count > 0) {
        wb_text_printf(basis, "%s%zu %s", basis->length > 0 ? ", " : "", count, what);
    }
}

static void conclude(const SweepSummary *summary)
{
    const size_t points = summary->sweep->definition.points;
    WbText counts = {0};
    add_count(&counts, summary->by_verdict[WB_PASS] - summary->incomplete[WB_PASS], "pass");
    add_count(&counts, summary->by_verdict[WB_FAIL], "fail");
    add_count(&counts, summary->by_verdict[WB_INFO] - summary->incomplete[WB_INFO], "info");
    add_count(&counts, summary->incomplete[WB_PASS] + summary->incomplete[WB_INFO], "incomplete");
    add_count(&counts, summary->refused, "refused");
    add_count(&counts, points - summary->taken, "not run");
    WbVerdict verdict = summary->by_verdict[WB_PASS] == points ? WB_PASS : WB_INFO;
    verdict = summary->by_verdict[WB_FAIL] > 0 ? WB_FAIL : verdict;
    wb_conclude(summary->result, verdict, summary->highest, "the worst of %zu point%s: %s", points,
                points == 1 ? "" : "s", wb_text_string(&counts));
    wb_text_free(&counts);
}

WbResult *sweep_summary_finish(SweepSummary *summary)
{
    WbResult *result = summary->result;
    conclude(summary);
    sweep_charts_finish(summary->charts, result);
    if (summary->refused > MOST_REASONS) {
        wb_warn(result, "%zu more points were refused; --csv gives each reason",
                summary->refused - MOST_REASONS);
    }
    if (summary->warned > 0) {
        wb_warn(result,
                "%zu of the points have warnings of their own, the first being point %zu; "
                "open a point to read them, or use --json",
                summary->warned, summary->first_warned + 1);
    }
    if (summary->table->rows < summary->taken) {
        wb_note(result, "The table shows %zu evenly spaced points of %zu; --csv gives them all.",
                summary->table->rows, summary->taken);
    }
    return result;
}

static void summarise(const WbSweepPoint *points, size_t count, void *summary)
{
    for (size_t i = 0; i < count; i++) {
        sweep_summary_take(summary, &points[i]);
    }
}

WbResult *wb_sweep_preview(const WbCase *document, const WbLibrary *library,
                           const char *const *axes, size_t axis_count, WbProgress *progress,
                           WbError *error)
{
    Sweep *sweep = sweep_plan(document, library, axes, axis_count, error);
    if (sweep == NULL || !sweep_find_figures(sweep, progress, error)) {
        sweep_free(sweep);
        return NULL;
    }
    SweepSummary summary = sweep_summary_begin(sweep, sweep->definition.points);
    const bool whole = sweep_execute(sweep, &(SweepRun){1, 1, progress, NULL, summarise, &summary});
    WbResult *result = sweep_summary_finish(&summary);
    sweep_free(sweep);
    if (!whole) {
        wb_result_free(result);
        wb_fail(error, WB_FAULT_CANCELLED, "cancelled");
    }
    return whole ? result : NULL;
}
