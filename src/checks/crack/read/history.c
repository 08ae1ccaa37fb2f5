/* A history, counted as it is read, and the count that a stored run keeps in its place. */
#include "checks/crack/read/read.h"
#include "solve/crack/count/rainflow.h"

#include <string.h>

typedef struct {
    WbStream stream;
    WbStreamSummary summary;
    CrackRainflow rainflow;
    bool merged;
    WbStrings cautions;
} History;

static void take_stresses(const double *stresses, size_t count, void *rainflow)
{
    crack_rainflow_take(rainflow, stresses, count);
}

static bool count_history(const WbInput *input, History *history, CrackModel *model, WbError *error)
{
    CrackLoading *loading = &model->loading;
    CrackRainflow *rainflow = &history->rainflow;
    const CrackDetail *detail = &model->detail;
    const bool shown = model->job->detail <= WB_DETAIL_FULL || model->job->frozen != NULL;
    rainflow->tally = crack_tally_new(
        detail->choice == NULL ? 1 : detail->endurance.curve.cut_off / loading->gain);
    rainflow->means = shown ? crack_means_new() : NULL;
    const bool read = wb_input_stream(input, &history->stream, &history->summary, error);
    crack_rainflow_finish(rainflow, (CrackResidue)wb_choice(input, "residue"));
    history->merged = crack_tally_merged(rainflow->tally);
    loading->spectrum = crack_tally_finish(rainflow->tally);
    loading->highest = rainflow->highest;
    if (shown) {
        loading->rainflow = crack_means_finish(rainflow->means);
    }
    if (!read) {
        return false;
    }
    if (rainflow->overflowed) {
        return wb_refuse(input, error, "history",
                         "over %d reversals never close into cycles; count it in parts",
                         CRACK_MOST_OPEN);
    }
    const double largest = crack_spectrum_largest(&loading->spectrum);
    return largest <= CRACK_MOST_STRESS ||
           wb_refuse(input, error, "history",
                     "it spans %s, which no steel can; check history_unit and column, and look "
                     "for a logger's error codes",
                     MPA(largest));
}

static const char *describe(const WbInput *input, const History *history, WbResult *result)
{
    const WbStreamSummary *summary = &history->summary;
    WbText text = {0};
    wb_text_printf(&text, "%s, ", summary->file[0] == '\0' ? "[history]" : summary->file);
    if (summary->channel[0] != '\0') {
        wb_text_printf(&text, "channel %s, ", summary->channel);
    }
    wb_text_printf(&text, "%zu points in %s, ", summary->points, summary->unit);
    if (!crack_is_stress_unit(summary->unit)) {
        wb_text_printf(&text, "E %s MPa, ", WB_N(history->stream.young));
    }
    wb_text_printf(&text, "residue %s%s%s%s", wb_value(input, "residue")->text,
                   history->merged ? ", ranges merged into classes under 0.1 % wide" : "",
                   summary->checksum[0] == '\0' ? "" : ", ", summary->checksum);
    const char *kept = wb_result_keep(result, wb_text_string(&text));
    wb_text_free(&text);
    return kept;
}

static void note_source(const char *source, WbResult *result)
{
    wb_note(result, "Rainflow count of %s.", source);
}

static void add_row(WbGrid *grid, const double *values, size_t count)
{
    const size_t row = wb_grid_rows(grid);
    wb_grid_insert_row(grid, row);
    for (size_t column = 0; column < count; column++) {
        wb_grid_set_cell(grid, row, column, wb_format_exact(values[column]).text);
    }
}

static void freeze_count(WbCase *frozen, const CrackLoading *loading)
{
    WbGrid *grid = wb_case_add_grid(frozen, "spectrum");
    wb_grid_add_column(grid, "range", "MPa");
    wb_grid_add_column(grid, "cycles", NULL);
    const CrackSpectrum *spectrum = &loading->spectrum;
    for (size_t i = 0; i == 0 || i < spectrum->count; i++) {
        const CrackLevel level = spectrum->count > 0 ? spectrum->levels[i] : (CrackLevel){0};
        add_row(grid, (double[]){level.range, level.cycles}, 2);
    }
    grid = wb_case_add_grid(frozen, "rainflow");
    wb_grid_add_column(grid, "range", "MPa");
    wb_grid_add_column(grid, "mean", "MPa");
    wb_grid_add_column(grid, "cycles", NULL);
    const CrackMeanTable *table = &loading->rainflow;
    for (size_t i = 0; i == 0 || i < table->count; i++) {
        const CrackCycle pair = table->count > 0 ? table->rows[i] : (CrackCycle){0};
        add_row(grid, (double[]){pair.range, pair.mean, pair.cycles}, 3);
    }
}

/* Puts the count in the file's place, and drops what only the file needed. */
static void freeze(const WbInput *input, const CrackModel *model, const History *history,
                   const char *source)
{
    static const char *const history_keys[] = {"history", "column", "history_unit", "residue"};
    WbCase *frozen = model->job->frozen;
    for (size_t i = 0; i < WB_COUNT(history_keys); i++) {
        wb_case_set(frozen, history_keys[i], NULL);
    }
    if (!crack_has_toughness(input)) {
        wb_case_set(frozen, "E", NULL);
    }
    if (!wb_input_applies(input, "fy")) {
        wb_case_set(frozen, "material", NULL);
        wb_case_remove_grid(frozen, "steels");
    }
    wb_case_set(frozen, "counted_from", source);
    wb_case_set(frozen, "counted_peak",
                wb_label(model->result, "%s MPa", wb_format_exact(model->loading.highest).text));
    freeze_count(frozen, &model->loading);
    wb_case_remove_grid(frozen, "cautions");
    if (history->cautions.count > 0) {
        WbGrid *grid = wb_case_add_grid(frozen, "cautions");
        wb_grid_add_column(grid, "caution", NULL);
        for (size_t row = 0; row < history->cautions.count; row++) {
            wb_grid_insert_row(grid, row);
            wb_grid_set_cell(grid, row, 0, history->cautions.items[row]);
        }
    }
}

bool crack_read_history(const WbInput *input, CrackModel *model, WbError *error)
{
    History history = {0};
    history.stream = (WbStream){
        .table = "history",
        .channel = wb_value(input, "column")->text,
        .unit = wb_value(input, "history_unit")->text,
        .channel_key = "column",
        .unit_key = "history_unit",
        .young = model->fracture.steel.young,
        .take = take_stresses,
        .context = &history.rainflow,
        .progress = model->job->progress,
    };
    if (!count_history(input, &history, model, error)) {
        return false;
    }
    const char *source = describe(input, &history, model->result);
    note_source(source, model->result);
    char *rest = NULL;
    for (const char *line = strtok_r(history.summary.caution, "\n", &rest); line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        wb_warn(model->result, "%s", line);
        wb_strings_add(&history.cautions, line);
    }
    if (model->job->frozen != NULL && history.summary.file[0] != '\0') {
        freeze(input, model, &history, source);
    }
    wb_strings_free(&history.cautions);
    return true;
}

void crack_read_stored_count(const WbInput *input, CrackModel *model)
{
    note_source(wb_value(input, "counted_from")->text, model->result);
    model->loading.highest = wb_number(input, "counted_peak");
    const WbRows *cautions = wb_rows(input, "cautions");
    for (size_t row = 0; row < cautions->rows; row++) {
        wb_warn(model->result, "%s", wb_cell(cautions, row, 0)->text);
    }
    const WbRows *rows = wb_rows(input, "rainflow");
    CrackMeanTable *table = &model->loading.rainflow;
    table->rows = rows->rows > 0 ? wb_alloc(rows->rows, sizeof *table->rows) : NULL;
    for (size_t row = 0; row < rows->rows; row++) {
        const CrackCycle pair = {.range = wb_cell(rows, row, CRACK_RAINFLOW_RANGE)->number,
                                 .mean = wb_cell(rows, row, CRACK_RAINFLOW_MEAN)->number,
                                 .cycles = wb_cell(rows, row, CRACK_RAINFLOW_CYCLES)->number};
        if (pair.cycles > 0) {
            table->rows[table->count++] = pair;
        }
    }
}
