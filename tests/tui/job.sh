#!/bin/bash
# A job: its members, their forms, and the welds that follow them.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

# Three ties of 1178 mm2 at 355 MPa, which yield at 418.2 kN.
start_job() {
    cat >ties.wb <<'JOB'
check    = job
title    = Ties
material = S355H
code     = en1993
case     = tube

[members]
member  section   length
T2      CHS80x5   2000
T10     CHS80x5   2000
T1      CHS80x5   2000

[forces]
member  name  N
T2      ULS1  100
T10     ULS1  500
T1      ULS1  200
JOB
    start ties.wb
    see '3 members, 1 FAIL'
}

order_is() {
    [ "$(screen | sed -nE 's/^[> ](T[0-9]+) .*/\1/p' | xargs)" = "$*" ]
}

test_members_come_worst_first_and_are_filtered_and_sorted() {
    start_job
    eventually order_is T10 T1 T2
    see_pattern '^>T10 +tube +CHS80x5 +FAIL 1.196 +#########!'
    prompt_by s
    enter member
    eventually order_is T1 T2 T10
    press s Enter
    eventually order_is T10 T2 T1
    press /
    type_in pass
    eventually order_is T2 T1
    go_back
    eventually order_is T10 T2 T1
    finish
}

test_an_edit_of_a_member_goes_into_the_job_and_is_undone() {
    start_job
    press Enter
    see 'Ties > tube T10' 'FAIL 1.196'
    fill section CHS80x8
    see 'PASS 0.778'
    go_back
    see_pattern '^>T10 +tube +CHS80x8 +PASS 0.778'
    press u
    see '1 FAIL'
    press C-r
    see 'PASS 0.778'
    press Enter
    see 'Ties > tube T10'
    press r
    see 'Stored as run 1' '3 members'
    press h Enter
    see 'run 1 > job'
    press Enter
    see 'run 1.2 > tube' 'PASS 0.778'
    finish
    same "$(weldbench history --json | jq -c 'map(.check)')" '["job"]'
}

test_the_draft_of_a_member_is_its_whole_job() {
    start_job
    press Enter
    see 'Ties > tube T10'
    fill section CHS80x8
    see 'PASS 0.778'
    hang_up
    start
    see 'Ties  (draft of'
    press Enter
    see_pattern 'T10 +tube +CHS80x8 +PASS 0.778'
    finish
}

test_one_key_goes_to_an_end_weld_that_follows_its_tube() {
    start_job
    press e
    see 'Ties > weld on T10' 'has gained'
    fill throat 5
    see_pattern 'SI  (PASS|FAIL|INCOMPLETE)'
    go_back
    see '4 members'
    press r
    see 'Stored as run 1'
    finish
    weldbench show 1 --json >job.json
    holds job.json '.members[3].check == "weld" and .members[3].section == "CHS80x5" and .members[3].utilisation > 0.5'
}

test_a_lone_tube_has_an_end_weld() {
    printf 'check=tube\nmaterial=S355H\nsection=CHS80x5\n[loads]\nname N\nPull 123\n' >tie.wb
    start tie.wb
    go_to loads
    press e
    see 'weld > ' "that tube's end"
    go_to loads
    press Enter
    see Pull 123
    finish
}

test_a_number_typed_over_a_value_keeps_its_unit() {
    start_job
    finish
    sed -i 's/500$/{pull}/' ties.wb
    printf '[values]\nname value\npull 500 kN\n' >>ties.wb
    start ties.wb
    see '1 FAIL'
    press Tab
    go_to values
    press Enter Right
    see 'delete row'
    enter 300
    see '300 kN' 'PASS 0.717'
    finish
}

test_a_job_is_sized() {
    start_job
    press z
    see 'Take these values?'
    press y
    see_pattern 'SI  PASS'
    hides CHS80x5
    finish
}

test_a_faulty_member_is_mended_from_the_list_of_faults() {
    start_job
    finish
    sed -i 's/^T1 .*2000/T1 CHS80x5 2kN/' ties.wb
    start ties.wb
    see 'No result until' T1
    press Enter
    see 'is a force' 'Esc members'
    fill length 2000
    see 'PASS 0.478'
    go_back
    see '3 members, 1 FAIL'
    finish
}

run_tests
