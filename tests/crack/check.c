/* The crack check, from case text to result. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>

#define SIZES "check = crack\nt = 20\nwidth = 200\n"
#define PLATE SIZES "a0 = 1\nc0 = 5\n"
#define IN_AIR PLATE "law = air\n"
#define STEEL "fy = 355\nfu = 490\n"
#define COUPON "check = crack\nwidth = 10\nlaw = air\nrange = 192\njoint = butt-fit\nfit = 3\n"
#define FIT COUPON "t = 6\na0 = 0.1\nc0 = 0.2\n"
#define BUTT IN_AIR "range = 80\njoint = butt\n"

/* These free the result. */
static double take(WbResult *result, const char *key)
{
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static void assert_ends(WbResult *result, const char *stop, WbVerdict verdict, const char *words)
{
    assert_string_equal(wb_find_quantity(&result->results, "stop")->value.text, stop);
    assert_int_equal(result->verdict, verdict);
    if (!result_says(result, words)) {
        assert_mentions(result->basis, words);
    }
    wb_result_free(result);
}

TEST(one_law_in_three_systems_of_units_gives_one_life)
{
    static const char form[] = PLATE "range = 80\nparis_m = %.17g\nparis_c = %.17g\n"
                                     "paris_units = %s\nthreshold = %.17g %s\n";
    const double ksi_root_inch = 34.748482334; /* MPa sqrt(mm) */
    Random random = {1};
    for (int i = 0; i < 20; i++) {
        const double m = random_between(&random, 2, 5);
        const double c = random_between(&random, 1, 9) * 1e-5 / pow(600, m);
        const double k = random_between(&random, 0, 120);
        const double life = take(run_case(form, m, c, "mm", k, "MPa*mm^0.5"), "cycles");
        assert_close(
            take(run_case(form, m, c * pow(1000, m / 2 - 1), "m", k / sqrt(1000), "MPa*m^0.5"),
                 "cycles"),
            life, 1e-5);
        assert_close(take(run_case(form, m, c * pow(ksi_root_inch, m) / 25.4, "in",
                                   k / ksi_root_inch, "ksi*in^0.5"),
                          "cycles"),
                     life, 1e-5);
    }
}

TEST(the_papers_third_fit_gives_its_life)
{
    assert_close(take(run_case(FIT), "cycles"), 153995 * 1.65e-8 / pow(1000, 1.5) / 5.21e-13, 1e-5);
}

TEST(a_spectrum_a_history_and_a_constant_range_agree)
{
    const double life = take(run_case(IN_AIR "range = 80\n"), "cycles");
    assert_close(take(run_case(IN_AIR "[spectrum]\nrange cycles\n80 3\n0 0\n80 7\n"), "blocks"),
                 life / 10, 1e-6);
    assert_close(take(run_case(IN_AIR "[history]\nstress\n-30\n50\n"), "cycles"), life, 1e-6);
    assert_close(take(run_case(IN_AIR "residue = half\n[history]\nstress\n-30\n50\n"), "blocks"),
                 2 * life, 1e-6);
    assert_close(take(run_case(IN_AIR "E = 200 GPa\nhistory_unit = microstrain\n"
                                      "[history]\nstress\n0\n400\n"),
                      "cycles"),
                 life, 1e-6);
}

TEST(each_ending_has_its_own_verdict)
{
    assert_ends(run_case(IN_AIR "range = 80\n"), "af", WB_INFO, "no weld");
    assert_ends(run_case(IN_AIR "range = 80\nrequired = 1e7\n"), "af", WB_FAIL, "growth to");
    assert_ends(run_case(IN_AIR "range = 20\nrequired = 1e9\n"), "threshold", WB_PASS,
                "would start");
    assert_ends(run_case(IN_AIR "range = 0\n"), "threshold", WB_INFO, "does not vary");
    assert_ends(run_case(IN_AIR "[history]\nstress\n5\n5\n5\n"), "threshold", WB_INFO, "not vary");
    assert_ends(run_case(SIZES "a0 = 1\nc0 = 79\nlaw = air\nrange = 80\nrequired = 1e3\n"), "range",
                WB_PASS, "0.8 of the width");
    assert_ends(run_case(SIZES "a0 = 1\nc0 = 80\nlaw = marine\nrange = 80\nrequired = 1e3\n"),
                "range", WB_FAIL, "only that far");
    assert_ends(run_case(SIZES "a0 = 2\nc0 = 1\nlaw = air\nrange = 45\nshape = fixed\n"),
                "threshold", WB_INFO, "shape = free");
}

TEST(a_crack_stops_on_the_limit_of_its_length_and_not_past_it)
{
    WbResult *result = run_case(IN_AIR "range = 80\nshape = fixed\naf = 17\n");
    assert_true(result_number(result, "c_final") == 80);
    assert_false(result_says(result, "less accurate"));
    assert_ends(result, "range", WB_INFO, "0.8 of the width");
}

TEST(a_deepest_point_that_bending_closes_is_explained)
{
    assert_ends(run_case(SIZES "a0 = 14\nc0 = 7\nlaw = air\nrange_bending = 100\n"), "af", WB_INFO,
                "closes the deepest point");
}

TEST(a_flush_weld_is_a_plain_plate_and_needs_no_bead)
{
    const double plain = take(run_case(IN_AIR "range = 80\n"), "cycles");
    assert_close(take(run_case(BUTT "reinforcement = 0\n"), "cycles"), plain, 1e-9);
    assert_ends(run_case(BUTT "reinforcement = 0\ntoe_radius = 0\n"), "af", WB_INFO,
                "toe_radius has no effect");
    assert_refused("too sharp", BUTT "bead_width = 12\nreinforcement = 2\ntoe_radius = 0\n");
}

TEST(a_crack_that_fails_as_found_fails_without_a_required_life)
{
    WbResult *result =
        run_case(IN_AIR STEEL "range = 10\ntoughness = 20 MPa*m^0.5\nstress_max = 200\n");
    assert_true(isinf(result->utilisation));
    assert_true(result_number(result, "cycles") == 0);
    assert_at_most(result_number(result, "a_critical"), 0.9);
    assert_ends(result, "fracture", WB_FAIL, "as found");
    assert_ends(run_case(IN_AIR STEEL "range = 80\ntoughness = 200 MPa*m^0.5\nstress_max = 430\n"),
                "fracture", WB_FAIL, "even without a crack");
}

TEST(the_critical_depth_does_not_depend_on_af)
{
    static const char form[] =
        IN_AIR STEEL "range = 80\ntoughness = 80 MPa*m^0.5\nstress_max = 200\naf = %d\n";
    WbResult *broken = run_case(form, 16);
    const double critical = result_number(broken, "a_critical");
    assert_true(critical == result_number(broken, "a_final"));
    assert_ends(broken, "fracture", WB_INFO, "fracture at");
    assert_close(take(run_case(form, 2), "a_critical"), critical, 1e-6);
    assert_true(isnan(take(run_case(IN_AIR STEEL "range = 80\ntoughness = 900 MPa*m^0.5\n"
                                                 "stress_max = 80\n"),
                           "a_critical")));
}

TEST(the_s_n_life_has_its_limit_slopes_and_size_effect)
{
    static const char detail[] = IN_AIR "detail = 100\ngamma_mf = 1\n%s";
    assert_close(take(run_case(detail, "range = 60\nrange_bending = 40\n"), "sn_cycles"), 2e6,
                 1e-9);
    assert_true(isinf(take(run_case(detail, "range = 73.6\n"), "sn_cycles")));
    assert_close(
        take(run_case(detail, "[spectrum]\nrange cycles\n100 1\n50 10\n40.4 89\n"), "sn_cycles"),
        100 / (1 / 2e6 + 10 * pow(50 / 73.68063, 5) / 5e6), 1e-6);
    assert_close(take(run_case("check = crack\nt = 50\nwidth = 500\na0 = 1\nc0 = 2\nlaw = air\n"
                               "joint = butt\nbead_width = 40\nreinforcement = 0\ntoe_radius = 1\n"
                               "range = 100\ndetail = 100\n"),
                      "sn_cycles"),
                 2e6 * pow(0.5, 0.6) / pow(1.35, 3), 1e-9);
}

TEST(the_shorter_life_counts)
{
    WbResult *result = run_case(IN_AIR "range = 30\ndetail = 36\nrequired = 2e6\n");
    assert_close(result->utilisation, pow(30 * 1.35 / 36, 3), 1e-9);
    assert_ends(result, "threshold", WB_FAIL, "EN 1993-1-9");
    result = run_case(IN_AIR "range = 80\ndetail = 160\nrequired = 1e6\n");
    assert_close(result->utilisation, 1e6 / result_number(result, "cycles"), 1e-12);
    wb_result_free(result);
}

TEST(a_remembered_bead_is_never_taken_for_another)
{
    static const char form[] = "check = crack\nwidth = 200\na0 = 1\nc0 = 5\nlaw = air\nrange = 80\n"
                               "joint = butt\nt = %g\nbead_width = %g\nreinforcement = %g\n"
                               "toe_radius = %g\nsides = %g\nrange_bending = %g\n";
    const double first = take(run_case(form, 10.0, 20.0, 1.0, 3.0, 1.0, 0.0), "k_deep");
    for (size_t changed = 0; changed < 6; changed++) {
        double v[] = {10, 20, 1, 3, 1, 0};
        v[changed]++;
        assert_true(take(run_case(form, v[0], v[1], v[2], v[3], v[4], v[5]), "k_deep") != first);
    }
    assert_true(take(run_case(form, 10.0, 20.0, 1.0, 3.0, 1.0, 0.0), "k_deep") == first);
}

TEST(a_paris_constant_in_the_wrong_units_gets_a_warning)
{
    assert_ends(run_case(PLATE "range = 80\nparis_c = 5.21e-13\nparis_m = 3\nparis_units = m\n"),
                "af", WB_INFO, "check paris_c and paris_units");
}

TEST(sizes_outside_a_solution_are_refused_by_name)
{
    assert_refused("a0: a depth of 21 mm", SIZES "a0 = 21\nc0 = 30\nlaw = air\nrange = 80\n");
    assert_refused("af = 16 mm", SIZES "a0 = 17\nc0 = 30\nlaw = air\nrange = 80\n");
    assert_refused("width = 200 mm", SIZES "a0 = 1\nc0 = 81\nlaw = air\nrange = 80\n");
    assert_refused("twice c0", SIZES "a0 = 3\nc0 = 1\nlaw = air\nrange = 80\n");
    assert_refused("af: 21 mm", IN_AIR "range = 80\naf = 21\n");
    assert_refused("t: butt-fit", COUPON "t = 8\na0 = 0.2\nc0 = 0.4\n");
    assert_refused("a0: butt-fit", COUPON "t = 6\na0 = 0.09\nc0 = 0.18\n");
    assert_refused("c0: butt-fit", COUPON "t = 6\na0 = 0.1\nc0 = 0.3\n");
    assert_refused("af: 2.1 mm", FIT "af = 2.1\n");
    assert_refused("range_bending: butt-fit", FIT "range_bending = 5\n");
    assert_refused("toe_radius: 11 mm does not fit",
                   BUTT "bead_width = 12\nreinforcement = 2\ntoe_radius = 11\n");
    assert_refused("too sharp", BUTT "bead_width = 12\nreinforcement = 2\ntoe_radius = 0.005\n");
    assert_refused("overhang", BUTT "bead_width = 12\nreinforcement = 7\ntoe_radius = 1\n");
    assert_refused("bead_width", BUTT "bead_width = 1200\nreinforcement = 2\ntoe_radius = 1\n");
}

TEST(incomplete_or_conflicting_loading_is_refused_by_name)
{
    assert_refused("no loading", IN_AIR);
    assert_refused("spectrum", IN_AIR "range = 80\n[spectrum]\nrange cycles\n80 1\n");
    assert_refused("range_bending", IN_AIR "range_bending = 9\n[spectrum]\nrange cycles\n80 1\n");
    assert_refused("history_unit", IN_AIR "[history]\nstress\n0\n8e7\n");
    assert_refused("threshold", IN_AIR "range = 80\nthreshold = 2\n");
    assert_refused("toughness", IN_AIR STEEL "range = 80\ntoughness = 90\nstress_max = 99\n");
    assert_refused("stress_max", IN_AIR STEEL "range = 80\ntoughness = 90 MPa*m^0.5\n");
    assert_refused("fu",
                   IN_AIR "fy = 355\nrange = 80\ntoughness = 90 MPa*m^0.5\nstress_max = 99\n");
    assert_refused("stress_max_bending",
                   IN_AIR STEEL "range = 80\nrange_bending = 9\n"
                                "toughness = 90 MPa*m^0.5\nstress_max = 99\n");
    assert_refused("detail", IN_AIR "range = 80\ndetail = 70\n");
}

static void assert_drawable(const WbPlot *plot)
{
    size_t finite = 0;
    for (size_t i = 0; i < plot->count; i++) {
        const WbSeries *series = plot->series[i];
        assert_in_range(series->count, 1, 200);
        for (size_t j = 0; j < series->count; j++) {
            finite += isfinite(series->points[j].x) && isfinite(series->points[j].y);
        }
    }
    assert_true(finite > 0);
}

TEST(every_picture_is_drawn_and_changes_no_number)
{
    static const struct {
        const char *text, *plots;
    } cases[] = {
        {FIT, "profile growth shape front mk "},
        {IN_AIR "range = 0\n", "profile growth shape front "},
        {IN_AIR "[history]\nstress\n5\n", "profile growth shape front "},
        {IN_AIR STEEL "range = 9\ntoughness = 9 MPa*m^0.5\nstress_max = 0\n",
         "profile fad shape front "},
        {IN_AIR STEEL "joint = butt\nbead_width = 20\nreinforcement = 2\ntoe_radius = 1\n"
                      "sides = 2\ntoughness = 90 MPa*m^0.5\nstress_max = 150\ndetail = 80\n"
                      "required = 10\n[spectrum]\nrange cycles\n90 1\n30 500\n",
         "profile growth fad sn ranges shape front mk stress "},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *full = run_case_in_full("%s", cases[i].text);
        WbText names = {0};
        for (size_t j = 0; j < full->plot_count; j++) {
            wb_text_printf(&names, "%s ", full->plots[j]->name);
            assert_drawable(full->plots[j]);
        }
        assert_string_equal(wb_text_string(&names), cases[i].plots);
        assert_true(full->step_count >= 4);
        assert_true(take(full, "cycles") == take(run_case("%s", cases[i].text), "cycles"));
        wb_text_free(&names);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_law_in_three_systems_of_units_gives_one_life),
        cmocka_unit_test(the_papers_third_fit_gives_its_life),
        cmocka_unit_test(a_spectrum_a_history_and_a_constant_range_agree),
        cmocka_unit_test(each_ending_has_its_own_verdict),
        cmocka_unit_test(a_crack_stops_on_the_limit_of_its_length_and_not_past_it),
        cmocka_unit_test(a_deepest_point_that_bending_closes_is_explained),
        cmocka_unit_test(a_flush_weld_is_a_plain_plate_and_needs_no_bead),
        cmocka_unit_test(a_crack_that_fails_as_found_fails_without_a_required_life),
        cmocka_unit_test(the_critical_depth_does_not_depend_on_af),
        cmocka_unit_test(the_s_n_life_has_its_limit_slopes_and_size_effect),
        cmocka_unit_test(the_shorter_life_counts),
        cmocka_unit_test(a_remembered_bead_is_never_taken_for_another),
        cmocka_unit_test(a_paris_constant_in_the_wrong_units_gets_a_warning),
        cmocka_unit_test(sizes_outside_a_solution_are_refused_by_name),
        cmocka_unit_test(incomplete_or_conflicting_loading_is_refused_by_name),
        cmocka_unit_test(every_picture_is_drawn_and_changes_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
