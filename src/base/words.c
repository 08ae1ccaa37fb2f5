/* Comparing words, and guessing at misspelt ones. */
#include "weldbench/text.h"

#include <string.h>

enum { LONGEST_WORD = 63 };

static int lower(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool wb_same_word(const char *a, const char *b)
{
    while (*a != '\0' && lower(*a) == lower(*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

bool wb_same_name(const char *a, const char *b)
{
    for (;; a++, b++) {
        while (*a == ' ') {
            a++;
        }
        while (*b == ' ') {
            b++;
        }
        if (*a == '\0' || lower(*a) != lower(*b)) {
            return *a == *b;
        }
    }
}

bool wb_starts_with(const char *text, const char *prefix)
{
    while (*prefix != '\0' && lower(*text) == lower(*prefix)) {
        text++;
        prefix++;
    }
    return *prefix == '\0';
}

bool wb_contains(const char *text, const char *part)
{
    while (*text != '\0' && !wb_starts_with(text, part)) {
        text++;
    }
    return wb_starts_with(text, part);
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Edits between two words, a swap of neighbours counting as one. Keeps three rows of the table. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t rows[3][LONGEST_WORD + 1] = {{0}};
    for (size_t j = 0; j <= b_length; j++) {
        rows[0][j] = j;
    }
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            const size_t change = lower(a[i - 1]) == lower(b[j - 1]) ? 0 : 1;
            row[j] = least(least(above[j], row[j - 1]) + 1, above[j - 1] + change);
            if (i > 1 && j > 1 && lower(a[i - 1]) == lower(b[j - 2]) &&
                lower(a[i - 2]) == lower(b[j - 1])) {
                row[j] = least(row[j], rows[(i - 2) % 3][j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

void wb_suggest(WbSuggestion *suggestion, const char *candidate)
{
    const size_t length = strlen(suggestion->word);
    const size_t candidate_length = strlen(candidate);
    if (length < 2 || length > LONGEST_WORD || candidate_length > LONGEST_WORD) {
        return;
    }
    const size_t distance = edit_distance(suggestion->word, length, candidate, candidate_length);
    if (distance <= 1 + length / 5 &&
        (suggestion->best == NULL || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

bool wb_list_holds(const char *list, const char *word)
{
    const size_t length = strlen(word);
    while (list != NULL && *(list += strspn(list, " ")) != '\0') {
        if (strcspn(list, " ") == length && strncmp(list, word, length) == 0) {
            return true;
        }
        list += strcspn(list, " ");
    }
    return false;
}
