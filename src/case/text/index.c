#include "case/text/index.h"
#include "weldbench/text.h"

#include <stdlib.h>
#include <string.h>

/* FNV-1a, with open addressing. */
static size_t *slot_for(const Index *index, const char *key)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (const char *at = key; *at != '\0'; at++) {
        if (*at != ' ') {
            hash = (hash ^ ((unsigned char)*at | 0x20U)) * 0x100000001B3U;
        }
    }
    for (size_t i = (size_t)(hash ^ hash >> 32U);; i++) {
        size_t *slot = &index->slots[i & (index->slot_count - 1)];
        if (*slot == 0 || (index->loose ? wb_same_name(index->keys[*slot - 1], key)
                                        : strcmp(index->keys[*slot - 1], key) == 0)) {
            return slot;
        }
    }
}

size_t case_index_add(Index *index, const char *key)
{
    if (2 * index->count >= index->slot_count) {
        free(index->slots);
        index->slot_count = index->slot_count == 0 ? 16 : 4 * index->slot_count;
        index->slots = wb_alloc(index->slot_count, sizeof *index->slots);
        for (size_t i = 0; i < index->count; i++) {
            *slot_for(index, index->keys[i]) = i + 1;
        }
    }
    size_t *slot = slot_for(index, key);
    if (*slot == 0) {
        index->keys = wb_reserve(index->keys, &index->capacity, index->count + 1, sizeof(char *));
        index->keys[index->count] = wb_arena_string(&index->arena, key);
        *slot = ++index->count;
    }
    return *slot - 1;
}

bool case_index_find(const Index *index, const char *key, size_t *number)
{
    const size_t found = index->count == 0 ? 0 : *slot_for(index, key);
    if (found > 0) {
        *number = found - 1;
    }
    return found > 0;
}

void case_index_free(Index *index)
{
    free(index->keys);
    free(index->slots);
    wb_arena_free(&index->arena);
    *index = (Index){.loose = index->loose};
}
