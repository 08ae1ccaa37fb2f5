/* Character charts: what they show, and that no data or size can break them. */
#include "weldbench/chart.h"
#include "support/support.h"
#include "weldbench/render.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static WbResult *result;
static WbPlot *plot;

static int set_up(void **state __attribute__((unused)))
{
    result = wb_result_new("test", "");
    plot = wb_put_plot(result, "plot", "", (WbAxis){.label = "span", .dimension = WB_LENGTH},
                       (WbAxis){.label = "load", .dimension = WB_FORCE});
    return 0;
}

static int tear_down(void **state __attribute__((unused)))
{
    wb_result_free(result);
    return 0;
}

static WbSeries *add_pair(WbSeriesStyle style, const char *label, WbPoint from, WbPoint to)
{
    WbSeries *series = wb_plot_add_series(result, plot, style, label);
    wb_series_add(series, from.x, from.y);
    wb_series_add(series, to.x, to.y);
    return series;
}

static WbChart *draw(int width, int height)
{
    return wb_chart_draw(plot, (WbChartOptions){.width = width, .height = height});
}

static const char *as_text(int width, int height, WbUnits units)
{
    WbText text = {0};
    wb_render_plot(&text, plot, height, (WbLook){.units = units, .width = width});
    const char *kept = wb_label(result, "%s", text.bytes);
    wb_text_free(&text);
    return kept;
}

static WbChartCell cell_at(const WbChart *chart, double x, double y)
{
    int column = 0, row = 0;
    assert_true(wb_chart_locate(chart, (WbPoint){x, y}, &column, &row));
    return chart->cells[row * chart->width + column];
}

static int count_cells(const WbChart *chart, int series, uint32_t glyph)
{
    int count = 0;
    for (int i = chart->top * chart->width; i < (chart->top + chart->rows) * chart->width; i++) {
        count += chart->cells[i].series == series && (glyph == 0 || chart->cells[i].glyph == glyph);
    }
    return count;
}

TEST(ticks_are_round_in_the_display_units)
{
    add_pair(WB_SERIES_LINE, "line", (WbPoint){0, 0}, (WbPoint){1000, 88000});
    const char *si = as_text(78, 18, WB_UNITS_SI);
    assert_mentions(si, "load [kN]");
    assert_mentions(si, "span [mm]");
    assert_mentions(si, "80 +");
    assert_mentions(si, " 400 ");
    const char *us = as_text(78, 18, WB_UNITS_US);
    assert_mentions(us, "load [kip]");
    assert_mentions(us, "\n20 +");
    assert_mentions(us, " 30 ");
}

/* The label beside a row, read as a number, must be the value that the row stands for. */
TEST(every_tick_stands_where_its_value_is)
{
    Random random = {7};
    WbSeries *line = add_pair(WB_SERIES_LINE, "", (WbPoint){0, 0}, (WbPoint){1, 1});
    for (int trial = 0; trial < 400; trial++) {
        const double size = pow(10, random_between(&random, -6, 12));
        plot->y.logarithmic = trial % 3 == 0;
        line->points[0].y = size * random_between(&random, plot->y.logarithmic ? 1e-3 : -1, 1);
        line->points[1].y = line->points[0].y + size * pow(10, random_between(&random, -2, 3));
        WbChart *chart = draw(44 + trial % 100, 12 + trial % 39);
        int ticks = 0;
        for (int row = chart->top; row < chart->top + chart->rows; row++) {
            char label[32] = "", *end = NULL;
            for (int i = 0; i < chart->left; i++) {
                label[i] = (char)chart->cells[row * chart->width + i].glyph;
            }
            const WbPoint point = {0, 1000 * strtod(label, &end)};
            int found_column = 0, found_row = 0;
            if (end != label) {
                assert_true(wb_chart_locate(chart, point, &found_column, &found_row));
                assert_near(found_row, row, 1);
                ticks++;
            }
        }
        assert_true(ticks >= 2);
        assert_int_equal(cell_at(chart, 0, line->points[0].y).series, 0);
        assert_int_equal(cell_at(chart, 1, line->points[1].y).series, 0);
        wb_chart_free(chart);
    }
}

TEST(a_drawing_allows_for_tall_cells)
{
    plot->to_scale = true;
    plot->y.dimension = WB_LENGTH;
    add_pair(WB_SERIES_HEAVY, "", (WbPoint){0, 0}, (WbPoint){100, 100});
    for (int height = 12; height <= 50; height += 19) {
        WbChart *chart = draw(3 * height + 10, height);
        const WbWindow window = chart->window;
        assert_close((window.y_to - window.y_from) / (chart->rows - 1),
                     2 * (window.x_to - window.x_from) / (chart->columns - 1), 1e-9);
        assert_int_equal(cell_at(chart, 100, 100).glyph, '#');
        wb_chart_free(chart);
    }
}

TEST(strokes_follow_the_slope)
{
    plot->to_scale = true;
    plot->y.dimension = WB_LENGTH;
    add_pair(WB_SERIES_LINE, "", (WbPoint){0, 0}, (WbPoint){50, 100});
    add_pair(WB_SERIES_LINE, "", (WbPoint){60, 100}, (WbPoint){110, 0});
    add_pair(WB_SERIES_LINE, "", (WbPoint){130, 0}, (WbPoint){130, 100});
    add_pair(WB_SERIES_ARROWS, "", (WbPoint){150, 100}, (WbPoint){150, 0});
    WbChart *chart = draw(78, 18);
    assert_int_equal(count_cells(chart, 0, '/'), count_cells(chart, 0, 0));
    assert_int_equal(count_cells(chart, 1, '\\'), count_cells(chart, 1, 0));
    assert_int_equal(cell_at(chart, 130, 50).glyph, '|');
    assert_int_equal(cell_at(chart, 150, 0).glyph, 'v');
    wb_chart_free(chart);
}

TEST(a_curve_is_named_beside_itself)
{
    add_pair(WB_SERIES_LINE, "elastic", (WbPoint){0, 1}, (WbPoint){9, 3});
    add_pair(WB_SERIES_LINE, "plastic", (WbPoint){0, 5}, (WbPoint){9, 9});
    WbChart *chart = draw(44, 12);
    assert_int_equal(count_cells(chart, 0, 'e'), 1);
    assert_int_equal(count_cells(chart, 1, 'p'), 1);
    assert_int_equal(chart->top + chart->rows + 1, chart->height); /* no legend */
    wb_chart_free(chart);
}

TEST(long_axes_take_larger_units)
{
    add_pair(WB_SERIES_LINE, "", (WbPoint){0, 0}, (WbPoint){15000, 800000});
    plot->y.dimension = WB_PLAIN;
    assert_mentions(as_text(78, 18, WB_UNITS_SI), "span [m]");
    assert_mentions(as_text(78, 18, WB_UNITS_SI), "load [10^6]");
    assert_mentions(as_text(78, 18, WB_UNITS_US), "span [ft]");
}

TEST(a_drawing_has_captions_and_no_axes)
{
    add_pair(WB_SERIES_HEAVY, "", (WbPoint){0, 0}, (WbPoint){24000, 0});
    plot->role = WB_PLOT_DRAWING;
    wb_plot_caption(result, plot, (WbPoint){12000, 0}, WB_UNDER, "%s", WB_Q(24000, WB_SPAN));
    wb_plot_caption(result, plot, (WbPoint){12100, 0}, WB_UNDER, "hidden");
    wb_plot_caption(result, plot, (WbPoint){24000, 0}, WB_TO_THE_RIGHT, "free end");
    const char *text = as_text(50, 6, WB_UNITS_SI);
    assert_mentions(text, " 24 m");
    assert_mentions(text, "# free end");
    assert_false(wb_contains(text, "hidden") || wb_contains(text, "span"));
}

TEST(a_stroke_is_never_read_as_part_of_a_caption)
{
    add_pair(WB_SERIES_LINE, "", (WbPoint){0, 0}, (WbPoint){100, 0});
    plot->role = WB_PLOT_DRAWING;
    wb_plot_caption(result, plot, (WbPoint){50, 0}, WB_TO_THE_RIGHT, "1 mm, row 2");
    assert_mentions(as_text(50, 5, WB_UNITS_SI), "- 1 mm, row 2 -");
}

TEST(lines_whose_names_find_no_room_are_told_apart_by_letters)
{
    add_pair(WB_SERIES_LINE, "elastic, by the theory of a perfect beam", (WbPoint){0, 1},
             (WbPoint){9, 3});
    add_pair(WB_SERIES_LINE, "plastic, by the theory of a perfect beam", (WbPoint){0, 5},
             (WbPoint){9, 9});
    assert_mentions(as_text(44, 12, WB_UNITS_SI), "-a- elastic");
    assert_mentions(as_text(44, 12, WB_UNITS_SI), "-b- plastic");
    for (int unicode = 0; unicode < 2; unicode++) {
        WbChart *chart = wb_chart_draw(plot, (WbChartOptions){44, 12, .unicode = unicode});
        assert_true(count_cells(chart, 0, 'a') >= 2 && count_cells(chart, 1, 'b') >= 2);
        assert_int_equal(cell_at(chart, 9, 9).glyph >> 8U, unicode ? 0x28 : 0);
        wb_chart_free(chart);
    }
}

TEST(a_legend_wraps_and_counts_what_it_has_no_room_for)
{
    for (int i = 0; i < 12; i++) {
        add_pair(WB_SERIES_LINE, wb_label(result, "residual level %d", i), (WbPoint){0, i},
                 (WbPoint){1, i});
    }
    assert_mentions(as_text(78, 30, WB_UNITS_SI), "residual level 11");
    assert_mentions(as_text(44, 12, WB_UNITS_SI), "  +6\n");
}

TEST(a_line_is_clipped_and_broken)
{
    plot->y = (WbAxis){.from = 0, .to = 10};
    WbSeries *line = add_pair(WB_SERIES_LINE, "", (WbPoint){0, 5}, (WbPoint){10, 5});
    wb_series_break(line);
    wb_series_add(line, 30, -1e6);
    wb_series_add(line, 30, 1e6);
    add_pair(WB_SERIES_POINTS, "", (WbPoint){40, 5}, (WbPoint){20, 500});
    WbChart *chart = draw(60, 16);
    assert_int_equal(cell_at(chart, 20, 5).glyph, ' ');
    assert_int_equal(count_cells(chart, 0, '|'), chart->rows);
    assert_int_equal(count_cells(chart, 1, 0), 1);
    wb_chart_free(chart);
}

TEST(the_lowest_line_stands_clear_of_the_axis)
{
    add_pair(WB_SERIES_LINE, "", (WbPoint){0, -125e3}, (WbPoint){10, -125e3});
    add_pair(WB_SERIES_LINE, "", (WbPoint){0, 0}, (WbPoint){10, -70e3});
    for (int height = 12; height <= 50; height++) {
        WbChart *chart = draw(46, height);
        int column = 0, row = 0;
        assert_true(wb_chart_locate(chart, (WbPoint){5, -125e3}, &column, &row));
        assert_true(row < chart->top + chart->rows - 1);
        wb_chart_free(chart);
    }
}

TEST(bars_rise_from_zero)
{
    add_pair(WB_SERIES_BARS, "", (WbPoint){10, 900}, (WbPoint){20, 1000});
    WbChart *chart = draw(60, 16);
    assert_int_equal(cell_at(chart, 10, 0).glyph, '#');
    assert_int_equal(cell_at(chart, 20, 1000).glyph, '#');
    assert_int_equal(cell_at(chart, 10, 1000).glyph, ' ');
    wb_chart_free(chart);
}

TEST(a_zoom_keeps_its_centre_and_can_be_undone)
{
    plot->x.logarithmic = true;
    add_pair(WB_SERIES_LINE, "", (WbPoint){10, 0}, (WbPoint){1e5, 8000});
    WbChart *whole = draw(78, 18);
    const WbWindow window = wb_chart_zoom(whole, (WbPoint){1000, 4000}, 0.5);
    assert_close(window.x_from, 100, 1e-9);
    assert_close(window.x_to, 1e4, 1e-9);
    WbChart *close = wb_chart_draw(plot, (WbChartOptions){78, 18, .window = &window});
    int column = 0, row = 0;
    assert_false(wb_chart_locate(close, (WbPoint){10, 0}, &column, &row));
    assert_close(wb_chart_zoom(close, (WbPoint){1000, 4000}, 2).y_to, whole->window.y_to, 1e-9);
    wb_chart_free(whole);
    wb_chart_free(close);
}

static double awkward(Random *random)
{
    static const double values[] = {0,        1,         1,       -1,       1 + 1e-15, 5e-324, NAN,
                                    INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, 1e-300,    250};
    return values[random_below(random, WB_COUNT(values))];
}

static void make_awkward_plot(Random *random)
{
    WbAxis axes[2];
    for (size_t i = 0; i < 2; i++) {
        const bool fixed = random_below(random, 4) == 0;
        axes[i] = (WbAxis){"\u6eb6\u63a5 \x1b[2J", (WbDimension)random_below(random, 9),
                           random_below(random, 3) == 0, fixed ? awkward(random) : 0,
                           fixed ? awkward(random) : 0};
    }
    plot = wb_put_plot(result, "awkward", "", axes[0], axes[1]);
    plot->to_scale = random_below(random, 3) == 0;
    for (size_t count = random_below(random, 4); count > 0; count--) {
        WbSeries *series = wb_plot_add_series(
            result, plot, (WbSeriesStyle)random_below(random, WB_SERIES_ARROWS + 1), axes[0].label);
        for (size_t points = random_below(random, 5); points > 0; points--) {
            const double x = awkward(random);
            wb_series_add(series, x, awkward(random));
        }
    }
}

TEST(no_data_and_no_size_breaks_a_chart)
{
    Random random = {11};
    for (int trial = 0; trial < 4000; trial++) {
        make_awkward_plot(&random);
        const WbWindow window = {awkward(&random), 1, awkward(&random), 2};
        WbChart *chart = wb_chart_draw(plot, (WbChartOptions){trial % 61 - 1, trial % 19 - 1,
                                                              (WbUnits)(trial % 2), trial % 3 == 0,
                                                              trial % 5 == 0 ? &window : NULL});
        assert_true(chart->left + chart->columns <= chart->width);
        assert_true(chart->top + chart->rows <= chart->height);
        assert_true(chart->window.x_from < chart->window.x_to);
        assert_true(chart->window.y_from < chart->window.y_to);
        for (int i = 0; i < chart->width * chart->height; i++) {
            const uint32_t glyph = chart->cells[i].glyph;
            assert_true(glyph >= ' ' || (glyph == 0 && i % chart->width > 0 &&
                                         wb_codepoint_width(chart->cells[i - 1].glyph) == 2));
        }
        wb_chart_free(chart);
    }
    WbText html = {0};
    const WbPackage package = {.title = "", .sheets = &(WbSheet){.result = result}, .count = 1};
    WbError error;
    assert_true(wb_render_package(&html, &package, WB_SHEET_HTML, (WbLook){0}, &error));
    assert_true(wb_render_package(&html, &package, WB_SHEET_PDF, (WbLook){0}, &error));
    assert_null(strstr(html.bytes, "nan"));
    assert_null(strstr(strstr(html.bytes, "<figure>"), "inf "));
    wb_text_free(&html);
}

#define CHART_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CHART_TEST(ticks_are_round_in_the_display_units),
        CHART_TEST(every_tick_stands_where_its_value_is),
        CHART_TEST(a_drawing_allows_for_tall_cells),
        CHART_TEST(strokes_follow_the_slope),
        CHART_TEST(a_curve_is_named_beside_itself),
        CHART_TEST(long_axes_take_larger_units),
        CHART_TEST(a_drawing_has_captions_and_no_axes),
        CHART_TEST(a_stroke_is_never_read_as_part_of_a_caption),
        CHART_TEST(lines_whose_names_find_no_room_are_told_apart_by_letters),
        CHART_TEST(a_legend_wraps_and_counts_what_it_has_no_room_for),
        CHART_TEST(a_line_is_clipped_and_broken),
        CHART_TEST(the_lowest_line_stands_clear_of_the_axis),
        CHART_TEST(bars_rise_from_zero),
        CHART_TEST(a_zoom_keeps_its_centre_and_can_be_undone),
        CHART_TEST(no_data_and_no_size_breaks_a_chart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
