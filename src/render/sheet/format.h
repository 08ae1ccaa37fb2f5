/* A document is written in one order, through the few operations that a format has. */
#ifndef RENDER_SHEET_FORMAT_H
#define RENDER_SHEET_FORMAT_H

#include "render/text/parts.h"

enum { SMALL_TABLE_ROWS = 30 }; /* such a table is never split between pages */

typedef struct Pdf Pdf;

typedef struct {
    WbText *out;
    WbLook look;
    Pdf *pdf; /* for that format alone */
} Paper;

typedef enum { HEADING_OF_SHEET = 1, HEADING_OF_SECTION, HEADING_OF_PART } HeadingLevel;

typedef struct {
    const char *name, *value;
} Fact;

/* What starts on a page of its own: the cover, the contents, the summary or a sheet. */
typedef struct {
    size_t index;        /* from 0 */
    const char *caption; /* at the foot of its pages; "" for the cover */
    bool brief;
} Chapter;

/* Strings are a result's own: the format expands them and makes them inert. */
typedef struct {
    void (*begin)(const Paper *paper, const char *title); /* may be NULL */
    void (*new_page)(const Paper *paper, Chapter chapter);
    void (*end)(const Paper *paper); /* may be NULL */
    /* Both NULL for a format without pages. */
    void (*cover)(const Paper *paper, const char *title, const Fact *facts, size_t count);
    void (*contents)(const Paper *paper, const Chapter *chapters, size_t count);
    void (*heading)(const Paper *paper, HeadingLevel level, const char *text);
    void (*paragraph)(const Paper *paper, const char *text);
    void (*facts)(const Paper *paper, const Fact *facts, size_t count);
    void (*list)(const Paper *paper, const WbStrings *items);
    void (*inputs)(const Paper *paper, const WbQuantities *list);
    void (*results)(const Paper *paper, const WbQuantities *list);
    void (*table)(const Paper *paper, const Cells *cells);
    /* A table under its heading, which may stand beside the last; NULL if none can. */
    void (*titled_table)(const Paper *paper, const char *title, const Cells *cells);
    void (*steps)(const Paper *paper, const WbStep *steps, size_t count);
    /* They are numbered from `first`; 0 is the drawing that opens a sheet. */
    void (*figures)(const Paper *paper, const WbPlot *const *plots, size_t count, size_t first);
    void (*verdict)(const Paper *paper, const WbResult *result);
    void (*signatures)(const Paper *paper);
    /* Puts the next verdict on one page with its signatures; may be NULL. */
    void (*keep_for_signing)(const Paper *paper);
} SheetFormat;

extern const SheetFormat sheet_as_text, sheet_as_markdown, sheet_as_html;

#endif
