/* The charts of the loading: against the S-N curve, by range, and by range and mean. */
#include "checks/crack/explain/explain.h"

enum { BINS = 20, MOST_STEPS = 60, MEAN_CLASSES = 3 };

#define FEWEST_CYCLES 1e4
#define MOST_CYCLES 1e9

/* How many cycles of the required life reach each range. Close steps are joined. */
static void add_exceedance(const CrackModel *model, WbSeries *series, double blocks, double least)
{
    const CrackSpectrum *spectrum = &model->loading.spectrum;
    const double gain = model->loading.gain;
    const double rise = pow(gain * crack_spectrum_largest(spectrum) / least, 1.0 / MOST_STEPS);
    double cycles = 0;
    double top = 0;
    for (size_t i = 0; i < spectrum->count && gain * spectrum->levels[i].range >= least; i++) {
        const double range = gain * spectrum->levels[i].range;
        if (top == 0) {
            top = range;
            wb_series_add(series, fmin(FEWEST_CYCLES, blocks * spectrum->levels[0].cycles), top);
        } else if (range * rise < top) {
            wb_series_add(series, cycles, top);
            top = range;
            wb_series_add(series, cycles, top);
        }
        cycles += blocks * spectrum->levels[i].cycles;
    }
    wb_series_add(series, cycles, top);
}

static void plot_endurance(const CrackModel *model)
{
    WbResult *result = model->result;
    const CrackLoading *loading = &model->loading;
    const En1993FatigueCurve curve = model->detail.endurance.curve;
    const double largest = crack_largest_range(model);
    const double top = fmax(4 * curve.strength, 1.2 * largest);
    const double knee = en1993_fatigue_endurance(NULL, curve, curve.limit, true);
    WbPlot *plot = wb_put_plot(
        result, "sn", wb_label(result, "Design S-N curve of detail %s", model->detail.choice->name),
        (WbAxis){.label = "cycles", .logarithmic = true},
        (WbAxis){.label = "range", .dimension = WB_STRESS, .logarithmic = true});
    WbSeries *line =
        crack_add_line(result, plot, WB_SERIES_LINE, "S-N curve",
                       (WbPoint){en1993_fatigue_endurance(NULL, curve, top, true), top},
                       (WbPoint){knee, curve.limit});
    const double floor = loading->constant ? curve.limit : curve.cut_off;
    wb_series_add(line, en1993_fatigue_endurance(NULL, curve, floor, false), floor);
    wb_series_add(line, MOST_CYCLES, floor);
    const bool required = !isnan(loading->required);
    double blocks = required ? loading->required : model->detail.blocks;
    blocks = isfinite(blocks) ? blocks : MOST_CYCLES / fmax(loading->counted, 1);
    const char *label = crack_life_text(model, blocks);
    if (largest > 0 && loading->constant) {
        wb_series_add(wb_plot_add_marks(result, plot, label, 'O'), blocks, largest);
    } else if (largest > 0) {
        add_exceedance(model, wb_plot_add_series(result, plot, WB_SERIES_DASHED, label), blocks,
                       fmin(largest, curve.cut_off) / 2);
    }
}

static void plot_ranges(const CrackSpectrum *spectrum, WbResult *result)
{
    const double width = crack_spectrum_largest(spectrum) / BINS;
    double cycles[BINS] = {0};
    for (size_t i = 0; i < spectrum->count; i++) {
        const double bin = ceil(spectrum->levels[i].range / width - CRACK_SLACK) - 1;
        cycles[(size_t)fmax(bin, 0)] += spectrum->levels[i].cycles;
    }
    double most = 0;
    double fewest = HUGE_VAL;
    for (size_t bin = 0; bin < BINS; bin++) {
        most = fmax(most, cycles[bin]);
        fewest = cycles[bin] > 0 ? fmin(fewest, cycles[bin]) : fewest;
    }
    WbPlot *plot = wb_put_plot(result, "ranges", "Stress ranges in one block, in 20 classes",
                               (WbAxis){.label = "stress range", .dimension = WB_STRESS},
                               (WbAxis){.label = "cycles", .logarithmic = most > 20 * fewest});
    WbSeries *series = wb_plot_add_series(result, plot, WB_SERIES_BARS, "");
    for (size_t bin = 0; bin < BINS; bin++) {
        wb_series_add(series, width * ((double)bin + 0.5), cycles[bin]);
    }
}

/* The more cycles a pair has, the darker its mark. The classes end at powers of ten. */
static void plot_means(const CrackMeanTable *table, WbResult *result)
{
    static const char marks[MEAN_CLASSES] = {'.', 'o', '#'};
    double most = 1;
    for (size_t i = 0; i < table->count; i++) {
        most = fmax(most, table->rows[i].cycles);
    }
    const double ratio = pow(10, fmax(1, ceil(log10(most) / MEAN_CLASSES)));
    WbPlot *plot = wb_put_plot(result, "means", "Rainflow cycles by range and mean",
                               (WbAxis){.label = "mean", .dimension = WB_STRESS},
                               (WbAxis){.label = "range", .dimension = WB_STRESS});
    double from = 0;
    double to = ratio;
    for (size_t class = 0; class < MEAN_CLASSES; class ++) {
        WbSeries *series = NULL;
        for (size_t i = 0; i < table->count; i++) {
            const CrackCycle pair = table->rows[i];
            if (pair.cycles <= from || pair.cycles > to) {
                continue;
            }
            if (series == NULL) {
                const char *label = wb_label(result, "up to %s cycles", WB_N(to));
                series = wb_plot_add_marks(result, plot, label, marks[most <= ratio ? 1 : class]);
            }
            wb_series_add(series, pair.mean, pair.range);
        }
        from = to;
        to *= ratio;
    }
}

void crack_plot_loading(const CrackModel *model)
{
    const CrackLoading *loading = &model->loading;
    if (model->detail.choice != NULL) {
        plot_endurance(model);
    }
    if (!loading->constant && crack_largest_range(model) > 0) {
        plot_ranges(&loading->spectrum, model->result);
    }
    if (loading->rainflow.count > 0) {
        plot_means(&loading->rainflow, model->result);
    }
}
