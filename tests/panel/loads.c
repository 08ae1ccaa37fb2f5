/* Load cases, the reduced stress method, tripping and the states, as a user meets them. */
#include "support/cases.h"
#include "support/support.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <string.h>

#define PLATE "check = panel\nfy = 355\nwidth = 1000\nt = 8\nlength = 2000\n"
#define WEB "check = panel\nfy = 355\nwidth = 2000\nt = 12\nlength = 2500\nhs = 150\nts = 16\n"
#define CODE "code = en1993\n"
#define STRIP                                                                                      \
    "[nodes]\nid y z held stress\n1 0 0 z 100\n2 1000 0 z -100\n[plates]\nfrom to t shear\n1 2 8 " \
    "2\n"

static double take(WbResult *result, const char *key)
{
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static double take_state(WbResult *result, const char *id)
{
    const double utilisation = result_state(result, id)->utilisation;
    wb_result_free(result);
    return utilisation;
}

/* The sizes whose root the search meets to the last bit. */
TEST(every_bare_clamped_plate_converges)
{
    for (int width = 600; width <= 2400; width += 300) {
        for (int t = 10; t <= 30; t += 5) {
            WbResult *result = run_case(
                "check = panel\nwidth = %d\nt = %d\nlength = 1500\nstress = 100\nedges = clamped",
                width, t);
            const double euler = pow(WB_PI * t / width, 2) * 210000 / 10.92;
            assert_close(result_number(result, "sigma_local"), 6.9709 * euler, 1e-4);
            assert_at_most(6.97 * euler, take(result, "sigma_cr"));
        }
    }
}

/* Section 5 with eta = 1, from the exact k of 6.546 at this aspect. */
TEST(pure_shear_gives_the_resistance_of_section_5)
{
    const double critical = 6.546 * pow(WB_PI * 8 / 1000, 2) * 210000 / 10.92;
    const double slenderness = sqrt(355 / sqrt(3) / critical);
    const double yield = 60 * sqrt(3) / 355;
    assert_close(take_state(run_case(PLATE CODE "tau = -60"), "buckling"),
                 yield * slenderness / 0.83, 1e-3);
    assert_close(
        take_state(run_case(PLATE CODE "tau = 60\nend_post = rigid\ngamma_m1 = 1.1"), "buckling"),
        1.1 * yield * (0.7 + slenderness) / 1.37, 1e-3);
}

/* A long plate is a column across its width. */
TEST(transverse_stress_alone_lies_between_column_and_plate)
{
    const double critical = 1.5625 * pow(WB_PI * 8 / 1000, 2) * 210000 / 10.92;
    const double lambda = sqrt(355 / critical);
    const double phi = (1 + 0.34 * (lambda - 0.8) + lambda) / 2;
    const double rho = 1 / (phi + sqrt(phi * phi - lambda));
    const double column = (1 + 0.21 * (lambda - 0.2) + lambda * lambda) / 2;
    const double chi = 1 / (column + sqrt(column * column - lambda * lambda));
    WbResult *result = run_case(PLATE CODE "stress_y = 20");
    assert_close(result_number(result, "stress_y_cr"), critical, 1e-4);
    assert_true(isnan(result_number(result, "sigma_cr")));
    assert_close(take_state(result, "buckling"),
                 20 / 355.0 / (rho - (rho - chi) * pow(1 - 0.5625, 2)), 1e-4);
}

TEST(the_route_follows_the_loads)
{
    static const struct {
        const char *keys, *route;
    } cases[] = {
        {"stiffeners = 2\nstress = 100", "effective-width"},
        {"stiffeners = 2\n[loads]\nstress\n100\n150", "effective-width"},
        {"stiffeners = 2\nstress = 100\nroute = reduced-stress", "reduced-stress"},
        {"stiffeners = 2\n[loads]\nstress\n100\n-150", "reduced-stress"},
        {"stiffeners = 2\nstress = 100\nstress_y = -5", "reduced-stress"},
        {"positions = 1000\nstress = 100", "reduced-stress"},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *result = run_case(WEB CODE "%s", cases[i].keys);
        assert_string_equal(wb_find_quantity(&result->results, "route")->value.text,
                            cases[i].route);
        assert_int_equal(wb_find_quantity(&result->results, "n_rd") != NULL,
                         *cases[i].route == 'e');
        wb_result_free(result);
    }
}

TEST(springs_and_welding_change_the_factor_but_not_the_verdict)
{
    static const char web[] = WEB CODE "positions = 500\nstress = 150\npsi = -1\ntau = 60\n";
    WbResult *plain = run_case("%s", web);
    WbResult *sprung = run_case("%sedge_spring = 200", web);
    WbResult *welded = run_case("%sresidual = rectangular\nsigma_r = 20", web);
    assert_at_most(1.02 * result_number(plain, "factor"), result_number(sprung, "factor"));
    assert_at_most(result_number(welded, "factor"), 0.98 * result_number(plain, "factor"));
    assert_true(result_says(sprung, "not the verdict") && result_says(welded, "not the verdict"));
    assert_close(take_state(sprung, "buckling"), plain->utilisation, 1e-9);
    assert_close(take_state(welded, "buckling"), plain->utilisation, 1e-9);
    assert_true(
        isinf(take_state(run_case("%sresidual = rectangular\nsigma_r = 150", web), "buckling")));
    wb_result_free(plain);
}

TEST(a_stiff_edge_spring_clamps_the_signature_curve)
{
    assert_close(take(run_case(PLATE "edge_spring = 1e9"), "sigma_local"),
                 take(run_case(PLATE "edges = clamped"), "sigma_local"), 1e-5);
}

TEST(the_results_are_those_of_the_first_worst_load)
{
    WbResult *result = run_case(
        PLATE CODE
        "psi = -1\n[loads]\nname stress tau\nlight 50 10\nheavy 100 60\nagain 100 -60\nnone 0 0\n");
    WbResult *alone = run_case(PLATE CODE "psi = -1\nstress = 100\ntau = 60");
    assert_string_equal(wb_find_quantity(&result->results, "governing")->value.text, "heavy");
    assert_string_equal(result_state(result, "buckling")->load, "heavy");
    assert_close(result->utilisation, alone->utilisation, 1e-12);
    assert_close(result_number(result, "sigma_local"), result_number(alone, "sigma_local"), 1e-9);
    assert_close(result_number(result, "tau_cr"), 60 * table_number(result, "loads", 1, "factor"),
                 1e-12);
    assert_near(table_number(result, "loads", 3, "worst_utilisation"), 0, 0);
    wb_result_free(result);
    wb_result_free(alone);
}

TEST(nodes_take_a_scale_and_plates_a_multiple)
{
    assert_close(
        take(run_case("check = panel\nlength = 2000\n" STRIP "[loads]\ntau scale\n20 1.5\n"),
             "factor"),
        take(run_case(PLATE "stress = 150\npsi = -1\ntau = 40"), "factor"), 1e-6);
}

TEST(only_yield_arises_without_a_principal_compression)
{
    for (int coded = 0; coded < 2; coded++) {
        WbResult *result = run_case(
            WEB "stiffeners = 2\nstress = -200\nstress_y = -100\ntau = 20\n%s", coded ? CODE : "");
        assert_int_equal(result->verdict, WB_PASS);
        assert_int_equal(result->state_count, 1);
        assert_close(take_state(result, "yield"), 200.0 / 355, 1e-12); /* in the stiffeners */
    }
    WbResult *sheared = run_case(PLATE "stress = -200\ntau = 60");
    assert_int_equal(sheared->verdict, WB_INFO);
    wb_result_free(sheared);
}

/* Transverse compression relieves the deck, but not the stiffeners. */
TEST(a_stiffener_beyond_yield_always_fails)
{
    static const char *const options[] = {"", CODE, CODE "exclude = buckling",
                                          CODE "gamma_m0 = 1.2"};
    for (size_t i = 0; i < WB_COUNT(options); i++) {
        WbResult *result =
            run_case("check = panel\nfy = 355\nwidth = 600\nt = 40\nlength = 300\nstiffeners = 1\n"
                     "hs = 150\nts = 30\nstress = %d\nstress_y = 150\n%s",
                     i == 3 ? 300 : 360, options[i]);
        assert_int_equal(result->verdict, WB_FAIL);
        wb_result_free(result);
    }
}

/* The von Mises stress is only 173 MPa. */
TEST(with_no_code_transverse_stress_does_not_relieve_compression)
{
    static const char plate[] = "check = panel\nfy = 355\nwidth = 600\nt = 40\nlength = 600\n"
                                "stress = 200\nstress_y = 100\n";
    assert_close(take_state(run_case("%s", plate), "yield"), 200.0 / 355, 1e-12);
    assert_close(take_state(run_case("%sresidual = rectangular\nsigma_r = 55", plate), "yield"),
                 200.0 / 300, 1e-12);
    assert_close(take_state(run_case("%s" CODE, plate), "yield"), 100 * sqrt(3) / 355, 1e-12);
}

TEST(only_a_stiffener_that_can_be_compressed_must_not_trip)
{
    static const char slender[] = "check = panel\nfy = 355\nwidth = 2000\nt = 20\nlength = "
                                  "2500\nhs = 300\nts = 8\npsi = -1\n" CODE;
    WbResult *pulled = run_case("%spositions = 1500\nstress = 50", slender);
    assert_null(wb_find_state(pulled, "tripping"));
    assert_int_equal(pulled->verdict, WB_PASS);
    WbResult *reversed = run_case("%spositions = 1500\n[loads]\nstress\n50\n-5", slender);
    assert_int_equal(reversed->verdict, WB_FAIL);
    assert_string_equal(reversed->governing_state, "tripping");
    WbResult *excluded = run_case("%spositions = 500\nstress = 50\nexclude = tripping", slender);
    assert_int_equal(excluded->verdict, WB_PASS);
    WbResult *stricter = run_case(WEB CODE "stiffeners = 2\nstress = 50\ntheta = 6");
    assert_close(result_state(stricter, "tripping")->demand, 6 * 355, 0);
    assert_int_equal(stricter->verdict, WB_FAIL);
    wb_result_free(pulled);
    wb_result_free(reversed);
    wb_result_free(excluded);
    wb_result_free(stricter);
}

static const WbTable *shape_lines(const WbResult *result)
{
    return wb_find_quantity(&result->results, "shape")->value.table->cells[1].table;
}

TEST(the_shape_has_five_lines_a_plate_with_the_deck_first)
{
    static const char *const loads[] = {"stress = 100", "stress = 100\nstress_y = 5",
                                        "stress = 100\ntau = 1"};
    for (size_t i = 0; i < WB_COUNT(loads); i++) {
        WbResult *result = run_case(WEB "positions = 700\nshape = yes\n%s", loads[i]);
        const WbTable *lines = shape_lines(result);
        assert_int_equal(lines->rows, 15);
        assert_close(lines->cells[7 * 4].number, 1350, 0);
        assert_close(lines->cells[14 * 4 + 1].number, 150, 0);
        const WbDatum middle = lines->cells[7 * 4 + 3];
        assert_int_equal(middle.count, 17);
        assert_at_most(0.9, fabs(middle.list[4])); /* two half-waves */
        assert_near(middle.list[12], -middle.list[4], 0.03);
        assert_near(middle.list[16], 0, 0);
        wb_result_free(result);
    }
}

static WbPoint farthest_point(const WbSeries *series)
{
    WbPoint farthest = {0, 0};
    for (size_t i = 0; i < series->count; i++) {
        farthest = series->points[i].x > farthest.x ? series->points[i] : farthest;
    }
    return farthest;
}

TEST(the_pictures_show_the_buckles_and_the_interaction)
{
    WbResult *result = run_case_in_full(
        "check = panel\nfy = 355\nwidth = 1000\nt = 8\nlength = 1000\ntau = 50\n" CODE);
    assert_int_equal(result->plots[0]->role, WB_PLOT_DRAWING);
    /* One crest, along the diagonal that the shear stretches. */
    assert_at_most(600, farthest_point(wb_find_plot(result, "plan")->series[0]).y);
    const WbPlot *interaction = wb_find_plot(result, "interaction");
    const WbSeries *elastic = interaction->series[0];
    const WbSeries *design = interaction->series[1];
    assert_close(elastic->points[0].x, 4 * pow(WB_PI * 8 / 1000, 2) * 210000 / 10.92, 5e-3);
    assert_close(elastic->points[elastic->count - 1].y, result_number(result, "tau_cr"), 0.01);
    assert_close(design->points[design->count - 1].y, 50 / result->utilisation, 0.01);
    assert_close(take(result, "mass"), 62.8, 1e-12);
}

TEST(neither_a_stocky_subpanel_nor_an_endless_signature_fails_the_search)
{
    static const char deck[] = "check = panel\nfy = 355\nstiffener = vee\nts = 6\nstress = -300\n";
    assert_at_most(1,
                   take_state(run_case("%swidth = 3600\nt = 50\nlength = 2500\npsi = -20\nstress_y "
                                       "= 100\nhs = 80\ntop = 100\npositions = 150 3350\n" CODE,
                                       deck),
                              "buckling"));
    assert_at_most(1, take(run_case("%swidth = 4500\nt = 16\nlength = 8000\npsi = -1\nhs = "
                                    "120\ntop = 300\npositions = 850 4250",
                                    deck),
                           "sigma_cr"));
}

TEST(a_load_that_would_be_lost_or_is_out_of_range_is_refused)
{
    assert_refused("one place", PLATE "tau = 5\n[loads]\ntau\n7");
    assert_refused("scale", PLATE "[loads]\nstress scale\n7 2");
    assert_refused("psi", "check = panel\nlength = 900\n" STRIP "[loads]\npsi\n-1");
    assert_refused("own stress", "check = panel\nlength = 900\n" STRIP "[loads]\nstress\n40");
    assert_refused("transverse", "check = panel\nlength = 900\nstress_y = 9\n" STRIP);
    assert_refused("length", "check = panel\nwidth = 900\nt = 9\nstress_y = 9");
    assert_refused("tau", PLATE "plastic = yes\nstress = 100\ntau = 5");
    assert_refused("reduced-stress", PLATE CODE "route = effective-width\ntau = 5");
    assert_refused("reduced-stress", WEB CODE "route = effective-width\npositions = 1000");
    assert_refused("edges = simple", PLATE "edges = clamped\nedge_spring = 5");
    assert_refused("theta", WEB CODE "stiffeners = 1\ntheta = 1.9");
    assert_refused("too many terms",
                   "check = panel\nwidth = 300\nt = 10\nlength = 400000\ntau = 5");
}

TEST(misplaced_stiffeners_are_refused)
{
    assert_refused("differs", WEB "stiffeners = 3\npositions = 500 900");
    assert_refused("rising", WEB "positions = 900 500");
    assert_refused("overlap", WEB "positions = 500 510");
    assert_refused("overlap", WEB "positions = 500 790\nstiffener = vee\ntop = 300");
    assert_refused("leaves the plate", WEB "positions = 2000");
    assert_refused("leaves the plate", WEB "positions = 1950\nstiffener = angle\nbf = 80\ntf = 9");
}

static int one_of(Random *random, int first, int step, size_t count)
{
    return first + step * (int)random_below(random, count);
}

static void add_round_panel(Random *random, WbText *text)
{
    static const char *const shapes[] = {"flat", "tee\nbf = 120\ntf = 12",
                                         "angle\nbf = 90\ntf = 10",
                                         "trough\ntop = 300\nbottom = 150", "vee\ntop = 250"};
    static const char *const supports[] = {
        CODE,
        CODE,
        "code = en1993\nend_post = rigid\nroute = reduced-stress\n",
        "edges = clamped\n",
        "edges = free\n",
        ""};
    const int stiffeners = one_of(random, 0, 1, 5);
    wb_text_printf(text, "check = panel\nmaterial = S355\nstiffeners = %d\n", stiffeners);
    wb_text_printf(text, "width = %d\n", (stiffeners + 1) * one_of(random, 450, 150, 5));
    wb_text_printf(text, "t = %d\n", one_of(random, 6, 2, 12));
    wb_text_printf(text, "length = %d\n", one_of(random, 500, 500, 10));
    wb_text_add(text, supports[random_below(random, WB_COUNT(supports))]);
    if (stiffeners > 0) {
        wb_text_printf(text, "stiffener = %s\n", shapes[random_below(random, WB_COUNT(shapes))]);
        wb_text_printf(text, "hs = %d\n", one_of(random, 80, 40, 6));
        wb_text_printf(text, "ts = %d\n", one_of(random, 6, 2, 8));
    }
}

static WbResult *run_in_detail(const char *text, WbDetail detail)
{
    WbError error;
    WbLibrary *library = wb_library_new();
    WbCase *document = wb_case_read(text, strlen(text), "case", &error);
    assert_non_null(document);
    WbResult *result = wb_run_case(document, library, (WbRunOptions){.detail = detail}, &error);
    if (result == NULL) {
        fail_msg("%s\n%s", error.message, text);
    }
    wb_case_free(document);
    wb_library_free(library);
    return result;
}

TEST(round_panels_solve_and_more_load_never_helps)
{
    Random random = {31};
    for (int trial = 0; trial < 40; trial++) {
        WbText text = {0};
        add_round_panel(&random, &text);
        const int stress = one_of(&random, -100, 50, 7);
        const double psi = trial % 3 == 0 ? 1 : one_of(&random, -3, 1, 6) / 2.0;
        const int across = trial % 2 == 0 ? 0 : one_of(&random, -20, 15, 5);
        const int tau = trial % 4 == 0 ? 0 : one_of(&random, 10, 20, 5);
        wb_text_printf(&text, "psi = %g\n[loads]\nstress stress_y tau\n%d %d %d\n%g %g %g\n", psi,
                       stress, across, tau, 1.25 * stress, 1.25 * across, 1.25 * tau);
        WbResult *result = run_in_detail(wb_text_string(&text), WB_DETAIL_FIGURES);
        WbResult *verdict = run_in_detail(wb_text_string(&text), WB_DETAIL_VERDICT);
        assert_int_equal(verdict->verdict, result->verdict);
        assert_true(result->verdict != WB_PASS || result->utilisation <= 1);
        if (stress != 0 || across != 0 || tau != 0) {
            assert_close(table_number(result, "loads", 1, "utilisation"),
                         1.25 * table_number(result, "loads", 0, "utilisation"), 1e-3);
        }
        wb_result_free(result);
        wb_result_free(verdict);
        wb_text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_bare_clamped_plate_converges),
        cmocka_unit_test(pure_shear_gives_the_resistance_of_section_5),
        cmocka_unit_test(transverse_stress_alone_lies_between_column_and_plate),
        cmocka_unit_test(the_route_follows_the_loads),
        cmocka_unit_test(springs_and_welding_change_the_factor_but_not_the_verdict),
        cmocka_unit_test(a_stiff_edge_spring_clamps_the_signature_curve),
        cmocka_unit_test(the_results_are_those_of_the_first_worst_load),
        cmocka_unit_test(nodes_take_a_scale_and_plates_a_multiple),
        cmocka_unit_test(only_yield_arises_without_a_principal_compression),
        cmocka_unit_test(a_stiffener_beyond_yield_always_fails),
        cmocka_unit_test(with_no_code_transverse_stress_does_not_relieve_compression),
        cmocka_unit_test(only_a_stiffener_that_can_be_compressed_must_not_trip),
        cmocka_unit_test(the_shape_has_five_lines_a_plate_with_the_deck_first),
        cmocka_unit_test(the_pictures_show_the_buckles_and_the_interaction),
        cmocka_unit_test(neither_a_stocky_subpanel_nor_an_endless_signature_fails_the_search),
        cmocka_unit_test(a_load_that_would_be_lost_or_is_out_of_range_is_refused),
        cmocka_unit_test(misplaced_stiffeners_are_refused),
        cmocka_unit_test(round_panels_solve_and_more_load_never_helps),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
