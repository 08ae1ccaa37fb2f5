/* The mechanics, each part against a published value or a second method. */
#include "solve/beam/deflection.h"
#include "solve/beam/inelastic.h"
#include "support/support.h"
#include "weldbench/memory.h"

#include <stdlib.h>

static const BeamPlates girder = {900, 10, 0, {{300, 20}, {300, 20}}};
static const BeamPlates unequal = {600, 8, 0, {{300, 20}, {150, 12}}};

static BeamMember member;
static BeamSection *section;
static BeamLoading loading;
static BeamResidual residual;

static void start(BeamPlates plates, double span, BeamEnd left, BeamEnd right)
{
    beam_member_free(&member);
    member = (BeamMember){.girder = {.span = span}, .steel = {210000, 0.3, 355, 33, 11}};
    beam_girder_extend(&member.girder, plates, span, plates.h);
    beam_member_set_ends(&member, left, right);
    section = &member.girder.runs[0].section;
    beam_loading_clear(&loading);
    beam_stress_free(section, &residual);
}

static void weld(BeamPattern pattern, double block)
{
    const double tip = pattern == BEAM_FLAME_CUT ? 14 : 0;
    const BeamWelding welding = {pattern, {block, block}, {tip, tip}};
    beam_welded(section, &welding, member.steel.fy, &residual);
}

static void add_load(double x, double force, double height)
{
    beam_add_point_load(&loading, (BeamPointLoad){x, force, {BEAM_AT_CENTRE, height}, 0});
}

static void add_udl(double load, double height)
{
    beam_add_line_load(&loading,
                       (BeamLineLoad){0, member.girder.span, load, load, {BEAM_AT_CENTRE, height}});
}

static void restrain(double x, bool supported)
{
    beam_member_restrain(&member, beam_full_restraint(x, supported));
}

typedef struct {
    BeamDiagram diagram;
    double factor;
    BeamYielding yielding;
    BeamPaperMoments paper;
} Analysis;

/* The analysis lasts until the next call. `by_elements` sets the closed formula aside. */
static const Analysis *analyse(bool by_elements)
{
    static Analysis analysis;
    BeamPaperMoments *paper = &analysis.paper;
    WbError error = {0};
    beam_yielding_free(&analysis.yielding);
    analysis.yielding.residual = &residual;
    assert_true(beam_diagram(&member, &loading, 0, &analysis.diagram));
    paper->demand = beam_demand(&member, &analysis.diagram);
    paper->demand.plain = paper->demand.plain && !by_elements;
    const BeamSide side = paper->demand.side;
    const BeamModel model = {.member = &member, .diagram = &analysis.diagram, .loading = &loading};
    assert_true(beam_elastic_factor(&model, &analysis.factor, NULL, &error));
    paper->elastic = paper->demand.plain ? beam_elastic_moment(NULL, section, &member.steel, side,
                                                               member.girder.span)
                                         : analysis.factor * paper->demand.largest;
    paper->length = beam_length_at(section, &member.steel, side, paper->elastic);
    assert_true(isnan(member.steel.fy) ||
                beam_find_paper_moments(&analysis.yielding, model, NULL, paper, &error));
    return &analysis;
}

/* A, Iy, Wpl, Iz, It and Iw in cm, as public copies of the producers' tables give them. Recalled
 * only: the IPE 200's Wpl, Iw and the last figure of its Iz, and the HE 300 B's Iw. */
TEST(rolled_sections_match_published_tables)
{
    static const struct {
        double h, b, tw, tf, r, constants[6];
    } rolled[] = {
        {200, 100, 5.6, 8.5, 12, {28.48, 1943, 220.6, 142.4, 6.98, 12990}},  /* IPE 200 */
        {400, 180, 8.6, 13.5, 21, {84.46, 23130, 1307, 1318, 51.08, 490e3}}, /* IPE 400 */
        {300, 300, 11, 19, 27, {149.1, 25170, 1869, 8563, 185.0, 1688e3}},   /* HE 300 B */
    };
    for (size_t i = 0; i < WB_COUNT(rolled); i++) {
        const BeamFlange flange = {rolled[i].b / 10, rolled[i].tf / 10};
        const BeamSection s = beam_section(
            (BeamPlates){rolled[i].h / 10, rolled[i].tw / 10, rolled[i].r / 10, {flange, flange}});
        const double found[] = {s.area, s.iy, s.w_plastic, s.iz, s.it, s.iw};
        for (size_t j = 0; j < WB_COUNT(found); j++) {
            assert_close(found[j], rolled[i].constants[j], 6e-4);
        }
    }
}

static double moment_at(double x)
{
    return beam_moment_at(&analyse(false)->diagram, x);
}

TEST(continuous_beams_have_the_textbook_moments)
{
    start(girder, 18000, BEAM_FORK, BEAM_FORK);
    restrain(12000, true);
    restrain(6000, true);
    add_udl(10, 0);
    assert_close(moment_at(6000), -0.1 * 10 * 6000 * 6000, 1e-12);
    assert_close(analyse(false)->paper.demand.peaks.peak[BEAM_TOP].moment, 0.08 * 10 * 6000 * 6000,
                 1e-12);

    start(girder, 12000, BEAM_FORK, BEAM_FORK);
    restrain(6000, true);
    add_load(2000, 1000, 0); /* -P a (L^2 - a^2) / (4 L^2) over the support */
    assert_close(moment_at(6000), -1000 * 2000 * (36.0 - 4) / (4 * 36), 1e-12);
    beam_loading_clear(&loading);
    loading.m2 = 8e6;
    assert_close(moment_at(6000), -2e6, 1e-12);
}

TEST(overhangs_and_cantilevers_follow_statics)
{
    for (int left = 0; left < 2; left++) {
        const double support = left ? 2000 : 6000;
        start(girder, 8000, left ? BEAM_FREE : BEAM_FORK, left ? BEAM_FORK : BEAM_FREE);
        restrain(support, true);
        add_udl(2, 0);
        assert_close(moment_at(support), -4e6, 1e-12);
        assert_close(moment_at(left ? 5000 : 3000), 9e6 - 2e6, 1e-12);
    }

    start(girder, 3000, BEAM_FREE, BEAM_FIXED);
    add_load(1000, 500, 0);
    loading.m1 = 1e5;
    assert_close(moment_at(500), 1e5, 1e-12);
    assert_close(moment_at(3000), 1e5 - 1e6, 1e-12);
}

/* The coefficient on sqrt(E Iz G It) / L^power of a section that does not warp. */
static double coefficient(double power)
{
    section->iw = 0;
    member.steel.fy = NAN;
    const BeamState state = beam_elastic_state(section, &member.steel, 0);
    return analyse(false)->factor * pow(member.girder.span, power) /
           sqrt(state.bending * state.torsion);
}

/* Timoshenko and Gere, Theory of Elastic Stability, chapter 6. */
TEST(beams_without_warping_match_the_classical_solutions)
{
    start(girder, 9000, BEAM_FORK, BEAM_FORK);
    add_load(4500, 1, 0);
    assert_close(coefficient(2), 16.94, 1e-3);
    beam_loading_clear(&loading);
    add_udl(1, 0);
    assert_close(coefficient(3), 28.3, 1e-3);
    start(girder, 9000, BEAM_FIXED, BEAM_FREE);
    add_load(9000, 1, 0);
    assert_close(coefficient(2), 4.013, 1e-3);
    beam_loading_clear(&loading);
    add_udl(1, 0);
    assert_close(coefficient(3), 12.85, 1e-3);
}

TEST(fixed_ends_and_braces_shorten_the_effective_length)
{
    start(unequal, 12000, BEAM_FIXED, BEAM_FIXED);
    loading.m1 = loading.m2 = 1e6;
    assert_close(analyse(false)->paper.length, 6000, 1e-4);
    start(unequal, 12000, BEAM_FORK, BEAM_FORK);
    restrain(4000, false);
    restrain(8000, false);
    loading.m1 = loading.m2 = -1e6;
    assert_close(analyse(false)->paper.length, 4000, 1e-4);
}

TEST(elements_agree_with_the_formula_under_uniform_moment)
{
    for (int i = 0; i < 60; i++) {
        start(i % 3 ? unequal : girder, 700 + 170.0 * i, BEAM_FORK, BEAM_FORK);
        loading.m1 = loading.m2 = i % 2 ? 1e8 : -1e8;
        weld((BeamPattern)(BEAM_RECTANGULAR + i / 2 % 4), 25);
        const Analysis *formula = analyse(false);
        const double elastic = formula->paper.elastic;
        const double inelastic = formula->paper.inelastic;
        const Analysis *elements = analyse(true);
        assert_close(elements->paper.elastic, elastic, 1e-4);
        assert_close(elements->paper.inelastic, inelastic, 1e-3);
    }
}

TEST(a_load_between_nodes_acts_as_one_on_a_node)
{
    start(unequal, 8000, BEAM_FORK, BEAM_FORK);
    add_load(3000, 2000, 200);
    const double single = analyse(false)->factor;
    for (int digits = -1; digits < 12; digits++) {
        beam_loading_clear(&loading);
        add_load(3000 - pow(10, -digits), 1000, 200);
        add_load(3000 + pow(10, -digits), 1000, 200);
        assert_close(analyse(false)->factor, single, 1e-4);
    }
}

/* Sums small square fibres of a triangular pattern, with no use of the strips. */
static BeamState sum_squares(BeamPlane plane, double block)
{
    const BeamSection *s = section;
    const BeamBlock blocks[] = {beam_flange_block(&s->plates, BEAM_TOP),
                                beam_flange_block(&s->plates, BEAM_BOTTOM),
                                beam_web_block(&s->plates)};
    const double ratio = residual.compression / 355;
    double lateral[3] = {0};
    double force = 0, first = 0, polar = 0;
    for (int plate = 0; plate < 3; plate++) {
        const BeamBlock b = blocks[plate];
        const int across = plate == BEAM_WEB ? 10 : 600;
        const int up = plate == BEAM_WEB ? 2000 : 40;
        const double area = beam_block_area(b) / (across * up);
        for (int i = 0; i < across * up; i++) {
            const double y = b.width / 2 * (i % across + 0.5) / across;
            const double z = b.low + (b.high - b.low) * (floor((double)i / across) + 0.5) / up;
            const double distance = plate == BEAM_WEB ? fmin(z - b.low, b.high - z) : y;
            const double strain = fmax(-ratio, 1 - (1 + ratio) * distance / (2 * block)) +
                                  plane.axial - plane.curvature * (z - s->centroid);
            const double stress = 355 * fmax(-1, fmin(1, strain));
            force += stress * area;
            first += stress * z * area;
            polar += stress * (y * y + z * z) * area;
            lateral[plate] += 210000 * y * y * area / (fabs(strain) > 1 ? 33 : 1);
        }
    }
    assert_near(force / s->area, 0, 0.02);
    const double share = lateral[0] / (lateral[0] + lateral[1]);
    const double centre = beam_block_middle(blocks[1]) + s->h0 * share;
    return (BeamState){.moment = -first,
                       .bending = lateral[0] + lateral[1] + lateral[2],
                       .warping = s->h0 * s->h0 * share * lateral[1],
                       .wagner = polar - 2 * centre * first};
}

TEST(strips_and_their_table_agree_with_a_plain_fibre_sum)
{
    start(unequal, 5000, BEAM_FORK, BEAM_FORK);
    loading.m1 = 1;
    loading.m2 = -1;
    weld(BEAM_TRIANGULAR, 20);
    const Analysis *analysis = analyse(false);
    static const double bends[] = {-3, -0.9, -0.5, 0.4, 1.1, 4};
    for (size_t i = 0; i < WB_COUNT(bends); i++) {
        const BeamState sum =
            sum_squares(beam_plane(&analysis->yielding.fibres, bends[i] / 300, 0), 20);
        const BeamState state =
            beam_response_at(&analysis->yielding.responses[bends[i] < 0], sum.moment);
        assert_close(state.bending, sum.bending, 0.01);
        assert_close(state.warping, sum.warping, 0.01);
        assert_close(state.wagner, sum.wagner, 0.01);
    }
}

/* Between forks, By (u'' + e phi'') = -M phi removes u from the energy. What is left is put in
 * finite differences, and is stable if elimination meets only positive pivots. */
static bool stable_by_differences(const Analysis *analysis, double factor)
{
    enum { STEPS = 1000 };
    const BeamModel model = {.responses = analysis->yielding.responses};
    const double step = member.girder.span / STEPS;
    double(*a)[3] = wb_alloc(STEPS + 3, sizeof *a); /* a[i][j] joins points i and i + j */
    for (int i = 0; i < 2 * STEPS; i++) {
        const double m = factor * beam_moment_at(&analysis->diagram, i * step / 2);
        const BeamState s = beam_model_state(&model, m);
        const int n = i / 2;
        if (i % 2) {
            const double twist = (s.torsion + s.wagner - 2 * s.shift * m) / (step * step);
            a[n][0] += twist, a[n + 1][0] += twist, a[n][1] -= twist;
        } else if (n > 0) {
            const double w = s.warping / pow(step, 4);
            const double e = m * s.shift / (step * step);
            a[n - 1][0] += w, a[n + 1][0] += w, a[n - 1][2] += w;
            a[n - 1][1] -= 2 * w + e, a[n][1] -= 2 * w + e;
            a[n][0] += 4 * w + 4 * e - m * m / s.bending -
                       factor * loading.lines[0].start * loading.lines[0].height.above;
        }
    }
    int i = 1;
    for (; i < STEPS && a[i][0] > 0; i++) {
        a[i + 1][0] -= a[i][1] * a[i][1] / a[i][0];
        a[i + 1][1] -= a[i][1] * a[i][2] / a[i][0];
        a[i + 2][0] -= a[i][2] * a[i][2] / a[i][0];
    }
    free(a);
    return i == STEPS;
}

TEST(the_inelastic_moment_under_a_gradient_agrees_with_finite_differences)
{
    static const struct {
        double span, m1, m2, udl;
    } cases[] = {{5000, 1e8, 5e7, 0}, {6500, 1e8, 0, 0},  {4500, 0, 0, 10},
                 {3000, 0, 0, 10},    {3000, -1e8, 0, 0}, {4000, -2e7, -1e7, 20}};
    int yielded = 0;
    for (size_t i = 0; i < 2 * WB_COUNT(cases); i++) {
        start(i % 2 ? unequal : girder, cases[i / 2].span, BEAM_FORK, BEAM_FORK);
        loading.m1 = cases[i / 2].m1;
        loading.m2 = cases[i / 2].m2;
        add_udl(cases[i / 2].udl, 100);
        weld(i % 3 ? BEAM_RECTANGULAR : BEAM_TRIANGULAR, 35);
        const Analysis *analysis = analyse(false);
        const double factor = analysis->paper.inelastic / analysis->paper.demand.largest;
        assert_true(stable_by_differences(analysis, 0.998 * factor));
        if (analysis->paper.inelastic < fmin(analysis->paper.elastic, analysis->paper.cut.mp)) {
            assert_false(stable_by_differences(analysis, 1.002 * factor));
            yielded++;
        }
    }
    assert_true(yielded >= 8);
}

static double largest_drop(size_t span)
{
    static BeamElasticLine line;
    beam_deflect(&member, &analyse(false)->diagram, &line);
    return line.spans[span].drop * member.steel.young * section->iy;
}

TEST(deflections_are_the_textbook_ones)
{
    start(girder, 9000, BEAM_FORK, BEAM_FORK);
    beam_add_line_load(&loading, (BeamLineLoad){.to = 9000, .end = 1});
    assert_close(largest_drop(0), 0.006522 * pow(9000, 4), 1e-4);
    assert_close(analyse(false)->paper.demand.largest, 9000.0 * 9000 / (9 * sqrt(3)), 1e-12);
    for (int left = 0; left < 2; left++) {
        start(girder, 3000, left ? BEAM_FREE : BEAM_FIXED, left ? BEAM_FIXED : BEAM_FREE);
        add_udl(1, 0);
        assert_close(largest_drop(0), pow(3000, 4) / 8, 1e-9);
        start(girder, 8000, BEAM_FREE, BEAM_FREE);
        restrain(2000, true);
        restrain(6000, true);
        add_load(left ? 0 : 8000, 1, 0); /* P a^2 (L + a) / 3, and P a L^2 / (9 sqrt 3) upward */
        assert_close(largest_drop(left ? 0 : 2), 2000.0 * 2000 * 6000 / 3, 1e-9);
        assert_close(largest_drop(1), -2000.0 * 4000 * 4000 / (9 * sqrt(3)), 1e-6);
    }
}

/* Timoshenko and Gere, chapter 5: with its top face held, a column twists about that face. */
TEST(columns_have_the_textbook_loads)
{
    start(girder, 9000, BEAM_FORK, BEAM_FORK);
    const double wave = pow(WB_PI / 9000, 2) * 210000;
    const double polar = (section->iy + section->iz) / section->area;
    const double twist = wave * section->iw + 210000 / 2.6 * section->it;
    BeamColumnLoads loads;
    WbError error;
    assert_true(beam_column_loads(&member, 0, &loads, &error));
    assert_close(loads.in_plane, wave * section->iy, 1e-5);
    assert_close(loads.sideways, wave * section->iz, 1e-5);
    assert_close(loads.twisting, twist / polar, 1e-5);
    member.decked = true;
    assert_true(beam_column_loads(&member, 0, &loads, &error));
    assert_true(isinf(loads.sideways));
    assert_close(loads.twisting, (twist + wave * section->iz * 450 * 450) / (polar + 450 * 450),
                 1e-5);
    start(girder, 4500, BEAM_FIXED, BEAM_FREE);
    assert_true(beam_column_loads(&member, 0, &loads, &error));
    assert_close(loads.in_plane, wave * section->iy, 1e-5);
}

/* A spring of 16 P / L at the middle just forces the second mode, at four times Euler's load P. */
TEST(a_spring_of_the_ideal_stiffness_acts_as_a_brace)
{
    for (int ideal = 0; ideal < 2; ideal++) {
        start(girder, 9000, BEAM_FORK, BEAM_FORK);
        const double euler = pow(WB_PI / 9000, 2) * 210000 * section->iz;
        beam_member_restrain(
            &member, (BeamRestraint){4500, .stiffness[BEAM_HOLD_CENTRE] = 16 * euler / 9000});
        BeamColumnLoads loads;
        WbError error;
        assert_true(beam_column_loads(&member, ideal ? 0 : 0.1, &loads, &error));
        assert_int_equal(loads.sideways > 3.9999 * euler, ideal);
        assert_at_most(loads.sideways, 4.0001 * euler);
    }
}

TEST(a_cancelled_analysis_gives_no_answer)
{
    start(girder, 5000, BEAM_FORK, BEAM_FORK);
    add_udl(10, 0);
    const Analysis *analysis = analyse(false);
    const BeamModel model = {.member = &member,
                             .diagram = &analysis->diagram,
                             .responses = analysis->yielding.responses};
    WbProgress progress = {.cancelled = true};
    WbError error = {0};
    double factor = 0;
    assert_false(beam_inelastic_factor(&model, 10, &progress, &factor, &error));
    assert_int_equal(error.fault, WB_FAULT_CANCELLED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rolled_sections_match_published_tables),
        cmocka_unit_test(continuous_beams_have_the_textbook_moments),
        cmocka_unit_test(overhangs_and_cantilevers_follow_statics),
        cmocka_unit_test(beams_without_warping_match_the_classical_solutions),
        cmocka_unit_test(fixed_ends_and_braces_shorten_the_effective_length),
        cmocka_unit_test(elements_agree_with_the_formula_under_uniform_moment),
        cmocka_unit_test(a_load_between_nodes_acts_as_one_on_a_node),
        cmocka_unit_test(strips_and_their_table_agree_with_a_plain_fibre_sum),
        cmocka_unit_test(the_inelastic_moment_under_a_gradient_agrees_with_finite_differences),
        cmocka_unit_test(deflections_are_the_textbook_ones),
        cmocka_unit_test(columns_have_the_textbook_loads),
        cmocka_unit_test(a_spring_of_the_ideal_stiffness_acts_as_a_brace),
        cmocka_unit_test(a_cancelled_analysis_gives_no_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
