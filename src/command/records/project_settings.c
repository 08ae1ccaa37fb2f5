/* A project's particulars, for the cover of a package, and its office defaults, for new cases. */
#include "command/core/assign.h"
#include "command/records/records.h"

#include <stdlib.h>
#include <string.h>

static const char *const particulars[] = {"job_number", "client", "author"};

static const char *particular_named(const char *key)
{
    for (size_t i = 0; i < WB_COUNT(particulars); i++) {
        if (wb_same_word(key, particulars[i])) {
            return particulars[i];
        }
    }
    return NULL;
}

static bool check_takes(const WbCheck *check, const WbLibrary *library, WbSetting setting,
                        WbError *error)
{
    WbCase *document = wb_case_new(check->name);
    wb_case_set(document, setting.key, setting.value);
    WbInput *input = wb_input_bind(document, check, library);
    bool takes = true;
    for (size_t i = 0; takes && i < wb_input_fault_count(input); i++) {
        takes = !wb_same_word(wb_input_fault_at(input, i)->key, setting.key);
        if (!takes) {
            *error = *wb_input_fault_at(input, i);
        }
    }
    wb_input_free(input);
    wb_case_free(document);
    return takes;
}

/* Some check must have the key and take the value. The key gets that check's spelling. */
static bool vet_default(const WbLibrary *library, WbSetting *setting, WbError *error)
{
    WbSuggestion suggestion = {.word = setting->key};
    bool known = false;
    for (size_t i = 0; i < wb_check_count(); i++) {
        const WbCheck *check = wb_check_at(i);
        const WbField *field = wb_field_named(check, setting->key);
        for (size_t j = 0; j < wb_field_count(check); j++) {
            wb_suggest(&suggestion, wb_field_at(check, j)->key);
        }
        known = known || field;
        if (field && (!setting->value[0] || check_takes(check, library, *setting, error))) {
            setting->key = field->key;
            return (strcmp(field->key, "check") != 0 && strcmp(field->key, "title") != 0) ||
                   wb_fail_key(error, field->key, "it cannot be the same for every case");
        }
    }
    for (size_t i = 0; i < WB_COUNT(particulars); i++) {
        wb_suggest(&suggestion, particulars[i]);
    }
    if (!known && suggestion.best) {
        wb_fail_key(error, setting->key, "no project or check has this key; did you mean %s?",
                    suggestion.best);
    } else if (!known) {
        wb_fail_key(error, setting->key,
                    "give job_number, client, author, or a key of a check such as code");
    }
    return false;
}

static bool read_setting(WbSession *session, const char *word, WbArena *arena, WbSetting *setting,
                         WbError *error)
{
    const size_t length = strcspn(word, "=");
    if (length == 0 || word[length] == '\0') {
        return wb_fail(error, WB_FAULT_INPUT,
                       "\"%.80s\" is not key=value; quote a value that has spaces", word);
    }
    *setting =
        (WbSetting){.key = wb_arena_substring(arena, word, length), .value = word + length + 1};
    if (strpbrk(setting->value, "\r\n")) {
        return wb_fail_key(error, setting->key, "a value is one line");
    }
    if (particular_named(setting->key)) {
        setting->key = particular_named(setting->key);
        return true;
    }
    return vet_default(wb_session_library(session), setting, error);
}

bool records_set_project(WbSession *session, const WbArguments *arguments, WbError *error)
{
    const char *name = arguments->words[1];
    const size_t count = arguments->count - 2;
    WbArena arena = {0};
    WbSetting *settings = wb_arena_alloc(&arena, count, sizeof *settings);
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        done = read_setting(session, arguments->words[i + 2], &arena, &settings[i], error);
    }
    WbStore *store = done ? wb_session_store(session, WB_STORE_WRITE, error) : NULL;
    const bool existed = store && wb_store_find_project(store, name, NULL, NULL, error);
    done = store && wb_store_put_project_settings(store, name, settings, count, error);
    if (done) {
        wb_session_say(session, "%s project \"%s\".", existed ? "Changed" : "Added", name);
    }
    wb_arena_free(&arena);
    return done;
}

void records_add_defaults(WbText *text, const WbSettings *settings)
{
    const char *gap = "";
    for (size_t i = 0; i < settings->count; i++) {
        if (!particular_named(settings->items[i].key)) {
            wb_text_printf(text, "%s%s=%s", gap, settings->items[i].key, settings->items[i].value);
            gap = " ";
        }
    }
}
