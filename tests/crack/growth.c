/* The growth laws, their integration and the failure assessment. */
#include "checks/crack/assess/life.h"
#include "checks/crack/read/read.h"
#include "support/support.h"

typedef struct {
    CrackJoint joint;
    CrackLaw law;
    CrackFlaw start;
    CrackService service;
    const CrackSpectrum *spectrum; /* NULL for one cycle of the service's range */
} Trial;

typedef struct {
    CrackStop stop;
    CrackState end;
} Outcome;

static CrackFlaw surface(double a, double c)
{
    return (CrackFlaw){.kind = CRACK_SURFACE_FLAW, .a = a, .c = c};
}

static CrackRates rates_of(const Trial *trial)
{
    CrackLevel level = {trial->service.range.tension + trial->service.range.bending, 1};
    const CrackSpectrum one = {&level, 1, 1};
    return crack_rates_new(trial->law, trial->spectrum == NULL ? &one : trial->spectrum);
}

static Outcome grow(Trial trial)
{
    CrackRates rates = rates_of(&trial);
    trial.service.joint = &trial.joint;
    trial.service.rates = &rates;
    CrackLives lives = {0};
    WbError error;
    assert_true(crack_find_lives(&trial.service, trial.start, &lives, &error));
    const CrackGrowth *growth = &lives.runs[CRACK_AS_ASKED];
    const Outcome outcome = {growth->stop, crack_last_state(growth)};
    crack_lives_free(&lives);
    crack_rates_free(&rates);
    return outcome;
}

/* A second route: Euler's rule in time, in steps so small that a threshold needs no care. */
static Outcome grow_in_time(Trial trial, double gain)
{
    CrackRates rates = rates_of(&trial);
    trial.service.joint = &trial.joint;
    Outcome outcome = {.stop = CRACK_STOP_DEPTH, .end = {.flaw = trial.start}};
    CrackFlaw *flaw = &outcome.end.flaw;
    while (flaw->a < trial.service.final_a && outcome.stop == CRACK_STOP_DEPTH) {
        const CrackRanges k = crack_k_ranges(&trial.service, *flaw);
        const double deep = crack_rate(&rates, k.at[CRACK_DEEPEST]);
        const double along = crack_rate(&rates, k.at[CRACK_END]);
        if (deep + along == 0) {
            outcome.stop = CRACK_STOP_THRESHOLD;
        } else {
            const double time = gain / (deep / flaw->a + along / flaw->c);
            flaw->a += time * deep;
            flaw->c += time * along;
            outcome.end.blocks += time;
        }
    }
    crack_rates_free(&rates);
    return outcome;
}

static Trial random_trial(Random *random)
{
    const double t = random_between(random, 5, 60);
    const double a = t * exp(random_between(random, -5, -1.5));
    Trial trial = {.joint = {.plate = {t, 100 * t}, .bending = true}};
    trial.joint.kind = random_below(random, 2) == 0 ? CRACK_PLAIN : CRACK_BS7910;
    trial.joint.attachment = t * random_between(random, 0.3, 3);
    trial.law = (CrackLaw){1, {{1e-13, random_between(random, 2, 4.5)}}, 0};
    trial.service.range.tension = random_between(random, 20, 150);
    trial.service.range.bending = random_between(random, 0, 50);
    trial.start = surface(a, a * random_between(random, 0.6, 10));
    trial.service.final_a = t * random_between(random, 0.3, 0.8);
    return trial;
}

TEST(a_constant_geometry_factor_gives_the_closed_integral)
{
    Random random = {1};
    for (int i = 0; i < 100; i++) {
        Trial trial = random_trial(&random);
        const CrackFit constant = {.coefficients = {random_between(&random, 0.6, 2)}};
        trial.joint.kind = CRACK_BUTT_FIT;
        trial.joint.fit = &constant;
        trial.service.fixed_shape = true;
        trial.service.final_a = trial.joint.plate.t / 3;
        const CrackService *service = &trial.service;
        const double m = trial.law.stages[0].exponent;
        const double power = 1 - m / 2;
        const double k = constant.coefficients[0] * service->range.tension * sqrt(WB_PI);
        const double wanted = (pow(service->final_a, power) - pow(trial.start.a, power)) /
                              (power * trial.law.stages[0].coefficient * pow(k, m));
        const Outcome outcome = grow(trial);
        assert_int_equal(outcome.stop, CRACK_STOP_DEPTH);
        assert_close(outcome.end.blocks, wanted, 1e-6);
    }
}

TEST(the_life_scales_as_the_range_to_the_minus_m)
{
    Random random = {2};
    for (int i = 0; i < 60; i++) {
        Trial trial = random_trial(&random);
        const Outcome first = grow(trial);
        const double factor = random_between(&random, 0.1, 10);
        trial.service.range.tension *= factor;
        trial.service.range.bending *= factor;
        const Outcome second = grow(trial);
        assert_close(second.end.blocks,
                     first.end.blocks * pow(factor, -trial.law.stages[0].exponent), 1e-6);
        assert_close(second.end.flaw.c, first.end.flaw.c, 1e-6);
    }
}

static void assert_routes_agree(Trial trial)
{
    const Outcome got = grow(trial);
    const Outcome wanted = grow_in_time(trial, 1e-4);
    assert_int_equal(got.stop, wanted.stop);
    assert_close(got.end.flaw.a, wanted.end.flaw.a, 1e-3);
    assert_close(got.end.flaw.c, wanted.end.flaw.c, 1e-3);
    assert_close(got.end.blocks, wanted.end.blocks, 1e-3); /* the error of Euler's rule */
}

/* One point starts just over the threshold, so the other rests and then creeps along it. */
TEST(growth_near_the_threshold_agrees_with_small_steps_in_time)
{
    Random random = {3};
    for (int i = 0; i < 16; i++) {
        Trial trial = random_trial(&random);
        trial.service.joint = &trial.joint;
        const CrackRanges k = crack_k_ranges(&trial.service, trial.start);
        trial.law.threshold = random_between(&random, 0.9, 0.99) * fmax(k.at[0], k.at[1]);
        assert_routes_agree(trial);
    }
}

static CrackSpectrum random_spectrum(Random *random, size_t count)
{
    CrackSpectrum spectrum = {0};
    for (size_t i = 0; i < count; i++) {
        const double range = random_between(random, 1, 120);
        crack_spectrum_add(&spectrum, range, ceil(1e6 / (range * range * range)));
    }
    crack_spectrum_sort(&spectrum);
    return spectrum;
}

TEST(a_spectrum_of_many_thresholds_agrees_with_small_steps_in_time)
{
    Random random = {4};
    for (size_t count = 3; count < 4000; count *= 10) {
        CrackSpectrum spectrum = random_spectrum(&random, count);
        Trial trial = random_trial(&random);
        trial.law = crack_named_law(BS7910_AIR_2, false);
        trial.spectrum = &spectrum;
        trial.service.range = (CrackPair){crack_spectrum_largest(&spectrum), 0};
        assert_routes_agree(trial);
        crack_spectrum_free(&spectrum);
    }
}

TEST(a_blocks_rate_is_the_sum_over_its_ranges)
{
    Random random = {5};
    CrackSpectrum spectrum = random_spectrum(&random, 50);
    for (int i = 0; i < 300; i++) {
        CrackLaw law = crack_named_law(BS7910_AIR + random_below(&random, 5), i % 2 == 0);
        law.threshold = i % 3 == 0 ? random_between(&random, 0, 900) : law.threshold;
        const double k = exp(random_between(&random, 3, 9));
        double wanted = 0;
        for (size_t j = 0; j < spectrum.count; j++) {
            const double ratio = spectrum.levels[j].range / spectrum.levels[0].range;
            wanted += spectrum.levels[j].cycles * crack_cycle_growth(NULL, &law, k * ratio);
        }
        CrackRates rates = crack_rates_new(law, &spectrum);
        assert_near(crack_rate(&rates, k), wanted, 1e-10 * wanted);
        crack_rates_free(&rates);
    }
    crack_spectrum_free(&spectrum);
}

static Trial plate_in_air(CrackFlaw start, CrackPair range)
{
    return (Trial){.joint = {.plate = {20, 200}, .bending = true},
                   .law = crack_named_law(BS7910_AIR, false),
                   .start = start,
                   .service = {.range = range, .final_a = 16}};
}

TEST(a_crack_in_bending_comes_to_rest_on_the_threshold)
{
    Trial trial = plate_in_air(surface(4, 6), (CrackPair){0, 35});
    trial.service.fixed_shape = true;
    const Outcome outcome = grow(trial);
    assert_int_equal(outcome.stop, CRACK_STOP_THRESHOLD);
    assert_true(outcome.end.flaw.a > 5);
    trial.service.joint = &trial.joint;
    assert_close(crack_k_ranges(&trial.service, outcome.end.flaw).at[CRACK_DEEPEST], 63, 1e-9);

    trial.law.threshold = 0;
    assert_int_equal(grow(trial).stop, CRACK_STOP_THRESHOLD);
}

TEST(growth_stops_where_the_solution_ends_and_af_wins_a_tie)
{
    Trial trial = plate_in_air(surface(1, 5), (CrackPair){80, 0});
    trial.service.fixed_shape = true;
    assert_int_equal(grow(trial).stop, CRACK_STOP_DEPTH);
    trial.joint.plate.width = 199.999;
    const Outcome outcome = grow(trial);
    assert_int_equal(outcome.stop, CRACK_STOP_RANGE);
    assert_close(outcome.end.flaw.c, 0.4 * 199.999, 2e-9);
}

TEST(growth_can_be_cancelled)
{
    Trial trial = plate_in_air(surface(1, 5), (CrackPair){80, 0});
    CrackRates rates = rates_of(&trial);
    WbProgress progress = {.cancelled = true};
    trial.service.joint = &trial.joint;
    trial.service.rates = &rates;
    trial.service.progress = &progress;
    CrackTolerable tolerable;
    WbError error;
    assert_false(crack_find_tolerable(&trial.service, trial.start, 1e6, &tolerable, &error));
    assert_int_equal(error.fault, WB_FAULT_CANCELLED);
    crack_rates_free(&rates);
}

static CrackFracture s355(const CrackJoint *joint)
{
    return (CrackFracture){.joint = joint,
                           .steel = {.fy = 355, .fu = 490, .young = 210000, .plateau = true},
                           .toughness = 2000,
                           .primary = {200, 50},
                           .residual = NAN};
}

/* The values here and below are from the formulas, evaluated by a separate program. */
TEST(both_diagrams_follow_their_formulas)
{
    Bs7910Steel steel = s355(NULL).steel;
    assert_close(bs7910_diagram(NULL, &steel, 0.8), 0.87038828, 1e-6);
    assert_close(bs7910_diagram(NULL, &steel, 1), 0.25531513, 1e-6);
    assert_close(bs7910_diagram(NULL, &steel, 1.1), 0.15044325, 1e-6);
    steel.plateau = false;
    assert_close(bs7910_diagram(NULL, &steel, 0.8), 0.782869, 1e-6);
    assert_close(bs7910_diagram(NULL, &steel, 1.1), 0.33073335, 1e-6);
    assert_true(bs7910_diagram(NULL, &steel, 845.0 / 710) == 0);
}

TEST(a_point_is_assessed_with_mk_on_the_primary_stress_alone)
{
    const CrackJoint joint = {
        .kind = CRACK_BS7910, .plate = {20, 200}, .bending = true, .attachment = 50};
    const CrackFracture fracture = s355(&joint);
    const CrackAssessment found = crack_assess(NULL, &fracture, surface(3, 10));
    assert_close(found.lr, 0.64732944, 1e-6);
    assert_close(found.kr, 1.0935139, 1e-6);
}

TEST(the_ray_meets_the_curve_the_drop_and_the_cut_off)
{
    const CrackFracture fracture = s355(NULL);
    static const double edges[][2] = {
        {0, 1}, {0.8, 0.87038828}, {1, 0.5}, {1.1, 0.15044325}, {845.0 / 710, 0.01}};
    for (size_t i = 0; i < 2 * WB_COUNT(edges); i++) {
        const double u = i % 2 == 0 ? 0.4 : 1.7;
        CrackAssessment found = {.lr = u * edges[i / 2][0], .kr = u * edges[i / 2][1]};
        found.limit = bs7910_diagram(NULL, &fracture.steel, found.lr);
        assert_close(crack_fracture_utilisation(&fracture, &found), u, 1e-6);
    }
    assert_true(crack_fracture_utilisation(&fracture, &(CrackAssessment){.limit = 1}) == 0);
}

TEST(fracture_stops_growth_on_the_diagram)
{
    Trial trial = plate_in_air(surface(1, 5), (CrackPair){80, 0});
    const CrackFracture fracture = s355(&trial.joint);
    trial.service.fracture = &fracture;
    const Outcome outcome = grow(trial);
    const CrackFlaw end = outcome.end.flaw;
    assert_int_equal(outcome.stop, CRACK_STOP_FRACTURE);
    const CrackAssessment found = crack_assess(NULL, &fracture, end);
    assert_close(found.kr, found.limit, 1e-9);
    assert_close(found.toughness_reserve, 1, 1e-9);
    assert_close(crack_load_reserve(&fracture, end), 1, 1e-9);
    assert_close(crack_size_reserve(&fracture, crack_resized(end, end.a / 2)), 2, 1e-9);
    assert_close(crack_size_reserve(&fracture, crack_resized(end, end.a * 2)), 0.5, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constant_geometry_factor_gives_the_closed_integral),
        cmocka_unit_test(the_life_scales_as_the_range_to_the_minus_m),
        cmocka_unit_test(growth_near_the_threshold_agrees_with_small_steps_in_time),
        cmocka_unit_test(a_spectrum_of_many_thresholds_agrees_with_small_steps_in_time),
        cmocka_unit_test(a_blocks_rate_is_the_sum_over_its_ranges),
        cmocka_unit_test(a_crack_in_bending_comes_to_rest_on_the_threshold),
        cmocka_unit_test(growth_stops_where_the_solution_ends_and_af_wins_a_tie),
        cmocka_unit_test(growth_can_be_cancelled),
        cmocka_unit_test(both_diagrams_follow_their_formulas),
        cmocka_unit_test(a_point_is_assessed_with_mk_on_the_primary_stress_alone),
        cmocka_unit_test(the_ray_meets_the_curve_the_drop_and_the_cut_off),
        cmocka_unit_test(fracture_stops_growth_on_the_diagram),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
