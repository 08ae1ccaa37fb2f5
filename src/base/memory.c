#include "weldbench/memory.h"

#include <malloc.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { FIRST_BLOCK = 2048, LARGEST_BLOCK = 1 << 20, WORTH_HUGE_PAGES = 4 << 20 };

struct WbArenaBlock {
    WbArenaBlock *next;
    size_t used, size;
    alignas(max_align_t) unsigned char bytes[];
};

static void (*out_of_memory_handler)(void) = abort;

void wb_on_out_of_memory(void (*handler)(void))
{
    out_of_memory_handler = handler;
}

static _Noreturn void out_of_memory(void)
{
    out_of_memory_handler();
    abort();
}

static size_t bytes_for(size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX / 2) {
        out_of_memory();
    }
    return bytes > 0 ? bytes : 1;
}

/* On small pages, a fifth of a long table's time goes on page faults. The advice covers all of the
 * block's mapping, which realloc can then still move as one. */
static void *usable(void *block, size_t bytes)
{
    if (block == NULL) {
        out_of_memory();
    }
    if (bytes >= WORTH_HUGE_PAGES) {
        const size_t offset = (uintptr_t)block % (size_t)getpagesize();
        madvise((char *)block - offset, offset + malloc_usable_size(block), MADV_HUGEPAGE);
    }
    return block;
}

void *wb_alloc(size_t count, size_t size)
{
    const size_t bytes = bytes_for(count, size);
    return usable(calloc(1, bytes), bytes);
}

void *wb_resize(void *items, size_t count, size_t size)
{
    const size_t bytes = bytes_for(count, size);
    return usable(realloc(items, bytes), bytes);
}

char *wb_copy_string(const char *text)
{
    const size_t size = strlen(text) + 1;
    return memcpy(wb_resize(NULL, size, 1), text, size);
}

void wb_release(const void *memory)
{
    void *owned = NULL;
    memcpy(&owned, &memory, sizeof owned);
    free(owned);
}

void *wb_reserve(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items != NULL && needed <= *capacity) {
        return items;
    }
    const size_t doubled = *capacity < 4 ? 8 : 2 * *capacity;
    *capacity = needed > doubled ? needed : doubled;
    return wb_resize(items, *capacity, size);
}

static void *take(WbArena *arena, size_t bytes, size_t alignment)
{
    WbArenaBlock *block = arena->blocks;
    size_t start = block == NULL ? 0 : (block->used + alignment - 1) & ~(alignment - 1);
    if (block == NULL || start + bytes > block->size) {
        size_t size = block == NULL ? FIRST_BLOCK : 2 * block->size;
        size = size > LARGEST_BLOCK ? LARGEST_BLOCK : size;
        size = size < bytes ? bytes : size;
        block = wb_resize(NULL, 1, sizeof *block + size);
        block->next = arena->blocks;
        block->size = size;
        arena->blocks = block;
        start = 0;
    }
    block->used = start + bytes;
    return block->bytes + start;
}

void *wb_arena_alloc(WbArena *arena, size_t count, size_t size)
{
    const size_t bytes = bytes_for(count, size);
    return memset(take(arena, bytes, alignof(max_align_t)), 0, bytes);
}

char *wb_arena_substring(WbArena *arena, const char *text, size_t length)
{
    char *copy = take(arena, length + 1, 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *wb_arena_string(WbArena *arena, const char *text)
{
    return wb_arena_substring(arena, text, strlen(text));
}

void wb_arena_free(WbArena *arena)
{
    while (arena->blocks != NULL) {
        WbArenaBlock *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
}
