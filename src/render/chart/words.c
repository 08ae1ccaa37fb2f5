/* Words among the curves of a character chart: the plot's captions, and the curves' own names. */
#include "render/chart/words.h"
#include "render/chart/caption.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    int column, row, width;
} Run;

static bool is_inside(const WbChart *chart, Run run)
{
    return run.row >= chart->top && run.row < chart->top + chart->rows &&
           run.column >= chart->left && run.column + run.width <= chart->left + chart->columns;
}

static bool *flag_at(const Words *words, int column, int row)
{
    return &words->written[(size_t)row * (size_t)words->chart->width + (size_t)column];
}

/* With a space to each side. */
static bool meets_words(const Words *words, Run run)
{
    for (int column = run.column - 1; column <= run.column + run.width; column++) {
        if (canvas_cell(words->chart, column, run.row) != NULL &&
            *flag_at(words, column, run.row)) {
            return true;
        }
    }
    return false;
}

static void write_run(const Words *words, Run run, const char *text, int series)
{
    canvas_write(words->chart, run.column, run.row, text, run.width, series);
    for (int column = run.column; column < run.column + run.width; column++) {
        *flag_at(words, column, run.row) = true;
    }
}

/* A stroke against a caption could be read as part of its number: 1 mm as .1 mm or -1 mm. */
static void clear_stroke(WbChart *chart, int column, int row, char beside)
{
    WbChartCell *cell = canvas_cell(chart, column, row);
    if (cell != NULL && beside >= '0' && beside <= '9' &&
        (cell->glyph == '.' || cell->glyph == '-' || cell->glyph == '\'')) {
        cell->glyph = ' ';
    }
}

void words_add_captions(const Words *words, const Scales *scales)
{
    const WbChart *chart = words->chart;
    WbText text = {0};
    for (size_t i = 0; i < words->plot->caption_count; i++) {
        const WbCaption *caption = &words->plot->captions[i];
        const WbPoint place = scales_place(scales, caption->at);
        if (!scales_show(place)) {
            continue;
        }
        wb_text_clear(&text);
        wb_text_add_expanded(&text, caption->text, words->units);
        const double width = (double)wb_display_width(wb_text_string(&text));
        const WbPoint at = canvas_position(chart, place);
        const Box box = caption_box(caption, (WbPoint){floor(at.x + 0.5), floor(at.y + 0.5)},
                                    (WbPoint){width, 1}, (WbPoint){1.5, 0.5});
        const Run run = {
            .column =
                (int)fmax(chart->left, fmin(ceil(box.left), chart->left + chart->columns - width)),
            .row = (int)fmax(chart->top, fmin(ceil(box.top), chart->top + chart->rows - 1)),
            .width = (int)width,
        };
        if (text.length > 0 && is_inside(chart, run) && !meets_words(words, run)) {
            write_run(words, run, wb_text_string(&text), WB_CHART_FRAME);
            clear_stroke(words->chart, run.column - 1, run.row, text.bytes[0]);
            clear_stroke(words->chart, run.column + run.width, run.row,
                         text.bytes[text.length - 1]);
        }
    }
    wb_text_free(&text);
}

/* Blank, with a space to each side, and next to no other curve that it could be taken to name. */
static bool is_clear(const Words *words, Run run, int series)
{
    if (!is_inside(words->chart, run) || meets_words(words, run)) {
        return false;
    }
    for (int row = run.row - 1; row <= run.row + 1; row++) {
        for (int column = run.column - 1; column <= run.column + run.width; column++) {
            const WbChartCell *cell = canvas_cell(words->chart, column, row);
            if (cell == NULL || cell->glyph == ' ') {
                continue;
            }
            const bool other = cell->series != series && cell->series != WB_CHART_FRAME;
            if (row == run.row || (other && !*flag_at(words, column, row))) {
                return false;
            }
        }
    }
    return true;
}

static bool name_beside(const Words *words, int column, int row, const char *name, int series)
{
    const int width = (int)wb_display_width(name);
    const Run runs[] = {
        {column + 2, row, width}, {column - width + 1, row - 1, width},
        {column, row - 1, width}, {column - width + 1, row + 1, width},
        {column, row + 1, width}, {column - width - 1, row, width},
    };
    for (size_t i = 0; i < WB_COUNT(runs); i++) {
        if (is_clear(words, runs[i], series)) {
            write_run(words, runs[i], name, series);
            return true;
        }
    }
    return false;
}

bool words_name_curve(const Words *words, int series)
{
    WbChart *chart = words->chart;
    WbText name = {0};
    wb_text_add_expanded(&name, words->plot->series[series]->label, words->units);
    bool named = false;
    for (int column = chart->left + chart->columns - 1; !named && column >= chart->left; column--) {
        for (int row = chart->top; !named && row < chart->top + chart->rows; row++) {
            named = canvas_cell(chart, column, row)->series == series &&
                    name_beside(words, column, row, wb_text_string(&name), series);
        }
    }
    wb_text_free(&name);
    return named;
}
