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

typedef struct {
    size_t channel, clock; /* columns */
    char decimal;
    double value;
    const char *time;
} Row;

static const char *scan_row(const Logger *logger, const char *at, Row *row)
{
    const char separator = logger->separator;
    at = skip_spaces(at);
    if (!logger->wordy && (unsigned char)at[*at == '"'] > '9') {
        return NULL;
    }
    for (size_t column = 0; column < logger->width; column++) {
        row->time = column == row->clock ? at : row->time;
        at = column == row->channel ? case_scan_plain(at, row->decimal, &row->value)
                                    : skip_cell(at, separator);
        if (at == NULL) {
            return NULL;
        }
        const bool separated = *at == separator;
        at = skip_spaces(at + separated);
        if (column + 1 >= logger->least_width && (*at == '\n' || *at == '\r')) {
            return column >= row->channel ? skip_break(at) : NULL;
        }
        if (!separated) {
            return NULL;
        }
    }
    return NULL;
}

size_t case_scan_rows(Lines *lines, const Logger *logger, const Channel *channel, Watch *watch,
                      double *stresses, size_t room)
{
    const char *at = case_unread_text(lines);
    Row row = {.channel = channel->column,
               .clock = watch->clock.column,
               .decimal = channel->decimal,
               .time = ""};
    size_t count = 0;
    for (; count < room; count++) {
        const char *next = scan_row(logger, at, &row);
        const double stress = row.value * channel->size;
        if (next == NULL || !(fabs(stress) <= LARGEST_VALUE) ||
            case_code_of(row.value) != CODE_NONE) {
            break;
        }
        stresses[count] = stress;
        case_watch_stress(watch, stress);
        if (watch->clock.running) {
            case_clock_tick(&watch->clock, row.time, lines->number + count + 1);
        }
        at = next;
    }
    if (count > 0) {
        case_take_text(lines, at, count);
    }
    return count;
}
