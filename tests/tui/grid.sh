#!/bin/bash
# Tables: typing, pasting and faults.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

open_loads() {
    write_bracket
    start bracket.wb
    go_to loads
    press Enter
    see 'delete row' ULS2
}

# Stores the case, and leaves the run in run.json.
store_and_finish() {
    go_back
    see 'r store'
    press r
    see 'Stored as run 1'
    finish
    weldbench show 1 --json >run.json
}

test_a_row_is_typed_with_tabs() {
    open_loads
    press End
    type_in Wind
    see Wind
    press Tab
    see_pattern '3 Wind'
    press Tab
    enter -300
    see_pattern '3 Wind +- +-300'
    press Up C-y
    see_pattern '> +4 Wind'
    press Home C-d
    see 'Deleted row 1'
    store_and_finish
    holds run.json '[.loads[].name] == ["ULS2", "Wind", "Wind"]'
    weldbench run bracket.wb loads= Fy=-300 --json --no-save >alone.json
    holds run.json ".loads[2].utilisation == $(jq .utilisation alone.json)"
}

test_a_paste_with_a_header_replaces_the_table() {
    open_loads
    printf 'name\tMz [kNm]\tFy [N]\r\nquake\t-30\t-150000\r\n' | paste_in -p
    see 'the table has 1 row' 'PASS 0.606' quake
    press C-u
    see ULS2 'PASS 0.749'
    finish
}

test_a_paste_without_brackets_is_not_taken_for_commands() {
    open_loads
    press End
    see_pattern '^> new'
    printf 'dead\t0\t-100\nquake\t0\t-200,5\n' | paste_in
    see 'the table has 4 rows'
    store_and_finish
    holds run.json '[.loads[].name] == ["ULS1", "ULS2", "dead", "quake"]'
    holds run.json '(.loads[3].utilisation / .loads[2].utilisation - 2.005 | fabs) < 0.005'
}

# A slow line delivers typing in pieces that look like pastes, and may cut a number in two.
test_typing_that_comes_in_bursts_lands_where_it_was_typed() {
    open_loads
    press Right
    printf '11\n22\n' | paste_in
    see_pattern '2 ULS2 +22 '
    printf '33\t-4' | paste_in
    see_pattern '^>  +3 .* 33 '
    enter 4
    see_pattern '3 .* 33 +-44 '
    see_pattern '1 ULS1 +11 +-150'
    see_pattern '2 ULS2 +22 +-90'
    finish
}

test_commands_in_a_burst_are_not_taken_for_a_paste() {
    write_bracket
    start bracket.wb
    go_to loads
    printf '/throat\n4\n' | paste_in
    see 'FAIL 1.124' 'r store'
    finish
}

test_cells_pasted_in_the_wrong_place_do_nothing() {
    local brackets
    write_bracket
    for brackets in -p ""; do
        start bracket.wb
        go_to throat
        printf 'xr\t0\t-100\nquake\t0\t-200\n' | paste_in $brackets
        see 'Nothing was pasted' 'PASS 0.749' 'not stored'
        finish
    done
}

test_two_pasted_cells_never_make_one_number() {
    write_bracket
    start bracket.wb
    go_to throat
    press Enter
    see 'Esc cancel'
    printf '5\t1/2\n' | paste_in -p
    press Enter
    see '5, 1/2' 'no result'
    finish
}

test_a_case_pasted_without_brackets_opens() {
    write_bracket
    start
    see Welcome
    paste_in <bracket.wb
    see 'Bracket B12' 'PASS 0.749'
    finish
}

test_a_paste_on_the_form_opens_the_grid() {
    write_bracket
    start bracket.wb
    go_to loads
    printf 'name;Fy;Mz\nsnow;-150;-30\n' | paste_in -p
    see snow 'PASS 0.606' 'delete row'
    finish
}

test_a_paste_that_does_not_fit_changes_nothing() {
    open_loads
    printf 'a\t1\t2\nb\t1\n' | paste_in -p
    see 'Nothing was pasted' ULS1 'PASS 0.749'
    finish
}

test_a_table_with_decimal_commas_keeps_its_values() {
    write_bracket
    sed -i '/\[loads\]/,$d' bracket.wb
    printf '[loads]\nname;Fy;Mz\nA;-150,000;-30,0\n' >>bracket.wb
    start bracket.wb
    see 'PASS 0.606'
    fill units us
    see ' US  PASS 0.606'
    finish
}

test_a_pasted_case_opens() {
    write_bracket
    start
    paste_in -p <bracket.wb
    see 'weld > Bracket B12' 'PASS 0.749'
    finish
}

test_a_bad_cell_is_marked_and_found_again() {
    open_loads
    press Down Right Right
    enter 9mm
    see 'loads, row 2, Fy' 'no result'
    see_pattern '^>! +2 .* !9mm'
    go_back
    see_pattern '^>!loads'
    press '!'
    see 'delete row'
    enter -90
    see 'PASS 0.749'
    finish
}

test_a_word_is_typed_into_its_cell_whatever_its_letters() {
    open_loads
    enter dead
    enter quake
    see_pattern '1 dead +- +-150'
    see_pattern '2 quake +- +-90'
    press Right Right Up
    enter crude
    see 'loads, row 2, Fy' crude dead quake
    finish
}

test_a_letter_alone_on_a_number_is_still_a_command() {
    open_loads
    press Right Right c
    see_pattern '> +2 ULS1'
    press d
    see 'Deleted row 2'
    press q
    see 'r store'
    finish
}

test_a_choice_is_typed_in_a_cell_that_also_takes_a_number() {
    printf 'check=beam\nsection=IPE400\nmaterial=S355\nspan=6m\n[point_loads]\nx P\n3m 50\n' >beam.wb
    start beam.wb
    go_to point_loads
    press Enter
    see 'delete row'
    eventually right_until 'centre'
    enter top
    see_pattern '3m +50 .*top'
    finish
}

# Read in mm, these positions would all but take the load off the beam.
test_a_small_bare_position_asks_and_its_column_keeps_the_unit() {
    printf 'check=beam\nsection=IPE400\nmaterial=S355\nspan=9m\nudl=1\n' >beam.wb
    start beam.wb
    go_to point_loads
    press Enter
    see_pattern '^> new'
    type_in 3
    see '3 mm'
    press Tab
    see 'Is x really 3 mm?' '3 ft'
    press Enter
    see_pattern '^> +1 +3 +-'
    enter 20
    see_pattern '^> new'
    see 'this column is in m.'
    type_in 6
    see '6 m'
    press Tab
    see_pattern '2 +6 +!-'
    enter 30
    see_pattern '2 +6 +30'
    store_and_finish
    printf '[point_loads]\nx P\n3000 20\n6000 30\n' >>beam.wb
    weldbench run beam.wb --json --no-save >typed.json || [ $? = 1 ]
    holds run.json ".utilisation > 0 and .utilisation == $(jq .utilisation typed.json)"
}

right_until() {
    local before
    before=$(screen)
    tail -n 3 <<<"$before" | grep -q "$1" && return
    press Right
    eventually differs_from "$before"
    return 1
}

run_tests
