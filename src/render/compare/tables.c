#include "render/compare/tables.h"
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
    Notation notation = {.dimension = change->dimension,
                         .units = cells->units,
                         .figures = (int)figures,
                         .utilisation = change->utilisation};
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

static void add_changes(Cells *cells, const Changes *changes, Figures figures)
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
}

Cells comparison_table(const Comparison *comparison, int which, WbUnits units)
{
    static const char *const titles[COMPARED_TABLES] = {[COMPARED_MEMBERS] = "Members",
                                                        [COMPARED_INPUTS] = "Changed inputs",
                                                        [COMPARED_RESULTS] = "Results",
                                                        [COMPARED_STATES] = "Limit states"};
    const Changes *const changes[COMPARED_TABLES] = {[COMPARED_MEMBERS] = &comparison->members,
                                                     [COMPARED_INPUTS] = &comparison->inputs,
                                                     [COMPARED_RESULTS] = &comparison->results,
                                                     [COMPARED_STATES] = &comparison->states};
    Cells cells = new_cells(comparison, titles[which], which >= COMPARED_RESULTS, units);
    if (which == COMPARED_RESULTS) {
        const Change utilisation = {
            .key = "utilisation",
            .label = "utilisation",
            .utilisation = true,
            .values = {wb_datum_number(comparison->runs[0].result->utilisation),
                       wb_datum_number(comparison->runs[1].result->utilisation)},
        };
        add_change(&cells, &utilisation, FIGURES_OF_RESULT);
    }
    add_changes(&cells, changes[which],
                which == COMPARED_INPUTS ? FIGURES_OF_INPUT : FIGURES_OF_RESULT);
    return cells;
}

WbStrings comparison_remarks(const Comparison *comparison)
{
    WbStrings remarks = {0};
    if (comparison->same_input) {
        wb_strings_add(&remarks, "The inputs are the same.");
    } else if (comparison->inputs.count == 0) {
        wb_strings_add(&remarks, "No input value was found to differ, but the two cases are not "
                                 "written alike: compare their text with `show ID --input`.");
    }
    if (!comparison->same_check) {
        wb_strings_add(&remarks, "The checks differ, so only the inputs that both have and the "
                                 "utilisation are compared.");
    }
    return remarks;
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

WbStrings comparison_own_warnings(const Comparison *comparison, size_t side)
{
    const WbStrings *warnings = &comparison->runs[side].result->warnings;
    WbStrings own = {0};
    for (size_t i = 0; i < warnings->count; i++) {
        if (!has_string(&comparison->runs[1 - side].result->warnings, warnings->items[i])) {
            wb_strings_add(&own, warnings->items[i]);
        }
    }
    return own;
}

const char *comparison_heading(const Comparison *comparison, size_t side)
{
    const WbCompared *run = &comparison->runs[side];
    return wb_label(comparison->scratch, "Run %s  %s%s%s", run->name, run->result->check,
                    has_text(run->result->title) ? ": " : "", run->result->title);
}
