#include "tui/form/sweep.h"
#include "tui/results/result_view.h"
#include "tui/state/fields.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/work.h"
#include "weldbench/study.h"

typedef struct {
    TuiApp *app;
    WbStrings words; /* "sweep", then the axes */
    WbResult *result;
    WbError error;
} Sweep;

static void preview(void *context)
{
    Sweep *sweep = context;
    WbSession *session = sweep->app->session;
    sweep->result = wb_sweep_preview(sweep->app->open.document, wb_session_library(session),
                                     (const char *const *)sweep->words.items + 1,
                                     sweep->words.count - 1, session->progress, &sweep->error);
}

static void store_sweep(TuiView *view)
{
    const Sweep *sweep = ((TuiResultView *)view->state)->subject;
    TuiApp *app = view->app;
    if (tui_store(app, WB_STORE_WRITE, "Not stored") == NULL) {
        return;
    }
    TuiCommand command = {.what = "Storing the sweep",
                          .words = (const char *const *)sweep->words.items,
                          .count = sweep->words.count};
    if (tui_command(app, &command)) {
        tui_say(app, TUI_PASS, "The sweep is stored as run %lld. h finds it, and its points.",
                (long long)app->session->last_run);
        tui_close(view);
    } else {
        tui_command_explain(app, "Not stored", &command);
    }
    tui_command_free(&command);
}

static void draw_sweep(TuiView *view, TuiRect body)
{
    tui_result_draw(view, body);
    tui_hint_paragraph(TUI_PLAIN, "This sweep is not stored, and the open case is as it was.");
}

static void show_sweep(Sweep *sweep, const char *heading)
{
    static const TuiAction actions[] = {
        {.keys = {'r'}, .label = "store", .help = "Store this sweep", .run = store_sweep},
        {.keys = {0}},
    };
    static const TuiViewOps ops = {.name = "sweep",
                                   .prepare = tui_result_prepare,
                                   .draw = draw_sweep,
                                   .actions = {actions, tui_result_actions, tui_move_actions,
                                               tui_units_actions, tui_line_actions,
                                               tui_inner_actions}};
    TuiResultView state = {.pane.result = sweep->result, .subject = sweep};
    tui_result_show(sweep->app, &ops, &state, heading);
}

static bool run_sweep(TuiApp *app, const char *typed)
{
    Sweep sweep = {.app = app};
    wb_strings_add(&sweep.words, "sweep");
    tui_split_axes(&sweep.words, typed);
    tui_work(app, "Sweeping", preview, &sweep);
    const bool swept = sweep.result != NULL;
    if (swept) {
        show_sweep(&sweep, typed);
    } else {
        tui_say_error(app, "Not swept", &sweep.error);
    }
    wb_result_free(sweep.result);
    wb_strings_free(&sweep.words);
    return swept || sweep.error.fault != WB_FAULT_INPUT;
}

void tui_sweep(TuiApp *app, TuiVariable variable)
{
    const WbField *field = variable.field;
    if (field->kind == WB_FIELD_TEXT) {
        tui_say(app, TUI_WARNING, "Go to a number or a choice to sweep it.");
        return;
    }
    const WbUnits units = wb_input_units(app->open.input);
    const char *unit = tui_bare_unit(field, units);
    WbText hint = {0};
    wb_text_printf(&hint, "FROM:TO:COUNT or A,B,C%s%s. A second key=... adds curves.",
                   *unit != '\0' ? "; bare numbers in " : "", unit);
    TuiPrompt prompt = {.label = "Sweep", .hint = wb_text_string(&hint)};
    tui_suggest_range(&prompt.line.text, variable, units);
    prompt.line.caret = prompt.line.text.length;
    while (tui_prompt(app, &prompt) && !run_sweep(app, wb_text_string(&prompt.line.text))) {
        wb_text_clear(&hint);
        wb_text_add(&hint, wb_text_string(&app->message));
        prompt.hint = wb_text_string(&hint);
    }
    wb_text_free(&prompt.line.text);
    wb_text_free(&hint);
}
