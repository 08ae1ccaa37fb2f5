#!/bin/bash
# Files as analysis programs and loggers write them, through the real checks.
. "$(dirname "$0")/../support/tap.sh"

ROBOT='FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)'
LABVIEW='LabVIEW Measurement\t\nDecimal_Separator\t,\n***End_of_Header***\t\n'

# These take the text of the file, as printf's %b does, and then any further keys.
tube() {
    printf %b "$1" >f.csv
    weldbench tube d=168.3 t=8 fy=355 loads=f.csv "${@:2}" --json --no-save
}

weld() {
    printf %b "$1" >f.csv
    weldbench weld material=S355 throat=6 shape=box b=100 d=200 method=elastic loads=f.csv \
        "${@:2}" --json --no-save
}

crack() {
    printf %b "$1" >f.csv
    weldbench crack t=20 width=200 a0=1 c0=2 paris_c=3e-13 paris_m=3 paris_units=mm \
        history=f.csv "${@:2}" --json --no-save
}

# segment UNIT NAME
segment() {
    printf 'Channels\t1\t\nY_Unit_Label\t%s\t\n***End_of_Header***\nX_Value\t%s\tComment\n' "$@"
    printf '0,0\t0,0\n0,1\t100,5\n0,2\t-20,0\n'
}

test_robot_envelope_marks_are_dropped() {
    tube "Bar/Node/Case;$ROBOT\n1/ 2/ 3 (C);100,5;2;3;4;5;-6\n" >clean
    tube "Pręt/Węzeł/Przypadek;$ROBOT\n1/ 2/ 3 (C);100,5>>;2;3;4;5;-6 <<\n" >marked
    cmp clean marked
}

test_robot_global_extremes_are_no_loads() {
    exits 2 tube ";$ROBOT\nMAX;1;2;3;4;5;6\nBar;7;7;7;7;7;7\nNode;9;9;9;9;9;9\n"
    has err 'f.csv:2: loads: "MAX" starts a table of global extremes'
}

test_a_weld_refuses_robot_however_its_first_column_is_headed() {
    local first
    for first in 'Pręt/Węzeł/Przypadek' name ''; do
        exits 2 weld "$first;$ROBOT\n1/ 2/ 3 (C);1;2;3;4;5;6\n"
        has err 'member forces'
    done
    exits 2 weld "Case;$ROBOT\n3 (C);1;2;3;4;5;6\n"
    has err 'member forces'
    exits 0 weld "$ROBOT\n1;2;3;4;5;6\n"
    has out 'if they are member forces'
    exits 0 weld "NAME;$ROBOT\n1/2/2024;1;2;3;4;5;6\n"
    lacks out 'member forces'
}

test_a_station_may_carry_its_unit() {
    exits 0 tube 'Beam,Output Case,Station m,P kN,V2 kN,V3 kN,T kN-m,M2 kN-m,M3 kN-m\nB1,C,1.5,1,2,3,4,5,6'
    holds out '.loads[0].name == "B1 @1.5 C"'
}

test_a_load_key_cannot_pick_the_wrong_axis_of_a_rectangle() {
    exits 0 tube 'P,V2,V3,T,M2,M3\n1,2,3,4,5,6' Mz=7
    exits 0 weldbench tube section=RHS200x100x6 fy=355 loads=f.csv N=7 --no-save
    exits 2 weldbench tube section=RHS200x100x6 fy=355 loads=f.csv Mz=7 --no-save
    has err 'Mz could mean either axis'
    exits 2 weldbench tube h=200 b=100 t=6 fy=355 loads=f.csv loads.1.Vy=7 --no-save
    has err 'Vy could mean either axis'
}

test_a_spreadsheet_error_is_no_comment() {
    local cell
    for cell in '#DIV/0!' '#BEZUG!' '#####'; do
        exits 2 tube "N\tMy\n1\t2\n3\t$cell\n"
        has err "f.csv:3: loads row 2, My: \"$cell\""
    done
    exits 2 tube 'N;My\n1;2\n#WERT!;#WERT!\n'
    has err 'f.csv:3'
}

test_units_as_spelt() {
    tube 'My[kip-ft]\n10\n' >clean
    tube 'My[kipft]\n10\n' | cmp clean -
    exits 0 weldbench tube units=us d=168.3mm t=8mm fy=355MPa N=10tonf --json --no-save
    has out 'tonf was taken as 1000 kgf'
    holds out "(.utilisation / $(tube 'N\n98.0665\n' | jq .utilisation) - 1 | fabs) < 1e-12"
}

test_a_title_that_names_a_system_of_units_covers_moments() {
    exits 2 tube 'Units: kN, mm\nN,My\n1,2\n'
    has err '"kN-mm"'
    exits 0 tube 'Units: kN, m\nN,My\n1,2\n'
    exits 0 tube 'Units: kN, mm, kNm\nN,My\n1,2\n'
}

test_a_titles_unit_stays_with_an_inlined_table() {
    printf 'Forces in kips\nname,N\nA,10\n' >f.csv
    exits 0 weldbench tube units=us d=6 t=0.25 fy=50 loads=f.csv
    weldbench show 1 --input >stored.wb
    exits 0 weldbench run stored.wb --no-save
    exits 2 weldbench run stored.wb units=si --no-save
    has err 'the titles mention "kips"'
}

test_a_loggers_error_code_is_refused() {
    exits 2 crack 'time,stress\n0,0.5\n1,100\n2,-9999\n3,0\n'
    has err 'f.csv:4: history: "-9999" is a logger'
    exits 2 crack 'time,SG[ue]\n0,0.5\n1,100\n2,7999\n3,0\n'
    has err 'f.csv:4: history: "7999" is a logger'
    exits 0 crack 'time,SG[psi]\n0,0.5\n1,100\n2,7999\n3,0\n'
}

# readings AWK-TIME: 300 rows, with that expression of i in the first column.
readings() {
    awk "BEGIN { print \"time,stress\"; for (i = 0; i < 300; i++) print $1 \",\" i % 2 * 100 }"
}

test_a_jump_in_time_gets_a_warning() {
    exits 0 crack "$(readings '(i + 40 * (i >= 200)) / 10')"
    has out 'time jumps by 41 steps at line 202'
    exits 0 crack "$(readings 'sprintf("10:%02d:%02d", i / 60 + (i >= 200), i % 60)')"
    has out 'time jumps by 61 steps at line 202'
}

test_rounded_uneven_or_restarted_times_are_no_jump() {
    local time
    for time in 'int(i * 1.4)' 'i % 100' '(i % 2 ? 10 * i - 9 : 10 * i)'; do
        exits 0 crack "$(readings "$time")"
        lacks out 'time jumps'
    done
}

test_labview_segments_must_agree() {
    exits 0 crack "$LABVIEW$(segment MPa A && segment N/mm2 A)"
    holds out '.results.counted == 2'
    exits 2 crack "$LABVIEW$(segment MPa A && segment ksi A)"
    has err 'f.csv:12: history: this segment has "ksi" where the first has "MPa"'
    exits 2 crack "$LABVIEW$(segment MPa A && segment MPa B)"
    has err 'f.csv:14: history: this segment has "B"'
}

test_a_missing_channel_points_at_the_header() {
    exits 2 crack 'Bridge\ntime,A,B\n0,1,2\n1,3,4\n'
    has err 'f.csv:2: column:'
}

run_tests
