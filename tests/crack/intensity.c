/* The finite elements, the weight functions and the closed-form solutions. */
#include "codes/bs7910/intensity.h"
#include "checks/crack/assess/joint.h"
#include "solve/crack/toe/plane.h"
#include "support/support.h"
#include "weldbench/error.h"
#include "weldbench/memory.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdlib.h>

static CrackProfile bead(double width, double height, double toe_radius, bool both_sides)
{
    return (CrackProfile){
        .both_sides = both_sides, .width = width, .height = height, .toe_radius = toe_radius};
}

static CrackFlaw surface(double a, double c)
{
    return (CrackFlaw){.kind = CRACK_SURFACE_FLAW, .a = a, .c = c};
}

static CrackPair factors(const CrackJoint *joint, CrackFlaw flaw, CrackPoint point)
{
    return crack_front(NULL, joint, flaw).welded[point];
}

static const struct {
    double xx, yy, xy;
} patch = {1, -0.4, 0.3};

/* The nodal forces of the patch's stress on one edge, walked with the material on its left. */
static void load_edge(const CrackMesh *mesh, size_t first, long stride, double *forces)
{
    static const double shape_by_slope[3][3] = {
        {-1.0 / 2, 2.0 / 3, -1.0 / 6}, {-2.0 / 3, 0, 2.0 / 3}, {1.0 / 6, -2.0 / 3, 1.0 / 2}};
    for (long i = 0; i < 3; i++) {
        for (long j = 0; j < 3; j++) {
            const CrackNode node = mesh->nodes[(long)first + j * stride];
            const double nx = shape_by_slope[i][j] * node.y;
            const double ny = -shape_by_slope[i][j] * node.x;
            forces[2 * ((long)first + i * stride)] += patch.xx * nx + patch.xy * ny;
            forces[2 * ((long)first + i * stride) + 1] += patch.xy * nx + patch.yy * ny;
        }
    }
}

static void load_boundary(const CrackMesh *mesh, double *forces)
{
    const long rows = (long)mesh->rows;
    for (size_t column = 0; column + 1 < mesh->columns; column += 2) {
        load_edge(mesh, crack_node_index(mesh, column, 0), rows, forces);
        load_edge(mesh, crack_node_index(mesh, column + 2, mesh->rows - 1), -rows, forces);
    }
    for (size_t row = 0; row + 1 < mesh->rows; row += 2) {
        load_edge(mesh, crack_node_index(mesh, mesh->columns - 1, row), 1, forces);
        load_edge(mesh, crack_node_index(mesh, 0, row + 2), -1, forces);
    }
}

TEST(curved_and_skewed_elements_pass_the_patch_test)
{
    CrackMesh mesh = crack_mesh_new(bead(12, 3, 0.6, false), 6, 1);
    const size_t count = mesh.columns * mesh.rows;
    double *vector = wb_alloc(2 * count, sizeof *vector);
    bool *held = wb_alloc(2 * count, sizeof *held);
    load_boundary(&mesh, vector);
    const size_t pin = crack_node_index(&mesh, 0, mesh.rows - 1);
    held[2 * pin] = held[2 * pin + 1] = held[2 * count - 1] = true;
    assert_true(crack_plane_solve(&mesh, held, vector, 1));

    const double lateral = CRACK_POISSON / (1 - CRACK_POISSON);
    const double shear = 2 * patch.xy / (1 - CRACK_POISSON);
    for (size_t i = 0; i < count; i++) {
        if (i % mesh.rows % 2 == 1 && i / mesh.rows % 2 == 1) {
            continue; /* an element's centre is not solved for */
        }
        const double x = mesh.nodes[i].x - mesh.nodes[pin].x;
        const double y = mesh.nodes[i].y - mesh.nodes[pin].y;
        assert_near(vector[2 * i], (patch.xx - lateral * patch.yy) * x + shear * y, 1e-6);
        assert_near(vector[2 * i + 1], (patch.yy - lateral * patch.xx) * y, 1e-6);
    }
    free(held);
    free(vector);
    crack_mesh_free(&mesh);
}

TEST(an_element_turned_inside_out_is_not_solved)
{
    CrackMesh mesh = crack_mesh_new(bead(12, 0, 1, false), 6, 1);
    const size_t count = mesh.columns * mesh.rows;
    double *vector = wb_alloc(2 * count, sizeof *vector);
    bool *held = wb_alloc(2 * count, sizeof *held);
    held[0] = held[1] = held[2 * count - 1] = true;
    assert_true(crack_plane_solve(&mesh, held, vector, 1));
    mesh.nodes[crack_node_index(&mesh, 1, 1)].y += 3;
    assert_false(crack_plane_solve(&mesh, held, vector, 1));
    free(held);
    free(vector);
    crack_mesh_free(&mesh);
}

static CrackJoint meshed(CrackProfile profile, CrackPlate plate, bool bending, size_t divisions)
{
    CrackJoint joint = {.kind = CRACK_BUTT, .plate = plate, .bending = bending};
    assert_true(crack_toe_solve(profile, plate.t, bending, divisions, &joint.toe));
    return joint;
}

TEST(the_blend_meets_the_cap_and_the_plate)
{
    const CrackProfile profile = bead(12, 2, 0.6, false);
    const CrackOutline outline = crack_outline(profile);
    const CrackNode on_blend = crack_surface_at(profile, &outline, outline.blend);
    const CrackNode on_cap = crack_surface_at(profile, &outline, outline.blend + 1e-12);
    assert_near(hypot(on_blend.x - on_cap.x, on_blend.y - on_cap.y), 0, 1e-10);
    assert_close(hypot(on_blend.x, on_blend.y - 8), 10, 1e-12);
    assert_close(hypot(on_blend.x - outline.toe, on_blend.y + 0.6), 0.6, 1e-12);
    assert_near(crack_surface_at(profile, &outline, outline.top).y, -2, 1e-12);
}

TEST(a_flush_weld_has_no_concentration_and_the_plates_own_k)
{
    Random random = {11};
    for (int sides = 1; sides <= 2; sides++) {
        const CrackPlate plate = {20, 200};
        CrackJoint joint = meshed(bead(15, 0, 1, sides == 2), plate, true, 1);
        assert_close(joint.toe.kt.tension, 1, 1e-8);
        for (int i = 0; i < 200; i++) {
            const double a = 20 * exp(random_between(&random, -7, -0.01));
            const CrackFlaw size = surface(a, fmin(80, a * exp(random_between(&random, -0.69, 4))));
            for (CrackPoint point = 0; point < CRACK_POINTS; point++) {
                const CrackPair wanted = crack_plain_factors(plate, size, point == CRACK_DEEPEST);
                const CrackPair got = factors(&joint, size, point);
                assert_close(got.tension, wanted.tension, 1e-7);
                assert_near(got.bending, wanted.bending, 1e-7 * wanted.tension);
            }
        }
        crack_toe_free(&joint.toe);
    }
}

/* For a shallow wave of amplitude d and length L, Kt = 1 + 4 pi d / L; for any shallow profile
 * the surface stress is 1 + twice the Hilbert transform of the slope. A parabolic cap of slope
 * theta, with a blend of length b, gives this at the end of the blend on the plate. */
TEST(a_shallow_bead_on_a_thick_plate_follows_perturbation_theory)
{
    const CrackProfile profile = bead(10, 0.025, 20, true);
    const CrackOutline outline = crack_outline(profile);
    const double x = outline.toe;
    const double b = outline.blend;
    const double cap = x / (x - b) * log((2 * x - b) / b) - 2;
    const double blends = 2 + 2 * x / b * log(1 - b / (2 * x));
    CrackJoint joint = meshed(profile, (CrackPlate){200, 1000}, false, 1);
    assert_close(joint.toe.stresses[0].tension - 1, 2 * outline.flank / WB_PI * (cap + blends),
                 0.02);
    crack_toe_free(&joint.toe);
}

static CrackProfile fillet(double attachment, double leg, double angle, double radius, bool both)
{
    return (CrackProfile){.fillet = true,
                          .both_sides = both,
                          .width = attachment,
                          .leg = leg,
                          .angle = radians(angle),
                          .toe_radius = radius};
}

static void assert_mesh_is_fine(CrackProfile profile, double tolerance)
{
    const CrackPlate plate = {6, 100};
    CrackJoint coarse = meshed(profile, plate, true, 1);
    CrackJoint fine = meshed(profile, plate, true, 2);
    assert_int_equal(fine.toe.elements, 4 * coarse.toe.elements);
    assert_close(coarse.toe.kt.tension, fine.toe.kt.tension, tolerance);
    assert_close(coarse.toe.kt.bending, fine.toe.kt.bending, tolerance);
    for (int power = 0; power < 5; power++) {
        const CrackFlaw size = surface(0.01 * pow(4, power), 0.03 * pow(4, power));
        for (CrackPoint point = 0; point < CRACK_POINTS; point++) {
            const CrackPair got = factors(&coarse, size, point);
            const CrackPair wanted = factors(&fine, size, point);
            assert_close(got.tension, wanted.tension, tolerance);
            assert_close(got.bending, wanted.bending, tolerance);
        }
    }
    crack_toe_free(&coarse.toe);
    crack_toe_free(&fine.toe);
}

TEST(halving_the_mesh_moves_nothing_by_one_per_cent)
{
    assert_mesh_is_fine(bead(12, 2, 0.6, false), 0.01);
    assert_mesh_is_fine(bead(12, 3, 0.3, true), 0.01);
    assert_mesh_is_fine(bead(8, 4, 0.1, true), 0.01);
    assert_mesh_is_fine(fillet(4, 3, 45, 0.3, false), 0.01);
    assert_mesh_is_fine(fillet(30, 0.6, 60, 0.6, true), 0.01);
    assert_mesh_is_fine(fillet(0.6, 30, 60, 0.1, true), 0.01);
}

TEST(the_blend_meets_a_fillets_face_and_the_plate)
{
    const CrackProfile profile = fillet(12, 8, 30, 2, false);
    const CrackOutline outline = crack_outline(profile);
    const CrackNode on_blend = crack_surface_at(profile, &outline, outline.blend);
    const CrackNode on_face = crack_surface_at(profile, &outline, outline.blend + 1e-12);
    assert_near(hypot(on_blend.x - on_face.x, on_blend.y - on_face.y), 0, 1e-10);
    assert_close(-on_blend.y, (14 - on_blend.x) * tan(radians(30)), 1e-12);
    assert_close(hypot(on_blend.x - outline.toe, on_blend.y + 2), 2, 1e-12);
    assert_close(crack_surface_at(profile, &outline, outline.top).x, 6, 1e-12);
}

static void widen(WbInterval *spread, double ratio)
{
    *spread = (WbInterval){fmin(spread->low, ratio), fmax(spread->high, ratio)};
}

static void assert_spread(WbInterval spread, int low_percent, int high_percent)
{
    assert_near(100 * (spread.low - 1), low_percent, 0.51);
    assert_near(100 * (spread.high - 1), high_percent, 0.51);
}

/* The differences that the manual reports, from the formulas of Monahan and of Niu and Glinka. */
TEST(a_tee_lies_near_the_published_concentrations)
{
    static const double sharpness[] = {6, 10, 20, 40};
    WbInterval tension = {2, 0};
    WbInterval bending = {2, 0};
    for (int angle = 30; angle <= 60; angle += 15) {
        for (size_t i = 0; i < WB_COUNT(sharpness); i++) {
            const double s = sharpness[i];
            const double theta = radians(angle);
            CrackJoint joint =
                meshed(fillet(20, 15, angle, 20 / s, false), (CrackPlate){20, 200}, true, 1);
            widen(&tension, joint.toe.kt.tension / (1 + 0.388 * pow(theta, 0.37) * pow(s, 0.454)));
            widen(&bending, joint.toe.kt.bending / (1 + 0.512 * pow(theta, 0.572) * pow(s, 0.469)));
            crack_toe_free(&joint.toe);
        }
    }
    assert_spread(tension, -10, 4);
    assert_spread(bending, -14, -2);
}

/* The values are from an independent solution: quadratic boundary elements on the whole outline,
 * with the attachment twice its thickness above the welds. Sizes are in t. */
TEST(a_tee_agrees_with_boundary_elements)
{
    static const struct {
        double attachment, leg, angle, radius;
        CrackPair kt;
    } tees[] = {
        {0.5, 0.4, 30, 1.0 / 40, {2.6223, 2.7767}},   {0.5, 0.4, 60, 1.0 / 6, {1.7041, 1.8623}},
        {1, 0.5, 45, 1.0 / 40, {2.9990, 3.4100}},     {1, 1, 60, 1.0 / 40, {3.0833, 3.8127}},
        {0.1, 0.1, 45, 1.0 / 2000, {7.7102, 7.9620}}, {3, 2, 45, 1.0 / 6, {1.7126, 1.8687}},
    };
    for (size_t i = 0; i < WB_COUNT(tees); i++) {
        CrackJoint joint =
            meshed(fillet(tees[i].attachment, tees[i].leg, tees[i].angle, tees[i].radius, false),
                   (CrackPlate){1, 10}, true, 1);
        assert_close(joint.toe.kt.tension, tees[i].kt.tension, 2e-3);
        assert_close(joint.toe.kt.bending, tees[i].kt.bending, 2e-3);
        crack_toe_free(&joint.toe);
    }
}

/* The spreads are those that the manual reports. */
TEST(fillets_lie_near_the_standards_mk)
{
    static const int reported[2][4] = {{-18, -5, 3, 33}, {-2, 6, -4, 17}};
    for (int both = 0; both <= 1; both++) {
        CrackJoint joint = meshed(fillet(10, 5, 45, 0.05, both), (CrackPlate){10, 400}, true, 1);
        WbInterval tension = {2, 0};
        WbInterval bending = {2, 0};
        for (int i = 0; i <= 12; i++) {
            const double a = 0.05 * pow(60, i / 12.0);
            const CrackFront front =
                crack_front(NULL, &joint, (CrackFlaw){.kind = CRACK_EXTENDED_FLAW, .a = a, .c = a});
            widen(&tension, front.welded[0].tension / front.plain[0].tension /
                                bs7910_mk_tension(NULL, a, 20, 10));
            widen(&bending, front.welded[0].bending / front.plain[0].bending /
                                bs7910_mk_bending(NULL, a, 20, 10));
        }
        assert_spread(tension, reported[both][0], reported[both][1]);
        assert_spread(bending, reported[both][2], reported[both][3]);
        crack_toe_free(&joint.toe);
    }
}

TEST(an_extended_flaw_under_a_flush_weld_has_its_plain_solutions)
{
    CrackJoint joint = meshed(bead(15, 0, 1, false), (CrackPlate){20, 200}, true, 1);
    for (int a = 1; a <= 12; a++) {
        const CrackFlaw flaw = {.kind = CRACK_EXTENDED_FLAW, .a = a, .c = a};
        const CrackPair got = factors(&joint, flaw, CRACK_DEEPEST);
        assert_close(got.tension, bs7910_edge_tension(NULL, a, 20), 1e-7);
        assert_close(got.bending, bs7910_extended_bending(NULL, a, 20), 1e-7);
    }
    crack_toe_free(&joint.toe);
}

/* Irwin's ellipse in an infinite body: 1 / E(k) on the short axis, and sqrt(a/c) of that on the
 * long one. */
TEST(a_small_embedded_flaw_has_the_exact_solution)
{
    static const double elliptic[][2] = {{1, 1.570796}, {0.5, 1.211056}, {0.2, 1.050502}};
    const CrackPlate huge = {1e6, 1e9};
    for (size_t i = 0; i < WB_COUNT(elliptic); i++) {
        const double r = elliptic[i][0];
        CrackFlaw flaw = {CRACK_EMBEDDED_FLAW, 1, 1 / r, 5e5};
        assert_close(crack_plain_factors(huge, flaw, 1).tension, 1 / elliptic[i][1], 0.002);
        assert_close(crack_plain_factors(huge, flaw, 0).tension, sqrt(r) / elliptic[i][1], 0.002);
        flaw.c = r; /* on end, so that a is the long axis */
        assert_close(crack_plain_factors(huge, flaw, 1).tension, r / elliptic[i][1], 0.002);
        assert_close(crack_plain_factors(huge, flaw, 0).tension, sqrt(r) / elliptic[i][1], 0.002);
    }
}

TEST(the_toe_stress_carries_the_applied_force_and_moment)
{
    for (int sides = 1; sides <= 2; sides++) {
        CrackJoint joint = meshed(bead(20, 3, 1, sides == 2), (CrackPlate){10, 99}, true, 1);
        const CrackToeStress *toe = &joint.toe;
        CrackPair force = {0};
        CrackPair moment = {0};
        for (size_t first = 0; first + 2 < toe->count; first += 2) {
            for (size_t i = first; i < first + 3; i++) {
                const double weight =
                    (toe->depths[first + 2] - toe->depths[first]) * (i == first + 1 ? 4 : 1) / 6;
                force.tension += weight * toe->stresses[i].tension;
                force.bending += weight * toe->stresses[i].bending;
                moment.tension += weight * toe->stresses[i].tension * (5 - toe->depths[i]);
                moment.bending += weight * toe->stresses[i].bending * (5 - toe->depths[i]);
            }
        }
        assert_close(force.tension, 10, 1e-7);
        assert_near(force.bending, 0, 1e-6);
        assert_near(moment.tension, 0, 1e-5);
        assert_close(moment.bending, 100.0 / 6, 1e-7);
        crack_toe_free(&joint.toe);
    }
}

/* The differences that the manual reports. */
TEST(the_elements_lie_near_the_papers_fits)
{
    static const double most[] = {0.097, 0.048, 0.033};
    for (size_t i = 0; i < WB_COUNT(crack_fits); i++) {
        const CrackFit *fit = &crack_fits[i];
        const CrackJoint paper = {.kind = CRACK_BUTT_FIT, .plate = {6, 10}, .fit = fit};
        CrackJoint own =
            meshed(bead(12, fit->reinforcement, fit->toe_radius, false), paper.plate, false, 1);
        double worst = 0;
        for (int step = 1; step <= 20; step++) {
            const CrackFlaw size = surface(0.1 * step, 0.2 * step);
            const double ratio = factors(&own, size, CRACK_DEEPEST).tension /
                                 factors(&paper, size, CRACK_DEEPEST).tension;
            worst = fmax(worst, fabs(ratio - 1));
        }
        assert_near(worst, most[i], 0.002);
        crack_toe_free(&own.toe);
    }
}

TEST(the_plate_solution_has_the_known_limits)
{
    const CrackPlate huge = {1e6, 1e9};
    const double edge = crack_plain_factors(huge, surface(1, 1e4), 1).tension;
    const double penny = crack_plain_factors(huge, surface(1, 1), 1).tension;
    assert_close(edge, 1.1215, 0.01);
    assert_close(penny, 1.04 * 2 / WB_PI, 0.002);
}

TEST(the_two_branches_of_the_plate_solution_meet)
{
    const CrackPlate plate = {10, 100};
    for (int a = 1; a < 9; a++) {
        for (int quarter = 0; quarter <= 4; quarter++) {
            const CrackPair longer = crack_plain_factors(plate, surface(a, a), quarter / 4.0);
            const CrackPair deeper =
                crack_plain_factors(plate, surface(a, a - 1e-9), quarter / 4.0);
            assert_close(deeper.tension, longer.tension, 0.003);
            assert_near(deeper.bending, longer.bending, 0.003 * longer.tension);
        }
    }
}

TEST(the_pieces_of_bs7910s_mk_meet)
{
    for (int bending = 0; bending <= 1; bending++) {
        double (*const mk)(WbCalc *, double, double, double) =
            bending ? bs7910_mk_bending : bs7910_mk_tension;
        for (int length = 2; length < 40; length++) {
            for (int i = 0; i < 700; i++) {
                const double z = 0.01 * pow(1.01, i);
                assert_true(mk(NULL, z, length, 10) >= 1);
                assert_close(mk(NULL, 1.01 * z, length, 10), mk(NULL, z, length, 10), 0.07);
            }
        }
    }
    assert_close(bs7910_mk_tension(NULL, 0.1, 39, 10), 2.563747, 1e-6);
    assert_close(bs7910_mk_tension(NULL, 1, 39, 10), 1.315461, 1e-6);
    assert_close(bs7910_mk_bending(NULL, 0.1, 39, 10), 1.875912, 1e-6);
    assert_close(bs7910_mk_bending(NULL, 1, 39, 10), 1.053195, 1e-6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curved_and_skewed_elements_pass_the_patch_test),
        cmocka_unit_test(an_element_turned_inside_out_is_not_solved),
        cmocka_unit_test(the_blend_meets_the_cap_and_the_plate),
        cmocka_unit_test(a_flush_weld_has_no_concentration_and_the_plates_own_k),
        cmocka_unit_test(a_shallow_bead_on_a_thick_plate_follows_perturbation_theory),
        cmocka_unit_test(halving_the_mesh_moves_nothing_by_one_per_cent),
        cmocka_unit_test(the_blend_meets_a_fillets_face_and_the_plate),
        cmocka_unit_test(a_tee_lies_near_the_published_concentrations),
        cmocka_unit_test(a_tee_agrees_with_boundary_elements),
        cmocka_unit_test(fillets_lie_near_the_standards_mk),
        cmocka_unit_test(an_extended_flaw_under_a_flush_weld_has_its_plain_solutions),
        cmocka_unit_test(a_small_embedded_flaw_has_the_exact_solution),
        cmocka_unit_test(the_toe_stress_carries_the_applied_force_and_moment),
        cmocka_unit_test(the_elements_lie_near_the_papers_fits),
        cmocka_unit_test(the_plate_solution_has_the_known_limits),
        cmocka_unit_test(the_two_branches_of_the_plate_solution_meet),
        cmocka_unit_test(the_pieces_of_bs7910s_mk_meet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
