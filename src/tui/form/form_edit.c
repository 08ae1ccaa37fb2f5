#include "tui/form/form_edit.h"
#include "tui/form/set_units.h"
#include "tui/state/edits.h"
#include "tui/state/fields.h"
#include "tui/widgets/prompt.h"
#include <stdlib.h>
#include <string.h>

static bool lists(const char *words, const char *word)
{
    for (const char *at = words; at != NULL && (at = strstr(at, word)) != NULL; at++) {
        if ((at == words || at[-1] == ' ') && strchr(" ", at[strlen(word)]) != NULL) {
            return true;
        }
    }
    return false;
}

static const char *excluded_by(const WbCheck *check, const char *key)
{
    const WbField *field = wb_field_named(check, key);
    const WbTableSpec *table = wb_table_spec_named(check, key);
    if (field != NULL) {
        return field->excludes;
    }
    return table != NULL ? table->excludes : NULL;
}

static void remove_key(WbCase *document, const char *key)
{
    wb_case_set(document, key, NULL);
    wb_case_remove_grid(document, key);
}

void tui_commit(TuiApp *app, WbCase *edited, const char *key)
{
    const WbCheck *check = app->open.check;

    WbText dropped = {0};
    for (size_t i = 0; tui_case_has(edited, key) && i < tui_key_count(check); i++) {
        const char *other = tui_key_at(check, i);
        if (strcmp(other, key) != 0 && tui_case_has(edited, other) &&
            (lists(excluded_by(check, key), other) || lists(excluded_by(check, other), key))) {
            wb_text_printf(&dropped, "%s%s", dropped.length > 0 ? ", " : "", other);
            remove_key(edited, other);
        }
    }
    if (dropped.length > 0) {
        tui_say(app, TUI_WARNING, "%s takes the place of %s, now cleared. u undoes it.", key,
                wb_text_string(&dropped));
    }
    wb_text_free(&dropped);
    tui_case_edit(app, edited);
}

void tui_set_field(TuiApp *app, const WbField *field, const char *value)
{
    if (strcmp(field->key, "units") == 0) {
        tui_set_units(app, value);
        return;
    }
    WbCase *edited = wb_case_copy(app->open.document);
    wb_case_set(edited, field->key, value);
    tui_commit(app, edited, field->key);
}

void tui_clear_key(TuiApp *app, const char *key)
{
    const WbField *field = wb_field_named(app->open.check, key);
    if (tui_case_has(app->open.document, key)) {
        tui_say(app, TUI_PLAIN, "Cleared %s. u undoes it.", key);
    }
    if (field != NULL && wb_case_grid(app->open.document, key) == NULL) {
        tui_set_field(app, field, "");
        return;
    }
    WbCase *edited = wb_case_copy(app->open.document);
    remove_key(edited, key);
    tui_case_edit(app, edited);
}

void tui_table_from_file(TuiApp *app, const WbTableSpec *table)
{
    WbText path = {0};
    if (tui_ask_path(app, table->key, "A CSV or text file to read this table from.", &path)) {
        WbCase *edited = wb_case_copy(app->open.document);
        WbError error;
        char *whole = realpath(wb_text_string(&path), NULL); /* a draft may be resumed anywhere */
        const bool set = wb_case_assign(edited, app->open.check, table->key,
                                        whole != NULL ? whole : wb_text_string(&path), &error);
        free(whole);
        if (set) {
            tui_commit(app, edited, table->key);
        } else {
            tui_say_error(app, "Not read", &error);
            wb_case_free(edited);
        }
    }
    wb_text_free(&path);
}
