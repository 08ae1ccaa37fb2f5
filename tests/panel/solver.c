/* The solver: classical values, invariants of random sections, and a meshed second opinion. */
#include "panel/meshed.h"
#include "panel/sections.h"
#include "solve/panel/curve.h"
#include "solve/panel/length.h"
#include "solve/panel/shape.h"

#include <math.h>
#include <stdlib.h>

/* Of a plate 600 x 2, with each edge held as given. */
static double coefficient(unsigned near, unsigned far, double psi, double aspect)
{
    PanelSection plate = {0};
    panel_add_node(&plate, (PanelNode){.stress = 1, .held = near});
    panel_add_node(&plate, (PanelNode){.y = 600, .stress = psi, .held = far});
    panel_add_plate(&plate, 0, 1, 2);
    const double load = lowest_load(&plate, 600 * aspect);
    panel_section_free(&plate);
    return load / (210000 * pow(WB_PI * 2 / 600, 2) / (12 * 0.91));
}

enum { PINNED = 1U << PANEL_Z, CLAMPED = PINNED | 1U << PANEL_R };

TEST(a_single_plate_has_the_classical_coefficients)
{
    assert_close(coefficient(PINNED, PINNED, 1, 1), 4, 1e-9);
    assert_near(coefficient(CLAMPED, CLAMPED, 1, 0.661), 6.97, 0.005);
    assert_near(coefficient(PINNED, CLAMPED, 1, 0.795), 5.41, 0.005);
    assert_near(coefficient(PINNED, 0, 1, 100), 0.425, 0.001);
    assert_near(coefficient(CLAMPED, 0, 1, 1.64), 1.28, 0.005);
    assert_near(coefficient(PINNED, PINNED, -1, 2.0 / 3), 23.9, 0.05);
    assert_near(coefficient(PINNED, PINNED, 0, 1), 7.81, 0.005);
    assert_near(coefficient(CLAMPED, CLAMPED, -1, 0.47), 39.6, 0.05);
    for (int step = 0; step < 20; step++) {
        const double aspect = 0.05 * pow(1.3, step);
        assert_close(coefficient(PINNED, PINNED, 1, aspect), pow(aspect + 1 / aspect, 2), 1e-8);
    }
}

/* Its one mode moves no node, so that only J0 can show it. */
TEST(a_plate_held_in_every_way_still_buckles)
{
    assert_near(coefficient(15, 15, 1, 0.661), 6.97, 0.005);
}

TEST(a_long_strut_meets_euler)
{
    assert_close(coefficient(0, 0, 1, 1000), 0.91 / 1e6, 1e-4);
    PanelSection box = square_box();
    const double inertia = 2 * 8 * pow(400, 3) / 3 + 400 * pow(8, 3) / 6;
    assert_close(lowest_load(&box, 4e5), pow(WB_PI / 4e5, 2) * 210000 * inertia / 12800, 1e-4);
    panel_section_free(&box);
}

TEST(a_square_box_has_its_double_root_twice)
{
    PanelSection box = square_box();
    const double first = lowest_load(&box, 12000);
    assert_close(nth_load(&box, ELASTIC, 12000, 1), first, 1e-8);
    assert_at_most(2 * first, nth_load(&box, ELASTIC, 12000, 2));
    panel_section_free(&box);
}

TEST(splitting_a_plate_keeps_the_load)
{
    Random random = {11};
    for (int trial = 0; trial < 120; trial++) {
        const bool uniform = trial % 2;
        PanelSection section = random_section(&random, 8, uniform);
        const double halfwave = random_halfwave(&random);
        const double whole = lowest_load(&section, halfwave);
        const size_t index = random_below(&random, section.plate_count);
        const PanelPlate plate = section.plates[index];
        const PanelNode a = section.nodes[plate.from];
        const PanelNode b = section.nodes[plate.to];
        const double part = random_between(&random, 0.1, 0.9);
        section.plates[index].to = panel_add_node(
            &section, (PanelNode){a.y + part * (b.y - a.y), a.z + part * (b.z - a.z),
                                  .stress = a.stress + part * (b.stress - a.stress)});
        panel_add_plate(&section, section.plates[index].to, plate.to, plate.t);
        assert_close(lowest_load(&section, halfwave), whole, uniform ? 1e-5 : 5e-4);
        panel_section_free(&section);
    }
}

TEST(renumbering_and_turning_keep_the_load)
{
    Random random = {12};
    for (int trial = 0; trial < 120; trial++) {
        PanelSection section = random_section(&random, 12, trial % 2);
        const PanelSteel steel = random_steel(&random, trial % 2);
        const double halfwave = random_halfwave(&random);
        const double first = nth_load(&section, steel, halfwave, 0);
        for (size_t i = 0; i < section.node_count; i++) {
            swap_nodes(&section, i, random_below(&random, section.node_count));
        }
        assert_close(nth_load(&section, steel, halfwave, 0), first, 1e-5);
        const double angle = random_between(&random, 0, 2 * WB_PI);
        for (PanelNode *node = section.nodes; node < section.nodes + section.node_count; node++) {
            const double y = node->y;
            node->y = 1000 + y * cos(angle) - node->z * sin(angle);
            node->z = -700 + y * sin(angle) + node->z * cos(angle);
        }
        assert_close(nth_load(&section, steel, halfwave, 0), first, 1e-5);
        panel_section_free(&section);
    }
}

TEST(the_count_never_falls_as_the_load_rises)
{
    Random random = {13};
    for (int trial = 0; trial < 60; trial++) {
        PanelSection section = random_section(&random, 8, trial % 2);
        PanelFrame frame = panel_frame_new(&section, NULL);
        const PanelModel model = {&frame, trial % 2 ? random_steel(&random, true) : ELASTIC, NULL};
        PanelCounter counter = panel_counter_new(&model);
        PanelTrial attempt = {random_halfwave(&random), 1, 4, 0};
        double roots = 0;
        while (attempt.load < fmin(panel_last_load(&model), 5e5)) {
            const double next = panel_count(&counter, attempt).roots;
            assert_at_most(roots, next);
            roots = next;
            attempt.load *= 1.05;
        }
        assert_true(model.steel.plastic || roots > 0);
        panel_counter_free(&counter);
        panel_frame_free(&frame);
        panel_section_free(&section);
    }
}

static void assert_mesh_agrees(const PanelSection *section, PanelSteel steel, double halfwave,
                               size_t below)
{
    const double load = nth_load(section, steel, halfwave, below);
    const double slack = (steel.plastic && steel.residual == PANEL_TRIANGULAR ? 0.02 : 0.002) *
                         (load + steel.sigma_r);
    if (load > slack) {
        assert_at_most(meshed_roots(section, &steel, halfwave, load - slack), (double)below);
    }
    if (!steel.plastic || load + slack < (steel.sigma_r > 0 ? 1.95 : 1) * steel.fy) {
        assert_at_most((double)below + 1, meshed_roots(section, &steel, halfwave, load + slack));
    }
}

TEST(a_meshed_model_agrees_on_random_sections)
{
    Random random = {14};
    for (int trial = 0; trial < 60; trial++) {
        PanelSection section = random_section(&random, 4, trial % 2);
        section.nodes[1].held = (unsigned)random_below(&random, 16);
        const PanelSteel steel = random_steel(&random, trial % 2);
        const double halfwave = exp(random_between(&random, log(300), log(6000)));
        assert_mesh_agrees(&section, steel, halfwave,
                           trial % 3 == 0 ? random_below(&random, 4) : 0);
        panel_section_free(&section);
    }
}

TEST(a_meshed_model_agrees_on_every_template)
{
    for (PanelStiffener shape = PANEL_FLAT; shape <= PANEL_VEE; shape++) {
        PanelTemplate deck = deck_of(shape, 1);
        deck.edges = shape % 3;
        deck.psi = shape % 2 ? -0.5 : 1;
        PanelSection section = panel_template_section(&deck);
        assert_int_equal(section.plate_count, panel_plates_per_stiffener(&deck) + 1);
        assert_mesh_agrees(&section, ELASTIC, 450, 0);
        assert_mesh_agrees(&section, ELASTIC, 5000, 0);
        panel_section_free(&section);
    }
}

TEST(a_length_takes_the_least_load_of_any_number_of_half_waves)
{
    Random random = {15};
    for (int trial = 0; trial < 24; trial++) {
        PanelSection section = random_section(&random, 5, trial % 2);
        PanelFrame frame = panel_frame_new(&section, NULL);
        const PanelModel model = {&frame, random_steel(&random, trial % 2), NULL};
        const double length = random_between(&random, 300, 1500);
        double least = HUGE_VAL;
        for (int n = 1; n <= panel_most_halfwaves(&model, length); n++) {
            least = fmin(least, nth_load(&section, model.steel, length / n, 0));
        }
        const PanelCritical critical = panel_critical(&model, length, random_halfwave(&random));
        assert_close(critical.root.load, least, 1e-7);
        panel_frame_free(&frame);
        panel_section_free(&section);
    }
}

TEST(nothing_buckles_in_a_wave_that_is_dismissed_as_safe)
{
    Random random = {18};
    for (int trial = 0; trial < 400; trial++) {
        const PanelTemplate strut = {.width = 100,
                                     .t = exp(random_between(&random, 0, 6)),
                                     .edges = PANEL_FREE,
                                     .stress = 1,
                                     .psi = 1};
        PanelSection section = panel_template_section(&strut);
        PanelFrame frame = panel_frame_new(&section, NULL);
        PanelModel model = {&frame, ELASTIC, NULL};
        model.steel.nu = random_between(&random, 0, 0.5);
        const double load = random_between(&random, 1, 21000);
        const double safe = panel_safe_wave(&model, load);
        assert_true(safe > 0);
        assert_at_most(load, nth_load(&section, model.steel, safe, 0));
        assert_at_most(load,
                       nth_load(&section, model.steel, safe * random_between(&random, 0.01, 1), 0));
        panel_frame_free(&frame);
        panel_section_free(&section);
    }
}

TEST(no_valley_of_a_fine_curve_is_below_the_local_minimum)
{
    Random random = {16};
    for (int trial = 0; trial < 16; trial++) {
        PanelSection section = random_section(&random, 7, true);
        PanelFrame frame = panel_frame_new(&section, NULL);
        const PanelModel model = {&frame, ELASTIC, NULL};
        const PanelCurve curve =
            panel_curve_spanning((WbInterval){30, panel_longest_local_wave(&model)}, 400, 1);
        panel_trace(&model, PANEL_EXACT, &(PanelCurve){curve.count, 1, curve.roots});
        double least = HUGE_VAL;
        for (const PanelRoot *at = curve.roots + 1; at + 1 < curve.roots + curve.count; at++) {
            least = at->load < at[-1].load && at->load < at[1].load ? fmin(least, at->load) : least;
        }
        assert_near(1 / panel_local_minimum(&model).load, 1 / least, 1e-4 / least);
        free(curve.roots);
        panel_frame_free(&frame);
        panel_section_free(&section);
    }
}

TEST(a_cancelled_search_gives_no_load)
{
    PanelSection box = square_box();
    PanelFrame frame = panel_frame_new(&box, NULL);
    const PanelModel model = {&frame, ELASTIC, &(WbProgress){.cancelled = true}};
    assert_true(isnan(panel_local_minimum(&model).load));
    assert_true(isnan(panel_critical(&model, 4000, 400).root.load));
    panel_frame_free(&frame);
    panel_section_free(&box);
}

TEST(the_shape_of_a_simply_supported_plate_is_a_sine)
{
    const PanelTemplate plate = deck_of(PANEL_FLAT, 0);
    PanelSection section = panel_template_section(&plate);
    PanelFrame frame = panel_frame_new(&section, NULL);
    const PanelModel model = {&frame, ELASTIC, NULL};
    const PanelShape shape =
        panel_exact_shape(&section, &model, (PanelRoot){600, lowest_load(&section, 600), 4}, 12);
    assert_non_null(shape.amplitudes);
    for (size_t i = 0; i <= 12; i++) {
        assert_near(shape.amplitudes[i].z / shape.amplitudes[6].z, sin(WB_PI * (double)i / 12),
                    1e-6);
    }
    free(shape.amplitudes);
    panel_frame_free(&frame);
    panel_section_free(&section);
}

TEST(a_wide_deck_has_a_narrow_band_and_few_kinds_of_plate)
{
    const PanelTemplate deck = deck_of(PANEL_TROUGH, 100);
    PanelSection section = panel_template_section(&deck);
    Random random = {17};
    for (size_t i = 0; i < section.node_count; i++) {
        swap_nodes(&section, i, random_below(&random, section.node_count));
    }
    PanelFrame frame = panel_frame_new(&section, NULL);
    assert_int_equal(frame.kind_count, 5);
    assert_at_most(panel_frame_work(&frame), 5.0 * (double)frame.line_count);
    panel_frame_free(&frame);
    panel_section_free(&section);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_single_plate_has_the_classical_coefficients),
        cmocka_unit_test(a_plate_held_in_every_way_still_buckles),
        cmocka_unit_test(a_long_strut_meets_euler),
        cmocka_unit_test(a_square_box_has_its_double_root_twice),
        cmocka_unit_test(splitting_a_plate_keeps_the_load),
        cmocka_unit_test(renumbering_and_turning_keep_the_load),
        cmocka_unit_test(the_count_never_falls_as_the_load_rises),
        cmocka_unit_test(a_meshed_model_agrees_on_random_sections),
        cmocka_unit_test(a_meshed_model_agrees_on_every_template),
        cmocka_unit_test(a_length_takes_the_least_load_of_any_number_of_half_waves),
        cmocka_unit_test(nothing_buckles_in_a_wave_that_is_dismissed_as_safe),
        cmocka_unit_test(no_valley_of_a_fine_curve_is_below_the_local_minimum),
        cmocka_unit_test(a_cancelled_search_gives_no_load),
        cmocka_unit_test(the_shape_of_a_simply_supported_plate_is_a_sine),
        cmocka_unit_test(a_wide_deck_has_a_narrow_band_and_few_kinds_of_plate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
