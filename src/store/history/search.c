#include "store/history/search.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WORDS = sizeof(SearchBits) * CHAR_BIT - 1 };

/* The plain letter of each of U+00C0 to U+017F, or '.' where there is none. */
enum { FIRST_ACCENTED = 0xC0 };
static const char plain_letters[] = "aaaaaa.ceeeeiiiidnoooooxouuuuy.s"
                                    "aaaaaa.ceeeeiiiidnooooo.ouuuuy.y"
                                    "aaaaaaccccccccddddeeeeeeeeeegggg"
                                    "gggghhhhiiiiiiiiii..jjkkklllllll"
                                    "lllnnnnnnnnnoooooo..rrrrrrssssss"
                                    "ssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

/* Capitals without a plain letter: the rest of Latin-1, Greek and Cyrillic. */
static const struct {
    uint32_t first, last, shift;
} capitals[] = {
    {0xC0, 0xDE, 0x20}, {0x391, 0x3AB, 0x20}, {0x400, 0x40F, 0x50}, {0x410, 0x42F, 0x20}};

static uint32_t fold_codepoint(uint32_t codepoint)
{
    uint32_t place = codepoint - FIRST_ACCENTED;
    if (place < sizeof plain_letters - 1 && plain_letters[place] != '.') {
        return (uint32_t)plain_letters[place];
    }
    for (size_t i = 0; i < WB_COUNT(capitals); i++) {
        if (codepoint >= capitals[i].first && codepoint <= capitals[i].last) {
            return codepoint + capitals[i].shift;
        }
    }
    return codepoint;
}

/* Text in lower case without accents, which lasts until the next call. Folding never lengthens a
 * valid character, and an invalid byte becomes three. */
static char *folded_text(StoreSearch *search, const char *text)
{
    search->folded = wb_reserve(search->folded, &search->folded_capacity, 3 * strlen(text) + 1, 1);
    char *out = search->folded;
    for (unsigned char byte; (byte = (unsigned char)*text);) {
        if (byte < 0x80) {
            *out++ = (char)(byte + (byte - (unsigned)'A' < 26) * ('a' - 'A'));
            text++;
        } else {
            wb_text_clear(&search->letter);
            wb_text_add_codepoint(&search->letter, fold_codepoint(wb_utf8_next(&text)));
            out = mempcpy(out, search->letter.bytes, search->letter.length);
        }
    }
    *out = '\0';
    return search->folded;
}

static SearchBits words_in(StoreSearch *search, const char *text)
{
    const char *folded = folded_text(search, text);
    SearchBits bits = 0;
    for (size_t i = 0; i < search->words.count; i++) {
        bits |= strstr(folded, search->words.items[i]) ? 1U << i : 0;
    }
    return bits;
}

/* The rows are (id, text), by falling id, so the first hit sets the size. */
static void gather_hits(WbStore *store, const char *sql, StoreSearch *search, SearchHits *hits)
{
    sqlite3_stmt *rows = store_query(store, sql, NULL);
    while (store_next(store, rows)) {
        size_t id = (size_t)sqlite3_column_int64(rows, 0);
        SearchBits bits = words_in(search, store_text(rows, 1));
        if (bits && !hits->by_id) {
            hits->count = id + 1;
            hits->by_id = wb_alloc(hits->count, sizeof bits);
        }
        if (id < hits->count) {
            hits->by_id[id] |= bits;
        }
    }
}

StoreSearch store_search_of(WbStore *store, const char *words)
{
    StoreSearch search = {0};
    char *rest = folded_text(&search, words ? words : "");
    for (const char *word; (word = strsep(&rest, " \t\r\n"));) {
        if (word[0]) {
            wb_strings_add(&search.words, word);
        }
    }
    if (search.words.count > MOST_WORDS) {
        store_refuse(store, "a search takes at most %d words", MOST_WORDS);
    }
    return search;
}

bool store_search_finds_in(StoreSearch *search, const char *text, const char *other_text)
{
    return (words_in(search, text) | words_in(search, other_text)) ==
           (1U << search->words.count) - 1;
}

StoreSearch store_search_begin(WbStore *store, const char *words)
{
    StoreSearch search = store_search_of(store, words);
    if (search.words.count && !store->failed) {
        gather_hits(store, "SELECT id, name FROM projects ORDER BY id DESC", &search,
                    &search.projects);
        gather_hits(store, "SELECT run, text FROM notes ORDER BY run DESC", &search,
                    &search.noted_runs);
    }
    return search;
}

static SearchBits bits_of(const SearchHits *hits, int64_t id)
{
    return (size_t)id < hits->count ? hits->by_id[id] : 0;
}

bool store_search_finds(StoreSearch *search, int64_t run, int64_t project, const char *check,
                        const char *title)
{
    SearchBits all = (1U << search->words.count) - 1;
    SearchBits found = bits_of(&search->projects, project) | bits_of(&search->noted_runs, run);
    found |= found == all ? 0 : words_in(search, title);
    for (size_t i = 0; found != all && i < search->words.count; i++) {
        found |= strstr(check, search->words.items[i]) ? 1U << i : 0;
    }
    return found == all;
}

void store_search_free(StoreSearch *search)
{
    wb_strings_free(&search->words);
    free(search->projects.by_id);
    free(search->noted_runs.by_id);
    free(search->folded);
    wb_text_free(&search->letter);
}
