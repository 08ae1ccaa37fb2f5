#include "case/fixture.h"
#include "weldbench/memory.h"

#include <ftw.h>
#include <iconv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool has_code(const WbInput *input)
{
    return wb_choice(input, "code") == 1;
}

static unsigned steel_used(const WbInput *input)
{
    return has_code(input) ? WB_STEEL_FU : WB_STEEL_FY | WB_STEEL_E;
}

static const WbChoice codes[] = {{.name = "none"}, {.name = "en1993"}, {0}};
static const WbChoice sides[] = {{.name = "left"}, {.name = "right"}, {0}};
static const WbChoice details[] = {{.name = "71"}, {.name = "90"}, {0}};
static const WbChoice electrodes[] = {{.name = "E70", .value = 482.6}, {0}};

static const WbField fields[] = {
    {"section", .kind = WB_FIELD_SECTION, .shapes = WB_SHAPE_TUBE, .excludes = "d t"},
    {"d", .dimension = WB_LENGTH, .min = WB_ABOVE(0), .excludes = "section"},
    {"t", .dimension = WB_LENGTH, .min = WB_ABOVE(0), .max = WB_AT_MOST(76.2)},
    {"code", .kind = WB_FIELD_CHOICE, .choices = codes, .fallback = "none"},
    {"gamma_m0", .help = "partial factor", .required = true,
     .applies = {has_code, "with code = en1993"}},
    {"fexx", .dimension = WB_STRESS, .choices = electrodes},
    {"detail", .kind = WB_FIELD_CHOICE, .choices = details},
    {"modes", .kind = WB_FIELD_INTEGER, .fallback = "1"},
    {"spans", .kind = WB_FIELD_LIST, .dimension = WB_LENGTH},
    {"threshold", .dimension = WB_INTENSITY, .needs_unit = true},
    {"column", .kind = WB_FIELD_TEXT},
    {"history_unit", .kind = WB_FIELD_TEXT},
    {0},
};

/* clang-format off */
#define FORCE(key) {key, .dimension = WB_FORCE, .fallback = "0"}
#define MOMENT(key) {key, .dimension = WB_MOMENT, .fallback = "0"}
static const WbField member_loads[] = {
    {"name", .kind = WB_FIELD_TEXT},
    FORCE("N"), FORCE("Vy"), FORCE("Vz"), MOMENT("T"), MOMENT("My"), MOMENT("Mz"), {0},
};
static const WbField joint_loads[] = {
    {"name", .kind = WB_FIELD_TEXT},
    FORCE("Fx"), FORCE("Fy"), FORCE("Fz"), MOMENT("Mx"), MOMENT("My"), MOMENT("Mz"), {0},
};
/* clang-format on */

static const WbField welds[] = {
    {"throat", .dimension = WB_LENGTH, .excludes = "leg"},
    {"leg", .dimension = WB_LENGTH},
    {"side", .kind = WB_FIELD_CHOICE, .choices = sides, .required = true},
    {0},
};
static const WbField stress[] = {{"stress", .dimension = WB_STRESS}, {0}};

static const WbTableSpec member_tables[] = {
    {"loads", .kind = WB_TABLE_MEMBER_FORCES, .columns = member_loads},
    {"welds", .columns = welds, .excludes = "section"},
    {"history", .kind = WB_TABLE_STREAMED, .columns = stress},
    {0},
};
static const WbTableSpec joint_tables[] = {
    {"loads", .kind = WB_TABLE_LOADS, .columns = joint_loads},
    {0},
};

static const WbTableSpec job_tables[] = {
    {"forces", .kind = WB_TABLE_EXPORT, .columns = wb_export_columns},
    {0},
};

static const WbField *passed_field(const char *key)
{
    return wb_field_named(&member_check, key);
}

const WbCheck job_check = {"job", .tables = job_tables, .passed_field = passed_field};
const WbCheck member_check = {"member", .fields = fields, .tables = member_tables,
                              .steel_used = steel_used};
const WbCheck joint_check = {"joint", .fields = fields, .tables = joint_tables,
                             .steel_used = steel_used};

typedef struct {
    WbCase *document;
    WbInput *input;
} Kept;

static struct {
    char directory[256];
    WbLibrary *library;
    WbArena strings;
    Kept *kept;
    size_t count, capacity;
} scratch;

static void keep(Kept item)
{
    scratch.kept = wb_reserve(scratch.kept, &scratch.capacity, scratch.count + 1, sizeof item);
    scratch.kept[scratch.count++] = item;
}

static const char *keep_text(WbText *text)
{
    const char *string = wb_arena_string(&scratch.strings, wb_text_string(text));
    wb_text_free(text);
    return string;
}

int enter_scratch(void **state __attribute__((unused)))
{
    const char *parent = getenv("TMPDIR");
    snprintf(scratch.directory, sizeof scratch.directory, "%s/case-XXXXXX",
             parent == NULL ? "/tmp" : parent);
    scratch.library = wb_library_new();
    return mkdtemp(scratch.directory) == NULL || chdir(scratch.directory) != 0;
}

static int remove_entry(const char *path, const struct stat *status __attribute__((unused)),
                        int kind __attribute__((unused)), struct FTW *walk __attribute__((unused)))
{
    return remove(path);
}

int leave_scratch(void **state __attribute__((unused)))
{
    while (scratch.count-- > 0) {
        wb_input_free(scratch.kept[scratch.count].input);
        wb_case_free(scratch.kept[scratch.count].document);
    }
    free(scratch.kept);
    wb_arena_free(&scratch.strings);
    wb_library_free(scratch.library);
    return nftw(scratch.directory, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

void write_bytes(const char *path, const char *bytes, size_t length)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, length, file), length);
    assert_int_equal(fclose(file), 0);
}

void write_file(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

void write_encoded(const char *path, const char *text, const char *encoding)
{
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char *from = wb_arena_string(&scratch.strings, text);
    size_t left = strlen(text);
    size_t room = 4 * left + 4;
    char *bytes = wb_arena_alloc(&scratch.strings, room, 1);
    char *to = bytes;
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    write_bytes(path, bytes, (size_t)(to - bytes));
}

const char *shown(const WbError *error)
{
    WbText text = {0};
    wb_text_add_error(&text, error, WB_UNITS_SI);
    return keep_text(&text);
}

WbCase *kept(WbCase *document)
{
    assert_non_null(document);
    keep((Kept){.document = document});
    return document;
}

WB_PRINTF(2, 0)
static WbCase *attempt(WbError *error, const char *format, va_list arguments)
{
    WbText text = {0};
    wb_text_vprintf(&text, format, arguments);
    WbCase *document = wb_case_read(text.bytes, text.length, "a.wb", error);
    wb_text_free(&text);
    return document == NULL ? NULL : kept(document);
}

WB_PRINTF(1, 0)
static WbCase *succeed(const char *format, va_list arguments)
{
    WbError error;
    WbCase *document = attempt(&error, format, arguments);
    if (document == NULL) {
        fail_msg("%s", shown(&error));
    }
    return document;
}

WbCase *read_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    WbCase *document = succeed(format, arguments);
    va_end(arguments);
    return document;
}

/* Binds a copy, so that the test may go on to change its case. */
static const WbInput *bind_copy(const WbCheck *check, const WbCase *document)
{
    WbInput *input = wb_input_bind(kept(wb_case_copy(document)), check, scratch.library);
    keep((Kept){.input = input});
    return input;
}

const WbInput *bind_to(const WbCheck *check, const WbCase *document)
{
    const WbInput *input = bind_copy(check, document);
    if (wb_input_fault_count(input) > 0) {
        fail_msg("%s", shown(wb_input_fault_at(input, 0)));
    }
    return input;
}

const WbInput *bind_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const WbCase *document = succeed(format, arguments);
    va_end(arguments);
    return bind_to(&member_check, document);
}

const char *fault_in(const WbCheck *check, const WbCase *document)
{
    const WbInput *input = bind_copy(check, document);
    if (wb_input_fault_count(input) == 0) {
        fail_msg("not refused: %s", written(kept(wb_input_freeze(input))));
    }
    return shown(wb_input_fault_at(input, 0));
}

const char *fault_of(const char *format, ...)
{
    WbError error;
    va_list arguments;
    va_start(arguments, format);
    const WbCase *document = attempt(&error, format, arguments);
    va_end(arguments);
    return document == NULL ? shown(&error) : fault_in(&member_check, document);
}

const char *written(const WbCase *document)
{
    WbText text = {0};
    wb_case_write(document, &text);
    return keep_text(&text);
}

const char *warnings_of(const WbInput *input)
{
    WbText text = {0};
    for (size_t i = 0; i < wb_input_warnings(input)->count; i++) {
        wb_text_add_expanded(&text, wb_input_warnings(input)->items[i], WB_UNITS_SI);
        wb_text_add_char(&text, '\n');
    }
    return keep_text(&text);
}

const WbInput *from_file(const char *text)
{
    write_file("f.csv", text);
    return bind_text("loads = f.csv");
}

const char *file_fault(const char *text)
{
    write_file("f.csv", text);
    return fault_of("loads = f.csv");
}

const WbValue *cell(const WbInput *input, size_t row, size_t column)
{
    return wb_cell(wb_rows(input, "loads"), row, column);
}

const WbInput *thawed(const WbInput *input)
{
    return bind_to(wb_input_check(input), read_text("%s", written(kept(wb_input_freeze(input)))));
}

void assert_same_rows(const WbInput *got, const WbInput *wanted, const char *table)
{
    const WbRows *a = wb_rows(got, table);
    const WbRows *b = wb_rows(wanted, table);
    assert_int_equal(a->rows, b->rows);
    for (size_t i = 0; i < b->rows * b->columns; i++) {
        if (!isnan(b->cells[i].number)) {
            assert_close(a->cells[i].number, b->cells[i].number, 0);
        } else if (b->cells[i].text != NULL) {
            assert_string_equal(a->cells[i].text, b->cells[i].text);
        } else {
            assert_null(a->cells[i].text);
        }
    }
}
