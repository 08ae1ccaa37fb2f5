/* One value against its field: its kind, choices and bounds. */
#include "case/bind/binding.h"
#include "case/quantity/units.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const synonyms[] = {"yes|true|y", "no|false|n", "centre|center"};

static bool means(const char *text, const char *choice)
{
    const size_t length = strlen(choice);
    if (strncasecmp(text, choice, length) == 0 && /* E70XX is the electrode E70 */
        (text[length] == '\0' || (*choice == 'E' && wb_same_word(text + length, "XX")))) {
        return true;
    }
    for (size_t i = 0; i < WB_COUNT(synonyms); i++) {
        if (case_is_any(text, synonyms[i]) && case_is_any(choice, synonyms[i])) {
            return true;
        }
    }
    return false;
}

/* A choice that is a number, such as a detail category, is given bare or in MPa under any `units`.
 */
static bool is_number_of(const char *text, const char *choice, const Reading *reading)
{
    double number = NAN;
    const char *end = case_scan_plain(choice, '.', &number);
    Reading own = case_reading(WB_STRESS, WB_UNITS_SI, reading->marks);
    own.names = reading->names;
    Quantity quantity;
    WbError unused;
    return end != NULL && *end == '\0' && case_read_quantity(text, &own, &quantity, &unused) &&
           fabs(quantity.value - number) <= 1e-12 * fabs(number);
}

static bool find_choice(const WbField *field, const char *text, const Reading *reading,
                        WbValue *value)
{
    for (int i = 0; field->choices != NULL && field->choices[i].name != NULL; i++) {
        const WbChoice *choice = &field->choices[i];
        if (means(text, choice->name) || is_number_of(text, choice->name, reading)) {
            *value = (WbValue){
                .number = choice->value, .text = choice->name, .choice = (short)i, .given = true};
            return true;
        }
    }
    return false;
}

void case_add_wanted(WbText *text, const WbField *field, WbUnits units)
{
    const WbChoice *choices = field->choices;
    if (field->kind == WB_FIELD_NUMBER) {
        wb_text_add(text, case_ask_for(field->dimension, units).text);
        if (field->other != WB_PLAIN) {
            wb_text_printf(text, ", or %s", case_ask_for(field->other, units).text);
        }
    } else if (field->kind == WB_FIELD_INTEGER) {
        wb_text_add(text, "a whole number");
    } else if (field->kind != WB_FIELD_CHOICE) {
        wb_text_add(text, field->kind == WB_FIELD_LIST ? "numbers separated by spaces" : "a name");
    }
    wb_text_add(text, choices != NULL && field->kind != WB_FIELD_CHOICE ? ", or " : "");
    for (size_t i = 0; choices != NULL && choices[i].name != NULL; i++) {
        const char *joint = choices[i + 1].name == NULL ? " or " : ", ";
        wb_text_printf(text, "%s%s", i == 0 ? "" : joint, choices[i].name);
    }
}

static bool refuse_word(const WbField *field, const char *text, WbUnits units, WbError *error)
{
    WbSuggestion suggestion = {.word = text};
    for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
         choice++) {
        wb_suggest(&suggestion, choice->name);
    }
    WbText cure = {0};
    if (suggestion.best != NULL && !case_is_numeric(text)) {
        wb_text_printf(&cure, "did you mean %s? Give ", suggestion.best);
    } else {
        wb_text_add(&cure, "give ");
    }
    case_add_wanted(&cure, field, units);
    wb_fail(error, WB_FAULT_INPUT, "%s is not known; %s", QUOTE(text), wb_text_string(&cure));
    wb_text_free(&cure);
    return false;
}

/* `side` is 1 for a lower bound and -1 for an upper. An inclusive one allows for the rounding of
 * a change of units. */
static bool within(WbBound bound, double side, double number)
{
    const double margin = side * (number - bound.value);
    return bound.kind == WB_UNBOUNDED ||
           (bound.kind == WB_INCLUSIVE ? margin >= -1e-14 * fabs(bound.value) : margin > 0);
}

static bool check_bounds(const WbField *field, const char *text, double number, WbError *error)
{
    const bool low = !within(field->min, 1, number);
    if (!low && within(field->max, -1, number)) {
        return true;
    }
    static const char *const relations[2][2] = {{"below", "at most"}, {"above", "at least"}};
    const WbBound bound = low ? field->min : field->max;
    char worked[80] = "";
    if (wb_is_formula(text)) {
        snprintf(worked, sizeof worked, ", which is %s,", WB_Q(number, field->dimension));
    }
    return wb_fail(error, WB_FAULT_INPUT, "%s%s is out of range; it must be %s %s", QUOTE(text),
                   worked, relations[low][bound.kind == WB_INCLUSIVE],
                   bound.value == 0 ? "0" : WB_Q(bound.value, field->dimension));
}

static WbShort unit_examples(WbDimension dimension)
{
    if (dimension == WB_TIME) {
        return (WbShort){"s, min, h, days, weeks or years"};
    }
    if (dimension == WB_RATE) {
        return (WbShort){"Hz, /h, /day or /year"};
    }
    WbShort examples;
    snprintf(examples.text, sizeof examples.text, "%s%s or %s",
             dimension == WB_INTENSITY ? "MPa*m^0.5, " : "", wb_unit(dimension, WB_UNITS_SI).symbol,
             wb_unit(dimension, WB_UNITS_US).symbol);
    return examples;
}

static bool parse_either(const WbField *field, const char *text, const Reading *reading,
                         Quantity *quantity, WbError *error)
{
    if (case_read_quantity(text, reading, quantity, error)) {
        return true;
    }
    if (field->other == WB_PLAIN) {
        return false;
    }
    Reading other = case_reading(field->other, reading->units, reading->marks);
    other.names = reading->names;
    const bool read = case_read_quantity(text, &other, quantity, error);
    quantity->other = true;
    if (!read && strstr(error->message, "; give a") != NULL) {
        const size_t length = strlen(error->message);
        snprintf(error->message + length, sizeof error->message - length, ", or %s",
                 case_ask_for(field->dimension, reading->units).text);
    }
    return read;
}

bool case_read_number(const WbField *field, const char *text, const Reading *reading,
                      Quantity *quantity, WbError *error)
{
    if (!parse_either(field, text, reading, quantity, error)) {
        const bool word = field->choices != NULL && strpbrk(text, "0123456789") != text &&
                          strchr("+-.{", *text) == NULL;
        return word ? refuse_word(field, text, reading->units, error) : false;
    }
    if (field->kind == WB_FIELD_INTEGER && wb_is_formula(text) &&
        fabs(quantity->value - round(quantity->value)) < 1e-9) {
        quantity->value = round(quantity->value);
    }
    const double number = quantity->value;
    if (field->needs_unit && quantity->bare && number != 0) {
        return wb_fail(error, WB_FAULT_INPUT, "%s needs its unit, such as %s", QUOTE(text),
                       unit_examples(field->dimension).text);
    }
    if (field->kind == WB_FIELD_INTEGER && number != floor(number)) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is not a whole number", QUOTE(text));
    }
    return check_bounds(field, text, number, error);
}

bool case_read_value(const WbField *field, const char *text, const Reading *reading, WbValue *value,
                     WbError *error)
{
    if (field->choices != NULL && find_choice(field, text, reading, value)) {
        return true;
    }
    if (field->kind == WB_FIELD_CHOICE) {
        return refuse_word(field, text, reading->units, error);
    }
    Quantity quantity = {.value = NAN};
    if ((field->kind == WB_FIELD_NUMBER || field->kind == WB_FIELD_INTEGER) &&
        !case_read_number(field, text, reading, &quantity, error)) {
        return false;
    }
    *value = (WbValue){.number = quantity.value,
                       .text = text,
                       .choice = -1,
                       .given = true,
                       .other = quantity.other};
    return true;
}

WbValue case_default_value(const WbField *field)
{
    WbValue value = {.number = NAN, .choice = -1};
    if (field->fallback != NULL) {
        WbError unused;
        const Reading reading = case_reading(field->dimension, WB_UNITS_SI, 0);
        case_read_value(field, field->fallback, &reading, &value, &unused);
        value.given = false;
    }
    return value;
}
