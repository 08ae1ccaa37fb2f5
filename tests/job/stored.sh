# Jobs in the history: standing alone, members, revisions, sweeps and shards.
. "$(dirname "$0")/common.sh"

any_verdict() {
    weldbench "$@" >out 2>err || [ $? = 1 ] || fail "$*: $(cat err)"
}

test_a_stored_job_needs_no_file_and_no_library() {
    frame
    weldbench material add Mill fy=380 fu=510 E=210000 beta_w=0.9 >/dev/null
    any_verdict run in/frame.wb material=Mill --json
    weldbench show 1 --json | cmp - out
    holds out '.results.sources | map(.file) == ["frame.wb", "forces.csv", "brace.wb"]
        and all(.checksum | startswith("crc32:"))'
    rm -r in
    weldbench material edit Mill fy=100 >/dev/null
    any_verdict rerun 1
    has out 'agrees with run 1'
    weldbench show 2 --input | cmp - <(weldbench show 1 --input)
    weldbench show 2 | grep -q forces.csv
    weldbench history --json --input brace.wb >out
    holds out 'map([.run, .kind, .sweep]) == [[2, "job", false], [1, "job", false]]'
}

test_a_package_labels_the_jobs_keys_and_links_for_a_checker() {
    weldbench example job-bridge >bridge.wb
    any_verdict run bridge.wb
    any_verdict report 1
    sed -n '1,/Source files/p' out >summary
    grep -Eq '^gamma_m1 +1.1 +partial factor on buckling' summary
    grep -Eq '^G1.results.m_max +from that member +[0-9]+ kNm' out
}

test_a_member_is_a_whole_run() {
    frame
    any_verdict run in/frame.wb --json
    cp out job
    for n in 1 2 3 4 5; do
        weldbench show 1.$n --json >member
        holds member ".run == 1 and .utilisation == $(jq ".members[$n - 1].utilisation" job)"
        weldbench show 1.$n --input >alone.wb
        same "$(figure .utilisation run alone.wb)" "$(jq .utilisation member)"
    done
    weldbench show 1.WA --steps | grep -q '^weld: WA'
    exits 2 weldbench show 1.6
    same "$(figure .utilisation run - <<<$'check = job\n[members]\nmember case\nX alone.wb')" \
        "$(jq .utilisation member)"
}

test_members_of_a_large_job_are_worked_out_when_they_are_shown() {
    write forces.csv member,N $(seq -f 'm%g,1' 600) last,123
    exits 0 weldbench job forces=forces.csv section=CHS100x5 fy=355
    same "$(sqlite3 test.db 'SELECT count(*) FROM members')" 0
    near "$(weldbench show 1.601 --json | jq .utilisation)" "$(figure .utilisation tube d=100 t=5 fy=355 N=123)"
}

test_diff_lists_what_changed_in_a_members_case_and_nothing_else() {
    frame
    any_verdict run in/frame.wb
    sed -i 's/t = 0.25/t = 0.3/' in/brace.wb
    any_verdict run in/frame.wb members.WA.t_support=20
    weldbench diff 1 2 --json >out
    holds out '.inputs | map([.key, .second]) == [["t_support", "20"], ["brace.wb: t", "0.3"]]'
}

test_histories_are_kept_as_their_counts() {
    write gauges.csv 'a[MPa],b[MPa]' 0,0 120,60 20,10 90,45 -30,-15
    write job.wb 'check = job' 'law = air' 'case = toe' '[members]' 'member history column' \
        'A gauges.csv a' 'B gauges.csv b' '[case toe]' check=crack t=20 width=200 a0=1 c0=5
    any_verdict run job.wb --json
    holds out '.results.sources[1] | .file == "gauges.csv" and (.checksum | startswith("crc32:"))'
    rm gauges.csv
    any_verdict rerun 1
    has out agrees
    same "$(weldbench show 2.2 --json | jq .results.cycles)" "$(weldbench show 1.2 --json | jq .results.cycles)"
    any_verdict rerun 1 law=marine
    [ "$(weldbench show 3.2 --json | jq .results.cycles)" != "$(weldbench show 1.2 --json | jq .results.cycles)" ]
}

test_a_revision_supersedes() {
    frame
    any_verdict run in/frame.wb
    any_verdict rerun 1 share=0.6 revision=B members.C.section=CHS114.3x5
    has out 'revises run 1'
    near "$(weldbench show 2.5 --json | jq .utilisation)" "$(weldbench show 1.5 --json | jq '2 * .utilisation')"
    weldbench show 2.3 --input | grep -q CHS114.3x5
    weldbench history --json >out
    holds out 'map([.revision, .superseded_by]) == [["B", null], ["", 2]]'
}

test_a_job_is_swept_by_a_key_or_a_value() {
    frame
    any_verdict sweep in/frame.wb share=0.3,0.9 material=S235,S355 --json
    cp out points
    same "$(sed -n 3p points | jq -c .members)" "$(figure '.members | tojson' run in/frame.wb share=0.9 material=S235)"
    rm -r in
    same "$(weldbench show 1.3 --json | jq -c .members)" "$(sed -n 3p points | jq -c .members)"
    any_verdict rerun 1
    has out agrees
}

test_shards_keep_links_and_become_one_job() {
    frame
    for shard in 1 2 3 4; do
        any_verdict run in/frame.wb --shard $shard/4 --db $shard.db --json
        jq -c '.members | map(.member)' out
    done >shares
    same "$(cat shares)" $'["A","WA"]\n["B","D"]\n["C"]\n[]'
    weldbench import 1.db 3.db 2>err
    has err 'shards 2, 4 of 4 are missing'
    weldbench import {1,2,3,4}.db && weldbench import {1,2,3,4}.db
    weldbench history --json >out
    holds out 'map(.run) == [5]'
    local verdict='[.status, .utilisation, .unchecked, .results, .members] | tojson'
    same "$(weldbench show 5 --json | jq -r "$verdict")" "$(figure "$verdict" run in/frame.wb)"
    same "$(sqlite3 test.db 'SELECT count(*) FROM members WHERE run = 5')" 5
    exits 2 weldbench tube d=100 t=5 fy=355 --shard 1/2
}

test_a_job_is_exported_with_its_members() {
    frame
    any_verdict run in/frame.wb
    weldbench export copy.db
    weldbench show 1.4 --steps --db copy.db | cmp - <(weldbench show 1.4 --steps)
    same "$(sqlite3 copy.db 'SELECT count(*) FROM members')" 5
}

run_tests
