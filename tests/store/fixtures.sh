# A database of every released format opens, and shows what it showed then.
. "$(dirname "$0")/common.sh"

# A list's objects may gain fields; a run's JSON and input stay the same to the byte.
shows_as_recorded() {
    rm -rf shown && mkdir shown && show_fixture shown
    same "$(ls shown)" "$(ls "$1")"
    for recorded in "$1"/*; do
        local name=${recorded##*/}
        if [[ $name = [a-z]*.json ]]; then
            jq -c --slurpfile old "$recorded" \
                'map(with_entries(select(.key | in($old[0][0]))))' "shown/$name" |
                diff - <(jq -c . "$recorded")
        else
            diff "shown/$name" "$recorded"
        fi
    done
}

# for_each_fixture FUNCTION: calls it with the recorded directory, and a copy in test.db.
for_each_fixture() {
    for fixture in "$SOURCE"/tests/store/format-*.db; do
        install -m 644 "$fixture" test.db
        "$1" "${fixture%.db}"
    done
}

test_the_present_format_has_a_fixture_with_the_same_tables() {
    add_run
    local tables='SELECT sql FROM sqlite_master ORDER BY name'
    cp "$SOURCE/tests/store/format-$(sqlite3 test.db 'PRAGMA user_version').db" fixture.db
    diff <(sqlite3 test.db "$tables") <(sqlite3 fixture.db "$tables")
}

test_read_in_place() {
    check() {
        untouched test.db shows_as_recorded "$1"
        holds shown/history.json 'map(.check) | unique | contains(
            ["beam", "crack", "panel", "tube", "weld"])'
        for id in $(runs); do
            exits 0 weldbench show "$id" --steps --details --plot all
            grep -qE '^(PASS|FAIL|INFO|INCOMPLETE)' out
        done
    }
    for_each_fixture check
}

test_written_to() {
    check() {
        weldbench project add Passing && weldbench project remove Passing
        shows_as_recorded "$1"
        same "$(sqlite3 test.db 'SELECT count(*) FROM drafts')" 1
        for id in 1 2 3 4 5 6 7 8.2; do
            weldbench rerun $id --json --no-save >out || same $? 1
            holds out 'has("status")'
        done
    }
    for_each_fixture check
}

test_a_backup_keeps_the_format() {
    install -m 444 "$SOURCE/tests/store/format-1.db" test.db
    weldbench backup copy.db
    same "$(sqlite3 copy.db 'PRAGMA user_version')" 1
    weldbench history --json >out
    holds out 'all(.unchecked == null) and any(.warned) and (all(.warned) | not)'
}

test_imported() {
    check() {
        mv test.db old.db
        weldbench import old.db
        shows_as_recorded "$1"
    }
    for_each_fixture check
}

run_tests
