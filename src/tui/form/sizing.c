#include "tui/form/sizing.h"
#include "tui/state/edits.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/work.h"
#include "weldbench/job.h"

#include <string.h>

typedef struct {
    TuiApp *app;
    const char *key;
    bool found;
    WbSized sized;
    WbError error;
} Sizing;

static void search(void *context)
{
    Sizing *sizing = context;
    WbSession *session = sizing->app->session;
    const WbSizeRequest request = {.key = sizing->key, .progress = session->progress};
    sizing->found = wb_size(sizing->app->open.document, wb_session_library(session), request,
                            &sizing->sized, &sizing->error);
}

static bool can_be_sized(const WbField *field)
{
    return field->sizing.goal != WB_SIZE_NEVER || field->kind == WB_FIELD_SECTION;
}

static void name_sizeable_fields(TuiApp *app)
{
    tui_say(app, TUI_WARNING, "This cannot be sized. Those that can:");
    size_t count = 0;
    for (size_t i = 0; i < wb_field_count(app->open.check); i++) {
        const WbField *field = wb_field_at(app->open.check, i);
        if (can_be_sized(field) && wb_input_applies(app->open.input, field->key)) {
            wb_text_printf(&app->message, "%s %s", count++ > 0 ? "," : "", field->key);
        }
    }
    wb_text_add(&app->message, count > 0 ? ". To vary several at once, mark each with v."
                                         : " none, in this case.");
}

static void add_warning(WbText *question, const char *warning, WbUnits units)
{
    if (*warning != '\0') {
        wb_text_add(question, " Warning: ");
        wb_text_add_expanded(question, warning, units);
        wb_text_add(question, warning[strlen(warning) - 1] == '.' ? "" : ".");
    }
}

void tui_size(TuiApp *app, TuiVariable variable)
{
    if (tui_is_job(&app->open)) {
        tui_size_job(app);
        return;
    }
    const bool is_field =
        variable.field == NULL || variable.field == wb_field_named(app->open.check, variable.key);
    if (is_field && (variable.field == NULL || !can_be_sized(variable.field))) {
        name_sizeable_fields(app);
        return;
    }
    Sizing sizing = {.app = app, .key = variable.key};
    tui_work(app, "Sizing", search, &sizing);
    if (!sizing.found) {
        tui_say_error(app, "Not sized", &sizing.error);
        return;
    }
    const WbUnits units = tui_look(app, NULL).units;
    WbText summary = {0};
    wb_text_add_expanded(&summary, sizing.sized.summary, units);
    for (size_t i = 0; i < WB_COUNT(sizing.sized.warnings); i++) {
        add_warning(&summary, sizing.sized.warnings[i], units);
    }
    if (tui_confirm(app, "%s Set %s to %s%s?", wb_text_string(&summary), variable.key,
                    sizing.sized.value, sizing.sized.passes ? "" : ", which fails")) {
        WbCase *edited = wb_case_copy(app->open.document);
        wb_size_apply(edited, app->open.check, variable.key, sizing.sized.value);
        tui_case_edit(app, edited);
    }
    wb_text_free(&summary);
}

typedef struct {
    TuiApp *app;
    WbStrings words;
    bool found;
    WbOptimum optimum;
    WbError error;
} Optimising;

static void optimise(void *context)
{
    Optimising *work = context;
    WbSession *session = work->app->session;
    work->found = wb_optimise(work->app->open.document, wb_session_library(session),
                              (const char *const *)work->words.items, work->words.count,
                              session->progress, &work->optimum, &work->error);
}

static bool offer_optimum(TuiApp *app, const WbOptimum *optimum)
{
    WbText question = {0};
    const WbUnits units = tui_look(app, NULL).units;
    wb_text_add_expanded(&question, wb_text_string(&optimum->summary), units);
    for (size_t i = 0; i < optimum->warnings.count; i++) {
        add_warning(&question, optimum->warnings.items[i], units);
    }
    const bool taken = tui_confirm(app, "%s Take these values%s?", wb_text_string(&question),
                                   optimum->passes ? "" : ", which fail");
    if (taken) {
        tui_case_edit(app, wb_case_copy(optimum->document));
    }
    wb_text_free(&question);
    return taken;
}

bool tui_optimise(TuiApp *app, const WbStrings *keys)
{
    TuiPrompt prompt = {
        .label = "Optimise",
        .hint =
            "FROM:TO:COUNT or A,B,C for each. The lightest combination that passes is offered."};
    for (size_t i = 0; i < keys->count; i++) {
        const WbField *field = wb_field_named(app->open.check, keys->items[i]);
        const TuiVariable variable = {
            .field = field, .key = field->key, .present = tui_number_of(&app->open, field)};
        wb_text_add(&prompt.line.text, i > 0 ? " " : "");
        tui_suggest_sizes(&prompt.line.text, variable, wb_input_units(app->open.input));
    }
    prompt.line.caret = prompt.line.text.length;
    WbText refusal = {0};
    bool taken = false;
    for (bool again = true; again && tui_prompt(app, &prompt);) {
        Optimising work = {.app = app};
        tui_split_axes(&work.words, wb_text_string(&prompt.line.text));
        tui_work(app, "Optimising", optimise, &work);
        again = !work.found && work.error.fault == WB_FAULT_INPUT;
        if (work.found) {
            taken = offer_optimum(app, &work.optimum);
        } else {
            tui_say_error(app, "Not optimised", &work.error);
            wb_text_clear(&refusal);
            wb_text_add(&refusal, wb_text_string(&app->message));
            prompt.hint = wb_text_string(&refusal);
        }
        wb_optimum_free(&work.optimum);
        wb_strings_free(&work.words);
    }
    wb_text_free(&refusal);
    wb_text_free(&prompt.line.text);
    return taken;
}

static void size_groups(void *context)
{
    Optimising *work = context;
    WbSession *session = work->app->session;
    const WbSizeRequest request = {.key = "section", .progress = session->progress};
    work->found = wb_job_size(work->app->open.document, wb_session_library(session), request,
                              &work->optimum, &work->error);
}

void tui_size_job(TuiApp *app)
{
    Optimising work = {.app = app};
    tui_work(app, "Sizing", size_groups, &work);
    if (work.found) {
        offer_optimum(app, &work.optimum);
    } else {
        tui_say_error(app, "Not sized", &work.error);
    }
    wb_optimum_free(&work.optimum);
}
