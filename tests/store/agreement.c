#include "weldbench/agreement.h"
#include "store/scratch.h"

#include <math.h>

static WbResult *result_with(double force, double cell, size_t rows)
{
    static const WbColumn column = {.key = "factor", .label = "factor"};
    WbResult *result = wb_result_new("tube", "t");
    wb_conclude(result, WB_PASS, 0.5, "a test");
    wb_put_number(result, "force", "resistance", force, WB_FORCE);
    WbTable *table = wb_put_table(result, &result->tables, "loads", "Loads", &column, 1);
    for (size_t i = 0; i < rows; i++) {
        *wb_table_add_row(table) = wb_datum_number(cell);
    }
    return result;
}

/* Frees both results. */
static void assert_says(WbResult *stored, WbResult *today, const char *words)
{
    WbAgreement agreement = wb_agreement_of(stored, today, WB_UNITS_SI);
    WbText text = {0};
    wb_agreement_describe(&text, &agreement, "17", "0.0.9");
    assert_mentions(text.bytes, words);
    wb_text_free(&text);
    wb_agreement_free(&agreement);
    wb_result_free(stored);
    wb_result_free(today);
}

TEST(rounding_errors_and_new_figures_agree)
{
    const char *agrees = "agrees with run 17 (version 0.0.9) in all 5 figures";
    assert_says(result_with(1000, NAN, 2), result_with(1000.0001, NAN, 2), agrees);
    assert_says(result_with(1e-11, INFINITY, 2), result_with(-3e-11, INFINITY, 2), agrees);
    WbResult *richer = result_with(1, 1, 2);
    wb_put_number(richer, "new", "new", 1, WB_PLAIN);
    assert_says(result_with(1, 1, 2), richer, agrees);
}

TEST(each_kind_of_difference_is_listed)
{
    assert_says(result_with(1000, 1, 1), result_with(1002, 1, 1),
                "in 1 of 4 figures:\n  resistance: 1 kN, now 1.002 kN\n");
    assert_says(result_with(1000, 1, 1), result_with(1000.01, 1, 1),
                "all 4 figures, 1 of them to 0.1 %.");
    assert_says(result_with(1, 1e-13, 1), result_with(1, 2e-13, 1), "1e-13, now 2e-13");
    assert_says(result_with(1, 2, 1), result_with(1, NAN, 1), "row 1, factor: 2, now undefined");
    assert_says(result_with(1, 2, 1), result_with(1, INFINITY, 1), "2, now inf");
    assert_says(result_with(1, 2, 2), result_with(1, 2, 1), "row 2, factor: 2, now not given");
    assert_says(result_with(1, 2, 1), result_with(1, 2, 3), "rows: 1, now 3");
    assert_says(result_with(1, 2, 50), result_with(1, 3, 50), "and 30 more");
    WbResult *failing = result_with(1, 1, 1);
    failing->verdict = WB_FAIL;
    assert_says(result_with(1, 1, 1), failing, "status: pass, now fail");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(rounding_errors_and_new_figures_agree),
    cmocka_unit_test(each_kind_of_difference_is_listed),
};

const TestList agreement_tests = {tests, WB_COUNT(tests)};
