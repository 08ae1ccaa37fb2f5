/* The forces of many members: their rows are sorted by member, and left as text. */
#include "case/bind/binding.h"
#include "case/table/origin.h"
#include "case/text/index.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* clang-format off */
#define LOAD(name, about, what) {name, .help = (about), .dimension = (what), .fallback = "0"}
/* clang-format on */

const WbField wb_export_columns[] = {
    {"member", .help = "the member that carries these forces", WB_FIELD_TEXT},
    {"name", .help = "the load case or combination", WB_FIELD_TEXT},
    LOAD("N", "axial force, tension positive", WB_FORCE),
    LOAD("Vy", "shear along y", WB_FORCE),
    LOAD("Vz", "shear along z", WB_FORCE),
    LOAD("T", "torque", WB_MEMBER_MOMENT),
    LOAD("My", "moment about y", WB_MEMBER_MOMENT),
    LOAD("Mz", "moment about z", WB_MEMBER_MOMENT),
    {0},
};

enum { FIRST_FORCE = 2 };

#define NO_ROW UINT32_MAX
#define SEVERAL SIZE_MAX

typedef struct {
    WbExportMember shown;
    uint32_t first, last; /* rows */
} Member;

/* A column that is handed to each member. */
typedef struct {
    size_t column;
    Heading heading;
    Role role; /* ROLES for a force */
} Handed;

struct WbExport {
    const WbGrid *grid;
    const Layout *layout;
    Index names;
    Member *members;
    size_t member_capacity;
    Index labels; /* the members' other names */
    size_t *labelled;
    size_t label_capacity;
    uint32_t *next;     /* of each row: its member's next */
    const char **cases; /* of each row, if the export leaves out a case that repeats; else NULL */
    Handed handed[FORCES + ROLES];
    size_t handed_count;
};

static void add_label(WbExport *export, const char *label, size_t member)
{
    const size_t known = export->labels.count;
    const size_t number = case_index_add(&export->labels, label);
    export->labelled =
        wb_reserve(export->labelled, &export->label_capacity, number + 1, sizeof(size_t));
    export->labelled[number] =
        number == known || export->labelled[number] == member ? member : SEVERAL;
}

static Member *member_of(WbExport *export, const Walker *walker, size_t row)
{
    const size_t known = export->names.count;
    const size_t number = case_index_add(&export->names, walker->member.bytes);
    if (number == known) {
        export->members =
            wb_reserve(export->members, &export->member_capacity, known + 1, sizeof(Member));
        export->members[number] = (Member){
            .shown = {.name = export->names.keys[number], .length = NAN}, .first = (uint32_t)row};
        if (export->layout->roles[STORY].present) {
            add_label(export, walker->member_cell, number);
        }
        if (export->layout->roles[UNIQUE_NAME].present) {
            add_label(export, case_role_cell(export->grid, export->layout, UNIQUE_NAME, row),
                      number);
        }
    } else {
        export->next[export->members[number].last] = (uint32_t)row;
    }
    export->next[row] = NO_ROW;
    export->members[number].last = (uint32_t)row;
    export->members[number].shown.rows++;
    return &export->members[number];
}

typedef struct {
    WbInput *input;
    const BoundTable *table;
    Reading length;
    bool length_has_unit;
    bool assumed;            /* a length had no unit */
    const char *length_text; /* the last that was read */
    double last_length;
    WbError fault;
} Sorter;

static bool note_length(Sorter *sorter, WbExportMember *member, const char *text, size_t row)
{
    const char *key = sorter->table->rows.spec->key;
    Quantity quantity = {.value = sorter->last_length};
    if (text != sorter->length_text) {
        if (!case_read_quantity(text, &sorter->length, &quantity, &sorter->fault)) {
            return wb_refuse_row(sorter->input, &sorter->fault, key, row, "length", "%s",
                                 sorter->fault.message);
        }
        sorter->assumed = sorter->assumed || (quantity.bare && !sorter->length_has_unit);
    }
    sorter->length_text = text;
    sorter->last_length = quantity.value;
    if (!(quantity.value > 0) || fabs(quantity.value - member->length) > 1e-3 * quantity.value) {
        return wb_refuse_row(sorter->input, &sorter->fault, key, row, "length",
                             "member %s needs one length, above 0, but this is %s",
                             QUOTE(member->name), QUOTE(text));
    }
    member->length = quantity.value;
    return true;
}

static bool sort_row(Sorter *sorter, WbExport *export, const Walker *walker, size_t row)
{
    const char *key = sorter->table->rows.spec->key;
    if (walker->member.length == 0) {
        return wb_refuse_row(sorter->input, &sorter->fault, key, row, "member",
                             "give the member that carries this row");
    }
    WbExportMember *member = &member_of(export, walker, row)->shown;
    const char *section = case_role_cell(export->grid, export->layout, SECTION, row);
    const char *length = case_role_cell(export->grid, export->layout, MEMBER_LENGTH, row);
    if (*section != '\0' && member->section != NULL && section != member->section &&
        !wb_same_name(section, member->section)) {
        return wb_refuse_row(sorter->input, &sorter->fault, key, row, "section",
                             "member %s has the sections %s and %s; keep one", QUOTE(member->name),
                             QUOTE(member->section), QUOTE(section));
    }
    member->section = *section != '\0' ? section : member->section;
    if (export->cases == NULL &&
        walker->case_cell != case_role_cell(export->grid, export->layout, LOAD_CASE, row) &&
        *walker->case_cell != '\0') {
        export->cases = wb_alloc(export->grid->rows, sizeof(char *));
    }
    if (export->cases != NULL) {
        export->cases[row] = walker->case_cell;
    }
    return *length == '\0' || note_length(sorter, member, length, row);
}

/* A length with no unit of its own has that of the stations. */
static bool find_length_unit(Sorter *sorter)
{
    const Place *roles = sorter->table->layout.roles;
    const char *unit = roles[MEMBER_LENGTH].present ? roles[MEMBER_LENGTH].unit : "";
    if (roles[MEMBER_LENGTH].present && *unit == '\0' && roles[STATION].present &&
        case_is_unit(roles[STATION].unit)) {
        unit = roles[STATION].unit;
    }
    sorter->length =
        case_reading(WB_LENGTH, sorter->input->units, case_grid_marks(sorter->table->grid));
    sorter->length.names = &sorter->input->values.names;
    sorter->length_has_unit = *unit != '\0';
    return *unit == '\0' ||
           case_find_unit(unit, unit, WB_LENGTH, sorter->input->units, &sorter->length.bare,
                          &sorter->fault) ||
           wb_refuse(sorter->input, &sorter->fault, sorter->table->rows.spec->key, "length: %s",
                     sorter->fault.message);
}

static bool sort_rows(WbInput *input, const BoundTable *table, WbExport *export)
{
    Sorter sorter = {.input = input, .table = table};
    Walker walker = {.grid = export->grid, .layout = export->layout};
    bool sound = find_length_unit(&sorter);
    export->next = wb_alloc(export->grid->rows, sizeof(uint32_t));
    for (size_t row = 0; sound && row < export->grid->rows; row++) {
        case_walk_to_member(&walker, row);
        sound = sort_row(&sorter, export, &walker, row);
    }
    case_free_walker(&walker);
    if (!sound) {
        case_add_fault(input, &sorter.fault);
    } else if (sorter.assumed && export->layout->program != NULL) {
        case_warn(input, "%s: the lengths have no unit, and were taken in %s",
                  table->rows.spec->key, wb_unit(WB_LENGTH, input->units).symbol);
    }
    return sound;
}

/* Each force goes with its unit, since a member's case may have other `units` than the job. */
static bool choose_columns(WbInput *input, const BoundTable *table, WbExport *export)
{
    const Layout *layout = export->layout;
    for (Role role = STORY; role <= CASE_TYPE; role++) {
        const Place *place = &layout->roles[role];
        if (place->present && (layout->named_by_roles || role == LOAD_CASE)) {
            export->handed[export->handed_count++] =
                (Handed){place->column, layout->headings[place->column], role};
        }
    }
    bool sound = true;
    for (size_t i = FIRST_FORCE; i < FIRST_FORCE + FORCES; i++) {
        const Place *place = &layout->places[i];
        const WbField *field = &wb_export_columns[i];
        Reading reading;
        if (place->present) {
            const Heading heading = {layout->headings[place->column].name,
                                     *place->unit != '\0'
                                         ? place->unit
                                         : wb_unit(field->dimension, input->units).symbol};
            export->handed[export->handed_count++] = (Handed){place->column, heading, ROLES};
            sound = case_column_reading(input, table, field, place, &reading) && sound;
        }
    }
    return sound;
}

void case_bind_export(WbInput *input, BoundTable *table)
{
    if (!table->layout.roles[MEMBER].present) {
        case_refuse_heading(
            input, table, "member",
            "the column member is missing; each row needs the member that carries it");
        table->faulty = true;
        return;
    }
    WbExport *export = wb_alloc(1, sizeof *export);
    *export = (WbExport){
        .grid = table->grid, .layout = &table->layout, .names.loose = true, .labels.loose = true};
    table->faulty =
        !choose_columns(input, table, export) || !sort_rows(input, table, export) || table->faulty;
    if (table->faulty) {
        case_free_export(export);
    } else {
        input->export = export;
    }
}

void case_free_export(WbExport *export)
{
    if (export != NULL) {
        case_index_free(&export->names);
        case_index_free(&export->labels);
        free(export->members);
        free(export->labelled);
        free(export->next);
        free(export->cases);
        free(export);
    }
}

const WbExport *wb_input_export(const WbInput *input)
{
    return input->export;
}

size_t wb_export_count(const WbExport *forces)
{
    return forces->names.count;
}

const WbExportMember *wb_export_at(const WbExport *forces, size_t index)
{
    return &forces->members[index].shown;
}

bool wb_export_find(const WbExport *forces, const char *name, size_t *index)
{
    size_t label = 0;
    if (case_index_find(&forces->names, name, index)) {
        return true;
    }
    if (!case_index_find(&forces->labels, name, &label) || forces->labelled[label] == SEVERAL) {
        return false;
    }
    *index = forces->labelled[label];
    return true;
}

static const char *handed_text(const WbExport *forces, const Handed *handed, size_t row,
                               WbText *spare)
{
    const char *cell = wb_grid_cell(forces->grid, row, handed->column);
    if (handed->role == LOAD_CASE && forces->cases != NULL && forces->cases[row] != NULL) {
        return forces->cases[row];
    }
    const bool number = handed->role == ROLES || handed->role == STATION;
    return number ? case_with_points(cell, case_grid_marks(forces->grid), spare) : cell;
}

void wb_export_give(const WbExport *forces, size_t index, WbCase *document)
{
    WbGrid *grid = case_grid_new("loads", forces->grid->path);
    WbText spare = {0};
    grid->line = forces->grid->line;
    for (size_t i = 0; i < forces->handed_count; i++) {
        wb_grid_add_column(grid, forces->handed[i].heading.name, forces->handed[i].heading.unit);
    }
    for (uint32_t row = forces->members[index].first; row != NO_ROW; row = forces->next[row]) {
        const char **cells = case_grid_append(grid, forces->grid->lines[row]);
        for (size_t i = 0; i < forces->handed_count; i++) {
            const char *text = handed_text(forces, &forces->handed[i], row, &spare);
            cells[i] = case_grid_keep(grid, text, strlen(text));
        }
    }
    wb_text_free(&spare);
    case_put_grid(document, grid);
}
