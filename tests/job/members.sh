# How a job makes its members, and what it refuses.
. "$(dirname "$0")/common.sh"

test_each_member_is_what_it_would_be_alone() {
    frame
    weldbench run in/frame.wb --json >job || same $? 1
    holds job '.members | map(.member) == ["A", "B", "C", "WA", "D"]'
    near "$(jq '.members[1].utilisation' job)" \
        "$(figure .utilisation tube d=4in t=0.25in material=S355 N=200 My=4)"
    local limit
    limit=$(figure '.results.m_max * 0.3e-6' tube d=4in t=0.25in material=S355 N=200 My=4)
    near "$(jq '.members[4].utilisation' job)" \
        "$(figure .utilisation tube section=CHS88.9x5 material=S355 My="$limit")"
    write loads.csv name,Fz,Mx ULS1,600,12 ULS2,100,30
    near "$(jq '.members[3].utilisation' job)" "$(figure .utilisation weld shape=circle \
        section=CHS168.3x8 throat=9 method=elastic material=S355 loads=loads.csv)"
    holds job '.utilisation == (.members | map(.utilisation) | max)
        and .unchecked == (.members | map(.unchecked) | add)
        and .results.failing == (.members | map(select(.status == "fail")) | length)
        and .results.governing == (.members | max_by(.utilisation) | .member)'
}

test_a_bare_length_that_looks_like_feet_is_warned_of() {
    write job.wb 'check = job' 'units = us' 'material = A500C' 'code = aisc' 'case = tube' 'k = 1' \
        'section = HSS6.625x0.280' 'length = 20' '[members]' 'member length N' \
        'key - -50' 'cell 14 -50' 'said 14in -50' 'long 168 -50'
    exits 0 weldbench run job.wb --json
    holds out '.warnings | length == 1 and (.[0] | test("^key, cell .*20 in; if feet"))'
}

# The series under shear does not converge for a stiffened panel a kilometre long.
test_an_unsolved_member_gives_status_3_and_the_others_finish() {
    weldbench example panel-hull | sed 's/^length .*/length = 1000 m/' >odd.wb
    write job.wb 'check = job' 'fy = 355' '[members]' 'member case section My' 'P odd.wb - -' \
        'T tube CHS100x5 1'
    exits 3 weldbench run job.wb --json
    holds out '.status != "pass" and (.members | map(.status)) == ["error", "pass"]'
    exits 3 weldbench size job.wb section
    sed -i 's/CHS100x5 1$/CHS100x5 {P.results.sigma_cr \/ 1MPa}/' job.wb
    exits 3 weldbench size job.wb section
    has err 'member P: the search for a buckling load did not converge'
}

test_a_key_comes_from_the_row_then_the_case_then_the_job() {
    write job.wb 'check = job' 'fy = 200' 'section = CHS100x5' '[values]' 'name value' 'm 4 kNm' \
        '[members]' 'member case fy  t T m' 'job    tube -   - 3 -' 'case   own  -   - - -' \
        'row    own  400 8 3 -' 'value  own  -   - - 2kNm' \
        '[case own]' 'check = tube' 'fy = 300' 'd = 100' 't = 5' '[values]' 'name value' 'm 1 kNm' \
        '[loads]' 'My' '{m}'
    figure '.members[].utilisation' run job.wb >got
    near "$(sed -n 1p got)" "$(figure .utilisation tube d=100 t=5 fy=200 T=3)"
    near "$(sed -n 2p got)" "$(figure .utilisation tube d=100 t=5 fy=300 My=4)"
    near "$(sed -n 3p got)" "$(figure .utilisation tube d=100 t=8 fy=400 My=4 T=3)"
    near "$(sed -n 4p got)" "$(figure .utilisation tube d=100 t=5 fy=300 My=2)"
}

test_bare_numbers_keep_the_units_of_their_own_file() {
    write own.wb 'check = tube' 'd = 100'
    write job.wb 'check = job' 'units = us' 'fy = 50' 'case = own.wb' '[members]' 'member t' \
        'A 0.2' '[forces]' 'member N My' 'A 10 40'
    near "$(figure .utilisation run job.wb)" \
        "$(figure .utilisation tube d=100 t=0.2in fy=50ksi N=10kip My=40kip-in)"
}

test_no_load_is_replaced_unremarked() {
    write job.wb 'check = job' 'material = S355H' 'throat = 4' 'forces = forces.csv' '[members]' \
        'member case section on' 'P tube CHS168.3x8 -' 'W weld - P'
    write forces.csv member,N P,500
    exits 2 weldbench run job.wb members.W.Fz=10
    has err 'member W: Fz: this comes from the tube'
    exits 0 weldbench run job.wb members.P.N=10 --json
    holds out 'any(.warnings[]; test("P: the N of its row .* takes the place"))'
    for slip in Fy=900 T=5; do
        exits 2 weldbench run job.wb $slip
        has err 'this is a load'
        exits 2 weldbench sweep job.wb $slip,1000
    done
}

test_a_load_in_two_columns_is_refused() {
    exits 2 weldbench run - <<<$'check = job\nfy = 355\n[members]\nmember case d t N n\nA tube 90 4 900 1'
    has err 'member A: n: it is given in two columns'
}

test_a_value_that_no_member_uses_gets_a_warning() {
    write job.wb 'check = job' 'fy = {grade}' '[values]' 'name value' 'qq 900 kN' 'half 150 MPa' \
        'grade {2 * half}' '[members]' 'member case' 'A own' '[case own]' 'check = tube' 'd = 90' \
        't = 4' '[values]' 'name value' 'q 1 kN' '[loads]' N '{q}'
    same "$(figure '.warnings[]' run job.wb)" 'the value qq has no effect: no member uses it'
}

test_a_length_or_size_that_is_not_the_exports_gets_a_warning() {
    write forces.csv member,N,section,length A,10,CHS168.3x8,4000
    write job.wb 'check = job' 'fy = 355' 'forces = forces.csv' '[members]' member A
    same "$(figure '.warnings | length' run job.wb length=4.001m d=168.3 t=8)" 0
    figure '.warnings[]' run job.wb length=1m d=168.3 t=10 >out
    has out 'a length of 1 m, but the export has 4 m'
    has out 'another section'
}

test_every_fault_is_listed_and_nothing_is_stored() {
    write job.wb 'check = job' 'fy = 355' 'case = tube' '[members]' 'member case section on My' \
        'A1 -       CHS100x5 -  1' 'B2 -       XYZ      -  1' 'C3 lost.wb -        -  1' \
        'D4 -       CHS100x5 -  -' 'E5 weld    -        Z9 -' 'A1 -       CHS100x5 -  1' \
        'F6 -       CHS100x5 -  {G7.results.m_max}' 'G7 -       CHS100x5 -  {F6.results.m_max}' \
        'H8 -       CHS100x5 -  {A1.results.mmax}' 'J9 -       CHS100x5 -  {A1.results.v_max}' \
        'K0 -       CHS100x5 -  {Z9.results.m_max}'
    exits 2 weldbench run job.wb
    for fault in 'B2: .*XYZ' 'C3: .*lost.wb' 'D4: it has no load' 'E5: on: .*Z9' 'A1: .*repeated' \
        'F6: .*circle' 'H8: .*did you mean m_max' 'J9: .*force' 'K0: .*no member'; do
        grep -q "member $fault" err || fail "no '$fault' in $(cat err)"
    done
    same "$(weldbench history --json)" '[]'
}

test_a_key_that_reaches_no_member_is_refused() {
    frame
    for key in span=3m fexx=E70 case=tub exclude=patch; do
        exits 2 weldbench run in/frame.wb $key
        has err "${key%=*}"
    done
    same "$(figure .unchecked run in/frame.wb exclude=support,parent)" 0
}

test_forces_of_members_that_are_not_listed() {
    frame
    echo Z9,ULS1,5,0 >>in/forces.csv
    exits 2 weldbench run in/frame.wb
    has err Z9
    figure '.warnings[]' run in/frame.wb others=ignore | grep -q 'not checked.*Z9'
}

test_an_export_needs_no_list_of_members() {
    write sap.csv Frame,Station,OutputCase,P,V2,V3,T,M2,M3,Section \
        Text,m,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text 7,0,ULS1,100,0,0,0,0,2,CHS88.9x4 \
        7,1.5,ULS2,100,0,0,0,0,9,CHS88.9x4 8,0,ULS1,100,0,0,0,0,1,CHS114.3x5
    exits 1 weldbench job forces=sap.csv fy=355 --csv
    same "$(cut -d, -f1-3,8,9 out)" 'member,check,status,station,combination
7,tube,fail,1500,ULS2
8,tube,pass,0,ULS1'
}

# All 64 sets of signs, given to a weld by hand, are no worse than the few that the job tries.
test_an_end_weld_takes_the_worst_signs_of_an_export() {
    write sap.csv Frame,Station,OutputCase,P,V2,V3,T,M2,M3 Text,m,Text,KN,KN,KN,KN-m,KN-m,KN-m \
        P,0,ULS,50,40,-30,4,5,-3
    write job.wb 'check = job' 'material = S355' 'forces = sap.csv' '[members]' \
        'member case section throat method on' 'P tube CHS168.3x8 - - -' 'W weld - 5 elastic P'
    write all.csv Fz,Fx,Fy,Mz,Mx,My {,-}50,{,-}40,{,-}30,{,-}4,{,-}5,{,-}3
    local all
    all=$(figure .utilisation weld shape=circle section=CHS168.3x8 throat=5 method=elastic \
        material=S355 loads=all.csv)
    awk "BEGIN { exit !(($(figure '.members[1].utilisation' run job.wb) / $all - 1)^2 < 1e-6) }"
}

test_one_member_that_may_fail_unchecked_makes_the_job_incomplete() {
    write job.wb 'check = job' 'case = tube' 'material = S355H' 'code = aisc' '[members]' \
        'member section N length' 'tie CHS60.3x4 200 -' 'strut CHS60.3x4 -100 7000'
    exits 0 weldbench run job.wb
    has out 'INCOMPLETE  utilisation'
    has out 'strut: INCOMPLETE'
    exits 1 weldbench run job.wb --strict
}

test_a_reference_may_stand_in_a_value_a_key_a_case_or_the_forces() {
    write job.wb 'check = job' 'fy = 355' 'section = CHS100x5' 'case = tube' '[values]' 'name value' \
        'half {0.5 * "A-1".results.m_max}' '[members]' 'member case My gamma_m0' 'F - - -' 'V - {half} -' \
        'C own - -' 'K - 1 {1 + V.utilisation}' 'A-1 - 1 -' '[forces]' 'member My' 'F {half}' \
        '[case own]' 'check = tube' '[loads]' 'My' '{0.5 * "A-1".results.m_max}'
    weldbench run job.wb --json >out
    holds out '.members | (.[0:3] | all(.utilisation - 0.5 | fabs < 1e-9))
        and (.[3].utilisation / .[4].utilisation - 1.5 | fabs < 1e-9)'
    weldbench rerun 1 | grep -q agrees
}

test_warnings_that_differ_in_their_figures_are_said_once() {
    write job.wb 'check = job' 'case = tube' 'material = S355H' 'code = aisc' 'section = CHS60.3x4' \
        '[members]' 'member N length' 'A -100 6000' 'B -120 7000' 'C 50 -'
    weldbench run job.wb --json >out
    holds out '.warnings | map(select(test("may fail, and")))
        | length == 1 and (.[0] | startswith("B, A (the figures are those of B)"))'
}

test_a_long_chain_of_formulas_runs_in_order() {
    write job.wb 'check = job' 'case = tube' 'fy = 355' 'section = CHS100x5' '[members]' 'member My'
    for i in {1..199}; do echo "m$i {m$((i + 1)).utilisation*m$((i + 1)).results.m_max}"; done >>job.wb
    echo 'm200 2' >>job.wb
    near "$(figure '.members[0].utilisation' run job.wb)" "$(figure .utilisation tube d=100 t=5 fy=355 My=2)"
}

test_the_jobs_strength_cannot_raise_a_members_own_steel() {
    printf 'check = job\nsection = CHS100x5\n[members]\nmember case material N\nA tube S235 300\n' >job.wb
    exits 2 weldbench run job.wb fy=355
    has err "above the 235 MPa of this member's own S235"
    exits 1 weldbench run job.wb fy=200
    has out overrides
}

run_tests
