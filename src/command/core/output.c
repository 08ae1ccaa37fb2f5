/* Results and messages on their way to the user. */
#include "command/core/output.h"
#include "weldbench/json.h"

WbLook wb_session_look(const WbSession *session, const WbResult *result)
{
    const WbOptions *options = &session->options;
    return (WbLook){
        .units = options->units_given || result == NULL ? options->units : result->units,
        .width = session->width,
        .unicode = options->unicode,
    };
}

void wb_session_print(const WbSession *session, const WbText *text)
{
    fwrite(wb_text_string(text), 1, text->length, session->out);
}

WbExit wb_session_exit_for(const WbSession *session, WbOutcome outcome)
{
    const bool fails =
        outcome.verdict == WB_FAIL || (session->options.strict && outcome.unchecked > 0);
    return fails ? WB_EXIT_CHECK_FAILS : WB_EXIT_OK;
}

WbExit wb_session_report(const WbSession *session, const WbError *error)
{
    WbText text = {0};
    const WbOptions *options = &session->options;
    wb_text_add_error(&text, error,
                      error->us_case && !options->units_given ? WB_UNITS_US : options->units);
    fflush(session->out);
    fprintf(session->err, "%s%s\n",
            error->file[0] != '\0' || session->console ? "" : "weldbench: ", wb_text_string(&text));
    wb_text_free(&text);
    return error->fault == WB_FAULT_INPUT ? WB_EXIT_BAD_INPUT : WB_EXIT_TROUBLE;
}

WbExit wb_session_refuse(const WbSession *session, const char *format, ...)
{
    WbError error = {.fault = WB_FAULT_INPUT};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    return wb_session_report(session, &error);
}

void wb_session_say(const WbSession *session, const char *format, ...)
{
    WbText line = {0};
    WbText wrapped = {0};
    va_list arguments;
    va_start(arguments, format);
    wb_text_vprintf(&line, format, arguments);
    va_end(arguments);
    wb_render_paragraphs(&wrapped, wb_text_string(&line), 0, wb_session_look(session, NULL));
    fflush(session->out);
    fputs(wb_text_string(&wrapped),
          session->options.output == WB_OUTPUT_TEXT ? session->out : session->err);
    wb_text_free(&line);
    wb_text_free(&wrapped);
}

WbExit wb_report_not_stored(const WbSession *session, const WbError *cause)
{
    WbText text = {0};
    WbError error;
    wb_text_add_error(&text, cause, session->options.units);
    wb_fail(&error, WB_FAULT_STORAGE, "the result was not stored: %s", wb_text_string(&text));
    wb_text_free(&text);
    return wb_session_report(session, &error);
}

bool wb_session_has_plot(const WbSession *session, const WbResult *result, WbError *error)
{
    const char *name = session->options.plot;
    if (name == NULL || wb_same_word(name, "all") || wb_same_word(name, "none") ||
        session->options.output != WB_OUTPUT_TEXT || wb_find_plot(result, name) != NULL) {
        return true;
    }
    WbText names = {0};
    for (size_t i = 0; i < result->plot_count; i++) {
        wb_text_printf(&names, "%s, ", result->plots[i]->name);
    }
    wb_fail_key(error, "plot", "\"%.80s\" is not one of %sall, none", name, wb_text_string(&names));
    wb_text_free(&names);
    return false;
}

void wb_add_result_text(const WbSession *session, WbText *text, const WbResult *result,
                        unsigned parts)
{
    const char *name = session->options.plot;
    WbResult shown = *result;
    WbPlot *chosen = NULL;
    for (size_t i = 0; name != NULL && i < result->plot_count; i++) {
        chosen = wb_same_word(result->plots[i]->name, name) ? result->plots[i] : chosen;
    }
    if (name != NULL && wb_same_word(name, "all")) {
        parts |= WB_PART_ALL_CHARTS;
    } else if (name != NULL) {
        shown.plots = &chosen;
        shown.plot_count = chosen == NULL ? 0 : 1;
    }
    parts |= session->options.steps ? WB_PART_INPUTS | WB_PART_STEPS : 0;
    parts |= session->options.details ? WB_PART_DETAILS : 0;
    wb_render_text(text, &shown, parts, wb_session_look(session, result));
}

void wb_session_print_result(const WbSession *session, const WbResult *result, int64_t run)
{
    WbText text = {0};
    if (session->options.output == WB_OUTPUT_JSON) {
        wb_json_result(&text, result, run);
        wb_text_add_char(&text, '\n');
    } else if (session->options.output == WB_OUTPUT_CSV) {
        wb_render_csv(&text, result, run, true);
    } else {
        wb_add_result_text(session, &text, result, WB_PARTS_OF_RUN);
        if (run != 0) {
            wb_text_printf(&text, "Stored as run %lld.\n", (long long)run);
        }
    }
    wb_session_print(session, &text);
    wb_text_free(&text);
}
