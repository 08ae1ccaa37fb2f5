/* Looking ahead through the top of a history. Lines count from 0. */
#ifndef CASE_HISTORY_SURVEY_H
#define CASE_HISTORY_SURVEY_H

#include "case/quantity/numeral.h"
#include "case/table/cells.h"
#include "case/text/limits.h"
#include "case/text/lines.h"

enum { NO_LINE = MOST_TITLE_LINES, ROWS_SURVEYED = 200 };

typedef struct {
    WbArena arena;
    const char *path;
    size_t header_line; /* from 1; that of the first row if there is no header */
    size_t first_row;   /* lines above the data */
    char separator;
    size_t width;
    size_t least_width;      /* of a row: LabVIEW leaves out an empty comment */
    Heading *headings;       /* names are "" without a header */
    bool *measured;          /* of each column: it holds readings, not times or text */
    bool *clocks;            /* of each column: it counts time or samples */
    const char **processing; /* of each column of a TOA5 file, such as Smp or Avg; else NULL */
    bool raw;                /* from a logger, where a channel with no unit may be anything */
    const char *signal;      /* a unit such as mV that the titles mention, or NULL */
    bool labview;
    bool wordy; /* rows may start with a word; otherwise such a line is a footer or a new header */
    bool doubtful_commas; /* "12,5" with no header: one number, or two? */
    Mentions mentions;
    Marks marks; /* set beforehand if the case declares them */
} Logger;

typedef struct {
    Lines *lines;
    Logger *logger;
    char declared;
    Cells row, other;
} Survey;

const char *case_survey_line(const Survey *survey, size_t index); /* "" past the end */
bool case_survey_blank(const char *line);

/* The nearest line above that is not blank, or NO_LINE. */
size_t case_survey_above(const Survey *survey, size_t index);

void case_survey_split(const Survey *survey, Cells *cells, size_t index, char separator);

/* Splits a line of the header block into `other`, and returns its width. Over rows of one cell,
 * it may hold anything. */
size_t case_survey_header(Survey *survey, size_t index, size_t width);

/* These give the logger its columns: without names, or with those in `other`; then their units. */
void case_survey_width(Logger *logger, size_t width);
void case_survey_names(Survey *survey, size_t header);
void case_survey_units(Survey *survey, size_t index);

typedef struct {
    bool could_be_decimal; /* every comma could be a decimal mark */
    bool counts_up;        /* the first column rises in equal steps, as a clock does */
} Pattern;

Pattern case_survey_pattern(Survey *survey);

/* For a file of no known logger. False if it has no rows. */
bool case_survey_plain(Survey *survey);

#endif
