/* Finding words in titles, projects, checks and notes, whatever their case and accents. */
#ifndef STORE_HISTORY_SEARCH_H
#define STORE_HISTORY_SEARCH_H

#include "store/file/transaction.h"

/* For a run, a bit for each word that was found. */
typedef uint32_t SearchBits;

typedef struct {
    SearchBits *by_id;
    size_t count;
} SearchHits;

typedef struct {
    WbStrings words;
    SearchHits projects, noted_runs;
    char *folded; /* scratch, as is the letter */
    size_t folded_capacity;
    WbText letter;
} StoreSearch;

/* Reads the projects and notes, in a transaction. `words` may be NULL. */
StoreSearch store_search_begin(WbStore *store, const char *words);
bool store_search_finds(StoreSearch *search, int64_t run, int64_t project, const char *check,
                        const char *title);

/* A search of given texts alone, between which each word must be found. */
StoreSearch store_search_of(WbStore *store, const char *words);
bool store_search_finds_in(StoreSearch *search, const char *text, const char *other_text);

void store_search_free(StoreSearch *search);

#endif
