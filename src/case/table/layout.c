#include "case/table/layout.h"
#include "case/table/robot.h"
#include "case/text/scan.h"
#include "case/text/source.h"

#include <stdio.h>
#include <string.h>

enum { FORCES = 6 };

typedef struct {
    const char *program;
    const char *columns[FORCES];
} Forces;

/* Each in the order axial force, two shears, torque, two moments. */
static const Forces own = {NULL, {"N", "Vy", "Vz", "T", "My", "Mz"}};
static const Forces csi = {"SAP2000 or ETABS", {"P", "V2", "V3", "T", "M2", "M3"}};
static const Forces robot = {"Robot", {"FX", "FY", "FZ", "MX", "MY", "MZ"}};

bool case_is_load_table(const WbTableSpec *spec)
{
    return spec->kind == WB_TABLE_LOADS || spec->kind == WB_TABLE_MEMBER_FORCES;
}

static size_t force_index(const Forces *forces, const char *name)
{
    size_t index = 0;
    while (index < FORCES && !wb_same_word(forces->columns[index], name)) {
        index++;
    }
    return index;
}

static bool is_known(const WbTableSpec *spec, const char *name)
{
    return wb_column_named(spec, name) != NULL ||
           (case_is_load_table(spec) &&
            (force_index(&own, name) < FORCES || force_index(&csi, name) < FORCES ||
             force_index(&robot, name) < FORCES));
}

/* Takes a unit off a heading such as "Fy kN", if that leaves a column's name. */
static Heading understand(const WbTableSpec *spec, Heading heading, WbArena *arena)
{
    Heading loose;
    if (*heading.unit == '\0' && !is_known(spec, heading.name) &&
        case_parse_loose_heading(arena, heading.name, &loose) &&
        (is_known(spec, loose.name) || case_is_name_part(loose.name, STATION))) {
        return loose;
    }
    return heading;
}

bool case_may_name_column(const WbTableSpec *spec, Heading heading)
{
    WbArena arena = {0};
    const bool known = is_known(spec, understand(spec, heading, &arena).name);
    wb_arena_free(&arena);
    return known;
}

void case_add_column_names(WbText *text, const WbTableSpec *spec)
{
    for (const WbField *column = spec->columns; column->key != NULL; column++) {
        wb_text_printf(text, "%s%s", column == spec->columns ? "" : " ", column->key);
    }
}

typedef struct {
    const WbGrid *grid;
    const WbTableSpec *spec;
    Heading *headings;
    Layout *layout;
    WbError *error;
} Matcher;

static size_t count_forces(const Matcher *matcher, const Forces *forces)
{
    unsigned found = 0;
    for (size_t i = 0; i < matcher->grid->columns; i++) {
        found |= 1U << force_index(forces, matcher->headings[i].name);
    }
    return (size_t)__builtin_popcount(found & ((1U << FORCES) - 1));
}

static bool find_name_part(const Matcher *matcher, NamePart part, size_t *column)
{
    for (*column = 0; *column < matcher->grid->columns; ++*column) {
        if (case_is_name_part(matcher->headings[*column].name, part)) {
            return true;
        }
    }
    return part == MEMBER && case_find_robot_member(matcher->grid, column);
}

/* Robot's forces have the names of a weld's, so there only its other columns give them away. */
static const Forces *member_forces(const Matcher *matcher)
{
    size_t column = 0;
    if (count_forces(matcher, &own) == FORCES) {
        return &own;
    }
    if (count_forces(matcher, &csi) == FORCES) {
        return &csi;
    }
    const bool of_members =
        matcher->spec->kind == WB_TABLE_MEMBER_FORCES ||
        (find_name_part(matcher, MEMBER, &column) &&
         !wb_same_word(matcher->headings[column].name, "label")) ||
        find_name_part(matcher, STATION, &column) ||
        (case_spelt_as_robot(matcher->grid) && find_name_part(matcher, LOAD_CASE, &column) &&
         *matcher->headings[matcher->grid->columns - 1].unit != '\0');
    return of_members && count_forces(matcher, &robot) == FORCES ? &robot : NULL;
}

static bool refuse(const Matcher *matcher, const char *column, const char *message)
{
    const WbGrid *grid = matcher->grid;
    case_fail_at(matcher->error, grid->path, grid->line, matcher->spec->key, "%s", message);
    snprintf(matcher->error->column, sizeof matcher->error->column, "%s", column);
    return false;
}

static bool refuse_unknown(const Matcher *matcher, size_t column)
{
    const WbTableSpec *spec = matcher->spec;
    const char *name = matcher->headings[column].name;
    WbSuggestion suggestion = {.word = name};
    for (const WbField *field = spec->columns; field->key != NULL; field++) {
        wb_suggest(&suggestion, field->key);
    }
    WbText message = {0};
    if (*name == '\0') {
        wb_text_printf(&message, "column %zu has values but no name.", column + 1);
    } else if (suggestion.best != NULL) {
        wb_text_printf(&message, "unknown column %s; did you mean %s?", QUOTE(name),
                       suggestion.best);
    } else {
        wb_text_printf(&message, "unknown column %s.", QUOTE(name));
    }
    wb_text_add(&message, " The columns are: ");
    case_add_column_names(&message, spec);
    if (case_is_load_table(spec)) {
        wb_text_add(&message, ". Others are ignored only when all six forces are there");
    }
    if (spec->kind == WB_TABLE_MEMBER_FORCES) {
        wb_text_add(&message, ", which may be P V2 V3 T M2 M3 or FX FY FZ MX MY MZ");
    }
    refuse(matcher, "", wb_text_string(&message));
    wb_text_free(&message);
    return false;
}

/* The table's column for a heading, or NULL. An export has no forces but its own. */
static const WbField *field_for(const Matcher *matcher, const Forces *forces, const char *name)
{
    if (forces == NULL) {
        return wb_column_named(matcher->spec, name);
    }
    const size_t index = force_index(forces, name);
    if (index == FORCES && force_index(&own, name) < FORCES) {
        return NULL;
    }
    return wb_column_named(matcher->spec, index < FORCES ? own.columns[index] : name);
}

static bool names_rows(const Layout *layout, size_t column)
{
    for (size_t i = 0; i < layout->name_part_count; i++) {
        if (layout->name_parts[i] == column) {
            return true;
        }
    }
    return false;
}

static bool place_columns(const Matcher *matcher, const Forces *forces, bool may_ignore)
{
    Layout *layout = matcher->layout;
    for (size_t i = 0; i < matcher->grid->columns; i++) {
        const Heading *heading = &matcher->headings[i];
        const WbField *field = field_for(matcher, forces, heading->name);
        if (field == NULL && !may_ignore) {
            return refuse_unknown(matcher, i);
        }
        if (field == NULL) {
            layout->ignored[layout->ignored_count] = i;
            layout->ignored_count += !names_rows(layout, i);
            continue;
        }
        Place *place = &layout->places[field - matcher->spec->columns];
        if (place->present) {
            return refuse(matcher, field->key, "this column is repeated; keep one");
        }
        *place = (Place){true, i, heading->unit};
    }
    return true;
}

bool case_find_layout(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout,
                      WbError *error)
{
    *layout = (Layout){.places = wb_arena_alloc(arena, wb_column_count(spec), sizeof(Place)),
                       .ignored = wb_arena_alloc(arena, grid->columns, sizeof(size_t))};
    const Matcher matcher = {grid, spec, wb_arena_alloc(arena, grid->columns, sizeof(Heading)),
                             layout, error};
    for (size_t i = 0; i < grid->columns; i++) {
        matcher.headings[i] = understand(spec, grid->headings[i], arena);
    }
    if (!case_is_load_table(spec)) {
        const bool placed = place_columns(&matcher, NULL, spec->kind == WB_TABLE_OPEN);
        layout->ignored_count = 0;
        return placed;
    }
    const Forces *forces = member_forces(&matcher);
    if (spec->kind == WB_TABLE_LOADS && forces != NULL) {
        return refuse(&matcher, "",
                      "these are member forces, whose axial force is FX, P or N; here it is Fz, "
                      "normal to the face. Turn them to these axes, in a table of name Fx Fy Fz "
                      "Mx My Mz");
    }
    if (!case_check_no_extremes(grid, error)) {
        return false;
    }
    size_t column = 0;
    layout->may_be_members = spec->kind == WB_TABLE_LOADS && case_spelt_as_robot(grid);
    layout->program = forces == NULL ? NULL : forces->program;
    const bool unnamed = layout->program != NULL && !wb_grid_find_column(grid, "name", &column);
    for (NamePart part = 0; unnamed && part < NAME_PARTS; part++) {
        if (find_name_part(&matcher, part, &column) && !names_rows(layout, column)) {
            layout->name_parts[layout->name_part_count++] = column;
        }
    }
    return place_columns(&matcher, forces,
                         forces != NULL || count_forces(&matcher, &robot) == FORCES);
}

void case_add_row_name(WbText *text, const WbGrid *grid, const Layout *layout, size_t row)
{
    WbText spare = {0};
    for (size_t i = 0; i < layout->name_part_count; i++) {
        const size_t column = layout->name_parts[i];
        const char *cell = wb_grid_cell(grid, row, column);
        if (*cell == '\0' || strcmp(cell, "-") == 0) {
            continue;
        }
        wb_text_add(text, text->length > 0 ? " " : "");
        const char *heading = grid->headings[column].name;
        if (case_is_name_part(heading, STATION) || case_take_any(&heading, "station |loc ")) {
            wb_text_add_char(text, '@');
            cell = case_with_points(cell, case_grid_marks(grid), &spare);
        }
        wb_text_add(text, cell);
    }
    wb_text_free(&spare);
}
