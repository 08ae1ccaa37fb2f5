/* A plot laid out as paths and words, which SVG and PDF both draw. Its units are such that text
 * is 11 high, and y runs downwards. */
#ifndef RENDER_FIGURE_FIGURE_H
#define RENDER_FIGURE_FIGURE_H

#include "weldbench/result.h"

enum { FIGURE_TEXT = 11, FIGURE_COLUMN = 400, FIGURE_PAGE = 820 };

typedef struct {
    unsigned colour; /* 0xRRGGBB */
    double width;
    double dash, gap; /* 0 for a full line */
    double fill;      /* its opacity */
} Ink;

typedef struct {
    Ink ink;
    WbSeries line; /* its points; one that is not finite lifts the pen */
} FigurePath;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    const char *text; /* expanded and inert */
    WbPoint at;       /* on its baseline */
    Anchor anchor;
    bool upright; /* it reads upwards */
    bool haloed;  /* it stands over lines */
} FigureWords;

typedef struct {
    double width, height;
    FigurePath *paths;
    size_t path_count, path_capacity;
    FigureWords *words;
    size_t word_count, word_capacity;
    WbArena arena;
} Figure;

/* With its legend. `wide` takes the page's width rather than a column's. */
Figure figure_of(const WbPlot *plot, WbUnits units, bool wide);
void figure_free(Figure *figure);

#endif
