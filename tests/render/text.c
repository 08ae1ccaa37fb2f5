/* A result as text, CSV and sheets. */
#include "render/sheet/html.h"
#include "support/support.h"
#include "weldbench/render.h"

#include <math.h>
#include <string.h>

static const char HOSTILE[] =
    "=1+1 <b>x</b> %s '); DROP TABLE runs; \x1b[2J a|b ``` [l](u) \"q\"\n#";
static const unsigned EVERYTHING = ~0U;

static WbResult *result;
static WbTable *loads;
static WbText out;

static void add_load(const char *name, double utilisation)
{
    WbDatum *row = wb_table_add_row(loads);
    row[0] = wb_datum_text(result, name);
    row[1] = wb_datum_number(-1234567e3);
    row[2] = wb_datum_number(987.6e6);
    row[3] = wb_datum_number(0.004321);
    row[4] = wb_datum_number(utilisation);
}

static int set_up(void **state __attribute__((unused)))
{
    static const WbColumn columns[] = {
        {"name", "load", WB_PLAIN, false},
        {"F", "axial force", WB_FORCE, false},
        {"M", "bending moment", WB_MOMENT, false},
        {"ratio", "slenderness", WB_PLAIN, false},
        {"utilisation", "utilisation", WB_PLAIN, true},
    };
    result = wb_result_new("tube", "Mast");
    loads = wb_put_table(result, &result->tables, "loads", "Loads", columns, WB_COUNT(columns));
    wb_put_number(result, "Np", "plastic resistance to an axial force acting alone", 25e3,
                  WB_FORCE);
    wb_put_quantity(result, &result->inputs,
                    (WbQuantity){"t", "wall", WB_LENGTH, wb_datum_number(12.345), true});
    wb_put_step(result,
                (WbStep){"Strength", "Design strength", "fd = fy / gamma_M0", .value = 355,
                         .dimension = WB_STRESS, .source = "6.2.1"},
                "%s / 1", WB_Q(355, WB_STRESS));
    wb_conclude(result, WB_PASS, 0.75, "against the plastic resistance");
    return 0;
}

static int tear_down(void **state __attribute__((unused)))
{
    wb_result_free(result);
    wb_text_free(&out);
    return 0;
}

static const char *text(unsigned parts, int width)
{
    wb_text_clear(&out);
    wb_render_text(&out, result, parts, (WbLook){.width = width});
    return out.bytes;
}

static const char *sheet(WbSheetFormat format, const char *words)
{
    WbStrings notes = {0};
    wb_strings_add(&notes, words);
    const WbSheet one = {.result = result,
                         .run = "17",
                         .project = words,
                         .author = words,
                         .date = "2026-01-02",
                         .version = "1.0",
                         .notes = &notes};
    const WbPackage package = {
        .title = words, .client = words, .sheets = (WbSheet[]){one, one}, .count = 2};
    WbError error;
    wb_text_clear(&out);
    assert_true(wb_render_package(&out, &package, format, (WbLook){.width = 200}, &error));
    wb_strings_free(&notes);
    return out.bytes;
}

static size_t widest_line(const char *lines)
{
    size_t widest = 0, width = 0;
    for (uint32_t codepoint; (codepoint = wb_utf8_next(&lines)) != 0;) {
        width = codepoint == '\n' ? 0 : width + (size_t)wb_codepoint_width(codepoint);
        widest = width > widest ? width : widest;
    }
    return widest;
}

TEST(the_verdict_comes_last_and_info_is_no_pass)
{
    assert_string_equal(strstr(text(EVERYTHING, 80), "PASS"),
                        "PASS  utilisation 0.750  [###############.....]\n"
                        "      against the plastic resistance\n");
    wb_conclude(result, WB_FAIL, 1.00001, "x");
    assert_mentions(text(WB_PART_VERDICT, 80), "FAIL  utilisation 1.001  [###################!]");
    wb_conclude(result, WB_FAIL, 0.5, "x");
    assert_mentions(text(WB_PART_VERDICT, 80), "0.500, but a rule is broken");
    wb_conclude(result, WB_INFO, 0.5, "x");
    assert_mentions(text(WB_PART_VERDICT, 80), "no verdict");
    assert_null(strchr(out.bytes, '#'));
    assert_false(wb_contains(out.bytes, "pass"));
}

TEST(text_fits_any_width_and_keeps_every_number_whole)
{
    add_load("\u6eb6\u63a5\u6eb6\u63a5 with a long name", 0.5);
    add_load("Wind_from_the_north_east_with_snow_and_ice", 1.25);
    wb_warn(result, "%s", HOSTILE);
    for (int width = 24; width <= 130; width++) {
        assert_at_most((double)widest_line(text(WB_PARTS_OF_RUN, width)), width);
        assert_mentions(out.bytes, "1.250");
        assert_at_most((double)widest_line(text(EVERYTHING, width)), width);
        assert_mentions(out.bytes, "-1234567");
        assert_mentions(out.bytes, "987.6");
        assert_mentions(out.bytes, "0.004321");
        assert_mentions(out.bytes, "12.345");
    }
    assert_mentions(text(WB_PARTS_OF_RUN, 40), "more columns: see --details");
    wb_text_clear(&out);
    wb_render_text(&out, result, WB_PARTS_OF_RUN,
                   (WbLook){.width = 40, .way_to_details = "press D"});
    assert_mentions(out.bytes, "more columns: press D.");
}

TEST(double_width_names_align)
{
    add_load("\u6eb6\u63a5", 0.5);
    add_load("abcd", 0.5);
    const char *wide = strstr(text(WB_PART_RESULTS, 80), "\u63a5") + 3;
    const char *plain = strstr(out.bytes, "abcd") + 4;
    assert_memory_equal(wide, plain, strlen(plain));
}

TEST(a_long_table_shows_its_worst_rows)
{
    for (int i = 0; i < 1000; i++) {
        add_load(wb_label(result, "L%d.", i), i % 10 == 3 ? (double)NAN : (i * 7 % 1000) / 1000.0);
    }
    add_load("worst", INFINITY);
    add_load("next", 1.5);
    assert_mentions(text(WB_PARTS_OF_RUN, 100), "The worst 10 of 1002 rows; 2 are above 1.");
    assert_true(strstr(out.bytes, "worst ") < strstr(out.bytes, "next"));
    assert_true(strstr(out.bytes, "next") < strstr(out.bytes, "L857.")); /* 0.999 */
    assert_null(strstr(out.bytes, "L1."));
    assert_mentions(text(WB_PART_RESULTS | WB_PART_DETAILS, 100), "L1.");
}

TEST(paragraphs_wrap_and_expand_quantities)
{
    wb_render_paragraphs(&out,
                         wb_label(result, "one two 3 four %s\n\n  a   b", WB_Q(25.4, WB_LENGTH)), 2,
                         (WbLook){.units = WB_UNITS_US, .width = 20});
    assert_string_equal(out.bytes, "  one two 3 four\n  1 in\n\n    a   b\n");
}

TEST(csv_has_full_precision_and_guards_text)
{
    wb_render_csv(&out, result, 0, true);
    assert_string_equal(out.bytes,
                        "run,check,title,status,utilisation,Np\n,tube,Mast,pass,0.75,25000\n");
    add_load("-a,\"b\"", 1.0 / 3);
    add_load("\t@x\x1b", NAN);
    wb_text_clear(&out);
    wb_render_csv(&out, result, 17, false);
    assert_string_equal(
        out.bytes,
        "17,tube,Mast,pass,\"'-a,\"\"b\"\"\",-1234567000,987600000,0.004321,0.33333333333333331\n"
        "17,tube,Mast,pass,\"' @x?\",-1234567000,987600000,0.004321,\n");
}

TEST(every_format_has_the_whole_sheet)
{
    static const char *const wanted[] = {
        "Summary", "2 PASS",    "Pier 4", "2026-01-02",      "weldbench 1.0", "12.345 mm (default)",
        "6.2.1",   "= 355",     "0.750",  "Design strength", "no buckling",   "thin wall",
        "A paper", "Checked by"};
    result->reference = "A paper";
    wb_put_step(result, (WbStep){.value = NAN}, "%s", "");
    add_load("", 0.75);
    wb_note(result, "no buckling");
    wb_warn(result, "thin wall");
    for (WbSheetFormat format = WB_SHEET_TEXT; format <= WB_SHEET_HTML; format++) {
        sheet(format, "Pier 4");
        for (size_t i = 0; i < WB_COUNT(wanted); i++) {
            assert_mentions(out.bytes, wanted[i]);
        }
    }
}

static void put_hostile_text_everywhere(void)
{
    const WbAxis axis = {.label = HOSTILE};
    WbPlot *plot = wb_put_plot(result, "plot", HOSTILE, axis, axis);
    wb_series_add(wb_plot_add_series(result, plot, WB_SERIES_LINE, HOSTILE), 1, 1);
    wb_put_step(result, (WbStep){HOSTILE, HOSTILE, HOSTILE, .source = HOSTILE}, "%s", HOSTILE);
    wb_put_text(result, "governing", HOSTILE, HOSTILE);
    wb_conclude(result, WB_PASS, 0.5, "%s", HOSTILE);
    wb_warn(result, "%s", HOSTILE);
    add_load(HOSTILE, 0.5);
    result->title = loads->title = HOSTILE;
}

TEST(users_text_is_inert_in_html_and_svg)
{
    put_hostile_text_everywhere();
    assert_mentions(sheet(WB_SHEET_HTML, HOSTILE), "<h1>=1+1 &lt;b&gt;x&lt;/b&gt; %s &#39;); DROP");
    assert_mentions(out.bytes, "aria-label=\"=1+1 &lt;b&gt;");
    assert_null(strstr(out.bytes, "<b>x"));
    assert_null(strstr(out.bytes, "\"q\""));
    assert_null(strchr(out.bytes, '\x1b'));
    assert_null(strstr(out.bytes, "://"));
}

TEST(users_text_is_inert_in_markdown_and_text)
{
    put_hostile_text_everywhere();
    assert_mentions(sheet(WB_SHEET_MARKDOWN, HOSTILE),
                    "| =1+1 &lt;b&gt;x&lt;/b&gt; %s '); DROP TABLE runs; ?\\[2J a\\|b "
                    "\\`\\`\\` \\[l\\](u) \"q\" \\# |");
    bool fenced = false;
    for (const char *at = out.bytes; *at != '\0'; at++) {
        fenced = fenced != wb_starts_with(at, "\n````");
        assert_true(*at != '\x1b' && (fenced || *at != '<'));
    }
    assert_false(fenced);
    assert_mentions(sheet(WB_SHEET_MARKDOWN, "1. _a_ http://b"), "- 1\\. \\_a\\_ http\\://b");
    assert_mentions(sheet(WB_SHEET_TEXT, HOSTILE), "%s '); DROP TABLE runs; ?[2J");
    assert_null(strchr(out.bytes, '\x1b'));
}

TEST(formulas_are_set_only_where_it_is_safe)
{
    static const char *const pairs[][2] = {
        {"sqrt(3) gamma_M2 <= 1", "\u221a(3) \u03b3<sub>M2</sub> \u2264 1"},
        {"M_b,Rd^2 + max(f_y, tau_perp)",
         "M<sub>b,Rd</sub><sup>2</sup> + max(f<sub>y</sub>, \u03c4<sub>\u22a5</sub>)"},
        {"a^(1/3) b^-0.5 c^m", "a<sup>1/3</sup> b<sup>\u2212"
                               "0.5</sup> c<sup>m</sup>"},
        {"x^1e-3 y^(2 load_height 1-8 z^", "x^1e\u2212"
                                           "3 y^(2 load_height 1-8 z^"},
        {"12 mm4 < a_", "12\u00a0mm\u2074 &lt; a_"},
    };
    for (size_t i = 0; i < WB_COUNT(pairs); i++) {
        wb_text_clear(&out);
        html_add_formula(&out, pairs[i][0], WB_UNITS_SI);
        assert_string_equal(out.bytes, pairs[i][1]);
    }
}

#define TEXT_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEXT_TEST(the_verdict_comes_last_and_info_is_no_pass),
        TEXT_TEST(text_fits_any_width_and_keeps_every_number_whole),
        TEXT_TEST(double_width_names_align),
        TEXT_TEST(a_long_table_shows_its_worst_rows),
        TEXT_TEST(paragraphs_wrap_and_expand_quantities),
        TEXT_TEST(csv_has_full_precision_and_guards_text),
        TEXT_TEST(every_format_has_the_whole_sheet),
        TEXT_TEST(users_text_is_inert_in_html_and_svg),
        TEXT_TEST(users_text_is_inert_in_markdown_and_text),
        TEXT_TEST(formulas_are_set_only_where_it_is_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
