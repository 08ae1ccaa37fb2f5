/* Properties of the weld solvers on seeded random groups. */
#include "weld/samples.h"

#include "solve/weld/centre/centre.h"
#include "solve/weld/columns.h"
#include "solve/weld/elastic.h"
#include "solve/weld/lp/polytope.h"

typedef struct {
    double elastic, lower, upper, centre;
} Factors;

static WeldVector in_plane(WeldVector load)
{
    return (WeldVector){{load.at[WELD_FX], load.at[WELD_FY], 0, 0, 0, load.at[WELD_MZ] + 1}};
}

/* The instantaneous centre is found for fillets on the face z alone, and is otherwise 0. */
static Factors factors_of(Sample sample, bool slipping)
{
    Solvable s;
    prepare_sample(&sample, &s);
    const WeldGroup *group = &s.body->group;
    const WeldLoad plane = weld_load(group, in_plane(sample.load), (WeldPoint){0});
    WeldLimit limit;
    WeldCentre centre = {0};
    assert_true(weld_limit(&s.problem, &limit, NULL));
    assert_true(!slipping || weld_centre(group, &s.law, &plane, &centre));
    const Factors factors = {weld_elastic(group, s.criteria, &s.problem.load).factor, limit.lower,
                             limit.upper, centre.factor};
    weld_body_free(s.body);
    return factors;
}

/* Two brackets of one limit must overlap. */
static void assert_scaled(Factors got, Factors base, double scale, double centre_tolerance)
{
    assert_close(got.elastic, scale * base.elastic, 1e-8);
    assert_close(got.lower, scale * base.lower, 1e-3);
    assert_at_most(got.lower, scale * base.upper * (1 + 1e-6));
    assert_at_most(scale * base.lower, got.upper * (1 + 1e-6));
    assert_close(got.centre, scale * base.centre, centre_tolerance);
}

TEST(bounds_meet_and_hold_the_elastic_factor_below_them)
{
    Random random = {1};
    for (size_t i = 0; i < 1500; i++) {
        const Factors factors =
            factors_of(i % 2 == 0 ? random_sample(&random) : random_joint(&random), false);
        assert_at_most(factors.lower, factors.upper);
        assert_at_most(factors.upper, factors.lower * 1.001);
        assert_at_most(factors.elastic, factors.upper * (1 + 1e-6));
    }
}

TEST(the_polytope_is_below_the_limit_and_near_it)
{
    Random random = {2};
    for (size_t i = 0; i < 60; i++) {
        Sample sample = random_sample(&random);
        sample.weight = 1.8;
        sample.cap = sample.strength;
        Solvable s;
        prepare_sample(&sample, &s);
        WeldNodes polytope =
            weld_polytope_make(&s.body->group, sample.strength, sample.strength / sqrt(1.8), 10,
                               i % 2 == 0 ? WELD_FIELD_CONSTANT : WELD_FIELD_LINEAR);
        const Factors factors = factors_of(sample, false);
        double factor = NAN;
        assert_true(weld_nodes_solve(&polytope, &s.problem.load, NULL, &factor));
        assert_at_most(factor, factors.upper * (1 + 1e-6));
        assert_at_most(0.8 * factors.lower, factor);
        weld_nodes_free(&polytope);
        weld_body_free(s.body);
    }
}

TEST(order_and_direction_of_the_welds_do_not_matter)
{
    Random random = {3};
    for (size_t i = 0; i < 150; i++) {
        const Sample sample = random_sample(&random);
        Sample reversed = sample;
        for (size_t j = 0; j < sample.count; j++) {
            Weld weld = sample.welds[sample.count - 1 - j];
            if (weld.curvature == 0) {
                weld.tangent = weld_stretched(-1, weld.tangent);
                weld.side = weld.side == WELD_LEFT ? WELD_RIGHT : WELD_LEFT;
            }
            reversed.welds[j] = weld;
        }
        assert_scaled(factors_of(reversed, true), factors_of(sample, true), 1, 1e-4);
    }
}

TEST(splitting_the_welds_does_not_matter)
{
    Random random = {4};
    for (size_t i = 0; i < 150; i++) {
        const Sample sample = random_sample(&random);
        Sample split = sample;
        split.count *= 2;
        for (size_t j = 0; j < sample.count; j++) {
            const Weld *weld = &sample.welds[j];
            const double cut = weld->length * random_between(&random, -0.45, 0.45);
            split.welds[2 * j] = part_of(weld, -weld->length / 2, cut);
            split.welds[2 * j + 1] = part_of(weld, cut, weld->length / 2);
        }
        assert_scaled(factors_of(split, true), factors_of(sample, true), 1, 1e-2);
    }
}

TEST(moving_and_turning_group_and_load_together_does_not_matter)
{
    Random random = {5};
    for (size_t i = 0; i < 150; i++) {
        const Sample sample = random_sample(&random);
        const double angle = random_between(&random, 0, 7);
        const WeldPoint by = {1e4 * cos((double)i), 1e4 * sin((double)i), 0};
        assert_scaled(factors_of(moved(sample, (WeldPoint){.z = 1}, angle, by), true),
                      factors_of(sample, true), 1, 1e-4);
    }
}

TEST(nor_does_turning_them_in_space)
{
    Random random = {10};
    for (size_t i = 0; i < 150; i++) {
        const Sample sample = random_joint(&random);
        const WeldPoint by = {random_between(&random, -900, 900), 400,
                              random_between(&random, -900, 900)};
        const Sample turned =
            moved(sample, weld_stretched(1 / weld_size(by), by), random_between(&random, 0, 7), by);
        assert_scaled(factors_of(turned, false), factors_of(sample, false), 1, 0);
    }
}

TEST(factors_scale_with_throat_and_strength)
{
    Random random = {6};
    for (size_t i = 0; i < 150; i++) {
        const Sample sample = random_sample(&random);
        const double thicker = exp(random_between(&random, -4, 4));
        const double stronger = exp(random_between(&random, -4, 4));
        Sample scaled = sample;
        scaled.strength *= stronger;
        scaled.cap *= stronger;
        for (size_t j = 0; j < sample.count; j++) {
            scaled.welds[j].throat *= thicker;
        }
        assert_scaled(factors_of(scaled, true), factors_of(sample, true), thicker * stronger, 1e-4);
    }
}

static WeldLocal random_local(Random *random)
{
    WeldLocal local;
    for (size_t i = 0; i < WELD_LOCAL; i++) {
        local.at[i] = random_below(random, 8) == 0 ? 1e-9 : random_between(random, -1, 1);
    }
    return local;
}

/* The criterion is convex, so a stress that no near or far one betters is the best. */
TEST(no_allowed_stress_does_more_work_than_the_one_found)
{
    Random random = {11};
    for (size_t i = 0; i < 2000; i++) {
        Sample sample = random_joint(&random);
        sample.cap *= i % 3 == 0 ? random_between(&random, 0.5, 1) : 1;
        const WeldForms forms = forms_of(&sample);
        WeldCriterion criterion;
        weld_criterion_make(&forms, &criterion);
        const WeldLocal v = random_local(&random);
        const WeldYield yield = weld_yield(&criterion, v, 1e-14, &(WeldHint){0});
        assert_at_most(weld_usage(&forms, yield.stress), 1 + 1e-3);
        assert_close(weld_local_dot(yield.stress, v), yield.work, 1e-7);
        for (size_t j = 0; j < 60; j++) {
            WeldLocal other = yield.stress;
            weld_add_local(&other, pow(10, (double)(j % 4)), random_local(&random));
            assert_at_most(weld_local_dot(other, v) / weld_usage(&forms, other),
                           yield.work * (1 + 1e-6));
        }
    }
}

TEST(the_tangent_is_the_slope_of_that_stress)
{
    static const size_t row_one[] = {1, 3, 4};
    Random random = {12};
    for (size_t i = 0; i < 500; i++) {
        const Sample sample = random_joint(&random);
        const WeldForms forms = forms_of(&sample);
        WeldCriterion criterion;
        weld_criterion_make(&forms, &criterion);
        WeldLocal v = random_local(&random);
        const WeldYield here = weld_yield(&criterion, v, 0.1, &(WeldHint){0});
        v.at[1] += 1e-6;
        const WeldYield there = weld_yield(&criterion, v, 0.1, &(WeldHint){0});
        for (size_t j = 0; j < WELD_LOCAL; j++) {
            assert_near((there.stress.at[j] - here.stress.at[j]) / 1e-6, here.tangent[row_one[j]],
                        0.5);
        }
    }
}

/* With the velocity from u + w x r. */
static double sliced_dissipation(const Solvable *s, WeldVector u)
{
    enum { SLICES = 3000 };
    const WeldGroup *group = &s->body->group;
    double sum = 0;
    for (size_t j = 0; j < group->count * SLICES; j++) {
        const Weld *weld = &group->members[j / SLICES].weld;
        const WeldFrame frame =
            weld_frame(weld, weld_station(weld, (double)(j % SLICES) + 0.5, SLICES));
        const WeldPoint v =
            weld_toward(weld_force_of(u), 1,
                        weld_cross(weld_moment_of(u), weld_from_to(group->centroid, frame.at)));
        const WeldLocal local = weld_on_throat(
            weld_inner(v, frame.along), weld_inner(v, frame.metal), weld_inner(v, frame.normal));
        sum += weld->throat * weld->length / SLICES *
               weld_yield(s->criteria, local, 1e-9, &(WeldHint){0}).work;
    }
    return sum;
}

TEST(the_upper_bound_equals_a_plain_sum_over_its_mechanism)
{
    Random random = {7};
    for (size_t i = 0; i < 120; i++) {
        Sample sample = i % 2 == 0 ? random_sample(&random) : random_joint(&random);
        Solvable s;
        prepare_sample(&sample, &s);
        WeldLimit limit;
        assert_true(weld_limit(&s.problem, &limit, NULL));
        const WeldVector u = weld_unscale_motion(&s.body->group, limit.mechanism);
        double work = 0;
        for (size_t j = 0; j < WELD_FREEDOMS; j++) {
            work += s.problem.load.actual.at[j] * u.at[j];
        }
        if (s.problem.load.kind == WELD_LOAD_CARRIED) {
            assert_close(limit.upper * work, sliced_dissipation(&s, u), 1e-6);
        }
        weld_body_free(s.body);
    }
}

TEST(the_instantaneous_centre_balances_every_direction_of_load)
{
    Random random = {8};
    for (size_t i = 0; i < 1000; i++) {
        Sample sample = random_sample(&random);
        Solvable s;
        prepare_sample(&sample, &s);
        const WeldGroup *group = &s.body->group;
        const double angle = (double)random_below(&random, 24) * M_PI / 12;
        const double arms[] = {0, 1e-3, 1, 30, 300, 1e9};
        const WeldVector given = {
            {cos(angle), sin(angle), 0, 0, 0, arms[random_below(&random, 6)]}};
        const WeldLoad load = weld_load(group, given, group->centroid);
        WeldCentre centre;
        assert_true(weld_centre(group, &s.law, &load, &centre));
        WeldScaled left = weld_times(centre.factor * load.size, load.direction);
        for (size_t j = 0; j < group->count; j++) {
            const WeldVector carried = weld_slipped_resultant(group, &s.law, centre.motion, j);
            left = weld_plus(left, -1, weld_scale_load(group, carried));
        }
        assert_at_most(weld_norm(left), 5e-4 * centre.factor * load.size);
        weld_body_free(s.body);
    }
}

/* From the elastic motion, without the help of Newton's method. */
TEST(column_generation_alone_reaches_the_limit)
{
    Random random = {15};
    for (size_t i = 0; i < 30; i++) {
        Sample sample = random_joint(&random);
        Solvable s;
        prepare_sample(&sample, &s);
        const WeldLoad *load = &s.problem.load;
        WeldField field = weld_field_make(&s.body->fine);
        const WeldDescent descent = {.mesh = &s.body->fine,
                                     .criteria = s.criteria,
                                     .direction = load->direction,
                                     .rounding = 1e-4,
                                     .stresses = field.stresses};
        WeldLimit limit;
        assert_true(weld_limit(&s.problem, &limit, NULL));
        if (load->kind == WELD_LOAD_CARRIED) {
            WeldResponse best = weld_respond(descent.mesh, s.criteria, load->direction, 1e-4, NULL);
            assert_true(weld_generate_columns(&descent, 2e-4, &best));
            const WeldProof proof = weld_prove(&s.body->group, s.criteria, &field, load);
            assert_at_most(proof.imbalance, 1e-6);
            assert_close(proof.factor / proof.usage, limit.lower, 2e-3);
        }
        weld_field_free(&field);
        weld_body_free(s.body);
    }
}

static bool add_no_columns(glp_prob *problem, void *context)
{
    *(bool *)context = true;
    return glp_add_cols(problem, 0) > 0;
}

TEST(a_glpk_error_or_a_nan_is_a_failure_and_not_an_abort)
{
    bool reached = false;
    assert_false(weld_with_programme((WeldScaled){{NAN}}, add_no_columns, &reached));
    assert_false(reached);
    assert_false(weld_with_programme((WeldScaled){{1}}, add_no_columns, &reached));
    assert_true(reached);
}

TEST(a_load_that_is_not_a_number_never_gets_a_factor)
{
    Random random = {9};
    Sample sample = random_sample(&random);
    sample.load = (WeldVector){{NAN}};
    Solvable s;
    prepare_sample(&sample, &s);
    WeldLimit limit;
    WeldCentre centre;
    assert_false(weld_limit(&s.problem, &limit, NULL));
    assert_false(weld_centre(&s.body->group, &s.law, &s.problem.load, &centre));
    weld_body_free(s.body);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_meet_and_hold_the_elastic_factor_below_them),
        cmocka_unit_test(the_polytope_is_below_the_limit_and_near_it),
        cmocka_unit_test(order_and_direction_of_the_welds_do_not_matter),
        cmocka_unit_test(splitting_the_welds_does_not_matter),
        cmocka_unit_test(moving_and_turning_group_and_load_together_does_not_matter),
        cmocka_unit_test(nor_does_turning_them_in_space),
        cmocka_unit_test(factors_scale_with_throat_and_strength),
        cmocka_unit_test(no_allowed_stress_does_more_work_than_the_one_found),
        cmocka_unit_test(the_tangent_is_the_slope_of_that_stress),
        cmocka_unit_test(the_upper_bound_equals_a_plain_sum_over_its_mechanism),
        cmocka_unit_test(the_instantaneous_centre_balances_every_direction_of_load),
        cmocka_unit_test(column_generation_alone_reaches_the_limit),
        cmocka_unit_test(a_glpk_error_or_a_nan_is_a_failure_and_not_an_abort),
        cmocka_unit_test(a_load_that_is_not_a_number_never_gets_a_factor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
