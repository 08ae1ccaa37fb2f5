/* The loads, gathered into their cases. */
#include "checks/beam/input/read.h"

#include <string.h>

static BeamCase *case_named(BeamProblem *problem, const char *name, const char *table, size_t row)
{
    for (size_t i = 0; i < problem->case_count; i++) {
        BeamCase *found = &problem->cases[i];
        if (name == NULL || wb_same_word(found->name, name)) {
            if (name != NULL && strcmp(found->name, name) != 0) {
                wb_warn(problem->result, "\"%s\" and \"%s\" are one load case: names ignore case",
                        found->name, name);
                found->name = name;
            }
            return found;
        }
    }
    problem->cases = wb_reserve(problem->cases, &problem->case_capacity, problem->case_count + 1,
                                sizeof(BeamCase));
    problem->cases[problem->case_count] = (BeamCase){.name = name, .table = table, .row = row};
    return &problem->cases[problem->case_count++];
}

/* The case that a row's load joins; NULL if it is refused. */
static BeamCase *case_of_row(BeamProblem *problem, const char *table, size_t row, size_t column,
                             WbError *error)
{
    const WbInput *input = problem->input;
    const WbValue *cell = wb_cell(wb_rows(input, table), row, column);
    const bool named = cell->given && cell->text != NULL && *cell->text != '\0';
    if (named && !wb_given(input, "combinations")) {
        wb_refuse_row(input, error, table, row, "case",
                      "\"%.60s\" needs the table [combinations], which gives each case its factors",
                      cell->text);
        return NULL;
    }
    if (!named && wb_given(input, "combinations")) {
        wb_refuse_row(input, error, table, row, "case",
                      "missing; with [combinations], every load names its case");
        return NULL;
    }
    return case_named(problem, named ? cell->text : NULL, table, row);
}

static BeamHeight height_of(const WbValue *value)
{
    return value->choice < 0 ? (BeamHeight){BEAM_AT_CENTRE, value->number}
                             : (BeamHeight){(BeamAnchor)value->choice, 0};
}

static BeamPointLoad point_load(const WbValue *cells)
{
    return (BeamPointLoad){.x = cells[BEAM_COLUMN_X].number,
                           .force = cells[BEAM_POINT_P].number,
                           .height = height_of(&cells[BEAM_POINT_HEIGHT]),
                           .bearing = cells[BEAM_POINT_BEARING].number};
}

static bool read_point_load(const BeamProblem *problem, const WbRows *rows, size_t row,
                            BeamCase *into, WbError *error)
{
    BeamPointLoad load = point_load(wb_cell(rows, row, 0));
    if (!beam_read_position(problem, "point_loads", row, BEAM_COLUMN_X, &load.x, error)) {
        return false;
    }
    beam_add_point_load(&into->loading, load);
    return true;
}

static bool read_axle(const BeamProblem *problem, const WbRows *rows, size_t row, BeamCase *into,
                      WbError *error)
{
    enum { MOST_AXLES = 100 };
    beam_add_point_load(&into->axles, point_load(wb_cell(rows, row, 0)));
    return into->axles.point_count <= MOST_AXLES ||
           wb_refuse_row(problem->input, error, "axles", row, NULL,
                         "a train may have at most %d axles", MOST_AXLES);
}

static bool read_line_load(const BeamProblem *problem, const WbRows *rows, size_t row,
                           BeamCase *into, WbError *error)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const double span = problem->member.girder.span;
    BeamLineLoad load = {.to = span,
                         .start = cells[BEAM_LINE_W].number,
                         .end = wb_value_or(&cells[BEAM_LINE_W2], cells[BEAM_LINE_W].number),
                         .height = height_of(&cells[BEAM_LINE_HEIGHT])};
    double *const ends[] = {[BEAM_LINE_X1] = &load.from, [BEAM_LINE_X2] = &load.to};
    for (size_t i = 0; i < WB_COUNT(ends); i++) {
        if (cells[i].given && !beam_read_position(problem, "line_loads", row, i, ends[i], error)) {
            return false;
        }
    }
    /* A shorter one would lose a share of its load when its ends are rounded. */
    if (load.to - load.from < 100 * beam_resolution(span)) {
        return wb_refuse_row(problem->input, error, "line_loads", row, "x2",
                             "%s must lie beyond x1, %s; give a load with no length in "
                             "[point_loads]",
                             BEAM_MM(load.to), BEAM_MM(load.from));
    }
    beam_add_line_load(&into->loading, load);
    return true;
}

static bool read_end_forces(const BeamProblem *problem, const WbRows *rows, size_t row,
                            BeamCase *into, WbError *error)
{
    (void)problem;
    (void)error;
    const WbValue *cells = wb_cell(rows, row, 0);
    into->loading.axial += cells[BEAM_END_N].number;
    into->loading.m1 += cells[BEAM_END_M1].number;
    into->loading.m2 += cells[BEAM_END_M2].number;
    return true;
}

static bool read_tables(BeamProblem *problem, WbError *error)
{
    static const struct {
        const char *key;
        size_t case_column;
        bool (*read)(const BeamProblem *, const WbRows *, size_t, BeamCase *, WbError *);
    } tables[] = {{"point_loads", BEAM_POINT_CASE, read_point_load},
                  {"line_loads", BEAM_LINE_CASE, read_line_load},
                  {"axles", BEAM_POINT_CASE, read_axle},
                  {"end_forces", BEAM_END_CASE, read_end_forces}};
    bool sound = true;
    for (size_t i = 0; sound && i < WB_COUNT(tables); i++) {
        const WbRows *rows = beam_rows(problem->input, tables[i].key, error);
        sound = rows != NULL;
        for (size_t row = 0; sound && row < rows->rows; row++) {
            BeamCase *into = case_of_row(problem, tables[i].key, row, tables[i].case_column, error);
            sound = into != NULL && tables[i].read(problem, rows, row, into, error);
        }
    }
    return sound;
}

static bool read_self_weight(BeamProblem *problem, WbError *error)
{
    const WbInput *input = problem->input;
    const char *name = wb_value(input, "self_weight")->text;
    if (name == NULL || *name == '\0' || wb_same_word(name, "no")) {
        return true;
    }
    const bool named = !wb_same_word(name, "yes");
    if (named && !wb_given(input, "combinations")) {
        return wb_refuse(input, error, "self_weight",
                         "\"%.60s\" is not yes or no; a case needs the table [combinations]", name);
    }
    if (!named && wb_given(input, "combinations")) {
        return wb_refuse(input, error, "self_weight",
                         "with [combinations], name its case in place of yes, such as G");
    }
    case_named(problem, named ? name : NULL, NULL, 0)->loading.weight = 1;
    return true;
}

static bool read_keys(BeamProblem *problem, WbError *error)
{
    static const char *const keys[] = {"udl", "m1", "m2", "N"};
    const WbInput *input = problem->input;
    if (wb_given(input, "combinations")) {
        for (size_t i = 0; i < WB_COUNT(keys); i++) {
            if (wb_number(input, keys[i]) != 0) {
                return wb_refuse(input, error, keys[i],
                                 "with [combinations], every load names its case; give this one in "
                                 "[%s]",
                                 i == 0 ? "line_loads" : "end_forces");
            }
        }
        return true;
    }
    BeamLoading *loading = &case_named(problem, NULL, NULL, 0)->loading;
    const double udl = wb_number(input, "udl");
    loading->axial = wb_number(input, "N");
    loading->m1 = wb_number(input, "m1");
    loading->m2 = wb_number(input, "m2");
    if (udl != 0) {
        beam_add_line_load(loading,
                           (BeamLineLoad){.to = problem->member.girder.span,
                                          .start = udl,
                                          .end = udl,
                                          .height = height_of(wb_value(input, "udl_height"))});
    }
    return true;
}

bool beam_read_cases(BeamProblem *problem, WbError *error)
{
    return read_keys(problem, error) && read_tables(problem, error) &&
           read_self_weight(problem, error);
}
