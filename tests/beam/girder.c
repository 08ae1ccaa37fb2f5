/* Plates, loads, restraints, axial force and deflection. Values are from the arithmetic shown. */
#include "beam/figures.h"

#define STEEL "check = beam\nmaterial = S355\n"
#define PLATES STEEL "h = 900\nb = 300\ntf = 20\ntw = 10\nspan = 10000\n"
#define EN PLATES "code = en1993\n"
#define AISC PLATES "code = aisc\n"
#define ROWS STEEL "code = en1993\nspan = 10000\n"
#define PLATE_ROWS "[plates]\nx h b tf tw\n"
#define CASES EN "[line_loads]\ncase w\nG 10\nQ 4\n[combinations]\nname limit factors\n"

static const double AREA = 20600;
static const double INERTIA = 10 * 860.0 * 860 * 860 / 12 + 2 * (6000 * 440.0 * 440 + 200000);

TEST(a_beam_free_at_both_ends_stands_on_two_supports)
{
    WbResult *result = run_case_in_full(EN "left = free\nright = free\nudl = 10\n"
                                           "[supports]\nx\n2000\n8000\n");
    assert_close(result_number(result, "m_hogging"), 10 * 2000.0 * 2000 / 2, 1e-12);
    assert_close(result_number(result, "m_sagging"), 10 * 6000.0 * 6000 / 8 - 2e7, 1e-12);
    assert_close(table_number(result, "reactions", 1, "max"), 50e3, 1e-12);
    assert_int_equal(result_state(result, "ltb")->status, WB_STATE_PASS);
    wb_result_free(result);
}

TEST(loads_add_up_however_they_are_given)
{
    assert_same(EN "[line_loads]\nx1 x2 w w2 height\n0 4000 10 - top\n4000 - 0 10 top\n"
                   "4000 10000 10 0 top\n",
                EN "udl = 10\nudl_height = top\n", "load_factor", 1e-5);
    assert_same(EN "[end_forces]\nN m1\n-100 50\n-200 30\n", EN "N = -300\nm1 = 80\n",
                "load_factor", 1e-9);
    assert_close(number_of(EN "self_weight = yes\n", "v_max"), AREA * 7850e-9 * 9.80665 * 5000,
                 1e-12);
    assert_close(number_of(ROWS "self_weight = yes\n" PLATE_ROWS "0 600 300 20 10\n"
                                "5000 1200 300 20 10\n10000 600 300 20 10\n",
                           "v_max"),
                 AREA * 7850e-9 * 9.80665 * 5000, 1e-12);
}

TEST(factors_are_read_as_engineers_write_them)
{
    static const struct {
        const char *factors;
        double load;
    } cases[] = {{"1.35G+1.5Q", 19.5},
                 {"\"1.35 g + 1,5 * Q\"", 19.5},
                 {"G-Q", 6},
                 {"-.5Q+G", 8},
                 {"0G+2Q", 8}};
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *result = run_case(CASES "U uls %s\n", cases[i].factors);
        assert_close(table_number(result, "loads", 0, "v_max"), cases[i].load * 5000, 1e-12);
        wb_result_free(result);
    }
    assert_close(
        number_of(EN "[line_loads]\ncase w\nE1 10\n[combinations]\nfactors\n2E1\n", "v_max"), 1e5,
        1e-12);
    assert_true(says(CASES "U uls G\nS sls G+Q\n", "\"Q\" is in no uls combination"));
}

TEST(combinations_of_one_limit_that_share_a_name_are_warned_of)
{
    assert_true(says(CASES "U uls G\nU uls G+Q\n", "two combinations are named \"U\""));
    assert_false(says(CASES "U uls G+Q\nU sls G+Q\n", "two combinations"));
}

TEST(positions_that_look_like_metres_are_warned_of)
{
    assert_true(says(EN "[point_loads]\nx P\n0 5\n4 100\n", "point_loads row 2, x"));
    assert_true(says(EN "[line_loads]\nx1 x2 w\n0 10 20\n", "line_loads row 1, x2"));
    assert_true(says(EN "udl = 5\n[braces]\nx\n5\n", "if metres were meant"));
    assert_false(says(EN "[point_loads]\nx P\n0 5\n4m 100\n", "if metres were meant"));
    assert_false(says(EN "[point_loads]\nx[mm] P\n4 100\n", "if metres were meant"));
}

TEST(bare_lengths_that_look_like_feet_are_warned_of)
{
#define US "check = beam\nunits = us\nsection = W18x50\nmaterial = A992\nudl = 0.1\n"
    assert_true(says(US "span = 30\n", "span has no unit, and was read as 30 in; if feet"));
    assert_true(says(US "span = {2 * 15}\n", "if feet"));
    assert_false(says(US "span = 30 in\n", "if feet"));
    assert_false(says(US "span = 360\n", "if feet"));
    assert_true(
        says(US "span = 120 ft\n[point_loads]\nx P\n40 5\n120 5\n", "point_loads row 1, x"));
    assert_false(says(US "span = 30 ft\n[point_loads]\nx P\n20 5\n180 5\n", "if feet"));
#undef US
}

TEST(bad_input_is_refused_by_its_row_and_cause)
{
    static const char *const cases[][2] = {
        {CASES "U uls G+Q+W", "no load has the case \"W\""},
        {CASES "U uls G+Q+G", "named twice"},
        {CASES "U uls G", "\"Q\" is in no row"},
        {CASES "U uls G+Q+", "is not a sum"},
        {CASES "U uls \"G Q\"", "is not a sum"},
        {CASES "S sls G+Q", "needs a uls row"},
        {"N = 5\n" CASES "U uls G+Q", "N: with [combinations]"},
        {"self_weight = yes\n" CASES "U uls G+Q", "self_weight: with"},
        {"self_weight = D\n" CASES "U uls G+Q", "self_weight: \"D\" is in no row"},
        {CASES "U uls G+Q\n[point_loads]\nx P\n100 1", "every load names its case"},
        {CASES "U uls G+Q\n[axles]\ncase offset P\nG 0 1\nQ 0 1", "both trains"},
        {EN "self_weight = G", "[combinations]"},
        {EN "[axles]\ncase offset P\nT 0 1", "needs the table [combinations]"},
        {EN "[line_loads]\nx1 x2 w\n500 400 1", "must lie beyond x1"},
        {EN "[line_loads]\nx2 w\n10001 1", "off the beam"},
        {EN "[braces]\nx holds stiffness\n500 twist 1", "holds no sway"},
        {EN "k = 0.7\nN = -5", "k: 0.7"},
        {EN "k = 0.7\nrestraint = top", "k: 0.7"},
        {EN "left = fixed\nright = free\n[end_forces]\nm1\n5", "end_forces: m1 of 5 kNm"},
        {EN "left = fork\nright = free\n[braces]\nx holds\n5000 twist", "mechanism"},
        {EN PLATE_ROWS "0 900 300 20 10", "two ways"},
        {ROWS "k = 2\n" PLATE_ROWS "0 900 300 20 10", "k: 2"},
        {ROWS PLATE_ROWS "5 900 300 20 10", "must start at 0"},
        {ROWS PLATE_ROWS "0 900 300 20 10\n4000 900 300 25 10\n4000 900 300 30 10", "overlap"},
        {ROWS PLATE_ROWS "0 900 300 20 10\n12000 900 300 25 10", "off the beam"},
        {ROWS PLATE_ROWS "0 900 300 20 10\n1000 300 300 20 10", "tapers at 30.96"},
        {ROWS PLATE_ROWS "0 900 300 60 10\n9000 100 300 20 10",
         "row 2, h: a depth of 100 mm leaves no web"},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        assert_refused(cases[i][1], "%s\n", cases[i][0]);
    }
}

TEST(rows_that_never_change_are_a_uniform_girder)
{
    assert_same(ROWS "udl = 10\n" PLATE_ROWS "0 900 300 20 10\n3000 900 300 20 10\n",
                EN "udl = 10\n", "mcr_inelastic", 0);
    assert_true(says(ROWS "udl = 1\n" PLATE_ROWS "0 900 300 20 10\n2000 300 300 20 10\n", "taper"));
}

#define RIDGE                                                                                      \
    ROWS "udl = 5\nlevel = bottom\n" PLATE_ROWS "0 400 300 20 10\n5000 900 300 20 10\n"            \
         "10000 400 300 20 10\n[braces]\nx holds\n2500 top\n"

TEST(rigid_braces_on_a_kinked_face_get_a_warning)
{
    assert_true(says(RIDGE, "its kink"));
    assert_false(says(RIDGE "5000 both\n", "its kink"));
}

/* A deck on a face that slopes is the limit of many braces on it. */
TEST(a_deck_acts_as_close_braces)
{
    static const char girder[] =
        ROWS "udl = -5\nN = -50\nlevel = bottom\nrestraint = %s\n" PLATE_ROWS
             "0 1200 300 20 10\n10000 400 300 20 10\n%s";
    WbText braces = {0};
    wb_text_add(&braces, "[braces]\nx holds\n");
    for (int x = 100; x < 10000; x += 100) {
        wb_text_printf(&braces, "%d top\n", x);
    }
    WbResult *decked = run_case(girder, "top", "");
    WbResult *braced = run_case(girder, "none", wb_text_string(&braces));
    assert_close(result_number(decked, "load_factor"), result_number(braced, "load_factor"), 1e-4);
    assert_true(isnan(result_number(decked, "ncr_z")));
    wb_result_free(decked);
    wb_result_free(braced);
    wb_text_free(&braces);
}

TEST(crowded_braces_do_not_spoil_the_analysis)
{
    assert_same(EN "N = -9\n[braces]\nx\n3000\n3000.02\n", EN "N = -9\n", "ncr_y", 1e-9);
    assert_same(EN "udl = 5\n[braces]\nx holds twist_stiffness\n3000 twist 10\n3002.1 twist 10\n",
                EN "udl = 5\n[braces]\nx holds twist_stiffness\n3001 twist 20\n", "mcr", 1e-4);
    assert_same(EN
                "udl = 5\nleft = fixed\nright = free\n[braces]\nx holds stiffness\n9997.9 top 9\n",
                EN "udl = 5\nleft = fixed\nright = free\n[braces]\nx holds stiffness\n9999 top 9\n",
                "mcr", 1e-3);
}

TEST(a_deck_on_the_compressed_flange_leaves_the_section_its_strength)
{
    static const char *const cases[] = {EN "udl = 50\nrestraint = top\n",
                                        AISC "udl = -50\nrestraint = bottom\n"};
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        assert_true(isnan(number_of(cases[i], "mcr")) && isnan(number_of(cases[i], "load_factor")));
        assert_close(state_of(cases[i], "ltb").utilisation,
                     state_of(cases[i], "bending").utilisation, 2e-6);
    }
}

TEST(stiff_springs_act_as_braces_but_count_less_in_aisc)
{
    assert_same(EN "udl = 5\n[braces]\nx stiffness twist_stiffness\n3000 1e9 1e9\n",
                EN "udl = 5\n[braces]\nx\n3000\n", "mcr", 1e-5);
    assert_same(EN "udl = 5\n[braces]\nx holds\n3000 top\n3000 bottom\n",
                EN "udl = 5\n[braces]\nx\n3000\n", "mcr", 1e-8);
    assert_close(number_of(AISC "udl = 5\n[braces]\nx holds stiffness\n5000 top 80\n", "mb_rd"),
                 0.9 * number_of(EN "udl = 5\n[braces]\nx holds stiffness\n5000 top 30\n", "mcr"),
                 1e-8);
}

/* Two equal axles: M = 2 P (L/2 - s/4)^2 / L, here with an axle on a hundredth. */
TEST(a_train_takes_its_worst_position)
{
    static const char tandem[] = EN "[axles]\noffset P\n0 100\n2000 100\n";
    assert_close(number_of(tandem, "m_max"), 2e5 * 4500 * 4500 / 1e4, 1e-12);
    assert_close(number_of(tandem, "v_max"), 180e3, 1e-5);
    assert_near(state_of(tandem, "shear").x, 0, 0);
    WbResult *result = run_case(EN "[axles]\noffset P\n0 100\n2000 40\n");
    for (size_t end = 0; end < 2; end++) {
        assert_close(table_number(result, "reactions", end, "max"), 132e3, 1e-12);
        assert_near(table_number(result, "reactions", end, "min"), 0, 0);
    }
    assert_true(result_says(result, "impact"));
    wb_result_free(result);
}

TEST(tension_adds_to_bending_and_is_a_state_of_its_own_in_aisc)
{
    const double moment = 500e6 / (355 * INERTIA / 450);
    assert_close(state_of(EN "N = 2000\nm1 = 500\n", "bending").utilisation,
                 2e6 / (355 * AREA) + moment, 1e-12);
    assert_false(has_state(EN "N = 2000\nm1 = 500\n", "axial"));
    assert_close(state_of(AISC "N = 2000\nm1 = 500\n", "axial").utilisation,
                 2e6 / (0.9 * 355 * AREA) + 8 * state_of(AISC "m1 = 500\n", "ltb").utilisation / 9,
                 1e-9);
    assert_close(state_of(AISC "N = 200\n", "axial").utilisation, 2e5 / (0.9 * 355 * AREA), 1e-12);
}

/* The 860 x 10 web loses 1 - rho of itself at mid-depth, below the
 * centroid. */
TEST(class_4_in_compression_shifts_the_centroid)
{
    static const char column[] = EN "b2 = 200\nN = -1000\n";
    const double lambda = 86 / (28.4 * sqrt(235.0 / 355) * 2);
    const double lost = 8600 * (1 - (lambda - 0.22) / (lambda * lambda));
    const double area = AREA - 2000;
    const double shift = lost * (2000 * 440 / area) / (area - lost);
    const double modulus = number_of(EN "b2 = 200\n", "my") / 355;
    assert_close(state_of(column, "bending").utilisation,
                 1e6 / (355 * (area - lost)) + 1e6 * shift / (355 * modulus), 1e-9);
    assert_same(EN "b2 = 200\nN = -1000\nk_y = 2\n", column, "ncr_z", 0);
    assert_close(4 * number_of(EN "N = -1000\nk_y = 2\n", "ncr_y"),
                 pow(acos(-1) / 1e4, 2) * 210000 * INERTIA, 1e-5);
}

TEST(without_a_code_axial_force_never_passes)
{
    static const char column[] = PLATES "N = -500\n";
    const WbState axial = state_of(column, "axial");
    assert_int_equal(axial.status, WB_STATE_INFO);
    assert_close(axial.utilisation, 5e5 / number_of(column, "ncr_z"), 1e-8);
    assert_close(state_of(PLATES "N = 8000\n", "axial").utilisation, 8e6 / (355 * AREA), 1e-12);
    assert_int_equal(state_of(PLATES "udl = 1\ndeflection_limit = 200\n", "deflection").status,
                     WB_STATE_INFO);
}

TEST(deflection_takes_the_lesser_limit_of_each_span)
{
    static const char cantilever[] =
        EN "left = fixed\nright = free\nudl = 2\ndeflection_limit = 250\n";
    assert_close(state_of(cantilever, "deflection").demand, 2e16 / (8 * 210000 * INERTIA), 1e-9);
    assert_close(state_of(cantilever, "deflection").resistance, 80, 1e-12);
    assert_close(state_of(EN "udl = 2\ndeflection_limit = 250\ndeflection_max = 30\n", "deflection")
                     .resistance,
                 30, 0);
    static const char rows[] =
        EN "[line_loads]\ncase w\nG 10\nQ 4\n[combinations]\n"
           "limit factors deflection_limit\nuls G+Q -\nsls G+Q -\nsls Q 500\n";
    assert_close(state_of(rows, "deflection").resistance, 20, 1e-12);
    assert_close(number_of(rows, "deflection"), 5 * 4e16 / (384 * 210000 * INERTIA), 1e-9);
    assert_needs(CASES "U uls G+Q\n", "deflection", "deflection_limit combinations");
    assert_needs(CASES "U uls G+Q\nS sls G\n", "deflection", "deflection_limit");
}

/* The middle 6 m has its centroid e from the force's line: N e (3000 * 5000 - 3000^2 / 2) / E I. */
TEST(an_axial_force_alone_deflects_a_girder_whose_centroid_is_not_straight)
{
    const double e = 450 - (12000 * 20 + 8400 * 460 + 6000 * 890) / 26400.0;
    const double inertia = (300 * 64000 + 10 * pow(840, 3) + 300 * 8000) / 12 + 12e3 * 430 * 430 +
                           8400 * 100 + 6000 * 440 * 440 - 26400 * e * e;
    const WbState moved = state_of(ROWS "N = 2000\ndeflection_max = 2\n[plates]\nx h b tf tw tf2\n"
                                        "0 900 300 20 10 20\n2000 900 300 40 10 20\n"
                                        "8000 900 300 20 10 20\n",
                                   "deflection");
    assert_close(moved.demand, 2e6 * e * 10.5e6 / (210000 * inertia), 1e-6);
    assert_int_equal(moved.status, WB_STATE_FAIL);
    assert_false(has_state(EN "N = 2000\ndeflection_max = 2\n", "deflection"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_beam_free_at_both_ends_stands_on_two_supports),
        cmocka_unit_test(loads_add_up_however_they_are_given),
        cmocka_unit_test(factors_are_read_as_engineers_write_them),
        cmocka_unit_test(combinations_of_one_limit_that_share_a_name_are_warned_of),
        cmocka_unit_test(positions_that_look_like_metres_are_warned_of),
        cmocka_unit_test(bare_lengths_that_look_like_feet_are_warned_of),
        cmocka_unit_test(bad_input_is_refused_by_its_row_and_cause),
        cmocka_unit_test(rows_that_never_change_are_a_uniform_girder),
        cmocka_unit_test(rigid_braces_on_a_kinked_face_get_a_warning),
        cmocka_unit_test(a_deck_acts_as_close_braces),
        cmocka_unit_test(crowded_braces_do_not_spoil_the_analysis),
        cmocka_unit_test(a_deck_on_the_compressed_flange_leaves_the_section_its_strength),
        cmocka_unit_test(stiff_springs_act_as_braces_but_count_less_in_aisc),
        cmocka_unit_test(a_train_takes_its_worst_position),
        cmocka_unit_test(tension_adds_to_bending_and_is_a_state_of_its_own_in_aisc),
        cmocka_unit_test(class_4_in_compression_shifts_the_centroid),
        cmocka_unit_test(without_a_code_axial_force_never_passes),
        cmocka_unit_test(deflection_takes_the_lesser_limit_of_each_span),
        cmocka_unit_test(an_axial_force_alone_deflects_a_girder_whose_centroid_is_not_straight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
