#include "case/formula/values.h"
#include "case/formula/tokens.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <stdlib.h>

Value *case_value_named(const Values *values, const char *name)
{
    for (size_t i = 0; i < values->count; i++) {
        if (wb_same_word(values->items[i].name, name)) {
            return &values->items[i];
        }
    }
    return NULL;
}

static bool has(const void *context, const char *spelling)
{
    const Value *value = case_value_named(context, spelling);
    return value != NULL && strcmp(value->name, spelling) == 0;
}

static bool refuse_unknown(Values *values, const char *name, WbError *error)
{
    if (case_is_reference(name)) {
        values->wants_member = true;
        return wb_fail(error, WB_FAULT_INPUT,
                       "%s is not known; only a member of a job can read another's results",
                       QUOTE(name));
    }
    WbSuggestion suggestion = {.word = name};
    for (size_t i = 0; i < values->count; i++) {
        wb_suggest(&suggestion, values->items[i].name);
    }
    if (suggestion.best != NULL && strlen(name) > 2) {
        return wb_fail(error, WB_FAULT_INPUT, "there is no value %s; did you mean %s?", QUOTE(name),
                       suggestion.best);
    }
    return wb_fail(error, WB_FAULT_INPUT, "there is no value %s; give it a row under [values]",
                   QUOTE(name));
}

static bool find(void *context, const char *name, Amount *amount, WbError *error)
{
    Values *values = context;
    Value *value = case_value_named(values, name);
    if (value == NULL) {
        return refuse_unknown(values, name, error);
    }
    const bool known = case_work_out(values, value, error);
    *amount = value->amount;
    return known;
}

void case_open_values(Values *values, WbUnits units, Marks marks)
{
    *values = (Values){.names = {.find = find, .has = has, .context = values},
                       .reading = case_reading(ANY_DIMENSION, units, marks)};
    values->reading.names = &values->names;
}

void case_add_value(Values *values, const char *name, const char *text)
{
    if (values->count < MOST_VALUES) {
        values->items =
            wb_reserve(values->items, &values->capacity, values->count + 1, sizeof(Value));
        values->items[values->count++] = (Value){.name = name, .text = text};
    }
}

void case_close_values(Values *values)
{
    free(values->items);
}

static bool read_amount(const Reading *reading, const char *text, Amount *amount, WbError *error)
{
    Quantity quantity = {.unit = ""};
    if (*text == '{' ? !case_evaluate(text, reading, amount, &quantity.unit, error)
                     : !case_parse_quantity(text, reading, &quantity, error)) {
        return false;
    }
    Unit unit = {.size = 1};
    const bool has_unit = quantity.unit != NULL && *quantity.unit != '\0';
    if (has_unit &&
        !case_find_unit(quantity.unit, text, ANY_DIMENSION, reading->units, &unit, error)) {
        return false;
    }
    const Amount given = case_amount(quantity.value, &unit);
    if (*text != '{') {
        *amount = given;
    } else if (has_unit && case_is_plain(amount)) {
        *amount = case_amount(amount->value * unit.size + unit.zero, &unit);
    } else if (has_unit && !case_same_powers(amount, &given)) {
        return wb_fail(error, WB_FAULT_INPUT, "%s is %s, which that unit is not", QUOTE(text),
                       case_describe(amount).text);
    }
    return true;
}

static bool refuse_circle(const Values *values, const Value *value, WbError *error)
{
    WbText others = {0};
    for (const Value *other = values->items; other < values->items + values->count; other++) {
        if (other->state == VALUE_BUSY && other != value) {
            wb_text_printf(&others, "%s%s", others.length == 0 ? "; see also " : ", ", other->name);
        }
    }
    wb_fail(error, WB_FAULT_INPUT, "%s depends on itself, in a circle%s", value->name,
            wb_text_string(&others));
    wb_text_free(&others);
    return false;
}

bool case_work_out(Values *values, Value *value, WbError *error)
{
    if (value->state == VALUE_BUSY) {
        return refuse_circle(values, value, error);
    }
    if (value->state != VALUE_WAITING) {
        values->wants_member = value->wants_member;
        return value->state == VALUE_KNOWN ||
               wb_fail(error, WB_FAULT_INPUT, "the value %s could not be worked out", value->name);
    }
    if (values->depth == MOST_NESTING) {
        return wb_fail(error, WB_FAULT_INPUT,
                       "%s is over the limit of %d levels of nesting; list each value below those "
                       "that it uses",
                       value->name, MOST_NESTING);
    }
    value->state = VALUE_BUSY;
    values->depth++;
    const bool known = read_amount(&values->reading, value->text, &value->amount, error);
    values->depth--;
    value->state = known ? VALUE_KNOWN : VALUE_FAULTY;
    value->wants_member = !known && values->wants_member;
    if (!known && values->culprit == NULL) {
        values->culprit = value;
    }
    return known;
}

static void add_once(WbStrings *strings, const char *string)
{
    for (size_t i = 0; i < strings->count; i++) {
        if (wb_same_word(strings->items[i], string)) {
            return;
        }
    }
    wb_strings_add(strings, string);
}

void case_note_uses(Values *values, const char *text, WbStrings *references)
{
    WbStrings waiting = {0};
    for (size_t taken = 0; text != NULL;
         text = taken < waiting.count ? waiting.items[taken++] : NULL) {
        Token token = {.kind = TOKEN_OTHER, .end = strchrnul(text, '{')};
        while (token.kind != TOKEN_END) {
            case_next_token(token.end, &token);
            Value *value = token.kind == TOKEN_NAME ? case_value_named(values, token.word) : NULL;
            if (value != NULL && !value->used) {
                value->used = true;
                wb_strings_add(&waiting, value->text);
            }
            if (token.kind == TOKEN_NAME && references != NULL && case_is_reference(token.word)) {
                add_once(references, token.word);
            }
        }
    }
    wb_strings_free(&waiting);
}
