#include "tui/form/ranges.h"
#include <math.h>
#include <string.h>

static double within_bounds(const WbField *field, double value, double present)
{
    if (field->min.kind != WB_UNBOUNDED && value <= field->min.value) {
        return field->min.kind == WB_INCLUSIVE ? field->min.value
                                               : (present + field->min.value) / 2;
    }
    if (field->max.kind != WB_UNBOUNDED && value >= field->max.value) {
        return field->max.kind == WB_INCLUSIVE ? field->max.value
                                               : (present + field->max.value) / 2;
    }
    return value;
}

/* These are thought of in m, ft or kip-ft, which is not the unit of their bare numbers. */
static bool is_of_a_member(WbDimension dimension)
{
    return wb_base_dimension(dimension) != dimension;
}

void tui_suggest_range(WbText *out, TuiVariable variable, WbUnits units)
{
    const WbField *field = variable.field;
    const double present = variable.present;
    wb_text_printf(out, "%s=", variable.key);
    if (field->kind == WB_FIELD_CHOICE) {
        for (const WbChoice *choice = field->choices; choice->name != NULL; choice++) {
            wb_text_printf(out, "%s%s", choice == field->choices ? "" : ",", choice->name);
        }
    } else if (isfinite(present) && present != 0) {
        const bool of_member = is_of_a_member(field->dimension);
        const WbUnit unit = (of_member ? wb_display_unit : wb_unit)(field->dimension, units);
        const double from = within_bounds(field, 0.5 * present, present) / unit.size;
        const double to = within_bounds(field, 1.5 * present, present) / unit.size;
        const char *symbol = field->needs_unit || of_member ? unit.symbol : "";
        if (field->kind == WB_FIELD_INTEGER) {
            wb_text_printf(out, "%.0f,%.0f,%.0f", floor(from), present, ceil(to));
        } else {
            wb_text_printf(out, "%s%s:%s%s:11", WB_N(from), symbol, WB_N(to), symbol);
        }
    }
}

void tui_suggest_sizes(WbText *out, TuiVariable variable, WbUnits units)
{
    enum { EACH_WAY = 4 };
    const double reach = 0.4; /* of the present value, each way */
    const WbSizing *sizing = &variable.field->sizing;
    const double step = units == WB_UNITS_US ? sizing->step_us : sizing->step_si;
    if (!(step > 0 && variable.present > 0)) {
        tui_suggest_range(out, variable, units);
        return;
    }
    const double stride = step * fmax(round(reach * variable.present / EACH_WAY / step), 1);
    const double middle = step * fmax(round(variable.present / step), 1);
    const double below =
        fmin(fmax(floor((middle - fmax(sizing->from, step)) / stride), 0), EACH_WAY);
    const double size = wb_unit(variable.field->dimension, units).size;
    wb_text_printf(out, "%s=%.8g:%.8g:%.0f", variable.key, (middle - below * stride) / size,
                   (middle + EACH_WAY * stride) / size, below + EACH_WAY + 1);
}

void tui_split_axes(WbStrings *words, const char *typed)
{
    WbText axis = {0};
    while (*typed != '\0') {
        const size_t length = strcspn(typed, " ");
        if (axis.length > 0 && memchr(typed, '=', length) != NULL) {
            wb_strings_add(words, wb_text_string(&axis));
            wb_text_clear(&axis);
        }
        wb_text_printf(&axis, "%s%.*s", axis.length > 0 ? " " : "", (int)length, typed);
        typed += length + strspn(typed + length, " ");
    }
    wb_strings_add(words, wb_text_string(&axis));
    wb_text_free(&axis);
}
