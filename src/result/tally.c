/* From the findings of every load to the limit states of a result. */
#include "result/tie.h"
#include "weldbench/finding.h"
#include "weldbench/result.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char SEPARATORS[] = " ,\t";

struct WbTally {
    const WbStateSpec *states;
    size_t count;
    WbFinding *worst;
    bool *excluded;
    size_t loads;
    double *of_load;
};

static bool is_unusable(const WbFinding *finding)
{
    return finding->kind == WB_CHECKED && !(finding->utilisation >= 0) && !finding->broken;
}

bool wb_finding_fails(const WbFinding *finding)
{
    return finding->broken || (finding->kind > WB_UNCHECKED && finding->utilisation > 1);
}

/* A utilisation that is no number ranks highest, so that no comparison can lose it. */
static int rank_of(const WbFinding *finding)
{
    static const int ranks[] = {[WB_UNSAID] = 0,  [WB_LEFT_OUT] = 1, [WB_RULE] = 2,
                                [WB_CHECKED] = 3, [WB_THEORY] = 3,   [WB_UNCHECKED] = 4};
    if (finding->kind > WB_UNCHECKED && finding->utilisation > 1) {
        return 5;
    }
    return is_unusable(finding) ? 6 : ranks[finding->kind];
}

static double severity_of(const WbFinding *finding)
{
    return finding->kind == WB_RULE ? finding->demand / finding->resistance : finding->utilisation;
}

static bool is_worse(const WbFinding *finding, const WbFinding *other)
{
    if (rank_of(finding) != rank_of(other)) {
        return rank_of(finding) > rank_of(other);
    }
    if (finding->kind == WB_RULE && finding->broken != other->broken) {
        return finding->broken;
    }
    return result_outranks(severity_of(finding), severity_of(other));
}

/* What the lesser of two findings leaves with the worse. */
static void absorb(WbFinding *worse, const WbFinding *lesser)
{
    if (lesser->broken && !worse->broken) {
        worse->broken = true;
        worse->remark = lesser->remark;
    }
    if (worse->kind == WB_CHECKED && lesser->kind == WB_THEORY && !is_unusable(worse)) {
        worse->kind = WB_THEORY;
    }
    if (worse->kind == WB_UNCHECKED && lesser->utilisation > worse->utilisation) {
        worse->utilisation = lesser->utilisation;
        worse->load = lesser->load;
        worse->load_index = lesser->load_index;
        worse->x = lesser->x;
        worse->place = lesser->place;
    }
}

void wb_keep_worse(WbFinding *worst, const WbFinding *finding)
{
    if (is_worse(finding, worst)) {
        const WbFinding lesser = *worst;
        *worst = *finding;
        absorb(worst, &lesser);
    } else {
        absorb(worst, finding);
    }
}

size_t wb_state_count(const WbStateSpec *states)
{
    size_t count = 0;
    while (states != NULL && states[count].id != NULL) {
        count++;
    }
    return count;
}

/* The position of the state with this id, or their count. */
static size_t position_of(const WbStateSpec *states, const char *id, size_t length)
{
    const size_t count = wb_state_count(states);
    size_t i = 0;
    while (i < count &&
           (strlen(states[i].id) != length || strncasecmp(states[i].id, id, length) != 0)) {
        i++;
    }
    return i;
}

const char *wb_unknown_state(const WbStateSpec *states, const char *ids, size_t *length)
{
    for (; *(ids += strspn(ids, SEPARATORS)) != '\0'; ids += *length) {
        *length = strcspn(ids, SEPARATORS);
        if (position_of(states, ids, *length) == wb_state_count(states)) {
            return ids;
        }
    }
    return NULL;
}

WbTally *wb_tally_new(const WbStateSpec *states, size_t loads, const char *exclude)
{
    WbTally *tally = wb_alloc(1, sizeof *tally);
    tally->states = states;
    tally->count = wb_state_count(states);
    tally->worst = wb_alloc(tally->count, sizeof *tally->worst);
    tally->excluded = wb_alloc(tally->count + 1, sizeof *tally->excluded); /* 1 for unknown ids */
    tally->loads = loads;
    tally->of_load = wb_alloc(loads, sizeof *tally->of_load);
    for (size_t i = 0; i < loads; i++) {
        tally->of_load[i] = NAN;
    }
    while (exclude != NULL && *(exclude += strspn(exclude, SEPARATORS)) != '\0') {
        const size_t length = strcspn(exclude, SEPARATORS);
        tally->excluded[position_of(states, exclude, length)] = true;
        exclude += length;
    }
    return tally;
}

void wb_tally_free(WbTally *tally)
{
    free(tally->worst);
    free(tally->excluded);
    free(tally->of_load);
    free(tally);
}

void wb_tally_add_load(WbTally *tally, size_t load, const WbFinding *findings)
{
    for (size_t i = 0; i < tally->count; i++) {
        if (findings[i].kind <= tally->worst[i].kind && findings[i].kind <= WB_LEFT_OUT) {
            continue;
        }
        WbFinding finding = findings[i];
        finding.load_index = load;
        wb_keep_worse(&tally->worst[i], &finding);
        if (finding.kind > WB_UNCHECKED && !tally->excluded[i]) {
            tally->of_load[load] = fmax(tally->of_load[load], finding.utilisation);
        }
    }
}

void wb_tally_offer(WbTally *tally, size_t state, WbFinding finding)
{
    wb_keep_worse(&tally->worst[state], &finding);
}

const WbFinding *wb_tally_worst(const WbTally *tally, size_t state)
{
    return &tally->worst[state];
}

bool wb_tally_excludes(const WbTally *tally, size_t state)
{
    return tally->excluded[state];
}

bool wb_tally_fails(const WbTally *tally)
{
    for (size_t i = 0; i < tally->count; i++) {
        if (!tally->excluded[i] && wb_finding_fails(&tally->worst[i])) {
            return true;
        }
    }
    return false;
}

double wb_tally_of_load(const WbTally *tally, size_t load)
{
    return tally->of_load[load];
}

static WbStateStatus status_of(const WbFinding *finding)
{
    if (wb_finding_fails(finding)) {
        return WB_STATE_FAIL;
    }
    if (finding->kind <= WB_UNCHECKED) {
        return WB_STATE_UNCHECKED;
    }
    return finding->kind == WB_THEORY ? WB_STATE_INFO : WB_STATE_PASS;
}

static void put_state(const WbTally *tally, size_t index, WbResult *result)
{
    const WbFinding *finding = &tally->worst[index];
    const WbClause *clause = finding->clause;
    WbState state = {
        .id = tally->states[index].id,
        .name = tally->states[index].name,
        .status = tally->excluded[index] ? WB_STATE_EXCLUDED : status_of(finding),
        .utilisation = NAN,
        .demand = NAN,
        .resistance = NAN,
        .x = NAN,
        .estimate = NAN,
    };
    if (clause != NULL) {
        state.clause = wb_label(result, "%s%s%s", clause->standard->name,
                                *clause->number == '\0' ? "" : " ", clause->number);
        state.standing = clause->standing;
    }
    if (state.status != WB_STATE_EXCLUDED && finding->kind != WB_UNSAID) {
        state.load = finding->load;
        state.x = finding->x;
        state.remark = finding->remark;
        if (finding->kind != WB_UNCHECKED) {
            state.utilisation = finding->utilisation;
            state.demand = finding->demand;
            state.resistance = finding->resistance;
            state.dimension = finding->dimension;
        } else if (state.status == WB_STATE_UNCHECKED) {
            state.needs = finding->needs;
            state.estimate = finding->utilisation;
        }
    }
    wb_put_state(result, state);
}

static void warn_of_estimate(const WbState *state, WbResult *result)
{
    WbText remark = {0};
    wb_text_add_state_remark(&remark, state);
    wb_warn(result, "%s (%s) may fail, and is %s", state->name, state->id, wb_text_string(&remark));
    wb_text_free(&remark);
}

/* A column that the new one merely repeats is left to JSON and CSV. */
static void put_worst_of_loads(const WbTally *tally, WbResult *result, WbTable *table)
{
    const size_t last = table->column_count;
    wb_table_add_column(result, table,
                        (WbColumn){"worst_utilisation", "utilisation", WB_PLAIN, true});
    for (size_t row = 0; row < table->rows; row++) {
        table->cells[row * (last + 1) + last] = wb_datum_number(tally->of_load[row]);
        if (row == 0 ||
            result_outranks(tally->of_load[row], tally->of_load[result->governing_row - 1])) {
            result->governing_row = row + 1;
        }
    }
    for (size_t i = 0; i < last && i < 64; i++) {
        bool repeated = table->columns[i].utilisation;
        for (size_t row = 0; repeated && row < table->rows; row++) {
            const WbDatum cell = table->cells[row * (last + 1) + i];
            repeated = cell.kind == WB_DATUM_NUMBER && cell.number == tally->of_load[row];
        }
        table->unshown |= (uint64_t)repeated << i;
    }
}

bool wb_tally_conclude(const WbTally *tally, WbResult *result, WbError *error)
{
    for (size_t i = 0; i < tally->count; i++) {
        if (is_unusable(&tally->worst[i]) && !tally->excluded[i]) {
            return wb_fail(error, WB_FAULT_SOLVER,
                           "the calculation did not give a usable utilisation for %s",
                           tally->states[i].id);
        }
        if (tally->worst[i].kind != WB_LEFT_OUT) {
            put_state(tally, i, result);
        }
    }
    for (size_t i = 0; i < result->state_count; i++) {
        if (result->states[i].estimate > 1) {
            warn_of_estimate(&result->states[i], result);
        }
    }
    for (size_t i = 0; i < result->tables.count; i++) {
        WbTable *table = result->tables.items[i];
        if (strcmp(table->key, "loads") == 0 && table->rows == tally->loads) {
            put_worst_of_loads(tally, result, table);
        }
    }
    wb_derive_verdict(result);
    return true;
}
