/* The assessment of a flaw that was found, from case text to limit states. */
#include "support/cases.h"
#include "support/support.h"

#include <math.h>

#define PLATE "check = crack\nt = 20\nwidth = 400\n"
#define STEEL PLATE "fy = 355\nfu = 490\n"
#define SURFACE "a0 = 2\nc0 = 8\n"
#define EMBEDDED "flaw = embedded\na0 = 2\nc0 = 8\nligament = 4\n"
#define GROWS "law = air\nrange = 80\n"
#define TOUGH "stress_max = 150\ntoughness = 100 MPa*m^0.5\n"
#define TEE "joint = tee\nattachment_t = 12\nleg = 8\ntoe_radius = 1\n"
#define FIT                                                                                        \
    "check = crack\nt = 6\nwidth = 10\na0 = 0.1\nc0 = 0.2\nlaw = air\njoint = butt-fit\nfit = 3\n"
#define SPECTRUM "[spectrum]\nrange cycles\n80 10\n"
#define ROOT_METRE 31.6227766
#define DAY 86400.0

/* These free the result. */
static double take(WbResult *result, const char *key)
{
    const double number = result_number(result, key);
    wb_result_free(result);
    return number;
}

static bool says(WbResult *result, const char *words)
{
    const bool said = result_says(result, words);
    wb_result_free(result);
    return said;
}

static bool has(const WbResult *result, const char *key)
{
    return wb_find_quantity(&result->results, key) != NULL;
}

static const char *text_of(const WbResult *result, const char *key)
{
    return wb_find_quantity(&result->results, key)->value.text;
}

TEST(each_flaw_ends_at_its_own_default_size)
{
    assert_close(take(run_case(PLATE GROWS EMBEDDED), "a_final"), 4.5, 1e-12);
    assert_close(take(run_case(PLATE GROWS "flaw = through\na0 = 5\n"), "a_final"), 160, 1e-12);
    assert_close(take(run_case(PLATE GROWS "flaw = edge\na0 = 5\n"), "a_final"), 240, 1e-12);
    WbResult *result = run_case(PLATE GROWS "flaw = extended\na0 = 5\n");
    assert_false(has(result, "c_final") || has(result, "k_surface"));
    assert_close(take(result, "a_final"), 12, 1e-12);
}

TEST(flaws_and_fillets_outside_their_solutions_are_refused_by_name)
{
    assert_refused("surface flaw 9 mm deep",
                   PLATE GROWS "flaw = embedded\na0 = 4\nc0 = 8\nligament = 1\n");
    assert_refused("c0: ", PLATE GROWS "flaw = embedded\na0 = 2\nc0 = 101\nligament = 4\n");
    assert_refused("twice c0", PLATE GROWS "flaw = embedded\na0 = 2\nc0 = 0.9\nligament = 4\n");
    assert_refused("af: 5 mm", PLATE GROWS EMBEDDED "af = 5\n");
    assert_refused("af: 161 mm", PLATE GROWS EMBEDDED "breakthrough = yes\naf = 161\n");
    assert_refused("0.4 width", STEEL TOUGH "flaw = through\na0 = 161\n");
    assert_refused("0.6 width", STEEL TOUGH "flaw = edge\na0 = 241\n");
    assert_refused("0.6 t", STEEL TOUGH "flaw = extended\na0 = 12.1\n");
    static const char tee[] =
        PLATE GROWS SURFACE "joint = tee\nattachment_t = %g\nleg = %g\ntoe_radius = %g\n";
    assert_refused("attachment_t: ", tee, 1.9, 8.0, 1.0);
    assert_refused("leg: ", tee, 12.0, 101.0, 1.0);
    assert_refused("at most leg", tee, 12.0, 8.0, 8.1);
    assert_refused("too sharp", tee, 12.0, 8.0, 0.009);
    assert_refused("toe_angle", PLATE GROWS SURFACE TEE "toe_angle = 61\n");
    assert_refused("flaw: joint = butt-fit", FIT "range = 80\nflaw = extended\n");
    assert_refused("breakthrough: butt-fit", FIT "range = 80\nbreakthrough = yes\n");
    assert_refused("offset: butt-fit", FIT "range = 80\noffset = 0.1\n");
    assert_refused("bending_share: butt-fit", FIT "bending_share = 0.1\n" SPECTRUM);
    assert_refused("tolerable: butt-fit", FIT "range = 80\nrequired = 1\ntolerable = yes\n");
}

TEST(what_is_missing_or_given_twice_is_refused_by_name)
{
    assert_refused("a0", "check = crack\nrange = 80\n");
    assert_refused("a0", "check = crack\n" SPECTRUM);
    assert_refused("range", "check = crack\ndetail = 80\n");
    assert_refused("t: ", "check = crack\nwidth = 400\n" SURFACE GROWS);
    assert_refused("t: ", "check = crack\nrange = 80\ndetail = butt\n");
    assert_refused("t: ", "check = crack\nrange = 80\ndetail = 80\noffset = 1\n");
    assert_refused("span", PLATE SURFACE GROWS "angular = 1\n");
    assert_refused("required", STEEL SURFACE TOUGH "required = 1e6\n");
    assert_refused("tolerable", PLATE SURFACE GROWS "tolerable = yes\n");
    assert_refused("block_duration", PLATE SURFACE "law = air\nrequired = 2 years\n" SPECTRUM);
    assert_refused("rate", PLATE SURFACE GROWS "rate = 5\n");
    assert_refused("ctod and toughness", STEEL SURFACE TOUGH "ctod = 0.2\n");
    assert_refused("t27j and toughness", STEEL SURFACE TOUGH "t27j = -20\ntemperature = 0\n");
    assert_refused("temperature", STEEL SURFACE "stress_max = 150\nt27j = -20\n");
    assert_refused("stress_max", STEEL SURFACE "charpy = 40\n");
    assert_refused("material", PLATE SURFACE "stress_max = 150\nctod = 0.2\n");
    assert_refused("480", PLATE SURFACE "fy = 480\nfu = 600\nstress_max = 150\ncharpy = 40\n");
    assert_refused("pwht and relaxation", STEEL SURFACE TOUGH "pwht = yes\nrelaxation = yes\n");
    assert_refused("stress_residual and pwht",
                   STEEL SURFACE TOUGH "pwht = parallel\nstress_residual = 9\n");
    assert_refused("stress_max_bending",
                   STEEL SURFACE TOUGH "law = air\nbending_share = 0.1\n" SPECTRUM);
}

TEST(a_joint_raises_k_only_at_its_toe)
{
    WbResult *result = run_case(PLATE GROWS EMBEDDED TEE);
    assert_true(result_says(result, "joint has no effect"));
    const double buried = take(result, "cycles");
    assert_true(buried == take(run_case(PLATE GROWS EMBEDDED), "cycles"));
    result = run_case(PLATE GROWS EMBEDDED TEE "breakthrough = yes\n");
    assert_true(table_number(result, "stages", 1, "cycles") == buried);
    assert_true(result_says(result, "Root cracks"));
    assert_at_most(take(result, "cycles"),
                   0.999 * take(run_case(PLATE GROWS EMBEDDED "breakthrough = yes\n"), "cycles"));
}

TEST(a_new_flaw_meets_the_stops_at_once)
{
    /* At mid-thickness it comes out deeper than 0.8 t, and so goes straight through. */
    WbResult *result = run_case(PLATE GROWS "flaw = embedded\na0 = 2\nc0 = 2\nligament = 8\n"
                                            "breakthrough = yes\naf = 15\n");
    assert_close(table_number(result, "stages", 1, "a"), 17.5, 1e-12);
    assert_true(table_number(result, "stages", 2, "a") == 20);
    assert_true(table_number(result, "stages", 1, "cycles") == result_number(result, "cycles"));
    assert_string_equal(text_of(result, "stop"), "af");
    assert_string_equal(text_of(result, "flaw_final"), "through");
    assert_true(says(result, "give toughness"));

    result = run_case(STEEL GROWS EMBEDDED "breakthrough = yes\nstress_max = 150\n"
                                           "toughness = 80 MPa*m^0.5\n");
    assert_string_equal(text_of(result, "stop"), "fracture");
    assert_true(table_number(result, "stages", 1, "cycles") == result_number(result, "cycles"));
    assert_at_most(result_number(result, "a_critical"), 0.99 * result_number(result, "a_final"));
    wb_result_free(result);
}

TEST(a_deep_flaw_that_fails_as_found_gains_no_life_by_breaking_through)
{
    WbResult *result = run_case(STEEL GROWS "a0 = 18\nc0 = 60\nbreakthrough = yes\n"
                                            "stress_max = 150\ntoughness = 400 MPa*m^0.5\n");
    assert_int_equal(result_state(result, "fracture")->status, WB_STATE_FAIL);
    assert_int_equal(result_state(result, "growth")->status, WB_STATE_FAIL);
    assert_true(result_number(result, "cycles") == 0);
    assert_true(says(result, "no inspection interval"));
}

/* The values are from the formulas, by hand. */
TEST(toughness_and_residual_stress_follow_their_formulas)
{
    static const char form[] = STEEL SURFACE "stress_max = 150\n%s";
    assert_close(take(run_case(form, "charpy = 16\n"), "kmat"), 49.60640 * ROOT_METRE, 1e-6);
    assert_close(take(run_case(form, "charpy = 100 ft-lb\n"), "kmat"), 128.2142 * ROOT_METRE, 1e-6);
    assert_close(take(run_case(form, "t27j = -4 F\ntemperature = -40 F\n"), "kmat"),
                 48.73268 * ROOT_METRE, 1e-6);
    WbResult *result = run_case(form, "t27j = -60\ntemperature = 20\n");
    assert_true(result_says(result, "cap for 27 J"));
    assert_close(take(result, "kmat"), 69.58 * ROOT_METRE, 1e-6);
    assert_close(
        take(run_case(PLATE SURFACE "fy = 700\nfu = 710\nstress_max = 9\nctod = 0.1\n"), "kmat"),
        sqrt(1.5 * 700 * 0.1 * 210000 / 0.91), 1e-12);
    assert_close(
        take(run_case(STEEL SURFACE TOUGH "pwht = parallel\nrelaxation = no\n"), "residual"), 71,
        1e-12);
    result = run_case(STEEL SURFACE "stress_max = 300\nctod = 0.3\nrelaxation = yes\n");
    const double reference = 355 * result_number(result, "lr");
    assert_close(take(result, "residual"), 355 * (1.4 - 2 * reference / 845), 1e-12);
}

TEST(reserves_are_null_beyond_the_solution_and_zero_if_nothing_holds)
{
    static const char form[] = STEEL SURFACE "stress_max = %d\ntoughness = %d MPa*m^0.5\n";
    WbResult *result = run_case(form, 0, 900);
    assert_true(isnan(result_number(result, "reserve_load")));
    assert_true(isnan(result_number(result, "a_critical")));
    assert_true(isnan(take(result, "reserve_size")));
    result = run_case(form, 430, 900);
    assert_true(result_number(result, "reserve_toughness") == 0);
    assert_true(take(result, "reserve_size") == 0);
    assert_true(take(run_case(form, 10, 5), "reserve_load") == 0);
}

TEST(without_a_toughness_collapse_is_estimated_and_fails_only_under_stress_max)
{
    WbResult *result = run_case(PLATE SURFACE GROWS);
    assert_string_equal(result_state(result, "fracture")->needs, "toughness stress_max material");
    assert_true(isnan(result_state(result, "fracture")->estimate));
    wb_result_free(result);

    static const char form[] = STEEL "flaw = through\na0 = 100\nlaw = air\nrequired = 1\n%s";
    result = run_case(form, "range = 220\n");
    assert_string_equal(result_state(result, "fracture")->needs, "toughness stress_max");
    assert_close(result_state(result, "fracture")->estimate, 440 / 422.5, 1e-12);
    assert_true(result->verdict == WB_PASS && result->incomplete);
    assert_true(says(result, "collapse"));

    result = run_case(form, "range = 20\nstress_max = 220\n");
    assert_int_equal(result_state(result, "fracture")->status, WB_STATE_FAIL);
    assert_close(result_state(result, "fracture")->utilisation, 440 / 422.5, 1e-12);
    assert_true(isinf(result_state(result, "growth")->utilisation));
    assert_true(result_number(result, "cycles") > 0);
    assert_true(says(result, "collapse"));
}

TEST(a_steel_without_strengths_for_the_plate_stops_only_a_fracture_check)
{
    static const char form[] =
        "check = crack\nmaterial = S355\nt = 120\nwidth = 900\n" SURFACE GROWS "%s";
    assert_true(says(run_case(form, ""), "no strengths"));
    assert_refused("no strengths", form, TOUGH);
}

TEST(bending_shares_and_misalignment_are_bending_ranges)
{
    static const char detail[] = PLATE SURFACE "law = air\ndetail = 71\n%s";
    WbResult *wanted = run_case(detail, "range = 60\nrange_bending = 38\n");
    WbResult *got[] = {run_case(detail, "range = 60\nrange_bending = 20\noffset = 2\n"),
                       run_case(detail, "bending_share = 0.25\noffset = 2\n" SPECTRUM)};
    for (size_t i = 0; i < WB_COUNT(got); i++) {
        assert_close(result_number(got[i], "cycles"), result_number(wanted, "cycles"), 1e-6);
        assert_close(take(got[i], "sn_cycles"), result_number(wanted, "sn_cycles"), 1e-12);
    }
    wb_result_free(wanted);
    assert_close(
        take(run_case(PLATE SURFACE GROWS "angular = 1\nspan = 800\nends = fixed\n"), "km"),
        1.5235988, 1e-7);
}

TEST(a_time_is_a_number_of_cycles_and_its_chart_keeps_the_unit)
{
    WbResult *result = run_case_in_full(PLATE SURFACE GROWS "rate = 100 /h\nrequired = 3 weeks\n");
    assert_close(result_state(result, "growth")->demand, 50400, 1e-12);
    assert_close(result_number(result, "life_time"), 36 * result_number(result, "cycles"), 1e-12);
    assert_string_equal(wb_find_plot(result, "growth")->x.label, "weeks");
    assert_mentions(result->basis, "3 weeks");
    wb_result_free(result);
    result =
        run_case("check = crack\ndetail = 71\nblock_duration = 1 day\nrequired = 50\n" SPECTRUM);
    assert_close(result_state(result, "sn")->demand, 500, 1e-12);
    const double blocks = result_number(result, "sn_blocks");
    assert_close(take(result, "sn_time"), blocks * DAY, 1e-12);
}

TEST(the_size_effect_follows_the_name_or_the_joint)
{
    static const char form[] = "check = crack\nt = 50\nrange = 80\n%s";
    const double thinned = 80 * pow(0.5, 0.2);
    assert_close(take(run_case(form, "detail = butt\n"), "category"), thinned, 1e-12);
    assert_close(take(run_case(form, "detail = 80\njoint = butt\n"), "category"), thinned, 1e-12);
    assert_close(take(run_case(form, "detail = stud\nsize_effect = yes\n"), "category"), thinned,
                 1e-12);
    assert_true(take(run_case(form, "detail = butt\nsize_effect = no\n"), "category") == 80);
    assert_true(take(run_case(form, "detail = stud\njoint = butt\n"), "category") == 80);
    assert_true(says(run_case(form, "detail = 80\n"), "give size_effect"));
}

TEST(ranges_over_the_stress_ratio_just_use_up_the_life)
{
    static const char form[] = "check = crack\ndetail = 71\nrequired = 3000\n[spectrum]\n"
                               "range cycles\n%.17g 10\n%.17g 900\n%.17g 40000\n";
    const double ratio = take(run_case(form, 90.0, 45.0, 18.0), "stress_ratio");
    const double under = 0.99999 / ratio;
    const double over = 1.00001 / ratio;
    assert_at_most(take(run_case(form, 90 * under, 45 * under, 18 * under), "damage"), 1);
    assert_at_most(1, take(run_case(form, 90 * over, 45 * over, 18 * over), "damage"));
    assert_close(
        take(run_case("check = crack\ndetail = 80\nrange = 40\nrequired = 2e6\n"), "stress_ratio"),
        40 * 1.35 / 80, 1e-8);
}

TEST(the_range_limit_fails_without_a_required_life_unless_the_life_is_worse)
{
    static const char form[] = "check = crack\nfy = 200\ndetail = 80\nrange = 330\n%s";
    WbResult *result = run_case(form, "");
    const WbState *sn = result_state(result, "sn");
    assert_true(sn->status == WB_STATE_FAIL && sn->demand == 330 && sn->resistance == 300);
    wb_result_free(result);
    result = run_case(form, "required = 1e6\n");
    assert_true(result_state(result, "sn")->demand == 1e6 && result->utilisation > 50);
    wb_result_free(result);
    assert_true(says(run_case("check = crack\ndetail = 80\nrange = 353\n"), "1.5 fy"));
}

TEST(known_cliffs_and_unsafe_choices_get_a_warning)
{
    static const char butt[] = PLATE "joint = butt\nbead_width = 20\nreinforcement = 3\n"
                                     "toe_radius = 1\nrange = 80\nc0 = 1\nlaw = air-2\n%s";
    assert_true(says(run_case(butt, "a0 = 0.5\ncurve = mean\n"), "do not sign"));
    assert_true(says(run_case(butt, "a0 = 0.1\n"), "published tests"));
    assert_false(says(run_case(butt, "a0 = 0.2\n"), "published tests"));
    assert_true(says(run_case(butt, "a0 = 0.2\ndetail = butt-low\n"), "outside the conditions"));
    assert_false(says(run_case(butt, "a0 = 0.2\ndetail = butt\n"), "outside the conditions"));
    assert_true(says(run_case(PLATE SURFACE "law = air\nrange = 23\nrequired = 1e9\n"),
                     "of the threshold"));
    assert_true(says(run_case(STEEL TOUGH "flaw = edge\na0 = 5\n"), "pin-ended"));
}

TEST(the_inspection_interval_is_a_share_of_a_missed_flaws_life)
{
    const double larger = take(run_case(PLATE GROWS "a0 = 5\nc0 = 20\n"), "cycles");
    assert_close(take(run_case(PLATE GROWS SURFACE "detectable = 5\ninspection_factor = 3\n"),
                      "inspection_interval"),
                 larger / 3, 1e-9);
    assert_close(
        take(run_case(PLATE GROWS "a0 = 5\nc0 = 20\ndetectable = 1\n"), "inspection_interval"),
        larger / 2, 1e-12);
    WbResult *result = run_case(PLATE GROWS EMBEDDED "detectable = 30\n");
    assert_true(result_number(result, "inspection_interval") == 0);
    assert_true(says(result, "no life"));
}

TEST(a_tolerable_flaw_just_passes)
{
    static const char form[] = STEEL GROWS TOUGH TEE "required = 2e5\na0 = %.17g\nc0 = %.17g\n%s";
    WbResult *curve = run_case(form, 2.0, 8.0, "tolerable = yes\n");
    for (size_t row = 0; row < 10; row++) {
        const double factor = row % 2 == 0 ? 0.9999 : 1.0012;
        WbResult *result =
            run_case(form, factor * table_number(curve, "tolerable", row / 2, "a"),
                     factor * table_number(curve, "tolerable", row / 2, "length") / 2, "");
        assert_int_equal(result->verdict, row % 2 == 0 ? WB_PASS : WB_FAIL);
        wb_result_free(result);
    }
    wb_result_free(curve);

    static const char ends[] = STEEL "stress_max = %d\nctod = 5\ntolerable = yes\n%s";
    curve = run_case(ends, 5, EMBEDDED);
    assert_close(table_number(curve, "tolerable", 0, "a"), 4.5, 1e-12);
    wb_result_free(curve);
    curve = run_case(ends, 5, SURFACE);
    assert_close(table_number(curve, "tolerable", 4, "length"), 320, 1e-12);
    wb_result_free(curve);
    curve = run_case(ends, 430, "flaw = through\na0 = 5\n");
    assert_true(table_number(curve, "tolerable", 0, "a") == 0);
    wb_result_free(curve);
}

TEST(a_fit_refuses_a_peak_bending_stress_only_with_a_toughness)
{
    static const char form[] = FIT "range = 80\nfy = 355\nfu = 490\nstress_max = 100\n"
                                   "stress_max_bending = 20\ntoughness = %d MPa*m^0.5\n";
    assert_true(says(run_case(form, 0), "stress_max_bending has no effect"));
    assert_refused("stress_max_bending: butt-fit", form, 100);
}

TEST(a_detail_without_a_loading_is_not_checked_beside_a_flaw_that_is)
{
    WbResult *result = run_case_in_full(STEEL SURFACE TOUGH "detail = butt\n");
    assert_int_equal(result_state(result, "fracture")->status, WB_STATE_PASS);
    assert_string_equal(result_state(result, "sn")->needs, "range");
    assert_false(has(result, "sn_cycles"));
    wb_result_free(result);
}

TEST(a_strength_that_the_case_puts_in_doubt_gets_a_warning)
{
    static const char cold[] =
        STEEL SURFACE "stress_max = 150\nt27j = -20\ntemperature = %d\ncharpy = %d\n";
    assert_true(says(run_case(cold, 0, 10), "under 27 J"));
    assert_false(says(run_case(cold, 0, 27), "under 27 J"));
    assert_false(says(run_case(cold, -40, 10), "under 27 J"));
    static const char bare[] = "check = crack\nmaterial = S355\ndetail = 80\nrange = %d\n";
    assert_true(says(run_case(bare, 500), "give t"));
    assert_false(says(run_case(bare, 100), "give t"));
}

TEST(a_semicircle_that_keeps_its_shape_stays_exactly_one)
{
    WbResult *result = run_case(PLATE GROWS "a0 = 1.443\nc0 = 1.443\nshape = fixed\n");
    for (size_t row = 0; row < 10; row++) {
        assert_true(table_number(result, "growth", row, "a") ==
                    table_number(result, "growth", row, "c"));
    }
    wb_result_free(result);
}

TEST(an_s_n_life_alone_opens_with_a_drawing)
{
    static const char *const details[] = {"71", "butt\nt = 30", "cover-plate", "stud", "rolled"};
    for (size_t i = 0; i < WB_COUNT(details); i++) {
        WbResult *result = run_case_in_full("check = crack\nrange = 60\ndetail = %s\n", details[i]);
        assert_int_equal(wb_find_plot(result, "profile")->role, WB_PLOT_DRAWING);
        assert_non_null(wb_find_plot(result, "sn"));
        wb_result_free(result);
    }
}

static const char *pick(Random *random, const char *const *options, size_t count)
{
    return options[random_below(random, count)];
}

#define PICK(random, ...)                                                                          \
    pick((random), (const char *[]){__VA_ARGS__}, WB_COUNT(((const char *[]){__VA_ARGS__})))

static void write_random_case(Random *random, WbText *text)
{
    wb_text_add(text, "check = crack\nmaterial = S355\n");
    wb_text_add(text, PICK(random, "t = 12\n", "t = 20\n", "t = 40\n", "t = 60\n"));
    wb_text_add(text, PICK(random, "width = 150\n", "width = 400\n", "width = 2000\n"));
    wb_text_add(text, PICK(random, "a0 = 0.5\n", "a0 = 1\n", "a0 = 3\n"));
    wb_text_add(text, PICK(random, "c0 = 2\n", "c0 = 20\n", "c0 = 5\nshape = fixed\n",
                           "c0 = 5\nbreakthrough = yes\n", "flaw = through\n", "flaw = edge\n",
                           "flaw = extended\n", "flaw = embedded\nc0 = 10\nligament = 3\n",
                           "flaw = embedded\nc0 = 4\nligament = 2\nbreakthrough = yes\n"));
    wb_text_add(text, PICK(random, "", "joint = bs7910\nattachment = 30\n", TEE,
                           "joint = cruciform\nattachment_t = 20\nleg = 10\ntoe_radius = 0.5\n",
                           "joint = butt\nbead_width = 25\nreinforcement = 3\ntoe_radius = 1\n"));
    wb_text_add(text, PICK(random, "law = air\n", "law = air-2\n", "law = marine-2\n"));
    wb_text_add(text,
                PICK(random, "", "ctod = 0.1\n", "charpy = 27\npwht = yes\n",
                     "t27j = -30\ntemperature = -10\n", "ctod = 0.4\nyielding = continuous\n"));
    wb_text_add(text, PICK(random, "", "offset = 1\n", "angular = 1\nspan = 500\n"));
    wb_text_add(text, PICK(random, "", "detail = 71\n", "detail = butt\ndetectable = 4\n"));
    wb_text_add(text, PICK(random, "required = 1e5\n", "required = 1e7\n"));
}

TEST(round_cases_are_solved_and_more_load_is_never_safer)
{
    Random random = {17};
    for (int i = 0; i < 120; i++) {
        WbText text = {0};
        write_random_case(&random, &text);
        const double bending = 0.5 * (double)random_below(&random, 2);
        double before = 0;
        for (int range = 15; range < 200; range *= 3) {
            WbResult *result = (i % 8 == 0 ? run_case_in_full : run_case)(
                "%srange = %d\nrange_bending = %g\nstress_max = %d\nstress_max_bending = %g\n",
                wb_text_string(&text), range, bending * range, 2 * range, bending * range);
            assert_int_equal(result->verdict, result->utilisation <= 1 ? WB_PASS : WB_FAIL);
            assert_true(result->utilisation >= before);
            before = result->utilisation;
            wb_result_free(result);
        }
        wb_text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_flaw_ends_at_its_own_default_size),
        cmocka_unit_test(flaws_and_fillets_outside_their_solutions_are_refused_by_name),
        cmocka_unit_test(what_is_missing_or_given_twice_is_refused_by_name),
        cmocka_unit_test(a_joint_raises_k_only_at_its_toe),
        cmocka_unit_test(a_new_flaw_meets_the_stops_at_once),
        cmocka_unit_test(a_deep_flaw_that_fails_as_found_gains_no_life_by_breaking_through),
        cmocka_unit_test(toughness_and_residual_stress_follow_their_formulas),
        cmocka_unit_test(reserves_are_null_beyond_the_solution_and_zero_if_nothing_holds),
        cmocka_unit_test(without_a_toughness_collapse_is_estimated_and_fails_only_under_stress_max),
        cmocka_unit_test(a_steel_without_strengths_for_the_plate_stops_only_a_fracture_check),
        cmocka_unit_test(bending_shares_and_misalignment_are_bending_ranges),
        cmocka_unit_test(a_time_is_a_number_of_cycles_and_its_chart_keeps_the_unit),
        cmocka_unit_test(the_size_effect_follows_the_name_or_the_joint),
        cmocka_unit_test(ranges_over_the_stress_ratio_just_use_up_the_life),
        cmocka_unit_test(the_range_limit_fails_without_a_required_life_unless_the_life_is_worse),
        cmocka_unit_test(known_cliffs_and_unsafe_choices_get_a_warning),
        cmocka_unit_test(the_inspection_interval_is_a_share_of_a_missed_flaws_life),
        cmocka_unit_test(a_tolerable_flaw_just_passes),
        cmocka_unit_test(a_fit_refuses_a_peak_bending_stress_only_with_a_toughness),
        cmocka_unit_test(a_detail_without_a_loading_is_not_checked_beside_a_flaw_that_is),
        cmocka_unit_test(a_strength_that_the_case_puts_in_doubt_gets_a_warning),
        cmocka_unit_test(a_semicircle_that_keeps_its_shape_stays_exactly_one),
        cmocka_unit_test(an_s_n_life_alone_opens_with_a_drawing),
        cmocka_unit_test(round_cases_are_solved_and_more_load_is_never_safer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
