/* The rows of a load table: their names and, for member forces, their members and cases. An
 * envelope's Max and Min become one row, and mode shapes none. */
#include "case/bind/binding.h"
#include "case/table/origin.h"
#include "case/text/index.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define NO_ROW SIZE_MAX

/* The rows at one place that wait for their other half. SAP2000 repeats a station where a member's
 * elements meet, so the halves pair off in order. */
typedef struct {
    size_t first, last;
    RowKind kind;
} Queue;

typedef struct {
    WbInput *input;
    BoundTable *table;
    Walker walker;
    WbValue *cells;
    size_t name, axial; /* columns */
    WbOrigin *origins;
    size_t *grid_rows;
    size_t kept;
    Reading station;
    Index groups, places, envelopes, modes;
    uint32_t *group_numbers; /* of each key in `groups` */
    size_t group_capacity;
    Queue *queues; /* of each key in `places` */
    size_t queue_capacity;
    size_t *next_waiting; /* of each kept row */
    size_t waiting;
    WbText key;
} Settler;

static WbValue *row_at(const Settler *settler, size_t row)
{
    return &settler->cells[row * settler->table->rows.columns];
}

static void give_name(const Settler *settler, size_t row, const WbText *name)
{
    WbValue *value = &row_at(settler, row)[settler->name];
    value->given = name->length > 0;
    value->text = value->given ? wb_arena_string(&settler->input->arena, name->bytes) : NULL;
}

static const char *kept_text(const Settler *settler, const WbText *text, const char *like)
{
    const char *string = wb_text_string(text);
    return like != NULL && strcmp(like, string) == 0
               ? like
               : wb_arena_string(&settler->input->arena, string);
}

/* A station with no unit is in the case's only in our own layout. */
static bool find_station_unit(Settler *settler)
{
    const Layout *layout = &settler->table->layout;
    const Place *place = &layout->roles[STATION];
    WbError unused;
    settler->station =
        case_reading(WB_LENGTH, settler->input->units, case_grid_marks(settler->table->grid));
    if (!place->present || *place->unit == '\0') {
        return place->present && layout->program == NULL;
    }
    return case_find_unit(place->unit, place->unit, WB_LENGTH, settler->input->units,
                          &settler->station.bare, &unused);
}

static double station_of(const Settler *settler, size_t row)
{
    const char *cell = case_role_cell(settler->table->grid, &settler->table->layout, STATION, row);
    Quantity quantity;
    WbError unused;
    return case_is_digit(*cell) && case_parse_quantity(cell, &settler->station, &quantity, &unused)
               ? quantity.value
               : (double)NAN;
}

static uint32_t group_of(Settler *settler, const WbOrigin *origin)
{
    WbRows *rows = &settler->table->rows;
    if (*origin->member == '\0' && *origin->load_case == '\0') {
        return (uint32_t)rows->groups++;
    }
    const char *key = origin->load_case;
    if (!settler->groups.borrows) {
        wb_text_clear(&settler->key);
        wb_text_add(&settler->key, origin->member);
        wb_text_add_char(&settler->key, '\t');
        wb_text_add(&settler->key, origin->load_case);
        key = settler->key.bytes;
    }
    const size_t known = settler->groups.count;
    const size_t number = case_index_add(&settler->groups, key);
    if (number == known) {
        settler->group_numbers = wb_reserve(settler->group_numbers, &settler->group_capacity,
                                            known + 1, sizeof(uint32_t));
        settler->group_numbers[number] = (uint32_t)rows->groups++;
    }
    return settler->group_numbers[number];
}

static void keep_row(Settler *settler, size_t row, bool has_station)
{
    const Walker *walker = &settler->walker;
    const size_t kept = settler->kept++;
    WbValue *cells = row_at(settler, kept);
    memmove(cells, row_at(settler, row), settler->table->rows.columns * sizeof *cells);
    const bool by_roles = settler->table->layout.named_by_roles;
    if (by_roles) {
        give_name(settler, kept, &walker->name);
    }
    const double axial = cells[settler->axial].number;
    WbOrigin *origin = &settler->origins[kept];
    const char *earlier_case = kept > 0 ? origin[-1].load_case : NULL;
    *origin = (WbOrigin){
        .member = kept_text(settler, &walker->member, kept > 0 ? origin[-1].member : NULL),
        .load_case =
            kept_text(settler, &walker->load_case, by_roles ? earlier_case : walker->case_cell),
        .station = has_station ? station_of(settler, row) : (double)NAN,
        .n_least = axial,
        .n_most = walker->kind == ROW_MIN ? fabs(axial) : axial, /* its Max may be as large */
        .signless = walker->kind == ROW_MAX || walker->kind == ROW_SIGNLESS,
    };
    const bool as_above = kept > 0 && origin->member == origin[-1].member &&
                          origin->load_case == origin[-1].load_case && *origin->load_case != '\0';
    origin->group = as_above ? origin[-1].group : group_of(settler, origin);
    settler->grid_rows[kept] = row;
}

static void merge(Settler *settler, size_t row, size_t kept)
{
    const WbValue *from = row_at(settler, row);
    WbValue *into = row_at(settler, kept);
    WbOrigin *origin = &settler->origins[kept];
    origin->n_least = fmin(origin->n_least, from[settler->axial].number);
    origin->n_most = fmax(into[settler->axial].number, from[settler->axial].number);
    origin->signless = false;
    for (size_t column = 0; column < settler->table->rows.columns; column++) {
        if (fabs(from[column].number) > fabs(into[column].number)) {
            into[column] = from[column];
        }
    }
    wb_text_add(&settler->key, settler->key.length > 0 ? " Max/Min" : "Max/Min");
    give_name(settler, kept, &settler->key);
    case_index_add(&settler->envelopes, origin->load_case);
}

/* Merges a Max or a Min into its other half, or else queues it as the next row to be kept. */
static bool pair_off(Settler *settler, size_t row)
{
    const Walker *walker = &settler->walker;
    wb_text_clear(&settler->key);
    wb_text_add_bytes(&settler->key, walker->name.bytes, walker->stem_length);
    const size_t known = settler->places.count;
    const size_t place = case_index_add(&settler->places, wb_text_string(&settler->key));
    settler->queues =
        wb_reserve(settler->queues, &settler->queue_capacity, place + 1, sizeof(Queue));
    if (settler->next_waiting == NULL) {
        settler->next_waiting = wb_alloc(settler->table->grid->rows, sizeof(size_t));
    }
    Queue *queue = &settler->queues[place];
    const bool empty = place == known || queue->first == NO_ROW;
    if (!empty && queue->kind != walker->kind) {
        merge(settler, row, queue->first);
        queue->first = settler->next_waiting[queue->first];
        settler->waiting--;
        return true;
    }
    if (empty) {
        *queue = (Queue){.first = settler->kept, .kind = walker->kind};
    } else {
        settler->next_waiting[queue->last] = settler->kept;
    }
    queue->last = settler->kept;
    settler->next_waiting[settler->kept] = NO_ROW;
    settler->waiting++;
    return false;
}

static const char *listed(Settler *settler, const Index *cases)
{
    enum { MOST_LISTED = 6 };
    wb_text_clear(&settler->key);
    for (size_t i = 0; i < cases->count && i < MOST_LISTED; i++) {
        wb_text_printf(&settler->key, "%s%s", i > 0 ? ", " : "", QUOTE(cases->keys[i]));
    }
    wb_text_add(&settler->key, cases->count > MOST_LISTED ? " and others" : "");
    return wb_text_string(&settler->key);
}

static void report(Settler *settler)
{
    WbInput *input = settler->input;
    const char *key = settler->table->rows.spec->key;
    if (settler->kept == 0) {
        WbError fault;
        wb_refuse(input, &fault, key,
                  "every row is a mode shape (%s), which has no size; export the load combinations",
                  listed(settler, &settler->modes));
        case_add_fault(input, &fault);
        settler->table->faulty = true;
    } else if (settler->modes.count > 0) {
        case_warn(input, "%s: the mode shapes of %s have no size, and were left out", key,
                  listed(settler, &settler->modes));
    }
    if (settler->envelopes.count > 0) {
        case_warn(input,
                  "%s: each Max and Min of the envelope %s were merged into one load, with the "
                  "larger of each force; the combinations themselves would be less severe",
                  key, listed(settler, &settler->envelopes));
    }
    if (settler->waiting > 0) {
        case_warn(input,
                  "%s: an envelope has a Max with no Min, or a Min with no Max; such a row was "
                  "checked alone, and the other half may be worse",
                  key);
    }
}

static bool has_only_names(const Layout *layout)
{
    return !layout->named_by_roles && !layout->roles[MEMBER].present &&
           !layout->roles[STATION].present && !layout->roles[CASE_TYPE].present;
}

/* Our own table, in which a row is just its name. */
static void settle_named_rows(Settler *settler)
{
    enum { AHEAD = 8 };
    const BoundTable *table = settler->table;
    settler->groups.borrows = true;
    case_index_expect(&settler->groups, table->rows.rows);
    for (; settler->kept < table->rows.rows; settler->kept++) {
        if (settler->kept + AHEAD < table->rows.rows) {
            case_index_prefetch(&settler->groups, case_role_cell(table->grid, &table->layout,
                                                                 LOAD_CASE, settler->kept + AHEAD));
        }
        const double axial = row_at(settler, settler->kept)[settler->axial].number;
        WbOrigin *origin = &settler->origins[settler->kept];
        *origin = (WbOrigin){
            .member = "",
            .load_case = case_role_cell(table->grid, &table->layout, LOAD_CASE, settler->kept),
            .station = NAN,
            .n_least = axial,
            .n_most = axial};
        origin->group = group_of(settler, origin);
    }
}

static void settle_exported_rows(Settler *settler)
{
    const size_t count = settler->table->rows.rows;
    const bool has_station = find_station_unit(settler);
    settler->table->grid_rows = settler->grid_rows =
        wb_arena_alloc(&settler->input->arena, count, sizeof(size_t));
    for (size_t row = 0; row < count; row++) {
        case_walk_to(&settler->walker, row);
        const RowKind kind = settler->walker.kind;
        if (kind == ROW_MODE) {
            case_index_add(&settler->modes, wb_text_string(&settler->walker.load_case));
        } else if ((kind != ROW_MAX && kind != ROW_MIN) || !pair_off(settler, row)) {
            keep_row(settler, row, has_station);
        }
    }
}

static void settle_member_forces(Settler *settler)
{
    BoundTable *table = settler->table;
    WbRows *rows = &table->rows;
    const Program *program = table->layout.program;
    settler->axial = (size_t)(wb_column_named(rows->spec, "N") - rows->spec->columns);
    settler->origins = wb_arena_alloc(&settler->input->arena, rows->rows, sizeof(WbOrigin));
    if (has_only_names(&table->layout)) {
        settle_named_rows(settler);
    } else {
        settle_exported_rows(settler);
    }
    rows->rows = settler->kept;
    rows->origins = settler->origins;
    rows->convention = (program != NULL ? program : case_own_layout)->convention;
    rows->signs_unknown = program != NULL || settler->places.count > 0;
    report(settler);
}

void case_settle_rows(WbInput *input, BoundTable *table, WbValue *cells)
{
    const WbTableSpec *spec = table->rows.spec;
    const WbField *names = wb_column_named(spec, "name");
    if (names == NULL) {
        return;
    }
    Settler settler = {.input = input,
                       .table = table,
                       .cells = cells,
                       .places.loose = true,
                       .name = (size_t)(names - spec->columns),
                       .walker = {.grid = table->grid, .layout = &table->layout}};
    if (spec->kind == WB_TABLE_MEMBER_FORCES) {
        settle_member_forces(&settler);
    } else {
        for (size_t row = 0; table->layout.named_by_roles && row < table->rows.rows; row++) {
            case_walk_to(&settler.walker, row);
            give_name(&settler, row, &settler.walker.name);
        }
    }
    case_free_walker(&settler.walker);
    case_index_free(&settler.groups);
    case_index_free(&settler.places);
    case_index_free(&settler.envelopes);
    case_index_free(&settler.modes);
    free(settler.group_numbers);
    free(settler.queues);
    free(settler.next_waiting);
    wb_text_free(&settler.key);
}
