/* A history's readings, handed on in batches. */
#include "case/files.h"
#include "case/history/conclude.h"
#include "case/history/logger.h"
#include "case/text/scan.h"

#include <stdio.h>
#include <string.h>

enum { BATCH = 2048 };

/* The first "1,500" or "1.500". It was read as a decimal, which only the end of the file confirms.
 */
typedef struct {
    size_t line;
    char text[32];
    double value;
} Doubt;

typedef struct {
    const WbStream *stream;
    WbStreamSummary *summary;
    WbError *error;
    Logger logger;
    Channel channel;
    Watch watch;
    bool has_units; /* a reading had one of its own */
    Reading reading;
    Marks shown; /* by this channel */
    Doubt doubts[2];
    size_t gap; /* an empty line in a file of one column; a fault if a reading follows */
    Cells cells;
    size_t count;
    double batch[BATCH];
} Pump;

static void flush(Pump *pump)
{
    if (pump->count > 0) {
        pump->stream->take(pump->batch, pump->count, pump->stream->context);
    }
    pump->summary->points += pump->count;
    pump->count = 0;
}

static bool place(const Pump *pump, size_t line)
{
    return case_fail_at(pump->error, line > 0 ? pump->logger.path : NULL, line, pump->stream->table,
                        "%s", pump->error->message);
}

static bool refuse_gap(const Pump *pump, size_t line)
{
    return case_fail_at(pump->error, pump->logger.path, line, pump->stream->table,
                        "there is a gap in the readings; fill it, or remove the line");
}

static bool add_reading(Pump *pump, const char *text, const Reading *reading, size_t line)
{
    Quantity quantity;
    if (*text == '\0' || strcmp(text, "-") == 0) {
        return refuse_gap(pump, line);
    }
    if (!case_read_quantity(text, reading, &quantity, pump->error)) {
        return place(pump, line);
    }
    pump->has_units = pump->has_units || !quantity.bare;
    if (!case_watch_reading(&pump->watch, quantity.value, pump->channel.size, text, line)) {
        return case_fail_at(
            pump->error, pump->logger.path, line, pump->stream->table,
            "%s is a logger's code for a failed reading; correct it, or remove the line",
            QUOTE(text));
    }
    pump->batch[pump->count++] = quantity.value;
    return true;
}

/* The quick way may take only whole numbers while a point could still mark thousands. */
static char known_mark(Pump *pump)
{
    enum { ENOUGH = 10000 }; /* readings with a point, and no whole number among them */
    const Logger *logger = &pump->logger;
    const bool declared = (logger->marks & DECLARED) != 0;
    const Marks marks = logger->marks | (declared ? 0 : pump->shown);
    const Marks commas = marks & (DECIMAL_COMMA | GROUP_COMMA | GROUP_POINT);
    Thousands *thousands = &pump->watch.thousands;
    thousands->cleared =
        thousands->cleared || (!thousands->whole && pump->summary->points > ENOUGH);
    if (declared
            ? (marks & DECIMAL_POINT) != 0
            : commas == 0 && thousands->cleared && (pump->shown != 0 || pump->doubts[0].line > 0)) {
        return '.';
    }
    const bool comma = declared || (commas == DECIMAL_COMMA && pump->shown == commas);
    return comma && logger->separator != ',' ? ',' : NO_MARK;
}

/* Reads a cell under what is known of the file's marks so far. */
static bool add_cell(Pump *pump, const char *text, size_t line)
{
    Numeral numeral = {0};
    case_scan_numeral(text, 0, &numeral);
    pump->shown |= numeral.shows;
    if ((pump->shown & DECIMAL_POINT) != 0 && (pump->shown & DECIMAL_COMMA) != 0) {
        return case_fail_at(pump->error, pump->logger.path, line, pump->stream->table,
                            "%s has another decimal mark than the readings above; use one mark",
                            QUOTE(text));
    }
    Reading reading = pump->reading;
    reading.marks = pump->logger.marks;
    if (numeral.doubtful == ',' && (reading.marks & GROUP_COMMA) == 0) {
        reading.marks |= DECIMAL_COMMA;
    }
    Doubt *doubt = &pump->doubts[numeral.doubtful == ','];
    if (numeral.doubtful != 0 && doubt->line == 0 &&
        case_scan_numeral(text, reading.marks, &numeral)) {
        *doubt = (Doubt){.line = line, .value = numeral.value};
        snprintf(doubt->text, sizeof doubt->text, "%.*s", (int)(numeral.end - text), text);
    }
    case_watch_thousands(&pump->watch.thousands, text, line);
    pump->channel.decimal = known_mark(pump);
    return add_reading(pump, text, &reading, line);
}

static bool confirm_doubts(const Pump *pump)
{
    const Marks marks = pump->logger.marks | pump->shown;
    for (const Doubt *doubt = pump->doubts; (marks & DECLARED) == 0 && doubt < pump->doubts + 2;
         doubt++) {
        Numeral numeral;
        if (doubt->line > 0 && case_scan_numeral(doubt->text, marks, &numeral) &&
            (numeral.unsettled || numeral.value != doubt->value)) {
            return case_fail_at(pump->error, pump->logger.path, doubt->line, pump->stream->table,
                                "%s is ambiguous: its mark could be for thousands or decimals; "
                                "save the file with decimal points and no thousands separators",
                                QUOTE(doubt->text));
        }
    }
    return true;
}

static bool read_row(Pump *pump, Lines *lines, const char *line)
{
    const Logger *logger = &pump->logger;
    Cells *cells = &pump->cells;
    Clock *clock = &pump->watch.clock;
    if (case_is_remark(line)) {
        return true;
    }
    if (case_skip_segment_header(lines, line, logger, &pump->channel)) {
        clock->ticks = 0;
        return !lines->failed;
    }
    case_split(cells, line, logger->separator, *case_skip_blanks(line) != '#');
    if (logger->separator == ' ' && cells->count > logger->width) {
        case_join_units(cells);
    }
    const size_t filled = case_filled_width(cells);
    if (filled == 0) {
        pump->gap = logger->width == 1 && pump->gap == 0 ? lines->number : pump->gap;
        return true;
    }
    if (pump->gap > 0) {
        return refuse_gap(pump, pump->gap);
    }
    if (cells->count < logger->least_width || filled > logger->width) {
        return case_fail_at(pump->error, logger->path, lines->number, pump->stream->table,
                            "%s is too %s: split on %s its cells number %zu, not %zu", QUOTE(line),
                            filled > logger->width ? "long" : "short",
                            case_separator_name(logger->separator), cells->count, logger->width);
    }
    const size_t column = pump->channel.column;
    if (column > 0 && !logger->wordy && cells->items[0].length > 0 &&
        !case_is_reading(cells->items[0].text)) {
        return case_fail_at(
            pump->error, logger->path, lines->number, pump->stream->table,
            "%s does not start as the readings above do; remove a footer or a second header",
            QUOTE(line));
    }
    if (clock->running && clock->column < cells->count) {
        case_clock_tick(clock, line + cells->items[clock->column].start, lines->number);
    }
    return add_cell(pump, column < cells->count ? cells->items[column].text : "", lines->number);
}

/* Past the first column, T or N is as likely a temperature or a force. */
static Clock find_clock(Pump *pump, const char *line)
{
    const Logger *logger = &pump->logger;
    case_split(&pump->cells, line == NULL ? "" : line, logger->separator, false);
    for (size_t i = 0; i < logger->width && i < pump->cells.count; i++) {
        const Heading *heading = &logger->headings[i];
        const char *cell = pump->cells.items[i].text;
        const bool named = logger->clocks[i] && (i == 0 || wb_contains(heading->name, "time") ||
                                                 wb_same_word(heading->unit, "s"));
        if (i != pump->channel.column && (named || strchr(cell, ':') != NULL) &&
            case_tells_time(cell)) {
            return (Clock){.running = true, .column = i, .separator = logger->separator};
        }
    }
    return (Clock){0};
}

static bool pump_lines(Pump *pump, Lines *lines)
{
    const Source *source = &lines->source;
    const Logger *logger = &pump->logger;
    pump->watch.clock = find_clock(pump, case_peek_line(lines, logger->first_row));
    pump->watch.thousands.cleared =
        logger->marks != 0 || (logger->separator != '\t' && logger->width > 1);
    case_skip_lines(lines, logger->first_row);
    for (const char *line = NULL; (line = case_next_line(lines)) != NULL;) {
        if (!read_row(pump, lines, line)) {
            return false;
        }
        if (pump->gap == 0) {
            const size_t taken = case_scan_rows(lines, &pump->logger, &pump->channel, &pump->watch,
                                                pump->batch + pump->count, BATCH - pump->count);
            pump->count += taken;
            pump->watch.thousands.whole = pump->watch.thousands.whole || taken > 0;
        }
        if (pump->count == BATCH) {
            flush(pump);
            const double done = source->size > 0 ? (double)source->taken / (double)source->size : 0;
            if (!wb_progress_step(pump->stream->progress, done, pump->error)) {
                return false;
            }
        }
    }
    return !lines->failed && confirm_doubts(pump);
}

static bool start(Pump *pump, const WbInput *input)
{
    const bool chosen = case_choose_channel(input, pump->stream, &pump->logger, &pump->channel,
                                            pump->summary, pump->error);
    pump->reading = case_reading(WB_STRESS, input->units, pump->logger.marks);
    pump->reading.names = &input->values.names;
    pump->reading.bare.size = pump->channel.size;
    pump->watch = (Watch){.least = INFINITY, .most = -INFINITY, .thousands.cleared = true};
    return chosen;
}

static bool conclude(const Pump *pump, const WbInput *input)
{
    const Findings findings = {.input = input,
                               .stream = pump->stream,
                               .logger = &pump->logger,
                               .watch = &pump->watch,
                               .size = pump->channel.size,
                               .assumed = pump->channel.assumed && !pump->has_units};
    return case_conclude_history(&findings, pump->summary, pump->error);
}

/* A sheet of notes may hold a number or two. */
static SheetMatch match_history(Lines *lines, const void *context __attribute__((unused)))
{
    enum { FEWEST_ROWS = 3 };
    Logger logger = {0};
    Cells cells = {0};
    size_t rows = 0;
    const bool found = case_survey_logger(lines, &logger);
    for (const char *line = NULL; found && rows < FEWEST_ROWS &&
                                  (line = case_peek_line(lines, logger.first_row + rows)) != NULL;
         rows++) {
        case_split(&cells, line, logger.separator, false);
        if (case_count_numeric(&cells) == 0) {
            break;
        }
    }
    case_free_cells(&cells);
    wb_arena_free(&logger.arena);
    if (rows == FEWEST_ROWS) {
        return SHEET_HOLDS;
    }
    return found ? SHEET_LIKE : SHEET_UNLIKE;
}

static bool pump_file(Pump *pump, const WbInput *input, const Entry *entry)
{
    TableFile file = {.lines.error = pump->error};
    const Wanted wanted = {.match = match_history, .streamed = true};
    pump->logger.marks = input->document->declared;
    bool read = case_open_table_file(&file, input->document, entry, wanted) &&
                case_survey_logger(&file.lines, &pump->logger);
    if (!read) {
        case_place_file_fault(pump->error, input->document, entry);
    }
    read = read && start(pump, input) && pump_lines(pump, &file.lines) && conclude(pump, input);
    if (!read && file.lines.failed) {
        case_place_file_fault(pump->error, input->document, entry);
    }
    snprintf(pump->summary->checksum, sizeof pump->summary->checksum, "%s",
             case_file_checksum(&file).text);
    case_close_table_file(&file);
    return read;
}

static bool pump_grid(Pump *pump, const WbInput *input, const WbGrid *grid)
{
    Logger *logger = &pump->logger;
    *logger = (Logger){.path = grid->path,
                       .header_line = grid->line,
                       .width = grid->columns,
                       .headings = grid->headings,
                       .marks = case_grid_marks(grid)};
    logger->measured = wb_arena_alloc(&logger->arena, grid->columns, sizeof(bool));
    logger->clocks = wb_arena_alloc(&logger->arena, grid->columns, sizeof(bool));
    for (size_t column = 0; column < grid->columns; column++) {
        logger->clocks[column] =
            case_is_clock(grid->headings[column]) ||
            (column == 0 && grid->columns > 1 && strcmp(grid->headings[0].name, "s") == 0);
        logger->measured[column] =
            case_is_numeric(wb_grid_cell(grid, 0, column)) || *wb_grid_cell(grid, 0, column) == '{';
    }
    if (grid->columns > 0 && case_is_numeric(grid->headings[0].name)) {
        return wb_refuse(input, pump->error, pump->stream->table,
                         "the first row must name the column, as stress does, but it is %s",
                         QUOTE(grid->headings[0].name));
    }
    bool read = start(pump, input);
    for (size_t row = 0; read && row < grid->rows; row++) {
        read = add_reading(pump, wb_grid_cell(grid, row, pump->channel.column), &pump->reading,
                           grid->lines[row]);
        pump->error->row = read ? pump->error->row : row + 1;
        if (pump->count == BATCH) {
            flush(pump);
        }
    }
    return read && conclude(pump, input);
}

bool wb_input_stream(const WbInput *input, const WbStream *stream, WbStreamSummary *summary,
                     WbError *error)
{
    const BoundTable *table = case_bound_table(input, stream->table);
    Pump pump = {.stream = stream, .summary = summary, .error = error, .channel.decimal = NO_MARK};
    *summary = (WbStreamSummary){0};
    bool read = true;
    if (table->file != NULL) {
        snprintf(summary->file, sizeof summary->file, "%s", table->file->value);
        read = pump_file(&pump, input, table->file);
    } else if (table->grid != NULL && table->grid->rows > 0) {
        read = pump_grid(&pump, input, table->grid);
    }
    if (read) {
        flush(&pump);
    }
    wb_arena_free(&pump.logger.arena);
    case_free_cells(&pump.cells);
    return read &&
           (summary->points > 0 || wb_refuse(input, error, stream->table, "there are no readings"));
}
