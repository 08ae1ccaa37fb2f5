/* The shape of a history: its header block, its columns, and the channel that is wanted. */
#ifndef CASE_HISTORY_LOGGER_H
#define CASE_HISTORY_LOGGER_H

#include "case/bind/binding.h"
#include "case/history/survey.h"
#include "case/history/watch.h"

/* Looks ahead through the header block and the first rows. Free the logger's arena either way. */
bool case_survey_logger(Lines *lines, Logger *logger);

/* A number, a time or a failed reading, even a garbled one, as against a word. */
bool case_is_reading(const char *text);

/* Whether a column's name or unit says that it counts time or samples. */
bool case_is_clock(Heading heading);

/* Volts and the like: a gauge before it is scaled. */
bool case_is_signal_unit(const char *text);

enum { NO_MARK = '0' }; /* a digit never follows the last digit */

typedef struct {
    size_t column;
    double size;  /* MPa for a bare 1 */
    char decimal; /* the mark that is known to be decimal, or NO_MARK */
    bool assumed; /* nothing gave its unit */
} Channel;

/* Also fills in the summary's channel and unit. */
bool case_choose_channel(const WbInput *input, const WbStream *stream, Logger *logger,
                         Channel *channel, WbStreamSummary *summary, WbError *error);

/* Steps over the settings and header that LabVIEW may repeat before a segment, if `line` starts
 * them. Fails the lines if they give the channel another name or unit. */
bool case_skip_segment_header(Lines *lines, const char *line, const Logger *logger,
                              const Channel *channel);

/* Takes as many plain rows as come next and fit, and returns how many. Whatever it stops at is
 * left to be read as a line. */
size_t case_scan_rows(Lines *lines, const Logger *logger, const Channel *channel, Watch *watch,
                      double *stresses, size_t room);

#endif
