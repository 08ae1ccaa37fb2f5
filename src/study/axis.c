#include "study/axis.h"
#include "study/keys.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool takes_numbers(const WbField *field)
{
    return field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER;
}

static void split(const char *text, char separator, WbStrings *items)
{
    WbText item = {0};
    for (const char *end = text; end != NULL; text = end + 1) {
        text += strspn(text, " ");
        end = strchr(*text == '{' ? text + strcspn(text, "}") : text, separator);
        size_t length = end == NULL ? strlen(text) : (size_t)(end - text);
        while (length > 0 && text[length - 1] == ' ') {
            length--;
        }
        wb_text_clear(&item);
        wb_text_add_bytes(&item, text, length);
        wb_strings_add(items, wb_text_string(&item));
        if (end == NULL) {
            break;
        }
    }
    wb_text_free(&item);
}

/* A bare number changes its meaning with the system of units; one with a unit does not. */
static bool is_bare(const char *text, WbDimension dimension)
{
    double si = 0;
    double us = 0;
    WbError ignored;
    return wb_parse_quantity(text, dimension, WB_UNITS_SI, &si, &ignored) &&
           wb_parse_quantity(text, dimension, WB_UNITS_US, &us, &ignored) && si != us;
}

/* In 4,5,6mm or 2:10m:5 the unit could be meant for all the values or for one. */
static bool units_are_plain(const SweepAxis *axis, char *const *values, size_t count,
                            WbError *error)
{
    const WbDimension dimension = axis->field->dimension;
    const char *bare = NULL;
    const char *with_unit = NULL;
    for (size_t i = 0; i < count; i++) {
        double value = 0;
        if (is_bare(values[i], dimension)) {
            bare = values[i];
        } else if (wb_parse_quantity(values[i], dimension, axis->units, &value, error) &&
                   value != 0 &&
                   fabs(strtod(values[i], NULL) * axis->unit.size / value - 1) > 1e-12) {
            with_unit = values[i];
        }
    }
    if (bare != NULL && axis->field->needs_unit) {
        return wb_fail_key(error, axis->key, "\"%.40s\" needs its unit, such as %s", bare,
                           axis->unit.symbol);
    }
    return bare == NULL || with_unit == NULL ||
           wb_fail_key(error, axis->key,
                       "\"%.40s\" has a unit but \"%.40s\" has none, and would be read in %s; give "
                       "each value its unit",
                       with_unit, bare, axis->unit.symbol);
}

static bool read_count(SweepAxis *axis, const char *text, WbError *error)
{
    char *end = NULL;
    const double count = strtod(text, &end);
    if (*text == '\0' || *end != '\0' || !isfinite(count) || count != floor(count)) {
        return wb_fail_key(error, axis->key,
                           "\"%.40s\" is not a count; a range is FROM:TO:COUNT, not a step", text);
    }
    if (count < 1) {
        return wb_fail_key(error, axis->key, "the range \"%.80s\" is empty", axis->typed);
    }
    axis->count = (size_t)fmin(count, 1e18);
    return true;
}

static bool read_end(const SweepAxis *axis, const char *text, double *end, WbError *error)
{
    if (!wb_parse_quantity(text, axis->field->dimension, axis->units, end, error)) {
        return wb_fail_key(error, axis->key, "%s", error->message);
    }
    *end /= axis->unit.size;
    return true;
}

static bool read_range(SweepAxis *axis, const WbStrings *parts, WbError *error)
{
    const char *key = axis->key;
    if (parts->count != 3 || strchr(axis->typed, ',') != NULL) {
        return wb_fail_key(
            error, key,
            "\"%.80s\" is neither FROM:TO:COUNT nor A,B,C (write decimals with a point)",
            axis->typed);
    }
    if (!read_end(axis, parts->items[0], &axis->from, error) ||
        !read_end(axis, parts->items[1], &axis->to, error) ||
        !read_count(axis, parts->items[2], error) ||
        !units_are_plain(axis, parts->items, 2, error)) {
        return false;
    }
    if (axis->count > 1 && axis->from == axis->to) {
        return wb_fail_key(error, key, "the range \"%.80s\" is empty: it ends where it starts",
                           axis->typed);
    }
    const double step = axis->count > 1 ? (axis->to - axis->from) / (double)(axis->count - 1) : 0;
    axis->numeric = true;
    return axis->field->kind != WB_FIELD_INTEGER ||
           (axis->from == round(axis->from) && step == round(step)) ||
           wb_fail_key(error, key, "\"%.80s\" steps by %s, but only whole numbers will do",
                       axis->typed, WB_N(step));
}

static bool read_list(SweepAxis *axis, WbError *error)
{
    split(axis->typed, ',', &axis->list);
    axis->count = axis->list.count;
    axis->numeric = true;
    for (size_t i = 0; i < axis->count; i++) {
        if (axis->list.items[i][0] == '\0') {
            return wb_fail_key(error, axis->key, "the list \"%.80s\" has an empty value",
                               axis->typed);
        }
        axis->numeric = axis->numeric && !isnan(sweep_axis_number(axis, i));
    }
    return !takes_numbers(axis->field) || axis->field->dimension == WB_PLAIN ||
           units_are_plain(axis, axis->list.items, axis->count, error);
}

/* A life, for one, is swept as a count or as a time: the first value tells which. */
static void choose_dimension(SweepAxis *axis)
{
    const WbField *field = axis->field;
    char *first = wb_copy_string(axis->typed);
    first[strcspn(first, ",:")] = '\0';
    WbError ignored;
    double value = 0;
    if (field->other != WB_PLAIN &&
        !wb_parse_quantity(first, field->dimension, axis->units, &value, &ignored)) {
        axis->spare = *field;
        axis->spare.dimension = field->other;
        axis->field = &axis->spare;
    }
    free(first);
}

bool sweep_axis_parse(const WbCase *document, const WbCheck *check, WbUnits units, const char *key,
                      const char *values, SweepAxis *axis, WbError *error)
{
    *axis = (SweepAxis){.typed = wb_copy_string(values), .units = units};
    snprintf(axis->key, sizeof axis->key, "%s", key);
    axis->field = study_field(document, check, axis->key, &axis->spare, &axis->is_load);
    if (axis->field == NULL || wb_same_word(key, "title") || wb_same_word(key, "units")) {
        wb_fail_key(error, key, "this cannot be swept");
        return false;
    }
    if (axis->field != &axis->spare) {
        snprintf(axis->key, sizeof axis->key, "%s", study_name_of(axis->field, key));
    }
    choose_dimension(axis);
    axis->unit = wb_unit(axis->field->dimension, units);
    if (strchr(values, ':') == NULL || axis->field->kind == WB_FIELD_TEXT) {
        return read_list(axis, error);
    }
    if (!takes_numbers(axis->field)) {
        return wb_fail_key(error, key, "it is not a number, so list its values: %s=A,B,C", key);
    }
    WbStrings parts = {0};
    split(values, ':', &parts);
    const bool read = read_range(axis, &parts, error);
    wb_strings_free(&parts);
    return read;
}

void sweep_axis_free(SweepAxis *axis)
{
    free(axis->typed);
    wb_strings_free(&axis->list);
}

/* Twelve figures, so that 0.1:0.5:5 holds 0.3 itself, and a range through zero holds 0. */
const char *sweep_axis_text(const SweepAxis *axis, size_t index, WbShort *buffer)
{
    if (axis->list.count > 0) {
        return axis->list.items[index];
    }
    const double along = index == 0 ? 0 : (double)index / (double)(axis->count - 1);
    const double value = axis->from * (1 - along) + axis->to * along;
    const bool zero = index > 0 && fabs(value) < 1e-14 * fabs(axis->from);
    snprintf(buffer->text, sizeof buffer->text, "%.12g%s%s", zero ? 0 : value,
             axis->unit.symbol[0] == '\0' ? "" : " ", axis->unit.symbol);
    return buffer->text;
}

double sweep_axis_number(const SweepAxis *axis, size_t index)
{
    WbShort buffer;
    WbError ignored;
    double value = NAN;
    return takes_numbers(axis->field) &&
                   wb_parse_quantity(sweep_axis_text(axis, index, &buffer), axis->field->dimension,
                                     axis->units, &value, &ignored)
               ? value
               : (double)NAN;
}
