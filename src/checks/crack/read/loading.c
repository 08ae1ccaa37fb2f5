/* A constant range, a spectrum or a history, each as one block, and the life that is required. */
#include "checks/crack/read/read.h"

#include <string.h>

static void read_spectrum(const WbInput *input, CrackModel *model)
{
    const WbRows *rows = wb_rows(input, "spectrum");
    CrackSpectrum *spectrum = &model->loading.spectrum;
    for (size_t row = 0; row < rows->rows; row++) {
        crack_spectrum_add(spectrum, wb_cell(rows, row, CRACK_SPECTRUM_RANGE)->number,
                           wb_cell(rows, row, CRACK_SPECTRUM_CYCLES)->number);
    }
    crack_spectrum_sort(spectrum);
    if (wb_given(input, "counted_from")) {
        crack_read_stored_count(input, model);
    }
}

static void set_bending_share(CrackModel *model, double share)
{
    model->loading.bending_share = share;
    model->loading.gain = 1 + (1 - share) * (model->km - 1);
}

static void read_constant(const WbInput *input, CrackModel *model)
{
    CrackLoading *loading = &model->loading;
    loading->nominal =
        (CrackPair){crack_number_or(input, "range", 0), crack_number_or(input, "range_bending", 0)};
    const double whole = loading->nominal.tension + loading->nominal.bending;
    set_bending_share(model, whole > 0 ? loading->nominal.bending / whole : 0);
    crack_spectrum_add(&loading->spectrum, whole, 1);
    loading->duration = 1 / wb_number(input, "rate");
}

static bool read_block(const WbInput *input, CrackModel *model, WbError *error)
{
    CrackLoading *loading = &model->loading;
    if (wb_number(input, "range_bending") > 0) {
        return wb_refuse(input, error, "range_bending",
                         "%s of bending goes only with a constant range; for a spectrum or "
                         "history give bending_share",
                         MPA(wb_number(input, "range_bending")));
    }
    set_bending_share(model, crack_number_or(input, "bending_share", 0));
    if (wb_given(input, "spectrum")) {
        read_spectrum(input, model);
    } else if (!crack_read_history(input, model, error)) {
        return false;
    }
    const double largest = crack_spectrum_largest(&loading->spectrum);
    loading->nominal =
        (CrackPair){largest * (1 - loading->bending_share), largest * loading->bending_share};
    loading->duration = crack_number_or(input, "block_duration", NAN);
    return true;
}

/* The unit that a time was typed in. */
static CrackLifeUnit unit_of_time(const WbValue *required, double duration)
{
    static const struct {
        const char *name, *start;
        double seconds;
    } units[] = {{"seconds", "s", 1},  {"minutes", "m", 60},      {"hours", "h", 3600},
                 {"days", "d", 86400}, {"weeks", "w", 7 * 86400}, {"years", "y", 365.25 * 86400}};
    const char *word = required->text + strlen(required->text);
    while (word > required->text && strchr("0123456789. ", word[-1]) == NULL) {
        word--;
    }
    size_t i = 0;
    while (i + 1 < WB_COUNT(units) && !wb_starts_with(word, units[i].start)) {
        i++;
    }
    return (CrackLifeUnit){units[i].name, duration / units[i].seconds};
}

static bool read_required(const WbInput *input, CrackLoading *loading, WbError *error)
{
    const WbValue *value = wb_value(input, "required");
    loading->unit = (CrackLifeUnit){loading->constant ? "cycles" : "blocks", 1};
    loading->required = crack_number_or(input, "required", NAN);
    if (isnan(loading->required) || !value->other) {
        return true;
    }
    if (isnan(loading->duration)) {
        return wb_refuse(input, error, loading->constant ? "rate" : "block_duration",
                         "this key is missing, and required = %s is a time; give %s", value->text,
                         loading->constant ? "how often the range comes, such as 2000 /day"
                                           : "the time that one block stands for, such as 1 week");
    }
    loading->required /= loading->duration;
    loading->unit = unit_of_time(value, loading->duration);
    return true;
}

static bool does_without_loading(const WbInput *input, WbError *error)
{
    if (!crack_has_toughness(input)) {
        return wb_refuse(input, error, "range",
                         "no loading is given; give range, or a [spectrum], or a history%s",
                         wb_given(input, "a0") ? "; or a toughness, to assess the flaw as it is"
                                               : ", which detail needs");
    }
    return !wb_given(input, "required") ||
           wb_refuse(input, error, "required",
                     "a life needs a loading; give range, or a [spectrum], or a history");
}

bool crack_read_loading(const WbInput *input, CrackModel *model, WbError *error)
{
    CrackLoading *loading = &model->loading;
    *loading = (CrackLoading){.given = crack_has_loading(input),
                              .constant = wb_input_applies(input, "range"),
                              .duration = NAN,
                              .required = NAN,
                              .highest = NAN};
    if (!loading->given) {
        return does_without_loading(input, error);
    }
    if (loading->constant) {
        read_constant(input, model);
    } else if (!read_block(input, model, error)) {
        return false;
    }
    loading->counted = crack_spectrum_cycles(&loading->spectrum);
    loading->range = loading->nominal;
    loading->range.bending += (model->km - 1) * loading->nominal.tension;
    return read_required(input, loading, error);
}
