/* Completion: which kind of word a place in a line calls for. */
#include "command/console/offers.h"
#include "command/core/assign.h"
#include "command/core/parse.h"

#include <string.h>

static void offer_each(const WbCompletion *completion, const char *list, const char *separators)
{
    while (list != NULL && *list != '\0') {
        char word[32];
        const size_t length = strcspn(list, separators);
        snprintf(word, sizeof word, "%.*s", (int)length, list);
        wb_offer(completion, word, "");
        list += length + strspn(list + length, separators);
    }
}

static void offer_columns(const WbCompletion *completion, const WbTableSpec *table)
{
    for (const WbField *column = table->columns; column->key != NULL; column++) {
        wb_offer(completion, column->key, "=");
    }
}

static void offer_keys(const WbCompletion *completion, unsigned takes)
{
    const WbCheck *check = completion->check;
    const bool keys = (takes & WB_TAKES_KEYS) != 0;
    const bool bare = (takes & (WB_TAKES_TABLES | WB_TAKES_KEY_NAMES)) != 0;
    for (size_t i = 0; keys && i < wb_field_count(check); i++) {
        wb_offer(completion, wb_field_at(check, i)->key, bare ? "" : "=");
    }
    for (const WbTableSpec *table = check->tables; table->key != NULL; table++) {
        if ((takes & WB_TAKES_KEY_NAMES) == 0) {
            wb_offer(completion, table->key, bare ? "" : "=");
        }
        if (!bare && (table->kind == WB_TABLE_LOADS || table->kind == WB_TABLE_MEMBER_FORCES)) {
            offer_columns(completion, table);
        }
    }
}

/* The table that `add` is filling, or NULL. */
static const WbTableSpec *table_in_hand(const WbCompletion *completion)
{
    return completion->check != NULL && completion->command->takes == WB_TAKES_TABLES &&
                   completion->before.count > 1
               ? wb_table_spec_named(completion->check, completion->before.items[1])
               : NULL;
}

static void offer_values(WbCompletion *completion, const char *key)
{
    const WbTableSpec *table = table_in_hand(completion);
    bool is_load = false;
    const WbField *field = table != NULL ? wb_column_named(table, key)
                                         : wb_assigned_field(completion->check, key, &is_load);
    if (field == NULL) {
        if (wb_table_spec_named(completion->check, key) != NULL) {
            wb_offer_names(completion, WB_TAKES_FILES);
        }
    } else if (field->kind == WB_FIELD_MATERIAL) {
        wb_offer_names(completion, WB_TAKES_MATERIALS);
    } else if (field->kind == WB_FIELD_SECTION) {
        wb_offer_sections(completion, field->shapes);
    } else {
        for (const WbChoice *choice = field->choices; choice != NULL && choice->name != NULL;
             choice++) {
            wb_offer(completion, choice->name, "");
        }
    }
}

static void offer_arguments(WbCompletion *completion)
{
    const WbCommand *command = completion->command;
    if (command->verbs != NULL && completion->before.count == 1) {
        offer_each(completion, command->verbs, " ");
    } else if (table_in_hand(completion) != NULL) {
        offer_columns(completion, table_in_hand(completion));
    } else {
        wb_offer_names(completion, command->takes);
        if (completion->check != NULL &&
            (command->takes & (WB_TAKES_KEYS | WB_TAKES_TABLES)) != 0) {
            offer_keys(completion, command->takes);
        }
    }
}

/* Offers the flags, or the value of the flag just typed. False if neither is called for. */
static bool offer_flags(WbCompletion *completion, const WbFlag *flags)
{
    const size_t count = completion->before.count;
    const bool typing_flag = wb_starts_with(completion->typed, "--");
    for (const WbFlag *flag = flags; flag != NULL && flag->name != NULL; flag++) {
        if (typing_flag) {
            wb_offer(completion, flag->name, "");
        } else if (flag->value != NULL && count > 0 &&
                   strcmp(flag->name, completion->before.items[count - 1]) == 0) {
            offer_each(completion, strchr(flag->value, '|') != NULL ? flag->value : NULL, "|");
            wb_offer_names(completion,
                           (strcmp(flag->value, "FILE") == 0 ? WB_TAKES_FILES : 0U) |
                               (strcmp(flag->name, "--project") == 0 ? WB_TAKES_PROJECTS : 0U) |
                               (strcmp(flag->name, "--check") == 0 ? WB_TAKES_CHECKS : 0U));
            return true;
        }
    }
    return typing_flag;
}

/* The check named on the line, or that of a case file on it, or that of the open case. */
static const WbCheck *check_in_hand(const WbCompletion *completion)
{
    WbError error;
    const WbCheck *check = NULL;
    for (size_t i = 0; check == NULL && i < completion->before.count; i++) {
        const char *word = completion->before.items[i];
        const char *extension = strrchr(word, '.');
        check = wb_check_named(word);
        if (extension != NULL && wb_same_word(extension, ".wb")) {
            WbCase *document = wb_case_read_file(word, &error);
            check = document == NULL ? NULL : wb_check_of(document, &error);
            wb_case_free(document);
        }
    }
    const WbCase *open = completion->session->open_case;
    return check != NULL || open == NULL ? check : wb_check_of(open, &error);
}

static void offer_all(WbCompletion *completion, const char *word)
{
    for (size_t i = 0; completion->command == NULL && i < completion->before.count; i++) {
        completion->command = wb_command_named(completion->before.items[i]);
    }
    const WbCommand *command = completion->command;
    const bool own_flag = command != NULL && offer_flags(completion, command->flags);
    if (offer_flags(completion, wb_common_flags) || own_flag) {
        return;
    }
    if (command == NULL) {
        wb_offer_commands(completion);
        wb_offer_names(completion, completion->session->console ? 0 : WB_TAKES_FILES);
        return;
    }
    completion->check = check_in_hand(completion);
    if (!wb_is_assignment(word)) {
        offer_arguments(completion);
    } else if (completion->check != NULL) {
        char key[64];
        snprintf(key, sizeof key, "%.*s", (int)strcspn(word, "="), word);
        offer_values(completion, key);
    }
}

void wb_complete(WbSession *session, const char *line, size_t *start, WbStrings *matches)
{
    size_t word = 0;
    *start = 0;
    for (size_t i = 0; line[i] != '\0'; i++) {
        if (line[i] == ' ' && (i == 0 || line[i - 1] != '\\')) {
            word = *start = i + 1;
        } else if ((line[i] == '=' || line[i] == ',') && wb_is_assignment(line + word)) {
            *start = i + 1;
        }
    }
    WbCompletion completion = {.session = session, .matches = matches, .typed = line + *start};
    WbText head = {0};
    WbError error;
    wb_text_add_bytes(&head, line, word);
    if (wb_split_words(wb_text_string(&head), &completion.before, &error)) {
        offer_all(&completion, line + word);
    }
    wb_strings_free(&completion.before);
    wb_text_free(&head);
}
