#include "tui/form/form_rows.h"
#include "tui/state/columns.h"
#include "tui/state/fields.h"
#include "tui/terminal/paint.h"
#include <stdlib.h>
#include <string.h>

enum { MOST_PREVIEW_ROWS = 6, HEADER_LINES = 2 };

/* The keys of every check that few cases use are gathered in one fold. */
static const char common_fold[] = "Values, and more";
static const char common_fold_keys[] = "decimal, exclude, E, nu, values";

typedef struct {
    TuiRows *rows;
    const TuiCase *open;
    TuiRevealed *revealed;
    const WbCase *starter; /* may be NULL */
    size_t key_count;
    const char **groups; /* of each key */
    size_t preview_rows;
    const char *heading; /* to add before the next row, or NULL */
} Builder;

static void add(Builder *builder, TuiRow row)
{
    TuiRows *rows = builder->rows;
    if (builder->heading != NULL) {
        const char *heading = builder->heading;
        builder->heading = NULL;
        add(builder, (TuiRow){.kind = TUI_ROW_HEADING, .key = heading});
    }
    row.key = wb_arena_string(&rows->arena, row.key);
    rows->items = wb_reserve(rows->items, &rows->capacity, rows->count + 1, sizeof row);
    rows->items[rows->count++] = row;
}

static bool is_in_use(const Builder *builder, const char *key)
{
    const char *revealed = builder->revealed->key;
    return tui_case_has(builder->open->document, key) || tui_fault_of(builder->open, key) != NULL ||
           (revealed != NULL && strcmp(revealed, key) == 0);
}

/* One that has no effect is hidden, unless it holds a value or a fault to be cleared. */
static bool matters(const Builder *builder, const char *key)
{
    return wb_input_applies(builder->open->input, key) || is_in_use(builder, key);
}

/* Line 0 is the names and line 1 the units. */
static const char *preview_cell(const TuiColumn *column, const WbGrid *grid, size_t line)
{
    if (line < HEADER_LINES) {
        return line == 0 ? column->name : column->unit;
    }
    return wb_grid_cell(grid, line - HEADER_LINES, column->index);
}

static void add_preview(Builder *builder, const WbTableSpec *table, const WbGrid *grid, size_t rows)
{
    TuiColumns columns = {0};
    tui_columns_build(&columns, builder->open, table);
    WbText lines[HEADER_LINES + MOST_PREVIEW_ROWS] = {0};
    for (const TuiColumn *column = columns.items; column < columns.items + columns.count;
         column++) {
        int width = 0;
        for (size_t line = 0; column->present && line < HEADER_LINES + rows; line++) {
            width = tui_max(width, tui_width(preview_cell(column, grid, line)));
        }
        for (size_t line = 0; column->present && line < HEADER_LINES + rows; line++) {
            const char *cell = preview_cell(column, grid, line);
            wb_text_printf(&lines[line], " %*s%s", width - tui_width(cell), "", cell);
        }
    }
    for (size_t line = 0; line < HEADER_LINES + rows; line++) {
        add(builder, (TuiRow){.kind = TUI_ROW_PREVIEW, .key = wb_text_string(&lines[line])});
        wb_text_free(&lines[line]);
    }
    free(columns.items);
}

static void add_table(Builder *builder, const WbTableSpec *table)
{
    add(builder, (TuiRow){.kind = TUI_ROW_TABLE, .key = table->key, .table = table});
    const WbGrid *grid = wb_case_grid(builder->open->document, table->key);
    size_t lines = grid == NULL || tui_is_pinned(table) ? 0 : wb_grid_rows(grid);
    lines = lines < builder->preview_rows ? lines : builder->preview_rows;
    if (lines > 0) {
        add_preview(builder, table, grid, lines);
    }
}

static bool is_listed(const char *list, const char *group)
{
    while (list != NULL && *list != '\0') {
        const size_t length = strcspn(list, ",");
        if (length == strlen(group) && strncmp(list, group, length) == 0) {
            return true;
        }
        list += length + strspn(list + length, ", ");
    }
    return false;
}

static const char *find_group(const WbCheck *check, size_t index)
{
    if (is_listed(common_fold_keys, tui_key_at(check, index))) {
        return common_fold;
    }
    const size_t fields = wb_field_count(check);
    const char *group = index < fields ? wb_field_at(check, index)->group
                                       : wb_table_spec_at(check, index - fields)->group;
    return group != NULL ? group : "Other";
}

static void add_item(Builder *builder, size_t index)
{
    const TuiCase *open = builder->open;
    const size_t fields = wb_field_count(open->check);
    if (index < fields) {
        const WbField *field = wb_field_at(open->check, index);
        if (matters(builder, field->key)) {
            add(builder, (TuiRow){.kind = TUI_ROW_FIELD, .key = field->key, .field = field});
        }
        return;
    }
    const WbTableSpec *table = wb_table_spec_at(open->check, index - fields);
    if (tui_is_pinned(table) ? tui_case_has(open->document, table->key)
                             : matters(builder, table->key)) {
        add_table(builder, table);
    }
}

static bool opens_group(const Builder *builder, size_t index)
{
    size_t first = 0;
    while (strcmp(builder->groups[first], builder->groups[index]) != 0) {
        first++;
    }
    return first == index;
}

static bool is_rare(const WbCheck *check, const char *group)
{
    return group == common_fold || is_listed(check->rare_groups, group);
}

/* The order of groups. The essential ones are the first, and those that a starting case fills in.
 * The thing and its loads come before the code and its factors. */
typedef enum { ESSENTIAL, DESIGN, USUAL, RARE, COMMON, RANK_COUNT } Rank;

static Rank rank_of(const Builder *builder, size_t first)
{
    const WbCheck *check = builder->open->check;
    if (builder->groups[first] == common_fold) {
        return COMMON;
    }
    if (strcmp(builder->groups[first], "Design") == 0) {
        return DESIGN;
    }
    for (size_t i = first; builder->starter != NULL && i < builder->key_count; i++) {
        if (strcmp(builder->groups[i], builder->groups[first]) == 0 &&
            tui_case_has(builder->starter, tui_key_at(check, i))) {
            return ESSENTIAL;
        }
    }
    if (first == 0) {
        return ESSENTIAL;
    }
    return is_rare(check, builder->groups[first]) ? RARE : USUAL;
}

static bool is_folded(const Builder *builder, size_t first)
{

    const WbCheck *check = builder->open->check;
    const char *group = builder->groups[first];
    WbStrings *opened = &builder->revealed->groups;
    bool folded = is_rare(check, group);
    for (size_t i = 0; folded && i < opened->count; i++) {
        folded = strcmp(opened->items[i], group) != 0;
    }
    for (size_t i = first; folded && i < builder->key_count; i++) {
        if (strcmp(builder->groups[i], group) == 0 && is_in_use(builder, tui_key_at(check, i))) {
            wb_strings_add(opened, group);
            folded = false;
        }
    }
    return folded;
}

static void add_fold(Builder *builder, size_t first)
{
    const WbCheck *check = builder->open->check;
    WbText inside = {0};
    for (size_t i = first; i < builder->key_count; i++) {
        if (strcmp(builder->groups[i], builder->groups[first]) == 0 &&
            matters(builder, tui_key_at(check, i))) {
            wb_text_printf(&inside, "%s%s", inside.length > 0 ? ", " : "", tui_key_at(check, i));
        }
    }
    builder->heading = NULL;
    if (inside.length > 0) {
        add(builder,
            (TuiRow){.kind = TUI_ROW_FOLD,
                     .key = builder->groups[first],
                     .inside = wb_arena_string(&builder->rows->arena, wb_text_string(&inside))});
    }
    wb_text_free(&inside);
}

static void add_groups(Builder *builder, Rank rank)
{
    for (size_t first = 0; first < builder->key_count; first++) {
        if (!opens_group(builder, first) || rank_of(builder, first) != rank) {
            continue;
        }
        if (is_folded(builder, first)) {
            add_fold(builder, first);
            continue;
        }
        builder->heading = builder->groups[first];
        for (size_t i = first; i < builder->key_count; i++) {
            if (strcmp(builder->groups[i], builder->groups[first]) == 0) {
                add_item(builder, i);
            }
        }
    }
}

/* A job passes the keys of other checks on to its members. */
static const WbField *passed_field(const WbCheck *check, const char *key)
{
    return check->passed_field != NULL && wb_field_named(check, key) == NULL
               ? check->passed_field(key)
               : NULL;
}

static void add_passed_fields(Builder *builder)
{
    const WbCase *document = builder->open->document;
    builder->heading = "For the members";
    for (size_t i = 0; i < wb_case_key_count(document); i++) {
        const WbField *field = passed_field(builder->open->check, wb_case_key_at(document, i));
        if (field != NULL) {
            add(builder, (TuiRow){.kind = TUI_ROW_FIELD, .key = field->key, .field = field});
        }
    }
}

static void add_strays(Builder *builder)
{
    const WbCase *document = builder->open->document;
    const WbCheck *check = builder->open->check;
    builder->heading = "Not part of this check";
    for (size_t i = 0; i < wb_case_key_count(document); i++) {
        const char *key = wb_case_key_at(document, i);
        if (!wb_same_word(key, "check") && passed_field(check, key) == NULL &&
            wb_field_named(check, key) == NULL && wb_table_spec_named(check, key) == NULL) {
            add(builder, (TuiRow){.kind = TUI_ROW_STRAY, .key = key});
        }
    }
    for (size_t i = 0; i < wb_case_grid_count(document); i++) {
        const char *name = wb_grid_name(wb_case_grid_at(document, i));
        if (wb_table_spec_named(check, name) == NULL) {
            add(builder, (TuiRow){.kind = TUI_ROW_STRAY, .key = name});
        }
    }
}

static void add_all(Builder *builder, size_t preview_rows)
{
    builder->preview_rows = preview_rows;
    tui_rows_free(builder->rows);
    add_strays(builder);
    for (Rank rank = ESSENTIAL; rank < RANK_COUNT; rank++) {
        add_groups(builder, rank);
        if (rank == ESSENTIAL) {
            add_passed_fields(builder);
        }
    }
}

void tui_rows_build(TuiRows *rows, const TuiCase *open, TuiRevealed *revealed, int height)
{
    WbError error;
    WbCase *starter = tui_starter(open->check, &error);
    Builder builder = {.rows = rows, .open = open, .revealed = revealed, .starter = starter};
    builder.key_count = tui_key_count(open->check);
    builder.groups = wb_alloc(builder.key_count, sizeof *builder.groups);
    for (size_t i = 0; i < builder.key_count; i++) {
        builder.groups[i] = find_group(open->check, i);
    }
    add_all(&builder, 0);
    if (rows->count < (size_t)height) {
        size_t preview_rows = MOST_PREVIEW_ROWS;
        do {
            add_all(&builder, preview_rows);
        } while (rows->count > (size_t)height && preview_rows-- > 0);
    }
    free(builder.groups);
    wb_case_free(starter);
}

void tui_rows_free(TuiRows *rows)
{
    free(rows->items);
    wb_arena_free(&rows->arena);
    *rows = (TuiRows){0};
}
