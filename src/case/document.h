/* The inside of a case. Every string in it has been through case_keep. Values stay as typed, so
 * each key and grid remembers the marks of the file that it came from. */
#ifndef CASE_DOCUMENT_H
#define CASE_DOCUMENT_H

#include "case/table/grid.h"
#include "case/text/index.h"

typedef struct {
    const char *key;
    const char *value;
    size_t line; /* 0 if it is not from the case's file */
    Marks marks;
    bool assigned; /* on a command line, where fy may be a slip for Fy */
} Entry;

struct WbCase {
    WbArena arena;
    const char *path;
    const char *checksum; /* of that file, or NULL */
    Marks declared;       /* by the key `decimal` */
    bool piped;           /* its path names no place, so table files are in the working directory */
    Entry *entries;
    size_t entry_count, entry_capacity;
    WbGrid **grids;
    size_t grid_count, grid_capacity;
    Index part_names;
    WbCase **parts; /* by the number of its name */
    size_t part_capacity;
};

Entry *case_entry(const WbCase *document, const char *key); /* NULL if absent */
Entry *case_add_entry(WbCase *document, const char *key, const char *value);

Marks case_entry_marks(const WbCase *document, const Entry *entry);

/* Takes over a grid, in place of any grid or key of its name. */
void case_put_grid(WbCase *document, WbGrid *grid);

/* Where a table file named in the case is. The caller frees it. */
char *case_locate_file(const WbCase *document, const char *name);

#endif
