#include "command/console/defaults.h"

WbSettings wb_office_defaults(WbSession *session)
{
    WbError error;
    WbSettings settings = {0};
    WbStore *store = wb_session_store(session, WB_STORE_READ, &error);
    if (store != NULL) {
        wb_store_load_project_settings(store, session->options.project, &settings, &error);
    }
    return settings;
}

static bool is_taken(const WbInput *input, const char *key)
{
    for (size_t i = 0; i < wb_input_fault_count(input); i++) {
        if (wb_same_word(wb_input_fault_at(input, i)->key, key)) {
            return false;
        }
    }
    return wb_input_applies(input, key);
}

typedef struct {
    WbCase *document;
    const WbCase *given;
    const WbCheck *check;
    const WbLibrary *library;
} Starting;

static bool is_given(const Starting *starting, const char *key)
{
    return starting->given != NULL && wb_case_get(starting->given, key) != NULL;
}

static bool apply(const Starting *starting, const WbField *field, const char *value)
{
    const WbCheck *check = starting->check;
    WbCase *trial = wb_case_copy(starting->document);
    wb_case_set(trial, field->key, value);
    WbInput *input = wb_input_bind(trial, check, starting->library);
    const bool taken = is_taken(input, field->key);
    for (size_t i = 0; taken && i < wb_field_count(check); i++) {
        const char *key = wb_field_at(check, i)->key;
        if (!wb_input_applies(input, key) && !is_given(starting, key)) {
            wb_case_set(starting->document, key, NULL);
        }
    }
    if (taken) {
        wb_case_set(starting->document, field->key, value);
    }
    wb_input_free(input);
    wb_case_free(trial);
    return taken;
}

void wb_apply_office_defaults(WbCase *document, const WbCase *given, const WbSettings *defaults,
                              const WbLibrary *library, WbText *applied)
{
    WbError error;
    const Starting starting = {.document = document,
                               .given = given,
                               .check = wb_check_of(document, &error),
                               .library = library};
    /* Words come before numbers: the code decides which factors have an effect. */
    for (int numbers = 0; starting.check != NULL && numbers <= 1; numbers++) {
        for (size_t i = 0; i < defaults->count; i++) {
            const WbSetting *setting = &defaults->items[i];
            const WbField *field = wb_field_named(starting.check, setting->key);
            if (field != NULL && (field->kind == WB_FIELD_NUMBER) == numbers &&
                !is_given(&starting, field->key) && apply(&starting, field, setting->value)) {
                wb_text_printf(applied, "%s%s = %s", applied->length > 0 ? ", " : "", field->key,
                               setting->value);
            }
        }
    }
}
