/* Numbers distinct strings from 0, in the order in which they are first seen. */
#ifndef CASE_TEXT_INDEX_H
#define CASE_TEXT_INDEX_H

#include "weldbench/memory.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    uint32_t number; /* plus 1; 0 for an empty slot */
} IndexSlot;

/* Starts as {0}, or as {.loose = true} to ignore case and spaces. It holds under 2^32 keys. */
typedef struct {
    bool loose;
    bool borrows;      /* its keys, rather than copying them */
    const char **keys; /* by number */
    size_t count, capacity;
    IndexSlot *slots;
    size_t slot_count;
    WbArena arena;
} Index;

/* For a long run of keys, whose slots would each miss the cache: make room for all, and then name
 * each key a little before it is added. */
void case_index_expect(Index *index, size_t count);
void case_index_prefetch(const Index *index, const char *key);

size_t case_index_add(Index *index, const char *key);
bool case_index_find(const Index *index, const char *key, size_t *number);
void case_index_free(Index *index);

#endif
