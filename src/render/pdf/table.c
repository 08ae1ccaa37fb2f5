/* Tables, and lists of values, on a PDF's page. */
#include "render/pdf/blocks.h"

#include <math.h>
#include <stdlib.h>

enum { BAR = 34 };

static const double PAD = 3.5;

typedef struct {
    const Paper *paper;
    const Cells *cells;
    Type type;
    double *widths; /* with their padding */
    double width;
} Table;

static bool has_bar(const Cells *cells, size_t column)
{
    return cells->bars != NULL && column == cells->bar_column;
}

static Type bold(Type type)
{
    type.bold = true;
    return type;
}

/* The width at which nothing wraps, in x; and the least without breaking a word, in y. */
static WbPoint demands_of(const Table *table, size_t column)
{
    const Cells *cells = table->cells;
    const CellColumn *head = &cells->columns[column];
    const double least = fmax(type_longest_word(head->label, bold(table->type)),
                              type_width(type_span(head->unit), table->type));
    WbPoint widths = {fmax(least, type_width(type_span(head->label), bold(table->type))), least};
    for (size_t row = 0; row < cells->rows; row++) {
        const char *text = cells_at(cells, row, column);
        const bool barred = has_bar(cells, column);
        const double whole = type_width(type_span(text), barred ? bold(table->type) : table->type) +
                             (barred ? BAR + PAD : 0);
        widths.x = fmax(widths.x, whole);
        widths.y =
            fmax(widths.y,
                 head->numeric || whole < 48 ? whole : type_longest_word(text, bold(table->type)));
    }
    return (WbPoint){fmax(widths.x, widths.y) + 2 * PAD + 1, fmin(widths.y, 150) + 2 * PAD + 1};
}

/* False if words had to be broken. */
static bool fit_columns(Table *table)
{
    const size_t count = table->cells->column_count;
    const double room = pdf_width(table->paper->pdf);
    WbPoint *demands = wb_alloc(count, sizeof *demands);
    WbPoint total = {0, 0};
    for (size_t i = 0; i < count; i++) {
        demands[i] = demands_of(table, i);
        total = (WbPoint){total.x + demands[i].x, total.y + demands[i].y};
    }
    table->width = total.x > 0.65 * room ? room : fmin(total.x + 8 * (double)count, room);
    for (size_t i = 0; i < count; i++) {
        if (total.x <= room) {
            table->widths[i] = demands[i].x * table->width / total.x;
        } else if (total.y < room) {
            table->widths[i] = demands[i].y + (demands[i].x - demands[i].y) * (room - total.y) /
                                                  (total.x - total.y);
        } else {
            table->widths[i] = demands[i].y * room / total.y;
        }
    }
    free(demands);
    return total.y < room;
}

static double set_header(const Table *table, cairo_t *cairo, double left)
{
    const Pdf *pdf = table->paper->pdf;
    double height = 0;
    double x = left;
    for (size_t i = 0; i < table->cells->column_count; i++) {
        const CellColumn *column = &table->cells->columns[i];
        const Flush flush = column->numeric ? FLUSH_RIGHT : FLUSH_LEFT;
        const double width = table->widths[i] - 2 * PAD;
        double own = type_set_block(cairo, column->label, bold(table->type),
                                    (WbPoint){x + PAD, pdf->y + 1}, width, flush);
        if (has_text(column->unit)) {
            own += type_set_block(cairo, pdf_formula(table->paper, column->unit), table->type,
                                  (WbPoint){x + PAD, pdf->y + 1 + own}, width, flush);
        }
        height = fmax(height, own + 3);
        x += table->widths[i];
    }
    if (cairo != NULL) {
        pdf_rule(pdf, left, x, pdf->y + height, INK);
    }
    return height;
}

static void set_bar(const Pdf *pdf, double right, double utilisation)
{
    Box box = {.left = right - BAR, .right = right, .top = pdf->y + 3.5, .bottom = pdf->y + 8.5};
    pdf_frame(pdf, box, 0x777777, 0.4);
    box.right = box.left + BAR * fmax(0, fmin(1, utilisation));
    pdf_fill(pdf, box, utilisation > 1 ? RED : 0x667788);
}

static double set_row(const Table *table, cairo_t *cairo, size_t row, double left)
{
    const Pdf *pdf = table->paper->pdf;
    const Cells *cells = table->cells;
    double height = 0;
    double x = left;
    for (size_t i = 0; i < cells->column_count; i++) {
        const char *text = cells_at(cells, row, i);
        const bool barred = has_bar(cells, i);
        const double width = table->widths[i] - 2 * PAD - (barred ? BAR + PAD : 0);
        const bool alarming = (barred && cells->bars[row] > 1) || cells_is_alarming(text);
        const Type type = alarming ? (Type){table->type.size, true, RED} : table->type;
        const Flush flush = cells->columns[i].numeric ? FLUSH_RIGHT : FLUSH_LEFT;
        height = fmax(height, 2.5 + type_set_block(cairo, text, type,
                                                   (WbPoint){x + PAD, pdf->y + 1}, width, flush));
        x += table->widths[i];
        if (barred && cairo != NULL && !isnan(cells->bars[row])) {
            set_bar(pdf, x - PAD, cells->bars[row]);
        }
    }
    if (cairo != NULL) {
        pdf_rule(pdf, left, x, pdf->y + height, HAIRLINE);
    }
    return height;
}

/* Sets rows from `first` until `end` or the foot of the page, and gives the next one. */
static size_t set_column(const Table *table, size_t first, size_t end, double left)
{
    Pdf *pdf = table->paper->pdf;
    pdf->y += set_header(table, pdf->cairo, left);
    size_t row = first;
    while (row < end &&
           (row == first || pdf->y + set_row(table, NULL, row, 0) <= pdf->body.bottom)) {
        pdf->y += set_row(table, pdf->cairo, row++, left);
    }
    return row;
}

/* A long, narrow table runs down several columns of the page. */
static void set_rows(const Table *table)
{
    enum { GUTTER = 14 };
    Pdf *pdf = table->paper->pdf;
    const size_t rows = table->cells->rows;
    const size_t across = rows > SMALL_TABLE_ROWS
                              ? (size_t)((pdf_width(pdf) + GUTTER) / (table->width + GUTTER) + 1e-9)
                              : 1;
    for (size_t row = 0; row < rows;) {
        if (row > 0) {
            pdf_new_page(pdf);
        }
        const size_t share = (rows - row + across - 1) / across;
        const double top = pdf->y;
        double lowest = top;
        for (size_t i = 0; i < across && row < rows; i++) {
            pdf->y = top;
            row = set_column(table, row, row + share < rows ? row + share : rows,
                             pdf->body.left + (double)i * (table->width + GUTTER));
            lowest = fmax(lowest, pdf->y);
        }
        pdf->y = lowest;
    }
}

static Table fitted(const Paper *paper, const Cells *cells)
{
    Table table = {.paper = paper,
                   .cells = cells,
                   .type = {.size = 7.5, .colour = INK},
                   .widths = wb_alloc(cells->column_count, sizeof(double))};
    while (!fit_columns(&table) && table.type.size > 5) {
        table.type.size -= 0.5;
    }
    return table;
}

/* Of the rows that must stay together, with the header. */
static double first_height(const Table *table)
{
    const size_t together = table->cells->rows <= SMALL_TABLE_ROWS ? table->cells->rows : 4;
    double height = set_header(table, NULL, 0) + 0.01;
    for (size_t row = 0; row < together; row++) {
        height += set_row(table, NULL, row, 0);
    }
    return height;
}

void pdf_add_table(const Paper *paper, const Cells *cells)
{
    Table table = fitted(paper, cells);
    pdf_make_room(paper->pdf, first_height(&table));
    set_rows(&table);
    paper->pdf->y += 4;
    free(table.widths);
}

void pdf_add_titled_table(const Paper *paper, const char *title, const Cells *cells)
{
    enum { GUTTER = 20 };
    const Type type = {.size = 8, .bold = true, .colour = INK};
    Pdf *pdf = paper->pdf;
    Table table = fitted(paper, cells);
    const char *text = pdf_text(paper, title);
    const double width =
        fmax(table.width, fmin(type_width(type_span(text), type) + 1, pdf_width(pdf)));
    const double height = 7 + type_height(text, type, width) + first_height(&table);
    WbPoint corner = pdf->beside;
    if (corner.x == 0 || pdf->waiting_count > 0 || corner.x + width > pdf->body.right ||
        corner.y + height > pdf->body.bottom) {
        pdf_make_room(pdf, height);
        corner = (WbPoint){pdf->body.left, pdf->y};
    }
    const double lowest = pdf->y;
    pdf->y = corner.y + 7 +
             type_set_block(pdf->cairo, text, type, (WbPoint){corner.x, corner.y + 5}, width,
                            FLUSH_LEFT);
    for (size_t row = 0; (row = set_column(&table, row, cells->rows, corner.x)) < cells->rows;) {
        pdf_new_page(pdf); /* its rows are so deep that it fills more than a page */
    }
    pdf->y += 4;
    if (corner.y + height <= pdf->body.bottom) {
        pdf->y = fmax(lowest, pdf->y);
        pdf->beside = (WbPoint){corner.x + width + GUTTER, corner.y};
    }
    free(table.widths);
}

static double set_value(const Paper *paper, cairo_t *cairo, const Cells *cells, size_t row,
                        WbPoint corner, double width)
{
    enum { UNIT = 44 };
    const Type type = {.size = 7.5, .colour = INK};
    const char *const *texts = &cells->cells[row * cells->column_count];
    const bool has_units = cells->column_count > 2;
    const char *unit = has_units ? pdf_formula(paper, texts[2]) : "";
    const double unit_width =
        has_units ? fmax(UNIT, type_width(type_span(unit), type) + PAD + 1) : 0;
    const double value = fmin(type_width(type_span(texts[1]), type) + 1, 0.5 * width);
    const double label = width - unit_width - value - 2 * PAD;
    const double y = corner.y + 1;
    const double height =
        2.5 + fmax(type_set_block(cairo, texts[0], type, (WbPoint){corner.x, y}, label, FLUSH_LEFT),
                   type_set_block(cairo, texts[1], type,
                                  (WbPoint){corner.x + width - unit_width - value, y}, value,
                                  FLUSH_RIGHT));
    if (cairo != NULL) {
        type_set_block(cairo, unit, type, (WbPoint){corner.x + width - unit_width + PAD, y},
                       unit_width, FLUSH_LEFT);
        pdf_rule(paper->pdf, corner.x, corner.x + width, corner.y + height, HAIRLINE);
    }
    return height;
}

/* Rows from `first` to `end`, the first half on the left. */
static double set_values(const Paper *paper, cairo_t *cairo, const Cells *cells, size_t first,
                         size_t end)
{
    enum { GUTTER = 18 };
    const Pdf *pdf = paper->pdf;
    const double width = (pdf_width(pdf) - GUTTER) / 2;
    double heights[2] = {0, 0};
    for (size_t row = first; row < end; row++) {
        const size_t side = 2 * (row - first) >= end - first;
        const WbPoint corner = {pdf->body.left + (double)side * (width + GUTTER),
                                pdf->y + heights[side]};
        heights[side] += set_value(paper, cairo, cells, row, corner, width);
    }
    return fmax(heights[0], heights[1]);
}

void pdf_add_values(const Paper *paper, const Cells *cells)
{
    enum { TOGETHER = 60 };
    Pdf *pdf = paper->pdf;
    for (size_t first = 0; first < cells->rows; first += TOGETHER) {
        const size_t end = first + TOGETHER < cells->rows ? first + TOGETHER : cells->rows;
        pdf_make_room(pdf, set_values(paper, NULL, cells, first, end));
        pdf->y += set_values(paper, pdf->cairo, cells, first, end) + 3;
    }
}
