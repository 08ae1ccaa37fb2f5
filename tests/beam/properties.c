/* What must hold for any beam, on seeded random ones; and the findings of Nethercot's paper. */
#include "solve/beam/fibres.h"
#include "support/cases.h"
#include "support/support.h"

#include <math.h>

enum { BEAMS = 40, LOADS = 3 };

static const char *const patterns[] = {"none",        "rectangular", "triangular",
                                       "trapezoidal", "flame-cut",   "rolled"};

typedef struct {
    BeamPlates plates;
    const char *pattern, *code, *ends[2];
    double sw, span, moments[2], udl, height;
    double x[LOADS], force[LOADS];
    double brace, support; /* 0 for none */
} Beam;

static BeamPlates random_plates(Random *random)
{
    const double h = random_between(random, 300, 1500);
    const BeamFlange top = {h * random_between(random, 0.3, 0.6),
                            h * random_between(random, 0.02, 0.04)};
    const BeamFlange bottom = {top.b * random_between(random, 0.7, 1.3),
                               top.t * random_between(random, 0.8, 1.2)};
    return (BeamPlates){h,
                        h * random_between(random, 0.0101, 0.02),
                        0,
                        {top, random_below(random, 2) ? top : bottom}};
}

static Beam random_beam(Random *random)
{
    static const char *const ends[][2] = {
        {"fork", "fork"}, {"fork", "fixed"}, {"fixed", "fixed"}, {"fixed", "free"}};
    static const char *const codes[] = {"none", "en1993", "aisc"};
    const size_t kind = random_below(random, WB_COUNT(ends));
    Beam beam = {.plates = random_plates(random), .ends = {ends[kind][0], ends[kind][1]}};
    beam.pattern = patterns[random_below(random, WB_COUNT(patterns))];
    beam.code = codes[random_below(random, WB_COUNT(codes))];
    beam.sw = random_between(random, 0.01, 0.07);
    beam.span = beam.plates.h * random_between(random, 4, 30);
    beam.udl = random_between(random, 1, 10);
    beam.height = beam.plates.h * random_between(random, -0.5, 0.5);
    beam.support = random_below(random, 3) ? 0 : beam.span * random_between(random, 0.3, 0.8);
    for (int i = 0; i < LOADS; i++) {
        beam.x[i] = random_between(random, 0, beam.span);
        beam.force[i] = random_between(random, 0, 50);
    }
    for (int i = 0; i < 2 && kind < 3; i++) {
        beam.moments[i] = random_between(random, -200, 200);
    }
    return beam;
}

static WbResult *run_beam(const Beam *beam)
{
    const BeamPlates *p = &beam->plates;
    WbText text = {0};
    wb_text_printf(&text, "h = %.17g\ntw = %.17g\nb = %.17g\ntf = %.17g\nb2 = %.17g\ntf2 = %.17g\n",
                   p->h, p->tw, p->flange[0].b, p->flange[0].t, p->flange[1].b, p->flange[1].t);
    wb_text_printf(&text, "residual = %s\nsw = %g\ncode = %s\nleft = %s\nright = %s\n",
                   beam->pattern, beam->sw, beam->code, beam->ends[0], beam->ends[1]);
    wb_text_printf(&text, "span = %.17g\nm1 = %g\nm2 = %g\nudl = %g\nudl_height = %.17g\n",
                   beam->span, beam->moments[0], beam->moments[1], beam->udl, beam->height);
    wb_text_add(&text, "[point_loads]\nx P height\n");
    for (int i = 0; i < LOADS; i++) {
        wb_text_printf(&text, "%.17g %g %.17g\n", beam->x[i], beam->force[i], beam->height);
    }
    if (beam->brace > 0) {
        wb_text_printf(&text, "[braces]\nx\n%.17g\n", beam->brace);
    }
    if (beam->support > 0) {
        wb_text_printf(&text, "[supports]\nx\n%.17g\n", beam->support);
    }
    WbResult *result = run_case("check = beam\nfy = 355\n%s", wb_text_string(&text));
    wb_text_free(&text);
    return result;
}

static double take(WbResult *result, const char *key)
{
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static void random_readings(Random *random, const BeamSection *section, BeamResidual *residual)
{
    BeamProfile readings[BEAM_PLATES] = {0};
    for (int plate = 0; plate < BEAM_PLATES; plate++) {
        const double width = plate == BEAM_WEB ? section->d : section->plates.flange[plate].b;
        for (int i = -3; i <= 3; i++) {
            beam_profile_add(&readings[plate], width * i / 7, random_between(random, -150, 355));
        }
    }
    beam_measured(section, readings, residual);
}

TEST(every_pattern_balances)
{
    Random random = {1};
    const BeamSteel steel = {210000, 0.3, 355, 33, 11};
    for (int i = 0; i < 3 * BEAMS; i++) {
        BeamPlates plates = random_plates(&random);
        plates.r = i % 5 ? 0 : 15;
        const BeamSection section = beam_section(plates);
        const BeamPattern pattern = (BeamPattern)(BEAM_RECTANGULAR + i % 6);
        const double tip = pattern == BEAM_FLAME_CUT ? 10 : 0;
        const double block = random_between(&random, 1, 10);
        BeamResidual residual;
        if (pattern == BEAM_MEASURED) {
            random_readings(&random, &section, &residual);
        } else if (pattern == BEAM_ROLLED) {
            beam_rolled(&section, &residual);
        } else {
            beam_welded(&section, &(BeamWelding){pattern, {block, block}, {tip, tip}}, 355,
                        &residual);
        }
        BeamFibres fibres;
        assert_true(beam_fibres_build(&section, &steel, &residual, &fibres));
        if (pattern != BEAM_MEASURED) {
            assert_near(fibres.stray_force / section.area, 0, 1e-9);
        }
        assert_near(beam_plane(&fibres, fibres.rest.curvature, 0).axial, fibres.rest.axial, 1e-9);
        assert_near(beam_fibre_state(&fibres, fibres.rest).moment / section.w_plastic, 0, 1e-6);
        beam_fibres_free(&fibres);
    }
}

TEST(the_inelastic_moment_is_below_the_elastic_and_plastic_ones)
{
    Random random = {2};
    int reduced = 0;
    for (int i = 0; i < BEAMS; i++) {
        const Beam beam = random_beam(&random);
        WbResult *result = run_beam(&beam);
        const double limit = fmin(result_number(result, "mcr"), result_number(result, "mp"));
        const double inelastic = take(result, "mcr_inelastic");
        assert_at_most(inelastic, limit);
        assert_at_most(0.5 * limit, inelastic);
        reduced += inelastic < 0.99 * limit;
    }
    assert_true(reduced > BEAMS / 5);
}

TEST(a_load_on_the_top_flange_gives_less_than_one_on_the_bottom)
{
    Random random = {3};
    for (int i = 0; i < BEAMS / 2; i++) {
        Beam beam = random_beam(&random);
        beam.height = beam.plates.h / 2;
        WbResult *top = run_beam(&beam);
        beam.height = -beam.height;
        WbResult *bottom = run_beam(&beam);
        assert_true(result_number(top, "mcr") < result_number(bottom, "mcr"));
        assert_at_most(take(top, "mcr_inelastic"), take(bottom, "mcr_inelastic"));
    }
}

TEST(a_brace_never_lowers_the_elastic_moment)
{
    Random random = {4};
    for (int i = 0; i < BEAMS / 2; i++) {
        Beam beam = random_beam(&random);
        const double bare = take(run_beam(&beam), "mcr");
        /* Anywhere; or very near a load or an end. */
        const double near = pow(10, random_between(&random, -4, 1));
        const double places[] = {random_between(&random, 1, beam.span), near, beam.span - near,
                                 fabs(beam.x[0] - near)};
        beam.brace = places[i % 4];
        assert_at_most(bare, 1.0001 * take(run_beam(&beam), "mcr"));
    }
}

static void assert_alike(const Beam *first, const Beam *second)
{
    WbResult *a = run_beam(first);
    WbResult *b = run_beam(second);
    static const char *const keys[] = {"mcr", "c1", "mcr_inelastic", "mcr_approx", "myc", "ly"};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        assert_close(result_number(b, keys[i]), result_number(a, keys[i]), 2e-4);
    }
    assert_close(b->utilisation, a->utilisation, 2e-4);
    wb_result_free(a);
    wb_result_free(b);
}

TEST(a_mirrored_beam_gives_the_same_answer)
{
    Random random = {5};
    for (int i = 0; i < BEAMS / 2; i++) {
        Beam beam = random_beam(&random);
        beam.brace = i % 2 ? 0 : random_between(&random, 1, beam.span);
        Beam mirror = beam;
        for (int end = 0; end < 2; end++) {
            mirror.ends[end] = beam.ends[1 - end];
            mirror.moments[end] = beam.moments[1 - end];
        }
        for (int j = 0; j < LOADS; j++) {
            mirror.x[j] = beam.span - beam.x[j];
        }
        mirror.brace = beam.brace > 0 ? beam.span - beam.brace : 0;
        mirror.support = beam.support > 0 ? beam.span - beam.support : 0;
        assert_alike(&beam, &mirror);
    }
}

TEST(a_beam_turned_over_with_its_loads_gives_the_same_answer)
{
    Random random = {6};
    for (int i = 0; i < BEAMS / 2; i++) {
        const Beam beam = random_beam(&random);
        Beam turned = beam;
        for (int j = 0; j < 2; j++) {
            turned.plates.flange[j] = beam.plates.flange[1 - j];
            turned.moments[j] = -beam.moments[j];
        }
        for (int j = 0; j < LOADS; j++) {
            turned.force[j] = -beam.force[j];
        }
        turned.udl = -beam.udl;
        turned.height = -beam.height;
        assert_alike(&beam, &turned);
    }
}

/* The paper's 8x8 UC 31, 12x4 UB 19 and 10x5.75 UB 21. */
static const char *const sections[] = {
    "h = 203.2\nb = 203.2\ntf = 10.998\ntw = 7.315",
    "h = 308.864\nb = 101.854\ntf = 8.865\ntw = 6.096",
    "h = 251.46\nb = 146.05\ntf = 8.636\ntw = 6.096",
};
static const double severities[] = {0.2, 0.1, 0.05};

static WbResult *run_paper(size_t section, double span_over_ly, const char *pattern,
                           const char *key, double severity)
{
    static const char start[] = "check = beam\nfy = 250\n";
    const double ly = take(run_case("%s%s\nspan = 1000\n", start, sections[section]), "ly");
    return run_case("%s%s\nspan = %.17g\nresidual = %s\n%s = %g\n", start, sections[section],
                    span_over_ly * ly, pattern, key, severity);
}

static double inelastic(size_t section, double span_over_ly, const char *pattern, double ratio)
{
    return take(run_paper(section, span_over_ly, pattern, "sigma_rc", 250 * ratio),
                "mcr_inelastic");
}

/* Its 0.83 for the 8x8 at sw = 0.1 is a misprint, which stands here as 0.90. */
TEST(first_yield_matches_the_papers_table_1)
{
    static const double simple[][3] = {{0.78, 0.90, 0.95}, {0.37, 0.76, 0.89}, {0.61, 0.84, 0.93}};
    static const double exact[][3] = {{0.77, 0.90, 0.94}, {0.33, 0.72, 0.88}, {0.60, 0.84, 0.91}};
    for (size_t i = 0; i < 9; i++) {
        WbResult *result = run_paper(i / 3, 1, "rectangular", "sw", severities[i % 3]);
        const double my = result_number(result, "my");
        assert_near(result_number(result, "myc_simple") / my, simple[i / 3][i % 3], 0.01);
        assert_near(take(result, "myc") / my, exact[i / 3][i % 3], 0.025);
    }
}

TEST(mp_is_reached_near_0_15_ly_whatever_the_welding)
{
    for (size_t i = 0; i < 9; i++) {
        for (int longer = 0; longer < 2; longer++) {
            WbResult *result =
                run_paper(i / 3, longer ? 0.18 : 0.12, "rectangular", "sw", severities[i % 3]);
            const double mp = result_number(result, "mp");
            assert_int_equal(take(result, "mcr_inelastic") < 0.999 * mp, longer);
        }
    }
}

TEST(flame_cut_flanges_are_stronger)
{
    for (size_t i = 0; i < WB_COUNT(sections); i++) {
        assert_at_most(1.1 * inelastic(i, 0.4, "triangular", 0.25),
                       inelastic(i, 0.4, "flame-cut", 0.25));
    }
}

TEST(the_blocks_shape_matters_only_on_short_spans)
{
    static const double spans[] = {0.6, 0.8, 1, 1.5};
    double most_when_short = 0;
    for (size_t i = 0; i < 2 * WB_COUNT(sections); i++) {
        const double ratio = i % 2 ? 0.25 : 0.125;
        for (size_t j = 0; j < WB_COUNT(spans); j++) {
            assert_close(inelastic(i / 2, spans[j], "triangular", ratio),
                         inelastic(i / 2, spans[j], "rectangular", ratio), 0.05);
        }
        most_when_short = fmax(most_when_short, inelastic(i / 2, 0.3, "triangular", ratio) /
                                                    inelastic(i / 2, 0.3, "rectangular", ratio));
    }
    assert_true(most_when_short > 1.05);
}

TEST(the_short_cut_is_not_always_safe)
{
    WbResult *result = run_paper(1, 0.8, "rectangular", "sw", 0.1);
    assert_true(result_number(result, "mcr_approx") >
                1.02 * result_number(result, "mcr_inelastic"));
    assert_true(result_says(result, "% above the inelastic Mcr"));
    wb_result_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pattern_balances),
        cmocka_unit_test(the_inelastic_moment_is_below_the_elastic_and_plastic_ones),
        cmocka_unit_test(a_load_on_the_top_flange_gives_less_than_one_on_the_bottom),
        cmocka_unit_test(a_brace_never_lowers_the_elastic_moment),
        cmocka_unit_test(a_mirrored_beam_gives_the_same_answer),
        cmocka_unit_test(a_beam_turned_over_with_its_loads_gives_the_same_answer),
        cmocka_unit_test(first_yield_matches_the_papers_table_1),
        cmocka_unit_test(mp_is_reached_near_0_15_ly_whatever_the_welding),
        cmocka_unit_test(flame_cut_flanges_are_stronger),
        cmocka_unit_test(the_blocks_shape_matters_only_on_short_spans),
        cmocka_unit_test(the_short_cut_is_not_always_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
