#include "command/core/parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    JSON,
    CSV,
    NO_SAVE,
    STRICT,
    DB,
    PROJECT,
    UNITS,
    ASCII,
    UNICODE,
    PLOT,
    STEPS,
    DETAILS,
    LP,
    HELP,
    VERSION,
} CommonFlag;

const WbFlag wb_common_flags[] = {
    [JSON] = {"--json", NULL, "print JSON, in N and mm"},
    [CSV] = {"--csv", NULL, "print CSV, in N and mm"},
    [NO_SAVE] = {"--no-save", NULL, "leave the database and history files alone"},
    [STRICT] = {"--strict", NULL, "exit 1 while any limit state is not checked"},
    [DB] = {"--db", "FILE", "the database; else $WELDBENCH_DB, else your own"},
    [PROJECT] = {"--project", "NAME", "the project to store in or look in"},
    [UNITS] = {"--units", "si|us", "the units to show; input is not affected"},
    [ASCII] = {"--ascii", NULL, "draw with ASCII alone"},
    [UNICODE] = {"--unicode", NULL, "draw finer charts, in Unicode"},
    [PLOT] = {"--plot", "NAME", "the chart to print; or all, or none"},
    [STEPS] = {"--steps", NULL, "print the inputs and each formula with its numbers"},
    [DETAILS] = {"--details", NULL, "print every table whole"},
    [LP] = {"--lp", "FILE", "write the check's linear programme, for glpsol"},
    [HELP] = {"--help", NULL, "explain the program, or the command"},
    [VERSION] = {"--version", NULL, "print the version"},
    {0},
};

static bool set_units(WbOptions *options, const char *name, WbError *error)
{
    options->units_given = true;
    options->units = wb_same_word(name, "us") ? WB_UNITS_US : WB_UNITS_SI;
    return options->units == WB_UNITS_US || wb_same_word(name, "si") ||
           wb_fail_key(error, "--units", "\"%.80s\" is neither si nor us", name);
}

static bool apply_common(WbParsed *parsed, const char *const *values, WbError *error)
{
    WbOptions *options = &parsed->options;
    if (values[JSON] != NULL && values[CSV] != NULL) {
        return wb_fail(error, WB_FAULT_INPUT, "give --json or --csv, not both");
    }
    if (values[JSON] != NULL || values[CSV] != NULL) {
        options->output = values[JSON] != NULL ? WB_OUTPUT_JSON : WB_OUTPUT_CSV;
    }
    options->database = values[DB] != NULL ? values[DB] : options->database;
    options->project = values[PROJECT] != NULL ? values[PROJECT] : options->project;
    options->plot = values[PLOT] != NULL ? values[PLOT] : options->plot;
    options->lp_path = values[LP] != NULL ? values[LP] : options->lp_path;
    options->no_save |= values[NO_SAVE] != NULL;
    options->strict |= values[STRICT] != NULL;
    options->ascii_only |= values[ASCII] != NULL;
    options->unicode = (options->unicode || values[UNICODE] != NULL) && !options->ascii_only;
    options->steps |= values[STEPS] != NULL;
    options->details |= values[DETAILS] != NULL;
    parsed->help = values[HELP] != NULL;
    parsed->version = values[VERSION] != NULL;
    return values[UNITS] == NULL || set_units(options, values[UNITS], error);
}

/* The flag that `word` names, alone or as --flag=value. */
static const WbFlag *find_flag(const WbFlag *flags, const char *word)
{
    const size_t length = strcspn(word, "=");
    for (; flags != NULL && flags->name != NULL; flags++) {
        if (strlen(flags->name) == length && strncmp(flags->name, word, length) == 0) {
            return flags;
        }
    }
    return NULL;
}

static const char *nearest_flag(const WbFlag *own, const char *word)
{
    WbSuggestion suggestion = {.word = word};
    for (const WbFlag *flag = own; flag != NULL && flag->name != NULL; flag++) {
        wb_suggest(&suggestion, flag->name);
    }
    for (const WbFlag *flag = wb_common_flags; flag->name != NULL; flag++) {
        wb_suggest(&suggestion, flag->name);
    }
    return strlen(word) > strlen("--x") ? suggestion.best : NULL;
}

static bool refuse_flag(const WbCommand *command, const char *word, WbError *error)
{
    const WbFlag *own = command == NULL ? NULL : command->flags;
    const char *nearest = nearest_flag(own, word);
    if (nearest != NULL) {
        return wb_fail(error, WB_FAULT_INPUT, "unknown option %.80s; did you mean %s?", word,
                       nearest);
    }
    return wb_fail(error, WB_FAULT_INPUT, "unknown option %.80s; see `help%s%s`", word,
                   own == NULL ? "" : " ", own == NULL ? "" : command->name);
}

/* Such words as -150, - and "--x is wrong" do not. */
static bool looks_like_option(const char *word)
{
    const char *name = word + strspn(word, "-");
    return name > word && name <= word + 2 && isalpha((unsigned char)*name) &&
           name[strcspn(name, " =")] != ' ';
}

static const WbFlag *find_common_flag(const char *word)
{
    return find_flag(wb_common_flags, strcmp(word, "-h") == 0 ? "--help" : word);
}

static bool value_follows(const char *word)
{
    const WbFlag *flag = find_common_flag(word);
    for (size_t i = 0; flag == NULL && i < wb_command_count(); i++) {
        flag = find_flag(wb_command_at(i)->flags, word);
    }
    return flag != NULL && flag->value != NULL && strchr(word, '=') == NULL;
}

/* Passes over any options, with their values. */
static size_t next_word(const char *const *words, size_t count)
{
    size_t at = 0;
    while (at < count && looks_like_option(words[at])) {
        at += value_follows(words[at]) ? 2 : 1;
    }
    return at;
}

typedef struct {
    const char *const *next;
    const char *const *end;
} Cursor;

static bool read_value(const WbFlag *flag, const char *word, Cursor *cursor, const char **value,
                       WbError *error)
{
    const char *equals = strchr(word, '=');
    if (flag->value == NULL) {
        *value = "";
        return equals == NULL || wb_fail(error, WB_FAULT_INPUT, "%s takes no value", flag->name);
    }
    *value = equals != NULL ? equals + 1 : "";
    if (equals == NULL && cursor->next < cursor->end && !wb_starts_with(*cursor->next, "--")) {
        *value = *cursor->next++;
    }
    return **value != '\0' || wb_fail(error, WB_FAULT_INPUT, "%s needs a value: %s %s", flag->name,
                                      flag->name, flag->value);
}

static void take_word(WbParsed *parsed, const char *word)
{
    WbArguments *arguments = &parsed->arguments;
    if (arguments->name == NULL) {
        arguments->name = word;
        arguments->command = wb_command_named(word);
    } else {
        parsed->storage[arguments->count++] = word;
    }
}

/* A note's options come before or after its text. Among its words, and wherever it is not even
 * near an option, a word is text. */
static bool is_text(const WbArguments *arguments, const Cursor *cursor)
{
    const WbCommand *command = arguments->command;
    const char *word = *cursor->next;
    const size_t left = (size_t)(cursor->end - cursor->next);
    const bool begun = wb_continues_text(command, arguments->words, arguments->count);
    const bool in_note = command != NULL && command->text_from > 0 && arguments->name != NULL &&
                         arguments->count >= command->text_from;
    if (strcmp(word, "--") == 0) {
        return begun;
    }
    if (!looks_like_option(word) || !(begun || in_note)) {
        return !looks_like_option(word);
    }
    if (find_common_flag(word) == NULL && find_flag(command->flags, word) == NULL) {
        return nearest_flag(command->flags, word) == NULL;
    }
    return in_note && begun && next_word(cursor->next, left) < left;
}

static bool take_option(WbParsed *parsed, Cursor *cursor, const char **common, WbError *error)
{
    const char *word = *cursor->next++;
    const WbCommand *command = parsed->arguments.command;
    const WbFlag *own = command == NULL ? NULL : command->flags;
    const WbFlag *flag = find_flag(own, word);
    if (flag != NULL) {
        return read_value(flag, word, cursor, &parsed->arguments.flag_values[flag - own], error);
    }
    flag = find_common_flag(word);
    return flag != NULL ? read_value(flag, word, cursor, &common[flag - wb_common_flags], error)
                        : refuse_flag(command, word, error);
}

bool wb_parse_command(const char *const *words, size_t count, WbParsed *parsed, WbError *error)
{
    const char *common[WB_COUNT(wb_common_flags)] = {0};
    parsed->storage = wb_alloc(count, sizeof *parsed->storage);
    parsed->arguments = (WbArguments){.words = parsed->storage};
    if (count == 0) {
        return true;
    }
    /* The command is found first, since its own options may come before it. */
    const size_t first = next_word(words, count);
    parsed->arguments.command = first < count ? wb_command_named(words[first]) : NULL;
    bool options_ended = false;
    for (Cursor cursor = {words, words + count}; cursor.next < cursor.end;) {
        if (options_ended || is_text(&parsed->arguments, &cursor)) {
            take_word(parsed, *cursor.next++);
        } else if (strcmp(*cursor.next, "--") == 0) {
            options_ended = true;
            cursor.next++;
        } else if (!take_option(parsed, &cursor, common, error)) {
            return false;
        }
    }
    return apply_common(parsed, common, error);
}

void wb_parsed_free(WbParsed *parsed)
{
    free((void *)parsed->storage);
}

const char *wb_flag(const WbArguments *arguments, const char *name)
{
    const WbFlag *flags = arguments->command->flags;
    const WbFlag *flag = find_flag(flags, name);
    return flag == NULL ? NULL : arguments->flag_values[flag - flags];
}

bool wb_parse_run_id(const char *word, int64_t *id, WbError *error)
{
    const char *digits = word + (word[0] == '#');
    const size_t length = strspn(digits, "0123456789");
    *id = length > 0 && length < 18 && digits[length] == '\0' ? strtoll(digits, NULL, 10) : 0;
    return *id > 0 || wb_fail(error, WB_FAULT_INPUT,
                              "\"%.80s\" is not a run's number; `history` lists them", word);
}
