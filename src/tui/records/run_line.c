#include "tui/records/run_line.h"
#include "tui/records/runs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/title.h"
#include "tui/widgets/verdict.h"

void tui_add_run_title(WbText *out, const WbRunSummary *run)
{
    wb_text_printf(out, "%s%s%s%s", run->note_count > 0 ? "+" : "",
                   run->superseded_by != 0 ? "(old) " : "",
                   run->kind == WB_KIND_SWEEP ? "sweep: " : "", tui_run_title(run));
    if (*run->revision != '\0') {
        wb_text_printf(out, " rev %s", run->revision);
    }
}

TuiStyle tui_run_title_style(const WbRunSummary *run)
{
    return run->superseded_by != 0 ? TUI_FAINT : TUI_PLAIN;
}

void tui_hint_run(const WbRunSummary *run)
{
    TuiPen pen = tui_hint(0);
    tui_put_title(&pen, TUI_PLAIN, tui_run_title(run), 0, pen.end - pen.x);
    WbText text = {0};
    tui_add_outcome(&text, run->outcome);
    if (run->superseded_by != 0) {
        wb_text_printf(&text, "; superseded by run %lld", (long long)run->superseded_by);
    }
    if (run->note_count > 0) {
        wb_text_printf(&text, "; %zu note%s", run->note_count, run->note_count == 1 ? "" : "s");
    }
    pen = tui_hint(1);
    tui_put_cut(&pen, TUI_PLAIN, wb_text_string(&text));
    wb_text_free(&text);
}
