/* The weld check's answers against closed forms, and its shapes, pictures and sheet. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

#define EN "check = weld\nfu = 490\nbeta_w = 0.9\nthroat = 5\n"
#define AISC "check = weld\ncode = aisc\nfexx = E70\nunits = us\nleg = 1/4 in\n"
#define LINE "[welds]\nx1 y1 x2 y2 side\n0 0 200 0 "
#define GENERAL_LOAD "[loads]\nFx Fy Fz Mx My Mz x y z\n20 -100 30 5 2 -10 70 40 15\n"

static const double strength = 490 / (0.9 * 1.25);

/* Frees the result. */
static double first(WbResult *result, const char *column)
{
    const double number = table_number(result, "loads", 0, column);
    wb_result_free(result);
    return number;
}

/* Frees the result. */
static void assert_limit(WbResult *result, double exact)
{
    assert_at_most(table_number(result, "loads", 0, "limit_factor"), exact * (1 + 1e-6));
    assert_at_most(exact, table_number(result, "loads", 0, "limit_upper") * (1 + 1e-6));
    assert_close(first(result, "limit_factor"), exact, 1e-3);
}

/* Frees both. */
static void assert_same_factors(WbResult *a, WbResult *b)
{
    assert_close(table_number(a, "loads", 0, "elastic_factor"),
                 table_number(b, "loads", 0, "elastic_factor"), 1e-8);
    assert_close(first(a, "limit_factor"), first(b, "limit_factor"), 1e-3);
}

TEST(one_line_has_the_textbook_capacities)
{
    assert_limit(run_case(EN LINE "left\n[loads]\nFx\n100\n"), 1000 * strength / sqrt(3) / 1e5);
    assert_limit(run_case(EN LINE "left\n[loads]\nFz\n100\n"), 1000 * strength / sqrt(2) / 1e5);
    const char *bent = EN LINE "left\n[loads]\nMy\n10\n";
    assert_limit(run_case("%s", bent), 5 * 200 * 200 / 4.0 * strength / sqrt(2) / 1e7);
    assert_close(first(run_case("%s", bent), "elastic_factor"),
                 5 * 200 * 200 / 6.0 * strength / sqrt(2) / 1e7, 1e-9);
}

TEST(the_cap_on_normal_stress_governs_a_pull_square_to_the_throat)
{
    assert_limit(run_case(EN LINE "left\n[loads]\nFy Fz\n-100 100\n"),
                 1000 * 0.9 * 490 / 1.25 / (sqrt(2) * 1e5));
}

TEST(a_double_fillet_gains_from_self_balanced_stress)
{
    WbResult *result = run_case("check = weld\nfu = 490\nbeta_w = 1\nthroat = 5\n" LINE
                                "both\n[loads]\nFz\n100\n");
    const double by_hand = 2000 * (490 / 1.25) / sqrt(2) / 1e5;
    assert_close(table_number(result, "loads", 0, "elastic_factor"), by_hand, 1e-9);
    assert_limit(result, by_hand * 2 / sqrt(3));
}

TEST(a_ring_has_the_shape_factor_of_a_thin_tube)
{
    WbResult *result = run_case(AISC "shape = circle\nd = 8\n[loads]\nMx My\n60 80\n");
    const double elastic = M_PI * 16 * (0.25 / sqrt(2)) * 0.75 * 0.6 * 70 / 100;
    assert_close(table_number(result, "loads", 0, "elastic_factor"), elastic, 1e-9);
    assert_close(result->utilisation, 1 / elastic, 1e-9);
    assert_limit(result, elastic * 4 / M_PI);
}

TEST(an_angle_bends_with_its_product_of_inertia)
{
    /* Equal legs of length L: Ix = Iy = 5 a L^3 / 24 and Ixy = a L^3 / 8, which give
     * 4.5 M / (a L^2) at the foot of the upright leg; M y / I would give 3.6. */
    const double stress = 4.5 * 100 / (0.25 / sqrt(2) * 64);
    assert_close(
        first(run_case(AISC "shape = angle\nb = 8\nd = 8\n[loads]\nMx\n100\n"), "elastic_factor"),
        0.75 * 0.6 * 70 / stress, 1e-9);
}

TEST(the_instantaneous_centre_without_eccentricity_and_in_pure_torsion)
{
    const double along = 0.75 * 0.6 * 70 * 0.25 / sqrt(2) * 10;
    const double p = 1.087 * pow(96, -0.65) / (0.209 * pow(92, -0.32));
    assert_close(first(run_case(AISC "shape = line\nd = 10\n[loads]\nFy\n1\n"), "ic_factor"), along,
                 1e-3);
    assert_close(first(run_case(AISC "shape = line\nd = 10\n[loads]\nFx\n1\n"), "ic_factor"),
                 1.5 * along * pow(p * (1.9 - 0.9 * p), 0.3), 1e-6);
    assert_close(first(run_case(AISC "shape = circle\nd = 10\n[loads]\nMz\n1\n"), "ic_factor"),
                 along * M_PI * 5, 1e-3);
}

/* AISC Steel Construction Manual, Table 8-8 at 0 degrees, k = 0.5. Its 4.36 at a = 0 is not
 * by this method: it is the concentric rule, 1.856 (0.85 + 1.5). */
TEST(the_instantaneous_centre_gives_the_manuals_coefficients)
{
    static const double a[] = {0.1, 0.15, 0.2, 0.25};
    static const double c[] = {4.37, 4.27, 4.11, 3.90};
    for (size_t i = 0; i < WB_COUNT(a); i++) {
        WbResult *result =
            run_case(AISC "shape = channel\nb = 5\nd = 10\n[loads]\nFy Mz\n-1 %g\n", -10 * a[i]);
        assert_close(first(result, "ic_factor"), 0.75 * c[i] * 4 * 10, 0.01);
    }
}

TEST(aisc_takes_the_larger_of_its_two_methods_and_asd_is_two_thirds)
{
    const char *group = "shape = line\nd = 10\n[loads]\nFy Fx\n10 0.3\n";
    WbResult *result = run_case(AISC "%s", group);
    const double elastic = table_number(result, "loads", 0, "elastic_factor");
    const double centre = table_number(result, "loads", 0, "ic_factor");
    assert_true(centre < elastic);
    assert_close(first(result, "utilisation"), 1 / elastic, 1e-12);
    assert_close(first(run_case(AISC "design = asd\n%s", group), "ic_factor"), centre / 1.5, 1e-6);
}

TEST(a_long_lap_weakens_each_weld_by_its_own_size)
{
    const char *two = "[welds]\nx1 y1 x2 y2 throat side\n0 0 200 0 4 left\n0 0 200 0 8 right\n"
                      "[loads]\nFx\n100\n";
    const double shear = strength / sqrt(3);
    assert_limit(run_case(EN "lap = 1200\n%s", two), (800 * 0.8 + 1600) * shear / 1e5);
    assert_close(first(run_case(EN "lap = 1200\n%s", two), "elastic_factor"),
                 2400 * 0.8 * shear / 1e5, 1e-9);
    const char *line = "shape = line\nd = 10\n[loads]\nFx\n10\n";
    const double whole = first(run_case(AISC "lap = 25\n%s", line), "ic_factor");
    assert_close(first(run_case(AISC "lap = 50\n%s", line), "ic_factor"), 0.8 * whole, 1e-9);
    assert_close(first(run_case(AISC "lap = 100\n%s", line), "ic_factor"), 0.45 * whole, 1e-9);
}

TEST(other_units_give_the_same_answer)
{
    Random random = {1};
    const double kip = 4.4482216152605;
    const char *const units[] = {"si", "us"};
    for (size_t i = 0; i < 20; i++) {
        double n[7];
        for (size_t j = 0; j < WB_COUNT(n); j++) {
            n[j] = random_between(&random, 20, 200);
        }
        WbResult *results[2];
        for (size_t us = 0; us < 2; us++) {
            const double mm = us ? 25.4 : 1;
            const double kn = us ? kip : 1;
            results[us] = run_case("check = weld\nunits = %s\nmaterial = S275\nleg = "
                                   "%.17g\n[welds]\nx1 y1 x2 y2 side\n"
                                   "0 0 %.17g %.17g left\n[arcs]\nr to\n%.17g %.17g\n[loads]\nFy "
                                   "Fz Mx\n%.17g %.17g %.17g\n",
                                   units[us], 8 / mm, n[0] / mm, n[1] / mm, n[2] / mm, n[3],
                                   n[4] / kn, n[5] / kn, n[6] * 100 / (us ? kip * 25.4 : 1000));
        }
        assert_same_factors(results[0], results[1]);
    }
}

TEST(shapes_equal_their_tables)
{
    static const struct {
        const char *shape, *rows;
    } shapes[] = {
        {"parallel", "0 -100 0 100 left\n80 -100 80 100 right\n"},
        {"angle", "0 -100 0 100 left\n0 100 80 100 left\n"},
        {"channel", "0 -100 0 100 left\n0 100 80 100 left\n0 -100 80 -100 right\n"},
        {"box", "-40 -100 -40 100 left\n40 -100 40 100 right\n-40 100 40 100 left\n"
                "-40 -100 40 -100 right\n"},
        {"i", "0 -100 0 100 both\n-40 100 40 100 both\n-40 -100 40 -100 both\n"},
    };
    for (size_t i = 0; i < WB_COUNT(shapes); i++) {
        assert_same_factors(
            run_case(EN "shape = %s\nb = 80\nd = 200\n" GENERAL_LOAD, shapes[i].shape),
            run_case(EN "[welds]\nx1 y1 x2 y2 side\n%s" GENERAL_LOAD, shapes[i].rows));
    }
    assert_same_factors(
        run_case(EN "section = CHS 168.3x8\n" GENERAL_LOAD),
        run_case(EN "[arcs]\nr from to\n84.15 300 100\n84.15 100 300\n" GENERAL_LOAD));
    assert_same_factors(run_case(EN "shape = line\nb = 200\n[loads]\nFy Fz\n10 20\n"),
                        run_case(EN LINE "left\n[loads]\nFy Fz\n10 20\n"));
}

/* A pull with the metal outside everywhere stresses every fillet alike. */
TEST(an_i_section_is_welded_round_its_whole_outline)
{
    WbResult *result = run_case(EN "section = IPE 80\n[loads]\nFz\n100\n");
    const double perimeter = 4 * 46 - 2 * 3.8 + 2 * 80 - 8 * 5 + 2 * M_PI * 5;
    assert_close(result_number(result, "area"), 5 * perimeter, 1e-12);
    assert_near(hypot(result_number(result, "xc"), result_number(result, "yc")), 0, 1e-9);
    assert_int_equal(result->verdict, WB_PASS);
    assert_int_equal(result->warnings.count, 0);
    wb_result_free(result);
}

TEST(elastic_and_polytope_never_exceed_the_reported_limit)
{
    WbResult *result =
        run_case("check = weld\ncode = mv103\nfy = 255\nthroat = 5\nmethod = polytope\n" LINE
                 "left\n[loads]\nFx\n100\n");
    const double limit = table_number(result, "loads", 0, "limit_factor");
    assert_at_most(table_number(result, "loads", 0, "elastic_factor"), limit);
    assert_at_most(table_number(result, "loads", 0, "polytope_factor"), limit);
    assert_close(first(result, "polytope_factor"), 1000 * 255 / sqrt(1.8) / 1e5, 1e-9);
}

TEST(the_interaction_picture_follows_the_load_or_the_key)
{
    const char *group = "shape = box\nb = 100\nd = 200\n[loads]\nFx Fz My\n1 80 9\n";
    WbResult *result = run_case_in_full(EN "%s", group);
    const WbPlot *plot = wb_find_plot(result, "interaction");
    assert_string_equal(plot->x.label, "Fz");
    assert_string_equal(plot->y.label, "My");
    const WbSeries *elastic = plot->series[0];
    const WbSeries *limit = plot->series[1];
    assert_close(elastic->points[0].x, 3000 * strength / sqrt(2), 1e-9);
    for (size_t i = 0; i < limit->count; i++) {
        assert_at_most(hypot(elastic->points[i].x, elastic->points[i].y),
                       hypot(limit->points[i].x, limit->points[i].y));
    }
    wb_result_free(result);
    result = run_case_in_full(EN "interaction = Fy-Mz\n%s", group);
    assert_string_equal(wb_find_plot(result, "interaction")->x.label, "Fy");
    assert_string_equal(wb_find_plot(result, "interaction")->y.label, "Mz");
    wb_result_free(result);
}

static double step_value(const WbResult *result, const char *symbol)
{
    for (size_t i = 0; i < result->step_count; i++) {
        if (strncmp(result->steps[i].formula, symbol, strlen(symbol)) == 0) {
            return result->steps[i].value;
        }
    }
    fail_msg("no step %s", symbol);
    return NAN;
}

TEST(the_sheets_steps_lead_to_its_factors)
{
    WbResult *r = run_case_in_full(EN "shape = angle\nb = 100\nd = 200\n" GENERAL_LOAD);
    assert_close(step_value(r, "k_el"), table_number(r, "loads", 0, "elastic_factor"), 1e-9);
    assert_close(step_value(r, "k_upper"), table_number(r, "loads", 0, "limit_upper"), 1e-6);
    assert_close(step_value(r, "k_lower"), table_number(r, "loads", 0, "limit_factor"), 1e-9);
    assert_non_null(wb_find_plot(r, "stresses"));
    wb_result_free(r);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_line_has_the_textbook_capacities),
        cmocka_unit_test(the_cap_on_normal_stress_governs_a_pull_square_to_the_throat),
        cmocka_unit_test(a_double_fillet_gains_from_self_balanced_stress),
        cmocka_unit_test(a_ring_has_the_shape_factor_of_a_thin_tube),
        cmocka_unit_test(an_angle_bends_with_its_product_of_inertia),
        cmocka_unit_test(the_instantaneous_centre_without_eccentricity_and_in_pure_torsion),
        cmocka_unit_test(the_instantaneous_centre_gives_the_manuals_coefficients),
        cmocka_unit_test(aisc_takes_the_larger_of_its_two_methods_and_asd_is_two_thirds),
        cmocka_unit_test(a_long_lap_weakens_each_weld_by_its_own_size),
        cmocka_unit_test(other_units_give_the_same_answer),
        cmocka_unit_test(shapes_equal_their_tables),
        cmocka_unit_test(an_i_section_is_welded_round_its_whole_outline),
        cmocka_unit_test(elastic_and_polytope_never_exceed_the_reported_limit),
        cmocka_unit_test(the_interaction_picture_follows_the_load_or_the_key),
        cmocka_unit_test(the_sheets_steps_lead_to_its_factors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
