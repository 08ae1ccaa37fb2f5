/* The metal behind the welds, groove welds, groups out of one plane and fatigue: closed forms, and
 * what is refused or left unchecked. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>

#define S355 "check = weld\nmaterial = S355\n"
#define AISC "check = weld\ncode = aisc\nfexx = E70\nunits = us\n"
#define A36 AISC "material = A36\n"
#define PLATE "shape = parallel\nb = 10\nd = 200\n"
#define TEE PLATE "joint = tee\nt_part = 10\n"
#define WELDS "[welds]\nx1 y1 x2 y2 side\n"
#define PULL "[loads]\nFz\n100\n"

/* These free the result. */
static double utilisation(WbResult *result, const char *id)
{
    const double found = result_state(result, id)->utilisation;
    wb_result_free(result);
    return found;
}

static double estimate(WbResult *result, const char *id)
{
    const double found = result_state(result, id)->estimate;
    wb_result_free(result);
    return found;
}

static WbStateStatus status(WbResult *result, const char *id)
{
    const WbStateStatus found = result_state(result, id)->status;
    wb_result_free(result);
    return found;
}

static bool arises(WbResult *result, const char *id)
{
    const bool found = wb_find_state(result, id) != NULL;
    wb_result_free(result);
    return found;
}

static bool says(WbResult *result, const char *words)
{
    const bool found = result_says(result, words);
    wb_result_free(result);
    return found;
}

static void assert_needs(WbResult *result, const char *id, const char *needs)
{
    assert_int_equal(result_state(result, id)->status, WB_STATE_UNCHECKED);
    assert_string_equal(result_state(result, id)->needs, needs);
    wb_result_free(result);
}

TEST(the_strips_make_up_the_parts_section_however_it_is_given)
{
    static const struct {
        const char *part;
        double area;
    } parts[] = {
        {TEE, 2000},
        {"joint = tee\nt_part = 10\n" WELDS "0 0 200 0 both\n", 2000},
        {"joint = tee\nt_part = 10\n" WELDS "0 0 200 0 left\n", 2000},
        {"joint = tee\nt_part = 10\nshape = box\nb = 10\nd = 200\n", 2000},
        {"joint = tee\nt_part = 5\nshape = box\nb = 100\nd = 200\n", 2900},
        {"joint = tee\nt_part = 8\nshape = i\nb = 100\nd = 200\n", 3200},
        {"joint = tee\nt_part = 20\nshape = circle\nd = 40\n", M_PI * 400},
        {"joint = tee\nt_part = 6\n[arcs]\nr side\n50 outside\n44 inside\n", M_PI * 94 * 6},
        {"section = IPE300\n", 2 * 150 * 10.7 + 278.6 * 7.1 + (4 - M_PI) * 225},
        {"section = SHS101x5\n", 4 * 96 * 5 - (4 - M_PI) * 75},
    };
    for (size_t i = 0; i < WB_COUNT(parts); i++) {
        assert_close(utilisation(run_case(S355 "throat = 30\n%s" PULL, parts[i].part), "parent"),
                     1e5 / (355 * parts[i].area), 1e-3);
    }
}

TEST(a_plate_has_its_plastic_moment_about_either_axis)
{
    assert_close(utilisation(run_case(S355 "throat = 30\n" TEE "[loads]\nMx\n10\n"), "parent"),
                 1e7 / (355 * 10 * 200 * 200 / 4.0), 1e-3);
    assert_close(
        utilisation(run_case(S355 "type = cjp\ngamma_m0 = 1.1\n" TEE "[loads]\nMy\n1\n"), "parent"),
        1.1e6 / (355 * 200 * 10 * 10 / 4.0), 1e-3);
}

TEST(the_support_is_sheared_through_by_a_pull)
{
    assert_close(utilisation(run_case(S355 "throat = 30\nt_support = 4\n" TEE PULL), "support"),
                 1e5 / (400 * 4 * 355 / sqrt(3)), 1e-3);
    assert_close(
        utilisation(
            run_case(A36 "design = asd\nleg = 2\nt_support = 0.25\nshape = line\nd = 10\n" PULL),
            "support"),
        100 / (2.5 * 0.6 * 36 / 1.5), 1e-3);
}

/* Each of two lines in shear has the lesser of its weld's strength and its plate's. */
TEST(weld_and_part_together_are_weaker_than_either)
{
    WbResult *result =
        run_case(S355 "joint = lap\n[welds]\nx1 y1 x2 y2 side throat t\n"
                      "0 0 200 0 left 3 20\n300 0 500 0 left 10 4\n[loads]\nFx\n100\n");
    assert_close(utilisation(result, "parent"), 1e5 * sqrt(3) / (200 * (3 * 490 / 1.125 + 4 * 355)),
                 1e-3);
}

/* The values are from an independent solution: cutting planes on a sampled criterion, good to 0.4
 * %. */
TEST(a_mixed_joint_on_two_faces)
{
    const char *joint = "t_support = 7\n[welds]\nx1 y1 z1 x2 y2 z2 face side type throat t\n"
                        "0 0 0 150 0 0 z right fillet 7 10\n0 0 0 0 120 0 z left cjp - 8\n"
                        "20 120 10 20 120 110 -y both pjp 4 12\n"
                        "[loads]\nFx Fy Fz Mx My Mz x y z\n40 -90 120 3 -2 5 60 40 50\n";
    WbResult *result = run_case_in_full(S355 "%s", joint);
    assert_close(table_number(result, "loads", 0, "limit_factor"), 3.650, 4e-3);
    assert_close(table_number(result, "loads", 0, "parent_factor"), 4.754, 4e-3);
    assert_close(1 / utilisation(result, "support"), 3.064, 4e-3);
    result = run_case(S355 "self_balanced = no\n%s", joint);
    assert_close(table_number(result, "loads", 0, "plain_factor"), 3.388, 4e-3);
    assert_close(1 / utilisation(result, "support"), 2.829, 4e-3);
}

TEST(the_thickest_part_picks_the_band_and_a_section_counts_for_the_plates_alone)
{
    WbResult *thin = run_case(S355 "throat = 30\nt_support = 40\n" TEE PULL);
    WbResult *thick = run_case(S355 "throat = 30\nt_support = 41\n" TEE PULL);
    assert_close(result_state(thick, "weld")->utilisation / result_state(thin, "weld")->utilisation,
                 490 / 470.0, 1e-6);
    assert_close(utilisation(thick, "parent") / utilisation(thin, "parent"), 355 / 335.0, 1e-6);
    assert_refused("t_support", S355 "throat = 5\nt_support = 90\n" TEE);
    assert_needs(run_case(S355 "throat = 5\nfu = 450\nt_support = 90\n" TEE PULL), "parent", "fy");
    assert_needs(run_case(AISC "material = S355\nleg = 1\nsection = W14x808\n" PULL), "parent",
                 "fy fu");
    assert_needs(run_case(AISC "fy = 36\nleg = 1\nsection = IPE300\n" PULL), "parent", "material");
}

TEST(self_balanced_stresses_are_warned_of_when_they_decide)
{
    WbResult *result = run_case(S355 "throat = 5\n" PLATE "[loads]\nFz\n700\n");
    assert_int_equal(result->verdict, WB_PASS);
    assert_true(result_says(result, "0.989"));
    assert_true(says(result, "1.136"));
    assert_false(says(run_case(S355 "throat = 5\n" PLATE "[loads]\nFz\n600\n"), "self_balanced"));
    assert_false(says(run_case(S355 "throat = 5\nself_balanced = no\n" PLATE "[loads]\nFz\n720\n"),
                      "self_balanced"));
    assert_true(
        says(run_case(AISC "leg = 1\nself_balanced = no\n" PLATE), "self_balanced has no effect"));
}

TEST(impossible_joints_are_refused)
{
    assert_refused("joint", S355 "throat = 5\nsection = IPE300\njoint = lap\n");
    assert_refused("joint", S355 "throat = 5\ntype = pjp\njoint = lap\n" PLATE);
    assert_refused("side", AISC "leg = 1\njoint = tee\n[welds]\nx1 y1 x2 y2\n0 0 9 0\n");
    assert_refused("t_part", S355 "throat = 5\nsection = IPE300\nt_part = 8\n");
    assert_refused("t_part", S355 "throat = 5\njoint = tee\nt_part = 21\nshape = circle\nd = 40\n");
    assert_refused("radius", S355 "throat = 5\njoint = tee\n[arcs]\nr t\n20 21\n");
    assert_refused("leg", S355 "type = pjp\nleg = 5\n" PLATE);
    assert_refused("deeper", S355 "type = pjp\nthroat = 11\n" TEE);
    assert_refused("material", AISC "type = cjp\n" TEE);
    assert_refused("mv103", S355 "code = mv103\ntype = pjp\nthroat = 4\n" TEE);
    assert_refused("mv103", S355 "code = mv103\nthroat = 4\n" TEE "[ranges]\nFz cycles\n1 1\n");
    assert_refused("flat", AISC "method = ic\ntype = pjp\nthroat = 1\n" PLATE);
    assert_refused("flat", S355 "code = mv103\nmethod = polytope\nthroat = 4\n[welds]\nx1 y1 z1 x2 "
                                "y2 z2 side\n0 0 5 90 0 5 left\n");
    assert_refused("cycles", S355 "throat = 4\n" TEE "[ranges]\nFz\n1\n");
    assert_refused("cycles", S355 "throat = 4\n" TEE "[ranges]\nFz cycles\n1 0\n");
    assert_refused("detail", S355 "throat = 4\ndetail = E\n" TEE "[ranges]\nFz cycles\n1 1\n");
    assert_refused("detail", AISC "leg = 1\ndetail = 71\n" TEE "[ranges]\nFz cycles\n1 1\n");
}

TEST(doubtful_joints_are_warned_of)
{
    assert_true(says(run_case(S355 "type = pjp\nthroat = 6\n" TEE), "passes the middle"));
    assert_true(says(run_case(S355 "throat = 4\njoint = tee\nt_part = 5\n" PLATE), "two plates"));
    assert_false(says(run_case(S355 "throat = 4\n" TEE), "two plates"));
    const char *ranged = S355 "throat = 4\n" TEE "[ranges]\ncycles Fz\n10 ";
    assert_true(says(run_case("%s900\n", ranged), "range R1 stresses the root"));
    assert_false(says(run_case("%s800\n", ranged), "range R1 stresses"));
    const char *butt = "type = cjp\nt_part = 20\n" WELDS "0 0 0 200 both\n[loads]\nMy\n1\n";
    assert_false(says(run_case(S355 "%s", butt), "cannot be carried"));
    assert_true(says(run_case(S355 "t_support = 20\n%s", butt), "cannot be carried"));
    assert_true(
        says(run_case(AISC "leg = 1\nout_of_plane = ic\nshape = line\nd = 9\n"), "mirror pairs"));
}

TEST(lines_in_mirror_pairs_gain_from_a_pull_in_their_plane)
{
    const char *head = AISC "leg = 0.25\nout_of_plane = ic\n";
    WbResult *flat =
        run_case(AISC "leg = 0.25\n" WELDS "0 0 10 0 both\n[loads]\nFx Fy Mz\n5 20 30\n");
    WbResult *sloped =
        run_case("%s" WELDS "0 0 6 8 both\n[loads]\nFx Fy Fz Mx My\n3 4 20 24 -18\n", head);
    assert_close(table_number(sloped, "loads", 0, "ic_factor"),
                 table_number(flat, "loads", 0, "ic_factor"), 1e-5);
    assert_close(utilisation(sloped, "weld"), utilisation(flat, "weld"), 1e-5);
    WbResult *uneven = run_case("%s" WELDS "0 0 10 0 left\n0 1 8 1 right\n" PULL, head);
    assert_mentions(uneven->basis, "elastic");
    wb_result_free(uneven);
}

TEST(a_block_has_half_its_tension_when_the_force_misses_its_middle)
{
    const char *strap = S355 "throat = 5\njoint = lap\nt_part = 10\nt_support = 8\nshape = "
                             "parallel\nb = 100\nd = 150\n[loads]\nFy x\n100";
    const double shear = 300 * 355 / sqrt(3);
    assert_close(utilisation(run_case("%s 75\n", strap), "block"), 1e5 / (8 * (100 * 392 + shear)),
                 1e-9);
    assert_close(utilisation(run_case("%s 76\n", strap), "block"), 1e5 / (8 * (50 * 392 + shear)),
                 1e-9);
    assert_close(
        utilisation(run_case(S355 "code = mv103\nthroat = 5\njoint = lap\nt_part = 10\nt_support = "
                                  "10\nshape = circle\nd = 100\n[loads]\nFx Fy\n60 80\n"),
                    "block"),
        1e5 / (10 * 355 * (100 + 200 / sqrt(3))), 1e-9);
}

TEST(the_lapped_section_is_cut_at_the_welds_far_end)
{
    const char *plate =
        "throat = 5\njoint = lap\nt_part = 10\nshape = parallel\nb = 100\nd = 150\n[loads]\n";
    assert_close(utilisation(run_case(S355 "part_axis = 270\n%sFy\n-100\n", plate), "gross"),
                 1e5 / (1000 * 355), 1e-3);
    assert_close(utilisation(run_case(S355 "part_axis = 0\n%sFz x\n1 100\n", plate), "gross"),
                 1e3 * sqrt(3) / (1500 * 355), 1e-3);
    assert_close(utilisation(run_case(S355 "part_axis = 0\n%sMy\n1\n", plate), "gross"),
                 1e6 / (150 * 25 * 355), 1e-3);
    assert_needs(
        run_case(S355 "throat = 5\njoint = lap\npart_axis = 90\nshape = line\nd = 90\n" PULL),
        "gross", "");
    assert_needs(
        run_case(
            S355
            "throat = 5\njoint = lap\n[welds]\nx1 y1 z1 x2 y2 z2 side\n0 0 5 90 0 5 left\n" PULL),
        "block", "");
}

TEST(t_stands_in_for_an_estimate_that_never_fails_the_joint)
{
    WbResult *result = run_case(S355 "throat = 30\nt = 10\n" PLATE "[loads]\nFz\n1000\n");
    assert_int_equal(result->verdict, WB_PASS);
    assert_true(result->incomplete);
    assert_close(estimate(result, "parent"), 1e6 / (2000 * 355), 1e-3);
    assert_close(estimate(run_case(S355 "throat = 30\nt = 10\nlap = 0\n" PLATE PULL), "parent"),
                 1e5 * sqrt(3) / (2000 * 355), 1e-3);
    assert_true(isnan(estimate(run_case(S355 "throat = 5\n" PLATE PULL), "parent")));
    assert_int_equal(
        status(run_case(S355 "throat = 30\nexclude = parent\n" TEE "[loads]\nFz\n1000\n"),
               "parent"),
        WB_STATE_EXCLUDED);
}

TEST(a_long_joint_arises_only_where_it_may_be_a_lap)
{
    const char *line = "throat = 4\nshape = line\nd = ";
    assert_false(arises(run_case(S355 "%s 600\n[loads]\nFy\n1\n", line), "long_joint"));
    assert_true(arises(run_case(S355 "%s 601\n[loads]\nFy\n1\n", line), "long_joint"));
    assert_false(arises(run_case(S355 "%s 900\n[loads]\nFx\n1\n", line), "long_joint"));
    assert_false(arises(run_case(S355 "lap = 0\n%s 900\n[loads]\nFy\n1\n", line), "long_joint"));
    assert_false(
        arises(run_case(S355 "joint = tee\n%s 900\n[loads]\nFy\n1\n", line), "long_joint"));
    assert_true(says(run_case(S355 "%s 3600\n[loads]\nFy\n1\n", line), "long_joint"));
    WbResult *result = run_case(AISC "leg = 0.25\nshape = line\nd = 50\n[loads]\nFy\n10\n");
    const double weld = result_state(result, "weld")->utilisation;
    assert_close(estimate(result, "long_joint"), weld / 0.8, 1e-9);
}

TEST(aisc_limits_a_grooves_throat_and_the_leg_along_an_edge)
{
    static const struct {
        const char *keys;
        WbStateStatus status;
    } joints[] = {
        {"type = pjp\nt = 2\nthroat = 3/8 in", WB_STATE_PASS},
        {"type = pjp\nt = 2\nthroat = 0.37", WB_STATE_FAIL},
        {"type = pjp\nt = 7\nthroat = 0.6", WB_STATE_FAIL},
        {"type = pjp\nthroat = 0.6", WB_STATE_UNCHECKED},
        {"t_part = 1\nt_support = 0.5\nleg = 3/16 in", WB_STATE_PASS},
        {"t_part = 1\nt_support = 0.6\nleg = 3/16 in", WB_STATE_FAIL},
        {"t_part = 1\nleg = 3/16 in", WB_STATE_UNCHECKED},
        {"joint = lap\nt_part = 1/4 in\nleg = 1/4 in", WB_STATE_FAIL},
        {"joint = lap\nt = 1/4 in\nt_part = 1/4 in\nleg = 3/16 in", WB_STATE_PASS},
        {"joint = lap\nt = 3/16 in\nt_part = 3/16 in\nleg = 3/16 in", WB_STATE_PASS},
    };
    for (size_t i = 0; i < WB_COUNT(joints); i++) {
        assert_int_equal(
            status(run_case(AISC "%s\nshape = line\nd = 10\n", joints[i].keys), "detailing"),
            joints[i].status);
    }
}

TEST(en1993_sums_the_roots_two_damages_and_sizes_a_cjps_toe)
{
    WbResult *result = run_case(S355 "throat = 5\ngamma_mf = 1\nlap = 2000\n" PLATE
                                     "[ranges]\nFy Fz cycles\n160 72 5e5\n");
    assert_close(utilisation(result, "fatigue_root"), 0.25 + 0.25, 1e-9);
    result = run_case_in_full(S355 "type = cjp\nt_part = 50\ndetail = 80\ngamma_mf = 1\n" WELDS
                                   "0 0 100 0 both\n[ranges]\nFz cycles\n400 1e6\n");
    assert_null(wb_find_state(result, "fatigue_root"));
    assert_non_null(wb_find_plot(result, "sn"));
    assert_close(utilisation(result, "fatigue_toe"), 0.5 * pow(2, 0.6), 1e-9);
}

/* Two strips of t / 2 at t / 4 have 3/4 of the plate's inertia, and are read at its face. */
TEST(a_toe_is_read_on_the_plates_face)
{
    const double range = 1e6 * 10 / (2000 * 25);
    const char *const parts[] = {WELDS "0 0 0 100 both\n",
                                 WELDS "-10 0 -10 100 left\n10 0 10 100 right\n"};
    for (size_t i = 0; i < WB_COUNT(parts); i++) {
        WbResult *result = run_case(S355 "throat = 5\njoint = tee\nt_part = 20\ndetail = "
                                         "100\ngamma_mf = 1\n%s[ranges]\nMy cycles\n1 1000\n",
                                    parts[i]);
        assert_close(utilisation(result, "fatigue_toe"), 1000 / 2e6 * pow(range / 100, 3), 1e-9);
    }
}

TEST(fatigue_is_unchecked_without_its_inputs_and_fails_beyond_its_curves)
{
    const char *ranges = "[ranges]\nFz cycles\n100 1e6\n";
    assert_needs(run_case(AISC "leg = 1\n" PLATE "%s", ranges), "fatigue_root", "joint t_part");
    assert_needs(run_case(S355 "throat = 5\n" PLATE "%s", ranges), "fatigue_toe",
                 "joint t_part detail");
    assert_needs(run_case(S355 "throat = 5\njoint = lap\nt_part = 10\n" PLATE "%s", ranges),
                 "fatigue_toe", "");
    assert_close(estimate(run_case(S355 "throat = 5\nt = 10\n" PLATE "%s", ranges), "fatigue_toe"),
                 0.5 * pow(50 * 1.35 / 36, 3), 1e-9);
    assert_int_equal(status(run_case(S355 "throat = 5\n" PLATE "[ranges]\nFz cycles\n1100 10\n"),
                            "fatigue_root"),
                     WB_STATE_FAIL);
    assert_int_equal(status(run_case_in_full(S355 "throat = 5\n" WELDS
                                                  "0 0 90 0 both\n[ranges]\nMx cycles\n1 1\n"),
                            "fatigue_root"),
                     WB_STATE_FAIL);
}

TEST(the_weight_is_the_weld_metal)
{
    WbResult *result = run_case(S355 "throat = 5\n" TEE);
    assert_close(result_number(result, "mass"), 25 * 400 * 7.85e-6, 1e-12);
    wb_result_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_strips_make_up_the_parts_section_however_it_is_given),
        cmocka_unit_test(a_plate_has_its_plastic_moment_about_either_axis),
        cmocka_unit_test(the_support_is_sheared_through_by_a_pull),
        cmocka_unit_test(weld_and_part_together_are_weaker_than_either),
        cmocka_unit_test(a_mixed_joint_on_two_faces),
        cmocka_unit_test(
            the_thickest_part_picks_the_band_and_a_section_counts_for_the_plates_alone),
        cmocka_unit_test(self_balanced_stresses_are_warned_of_when_they_decide),
        cmocka_unit_test(impossible_joints_are_refused),
        cmocka_unit_test(doubtful_joints_are_warned_of),
        cmocka_unit_test(lines_in_mirror_pairs_gain_from_a_pull_in_their_plane),
        cmocka_unit_test(a_block_has_half_its_tension_when_the_force_misses_its_middle),
        cmocka_unit_test(the_lapped_section_is_cut_at_the_welds_far_end),
        cmocka_unit_test(t_stands_in_for_an_estimate_that_never_fails_the_joint),
        cmocka_unit_test(a_long_joint_arises_only_where_it_may_be_a_lap),
        cmocka_unit_test(aisc_limits_a_grooves_throat_and_the_leg_along_an_edge),
        cmocka_unit_test(en1993_sums_the_roots_two_damages_and_sizes_a_cjps_toe),
        cmocka_unit_test(a_toe_is_read_on_the_plates_face),
        cmocka_unit_test(fatigue_is_unchecked_without_its_inputs_and_fails_beyond_its_curves),
        cmocka_unit_test(the_weight_is_the_weld_metal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
