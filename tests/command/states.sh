# What a verdict covers, wherever it is shown.
. "$(dirname "$0")/../support/tap.sh"

strut=(tube material=S355H section=CHS60.3x4 code=aisc N=-200 length=7000)

test_an_estimate_above_one_is_never_a_pass() {
    exits 0 weldbench "${strut[@]}"
    grep '^INCOMPLETE .*1 not checked' out
    lacks out PASS
    for command in 'show 1' history 'report 1' 'diff 1 1'; do
        weldbench $command >shown
        grep -i incomplete shown
        ! grep -E '^(PASS|[0-9 ].* pass )' shown || fail "a pass"
    done
    weldbench show 1 --json >json
    holds json '.status == "pass" and .unchecked == 1 and .limit_states.buckling.estimate > 15'
    weldbench show 1 --csv >csv
    has csv ',governing_state,unchecked,incomplete,section.status,section.utilisation,buckling.status,'
    grep -E ',section,1,1,pass,[0-9.]+,unchecked,' csv
}

test_strict_fails_what_is_not_checked() {
    exits 1 weldbench "${strut[@]}" --strict
    exits 0 weldbench "${strut[@]}" --strict exclude=buckling
    has out 'excluded'
    weldbench show 1 --input >strut.wb
    exits 0 weldbench sweep strut.wb N=-100,-200
    has out '2 incomplete'
    exits 1 weldbench sweep strut.wb N=-100,-200 --strict
}

test_only_a_state_of_the_check_can_be_excluded() {
    exits 2 weldbench "${strut[@]}" 'exclude=buckling patch'
    has err '"patch" is not one of the limit states of tube: section, buckling, ltb'
    exits 0 weldbench "${strut[@]}" 'exclude=section buckling' --json
    holds out '.status == "info" and .utilisation == null and .unchecked == 0'
}

test_a_beam_is_failed_by_its_shear() {
    exits 1 weldbench beam section=IPE400 material=S355 span=1m udl=2000 code=en1993 --json
    holds out '.limit_states.shear.status == "fail" and .limit_states.ltb.status == "pass"'
}

test_runs_with_other_states_share_one_header() {
    for force in -100 100; do
        printf 'check = tube\nmaterial = S355\nd = 100\nt = 5\n[loads]\nN\n%s\n' $force >"$force.wb"
    done
    weldbench run ./-100.wb 100.wb --csv >csv
    same "$(wc -l <csv)" 3
}

test_a_sweep_keeps_its_first_columns() {
    weldbench example tube-study >tube.wb
    weldbench sweep tube.wb t=4,5 code=en1993 --csv >csv || [ $? = 1 ]
    has csv point,t,status,utilisation,stress,angle,region,load_utilisation,governing,t_max,m_max,v_max,n_max,class,error,
}

test_a_broken_rule_with_no_utilisation_at_all() {
    exits 1 weldbench weld material=S355 shape=line d=200 throat=2 --no-save
    has out "FAIL"
    has out "no load is given"
}

run_tests
