/* A .wb file into a case. Only its shape is judged here; its values wait for binding. */
#include "case/document.h"
#include "case/quantity/units.h"
#include "case/table/table.h"
#include "case/text/limits.h"
#include "case/text/scan.h"

#include <string.h>

typedef struct {
    WbCase *whole;
    WbCase *document; /* the same, or the part that is being read */
    Lines *lines;
    TableReader table; /* its grid is NULL among the keys */
    WbArena scratch;
} CaseReader;

static bool refuse(const CaseReader *reader, const char *key, const char *cause, const char *line)
{
    return case_fail_at(reader->lines->error, reader->document->path, reader->lines->number, key,
                        "%s %s", QUOTE(line), cause);
}

/* A value runs to its comment, or is all that its quotes hold. */
static const char *value_in(CaseReader *reader, const char *text)
{
    Cells *cells = &reader->table.cells;
    case_split(cells, text, '\n', true);
    return cells->items[0].text;
}

static bool add_key(CaseReader *reader, const char *key, const char *text)
{
    WbCase *document = reader->document;
    const size_t number = reader->lines->number;
    const Entry *earlier = case_entry(document, key);
    if (earlier != NULL) {
        return case_fail_at(reader->lines->error, document->path, number, key,
                            "this key is repeated from line %zu%s; keep one", earlier->line,
                            strcmp(earlier->key, key) == 0 ? "" : " (keys ignore case)");
    }
    if (document->entry_count == MOST_KEYS) {
        return case_fail_at(reader->lines->error, document->path, number, "",
                            "the case is over the limit of %d keys", MOST_KEYS);
    }
    const char *value = wb_same_word(key, "title") ? text : value_in(reader, text);
    case_add_entry(document, key, value)->line = number;
    return true;
}

static bool read_key(CaseReader *reader, const char *line)
{
    if (*line == '#' || *case_skip_blanks(line + strspn(line, ",;")) == '\0') {
        return true;
    }
    const size_t length = strcspn(line, "=#");
    const char *key = case_keep(&reader->scratch, line, length);
    if (line[length] != '=' || *key == '\0' || *key == '[') {
        return refuse(reader, "",
                      reader->document->entry_count == 0
                          ? "is not key = value; a case starts with a line such as check = weld, "
                            "and takes a table file as loads = FILE"
                          : "is neither key = value nor a table's name, such as [loads]",
                      line);
    }
    return add_key(reader, key, line + length + 1);
}

/* The name in a line that is "[name]" alone, or NULL. A row may start with a bracket too. */
static const char *table_name(CaseReader *reader, const char *line)
{
    const char *close = *line == '[' ? strchr(line, ']') : NULL;
    if (close == NULL) {
        return NULL;
    }
    const char *rest = case_skip_blanks(close + 1 + strspn(close + 1, ",;"));
    if (*rest != '\0' && *rest != '#') {
        return NULL;
    }
    const char *name = case_keep(&reader->scratch, line + 1, (size_t)(close - line - 1));
    const WbGrid *grid = reader->table.grid;
    return grid != NULL && grid->columns > 0 && grid->rows == 0 && case_is_unit(name) ? NULL : name;
}

static bool start_table(CaseReader *reader, const char *name, const char *line)
{
    WbCase *document = reader->document;
    if (wb_case_grid(document, name) != NULL) {
        return refuse(reader, name, "is repeated; put all its rows under one header", line);
    }
    if (case_entry(document, name) != NULL) {
        return refuse(reader, name, "is also given as a key; keep the file or the rows", line);
    }
    if (document->grid_count == MOST_TABLES) {
        return case_fail_at(reader->lines->error, document->path, reader->lines->number, "",
                            "the case is over the limit of %d tables", MOST_TABLES);
    }
    case_table_finish(&reader->table);
    WbGrid *grid = case_grid_new(name, document->path);
    grid->line = reader->lines->number;
    case_put_grid(document, grid);
    reader->table = (TableReader){.grid = grid, .error = reader->lines->error};
    return true;
}

/* People type a case a value at a time, so one grouped number says nothing of the next. */
static void share_marks(WbCase *document)
{
    Marks marks = 0;
    for (size_t i = 0; i < document->entry_count; i++) {
        const Entry *entry = &document->entries[i];
        marks |= case_is_any(entry->key, "title|revision") ? 0 : case_marks_shown(entry->value);
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        marks |= document->grids[i]->marks;
    }
    for (size_t i = 0; i < document->entry_count; i++) {
        document->entries[i].marks = marks & DECIMAL_COMMA;
    }
    for (size_t i = 0; i < document->grid_count; i++) {
        document->grids[i]->marks = marks & DECIMAL_COMMA;
    }
}

static WbCase *new_case(const char *path)
{
    WbCase *document = wb_case_new(NULL);
    document->path = path == NULL ? NULL : wb_arena_string(&document->arena, path);
    return document;
}

static void finish_case(CaseReader *reader)
{
    case_table_finish(&reader->table);
    reader->table = (TableReader){0};
    share_marks(reader->document);
}

/* The name in a line that is "[case NAME]", or NULL. */
static const char *part_name(CaseReader *reader, const char *line)
{
    const size_t length = *line == '[' ? case_trimmed_length(line, strlen(line)) : 0;
    if (length > 0 && wb_starts_with(line, "[case ") && line[length - 1] == ']') {
        return case_keep(&reader->scratch, line + 6, length - 7);
    }
    const char *name = table_name(reader, line);
    return name != NULL && wb_starts_with(name, "case ") ? case_skip_blanks(name + 5) : NULL;
}

static bool start_part(CaseReader *reader, const char *name, const char *line)
{
    if (wb_case_part(reader->whole, name) != NULL) {
        return refuse(reader, "", "is repeated; give each case its own name", line);
    }
    if (wb_case_part_count(reader->whole) == MOST_PARTS) {
        return case_fail_at(reader->lines->error, reader->whole->path, reader->lines->number, "",
                            "the job is over the limit of %d cases", MOST_PARTS);
    }
    finish_case(reader);
    reader->document = new_case(reader->whole->path);
    wb_case_put_part(reader->whole, name, reader->document);
    return true;
}

static bool read_line(CaseReader *reader, const char *line)
{
    const char *start = case_skip_blanks(line);
    const char *name = part_name(reader, start);
    if (name != NULL) {
        return start_part(reader, name, start);
    }
    name = table_name(reader, start);
    if (name != NULL) {
        return start_table(reader, name, start);
    }
    if (reader->table.grid == NULL) {
        return read_key(reader, start);
    }
    if (reader->table.grid->columns == 0 && case_take_any(&start, "TABLE:  ")) {
        return true; /* the title that SAP2000 and ETABS copy with a table */
    }
    return case_table_line(&reader->table, line, reader->lines->number);
}

static WbCase *read_case(Lines *lines)
{
    const char *path = lines->source.path;
    WbCase *document = new_case(path);
    CaseReader reader = {.whole = document, .document = document, .lines = lines};
    bool read = true;
    for (const char *line = NULL; read && (line = case_next_line(lines)) != NULL;) {
        read = read_line(&reader, line);
    }
    finish_case(&reader);
    wb_arena_free(&reader.scratch);
    if (read && !lines->failed && document->entry_count + document->grid_count == 0) {
        read = case_fail_at(lines->error, path, 0, "",
                            "the file is empty; a case starts with a line such as check = weld");
    }
    if (!read || lines->failed) {
        wb_case_free(document);
        return NULL;
    }
    return document;
}

WbCase *wb_case_read(const char *bytes, size_t length, const char *path, WbError *error)
{
    Lines lines = {.error = error};
    case_source_of_memory(&lines.source, bytes, length, path);
    WbCase *document = read_case(&lines);
    case_close_lines(&lines);
    return document;
}

WbCase *wb_case_read_file(const char *path, WbError *error)
{
    Lines lines = {.error = error};
    WbCase *document = case_source_open(&lines.source, path, error) ? read_case(&lines) : NULL;
    if (document != NULL) {
        document->piped = strcmp(path, "-") == 0;
        for (size_t i = 0; i < document->part_names.count; i++) {
            document->parts[i]->piped = document->piped;
        }
        document->checksum =
            wb_arena_string(&document->arena, case_source_checksum(&lines.source).text);
    }
    case_close_lines(&lines);
    return document;
}
