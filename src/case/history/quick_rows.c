/* The quick way through a history: plain numbers in rows of the right width, read where they lie.
 */
#include "case/history/logger.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <math.h>

static const char *skip_spaces(const char *at)
{
    while (*at == ' ') {
        at++;
    }
    return at;
}

/* The end of a cell that is not read, or the first byte in it that needs more care. */
static const char *skip_cell(const char *at, char separator)
{
    if (*at == '"') {
        do {
            at++;
        } while (*at != '"' && (unsigned char)*at >= ' ');
        return *at == '"' ? at + 1 : NULL;
    }
    while (*at != separator && (signed char)*at >= ' ' && *at != '#') {
        at++;
    }
    return at;
}

/* The start of the next line, or NULL. A CR alone could be half of a break that is not in yet. */
static const char *skip_break(const char *at)
{
    if (at[0] == '\n' || (at[0] == '\r' && at[1] >= ' ')) {
        return at + 1;
    }
    return at[0] == '\r' && at[1] == '\n' ? at + 2 : NULL;
}

static const char *scan_row(const Logger *logger, size_t channel, char decimal, const char *at,
                            double *value)
{
    const char separator = logger->separator;
    at = skip_spaces(at);
    if (!logger->wordy && (unsigned char)at[*at == '"'] > '9') {
        return NULL;
    }
    for (size_t column = 0; column < logger->width; column++) {
        at = column == channel ? case_scan_plain(at, decimal, value) : skip_cell(at, separator);
        if (at == NULL) {
            return NULL;
        }
        const bool separated = *at == separator;
        at = skip_spaces(at + separated);
        if (column + 1 >= logger->least_width && (*at == '\n' || *at == '\r')) {
            return column >= channel ? skip_break(at) : NULL;
        }
        if (!separated) {
            return NULL;
        }
    }
    return NULL;
}

size_t case_scan_rows(Lines *lines, const Logger *logger, const Channel *channel, Clock *clock,
                      double *stresses, size_t room)
{
    const char *at = case_unread_text(lines);
    const char *last = at;
    size_t count = 0;
    for (; count < room; count++) {
        double value = NAN;
        const char *next = scan_row(logger, channel->column, channel->decimal, at, &value);
        stresses[count] = value * channel->size;
        if (next == NULL || !(fabs(stresses[count]) <= LARGEST_VALUE) ||
            case_is_error_code(stresses[count], channel)) {
            break;
        }
        last = at;
        at = next;
    }
    if (count > 0) {
        case_clock_run(clock, case_unread_text(lines), last, count, lines->number + 1);
        case_take_text(lines, at, count);
    }
    return count;
}
