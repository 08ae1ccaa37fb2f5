/* Rows of records in the session's output: a table that fits the screen, JSON or CSV. */
#ifndef RECORDS_LISTING_H
#define RECORDS_LISTING_H

#include "weldbench/command.h"

typedef enum {
    LISTED_TEXT,
    LISTED_NAME,  /* text that is cut if the screen is narrow */
    LISTED_COUNT, /* blank on the screen when 0 */
    LISTED_NUMBER,
    LISTED_UTILISATION,
    LISTED_TIME,
    LISTED_FLAG,
} ListedKind;

typedef struct {
    const char *key;   /* in JSON and CSV; NULL keeps it out of them, but not the first */
    const char *label; /* NULL keeps it off the screen, as does being blank in every row */
    ListedKind kind;
    WbDimension dimension;
    bool optional; /* left off a narrow screen if it is the same in every row */
} ListedColumn;

typedef union {
    const char *text;
    int64_t integer; /* a count, time or flag */
    double number;
} Listed;

/* Starts as LISTING(...). JSON and CSV are printed as they come. */
typedef struct {
    const WbSession *session;
    const ListedColumn *columns;
    size_t column_count;
    bool single; /* in JSON, one object rather than an array */

    size_t rows;
    WbText out;
    const char **cells; /* for the screen, row by row after two of headings */
    size_t cell_count, cell_capacity;
    WbArena arena;
} Listing;

#define LISTING(in, of) ((Listing){.session = (in), .columns = (of), .column_count = WB_COUNT(of)})

void listing_add(Listing *listing, const Listed *row);
WbText *listing_add_json(Listing *listing); /* for a row's object that the caller writes */
void listing_end(Listing *listing, const char *if_empty); /* a line for a screen without rows */
void listing_abandon(Listing *listing);

/* Lays out listing->cells. */
void listing_add_table(WbText *out, const Listing *listing);

#endif
