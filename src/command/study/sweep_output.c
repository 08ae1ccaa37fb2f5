#include "command/core/output.h"
#include "command/study/sweep.h"

#include <math.h>
#include <string.h>

void wb_print_sweep_header(const WbSession *session, const Sweep *sweep)
{
    if (session->options.output != WB_OUTPUT_CSV) {
        return;
    }
    fputs("point", session->out);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        fprintf(session->out, ",%s", sweep->axes[i].key);
    }
    fputs(",status,utilisation", session->out);
    size_t figure = 0;
    for (; figure < sweep->figure_count && sweep->figures[figure].first; figure++) {
        fprintf(session->out, ",%s", sweep->figures[figure].heading);
    }
    fputs(",error", session->out);
    for (; figure < sweep->figure_count; figure++) {
        fprintf(session->out, ",%s", sweep->figures[figure].heading);
    }
    WbText states = {0};
    wb_csv_add_state_header(&states, sweep->check->states);
    fprintf(session->out, "%s\n", wb_text_string(&states));
    wb_text_free(&states);
}

static void add_cell(WbText *line, WbDatum datum)
{
    wb_text_add_char(line, ',');
    if (datum.kind == WB_DATUM_NUMBER && isfinite(datum.number)) {
        wb_text_add(line, wb_format_exact(datum.number).text);
    } else if (datum.kind == WB_DATUM_TEXT) {
        wb_csv_add_text(line, datum.text);
    }
}

static void add_csv(WbText *line, const Sweep *sweep, const WbSweepPoint *point)
{
    WbResult *scratch = wb_result_new("", "");
    const SweepLine read = sweep_read_line(sweep, point, scratch);
    wb_text_printf(line, "%zu", point->index + 1);
    for (size_t i = 0; i < sweep->axis_count; i++) {
        add_cell(line, sweep_value_at(sweep, point->index, i, scratch));
    }
    add_cell(line, wb_datum_text(scratch, sweep_status_name(point)));
    add_cell(line, wb_datum_number(point->outcome.utilisation));
    size_t figure = 0;
    for (; figure < sweep->figure_count && sweep->figures[figure].first; figure++) {
        add_cell(line, read.figures[figure]);
    }
    add_cell(line, read.refusal == NULL ? (WbDatum){0} : wb_datum_text(scratch, read.refusal));
    for (; figure < sweep->figure_count; figure++) {
        add_cell(line, read.figures[figure]);
    }
    add_cell(line, read.governing_state);
    add_cell(line, read.unchecked);
    add_cell(line, read.incomplete);
    for (size_t i = 0; i < 2 * wb_state_count(sweep->check->states); i++) {
        add_cell(line, read.states[i]);
    }
    wb_result_free(scratch);
}

/* A point's line is kept without a run number, which differs from one database to another. */
static void add_json(WbText *line, const WbSweepPoint *point, int64_t run)
{
    static const char no_run[] = "\"run\": null";
    const char *place = run == 0 ? NULL : strstr(point->json, no_run);
    if (place == NULL) {
        wb_text_add(line, point->json);
        return;
    }
    wb_text_add_bytes(line, point->json, (size_t)(place - point->json));
    wb_text_printf(line, "\"run\": %lld%s", (long long)run, place + strlen(no_run));
}

void wb_print_sweep_point(const WbSession *session, const Sweep *sweep, const WbSweepPoint *point,
                          int64_t run)
{
    WbText line = {0};
    if (session->options.output == WB_OUTPUT_CSV) {
        add_csv(&line, sweep, point);
    } else {
        add_json(&line, point, run);
    }
    wb_text_add_char(&line, '\n');
    wb_session_print(session, &line);
    wb_text_free(&line);
}

void wb_print_sweep_summary(const WbSession *session, const WbResult *summary)
{
    WbText text = {0};
    const WbLook look = wb_session_look(session, summary);
    wb_render_text(&text, summary, WB_PART_HEADING, look);
    wb_text_add_char(&text, '\n');
    wb_render_table(&text, summary->tables.items[0], look);
    wb_text_add_char(&text, '\n');
    wb_add_result_text(session, &text, summary,
                       WB_PART_CHART | WB_PART_NOTES | WB_PART_WARNINGS | WB_PART_VERDICT);
    wb_session_print(session, &text);
    wb_text_free(&text);
}
