/* EN 1993-1-1 and AISC 360. Expected values come from a separate program, which sums the section
 * in thin slices, or from arithmetic shown here. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>

#define EN "check = beam\ncode = en1993\nfy = 355\n"
#define AISC "check = beam\ncode = aisc\nfy = 345\nE = 200000\n"
#define UNEQUAL "h = 800\nb = 300\ntf = 20\nb2 = 200\ntf2 = 16\ntw = 10\n"

typedef struct {
    double h, b, tf, b2, tf2, tw; /* b and tf are of the compressed flange */
} Plates;

/* Under uniform moment: sagging, or hogging with the section turned over. */
static WbResult *run_plates(const char *code, Plates p, double span, bool turned)
{
    return run_case_in_full("%sh = %g\ntw = %g\nb%s = %g\ntf%s = %g\nb%s = %g\ntf%s = %g\n"
                            "span = %g\nm1 = %d\nm2 = %d\n",
                            code, p.h, p.tw, turned ? "2" : "", p.b, turned ? "2" : "", p.tf,
                            turned ? "" : "2", p.b2, turned ? "" : "2", p.tf2, span,
                            turned ? -1 : 1, turned ? -1 : 1);
}

static const char *text_of(const WbResult *result, const char *key)
{
    const WbQuantity *quantity = wb_find_quantity(&result->results, key);
    assert_non_null(quantity);
    return quantity->value.text;
}

TEST(class_4_uses_the_effective_section)
{
    static const struct {
        Plates plates;
        double modulus;
    } cases[] = {
        {{1600, 400, 20, 400, 20, 8}, 14022599}, /* the web alone */
        {{1000, 500, 12, 500, 12, 6}, 4379359},  /* the flange too */
        {{1250, 300, 20, 500, 25, 8}, 8720414},  /* the small flange compressed */
        {{1250, 500, 25, 300, 20, 6}, 9312007},  /* the large one: its tension face governs */
    };
    for (size_t i = 0; i < 2 * WB_COUNT(cases); i++) {
        WbResult *result = run_plates(EN, cases[i / 2].plates, 6000, i % 2);
        assert_near(result_number(result, "class"), 4, 0);
        assert_close(result_number(result, "w_y"), cases[i / 2].modulus, 3e-4);
        wb_result_free(result);
    }
}

/* With fy = 235 the limits are 9, 10 and 14 for an outstand, and 72, 83 and 124 for the web. */
TEST(classes_change_at_their_limits)
{
    static const double outstands[] = {9, 10, 14};
    static const double webs[] = {72, 83, 124};
    for (int i = 0; i < 12; i++) {
        const int over = i % 2;
        const int limit = i / 2 % 3;
        const double b = i < 6 ? 10 + 20 * outstands[limit] + over : 150;
        const double h = i < 6 ? 400 : 20 + 10 * webs[limit] + over;
        WbResult *result = run_plates("check = beam\ncode = en1993\nfy = 235\n",
                                      (Plates){h, b, 10, b, 10, 10}, 100, false);
        const int class = limit + 1 + over;
        assert_near(result_number(result, "class"), class, 0);
        assert_close(result_number(result, "mb_rd"), result_number(result, class < 3 ? "mp" : "my"),
                     class < 4 ? 1e-12 : 0.02);
        wb_result_free(result);
    }
}

TEST(each_kind_of_section_takes_its_curve)
{
    static const char *const sections[] = {"section = IPE300", "section = IPE400",
                                           "h = 600\nb = 300\ntf = 25\ntw = 12",
                                           "h = 601\nb = 300\ntf = 25\ntw = 12"};
    static const double alphas[] = {0.21, 0.34, 0.49, 0.76, 0.34, 0.49, 0.49, 0.76};
    for (size_t i = 0; i < 3 * WB_COUNT(alphas); i++) {
        const bool general = i % 8 < 4;
        static const double spans[] = {1500, 6000, 60000};
        WbResult *result =
            run_case_in_full(EN "%s\nspan = %g\ngamma_m1 = 1.1\nclause = %s\n", sections[i % 4],
                             spans[i / 8], general ? "6.3.2.2" : "6.3.2.3");
        const double mp = result_number(result, "mp");
        const double squared = mp / result_number(result, "mcr");
        const double beta = general ? 1 : 0.75;
        const double phi =
            0.5 * (1 + alphas[i % 8] * (sqrt(squared) - (general ? 0.2 : 0.4)) + beta * squared);
        const double chi = fmin(fmin(1, 1 / squared), 1 / (phi + sqrt(phi * phi - beta * squared)));
        assert_close(result_number(result, "mb_rd"), chi * mp / 1.1, 1e-12);
        assert_int_equal(result->verdict, WB_INFO);
        wb_result_free(result);
    }
}

/* Class 2 in sagging, but in hogging more of the web is compressed and it is class 4. */
TEST(en1993_checks_both_senses)
{
    WbResult *result = run_case_in_full(EN UNEQUAL "span = 2000\nm1 = 1000\nm2 = -950\n");
    assert_close(result_number(result, "m_ed"), 950e6, 1e-12);
    assert_true(result_number(result, "class") > 2);
    assert_close(result->utilisation, 950e6 / result_number(result, "mb_rd"), 1e-12);
    wb_result_free(result);
}

TEST(a_web_that_the_flange_can_buckle_into_fails)
{
    WbResult *result = run_plates(EN, (Plates){2000, 700, 60, 700, 60, 6}, 5000, false);
    assert_int_equal(result->verdict, WB_FAIL);
    assert_at_most(result->utilisation, 0.01);
    assert_true(result_says(result, "buckle into the web"));
    assert_close(result_state(result, "proportions")->resistance,
                 0.55 * 210000 / 355 * sqrt(1880.0 * 6 / 42000), 1e-12);
    wb_result_free(result);
}

TEST(aisc_covers_every_clause_and_limit_state)
{
    static const struct {
        Plates plates;
        double span, nominal;
        const char *clause, *state;
    } cases[] = {
        {{500, 200, 16, 200, 16, 10}, 1500, 7.23244e8, "F2", "yielding"},
        {{500, 200, 16, 200, 16, 10}, 4000, 5.56179e8, "F2", "lateral buckling"},
        {{500, 300, 10, 300, 10, 10}, 1000, 5.70527e8, "F3", "flange local buckling"},
        {{500, 400, 8, 400, 8, 10}, 1000, 3.19135e8, "F3", "flange local buckling"},
        {{1000, 300, 20, 300, 20, 8}, 5000, 2.047e9, "F4", "lateral buckling"},
        {{1000, 300, 20, 300, 20, 8}, 12000, 7.13511e8, "F4", "lateral buckling"},
        {{800, 300, 20, 200, 16, 10}, 5000, 1.44119e9, "F4", "lateral buckling"},
        {{800, 200, 16, 300, 20, 10}, 6000, 4.59356e8, "F4", "lateral buckling"},
        {{1000, 350, 20, 250, 20, 7}, 1000, 2.25139e9, "F4", "tension flange yielding"},
        {{800, 360, 12, 250, 12, 8}, 1000, 1.08123e9, "F4", "flange local buckling"},
        {{1600, 400, 25, 400, 25, 8}, 1000, 6.13374e9, "F5", "yielding"},
        {{1600, 400, 25, 400, 25, 8}, 6000, 5.25305e9, "F5", "lateral buckling"},
        {{1600, 400, 25, 400, 25, 8}, 12000, 2.69293e9, "F5", "lateral buckling"},
        {{1600, 400, 16, 400, 16, 8}, 1000, 3.66457e9, "F5", "flange local buckling"},
        {{1600, 500, 12, 500, 12, 8}, 1000, 1.71949e9, "F5", "flange local buckling"},
        {{1600, 450, 30, 300, 20, 8}, 1000, 4.74262e9, "F5", "tension flange yielding"},
    };
    for (size_t i = 0; i < 2 * WB_COUNT(cases); i++) {
        const bool asd = i % 2;
        WbResult *result = run_plates(asd ? AISC "design = asd\n" : AISC, cases[i / 2].plates,
                                      cases[i / 2].span, asd);
        const double nominal = cases[i / 2].nominal;
        const double mcr = result_number(result, "mcr");
        assert_close(table_number(result, "segments", 0, "mn"), nominal, 3e-4);
        assert_close(result_number(result, "mb_rd"), fmin(nominal, mcr) * (asd ? 1 / 1.67 : 0.9),
                     3e-4);
        assert_string_equal(text_of(result, "clause"), cases[i / 2].clause);
        assert_string_equal(text_of(result, "limit_state"),
                            mcr < nominal ? "elastic buckling" : cases[i / 2].state);
        wb_result_free(result);
    }
}

/* The factors of the AISC Manual's Table 3-1. */
TEST(each_segment_has_its_own_cb)
{
    WbResult *result =
        run_case(AISC "section = W18x50\nspan = 12000\nudl = 10\n[braces]\nx\n3000\n6000\n9000\n");
    assert_near(table_number(result, "segments", 0, "cb"), 1.52, 0.005);
    assert_near(table_number(result, "segments", 1, "cb"), 1.06, 0.005);
    assert_near(result_number(result, "cb"), 1.06, 0.005);
    wb_result_free(result);

    result = run_case_in_full(AISC "section = W18x50\nspan = 8000\nudl = 10\nleft = free\n"
                                   "[supports]\nx\n4000\n");
    assert_near(table_number(result, "segments", 0, "cb"), 1, 0);
    assert_true(table_number(result, "segments", 1, "cb") > 2);
    wb_result_free(result);

    result = run_case_in_full(AISC "section = W18x50\nspan = 8000\nudl = 10\ncb = 1\n");
    assert_near(result_number(result, "cb"), 1, 0);
    wb_result_free(result);
}

TEST(a_long_segment_can_govern_with_the_smaller_moment)
{
    WbResult *result =
        run_case(AISC "section = W18x50\nspan = 12000\nm1 = 300\n[braces]\nx\n2000\n");
    assert_close(result_number(result, "m_ed"), 250e6, 1e-12);
    assert_close(result->utilisation, 250e6 / result_number(result, "mb_rd"), 1e-12);
    wb_result_free(result);
}

TEST(the_small_flange_governs_in_reverse_curvature)
{
    WbResult *result = run_case_in_full(AISC UNEQUAL "span = 9000\nm1 = 500\nm2 = -300\n");
    assert_close(result_number(result, "m_ed"), 300e6, 1e-12);
    assert_true(table_number(result, "segments", 1, "utilisation") >
                table_number(result, "segments", 0, "utilisation"));
    wb_result_free(result);
}

TEST(elastic_buckling_limits_a_load_on_the_top_flange)
{
    WbResult *result =
        run_case_in_full(AISC "section = W18x50\nspan = 10000\nudl = 5\nudl_height = top\n");
    assert_close(result_number(result, "mb_rd"), 0.9 * result_number(result, "mcr"), 1e-12);
    assert_true(result_says(result, "elastic buckling governs"));
    wb_result_free(result);
}

TEST(heavy_welding_can_undercut_the_code)
{
    static const char text[] = AISC "h = 600\nb = 200\ntf = 15\ntw = 8\nspan = 3000\nm1 = 100\n"
                                    "m2 = 100\nresidual = rectangular\nsw = %g\n";
    for (int heavy = 0; heavy < 2; heavy++) {
        WbResult *result = run_case(text, heavy ? 0.15 : 0.02);
        assert_int_equal(result_says(result, "in theory this beam buckles"), heavy);
        wb_result_free(result);
    }
}

TEST(sections_outside_a_code_are_refused)
{
    assert_refused("b2: the flanges are too unequal",
                   AISC "h = 600\nb = 400\ntf = 20\nb2 = 100\ntw = 8\nspan = 5000\n");
    assert_refused("tw: a web of 6 mm is too slender",
                   AISC "h = 1500\nb = 400\ntf = 20\ntw = 6\nspan = 5000\n");
    assert_refused("b: the top flange is too small",
                   AISC "h = 1500\nb = 100\ntf = 10\ntw = 10\nspan = 5000\n");
    assert_refused("iw", AISC "section = W18x50\niw = 0\nspan = 5000\n");
    assert_refused("tw: a plate of 2 mm", EN "h = 200\nb = 100\ntf = 5\ntw = 2\nspan = 5000\n");
    assert_refused("fy: a yield strength",
                   "check = beam\ncode = en1993\nfy = 960\nsection = IPE400\nspan = 5000\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(class_4_uses_the_effective_section),
        cmocka_unit_test(classes_change_at_their_limits),
        cmocka_unit_test(each_kind_of_section_takes_its_curve),
        cmocka_unit_test(en1993_checks_both_senses),
        cmocka_unit_test(a_web_that_the_flange_can_buckle_into_fails),
        cmocka_unit_test(aisc_covers_every_clause_and_limit_state),
        cmocka_unit_test(each_segment_has_its_own_cb),
        cmocka_unit_test(a_long_segment_can_govern_with_the_smaller_moment),
        cmocka_unit_test(the_small_flange_governs_in_reverse_curvature),
        cmocka_unit_test(elastic_buckling_limits_a_load_on_the_top_flange),
        cmocka_unit_test(heavy_welding_can_undercut_the_code),
        cmocka_unit_test(sections_outside_a_code_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
