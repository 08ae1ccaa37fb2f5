/* Numbers distinct strings from 0, in the order in which they are first seen. */
#ifndef CASE_TEXT_INDEX_H
#define CASE_TEXT_INDEX_H

#include "weldbench/memory.h"

#include <stdbool.h>

/* Starts as {0}, or as {.loose = true} to ignore case and spaces. */
typedef struct {
    bool loose;
    const char **keys; /* copies, by number */
    size_t count, capacity;
    size_t *slots; /* a key's number plus 1, or 0 */
    size_t slot_count;
    WbArena arena;
} Index;

size_t case_index_add(Index *index, const char *key);
bool case_index_find(const Index *index, const char *key, size_t *number);
void case_index_free(Index *index);

#endif
