# Histories in files, through the program.
source "$(dirname "$0")/../support/tap.sh"

plate=(crack t=20 width=200 a0=1 c0=5 law=air)

write_gauges() {
    awk 'BEGIN {
        srand(7); print "time,SG1,SG2"
        for (i = 0; i < 40000; i++) printf "%d,%.5f,%.5f\n", i, 300 * rand(), 500 * rand()
    }' >gauge.csv
}

# reruns_alike KEY=VALUE...: stores a run on gauge.csv, and runs its stored case without the file.
reruns_alike() {
    weldbench "${plate[@]}" history=gauge.csv "$@" --json >first.json
    rm gauge.csv
    weldbench show "$(jq .run first.json)" --input >stored.wb
    weldbench run stored.wb --json --no-save >second.json
    same "$(jq -c 'del(.run)' second.json)" "$(jq -c 'del(.run)' first.json)"
}

test_a_stored_run_keeps_its_spectrum_and_checksum() {
    write_gauges
    reruns_alike column=SG2 history_unit=microstrain material=S355 residue=half detail=71
    holds first.json '.results.blocks > 1 and .results.counted > 13000'
    has stored.wb '[spectrum]'
    has stored.wb 'gauge.csv, channel SG2, 40000 points'
    has stored.wb 'merged into classes'
    grep -qE '^counted_from .*:[0-9a-f]{8}' stored.wb
}

test_a_stored_run_keeps_the_steel_that_fracture_needs() {
    printf '0\n12\n3\n9\n' >gauge.csv
    reruns_alike history_unit=ksi material=S355 'toughness=70 MPa*m^0.5' stress_max=200
    holds first.json '.results.stop == "fracture"'
}

test_a_constant_signal_is_stored_too() {
    printf '5\n5\n5\n' >gauge.csv
    reruns_alike history_unit=MPa required=10
    holds first.json '.status == "pass" and .results.cycles == null and .results.counted == 0'
}

test_a_stored_run_keeps_its_cautions_and_its_rainflow_table() {
    awk 'BEGIN { print "time,stress"
                 for (i = 0; i < 300; i++) print i + 40 * (i >= 200) "," i % 2 * 100 + i % 7 }' >gauge.csv
    reruns_alike history_unit=MPa material=S355 stress_max=90 bending_share=0.1 \
        stress_max_bending=20 'block_duration=5 min' 'required=3 days'
    holds second.json '(.warnings | any(test("time jumps")) and any(test("history reaches 106"))) and
        (.results.rainflow | length) > 3'
    weldbench rerun "$(jq .run first.json)" --json >third.json
    same "$(jq -c 'del(.run)' third.json)" "$(jq -c 'del(.run)' first.json)"
}

test_a_history_alone_is_counted_and_stored() {
    local plate=(crack)
    write_gauges
    reruns_alike column=SG1 history_unit=microstrain material=S355
    holds second.json '.status == "info" and .limit_states == {} and .warnings == [] and
        (.results.rainflow | length <= 1000 and length > 250) and
        (.results | ([.rainflow[].cycles] | add) == .counted)'
}

test_a_gap_or_nan_is_refused_with_its_line() {
    printf 'time,SG1\n0,10\n1,\n2,30\n' >gap.csv
    exits 2 weldbench "${plate[@]}" history=gap.csv column=SG1
    has err gap.csv:3
    printf '10\n20\n-5\nNaN\n30\n' >nan.csv
    exits 2 weldbench "${plate[@]}" history=nan.csv
    has err nan.csv:4
}

test_a_missing_channel_lists_those_in_the_file() {
    write_gauges
    exits 2 weldbench "${plate[@]}" history=gauge.csv column=SG9
    has err SG9
    has err SG1
    has err SG2
}

run_tests
