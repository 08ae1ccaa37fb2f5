# A database of every released format opens, and shows what it showed then.
. "$(dirname "$0")/common.sh"

# A list's objects may gain fields; a run's JSON and input stay the same to the byte.
shows_as_recorded() {
    rm -rf shown && mkdir shown && show_fixture shown
    same "$(ls shown)" "$(ls "$1")"
    diff -r -x '[a-z]*.json' shown "$1"
    jq -nr --slurpfile shown <(cat shown/[a-z]*.json) --slurpfile old <(cat "$1"/[a-z]*.json) \
        '($old | tojson), ([$old | keys[] as $i
            | $shown[$i] | map(with_entries(select(.key | in($old[$i][0]))))] | tojson)' >lists
    diff <(head -n 1 lists) <(tail -n 1 lists)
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
            weldbench rerun $id --json --no-save || same $? 1
        done >out
        same "$(jq -s 'map(select(has("status"))) | length' out)" 8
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

# Format 1 passed both sweeps. Sweep 1 has the forces of two sections, which one tube is refused,
# and the first beam of sweep 2 fails in shear.
test_a_point_is_shown_as_stored_though_it_would_not_pass_again() {
    install -m 644 "$SOURCE/tests/store/sweeps-of-format-1.db" test.db
    for id in 1 2; do
        diff <(weldbench show $id --json | sed 's/, "point": .*/}/') \
            <(weldbench show $id.1 --json && weldbench show $id.2 --json)
    done
    exits 0 weldbench show 1 --csv
    has out ',t_max,m_max,v_max,n_max,error'
    exits 0 weldbench show 1.1
    has out 'PASS  utilisation 0.639'
    exits 2 weldbench rerun 1.1
    exits 0 weldbench show 2.1
    has out 'PASS  utilisation 0.554'
    has out 'give FAIL 1.143'
    exits 1 weldbench rerun 2.1
    has out 'status: pass, now fail'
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
