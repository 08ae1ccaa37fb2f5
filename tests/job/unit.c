/* The choice of sections against trying every choice, and members out to a form and back. */
#include "job/few_sections.h"
#include "job/links.h"
#include "job/members.h"
#include "support/support.h"
#include "weldbench/job.h"

#include <math.h>
#include <string.h>

enum { GROUPS = 12, SECTIONS = 9 };

static double weight_with(const JobChoice *choice, unsigned used)
{
    double weight = 0;
    for (size_t g = 0; g < GROUPS; g++) {
        double least = INFINITY;
        for (size_t s = 0; s < SECTIONS; s++) {
            if ((used >> s & 1U) && choice->passes[g * SECTIONS + s]) {
                least = fmin(least, choice->areas[s]);
            }
        }
        weight += least * choice->lengths[g];
    }
    return weight;
}

static size_t bits_in(unsigned set)
{
    return set == 0 ? 0 : (set & 1U) + bits_in(set >> 1);
}

/* Returns whether there is a design. */
static bool check_choice(const JobChoice *choice)
{
    double best = INFINITY;
    for (unsigned used = 1; used < 1U << SECTIONS; used++) {
        best = bits_in(used) <= choice->most ? fmin(best, weight_with(choice, used)) : best;
    }
    size_t chosen[GROUPS];
    WbError error;
    if (!job_choose_sections(choice, chosen, NULL, &error)) {
        assert_true(isinf(best));
        assert_mentions(error.message, "it takes");
        return false;
    }
    double weight = 0;
    unsigned used = 0;
    for (size_t g = 0; g < GROUPS; g++) {
        assert_true(choice->passes[g * SECTIONS + chosen[g]]);
        weight += choice->lengths[g] * choice->areas[chosen[g]];
        used |= 1U << chosen[g];
    }
    assert_true(bits_in(used) <= choice->most);
    assert_close(weight, best, 1e-9);
    return true;
}

TEST(the_programme_finds_what_trying_all_would)
{
    Random random = {18};
    size_t designs = 0;
    for (size_t round = 0; round < 80; round++) {
        bool passes[GROUPS * SECTIONS];
        double lengths[GROUPS], areas[SECTIONS];
        for (size_t s = 0; s < SECTIONS; s++) {
            areas[s] = 500 * (double)(1 + random_below(&random, 12));
        }
        for (size_t g = 0; g < GROUPS; g++) {
            lengths[g] = random_between(&random, 500, 20000);
            for (size_t s = 0; s < SECTIONS; s++) {
                passes[g * SECTIONS + s] =
                    s == g % SECTIONS || random_between(&random, 0, 8000) < areas[s];
            }
        }
        designs += check_choice(&(JobChoice){.groups = GROUPS,
                                             .sections = SECTIONS,
                                             .passes = passes,
                                             .lengths = lengths,
                                             .areas = areas,
                                             .most = 1 + round % 4});
    }
    assert_true(designs > 40 && designs < 80);
}

static WbLibrary *library;
static WbError fault;

static WbCase *case_of(const char *text)
{
    WbCase *document = wb_case_read(text, strlen(text), NULL, &fault);
    assert_non_null(document);
    return document;
}

static WbResult *result_of(const WbCase *document)
{
    WbResult *result = wb_run_case(document, library, (WbRunOptions){0}, &fault);
    if (result == NULL) {
        fail_msg("%s: %s", fault.key, fault.message);
    }
    return result;
}

static double utilisation_of(const WbCase *document, size_t member)
{
    WbResult *result = result_of(document);
    const double utilisation =
        wb_is_job(result) ? wb_job_member(result, member).outcome.utilisation : result->utilisation;
    wb_result_free(result);
    return utilisation;
}

static const char frame[] =
    "check = job\nmaterial = S355\nmethod = elastic\n"
    "[values]\nname value\nm 3 kNm\n"
    "[members]\nmember case section throat on\n"
    "A tube CHS168.3x8 - -\nW weld - 6 A\nB own - - -\nC own - - -\n"
    "[forces]\nmember name N My\nA wind 100 20\n"
    "[case own]\ncheck = tube\nunits = us\nd = 4\nt = 0.25\n[loads]\nname My\nx {m}\n";

/* The member is then what the form held, and the result says whether another changed too. */
static bool edit_changes(size_t member, const char *key, const char *value, size_t other)
{
    WbCase *job = case_of(frame);
    const double before = utilisation_of(job, member), other_before = utilisation_of(job, other);
    WbCase *form = wb_job_member_case(job, library, member, NULL, &fault);
    assert_close(utilisation_of(form, 0), before, 1e-12);
    assert_true(wb_case_assign(form, wb_check_of(form, &fault), key, value, &fault));
    assert_true(wb_job_revise_member(job, library, member, form, &fault));
    assert_close(utilisation_of(job, member), utilisation_of(form, 0), 1e-12);
    assert_true(utilisation_of(job, member) != before);
    const bool changed = utilisation_of(job, other) != other_before;
    wb_case_free(form);
    wb_case_free(job);
    return changed;
}

TEST(an_edit_reaches_the_member_and_what_depends_on_it)
{
    assert_true(edit_changes(0, "section", "CHS219.1x8", 1));
    assert_false(edit_changes(1, "throat", "8", 0));
    assert_false(edit_changes(2, "t", "0.5", 3));
    assert_false(edit_changes(2, "T", "30", 3));
    assert_false(edit_changes(2, "m", "5 kNm", 3));
    assert_false(edit_changes(2, "material", "S235", 3));
}

TEST(loads_that_the_job_gives_are_not_edited_in_a_member)
{
    WbCase *job = case_of(frame);
    for (size_t member = 0; member < 2; member++) {
        WbCase *form = wb_job_member_case(job, library, member, NULL, &fault);
        assert_true(wb_case_assign(form, wb_check_of(form, &fault), "My", "1", &fault));
        assert_false(wb_job_revise_member(job, library, member, form, &fault));
        assert_mentions(fault.message, "change them there");
        wb_case_free(form);
    }
    wb_case_free(job);
}

TEST(a_tube_leads_to_its_end_weld)
{
    WbCase *job = case_of(frame);
    size_t weld = 0;
    assert_true(wb_job_end_weld(job, library, 0, &weld, &fault) && weld == 1);
    assert_false(wb_job_end_weld(job, library, 1, &weld, &fault));
    assert_true(wb_job_end_weld(job, library, 2, &weld, &fault) && weld == 4);
    WbCase *tube = wb_job_member_case(job, library, 2, NULL, &fault);
    WbCase *lone = wb_end_weld_of(tube, library, &fault);
    wb_case_set(lone, "throat", "7 mm");
    wb_case_set(lone, "method", "elastic");
    assert_close(utilisation_of(job, weld), utilisation_of(lone, 0), 1e-12);
    wb_case_free(lone);
    wb_case_free(tube);
    wb_case_free(job);
}

static void *never_converges(const WbInput *input, const WbJob *job, WbResult *result,
                             WbError *error)
{
    (void)input, (void)job, (void)result;
    wb_fail(error, WB_FAULT_SOLVER, "no convergence");
    return NULL;
}

TEST(an_unsolved_member_stops_only_those_that_read_it)
{
    WbCase *job =
        case_of("check = job\nfy = 355\nsection = CHS100x5\n[members]\nmember case My\n"
                "A stuck 1\nB tube {A.results.m_max}\nC tube 1\n[case stuck]\ncheck = tube\n");
    WbInput *input = wb_input_bind(job, wb_check_named("job"), library);
    JobPlan *plan = job_plan(input);
    WbCheck stuck = *wb_check_named("tube");
    stuck.stages.prepare = never_converges;
    plan->cases[0]->check = &stuck;
    JobEngine *engine = job_engine_new(plan, JOB_RUN, NULL);
    assert_true(job_engine_run(engine, &fault));
    WbResult *result = plan->result;
    WbTable *table = job_put_members(result);
    for (size_t i = 0; i < 3; i++) {
        assert_int_equal(engine->outcomes[i].faults.count, 0);
        job_put_member(result, table, engine, i);
    }
    job_conclude(result, table, 3);
    assert_int_equal(wb_job_unsolved_count(result), 2);
    assert_int_equal(wb_job_member(result, 2).outcome.verdict, WB_PASS);
    assert_true(result->verdict == WB_INFO && result->incomplete);
    job_engine_free(engine);
    job_plan_free(plan);
    wb_input_free(input);
    wb_case_free(job);
}

TEST(a_job_takes_the_code_of_every_check)
{
    const WbField *own = wb_field_named(wb_check_named("job"), "code");
    for (size_t i = 0; i < wb_check_count(); i++) {
        const WbField *field = wb_field_named(wb_check_at(i), "code");
        for (const WbChoice *code = field == NULL ? NULL : field->choices;
             code != NULL && code->name != NULL; code++) {
            const WbChoice *match = own->choices;
            while (match->name != NULL && strcmp(match->name, code->name) != 0) {
                match++;
            }
            assert_non_null(match->name);
        }
    }
}

TEST(the_starter_settles_every_state)
{
    WbCase *job = case_of(wb_check_named("job")->starter);
    WbResult *result = result_of(job);
    assert_true(result->verdict == WB_PASS && result->unchecked == 0);
    wb_result_free(result);
    wb_case_free(job);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_programme_finds_what_trying_all_would),
        cmocka_unit_test(an_edit_reaches_the_member_and_what_depends_on_it),
        cmocka_unit_test(loads_that_the_job_gives_are_not_edited_in_a_member),
        cmocka_unit_test(a_tube_leads_to_its_end_weld),
        cmocka_unit_test(an_unsolved_member_stops_only_those_that_read_it),
        cmocka_unit_test(a_job_takes_the_code_of_every_check),
        cmocka_unit_test(the_starter_settles_every_state),
    };
    library = wb_library_new();
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    wb_library_free(library);
    return failed;
}
