# report and diff, through the command line.
. "$(dirname "$0")/../support/tap.sh"

hostile="=1+1 <b>x</b> %s '); DROP TABLE runs; "$'\e[2J'

# store ROWS [key=value...]: stores a tube whose load table has these rows.
store() {
    printf 'check = tube\nmaterial = S355\nd = 200\nt = 8\n[loads]\nname N T\n%b\n' "$1" >case.wb
    weldbench run case.wb "${@:2}" >/dev/null || [ $? = 1 ]
}

test_the_ending_chooses_the_format() {
    store 'A 100 10' title=Mast --project 'Pier 4'
    weldbench note 1 'agrees with the drawing'
    exits 0 weldbench report 1 -o a.html
    exits 0 weldbench report 1 --output a.MD
    exits 0 weldbench report '#1' -o a.txt
    exits 0 weldbench report 1
    for file in a.html a.MD a.txt out; do
        has $file 'Pier 4'
        has $file 'agrees with the drawing'
        has $file '200 mm'
        has $file PASS
    done
    has a.html '<svg'
    has a.MD '# Mast'
    lacks a.txt '<svg'
}

test_a_refused_report_writes_nothing() {
    store 'A 100 10'
    exits 2 weldbench report 1 -o a.doc
    has err '.html'
    echo old >a.html
    exits 2 weldbench report 1 9 -o a.html
    exits 2 weldbench report 1 --json -o a.html
    same "$(cat a.*)" old
    exits 3 weldbench report 1 -o missing/a.html
}

test_several_runs_keep_their_own_units() {
    store 'A 100 10'
    store 'A 1e5 10' units=us d=8 t=0.5
    exits 0 weldbench report 1 2
    has out '2 runs: 1 FAIL, 1 PASS'
    has out '200 mm'
    has out '0.5 in'
    exits 0 weldbench report 1 2 --units si
    has out '12.7 mm'
}

test_a_hostile_title_is_inert() {
    store '<i>y</i> 100 10' "title=$hostile"
    store 'B 100 10'
    for ending in html md; do
        weldbench report 1 2 -o a.$ending
        has a.$ending '&lt;b&gt;x&lt;/b&gt; %s'
        lacks a.$ending '<b>x'
        lacks a.$ending $'\e'
    done
    lacks a.html '<i>y'
    for command in 'diff 1 2' 'diff 1 2 --json' 'report 1' 'show 1 --csv'; do
        weldbench $command >out
        has out 'DROP TABLE'
        lacks out $'\e'
    done
    has out ",\"'=1+1"
}

test_diff_gives_inputs_then_results_then_verdicts() {
    store 'A 100 0'
    store 'A 150 0' material=S275
    exits 0 weldbench diff 1 2
    grep -Eq 'material +S355 +S275' out
    grep -Eq 'fy \[MPa\] +355 +275' out
    grep -Eq 'loads A: N \[kN\] +100 +150' out
    grep -Eq '^utilisation .* \+93\.6%' out # 1.5 * 355 / 275
    same "$(grep -Eo '^(Changed inputs|Results|PASS)' out | xargs)" 'Changed inputs Results PASS PASS'
    exits 0 weldbench diff 1 2 --json
    holds out '.same_input == false and .first.run == 1 and .second.status == "pass"'
    holds out '.inputs | any(.table == "loads" and .key == "N" and .second == 150000 and .percent == 50)'
}

test_diff_of_equal_and_nearly_equal_inputs() {
    store 'A 100 10'
    store 'A 100 10'
    store 'A 100 10' t=8.00000001
    store 'A 100 10' t=0.8cm
    exits 0 weldbench diff 1 2
    has out 'inputs are the same'
    exits 0 weldbench diff 1 3
    has out 8.00000001
    exits 0 weldbench diff 1 4 --json
    holds out '.inputs == [] and .same_input == false'
}

test_diff_follows_rows_that_move() {
    store 'A 100 10\nC 300 10'
    store 'A 100 10\nB 200 0\nC 300 20'
    exits 0 weldbench diff 1 2 --json
    holds out '[.inputs[] | [.name, .key]] == [["B", null], ["C", "T"]]'
    exits 0 weldbench diff 2 1 --json
    holds out '.inputs[0] | .first == "N 200 kN" and .second == null'
}

test_diff_sees_beyond_the_rows_that_a_result_repeats() {
    store "$(seq -f 'L%g 100 10' 900)"
    store "$(seq -f 'L%g 100 10' 900 | sed '800s/ 10$/ 11/')"
    store "$(seq -f 'L%g 200 20' 900)"
    exits 0 weldbench diff 1 2 --json
    holds out '[.inputs[] | [.row, .key]] == [[800, "T"]]'
    exits 0 weldbench diff 1 3
    has out '1780 more changes'
}

test_diff_sees_an_edited_material() {
    weldbench material add mine fy=300 fu=400
    store 'A 100 10' material=mine
    weldbench material remove mine
    weldbench material add mine fy=320 fu=400
    store 'A 100 10' material=mine
    exits 0 weldbench diff 1 2 --json
    holds out '[.inputs[] | [.key, .first, .second]] == [["fy", 300, 320]]'
}

test_diff_across_units_and_checks() {
    store 'A 100kN 10kNm'
    store 'A 100kN 10kNm' units=us d=200mm t=8mm
    exits 0 weldbench diff 1 2 --json
    holds out '[.inputs[].key] == ["units"] and all(.results[]; .first == .second)'
    weldbench run "$SOURCE/tests/cases/weld/bracket.wb" >/dev/null || [ $? = 1 ]
    exits 0 weldbench diff 1 3
    grep -Eq 'check +tube +weld' out
    has out 'only the inputs that both have'
}

test_diff_sees_no_change_in_a_steel_that_gives_no_modulus() {
    weldbench material add Own fy=300 fu=400
    weldbench tube material=Own d=100 t=5 T=3
    weldbench rerun 1 T=4
    exits 0 weldbench diff 1 2
    has out 'T [kNm]'
    lacks out steels
}

test_diff_refuses() {
    store 'A 100 10'
    exits 2 weldbench diff 1
    exits 2 weldbench diff 1 1 1
    exits 2 weldbench diff 1 2
    exits 2 weldbench diff 1 1 --csv
}

test_results_of_different_checks_are_not_compared() {
    for name in weld-bracket panel-deck; do
        weldbench example $name | weldbench run - --json >/dev/null
    done
    exits 0 weldbench diff 1 2 --json
    holds out '.results == [] and .second.utilisation > 0'
    exits 0 weldbench diff 1 2
    lacks out 'throat area'
}

run_tests
