#include "support/cases.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

WB_PRINTF(3, 0)
static WbResult *attempt(WbDetail detail, WbText *fault, const char *format, va_list arguments)
{
    static WbLibrary *library;
    if (library == NULL) {
        library = wb_library_new();
    }
    WbText text = {0};
    WbError error = {0};
    wb_text_vprintf(&text, format, arguments);
    WbCase *document = wb_case_read(wb_text_string(&text), text.length, "test.wb", &error);
    WbResult *result = NULL;
    if (document != NULL) {
        result = wb_run_case(document, library, (WbRunOptions){.detail = detail}, &error);
        wb_case_free(document);
    }
    if (result == NULL) {
        wb_text_add_error(fault, &error, WB_UNITS_SI);
        if (error.fault != WB_FAULT_INPUT) {
            fail_msg("%s\n%s", wb_text_string(fault), wb_text_string(&text));
        }
    }
    wb_text_free(&text);
    return result;
}

WB_PRINTF(2, 0)
static WbResult *succeed(WbDetail detail, const char *format, va_list arguments)
{
    WbText fault = {0};
    WbResult *result = attempt(detail, &fault, format, arguments);
    if (result == NULL) {
        fail_msg("refused: %s", wb_text_string(&fault));
    }
    return result;
}

WbResult *run_case(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    WbResult *result = succeed(WB_DETAIL_NUMBERS, format, arguments);
    va_end(arguments);
    return result;
}

WbResult *run_case_in_full(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    WbResult *result = succeed(WB_DETAIL_FULL, format, arguments);
    va_end(arguments);
    return result;
}

void assert_refused(const char *words, const char *format, ...)
{
    WbText fault = {0};
    va_list arguments;
    va_start(arguments, format);
    const WbResult *result = attempt(WB_DETAIL_NUMBERS, &fault, format, arguments);
    va_end(arguments);
    if (result != NULL) {
        fail_msg("not refused for \"%s\": %s", words, format);
    }
    assert_mentions(wb_text_string(&fault), words);
    wb_text_free(&fault);
}

double result_number(const WbResult *result, const char *key)
{
    const WbQuantity *quantity = wb_find_quantity(&result->results, key);
    if (quantity == NULL || quantity->value.kind != WB_DATUM_NUMBER) {
        fail_msg("no number \"%s\" in the result", key);
        return NAN;
    }
    return quantity->value.number;
}

double table_number(const WbResult *result, const char *table, size_t row, const char *column)
{
    const WbTable *found = wb_find_table(&result->tables, table);
    for (size_t i = 0; found != NULL && row < found->rows && i < found->column_count; i++) {
        const WbDatum *cell = &found->cells[row * found->column_count + i];
        if (strcmp(found->columns[i].key, column) == 0 && cell->kind == WB_DATUM_NUMBER) {
            return cell->number;
        }
    }
    fail_msg("no number %s.%zu.%s in the result", table, row, column);
    return NAN;
}

const WbState *result_state(const WbResult *result, const char *id)
{
    const WbState *state = wb_find_state(result, id);
    if (state == NULL) {
        fail_msg("no limit state \"%s\" in the result", id);
    }
    return state;
}

static bool any_says(const WbStrings *lines, const char *words)
{
    for (size_t i = 0; i < lines->count; i++) {
        if (strstr(lines->items[i], words) != NULL) {
            return true;
        }
    }
    return false;
}

bool result_says(const WbResult *result, const char *words)
{
    return any_says(&result->warnings, words) || any_says(&result->notes, words);
}
