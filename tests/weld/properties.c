/* Round, realistic joints through the whole check, seeded. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

#define ONE_OF(random, ...)                                                                        \
    pick((random), (const char *const[]){__VA_ARGS__},                                             \
         WB_COUNT(((const char *const[]){__VA_ARGS__})))

static const char *pick(Random *random, const char *const *words, size_t count)
{
    return words[random_below(random, count)];
}

static void add_keys(Random *random, WbText *text)
{
    wb_text_printf(text, "check = weld\nmaterial = %s\n", ONE_OF(random, "S235", "S355", "S460N"));
    wb_text_add(text, ONE_OF(random, "self_balanced = no\n", "self_balanced = yes\n",
                             "method = elastic\n", "code = aisc\nfexx = E70\n",
                             "code = aisc\nfexx = E70\ndesign = asd\nout_of_plane = ic\n"));
    wb_text_printf(text, "throat = %s\n", ONE_OF(random, "3", "4", "5", "6"));
    wb_text_printf(text, "t_support = %s\n", ONE_OF(random, "5", "8", "12", "25"));
    if (random_below(random, 5) == 0) {
        wb_text_printf(text, "section = %s\n",
                       ONE_OF(random, "IPE300", "HEB200", "CHS168.3x8", "RHS200x100x6"));
        return;
    }
    wb_text_printf(text, "t_part = %s\n", ONE_OF(random, "6", "10", "15", "20"));
    wb_text_add(text, ONE_OF(random, "joint = tee\n", "type = pjp\n", "type = cjp\n",
                             "joint = lap\npart_axis = 0\n", "joint = lap\npart_axis = 90\n"));
    if (random_below(random, 5) == 0) {
        wb_text_add(
            text,
            "[welds]\nx1 y1 z1 x2 y2 z2 face side\n0 0 0 300 0 0 z both\n0 0 0 0 0 200 x both\n");
        return;
    }
    wb_text_printf(text, "shape = %s\n",
                   ONE_OF(random, "parallel", "angle", "channel", "box", "i"));
    wb_text_printf(text, "b = %s\n", ONE_OF(random, "20", "60", "100", "150"));
    wb_text_printf(text, "d = %s\n", ONE_OF(random, "100", "200", "300", "800"));
}

static WbResult *run_scaled(const char *keys, const double *f, double scale)
{
    return run_case("%s[loads]\nFx Fy Fz Mx My Mz\n%g %g %g %g %g %g\n[ranges]\nFy Fz Mx "
                    "cycles\n%g %g %g 1e5\n",
                    keys, scale * f[0], scale * f[1], scale * f[2], scale * f[3], scale * f[4],
                    scale * f[5], scale * f[1] / 4, scale * f[2] / 4, scale * f[3] / 4);
}

TEST(every_joint_is_solved_and_more_load_never_helps)
{
    Random random = {13};
    for (size_t i = 0; i < 400; i++) {
        WbText keys = {0};
        double load[6];
        add_keys(&random, &keys);
        for (size_t j = 0; j < WB_COUNT(load); j++) {
            const double unit = j < 3 ? 25 : 2;
            load[j] =
                (double)random_below(&random, 2) * unit * ((double)random_below(&random, 9) - 4);
        }
        WbResult *light = run_scaled(wb_text_string(&keys), load, 1);
        WbResult *heavy = run_scaled(wb_text_string(&keys), load, 1.25);
        assert_true(light->verdict != WB_PASS || light->utilisation <= 1);
        assert_true(light->verdict != WB_FAIL || heavy->verdict == WB_FAIL);
        for (size_t j = 0; j < light->state_count; j++) {
            const WbState *before = &light->states[j];
            if (!isnan(before->utilisation)) {
                assert_at_most(1.24 * before->utilisation,
                               result_state(heavy, before->id)->utilisation);
            }
        }
        wb_result_free(light);
        wb_result_free(heavy);
        wb_text_free(&keys);
    }
}

static WbResult *run_text(const char *text, WbDetail detail)
{
    WbError error = {0};
    WbLibrary *library = wb_library_new();
    WbCase *document = wb_case_read(text, strlen(text), NULL, &error);
    WbResult *result = wb_run_case(document, library, (WbRunOptions){.detail = detail}, &error);
    assert_non_null(result);
    wb_case_free(document);
    wb_library_free(library);
    return result;
}

TEST(a_verdict_alone_is_the_same_verdict)
{
    Random random = {14};
    for (size_t i = 0; i < 100; i++) {
        WbText text = {0};
        add_keys(&random, &text);
        wb_text_printf(&text, "[loads]\nFy Fz Mz\n%s 0 2\n20 80 0\n",
                       ONE_OF(&random, "20", "100", "400"));
        WbResult *whole = run_text(wb_text_string(&text), WB_DETAIL_FULL);
        WbResult *quick = run_text(wb_text_string(&text), WB_DETAIL_VERDICT);
        assert_int_equal(quick->verdict, whole->verdict);
        if (whole->verdict == WB_PASS) {
            assert_close(quick->utilisation, whole->utilisation, 1e-12);
        }
        wb_result_free(whole);
        wb_result_free(quick);
        wb_text_free(&text);
    }
}

TEST(the_starter_settles_every_state)
{
    WbResult *result = run_case("%s", wb_check_named("weld")->starter);
    assert_int_equal(result->unchecked, 0);
    assert_true(table_number(result, "loads", 0, "plain_factor") <
                table_number(result, "loads", 0, "limit_factor"));
    wb_result_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_joint_is_solved_and_more_load_never_helps),
        cmocka_unit_test(a_verdict_alone_is_the_same_verdict),
        cmocka_unit_test(the_starter_settles_every_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
