/* The key=value words of a command. */
#ifndef COMMAND_CORE_ASSIGN_H
#define COMMAND_CORE_ASSIGN_H

#include "weldbench/command.h"

bool wb_is_assignment(const char *word);

/* Whether a word is - or a file that exists, or ends as a case file does. */
bool wb_names_a_file(const char *word);

/* Whether the last key among the words is the title, whose text may hold anything. */
bool wb_ends_in_title(const char *const *words, size_t count);

/* Sorts words into files and one "key=value" each. A word that follows a value and names no file
 * goes on with that value, so that `t=0.25 in` is never run as t=0.25. */
void wb_sort_words(const char *const *words, size_t count, WbStrings *files,
                   WbStrings *assignments);

/* Refuses key[unit]=value. */
bool wb_keys_are_bare(const WbStrings *assignments, WbError *error);

/* Gathers the words into one "key=value" each, so that `t = 6 mm` needs no quotes. */
bool wb_gather_assignments(const char *const *words, size_t count, WbStrings *assignments,
                           WbError *error);

/* Applies each "key=value". A key given twice is refused. */
bool wb_apply_assignments(WbCase *document, const WbStrings *assignments, WbError *error);

/* Both of those. */
bool wb_assign_words(WbCase *document, const char *const *words, size_t count, WbError *error);

#endif
