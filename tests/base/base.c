/* Text, numbers in print, the numerical tools, the libraries and stored results. */
#include "support/support.h"
#include "weldbench/json.h"
#include "weldbench/library.h"
#include "weldbench/numeric.h"

#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

TEST(numbers_print_to_four_figures)
{
    assert_string_equal(wb_format_number(1234.56).text, "1235");
    assert_string_equal(wb_format_number(0.0123456).text, "0.01235");
    assert_string_equal(wb_format_number(-2.5).text, "-2.5");
    assert_string_equal(wb_format_number(210000).text, "210000");
    assert_string_equal(wb_format_number(5.21e-13).text, "5.21e-13");
    assert_string_equal(wb_format_quantity(25.4, WB_LENGTH, WB_UNITS_US).text, "1 in");
    assert_string_equal(wb_format_quantity(NAN, WB_LENGTH, WB_UNITS_SI).text, "-");
}

TEST(a_failing_utilisation_never_reads_as_one)
{
    assert_string_equal(wb_format_utilisation(1.00001).text, "1.001");
    assert_string_equal(wb_format_utilisation(1).text, "1.000");
}

TEST(exact_numbers_read_back)
{
    Random random = {1};
    for (int i = 0; i < 100000; i++) {
        char wanted[32];
        double value = random_between(&random, -1, 1) * pow(10, random_between(&random, -8, 18));
        /* Short decimals, and the neighbours of powers of ten and of two, are the hard cases. */
        snprintf(wanted, sizeof wanted, "%.*g", 1 + i % 17, value);
        value = i % 5 == 0 ? pow(i % 2 == 0 ? 10 : 2, i / 10 % 40 - 20) : strtod(wanted, NULL);
        value = i % 3 == 0 ? nextafter(value, i % 4 < 2 ? 0 : 1e300) : value;
        snprintf(wanted, sizeof wanted, "%.15g", value);
        if (strtod(wanted, NULL) != value) {
            snprintf(wanted, sizeof wanted, "%.17g", value);
        }
        assert_string_equal(wb_format_exact(value).text, wanted);
    }
}

TEST(quantities_in_text_follow_the_display_units)
{
    WbText message = {0};
    WbText shown = {0};
    wb_text_printf(&message, "a \x1b[2J\x1e of %s", WB_Q(6.894757, WB_STRESS));
    wb_text_add_expanded(&shown, message.bytes, WB_UNITS_US);
    assert_string_equal(shown.bytes, "a ?[2J? of 1 ksi");
    wb_text_free(&message);
    wb_text_free(&shown);
}

TEST(widths_count_terminal_columns)
{
    assert_int_equal(wb_display_width("p\xc3\xb3rtico"), 7);
    assert_int_equal(wb_display_width("\xe6\xa9\x8b\xe6\xa2\x81"), 4);
    assert_int_equal(wb_display_width("\xc0\xaf"), 2); /* an overlong form is two bad bytes */
}

TEST(a_misspelling_gets_the_nearest_word)
{
    WbSuggestion near = {.word = "thraot"};
    WbSuggestion far = {.word = "colour"};
    static const char *const keys[] = {"title", "throat", "code"};
    for (size_t i = 0; i < WB_COUNT(keys); i++) {
        wb_suggest(&near, keys[i]);
        wb_suggest(&far, keys[i]);
    }
    assert_string_equal(near.best, "throat");
    assert_null(far.best);
}

static double cosine(double x, void *calls)
{
    ++*(int *)calls;
    return cos(x);
}

static double jump(double x, void *where)
{
    return x < *(const double *)where ? -1 : 1;
}

static double square_root(double x, void *unused)
{
    (void)unused;
    return sqrt(x);
}

TEST(roots_are_found_quickly_or_refused)
{
    int calls = 0;
    double root = 0;
    double where = 0.3;
    assert_true(wb_find_root((WbFunction){cosine, &calls}, (WbInterval){0, 3}, 1e-13, &root));
    assert_near(root, WB_PI / 2, 1e-13);
    assert_at_most(calls, 10);
    assert_true(wb_find_root((WbFunction){jump, &where}, (WbInterval){0, 1}, 1e-12, &root));
    assert_near(root, where, 2e-12);
    assert_false(wb_find_root((WbFunction){cosine, &calls}, (WbInterval){0, 1}, 1e-13, &root));
    assert_false(wb_find_root((WbFunction){square_root, NULL}, (WbInterval){-1, 1}, 1e-9, &root));
    assert_near(wb_find_minimum((WbFunction){cosine, &calls}, (WbInterval){1, 6}, 1e-7), WB_PI,
                1e-6);
}

TEST(quadrature_meets_its_tolerance_or_says_so)
{
    double integral = 0;
    assert_true(
        wb_integrate((WbFunction){square_root, NULL}, (WbInterval){0, 1}, 1e-10, &integral));
    assert_close(integral, 2.0 / 3, 1e-9);
    assert_false(
        wb_integrate((WbFunction){square_root, NULL}, (WbInterval){-1, 1}, 1e-6, &integral));
}

enum { SIDE = 40 };

static void count_cell(size_t index, void *row)
{
    atomic_fetch_add(&((atomic_int *)row)[index], 1);
}

static void count_row(size_t index, void *cells)
{
    wb_parallel_for(SIDE, count_cell, (atomic_int *)cells + index * SIDE);
}

TEST(nested_parallel_loops_visit_each_index_once)
{
    static atomic_int cells[SIDE * SIDE];
    wb_parallel_for(SIDE, count_row, cells);
    for (size_t i = 0; i < WB_COUNT(cells); i++) {
        assert_int_equal(atomic_load(&cells[i]), 1);
    }
}

TEST(every_shipped_entry_is_possible_and_found_by_name)
{
    WbLibrary *library = wb_library_new();
    WbError error;
    for (size_t i = 0; i < wb_library_material_count(library); i++) {
        assert_true(wb_material_validate(wb_library_material_at(library, i), &error));
    }
    for (size_t i = 0; i < wb_library_section_count(library); i++) {
        const WbSection *section = wb_library_section_at(library, i);
        WbSection found;
        assert_true(wb_section_validate(section, &error));
        assert_true(wb_library_find_section(library, section->name, &found, &error));
        assert_true(wb_section_area(&found) == wb_section_area(section));
    }
    WbMaterial steel;
    assert_true(wb_library_find_material(library, "s 355", &steel, &error));
    assert_int_equal(steel.band_count, 2);
    assert_close(steel.bands[1].fy, 335, 0);
    assert_false(wb_library_find_material(library, "S356", &steel, &error));
    assert_mentions(error.message, "S355");
    wb_library_free(library);
}

TEST(any_tube_can_be_named)
{
    WbLibrary *library = wb_library_new();
    WbSection section;
    WbError error;
    assert_true(wb_library_find_section(library, "chs 101,5 \xc3\x97 6", &section, &error));
    assert_close(section.d, 101.5, 0);
    assert_false(wb_library_find_section(library, "CHS100x60", &section, &error));
    assert_mentions(error.message, "radius");
    assert_false(wb_library_find_section(library, "CHS1,500x20", &section, &error));
    assert_false(wb_library_find_section(library, "CHS100", &section, &error));
    assert_true(wb_library_find_section(library, "IPE 400", &section, &error));
    assert_close(wb_section_area(&section), 8450, 0.001); /* 84.5 cm2 in the product tables */
    wb_library_free(library);
}

static WbResult *sample_result(void)
{
    static const WbColumn columns[] = {{"name", "load", WB_PLAIN, false},
                                       {"m", "M", WB_MOMENT, true}};
    WbResult *result = wb_result_new("tube", "\"A\" \\ \x1b \xc3\xb1");
    wb_conclude(result, WB_FAIL, INFINITY, "against %s", WB_Q(2e6, WB_MOMENT));
    wb_put_number(result, "life", "life", NAN, WB_PLAIN);
    wb_put_quantity(result, &result->inputs,
                    (WbQuantity){"list", "a list", WB_LENGTH,
                                 wb_datum_list(result, (const double[]){0.1, -INFINITY}, 2), true});
    WbTable *table = wb_put_table(result, &result->tables, "loads", "Loads", columns, 2);
    wb_table_add_row(table)[0] = wb_datum_text(result, "L1");
    wb_table_add_row(table)[1] = wb_datum_number(1.0 / 3);
    WbPlot *plot = wb_put_plot(result, "p", "P", (WbAxis){"x", WB_LENGTH, true, 1, 2}, (WbAxis){0});
    WbSeries *series = wb_plot_add_series(result, plot, WB_SERIES_ARROWS, "s");
    wb_series_add(series, 1.5, 2);
    wb_series_break(series);
    wb_put_step(result, (WbStep){"H", "what", "a = b", NULL, 2, WB_FORCE, "1.1", "ltb"}, "%d", 2);
    wb_warn(result, "careful");
    return result;
}

TEST(json_has_the_promised_shape)
{
    WbResult *result = sample_result();
    WbText json = {0};
    wb_json_result(&json, result, 17);
    assert_string_equal(
        json.bytes,
        "{\"check\": \"tube\", \"title\": \"\\\"A\\\" \\\\ \\u001b \xc3\xb1\", \"run\": 17, "
        "\"status\": \"fail\", \"utilisation\": null, \"basis\": \"against 2 kNm\", "
        "\"results\": {\"life\": null}, "
        "\"loads\": [{\"name\": \"L1\"}, {\"m\": 0.33333333333333331}], "
        "\"warnings\": [\"careful\"], \"notes\": []}");
    wb_text_free(&json);
    wb_result_free(result);
}

TEST(a_packed_result_comes_back_whole_or_not_at_all)
{
    WbResult *result = sample_result();
    WbText packed = {0};
    WbText again = {0};
    WbError error;
    wb_result_pack(result, &packed);
    WbResult *back = wb_result_unpack(packed.bytes, packed.length, &error);
    wb_result_pack(back, &again);
    assert_string_equal(again.bytes, packed.bytes);
    assert_true(isinf(back->utilisation) && back->inputs.items[0].defaulted);
    assert_true(back->plots[0]->x.logarithmic && isnan(back->plots[0]->series[0]->points[1].x));
    assert_int_equal(back->plots[0]->series[0]->style, WB_SERIES_ARROWS);
    assert_null(wb_result_unpack(packed.bytes, packed.length / 2, &error));
    assert_int_equal(error.fault, WB_FAULT_STORAGE);
    wb_text_free(&packed);
    wb_text_free(&again);
    wb_result_free(result);
    wb_result_free(back);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_print_to_four_figures),
        cmocka_unit_test(a_failing_utilisation_never_reads_as_one),
        cmocka_unit_test(exact_numbers_read_back),
        cmocka_unit_test(quantities_in_text_follow_the_display_units),
        cmocka_unit_test(widths_count_terminal_columns),
        cmocka_unit_test(a_misspelling_gets_the_nearest_word),
        cmocka_unit_test(roots_are_found_quickly_or_refused),
        cmocka_unit_test(quadrature_meets_its_tolerance_or_says_so),
        cmocka_unit_test(nested_parallel_loops_visit_each_index_once),
        cmocka_unit_test(every_shipped_entry_is_possible_and_found_by_name),
        cmocka_unit_test(any_tube_can_be_named),
        cmocka_unit_test(json_has_the_promised_shape),
        cmocka_unit_test(a_packed_result_comes_back_whole_or_not_at_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
