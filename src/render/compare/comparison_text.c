#include "render/compare/comparison.h"
#include "render/text/lines.h"
#include "render/text/parts.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LABEL, FIRST, SECOND, PERCENT, MOST_LINES_PER_TABLE = 20, MOST_FIGURES = 17 };

static Cells new_cells(const Comparison *comparison, const char *title, bool with_percent,
                       WbUnits units)
{
    WbText names[2] = {{0}};
    wb_text_printf(&names[0], "run %s", comparison->runs[0].name);
    wb_text_printf(&names[1], "run %s", comparison->runs[1].name);
    const CellColumn columns[] = {{.label = title},
                                  {names[0].bytes, NULL, true, true},
                                  {names[1].bytes, NULL, true, true},
                                  {"change", NULL, true, true}};
    Cells cells = cells_new(columns, with_percent ? PERCENT + 1 : PERCENT, units);
    wb_text_free(&names[0]);
    wb_text_free(&names[1]);
    return cells;
}

static const char *label_of(Cells *cells, const Change *change)
{
    WbText label = {0};
    if (change->name != NULL && change->utilisation) {
        wb_text_add(&label, change->name);
    } else if (change->table != NULL && change->name != NULL) {
        wb_text_printf(&label, "%s %s", change->table, change->name);
    } else if (change->table != NULL) {
        wb_text_printf(&label, "%s row %zu", change->table, change->row);
    }
    if (change->key != NULL) {
        wb_text_printf(&label, "%s%s", change->table != NULL ? ": " : "", change->label);
    }
    if (change->dimension != WB_PLAIN) {
        wb_text_printf(&label, " [%s]", wb_display_unit(change->dimension, cells->units).symbol);
    }
    const char *kept = cells_keep(cells, label.bytes);
    wb_text_free(&label);
    return kept;
}

static WbShort percent_of(const Change *change)
{
    const double percent = change_percent(change);
    WbShort text = {""};
    if (!change_is_real(change)) {
        return (WbShort){"="};
    }
    if (fabs(percent) < 1e4) {
        snprintf(text.text, sizeof text.text, "%+.1f%%", percent);
    } else if (!isnan(percent)) {
        snprintf(text.text, sizeof text.text, "%+.0e%%", percent);
    }
    return text;
}

/* Inputs that differ are given as many figures as it takes to see it. */
static void add_change(Cells *cells, const Change *change, Figures figures)
{
    Notation notation = {change->dimension, cells->units, (int)figures, change->utilisation};
    const char **row = cells_add_row(cells);
    row[LABEL] = label_of(cells, change);
    do {
        row[FIRST] = cells_keep_datum(cells, change->values[0], notation);
        row[SECOND] = cells_keep_datum(cells, change->values[1], notation);
    } while (figures == FIGURES_OF_INPUT && strcmp(row[FIRST], row[SECOND]) == 0 &&
             notation.figures++ < MOST_FIGURES);
    if (cells->column_count > PERCENT) {
        row[PERCENT] = cells_keep(cells, percent_of(change).text);
    }
}

static void add_changes(WbText *out, Cells *cells, const Changes *changes, Figures figures,
                        WbLook look)
{
    size_t left_out = changes->left_out, in_table = 0;
    for (size_t i = 0; i < changes->count; i++) {
        const char *table = changes->items[i].table;
        const char *before = i > 0 ? changes->items[i - 1].table : NULL;
        in_table = table != NULL && before != NULL && strcmp(table, before) == 0 ? in_table + 1 : 0;
        if (in_table < MOST_LINES_PER_TABLE) {
            add_change(cells, &changes->items[i], figures);
        } else {
            left_out++;
        }
    }
    char footnote[64];
    snprintf(footnote, sizeof footnote, "%zu more %s not shown.", left_out,
             left_out == 1 ? "change in a table is" : "changes in tables are");
    cells->footnote = left_out > 0 ? cells_keep(cells, footnote) : NULL;
    cells_render(out, cells, look, FIT_BY_FOLDING);
}

static void add_inputs(WbText *out, const Comparison *comparison, WbLook look)
{
    if (comparison->same_input) {
        lines_hang_expanded(out, "", "The inputs are the same.", look);
    } else if (comparison->inputs.count == 0) {
        lines_hang_expanded(out, "",
                            "No input value was found to differ, but the two cases are not "
                            "written alike: compare their text with `show ID --input`.",
                            look);
    } else {
        Cells cells = new_cells(comparison, "Changed inputs", false, look.units);
        add_changes(out, &cells, &comparison->inputs, FIGURES_OF_INPUT, look);
        cells_free(&cells);
    }
    if (!comparison->same_check) {
        lines_hang_expanded(out, "",
                            "The checks differ, so only the inputs that both have and the "
                            "utilisation are compared.",
                            look);
    }
}

static bool has_string(const WbStrings *strings, const char *string)
{
    for (size_t i = 0; i < strings->count; i++) {
        if (strcmp(strings->items[i], string) == 0) {
            return true;
        }
    }
    return false;
}

static void add_verdict(WbText *out, const WbCompared *run, const WbCompared *other, WbLook look)
{
    lines_separate(out);
    wb_text_add(out, "Run ");
    wb_text_add_inert(out, run->name);
    lines_end(out);
    parts_add_verdict(out, run->result, look);
    const WbStrings *warnings = &run->result->warnings;
    for (size_t i = 0; i < warnings->count; i++) {
        if (!has_string(&other->result->warnings, warnings->items[i])) {
            lines_hang_expanded(out, "      Warning: ", warnings->items[i], look);
        }
    }
}

static void add_results(WbText *out, const Comparison *comparison, WbLook look)
{
    const Change utilisation = {
        .key = "utilisation",
        .label = "utilisation",
        .utilisation = true,
        .values = {wb_datum_number(comparison->runs[0].result->utilisation),
                   wb_datum_number(comparison->runs[1].result->utilisation)},
    };
    Cells cells = new_cells(comparison, "Results", true, look.units);
    add_change(&cells, &utilisation, FIGURES_OF_RESULT);
    add_changes(out, &cells, &comparison->results, FIGURES_OF_RESULT, look);
    cells_free(&cells);
}

void wb_render_comparison(WbText *out, WbCompared first, WbCompared second, WbLook look)
{
    Comparison comparison = comparison_of(first, second);
    WbText line = {0};
    for (size_t side = 0; side < 2; side++) {
        const WbCompared *run = &comparison.runs[side];
        wb_text_clear(&line);
        wb_text_printf(&line, "Run %s  %s%s%s", run->name, run->result->check,
                       has_text(run->result->title) ? ": " : "",
                       has_text(run->result->title) ? run->result->title : "");
        lines_hang_expanded(out, "", line.bytes, look);
    }
    lines_separate(out);
    add_inputs(out, &comparison, look);
    lines_separate(out);
    add_results(out, &comparison, look);
    if (comparison.states.count > 0) {
        Cells cells = new_cells(&comparison, "Limit states", true, look.units);
        lines_separate(out);
        add_changes(out, &cells, &comparison.states, FIGURES_OF_RESULT, look);
        cells_free(&cells);
    }
    add_verdict(out, &first, &second, look);
    add_verdict(out, &second, &first, look);
    wb_text_free(&line);
    comparison_free(&comparison);
}
