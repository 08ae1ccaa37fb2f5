#include "case/text/index.h"
#include "weldbench/text.h"

#include <stdlib.h>
#include <string.h>

/* FNV-1a */
static uint32_t hash_of(const Index *index, const char *key)
{
    const unsigned fold = index->loose ? 0x20 : 0;
    uint32_t hash = 0x811C9DC5U;
    for (; *key != '\0'; key++) {
        if (*key != ' ') {
            hash = (hash ^ ((unsigned char)*key | fold)) * 0x01000193U;
        }
    }
    return hash ^ hash >> 15U;
}

static bool holds(const Index *index, const IndexSlot *slot, const char *key)
{
    const char *own = index->keys[slot->number - 1];
    return key != NULL && (index->loose ? wb_same_name(own, key) : strcmp(own, key) == 0);
}

/* Open addressing. A NULL key finds an empty slot. */
static IndexSlot *slot_for(const Index *index, uint32_t hash, const char *key)
{
    for (size_t i = hash;; i++) {
        IndexSlot *slot = &index->slots[i & (index->slot_count - 1)];
        if (slot->number == 0 || (slot->hash == hash && holds(index, slot, key))) {
            return slot;
        }
    }
}

static void grow(Index *index, size_t slot_count)
{
    IndexSlot *old = index->slots;
    const size_t count = index->slot_count;
    index->slot_count = slot_count;
    index->slots = wb_alloc(index->slot_count, sizeof *old);
    for (size_t i = 0; i < count; i++) {
        if (old[i].number != 0) {
            *slot_for(index, old[i].hash, NULL) = old[i];
        }
    }
    free(old);
}

void case_index_expect(Index *index, size_t count)
{
    size_t slot_count = 16;
    while (slot_count <= 2 * count) {
        slot_count *= 2;
    }
    if (slot_count > index->slot_count) {
        grow(index, slot_count);
    }
}

void case_index_prefetch(const Index *index, const char *key)
{
    __builtin_prefetch(&index->slots[hash_of(index, key) & (index->slot_count - 1)]);
}

size_t case_index_add(Index *index, const char *key)
{
    if (2 * index->count >= index->slot_count) {
        grow(index, index->slot_count == 0 ? 16 : 4 * index->slot_count);
    }
    const uint32_t hash = hash_of(index, key);
    IndexSlot *slot = slot_for(index, hash, key);
    if (slot->number == 0) {
        index->keys = wb_reserve(index->keys, &index->capacity, index->count + 1, sizeof(char *));
        index->keys[index->count++] = index->borrows ? key : wb_arena_string(&index->arena, key);
        *slot = (IndexSlot){hash, (uint32_t)index->count};
    }
    return slot->number - 1;
}

bool case_index_find(const Index *index, const char *key, size_t *number)
{
    const size_t found = index->count == 0 ? 0 : slot_for(index, hash_of(index, key), key)->number;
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
