#include "tui/widgets/verdict.h"
#include <math.h>
#include <stdio.h>
#include <string.h>

TuiStyle tui_outcome_style(WbOutcome outcome)
{
    if (outcome.verdict == WB_FAIL) {
        return TUI_FAIL;
    }
    if (outcome.unchecked > 0 || outcome.warned) {
        return TUI_CAUTION;
    }
    return outcome.verdict == WB_PASS ? TUI_PASS : TUI_STRONG;
}

WbShort tui_listed_outcome(WbOutcome outcome, bool brief)
{
    WbOutcome worded = outcome;
    worded.unchecked = brief ? 0 : outcome.unchecked;
    WbShort out = wb_format_outcome(worded);
    size_t length = strlen(out.text);
    if (brief && outcome.unchecked > 0) {
        snprintf(out.text + length, sizeof out.text - length, " %zu?", outcome.unchecked);
    }
    length = strlen(out.text);
    snprintf(out.text + length, sizeof out.text - length, "%s", outcome.warned ? " !" : "");
    return out;
}

void tui_add_outcome(WbText *out, WbOutcome outcome)
{
    wb_text_printf(out, "%s%s", wb_format_outcome(outcome).text,
                   outcome.warned ? ", with warnings" : "");
}

void tui_put_bar(TuiPen *pen, double utilisation, int width)
{
    const bool over = utilisation > 1;
    const int filled = (int)lround(fmin(fmax(utilisation, 0), 1) * width);
    for (int i = 0; i < width; i++) {
        if (i >= filled) {
            tui_put_glyph(pen, TUI_FAINT, '.');
        } else {
            tui_put_glyph(pen, over ? TUI_FAIL : TUI_PASS, over && i == width - 1 ? '!' : '#');
        }
    }
}
