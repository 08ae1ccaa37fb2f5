/* A result as text, CSV or a calculation sheet, and two results compared. Users' text is inert
 * in each. */
#ifndef WELDBENCH_RENDER_H
#define WELDBENCH_RENDER_H

#include "weldbench/finding.h"
#include "weldbench/result.h"

typedef struct {
    WbUnits units;
    int width; /* columns; lines are wrapped to it */
    bool unicode;
    const char *way_to_details; /* ends a cut table's footnote; NULL for "see --details" */
} WbLook;

/* The parts of a result as text, to be or'ed. */
typedef enum {
    WB_PART_HEADING = 1,
    WB_PART_VERDICT = 2,
    WB_PART_INPUTS = 4,
    WB_PART_RESULTS = 8,  /* quantities, and the tables that are not `detail`, cut if long */
    WB_PART_DETAILS = 16, /* with WB_PART_RESULTS: every table, whole; with a chart: every curve */
    WB_PART_CHART = 32,   /* the first plot */
    WB_PART_ALL_CHARTS = 64,
    WB_PART_STEPS = 128,
    WB_PART_WARNINGS = 256,
    WB_PART_NOTES = 512,
    WB_PART_STATES = 1024,
    WB_PARTS_OF_RUN = WB_PART_STATES | WB_PART_HEADING | WB_PART_VERDICT | WB_PART_RESULTS |
                      WB_PART_CHART | WB_PART_WARNINGS | WB_PART_NOTES,
} WbPart;

void wb_render_text(WbText *out, const WbResult *result, unsigned parts, WbLook look);
void wb_render_table(WbText *out, const WbTable *table, WbLook look); /* whole, untitled */
void wb_render_plot(WbText *out, const WbPlot *plot, int height, WbLook look);

/* Its load and its distance along the span, as in "ULS at 12 m". */
void wb_render_place(WbText *out, const WbState *state, WbUnits units);

/* The worked steps of one limit state, by its id; "" gives those that serve several. */
void wb_render_steps(WbText *out, const WbResult *result, const char *state, WbLook look);

/* Wraps paragraphs to the width, with every line indented. Expands WB_Q quantities. */
void wb_render_paragraphs(WbText *out, const char *paragraphs, int indent, WbLook look);

/* A header and a row for each load, or one row for a check without loads. Numbers are in N and
 * mm at full precision, as in JSON. Run 0 is left empty. */
void wb_render_csv(WbText *out, const WbResult *result, int64_t run, bool with_header);

/* The header alone. Results differ in their columns, so repeat it whenever it changes. */
void wb_render_csv_header(WbText *out, const WbResult *result);

/* The last columns of a header: the governing state, the count, and two for each state. */
void wb_csv_add_state_header(WbText *out, const WbStateSpec *states);

/* One cell of text, quoted where needed and guarded against being read as a formula. */
void wb_csv_add_text(WbText *out, const char *text);

typedef enum {
    WB_SHEET_TEXT,
    WB_SHEET_MARKDOWN,
    WB_SHEET_HTML,
    WB_SHEET_PDF,
    WB_SHEET_XLSX
} WbSheetFormat;

typedef struct {
    const WbResult *result;
    const char *run; /* its number; "" for a case that is not stored */
    const char *project, *author, *date, *version;
    const WbStrings *notes; /* the users' own; may be NULL */
    bool own_units;         /* shown in its case's units rather than the look's */
    /* These may be NULL. */
    const char *member; /* its name in a job */
    const char *job_number, *revision;
    const char *superseded_by; /* a run's number */
    bool before_states;        /* it was stored in format 1 */
} WbSheet;

/* Any of its strings but the title may be NULL. */
typedef struct {
    const char *title, *project, *job_number, *client, *author, *revision, *date;
    const WbSheet *sheets; /* at least one */
    size_t count;
    const WbSheet *jobs; /* whose members are among those */
    size_t job_count;
    WbStrings left_out; /* a line on each run that might have been expected */
    bool brief;         /* at most two pages a sheet */
} WbPackage;

bool wb_sheet_format_of(const char *path, WbSheetFormat *format); /* by its extension */

/* One document; several sheets get a cover, contents and a summary first. */
bool wb_render_package(WbText *out, const WbPackage *package, WbSheetFormat format, WbLook look,
                       WbError *error);

typedef struct {
    const char *name; /* the run's number */
    const WbResult *result;
    const char *input; /* its stored case; NULL if that is not known */
} WbCompared;

/* Side by side: the inputs that differ, the results with their change, and the verdicts. */
void wb_render_comparison(WbText *out, WbCompared first, WbCompared second, WbLook look);

/* The same as a document, in any format but WB_SHEET_XLSX. */
bool wb_render_comparison_sheet(WbText *out, WbCompared first, WbCompared second,
                                WbSheetFormat format, WbLook look, WbError *error);

/* The same as one JSON object in N and mm, without a line break. */
void wb_render_comparison_json(WbText *out, WbCompared first, WbCompared second);

#endif
