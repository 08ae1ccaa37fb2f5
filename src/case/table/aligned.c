#include "case/table/aligned.h"
#include "case/text/scan.h"

#include <string.h>

typedef struct {
    size_t start, end; /* in characters */
} Span;

static size_t characters(const char *line, size_t bytes)
{
    size_t count = 0;
    for (size_t i = 0; i < bytes; i++) {
        count += ((unsigned char)line[i] & 0xC0U) != 0x80;
    }
    return count;
}

static Span span_of(const char *line, const Cell *cell)
{
    return (Span){characters(line, cell->start), characters(line, cell->end)};
}

/* Within a character, for a sign. */
static bool is_under_any(const char *header, const Cells *headings, Span cell)
{
    for (size_t i = 0; i < headings->count; i++) {
        const Span heading = span_of(header, &headings->items[i]);
        if (cell.start <= heading.end && cell.end >= heading.start) {
            return true;
        }
    }
    return false;
}

bool case_name_runs_on(const char *header, const char *line, const Cells *row, size_t name)
{
    enum { WIDEST = 32 }; /* no wider table is lined up by hand */
    const Cell *cell = &row->items[name];
    if (name + 2 >= row->count || row->count > WIDEST || cell[0].quoted || cell[1].quoted ||
        cell[1].start != cell[0].end + 1 || cell[2].start == cell[1].end + 1 ||
        !case_is_digit(*cell[1].text) || strchr(line, '\t') != NULL) {
        return false;
    }
    Cells headings = {0};
    case_split_header(&headings, header, ' ', true);
    bool runs_on = name + 1 < headings.count &&
                   span_of(line, cell + 1).end < span_of(header, &headings.items[name + 1]).start;
    for (size_t i = name + 2; runs_on && i < row->count; i++) {
        runs_on = is_under_any(header, &headings, span_of(line, &row->items[i]));
    }
    case_free_cells(&headings);
    return runs_on;
}
