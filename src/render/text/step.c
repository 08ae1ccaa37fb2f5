/* One step of a calculation as text. */
#include "render/text/lines.h"
#include "render/text/parts.h"

#include <math.h>
#include <string.h>

WbShort parts_step_value(const WbStep *step, WbUnits units)
{
    if (isnan(step->value)) {
        return (WbShort){""};
    }
    /* Whatever a ratio is called, one just above 1 must not read as 1. */
    const bool near_one =
        step->dimension == WB_PLAIN && step->value > 1 + 1e-9 && step->value < 1.001;
    return near_one || cells_name_utilisation(step->what, step->dimension)
               ? wb_format_utilisation(step->value)
               : wb_format_quantity(step->value, step->dimension, units);
}

static void add_step_title(WbText *out, const WbStep *step, WbLook look)
{
    WbText what = {0}, source = {0};
    wb_text_add_expanded(&what, has_text(step->what) ? step->what : "", look.units);
    if (has_text(step->source)) {
        wb_text_add(&source, "[");
        wb_text_add_expanded(&source, step->source, look.units);
        wb_text_add(&source, "]");
    }
    const int width = parts_width(look);
    const int spare =
        width - lines_width(wb_text_string(&what)) - lines_width(wb_text_string(&source));
    lines_repeat(&what, ' ', spare > 2 ? spare : 2);
    wb_text_add(&what, wb_text_string(&source));
    if (strspn(what.bytes, " ") < what.length) {
        lines_hang(out, "", what.bytes, width);
    }
    wb_text_free(&what);
    wb_text_free(&source);
}

/* The equal sides of a step, expanded: its formula, that with numbers, and its value. */
static WbStrings sides_of(const WbStep *step, WbUnits units)
{
    const WbShort value = parts_step_value(step, units);
    const char *const all[] = {step->formula, step->numbers, value.text};
    WbStrings sides = {0};
    WbText side = {0};
    for (size_t i = 0; i < WB_COUNT(all); i++) {
        if (has_text(all[i])) {
            wb_text_clear(&side);
            wb_text_add_expanded(&side, all[i], units);
            wb_strings_add(&sides, wb_text_string(&side));
        }
    }
    wb_text_free(&side);
    return sides;
}

void parts_add_step(WbText *out, const WbStep *step, WbLook look)
{
    enum { INDENT = 4 };
    const int width = parts_width(look);
    add_step_title(out, step, look);
    WbStrings sides = sides_of(step, look.units);
    /* Later lines put their = under the formula's, if a short symbol stands before it. */
    const char *equals = sides.count > 0 ? strstr(sides.items[0], " = ") : NULL;
    const int symbol = equals != NULL && equals - sides.items[0] < width / 5
                           ? (int)(equals - sides.items[0]) + 1
                           : 0;
    WbText lead = {0}, line = {0};
    for (size_t i = 0; i < sides.count; i++) {
        const char *side = sides.items[i];
        const bool fits = (int)(lead.length + line.length) + 3 + lines_width(side) <= width;
        if (i == 0) {
            const int length = symbol > 0 ? symbol + 2 : 0;
            wb_text_printf(&lead, "%*s%.*s", INDENT, "", length, side);
            wb_text_add(&line, side + length);
        } else if (fits && (i + 1 == sides.count || equals == NULL)) {
            wb_text_printf(&line, " = %s", side);
        } else {
            lines_hang(out, lead.bytes, line.bytes, width);
            wb_text_clear(&lead);
            wb_text_clear(&line);
            wb_text_printf(&lead, "%*s= ", INDENT + symbol, "");
            wb_text_add(&line, side);
        }
    }
    if (sides.count > 0) {
        lines_hang(out, lead.bytes, line.bytes, width);
    }
    wb_text_free(&lead);
    wb_text_free(&line);
    wb_strings_free(&sides);
}
