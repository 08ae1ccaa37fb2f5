/* The table of loads with their parts, and the buckled shape as numbers. */
#include "checks/panel/report.h"

#include <math.h>
#include <stdlib.h>

enum { PART_FIGURES = 6 };

/* The figures of a part, and then a subpanel's place. */
static const WbColumn part_columns[] = {
    {"alpha_cr", "alpha_cr", WB_PLAIN, false}, {"slenderness", "lambda", WB_PLAIN, false},
    {"rho_x", "rho_x", WB_PLAIN, false},       {"rho_y", "rho_y", WB_PLAIN, false},
    {"chi_w", "chi_w", WB_PLAIN, false},       {"utilisation", "utilisation", WB_PLAIN, true},
    {"from", "from y", WB_LENGTH, false},      {"to", "to y", WB_LENGTH, false},
};

static WbDatum number_or_null(double value)
{
    return wb_datum_number(isinf(value) ? nan("") : value);
}

static void fill_part(const PanelPart *part, WbDatum cells[PART_FIGURES])
{
    const En1993Reduction *found = &part->reduction;
    const double figures[PART_FIGURES] = {part->alpha_cr, found->slenderness, found->rho_x,
                                          found->rho_y,   found->chi_w,       found->utilisation};
    for (size_t i = 0; i < PART_FIGURES; i++) {
        cells[i] = number_or_null(figures[i]);
    }
}

static WbTable *nested(WbResult *result, const char *key, const WbColumn *columns, size_t count)
{
    return wb_put_table(result, &result->nested, key, "", columns, count);
}

/* Fills the cells of the subpanels, and of each other part in turn. */
static void nest_parts(const PanelCase *panel, const PanelParts *parts, WbResult *result,
                       WbDatum *cells)
{
    WbTable *subpanels = nested(result, "subpanels", part_columns, WB_COUNT(part_columns));
    for (size_t i = 0; i < parts->subpanels; i++) {
        WbDatum *row = wb_table_add_row(subpanels);
        fill_part(&parts->items[i], row);
        row[PART_FIGURES] = wb_datum_number(panel_subpanel(&panel->layout, i).low);
        row[PART_FIGURES + 1] = wb_datum_number(panel_subpanel(&panel->layout, i).high);
    }
    *cells++ = wb_datum_rows(subpanels);
    for (size_t i = parts->subpanels; i < parts->count; i++) {
        const bool walls = i == parts->subpanels + PANEL_WALLS;
        WbTable *table =
            nested(result, panel_part_name(parts, i).text,
                   &part_columns[walls ? PART_FIGURES - 1 : 0], walls ? 1 : PART_FIGURES);
        if (walls) {
            *wb_table_add_row(table) = wb_datum_number(parts->items[i].reduction.utilisation);
        } else {
            fill_part(&parts->items[i], wb_table_add_row(table));
        }
        *cells++ = wb_datum_record(table);
    }
}

static void put_parts(const PanelRun *run, WbResult *result)
{
    const PanelParts *parts = &run->answers[run->governing].parts;
    WbColumn columns[1 + PART_FIGURES] = {{"part", "part", WB_PLAIN, false}};
    for (size_t i = 0; i < PART_FIGURES; i++) {
        columns[1 + i] = part_columns[i];
    }
    const char *title = run->panel.tabled
                            ? wb_label(result, "Reduced stress under %s", run->problem->load->name)
                            : "Reduced stress";
    WbTable *table =
        wb_put_table(result, &result->tables, "parts", title, columns, WB_COUNT(columns));
    for (size_t i = 0; i < parts->count; i++) {
        WbDatum *row = wb_table_add_row(table);
        row[0] = wb_datum_text(result, panel_part_name(parts, i).text);
        if (i == parts->subpanels + PANEL_WALLS) {
            row[PART_FIGURES] = wb_datum_number(parts->items[i].reduction.utilisation);
        } else {
            fill_part(&parts->items[i], &row[1]);
        }
    }
}

void panel_put_loads(const PanelRun *run, WbResult *result)
{
    enum { NAME, UTILISATION, FACTOR, YIELD, BUCKLING, PARTS };
    static const WbColumn columns[] = {
        [NAME] = {"name", "load", WB_PLAIN, false},
        [UTILISATION] = {"utilisation", "greater", WB_PLAIN, true},
        [FACTOR] = {"factor", "factor", WB_PLAIN, false},
        [YIELD] = {"yield", "yield", WB_PLAIN, false},
        [BUCKLING] = {"buckling", "buckling", WB_PLAIN, false},
        [PARTS] = {"subpanels", "subpanels", WB_PLAIN, false},
        {"panel", "panel", WB_PLAIN, false},
        {"struts", "struts", WB_PLAIN, false},
        {"walls", "walls", WB_PLAIN, false},
    };
    const PanelCase *panel = &run->panel;
    const bool parted = panel->route == PANEL_REDUCED_STRESS && run->detail != WB_DETAIL_FIGURES;
    WbTable *table = wb_put_table(result, &result->tables, "loads", "Loads", columns,
                                  parted ? WB_COUNT(columns) : PARTS);
    table->detail = !panel->tabled;
    table->unshown = ~(uint64_t)0 << PARTS & ((1U << table->column_count) - 1);
    for (size_t i = 0; i < panel->load_count; i++) {
        const PanelAnswer *answer = &run->answers[i];
        WbDatum *row = wb_table_add_row(table);
        row[NAME] = wb_datum_text(result, panel->loads[i].name);
        row[UTILISATION] = wb_datum_number(fmax(answer->yield, answer->buckling));
        row[FACTOR] = number_or_null(answer->findings.buckling.factor);
        row[YIELD] = wb_datum_number(answer->yield);
        row[BUCKLING] = wb_datum_number(answer->buckling);
        if (parted && answer->parts.count > 0) {
            nest_parts(panel, &answer->parts, result, &row[PARTS]);
        }
    }
    if (parted && run->answers[run->governing].parts.count > 0) {
        put_parts(run, result);
    }
}

enum { SHAPE_PARTS = 4, STATIONS_A_WIDTH = 8, MOST_WIDTHS = 100 };

/* A shape at even stations, scaled so that the largest value by size is +1. */
typedef struct {
    size_t stations;
    double *x;
    double *dy, *dz; /* line by line */
} Samples;

static Samples sample(const PanelProblem *problem, const PanelShape *shape)
{
    double widest = 0;
    for (size_t i = 0; i < problem->section.plate_count; i++) {
        widest = fmax(widest, panel_plate_width(&problem->section, i));
    }
    const double widths = fmin(ceil(problem->length / widest * (1 - 1e-12)), MOST_WIDTHS);
    const size_t stations = STATIONS_A_WIDTH * (size_t)widths + 1;
    const size_t lines = panel_line_count(shape);
    const Samples samples = {stations, wb_alloc(stations, sizeof(double)),
                             wb_alloc(lines * stations, sizeof(double)),
                             wb_alloc(lines * stations, sizeof(double))};
    PanelMovement *moved = wb_alloc(lines, sizeof *moved);
    double largest = 0;
    for (size_t i = 0; i < stations; i++) {
        samples.x[i] = problem->length * (double)i / (double)(stations - 1);
        panel_movements_at(shape, samples.x[i], moved);
        for (size_t line = 0; line < lines; line++) {
            samples.dy[line * stations + i] = moved[line].y;
            samples.dz[line * stations + i] = moved[line].z;
            const double larger =
                fabs(moved[line].y) > fabs(moved[line].z) ? moved[line].y : moved[line].z;
            largest = fabs(larger) > fabs(largest) ? larger : largest;
        }
    }
    for (size_t i = 0; largest != 0 && i < lines * stations; i++) {
        samples.dy[i] = samples.dy[i] / largest + 0.0; /* never -0 */
        samples.dz[i] = samples.dz[i] / largest + 0.0;
    }
    free(moved);
    return samples;
}

static void add_lines(const PanelSection *section, size_t plate, const Samples *samples,
                      WbResult *result, WbTable *table)
{
    const PanelNode *from = &section->nodes[section->plates[plate].from];
    const PanelNode *to = &section->nodes[section->plates[plate].to];
    for (size_t i = 0; i <= SHAPE_PARTS; i++) {
        const size_t first = (plate * (SHAPE_PARTS + 1) + i) * samples->stations;
        WbDatum *row = wb_table_add_row(table);
        row[0] = wb_datum_number(from->y + (to->y - from->y) * (double)i / SHAPE_PARTS);
        row[1] = wb_datum_number(from->z + (to->z - from->z) * (double)i / SHAPE_PARTS);
        row[2] = wb_datum_list(result, &samples->dy[first], samples->stations);
        row[3] = wb_datum_list(result, &samples->dz[first], samples->stations);
    }
}

static WbDatum nest_shape(const PanelRun *run, const PanelShape *shape, WbResult *result)
{
    static const WbColumn line_columns[] = {{"y", "y", WB_LENGTH, false},
                                            {"z", "z", WB_LENGTH, false},
                                            {"dy", "dy", WB_PLAIN, false},
                                            {"dz", "dz", WB_PLAIN, false}};
    static const WbColumn shape_columns[] = {{"x", "x", WB_LENGTH, false},
                                             {"lines", "lines", WB_PLAIN, false}};
    const PanelSection *section = &run->problem->section;
    const Samples samples = sample(run->problem, shape);
    WbTable *lines = nested(result, "lines", line_columns, WB_COUNT(line_columns));
    for (size_t pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < section->plate_count; i++) {
            const bool first = !run->panel.from_template || panel_lies_in_deck(section, i);
            if (first == (pass == 0)) {
                add_lines(section, i, &samples, result, lines);
            }
        }
    }
    WbTable *record = nested(result, "shape", shape_columns, WB_COUNT(shape_columns));
    WbDatum *row = wb_table_add_row(record);
    row[0] = wb_datum_list(result, samples.x, samples.stations);
    row[1] = wb_datum_rows(lines);
    free(samples.x);
    free(samples.dy);
    free(samples.dz);
    return wb_datum_record(record);
}

void panel_put_shape(const PanelRun *run, WbResult *result)
{
    const PanelShape shape =
        panel_shape_of(run->problem, &run->answers[run->governing].findings, SHAPE_PARTS);
    const WbDatum value =
        shape.amplitudes != NULL ? nest_shape(run, &shape, result) : wb_datum_number(nan(""));
    wb_put_quantity(result, &result->results,
                    (WbQuantity){.key = "shape", .label = "buckled shape", .value = value});
    free(shape.amplitudes);
}
