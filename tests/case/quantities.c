/* Numbers and units as people type them. */
#include "case/fixture.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KIP 4448.2216152605

typedef struct {
    const char *text;
    WbDimension dimension;
    double value;
} Sample;

static double parsed(const char *text, WbDimension dimension, WbUnits units)
{
    double value = NAN;
    WbError error;
    if (!wb_parse_quantity(text, dimension, units, &value, &error)) {
        fail_msg("%s", shown(&error));
    }
    return value;
}

static void assert_samples(const Sample *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const double value = parsed(samples[i].text, samples[i].dimension, WB_UNITS_SI);
        if (!(fabs(value - samples[i].value) <= 1e-12 * fabs(samples[i].value))) {
            fail_msg("%s is %.15g, not %.15g", samples[i].text, value, samples[i].value);
        }
    }
}

static const char *refusal(const char *text, WbDimension dimension, WbUnits units)
{
    double value = NAN;
    WbError error;
    if (wb_parse_quantity(text, dimension, units, &value, &error)) {
        fail_msg("%s was read as %g", text, value);
    }
    return shown(&error);
}

TEST(numbers_are_read_as_written)
{
    static const struct {
        const char *text;
        double value;
    } numbers[] = {
        {"6,5", 6.5},
        {"0,500", 0.5},
        {"1234,567", 1234.567},
        {"1.500", 1.5},
        {"1,50", 1.5},
        {"1,5000", 1.5},
        {"1,234.5", 1234.5},
        {"1.234,5", 1234.5},
        {"1,234,567", 1234567},
        {"1.234.567", 1234567},
        {"210 000", 210000},
        {"1\u00A0234,5", 1234.5},
        {"1\u202F234.567", 1234.567},
        {"1'234.5", 1234.5},
        {"−12", -12},
        {"–12", -12},
        {"+12", 12},
        {"1.5E+03", 1500},
        {"1.5D+03", 1500},
        {"1,500E+03", 1500},
        {"1e−3", 0.001},
        {".5", 0.5},
        {"5.", 5},
        {",5", 0.5},
        {"\u00A07\u00A0", 7},
        {"5/16", 0.3125},
        {"1-1/2", 1.5},
        {"-1-1/2", -1.5},
        {"-1 1/2", -1.5},
        {"−3/4", -0.75},
        {"1½", 1.5},
        {"⅜", 0.375},
        {"1 101/128", 1 + 101.0 / 128},
    };
    for (size_t i = 0; i < WB_COUNT(numbers); i++) {
        assert_samples(&(Sample){numbers[i].text, WB_PLAIN, numbers[i].value}, 1);
    }
}

TEST(feet_and_inches_add_up_under_one_sign)
{
    static const Sample samples[] = {
        {"12'-6\"", WB_LENGTH, 3810},       {"12' 6\"", WB_LENGTH, 3810},
        {"12'6", WB_LENGTH, 3810},          {"-12'-6\"", WB_LENGTH, -3810},
        {"12’-6”", WB_LENGTH, 3810},        {"12 ft 6 in", WB_LENGTH, 3810},
        {"12'-6 1/2\"", WB_LENGTH, 3822.7}, {"0'-1/2\"", WB_LENGTH, 12.7},
        {"-0'-6\"", WB_LENGTH, -152.4},     {"12'", WB_LENGTH, 3657.6},
        {"6''", WB_LENGTH, 152.4},          {"-1-1/2\"", WB_LENGTH, -38.1},
    };
    assert_samples(samples, WB_COUNT(samples));
    assert_mentions(refusal("12'-14\"", WB_LENGTH, WB_UNITS_SI), "feet and inches");
    assert_mentions(refusal("12' 6 mm", WB_LENGTH, WB_UNITS_SI), "feet and inches");
    assert_mentions(refusal("12'-6\"", WB_FORCE, WB_UNITS_SI), "is a length");
    assert_mentions(refusal("1'234", WB_LENGTH, WB_UNITS_SI), "1'234");
}

TEST(units_are_read_as_spelt)
{
    static const Sample samples[] = {
        {"6mm", WB_LENGTH, 6},
        {"6 MM", WB_LENGTH, 6},
        {"2 M", WB_LENGTH, 2000},
        {"2 in.", WB_LENGTH, 50.8},
        {"35 ft", WB_LENGTH, 10668},
        {"300 µm", WB_LENGTH, 0.3},
        {"2 cm²", WB_AREA, 200},
        {"2 cm^3", WB_MODULUS, 2000},
        {"2 cm4", WB_INERTIA, 2e4},
        {"2 dm6", WB_WARPING, 2e12},
        {"2 MN", WB_FORCE, 2e6},
        {"2 daN", WB_FORCE, 20},
        {"2 KN", WB_FORCE, 2000},
        {"2 kips", WB_FORCE, 2 * KIP},
        {"2 tonf", WB_FORCE, 19613.3},
        {"2 t", WB_FORCE, 19613.3},
        {"2000 lbs", WB_FORCE, 2 * KIP},
        {"12 kNm", WB_MOMENT, 12e6},
        {"12 kN-m", WB_MOMENT, 12e6},
        {"12 KN.m", WB_MOMENT, 12e6},
        {"12 kN·m", WB_MOMENT, 12e6},
        {"12 kN * m", WB_MOMENT, 12e6},
        {"12 kN m", WB_MOMENT, 12e6},
        {"12 mkN", WB_MOMENT, 12e6},
        {"12 Nmm", WB_MOMENT, 12},
        {"12 Nm", WB_MOMENT, 12e3},
        {"12 MNm", WB_MOMENT, 12e9},
        {"12 kNmm", WB_MOMENT, 12e3},
        {"1 k-ft", WB_MOMENT, KIP * 304.8},
        {"1 ft-kips", WB_MOMENT, KIP * 304.8},
        {"1000 lbft", WB_MOMENT, KIP * 304.8},
        {"1 Tonf-m", WB_MOMENT, 9806650},
        {"1 kgf.cm", WB_MOMENT, 98.0665},
        {"5 kN/m", WB_LINE_LOAD, 5},
        {"1 klf", WB_LINE_LOAD, KIP / 304.8},
        {"1 k/ft", WB_LINE_LOAD, KIP / 304.8},
        {"355 N/mm²", WB_STRESS, 355},
        {"355 N mm-2", WB_STRESS, 355},
        {"355 Mpa", WB_STRESS, 355},
        {"355 mpa", WB_STRESS, 355},
        {"210 GPa", WB_STRESS, 210e3},
        {"2600 kgf/cm2", WB_STRESS, 254.9729},
        {"35.5 kN/cm2", WB_STRESS, 355},
        {"1000 psi", WB_STRESS, KIP / 645.16},
        {"1 MPa√m", WB_INTENSITY, 31.6227766016838},
        {"1 MPa*m^0.5", WB_INTENSITY, 31.6227766016838},
        {"1 MPa sqrt(m)", WB_INTENSITY, 31.6227766016838},
        {"1 MPa.m^(1/2)", WB_INTENSITY, 31.6227766016838},
        {"1 MN/m^1.5", WB_INTENSITY, 31.6227766016838},
        {"63 N/mm^(3/2)", WB_INTENSITY, 63},
        {"1 kN*m2", WB_RIGIDITY, 1e9},
        {"90°", WB_ANGLE, 90},
        {"5deg", WB_ANGLE, 5},
        {"1 rad", WB_ANGLE, 180 / M_PI},
        {"1.5 kJ/mm", WB_HEAT_INPUT, 1.5e6},
        {"15 kJ/cm", WB_HEAT_INPUT, 1.5e6},
    };
    assert_samples(samples, WB_COUNT(samples));
}

TEST(what_is_no_number_is_refused_and_quoted)
{
    static const char *const texts[] = {
        "nan",     "NaN",       "-inf",   "1e999", "1e31",  "0x10",  "1.2.3",
        "1,2,3",   "12,34,567", "1,23.5", "--5",   "5-",    "(150)", "1/0",
        "1 3/2",   "1.5 1/2",   "1 2",    "1e",    "six",   "#N/A",  "1,234.567,8",
        "1 234 5", "10 mm 5",   "5%",     "=2*3",  "1/2/3", "-",
    };
    for (size_t i = 0; i < WB_COUNT(texts); i++) {
        assert_mentions(refusal(texts[i], WB_LENGTH, WB_UNITS_SI), texts[i]);
    }
    assert_mentions(refusal("", WB_LENGTH, WB_UNITS_SI), "not a number");
}

TEST(what_could_be_two_things_is_never_guessed)
{
    assert_mentions(refusal("1,500", WB_FORCE, WB_UNITS_SI), "write 1500 or 1.500");
    assert_mentions(refusal("-12,345 kN", WB_FORCE, WB_UNITS_SI), "write -12345 or -12.345");
    assert_mentions(refusal("5 Mm", WB_LENGTH, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 mN", WB_FORCE, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 mn", WB_FORCE, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 mNm", WB_MOMENT, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 mN", WB_MOMENT, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 mPa", WB_STRESS, WB_UNITS_SI), "case matters");
    assert_mentions(refusal("5 tons", WB_FORCE, WB_UNITS_SI), "short or long");
    assert_mentions(refusal("5 t", WB_FORCE, WB_UNITS_US), "short or long");
    assert_mentions(refusal("5 tonf-ft", WB_MOMENT, WB_UNITS_SI), "short or long");
    assert_mentions(refusal("5k", WB_FORCE, WB_UNITS_SI), "kN or kip");
    assert_mentions(refusal("5 km", WB_MOMENT, WB_UNITS_US), "kN or kip");
    assert_close(parsed("5k", WB_FORCE, WB_UNITS_US), 5 * KIP, 1e-15);
    assert_close(parsed("1 tonne", WB_FORCE, WB_UNITS_US), 9806.65, 1e-15);
}

TEST(a_wrong_dimension_is_named)
{
    assert_string_equal(refusal("6 kN", WB_LENGTH, WB_UNITS_SI),
                        "\"6 kN\" is a force; give a length, such as 6 mm");
    assert_mentions(refusal("6 kN/m", WB_MOMENT, WB_UNITS_US), "line load; give a moment");
    assert_mentions(refusal("6 kJ", WB_MOMENT, WB_UNITS_SI), "kJ");
    assert_mentions(refusal("6 kN", WB_HEAT_INPUT, WB_UNITS_SI), "is a force");
    assert_mentions(refusal("6 mm", WB_PLAIN, WB_UNITS_SI), "no unit");
}

TEST(a_printed_quantity_reads_back)
{
    Random random = {7};
    for (int i = 0; i < 5000; i++) {
        const WbDimension dimension = (WbDimension)random_below(&random, WB_DIMENSION_COUNT);
        const WbUnits units = (WbUnits)random_below(&random, 2);
        const WbUnits other = (WbUnits)random_below(&random, 2);
        const WbUnit unit = wb_unit(dimension, units);
        const double bare =
            random_between(&random, -1, 1) * pow(10, random_between(&random, -9, 12));
        const double value = bare * unit.size + unit.zero;
        char exact[100];
        snprintf(exact, sizeof exact, "%s %s", wb_format_exact(bare).text, unit.symbol);
        assert_close(parsed(exact, dimension, other), value, 1e-15);
        assert_close(parsed(wb_format_exact(bare).text, dimension, units), value, 0);
        assert_close(parsed(wb_format_quantity(value, dimension, units).text, dimension, other),
                     value, 5.1e-4);
    }
}

TEST(digits_round_as_the_c_library_rounds_them)
{
    Random random = {8};
    char text[64];
    for (int i = 0; i < 100000; i++) {
        const double value =
            random_between(&random, -1, 1) * pow(10, random_between(&random, -12, 25));
        snprintf(text, sizeof text, i % 2 == 0 ? "%.*e" : "%.*g", (int)random_below(&random, 22),
                 value);
        assert_close(parsed(text, WB_PLAIN, WB_UNITS_SI), strtod(text, NULL), 0);
    }
    assert_close(parsed("9007199254740993", WB_PLAIN, WB_UNITS_SI), 9007199254740992.0, 0);
}

TEST(times_rates_energies_and_temperatures_have_their_units)
{
    const Sample samples[] = {
        {"25 years", WB_TIME, 25 * 365.25 * 86400},
        {"1,5h", WB_TIME, 5400},
        {"10 min", WB_TIME, 600},
        {"0.5 Hz", WB_RATE, 0.5},
        {"2000 /day", WB_RATE, 2000.0 / 86400},
        {"2000/day", WB_RATE, 2000.0 / 86400},
        {"3 cycles per minute", WB_RATE, 0.05},
        {"27 J", WB_ENERGY, 27e3},
        {"20 ft-lb", WB_ENERGY, 20 * 1355.8179483314},
        {"-20 °C", WB_TEMPERATURE, -20},
        {"-4F", WB_TEMPERATURE, -20},
        {"2 t", WB_MASS, 2000},
        {"500 kNm/rad", WB_TWIST_STIFFNESS, 5e8},
        {"1 kNm/deg", WB_TWIST_STIFFNESS, 1e6 * 180 / M_PI},
        {"50 kNm/m/rad", WB_FORCE, 5e4},
        {"2 N/mm/mm", WB_STRESS, 2},
        {"24000", WB_SPAN, 24000},
        {"24 m", WB_SPAN, 24000},
        {"1 kip-ft", WB_MEMBER_MOMENT, KIP * 304.8},
        {"10 kN/m", WB_MEMBER_LOAD, 10},
    };
    assert_samples(samples, WB_COUNT(samples));
    assert_close(parsed("50", WB_TEMPERATURE, WB_UNITS_US), 10, 1e-12);
    assert_close(parsed("10", WB_SPAN, WB_UNITS_US), 254, 1e-12);
    assert_non_null(strstr(refusal("2 days", WB_SPAN, WB_UNITS_SI), "is a time; give a length"));
    assert_non_null(strstr(refusal("27 J", WB_MOMENT, WB_UNITS_SI), "is an energy"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_as_written),
        cmocka_unit_test(feet_and_inches_add_up_under_one_sign),
        cmocka_unit_test(units_are_read_as_spelt),
        cmocka_unit_test(what_is_no_number_is_refused_and_quoted),
        cmocka_unit_test(what_could_be_two_things_is_never_guessed),
        cmocka_unit_test(a_wrong_dimension_is_named),
        cmocka_unit_test(a_printed_quantity_reads_back),
        cmocka_unit_test(digits_round_as_the_c_library_rounds_them),
        cmocka_unit_test(times_rates_energies_and_temperatures_have_their_units),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
