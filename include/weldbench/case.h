/* A case as it was typed: keys and tables of text, not yet checked against a descriptor. */
#ifndef WELDBENCH_CASE_H
#define WELDBENCH_CASE_H

#include "weldbench/schema.h"

typedef struct WbGrid WbGrid; /* one table of a case */

WbCase *wb_case_new(const char *check);
WbCase *wb_case_copy(const WbCase *original);
void wb_case_free(WbCase *document);

/* Reads a .wb file; "-" is standard input. */
WbCase *wb_case_read_file(const char *path, WbError *error);

/* Reads bytes in any supported encoding. `path` is for messages and for finding table files,
 * and may be NULL. */
WbCase *wb_case_read(const char *bytes, size_t length, const char *path, WbError *error);

/* Adds a .wb file that reads back as the same case, even one whose values are faulty. */
void wb_case_write(const WbCase *document, WbText *text);

const char *wb_case_path(const WbCase *document);     /* NULL if it came from no file */
const char *wb_case_checksum(const WbCase *document); /* "crc32:hex" of that file, or NULL */

/* The cases that a job holds, each under a line [case NAME]. Names are exact. */
const WbCase *wb_case_part(const WbCase *document, const char *name); /* NULL if absent */
void wb_case_put_part(WbCase *document, const char *name,
                      WbCase *part); /* takes it; NULL removes */
size_t wb_case_part_count(const WbCase *document);
const char *wb_case_part_name(const WbCase *document, size_t index);

/* Keys ignore case. NULL is the value of an absent key, and setting NULL or "" removes one. */
const char *wb_case_get(const WbCase *document, const char *key);
void wb_case_set(WbCase *document, const char *key, const char *value);
WbUnits wb_case_units(const WbCase *document); /* of its bare numbers */
size_t wb_case_key_count(const WbCase *document);
const char *wb_case_key_at(const WbCase *document, size_t index);

/* A key=value from a command line or `set`. A column of the load table makes or changes its one
 * row, and case tells T from t; a table's name takes a file, relative to the working directory.
 * The key may also be one of the case's [values], or a cell: TABLE.ROW.COLUMN or TABLE.COLUMN. */
bool wb_case_assign(WbCase *document, const WbCheck *check, const char *key, const char *value,
                    WbError *error);

/* The field or column that wb_case_assign would set, or NULL. Any column counts as a load. */
const WbField *wb_assigned_field(const WbCheck *check, const char *key, bool *is_load);

/* Replaces each `table = file` by the file's rows, but for streamed tables. */
bool wb_case_inline_files(WbCase *document, const WbCheck *check, WbError *error);

/* For a case whose section is to be varied: drops the column in which its loads name just one. */
void wb_case_forget_section(WbCase *document, const WbCheck *check);

WbGrid *wb_case_grid(const WbCase *document, const char *table); /* NULL if absent */
WbGrid *wb_case_add_grid(WbCase *document, const char *table);   /* empty; replaces any other */
void wb_case_remove_grid(WbCase *document, const char *table);
size_t wb_case_grid_count(const WbCase *document);
WbGrid *wb_case_grid_at(const WbCase *document, size_t index);

const char *wb_grid_name(const WbGrid *grid);
size_t wb_grid_rows(const WbGrid *grid);
size_t wb_grid_columns(const WbGrid *grid);
const char *wb_grid_column_name(const WbGrid *grid, size_t column);
const char *wb_grid_column_unit(const WbGrid *grid, size_t column); /* "" for bare numbers */
bool wb_grid_find_column(const WbGrid *grid, const char *name, size_t *column);
const char *wb_grid_cell(const WbGrid *grid, size_t row, size_t column);

/* New cells hold "-", the default. `unit` may be NULL. Returns the column's index. */
size_t wb_grid_add_column(WbGrid *grid, const char *name, const char *unit);
void wb_grid_insert_row(WbGrid *grid, size_t row);
void wb_grid_remove_row(WbGrid *grid, size_t row);
void wb_grid_set_cell(WbGrid *grid, size_t row, size_t column, const char *text);

/* Takes text copied from a spreadsheet. With a header it replaces the table; without one its
 * cells go in from (row, column), adding rows as needed. A fault leaves the grid as it was. */
bool wb_grid_paste(WbGrid *grid, const WbTableSpec *spec, size_t row, size_t column,
                   const char *text, WbError *error);

/* These add a cell or a key's value, spelt to mean the same in any other case: with decimal
 * points, and a bare number with its column's unit, or else that of `units`. */
void wb_grid_add_portable(WbText *text, const WbGrid *grid, size_t row, size_t column,
                          const WbField *field, WbUnits units);
void wb_case_add_portable(WbText *text, const WbCase *document, const char *key,
                          const WbField *field, WbUnits units);

/* One number as typed, with or without a unit, or a formula that names no value, to N and mm. */
bool wb_parse_quantity(const char *text, WbDimension dimension, WbUnits units, double *value,
                       WbError *error);

#endif
