/* The web, its stiffeners and its welds. Values are from the arithmetic shown. */
#include "beam/figures.h"

#define SIZES "h = 1000\nb = 300\ntf = 20\ntw = 8\nspan = 10000\n"
#define EN "check = beam\nmaterial = S355\ncode = en1993\n" SIZES
#define AISC "check = beam\nfy = 345\nE = 200000\ncode = aisc\n" SIZES
#define FLATS "stiffener_b = 120\nstiffener_t = 12\n"
#define LOADS "[point_loads]\nx P bearing\n"
#define ROWS "check = beam\nmaterial = S355\ncode = en1993\nspan = 10000\n"

static double patch_resistance(double k_f, double length)
{
    const double yield = length * 8 * 355;
    return 0.5 * sqrt(yield * 0.9 * k_f * 210000 * 512 / 960);
}

/* m1 = 37.5 and m2 = 46.08. */
TEST(en1993_patches_take_their_type)
{
    const double spread = 40 * (1 + sqrt(83.58));
    assert_close(
        state_of(EN "stiffener_spacing = 2000\n" LOADS "5000 100 100\n", "patch").resistance,
        patch_resistance(6 + 2 * 0.48 * 0.48, 100 + spread), 1e-12);
    assert_close(
        state_of(EN "stiffener_spacing = 2000\n" LOADS "5000 100 100\n5400 -50 100\n", "patch")
            .resistance,
        patch_resistance(3.5 + 2 * 0.48 * 0.48, 100 + spread), 1e-12);
    const double k_f = 2 + 6 * 250.0 / 960;
    const double reach = k_f * 210000 * 64 / (2 * 355 * 960);
    assert_close(
        state_of(EN "left = fixed\nright = free\nstiffener_spacing = none\n" LOADS "9800 50 100\n",
                 "patch")
            .resistance,
        patch_resistance(k_f, reach + 20 * sqrt(18.75 + reach * reach / 400 + 46.08)), 1e-12);
}

TEST(aisc_checks_a_pair_of_forces_for_buckling)
{
    assert_close(state_of(AISC "stiffener_spacing = supports\n[braces]\nx\n5000\n5100\n" LOADS
                               "5000 100 100\n5100 -50 100\n",
                          "patch")
                     .resistance,
                 0.9 * 24 * 512 * sqrt(200000.0 * 345) / 960, 1e-12);
}

TEST(a_state_names_the_keys_that_it_lacks)
{
    assert_needs(EN "udl = 10\n", "patch", "stiffener_spacing bearing");
    assert_needs(EN "udl = 10\nbearing = 100\n", "patch", "stiffener_spacing");
    assert_needs(EN "udl = 10\nstiffener_spacing = none\n", "bending_patch", "bearing");
    assert_needs(EN "udl = 10\nstiffener_spacing = 2000\nstiffener_b = 90\n", "stiffeners",
                 "stiffener_t");
    assert_needs(AISC "udl = 10\nweld_leg = 0\n", "flange_weld", "weld_leg fexx");
    assert_needs(EN "udl = 10\nresidual = rectangular\nsw = 0.05\n", "flange_weld", "weld_throat");
    assert_needs("check = beam\nfy = 355\ncode = en1993\nudl = 1\nweld_leg = 6\n" SIZES,
                 "flange_weld", "fu beta_w");
    assert_false(has_state(EN "m1 = 100\nm2 = 100\n", "shear_buckling"));
    assert_false(has_state(EN, "bending"));
}

TEST(a_force_that_is_known_to_fail_is_not_hidden_by_one_without_a_bearing)
{
    static const char girder[] =
        EN "stiffener_spacing = supports\nweld_throat = 3\n" LOADS "3000 600 100\n7000 1 -\n";
    assert_int_equal(state_of(girder, "patch").status, WB_STATE_FAIL);
    assert_int_equal(state_of(girder, "flange_weld").status, WB_STATE_FAIL);
}

TEST(a_broken_rule_fails_its_state_and_warns)
{
    static const char *const cases[][3] = {
        {EN "udl = 1\nstiffener_spacing = none\n", "shear_buckling", "stiffeners at the supports"},
        {EN "udl = 1\n[stiffeners]\nx\n0\n", "shear_buckling", "stiffeners at the supports"},
        {EN "udl = 1\n[stiffeners]\nx stiffener_b stiffener_t\n0 110 10\n10000 - -\n", "stiffeners",
         "outstand"},
        {AISC "udl = 1\nstiffener_spacing = supports\nstiffener_b = 136\nstiffener_t = 10\n",
         "stiffeners", "outstand"},
        {AISC "udl = 1\nweld_leg = 4\n", "flange_weld", "minimum"},
        {"check = beam\nfy = 345\nE = 200000\ncode = aisc\nh = 2000\nb = 500\ntf = 25\ntw = 7\n"
         "span = 12000\nudl = 1\nstiffener_spacing = 3000\n",
         "proportions", "F13.2"},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        assert_int_equal(state_of(cases[i][0], cases[i][1]).status, WB_STATE_FAIL);
        assert_true(says(cases[i][0], cases[i][2]));
    }
    assert_close(state_of("check = beam\nfy = 345\nE = 200000\ncode = aisc\nh = 2000\nb = 500\n"
                          "tf = 25\ntw = 7\nspan = 12000\nudl = 1\nstiffener_spacing = 2000\n",
                          "proportions")
                     .resistance,
                 12 * sqrt(200000.0 / 345), 1e-12);
}

TEST(a_spacing_drops_pairs_that_crowd_a_support)
{
    WbResult *result = run_case(EN "udl = 10\nstiffener_spacing = 3300\n" FLATS);
    assert_int_equal(wb_find_table(&result->tables, "panels")->rows, 3);
    assert_near(table_number(result, "panels", 2, "x1"), 6600, 0);
    wb_result_free(result);
    assert_refused("stiffener_spacing: \"10\" makes more", EN "stiffener_spacing = 10\n");
    assert_refused("stiffener_b: at", EN "stiffener_spacing = supports\nstiffener_b = 147\n");
    assert_refused("eta", "check = beam\nfy = 500\ncode = en1993\neta = 1.2\n" SIZES);
}

/* Where a girder grows shallower as its moment grows, M h'/h0 adds to the shear. */
TEST(a_taper_changes_the_shear_in_the_web)
{
    static const char gentle[] = ROWS "left = free\nright = fixed\nstiffener_spacing = supports\n"
                                      "[point_loads]\nx P\n0 100\n[plates]\nx h b tf tw\n"
                                      "0 1500 300 20 10\n10000 520 300 20 10\n";
    assert_close(state_of(gentle, "shear").demand, 1e5 + 1e9 * 0.098 / 500, 1e-12);
    static const char steep[] = ROWS "udl = 10\nstiffener_spacing = supports\n[plates]\n"
                                     "x h b tf tw\n0 1000 300 20 8\n2000 600 300 20 8\n";
    assert_needs(steep, "shear_buckling", "");
    assert_true(state_of(steep, "shear_buckling").estimate > 0);
}

/* Mpl - rho Mw, with V = 0.75 Vpl beside a load on a stocky web. */
TEST(shear_above_half_weakens_bending_in_every_combination)
{
    static const char beam[] =
        "check = beam\nfy = 235\ncode = en1993\nh = 440\nb = 200\ntf = 20\n"
        "tw = 10\nspan = 2000\n[point_loads]\ncase x P\nP 1000 814.064\n"
        "[end_forces]\ncase m1 m2\nM 100 100\n[combinations]\nfactors\nP\n%gM\n";
    const double plastic = 235 * (4000 * 420 + 400e3);
    for (int moment = 0; moment < 2; moment++) {
        WbResult *result = run_case_in_full(beam, moment ? 4.8 : 1);
        assert_close(result_state(result, "bending_shear")->resistance,
                     moment ? plastic : plastic - 0.25 * 235 * 400e3, 1e-6);
        wb_result_free(result);
    }
}

TEST(an_intermediate_stiffener_carries_the_tension_field)
{
    const double lambda = 960 / (37.4 * 8 * sqrt(235.0 / 355) * sqrt(5.34 + 4 * 0.48 * 0.48));
    const WbState pair = state_of(EN "stiffener_spacing = 2000\n" FLATS LOADS
                                     "4000 1300 -\n[stiffeners]\nx stiffener_t\n0 40\n10000 40\n",
                                  "stiffeners");
    assert_near(pair.x, 4000, 0);
    assert_close(pair.demand, 1300e3 + 780e3 - 960 * 8 * 355 / sqrt(3) / (lambda * lambda), 1e-12);
}

/* S355 yields at 335 MPa beyond 40 mm. The strut is too stocky to buckle. */
TEST(a_flat_thicker_than_the_plates_has_its_own_yield_strength)
{
    const double area = 2 * 120 * 50 + (50 + 15 * sqrt(235.0 / 355) * 8) * 8;
    assert_close(state_of(EN "udl = 10\nstiffener_spacing = supports\n"
                             "stiffener_b = 120\nstiffener_t = 50\n",
                          "stiffeners")
                     .resistance,
                 area * 335, 1e-12);
}

/* The pair at 4 m stands on the thick web, and the panel before it buckles in the thin one. */
TEST(a_stepped_panel_loads_its_stiffener_by_its_thinnest_web)
{
    const double lambda = 960 / (37.4 * 8 * sqrt(235.0 / 355) * sqrt(5.34 + 4 * 0.24 * 0.24));
    const WbState pair =
        state_of(ROWS "stiffener_spacing = supports\nstiffener_b = 120\n"
                      "stiffener_t = 40\n" LOADS "4000 1300 -\n"
                      "[stiffeners]\nx stiffener_t\n4000 12\n"
                      "[plates]\nx h b tf tw\n0 1000 300 20 8\n3000 1000 300 20 12\n",
                 "stiffeners");
    assert_near(pair.x, 4000, 0);
    assert_close(pair.demand, 1300e3 + 780e3 - 960 * 8 * 355 / sqrt(3) / (lambda * lambda), 1e-12);
}

TEST(a_bearing_is_needed_even_if_only_a_lesser_combination_lacks_it)
{
    assert_needs(EN "bearing = 100\n[point_loads]\ncase x P bearing\nG 3000 300 100\nQ 6000 10 -\n"
                    "[combinations]\nname factors\nA G\nB Q\n",
                 "patch", "stiffener_spacing bearing");
}

TEST(a_web_that_is_not_bent_meets_the_rule_on_proportions)
{
    assert_int_equal(state_of(EN "N = -100\n", "proportions").status, WB_STATE_PASS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(en1993_patches_take_their_type),
        cmocka_unit_test(aisc_checks_a_pair_of_forces_for_buckling),
        cmocka_unit_test(a_state_names_the_keys_that_it_lacks),
        cmocka_unit_test(a_force_that_is_known_to_fail_is_not_hidden_by_one_without_a_bearing),
        cmocka_unit_test(a_broken_rule_fails_its_state_and_warns),
        cmocka_unit_test(a_spacing_drops_pairs_that_crowd_a_support),
        cmocka_unit_test(a_taper_changes_the_shear_in_the_web),
        cmocka_unit_test(shear_above_half_weakens_bending_in_every_combination),
        cmocka_unit_test(an_intermediate_stiffener_carries_the_tension_field),
        cmocka_unit_test(a_flat_thicker_than_the_plates_has_its_own_yield_strength),
        cmocka_unit_test(a_stepped_panel_loads_its_stiffener_by_its_thinnest_web),
        cmocka_unit_test(a_bearing_is_needed_even_if_only_a_lesser_combination_lacks_it),
        cmocka_unit_test(a_web_that_is_not_bent_meets_the_rule_on_proportions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
