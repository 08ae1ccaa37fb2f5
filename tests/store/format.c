/* Upgrades, tried with steps that a later version might add. */
#include "store/open.h"
#include "store/scratch.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char good_step[] = "ALTER TABLE projects ADD COLUMN client TEXT DEFAULT 'none'";
static const char bad_step[] = "CREATE TABLE half (x); INSERT INTO nowhere VALUES (1)";

static int present_format(void)
{
    return store_released_formats().count;
}

static const char *backup_name(void)
{
    static char name[64];
    snprintf(name, sizeof name, "a.db.format-%d.backup", present_format());
    return name;
}

/* As a version with two more formats would. */
static WbStore *open_later(WbStoreMode mode, const char *last_step)
{
    static const char *steps[64];
    int count = present_format();
    for (int i = 0; i < count; i++) {
        steps[i] = store_released_formats().steps[i];
    }
    steps[count] = good_step;
    steps[count + 1] = last_step;
    return store_open_formats("a.db", mode, (StoreFormats){steps, count + 2}, &fault);
}

static int format_of(const char *path)
{
    return (int)strtol(sql(path, "PRAGMA user_version"), NULL, 10);
}

TEST(an_upgrade_takes_a_backup_first)
{
    WbStore *older = open_store("a.db", WB_STORE_WRITE);
    add_run(older, NULL, "tube", "t", 1);
    assert_false(exists("a.db.format-0.backup"));
    chmod("a.db", 0600);
    WbStore *later = open_later(WB_STORE_WRITE, "CREATE TABLE more (x)");
    SUCCEEDS(later);
    assert_int_equal(add_run(later, NULL, "tube", "t", 1), 2);
    wb_store_close(later);
    assert_int_equal(format_of("a.db"), present_format() + 2);
    assert_string_equal(sql("a.db", "SELECT client FROM projects"), "none");
    assert_string_equal(listed(open_store(backup_name(), WB_STORE_READ), (WbRunQuery){0}), "1");
    struct stat status;
    assert_true(stat(backup_name(), &status) == 0 && (status.st_mode & 0777) == 0600);
    FAILS(wb_store_add_note(older, 1, "late", &fault), WB_FAULT_STORAGE, "newer weldbench");
}

TEST(a_failed_upgrade_changes_nothing)
{
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 1);
    uint64_t before = file_hash("a.db");
    FAILS(open_later(WB_STORE_WRITE, bad_step), WB_FAULT_STORAGE, "nothing was changed");
    assert_int_equal(file_hash("a.db"), before);
    assert_int_equal(format_of(backup_name()), present_format());
}

TEST(without_its_backup_there_is_no_upgrade)
{
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 1);
    uint64_t before = file_hash("a.db");
    assert_int_equal(mkfifo(backup_name(), 0600), 0);
    FAILS(open_later(WB_STORE_WRITE, "SELECT 1"), WB_FAULT_STORAGE, backup_name());
    assert_int_equal(file_hash("a.db"), before);
}

TEST(a_reader_upgrades_only_its_own_copy)
{
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 1);
    uint64_t before = file_hash("a.db");
    WbStore *later = open_later(WB_STORE_READ, "UPDATE projects SET name = 'upgraded'");
    SUCCEEDS(later);
    assert_string_equal(listed(later, (WbRunQuery){.project = "upgraded"}), "1");
    wb_store_close(later);
    assert_int_equal(file_hash("a.db"), before);
    assert_false(exists(backup_name()));
}

TEST(a_reader_creates_and_writes_nothing)
{
    WbStore *store = open_store("a.db", WB_STORE_READ);
    assert_string_equal(listed(store, (WbRunQuery){0}), "");
    FAILS(wb_store_put_project(store, "P", NULL, &fault), WB_FAULT_STORAGE, "only for reading");
    assert_false(exists("a.db"));
}

/* With a cache of one page, the unfinished change reaches the file. */
static void die_while_writing(void)
{
    sqlite3 *db = NULL;
    sqlite3_open("a.db", &db);
    sqlite3_exec(db,
                 "PRAGMA cache_size = 1; BEGIN; UPDATE runs SET deleted = 1;"
                 " UPDATE projects SET description = hex(randomblob(500000))",
                 NULL, NULL, NULL);
    raise(SIGKILL);
}

TEST(a_reader_recovers_from_a_killed_writer)
{
    add_run(open_store("a.db", WB_STORE_WRITE), NULL, "tube", "t", 1);
    uint64_t before = file_hash("a.db");
    pid_t writer = fork();
    if (writer == 0) {
        die_while_writing();
    }
    assert_int_equal(waitpid(writer, NULL, 0), writer);
    assert_true(exists("a.db-journal") && file_hash("a.db") != before);
    assert_string_equal(listed(open_store("a.db", WB_STORE_READ), (WbRunQuery){0}), "1");
    assert_int_equal(file_hash("a.db"), before);
}

TEST(special_names_are_ordinary_files)
{
    const char *const names[] = {":memory:", "file:b.db?mode=memory"};
    for (size_t i = 0; i < WB_COUNT(names); i++) {
        add_run(open_store(names[i], WB_STORE_WRITE), NULL, "tube", "t", 1);
        assert_string_equal(listed(open_store(names[i], WB_STORE_READ), (WbRunQuery){0}), "1");
    }
}

static const struct CMUnitTest tests[] = {
    SCRATCH_TEST(an_upgrade_takes_a_backup_first),
    SCRATCH_TEST(a_failed_upgrade_changes_nothing),
    SCRATCH_TEST(without_its_backup_there_is_no_upgrade),
    SCRATCH_TEST(a_reader_upgrades_only_its_own_copy),
    SCRATCH_TEST(a_reader_creates_and_writes_nothing),
    SCRATCH_TEST(a_reader_recovers_from_a_killed_writer),
    SCRATCH_TEST(special_names_are_ordinary_files),
};

const TestList format_tests = {tests, WB_COUNT(tests)};
