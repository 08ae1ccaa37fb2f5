/* Shear and transverse stress: classical values, and second opinions that share no mechanics. */
#include "solve/panel/series/series.h"
#include "panel/sections.h"
#include "solve/panel/length.h"
#include "solve/panel/parts/struts.h"
#include "weldbench/memory.h"

#include <lapacke.h>
#include <math.h>
#include <stdlib.h>

static PanelSeriesRoot root_of(const PanelSection *section, PanelSteel steel, double length)
{
    return panel_series_root(&(PanelSeries){.section = section, .steel = steel, .length = length});
}

static double factor_of(const PanelTemplate *layout, double length)
{
    PanelSection section = panel_template_section(layout);
    const PanelSeriesRoot root = root_of(&section, ELASTIC, length);
    assert_at_most(root.change, 5e-3);
    panel_section_free(&section);
    return root.factor;
}

static double rigidity(double t)
{
    return 210000 * t * t * t / 10.92;
}

static double shear_coefficient(PanelEdges edges, double aspect)
{
    const PanelTemplate plate = {.width = 1000, .t = 2, .edges = edges, .tau = 1};
    return factor_of(&plate, 1000 * aspect) / (square(WB_PI / 1000) * rigidity(2) / 2);
}

/* Stein and Neff's rectangles, and Southwell and Skan's endless strips. */
TEST(a_plate_in_shear_has_the_classical_coefficients)
{
    assert_close(shear_coefficient(PANEL_SIMPLE, 1), 9.33, 3e-3);
    assert_close(shear_coefficient(PANEL_SIMPLE, 1.5), 7.07, 3e-3);
    assert_close(shear_coefficient(PANEL_SIMPLE, 1 / 1.5), 7.07 * 2.25, 3e-3);
    assert_close(shear_coefficient(PANEL_SIMPLE, 40), 5.34, 3e-3);
    assert_close(shear_coefficient(PANEL_SIMPLE, 1.0 / 30), 5.34 * 900, 3e-3);
    assert_close(shear_coefficient(PANEL_CLAMPED, 40), 8.98, 3e-3);
}

enum { SINES = 14, UNKNOWNS = SINES * SINES };

/* The integral over 0 to 1 of d/ds sin(m pi s) times sin(n pi s). */
static double slope_by_sine(int m, int n)
{
    return (m + n) % 2 == 0 ? 0 : 2.0 * m * n / (n * n - m * m);
}

/* The same of (1 + (psi - 1) s) sin(i pi s) sin(j pi s). */
static double graded_product(double psi, int i, int j)
{
    if (i == j) {
        return (1 + psi) / 4;
    }
    return (i + j) % 2 == 0 ? 0 : (1 - psi) * 4 * i * j / square(WB_PI * (i * i - j * j));
}

/* Timoshenko's double sine series for a simply supported plate, solved as a dense matrix. */
static double navier_factor(const PanelTemplate *plate, double length)
{
    double *work = wb_alloc((size_t)UNKNOWNS * UNKNOWNS, sizeof *work);
    double roots[UNKNOWNS];
    const double b = plate->width;
    for (int row = 0; row < UNKNOWNS; row++) {
        const int m = row / SINES + 1;
        const int i = row % SINES + 1;
        for (int column = 0; column < UNKNOWNS; column++) {
            const int n = column / SINES + 1;
            const int j = column % SINES + 1;
            double entry =
                -2 * plate->tau * slope_by_sine(m, n) * slope_by_sine(j, i) / (length * b);
            entry += m == n ? plate->stress * square(m * WB_PI / length) *
                                  graded_product(plate->psi, i, j) / 2
                            : 0;
            entry += row == column ? plate->stress_y * square(i * WB_PI / b) / 4 : 0;
            work[row * UNKNOWNS + column] =
                4 * plate->t * entry / (rigidity(plate->t) * pow(WB_PI, 4)) /
                (square(m / length) + square(i / b)) / (square(n / length) + square(j / b));
        }
    }
    assert_int_equal(LAPACKE_dsyev(LAPACK_COL_MAJOR, 'N', 'U', UNKNOWNS, work, UNKNOWNS, roots), 0);
    free(work);
    return 1 / roots[UNKNOWNS - 1];
}

TEST(a_double_sine_series_agrees_under_any_mix_of_stresses)
{
    Random random = {21};
    for (int trial = 0; trial < 24; trial++) {
        const PanelTemplate plate = {.width = 1000,
                                     .t = 4,
                                     .stress = random_between(&random, -100, 150),
                                     .psi = random_between(&random, -1.5, 1),
                                     .stress_y =
                                         random_between(&random, trial % 4 == 0 ? 20 : -30, 50),
                                     .tau = trial % 4 == 0 ? 0 : random_between(&random, 50, 100)};
        const double length = random_between(&random, 600, 2000);
        assert_close(factor_of(&plate, length), navier_factor(&plate, length), 2e-3);
    }
}

static void add_springs(Random *random, PanelSection *section)
{
    PanelNode *node = &section->nodes[random_below(random, section->node_count)];
    node->springs[PANEL_Y] = random_between(random, 0, 2);
    node->springs[PANEL_Z] = random_between(random, 0, 2);
    section->nodes[0].springs[PANEL_R] = random_between(random, 0, 3e5);
    section->nodes[1].held = (unsigned)random_below(random, 16);
}

TEST(the_exact_strips_agree_as_the_shear_vanishes)
{
    Random random = {22};
    for (int trial = 0; trial < 30; trial++) {
        PanelSection section = random_section(&random, 6, trial % 2);
        const PanelSteel steel = random_steel(&random, false);
        const double length = random_between(&random, 300, 4000);
        add_springs(&random, &section);
        PanelFrame frame = panel_frame_new(&section, NULL);
        const double exact =
            panel_critical(&(PanelModel){&frame, steel, NULL}, length, NAN).root.load;
        *(trial % 3 == 0 ? &section.plates[0].transverse : &section.plates[0].shear) = 1e-7;
        assert_near(root_of(&section, steel, length).factor * frame.unit, exact,
                    1e-3 * (exact + steel.sigma_r));
        panel_frame_free(&frame);
        panel_section_free(&section);
    }
}

/* Each also starts the iteration differently, so a mode that one missed would show. */
TEST(reversing_plates_and_the_sign_of_all_shear_keep_the_factor)
{
    Random random = {23};
    for (int trial = 0; trial < 24; trial++) {
        PanelSection section = random_section(&random, 6, trial % 2);
        const double length = random_between(&random, 300, 3000);
        add_springs(&random, &section);
        for (size_t i = 0; i < section.plate_count; i++) {
            section.plates[i].shear = random_between(&random, -1, 1);
            section.plates[i].transverse = random_between(&random, -0.2, 0.2);
        }
        const double first = root_of(&section, ELASTIC, length).factor;
        for (PanelPlate *plate = section.plates; plate < section.plates + section.plate_count;
             plate++) {
            plate->shear = -plate->shear;
            if (random_below(&random, 2)) {
                *plate = (PanelPlate){plate->to, plate->from, plate->t, -plate->shear,
                                      plate->transverse};
            }
        }
        const PanelPlate swapped = section.plates[0];
        section.plates[0] = section.plates[1];
        section.plates[1] = swapped;
        assert_close(root_of(&section, ELASTIC, length).factor, first, 1e-3);
        panel_section_free(&section);
    }
}

TEST(a_plate_split_in_two_keeps_its_factor_only_if_the_shears_agree)
{
    PanelSection section = {0};
    for (int i = 0; i < 3; i++) {
        panel_add_node(&section, (PanelNode){.y = 500 * i, .held = i == 1 ? 0 : 1U << PANEL_Z});
    }
    panel_add_plate(&section, 0, 1, 5)->shear = 1;
    PanelPlate *second = panel_add_plate(&section, 2, 1, 5);
    const double whole = factor_of(&(PanelTemplate){.width = 1000, .t = 5, .tau = 1}, 1500);
    second->shear = -1;
    assert_close(root_of(&section, ELASTIC, 1500).factor, whole, 1e-3);
    second->shear = 1;
    assert_at_most(1.2 * whole, root_of(&section, ELASTIC, 1500).factor);
    panel_section_free(&section);
}

/* The thin side of a trough buckles in waves far shorter than the sheared deck's. */
TEST(a_local_mode_of_an_unsheared_wall_is_seen)
{
    const PanelTemplate deck = {.width = 3000,
                                .t = 40,
                                .stiffeners = 1,
                                .shape = PANEL_TROUGH,
                                .hs = 120,
                                .ts = 1,
                                .top = 120,
                                .bottom = 100,
                                .stress = 100,
                                .psi = 1,
                                .tau = 5};
    PanelTemplate unsheared = deck;
    unsheared.tau = 0;
    PanelSection section = panel_template_section(&unsheared);
    PanelFrame frame = panel_frame_new(&section, NULL);
    const PanelCritical exact = panel_critical(&(PanelModel){&frame, ELASTIC, NULL}, 4000, NAN);
    assert_at_most(40, (double)exact.halfwaves);
    assert_close(factor_of(&deck, 4000), exact.root.load / 100, 1e-3);
    panel_frame_free(&frame);
    panel_section_free(&section);
}

TEST(a_stocky_plate_and_one_in_strong_tension_have_no_factor)
{
    assert_true(isinf(factor_of(&(PanelTemplate){.width = 100, .t = 30, .tau = 50}, 1000)));
    assert_true(isinf(factor_of(
        &(PanelTemplate){.width = 800, .t = 12, .stress = -200, .psi = 1, .tau = 4}, 2000)));
}

TEST(a_cancelled_series_gives_no_factor)
{
    PanelTemplate deck = deck_of(PANEL_TEE, 2);
    for (int sheared = 0; sheared < 2; sheared++) {
        deck.tau = sheared;
        PanelSection section = panel_template_section(&deck);
        const PanelSeries series = {.section = &section,
                                    .steel = ELASTIC,
                                    .length = 3000,
                                    .progress = &(WbProgress){.cancelled = true}};
        assert_true(isnan(panel_series_root(&series).factor));
        panel_section_free(&section);
    }
}

enum { STRUTS = 3 };

/* The greatest root of F G x = mu (1 + F S) x in n half-waves, with the plate's flexibility F
 * summed as a sine series. */
static double strut_root(const PanelGrillage *grillage, int n)
{
    const double k = n * WB_PI / grillage->length;
    const double b = grillage->width;
    const PanelStrut *struts = grillage->struts;
    double stiffness[STRUTS][STRUTS] = {{0}};
    double work[STRUTS][STRUTS] = {{0}};
    for (int j = 1; j <= 1000; j++) {
        const double q = j * WB_PI / b;
        for (int i = 0; i < STRUTS * STRUTS; i++) {
            stiffness[i / STRUTS][i % STRUTS] +=
                2 * sin(q * struts[i / STRUTS].y) * sin(q * struts[i % STRUTS].y) /
                (b * rigidity(grillage->t) * square(k * k + q * q));
        }
    }
    assert_int_equal(LAPACKE_dpotrf(LAPACK_ROW_MAJOR, 'U', STRUTS, *stiffness, STRUTS), 0);
    assert_int_equal(LAPACKE_dpotri(LAPACK_ROW_MAJOR, 'U', STRUTS, *stiffness, STRUTS), 0);
    for (int i = 0; i < STRUTS; i++) {
        const double before = struts[i].y - (i > 0 ? struts[i - 1].y : 0);
        const double after = (i + 1 < STRUTS ? struts[i + 1].y : b) - struts[i].y;
        stiffness[i][i] += struts[i].rigidity * pow(k, 4);
        work[i][i] =
            struts[i].force * k * k + grillage->t * grillage->stress_y * (1 / before + 1 / after);
        if (i + 1 < STRUTS) {
            work[i][i + 1] = -grillage->t * grillage->stress_y / after;
        }
    }
    double roots[STRUTS];
    assert_int_equal(LAPACKE_dsygv(LAPACK_ROW_MAJOR, 1, 'N', 'U', STRUTS, *work, STRUTS, *stiffness,
                                   STRUTS, roots),
                     0);
    return roots[STRUTS - 1];
}

TEST(struts_on_exact_strips_agree_with_the_plates_flexibility)
{
    Random random = {24};
    for (int trial = 0; trial < 12; trial++) {
        PanelStrut struts[STRUTS];
        for (int i = 0; i < STRUTS; i++) {
            struts[i] =
                (PanelStrut){.y = 600 * i + random_between(&random, 200, 700),
                             .rigidity = 210000 * exp(random_between(&random, log(2e5), log(5e7))),
                             .force = i == trial % 4 ? 0 : random_between(&random, 2e5, 2e6)};
        }
        const PanelGrillage grillage = {2400,
                                        12,
                                        random_between(&random, 1500, 15000),
                                        &ELASTIC,
                                        struts,
                                        STRUTS,
                                        trial % 2 ? 20 : 0};
        double greatest = 0;
        for (int n = 1; n <= 20; n++) {
            greatest = fmax(greatest, strut_root(&grillage, n));
        }
        assert_close(panel_strut_factor(&grillage), 1 / greatest, 1e-5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plate_in_shear_has_the_classical_coefficients),
        cmocka_unit_test(a_double_sine_series_agrees_under_any_mix_of_stresses),
        cmocka_unit_test(the_exact_strips_agree_as_the_shear_vanishes),
        cmocka_unit_test(reversing_plates_and_the_sign_of_all_shear_keep_the_factor),
        cmocka_unit_test(a_plate_split_in_two_keeps_its_factor_only_if_the_shears_agree),
        cmocka_unit_test(a_local_mode_of_an_unsheared_wall_is_seen),
        cmocka_unit_test(a_stocky_plate_and_one_in_strong_tension_have_no_factor),
        cmocka_unit_test(a_cancelled_series_gives_no_factor),
        cmocka_unit_test(struts_on_exact_strips_agree_with_the_plates_flexibility),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
