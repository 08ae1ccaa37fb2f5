/* The lines of a summary: a result's limit states, worst first, its warnings and its basis. */
#ifndef TUI_RESULTS_SUMMARY_LINES_H
#define TUI_RESULTS_SUMMARY_LINES_H

#include "tui/terminal/paint.h"
#include "weldbench/render.h"

/* What a short summary gives up first comes last. */
typedef enum { TUI_DECISIVE, TUI_LEADING, TUI_UNCHECKED, TUI_LESSER, TUI_URGENCY_COUNT } TuiUrgency;

typedef struct {
    const WbState *state; /* NULL on a line of a warning or the basis */
    bool continues;       /* the line above */
    bool figures;         /* the state's name, utilisation and bar, in place of `text` */
    const char *text;
    TuiStyle style;
    TuiUrgency urgency;
} TuiSummaryLine;

/* Starts as {0}. */
typedef struct {
    TuiSummaryLine *items;
    size_t count, capacity;
    WbLook look;
    int name_width, figure_width, bar_width, place_width;
    bool load_alone; /* there is no room to say where */
    WbArena arena;
} TuiSummaryLines;

void tui_summary_lines_build(TuiSummaryLines *lines, const WbResult *result, WbLook look);
void tui_summary_lines_free(TuiSummaryLines *lines);
void tui_summary_line_draw(const TuiSummaryLines *lines, size_t index, TuiPen pen, bool here);

/* "EN 1993-1-1 6.3.2.2: 1900 kNm against 2440 kNm, under ULS1 at 12 m" */
void tui_describe_state(WbText *out, const WbState *state, WbUnits units);

#endif
