/* What the weld check refuses, fails and warns of. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

#define S355 "check = weld\nmaterial = S355\n"
#define AISC "check = weld\ncode = aisc\nfexx = E70\n"
#define WELDS "[welds]\nx1 y1 x2 y2 side\n"
#define BOX "shape = box\nb = 100\nd = 200\n"
#define SLIGHT "[loads]\nFx\n0.1\n"

/* These free the result. */
static WbVerdict verdict(WbResult *result)
{
    const WbVerdict found = result->verdict;
    wb_result_free(result);
    return found;
}

static bool says(WbResult *result, const char *words)
{
    const bool found = result_says(result, words);
    wb_result_free(result);
    return found;
}

TEST(impossible_welds_are_refused)
{
    assert_refused("zero length", S355 "throat = 5\n" WELDS "10 10 10 10 left\n");
    assert_refused("throat", S355 "throat = -5\n" BOX);
    assert_refused("nan", S355 "throat = nan\n" BOX);
    assert_refused("1e999", S355 "throat = 5\n" WELDS "0 0 1e999 0 left\n");
    assert_refused("no welds", S355 "throat = 5\n" SLIGHT);
    assert_refused("no size", S355 WELDS "0 0 100 0 left\n");
    assert_refused("no size", S355 BOX);
    assert_refused("keep one", S355 "[arcs]\nr throat leg\n50 5 7\n");
    assert_refused("zero length", S355 "throat = 5\n[arcs]\nr from to\n50 90 90\n");
    assert_refused("full turn", S355 "throat = 5\n[arcs]\nr from to\n50 0 400\n");
    assert_refused("side", S355 "throat = 5\n[welds]\nx1 y1 x2 y2\n0 0 100 0\n");
}

TEST(incomplete_or_doubled_shapes_are_refused)
{
    assert_refused("needs d", S355 "throat = 5\nshape = box\nb = 100\n");
    assert_refused("needs its width", S355 "throat = 5\nshape = angle\nd = 100\n");
    assert_refused("shape = i", S355 "throat = 5\nshape = box\nsection = IPE300\n");
    assert_refused("section", S355 "throat = 5\nshape = i\nd = 200\nsection = IPE300\n");
    assert_refused("shape", S355 "throat = 5\n" BOX WELDS "0 0 100 0 left\n");
    assert_refused("leg", S355 "throat = 5\nleg = 7\n" BOX);
}

TEST(a_strength_is_never_assumed)
{
    assert_refused("material", "check = weld\nthroat = 5\n" BOX);
    assert_refused("S356", "check = weld\nmaterial = S356\nthroat = 5\n" BOX);
    assert_refused("beta_w", "check = weld\nmaterial = A36\nthroat = 5\n" BOX);
    assert_refused("fexx", "check = weld\ncode = aisc\nthroat = 5\n" BOX);
    assert_refused("t_thick", S355 "throat = 5\nt_thick = 81\n" BOX);
    assert_refused("thinner part", S355 "throat = 5\nt = 20\nt_thick = 10\n" BOX);
}

TEST(a_method_outside_its_range_is_refused)
{
    assert_refused("aisc", S355 "throat = 5\nmethod = ic\n" BOX);
    assert_refused("mv103", S355 "throat = 5\nmethod = polytope\n" BOX);
    assert_refused("out of plane", AISC "leg = 6\nmethod = ic\n" BOX "[loads]\nFy z\n10 50\n");
    assert_refused("900", S355 "throat = 5\nlap = 4500\n" BOX);
    assert_refused("nodes",
                   S355 "throat = 5\ncode = mv103\nmethod = polytope\nelements = 900\n" BOX);
}

TEST(the_thicker_part_picks_the_strength_band)
{
    WbResult *thin = run_case(S355 "throat = 5\n" BOX SLIGHT);
    WbResult *thick = run_case(S355 "throat = 5\nt = 10\nt_thick = 41\n" BOX SLIGHT);
    WbResult *both = run_case(S355 "throat = 5\nt = 41\n" BOX SLIGHT);
    assert_close(thick->utilisation / thin->utilisation, 490 / 470.0, 1e-6);
    assert_close(both->utilisation, thick->utilisation, 1e-12);
    assert_true(
        says(run_case(S355 "throat = 5\nt = 10\nt_thick = 41\nt_part = 10\nt_support = 41\n" BOX),
             "t has no effect"));
    assert_false(result_says(both, "t has no effect"));
    assert_true(says(thin, "first thickness band"));
    assert_false(says(thick, "first thickness band"));
    assert_true(says(both, "lamellar tearing"));
}

TEST(en1993_has_a_least_throat_and_a_least_run)
{
    assert_int_equal(verdict(run_case(S355 "throat = 3\n" BOX SLIGHT)), WB_PASS);
    assert_int_equal(verdict(run_case(S355 "throat = 2.9\n" BOX SLIGHT)), WB_FAIL);
    assert_int_equal(verdict(run_case(S355 "throat = 2.9\n" BOX)), WB_FAIL);
    static const struct {
        const char *throat, *rows;
        WbVerdict verdict;
    } runs[] = {
        {"4", "0 0 30 0 left\n", WB_PASS},
        {"4", "0 0 29 0 left\n", WB_FAIL},
        {"6", "0 0 35 0 left\n", WB_FAIL},
        {"6", "0 0 20 0 left\n20 16 20 0 right\n", WB_PASS},
        {"4", "0 0 10 0 left\n20 0 30 0 left\n10 0 20 0 left\n", WB_PASS},
        {"4", "0 0 100 0 left\n0 50 20 50 left\n", WB_FAIL},
        {"4", "0 0 20 0 both\n", WB_FAIL},
        {"4", "0 0 15 0 both\n15 0 30 0 both\n", WB_PASS},
        {"4", "0 0 20 0 left\n0 0 15 0 right\n", WB_FAIL},
    };
    for (size_t i = 0; i < WB_COUNT(runs); i++) {
        assert_int_equal(
            verdict(run_case(S355 "throat = %s\n" WELDS "%s" SLIGHT, runs[i].throat, runs[i].rows)),
            runs[i].verdict);
    }
}

TEST(aisc_takes_either_table_of_least_legs)
{
    static const struct {
        const char *t, *enough, *too_little;
    } sizes[] = {{"6 mm", "3 mm", "2.9 mm"},      {"1/4 in", "1/8 in", "3 mm"},
                 {"1/2 in", "3/16 in", "4.7 mm"}, {"13 mm", "5 mm", "3/16 in"},
                 {"19 mm", "6 mm", "5.9 mm"},     {"3/4 in", "1/4 in", "6 mm"},
                 {"20 mm", "5/16 in", "7.9 mm"}};
    for (size_t i = 0; i < WB_COUNT(sizes); i++) {
        assert_int_equal(
            verdict(run_case(AISC "t = %s\nleg = %s\n" BOX SLIGHT, sizes[i].t, sizes[i].enough)),
            WB_PASS);
        assert_int_equal(verdict(run_case(AISC "t = %s\nleg = %s\n" BOX SLIGHT, sizes[i].t,
                                          sizes[i].too_little)),
                         WB_FAIL);
    }
    assert_true(says(run_case(AISC "leg = 2.9\n" BOX), "for any thickness"));
    assert_false(says(run_case(AISC "leg = 3\n" BOX), "for any thickness"));
    assert_int_equal(verdict(run_case(AISC "leg = 8\nshape = line\nd = 32\n" SLIGHT)), WB_PASS);
    assert_int_equal(verdict(run_case(AISC "leg = 8\nshape = line\nd = 31\n" SLIGHT)), WB_FAIL);
}

TEST(collinear_welds_cannot_be_bent_about_their_line)
{
    const char *sloped = S355 "throat = 5\n" WELDS "0 0 30 40 both\n60 80 120 160 left\n";
    WbResult *result = run_case_in_full("%s[loads]\nMx My\n4 -3\n3 4\n", sloped);
    assert_true(table_number(result, "loads", 0, "limit_factor") > 1);
    assert_near(table_number(result, "loads", 1, "limit_upper"), 0, 0);
    assert_near(table_number(result, "loads", 1, "elastic_factor"), 0, 0);
    assert_true(isinf(result->utilisation));
    assert_int_equal(result->verdict, WB_FAIL);
    assert_true(says(result, "L2 cannot be carried"));
    assert_int_equal(verdict(run_case("%s[loads]\nFx z\n1 10\n", sloped)), WB_FAIL);
}

TEST(a_factor_that_the_model_makes_small_is_explained)
{
    const char *kinked = S355 "throat = 5\n" WELDS "0 0 100 0 left\n100 0 200 0.1 left\n[loads]\n";
    assert_true(says(run_case("%sMx\n1\n", kinked), "almost on one line"));
    assert_false(says(run_case("%sFx\n1\n", kinked), "almost on one line"));
    WbResult *result = run_case_in_full(S355 "code = mv103\nmethod = polytope\nelements = 1\n"
                                             "throat = 5\nshape = line\nd = 200\n[loads]\nMz\n1\n");
    assert_near(table_number(result, "loads", 0, "polytope_factor"), 0, 0);
    assert_true(says(result, "too few"));
}

TEST(no_load_is_information_and_a_zero_load_uses_nothing)
{
    assert_int_equal(verdict(run_case_in_full(S355 "throat = 5\n" BOX)), WB_INFO);
    const char *const heads[] = {S355, AISC, S355 "code = mv103\nmethod = polytope\n"};
    for (size_t i = 0; i < WB_COUNT(heads); i++) {
        WbResult *result = run_case_in_full("%sthroat = 5\n" BOX "[loads]\nFx\n0\n", heads[i]);
        assert_near(table_number(result, "loads", 0, "utilisation"), 0, 0);
        assert_int_equal(verdict(result), WB_PASS);
    }
}

TEST(redistribution_is_warned_of_only_when_it_is_needed)
{
    const char *line = "throat = 5\nshape = line\nd = 200\n[loads]\nname Mz\nULS";
    assert_true(
        says(run_case(S355 "%s 12\n", line), "ULS passes only with plastic redistribution"));
    assert_false(says(run_case(S355 "%s 10\n", line), "redistribution"));
    assert_false(says(run_case(S355 "%s 16\n", line), "redistribution"));
    assert_int_equal(verdict(run_case(S355 "method = elastic\n%s 12\n", line)), WB_FAIL);
}

TEST(tension_across_the_root_of_a_single_fillet_is_warned_of)
{
    static const struct {
        const char *welds, *load;
        bool warned;
    } cases[] = {
        {WELDS "0 0 200 0 left\n", "Fz\n10", true},
        {WELDS "0 0 200 0 left\n", "Fy\n-10", true},
        {WELDS "0 0 200 0 left\n", "Fz\n-10", false},
        {WELDS "0 0 200 0 left\n", "Fx\n10", false},
        {WELDS "0 0 200 0 both\n", "Fz\n10", false},
        {WELDS "0 5 200 5 left\n0 -5 200 -5 right\n", "Fz\n10", false},
        {WELDS "0 5 200 5 left\n0 -5 200 -5 left\n", "Fz\n10", true},
        {"shape = channel\nb = 100\nd = 200\n", "Fz\n10", true},
        {"shape = channel\nb = 100\nd = 200\n", "Mz\n10", false},
        {BOX, "Fz\n10", false},
        {"shape = circle\nd = 200\n", "Mx\n10", false},
        {"[arcs]\nr from to\n50 0 180\n50 180 360\n", "Fz\n10", false},
        {"[arcs]\nr from to\n50 0 180\n", "Fz\n10", true},
    };
    for (size_t i = 0; i < WB_COUNT(cases); i++) {
        WbResult *result =
            run_case(S355 "throat = 5\n%s[loads]\n%s\n", cases[i].welds, cases[i].load);
        assert_int_equal(says(result, "across its root"), cases[i].warned);
    }
    const char *line = AISC "leg = 6\nshape = line\nd = 200\n[loads]\n";
    assert_true(says(run_case("%sFx\n10\n", line), "across its root"));
    assert_true(says(run_case("%sFx\n-10\n", line), "across its root"));
    assert_false(says(run_case("%sFy Fz\n10 -10\n", line), "across its root"));
}

TEST(a_limit_factor_is_never_labelled_aisc)
{
    WbResult *result = run_case(AISC "leg = 6\nmethod = limit\n" BOX SLIGHT);
    assert_false(wb_contains(result->basis, "AISC"));
    assert_true(says(result, "not an AISC method"));
    result = run_case(AISC "leg = 6\n" BOX "[loads]\nFx Fz\n1 0\n0 100\n");
    assert_mentions(result->basis, "AISC 360 J2.4 (LRFD), elastic");
    assert_true(says(result, "not an AISC result"));
}

TEST(the_starter_passes_and_cancelling_stops_it)
{
    const char *starter = wb_check_named("weld")->starter;
    assert_int_equal(verdict(run_case_in_full("%s", starter)), WB_PASS);
    WbError error = {0};
    WbProgress progress = {.cancelled = true};
    WbLibrary *library = wb_library_new();
    WbCase *document = wb_case_read(starter, strlen(starter), NULL, &error);
    assert_null(wb_run_case(document, library, (WbRunOptions){.progress = &progress}, &error));
    assert_int_equal(error.fault, WB_FAULT_CANCELLED);
    wb_case_free(document);
    wb_library_free(library);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(impossible_welds_are_refused),
        cmocka_unit_test(incomplete_or_doubled_shapes_are_refused),
        cmocka_unit_test(a_strength_is_never_assumed),
        cmocka_unit_test(a_method_outside_its_range_is_refused),
        cmocka_unit_test(the_thicker_part_picks_the_strength_band),
        cmocka_unit_test(en1993_has_a_least_throat_and_a_least_run),
        cmocka_unit_test(aisc_takes_either_table_of_least_legs),
        cmocka_unit_test(collinear_welds_cannot_be_bent_about_their_line),
        cmocka_unit_test(a_factor_that_the_model_makes_small_is_explained),
        cmocka_unit_test(no_load_is_information_and_a_zero_load_uses_nothing),
        cmocka_unit_test(redistribution_is_warned_of_only_when_it_is_needed),
        cmocka_unit_test(tension_across_the_root_of_a_single_fillet_is_warned_of),
        cmocka_unit_test(a_limit_factor_is_never_labelled_aisc),

        cmocka_unit_test(the_starter_passes_and_cancelling_stops_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
