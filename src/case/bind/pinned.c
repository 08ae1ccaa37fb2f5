/* Library entries inside a case: reading [steels] and [sections], and writing them to freeze it. */
#include "case/bind/binding.h"
#include "case/text/scan.h"

#include <math.h>
#include <stdio.h>

static void copy_name(char name[WB_NAME_SIZE], const char *text)
{
    snprintf(name, WB_NAME_SIZE, "%s", text == NULL ? "" : text);
}

/* The next row from `row` on that has this name, which is in column 0 of both tables. */
static size_t next_named(const WbRows *rows, size_t row, const char *name)
{
    while (row < rows->rows && (wb_cell(rows, row, 0)->text == NULL ||
                                !wb_same_name(wb_cell(rows, row, 0)->text, name))) {
        row++;
    }
    return row;
}

static bool read_material(const WbInput *input, const WbRows *rows, size_t first,
                          WbMaterial *material, WbError *error)
{
    const WbValue *cells = wb_cell(rows, first, 0);
    const char *name = cells[STEEL_NAME].text;
    copy_name(material->name, name);
    copy_name(material->standard, cells[STEEL_STANDARD].text);
    material->young = wb_value_or(&cells[STEEL_YOUNG], case_default_young);
    material->beta_w = cells[STEEL_BETA_W].number;
    for (size_t row = first; row < rows->rows; row = next_named(rows, row + 1, name)) {
        cells = wb_cell(rows, row, 0);
        if (material->band_count == WB_MAX_BANDS) {
            return wb_refuse_row(input, error, "steels", row, NULL, "a steel has at most %d bands",
                                 WB_MAX_BANDS);
        }
        if ((cells[STEEL_YOUNG].given && cells[STEEL_YOUNG].number != material->young) ||
            (cells[STEEL_BETA_W].given && cells[STEEL_BETA_W].number != material->beta_w)) {
            return wb_refuse_row(input, error, "steels", row, NULL,
                                 "E and beta_w must be those of the steel's first row");
        }
        material->bands[material->band_count++] = (WbSteelBand){
            cells[STEEL_T_UPTO].number, cells[STEEL_FY].number, cells[STEEL_FU].number};
    }
    return wb_material_validate(material, error) ||
           wb_refuse_row(input, error, "steels", first, NULL, "%s: %s", error->key, error->message);
}

static WbShape shape_of(const WbValue *cells)
{
    if (cells[SECTION_T].given && (cells[SECTION_H].given || cells[SECTION_B].given)) {
        return WB_SHAPE_RECTANGLE;
    }
    return cells[SECTION_D].given || cells[SECTION_T].given ? WB_SHAPE_TUBE : WB_SHAPE_I;
}

static bool read_section(const WbInput *input, const WbRows *rows, size_t row, WbSection *section,
                         WbError *error)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const WbShape shape = shape_of(cells);
    const char *finish = cells[SECTION_FINISH].text;
    *section = (WbSection){.shape = shape,
                           .d = cells[SECTION_D].number,
                           .t = cells[SECTION_T].number,
                           .h = cells[SECTION_H].number,
                           .b = cells[SECTION_B].number,
                           .tw = cells[SECTION_TW].number,
                           .tf = cells[SECTION_TF].number,
                           .r = shape == WB_SHAPE_I ? cells[SECTION_R].number : (double)NAN,
                           .finish = finish == NULL ? WB_FINISH_UNLISTED : wb_finish_named(finish)};
    if (finish != NULL && (shape != WB_SHAPE_RECTANGLE || section->finish == WB_FINISH_UNLISTED)) {
        return wb_refuse_row(input, error, "sections", row, "finish",
                             "%s is not the finish of a rectangular tube: hot, cold or both",
                             QUOTE(finish));
    }
    copy_name(section->name, cells[SECTION_NAME].text);
    copy_name(section->family, cells[SECTION_FAMILY].text);
    const size_t again = next_named(rows, row + 1, cells[SECTION_NAME].text);
    if (again < rows->rows) {
        return wb_refuse_row(input, error, "sections", again, "name", "%s is repeated; keep one",
                             QUOTE(section->name));
    }
    return wb_section_validate(section, error) ||
           wb_refuse_row(input, error, "sections", row, NULL, "%s: %s", error->key, error->message);
}

static bool bind_material(WbInput *input, BoundField *bound, const WbLibrary *library,
                          WbError *error)
{
    WbMaterial *material = wb_arena_alloc(&input->arena, 1, sizeof *material);
    const WbRows *rows = wb_rows(input, "steels");
    const size_t row = next_named(rows, 0, bound->value.text);
    if (row < rows->rows ? !read_material(input, rows, row, material, error)
                         : !wb_library_find_material(library, bound->value.text, material, error) &&
                               !wb_refuse(input, error, bound->field->key, "%s", error->message)) {
        return false;
    }
    material->young = isnan(material->young) ? case_default_young : material->young;
    input->material = material;
    bound->value.text = material->name;
    return true;
}

static const char *example_of(unsigned shapes)
{
    if ((shapes & WB_SHAPE_TUBE) == 0) {
        return "an I section, such as IPE400";
    }
    if ((shapes & WB_SHAPE_RECTANGLE) != 0) {
        return "a tube, such as CHS168.3x8 or RHS200x100x8";
    }
    return (shapes & WB_SHAPE_I) != 0 ? "a round tube or an I section" : "a tube that is round";
}

static bool bind_section(WbInput *input, BoundField *bound, const WbLibrary *library,
                         WbError *error)
{
    WbSection *section = wb_arena_alloc(&input->arena, 1, sizeof *section);
    const WbField *field = bound->field;
    const WbRows *rows = wb_rows(input, "sections");
    const size_t row = next_named(rows, 0, bound->value.text);
    if (row < rows->rows ? !read_section(input, rows, row, section, error)
                         : !wb_library_find_section(library, bound->value.text, section, error) &&
                               !wb_refuse(input, error, field->key, "%s", error->message)) {
        return false;
    }
    if (field->shapes != 0 && (field->shapes & section->shape) == 0) {
        return wb_refuse(input, error, field->key, "%s is %s; give %s", QUOTE(bound->value.text),
                         wb_shape_noun(section->shape), example_of(field->shapes));
    }
    input->section = section;
    bound->value.text = section->name;
    return true;
}

void case_bind_library(WbInput *input, const WbLibrary *library)
{
    for (BoundField *bound = input->fields; bound < input->fields + input->field_count; bound++) {
        const WbFieldKind kind = bound->field->kind;
        WbError fault;
        if (bound->value.text != NULL &&
            ((kind == WB_FIELD_MATERIAL && !bind_material(input, bound, library, &fault)) ||
             (kind == WB_FIELD_SECTION && !bind_section(input, bound, library, &fault)))) {
            case_add_fault(input, &fault);
            bound->value = (WbValue){.number = NAN, .choice = -1};
        }
    }
}

/* Sets a cell of the last row, adding its column, with a unit that `units` cannot change. */
static void pin_text(WbGrid *grid, const WbField *field, const char *text)
{
    size_t column = 0;
    if (*text == '\0') {
        return;
    }
    if (!wb_grid_find_column(grid, field->key, &column)) {
        column =
            wb_grid_add_column(grid, field->key, wb_unit(field->dimension, WB_UNITS_SI).symbol);
    }
    wb_grid_set_cell(grid, grid->rows - 1, column, text);
}

static void pin_number(WbGrid *grid, const WbField *field, double number)
{
    pin_text(grid, field, isnan(number) ? "" : wb_format_exact(number).text);
}

static void pin_material(WbGrid *grid, const WbField *columns, const WbMaterial *material)
{
    for (size_t i = 0; i < material->band_count; i++) {
        wb_grid_insert_row(grid, i);
        pin_text(grid, &columns[STEEL_NAME], material->name);
        pin_number(grid, &columns[STEEL_T_UPTO], material->bands[i].t_upto);
        pin_number(grid, &columns[STEEL_FY], material->bands[i].fy);
        pin_number(grid, &columns[STEEL_FU], material->bands[i].fu);
        pin_number(grid, &columns[STEEL_YOUNG], material->young);
        pin_number(grid, &columns[STEEL_BETA_W], material->beta_w);
        pin_text(grid, &columns[STEEL_STANDARD], material->standard);
    }
}

static void pin_section(WbGrid *grid, const WbField *columns, const WbSection *section)
{
    wb_grid_insert_row(grid, 0);
    pin_text(grid, &columns[SECTION_NAME], section->name);
    pin_text(grid, &columns[SECTION_FAMILY], section->family);
    if (section->shape == WB_SHAPE_TUBE) {
        pin_number(grid, &columns[SECTION_D], section->d);
        pin_number(grid, &columns[SECTION_T], section->t);
        return;
    }
    pin_number(grid, &columns[SECTION_H], section->h);
    pin_number(grid, &columns[SECTION_B], section->b);
    if (section->shape == WB_SHAPE_RECTANGLE) {
        pin_number(grid, &columns[SECTION_T], section->t);
        pin_text(grid, &columns[SECTION_FINISH], wb_finish_name(section->finish));
        return;
    }
    pin_number(grid, &columns[SECTION_TW], section->tw);
    pin_number(grid, &columns[SECTION_TF], section->tf);
    pin_number(grid, &columns[SECTION_R], section->r);
}

WbCase *wb_input_freeze(const WbInput *input)
{
    WbCase *frozen = wb_case_copy(input->document);
    for (size_t i = 0; i < input->table_count; i++) {
        if (input->tables[i].owned != NULL) {
            case_put_grid(frozen, case_grid_copy(input->tables[i].owned));
        }
    }
    for (size_t i = 0; i < input->field_count; i++) {
        const BoundField *bound = &input->fields[i];
        const WbFieldKind kind = bound->field->kind;
        if ((kind == WB_FIELD_MATERIAL || kind == WB_FIELD_SECTION) && bound->value.given) {
            wb_case_set(frozen, bound->field->key, bound->value.text);
        }
    }
    wb_case_remove_grid(frozen, "steels");
    wb_case_remove_grid(frozen, "sections");
    if (input->material != NULL) {
        pin_material(wb_case_add_grid(frozen, "steels"), wb_rows(input, "steels")->spec->columns,
                     input->material);
    }
    if (input->section != NULL) {
        pin_section(wb_case_add_grid(frozen, "sections"), wb_rows(input, "sections")->spec->columns,
                    input->section);
    }
    return frozen;
}
