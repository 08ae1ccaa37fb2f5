/* The combinations: sums of cases, such as 1.35G+1.5Q. */
#include "checks/beam/input/read.h"

#include <stdlib.h>
#include <string.h>

static const char DIGITS[] = "0123456789";
static const char MINUS_SIGN[] = "\xe2\x88\x92";

typedef struct {
    double factor;
    char name[80];
} Term;

static const char *after_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

static bool is_letter(const char *text)
{
    const unsigned char byte = (unsigned char)*text;
    return ((byte | 0x20U) >= 'a' && (byte | 0x20U) <= 'z') ||
           (byte >= 0x80 && !wb_starts_with(text, MINUS_SIGN));
}

/* Digits with an optional point or comma, in any locale; 1 if there are none. */
static const char *read_factor(const char *text, double *factor)
{
    double digits = 0;
    double scale = 0; /* 0 until the point */
    const char *at = text;
    for (; strspn(at, DIGITS) > 0 ||
           (scale == 0 && (*at == '.' || *at == ',') && strspn(at + 1, DIGITS) > 0);
         at++) {
        if (*at == '.' || *at == ',') {
            scale = 1;
        } else {
            digits = 10 * digits + (*at - '0');
            scale *= 10;
        }
    }
    *factor = at == text ? 1 : digits / fmax(scale, 1);
    const char *next = after_spaces(at);
    return at > text && *next == '*' ? after_spaces(next + 1) : next;
}

/* Returns what follows the term, or NULL if there is no term. */
static const char *read_term(const char *text, bool first, Term *term)
{
    const bool wide_minus = wb_starts_with(text, MINUS_SIGN);
    const bool negative = *text == '-' || wide_minus;
    if (negative || *text == '+') {
        text = after_spaces(text + (wide_minus ? strlen(MINUS_SIGN) : 1));
    } else if (!first) {
        return NULL;
    }
    text = read_factor(text, &term->factor);
    term->factor *= negative ? -1 : 1;
    size_t length = 0;
    while (is_letter(text + length) || (length > 0 && strspn(text + length, "0123456789_.'") > 0)) {
        length++;
    }
    if (length == 0 || length >= sizeof term->name) {
        return NULL;
    }
    memcpy(term->name, text, length);
    term->name[length] = '\0';
    return after_spaces(text + length);
}

static bool refuse_unknown(const BeamProblem *problem, size_t row, const char *name, WbError *error)
{
    WbText known = {0};
    for (size_t i = 0; i < problem->case_count && known.length < 200; i++) {
        wb_text_printf(&known, "%s%.60s", i == 0 ? "; the cases are " : ", ",
                       problem->cases[i].name);
    }
    wb_refuse_row(problem->input, error, "combinations", row, "factors",
                  "no load has the case \"%s\"%s", name, wb_text_string(&known));
    wb_text_free(&known);
    return false;
}

static void add_case(BeamCombination *combination, BeamCase *added, double factor)
{
    added->used = true;
    added->in_uls = added->in_uls || (combination->uls && factor != 0);
    beam_add_loading(&combination->loading, &added->loading, factor);
    if (added->axles.point_count > 0 && factor != 0) {
        combination->train = added;
        combination->train_factor = factor;
    }
}

/* `met` marks the cases that the row has named so far. */
static bool add_term(BeamProblem *problem, size_t row, const Term *term, bool *met, WbError *error)
{
    static const double LARGEST_FACTOR = 1000;
    BeamCombination *combination = &problem->combinations[row];
    size_t i = 0;
    while (i < problem->case_count && !wb_same_word(problem->cases[i].name, term->name)) {
        i++;
    }
    if (i == problem->case_count) {
        return refuse_unknown(problem, row, term->name, error);
    }
    BeamCase *found = &problem->cases[i];
    if (met[i] || !(fabs(term->factor) <= LARGEST_FACTOR)) {
        return wb_refuse_row(problem->input, error, "combinations", row, "factors",
                             "the case \"%s\" %s", term->name,
                             met[i] ? "is named twice" : "has a factor above 1000");
    }
    if (combination->train != NULL && found->axles.point_count > 0 && term->factor != 0) {
        return wb_refuse_row(problem->input, error, "combinations", row, "factors",
                             "\"%.60s\" and \"%s\" are both trains of [axles], and only one can "
                             "move at a time; make them one case, or two combinations",
                             combination->train->name, term->name);
    }
    met[i] = true;
    add_case(combination, found, term->factor);
    return true;
}

static bool read_factors(BeamProblem *problem, size_t row, const char *factors, WbError *error)
{
    bool *met = wb_alloc(problem->case_count + 1, sizeof *met);
    bool sound = true;
    const char *text = after_spaces(factors);
    for (bool first = true; sound && (first || *text != '\0'); first = false) {
        Term term;
        text = read_term(text, first, &term);
        if (text == NULL) {
            sound = wb_refuse_row(problem->input, error, "combinations", row, "factors",
                                  "\"%.100s\" is not a sum such as 1.35G+1.5Q: each term is a "
                                  "number and a case's name, which starts with a letter",
                                  factors);
            break;
        }
        sound = add_term(problem, row, &term, met, error);
    }
    free(met);
    return sound;
}

static void doubt_name(const BeamProblem *problem, const BeamCombination *combination)
{
    for (const BeamCombination *other = problem->combinations; other < combination; other++) {
        if (other->uls == combination->uls && strcmp(other->name, combination->name) == 0) {
            wb_warn(problem->result, "two combinations are named \"%s\"; both are checked",
                    combination->name);
            return;
        }
    }
}

static bool read_row(BeamProblem *problem, const WbRows *rows, size_t row, WbError *error)
{
    const WbValue *cells = wb_cell(rows, row, 0);
    const char *factors = cells[BEAM_ROW_FACTORS].text;
    const bool sls = cells[BEAM_ROW_LIMIT].choice == BEAM_SLS;
    BeamCombination *combination = &problem->combinations[row];
    *combination =
        (BeamCombination){.name = cells[BEAM_ROW_NAME].given ? cells[BEAM_ROW_NAME].text : factors,
                          .uls = !sls,
                          .sls = sls,
                          .deflection_ratio = wb_number(problem->input, "deflection_limit")};
    if (cells[BEAM_ROW_NAME].given) {
        doubt_name(problem, combination);
    }
    if (cells[BEAM_ROW_DEFLECTION].given && sls) {
        combination->deflection_ratio = cells[BEAM_ROW_DEFLECTION].number;
    } else if (cells[BEAM_ROW_DEFLECTION].given) {
        wb_warn(problem->result,
                "the deflection_limit of \"%s\" has no effect: its limit is uls, not sls",
                combination->name);
    }
    return read_factors(problem, row, factors, error);
}

static bool check_cases(const BeamProblem *problem, WbError *error)
{
    static const char unused[] = "is in no row of [combinations], so its load would be dropped";
    const WbInput *input = problem->input;
    bool any_uls = false;
    for (size_t i = 0; i < problem->combination_count; i++) {
        any_uls = any_uls || problem->combinations[i].uls;
    }
    if (!any_uls) {
        return wb_refuse(input, error, "combinations",
                         "every row has limit = sls; the girder's strength needs a uls row");
    }
    for (const BeamCase *each = problem->cases; each < problem->cases + problem->case_count;
         each++) {
        if (!each->used && each->table == NULL) {
            return wb_refuse(input, error, "self_weight", "\"%.60s\" %s", each->name, unused);
        }
        if (!each->used) {
            return wb_refuse_row(input, error, each->table, each->row, "case", "\"%.60s\" %s",
                                 each->name, unused);
        }
        if (!each->in_uls) {
            wb_warn(problem->result,
                    "the case \"%s\" is in no uls combination, so no strength is checked under it",
                    each->name);
        }
    }
    return true;
}

bool beam_read_combinations(BeamProblem *problem, WbError *error)
{
    const WbRows *rows = beam_rows(problem->input, "combinations", error);
    if (rows == NULL) {
        return false;
    }
    problem->combination_count = rows->rows > 0 ? rows->rows : 1;
    problem->combinations = wb_alloc(problem->combination_count, sizeof(BeamCombination));
    if (problem->case_count == 1 && problem->cases[0].name == NULL) {
        problem->combinations[0] =
            (BeamCombination){.uls = true,
                              .sls = true,
                              .deflection_ratio = wb_number(problem->input, "deflection_limit")};
        add_case(problem->combinations, problem->cases, 1);
        return true;
    }
    for (size_t row = 0; row < rows->rows; row++) {
        if (!read_row(problem, rows, row, error)) {
            return false;
        }
    }
    return check_cases(problem, error);
}
