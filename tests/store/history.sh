# history, show, rerun, note, delete, restore and project.
. "$(dirname "$0")/common.sh"

three_runs() {
    add_run title="Bracket B12" --project "Pier 4"
    exits 1 weldbench "${PIPE[@]}" My=200 title=Mast
    weldbench "${PIPE[@]}" title=anchor --project "Pier 4" >/dev/null
}

# As if an earlier version had stored something else: forge SET-CLAUSE
forge() {
    sqlite3 "$WELDBENCH_DB" "DROP TRIGGER texts_keep; UPDATE texts SET checksum = NULL, $1"
}

test_reading_creates_nothing() {
    unset WELDBENCH_DB
    same "$(weldbench history --json)" '[]'
    exits 0 weldbench history
    has out 'No runs'
    exits 0 weldbench project list
    exits 0 weldbench material list
    exits 2 weldbench show 1
    exits 2 weldbench note 1 text
    exits 2 weldbench backup copy.db
    add_run --no-save
    same "$(ls -A)" $'err\nout'
}

test_history_filters_sorts_and_searches() {
    three_runs
    weldbench history --json >all
    holds all '.[1] | .run == 2 and .check == "tube" and .title == "Mast" and .status == "fail"
        and .utilisation > 1 and .project == "default" and (.date | fromdate) > 0'
    holds all '.[0].utilisation == null and .[0].status == "info"'
    same "$(runs --project 'pier 4')" '3 1'
    same "$(runs 'project=Pier 4' status=pass)" 1
    same "$(runs --status fail --check tube --user "$(jq -r '.[0].user' all)")" 2
    same "$(runs check=weld)" ''
    same "$(runs b12 PIER)" 1
    same "$(runs --sort title)" '3 1 2'
    same "$(runs sort=utilisation limit=2)" '2 1'
    same "$(runs --reverse --limit 2)" '1 2'
    same "$(runs --since yesterday --until today)" '3 2 1'
    same "$(runs until=2001)" ''
    exits 0 weldbench history --project 'Peir 4'
    has err 'did you mean "Pier 4"'
    for bad in status=ok check=wled sort=colour limit=-1 since=31/03/2026; do
        exits 2 weldbench history "$bad"
        has err "\"${bad#*=}\""
    done
}

test_the_screen_gets_twenty_runs_that_fit() {
    local title='鋼橋の溶接部 with a very long title that goes on and on, well past the screen'
    add_run title="$title" --project "A project whose name is also far too long for its column"
    weldbench example tube-sign-post >post.wb
    weldbench run $(yes post.wb | head -21) --json >/dev/null
    exits 0 weldbench history
    has out '20 of 22 runs'
    exits 0 weldbench history --limit 0
    same "$(wc -l <out)" 23
    fits out
    has out '鋼橋の溶接部'
    same "$(weldbench history --csv | wc -l)" 23
}

test_show_prints_what_run_printed() {
    weldbench example tube-sign-post >post.wb
    weldbench run post.wb --json --project Signs >ran.json
    weldbench run post.wb --csv >ran.csv
    weldbench show 1 --json | cmp - ran.json
    weldbench show '#2' --csv | cmp - ran.csv
    weldbench show 1 --input | weldbench run - --json | jq -c '.run = 1' | cmp - <(jq -c . ran.json)
    weldbench note 1 Loads from revision C
    exits 0 weldbench show 1
    has out 'Run 1, project Signs, by'
    has out ': Loads from revision C'
    has out PASS
    fits out
    test "$(weldbench show 1 --steps --plot all | wc -l)" -gt "$(wc -l <out)"
    exits 2 weldbench show 1 --plot nonsense
    exits 1 weldbench "${PIPE[@]}" My=200
    exits 0 weldbench show 4
    has out FAIL
    exits 2 weldbench show 5
    exits 2 weldbench show abc
}

test_rerun_says_whether_it_agrees() {
    add_run --project Pier
    exits 0 weldbench rerun 1
    has out 'Stored as run 2'
    has out 'agrees with run 1'
    same "$(runs --project Pier)" '2 1'
    forge "result = json_set(result, '\$.utilisation', 0.125)"
    exits 0 weldbench rerun 1 --json --no-save
    holds out '.run == null and .status == "pass"'
    has err 'DIFFERS from run 1'
    has err 'utilisation: 0.125, now 0.'
    same "$(runs)" '2 1'
}

test_a_deleted_run_keeps_its_number() {
    three_runs
    exits 2 weldbench delete 1 9
    weldbench delete 2 3
    add_run
    same "$(runs)" '4 1'
    same "$(runs --deleted)" '3 2'
    exits 0 weldbench show 3
    has out '(deleted)'
    weldbench restore 3
    same "$(runs)" '4 3 1'
    untouched "$WELDBENCH_DB" exits 2 weldbench delete 1 --no-save
}

test_projects() {
    three_runs
    weldbench project add Quay North wall
    weldbench project rename 'pier 4' 'Pier 5'
    weldbench project list --json >out
    holds out 'map([.name, .runs, .description])
        == [["Quay", 0, "North wall"], ["Pier 5", 2, ""], ["default", 1, ""]]'
    exits 0 weldbench project show 'Pier 5'
    has out 'Bracket B12'
    lacks out Mast
    exits 2 weldbench project remove 'Pier 5'
    exits 2 weldbench project rename Quay default
    exits 2 weldbench project add ' '
    exits 2 weldbench project frobnicate
    weldbench project remove Quay
    exits 2 weldbench project show Quay
}

test_users_text_is_inert() {
    add_run title="$HOSTILE" --project "$HOSTILE"
    weldbench note 1 "$HOSTILE" >all
    weldbench project add "$HOSTILE" "$HOSTILE" >>all
    weldbench material add "$HOSTILE" fy=300 standard="$HOSTILE" >>all
    weldbench section add "$HOSTILE" d=100 t=5 family="$HOSTILE" >>all
    for output in --ascii --csv --json; do
        weldbench history $output
        weldbench show 1 $output
        weldbench project list $output
        weldbench project show "$HOSTILE" $output
        weldbench material list --own $output
        weldbench section list --own $output
    done >>all
    exits 2 weldbench project show "x$HOSTILE"
    cat err >>all
    lacks all $'\e'
    lacks all $'\a'
    same "$(grep -cE '(^|,)"?=1\+1.*,.*,' all)" 0
    has all "\"'=1+1"
    same "$(weldbench history --json 'DROP TABLE' | jq -r '.[0].project')" "$HOSTILE"
}

test_a_titled_run_supersedes_the_earlier_ones() {
    add_run title=Post && add_run title=post && add_run && add_run
    add_run title=Post --project Other
    post_case | weldbench sweep - t=14,16 >/dev/null
    same "$(runs --latest)" '6 5 4 3 2'
    weldbench history >out
    same "$(grep -c superseded out)" 1
    weldbench delete 2
    same "$(runs --latest)" '6 5 4 3 1'
}

test_an_imported_older_run_supersedes_nothing() {
    add_run title=Post --db old.db
    sqlite3 old.db 'DROP TRIGGER runs_keep_origin; UPDATE runs SET time = time - 100'
    add_run title=Post
    weldbench import old.db
    same "$(runs --latest)" 1
}

test_inputs_and_their_files_are_searched() {
    printf 'name,My\nwind,10\n' >model-c.csv
    weldbench tube section=CHS219.1x8 material=S355H loads=model-c.csv >/dev/null
    add_run
    weldbench rerun 1 material=S235 >/dev/null
    same "$(runs --input chs219)" '3 1'
    same "$(runs --input 'S355H chs219')" 1
    same "$(runs input=model-c.csv)" '3 1'
}

test_what_is_not_checked_goes_with_the_verdict() {
    add_run
    weldbench tube material=S355H section=CHS60.3x4 code=aisc N=-200 length=7000 >/dev/null
    weldbench history >out
    grep -q 'incomplete .* 1 not checked' out
    weldbench history --json >out
    holds out 'map([.status, .unchecked, .incomplete, .warned]) ==
        [["pass", 1, true, true], ["pass", 0, false, false]]'
    same "$(runs status=incomplete) $(runs status=unchecked)" '2 2'
    exits 1 weldbench rerun 2 --strict
}

test_a_project_keeps_its_particulars_and_defaults() {
    weldbench project set Pier 'client=Port of Vigo' code=en1993 GAMMA_M1=1.1 units=us
    weldbench project set Pier units=
    for bad in code=foo gama_m1=1 gamma_m1=0.1 title=x client; do
        exits 2 weldbench project set Pier author=Lost $bad
    done
    weldbench export copy.db
    weldbench project show Pier --json --db copy.db >out
    holds out '.client == "Port of Vigo" and .author == "" and .defaults == "code=en1993 gamma_m1=1.1"'
}

run_tests
