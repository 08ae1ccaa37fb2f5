/* Rainflow counting, and the classes that a long history is merged into. */
#include "solve/crack/count/rainflow.h"
#include "checks/crack/read/read.h"
#include "support/support.h"
#include "weldbench/memory.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double *stresses;
    size_t count;
} Signal;

static CrackSpectrum count_in_blocks(Signal signal, CrackResidue residue, size_t block, double edge)
{
    CrackRainflow rainflow = {.tally = crack_tally_new(edge)};
    for (size_t done = 0; done < signal.count; done += block) {
        const size_t left = signal.count - done;
        crack_rainflow_take(&rainflow, signal.stresses + done, left < block ? left : block);
    }
    crack_rainflow_finish(&rainflow, residue);
    return crack_tally_finish(rainflow.tally);
}

static CrackSpectrum count(Signal signal, CrackResidue residue)
{
    return count_in_blocks(signal, residue, signal.count, 1);
}

static size_t keep_reversals(double *points, size_t count)
{
    size_t kept = 1;
    for (size_t i = 1; i < count; i++) {
        const double step = points[i] - points[kept - 1];
        if (step != 0) {
            kept -= kept > 1 && step * (points[kept - 1] - points[kept - 2]) > 0;
            points[kept++] = points[i];
        }
    }
    return kept;
}

/* A second route: the three-point rules of ASTM E1049 (5.4.4 and 5.4.5), on the whole signal. */
static CrackSpectrum count_by_the_standard(Signal signal, CrackResidue residue)
{
    const bool closed = residue == CRACK_RESIDUE_CLOSED;
    size_t peak = 0;
    for (size_t i = 0; closed && i < signal.count; i++) {
        peak = signal.stresses[i] > signal.stresses[peak] ? i : peak;
    }
    double *points = wb_alloc(signal.count + 1, sizeof *points);
    for (size_t i = 0; i <= signal.count; i++) {
        points[i] = signal.stresses[peak + i < signal.count ? peak + i : peak + i - signal.count];
    }
    const size_t reversals = keep_reversals(points, signal.count + closed);
    CrackSpectrum spectrum = {0};
    size_t start = 0;
    size_t top = 0;
    for (size_t i = 0; i < reversals; i++) {
        const double next = points[i];
        while (top - start >= 2 &&
               fabs(next - points[top - 1]) >= fabs(points[top - 1] - points[top - 2])) {
            const bool half = !closed && top - start == 2;
            crack_spectrum_add(&spectrum, fabs(points[top - 1] - points[top - 2]), half ? 0.5 : 1);
            start += half;
            top -= half ? 0 : 2;
        }
        points[top++] = next;
    }
    for (size_t i = start + 1; i < top; i++) {
        crack_spectrum_add(&spectrum, fabs(points[i] - points[i - 1]), 0.5);
    }
    free(points);
    crack_spectrum_sort(&spectrum);
    return spectrum;
}

/* Frees both. */
static void assert_same(CrackSpectrum got, CrackSpectrum wanted)
{
    assert_int_equal(got.count, wanted.count);
    for (size_t i = 0; i < got.count; i++) {
        assert_true(got.levels[i].range == wanted.levels[i].range);
        assert_true(got.levels[i].cycles == wanted.levels[i].cycles);
    }
    crack_spectrum_free(&got);
    crack_spectrum_free(&wanted);
}

/* Few levels give many ties and plateaus. */
static Signal random_signal(Random *random, size_t most)
{
    const size_t levels = 2 + random_below(random, 40);
    Signal signal = {.count = 1 + random_below(random, most)};
    signal.stresses = wb_alloc(signal.count, sizeof *signal.stresses);
    for (size_t i = 0; i < signal.count; i++) {
        signal.stresses[i] = (double)random_below(random, levels) - 7;
    }
    return signal;
}

TEST(the_count_is_the_standards)
{
    Random random = {1};
    for (int i = 0; i < 600; i++) {
        const Signal signal = random_signal(&random, i < 500 ? 12 : 3000);
        for (CrackResidue residue = 0; residue <= CRACK_RESIDUE_HALF; residue++) {
            assert_same(count(signal, residue), count_by_the_standard(signal, residue));
        }
        free(signal.stresses);
    }
}

TEST(the_count_does_not_depend_on_the_buffer)
{
    static const size_t blocks[] = {1, 2, 3, 7, 1023, 1024, 1025};
    Random random = {2};
    for (size_t i = 0; i < 10 * WB_COUNT(blocks); i++) {
        const Signal signal = random_signal(&random, 5000);
        const CrackResidue residue = i % 2;
        assert_same(count_in_blocks(signal, residue, blocks[i % WB_COUNT(blocks)], 1),
                    count(signal, residue));
        free(signal.stresses);
    }
}

TEST(plateaus_and_points_on_a_slope_change_nothing)
{
    Random random = {3};
    for (int round = 0; round < 100; round++) {
        const Signal signal = random_signal(&random, 400);
        Signal padded = {wb_alloc(4 * signal.count, sizeof(double)), 0};
        for (size_t i = 0; i < signal.count; i++) {
            const double here = signal.stresses[i];
            for (size_t copies = 1 + random_below(&random, 3); copies > 0; copies--) {
                padded.stresses[padded.count++] = here;
            }
            if (i + 1 < signal.count) {
                padded.stresses[padded.count++] =
                    here + random_between(&random, 0, 1) * (signal.stresses[i + 1] - here);
            }
        }
        assert_same(count(padded, round % 2), count(signal, round % 2));
        free(padded.stresses);
        free(signal.stresses);
    }
}

TEST(a_long_residue_is_closed_in_place)
{
    enum { POINTS = 7001 };
    double stresses[POINTS];
    for (int i = 0; i < POINTS; i++) {
        stresses[i] = (i % 2 == 0 ? 1 : -1) * (5000 - abs(i - 2600));
    }
    const Signal signal = {stresses, POINTS};
    assert_same(count(signal, CRACK_RESIDUE_CLOSED),
                count_by_the_standard(signal, CRACK_RESIDUE_CLOSED));
}

static double life_under(const CrackSpectrum *spectrum, CrackLaw law, double a0)
{
    const CrackJoint joint = {.plate = {20, 200}};
    CrackRates rates = crack_rates_new(law, spectrum);
    const CrackService service = {.joint = &joint,
                                  .rates = &rates,
                                  .range = {crack_spectrum_largest(spectrum), 0},
                                  .final_a = 10};
    double life = 0;
    WbError error;
    assert_true(crack_find_life(&service, (CrackFlaw){.a = a0, .c = 3 * a0}, 0, &life, &error));
    crack_rates_free(&rates);
    return life;
}

static double damage_under(const CrackSpectrum *spectrum, En1993FatigueCurve curve)
{
    return crack_block_damage(&(CrackEndurance){.curve = curve, .spectrum = spectrum, .gain = 1});
}

static void add_cycle(CrackTally *tally, double range)
{
    crack_tally_add(tally, &(CrackCycle){.range = range, .cycles = 1}, 1);
}

TEST(classes_move_neither_life_by_a_hundredth_of_a_per_cent)
{
    Random random = {4};
    Signal signal = {wb_alloc(200000, sizeof(double)), 200000};
    for (size_t i = 0; i < signal.count; i++) {
        const double radius = sqrt(-2 * log(random_between(&random, 1e-12, 1)));
        signal.stresses[i] = 12 * radius * cos(random_between(&random, 0, 6.283));
    }
    const En1993FatigueCurve curve = en1993_fatigue_curve(NULL, 112, 1, 1);
    CrackSpectrum exact = count_by_the_standard(signal, CRACK_RESIDUE_CLOSED);
    CrackSpectrum merged = count_in_blocks(signal, CRACK_RESIDUE_CLOSED, 999, curve.cut_off);
    assert_true(exact.count > 60000 && merged.count < CRACK_MOST_DISTINCT);
    assert_true(merged.levels[0].range == exact.levels[0].range);
    assert_true(crack_spectrum_cycles(&merged) == crack_spectrum_cycles(&exact));
    assert_close(crack_spectrum_equivalent(&merged), crack_spectrum_equivalent(&exact), 1e-12);
    assert_close(damage_under(&merged, curve), damage_under(&exact, curve), 1e-5);
    for (Bs7910LawName name = BS7910_AIR; name <= BS7910_CATHODIC_2; name++) {
        const CrackLaw law = crack_named_law(name, false);
        assert_close(life_under(&merged, law, 0.2), life_under(&exact, law, 0.2), 1e-4);
        assert_close(life_under(&merged, law, 2), life_under(&exact, law, 2), 1e-4);
    }
    crack_spectrum_free(&exact);
    crack_spectrum_free(&merged);
    free(signal.stresses);
}

/* Within a class's width of the threshold, the life turns on how the ranges are spread. */
TEST(classes_keep_the_life_of_a_nearly_constant_range_at_the_threshold)
{
    const CrackLaw law = crack_named_law(BS7910_AIR, false);
    const double k =
        crack_intensity(crack_plain_factors((CrackPlate){20, 200}, (CrackFlaw){.a = 1, .c = 3}, 1),
                        (CrackPair){1, 0}, 1);
    Random random = {5};
    for (int round = 0; round < 6; round++) {
        const double scatter = 0.002 * pow(2, round);
        CrackTally *tally = crack_tally_new(1);
        CrackSpectrum exact = {0};
        for (int i = 0; i < 20000; i++) {
            const double spread = random_between(&random, -1, 1) + random_between(&random, -1, 1);
            const double range = law.threshold / k * (1 + scatter * (spread - 0.5));
            add_cycle(tally, range);
            crack_spectrum_add(&exact, range, 1);
        }
        crack_spectrum_sort(&exact);
        CrackSpectrum merged = crack_tally_finish(tally);
        assert_true(merged.count < exact.count / 4);
        assert_close(life_under(&merged, law, 1), life_under(&exact, law, 1), 1e-4);
        crack_spectrum_free(&exact);
        crack_spectrum_free(&merged);
    }
}

TEST(ten_thousand_ranges_are_kept_exactly)
{
    CrackTally *tally = crack_tally_new(1);
    for (int i = 0; i < 2 * CRACK_MOST_DISTINCT; i++) {
        add_cycle(tally, 50 + 1e-6 * (i % CRACK_MOST_DISTINCT));
    }
    assert_false(crack_tally_merged(tally));
    add_cycle(tally, 1e-300);
    add_cycle(tally, 1e30);
    add_cycle(tally, 1e29);
    assert_true(crack_tally_merged(tally));
    CrackSpectrum spectrum = crack_tally_finish(tally);
    assert_true(crack_spectrum_cycles(&spectrum) == 2 * CRACK_MOST_DISTINCT + 3);
    crack_spectrum_free(&spectrum);
}

static CrackMeanTable table_of(const CrackCycle *cycles, size_t count)
{
    CrackMeans *means = crack_means_new();
    crack_means_add(means, cycles, count);
    return crack_means_finish(means);
}

TEST(pairs_that_agree_to_a_millionth_are_one_row)
{
    const CrackCycle cycles[] = {
        {0.3, -0.1, 1}, {0.1 + 0.2, -0.1 + 1e-9, 0.5}, {0.3, -0.2, 1}, {0.300002, 5, 1}};
    const CrackMeanTable table = table_of(cycles, WB_COUNT(cycles));
    assert_int_equal(table.count, 3);
    assert_true(table.rows[0].range == 0.300002 && table.rows[1].mean == -0.2);
    assert_true(table.rows[2].range == 0.3 && table.rows[2].cycles == 1.5);
    free(table.rows);
}

static bool share_a_cell(CrackCycle a, CrackCycle b, double side)
{
    return floor(a.range / side) == floor(b.range / side) &&
           floor(a.mean / side) == floor(b.mean / side);
}

static size_t cells_used(const CrackCycle *cycles, size_t count, double side)
{
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        size_t first = 0;
        while (!share_a_cell(cycles[first], cycles[i], side)) {
            first++;
        }
        used += first == i;
    }
    return used;
}

/* A second route: with all the cycles in hand, try each side in turn. */
TEST(many_pairs_are_merged_by_the_finest_cells_that_leave_a_thousand)
{
    enum { CYCLES = 1600 };
    Random random = {6};
    CrackCycle cycles[CYCLES];
    for (size_t i = 0; i < CYCLES; i++) {
        cycles[i].range = (double)(1 + random_below(&random, 900)) / 8;
        cycles[i].mean = (double)random_below(&random, 500) / 8 - 40;
        cycles[i].cycles = i % 7 == 0 ? 0.5 : 1;
    }
    double side = 1;
    assert_true(cells_used(cycles, CYCLES, side) > CRACK_MOST_PAIRS);
    while (cells_used(cycles, CYCLES, side) > CRACK_MOST_PAIRS) {
        side *= 2;
    }
    const CrackMeanTable table = table_of(cycles, CYCLES);
    assert_int_equal(table.count, cells_used(cycles, CYCLES, side));
    for (size_t row = 0; row < table.count; row++) {
        CrackCycle sums = {0};
        for (size_t i = 0; i < CYCLES; i++) {
            const double weight = share_a_cell(cycles[i], table.rows[row], side) * cycles[i].cycles;
            sums.cycles += weight;
            sums.range += weight * cube(cycles[i].range);
            sums.mean += weight * cycles[i].mean;
        }
        assert_true(table.rows[row].cycles == sums.cycles);
        assert_near(table.rows[row].range, cbrt(sums.range / sums.cycles), 1e-6);
        assert_near(table.rows[row].mean, sums.mean / sums.cycles, 1e-6);
        assert_true(row == 0 || table.rows[row].range <= table.rows[row - 1].range);
    }
    free(table.rows);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_count_is_the_standards),
        cmocka_unit_test(the_count_does_not_depend_on_the_buffer),
        cmocka_unit_test(plateaus_and_points_on_a_slope_change_nothing),
        cmocka_unit_test(a_long_residue_is_closed_in_place),
        cmocka_unit_test(classes_move_neither_life_by_a_hundredth_of_a_per_cent),
        cmocka_unit_test(classes_keep_the_life_of_a_nearly_constant_range_at_the_threshold),
        cmocka_unit_test(ten_thousand_ranges_are_kept_exactly),
        cmocka_unit_test(pairs_that_agree_to_a_millionth_are_one_row),
        cmocka_unit_test(many_pairs_are_merged_by_the_finest_cells_that_leave_a_thousand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
