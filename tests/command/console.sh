# The console, as a script and on a terminal.
. "$(dirname "$0")/../support/tap.sh"

test_a_script_builds_runs_and_saves_a_case() {
    exits 0 weldbench console <<'SCRIPT'
# a comment
new tube
set d = 4-1/2" t=6.35 mm material=S355 title="Post #3"
add loads name=wind T=4.5 My=2500 Nm
add loads "dead load" 1 2
plot contour
run --json
save post.wb
quit
run
SCRIPT
    has out 'von Mises'
    tail -n 1 out >result
    holds result '.run == 1 and .title == "Post #3" and .loads[1].name == "dead load"'
    holds result '(.loads[0].stress - 84.06236 | fabs) < 1e-4'
    same "$(weldbench run post.wb --json --no-save | jq -c .loads)" "$(jq -c .loads result)"
    same "$(weldbench history --json | jq length)" 1
}

test_a_script_stops_at_the_first_error_but_not_at_a_failing_check() {
    exits 2 weldbench console <<'SCRIPT'
tube d=100 t=6 fy=355 T=50
open 1
set T=5
run
set t=6kN
run
SCRIPT
    has err 'line 5'
    same "$(weldbench history --json | jq -c 'map(.status)')" '["pass","fail"]'
    exits 1 weldbench console <<<'tube d=100 t=6 fy=355 T=50'
}

test_options_of_a_line_last_for_that_line() {
    exits 0 weldbench console --json <<'SCRIPT'
open tube-study
run --no-save t=8
run
SCRIPT
    same "$(jq -c '[.run, .loads[0].stress < 180]' out | xargs)" '[null,true] [1,false]'
}

test_bad_edits_are_refused() {
    local line
    for line in 'set colour=red' 'add loads Q=1' 'add bolts 1' 'add loads a 1 2 3 4' 'unset check' \
        'add loads T=1 T=2' 'set title="open' 'new bolt' 'open 99' 'save test.db'; do
        exits 2 weldbench console <<<"open tube-study"$'\n'run$'\n'"$line"
        has err 'line 3'
    done
    exits 2 weldbench console <<<'set t=5'
    has err 'no case is open'
}

start_console() {
    tmux -S socket -f /dev/null new-session -d -x 80 -y 24 "'$WELDBENCH' console $*; echo ended; cat"
    trap 'tmux -S socket kill-server' EXIT
    shows 'weldbench>'
}

keys() {
    tmux -S socket send-keys "$@"
}

eventually() {
    for _ in $(seq $((${PATIENCE:-60} * 30))); do
        tmux -S socket capture-pane -p >screen 2>&1 || true
        "$@" && return
        sleep 0.02
    done
    fail "never $*: $(cat screen)"
}

shows() {
    eventually grep -qF -- "$1" screen
}

last_line_is() {
    [ "$(grep . screen | tail -n 1)" = "$1" ]
}

# Between lines the terminal is in its own line mode, where it would take Ctrl-D for itself.
prompts() {
    eventually last_line_is "$1"
}

# A slow link delivers Ctrl-C in one piece with the keys after it.
test_keys_that_arrive_with_ctrl_c_start_a_new_line() {
    local before round
    start_console
    keys 'open tube-study' Enter
    for round in 1 2 3; do
        for before in x Escape C-r C-v; do
            prompts 'tube>'
            keys 'set title=dropped'
            prompts 'tube> set title=dropped'
            keys "$before" C-c "save $round$before.wb" Enter
            eventually test -s "$round$before.wb"
            lacks "$round$before.wb" dropped
        done
    done
}

# The terminal may close before the shell passes the hang-up on.
test_a_dropped_connection_does_not_run_half_a_line() {
    tmux -S socket -f /dev/null new-session -d "trap '' HUP; '$WELDBENCH' console; touch ended"
    shows 'weldbench>'
    keys 'tube d=100 t=6 fy=355 T=5'
    shows 'T=5'
    tmux -S socket kill-server
    eventually test -e ended
    same "$(weldbench history --json | jq length)" 0
}

test_editing_completion_and_kept_history() {
    mkdir -p .local/share/weldbench
    echo 'help tube.gamma_m0' >.local/share/weldbench/console-history
    start_console
    keys C-r gamma Enter
    shows 'partial factor'
    keys 'open tube-stu' Tab Enter
    shows 'tube>'
    keys 'set cod' Tab en Tab Enter
    shows 'set code=en1993'
    keys 'half a line'
    shows 'half a line'
    keys C-c
    keys 'save a.wb' Enter 'save a.wb' Enter
    shows 'Overwrite it?'
    keys n Enter
    shows 'left as it was'
    prompts 'tube>'
    keys C-d
    shows ended
    has a.wb en1993
    has .local/share/weldbench/console-history 'set code=en1993'
}

test_each_line_of_a_paste_is_a_command() {
    start_console
    printf 'open tube-study\nset title=Pasted\nrun\nset t=6kN\nrun\n' | tmux -S socket load-buffer -
    tmux -S socket paste-buffer -p
    keys Enter
    shows 'the rest of the paste was not run'
    same "$(weldbench history --json | jq -c 'map(.title)')" '["Pasted"]'
}

test_the_line_outlasts_ctrl_z_and_a_resize() {
    tmux -S socket -f /dev/null new-session -d -x 80 -y 24 'HISTFILE= bash --norc --noediting'
    trap 'tmux -S socket kill-server' EXIT
    keys "'$WELDBENCH' console" Enter
    shows 'weldbench>'
    keys 'help tub'
    shows 'help tub'
    keys C-z
    shows Stopped
    keys 'clear; fg' Enter
    prompts 'weldbench> help tub'
    tmux -S socket resize-window -x 40 -y 24
    keys Left Left Left Left 'the quick brown fox jumps over' C-a '#'
    shows 'weldbench> #helpthe quick brown fox jump'
    shows 's over tub'
}

test_a_new_case_has_the_defaults_of_its_project() {
    weldbench project set default code=en1993 gamma_m0=1.1 gamma_m2=1.3 >out
    exits 0 weldbench console <<<$'new tube gamma_m0=1.05\nset'
    grep -Eq '^code += en1993' out
    grep -Eq '^gamma_m0 += 1.05' out
    lacks out gamma_m2
}

test_a_saved_job_keeps_its_files_or_takes_them_in() {
    mkdir here there
    printf 'check=tube\nd=100\nt=6\nfy=355\n[loads]\nT\n5\n' >here/post.wb
    printf 'check=job\n[members]\nmember case\nP1 post.wb\n' >here/job.wb
    exits 0 weldbench console <<<$'open here/job.wb\nsave here/copy.wb\nsave there/copy.wb'
    sed -i 's/^5$/500/' here/post.wb
    exits 1 weldbench run here/copy.wb
    exits 0 weldbench run there/copy.wb
}

test_no_save_keeps_no_history() {
    start_console --no-save
    keys 'tube d=100 t=6 fy=355 T=5' Enter quit Enter
    shows ended
    has screen PASS
    [ ! -e .local ] && [ ! -e test.db ]
}

run_tests
