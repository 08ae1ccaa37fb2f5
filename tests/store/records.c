/* What goes into the store comes out again. */
#include "store/scratch.h"

#include <math.h>
#include <pwd.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static const char hostile[] = "=1+1 <b>x</b> %s '); DROP TABLE runs; \x1b[2J";

TEST(a_run_keeps_its_texts_and_origin)
{
    setenv("USER", "somebody-else", 1);
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    time_t before = time(NULL);
    assert_int_equal(add_run(store, hostile, "tube", hostile, 0.75), 1);
    SUCCEEDS(wb_store_add_note(store, 1, hostile, &fault));
    WbStoredRun *run = wb_store_load_run(open_store("a.db", WB_STORE_READ), 1, &fault);
    SUCCEEDS(run);
    assert_string_equal(run->input, "check = tube\n");
    assert_string_equal(run->summary.project, hostile);
    assert_string_equal(run->summary.title, hostile);
    assert_string_equal(run->result->title, hostile);
    const struct passwd *account = getpwuid(getuid());
    assert_mentions(run->summary.user, account ? account->pw_name : "uid");
    assert_in_range(run->summary.time, before, time(NULL) + 1);
    assert_int_equal(run->summary.note_count, 1);
    assert_mentions(run->notes.items[0], hostile);
    wb_stored_run_free(run);
    FAILS(wb_store_load_run(store, 2, &fault), WB_FAULT_INPUT, "no run 2");
    FAILS(wb_store_add_note(store, 2, "x", &fault), WB_FAULT_INPUT, "no run 2");
    FAILS(wb_store_add_note(store, 1, " ", &fault), WB_FAULT_INPUT, "empty");
    FAILS(wb_store_set_deleted(store, 2, true, &fault), WB_FAULT_INPUT, "no run 2");
}

TEST(any_utilisation_survives)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    const double values[] = {INFINITY, NAN, 0, 1 + 2e-16, 5e-324};
    for (size_t i = 0; i < WB_COUNT(values); i++) {
        WbStoredRun *run =
            wb_store_load_run(store, add_run(store, NULL, "tube", "", values[i]), &fault);
        SUCCEEDS(run);
        const double got[] = {run->summary.outcome.utilisation, run->result->utilisation};
        for (size_t j = 0; j < WB_COUNT(got); j++) {
            assert_true(isnan(values[i]) ? isnan(got[j]) : got[j] == values[i]);
        }
        assert_int_equal(run->summary.outcome.verdict, run->result->verdict);
        wb_stored_run_free(run);
    }
}

TEST(even_sql_cannot_change_a_run)
{
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 2);
    const char *const attempts[] = {"UPDATE runs SET status = 'pass'",
                                    "UPDATE runs SET utilisation = 0.5",
                                    "UPDATE runs SET user = 'other'",
                                    "UPDATE runs SET kind = 1",
                                    "UPDATE texts SET input = ''",
                                    "UPDATE texts SET result = ''",
                                    "DELETE FROM runs",
                                    "DELETE FROM texts"};
    for (size_t i = 0; i < WB_COUNT(attempts); i++) {
        assert_string_equal(sql("a.db", attempts[i]), "a run never changes");
    }
}

TEST(a_changed_digit_is_noticed)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    add_run(store, NULL, "tube", "t", 0.75);
    assert_string_equal(sql("a.db", "DROP TRIGGER texts_keep; UPDATE texts SET"
                                    " result = replace(result, '0.75', '0.25')"),
                        "");
    FAILS(wb_store_load_run(store, 1, &fault), WB_FAULT_STORAGE, "run 1 is damaged");
}

static void name_project(const WbProject *project, void *names)
{
    wb_text_printf(names, "%s:%zu:%s ", project->name, project->run_count, project->description);
}

static void assert_projects(WbStore *store, const char *wanted)
{
    WbText names = {0};
    SUCCEEDS(wb_store_list_projects(store, name_project, &names, &fault));
    assert_string_equal(wb_text_string(&names), wanted);
    wb_text_free(&names);
}

TEST(a_removed_project_returns_with_its_runs)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    add_run(store, "Pier", "tube", "", 1);
    SUCCEEDS(wb_store_put_project(store, "PIER", "north", &fault));
    SUCCEEDS(wb_store_put_project(store, "Quay", NULL, &fault));
    assert_projects(store, "Quay:0: Pier:1:north ");
    FAILS(wb_store_rename_project(store, "Pier", "quay", &fault), WB_FAULT_INPUT, "already");
    FAILS(wb_store_rename_project(store, "Peir", "x", &fault), WB_FAULT_INPUT, "mean \"Pier\"");
    FAILS(wb_store_remove_project(store, "Pier", &fault), WB_FAULT_INPUT, "still has 1 run");
    SUCCEEDS(wb_store_set_deleted(store, 1, true, &fault));
    SUCCEEDS(wb_store_remove_project(store, "Pier", &fault));
    SUCCEEDS(wb_store_remove_project(store, "Quay", &fault));
    assert_projects(store, "");
    SUCCEEDS(wb_store_set_deleted(store, 1, false, &fault));
    SUCCEEDS(wb_store_rename_project(store, "pier", "Pier 4", &fault));
    assert_projects(store, "Pier 4:1:north ");
}

static void describe_draft(const WbDraft *draft, void *text)
{
    wb_text_printf(text, "%s/%s/%s ", draft->project, draft->path ? draft->path : "-", draft->text);
}

static void assert_drafts(WbStore *store, const char *wanted)
{
    WbText text = {0};
    SUCCEEDS(wb_store_list_drafts(store, describe_draft, &text, &fault));
    assert_string_equal(wb_text_string(&text), wanted);
    wb_text_free(&text);
}

TEST(drafts_belong_to_their_user)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    WbDraft first = {.text = "one"}, second = {.project = "P", .path = "b.wb", .text = "two"};
    SUCCEEDS(wb_store_save_draft(store, &first, &fault));
    first.text = "uno";
    SUCCEEDS(wb_store_save_draft(store, &first, &fault));
    SUCCEEDS(wb_store_save_draft(store, &second, &fault));
    assert_drafts(store, "P/b.wb/two default/-/uno ");
    SUCCEEDS(wb_store_remove_draft(store, second.id, &fault));
    sql("a.db", "UPDATE drafts SET user = 'a colleague'");
    assert_drafts(store, "");
    SUCCEEDS(wb_store_remove_draft(store, first.id, &fault));
    SUCCEEDS(wb_store_save_draft(store, &first, &fault));
    assert_string_equal(sql("a.db", "SELECT count(*) FROM drafts"), "2");
}

TEST(a_draft_gives_up_while_another_holds_the_lock)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    const char *const holds[] = {"BEGIN EXCLUSIVE", "BEGIN; SELECT * FROM runs"};
    WbDraft draft = {.text = "one"};
    for (size_t i = 0; i < WB_COUNT(holds); i++) {
        sqlite3 *other = NULL;
        sqlite3_open("a.db", &other);
        assert_int_equal(sqlite3_exec(other, holds[i], NULL, NULL, NULL), SQLITE_OK);
        FAILS(wb_store_save_draft(store, &draft, &fault), WB_FAULT_STORAGE, "busy");
        assert_int_equal(draft.id, 0);
        sqlite3_close(other);
    }
    SUCCEEDS(wb_store_save_draft(store, &draft, &fault));
    assert_drafts(store, "default/-/one ");
}

TEST(own_entries_keep_unknown_values_and_never_shadow)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    WbMaterial steel = {.name = "Mill 7",
                        .standard = "cert",
                        .bands = {{16, 380, NAN}, {NAN, 365, 510}},
                        .band_count = 2,
                        .young = NAN,
                        .beta_w = 0.9};
    SUCCEEDS(wb_store_put_material(store, &steel, &fault));
    strcpy(steel.name, "mill7");
    SUCCEEDS(wb_store_put_material(store, &steel, &fault));
    WbLibrary *library = wb_library_new();
    WbMaterial found;
    SUCCEEDS(wb_store_load_library(store, library, &fault));
    SUCCEEDS(wb_library_find_material(library, "MILL 7", &found, &fault));
    wb_library_free(library);
    assert_true(found.band_count == 2 && isnan(found.bands[0].fu) && found.bands[1].fu == 510);
    assert_true(isnan(found.bands[1].t_upto) && isnan(found.young) && !found.shipped);
    SUCCEEDS(wb_store_remove_material(store, "Mill 7", &fault));
    assert_string_equal(sql("a.db", "SELECT count(*) FROM bands"), "0");
    strcpy(steel.name, "s 355");
    FAILS(wb_store_put_material(store, &steel, &fault), WB_FAULT_INPUT, "shipped");
    WbSection tube = {.name = "CHS101x7", .shape = WB_SHAPE_TUBE, .d = 50, .t = 2};
    FAILS(wb_store_put_section(store, &tube, &fault), WB_FAULT_INPUT, "shipped");
}

static int64_t begin_sweep(WbStore *store, const char *project, const char *axes, size_t shard)
{
    WbResult *summary = wb_result_new("tube", "study");
    int64_t id = 0;
    SUCCEEDS(wb_store_begin_sweep(store, project, &(WbSweepDefinition){"check = tube\n", axes, 4},
                                  shard, 3, summary, &id, &fault));
    wb_result_free(summary);
    return id;
}

static void describe_point(const WbSweepPoint *point, void *text)
{
    wb_text_printf(text, "%zu:%s ", point->index, point->json);
}

static void describe_shard(size_t shard, bool begun, void *text)
{
    wb_text_printf(text, "%zu%s ", shard, begun ? " begun" : "");
}

TEST(a_sweep_resumes_until_it_is_whole)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    const WbSweepPoint some[] = {{.index = 3, .json = "d"}, {.index = 1, .json = "b"}};
    const WbSweepPoint all[] = {{.index = 0, .json = "a"},
                                {.index = 1, .json = "changed"},
                                {.index = 2, .json = "c"},
                                {.index = 4, .json = "beyond"}};
    assert_int_equal(begin_sweep(store, NULL, "t=1:4:4", 1), 1);
    SUCCEEDS(wb_store_add_points(store, 1, some, 2, &fault));
    FAILS(wb_store_add_points(store, 1, all, 4, &fault), WB_FAULT_INPUT, "no point 5");
    assert_int_equal(begin_sweep(store, NULL, "t=1:4:4", 2), 1);
    assert_int_equal(begin_sweep(store, NULL, "t=2:5:4", 1), 2);
    assert_int_equal(begin_sweep(store, "other", "t=1:4:4", 1), 3);
    WbText text = {0};
    SUCCEEDS(wb_store_list_unfinished_shards(store, 1, describe_shard, &text, &fault));
    SUCCEEDS(wb_store_add_points(store, 1, all, 3, &fault));
    SUCCEEDS(wb_store_list_unfinished_shards(store, 1, describe_shard, &text, &fault));
    SUCCEEDS(wb_store_list_points(store, 1, 1, SIZE_MAX, describe_point, &text, &fault));
    assert_string_equal(text.bytes, "1 begun 3 1:b 2:c 3:d ");
    wb_text_free(&text);
    assert_int_equal(begin_sweep(store, NULL, "t=1:4:4", 1), 4);
}

TEST(only_a_sweep_takes_a_new_summary)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    begin_sweep(store, NULL, "t=1:4:4", 1);
    add_run(store, NULL, "tube", "", 0.5);
    WbResult *summary = wb_result_new("tube", "study");
    wb_conclude(summary, WB_FAIL, 3, "the worst point");
    SUCCEEDS(wb_store_summarise_sweep(store, 1, summary, &fault));
    FAILS(wb_store_summarise_sweep(store, 2, summary, &fault), WB_FAULT_INPUT, "not a sweep");
    wb_result_free(summary);
    WbStoredRun *run = wb_store_load_run(store, 1, &fault);
    SUCCEEDS(run);
    assert_true(run->summary.kind == WB_KIND_SWEEP && run->summary.outcome.verdict == WB_FAIL);
    assert_close(run->result->utilisation, 3, 0);
    wb_stored_run_free(run);
}

static bool give_up_at_once(double seconds, void *asked)
{
    *(bool *)asked = seconds > 0;
    return false;
}

TEST(a_wait_for_the_lock_can_be_called_off)
{
    bool asked = false;
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 1);
    const WbStoreWaiter waiter = {.go_on = give_up_at_once, .context = &asked};
    WbStore *store = wb_store_open_with("a.db", WB_STORE_WRITE, waiter, &fault);
    sqlite3 *other = NULL;
    sqlite3_open("a.db", &other);
    sqlite3_exec(other, "BEGIN EXCLUSIVE", NULL, NULL, NULL);
    FAILS(wb_store_add_note(store, 1, "late", &fault), WB_FAULT_CANCELLED, "stopped waiting");
    FAILS(wb_store_has_run(store, 1, &fault), WB_FAULT_CANCELLED, "stopped waiting");
    sqlite3_close(other);
    assert_true(asked);
    SUCCEEDS(wb_store_add_note(store, 1, "in time", &fault));
    wb_store_close(store);
}

TEST(settings_belong_to_their_user)
{
    WbStore *store = open_store("a.db", WB_STORE_WRITE);
    const WbSetting changes[] = {
        {"charts", "ascii"}, {"charts", "fine"}, {"gone", "x"}, {"gone", ""}};
    for (size_t i = 0; i < WB_COUNT(changes); i++) {
        SUCCEEDS(wb_store_put_user_setting(store, changes[i], &fault));
    }
    sql("a.db", "INSERT INTO user_settings VALUES ('another', 'theirs', 'x')");
    WbSettings settings = {0};
    SUCCEEDS(wb_store_load_user_settings(store, &settings, &fault));
    assert_int_equal(settings.count, 1);
    assert_string_equal(wb_setting(&settings, "charts"), "fine");
    wb_settings_free(&settings);
}

static const struct CMUnitTest tests[] = {
    SCRATCH_TEST(a_run_keeps_its_texts_and_origin),
    SCRATCH_TEST(any_utilisation_survives),
    SCRATCH_TEST(even_sql_cannot_change_a_run),
    SCRATCH_TEST(a_changed_digit_is_noticed),
    SCRATCH_TEST(a_removed_project_returns_with_its_runs),
    SCRATCH_TEST(drafts_belong_to_their_user),
    SCRATCH_TEST(a_draft_gives_up_while_another_holds_the_lock),
    SCRATCH_TEST(a_wait_for_the_lock_can_be_called_off),
    SCRATCH_TEST(settings_belong_to_their_user),
    SCRATCH_TEST(own_entries_keep_unknown_values_and_never_shadow),
    SCRATCH_TEST(a_sweep_resumes_until_it_is_whole),
    SCRATCH_TEST(only_a_sweep_takes_a_new_summary),
};

const TestList record_tests = {tests, WB_COUNT(tests)};
