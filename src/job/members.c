#include "job/members.h"

#include "weldbench/job.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    NUMBER,
    MEMBER,
    CHECK,
    SECTION,
    VERDICT,
    UTILISATION,
    STATE,
    UNCHECKED,
    LOAD,
    SHOWN_COLUMNS
};
enum {
    STATUS = SHOWN_COLUMNS,
    STATE_NAME,
    STATION,
    COMBINATION,
    GROUP,
    ON,
    INCOMPLETE,
    WARNINGS,
    MASS,
    COLUMNS
};
enum { MOST_UNCHARTED = 16, MOST_BARS = 200 };

/* Stored results are read by position, so a new column goes last. */
static const WbColumn columns[COLUMNS] = {
    [NUMBER] = {.key = "number", .label = "N"},
    [MEMBER] = {.key = "member", .label = "member"},
    [CHECK] = {.key = "check", .label = "check"},
    [SECTION] = {.key = "section", .label = "section"},
    [VERDICT] = {.key = "verdict", .label = "verdict"},
    [UTILISATION] = {.key = "utilisation", .label = "util", .utilisation = true},
    [STATE] = {.key = "governing_state", .label = "governs"},
    [UNCHECKED] = {.key = "unchecked", .label = "unchecked"},
    [LOAD] = {.key = "load", .label = "load"},
    [STATUS] = {.key = "status", .label = "status"},
    [STATE_NAME] = {.key = "governing_name", .label = "governing state"},
    [STATION] = {.key = "station", .label = "station", .dimension = WB_SPAN},
    [COMBINATION] = {.key = "combination", .label = "combination"},
    [GROUP] = {.key = "group", .label = "group"},
    [ON] = {.key = "on", .label = "on"},
    [INCOMPLETE] = {.key = "incomplete", .label = "incomplete"},
    [WARNINGS] = {.key = "warnings", .label = "warnings"},
    [MASS] = {.key = "mass", .label = "mass", .dimension = WB_MASS},
};

WbTable *job_put_members(WbResult *result)
{
    return wb_put_table(result, &result->tables, "members", "Members", columns, COLUMNS);
}

static WbDatum text_or_null(WbResult *result, const char *text)
{
    return text == NULL ? wb_datum_number(NAN) : wb_datum_text(result, text);
}

static WbDatum text_if_any(WbResult *result, const char *text)
{
    return text == NULL ? (WbDatum){.kind = WB_DATUM_ABSENT} : wb_datum_text(result, text);
}

void job_put_member(WbResult *result, WbTable *table, const JobEngine *engine, size_t index)
{
    const JobMember *member = &engine->plan->members[index];
    const JobOutcome *found = &engine->outcomes[index];
    const WbOutcome outcome = found->outcome;
    WbDatum *row = wb_table_add_row(table);
    row[NUMBER] = wb_datum_number((double)index + 1);
    row[MEMBER] = wb_datum_text(result, member->name);
    row[CHECK] = wb_datum_text(result, member->base->check->name);
    row[SECTION] = text_if_any(result, found->section);
    row[VERDICT] = wb_datum_text(result, found->solved ? wb_outcome_word(outcome) : "ERROR");
    row[UTILISATION] = wb_datum_number(outcome.utilisation);
    row[STATE] = text_or_null(result, found->state == NULL ? NULL : found->state->id);
    row[UNCHECKED] = wb_datum_number((double)outcome.unchecked);
    row[LOAD] = text_or_null(result, found->load);
    row[STATUS] = wb_datum_text(result, found->solved ? wb_verdict_name(outcome.verdict) : "error");
    row[STATE_NAME] = text_if_any(result, found->state == NULL ? NULL : found->state->name);
    row[STATION] = wb_datum_number(found->station);
    row[COMBINATION] = text_if_any(result, found->combination);
    row[GROUP] = text_if_any(result, member->group);
    row[ON] =
        text_if_any(result, member->on == JOB_NONE ? NULL : engine->plan->members[member->on].name);
    row[INCOMPLETE] = wb_datum_number(outcome.incomplete);
    row[WARNINGS] = wb_datum_number((double)found->warnings.count);
    row[MASS] = wb_datum_number(found->mass);
}

static const WbTable *members_of(const WbResult *result)
{
    const WbTable *table =
        strcmp(result->check, "job") == 0 ? wb_find_table(&result->tables, "members") : NULL;
    return table != NULL && table->column_count >= COLUMNS ? table : NULL;
}

bool wb_is_job(const WbResult *result)
{
    return members_of(result) != NULL;
}

size_t wb_job_member_count(const WbResult *result)
{
    const WbTable *table = members_of(result);
    return table == NULL ? 0 : table->rows;
}

static const WbDatum *row_of(const WbResult *result, size_t row)
{
    const WbTable *table = members_of(result);
    return &table->cells[row * table->column_count];
}

static const char *text_in(WbDatum datum)
{
    return datum.kind == WB_DATUM_TEXT ? datum.text : "";
}

WbJobMember wb_job_member(const WbResult *result, size_t row)
{
    const WbDatum *cells = row_of(result, row);
    WbJobMember member = {
        .index = (size_t)cells[NUMBER].number - 1,
        .name = text_in(cells[MEMBER]),
        .check = text_in(cells[CHECK]),
        .section = text_in(cells[SECTION]),
        .group = text_in(cells[GROUP]),
        .on = text_in(cells[ON]),
        .state = text_in(cells[STATE_NAME]),
        .load = text_in(cells[LOAD]),
        .outcome = {.utilisation = cells[UTILISATION].number,
                    .unchecked = (size_t)cells[UNCHECKED].number,
                    .incomplete = cells[INCOMPLETE].number > 0,
                    .warned = cells[WARNINGS].number > 0},
    };
    member.unsolved = !wb_verdict_named(text_in(cells[STATUS]), &member.outcome.verdict);
    return member;
}

size_t wb_job_unsolved_count(const WbResult *result)
{
    size_t count = 0;
    for (size_t row = 0; row < wb_job_member_count(result); row++) {
        count += wb_job_member(result, row).unsolved;
    }
    return count;
}

/* Failures, the unsolved, what may fail unchecked, what has no verdict, and passes. */
static int urgency(const WbJobMember *member)
{
    if (member->unsolved) {
        return 3;
    }
    if (member->outcome.verdict == WB_FAIL) {
        return 4;
    }
    return member->outcome.incomplete ? 2 : member->outcome.verdict == WB_INFO;
}

static int worse_first(const void *a, const void *b, void *context)
{
    const size_t first_row = *(const size_t *)a, second_row = *(const size_t *)b;
    const WbJobMember *first = (const WbJobMember *)context + first_row;
    const WbJobMember *second = (const WbJobMember *)context + second_row;
    const double x = fmax(first->outcome.utilisation, -1),
                 y = fmax(second->outcome.utilisation, -1);
    if (urgency(first) != urgency(second)) {
        return urgency(second) - urgency(first);
    }
    if (x != y) {
        return x > y ? -1 : 1;
    }
    return first_row < second_row ? -1 : 1;
}

size_t *wb_job_worst_first(const WbResult *result)
{
    const size_t count = wb_job_member_count(result);
    WbJobMember *members = wb_alloc(count, sizeof *members);
    size_t *rows = wb_alloc(count, sizeof *rows);
    for (size_t row = 0; row < count; row++) {
        members[row] = wb_job_member(result, row);
        rows[row] = row;
    }
    qsort_r(rows, count, sizeof *rows, worse_first, members);
    free(members);
    return rows;
}

/* A short table says it all. In a long one, a bar stands for the worst of its neighbours. */
static void put_chart(WbResult *result, size_t count)
{
    if (count <= MOST_UNCHARTED) {
        return;
    }
    WbPlot *plot = wb_put_plot(result, "utilisation", "Utilisation of each member",
                               (WbAxis){.label = "member N"}, (WbAxis){.label = "utilisation"});
    WbSeries *bars = wb_plot_add_series(result, plot, WB_SERIES_BARS, "");
    WbSeries *limit = wb_plot_add_series(result, plot, WB_SERIES_DASHED, "limit");
    const size_t share = (count + MOST_BARS - 1) / MOST_BARS;
    for (size_t first = 0; first < count; first += share) {
        double worst = NAN;
        for (size_t row = first; row < count && row < first + share; row++) {
            worst = fmax(worst, row_of(result, row)[UTILISATION].number);
        }
        wb_series_add(bars, row_of(result, first)[NUMBER].number, worst);
    }
    wb_series_add(limit, 0, 1);
    wb_series_add(limit, row_of(result, count - 1)[NUMBER].number + 1, 1);
}

typedef struct {
    size_t with_verdict[WB_FAIL + 1], unsolved;
    size_t governing; /* the highest utilisation, among the failures if there are any */
    double mass;
} Totals;

static bool outranks(WbOutcome outcome, WbOutcome other)
{
    if ((outcome.verdict == WB_FAIL) != (other.verdict == WB_FAIL)) {
        return outcome.verdict == WB_FAIL;
    }
    return fmax(outcome.utilisation, -1) > fmax(other.utilisation, -1);
}

static Totals add_up(WbResult *result, size_t count)
{
    Totals totals = {.mass = NAN};
    result->utilisation = NAN;
    for (size_t row = 0; row < count; row++) {
        const WbJobMember member = wb_job_member(result, row);
        const double mass = row_of(result, row)[MASS].number;
        totals.with_verdict[member.outcome.verdict]++;
        totals.unsolved += member.unsolved;
        if (!isnan(mass)) {
            totals.mass = fmax(totals.mass, 0) + mass;
        }
        if (outranks(member.outcome, wb_job_member(result, totals.governing).outcome)) {
            totals.governing = row;
        }
        result->utilisation = fmax(result->utilisation, member.outcome.utilisation);
        result->unchecked += member.outcome.unchecked;
        result->incomplete |= member.outcome.incomplete || member.unsolved;
    }
    return totals;
}

static void set_basis(WbResult *result, const Totals *totals, size_t count, size_t total)
{
    WbText basis = {0};
    if (result->shards > 0) {
        wb_text_printf(&basis, "shard %zu of %zu alone: %zu of the ", result->shard, result->shards,
                       count);
    }
    wb_text_printf(&basis, "%zu member%s", total, total == 1 ? "" : "s");
    const size_t failing = totals->with_verdict[WB_FAIL];
    if (failing > 0) {
        wb_text_printf(&basis, ", of which %zu fail%s", failing, failing == 1 ? "s" : "");
    }
    if (totals->unsolved > 0) {
        wb_text_printf(&basis, "; %zu could not be solved", totals->unsolved);
    }
    if (count > 0) {
        const WbJobMember worst = wb_job_member(result, totals->governing);
        wb_text_printf(&basis, "; the worst is %s%s%s", worst.name,
                       *worst.state != '\0' ? ": " : "", worst.state);
    }
    wb_set_basis(result, "%s", basis.bytes);
    wb_text_free(&basis);
}

/* On a screen, a column that says nothing would crowd out the load. */
static void hide_idle_columns(WbTable *table, const WbResult *result)
{
    bool several_checks = false, sections = false;
    for (size_t row = 0; row < table->rows; row++) {
        const WbJobMember member = wb_job_member(result, row);
        several_checks =
            several_checks || strcmp(member.check, wb_job_member(result, 0).check) != 0;
        sections = sections || *member.section != '\0';
    }
    table->unshown = ~(uint64_t)0 << SHOWN_COLUMNS;
    table->unshown |= several_checks ? 0 : 1U << CHECK;
    table->unshown |= sections ? 0 : 1U << SECTION;
    table->unshown |= result->unchecked > 0 ? 0 : 1U << UNCHECKED;
}

void job_conclude(WbResult *result, WbTable *table, size_t total)
{
    const size_t count = wb_job_member_count(result);
    const Totals totals = add_up(result, count);
    hide_idle_columns(table, result);
    result->has_states = true;
    if (totals.with_verdict[WB_FAIL] > 0) {
        result->verdict = WB_FAIL;
    } else {
        result->verdict = count > 0 && totals.with_verdict[WB_PASS] == count ? WB_PASS : WB_INFO;
    }
    if (count > 0) {
        result->governing_state = text_in(row_of(result, totals.governing)[STATE]);
        wb_put_text(result, "governing", "governing member",
                    wb_job_member(result, totals.governing).name);
    }
    wb_put_number(result, "failing", "members that fail", (double)totals.with_verdict[WB_FAIL],
                  WB_PLAIN);
    if (totals.unsolved > 0) {
        wb_put_number(result, "unsolved", "members not solved", (double)totals.unsolved, WB_PLAIN);
    }
    if (!isnan(totals.mass)) {
        wb_put_number(result, "mass", "mass of members with a length", totals.mass, WB_MASS);
    }
    WbQuantity sources = {.key = "sources",
                          .label = "source files",
                          .value = wb_datum_rows(wb_find_table(&result->input_tables, "sources"))};
    if (sources.value.table != NULL) {
        wb_put_quantity(result, &result->results, sources);
    }
    set_basis(result, &totals, count, total);
    put_chart(result, count);
}

/* Joining shards. */

static void copy_row(WbResult *result, WbTable *table, const WbDatum *from)
{
    WbDatum *row = wb_table_add_row(table);
    for (size_t i = 0; i < COLUMNS; i++) {
        row[i] = from[i].kind == WB_DATUM_TEXT ? wb_datum_text(result, from[i].text) : from[i];
    }
}

static void add_new_lines(WbStrings *to, const WbStrings *from)
{
    for (size_t i = 0; i < from->count; i++) {
        size_t at = 0;
        while (at < to->count && strcmp(to->items[at], from->items[i]) != 0) {
            at++;
        }
        if (at == to->count) {
            wb_strings_add(to, from->items[i]);
        }
    }
}

static int by_number(const void *a, const void *b)
{
    return ((const WbDatum *)a)[NUMBER].number < ((const WbDatum *)b)[NUMBER].number ? -1 : 1;
}

/* A copy of the first gives the heading and the inputs, which they all share. */
WbResult *wb_job_join(const WbResult *const *shards, size_t count)
{
    const WbResult *first = shards[0];
    const WbResult heading = {.check = first->check,
                              .title = first->title,
                              .reference = "",
                              .basis = "",
                              .governing_state = "",
                              .research = "",
                              .units = first->units,
                              .inputs = first->inputs,
                              .input_tables = first->input_tables};
    WbText packed = {0};
    WbError ignored;
    wb_result_pack(&heading, &packed);
    WbResult *result = wb_result_unpack(packed.bytes, packed.length, &ignored);
    wb_text_free(&packed);
    WbTable *table = job_put_members(result);
    for (size_t i = 0; i < count; i++) {
        for (size_t row = 0; row < wb_job_member_count(shards[i]); row++) {
            copy_row(result, table, row_of(shards[i], row));
        }
        add_new_lines(&result->warnings, &shards[i]->warnings);
        add_new_lines(&result->notes, &shards[i]->notes);
    }
    qsort(table->cells, table->rows, COLUMNS * sizeof *table->cells, by_number);
    job_conclude(result, table, table->rows);
    return result;
}
