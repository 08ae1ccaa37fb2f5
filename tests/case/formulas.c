/* Formulas, [values], and the key `decimal`. */
#include "case/fixture.h"
#include "weldbench/formula.h"

#include <math.h>
#include <string.h>

#define VALUES                                                                                     \
    "[values]\nname value\ng 28.3 kN/m\nq 20 kN/m  # imposed\nspan 3 m\nw {1.35 * g + 1.5*q}\n"

static double worked(const char *text, WbDimension dimension)
{
    double value = NAN;
    WbError error;
    if (!wb_parse_quantity(text, dimension, WB_UNITS_SI, &value, &error)) {
        fail_msg("%s", shown(&error));
    }
    return value;
}

static void assign(WbCase *document, const char *key, const char *value)
{
    WbError error;
    if (!wb_case_assign(document, &member_check, key, value, &error)) {
        fail_msg("%s", shown(&error));
    }
}

static double load(const WbInput *input, size_t row, size_t column)
{
    return cell(input, row, column)->number;
}

TEST(arithmetic_has_the_usual_order)
{
    static const struct {
        const char *text;
        WbDimension dimension;
        double value;
    } samples[] = {
        {"{1.35*28.3+1.5*20}", WB_LINE_LOAD, 68.205},
        {"{2 + 3 * 4 - 6 / 3 / 2}", WB_PLAIN, 13},
        {"{-2^2}", WB_PLAIN, -4},
        {"{2^3^2}", WB_PLAIN, 512},
        {"{2^-1 * -(1 - 5)}", WB_PLAIN, 2},
        {"{max(1,5, 3) + MIN(2, 1e1) + abs(-1) + sqrt(9)}", WB_PLAIN, 11},
        {"{pi * (2 cm)^2}", WB_AREA, 400 * M_PI},
        {"{3 m^2}", WB_AREA, 3e6},
        {"{2kN/m*3m}", WB_FORCE, 6000},
        {"{10 kN/2}", WB_FORCE, 5000},
        {"{5m-2m}", WB_SPAN, 3000},
        {"{12 kN m + 1 kN*m − 3 kNm}", WB_MOMENT, 1e7},
        {"{78.5 kN/m3 * 100 cm2}", WB_LINE_LOAD, 0.785},
        {"{5/16 in + 1\"}", WB_LENGTH, 25.4 * 21 / 16},
        {"{100 MPa * sqrt(4 mm)}", WB_INTENSITY, 200},
        {"{2000 /day * 2 days}", WB_PLAIN, 4000},
        {"{6 m / 2 m}", WB_FORCE, 3000},
        {"{1 + 1} m", WB_LENGTH, 2000},
        {"{-4 F}", WB_TEMPERATURE, -20},
    };
    for (size_t i = 0; i < WB_COUNT(samples); i++) {
        assert_close(worked(samples[i].text, samples[i].dimension), samples[i].value, 1e-12);
    }
}

TEST(a_fault_names_its_cause)
{
    static const char *const faults[][2] = {
        {"d = {3 kN * 2}", "is a force; give a length"},
        {"d = {3 mm + 2}", "adds a length and a plain number"},
        {"d = {max(3 mm, 2 kN)}", "compares a length and a force"},
        {"d = {2 ^ (1 mm)}", "a length as a power"},
        {"d = {1 / (2 - 2)}", "division by zero"},
        {"d = {sqrt(-1)}", "negative"},
        {"d = {1,5 * 2}", "decimal point"},
        {"t = 6,5\nd = {max(1,5)}", "decimal point"},
        {"d = {(1 + 2}", "needs a sign or a )"},
        {"d = {1 + 2", "ends where"},
        {"d = {}", "needs a number"},
        {"d = {sin(1)}", "no function \"sin\""},
        {"d = {10^400}", "too large"},
        {"d = {3 m ^ 2}", "ambiguous"},
        {"d = 2*3", "braces"},
        {"d = {1 - 2}", "which is -1 mm, is out of range"},
        {"d = {spam}\n" VALUES, "no value \"spam\"; did you mean span?"},
        {"d = {G1.results.x}", "member of a job"},
        {"d = {2kN/m}\n[values]\nname value\nm 3", "unit or the value"},
        {"d = {a}\n[values]\nname value\na {b}\nb {2 * a}",
         "a depends on itself, in a circle; see also b"},
        {"[values]\nname value\na {b}\nb 3 kg/x", "a.wb:4: values row 2"},
        {"[values]\nname value\nD 1", "is a key"},
        {"[values]\nname value\nmy 1", "is a column"},
        {"[values]\nname value\na 1\nA 2", "repeated"},
        {"[values]\nname value\npi 3", "already has a meaning"},
        {"[values]\nname value\n2a 3", "not a name"},
        {"threshold = {60 + 3}", "needs its unit"},
    };
    for (size_t i = 0; i < WB_COUNT(faults); i++) {
        assert_mentions(fault_of("%s", faults[i][0]), faults[i][1]);
    }
}

TEST(nesting_has_its_limit)
{
    const char *open = "((((((((((((((((((((((((((((((((";
    const char *close = "))))))))))))))))))))))))))))))))";
    assert_close(wb_number(bind_text("d = {%s7%s}", open, close), "d"), 7, 0);
    assert_mentions(fault_of("d = {(%s7%s)}", open, close), "limit of 32 levels");
    WbText chain = {0};
    for (int i = 0; i < 40; i++) {
        wb_text_printf(&chain, "v%d {v%d}\n", i, i + 1);
    }
    assert_mentions(fault_of("[values]\nname value\n%sv40 1", chain.bytes), "limit of 32 levels");
    wb_text_free(&chain);
}

TEST(formulas_stand_in_keys_lists_and_cells)
{
    const WbInput *input =
        bind_text("title = {g}\nunits = us\nd = {span / 10}\nt = {1 / 4}\nmodes = {0.1 * "
                  "30}\ndetail = {70 + 1}\n"
                  "spans = {span / 2} 2 { 1 + 1 } m\n" VALUES "[loads]\nname,N[kN],My\n"
                  "{a},{max(1, 2)},{w * span^2 / 2}\n");
    for (int pass = 0; pass < 2; pass++, input = thawed(input)) {
        const double *spans = NULL;
        assert_string_equal(wb_value(input, "title")->text, "{g}");
        assert_close(wb_number(input, "d"), 300, 1e-15);
        assert_close(wb_number(input, "t"), 6.35, 1e-15);
        assert_close(wb_number(input, "modes"), 3, 0);
        assert_int_equal(wb_choice(input, "detail"), 0);
        assert_int_equal(wb_list(input, "spans", &spans), 3);
        assert_close(spans[0] + spans[1] + spans[2], 5500, 1e-15);
        assert_string_equal(wb_cell(wb_rows(input, "loads"), 0, NAME)->text, "{a}");
        assert_close(load(input, 0, AXIAL), 2000, 0);
        assert_close(load(input, 0, MOMENT_Y), 68.205 * 4.5e6, 1e-14);
    }
}

TEST(a_value_is_set_like_a_key)
{
    assert_close(wb_number(bind_text("d = {a}\n[values]\nname\tvalue\na\t2\tm\t"), "d"), 2000, 0);
    WbCase *document = read_text(VALUES "spare 1\n[loads]\nname N\nA {w * 1 m}");
    assign(document, "Q", "22");
    const WbInput *input = bind_to(&member_check, document);
    assert_close(load(input, 0, AXIAL), 71205, 1e-14);
    assert_true(wb_input_applies(input, "q"));
    assert_false(wb_input_applies(input, "spare"));
    assert_mentions(warnings_of(input), "the value spare has no effect");
    assign(document, "g", "{2 * q}");
    assign(document, "span", "{2 * 3}");
    assert_mentions(written(document), " {2 * q}\n");
    assert_mentions(written(document), "{2 * 3} mm");
    WbField field;
    assert_false(wb_case_value_field(document, "d", &field));
    assert_true(wb_case_value_field(document, "w", &field));
    assert_int_equal(field.dimension, WB_LINE_LOAD);
    assert_close(field.sizing.step_si, 0.1, 1e-12);
}

TEST(a_cell_is_set_like_a_key)
{
    WbCase *document = read_text("[loads]\nname N[N] My\nA 1 2\nB.1 3 4\n");
    const WbCase *copy = kept(wb_case_copy(document));
    assign(document, "loads.1.N", "5");
    assign(document, "loads.B.1.T", "{2 * 3}");
    const WbInput *input = bind_to(&member_check, document);
    assert_close(load(input, 0, AXIAL), 5000, 0);
    assert_close(load(input, 1, AXIAL), 3, 0);
    assert_close(load(input, 1, TORQUE), 6e6, 0);
    assert_close(load(bind_to(&member_check, copy), 0, AXIAL), 1, 0);
    WbError error;
    assert_false(wb_case_assign(document, &member_check, "loads.N", "1", &error));
    assert_mentions(shown(&error), "loads.1.N");
    assert_false(wb_case_assign(document, &member_check, "loads.3.N", "1", &error));
    assert_false(wb_case_assign(document, &member_check, "loads.1.P", "1", &error));
}

TEST(a_member_takes_values_and_results_from_its_job)
{
    WbCase *member = read_text("d = {101.results.d + \"B-7\".loads.0.x}\n[loads]\nN\n{w * 1 m}\n"
                               "[values]\nname value\nq 1 kN/m");
    wb_case_inherit_values(member, read_text(VALUES));
    WbStrings names = {0};
    wb_case_references(member, &names);
    assert_int_equal(names.count, 2);
    assert_string_equal(names.items[1], "B-7.loads.0.x");
    wb_case_set_reference(member, names.items[0], 100, WB_LENGTH);
    wb_case_set_reference(member, names.items[1], 2000, WB_SPAN);
    wb_strings_free(&names);
    const WbInput *input = thawed(bind_to(&member_check, member));
    assert_close(wb_number(input, "d"), 2100, 0);
    assert_close(load(input, 0, AXIAL), 68205, 1e-14);
    assert_string_equal(warnings_of(input), "");
}

TEST(typed_arithmetic_gets_its_braces)
{
    static const char *const typed[][2] = {
        {"1.35*28.3+1.5*20", "{1.35*28.3+1.5*20}"},
        {"span", "{span}"},
        {"=2 m / 3", "{2 m / 3}"},
        {"1-1/2", "1-1/2"},
        {"6 kN/m", "6 kN/m"},
        {"-6,5", "-6,5"},
        {"six", "six"},
        {"{1+1}", "{1+1}"},
    };
    const WbCase *document = read_text(VALUES);
    WbText spare = {0};
    for (size_t i = 0; i < WB_COUNT(typed); i++) {
        assert_string_equal(
            wb_case_typed(document, wb_field_named(&member_check, "d"), typed[i][0], &spare),
            typed[i][1]);
    }
    assert_string_equal(
        wb_case_typed(document, wb_field_named(&member_check, "title"), "1+1", &spare), "1+1");
    wb_text_free(&spare);
}

TEST(the_key_decimal_settles_every_doubt)
{
    assert_mentions(fault_of("d = 1,500"), "decimal = point or comma");
    assert_close(wb_number(thawed(bind_text("decimal = point\nd = 1,500")), "d"), 1500, 0);
    write_file("doubt.txt", "N\tMy\n1.250\t1,125\n");
    WbCase *document = read_text("d = 1.500\nloads = doubt.txt");
    assign(document, "decimal", "comma");
    assign(document, "t", "3.125");
    const WbInput *input = bind_to(&member_check, document);
    for (int pass = 0; pass < 3; pass++, input = thawed(input)) {
        assert_close(wb_number(input, "d"), 1500, 0);
        assert_close(wb_number(input, "t"), 3.125, 0);
        assert_close(load(input, 0, AXIAL), 1250e3, 0);
        assert_close(load(input, 0, MOMENT_Y), 1.125e6, 0);
    }
}

TEST(a_portable_value_carries_its_unit)
{
    const WbCase *document = read_text("d = 6,5\nspans = 1 2m 3\n[x]\na[cm]; b\n1,500; {2}");
    const WbField *d = wb_field_named(&member_check, "d");
    WbText text = {0};
    wb_case_add_portable(&text, document, "d", d, WB_UNITS_US);
    wb_case_add_portable(&text, document, "spans", wb_field_named(&member_check, "spans"),
                         WB_UNITS_SI);
    wb_grid_add_portable(&text, wb_case_grid(document, "x"), 0, 0, d, WB_UNITS_US);
    wb_grid_add_portable(&text, wb_case_grid(document, "x"), 0, 1, d, WB_UNITS_US);
    assert_string_equal(text.bytes, "6.5 in"
                                    "1 mm 2m 3 mm"
                                    "1.500 cm"
                                    "{2} in");
    wb_text_free(&text);
}

TEST(a_job_holds_cases_and_hands_keys_on)
{
    WbCase *document =
        read_text("fy = {a}\nd = 6,5\n[values]\nname value\nb {G.results.x}\na {b}\n"
                  "[case ../a [1].wb]\nt = 1.500\n[loads]\nN\n1\n[case b] # two\nd = 2");
    WbError error;
    assert_true(wb_case_assign(document, &job_check, "t", "3", &error));
    assert_false(wb_case_assign(document, &job_check, "tt", "3", &error));
    const WbCase *again = wb_input_case(thawed(bind_to(&job_check, document)));
    assert_string_equal(wb_case_get(again, "t"), "3");
    assert_close(wb_number(bind_to(&member_check, wb_case_part(again, "../a [1].wb")), "t"), 1.5,
                 0);
    wb_case_put_part(document, "../a [1].wb", NULL);
    assert_string_equal(wb_case_get(wb_case_part(document, wb_case_part_name(document, 0)), "d"),
                        "2");
    assert_mentions(fault_of("d = 1\n[case a]\nd = 2"), "only a job");
    assert_mentions(fault_of("d = 1\n[case a]\n[case a]"), "repeated");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_has_the_usual_order),
        cmocka_unit_test(a_fault_names_its_cause),
        cmocka_unit_test(nesting_has_its_limit),
        cmocka_unit_test(formulas_stand_in_keys_lists_and_cells),
        cmocka_unit_test(a_value_is_set_like_a_key),
        cmocka_unit_test(a_cell_is_set_like_a_key),
        cmocka_unit_test(a_member_takes_values_and_results_from_its_job),
        cmocka_unit_test(typed_arithmetic_gets_its_braces),
        cmocka_unit_test(the_key_decimal_settles_every_doubt),
        cmocka_unit_test(a_portable_value_carries_its_unit),
        cmocka_unit_test(a_job_holds_cases_and_hands_keys_on),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
