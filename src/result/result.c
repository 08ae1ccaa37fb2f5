#include "weldbench/result.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const verdict_names[] = {
    [WB_INFO] = "info",
    [WB_PASS] = "pass",
    [WB_FAIL] = "fail",
};

const char *wb_result_keep(WbResult *result, const char *text)
{
    return wb_arena_string(&result->arena, text == NULL ? "" : text);
}

WB_PRINTF(2, 0)
static const char *keep_formatted(WbResult *result, const char *format, va_list arguments)
{
    WbText text = {0};
    wb_text_vprintf(&text, format, arguments);
    const char *kept = wb_result_keep(result, wb_text_string(&text));
    wb_text_free(&text);
    return kept;
}

WbResult *wb_result_new(const char *check, const char *title)
{
    WbResult *result = wb_alloc(1, sizeof *result);
    result->check = wb_result_keep(result, check);
    result->title = wb_result_keep(result, title);
    result->reference = "";
    result->basis = "";
    result->research = "";
    result->governing_state = "";
    result->utilisation = NAN;
    return result;
}

static void free_tables(WbTables *tables)
{
    for (size_t i = 0; i < tables->count; i++) {
        free(tables->items[i]->cells);
    }
    free(tables->items);
}

void wb_result_free(WbResult *result)
{
    if (result == NULL) {
        return;
    }
    for (size_t i = 0; i < result->plot_count; i++) {
        for (size_t j = 0; j < result->plots[i]->count; j++) {
            free(result->plots[i]->series[j]->points);
        }
        free(result->plots[i]->series);
        free(result->plots[i]->captions);
    }
    free(result->plots);
    free(result->inputs.items);
    free(result->results.items);
    free_tables(&result->input_tables);
    free_tables(&result->tables);
    free_tables(&result->nested);
    free(result->states);
    free(result->citations);
    free(result->steps);
    wb_strings_free(&result->warnings);
    wb_strings_free(&result->notes);
    for (size_t i = 0; i < result->member_run_count; i++) {
        free(result->member_runs[i].input);
        free(result->member_runs[i].packed);
    }
    free(result->member_runs);
    wb_arena_free(&result->arena);
    free(result);
}

const char *wb_verdict_name(WbVerdict verdict)
{
    return verdict_names[verdict];
}

bool wb_verdict_named(const char *name, WbVerdict *verdict)
{
    for (size_t i = 0; i < WB_COUNT(verdict_names); i++) {
        if (wb_same_word(name, verdict_names[i])) {
            *verdict = (WbVerdict)i;
            return true;
        }
    }
    return false;
}

const char *wb_label(WbResult *result, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *label = keep_formatted(result, format, arguments);
    va_end(arguments);
    return label;
}

void wb_conclude(WbResult *result, WbVerdict verdict, double utilisation, const char *basis, ...)
{
    va_list arguments;
    va_start(arguments, basis);
    result->verdict = verdict;
    result->utilisation = utilisation;
    result->basis = keep_formatted(result, basis, arguments);
    va_end(arguments);
}

void wb_set_basis(WbResult *result, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    result->basis = keep_formatted(result, format, arguments);
    va_end(arguments);
}

void wb_plot_caption(WbResult *result, WbPlot *plot, WbPoint at, WbPlacing placing,
                     const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const WbCaption caption = {at, placing, keep_formatted(result, format, arguments)};
    va_end(arguments);
    plot->captions = wb_reserve(plot->captions, &plot->caption_capacity, plot->caption_count + 1,
                                sizeof caption);
    plot->captions[plot->caption_count++] = caption;
}

void wb_warn(WbResult *result, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    wb_strings_add(&result->warnings, keep_formatted(result, format, arguments));
    va_end(arguments);
}

void wb_note(WbResult *result, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    wb_strings_add(&result->notes, keep_formatted(result, format, arguments));
    va_end(arguments);
}

void wb_put_step(WbResult *result, WbStep step, const char *numbers, ...)
{
    va_list arguments;
    va_start(arguments, numbers);
    step.numbers = keep_formatted(result, numbers, arguments);
    va_end(arguments);
    step.heading = step.heading == NULL ? NULL : wb_result_keep(result, step.heading);
    step.what = wb_result_keep(result, step.what);
    step.formula = wb_result_keep(result, step.formula);
    step.source = wb_result_keep(result, step.source);
    step.state = wb_result_keep(result, step.state);
    result->steps =
        wb_reserve(result->steps, &result->step_capacity, result->step_count + 1, sizeof step);
    result->steps[result->step_count++] = step;
}
