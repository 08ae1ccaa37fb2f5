#include "fuzz/targets.h"
#include "case/workbook_writer.h"
#include "command/core/parse.h"
#include "weldbench/checks.h"
#include "weldbench/export.h"
#include "weldbench/formula.h"
#include "weldbench/input.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define require(condition) ((condition) ? (void)0 : broken(#condition, __LINE__))

static _Noreturn void broken(const char *condition, int line)
{
    fprintf(stderr, "%s:%d: %s does not hold\n", __FILE__, line, condition);
    abort();
}

static WbInput *bind_case(const WbCase *document, const WbCheck *check)
{
    static WbLibrary *library;
    library = library == NULL ? wb_library_new() : library;
    return wb_input_bind(document, check, library);
}

static void require_explained(const WbError *error)
{
    require(error->fault == WB_FAULT_INPUT && error->message[0] != '\0');
    require(strpbrk(error->message, "\x1b\n\r") == NULL);
}

static WbCase *written_and_read(const WbCase *document)
{
    WbText text = {0};
    WbError error;
    wb_case_write(document, &text);
    require(strpbrk(wb_text_string(&text), "\x1b\x1e\x1f") == NULL);
    WbCase *again = wb_case_read(text.bytes, text.length, NULL, &error);
    require(again != NULL);
    wb_text_free(&text);
    return again;
}

static void require_same_value(const WbValue *a, const WbValue *b)
{
    require(a->given == b->given && a->choice == b->choice);
    require(a->number == b->number || (isnan(a->number) && isnan(b->number)));
    require(!isinf(a->number));
}

static void require_same_input(const WbInput *a, const WbInput *b)
{
    const WbCheck *check = wb_input_check(a);
    for (size_t i = 0; i < wb_field_count(check); i++) {
        const char *key = wb_field_at(check, i)->key;
        require_same_value(wb_value(a, key), wb_value(b, key));
    }
    for (const WbTableSpec *spec = check->tables; spec != NULL && spec->key != NULL; spec++) {
        const WbRows *first = wb_rows(a, spec->key);
        const WbRows *second = wb_rows(b, spec->key);
        require(first->rows == second->rows && first->signs_unknown == second->signs_unknown);
        for (size_t i = 0; i < first->rows * first->columns; i++) {
            require_same_value(&first->cells[i], &second->cells[i]);
        }
    }
}

/* A draft reads back, and a sound case, once frozen and written, gives the same values. */
static void try_case(const WbCase *document, const WbCheck *check)
{
    wb_case_free(written_and_read(document));
    WbInput *input = bind_case(document, check);
    for (size_t i = 0; i < wb_input_fault_count(input); i++) {
        require_explained(wb_input_fault_at(input, i));
    }
    WbCase *frozen = wb_input_freeze(input);
    WbCase *again = written_and_read(frozen);
    WbInput *second = bind_case(again, check);
    if (wb_input_fault_count(input) == 0) {
        require(wb_input_fault_count(second) == 0);
        require_same_input(input, second);
    }
    wb_input_free(second);
    wb_case_free(again);
    wb_case_free(frozen);
    wb_input_free(input);
}

static void fuzz_case(const char *bytes, size_t length)
{
    WbError error;
    WbCase *document = wb_case_read(bytes, length, NULL, &error);
    const WbCheck *check = document == NULL ? NULL : wb_check_of(document, &error);
    if (check == NULL) {
        require_explained(&error);
    } else {
        for (size_t i = 0; i < wb_table_spec_count(check); i++) {
            wb_case_set(document, wb_table_spec_at(check, i)->key, NULL);
        }
        try_case(document, check);
    }
    wb_case_free(document);
}

static WbCase *started(const char *text, const WbCheck **check)
{
    WbError error;
    WbCase *document = wb_case_read(text, strlen(text), NULL, &error);
    *check = wb_check_of(document, &error);
    return document;
}

typedef struct {
    int descriptor;
    char path[32];
} MemoryFile;

static MemoryFile memory_file(const char *bytes, size_t length)
{
    MemoryFile file = {.descriptor = memfd_create("fuzz", 0)};
    require(file.descriptor >= 0 && write(file.descriptor, bytes, length) == (ssize_t)length);
    snprintf(file.path, sizeof file.path, "/dev/fd/%d", file.descriptor);
    return file;
}

static void try_export(const char *path, WbCase *member, const WbCheck *check)
{
    static const WbTableSpec tables[] = {
        {"forces", .kind = WB_TABLE_EXPORT, .columns = wb_export_columns}, {0}};
    static const WbCheck job = {"job", .tables = tables};
    WbCase *document = wb_case_new("job");
    wb_case_set(document, "forces", path);
    WbInput *input = bind_case(document, &job);
    const WbExport *forces = wb_input_export(input);
    if (forces != NULL) {
        wb_export_give(forces, wb_export_count(forces) - 1, member);
        try_case(member, check);
    }
    wb_input_free(input);
    wb_case_free(document);
}

/* As a paste, as a file, and as a job's forces. */
static void fuzz_table(const char *bytes, size_t length)
{
    const WbCheck *check = NULL;
    WbCase *document = started("check = tube\nd = 100\nt = 5\n[loads]\nname N T\na 1 2", &check);
    const WbTableSpec *spec = wb_table_spec_named(check, "loads");
    WbError error;
    char *text = strndup(bytes, length);
    if (wb_grid_paste(wb_case_grid(document, "loads"), spec, 1, 1, text, &error)) {
        try_case(document, check);
    }
    const MemoryFile file = memory_file(bytes, length);
    require(wb_case_assign(document, check, "loads", file.path, &error));
    try_case(document, check);
    try_export(file.path, document, check);
    close(file.descriptor);
    free(text);
    wb_case_free(document);
}

static void take_finite(const double *stresses, size_t count, void *context __attribute__((unused)))
{
    for (size_t i = 0; i < count; i++) {
        require(isfinite(stresses[i]));
    }
}

static void fuzz_history(const char *bytes, size_t length)
{
    const MemoryFile file = memory_file(bytes, length);
    const WbCheck *check = NULL;
    WbCase *document = started("check = crack", &check);
    wb_case_set(document, "history", file.path);
    WbInput *input = bind_case(document, check);
    for (int picked = 0; picked < 2; picked++) {
        const WbStream stream = {"history", picked ? "2" : NULL, NULL, "column", "history_unit",
                                 210000,    .take = take_finite};
        WbStreamSummary summary;
        WbError error;
        if (!wb_input_stream(input, &stream, &summary, &error)) {
            require_explained(&error);
        }
    }
    wb_input_free(input);
    wb_case_free(document);
    close(file.descriptor);
}

/* Either a zip archive, or the XML of two sheets, the strings and the styles, split by '~'. */
static void fuzz_workbook(const char *bytes, size_t length)
{
    char *text = strndup(bytes, length);
    char *rest = text;
    TestWorkbook book = {0};
    book.sheets[0] = strsep(&rest, "~");
    book.sheets[1] = strsep(&rest, "~");
    book.strings = strsep(&rest, "~");
    book.styles = rest;
    WbText zip = {0};
    if (wb_starts_with(text, "PK")) {
        wb_text_add_bytes(&zip, bytes, length);
    } else {
        add_workbook(&zip, &book);
    }
    fuzz_table(zip.bytes, zip.length);
    fuzz_history(zip.bytes, zip.length);
    wb_text_free(&zip);
    free(text);
}

/* As a value that others use, in a key and in a cell. */
static void fuzz_formula(const char *bytes, size_t length)
{
    const WbCheck *check = NULL;
    WbCase *document = started(
        "check = tube\nt = 5\nd = {b}\n[values]\nname value\na 1\nb {a * 2}\nq 3 kN/m\nm 2 m",
        &check);
    char *text = strndup(bytes, length);
    WbText spare = {0};
    WbStrings names = {0};
    WbField field;
    WbError error;
    const char *typed = wb_case_typed(document, wb_field_named(check, "d"), text, &spare);
    wb_case_assign(document, check, length % 2 == 0 ? "a" : "My", typed, &error);
    wb_case_references(document, &names);
    require(wb_case_value_field(document, "b", &field));
    try_case(document, check);
    wb_strings_free(&names);
    wb_text_free(&spare);
    free(text);
    wb_case_free(document);
}

static void fuzz_quantity(const char *bytes, size_t length)
{
    char *text = strndup(bytes, length);
    for (WbDimension dimension = 0; dimension < WB_DIMENSION_COUNT; dimension++) {
        double value = NAN;
        WbError error;
        if (wb_parse_quantity(text, dimension, (WbUnits)(length % 2), &value, &error)) {
            require(isfinite(value));
        } else {
            require_explained(&error);
        }
    }
    free(text);
}

static void fuzz_command(const char *bytes, size_t length)
{
    char *line = strndup(bytes, length);
    WbStrings words = {0};
    WbParsed parsed = {0};
    WbError error;
    if (!wb_split_words(line, &words, &error) ||
        !wb_parse_command((const char *const *)words.items, words.count, &parsed, &error)) {
        require(error.fault == WB_FAULT_INPUT && error.message[0] != '\0');
    }
    wb_parsed_free(&parsed);
    wb_strings_free(&words);
    free(line);
}

const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT] = {
    {"case", fuzz_case},         {"table", fuzz_table},     {"history", fuzz_history},
    {"quantity", fuzz_quantity}, {"formula", fuzz_formula}, {"workbook", fuzz_workbook},
    {"command", fuzz_command},
};
