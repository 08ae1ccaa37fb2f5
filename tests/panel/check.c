/* The check as a user meets it: results, verdicts, the paper's findings, the code and bad input. */
#include "support/cases.h"
#include "support/support.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <string.h>

#define PLATE "check = panel\nwidth = 600\nt = 10\n"
#define DECK "check = panel\nwidth = 2400\nt = 12\nstiffeners = 3\n"
#define FLATS DECK "hs = 150\nts = 12\n"
#define WELDED "fy = 355\nresidual = rectangular\n"
#define NODES "[nodes]\nid y z\n1 0 0\n2 100 0\n3 100 100\n"
#define PLATES "[plates]\nfrom to t\n1 2 5\n"

/* One number of a result, which is freed. */
static double take(WbResult *result, const char *key)
{
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static void assert_verdict(WbResult *result, WbVerdict verdict, double utilisation,
                           const char *says)
{
    assert_int_equal(result->verdict, verdict);
    if (isfinite(utilisation)) {
        assert_close(result->utilisation, utilisation, 1e-4);
    } else {
        assert_int_equal(fpclassify(result->utilisation), fpclassify(utilisation));
    }
    assert_true(says == NULL || result_says(result, says));
    wb_result_free(result);
}

static const char *mode_of(const WbResult *result)
{
    return wb_find_quantity(&result->results, "mode")->value.text;
}

/* The last step that works out a limit state. */
static const WbStep *last_step(const WbResult *result, const char *id)
{
    const WbStep *last = NULL;
    for (size_t i = 0; i < result->step_count; i++) {
        last = strcmp(result->steps[i].state, id) == 0 ? &result->steps[i] : last;
    }
    assert_non_null(last);
    return last;
}

static double welded_stress(const char *pattern, double share, double length)
{
    return take(run_case(FLATS "fy = 355\nresidual = %s\nsigma_r = %f\nplastic = yes\nlength = %f",
                         pattern, 355 * share, length),
                "sigma_cr");
}

TEST(residual_stress_lowers_local_buckling_and_barely_moves_overall)
{
    for (int i = 0; i < 2; i++) {
        const char *pattern = i ? "triangular" : "rectangular";
        assert_at_most(welded_stress(pattern, 0.25, 1200), 0.78 * welded_stress(pattern, 0, 1200));
        assert_at_most(welded_stress(pattern, 0.5, 1200), 0.8 * welded_stress(pattern, 0.25, 1200));
        assert_close(welded_stress(pattern, 0.5, 6000), welded_stress(pattern, 0, 6000), 0.015);
    }
}

TEST(overall_buckling_falls_once_the_stiffeners_yield)
{
    WbResult *result =
        run_case(FLATS WELDED "sigma_r = 177.5\nplastic = yes\nsignature = 3200 6000");
    WbResult *elastic = run_case(FLATS "signature = 3200 6000");
    assert_at_most(260, table_number(elastic, "signature", 0, "sigma_cr"));
    assert_close(table_number(result, "signature", 0, "sigma_cr"), 355 - 177.5, 1e-12);
    assert_close(table_number(result, "signature", 0, "strain_ratio"), 0.5, 1e-12);
    wb_result_free(result);
    wb_result_free(elastic);
}

TEST(local_and_overall_buckling_meet_at_the_diaphragm_spacing)
{
    const double spacing = take(run_case(FLATS), "diaphragm_spacing");
    const double local = take(run_case(FLATS), "sigma_local");
    WbResult *shorter = run_case(FLATS "length = %f\nsignature = %f", 0.98 * spacing, spacing);
    WbResult *longer = run_case(FLATS "length = %f", 1.02 * spacing);
    assert_close(table_number(shorter, "signature", 0, "sigma_cr"), local, 1e-5);
    assert_close(result_number(shorter, "sigma_cr"), local, 0.01);
    assert_string_equal(mode_of(shorter), "local");
    assert_string_equal(mode_of(longer), "overall");
    assert_int_equal(result_number(longer, "halfwaves"), 1);
    wb_result_free(shorter);
    wb_result_free(longer);
}

TEST(a_plate_cut_into_parts_still_buckles_locally)
{
    WbResult *result = run_case("check = panel\nlength = 1800\n[nodes]\nid y z held\na 0 0 z\n"
                                "b 200 0 -\nc 400 0 -\nd 600 0 Z\n[plates]\nfrom to t\na b 10\n"
                                "c b 10\nc d 10\n");
    assert_string_equal(mode_of(result), "local");
    assert_close(take(result, "sigma_local"), 210.889, 1e-5);
}

TEST(an_outstand_has_no_local_minimum)
{
    WbResult *result = run_case("check = panel\n[nodes]\nid y z held\n1 0 0 z\n2 150 0 -\n" PLATES);
    assert_true(isnan(result_number(result, "sigma_local")));
    assert_true(isnan(take(result, "diaphragm_spacing")));
}

TEST(higher_modes_follow_the_lowest)
{
    WbResult *result = run_case(PLATE "modes = 3\nsignature = 600");
    const WbDatum higher = wb_find_table(&result->tables, "signature")->cells[2];
    assert_int_equal(higher.count, 2);
    assert_close(higher.list[0], 210.889 / 4 * 25, 1e-5);
    assert_close(higher.list[1], 210.889 / 4 * 100, 1e-5);
    wb_result_free(result);
}

TEST(sigma_cr_is_at_the_most_compressed_edge)
{
    const double near = take(run_case(PLATE "length = 600\nstress = 100\npsi = 0.5"), "factor");
    assert_close(take(run_case(PLATE "length = 600\nstress = 50\npsi = 2"), "factor"), near, 1e-7);
    assert_close(take(run_case(PLATE "length = 400\nstress = -9\npsi = -1"), "sigma_cr"), 1259.1,
                 5e-4);
}

TEST(without_a_code_compression_never_passes)
{
    assert_verdict(run_case(PLATE "length = 600\nstress = 100"), WB_INFO, 100 / 210.889, NULL);
    assert_verdict(run_case(PLATE "length = 600\nstress = 250"), WB_FAIL, 250 / 210.889, NULL);
    assert_verdict(run_case(PLATE "length = 600"), WB_INFO, NAN, "No stress");
    assert_verdict(run_case(PLATE "length = 600\nstress = 0"), WB_INFO, NAN, "No stress");
    assert_verdict(run_case(PLATE "stress = 250"), WB_INFO, NAN, "give length");
}

TEST(yield_bounds_the_utilisation)
{
    assert_verdict(run_case(PLATE "fy = 200\nstress = 250"), WB_FAIL, 1.25, NULL);
    assert_verdict(run_case(PLATE "fy = 355\nlength = 600\nstress = 200\npsi = -2"), WB_FAIL,
                   400.0 / 355, NULL);
    assert_verdict(run_case(PLATE WELDED "sigma_r = 55\nlength = 100\nstress = 150"), WB_INFO, 0.5,
                   "plastic = yes");
    WbResult *stocky = run_case(PLATE "fy = 200\nplastic = yes\nlength = 600\nstress = 100");
    assert_string_equal(mode_of(stocky), "yield");
    assert_close(result_number(stocky, "strain_ratio"), 1, 1e-12);
    assert_verdict(stocky, WB_INFO, 0.5, "yields before");
}

TEST(a_stocky_plate_yields_through_with_triangular_blocks)
{
    WbResult *result = run_case("check = panel\nwidth = 600\nt = 30\nlength = 1200\nfy = 355\n"
                                "residual = triangular\nsigma_r = 88.75\nplastic = yes");
    assert_string_equal(mode_of(result), "yield");
    assert_close(result_number(result, "strain_ratio"), 2, 0);
    assert_close(take(result, "sigma_cr"), 355, 0);
}

TEST(a_panel_in_tension_does_not_buckle)
{
    assert_true(isnan(take(run_case(FLATS "length = 2000\nstress = -100"), "sigma_cr")));
    assert_verdict(run_case(FLATS "fy = 200\nstress = -100"), WB_PASS, 0.5, "tension");
    assert_verdict(run_case(FLATS "fy = 200\nstress = -100\npsi = -1e-9"), WB_PASS, 0.5, "tension");
    assert_verdict(run_case(FLATS "fy = 200\nlength = 900\nstress = -100\npsi = 3"), WB_FAIL, 1.5,
                   NULL);
    assert_verdict(run_case(FLATS "length = 900\nstress = -100"), WB_INFO, NAN, "tension");
}

TEST(residual_stress_alone_can_buckle_a_panel)
{
    static const char *const loads[] = {"",
                                        "stress = 10",
                                        "stress = -300",
                                        "plastic = yes",
                                        "stress = 10\npsi = -5",
                                        "stress = 10\ncode = en1993"};
    for (size_t i = 0; i < WB_COUNT(loads); i++) {
        WbResult *result =
            run_case_in_full(PLATE WELDED "sigma_r = 300\nlength = 1800\n%s", loads[i]);
        assert_true(result_number(result, "sigma_cr") == 0);
        assert_mentions(last_step(result, "buckling")->what, "so it fails");
        assert_verdict(result, WB_FAIL, HUGE_VAL, "alone buckles");
    }
    assert_verdict(run_case(PLATE WELDED "sigma_r = 300"), WB_FAIL, HUGE_VAL, "alone buckles");
    assert_verdict(run_case(PLATE WELDED "sigma_r = 300\nlength = 100"), WB_INFO, NAN,
                   "a longer panel");
}

TEST(each_state_ends_on_its_ratio)
{
    WbResult *result = run_case_in_full(PLATE "fy = 355\nlength = 600\nstress = 150");
    assert_close(last_step(result, "buckling")->value, 150 / 210.889, 1e-4);
    assert_close(last_step(result, "yield")->value, 150.0 / 355, 1e-12);
    wb_result_free(result);
}

TEST(a_slender_panel_is_drawn_at_residual_levels_that_it_can_hold)
{
    WbResult *result = run_case_in_full("check = panel\nwidth = 1600\nt = 12\nfy = 355\npsi = -1");
    const WbPlot *plot = wb_find_plot(result, "length");
    assert_int_equal(plot->count, 3);
    /* In uniform compression this plate buckles at 42.7 MPa, just below fy/8. */
    assert_string_equal(plot->series[2]->label, "residual 0.063 fy");
    for (size_t i = 0; i < plot->series[2]->count; i++) {
        assert_at_most(1, plot->series[2]->points[i].y);
    }
    wb_result_free(result);
}

TEST(doubtful_welding_is_warned_of)
{
    assert_verdict(run_case("check = panel\n" WELDED "sigma_r = 50\n" NODES PLATES "2 3 5\n"),
                   WB_INFO, NAN, "nothing is welded");
    assert_verdict(run_case("check = panel\n" WELDED
                            "sigma_r = 50\n[nodes]\nid y z weld\n1 0 0 yes\n"
                            "2 100 0 no\n3 200 0 yes\n" PLATES "2 3 5\n"),
                   WB_INFO, NAN, "\"2\" merely splits");
}

/* From a separate program that follows the clauses, written for this project. */
TEST(the_code_resistance_holds_for_each_kind_of_panel)
{
    static const struct {
        const char *keys;
        double n_rd;
    } panels[] = {
        {"width=900\nt=10\nlength=3000", 1455247},
        {"width=900\nt=10\nlength=540", 1166088},
        {"width=1200\nt=10\nlength=2000\nstiffeners=1\nhs=130\nts=8", 2461330},
        {"width=1200\nt=10\nlength=9000\nstiffeners=1\nstiffener=angle\nhs=120\nts=6\nbf=90\ntf=6",
         2828168},
        {"width=1800\nt=12\nlength=4000\nstiffeners=2\nstiffener=tee\nhs=140\nts=8\nbf=100\ntf=10",
         4844679},
        {"width=1800\nt=12\nlength=12000\nstiffeners=2\nhs=100\nts=12", 4044690},
        {"width=1800\nt=8\nlength=5000\nstiffeners=2\nstiffener=vee\nhs=150\nts=5\ntop=250",
         2428883},
        {"width=3600\nt=10\nlength=7000\nstiffeners=4\nstiffener=trough\nhs=250\nts=6\ntop="
         "300\nbottom=150",
         9381205},
        {"width=2000\nt=12\nlength=9000\nstiffeners=4\nhs=80\nts=10", 4706876},
    };
    for (size_t i = 0; i < WB_COUNT(panels); i++) {
        WbResult *result = run_case_in_full(
            "check = panel\ncode = en1993\nfy = 355\ngamma_m0 = 1.1\nstress = 90\n%s",
            panels[i].keys);
        const double n_rd = panels[i].n_rd / 1.1;
        assert_close(result_number(result, "n_rd"), n_rd, 2e-4);
        const WbState *buckling = result_state(result, "buckling");
        assert_close(buckling->demand, 90 * result_number(result, "area"), 1e-12);
        assert_close(last_step(result, "buckling")->value, result->utilisation, 1e-12);
        assert_int_equal(buckling->status, WB_STATE_PASS);
        if (strstr(panels[i].keys, "length=540") ==
            NULL) { /* that one is short, and takes its own k */
            assert_close(buckling->resistance, n_rd, 2e-4);
        }
        wb_result_free(result);
    }
}

TEST(a_slender_open_stiffener_is_warned_to_trip)
{
    for (int ts = 14; ts <= 15; ts++) {
        WbResult *result = run_case(
            DECK "hs = 150\nts = %d\nfy = 355\nlength = 2500\nstress = 300\ncode = en1993", ts);
        assert_int_equal(result_says(result, "trip"), ts == 14);
        assert_int_equal(result->verdict, WB_FAIL);
        wb_result_free(result);
    }
}

TEST(a_faulty_section_is_refused)
{
    assert_refused("unknown node \"9\"", "check = panel\n" NODES PLATES "2 9 5\n");
    assert_refused("zero width", "check = panel\n" NODES PLATES "3 3 5\n");
    assert_refused("zero width", "check = panel\n" NODES "4 100 100\n" PLATES "2 3 5\n3 4 5\n");
    assert_refused("\"0\"", "check = panel\n" NODES PLATES "2 3 0\n");
    assert_refused("two nodes have the id \"2\"", "check = panel\n" NODES "2 7 7\n" PLATES);
    assert_refused("separate pieces", "check = panel\n" NODES "4 0 100\n" PLATES "3 4 5\n");
    assert_refused("already joins", "check = panel\n" NODES PLATES "2 3 5\n2 1 5\n");
    assert_refused("needs [plates]", "check = panel\n" NODES);
    assert_refused("width", PLATE NODES PLATES "2 3 5\n");
    assert_refused("\"zq\"", "check = panel\n[nodes]\nid y z held\n1 0 0 zq\n2 9 0 -\n" PLATES);
    assert_refused("no stress", "check = panel\n[nodes]\nid y z stress\n1 0 0 5\n2 9 0 -\n" PLATES);
}

TEST(stiffeners_that_do_not_fit_are_refused)
{
    assert_refused("overlap", FLATS "stiffener = vee\ntop = 800");
    assert_refused("bottom", FLATS "stiffener = trough\ntop = 300\nbottom = 900");
    assert_refused("bf", FLATS "stiffener = tee\nbf = 600\ntf = 10");
    assert_refused("bf", FLATS "stiffener = angle\nbf = 700\ntf = 10");
    assert_refused("ts", DECK "hs = 150\nts = 600");
    assert_refused("hs", DECK "hs = 5\nts = 10");
}

TEST(options_outside_the_method_are_refused)
{
    assert_refused("cannot balance", PLATE WELDED "sigma_r = 355");
    assert_refused("give fy", PLATE "residual = triangular\nsigma_r = 50");
    assert_refused("give fy", PLATE "plastic = yes");
    assert_refused("uniform", PLATE "fy = 355\nplastic = yes\npsi = 0.9");
    assert_refused("tension", PLATE "fy = 355\nplastic = yes\nstress = -5");
    assert_refused("give fy", PLATE "code = en1993\nlength = 900");
    assert_refused("length", PLATE "code = en1993\nfy = 355");
    assert_refused("psi",
                   PLATE "code = en1993\nfy = 355\nlength = 900\npsi = 0\nroute = effective-width");
    assert_refused("edges", PLATE "code = en1993\nfy = 355\nlength = 900\nedges = free");
    assert_refused("template", "check = panel\ncode = en1993\n" NODES PLATES "2 3 5\n");
    assert_refused("rounding", FLATS "signature = 600 1e8");
    assert_refused("too many half-waves", "check = panel\nwidth = 600\nt = 0.1\nlength = 1e7");
}

TEST(too_many_plates_are_refused_with_the_limit)
{
    assert_refused("limit is 2000", PLATE "stiffeners = 1000\nhs = 100\nts = 0.1");
    WbText text = {0};
    for (int i = 0; i < 2000; i++) {
        wb_text_add(&text, "2 3 5\n");
    }
    assert_refused("limit is 2000", "check = panel\n" NODES PLATES "%s", wb_text_string(&text));
    wb_text_free(&text);
}

static void assert_same_numbers(const WbResult *a, const WbResult *b)
{
    static const char *const keys[] = {"sigma_cr", "sigma_local", "diaphragm_spacing"};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        assert_close(result_number(a, keys[i]), result_number(b, keys[i]), 0);
    }
    for (size_t row = 0; row < wb_find_table(&a->tables, "signature")->rows; row++) {
        assert_close(table_number(a, "signature", row, "sigma_cr"),
                     table_number(b, "signature", row, "sigma_cr"), 0);
    }
}

TEST(threads_and_pictures_change_no_number)
{
    static const char text[] =
        FLATS "fy = 355\nresidual = triangular\nsigma_r = 120\nplastic = yes\nlength = 3000";
    wb_parallel_limit(1);
    WbResult *alone = run_case("%s", text);
    wb_parallel_limit(0);
    WbResult *full = run_case_in_full("%s", text);
    assert_same_numbers(alone, full);
    assert_int_equal(wb_find_plot(full, "shape")->count, 2);
    assert_int_equal(wb_find_plot(full, "length")->count, 5);
    assert_true(wb_find_plot(full, "signature")->x.logarithmic);
    assert_non_null(wb_find_plot(full, "stress"));
    wb_result_free(alone);
    wb_result_free(full);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(residual_stress_lowers_local_buckling_and_barely_moves_overall),
        cmocka_unit_test(overall_buckling_falls_once_the_stiffeners_yield),
        cmocka_unit_test(local_and_overall_buckling_meet_at_the_diaphragm_spacing),
        cmocka_unit_test(a_plate_cut_into_parts_still_buckles_locally),
        cmocka_unit_test(an_outstand_has_no_local_minimum),
        cmocka_unit_test(higher_modes_follow_the_lowest),
        cmocka_unit_test(sigma_cr_is_at_the_most_compressed_edge),
        cmocka_unit_test(without_a_code_compression_never_passes),
        cmocka_unit_test(yield_bounds_the_utilisation),
        cmocka_unit_test(a_stocky_plate_yields_through_with_triangular_blocks),
        cmocka_unit_test(a_panel_in_tension_does_not_buckle),
        cmocka_unit_test(residual_stress_alone_can_buckle_a_panel),
        cmocka_unit_test(each_state_ends_on_its_ratio),
        cmocka_unit_test(a_slender_panel_is_drawn_at_residual_levels_that_it_can_hold),
        cmocka_unit_test(doubtful_welding_is_warned_of),
        cmocka_unit_test(the_code_resistance_holds_for_each_kind_of_panel),
        cmocka_unit_test(a_slender_open_stiffener_is_warned_to_trip),
        cmocka_unit_test(a_faulty_section_is_refused),
        cmocka_unit_test(stiffeners_that_do_not_fit_are_refused),
        cmocka_unit_test(options_outside_the_method_are_refused),
        cmocka_unit_test(too_many_plates_are_refused_with_the_limit),
        cmocka_unit_test(threads_and_pictures_change_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
