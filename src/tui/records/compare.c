#include "tui/records/compare.h"
#include "tui/records/runs.h"
#include "tui/records/write.h"
#include "tui/widgets/reader.h"

static void write_comparison(WbText *out, WbLook look, const void *context)
{
    const WbCompared *pair = context;
    wb_render_comparison(out, pair[0], pair[1], look);
}

static void write_out(TuiApp *app, const void *context)
{
    const WbCompared *pair = context;
    tui_write_comparison(app, pair[0].name, pair[1].name);
}

void tui_run_compare(TuiApp *app, int64_t a, int64_t b)
{
    const WbShort names[] = {tui_run_number(a), tui_run_number(b)};
    WbStoredRun *first = tui_run_load(app, names[0].text);
    WbStoredRun *second = tui_run_load(app, names[1].text);
    if (first != NULL && second != NULL) {
        const WbCompared pair[] = {{names[0].text, first->result, first->input},
                                   {names[1].text, second->result, second->input}};
        /* The verdict in the title is that of the run named last. */
        WbText heading = {0};
        wb_text_printf(&heading, "comparison > from run %s to run %s", names[0].text,
                       names[1].text);
        tui_read(app, (TuiText){.heading = wb_text_string(&heading),
                                .write = write_comparison,
                                .context = pair,
                                .write_out = write_out,
                                .result = second->result});
        wb_text_free(&heading);
    }
    wb_stored_run_free(first);
    wb_stored_run_free(second);
}
