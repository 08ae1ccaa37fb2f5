/* The tables of a result. */
#include "checks/crack/model/fields.h"
#include "checks/crack/report/report.h"

enum { MK_ROWS = 12, FEW_PAIRS = 20, MOST_COLUMNS = 6 };

/* A table that has only some of its columns. */
typedef struct {
    WbTable *table;
    size_t count;
    bool used[MOST_COLUMNS];
} Table;

static void start_table(WbResult *result, Table *table, const char *key, const char *title,
                        const WbColumn *columns)
{
    WbColumn kept[MOST_COLUMNS];
    size_t count = 0;
    for (size_t i = 0; i < table->count; i++) {
        if (table->used[i]) {
            kept[count++] = columns[i];
        }
    }
    table->table = wb_put_table(result, &result->tables, key, title, kept, count);
}

static void add_row(const Table *table, const WbDatum *cells)
{
    WbDatum *row = wb_table_add_row(table->table);
    for (size_t i = 0; i < table->count; i++) {
        if (table->used[i]) {
            *row++ = cells[i];
        }
    }
}

static WbDatum number_if(bool known, double number)
{
    return known ? wb_datum_number(number) : (WbDatum){.kind = WB_DATUM_ABSENT};
}

static WbDatum kind_of(WbResult *result, CrackFlaw flaw)
{
    return wb_datum_text(result, crack_flaws[flaw.kind].name);
}

static void add_growth_row(const CrackModel *model, const Table *table, CrackState state)
{
    const CrackFlaw flaw = state.flaw;
    const bool valid = crack_validity(model->joint.plate, flaw) == CRACK_VALID;
    const bool ellipse = crack_is_ellipse(flaw.kind);
    const CrackRanges k = valid ? crack_k_ranges(&model->service, flaw) : (CrackRanges){{NAN, NAN}};
    add_row(table, (WbDatum[]){wb_datum_number(crack_in_cycles(model, state.blocks)),
                               wb_datum_number(flaw.a), number_if(ellipse, flaw.c),
                               wb_datum_number(k.at[CRACK_DEEPEST]),
                               number_if(ellipse, k.at[CRACK_END]), kind_of(model->result, flaw)});
}

static void add_growth_table(const CrackModel *model)
{
    static const WbColumn columns[] = {
        {"cycles", "cycles", WB_PLAIN, false},
        {"a", "a", WB_LENGTH, false},
        {"c", "c", WB_LENGTH, false},
        {"k_deep", "dK at a", WB_INTENSITY, false},
        {"k_surface", "dK at c", WB_INTENSITY, false},
        {"flaw", "flaw", WB_PLAIN, false},
    };
    const CrackFlawKind kind = model->flaw.kind;
    Table table = {.count = WB_COUNT(columns),
                   .used = {true, true, crack_is_ellipse(kind), true,
                            crack_points(&model->joint, kind) == CRACK_POINTS,
                            model->service.breakthrough}};
    start_table(model->result, &table, "growth", "Growth", columns);
    table.table->detail = true;
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(crack_as_asked(model), legs);
    for (size_t leg = 0; leg < count; leg++) {
        double previous = -1;
        for (size_t i = 0; i < CRACK_GROWTH_ROWS; i++) {
            const CrackState state = crack_state_at(legs[leg], (double)i / (CRACK_GROWTH_ROWS - 1));
            if (state.blocks > previous) {
                add_growth_row(model, &table, state);
            }
            previous = state.blocks;
        }
    }
}

static CrackFlaw flaw_at_depth(CrackLeg leg, double a)
{
    for (size_t i = 1; i < leg.count; i++) {
        CrackFlaw from = leg.path[i - 1].flaw;
        const CrackFlaw to = leg.path[i].flaw;
        if (a <= to.a) {
            from.c += a > from.a ? (a - from.a) / (to.a - from.a) * (to.c - from.c) : 0;
            from.a = a;
            return from;
        }
    }
    return crack_resized(leg.path[leg.count - 1].flaw, a);
}

static CrackMk mk_of(const CrackJoint *joint, CrackFlaw flaw)
{
    const CrackFront front = crack_front(NULL, joint, flaw);
    CrackMk found = {.flaw = flaw, .factor = front.welded[CRACK_DEEPEST].tension};
    for (CrackPoint point = 0; point < front.points; point++) {
        found.mk[point] = joint->kind == CRACK_BUTT_FIT
                              ? found.factor
                              : front.welded[point].tension / front.plain[point].tension;
    }
    return found;
}

size_t crack_sample_mk(const CrackModel *model, CrackMk *samples, size_t most)
{
    const CrackPlate plate = model->joint.plate;
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t leg_count = crack_legs(crack_as_asked(model), legs);
    const CrackLeg leg = legs[model->flaw.kind == CRACK_EMBEDDED_FLAW && leg_count > 1 ? 1 : 0];
    const CrackFlaw first = leg.path[0].flaw;
    const CrackFlaw last = leg.path[leg.count - 1].flaw;
    if (!crack_is_at_toe(first.kind) || crack_validity(plate, first) != CRACK_VALID) {
        return 0;
    }
    const double final_a =
        model->service.breakthrough ? crack_usual_end(plate, first) : model->service.final_a;
    const double end = fmin(final_a, last.a * fmax(1, crack_longest_valid(plate, last) / last.c));
    const size_t count = end > first.a * 1.001 ? most : 1;
    samples[0] = mk_of(&model->joint, first);
    for (size_t i = 1; i < count; i++) {
        const double a = first.a * pow(end / first.a, (double)i / (double)(count - 1));
        samples[i] = mk_of(&model->joint, flaw_at_depth(leg, i + 1 == count ? end : a));
    }
    return count;
}

static void add_mk_table(const CrackModel *model)
{
    static const WbColumn columns[] = {
        {"a_t", "a/t", WB_PLAIN, false},
        {"a_c", "a/c", WB_PLAIN, false},
        {"factor", "K/(s sqrt(pi a))", WB_PLAIN, false},
        {"mk", "Mk deepest", WB_PLAIN, false},
        {"mk_surface", "Mk surface", WB_PLAIN, false},
    };
    CrackMk samples[MK_ROWS];
    const size_t count = crack_sample_mk(model, samples, MK_ROWS);
    if (count == 0) {
        return;
    }
    const CrackFlawKind kind = samples[0].flaw.kind;
    Table table = {.count = WB_COUNT(columns),
                   .used = {true, crack_is_ellipse(kind), true, true,
                            crack_points(&model->joint, kind) == CRACK_POINTS}};
    start_table(model->result, &table, "mk", "Weld magnification in tension", columns);
    wb_mark_research(model->result, "mk");
    table.table->detail = true;
    for (size_t i = 0; i < count; i++) {
        const CrackMk *at = &samples[i];
        add_row(&table,
                (WbDatum[]){wb_datum_number(at->flaw.a / model->joint.plate.t),
                            wb_datum_number(at->flaw.a / at->flaw.c), wb_datum_number(at->factor),
                            wb_datum_number(at->mk[0]), wb_datum_number(at->mk[1])});
    }
}

static void add_stages_table(const CrackModel *model)
{
    static const WbColumn columns[] = {
        {"flaw", "flaw", WB_PLAIN, false},
        {"cycles", "from cycle", WB_PLAIN, false},
        {"a", "a", WB_LENGTH, false},
        {"c", "c", WB_LENGTH, false},
    };
    WbResult *result = model->result;
    WbTable *table =
        wb_put_table(result, &result->tables, "stages", "Stages", columns, WB_COUNT(columns));
    CrackLeg legs[CRACK_MOST_LEGS];
    const size_t count = crack_legs(crack_as_asked(model), legs);
    for (size_t i = 0; i < count; i++) {
        const CrackState start = legs[i].path[0];
        WbDatum *row = wb_table_add_row(table);
        row[0] = kind_of(result, start.flaw);
        row[1] = wb_datum_number(crack_in_cycles(model, start.blocks));
        row[2] = wb_datum_number(start.flaw.a);
        row[3] = number_if(crack_is_ellipse(start.flaw.kind), start.flaw.c);
    }
}

static void add_tolerable_table(const CrackModel *model)
{
    const WbColumn columns[] = {
        {"a_c", "a/c", WB_PLAIN, false},
        {"a", crack_size_name(model->flaw.kind), WB_LENGTH, false},
        {"length", "length", WB_LENGTH, false},
    };
    const CrackTolerable *tolerable = &model->tolerable;
    const bool ellipse = crack_is_ellipse(model->flaw.kind);
    Table table = {.count = WB_COUNT(columns), .used = {ellipse, true, ellipse}};
    start_table(model->result, &table, "tolerable", "Largest tolerable flaws", columns);
    for (size_t i = 0; i < tolerable->count; i++) {
        add_row(&table,
                (WbDatum[]){wb_datum_number(tolerable->aspect[i]), wb_datum_number(tolerable->a[i]),
                            wb_datum_number(2 * tolerable->a[i] / tolerable->aspect[i])});
    }
}

static void add_rainflow_table(const CrackModel *model)
{
    static const WbColumn columns[] = {
        {"range", "range", WB_STRESS, false},
        {"mean", "mean", WB_STRESS, false},
        {"cycles", "cycles", WB_PLAIN, false},
    };
    WbResult *result = model->result;
    const CrackMeanTable *pairs = &model->loading.rainflow;
    WbTable *table = wb_put_table(result, &result->tables, "rainflow", "Rainflow count", columns,
                                  WB_COUNT(columns));
    table->detail = model->has_flaw || model->detail.choice != NULL || pairs->count > FEW_PAIRS;
    for (size_t i = 0; i < pairs->count; i++) {
        WbDatum *row = wb_table_add_row(table);
        row[0] = wb_datum_number(pairs->rows[i].range);
        row[1] = wb_datum_number(pairs->rows[i].mean);
        row[2] = wb_datum_number(pairs->rows[i].cycles);
    }
}

void crack_add_tables(const CrackModel *model)
{
    if (crack_grows(model)) {
        add_growth_table(model);
    }
    if (model->has_flaw) {
        add_mk_table(model);
    }
    if (model->service.breakthrough) {
        add_stages_table(model);
    }
    if (model->tolerable.count > 0) {
        add_tolerable_table(model);
    }
    if (model->loading.rainflow.rows != NULL) {
        add_rainflow_table(model);
    }
}
