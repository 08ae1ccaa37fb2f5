/* From findings to a verdict. */
#include "support/support.h"
#include "weldbench/finding.h"
#include "weldbench/json.h"

#include <string.h>

enum { BENDING, SHEAR, RULES, STATES };

static const WbStateSpec specs[] = {
    {"bending", "Bending", ""}, {"shear", "Shear", ""}, {"rules", "Rules", ""}, {0}};

static WbResult *result;

static int end(void **state)
{
    (void)state;
    wb_result_free(result);
    result = NULL;
    return 0;
}

static WbFinding checked(double utilisation)
{
    return wb_ratio(NULL, 100 * utilisation, 100, WB_FORCE);
}

static WbFinding named(WbFinding finding, const char *load)
{
    finding.load = load;
    return finding;
}

static WbFinding lacking(double estimate)
{
    return wb_unchecked(NULL, "bearing depth", estimate);
}

static WbFinding rule(bool met)
{
    return wb_rule(NULL, met ? 2 : 4, 3, WB_LENGTH);
}

static bool conclude(const WbFinding (*loads)[STATES], size_t count, const char *exclude)
{
    WbError error;
    end(NULL);
    result = wb_result_new("beam", "");
    WbTable *table =
        wb_put_table(result, &result->tables, "loads", "", &(WbColumn){.key = "name"}, 1);
    WbTally *tally = wb_tally_new(specs, count, exclude);
    for (size_t i = 0; i < count; i++) {
        *wb_table_add_row(table) = wb_datum_number((double)i);
        wb_tally_add_load(tally, i, loads[i]);
    }
    const bool sound = wb_tally_conclude(tally, result, &error);
    wb_tally_free(tally);
    return sound;
}

static void assert_outcome(WbFinding bending, WbFinding shear, WbFinding rules, const char *words,
                           const char *governing)
{
    const WbFinding loads[][STATES] = {{bending, shear, rules}};
    assert_true(conclude(loads, 1, NULL));
    assert_string_equal(wb_format_outcome(wb_outcome_of(result)).text, words);
    assert_string_equal(result->governing_state, governing);
}

TEST(the_verdict_follows_from_the_states)
{
    const WbFinding none = wb_left_out();
    assert_outcome(checked(0.5), checked(0.8), rule(true), "PASS 0.800", "shear");
    assert_outcome(checked(1.2), checked(0.8), rule(false), "FAIL 1.200", "bending");
    assert_outcome(checked(0.5), checked(0.8), rule(false), "FAIL 0.800", "rules");
    assert_outcome(checked(0.8), checked(0.8000001), none, "PASS 0.800", "bending");
    assert_outcome(checked(1), checked(1.0000001), none, "FAIL 1.001", "shear");
    assert_outcome(wb_in_theory(checked(0.2)), checked(0.8), none, "INFO 0.800", "shear");
    assert_outcome(wb_in_theory(checked(1.2)), checked(0.8), none, "FAIL 1.200", "bending");
    assert_outcome(none, none, rule(true), "INFO", "");
    assert_int_equal(result->state_count, 1);
}

TEST(what_is_not_checked_is_counted_and_fails_nothing)
{
    assert_outcome(checked(0.5), lacking(0.9), (WbFinding){0}, "PASS 0.500, 2 not checked",
                   "bending");
    assert_int_equal(result->warnings.count, 0);
    assert_outcome(checked(0.5), lacking(1.3), rule(true), "INCOMPLETE 0.500, 1 not checked",
                   "bending");
    assert_int_equal(result->verdict, WB_PASS);
    assert_mentions(result->warnings.items[0],
                    "(shear) may fail, and is not checked: give bearing, depth");
    assert_outcome(checked(1.5), lacking(1.3), rule(true), "FAIL 1.500, 1 not checked", "bending");
}

TEST(no_order_of_loads_hides_a_failure)
{
    const WbFinding others[] = {checked(0.9), lacking(3),    lacking(NAN),
                                rule(true),   wb_left_out(), wb_in_theory(checked(0.9))};
    WbFinding broken_but_lacking = lacking(NAN);
    broken_but_lacking.broken = true;
    const WbFinding failures[] = {checked(1.1), rule(false), broken_but_lacking};
    for (size_t i = 0; i < 2 * WB_COUNT(others) * WB_COUNT(failures); i++) {
        WbFinding loads[2][STATES] = {{checked(0.1)}, {checked(0.1)}};
        loads[i % 2][SHEAR] = failures[i / 2 % WB_COUNT(failures)];
        loads[1 - i % 2][SHEAR] = others[i / 2 / WB_COUNT(failures)];
        assert_true(conclude((const WbFinding(*)[STATES])loads, 2, NULL));
        assert_int_equal(result->verdict, WB_FAIL);
    }
}

TEST(a_load_that_is_not_checked_outranks_one_that_passes)
{
    const WbFinding loads[][STATES] = {{checked(0.9), checked(0.1), rule(true)},
                                       {lacking(0.4), checked(0.1), rule(true)}};
    assert_true(conclude(loads, 2, NULL));
    assert_int_equal(result->states[BENDING].status, WB_STATE_UNCHECKED);
    assert_close(result->states[BENDING].estimate, 0.9, 1e-12);
}

TEST(a_utilisation_that_is_no_number_is_an_error)
{
    const WbFinding loads[][STATES] = {{checked(0.5)}, {checked(NAN)}, {checked(0.7)}};
    assert_false(conclude(loads, 3, NULL));
}

TEST(an_excluded_state_leaves_the_verdict_and_the_loads)
{
    const WbFinding loads[][STATES] = {{named(checked(0.3), "A"), checked(2), lacking(2)},
                                       {named(checked(0.6), "B"), checked(1.5), lacking(2)}};
    assert_true(conclude(loads, 2, "SHEAR, rules"));
    assert_string_equal(wb_format_outcome(wb_outcome_of(result)).text, "PASS 0.600");
    assert_int_equal(result->states[SHEAR].status, WB_STATE_EXCLUDED);
    assert_string_equal(result->states[BENDING].load, "B");
    assert_int_equal(result->governing_row, 2);
    assert_close(result->tables.items[0]->cells[1].number, 0.3, 1e-12);
}

TEST(states_are_stored_whole_and_ranked_worst_first)
{
    const WbFinding loads[][STATES] = {{named(checked(0.3), "A"), lacking(1.2), rule(false)}};
    assert_true(conclude(loads, 1, NULL));
    WbText packed = {0}, before = {0}, after = {0};
    WbError error;
    wb_result_pack(result, &packed);
    WbResult *back = wb_result_unpack(packed.bytes, packed.length, &error);
    wb_json_result(&before, result, 1);
    wb_json_result(&after, back, 1);
    assert_string_equal(after.bytes, before.bytes);
    assert_mentions(after.bytes, "\"needs\": [\"bearing\", \"depth\"], \"estimate\": 1.2");
    size_t *order = wb_states_worst_first(back);
    assert_memory_equal(order, ((size_t[]){RULES, SHEAR, BENDING}), STATES * sizeof *order);
    wb_release(order);
    wb_result_free(back);
    strstr(packed.bytes, "\"format\": ")[10] = '9';
    assert_null(wb_result_unpack(packed.bytes, packed.length, &error));
    wb_text_free(&packed);
    wb_text_free(&before);
    wb_text_free(&after);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_verdict_follows_from_the_states),
        cmocka_unit_test(what_is_not_checked_is_counted_and_fails_nothing),
        cmocka_unit_test(no_order_of_loads_hides_a_failure),
        cmocka_unit_test(a_load_that_is_not_checked_outranks_one_that_passes),
        cmocka_unit_test(a_utilisation_that_is_no_number_is_an_error),
        cmocka_unit_test(an_excluded_state_leaves_the_verdict_and_the_loads),
        cmocka_unit_test(states_are_stored_whole_and_ranked_worst_first),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
