/* The weld at the end of a tube. The tube's axis is the weld's z, and its y and z are x and y. */
#include "job/end_weld.h"

#include "job/pins.h"
#include "weldbench/job.h"

#include <stdio.h>

/* In the order of a tube's columns, after its name: N Vy Vz T My Mz. */
enum { FZ, FX, FY, MZ, MX, MY, COMPONENTS };
static const char *const weld_columns[COMPONENTS] = {"Fz", "Fx", "Fy", "Mz", "Mx", "My"};

/* A set of signs has a bit for each component that is turned round. A weld all round a tube takes
 * a load as it takes its image in either axis, and its opposite. */
enum {
    ALL_SIGNS = (1 << COMPONENTS) - 1,
    MIRROR_X = 1 << FX | 1 << MY | 1 << MZ,
    MIRROR_Y = 1 << FY | 1 << MX | 1 << MZ,
};

/* Whether these signs are the first of those that are all the same to the weld. */
static bool is_distinct(unsigned signs, unsigned acting)
{
    bool first = (signs & ~acting) == 0;
    for (unsigned images = 1; first && images < 8; images++) {
        unsigned image = signs;
        image ^= images & 1U ? MIRROR_X : 0;
        image ^= images & 2U ? MIRROR_Y : 0;
        image ^= images & 4U ? ALL_SIGNS : 0;
        first = (image & acting) >= signs;
    }
    return first;
}

/* A program that has a rectangle's depth along its y is a quarter turn from ours. */
static void read_forces(const WbValue *cells, bool turned, double forces[COMPONENTS])
{
    static const size_t turned_from[COMPONENTS] = {
        [FZ] = FZ, [FX] = FY, [FY] = FX, [MZ] = MZ, [MX] = MY, [MY] = MX};
    for (size_t i = 0; i < COMPONENTS; i++) {
        forces[i] = cells[1 + (turned ? turned_from[i] : i)].number;
    }
}

static void add_load(WbGrid *grid, const char *name, const double *forces, unsigned signs)
{
    const size_t row = wb_grid_rows(grid);
    wb_grid_insert_row(grid, row);
    wb_grid_set_cell(grid, row, 0, name != NULL ? name : "-");
    for (unsigned i = 0; i < COMPONENTS; i++) {
        const double value = forces[i] / (i < MZ ? 1e3 : 1e6); /* kN and kNm */
        wb_grid_set_cell(grid, row, i + 1, wb_format_exact(signs >> i & 1U ? -value : value).text);
    }
}

static void give_loads(WbCase *weld, const WbRows *loads, bool round)
{
    WbGrid *grid = wb_case_add_grid(weld, "loads");
    wb_grid_add_column(grid, "name", NULL);
    for (size_t i = 0; i < COMPONENTS; i++) {
        wb_grid_add_column(grid, weld_columns[i], i < MZ ? "kN" : "kNm");
    }
    for (size_t row = 0; row < loads->rows; row++) {
        const WbValue *cells = wb_cell(loads, row, 0);
        double forces[COMPONENTS];
        unsigned doubtful = 0;
        read_forces(cells, !round && loads->convention.depth_along_y, forces);
        for (unsigned i = 0; loads->signs_unknown && i < COMPONENTS; i++) {
            doubtful |= forces[i] != 0 ? 1U << i : 0;
        }
        for (unsigned signs = 0; signs <= doubtful; signs++) {
            if (is_distinct(signs, doubtful)) {
                add_load(grid, cells[0].text, forces, signs);
            }
        }
    }
}

/* A tube that is given by its sizes has the name that stands for them. */
static bool give_section(WbCase *weld, const WbInput *tube, bool round, WbError *error)
{
    const WbSection *section = wb_input_section(tube);
    char name[WB_NAME_SIZE];
    if (section != NULL) {
        snprintf(name, sizeof name, "%s", section->name);
    } else if (round) {
        snprintf(name, sizeof name, "CHS%.10gx%.10g", wb_number(tube, "d"), wb_number(tube, "t"));
    } else if (wb_input_applies(tube, "h")) {
        snprintf(name, sizeof name, "RHS%.10gx%.10gx%.10g", wb_number(tube, "h"),
                 wb_number(tube, "b"), wb_number(tube, "t"));
    } else {
        return wb_fail_key(error, "section", "the tube has none to weld");
    }
    wb_case_set(weld, "b", NULL);
    wb_case_set(weld, "d", NULL);
    wb_case_set(weld, "shape", round ? "circle" : "box");
    wb_case_set(weld, "section", name);
    wb_case_remove_grid(weld, "sections");
    job_pass_pins(wb_input_case(tube), weld, weld);
    return true;
}

bool job_weld_on(WbCase *weld, const WbInput *tube, WbError *error)
{
    const WbSection *section = wb_input_section(tube);
    const bool round = section != NULL ? section->shape == WB_SHAPE_TUBE : wb_given(tube, "d");
    give_loads(weld, wb_rows(tube, "loads"), round);
    return give_section(weld, tube, round, error);
}

static void give_design(WbCase *weld, const WbInput *tube)
{
    static const char *const numbers[] = {"fy", "fu"};
    const WbCase *document = wb_input_case(tube);
    const char *code = wb_value(tube, "code")->text;
    const bool aisc = wb_same_word(code, "aisc");
    WbText text = {0};
    if (wb_value(tube, "title")->text != NULL) {
        wb_text_printf(&text, "%s, end weld", wb_value(tube, "title")->text);
    }
    wb_case_set(weld, "title", wb_text_string(&text));
    wb_case_set(weld, "units", wb_case_get(document, "units"));
    wb_case_set(weld, "material", wb_case_get(document, "material"));
    for (size_t i = 0; i < WB_COUNT(numbers); i++) {
        if (wb_given(tube, numbers[i])) {
            wb_text_clear(&text);
            wb_text_printf(&text, "%s MPa", wb_format_exact(wb_number(tube, numbers[i])).text);
            wb_case_set(weld, numbers[i], text.bytes);
        }
    }
    wb_case_set(weld, "code", aisc ? "aisc" : "en1993");
    wb_case_set(weld, "design", aisc ? wb_case_get(document, "design") : NULL);
    wb_text_free(&text);
}

WbCase *wb_end_weld_of(const WbCase *tube, const WbLibrary *library, WbError *error)
{
    WbInput *input = wb_input_bind(tube, wb_check_named("tube"), library);
    WbCase *weld = wb_case_new("weld");
    bool made = wb_input_fault_count(input) == 0;
    if (made) {
        give_design(weld, input);
        made = job_weld_on(weld, input, error);
    } else {
        *error = *wb_input_fault_at(input, 0);
    }
    wb_input_free(input);
    if (!made) {
        wb_case_free(weld);
    }
    return made ? weld : NULL;
}
