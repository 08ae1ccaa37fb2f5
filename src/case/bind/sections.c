/* The sections and lengths in the loads of one member, which only a job can use. */
#include "case/bind/binding.h"
#include "case/table/origin.h"
#include "case/text/scan.h"

#include <math.h>

/* The first section that is named, or "", and in *other a different one, or NULL. */
static const char *named_sections(const WbGrid *grid, const Layout *layout, const char **other)
{
    const char *first = "";
    *other = NULL;
    for (size_t row = 0; row < grid->rows && *other == NULL; row++) {
        const char *cell = case_role_cell(grid, layout, SECTION, row);
        if (*first == '\0') {
            first = cell;
        } else if (*cell != '\0' && !wb_same_name(cell, first)) {
            *other = cell;
        }
    }
    return first;
}

static double number_of(const WbInput *input, const char *key)
{
    const BoundField *field = case_bound_field(input, key);
    return field == NULL ? (double)NAN : field->value.number;
}

/* To within the rounding of a catalogue. */
static bool same_size(double a, double b)
{
    return (!(a > 0) && !(b > 0)) || fabs(a - b) <= 0.005 * a;
}

static bool is_another(const WbInput *input, const WbSection *named)
{
    const WbSection typed = {.d = number_of(input, "d"),
                             .t = number_of(input, "t"),
                             .h = number_of(input, "h"),
                             .b = number_of(input, "b")};
    const WbSection *own = input->section != NULL ? input->section : &typed;
    return own->t > 0 && !(same_size(own->d, named->d) && same_size(own->t, named->t) &&
                           same_size(own->h, named->h) && same_size(own->b, named->b));
}

static void check_section(WbInput *input, const BoundTable *table)
{
    const char *key = table->rows.spec->key;
    const char *other = NULL;
    const char *first = named_sections(table->grid, &table->layout, &other);
    WbSection named;
    WbError fault;
    const bool known =
        *first != '\0' && wb_library_find_section(input->library, first, &named, &fault);
    if (other != NULL) {
        wb_refuse(input, &fault, key,
                  "the table names several sections, such as %s and %s, and a case has one; check "
                  "each member with its own, in a case with check = job",
                  QUOTE(first), QUOTE(other));
        case_add_fault(input, &fault);
    } else if (known && is_another(input, &named)) {
        wb_refuse(input, &fault, key,
                  "the table's forces are for %s, which is not this case's section; give that "
                  "section, remove the column, or use check = job",
                  QUOTE(first));
        case_add_fault(input, &fault);
    } else if (!known && *first != '\0') {
        case_warn(
            input,
            "%s: the table's section, %s, is not used: every row is checked with the case's own",
            key, QUOTE(first));
    }
}

static void check_axes(WbInput *input, const BoundTable *table)
{
    const double depth = input->section != NULL ? input->section->h : number_of(input, "h");
    const char *key = table->grid->assigned_across;
    if (key != NULL && depth > 0 && table->rows.convention.depth_along_y) {
        WbError fault;
        wb_refuse(input, &fault, table->rows.spec->key,
                  "%s could mean either axis, since %s has a rectangle's y and z the other way "
                  "round; change the export, or give %s= first to start from no loads",
                  key, table->rows.convention.program, table->rows.spec->key);
        case_add_fault(input, &fault);
    }
}

void case_check_sections(WbInput *input, const BoundTable *table)
{
    if (table->rows.spec->kind != WB_TABLE_MEMBER_FORCES || table->rows.rows == 0) {
        return;
    }
    check_axes(input, table);
    if (table->layout.roles[SECTION].present) {
        check_section(input, table);
    }
    if (table->layout.roles[MEMBER_LENGTH].present) {
        case_warn(input,
                  "%s: the table's lengths are not used: every row is checked with the case's own. "
                  "A job uses them",
                  table->rows.spec->key);
    }
}

void wb_case_forget_section(WbCase *document, const WbCheck *check)
{
    const WbTableSpec *spec = case_load_table(check);
    WbGrid *grid =
        spec != NULL && case_takes_exports(spec) ? wb_case_grid(document, spec->key) : NULL;
    WbArena arena = {0};
    Layout layout;
    WbError unused;
    const char *other = NULL;
    /* There may be a design section behind the analysis section. */
    while (grid != NULL && other == NULL &&
           case_find_layout(grid, spec, &arena, &layout, &unused) &&
           layout.roles[SECTION].present) {
        named_sections(grid, &layout, &other);
        if (other == NULL) {
            case_grid_remove_column(grid, layout.roles[SECTION].column);
        }
    }
    wb_arena_free(&arena);
}
