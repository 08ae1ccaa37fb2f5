. "$(dirname "$0")/../support/tap.sh"

keys=(t=3:9:4 material=S235,S355 T=2,6,12)

post() {
    weldbench example tube-study >post.wb
}

without_run() {
    jq -c 'del(.run)' "$@"
}

test_each_point_equals_the_case_run_alone() {
    local t material torque
    post
    exits 1 weldbench sweep post.wb "${keys[@]}" code=en1993 --json
    for t in 3 5 7 9; do for material in S235 S355; do for torque in 2 6 12; do
        weldbench run post.wb t=$t material=$material T=$torque code=en1993 --json --no-save || true
    done; done; done >alone
    same "$(jq -c 'del(.run, .point, .swept)' out)" "$(without_run alone)"
    sed -n 2p out >second
    holds second '.point == 2 and .swept == {t: 3, material: "S235", T: 6e6} and .run == 1'
}

test_every_check_sweeps_its_papers_study() {
    local name checks=
    for name in $(weldbench example | cut -d ' ' -f 1); do
        weldbench example "$name" >study.wb
        grep -q '^# sweep:' study.wb || continue
        weldbench sweep study.wb --json --no-save --shard 1/7 >out || [ $? = 1 ]
        same "$(jq -s 'length > 0 and all(.status != "error")' out)" true
        checks="$checks ${name%%-*}"
    done
    same "$(xargs -n 1 <<<"$checks" | sort -u | xargs)" 'beam crack panel tube weld'
}

test_the_order_does_not_depend_on_the_cores() {
    post
    weldbench sweep post.wb T=0:12:40 My=0:9:30 --csv --no-save --jobs 1 >one || true
    weldbench sweep post.wb T=0:12:40 My=0:9:30 --csv --no-save >all || true
    cmp one all
    same "$(wc -l <one)" 1201
}

test_a_stored_sweep_is_one_entry_and_its_points_open() {
    post
    exits 1 weldbench sweep post.wb "${keys[@]}" --json
    same "$(weldbench history --json | jq length)" 1
    weldbench show 1 --json | cmp - out
    weldbench show 1.8 --input >point.wb
    same "$(weldbench run point.wb --json --no-save | jq .utilisation)" "$(sed -n 8p out | jq .utilisation)"
    exits 2 weldbench show 1.25
    exits 1 weldbench rerun 1
    has out agrees
}

test_a_sweep_keeps_the_steels_that_it_used() {
    post
    weldbench material add Mine fy=300 fu=400 >/dev/null
    exits 0 weldbench sweep post.wb material=S355,Mine --json
    weldbench material edit Mine fy=100 >/dev/null
    same "$(weldbench show 1.2 --json | jq .utilisation)" "$(tail -n 1 out | jq .utilisation)"
}

test_a_sweep_keeps_what_it_drew_from_a_history_file() {
    printf 'stress\n0\n120\n20\n90\n-30\n' >gauge.csv
    printf '%s\n' check=crack t=20 width=200 a0=1 c0=5 law=air history=gauge.csv >crack.wb
    exits 0 weldbench sweep crack.wb a0=1,2 --json
    same "$(tail -n 1 out | jq .results.cycles)" \
        "$(weldbench run crack.wb a0=2 --json --no-save | jq .results.cycles)"
    weldbench sweep crack.wb a0=1,2 residue=closed,half --json >residues
    same "$(jq .results.blocks residues | sort -u | wc -l)" 4
    rm gauge.csv
    same "$(weldbench show 2.4 --json | jq .results.blocks)" "$(tail -n 1 residues | jq .results.blocks)"
    weldbench rerun 2 | grep -q agrees
    same "$(weldbench show 1.2 --json | jq .results.cycles)" "$(tail -n 1 out | jq .results.cycles)"
}

test_charts_are_curves_or_a_map() {
    post
    exits 1 weldbench sweep post.wb t=3:9:4 code=none,en1993
    has out 'utilisation against t'
    has out 'code en1993'
    exits 1 weldbench sweep post.wb
    has out 'Where it passes'
    exits 1 weldbench sweep post.wb t=3:9:4 --plot m_max
    has out 'm_max [kNm]'
}

test_an_invalid_point_is_recorded_and_the_rest_go_on() {
    post
    exits 1 weldbench sweep post.wb t=-1,6,60 --json
    same "$(jq -r .status out | xargs)" 'error pass error'
    has out radius
    exits 1 weldbench sweep post.wb t=-1,6,60 --csv
    has out radius
    exits 2 weldbench sweep post.wb t=60,70
}

refused() {
    exits 2 weldbench sweep post.wb "${@:2}"
    has err "$1"
    [ ! -s out ] && [ ! -e test.db ]
}

test_bad_sweeps_are_refused_before_any_work() {
    post
    refused gamma_m0 gama_m0=1,2
    refused empty t=3:9:0
    refused empty t=3:3:5
    refused empty t=3,,5
    refused count t=3:9:0.5
    refused point t=3,5:9:4
    refused 'its unit' d=0.1:0.3m:3
    refused 'no effect' gamma_m1=1,1.1
    refused 'list its values' code=1:2:2
    refused twice t=3,4 t=5,6
    refused 16000000 t=1:9:4000 T=1:9:4000
    refused --shard t=3,4 --shard 3/2
    refused --shard t=3,4 --shard 0/2
    refused --jobs t=3,4 --jobs 0
    refused force t=3,4 d=100kN
}

test_the_shards_together_equal_the_whole() {
    post
    weldbench sweep post.wb "${keys[@]}" --json --no-save >whole || true
    for shard in 1 2 3; do
        weldbench sweep post.wb "${keys[@]}" --shard $shard/3 --db $shard.db >/dev/null || true
    done
    weldbench import 1.db 3.db >report 2>&1 || true
    grep -Eiq 'shard.* 2' report || fail "shard 2 is not reported: $(cat report)"
    weldbench import 2.db 1.db
    same "$(weldbench show 1 --json | without_run)" "$(without_run whole)"
    weldbench show 1 >shown
    has shown 'worst of 24 points'
    lacks shown 'not run'
    weldbench import 1.db 2.db 3.db
    weldbench show 1 | cmp - shown
    same "$(weldbench history --json | jq length)" 1
}

test_gnu_parallel_runs_the_shards() {
    post
    export WELDBENCH
    sh "$SOURCE/share/schedulers/sweep-parallel" 3 post.wb "${keys[@]}" 'title=two words'
    weldbench sweep post.wb "${keys[@]}" 'title=two words' --json --no-save >whole || true
    same "$(weldbench show 1 --json | without_run)" "$(without_run whole)"
}

# The pipe holds far less than the sweep prints, so the sweep cannot end before it is read.
test_an_interrupted_sweep_resumes() {
    local sweep=(sweep post.wb T=0:12:100 My=0:9:80 --json) pid status=0
    post
    mkfifo pipe
    "$WELDBENCH" "${sweep[@]}" >pipe 2>err &
    pid=$!
    { read -r _ && kill -INT $pid && cat >/dev/null; } <pipe
    wait $pid || status=$?
    same $status 3
    has err resumes
    exits 1 weldbench "${sweep[@]}"
    has err Resumed
    weldbench "${sweep[@]}" --no-save >unbroken || true
    sed 's/"run": 1,/"run": null,/' out | cmp - unbroken
    weldbench show 1 --json | cmp - out
    same "$(weldbench history --json | jq length)" 1
}

test_what_spoils_every_point_stores_nothing() {
    weldbench example weld-bracket >bracket.wb
    for words in leg=6,8 leg=6:8:1000 throat=-1 'throat=4,5 --plot absent' 'throat=4,5 --lp a.lp'; do
        exits 2 weldbench sweep bracket.wb $words
        [ ! -s out ] && [ ! -e test.db ] || fail "$words was run"
    done
}

test_a_stored_sweeps_input_sweeps_again() {
    weldbench example tube-sign-post >post.wb
    exits 0 weldbench sweep post.wb 'section=CHS 219.1x8,CHS219.1x10' material=S355,S355H --csv
    weldbench show 1 --input | weldbench sweep - --csv | cmp - out
}

test_a_shard_knows_the_users_own_steel() {
    weldbench example tube-study >study.wb
    weldbench material add Mill7 fy=380 fu=510
    exits 0 weldbench sweep study.wb material=Mill7,S355 --shard 1/2 --db one.db --json
    holds out '.swept.material == "Mill7" and .status != "error"'
}

test_a_closed_pipe_keeps_what_is_done() {
    weldbench example tube-study >study.wb
    weldbench sweep study.wb t=3:9:200000 --csv 2>err | head -n 2 >/dev/null
    has err 'the same command resumes'
}

test_a_killed_sweep_shows_the_points_that_it_stored() {
    weldbench example tube-study >study.wb
    mkfifo points
    "$WELDBENCH" sweep study.wb t=3:9:200000 --csv >points &
    {
        head -n 3 >/dev/null
        kill -9 $!
    } <points
    wait $! || true
    exits 0 weldbench show 1
    has out 'not run'
    lacks out '200000 not run'
}

run_tests
