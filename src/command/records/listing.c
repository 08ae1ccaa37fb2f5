#include "command/records/listing.h"

#include "weldbench/json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FLUSH_BYTES = 1 << 16, DATE_LENGTH = 10 };

static bool is_text(ListedKind kind)
{
    return kind == LISTED_TEXT || kind == LISTED_NAME;
}

static WbShort utc_time(int64_t seconds)
{
    WbShort date = {""};
    time_t moment = (time_t)seconds;
    struct tm utc;
    if (gmtime_r(&moment, &utc)) {
        strftime(date.text, sizeof date.text, "%Y-%m-%dT%H:%M:%SZ", &utc);
    }
    return date;
}

/* Any value but text, as JSON and CSV have it; empty if it is undefined. */
static WbShort exact_value(ListedKind kind, Listed value)
{
    WbShort exact = {""};
    if (kind == LISTED_TIME) {
        exact = utc_time(value.integer);
    } else if (kind == LISTED_COUNT) {
        snprintf(exact.text, sizeof exact.text, "%lld", (long long)value.integer);
    } else if (kind == LISTED_FLAG) {
        snprintf(exact.text, sizeof exact.text, "%s", value.integer ? "true" : "false");
    } else if (isfinite(value.number)) {
        exact = wb_format_exact(value.number);
    }
    return exact;
}

WbText *listing_add_json(Listing *listing)
{
    if (!listing->single) {
        wb_text_add(&listing->out, listing->rows ? ",\n" : "[");
    }
    listing->rows++;
    return &listing->out;
}

static void add_json(Listing *listing, const Listed *row)
{
    WbText *out = listing_add_json(listing);
    wb_json_open(out, NULL, '{');
    for (size_t i = 0; i < listing->column_count; i++) {
        const ListedColumn *column = &listing->columns[i];
        if (!column->key) {
            continue;
        }
        if (is_text(column->kind)) {
            wb_json_string(out, column->key, row[i].text);
            continue;
        }
        WbShort exact = exact_value(column->kind, row[i]);
        if (column->kind == LISTED_TIME) {
            wb_json_string(out, column->key, exact.text);
        } else {
            wb_json_literal(out, column->key, exact.text[0] ? exact.text : "null");
        }
    }
    wb_json_close(out, '}');
}

/* A NULL row is the header. */
static void add_csv(Listing *listing, const Listed *row)
{
    for (size_t i = 0; i < listing->column_count; i++) {
        const ListedColumn *column = &listing->columns[i];
        if (!column->key) {
            continue;
        }
        wb_text_add(&listing->out, i > 0 ? "," : "");
        if (!row || is_text(column->kind)) {
            wb_csv_add_text(&listing->out, row ? row[i].text : column->key);
        } else {
            wb_text_add(&listing->out, exact_value(column->kind, row[i]).text);
        }
    }
    wb_text_add_char(&listing->out, '\n');
}

/* The time of day for today, and otherwise the date. */
static WbShort short_time(int64_t seconds)
{
    WbShort shown = wb_format_time(seconds), full = shown;
    if (strncmp(full.text, wb_format_time(time(NULL)).text, DATE_LENGTH) == 0) {
        snprintf(shown.text, sizeof shown.text, "today%.6s", full.text + DATE_LENGTH);
    } else {
        shown.text[DATE_LENGTH] = '\0';
    }
    return shown;
}

static WbShort shown_value(const ListedColumn *column, Listed value, WbUnits units)
{
    switch (column->kind) {
    case LISTED_TIME:
        return short_time(value.integer);
    case LISTED_COUNT:
        return value.integer ? exact_value(column->kind, value) : (WbShort){""};
    case LISTED_FLAG:
        return value.integer ? (WbShort){"yes"} : (WbShort){""};
    case LISTED_UTILISATION:
        return isnan(value.number) ? (WbShort){""} : wb_format_utilisation(value.number);
    default:
        return isnan(value.number) ? (WbShort){""}
                                   : wb_format_bare(value.number, column->dimension, units);
    }
}

static void keep_cell(Listing *listing, const char *text)
{
    wb_text_clear(&listing->out);
    wb_text_add_inert(&listing->out, text);
    listing->cells = (const char **)wb_reserve((void *)listing->cells, &listing->cell_capacity,
                                               listing->cell_count + 1, sizeof *listing->cells);
    listing->cells[listing->cell_count++] =
        wb_arena_string(&listing->arena, wb_text_string(&listing->out));
    wb_text_clear(&listing->out);
}

static void add_cells(Listing *listing, const Listed *row)
{
    const ListedColumn *columns = listing->columns;
    WbUnits units = wb_session_look(listing->session, NULL).units;
    for (size_t i = 0; listing->rows == 0 && i < listing->column_count; i++) {
        keep_cell(listing, columns[i].label ? columns[i].label : "");
    }
    for (size_t i = 0; listing->rows == 0 && i < listing->column_count; i++) {
        keep_cell(listing, wb_display_unit(columns[i].dimension, units).symbol);
    }
    for (size_t i = 0; i < listing->column_count; i++) {
        if (!columns[i].label) {
            keep_cell(listing, "");
        } else if (is_text(columns[i].kind)) {
            keep_cell(listing, row[i].text);
        } else {
            keep_cell(listing, shown_value(&columns[i], row[i], units).text);
        }
    }
}

void listing_add(Listing *listing, const Listed *row)
{
    WbOutput output = listing->session->options.output;
    if (output == WB_OUTPUT_JSON) {
        add_json(listing, row);
    } else if (output == WB_OUTPUT_CSV) {
        if (listing->rows++ == 0) {
            add_csv(listing, NULL);
        }
        add_csv(listing, row);
    } else {
        add_cells(listing, row);
        listing->rows++;
    }
    if (listing->out.length >= FLUSH_BYTES) {
        wb_session_print(listing->session, &listing->out);
        wb_text_clear(&listing->out);
    }
}

void listing_end(Listing *listing, const char *if_empty)
{
    WbOutput output = listing->session->options.output;
    if (output == WB_OUTPUT_JSON) {
        wb_text_add(&listing->out, listing->rows ? "" : "[");
        wb_text_add(&listing->out, listing->single ? "\n" : "]\n");
    } else if (output == WB_OUTPUT_CSV && listing->rows == 0) {
        add_csv(listing, NULL);
    } else if (output == WB_OUTPUT_TEXT && listing->rows > 0) {
        listing_add_table(&listing->out, listing);
    } else if (output == WB_OUTPUT_TEXT) {
        wb_text_printf(&listing->out, "%s\n", if_empty);
    }
    wb_session_print(listing->session, &listing->out);
    listing_abandon(listing);
}

void listing_abandon(Listing *listing)
{
    wb_text_free(&listing->out);
    free((void *)listing->cells);
    listing->cells = NULL;
    wb_arena_free(&listing->arena);
}
