#include "tui/form/find.h"
#include "tui/state/columns.h"
#include "tui/state/fields.h"
#include "tui/widgets/pick.h"
#include <stdlib.h>
#include <string.h>

static void offer_key(TuiPick *pick, const TuiCase *open, const char *key, const char *help,
                      const char *when)
{
    WbText note = {0};
    if (!wb_input_applies(open->input, key) && when != NULL) {
        wb_text_printf(&note, "(only %s) ", when);
    }
    wb_text_add(&note, help != NULL ? help : "");
    tui_pick_add(pick, key, wb_text_string(&note));
    wb_text_free(&note);
}

void tui_find_field(TuiApp *app, TuiForm *form, const TuiEvent *first)
{
    const TuiCase *open = &app->open;
    TuiPick pick = {.title = "Go to", .first = first};
    for (size_t i = 0; i < form->rows.count; i++) {
        if (form->rows.items[i].kind == TUI_ROW_STRAY) {
            tui_pick_add(&pick, form->rows.items[i].key, "not part of this check");
        }
    }
    for (size_t i = 0; i < wb_field_count(open->check); i++) {
        const WbField *field = wb_field_at(open->check, i);
        offer_key(&pick, open, field->key, field->help, field->applies.when);
    }
    for (size_t i = 0; i < wb_table_spec_count(open->check); i++) {
        const WbTableSpec *table = wb_table_spec_at(open->check, i);
        if (!tui_is_pinned(table) || tui_case_has(open->document, table->key)) {
            offer_key(&pick, open, table->key, table->help, table->applies.when);
        }
    }
    if (tui_pick(app, &pick)) {
        tui_form_go_to(form, open, wb_text_string(&pick.answer));
    }
    tui_pick_free(&pick);
}

/* A need may be a column, which is reached through its table. */
static bool go_to_need(TuiForm *form, const TuiCase *open, const char *need)
{
    bool found = tui_form_go_to(form, open, need);
    for (size_t i = 0; !found && i < wb_table_spec_count(open->check); i++) {
        const WbTableSpec *table = wb_table_spec_at(open->check, i);
        found = wb_column_named(table, need) != NULL && tui_form_go_to(form, open, table->key);
    }
    return found;
}

bool tui_find_need(TuiApp *app, TuiForm *form, const WbState *state)
{
    char *needs = wb_copy_string(state->needs);
    char *rest = NULL;
    bool found = false;
    WbText keys = {0};
    for (const char *need = strtok_r(needs, " ", &rest); need != NULL;
         need = strtok_r(NULL, " ", &rest)) {
        found = found || go_to_need(form, &app->open, need);
        wb_text_printf(&keys, "%s%s", keys.length > 0 ? ", " : "", need);
    }
    if (found) {
        const WbField *field = tui_form_row(form)->field;
        tui_say(app, TUI_PLAIN, "%s needs %s%s%s. If you cover it elsewhere, add %s to exclude.",
                state->name, wb_text_string(&keys), field != NULL ? ": " : "",
                field != NULL ? field->help : "", state->id);
    }
    wb_text_free(&keys);
    free(needs);
    return found;
}
