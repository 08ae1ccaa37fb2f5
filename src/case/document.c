#include "case/document.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

WbCase *wb_case_new(const char *check)
{
    WbCase *document = wb_alloc(1, sizeof *document);
    wb_case_set(document, "check", check);
    return document;
}

WbCase *wb_case_copy(const WbCase *original)
{
    WbCase *copy = wb_case_new(NULL);
    copy->path = original->path == NULL ? NULL : wb_arena_string(&copy->arena, original->path);
    copy->checksum =
        original->checksum == NULL ? NULL : wb_arena_string(&copy->arena, original->checksum);
    copy->piped = original->piped;
    for (size_t i = 0; i < original->entry_count; i++) {
        const Entry *from = &original->entries[i];
        Entry *entry = case_add_entry(copy, from->key, from->value);
        entry->line = from->line;
        entry->marks = from->marks;
        entry->assigned = from->assigned;
    }
    copy->grids = wb_reserve(NULL, &copy->grid_capacity, original->grid_count, sizeof(WbGrid *));
    for (size_t i = 0; i < original->grid_count; i++) {
        copy->grids[copy->grid_count++] = case_grid_copy(original->grids[i]);
    }
    for (size_t i = 0; i < original->part_names.count; i++) {
        wb_case_put_part(copy, original->part_names.keys[i], wb_case_copy(original->parts[i]));
    }
    return copy;
}

void wb_case_free(WbCase *document)
{
    if (document == NULL) {
        return;
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        case_grid_free(document->grids[i]);
    }
    for (size_t i = 0; i < document->part_names.count; i++) {
        wb_case_free(document->parts[i]);
    }
    free(document->parts);
    case_index_free(&document->part_names);
    free(document->grids);
    free(document->entries);
    wb_arena_free(&document->arena);
    free(document);
}

const char *wb_case_path(const WbCase *document)
{
    return document->piped ? NULL : document->path;
}

const char *wb_case_checksum(const WbCase *document)
{
    return document->checksum;
}

char *case_locate_file(const WbCase *document, const char *name)
{
    const char *path = wb_case_path(document);
    const char *slash = path == NULL || name[0] == '/' ? NULL : strrchr(path, '/');
    WbText place = {0};
    if (slash != NULL) {
        wb_text_add_bytes(&place, path, (size_t)(slash + 1 - path));
    }
    wb_text_add(&place, place.length == 0 && strcmp(name, "-") == 0 ? "./-" : name);
    char *backslash = strchr(place.bytes, '\\');
    if (backslash != NULL && access(place.bytes, F_OK) != 0) { /* a path written on Windows */
        for (; backslash != NULL; backslash = strchr(backslash, '\\')) {
            *backslash = '/';
        }
    }
    return wb_text_take(&place);
}

Entry *case_entry(const WbCase *document, const char *key)
{
    for (size_t i = 0; i < document->entry_count; i++) {
        if (wb_same_word(document->entries[i].key, key)) {
            return &document->entries[i];
        }
    }
    return NULL;
}

static void declare_marks(WbCase *document)
{
    const char *decimal = wb_case_get(document, "decimal");
    document->declared = 0;
    if (decimal != NULL && wb_same_word(decimal, "point")) {
        document->declared = DECLARED | DECIMAL_POINT | GROUP_COMMA;
    } else if (decimal != NULL && wb_same_word(decimal, "comma")) {
        document->declared = DECLARED | DECIMAL_COMMA | GROUP_POINT;
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        document->grids[i]->declared = document->declared;
    }
}

Marks case_entry_marks(const WbCase *document, const Entry *entry)
{
    return case_marks_under(document->declared, entry->marks, entry->line == 0);
}

WbUnits wb_case_units(const WbCase *document)
{
    const char *units = wb_case_get(document, "units");
    return units != NULL && wb_same_word(units, "us") ? WB_UNITS_US : WB_UNITS_SI;
}

Entry *case_add_entry(WbCase *document, const char *key, const char *value)
{
    document->entries = wb_reserve(document->entries, &document->entry_capacity,
                                   document->entry_count + 1, sizeof(Entry));
    Entry *entry = &document->entries[document->entry_count++];
    *entry = (Entry){.key = case_keep(&document->arena, key, strlen(key)),
                     .value = case_keep(&document->arena, value, strlen(value))};
    if (wb_same_word(key, "decimal")) {
        declare_marks(document);
    }
    return entry;
}

const char *wb_case_get(const WbCase *document, const char *key)
{
    const Entry *entry = case_entry(document, key);
    return entry == NULL ? NULL : entry->value;
}

void wb_case_set(WbCase *document, const char *key, const char *value)
{
    Entry *entry = case_entry(document, key);
    value = value == NULL ? "" : case_keep(&document->arena, value, strlen(value));
    if (*value == '\0' && entry != NULL) {
        const Entry *last = &document->entries[--document->entry_count];
        memmove(entry, entry + 1, (size_t)(last - entry) * sizeof *entry);
    } else if (entry != NULL) {
        *entry = (Entry){.key = entry->key, .value = value};
    } else if (*value != '\0') {
        case_add_entry(document, key, value);
    }
    if (wb_same_word(key, "decimal")) {
        declare_marks(document);
    }
}

size_t wb_case_key_count(const WbCase *document)
{
    return document->entry_count;
}

const char *wb_case_key_at(const WbCase *document, size_t index)
{
    return document->entries[index].key;
}

static size_t grid_index(const WbCase *document, const char *table)
{
    size_t index = 0;
    while (index < document->grid_count && !wb_same_word(document->grids[index]->name, table)) {
        index++;
    }
    return index;
}

WbGrid *wb_case_grid(const WbCase *document, const char *table)
{
    const size_t index = grid_index(document, table);
    return index < document->grid_count ? document->grids[index] : NULL;
}

void case_put_grid(WbCase *document, WbGrid *grid)
{
    const size_t index = grid_index(document, grid->name);
    if (index < document->grid_count) {
        case_grid_free(document->grids[index]);
    } else {
        document->grids = wb_reserve(document->grids, &document->grid_capacity,
                                     ++document->grid_count, sizeof(WbGrid *));
    }
    document->grids[index] = grid;
    grid->declared = document->declared;
    wb_case_set(document, grid->name, NULL);
}

WbGrid *wb_case_add_grid(WbCase *document, const char *table)
{
    WbGrid *grid = case_grid_new(table, NULL);
    case_put_grid(document, grid);
    return grid;
}

void wb_case_remove_grid(WbCase *document, const char *table)
{
    const size_t index = grid_index(document, table);
    if (index < document->grid_count) {
        case_grid_free(document->grids[index]);
        document->grid_count--;
        memmove(&document->grids[index], &document->grids[index + 1],
                (document->grid_count - index) * sizeof(WbGrid *));
    }
}

size_t wb_case_grid_count(const WbCase *document)
{
    return document->grid_count;
}

WbGrid *wb_case_grid_at(const WbCase *document, size_t index)
{
    return document->grids[index];
}

const WbCase *wb_case_part(const WbCase *document, const char *name)
{
    size_t index = 0;
    return case_index_find(&document->part_names, name, &index) ? document->parts[index] : NULL;
}

static void remove_part(WbCase *document, size_t index)
{
    Index old = document->part_names;
    document->part_names = (Index){0};
    for (size_t i = 0; i < old.count; i++) {
        if (i != index) {
            document->parts[case_index_add(&document->part_names, old.keys[i])] =
                document->parts[i];
        }
    }
    case_index_free(&old);
}

void wb_case_put_part(WbCase *document, const char *name, WbCase *part)
{
    size_t index = 0;
    const bool present = case_index_find(&document->part_names, name, &index);
    if (present) {
        wb_case_free(document->parts[index]);
    }
    if (part != NULL) {
        index = case_index_add(&document->part_names, name);
        document->parts =
            wb_reserve(document->parts, &document->part_capacity, index + 1, sizeof(WbCase *));
        document->parts[index] = part;
    } else if (present) {
        remove_part(document, index);
    }
}

size_t wb_case_part_count(const WbCase *document)
{
    return document->part_names.count;
}

const char *wb_case_part_name(const WbCase *document, size_t index)
{
    return document->part_names.keys[index];
}
