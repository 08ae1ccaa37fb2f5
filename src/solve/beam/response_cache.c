#include "solve/beam/response_cache.h"

#include "weldbench/memory.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { NUMBERS_IN_STRIP = 8 };

/* Every number that a response depends on, and the response. */
typedef struct {
    double *key;
    size_t length;
    BeamResponse response;
} Entry;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Entry entries[BEAM_SIDES];

static Entry entry_for(const BeamFibres *fibres)
{
    const BeamSection *section = fibres->section;
    const BeamSteel *steel = fibres->steel;
    /* The strips fix the plates, and so every constant that cannot be given. */
    const double common[] = {section->iz, section->it, section->iw,      steel->young,
                             steel->nu,   steel->fy,   steel->hardening, steel->plateau};
    Entry entry = {.length = WB_COUNT(common) + NUMBERS_IN_STRIP * fibres->count};
    entry.key = wb_resize(NULL, entry.length, sizeof *entry.key);
    memcpy(entry.key, common, sizeof common);
    for (size_t i = 0; i < fibres->count; i++) {
        const BeamStrip *strip = &fibres->strips[i];
        const double own[NUMBERS_IN_STRIP] = {
            strip->block.low, strip->block.high, strip->block.width, strip->block.y2,
            strip->strain[0], strip->strain[1],  strip->torsion,     strip->plate};
        memcpy(&entry.key[WB_COUNT(common) + NUMBERS_IN_STRIP * i], own, sizeof own);
    }
    return entry;
}

static bool have_one_key(const Entry *a, const Entry *b)
{
    bool same = a->length == b->length;
    for (size_t i = 0; same && i < a->length; i++) {
        same = a->key[i] == b->key[i];
    }
    return same;
}

static BeamResponse copy_of(const BeamResponse *response)
{
    BeamResponse copy = *response;
    copy.capacity = copy.count;
    copy.states = wb_resize(NULL, copy.count, sizeof *copy.states);
    memcpy(copy.states, response->states, copy.count * sizeof *copy.states);
    return copy;
}

bool beam_recall_response(const BeamFibres *fibres, BeamSide side, BeamResponse *response)
{
    Entry entry = entry_for(fibres);
    pthread_mutex_lock(&lock);
    bool found = have_one_key(&entry, &entries[side]);
    if (found) {
        *response = copy_of(&entries[side].response);
    }
    pthread_mutex_unlock(&lock);
    if (!found && beam_response_build(fibres, side, response)) {
        found = true;
        entry.response = copy_of(response);
        pthread_mutex_lock(&lock);
        const Entry last = entries[side];
        entries[side] = entry;
        pthread_mutex_unlock(&lock);
        entry = last;
    }
    free(entry.key);
    beam_response_free(&entry.response);
    return found;
}
