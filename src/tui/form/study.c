#include "tui/form/study.h"
#include "tui/results/result_view.h"
#include "tui/state/edits.h"
#include "tui/state/fields.h"
#include "tui/widgets/actions.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/prompt.h"
#include "tui/widgets/reader.h"
#include "tui/widgets/work.h"
#include "weldbench/study.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    TuiApp *app;
    WbStrings words; /* "sweep", then the axes */
    WbResult *result;
    WbError error;
} Sweep;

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

/* From half to one and a half times the present value, or every choice. */
static void suggest_range(WbText *out, const WbField *field, double present, WbUnits units)
{
    wb_text_printf(out, "%s=", field->key);
    if (field->kind == WB_FIELD_CHOICE) {
        for (const WbChoice *choice = field->choices; choice->name != NULL; choice++) {
            wb_text_printf(out, "%s%s", choice == field->choices ? "" : ",", choice->name);
        }
    } else if (isfinite(present) && present != 0) {
        const WbUnit unit = wb_unit(field->dimension, units);
        const double from = within_bounds(field, 0.5 * present, present) / unit.size;
        const double to = within_bounds(field, 1.5 * present, present) / unit.size;
        const char *symbol = field->needs_unit ? unit.symbol : "";
        if (field->kind == WB_FIELD_INTEGER) {
            wb_text_printf(out, "%.0f,%.0f,%.0f", floor(from), present, ceil(to));
        } else {
            wb_text_printf(out, "%s%s:%s%s:11", WB_N(from), symbol, WB_N(to), symbol);
        }
    }
}

/* An axis starts at each word with an equals sign, so that values may have spaces in them. */
static void split_axes(WbStrings *words, const char *typed)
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
    split_axes(&sweep.words, typed);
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

void tui_sweep(TuiApp *app, const WbField *field, double present)
{
    if (field->kind == WB_FIELD_TEXT) {
        tui_say(app, TUI_WARNING, "Go to a number or a choice to sweep it.");
        return;
    }
    const WbUnits units = wb_input_units(app->open.input);
    const char *unit = tui_bare_unit(field, units);
    WbText hint = {0};
    wb_text_printf(&hint, "FROM:TO:COUNT or A,B,C%s%s. A second key=... gives several curves.",
                   *unit != '\0' ? "; unit " : "", unit);
    TuiPrompt prompt = {.label = "Sweep", .hint = wb_text_string(&hint)};
    suggest_range(&prompt.line.text, field, present, units);
    prompt.line.caret = prompt.line.text.length;
    while (tui_prompt(app, &prompt) && !run_sweep(app, wb_text_string(&prompt.line.text))) {
        wb_text_clear(&hint);
        wb_text_add(&hint, wb_text_string(&app->message));
        prompt.hint = wb_text_string(&hint);
    }
    wb_text_free(&prompt.line.text);
    wb_text_free(&hint);
}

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
    wb_text_add(&app->message, count > 0 ? "." : " none, in this case.");
}

void tui_size(TuiApp *app, const WbField *field)
{
    if (field == NULL || !can_be_sized(field)) {
        name_sizeable_fields(app);
        return;
    }
    Sizing sizing = {.app = app, .key = field->key};
    tui_work(app, "Sizing", search, &sizing);
    if (!sizing.found) {
        tui_say_error(app, "Not sized", &sizing.error);
        return;
    }
    WbText summary = {0};
    wb_text_add_expanded(&summary, sizing.sized.summary, tui_look(app, NULL).units);
    if (tui_confirm(app, "%s Set %s to %s%s?", wb_text_string(&summary), field->key,
                    sizing.sized.value, sizing.sized.passes ? "" : ", which fails")) {
        WbCase *edited = wb_case_copy(app->open.document);
        wb_size_apply(edited, app->open.check, field->key, sizing.sized.value);
        tui_case_edit(app, edited);
    }
    wb_text_free(&summary);
}
