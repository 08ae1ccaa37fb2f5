#include "case/table/assignments.h"
#include "case/table/origin.h"
#include "case/text/index.h"
#include "case/text/scan.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    WbGrid *forces;
    Layout layout;
    WbArena arena;
    Index members;
    size_t *member_of_row;
    Index unique_names;
    size_t *member_of_unique_name;
    const char **found; /* of each member, in the text of the forces */
    WbError *error;
} Joiner;

Header case_find_assignments(Lines *lines)
{
    enum { MOST_TITLES = 10 };
    Header header = {.separator = lines->source.separator};
    Cells cells = {0};
    WbArena arena = {0};
    const char *line = NULL;
    for (size_t i = 0;
         !header.found && i < MOST_TITLES && (line = case_peek_line(lines, i)) != NULL; i++) {
        unsigned roles = 0;
        case_split(&cells, line, header.separator, false);
        for (size_t cell = 0; cell < cells.count; cell++) {
            Heading heading = case_parse_heading(&arena, cells.items[cell].text);
            if (case_role_of(heading.name) == ROLES) {
                case_parse_loose_heading(&arena, heading.name, &heading);
            }
            roles |= 1U << case_role_of(heading.name);
        }
        header.titles = i;
        header.found =
            (roles & (1U << MEMBER | 1U << UNIQUE_NAME)) != 0 &&
            (roles & (1U << SECTION | 1U << DESIGN_SECTION | 1U << MEMBER_LENGTH)) != 0 &&
            (roles & (1U << LOAD_CASE | 1U << STATION)) == 0;
    }
    wb_arena_free(&arena);
    case_free_cells(&cells);
    return header;
}

static void index_members(Joiner *joiner)
{
    const WbGrid *forces = joiner->forces;
    Walker walker = {.grid = forces, .layout = &joiner->layout};
    size_t capacity = 0;
    joiner->member_of_row = wb_alloc(forces->rows, sizeof(size_t));
    for (size_t row = 0; row < forces->rows; row++) {
        case_walk_to_member(&walker, row);
        const size_t member = joiner->member_of_row[row] =
            case_index_add(&joiner->members, wb_text_string(&walker.member));
        const size_t unique = case_index_add(
            &joiner->unique_names, case_role_cell(forces, &joiner->layout, UNIQUE_NAME, row));
        joiner->member_of_unique_name =
            wb_reserve(joiner->member_of_unique_name, &capacity, unique + 1, sizeof(size_t));
        joiner->member_of_unique_name[unique] = member;
    }
    case_free_walker(&walker);
}

static bool find_member(const Joiner *joiner, Walker *walker, size_t row, size_t *member)
{
    const char *unique = case_role_cell(walker->grid, walker->layout, UNIQUE_NAME, row);
    if (*unique != '\0' && joiner->layout.roles[UNIQUE_NAME].present) {
        const bool found = case_index_find(&joiner->unique_names, unique, member);
        *member = found ? joiner->member_of_unique_name[*member] : 0;
        return found;
    }
    case_walk_to_member(walker, row);
    return walker->member.length > 0 &&
           case_index_find(&joiner->members, walker->member.bytes, member);
}

/* A length keeps the unit and the decimal mark of its own table. */
static const char *keep_length(Joiner *joiner, const WbGrid *table, const char *cell,
                               const char *unit)
{
    WbText spare = {0};
    WbText padded = {0};
    WbText text = {0};
    Numeral numeral;
    cell = case_without_doubt(case_with_points(cell, case_grid_marks(table), &spare), &padded);
    const bool bare = case_scan_numeral(cell, 0, &numeral) && *numeral.end == '\0';
    wb_text_printf(&text, "%s %s", cell, bare ? unit : "");
    const char *kept =
        case_grid_keep(joiner->forces, text.bytes, case_trimmed_length(text.bytes, text.length));
    wb_text_free(&spare);
    wb_text_free(&padded);
    wb_text_free(&text);
    return kept;
}

static bool collect(Joiner *joiner, const WbGrid *table, Role role)
{
    Layout layout;
    case_find_roles(table, NULL, &joiner->arena, &layout);
    Walker walker = {.grid = table, .layout = &layout};
    bool sound = true;
    for (size_t row = 0; sound && layout.roles[role].present && row < table->rows; row++) {
        const char *cell = case_role_cell(table, &layout, role, row);
        size_t member = 0;
        if (!find_member(joiner, &walker, row, &member) || *cell == '\0' ||
            case_is_any(cell, "N.A.|N/A")) {
            continue;
        }
        const char **found = &joiner->found[member];
        if (*found == NULL) {
            *found = role == MEMBER_LENGTH
                         ? keep_length(joiner, table, cell, layout.roles[role].unit)
                         : case_grid_keep(joiner->forces, cell, strlen(cell));
        } else if (role == SECTION && !wb_same_name(*found, cell)) {
            sound =
                case_fail_at(joiner->error, table->path, table->lines[row], joiner->forces->name,
                             "member %s is given the sections %s and %s; keep one",
                             QUOTE(joiner->members.keys[member]), QUOTE(*found), QUOTE(cell));
        }
    }
    case_free_walker(&walker);
    return sound;
}

/* The section that was designed stands in only where the one that was analysed is not given. */
static bool join(Joiner *joiner, WbGrid *const *tables, size_t count, Role role,
                 const char *heading)
{
    if (joiner->layout.roles[role].present) {
        return true;
    }
    joiner->found = wb_arena_alloc(&joiner->arena, joiner->members.count, sizeof(char *));
    for (size_t i = 0; i < count; i++) {
        if (!collect(joiner, tables[i], role)) {
            return false;
        }
    }
    for (size_t i = 0; role == SECTION && i < count; i++) {
        collect(joiner, tables[i], DESIGN_SECTION);
    }
    bool any = false;
    for (size_t member = 0; member < joiner->members.count; member++) {
        any = any || joiner->found[member] != NULL;
    }
    WbGrid *forces = joiner->forces;
    const size_t column = any ? wb_grid_add_column(forces, heading, NULL) : 0;
    for (size_t row = 0; any && row < forces->rows; row++) {
        const char *found = joiner->found[joiner->member_of_row[row]];
        forces->cells[row * forces->columns + column] = found != NULL ? found : "-";
    }
    return true;
}

bool case_join_assignments(WbGrid *forces, const WbTableSpec *spec, WbGrid *const *tables,
                           size_t count, WbError *error)
{
    Joiner joiner = {.forces = forces, .members.loose = true, .error = error};
    WbError unused; /* binding reports it */
    bool joined = true;
    if (count > 0 && case_find_layout(forces, spec, &joiner.arena, &joiner.layout, &unused) &&
        joiner.layout.roles[MEMBER].present) {
        index_members(&joiner);
        joined = join(&joiner, tables, count, SECTION, "Section") &&
                 join(&joiner, tables, count, MEMBER_LENGTH, "Length");
    }
    free(joiner.member_of_row);
    free(joiner.member_of_unique_name);
    case_index_free(&joiner.members);
    case_index_free(&joiner.unique_names);
    wb_arena_free(&joiner.arena);
    return joined;
}
