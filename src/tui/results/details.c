#include "tui/results/details.h"
#include "tui/results/summary_lines.h"
#include "tui/widgets/reader.h"
#include <math.h>

static void write_details(WbText *out, WbLook look, const void *context)
{
    wb_render_text(out, context, ~(unsigned)(WB_PART_CHART | WB_PART_ALL_CHARTS), look);
}

void tui_details(TuiApp *app, const WbResult *result, const char *heading)
{
    tui_read(
        app,
        (TuiText){.heading = heading, .write = write_details, .context = result, .result = result});
}

typedef struct {
    const WbResult *result;
    const WbState *state;
} Working;

static void add_conclusion(WbText *out, const WbState *state, WbLook look)
{
    WbText text = {0};
    wb_text_printf(&text, "%s (%s)", state->name, state->id);
    if (!isnan(state->utilisation)) {
        wb_text_printf(&text, ": utilisation %s", wb_format_utilisation(state->utilisation).text);
    }
    wb_render_paragraphs(out, wb_text_string(&text), 0, look);
    wb_text_clear(&text);
    tui_describe_state(&text, state, look.units);
    wb_render_paragraphs(out, wb_text_string(&text), 0, look);
    wb_text_clear(&text);
    wb_text_add_state_remark(&text, state);
    if (text.length > 0) {
        wb_render_paragraphs(out, wb_text_string(&text), 0, look);
    }
    wb_text_free(&text);
}

static void add_steps(WbText *out, const char *lead, const WbResult *result, const char *id,
                      WbLook look)
{
    WbText steps = {0};
    wb_render_steps(&steps, result, id, look);
    if (steps.length > 0) {
        wb_text_printf(out, "\n%s%s", lead, wb_text_string(&steps));
    }
    wb_text_free(&steps);
}

static void write_working(WbText *out, WbLook look, const void *context)
{
    const Working *working = context;
    add_conclusion(out, working->state, look);
    add_steps(out, "", working->result, working->state->id, look);
    add_steps(out, "These steps serve several limit states:\n\n", working->result, "", look);
}

void tui_state_steps(TuiApp *app, const WbResult *result, const WbState *state)
{
    WbText heading = {0};
    wb_text_printf(&heading, "steps > %s", state->name);
    tui_read(app, (TuiText){.heading = wb_text_string(&heading),
                            .write = write_working,
                            .context = &(Working){result, state},
                            .result = result});
    wb_text_free(&heading);
}
