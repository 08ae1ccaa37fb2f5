# Nothing is lost: many writers, killed writers, full disks, and files that are not ours.
. "$(dirname "$0")/common.sh"
. "$(dirname "$0")/../tui/screen.sh"

# many NAME COUNT [option ...]: one process that stores COUNT runs, each in its own transaction.
many() {
    printf 'check = tube\ntitle = %s\nd = 100\nt = 5\nfy = 300\n' "$1" >"$1.wb"
    exec "$WELDBENCH" run $(yes "$1.wb" | head -n "$2") --json "${@:3}"
}

has_lines() {
    [ -f "$1" ] && [ "$(wc -l <"$1")" -ge "$2" ]
}

# Root may write anywhere, so it runs the command as nobody. The build may be out of nobody's reach.
as_ordinary_user() {
    if [ "$(id -u)" != 0 ]; then
        weldbench "$@"
        return
    fi
    chmod 755 .
    [ -e program ] || install -m 755 "$WELDBENCH" program
    setpriv --reuid 65534 --regid 65534 --clear-groups ./program "$@"
}

printed_but_not_stored() {
    holds out '.status == "pass" and .utilisation > 0 and .run == null'
    has err 'not stored'
    has err "$1"
}

# eight_writers RUNS-BEFORE
eight_writers() {
    local pids=()
    for writer in {1..8}; do
        many "w$writer" 12 >"w$writer.out" 2>"w$writer.err" &
        pids+=($!)
    done
    for round in 1 2 3; do
        weldbench history >/dev/null
    done
    for pid in "${pids[@]}"; do
        wait "$pid"
    done
    same "$(cat w?.err)" ''
    jq -sc 'map([.run, .title]) | sort' w?.out >printed
    holds printed "map(.[0] - $1) == [range(1; 97)]"
    weldbench history --json --project default | jq -c 'map([.run, .title]) | sort' | cmp - printed
    is_sound
}

test_eight_writers_create_and_share_one_database() {
    eight_writers 0
}

test_eight_writers_beside_an_open_workstation() {
    add_run --project Pier
    start
    press h
    see ' 1 run'
    eight_writers 1
    press /
    type_in w3
    see '12 runs, with'
    finish
}

test_a_writer_waits_for_the_lock() {
    add_run
    hold 'BEGIN EXCLUSIVE;'
    add_run 3>&- &
    local writer=$!
    sleep 0.3
    kill -0 $writer
    exec 3>&-
    wait $writer
    same "$(runs)" '2 1'
}

# hold SQL: another process runs it and keeps its lock until descriptor 3 is closed.
hold() {
    mkfifo orders
    sqlite3 "$WELDBENCH_DB" <orders >/dev/null &
    exec 3>orders
    printf '%s\n' "$1" '.system touch locked' >&3
    eventually test -e locked
}

test_a_waiting_writer_keeps_no_reader_out() {
    add_run
    hold 'BEGIN; SELECT count(*) FROM runs;'
    add_run 3>&- &
    local writer=$!
    sleep 0.2
    timeout 20 "$WELDBENCH" history --json >out
    holds out 'length == 1'
    exec 3>&-
    wait $writer
    same "$(runs)" '2 1'
}

test_a_killed_backup_leaves_nothing() {
    add_run
    touch copy.db.0123abcd.part copy.db.mine.part
    sqlite3 test.db 'UPDATE projects SET description = hex(randomblob(10000000))'
    "$WELDBENCH" backup copy.db &
    local copier=$!
    is_copying() {
        ls -l /proc/$copier/fd 2>&1 | grep -q 'part (deleted)' || [ -e copy.db ]
    }
    until is_copying; do kill -0 $copier; done
    kill -9 $copier || true
    wait $copier || true
    same "$(ls | grep part)" copy.db.mine.part
}

# One digit of run 2 changes in the file, as on a failing disk.
test_a_damaged_run_is_not_passed_on() {
    add_run && add_run title=Q7654321
    weldbench backup good.db
    LC_ALL=C sed -i 's/= Q7654321/= Q7654320/' test.db
    for command in backup export; do
        untouched good.db exits 3 weldbench $command good.db --force
        has err 'run 2 is damaged'
    done
    exits 3 weldbench import test.db --db other.db
    same "$(runs --db other.db)" ''
    weldbench delete 2
    exits 0 weldbench export rest.db
    has err 'run 2 was left out'
    same "$(runs --db rest.db) $(runs --db rest.db --deleted)" '1 '
}

test_a_read_only_database_of_format_1_is_read_and_imported() {
    mkdir old new
    install -m 444 "$SOURCE/tests/store/format-1.db" old/one.db
    chmod 555 old && chmod 777 new
    untouched old/one.db exits 0 as_ordinary_user show 2 --json --db old/one.db
    cmp out "$SOURCE/tests/store/format-1/2.json"
    untouched old/one.db exits 3 as_ordinary_user "${PIPE[@]}" My=20 --json --db old/one.db
    printed_but_not_stored read-only
    as_ordinary_user import old/one.db --db new/two.db
    same "$(runs --db new/two.db)" '8 6 5 4 3 2 1'
    chmod 755 old
}

test_a_verdict_that_is_not_the_results_own_is_damage() {
    add_run
    sqlite3 test.db "DROP TRIGGER runs_keep_verdict; UPDATE runs SET status = 'fail'"
    exits 3 weldbench backup copy.db
    has err 'run 1 is damaged'
}

test_a_long_sweep_does_not_block_the_others() {
    post_case >post.wb
    "$WELDBENCH" sweep post.wb t=5:15:3000 d=200:300:3000 --jobs 1 >/dev/null &
    local sweeper=$!
    trap "kill $sweeper" EXIT
    has_points() {
        [ "$(sqlite3 -readonly "$WELDBENCH_DB" 'SELECT count(*) > 0 FROM points' 2>&1)" = 1 ]
    }
    eventually has_points
    add_run && add_run && weldbench note 2 'during the sweep'
    same "$(runs)" '3 2 1'
    kill -0 $sweeper
}

# The first kills fall while the database is made, and the rest among and inside its commits.
test_every_printed_run_survives_kill_9() {
    for round in {0..23}; do
        many "k$round" 500 >"k$round.out" &
        local writer=$!
        [ $round -lt 8 ] || eventually has_lines "k$round.out" 1
        sleep "0.00$((round % 8))$((round / 3))"
        kill -9 $writer
        wait $writer || true
        weldbench history --json >stored
    done
    cat k*.out | jq -R 'fromjson? | [.run, .title]' | jq -sc . >printed
    holds printed 'length >= 16 and (map(.[0]) | length == (unique | length))'
    same "$(jq -c --slurpfile printed printed '$printed[0] - map([.run, .title])' stored)" '[]'
    weldbench show "$(jq '.[0].run' stored)" >/dev/null
    same "$(sqlite3 "$WELDBENCH_DB" 'SELECT count(*) FROM texts')" "$(jq length stored)"
    is_sound
}

test_backup_and_import_work_while_others_write() {
    add_run --db other.db title=imported
    many busy 5000 >busy.out &
    local writer=$!
    trap "kill $writer" EXIT
    for copy in 1 2 3; do
        eventually has_lines busy.out $((copy * 3))
        weldbench backup $copy.db
        is_sound $copy.db
        weldbench history --json --db $copy.db >out
        holds out "length >= $((copy * 3)) and .[0].run == length"
    done
    weldbench import other.db
    same "$(runs imported | wc -w)" 1
    kill -0 $writer
}

# A limit on the size of files stands in for the disk: first the journal fails, then the database.
test_a_full_disk_still_prints_the_result() {
    add_run
    for kilobytes in 4 $(($(wc -c <"$WELDBENCH_DB") / 1024)); do
        (
            ulimit -f $kilobytes
            exits 3 weldbench "${PIPE[@]}" My=20 --json
            printed_but_not_stored 'disk is full'
        )
        same "$(runs)" 1
        is_sound
    done
    (
        ulimit -f 8
        exits 3 weldbench "${PIPE[@]}" My=20 --json --db new.db
    )
    add_run --db new.db
}

test_a_read_only_database_is_read_but_not_written() {
    mkdir shelf
    export WELDBENCH_DB=$PWD/shelf/test.db
    add_run title=kept
    trap 'chmod 755 shelf' EXIT
    for modes in '777 444' '555 666'; do
        chmod "${modes% *}" shelf
        chmod "${modes#* }" "$WELDBENCH_DB"
        untouched "$WELDBENCH_DB" exits 3 as_ordinary_user "${PIPE[@]}" My=20 --json
        printed_but_not_stored read-only
        exits 3 as_ordinary_user note 1 text
        exits 0 as_ordinary_user show 1
        has out kept
    done
    exits 3 as_ordinary_user "${PIPE[@]}" My=20 --json --db shelf/new.db
    printed_but_not_stored 'cannot create'
}

# is_refused WORDS
is_refused() {
    local files
    touch out err
    files=$(ls)
    untouched test.db exits 3 weldbench "${PIPE[@]}" My=20 --json
    printed_but_not_stored "$1"
    for command in history 'show 1' 'material list' 'project add P' 'backup copy.db' \
        'export copy.db' 'import test.db --db copy.db'; do
        untouched test.db exits 3 weldbench $command
        has err "$1"
    done
    same "$(ls)" "$files"
}

test_a_damaged_file_is_left_untouched() {
    add_run --db good.db
    head -c 5000 /dev/zero | tr '\0' x >test.db
    is_refused damaged
    for bytes in 1 50 20000; do
        head -c $bytes good.db >test.db
        is_refused damaged
    done
    cp good.db test.db
    page=$(sqlite3 test.db "SELECT rootpage FROM sqlite_master WHERE name = 'drafts'")
    dd if=/dev/zero of=test.db bs=4096 seek=$((page - 1)) count=1 conv=notrunc
    is_refused damaged
}

test_another_programs_database_is_left_untouched() {
    sqlite3 test.db 'CREATE TABLE runs (x)'
    is_refused "another program's"
    sqlite3 test.db 'PRAGMA journal_mode = WAL; INSERT INTO runs VALUES (1)'
    is_refused "another program's"
}

test_a_newer_database_is_left_untouched() {
    add_run
    sqlite3 test.db 'PRAGMA user_version = 999'
    is_refused 'newer weldbench'
}

test_only_an_ordinary_file_will_do() {
    mkfifo pipe
    for name in . pipe no/such/directory.db; do
        exits 3 weldbench "${PIPE[@]}" My=20 --json --db $name
        printed_but_not_stored $name
    done
}

test_the_default_database_is_private() {
    unset WELDBENCH_DB
    umask 0
    add_run
    same "$(stat -c %a .local/share/weldbench{,/weldbench.db})" $'700\n600'
    XDG_DATA_HOME=$PWD/data add_run
    same "$(stat -c %a data/weldbench{,/weldbench.db})" $'700\n600'
    weldbench backup copy.db
    same "$(stat -c %a copy.db)" 600
}

# As the manual has it. Under root the second writer really is another user.
test_a_group_shares_a_named_database() {
    mkdir -m 2770 office
    [ "$(id -u)" != 0 ] || chgrp 65534 office
    export WELDBENCH_DB=$PWD/office/shared.db
    (umask 007 && weldbench project add Pier)
    same "$(stat -c %a "$WELDBENCH_DB")" 660
    umask 077
    add_run
    as_ordinary_user "${PIPE[@]}" My=20 >/dev/null
    weldbench history --json >out
    holds out "map(.run) == [2, 1] and (.[0].user != .[1].user) == ($(id -u) == 0)"
}

# Too large to be checked whole at each opening.
test_a_large_damaged_file_is_not_written_to() {
    weldbench example tube-study >study.wb
    weldbench sweep study.wb t=3:9:4000 --plot none --db large.db >/dev/null || [ $? = 1 ]
    for damage in middle tail cut copy; do
        rm -f test.db
        cat large.db >test.db
        add_run
        pages=$(($(wc -c <test.db) / 4096))
        [ $pages -gt 300 ]
        case $damage in
        cut) truncate -s $((pages * 2048)) test.db ;;
        tail) dd if=/dev/zero of=test.db bs=4096 seek=$((pages - 8)) count=8 conv=notrunc ;;
        *) dd if=/dev/zero of=test.db bs=4096 seek=$((pages / 2)) count=1 conv=notrunc ;;
        esac
        if [ $damage = copy ]; then
            cat test.db >copy.db
            mv copy.db test.db
        fi
        untouched test.db exits 3 weldbench "${PIPE[@]}" My=20 --json
        printed_but_not_stored damaged
        untouched test.db exits 3 weldbench project add P
        untouched test.db exits 3 weldbench history
    done
}

run_tests
