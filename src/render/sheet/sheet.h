/* A calculation sheet is written in one order, through the few operations that a format has. */
#ifndef RENDER_SHEET_SHEET_H
#define RENDER_SHEET_SHEET_H

#include "render/text/parts.h"

typedef struct {
    WbText *out;
    WbLook look;
} Paper;

typedef enum { HEADING_OF_SHEET = 1, HEADING_OF_SECTION, HEADING_OF_PART } HeadingLevel;

typedef struct {
    const char *name, *value;
} Fact;

/* Strings are a result's own: the format expands them and makes them inert. */
typedef struct {
    void (*begin)(const Paper *paper, const char *title); /* may be NULL */
    /* Starts the summary or a sheet; `index` counts them from 0. */
    void (*new_page)(const Paper *paper, size_t index, const char *caption);
    void (*end)(const Paper *paper); /* may be NULL */
    void (*heading)(const Paper *paper, HeadingLevel level, const char *text);
    void (*paragraph)(const Paper *paper, const char *text);
    void (*facts)(const Paper *paper, const Fact *facts, size_t count);
    void (*list)(const Paper *paper, const WbStrings *items);
    void (*results)(const Paper *paper, const WbQuantities *list);
    void (*table)(const Paper *paper, const Cells *cells);
    void (*steps)(const Paper *paper, const WbStep *steps, size_t count);
    void (*figures)(const Paper *paper, const WbResult *result);
    void (*verdict)(const Paper *paper, const WbResult *result);
    void (*signatures)(const Paper *paper);
} SheetFormat;

extern const SheetFormat sheet_as_text, sheet_as_markdown, sheet_as_html;

#endif
