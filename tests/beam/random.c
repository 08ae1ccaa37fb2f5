/* What must hold for any girder, on seeded random ones of round, realistic sizes. */
#include "beam/figures.h"
#include "codes/arithmetic.h"
#include "weldbench/json.h"

#include <stdlib.h>
#include <string.h>

enum { ROWS = 3, BRACES = 4, LOADS = 2 };
enum { TOP, BOTTOM, OTHER };

typedef struct {
    double x, h, tw;
    double b[2], t[2];
} Row;

typedef struct {
    const char *code, *ends[2];
    double span, spacing; /* 0 for no layout */
    int level, deck;
    Row rows[ROWS + 1]; /* the last gives the depth at the end */
    double support;     /* 0 for none */
    double brace_x[BRACES], spring[BRACES];
    int brace_holds[BRACES];
    double x[LOADS], force[LOADS], line[2], line_ends[2];
    double axial, moments[2], axle;
} Girder;

/* How it is written: the same girder seen from behind or upside down, or with more load. */
typedef struct {
    bool mirrored, turned;
    double factor;
} View;

static size_t girders = 60;

static double one_of(Random *random, double from, double step, size_t count)
{
    return from + step * (double)random_below(random, count);
}

static void choose_plates(Random *random, Girder *girder)
{
    const size_t kind = random_below(random, 3); /* uniform, stepped, or tapered too */
    const double h = one_of(random, 400, 100, 13);
    girder->span = 1000 * round(h * one_of(random, 8, 2, 8) / 1000 + 1);
    for (int i = 0; i <= ROWS; i++) {
        Row *row = &girder->rows[i];
        const double b = 50 * round(h / 200) + one_of(random, 100, 20, 4);
        const bool equal = random_below(random, 2) == 0;
        *row = (Row){.h = kind == 2 ? h + one_of(random, 0, 50, 6) : h,
                     .tw = one_of(random, h > 1000 ? 10 : 6, 2, 4),
                     .b = {b, equal ? b : b + one_of(random, -40, 40, 3)}};
        row->t[TOP] = one_of(random, 12, 4, 6);
        row->t[BOTTOM] = equal ? row->t[TOP] : row->t[TOP] + 4;
        *row = kind == 0 ? girder->rows[0] : *row;
        row->x = girder->span * (double[]){0, 0.3, 0.65, 1}[i];
    }
    girder->level = (int)random_below(random, 3);
    girder->deck = kind < 2 && random_below(random, 4) == 0 ? (int)random_below(random, 2) : OTHER;
}

static Girder random_girder(Random *random)
{
    static const char *const codes[] = {"none", "en1993", "en1993", "aisc", "aisc\ndesign = asd"};
    static const char *const ends[][2] = {
        {"fork", "fork"}, {"fork", "fork"}, {"fork", "fixed"}, {"fixed", "free"}};
    const size_t kind = random_below(random, WB_COUNT(ends));
    Girder girder = {.code = codes[random_below(random, WB_COUNT(codes))],
                     .ends = {ends[kind][0], ends[kind][1]}};
    choose_plates(random, &girder);
    const double step = girder.span / 20;
    girder.spacing = girder.span / 4 * (double)random_below(random, 3);
    girder.support = random_below(random, 3) == 0 ? one_of(random, 6 * step, step, 9) : 0;
    for (int i = 0; i < BRACES; i++) {
        girder.brace_x[i] = one_of(random, step, step, 19);
        girder.brace_holds[i] = girder.level == 0 ? OTHER : (int)random_below(random, 3);
        girder.spring[i] = girder.brace_holds[i] == OTHER ? 0 : one_of(random, 0, 500, 3);
    }
    for (int i = 0; i < LOADS; i++) {
        girder.x[i] = one_of(random, step / 2, step, 20);
        girder.force[i] = one_of(random, -40, 40, 6);
        girder.line[i] = one_of(random, 5, 5, 6);
        girder.line_ends[i] = one_of(random, 12 * step * i, step, 9);
        girder.moments[i] = kind < 3 ? one_of(random, -200, 100, 4) : 0;
    }
    girder.axial = random_below(random, 2) == 0 ? 0 : one_of(random, -600, 200, 5);
    girder.axle = random_below(random, 12) == 0 ? 80 : 0;
    return girder;
}

static const char *face_name(View view, int face, const char *other)
{
    return face == OTHER ? other : (const char *[]){"top", "bottom"}[face ^ (int)view.turned];
}

static double place(const Girder *girder, View view, double x)
{
    return view.mirrored ? girder->span - x : x;
}

static void write_member(WbText *text, const Girder *girder, View view)
{
    wb_text_add(text, "[plates]\nx h tw b tf b2 tf2\n");
    for (int i = 0; i <= ROWS; i++) {
        const Row *start = &girder->rows[view.mirrored ? ROWS - i : i];
        const int run = i < ROWS ? i : ROWS - 1;
        const Row *row = &girder->rows[view.mirrored ? ROWS - 1 - run : run];
        wb_text_printf(text, "%g %g %g %g %g %g %g\n", place(girder, view, start->x), start->h,
                       row->tw, row->b[view.turned], row->t[view.turned], row->b[!view.turned],
                       row->t[!view.turned]);
    }
    wb_text_add(text, "[braces]\nx holds stiffness\n");
    for (int i = 0; i < BRACES; i++) {
        wb_text_printf(text, "%g %s ", place(girder, view, girder->brace_x[i]),
                       face_name(view, girder->brace_holds[i], "both"));
        wb_text_printf(text, "%s\n", girder->spring[i] > 0 ? WB_N(girder->spring[i]) : "-");
    }
    if (girder->support > 0) {
        wb_text_printf(text, "[supports]\nx\n%g\n", place(girder, view, girder->support));
    }
}

static void write_loads(WbText *text, const Girder *girder, View view)
{
    const double sign = view.turned ? -1 : 1;
    const char *top = face_name(view, TOP, NULL);
    const int first = view.mirrored;
    wb_text_add(text, "[point_loads]\ncase x P height bearing\n");
    for (int i = 0; i < LOADS; i++) {
        wb_text_printf(text, "Q %g %g %s 150\n", place(girder, view, girder->x[i]),
                       sign * girder->force[i], top);
    }
    wb_text_printf(text, "[line_loads]\ncase x1 x2 w w2 height\nG %g %g %g %g %s\n",
                   place(girder, view, girder->line_ends[first]),
                   place(girder, view, girder->line_ends[!first]), sign * girder->line[first],
                   sign * girder->line[!first], top);
    wb_text_printf(text, "[end_forces]\ncase N m1 m2\nQ %g %g %g\n", girder->axial,
                   sign * girder->moments[first], sign * girder->moments[!first]);
    if (girder->axle != 0) {
        wb_text_printf(text, "[axles]\ncase offset P bearing\nQ 0 %g 100\nQ 700 %g 100\n",
                       sign * girder->axle, sign * girder->axle / 2);
    }
    wb_text_printf(text, "[combinations]\nlimit factors\nuls %gG\nuls %gG+%gQ\nsls %gG\n",
                   1.35 * view.factor, view.factor, 1.5 * view.factor, view.factor);
}

static WbResult *run_girder(const Girder *girder, View view, WbDetail detail)
{
    WbText text = {0};
    wb_text_printf(&text,
                   "check = beam\nmaterial = S355\ncode = %s\nspan = %g\nleft = %s\nright = %s\n"
                   "level = %s\nrestraint = %s\nweld_leg = 6\nfexx = E70\nbearing = 200\n"
                   "stiffener_b = 60\nstiffener_t = 10\ndeflection_limit = 200\n",
                   girder->code, girder->span, girder->ends[view.mirrored],
                   girder->ends[!view.mirrored], face_name(view, girder->level, "centre"),
                   face_name(view, girder->deck, "none"));
    if (girder->spacing > 0) {
        wb_text_printf(&text, "stiffener_spacing = %g\n", girder->spacing);
    }
    write_member(&text, girder, view);
    write_loads(&text, girder, view);
    WbError error = {0};
    WbLibrary *library = wb_library_new();
    WbCase *document = wb_case_read(wb_text_string(&text), text.length, "test.wb", &error);
    assert_non_null(document);
    WbResult *result = wb_run_case(document, library, (WbRunOptions){.detail = detail}, &error);
    if (result == NULL) {
        fail_msg("%s\n%s", error.message, wb_text_string(&text));
    }
    wb_case_free(document);
    wb_library_free(library);
    wb_text_free(&text);
    return result;
}

static double figure_of(const WbState *state)
{
    return state->status == WB_STATE_UNCHECKED ? state->estimate : state->utilisation;
}

/* Each figure of the second is from `least` to `most` times that of the first. */
static void compare(const WbResult *first, WbResult *second, double least, double most,
                    size_t index)
{
    for (size_t i = 0; i < first->state_count; i++) {
        const double before = figure_of(&first->states[i]);
        const double after = figure_of(result_state(second, first->states[i].id));
        if (isnan(before) != isnan(after) || after < least * before || after > most * before) {
            fail_msg("girder %zu, %s: %.9g, then %.9g", index, first->states[i].id, before, after);
        }
    }
    wb_result_free(second);
}

TEST(a_girder_gives_one_answer_from_any_side_and_a_worse_one_with_more_load)
{
    Random random = {14};
    size_t passes = 0;
    for (size_t i = 0; i < girders; i++) {
        const Girder girder = random_girder(&random);
        WbResult *result = run_girder(&girder, (View){.factor = 1}, WB_DETAIL_NUMBERS);
        passes += result->verdict == WB_PASS;
        for (size_t j = 0; result->verdict == WB_PASS && j < result->state_count; j++) {
            assert_false(result->states[j].utilisation > 1);
        }
        const View other = {.mirrored = i % 2 == 0, .turned = i % 2 == 1, .factor = 1};
        compare(result, run_girder(&girder, other, WB_DETAIL_FIGURES), 0.999, 1.001, i);
        compare(result, run_girder(&girder, (View){.factor = 1.2}, WB_DETAIL_FIGURES), 1, HUGE_VAL,
                i);
        wb_result_free(result);
    }
    assert_true(passes > girders / 10 && passes < girders);
}

static void assert_same_json(const WbResult *a, const WbResult *b)
{
    WbText json[2] = {0};
    wb_json_result(&json[0], a, 0);
    wb_json_result(&json[1], b, 0);
    assert_string_equal(wb_text_string(&json[0]), wb_text_string(&json[1]));
    wb_text_free(&json[0]);
    wb_text_free(&json[1]);
}

/* The last line of a state's steps that gives a utilisation must give the state's own. */
static void assert_sheet_agrees(const WbResult *result, size_t index)
{
    for (size_t i = 0; i < result->step_count; i++) {
        const char *fault = fault_of_step(&result->steps[i]);
        if (fault != NULL) {
            fail_msg("girder %zu, %s: %s", index, result->steps[i].formula, fault);
        }
    }
    for (const WbState *state = result->states; state < result->states + result->state_count;
         state++) {
        double printed = NAN;
        for (size_t i = 0; i < result->step_count; i++) {
            const WbStep *step = &result->steps[i];
            const bool last =
                strcmp(step->state, state->id) == 0 && wb_starts_with(step->formula, "u =");
            printed = last ? step->value : printed;
        }
        if (!isnan(state->utilisation) && printed != state->utilisation &&
            !(fabs(printed - state->utilisation) <= 1e-9 * printed)) {
            fail_msg("girder %zu, %s: %.12g on the sheet, for %.12g", index, state->id, printed,
                     state->utilisation);
        }
    }
}

TEST(the_sheet_and_the_quick_verdict_agree_with_the_numbers)
{
    Random random = {15};
    for (size_t i = 0; i < girders; i++) {
        const Girder girder = random_girder(&random);
        const View view = {.factor = 1};
        WbResult *numbers = run_girder(&girder, view, WB_DETAIL_NUMBERS);
        WbResult *full = run_girder(&girder, view, WB_DETAIL_FULL);
        WbResult *quick = run_girder(&girder, view, WB_DETAIL_VERDICT);
        assert_same_json(numbers, full);
        assert_sheet_agrees(full, i);
        assert_int_equal(quick->verdict, numbers->verdict);
        if (numbers->verdict != WB_FAIL) {
            assert_int_equal(quick->unchecked, numbers->unchecked);
            compare(numbers, quick, 1, 1, i);
        } else {
            wb_result_free(quick);
        }
        wb_result_free(numbers);
        wb_result_free(full);
    }
}

/* An argument sets the number of girders. */
int main(int count, char **arguments)
{
    girders = count > 1 ? strtoul(arguments[1], NULL, 10) : girders;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_girder_gives_one_answer_from_any_side_and_a_worse_one_with_more_load),
        cmocka_unit_test(the_sheet_and_the_quick_verdict_agree_with_the_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
