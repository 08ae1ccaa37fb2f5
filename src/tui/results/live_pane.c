#include "tui/results/live_pane.h"
#include "tui/widgets/frame.h"

void tui_pane_follow(TuiPane *pane, const TuiCase *open)
{
    if (pane->revision != open->answer.revision) {
        tui_pane_forget(pane);
    }
    pane->revision = open->answer.revision;
    pane->result = open->answer.result;
    if (pane->result != NULL && pane->summary.lines.look.width == 0) { /* keys may outrun a frame */
        tui_summary_fill(&pane->summary, pane->result, (WbLook){.width = tui_screen().width});
    }
}

static void write_faults(WbText *out, WbLook look, const void *context)
{
    const TuiCase *open = context;
    WbText fault = {0};
    for (size_t i = 0; i < open->answer.faults.count; i++) {
        wb_render_paragraphs(out, open->answer.faults.items[i], 0, look);
        wb_text_add(out, "\n");
    }

    for (size_t i = 0; open->answer.faults.count == 0 && i < tui_fault_count(open); i++) {
        wb_text_clear(&fault);
        tui_add_fault(&fault, tui_fault_at(open, i), wb_input_units(open->input));
        wb_render_paragraphs(out, wb_text_string(&fault), 0, look);
        wb_text_add(out, "\n");
    }
    wb_text_free(&fault);
}

bool tui_pane_draw_open_case(TuiPane *pane, const TuiApp *app, TuiRect area)
{
    const TuiAnswer *answer = &app->open.answer;
    if (answer->state == TUI_READY) {
        return tui_pane_draw(pane, app, area);
    }
    area = tui_inset(area);
    TuiPen pen = tui_pen(area, 0);
    if (answer->state == TUI_COMPUTING) {
        tui_put_progress(&pen, "Computing", &answer->progress);
    } else if (answer->state == TUI_CANCELLED) {
        tui_put_cut(&pen, TUI_WARNING, "Cancelled. An edit, or r, computes it again.");
    } else {
        tui_put(&pen, TUI_FAIL,
                answer->error.fault == WB_FAULT_INPUT ? "No result until this is mended:"
                                                      : "No result:");
        tui_page_fill(&pane->page, write_faults, &app->open, (WbLook){.width = area.width});
        tui_page_draw(&pane->page, tui_below(area, 2));
    }
    return false;
}
