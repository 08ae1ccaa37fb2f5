/* The check as a user meets it: keys, verdicts, bad input, plots and steps. */
#include "beam/figures.h"
#include "weldbench/json.h"

#define PLATES "check = beam\nh = 900\nb = 300\ntf = 20\ntw = 10\n"
#define GIRDER PLATES "fy = 355\nspan = 5000\n"
#define WELDED GIRDER "residual = rectangular\n"
#define MEASURED GIRDER "residual = measured\n[residual_stress]\npart position stress\n"

TEST(without_a_code_a_beam_never_passes)
{
    static const struct {
        const char *load;
        WbVerdict verdict;
    } cases[] = {
        {"", WB_INFO}, {"udl = 0", WB_INFO}, {"udl = 10", WB_INFO}, {"udl = 900", WB_FAIL}};
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *result = run_case(WELDED "sw = 0.06\n%s\n", cases[i].load);
        assert_int_equal(result->verdict, cases[i].verdict);
        if (i < 2) {
            assert_true(isnan(result->utilisation));
        } else {
            assert_close(result->utilisation * result_number(result, "mcr_inelastic"),
                         result_number(result, "m_ed"), 1e-12);
        }
        assert_int_equal(result->unchecked, i < 2 ? 0 : 10);
        wb_result_free(result);
    }
}

TEST(the_elastic_moment_needs_no_strength)
{
    WbResult *result = run_case_in_full(PLATES "span = 5000\nudl = 10\n");
    assert_close(result->utilisation, 1 / result_number(result, "load_factor"), 1e-12);
    assert_near(result_number(result, "c1"), 1.13, 0.005);
    assert_null(wb_find_quantity(&result->results, "mcr_inelastic"));
    wb_result_free(result);
}

/* F = 12000 * 0.9 * 6^2 = 388.8 kN = 0.2 * 1.944 kJ/mm, over fy (2 * 20 + 10). */
TEST(the_four_severities_agree)
{
    const double block = 388800.0 / (355 * 50);
    const double compression = 355 * 100 * block / (20600 - 100 * block);
    assert_close(number_of(WELDED "weld_leg = 6\n", "sigma_rc"), compression, 1e-12);
    assert_close(number_of(WELDED "heat_input = 1.944\n", "sigma_rc"), compression, 1e-12);
    assert_close(number_of(WELDED "sw = 0.05094\n", "sigma_rc"), compression, 1e-4);
    assert_close(number_of(WELDED "sigma_rc = 42.239\n", "c"), block, 1e-4);
    assert_close(number_of(WELDED "weld_leg = 6\nefficiency = 0.6\nweld_constant = 9000\n", "c"),
                 block / 2, 1e-12);
    assert_close(number_of(WELDED "heat_input = 1.944\nheat_constant = 0.1\n", "c"), block / 2,
                 1e-12);
    assert_close(number_of(WELDED "weld_leg = 6\n", "weld_constant"), 12000, 0);
}

TEST(each_pattern_has_its_compression)
{
    assert_same(GIRDER "residual = triangular\nsw = 0.06\n", WELDED "sw = 0.06\n", "sigma_rc",
                1e-12);
    assert_same(GIRDER "residual = trapezoidal\nsw = 0.06\n", WELDED "sw = 0.06\n", "sigma_rc",
                1e-12);
    const double area = 2580 + 2 * 20 * 1100 * sqrt(20) / 355;
    assert_close(number_of(GIRDER "residual = flame-cut\nsw = 0.06\n", "sigma_rc"),
                 355 * area / (20600 - area), 1e-12);
    assert_close(number_of(GIRDER "residual = rolled\n", "sigma_rc"), 70.5, 1e-12);
    static const char stocky[] = "check = beam\nsection = HEB300\nfy = 235\nspan = 5000\n"
                                 "residual = rolled\n";
    assert_close(number_of(stocky, "myc"), number_of(stocky, "my") / 2, 1e-4);
    assert_same(WELDED "sw = 0\n", GIRDER, "mcr_inelastic", 1e-12);
}

/* The rectangular pattern of sw = 0.06, over half of each plate, in either direction. */
TEST(measured_stresses_reproduce_a_pattern)
{
    static const char *const tables[] = {
        MEASURED "top 0 355\ntop 25.8 355\ntop 25.8 -50.82686\nweb 0 -50.82686\n"
                 "web 404.2 -50.82686\nweb 404.2 355\n",
        MEASURED "bottom 150 -50.82686\nbottom 25.8 -50.82686\nbottom 25.8 355\nbottom 0 355\n"
                 "web 0 -50.82686\nweb -404.2 -50.82686\nweb -404.2 355\nweb -430 355\n",
    };
    for (size_t i = 0; i < WB_COUNT(tables); i++) {
        assert_same(tables[i], WELDED "sw = 0.06\n", "mcr_inelastic", 1e-5);
        assert_same(tables[i], WELDED "sw = 0.06\n", "sigma_rc", 1e-5);
        assert_false(says(tables[i], "imbalance"));
        assert_true(says(tables[i], "has no readings"));
    }
}

TEST(an_imbalance_is_reported_and_removed)
{
    static const char text[] = MEASURED "top 0 30\nbottom 0 30\nweb 0 30\n";
    assert_close(number_of(text, "imbalance_force"), 30 * 20600, 1e-12);
    assert_true(says(text, "imbalance"));
    assert_same(text, GIRDER, "mcr_inelastic", 1e-6);
    assert_close(number_of(MEASURED "top 0 -10\nbottom 0 10\nweb 0 0\n", "imbalance_moment"),
                 60000 * 880, 1e-12);
    assert_true(says(MEASURED "top -150 50\ntop 150 -50\n", "halves of a flange differ"));
}

TEST(k_and_given_constants_take_effect)
{
    assert_same(PLATES "fy = 355\nspan = 10000\nk = 0.5\n", GIRDER, "mcr_inelastic", 1e-12);
    const double pi = acos(-1);
    assert_close(number_of(GIRDER "iz = 1e8\nit = 2e6\niw = 0\n", "mcr"),
                 pi / 5000 * 210000 * sqrt(1e8 * 2e6 / 2.6), 1e-12);
    static const char never_softens[] = WELDED "sw = 0.1\nhardening = 1\nplateau = 1\n";
    assert_close(number_of(never_softens, "mcr_inelastic"), number_of(GIRDER, "mp"), 1e-12);
    assert_true(number_of(PLATES "fy = 355\nspan = 1500\nhardening = 100\n", "mcr_inelastic") <
                number_of(PLATES "fy = 355\nspan = 1500\n", "mcr_inelastic"));
}

/* A, Ix, Iy, J and Cw in inches, to three figures, as public copies of the AISC Manual's table give
 * them. */
TEST(a_library_section_has_its_published_constants)
{
    static const char *const keys[] = {"area", "iy", "iz", "it", "iw"};
    static const double powers[] = {2, 4, 4, 4, 6};
    static const double published[] = {14.7, 800, 40.1, 1.24, 3040};
    WbResult *result = run_case("check = beam\nsection = W18x50\nspan = 5000\n");
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        assert_close(table_number(result, "constants", 0, keys[i]) / pow(25.4, powers[i]),
                     published[i], 0.015);
    }
    wb_result_free(result);
}

TEST(doubtful_cases_get_a_warning)
{
    assert_true(says(PLATES "span = 1700\n", "under twice the depth"));
    assert_true(
        says("check = beam\nh = 100\nb = 400\ntf = 10\ntw = 5\nspan = 5000\n", "weaker axis"));
    assert_true(says(PLATES "span = 5000\nfy = 690\ncode = en1993\n", "EN 1993-1-12"));
    assert_true(says("check = beam\nsection = IPE400\nfy = 355\nspan = 5000\ncode = en1993\n"
                     "residual = triangular\nsw = 0.05\n",
                     "as rolled"));
    WbResult *result =
        run_case_in_full("check = beam\nh = 300\nb = 600\ntf = 3\ntw = 3\nfy = 355\n"
                         "span = 100 m\nresidual = rectangular\nsw = 0.5\nudl = 0.001\n");
    assert_true(result_says(result, "no stable load"));
    assert_int_equal(result->verdict, WB_FAIL);
    wb_result_free(result);
}

TEST(tables_have_a_limit)
{
    WbText rows = {0};
    for (int i = 0; i <= 500; i++) {
        wb_text_printf(&rows, "web %d 0\n", i - 250);
    }
    assert_refused("at most 200 readings", MEASURED "%s", wb_text_string(&rows));
    wb_text_clear(&rows);
    for (int i = 0; i <= 500; i++) {
        wb_text_printf(&rows, "%d\n", 9 * i);
    }
    assert_refused("at most 500 rows", GIRDER "[supports]\nx\n%s", wb_text_string(&rows));
    wb_text_free(&rows);
}

TEST(named_heights_are_the_outer_faces)
{
    /* The shear centre is 10 + 880 * 8/9 above the bottom. */
    assert_same(GIRDER "b2 = 150\nudl = 1\nudl_height = top\n",
                GIRDER "b2 = 150\nudl = 1\nudl_height = 107.7778\n", "mcr", 1e-6);
    assert_same(GIRDER "b2 = 150\n[point_loads]\nx P height\n900 5 bottom\n",
                GIRDER "b2 = 150\n[point_loads]\nx P height\n900 5 -792.2222\n", "mcr", 1e-6);
}

TEST(loads_and_restraints_may_coincide)
{
    static const char braced[] = GIRDER "[braces]\nx\n2000\n[point_loads]\nx P\n2000 50\n";
    assert_same(GIRDER "[braces]\nx\n2000\n0\n2000\n5000\n[point_loads]\nx P height\n2000 50 top\n"
                       "0 900 top\n5000 900 top\n",
                braced, "load_factor", 1e-8);
    assert_true(says(GIRDER "[point_loads]\nx P\n0 50\n", "bend nothing"));
    assert_same(GIRDER "[supports]\nx\n2500\n[point_loads]\nx P\n2500 50\n", PLATES "span = 2500\n",
                "mcr", 1e-4);
    static const char pinched[] = GIRDER "udl = 1\n[braces]\nx\n0.01\n4999.99\n";
    assert_same(pinched, GIRDER "udl = 1\nleft = fixed\nright = fixed\n", "mcr", 1e-4);
    assert_true(says(pinched, "act as a clamp"));
}

TEST(a_cantilevers_root_moment_must_follow_from_its_loads)
{
    assert_same(GIRDER "left = fixed\nright = free\nm1 = 100\nm2 = 100\n",
                GIRDER "left = free\nright = fixed\nm1 = 100\n", "mcr", 1e-7);
    assert_refused("m1: 100 kNm cannot act", GIRDER "left = fixed\nright = free\nm1 = 100\n");
    assert_refused("m2: 5 kNm cannot act", GIRDER "left = free\nright = fixed\nudl = 1\nm2 = 5\n");
}

TEST(impossible_sections_are_refused)
{
    static const char *const cases[][2] = {
        {"h = 100\nb = 200\ntf = 50\ntw = 8", "tf: flanges of 50 mm and 50 mm leave no web"},
        {"h = 100\nb = 200\ntf = 10\ntf2 = 95\ntw = 8", "tf2: flanges"},
        {"h = 600\nb = 200\ntf = 10\nb2 = 8\ntw = 8", "b2 is 8 mm"},
        {"h = 600\nb = 20\ntf = 30\ntw = 8", "tf: a flange of 30 mm"},
        {"h = 600\nb = 100\ntf = 10\ntw = 8\nr = 50", "r: fillets"},
        {"h = 100\nb = 200\ntf = 10\ntw = 8\nr = 40", "r: fillets"},
        {"h = 600\nb = 200\ntf = 10", "tw: missing"},
        {"section = IPE400\nb2 = 100", "section"},
        {"section = CHS100x6", "section"},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        assert_refused(cases[i][1], "check = beam\nspan = 5000\n%s\n", cases[i][0]);
    }
}

TEST(impossible_spans_are_refused)
{
    static const char *const cases[][2] = {
        {"[point_loads]\nx P\n5001 1", "5001 mm is off the beam"},
        {"[braces]\nx\n-1", "braces"},
        {"[supports]\nx\n6000", "supports"},
        {"left = free\nright = free", "both free"},
        {"left = free\nright = free\n[supports]\nx\n2500", "mechanism"},
        {"right = free", "left: a cantilever can swing"},
        {"left = free", "right: a cantilever can swing"},
        {"left = fixed\nright = free\n[supports]\nx\n5000", "set right = fork"},
        {"k = 0.7\nm1 = 100", "k: 0.7 is for uniform moment"},
        {"k = 0.7\nudl = 1", "k: 0.7"},
        {"k = 0.7\nleft = fixed", "k: 0.7"},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        assert_refused(cases[i][1], GIRDER "%s\n", cases[i][0]);
    }
}

TEST(impossible_residual_stresses_are_refused)
{
    assert_refused("needs its severity", WELDED);
    assert_refused("fy", PLATES "span = 5000\nresidual = rectangular\nsw = 0.1\n");
    assert_refused("fy", PLATES "span = 5000\ncode = aisc\n");
    assert_refused("sw", WELDED "sw = 0.1\nweld_leg = 6\n");
    assert_refused("sw: \"0.4\" makes a tension block wider", WELDED "sw = 0.4\n");
    assert_refused("weld_leg: \"12\" makes", GIRDER "residual = triangular\nweld_leg = 12\n");
    assert_refused("sw: \"0.3\" needs a balancing compression", WELDED "sw = 0.3\n");
    assert_refused("sigma_rc: \"355\" must be below fy", WELDED "sigma_rc = 355\n");
    assert_refused("wider than its plate", GIRDER "residual = triangular\nsigma_rc = 300\n");
    assert_refused("cause alone", GIRDER "residual = flame-cut\nsigma_rc = 1\n");
    assert_refused("cut_constant", GIRDER "residual = flame-cut\nsw = 0\ncut_constant = 2e4\n");
    assert_refused("must be below fy", PLATES "span = 5000\nfy = 60\nresidual = rolled\n");
    assert_refused("[residual_stress]", GIRDER "residual = measured\n");
    assert_refused("off the plate", MEASURED "top 200 10\n");
    assert_refused("width b2 has room", WELDED "b2 = 100\nsw = 0.15\n");
    assert_refused("by b2 reaches", "b2 = 100\n" MEASURED "bottom 60 10\n");
    assert_refused("-355 MPa is too large", MEASURED "web 0 -355\n");
}

TEST(welds_too_heavy_for_their_pattern_leave_the_code_its_resistance)
{
    static const char beam[] = "check = beam\nmaterial = S355\nh = 400\nb = 150\ntf = 10\ntw = 6\n"
                               "span = 5000\nudl = 10\nweld_leg = 6\nresidual = %s\ncode = %s\n";
    WbResult *bare = run_case(beam, "none", "en1993");
    for (int cut = 0; cut < 2; cut++) {
        WbResult *result = run_case_in_full(beam, cut ? "flame-cut" : "triangular", "en1993");
        assert_close(result_number(result, "mb_rd"), result_number(bare, "mb_rd"), 0);
        assert_null(wb_find_quantity(&result->results, "mcr_inelastic"));
        assert_true(result_says(result, "too heavy"));
        wb_result_free(result);
    }
    wb_result_free(bare);
    assert_refused("wider than its plate", beam, "triangular", "none");
}

static void assert_drawn(const WbResult *result, const char *name)
{
    const WbPlot *plot = wb_find_plot(result, name);
    assert_non_null(plot);
    for (size_t i = 0; i < plot->count; i++) {
        const WbSeries *series = plot->series[i];
        assert_true(series->count > 0 && isfinite(series->points[0].x + series->points[0].y));
    }
}

TEST(pictures_and_steps_leave_the_numbers_alone)
{
    const char *const cases[] = {
        wb_check_named("beam")->starter,
        GIRDER "residual = flame-cut\nheat_input = 2\nb2 = 250\nm1 = -50\nm2 = -50\nk = 0.8\n",
        GIRDER "residual = rolled\ncode = aisc\nudl = 9\n[braces]\nx\n1000\n[supports]\nx\n3000\n",
        MEASURED "top 0 200\ntop 150 -100\n",
    };
    static const char *const plots[] = {"elevation", "section",  "curve", "moment",
                                        "shape",     "residual", "yield"};
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *results[] = {run_case("%s", cases[i]), run_case_in_full("%s", cases[i])};
        WbText json[2] = {0};
        for (size_t j = 0; j < WB_COUNT(plots); j++) {
            assert_drawn(results[1], plots[j]);
        }
        assert_true(results[1]->step_count > 15);
        for (int j = 0; j < 2; j++) {
            wb_json_result(&json[j], results[j], 0);
            wb_result_free(results[j]);
        }
        assert_string_equal(wb_text_string(&json[0]), wb_text_string(&json[1]));
        wb_text_free(&json[0]);
        wb_text_free(&json[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(without_a_code_a_beam_never_passes),
        cmocka_unit_test(the_elastic_moment_needs_no_strength),
        cmocka_unit_test(the_four_severities_agree),
        cmocka_unit_test(each_pattern_has_its_compression),
        cmocka_unit_test(measured_stresses_reproduce_a_pattern),
        cmocka_unit_test(an_imbalance_is_reported_and_removed),
        cmocka_unit_test(k_and_given_constants_take_effect),
        cmocka_unit_test(a_library_section_has_its_published_constants),
        cmocka_unit_test(doubtful_cases_get_a_warning),
        cmocka_unit_test(tables_have_a_limit),
        cmocka_unit_test(named_heights_are_the_outer_faces),
        cmocka_unit_test(loads_and_restraints_may_coincide),
        cmocka_unit_test(a_cantilevers_root_moment_must_follow_from_its_loads),
        cmocka_unit_test(impossible_sections_are_refused),
        cmocka_unit_test(impossible_spans_are_refused),
        cmocka_unit_test(impossible_residual_stresses_are_refused),
        cmocka_unit_test(welds_too_heavy_for_their_pattern_leave_the_code_its_resistance),
        cmocka_unit_test(pictures_and_steps_leave_the_numbers_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
