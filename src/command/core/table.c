/* The command table, and running a command from it. */
#include "command/core/table.h"
#include "command/core/parse.h"
#include "config.h"

#include <string.h>

static const WbCommand *const groups[] = {
    wb_run_commands,     wb_study_commands,    wb_history_commands, wb_report_commands,
    wb_library_commands, wb_database_commands, wb_console_commands, wb_help_commands,
};

const WbCommand *wb_command_at(size_t index)
{
    for (size_t group = 0; group < WB_COUNT(groups); group++) {
        for (const WbCommand *command = groups[group]; command->name != NULL; command++) {
            if (index-- == 0) {
                return command;
            }
        }
    }
    return NULL;
}

size_t wb_command_count(void)
{
    size_t count = 0;
    while (wb_command_at(count) != NULL) {
        count++;
    }
    return count;
}

const WbCommand *wb_command_named(const char *name)
{
    const WbCommand *command = NULL;
    name = wb_same_word(name, "exit") ? "quit" : name;
    for (size_t i = 0; (command = wb_command_at(i)) != NULL; i++) {
        if (wb_same_word(command->name, name)) {
            return command;
        }
    }
    return wb_check_named(name) != NULL ? &wb_check_command : NULL;
}

const char *wb_nearest_command(const char *word)
{
    WbSuggestion suggestion = {.word = word};
    const WbCommand *command = NULL;
    for (size_t i = 0; (command = wb_command_at(i)) != NULL; i++) {
        wb_suggest(&suggestion, command->name);
    }
    for (size_t i = 0; i < wb_check_count(); i++) {
        wb_suggest(&suggestion, wb_check_at(i)->name);
    }
    return suggestion.best;
}

static WbExit refuse_command(const WbSession *session, const char *word)
{
    const char *nearest = wb_nearest_command(word);
    if (nearest != NULL) {
        return wb_session_refuse(session, "unknown command \"%.80s\"; did you mean %s?", word,
                                 nearest);
    }
    if (session->console && strchr(word, '=') != NULL) {
        return wb_session_refuse(session, "to change a key, type: set %.80s", word);
    }
    return wb_session_refuse(session, "unknown command \"%.80s\"; `help` lists them", word);
}

static WbExit dispatch(WbSession *session, const WbParsed *parsed)
{
    const WbArguments *arguments = &parsed->arguments;
    const WbCommand *command = arguments->command;
    if (parsed->version) {
        fprintf(session->out, "%s\n", PACKAGE_STRING);
        return WB_EXIT_OK;
    }
    if (parsed->help) {
        return wb_print_help(session, arguments->name);
    }
    if (command == NULL) {
        return arguments->name == NULL ? WB_EXIT_OK : refuse_command(session, arguments->name);
    }
    if (command->console_only && !session->console) {
        return wb_session_refuse(session, "%s acts on the open case of `weldbench console`",
                                 command->name);
    }
    if (arguments->count < command->least_words) {
        return wb_session_refuse(session, "usage: %s %s", arguments->name, command->usage);
    }
    return command->run(session, arguments);
}

WbExit wb_execute_parsed(WbSession *session, const WbParsed *parsed)
{
    const WbOptions lasting = session->options;
    session->options = parsed->options;
    const WbExit status = dispatch(session, parsed);
    session->options = lasting;
    fflush(session->out);
    return status;
}

WbExit wb_execute(WbSession *session, const char *const *words, size_t count)
{
    WbParsed parsed = {.options = session->options};
    WbError error;
    const WbExit status = wb_parse_command(words, count, &parsed, &error)
                              ? wb_execute_parsed(session, &parsed)
                              : wb_session_report(session, &error);
    wb_parsed_free(&parsed);
    return status;
}

WbExit wb_execute_line(WbSession *session, const char *line)
{
    WbStrings words = {0};
    WbError error;
    WbExit status = WB_EXIT_OK;
    if (!wb_split_words(line, &words, &error)) {
        status = wb_session_report(session, &error);
    } else if (words.count > 0) {
        /* A line pasted from a shell may still start with the program's name. */
        const size_t skipped = strcmp(words.items[0], PACKAGE_NAME) == 0 ? 1 : 0;
        status =
            wb_execute(session, (const char *const *)words.items + skipped, words.count - skipped);
    }
    wb_strings_free(&words);
    return status;
}
