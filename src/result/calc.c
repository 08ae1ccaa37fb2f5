#include "weldbench/calc.h"
#include "result/notation.h"
#include "weldbench/result.h"

#include <stdlib.h>
#include <string.h>

/* What one function has said that its next step must show. */
typedef struct {
    const char *function;
    const WbClause *clause; /* or NULL */
    WbText conditions;
} Scope;

struct WbCalc {
    WbResult *result;
    WbSymbol *symbols;
    size_t symbol_count, symbol_capacity;
    Scope *scopes;
    size_t scope_count, scope_capacity;
    const char *heading; /* for the next step, or NULL */
    const char *state;
};

WbCalc *wb_calc_new(WbResult *result)
{
    WbCalc *calc = wb_alloc(1, sizeof *calc);
    calc->result = result;
    return calc;
}

void wb_calc_free(WbCalc *calc)
{
    for (size_t i = 0; i < calc->scope_count; i++) {
        wb_text_free(&calc->scopes[i].conditions);
    }
    free(calc->scopes);
    free(calc->symbols);
    free(calc);
}

static Scope *scope_of(WbCalc *calc, const char *function)
{
    for (size_t i = 0; i < calc->scope_count; i++) {
        if (calc->scopes[i].function == function) {
            return &calc->scopes[i];
        }
    }
    calc->scopes =
        wb_reserve(calc->scopes, &calc->scope_capacity, calc->scope_count + 1, sizeof(Scope));
    calc->scopes[calc->scope_count] = (Scope){.function = function};
    return &calc->scopes[calc->scope_count++];
}

void wb_calc_begin(WbCalc *calc, const char *state, const char *heading, ...)
{
    if (calc == NULL) {
        return;
    }
    WbText text = {0};
    va_list arguments;
    va_start(arguments, heading);
    wb_text_vprintf(&text, heading, arguments);
    va_end(arguments);
    calc->heading = wb_result_keep(calc->result, wb_text_string(&text));
    calc->state = state;
    wb_text_free(&text);
    for (size_t i = 0; i < calc->scope_count; i++) {
        wb_text_clear(&calc->scopes[i].conditions);
    }
}

void wb_calc_cite(WbCalc *calc, const char *scope, const WbClause *clause)
{
    Scope *cited = scope_of(calc, scope);
    if (cited->clause == clause) { /* a new call: what the last one left unsaid is stale */
        wb_text_clear(&cited->conditions);
    }
    cited->clause = clause;
}

/* What is left where forces cancel, such as the shear at midspan, reads as 0. */
static double without_rounding(WbSymbol symbol)
{
    static const double least[WB_DIMENSION_COUNT] = {
        [WB_FORCE] = 1e-7, [WB_MOMENT] = 1e-4, [WB_STRESS] = 1e-10};
    return fabs(symbol.value) < least[wb_base_dimension(symbol.dimension)] ? 0 : symbol.value;
}

void wb_calc_define(WbCalc *calc, WbSymbol symbol)
{
    symbol.value = without_rounding(symbol);
    calc->symbols =
        wb_reserve(calc->symbols, &calc->symbol_capacity, calc->symbol_count + 1, sizeof symbol);
    calc->symbols[calc->symbol_count++] = symbol;
}

static NotationSymbols symbols_in(const WbCalc *calc, const char *scope)
{
    return (NotationSymbols){.items = calc->symbols, .count = calc->symbol_count, .scope = scope};
}

void wb_calc_branch(WbCalc *calc, const char *scope, bool held, const char *condition)
{
    WbText *conditions = &scope_of(calc, scope)->conditions;
    Notation notation = notation_of(condition, symbols_in(calc, scope), !held);
    wb_text_printf(conditions, "%s %s (%s)", conditions->length == 0 ? ", as" : " and",
                   wb_text_string(&notation.symbols), wb_text_string(&notation.numbers));
    notation_free(&notation);
}

static void put_step(WbCalc *calc, Scope *scope, WbStep step)
{
    WbText source = {0};
    if (scope->clause != NULL) {
        wb_cite(calc->result, scope->clause);
        wb_text_add_clause(&source, scope->clause);
        if (scope->clause->standing != WB_CONFIRMED) {
            wb_text_printf(&source, ", %s", wb_standing_name(scope->clause->standing));
        }
    }
    step.heading = calc->heading;
    step.state = calc->state;
    step.source = wb_text_string(&source);
    step.what = wb_label(calc->result, "%s%s", step.what, wb_text_string(&scope->conditions));
    wb_put_step(calc->result, step, "%s", step.numbers);
    calc->heading = NULL;
    wb_text_clear(&scope->conditions);
    wb_text_free(&source);
}

void wb_calc_record(WbCalc *calc, WbSymbol symbol, const char *what, const char *formula)
{
    symbol.value = without_rounding(symbol);
    WbStep step = {.what = what,
                   .formula = symbol.name,
                   .numbers = "",
                   .value = symbol.value,
                   .dimension = symbol.dimension};
    Notation notation = {0};
    if (formula != NULL) {
        notation = notation_of(formula, symbols_in(calc, symbol.scope), false);
        const char *written = wb_text_string(&notation.symbols);
        if (strcmp(written, wb_format_quantity(symbol.value, symbol.dimension, WB_UNITS_SI).text) !=
                0 &&
            strcmp(written, symbol.name) != 0) {
            step.formula = wb_label(calc->result, "%s = %s", symbol.name, written);
        }
        step.numbers = notation.worked ? wb_text_string(&notation.numbers) : "";
    }
    put_step(calc, scope_of(calc, symbol.scope), step);
    notation_free(&notation);
    wb_calc_define(calc, symbol);
}

void wb_calc_say(WbCalc *calc, const char *scope, const char *format, ...)
{
    WbText words = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&words, format, arguments);
    va_end(arguments);
    put_step(calc, scope_of(calc, scope),
             (WbStep){.what = wb_text_string(&words), .numbers = "", .value = NAN});
    wb_text_free(&words);
}
