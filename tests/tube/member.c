/* The whole member: buckling lengths, groups of rows, exports, lateral buckling and the charts. */
#include "support/cases.h"
#include "support/support.h"
#include "weldbench/calc.h"

#include <stdio.h>
#include <string.h>

#define TUBE "check = tube\nmaterial = S355H\n"
#define EN_RECTANGLE TUBE "code = en1993\nsection = RHS200x100x8\n"

/* Frees the result. NaN if the state is left out. */
static double buckling_of(WbResult *result)
{
    const WbState *state = wb_find_state(result, "buckling");
    const double utilisation = state == NULL ? (double)NAN : state->utilisation;
    wb_result_free(result);
    return utilisation;
}

static double strut(const char *keys, const char *loads)
{
    return buckling_of(
        run_case(EN_RECTANGLE "buckling_length = 4 m\n%s\n[loads]\n%s\n", keys, loads));
}

TEST(a_buckling_length_is_given_in_one_way_for_each_axis)
{
    assert_refused("k", EN_RECTANGLE "length = 3 m\nk = 1\nbuckling_length = 3 m\n");
    assert_refused("k_z", EN_RECTANGLE "length = 3 m\nk = 1\nk_z = 1\nbuckling_length_z = 3 m\n");
    assert_refused("length", EN_RECTANGLE "buckling_length = 3 m\nk_z = 1\n");
    assert_refused("k_z", EN_RECTANGLE "length = 3 m\nk_z = 1\n");
    assert_refused("buckling_length_z", EN_RECTANGLE "buckling_length_z = 3 m\n");
    assert_refused("sways", EN_RECTANGLE "length = 3 m\nk = 1\nk_z = 1.2\ncm = 0.9\n");
    assert_refused("cm", EN_RECTANGLE "cm = 0.3\n");
    assert_refused("sways", TUBE "section = CHS100x5\nlength = 3 m\nk = 2\ncm = 0.9\n");
    assert_refused("k", EN_RECTANGLE "length = 3 m\nk = 0\n");
    assert_close(strut("length = 8 m\nk_z = 0.5", "N\n-100"), strut("", "N\n-100"), 1e-12);
}

TEST(a_round_tube_takes_the_longer_length)
{
    WbResult *result = run_case(TUBE "d = 100\nt = 5\nbuckling_length = 2 m\n"
                                     "buckling_length_z = 7 m\n[loads]\nN\n-80\n");
    const double euler = square(WB_PI) * 210000 * WB_PI * (1e8 - 6561e4) / 64 / square(7000);
    assert_close(result_number(result, "n_cr"), euler, 1e-12);
    assert_int_equal(result->verdict, WB_FAIL);
    assert_true(result_says(result, "slender"));
    wb_result_free(result);
}

TEST(rows_of_one_name_are_one_member_wherever_they_stand)
{
    const double together = strut("", "N My\n-200 30");
    assert_close(strut("", "name N My\na -200 0\nb -10 0\na 50 -30"), together, 1e-12);
    assert_close(strut("", "N My\n-200 0\n50 -30"), strut("", "N\n-200"), 1e-12);
    assert_true(isnan(strut("", "N My\n200 0\n0 -30")));

    WbResult *result = run_case(EN_RECTANGLE "buckling_length = 4 m\n[loads]\nname N\n"
                                             "a -10\nb -200\na -200\n");
    assert_string_equal(result_state(result, "buckling")->load, "a");
    assert_close(result_state(result, "buckling")->demand, 200e3, 0);
    assert_close(table_number(result, "loads", 0, "worst_utilisation"), result->utilisation, 0);
    wb_result_free(result);
}

TEST(an_export_says_which_sign_is_compression)
{
    const double pushed = strut("", "N\n-200");
    const char *const pulled_in_sap = "Frame OutputCase P V2 V3 T M2 M3\n1 A 200 0 0 0 0 0";
    const char *const robot = "Bar Case FX FY FZ MX MY MZ\n1 A -200 0 0 0 0 0";
    assert_true(isnan(strut("", pulled_in_sap)));
    assert_close(strut("compression = positive", pulled_in_sap), pushed, 1e-12);
    assert_close(strut("compression = any", pulled_in_sap), pushed, 1e-12);
    assert_close(strut("", robot), pushed, 1e-12);
    assert_true(isnan(strut("compression = positive", robot)));
    assert_close(strut("", "Frame OutputCase CaseType StepType P V2 V3 T M2 M3\n"
                           "1 EQ LinRespSpec Max 200 0 0 0 0 0"),
                 pushed, 1e-12);
    assert_close(strut("compression = negative", "Frame OutputCase StepType P V2 V3 T M2 M3\n"
                                                 "1 ENV Max 200 0 0 0 0 0"),
                 pushed, 1e-12);
}

/* The Min is the most compression only where that is negative. */
TEST(a_min_with_no_max_keeps_its_sign)
{
    static const char pulled[] = "Frame OutputCase StepType P V2 V3 T M2 M3\n"
                                 "1 ENV Min 200 0 0 0 0 0";
    static const char both[] = "Frame OutputCase StepType P V2 V3 T M2 M3\n"
                               "1 ENV Min -200 0 0 0 0 0\n1 ENV Max -100 0 0 0 0 0";
    const double pushed = strut("", "N\n-200");
    assert_true(isnan(strut("", pulled)));
    assert_close(strut("compression = positive", pulled), pushed, 1e-12);
    assert_close(strut("", both), pushed, 1e-12);
    assert_true(isnan(strut("compression = positive", both)));
}

TEST(an_export_is_turned_to_a_rectangles_axes)
{
    const double own = strut("", "N My Mz\n-200 30 4");
    assert_close(strut("", "Frame P V2 V3 T M2 M3\n1 -200 0 0 0 4 30"), own, 1e-12);
    assert_close(strut("", "Beam L/C Fx Fy Fz Mx My Mz\n1 1 200 0 0 0 4 30"), own, 1e-12);
    assert_close(strut("", "Bar Case FX FY FZ MX MY MZ\n1 1 200 0 0 0 30 4"), own, 1e-12);
}

TEST(hot_finished_s460_has_the_best_curve)
{
    WbResult *result = run_case("check = tube\ncode = en1993\nfy = 460\nfinish = hot\nd = 100\n"
                                "t = 5\nbuckling_length = 2258 mm\n[loads]\nN\n-1\n");
    /* Curve a0 has chi = 0.725 at a slenderness of 1. */
    assert_close(result_number(result, "n_cr"), result_number(result, "n_rd"), 1e-3);
    assert_close(result_number(result, "n_buckling") / result_number(result, "n_rd"), 0.7253, 1e-3);
    wb_result_free(result);
}

TEST(lateral_buckling_is_negligible_or_else_not_checked)
{
    WbResult *result = run_case(EN_RECTANGLE "[loads]\nMy\n60\n");
    assert_string_equal(result_state(result, "ltb")->needs, "length");
    wb_result_free(result);

    result = run_case(EN_RECTANGLE "length = 3 m\n[loads]\nMy\n60\n");
    assert_null(wb_find_state(result, "ltb"));
    assert_true(result_says(result, "negligible"));
    assert_close(result_number(result, "mass"), 3 * 33.95, 1e-3); /* kg/m of EN 10219-2 */
    wb_result_free(result);

    result = run_case(EN_RECTANGLE "length = 3 m\nk = 1\nk_z = 6\n[loads]\nMy\n60\n");
    assert_string_equal(result_state(result, "ltb")->needs, "");
    assert_true(result_state(result, "ltb")->estimate > result->utilisation);
    wb_result_free(result);

    result = run_case(EN_RECTANGLE "[loads]\nMz\n30\n");
    assert_int_equal(result->state_count, 1);
    wb_result_free(result);
}

TEST(a_doubtful_finish_or_length_gets_a_warning)
{
    WbResult *result = run_case(TUBE "section = RHS80x60x5\nfinish = hot\nbuckling_length = 4\n");
    assert_true(result_says(result, "only as cold-formed"));
    assert_true(result_says(result, "unit missing"));
    wb_result_free(result);
}

typedef struct {
    char keys[160];
    double forces[2][6]; /* kN and kNm */
} Member;

static Member random_member(Random *random, const WbLibrary *library)
{
    static const char *const codes[] = {"none", "en1993", "en1993\nfinish = hot", "aisc",
                                        "aisc\ndesign = asd"};
    const WbSection *section = NULL;
    while (section == NULL || section->shape == WB_SHAPE_I ||
           fmax(section->d / 1.6, section->h) > 80 * section->t) {
        section =
            wb_library_section_at(library, random_below(random, wb_library_section_count(library)));
    }
    const double depth = fmax(section->d, section->h) / 1000;
    const double squash = wb_section_area(section) * 0.355;
    const double scales[] = {0.6, 0.1, 0.15, 0.06 * depth, 0.15 * depth, 0.05 * depth};
    Member member;
    snprintf(member.keys, sizeof member.keys, TUBE "section = %s\ncode = %s\nlength = %d m\n",
             section->name, codes[random_below(random, WB_COUNT(codes))],
             1 + (int)random_below(random, 8));
    for (size_t i = 0; i < 12; i++) {
        const double share = random_below(random, 3) == 0 ? 0 : random_between(random, -1, 1);
        member.forces[i / 6][i % 6] = share * scales[i % 6] * squash;
    }
    return member;
}

static WbResult *run_member(const Member *member, double factor, const char *lengths, bool in_full)
{
    WbText text = {0};
    wb_text_printf(&text, "%s%s\n[loads]\nname N Vy Vz T My Mz", member->keys, lengths);
    for (size_t i = 0; i < 12; i++) {
        wb_text_printf(&text, "%s %.6f", i % 6 == 0 ? "\nULS" : "",
                       factor * member->forces[i / 6][i % 6]);
    }
    WbResult *result = (in_full ? run_case_in_full : run_case)("%s\n", wb_text_string(&text));
    wb_text_free(&text);
    return result;
}

TEST(more_load_or_length_never_helps_a_catalogue_member)
{
    WbLibrary *library = wb_library_new();
    Random random = {11};
    for (int i = 0; i < 1000; i++) {
        const Member member = random_member(&random, library);
        WbResult *light = run_member(&member, 1, "k = 1", false);
        WbResult *heavy = run_member(&member, 1.2, "k = 1", false);
        WbResult *longer = run_member(&member, 1, "k = 1.5", false);
        assert_true((light->verdict == WB_FAIL) == (light->utilisation > 1));
        assert_at_most(light->utilisation, heavy->utilisation);
        /* H1-1 steps down a little at n = 0.2, for a member that has already failed. */
        assert_at_most(fmin(light->utilisation, 1), longer->utilisation * (1 + 1e-12));
        wb_result_free(light);
        wb_result_free(heavy);
        wb_result_free(longer);
    }
    wb_library_free(library);
}

static double buckling_at(const Member *member, double length)
{
    char key[64];
    snprintf(key, sizeof key, "buckling_length = %.17g", length);
    return buckling_of(run_member(member, 1, key, false));
}

TEST(the_longest_buckling_length_passes_and_a_longer_one_fails)
{
    WbLibrary *library = wb_library_new();
    Random random = {12};
    int found = 0;
    for (int i = 0; i < 400; i++) {
        const Member member = random_member(&random, library);
        WbResult *result = run_member(&member, 1, "", false);
        if (wb_find_state(result, "buckling") != NULL) {
            const double longest = result_number(result, "buckling_length_max");
            assert_true(buckling_at(&member, longest * (1 + 1e-6) + 0.01) > 1);
            assert_true(longest == 0 || buckling_at(&member, longest) <= 1);
            found += longest > 0;
        }
        wb_result_free(result);
    }
    assert_true(found > 100);
    wb_library_free(library);
}

static const WbSeries *series_of(const WbPlot *plot, const char *label, char mark)
{
    for (size_t i = 0; i < plot->count; i++) {
        const WbSeries *series = plot->series[i];
        if (label != NULL ? strcmp(series->label, label) == 0 : series->mark == mark) {
            return series;
        }
    }
    return NULL;
}

/* Whether the curve crosses the ray beyond the point. */
static bool encloses(const WbSeries *curve, WbPoint point)
{
    for (size_t i = 1; curve != NULL && i < curve->count; i++) {
        const WbPoint a = curve->points[i - 1];
        const WbPoint b = curve->points[i];
        const double side_a = a.x * point.y - a.y * point.x;
        const double side_b = b.x * point.y - b.y * point.x;
        const double share = side_a / (side_a - side_b);
        const WbPoint met = {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
        if (share > -1e-6 && share < 1 + 1e-6 &&
            met.x * point.x + met.y * point.y > square(point.x) + square(point.y)) {
            return true;
        }
    }
    return false;
}

static void assert_agrees(const WbPlot *plot, const char *curve, const WbSeries *load,
                          const WbState *state)
{
    const WbPoint point = load->points[0];
    if (fabs(state->utilisation - 1) > 0.01 && (point.x != 0 || point.y != 0)) {
        assert_true(encloses(series_of(plot, curve, 0), point) == (state->utilisation < 1));
    }
}

static void assert_charts_agree(const WbResult *result, const char *code)
{
    const WbState *section = result_state(result, "section");
    const WbState *buckling = wb_find_state(result, "buckling");
    const WbPlot *plot = wb_find_plot(result, "N-M");
    const WbSeries *worst = series_of(plot, NULL, '@');
    const WbSeries *row = series_of(plot, NULL, 'x');
    assert_agrees(plot, "section", row != NULL ? row : worst, section);
    if (buckling != NULL) {
        assert_agrees(plot, "member", worst, buckling);
    }
    plot = wb_find_plot(result, "T-F");
    if (plot != NULL) {
        assert_agrees(plot, code, series_of(plot, NULL, '@'), section);
    }
}

TEST(a_load_lies_inside_its_curve_exactly_when_it_passes)
{
    WbLibrary *library = wb_library_new();
    Random random = {13};
    for (int i = 0; i < 200; i++) {
        const Member member = random_member(&random, library);
        WbResult *result = run_member(&member, 1.4, "k = 0.5", true);
        assert_int_equal(result->plots[0]->role, WB_PLOT_DRAWING);
        if (strstr(member.keys, "none") == NULL) {
            assert_charts_agree(result,
                                strstr(member.keys, "aisc") != NULL ? "AISC 360" : "EN 1993");
        }
        wb_result_free(result);
    }
    wb_library_free(library);
}

TEST(the_drawing_shows_the_widths_that_are_lost)
{
    static const struct {
        const char *load;
        size_t walls;
    } loads[] = {{"N\n-500", 4}, {"Mz\n50", 1}, {"N\n500", 0}};
    for (size_t i = 0; i < WB_COUNT(loads); i++) {
        WbResult *result = run_case_in_full(TUBE "code = en1993\nsection = SHS300x6\n[loads]\n%s\n",
                                            loads[i].load);
        const WbSeries *lost = series_of(result->plots[0], "lost to local buckling", 0);
        assert_int_equal(lost == NULL ? 0 : (lost->count + 1) / 3, loads[i].walls);
        wb_result_free(result);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_buckling_length_is_given_in_one_way_for_each_axis),
        cmocka_unit_test(a_round_tube_takes_the_longer_length),
        cmocka_unit_test(rows_of_one_name_are_one_member_wherever_they_stand),
        cmocka_unit_test(an_export_says_which_sign_is_compression),
        cmocka_unit_test(a_min_with_no_max_keeps_its_sign),
        cmocka_unit_test(an_export_is_turned_to_a_rectangles_axes),
        cmocka_unit_test(hot_finished_s460_has_the_best_curve),
        cmocka_unit_test(lateral_buckling_is_negligible_or_else_not_checked),
        cmocka_unit_test(a_doubtful_finish_or_length_gets_a_warning),
        cmocka_unit_test(more_load_or_length_never_helps_a_catalogue_member),
        cmocka_unit_test(the_longest_buckling_length_passes_and_a_longer_one_fails),
        cmocka_unit_test(a_load_lies_inside_its_curve_exactly_when_it_passes),
        cmocka_unit_test(the_drawing_shows_the_widths_that_are_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
