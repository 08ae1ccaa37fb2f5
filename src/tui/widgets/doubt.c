#include "tui/widgets/doubt.h"
#include "tui/state/fields.h"
#include "tui/widgets/pick.h"
#include <math.h>
#include <string.h>

/* Leaves the number with its unit in `text`. */
static bool read_in(const WbField *field, const char *number, const char *unit, WbText *text,
                    double *value)
{
    WbError error;
    wb_text_clear(text);
    wb_text_printf(text, "%s %s", number, unit);
    return wb_parse_quantity(wb_text_string(text), field->dimension, WB_UNITS_SI, value, &error);
}

static bool is_short_for_a_member(const WbField *field, double value, const char *unit)
{
    double size = 0;
    WbText one = {0};
    const bool known = read_in(field, "1", unit, &one, &size);
    wb_text_free(&one);
    return known && wb_is_short_for_a_member(field, value, size);
}

/* `value` is in N and mm, and was written in `unit`. */
static bool is_usual(const WbField *field, double value, const char *unit)
{
    return value == 0 || (fabs(value) >= field->usual_from &&
                          (field->usual_to == 0 || fabs(value) <= field->usual_to) &&
                          !is_short_for_a_member(field, value, unit));
}

/* Those of the case's own system come first. */
static void offer_units(TuiPick *pick, const WbField *field, const char *number, WbUnits units)
{
    static const char *const symbols[][12] = {
        [WB_UNITS_SI] = {"m", "mm", "cm", "kN", "N", "kNm", "Nm", "kN/m", "MPa", "GPa", "kJ/mm"},
        [WB_UNITS_US] = {"ft", "in", "kip", "lbf", "kip-ft", "kip-in", "kip/ft", "kip/in", "ksi",
                         "psi"},
    };
    WbText text = {0};
    for (size_t system = 0; system < WB_COUNT(symbols); system++) {
        for (const char *const *unit = symbols[(units + system) % WB_COUNT(symbols)]; *unit != NULL;
             unit++) {
            double value = 0;
            if (read_in(field, number, *unit, &text, &value) && is_usual(field, value, *unit)) {
                tui_pick_add(pick, wb_text_string(&text), NULL);
            }
        }
    }
    wb_text_free(&text);
}

bool tui_question_number(TuiApp *app, const WbField *field, const char *unit, WbText *typed)
{
    const char *number = wb_text_string(typed);
    WbText as_typed = {0}, title = {0};
    double value = 0;
    bool kept = true;
    if (field != NULL && field->kind == WB_FIELD_NUMBER && unit != NULL && *unit != '\0' &&
        tui_is_bare(number) && read_in(field, number, unit, &as_typed, &value) &&
        !is_usual(field, value, unit)) {
        wb_text_printf(&title, "Is %s really %s?", field->key, wb_text_string(&as_typed));
        TuiPick pick = {.title = wb_text_string(&title)};
        offer_units(&pick, field, number, wb_input_units(app->open.input));
        tui_pick_add(&pick, wb_text_string(&as_typed), "as typed, though that is unusual");
        kept = tui_pick(app, &pick);
        wb_text_clear(typed);
        wb_text_add(typed, wb_text_string(&pick.answer));
        tui_pick_free(&pick);
    }
    wb_text_free(&as_typed);
    wb_text_free(&title);
    return kept;
}
