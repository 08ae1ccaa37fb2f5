#include "command/core/assign.h"

#include "study/keys.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

/* A key, or a cell such as members.B-7.section. A name with a point is a key only before its =. */
static size_t key_length(const char *word)
{
    const size_t plain = strspn(word, NAME_CHARACTERS);
    const size_t cell = strspn(word, NAME_CHARACTERS ".-");
    return plain > 0 && word[plain] == '.' && word[cell] == '=' ? cell : plain;
}

/* As in Fy[kN]=3, which is refused later rather than taken for a name. */
static size_t unit_length(const char *after_key)
{
    const char *end = *after_key == '[' ? strchr(after_key, ']') : NULL;
    return end == NULL ? 0 : (size_t)(end + 1 - after_key);
}

bool wb_is_assignment(const char *word)
{
    const size_t length = key_length(word);
    return length > 0 && word[length + unit_length(word + length)] == '=';
}

static bool starts_assignment(const char *const *words, size_t index, size_t count)
{
    const char *word = words[index];
    return wb_is_assignment(word) || (key_length(word) > 0 && word[key_length(word)] == '\0' &&
                                      index + 1 < count && words[index + 1][0] == '=');
}

bool wb_ends_in_title(const char *const *words, size_t count)
{
    for (size_t i = count; i-- > 0;) {
        if (starts_assignment(words, i, count)) {
            return wb_starts_with(words[i], "title=") || wb_same_word(words[i], "title");
        }
    }
    return false;
}

static void extend(WbText *assignment, const char *word)
{
    const char *equals = strchr(wb_text_string(assignment), '=');
    wb_text_printf(assignment, "%s%s", equals != NULL && equals[1] != '\0' ? " " : "", word);
}

static void finish(WbText *assignment, WbStrings *assignments)
{
    if (assignment->length > 0) {
        wb_strings_add(assignments, wb_text_string(assignment));
    }
    wb_text_clear(assignment);
}

static bool ends_as_case_file(const char *word)
{
    const char *dot = strrchr(word, '.');
    return dot != NULL && wb_same_word(dot, ".wb");
}

bool wb_names_a_file(const char *word)
{
    struct stat file;
    const bool exists = stat(word, &file) == 0 && !S_ISDIR(file.st_mode);
    return wb_is_assignment(word) ? exists && ends_as_case_file(word)
                                  : exists || ends_as_case_file(word) || strcmp(word, "-") == 0;
}

/* With `files` NULL, every word belongs to an assignment. */
void wb_sort_words(const char *const *words, size_t count, WbStrings *files, WbStrings *assignments)
{
    WbText open = {0};
    for (size_t i = 0; i < count; i++) {
        const bool starts = starts_assignment(words, i, count);
        const bool awaited = i > 0 && strcmp(words[i - 1], "=") == 0;
        const bool is_file = files != NULL && !awaited && wb_names_a_file(words[i]);
        if (starts || is_file) {
            finish(&open, assignments);
        }
        if (files != NULL && (is_file || (!starts && open.length == 0))) {
            wb_strings_add(files, words[i]);
        } else {
            extend(&open, words[i]);
        }
    }
    finish(&open, assignments);
    wb_text_free(&open);
}

bool wb_gather_assignments(const char *const *words, size_t count, WbStrings *assignments,
                           WbError *error)
{
    if (count > 0 && !starts_assignment(words, 0, count)) {
        return wb_fail(error, WB_FAULT_INPUT, "\"%.80s\" is not key=value", words[0]);
    }
    wb_sort_words(words, count, NULL, assignments);
    return wb_keys_are_bare(assignments, error);
}

bool wb_keys_are_bare(const WbStrings *assignments, WbError *error)
{
    for (size_t i = 0; i < assignments->count; i++) {
        const char *word = assignments->items[i];
        if (word[key_length(word)] != '=') {
            return wb_fail(error, WB_FAULT_INPUT, "\"%.80s\": put the unit after the value", word);
        }
    }
    return true;
}

static char *key_of(const char *assignment)
{
    char *key = wb_copy_string(assignment);
    key[key_length(key)] = '\0';
    return key;
}

static bool same_target(const WbCheck *check, const char *key, const char *assignment)
{
    char *other = key_of(assignment);
    bool is_load = false;
    const WbField *field = wb_assigned_field(check, key, &is_load);
    const bool same =
        field == wb_assigned_field(check, other, &is_load) && wb_same_word(key, other);
    free(other);
    return same;
}

static bool apply(WbCase *document, const WbCheck *check, const WbStrings *assignments,
                  size_t index, WbError *error)
{
    char *key = key_of(assignments->items[index]);
    bool done =
        !study_mistakes_load_for_key(check, key) ||
        wb_fail_key(error, key, "this is a load, so name its member: members.NAME.%s=", key);
    for (size_t i = 0; done && i < index; i++) {
        done = !same_target(check, key, assignments->items[i]) ||
               wb_fail_key(error, key, "it is given twice");
    }
    done = done &&
           wb_case_assign(document, check, key, assignments->items[index] + strlen(key) + 1, error);
    free(key);
    return done;
}

bool wb_apply_assignments(WbCase *document, const WbStrings *assignments, WbError *error)
{
    const WbCheck *check = wb_check_of(document, error);
    bool done = check != NULL && wb_keys_are_bare(assignments, error);
    for (size_t i = 0; done && i < assignments->count; i++) {
        done = apply(document, check, assignments, i, error);
    }
    return done;
}

bool wb_assign_words(WbCase *document, const char *const *words, size_t count, WbError *error)
{
    WbStrings assignments = {0};
    const bool done = wb_gather_assignments(words, count, &assignments, error) &&
                      wb_apply_assignments(document, &assignments, error);
    wb_strings_free(&assignments);
    return done;
}
