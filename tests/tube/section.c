/* The cross-section: its properties, first yield, and the two codes. */
#include "solve/tube/section.h"
#include "codes/en1993_1_1/tube_interaction.h"
#include "solve/tube/first_yield.h"
#include "support/cases.h"
#include "support/support.h"
#include "weldbench/numeric.h"

#include <math.h>

static Hollow random_section(Random *random)
{
    const double d = random_between(random, 20, 800);
    return tube_round(NULL, d, d / random_between(random, 4, 90));
}

/* Each force is zero one time in four, since the special cases lie there. */
static TubeForces random_forces(Random *random, const Hollow *section)
{
    const TubeLimits limit = tube_limits(NULL, section, 300);
    double share[6];
    for (size_t i = 0; i < WB_COUNT(share); i++) {
        share[i] = random_below(random, 4) == 0 ? 0 : random_between(random, -1, 1);
    }
    return (TubeForces){share[0] * limit.n, share[1] * limit.v, share[2] * limit.v,
                        share[3] * limit.t, share[4] * limit.m, share[5] * limit.m};
}

/* Within 1e-6 of the true maximum, and never above it. */
static double search_contour(const Hollow *section, const TubeForces *forces)
{
    double greatest = 0;
    for (int i = 0; i < 3000; i++) {
        greatest =
            fmax(greatest, tube_stress_at(NULL, section, forces, 360.0 * i / 3000).von_mises);
    }
    return greatest;
}

static double greatest_stress(const Hollow *section, const TubeForces *forces)
{
    return tube_stress_at(NULL, section, forces, tube_peak(NULL, section, forces).angle).von_mises;
}

TEST(the_closed_form_equals_a_search_in_both_regions)
{
    Random random = {2};
    int seen[3] = {0};
    for (int i = 0; i < 600; i++) {
        const Hollow section = random_section(&random);
        const TubeForces any = random_forces(&random, &section);
        const double turn = random_between(&random, 0, 2 * WB_PI);
        const TubeForces forces = {0,     -any.vz * sin(turn), any.vz * cos(turn),
                                   any.t, any.my * cos(turn),  any.my * sin(turn)};
        const TubePeak peak = tube_peak(NULL, &section, &forces);
        seen[peak.region]++;
        assert_close(peak.stress, search_contour(&section, &forces), 1e-6);
        assert_close(peak.stress, greatest_stress(&section, &forces), 1e-11);
    }
    assert_true(seen[TUBE_GENERAL] == 0 && seen[TUBE_PLANE] > 100 && seen[TUBE_CURVED] > 100);
}

TEST(the_general_maximum_is_the_global_one)
{
    Random random = {3};
    for (int i = 0; i < 1000; i++) {
        const Hollow section = random_section(&random);
        const TubeForces forces = random_forces(&random, &section);
        assert_at_most(search_contour(&section, &forces),
                       greatest_stress(&section, &forces) * (1 + 1e-12));
    }
}

/* Newton's step toward so slight a moment underflows to nothing. */
TEST(a_denormal_moment_does_not_stall_the_search)
{
    const Hollow section = tube_round(NULL, 100, 6);
    const double alone = 1e3 / section.area + 5e6 / section.elastic_modulus[ABOUT_Y];
    for (int exponent = -1074; exponent < -1000; exponent++) {
        const TubeForces forces = {.n = 1e3, .my = ldexp(1, exponent), .mz = 5e6};
        assert_close(tube_peak(NULL, &section, &forces).stress, alone, 1e-12);
    }
}

TEST(the_worst_signs_beat_all_sixty_four)
{
    Random random = {4};
    for (int i = 0; i < 200; i++) {
        const Hollow section = random_section(&random);
        const TubeForces f = random_forces(&random, &section);
        const TubeForces worst = tube_worst_signs(&section, &f);
        for (unsigned bits = 0; bits < 64; bits++) {
            double s[6];
            for (unsigned j = 0; j < 6; j++) {
                s[j] = (bits >> j & 1U) != 0 ? -1 : 1;
            }
            const TubeForces trial = {s[0] * f.n, s[1] * f.vy, s[2] * f.vz,
                                      s[3] * f.t, s[4] * f.my, s[5] * f.mz};
            assert_at_most(greatest_stress(&section, &trial),
                           greatest_stress(&section, &worst) * (1 + 1e-11));
        }
    }
}

TEST(the_diagrams_lie_on_first_yield)
{
    Random random = {5};
    const Hollow section = tube_round(NULL, 100, 6);
    const TubeLimits limit = tube_limits(NULL, &section, 255);
    for (int i = 0; i < 200; i++) {
        const double m = random_between(&random, 0, 1);
        const double v = random_between(&random, 0.01, 1);
        const double t = tube_torque_left(m, v);
        const TubeForces forces = {.vz = v * limit.v, .t = t * limit.t, .my = m * limit.m};
        assert_close(greatest_stress(&section, &forces), 255, 1e-10);
        assert_close(tube_shear_left(m, t), v, 1e-6);
    }
}

static Hollow random_rectangle(Random *random, double most_slenderness)
{
    const double t = random_between(random, 2, 16);
    const double h = t * random_between(random, 7, most_slenderness);
    const CornerRule rule = (CornerRule)random_below(random, 3);
    return tube_rectangle(NULL, h, random_between(random, 6 * t, h), t, hollow_corners(rule, t));
}

/* The width of a rounded rectangle at the height z. */
static double width_at(double z, double depth, double width, double r)
{
    const double into_corner = fmax(0, z - (depth / 2 - r));
    return z > depth / 2 ? 0 : width - 2 * r + 2 * sqrt(fmax(0, square(r) - square(into_corner)));
}

TEST(a_rectangle_has_the_properties_of_its_outline)
{
    enum { STRIPS = 20000 };
    Random random = {7};
    for (int i = 0; i < 20; i++) {
        const Hollow s = random_rectangle(&random, 40);
        const HollowAxis axis = i % 2 == 0 ? ABOUT_Y : ABOUT_Z;
        const double depth = s.depth[axis];
        const double width = s.depth[hollow_other(axis)];
        double sums[3] = {0};
        for (int j = 0; j < STRIPS; j++) {
            const double z = (j + 0.5) * depth / 2 / STRIPS;
            const double area = depth / STRIPS *
                                (width_at(z, depth, width, s.corners.outer) -
                                 width_at(z, depth - 2 * s.t, width - 2 * s.t, s.corners.inner));
            sums[0] += area;
            sums[1] += area * z;
            sums[2] += area * z * z;
        }
        assert_close(s.area, sums[0], 5e-4);
        assert_close(s.plastic_modulus[axis], sums[1], 5e-4);
        assert_close(s.inertia[axis], sums[2], 5e-4);
    }
}

/* The clause's conditions as the standard has them, written out apart from the search. */
static bool meets_en(const En1993Tube *tube, const HollowRatios *r, double factor)
{
    const Hollow *s = tube->basis.section;
    const double tau = factor * r->tau;
    if (tau + factor * r->v >= 1) {
        return false;
    }
    const double v = factor * r->v / (1 - tau);
    const double k = (1 - (v > 0.5 ? pow(2 * v - 1, 2) : 0)) * sqrt(1 - tau * tau);
    const double n = factor * r->n / k;
    const double m[] = {factor * r->m[ABOUT_Y] / k, factor * r->m[ABOUT_Z] / k};
    if (tube->wall_class[ABOUT_Y] > 2 || n >= 1) {
        return n + m[0] + m[1] <= 1;
    }
    if (s->round) {
        return m[0] <= 1 - pow(n, 1.7);
    }
    double sum = 0;
    for (int i = 0; i < 2; i++) {
        const double a_w = fmin(0.5, 1 - 2 * s->t * s->depth[1 - i] / s->area);
        sum += pow(m[i] / fmin(1, (1 - n) / (1 - a_w / 2)),
                   fmin(6, 1.66 / fmax(1 - 1.13 * n * n, 0.1)));
    }
    return sum <= 1;
}

TEST(the_en_load_factor_is_the_largest_that_holds)
{
    Random random = {6};
    for (int i = 0; i < 6000; i++) {
        const Hollow section = i % 2 == 0 ? random_section(&random) : random_rectangle(&random, 55);
        const TubeForces f = random_forces(&random, &section);
        const HollowForces demand = {.axial = fabs(f.n),
                                     .shear = {fabs(f.vz), section.round ? 0 : fabs(f.vy)},
                                     .torque = fabs(f.t),
                                     .moment = {fabs(f.my), section.round ? 0 : fabs(f.mz)}};
        const En1993Tube tube =
            en1993_tube(NULL, (En1993TubeBasis){&section, 235, 210000, 1.1, 1, NAN});
        const double compression = fmax(0, -f.n);
        const HollowForces resistance = en1993_tube_resistance(NULL, &tube, &demand, compression);
        const HollowRatios ratios = hollow_ratios(NULL, &section, &demand, &resistance);
        const double utilisation = en1993_tube_utilisation(NULL, &tube, &demand, compression);
        assert_true(utilisation >= 0);
        if (utilisation > 0) {
            assert_true(meets_en(&tube, &ratios, (1 - 1e-4) / utilisation));
            assert_false(meets_en(&tube, &ratios, (1 + 1e-4) / utilisation));
        }
    }
}

static double code_utilisation(const char *keys, const char *loads)
{
    WbResult *result = run_case("check = tube\n%s\n[loads]\n%s\n", keys, loads);
    const double utilisation = table_number(result, "loads", 0, "code_utilisation");
    assert_true(result->utilisation == utilisation);
    wb_result_free(result);
    return utilisation;
}

TEST(en_class_3_is_elastic)
{
    const double w_el = WB_PI * (pow(400, 4) - pow(390, 4)) / (32 * 400);
    const double area = WB_PI * 395 * 5;
    assert_close(code_utilisation("code = en1993\nfy = 235\nd = 400\nt = 5", "N My\n-300 50"),
                 (300e3 / area + 50e6 / w_el) / 235, 1e-12);
}

TEST(aisc_follows_each_branch)
{
    const char *const compact = "units = us\ncode = aisc\nfy = 50\nE = 29000\nd = 10\nt = 0.5";
    const double pc = 0.9 * 50 * WB_PI * 9.5 * 0.5;
    const double mc = 0.9 * 50 * (1000 - 729) / 6;
    const double tc = 0.9 * 30 * WB_PI * (10000 - 6561) / 160;
    assert_close(code_utilisation(compact, "N My\n300 600"), 300 / pc + 8 * 600 / (9 * mc), 1e-9);
    assert_close(code_utilisation(compact, "N My T\n60 600 300"), 30 / pc + 600 / mc, 1e-9);
    assert_close(code_utilisation(compact, "N My Vy T\n60 900 50 700"),
                 60 / pc + 900 / mc + pow(50 / (0.3 * pc) + 700 / tc, 2), 1e-9);
    assert_close(code_utilisation(compact, "Vz\n150"), 150 / (0.3 * pc), 1e-9);

    const double s = WB_PI * (pow(20, 4) - pow(19.6, 4)) / (32 * 20);
    assert_close(code_utilisation(
                     "units = us\ncode = aisc\ndesign = asd\nfy = 50\nE = 29000\nd = 20\nt = 0.2",
                     "Mz\n1000"),
                 1000 * 1.67 / ((0.021 * 290 + 50) * s), 1e-9);
    const char *const slender = "units = us\ncode = aisc\nfy = 50\nE = 29000\nd = 40\nt = 0.2";
    assert_close(code_utilisation(slender, "Mz\n1000"),
                 1000 / (0.9 * 0.33 * 145 * 8 * WB_PI * (pow(20, 4) - pow(19.8, 4)) / (32 * 20)),
                 1e-9);
    assert_close(code_utilisation(slender, "Vy\n50"),
                 50 / (0.9 * 0.78 * 29000 / pow(200, 1.5) * WB_PI * 39.8 * 0.1), 1e-9);
}

TEST(a_thin_wall_is_whole_only_in_tension)
{
    const double area = WB_PI * 594 * 6;
    const char *const en = "code = en1993\nfy = 355\nd = 600\nt = 6";
    const char *const aisc = "code = aisc\nfy = 355\nd = 600\nt = 6";
    assert_close(code_utilisation(en, "N\n1000"), 1e6 / (area * 355), 1e-9);
    assert_close(code_utilisation(en, "N\n-1000"), 1e6 / (area * 355 * sqrt(0.9 * 235 / 355)),
                 1e-9);
    assert_close(code_utilisation(aisc, "N\n1000"), 1e6 / (0.9 * area * 355), 1e-9);
    assert_close(code_utilisation(aisc, "N\n-1000"),
                 1e6 / (0.9 * area * (355 * 2.0 / 3 + 0.038 * 2100)), 1e-9);
}

TEST(corners_follow_the_name_the_finish_and_the_code)
{
    static const struct {
        const char *keys;
        double t, outer, inner;
    } tubes[] = {
        {"section = SHS200x6", 6, 12, 6},
        {"section = SHS200x200x10", 10, 25, 15},
        {"section = SHS200x12.5\ncode = aisc", 12.5, 37.5, 25},
        {"section = SHS200x10\nfinish = hot", 10, 15, 10},
        {"h = 200\nb = 200\nt = 12\ncode = aisc", 12, 24, 12},
        {"h = 200\nb = 200\nt = 12\ncode = en1993", 12, 36, 24},
        {"section = HSS box\n[sections]\nname,h,b,t\nHSS box,200,200,12", 12, 24, 12},
    };
    for (size_t i = 0; i < WB_COUNT(tubes); i++) {
        WbResult *result = run_case("check = tube\nfy = 355\n%s\n", tubes[i].keys);
        assert_close(result_number(result, "area"),
                     4 * tubes[i].t * (200 - tubes[i].t) -
                         (4 - WB_PI) * (square(tubes[i].outer) - square(tubes[i].inner)),
                     1e-12);
        wb_result_free(result);
    }
}

TEST(a_wall_that_buckles_first_never_passes_without_a_code)
{
    static const char *const walls[] = {"d = 600\nt = 6", "section = RHS300x100x6"};
    for (size_t i = 0; i < WB_COUNT(walls); i++) {
        WbResult *result = run_case("check = tube\nfy = 355\n%s\n[loads]\nMy\n10\n", walls[i]);
        assert_int_equal(result->verdict, WB_INFO);
        assert_true(result_says(result, "buckles"));
        wb_result_free(result);
    }
}

TEST(a_wall_exactly_on_a_limit_is_within_it)
{
    static const struct {
        const char *wall;
        int section_class;
    } walls[] = {{"d = 287\nt = 4.1", 2},
                 {"d = 287.1\nt = 4.1", 3},
                 {"d = 369\nt = 4.1", 3},
                 {"h = 184.5\nb = 100\nt = 4.1", 3},
                 {"h = 168.1\nb = 100\nt = 4.1", 2}};
    for (size_t i = 0; i < WB_COUNT(walls); i++) {
        WbResult *result = run_case("check = tube\ncode = en1993\nfy = 235\n%s\n", walls[i].wall);
        assert_near(result_number(result, "class"), walls[i].section_class, 0);
        assert_false(result_says(result, "buckles before"));
        wb_result_free(result);
    }
}

TEST(without_loads_it_gives_the_limits_and_the_diagrams)
{
    WbResult *result = run_case_in_full("check = tube\nmaterial = S355\nd = 500\nt = 60\n");
    assert_int_equal(result->verdict, WB_INFO);
    assert_non_null(wb_find_plot(result, "T-F"));
    assert_close(result_number(result, "n_max"), 335 * WB_PI * 440 * 60, 1e-12); /* second band */
    assert_true(result_says(result, "thin wall"));
    wb_result_free(result);
}

TEST(bad_tubes_are_refused_by_name)
{
    assert_refused("radius", "check = tube\nfy = 355\nd = 100\nt = 51\n");
    assert_refused("give d and t", "check = tube\nfy = 355\nd = 100\n");
    assert_refused("section", "check = tube\nfy = 355\nsection = CHS100x6\nt = 5\n");
    assert_refused("I section", "check = tube\nfy = 355\nsection = IPE400\n");
    assert_refused("1e999", "check = tube\nfy = 355\nd = 1e999\nt = 5\n");
    assert_refused("S999", "check = tube\nmaterial = S999\nd = 100\nt = 5\n");
    assert_refused("d/t", "check = tube\ncode = en1993\nfy = 235\nd = 241\nt = 1\n");
    assert_refused("0.45", "check = tube\ncode = aisc\nfy = 350\nd = 540\nt = 2\n");
    assert_refused("c/t", "check = tube\ncode = en1993\nfy = 235\nsection = SHS104x1\n");
    assert_refused("5.70", "check = tube\ncode = aisc\nfy = 355\nsection = RHS143x50x1\n");
    assert_refused("above h", "check = tube\nfy = 355\nh = 100\nb = 200\nt = 5\n");
    assert_refused("above h", "check = tube\nfy = 355\nsection = RHS100x200x5\n");
    assert_refused("b/4", "check = tube\nfy = 355\nh = 100\nb = 19\nt = 5\n");
    assert_refused("corners", "check = tube\nfy = 355\nh = 100\nb = 60\nt = 12\n");
    assert_refused("give h, b and t", "check = tube\nfy = 355\nh = 100\nt = 5\n");
    assert_refused("h", "check = tube\nfy = 355\nd = 100\nh = 100\nb = 100\nt = 5\n");
    assert_refused("SHS100x80x5", "check = tube\nfy = 355\nsection = SHS100x80x5\n");
    assert_refused("RHS100x5", "check = tube\nfy = 355\nsection = RHS100x5\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_closed_form_equals_a_search_in_both_regions),
        cmocka_unit_test(the_general_maximum_is_the_global_one),
        cmocka_unit_test(a_denormal_moment_does_not_stall_the_search),
        cmocka_unit_test(the_worst_signs_beat_all_sixty_four),
        cmocka_unit_test(the_diagrams_lie_on_first_yield),
        cmocka_unit_test(a_rectangle_has_the_properties_of_its_outline),
        cmocka_unit_test(a_thin_wall_is_whole_only_in_tension),
        cmocka_unit_test(corners_follow_the_name_the_finish_and_the_code),
        cmocka_unit_test(the_en_load_factor_is_the_largest_that_holds),
        cmocka_unit_test(en_class_3_is_elastic),
        cmocka_unit_test(aisc_follows_each_branch),
        cmocka_unit_test(a_wall_that_buckles_first_never_passes_without_a_code),
        cmocka_unit_test(a_wall_exactly_on_a_limit_is_within_it),
        cmocka_unit_test(without_loads_it_gives_the_limits_and_the_diagrams),
        cmocka_unit_test(bad_tubes_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
