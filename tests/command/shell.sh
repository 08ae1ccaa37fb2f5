# The command line: options, exit statuses, help, examples and completion.
. "$(dirname "$0")/../support/tap.sh"

tube=(tube d=100 t=6 fy=355)

test_exit_statuses() {
    exits 0 weldbench "${tube[@]}" T=5
    exits 1 weldbench "${tube[@]}" T=50
    has out FAIL
    exits 2 weldbench "${tube[@]}" T=5kN
    has err moment
    [ ! -s out ]
    exits 3 weldbench "${tube[@]}" T=5 --db /proc/no/such.db
    has out PASS
    has err 'not stored'
    weldbench history --json >runs
    holds runs 'map(.status) == ["fail", "pass"]'
}

test_without_a_terminal_it_prints_usage() {
    exits 2 weldbench
    has err Usage
    weldbench example tube-study >a.wb
    exits 2 weldbench a.wb
    has err Usage
}

test_options_go_before_or_after_the_command() {
    weldbench --json --no-save "${tube[@]}" T=5 >before
    weldbench "${tube[@]}" --no-save T=5 --json >after
    cmp before after
    holds before '.run == null and .loads[0].region == "plane"'
    [ ! -e test.db ]
}

test_bad_usage_names_the_cure() {
    exits 2 weldbench histroy
    has err history
    exits 2 weldbench "${tube[@]}" --jsno
    has err --json
    exits 2 weldbench "${tube[@]}" --units metric
    exits 2 weldbench "${tube[@]}" --db
    exits 2 weldbench "${tube[@]}" --json --csv
    exits 2 weldbench "${tube[@]}" t=7
    has err twice
    exits 2 weldbench "${tube[@]}" --lp out.lp
    exits 2 weldbench "${tube[@]}" T=1 --plot nothing
    has err contour
    exits 2 weldbench set t=5
    [ ! -e test.db ]
}

test_display_units_leave_input_and_json_alone() {
    exits 0 weldbench "${tube[@]}" T=5 --units us --no-save
    has out kip-ft
    same "$(weldbench "${tube[@]}" T=5 --units us --json --no-save)" \
        "$(weldbench "${tube[@]}" T=5 --json --no-save)"
}

test_several_files_and_standard_input() {
    weldbench example tube-study >a.wb
    exits 2 weldbench run a.wb missing.wb - My=11 --json <a.wb
    has err missing.wb
    same "$(jq -c '[.run, .status]' out | xargs)" '[1,fail] [2,fail]'
    exits 0 weldbench run a.wb a.wb --csv
    same "$(wc -l <out)" 3
}

test_output_that_cannot_be_written_is_an_error() {
    local status=0
    weldbench "${tube[@]}" T=5 --no-save >/dev/full 2>err || status=$?
    same $status 3
}

test_every_example_runs_and_reruns_from_its_stored_input() {
    local name
    for name in $(weldbench example | cut -d ' ' -f 1); do
        weldbench example "$name" >case.wb
        weldbench run case.wb --json >stored || [ $? = 1 ]
        weldbench show "$(jq .run stored)" --json | cmp - stored
        weldbench show "$(jq .run stored)" --input >again.wb
        weldbench run again.wb --json --no-save >again || [ $? = 1 ]
        same "$(jq -c 'del(.run, .results.sources)' again)" "$(jq -c 'del(.run, .results.sources)' stored)"
    done
}

test_help_covers_every_command_and_key_within_80_columns() {
    local topic key
    weldbench help >all
    for topic in $(weldbench --complete 'help '); do
        weldbench help "$topic" >>all
    done
    for key in $(weldbench --complete 'help tube.'); do
        weldbench help "$key" >>all
    done
    has all 'partial factor on yielding'
    same "$(awk 'length > 80' all)" ''
    same "$(weldbench sweep --help)" "$(weldbench help sweep)"
    exits 2 weldbench help tube.nothing
}

completions() {
    weldbench --complete "$1" | sort | xargs -d '\n'
}

test_completion() {
    weldbench example tube-study >'my post.wb'
    cp 'my post.wb' post.wb
    same "$(completions 'sw')" sweep
    same "$(completions 'run my')" 'my\ post.wb'
    same "$(completions 'run post.wb gam')" 'gamma_m0= gamma_m1='
    same "$(completions 'size post.wb sec')" section
    same "$(completions 'tube code=e')" en1993
    same "$(completions 'tube section=chs21.3x3')" CHS21.3x3.2
    same "$(completions 'sweep post.wb material=S235,A99')" A992
    same "$(completions 'sweep --sh')" --shard
    same "$(completions 'run --units ')" 'si us'
}

test_bash_completion() {
    . "$SOURCE/share/completion/weldbench"
    COMP_LINE='weldbench tube material=S235,A99' COMP_POINT=32
    _weldbench "$WELDBENCH" S235,A99
    same "${COMPREPLY[*]}" S235,A992
}

# completes LINE END-OF-ITS-WORD MATCH
completes() {
    COMP_LINE=$1 COMP_POINT=${#1}
    _weldbench "$WELDBENCH" "$2" || true
    same "${COMPREPLY[*]}" "$3"
}

test_bash_completes_paths_as_they_were_typed() {
    . "$SOURCE/share/completion/weldbench"
    mkdir 'pier 4'
    weldbench example weld-bracket >'pier 4/a&b (old).wb'
    completes 'weldbench run ~/pi' '~/pi' '~/pier\ 4/'
    completes 'weldbench run $HOME/pier\ 4/a' '$HOME/pier\ 4/a' '$HOME/pier\ 4/a\&b\ \(old\).wb'
    completes 'weldbench run "${HOME}/pier 4/a' '${HOME}/pier 4/a' '${HOME}/pier 4/a&b (old).wb'
    completes "weldbench run 'pier 4/a&" 'pier 4/a&' 'pier 4/a&b (old).wb'
    completes "weldbench run ~/'pier 4/a&b (old).wb' thro" thro throat=
    completes 'weldbench tube material=a99' a99 A992
}

run_tests
