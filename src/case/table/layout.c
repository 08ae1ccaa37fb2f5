#include "case/table/layout.h"
#include "case/table/extras.h"
#include "case/table/robot.h"
#include "case/text/scan.h"
#include "case/text/source.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const WbGrid *grid;
    const WbTableSpec *spec;
    Layout *layout;
    const char **names;    /* of the headings */
    const Program *forces; /* whose forces are here, our own included; or NULL */
    bool all_six;
    WbError *error;
} Matcher;

bool case_is_load_table(const WbTableSpec *spec)
{
    return spec->kind == WB_TABLE_LOADS || spec->kind == WB_TABLE_MEMBER_FORCES;
}

bool case_takes_exports(const WbTableSpec *spec)
{
    return spec->kind == WB_TABLE_MEMBER_FORCES || spec->kind == WB_TABLE_EXPORT;
}

static bool holds_loads(const WbTableSpec *spec)
{
    return case_is_load_table(spec) || spec->kind == WB_TABLE_EXPORT;
}

static bool holds_forces(const WbTableSpec *spec)
{
    return holds_loads(spec) && wb_column_named(spec, "Mz") != NULL;
}

/* A column by its own name, by one of its others, or as a design value such as Fy_Ed. */
static const WbField *column_called(const WbTableSpec *spec, const char *name)
{
    const WbField *found = wb_column_named(spec, name);
    for (const WbField *field = spec->columns; found == NULL && field->key != NULL; field++) {
        char design[64] = "";
        if (field->kind == WB_FIELD_NUMBER && holds_loads(spec) &&
            strlen(name) > strlen(field->key) &&
            wb_starts_with(name, (char[]){*field->key, '\0'})) {
            snprintf(design, sizeof design, "%.16s|%.16sEd|%.16sSd", field->key, field->key,
                     field->key);
        }
        found = case_is_called(name, field->also) || case_is_called(name, design) ? field : NULL;
    }
    return found;
}

static bool is_known(const WbTableSpec *spec, const char *name)
{
    return spec != NULL &&
           ((holds_forces(spec) && case_is_any_force(name)) || column_called(spec, name) != NULL);
}

/* Takes a unit off a heading such as "Fy kN", if that leaves a column's name. */
static Heading understand(const WbTableSpec *spec, Heading heading, WbArena *arena)
{
    Heading loose;
    if (*heading.unit != '\0' || strpbrk(heading.name, " ,/_") == NULL ||
        is_known(spec, heading.name) || !case_parse_loose_heading(arena, heading.name, &loose)) {
        return heading;
    }
    const Role role = case_role_of(loose.name);
    return is_known(spec, loose.name) || role == STATION || role == MEMBER_LENGTH ? loose : heading;
}

Likeness case_likeness(const WbTableSpec *spec, const Cells *cells)
{
    WbArena arena = {0};
    Likeness like = {.width = case_filled_width(cells)};
    const char **names = wb_arena_alloc(&arena, like.width, sizeof *names);
    size_t own = 0;
    size_t numeric = 0;
    size_t roles = 0;
    size_t unnamed = 0;
    for (size_t i = 0; i < like.width; i++) {
        names[i] = understand(spec, case_parse_heading(&arena, cells->items[i].text), &arena).name;
        const WbField *field = column_called(spec, names[i]);
        const bool known = is_known(spec, names[i]);
        like.known += known;
        own += field != NULL;
        numeric += field != NULL && (field->kind != WB_FIELD_TEXT || !holds_loads(spec));
        unnamed += *names[i] == '\0';
        roles += !known && (case_is_called(names[i], spec->unused) ||
                            (holds_loads(spec) && case_role_of(names[i]) != ROLES));
    }
    bool all_six = false;
    like.holds_table =
        (numeric > 0 && 2 * own + roles + unnamed >= like.width) ||
        (spec->kind == WB_TABLE_OPEN && own > 0) ||
        (holds_forces(spec) && case_find_program(names, like.width, &all_six) != NULL);
    like.known += like.holds_table ? roles : 0;
    wb_arena_free(&arena);
    return like;
}

void case_add_column_names(WbText *text, const WbTableSpec *spec)
{
    for (const WbField *column = spec->columns; column->key != NULL; column++) {
        wb_text_printf(text, "%s%s", column == spec->columns ? "" : " ", column->key);
    }
}

/* Some programs number the stations of a member under this heading. */
static bool numbers_stations(const WbGrid *grid, const Layout *layout)
{
    const size_t section = layout->roles[SECTION].column;
    const Place *member = &layout->roles[MEMBER];
    if (grid->rows < 2 || !case_is_numeric(wb_grid_cell(grid, 0, section))) {
        return false;
    }
    const char *second = member->present ? wb_grid_cell(grid, 1, member->column) : "";
    return strcmp(wb_grid_cell(grid, 0, section), wb_grid_cell(grid, 1, section)) != 0 &&
           (*second == '\0' || strcmp(second, wb_grid_cell(grid, 0, member->column)) == 0);
}

void case_find_roles(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout)
{
    *layout = (Layout){.headings = wb_arena_alloc(arena, grid->columns, sizeof(Heading))};
    Place *roles = layout->roles;
    for (size_t i = 0; i < grid->columns; i++) {
        const Heading heading = layout->headings[i] = understand(spec, grid->headings[i], arena);
        const Role role = case_role_of(heading.name);
        if (role != ROLES && !roles[role].present) {
            roles[role] = (Place){true, i, heading.unit};
        }
    }
    size_t column = 0;
    if (!roles[MEMBER].present && case_find_robot_member(grid, &column)) {
        roles[MEMBER] = (Place){true, column, ""};
        layout->composite = true;
    } else if (roles[MEMBER].present) {
        layout->composite = strchr(layout->headings[roles[MEMBER].column].name, '/') != NULL;
    }
    if (roles[SECTION].present && numbers_stations(grid, layout)) {
        roles[SECTION].present = false;
    }
}

static bool refuse(const Matcher *matcher, const char *column, const char *message)
{
    const WbGrid *grid = matcher->grid;
    case_fail_at(matcher->error, grid->path, grid->line, matcher->spec->key, "%s", message);
    snprintf(matcher->error->column, sizeof matcher->error->column, "%s", column);
    return false;
}

static const char *suggestion_for(const WbTableSpec *spec, const char *name)
{
    WbSuggestion suggestion = {.word = name};
    for (const WbField *field = spec->columns; field->key != NULL; field++) {
        wb_suggest(&suggestion, field->key);
    }
    return suggestion.best;
}

/* An export that lacks a force is at fault for that, and not for its other columns. */
static bool add_missing_forces(const Matcher *matcher, WbText *message)
{
    const size_t count = matcher->grid->columns;
    const Program *near = case_takes_exports(matcher->spec) && matcher->forces == NULL
                              ? case_nearest_program(matcher->names, count)
                              : NULL;
    if (near == NULL) {
        return false;
    }
    wb_text_printf(message, "this looks like member forces from %s, but it lacks",
                   near->convention.program);
    for (size_t force = 0; force < FORCES; force++) {
        bool found = false;
        for (size_t i = 0; i < count; i++) {
            found = found || case_force_index(near, matcher->names[i]) == force;
        }
        const char *heading = near->forces[force];
        if (!found && *heading != '\0') {
            wb_text_printf(message, " %.*s", (int)strcspn(heading, "|"), heading);
        }
    }
    wb_text_add(message, "; export all six forces, or the three of a plane frame");
    return true;
}

static bool refuse_unknown(const Matcher *matcher, size_t column)
{
    const WbTableSpec *spec = matcher->spec;
    const char *name = matcher->names[column];
    const char *suggestion = suggestion_for(spec, name);
    WbText message = {0};
    if (add_missing_forces(matcher, &message)) {
        wb_text_add_char(&message, '.');
    } else if (*name == '\0') {
        wb_text_printf(&message, "column %zu has values but no name.", column + 1);
    } else if (suggestion != NULL) {
        wb_text_printf(&message, "unknown column %s; did you mean %s?", QUOTE(name), suggestion);
    } else {
        wb_text_printf(&message, "unknown column %s.", QUOTE(name));
    }
    wb_text_add(&message, " The columns are: ");
    case_add_column_names(&message, spec);
    if (holds_loads(spec)) {
        wb_text_add(&message, ". Another could be a load, so it is ignored only if it holds words");
        wb_text_add(&message, holds_forces(spec) ? ", or all six forces are there" : "");
    }
    refuse(matcher, "", wb_text_string(&message));
    wb_text_free(&message);
    return false;
}

/* The table's column for a heading, or NULL. An export has no forces but its own. */
static const WbField *field_for(const Matcher *matcher, const char *name)
{
    const Program *program = matcher->layout->program;
    if (case_takes_exports(matcher->spec)) {
        const size_t index = case_force_index(program != NULL ? program : case_own_layout, name);
        if (index < FORCES) {
            return wb_column_named(matcher->spec, case_own_layout->forces[index]);
        }
        if (program != NULL && case_force_index(case_own_layout, name) < FORCES) {
            return NULL;
        }
    }
    return column_called(matcher->spec, name);
}

static Role role_at(const Layout *layout, size_t column)
{
    Role role = STORY;
    while (role < ROLES && !(layout->roles[role].present && layout->roles[role].column == column)) {
        role++;
    }
    return role;
}

static bool may_ignore(const Matcher *matcher, size_t column)
{
    const WbTableSpec *spec = matcher->spec;
    const Heading heading = matcher->layout->headings[column];
    const bool remarks = case_role_of(heading.name) == REMARK;
    if (matcher->all_six || case_is_called(heading.name, spec->unused) ||
        (remarks && case_holds_words(matcher->grid, column, true))) {
        return true;
    }
    if (!holds_loads(spec) && spec->unused == NULL) {
        return false;
    }
    if (case_is_index(matcher->grid, column) ||
        (case_takes_exports(spec) && role_at(matcher->layout, column) < REMARK)) {
        return true;
    }
    if (suggestion_for(spec, heading.name) != NULL && case_role_of(heading.name) == ROLES) {
        return false;
    }
    return (matcher->forces != NULL && *heading.name != '\0' && !case_sounds_like_load(heading) &&
            !wb_same_word(heading.name, "load")) ||
           (!case_is_any_force(heading.name) && case_holds_words(matcher->grid, column, false));
}

/* Of several columns at fault, one that is like a load is the likeliest cause. */
static bool refuse_likeliest(const Matcher *matcher, size_t first)
{
    for (size_t i = first; holds_forces(matcher->spec) && i < matcher->grid->columns; i++) {
        if (field_for(matcher, matcher->names[i]) == NULL && !may_ignore(matcher, i) &&
            case_sounds_like_load(matcher->layout->headings[i])) {
            return refuse_unknown(matcher, i);
        }
    }
    return refuse_unknown(matcher, first);
}

static bool place_columns(const Matcher *matcher)
{
    Layout *layout = matcher->layout;
    const WbTableSpec *spec = matcher->spec;
    for (size_t i = 0; i < matcher->grid->columns; i++) {
        const WbField *field = field_for(matcher, matcher->names[i]);
        const bool spare_name =
            layout->named_by_roles && field != NULL && case_is_any(field->key, "name|member");
        if (field != NULL && !spare_name) {
            Place *place = &layout->places[field - spec->columns];
            if (place->present) {
                return refuse(matcher, field->key, "this column is repeated; keep one");
            }
            *place = (Place){true, i, layout->headings[i].unit};
        } else if (spec->kind != WB_TABLE_OPEN &&
                   !(layout->named_by_roles && role_at(layout, i) <= STEP)) {
            if (!spare_name && !may_ignore(matcher, i)) {
                return refuse_likeliest(matcher, i);
            }
            layout->ignored[layout->ignored_count++] = i;
        }
    }
    return true;
}

/* Robot's forces have the names of a weld's, so there only its other columns give them away. */
static bool are_member_forces(const Matcher *matcher)
{
    const WbGrid *grid = matcher->grid;
    const Place *roles = matcher->layout->roles;
    size_t axial = 0;
    while (axial < grid->columns && !case_is_called(matcher->names[axial], "Fx|FxEd")) {
        axial++;
    }
    const bool spelt_as_weld =
        matcher->forces == NULL ||
        (axial < grid->columns && case_force_index(matcher->forces, "Mz") < FORCES);
    if (!spelt_as_weld) {
        return true;
    }
    return axial < grid->columns &&
           ((roles[MEMBER].present &&
             !wb_same_word(matcher->names[roles[MEMBER].column], "label")) ||
            (roles[STATION].present &&
             case_is_any(matcher->names[roles[STATION].column], "station|loc|dx|dist")) ||
            (case_spelt_as_robot(grid) && roles[LOAD_CASE].present &&
             *matcher->layout->headings[grid->columns - 1].unit != '\0'));
}

/* A column "Load" may hold a load rather than its name. */
static void doubt_load_column(const Matcher *matcher)
{
    Place *place = &matcher->layout->roles[LOAD_CASE];
    if (place->present && case_is_any(matcher->names[place->column], "load|loading") &&
        matcher->layout->program == NULL && !matcher->all_six &&
        (*place->unit != '\0' || !case_holds_words(matcher->grid, place->column, true))) {
        place->present = false;
    }
}

/* In an export, a column of names stands for the case or the member, whichever it lacks. */
static void settle_names(const Matcher *matcher)
{
    Layout *layout = matcher->layout;
    Place *roles = layout->roles;
    Place names = {.unit = ""};
    names.present = wb_grid_find_column(matcher->grid, "name", &names.column);
    doubt_load_column(matcher);
    if (!case_takes_exports(matcher->spec)) {
        const Place load_case = roles[LOAD_CASE];
        memset(layout->roles, 0, sizeof layout->roles);
        layout->composite = false;
        layout->named_by_roles =
            !names.present && load_case.present && wb_column_named(matcher->spec, "name") != NULL &&
            column_called(matcher->spec, matcher->names[load_case.column]) == NULL;
        roles[LOAD_CASE] = layout->named_by_roles ? load_case : (Place){0};
        return;
    }
    if (!roles[MEMBER].present) {
        roles[MEMBER] = roles[UNIQUE_NAME];
    }
    if (!roles[SECTION].present) {
        roles[SECTION] = roles[DESIGN_SECTION];
    }
    layout->named_by_roles = !names.present || layout->program != NULL || roles[STEP].present ||
                             (roles[MEMBER].present && roles[STATION].present);
    if (!names.present) {
        return;
    }
    if (!layout->named_by_roles || (!roles[LOAD_CASE].present && !layout->composite)) {
        roles[LOAD_CASE] = names;
    } else if (!roles[MEMBER].present) {
        roles[MEMBER] = names;
    }
}

bool case_find_layout(const WbGrid *grid, const WbTableSpec *spec, WbArena *arena, Layout *layout,
                      WbError *error)
{
    case_find_roles(grid, spec, arena, layout);
    layout->places = wb_arena_alloc(arena, wb_column_count(spec), sizeof(Place));
    layout->ignored = wb_arena_alloc(arena, grid->columns, sizeof(size_t));
    Matcher matcher = {.grid = grid,
                       .spec = spec,
                       .layout = layout,
                       .error = error,
                       .names = wb_arena_alloc(arena, grid->columns, sizeof(char *))};
    for (size_t i = 0; i < grid->columns; i++) {
        matcher.names[i] = layout->headings[i].name;
    }
    if (!holds_loads(spec)) {
        memset(layout->roles, 0, sizeof layout->roles);
        return place_columns(&matcher);
    }
    if (holds_forces(spec)) {
        matcher.forces = case_find_program(matcher.names, grid->columns, &matcher.all_six);
        if (!case_takes_exports(spec) && are_member_forces(&matcher)) {
            return refuse(
                &matcher, "",
                "these are member forces, whose axial force is FX, P or N; here it is Fz, "
                "normal to the face. Turn them to these axes, in a table of name Fx Fy Fz "
                "Mx My Mz");
        }
        if (!case_check_no_extremes(grid, error)) {
            return false;
        }
    }
    layout->may_be_members = !case_takes_exports(spec) && case_spelt_as_robot(grid);
    layout->program =
        case_takes_exports(spec) && matcher.forces != case_own_layout ? matcher.forces : NULL;
    settle_names(&matcher);
    return place_columns(&matcher);
}
