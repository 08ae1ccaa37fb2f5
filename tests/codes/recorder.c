#include "codes/arithmetic.h"
#include "codes/en1993_1_5/effective_width.h"
#include "support/support.h"
#include "weldbench/result.h"

static WbResult *result;
static WbCalc *calc;
static WbText shown;

static int begin(void **state)
{
    (void)state;
    result = wb_result_new("tube", "");
    calc = wb_calc_new(result);
    return 0;
}

static int end(void **state)
{
    (void)state;
    wb_calc_free(calc);
    wb_result_free(result);
    wb_text_free(&shown);
    return 0;
}

static const WbStep *last(void)
{
    return &result->steps[result->step_count - 1];
}

static const char *expanded(const char *text, WbUnits units)
{
    wb_text_clear(&shown);
    wb_text_add_expanded(&shown, text, units);
    return wb_text_string(&shown);
}

static void assert_line(const char *formula, const char *numbers)
{
    assert_string_equal(last()->formula, formula);
    assert_string_equal(expanded(last()->numbers, WB_UNITS_SI), numbers);
    assert_null(fault_of_step(last()));
}

TEST(a_formula_reads_as_a_checker_would_write_it)
{
    GIVEN(t, WB_LENGTH, 8);
    GIVEN(b, WB_LENGTH, 200);
    GIVEN(psi, WB_PLAIN, -0.5);
    LET(A, WB_AREA, "", 2 * b * t - WB_PI * square(t));
    assert_line("A = 2 b t - pi t^2", "2 * 200 mm * 8 mm - pi * (8 mm)^2");
    SHOW(k, WB_PLAIN, "", 1 - psi + square(psi) - fabs(psi) * pow(b / t, -0.5));
    assert_line("k = 1 - psi + psi^2 - |psi| (b / t)^(-0.5)",
                "1 - (-0.5) + (-0.5)^2 - |-0.5| * (200 mm / 8 mm)^(-0.5)");
    SHOW(c, WB_LENGTH, "", fmin(A / b * psi, fmin(hypot(b, 2 * t), 8.0 / 9 * t)));
    assert_line("c = min(A / b * psi, sqrt(b^2 + (2 t)^2), 8 / 9 * t)",
                "min(2999 mm2 / 200 mm * (-0.5), sqrt((200 mm)^2 + (2 * 8 mm)^2), 8 / 9 * 8 mm)");
    SHOW(d, WB_LENGTH, "", b - psi * t);
    assert_line("d = b - psi t", "200 mm - (-0.5 * 8 mm)");
    GIVEN(theta, WB_ANGLE, 30);
    SHOW(s, WB_PLAIN, "", pow(sin(radians(theta)), 1.5));
    assert_line("s = sin(theta)^1.5", "sin(30 deg)^1.5");
}

TEST(a_constant_keeps_its_unit_in_us_units)
{
    GIVEN(fy, WB_STRESS, ksi(50));
    SHOW(epsilon, WB_PLAIN, "", sqrt(mpa(235) / fy));
    assert_string_equal(last()->formula, "epsilon = sqrt(235 MPa / fy)");
    assert_string_equal(expanded(last()->numbers, WB_UNITS_US), "sqrt(34.08 ksi / 50 ksi)");
}

TEST(a_branch_says_which_way_it_went)
{
    assert_close(en1993_outstand_reduction(calc, 2), 0.453, 1e-12);
    assert_mentions(expanded(last()->what, WB_UNITS_SI), "as lambda_p > 0.748 (2 > 0.748)");
    assert_string_equal(last()->source, "EN 1993-1-5:2006 4.4, recalled");
    assert_close(en1993_outstand_reduction(calc, 0.5), 1, 0);
    assert_mentions(expanded(last()->what, WB_UNITS_SI), "as lambda_p <= 0.748 (0.5 <= 0.748)");
    assert_int_equal(result->citation_count, 1);
}

TEST(a_clause_gives_the_same_number_unrecorded)
{
    assert_true(en1993_internal_reduction(NULL, 1.3, -1) ==
                en1993_internal_reduction(calc, 1.3, -1));
    assert_int_equal(result->step_count, 1);
}

TEST(a_call_leaves_its_callers_symbols_alone)
{
    GIVEN(t, WB_LENGTH, 3);
    en1993_plate_slenderness(calc, 500, 10, 1, 4);
    SHOW(d, WB_LENGTH, "", 2 * t);
    assert_line("d = 2 t", "2 * 3 mm");
    assert_string_equal(last()->source, "");
}

TEST(the_calculator_catches_a_wrong_line)
{
    const double unnamed = 2;
    GIVEN(fy, WB_STRESS, 355);
    GIVEN(n, WB_PLAIN, 3);
    SHOW(epsilon, WB_PLAIN, "", sqrt(235 / fy));
    assert_mentions(fault_of_step(last()), "dimensions");
    SHOW(f, WB_STRESS, "", fy / unnamed);
    assert_mentions(fault_of_step(last()), "no number");
    SHOW(half, WB_PLAIN, "", 1 / 2 * n); // NOLINT(bugprone-integer-division)
    assert_mentions(fault_of_step(last()), "do not give");
}

TEST(forces_that_cancel_read_as_zero)
{
    GIVEN(R, WB_FORCE, 0.3);
    GIVEN(P_1, WB_FORCE, 0.1);
    GIVEN(P_2, WB_FORCE, 0.2);
    LET(V, WB_FORCE, "", R - P_1 - P_2);
    assert_true(V != 0 && last()->value == 0);
    SHOW(u, WB_PLAIN, "", fabs(V) / R);
    assert_string_equal(expanded(last()->numbers, WB_UNITS_SI), "|0 kN| / 3e-4 kN");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_formula_reads_as_a_checker_would_write_it, begin, end),
        cmocka_unit_test_setup_teardown(a_constant_keeps_its_unit_in_us_units, begin, end),
        cmocka_unit_test_setup_teardown(a_branch_says_which_way_it_went, begin, end),
        cmocka_unit_test_setup_teardown(a_clause_gives_the_same_number_unrecorded, begin, end),
        cmocka_unit_test_setup_teardown(a_call_leaves_its_callers_symbols_alone, begin, end),
        cmocka_unit_test_setup_teardown(forces_that_cancel_read_as_zero, begin, end),
        cmocka_unit_test_setup_teardown(the_calculator_catches_a_wrong_line, begin, end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
