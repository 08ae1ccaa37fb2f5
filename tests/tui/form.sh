#!/bin/bash
# The form: editing, faults, undo, units, files, storing, and slow work.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

# What the shell gives for the bracket with these keys, as the screen shows it.
verdict_of() {
    weldbench run bracket.wb "$@" --no-save --json |
        jq -r '"\(.status | ascii_upcase) \(.utilisation)"' | awk '{ printf "%s %.3f", $1, $2 }'
}

test_each_check_goes_from_form_to_history() {
    local check run=0
    start
    see Welcome Examples weld-bracket
    for check in weld tube panel beam crack; do
        new $check "First $check"
        press r
        run=$((run + 1))
        see "Stored as run $run "
    done
    finish
    start
    see 'Projects and their latest runs' '5 runs' 'First crack'
    see_no 'Go on with'
    press h
    see '> history'
    for check in crack beam panel tube weld; do
        press Enter
        see "First $check" 'Stored 2' 'edit a copy'
        see_pattern '(SI|US)  (PASS|FAIL|INFO|INCOMPLETE)'
        press q j
        run=$((run - 1))
    done
    finish
}

test_the_result_follows_an_edit_and_its_undoing() {
    write_bracket
    start bracket.wb
    see 'PASS 0.749'
    go_to throat
    enter 4
    see "$(verdict_of throat=4)" '4 mm'
    press u
    see 'PASS 0.749' '6 mm'
    press C-r
    see "$(verdict_of throat=4)"
    press r
    see 'Stored as run 1'
    press r
    see 'already stored, as run 1'
    finish
    weldbench history --json >runs
    holds runs 'length == 1 and .[0].status == "fail"'
}

test_starting_values_are_marked_and_named_when_stored() {
    start
    new weld Cleat
    see '~throat' '~material'
    fill throat 5
    see '> throat'
    go_to loads
    press Enter
    see '-150~' '-30~'
    press Right Right
    enter -200
    see '-200 ' '-30~'
    press q
    see 'r store'
    fill units us
    see 'Every value keeps its size' '~welds' '  throat'
    press r
    see 'Stored as run 1' 'came: material' welds 'loads.'
    hides ' throat,'
    finish
}

test_a_case_from_a_file_has_no_starting_values() {
    write_bracket
    start bracket.wb
    see 'PASS 0.749' '  material'
    press r
    see 'Stored as run 1'
    hides 'came:'
    finish
}

test_a_warning_goes_with_the_verdict() {
    write_bracket
    start bracket.wb
    see 'Warning: ULS2'
    press Left Left
    see '[results]' '(elastic utilisation'
    press :
    see_pattern '1 warning .* PASS 0.749'
    finish
}

test_a_cut_table_points_to_the_details_and_not_to_a_flag() {
    write_bracket
    seq -f 'L%g -10 -1' 200 >>bracket.wb
    SIZE=160x70 start bracket.wb
    see 'PASS 0.749'
    press Left Left
    see '[results]' 'open the details'
    hides --details
    finish
}

# Goes to the next chart, unless the text is shown.
tab_until() {
    local before
    before=$(screen)
    [[ $before == *"$1"* ]] && return
    press Tab
    eventually differs_from "$before"
    return 1
}

test_the_chart_cursor_starts_on_the_curve_and_not_on_a_limit() {
    start
    new crack Toe
    see_pattern 'SI  (PASS|FAIL|INFO|INCOMPLETE)'
    press c
    see 'zoom'
    eventually tab_until '[growth]'
    see 'depth a: point 1 of'
    finish
}

test_an_error_is_marked_and_kept_until_it_is_corrected() {
    write_bracket
    start bracket.wb
    fill throat '6 kN'
    see 'is a force' 'no result'
    see_pattern '^>!throat +6 kN'
    see_no PASS
    press r
    see 'There is no result'
    press Enter End BSpace C-h
    enter mm
    see 'PASS 0.749'
    see_pattern '^> throat +6 mm'
    finish
    same "$(weldbench history --json | jq length)" 0
}

test_escape_leaves_a_value_as_it_was() {
    write_bracket
    start bracket.wb
    go_to throat
    type_in 99
    see '99 mm'
    go_back
    see_pattern '^> throat +6 mm'
    see 'PASS 0.749'
    finish
}

test_lists_filter_and_fields_come_and_go() {
    write_bracket
    start bracket.wb
    go_to material
    press Enter
    type_in 275
    see S275
    see_no S235
    press Enter
    see "$(verdict_of material=S275)"
    fill gamma_m2 1.1
    fill code aisc
    go_to gamma_m2
    see 'No effect here'
    press x
    go_to fexx
    see_no '  gamma_m2'
    finish
}

test_one_way_of_giving_a_thing_replaces_the_other() {
    write_bracket
    start bracket.wb
    fill leg 10
    see 'leg takes the place of throat' "$(verdict_of throat= leg=10)"
    finish
}

test_an_unknown_key_can_be_removed() {
    write_bracket
    sed -i '1a throte = 5' bracket.wb
    start bracket.wb
    see 'Not part of this check' 'did you mean'
    see_pattern '^>!throte'
    press x
    see 'PASS 0.749'
    finish
}

test_display_units_never_change_a_bare_number() {
    write_bracket
    start bracket.wb
    press i
    see ' US ' ' kip'
    fill throat 5
    see "$(verdict_of throat=5mm)" '5 mm' 'read in mm'
    finish
}

test_changing_the_units_key_keeps_every_value() {
    write_bracket
    start bracket.wb
    fill units us
    see 'Every value keeps its size' ' US  PASS 0.749'
    fill throat 1/4
    see '1/4 in' "$(verdict_of throat=6.35mm)"
    finish
}

test_changing_the_units_key_asks_about_a_table_file() {
    write_bracket
    printf 'Fy\n-150\n' >loads.csv
    sed -i '/\[loads\]/,$d; 1a loads = loads.csv' bracket.wb
    start bracket.wb
    fill units us
    see 'Bare numbers in loads'
    press n
    see " SI  $(verdict_of)"
    finish
}

test_a_file_is_not_overwritten_without_asking() {
    write_bracket
    start
    prompt_by o
    type_in bra
    press Tab Enter
    fill throat 8
    press w Enter Enter
    see 'bracket.wb exists. Overwrite it?'
    press n
    see 'left as it was'
    has bracket.wb '6 mm'
    press w Enter Enter
    see 'Overwrite it?'
    press y
    see 'Wrote bracket.wb'
    grep -q 'throat *= 8' bracket.wb
    press w Enter
    enter no/such/folder.wb
    see 'Not written' 'No such file' '8 mm'
    prompt_by w
    enter html
    press Enter
    see 'Wrote bracket-b12.html' 'run 1'
    has bracket-b12.html '<svg'
    finish
}

test_a_database_that_cannot_be_used_still_lets_one_compute() {
    write_bracket
    echo 'This is not a database, and it is long enough to show it.' >test.db
    cp test.db before
    start
    see 'You can compute, but not store'
    prompt_by o
    enter bracket.wb
    fill throat 8
    see "$(verdict_of throat=8)" 'No draft is being kept'
    press r
    see 'Not stored' '8 mm'
    press q
    see 'Lose its edits?'
    finish
    cmp test.db before
}

test_no_save_leaves_no_file() {
    write_bracket
    start --no-save bracket.wb
    fill throat 8
    press r
    see 'Not stored: --no-save'
    console 'set throat=7'
    see "$(verdict_of throat=7)"
    finish
    [ ! -e test.db ] && [ ! -e .local ]
}

test_slow_work_is_cancelled_and_leaves_no_stale_result() {
    write_bracket
    awk 'BEGIN { print "Fx Fy Fz Mx Mz"; for (i = 1; i <= 100000; i++) print i % 37, i % 91, 9, 2, i % 13 }' >many.txt
    start bracket.wb
    fill code mv103
    fill method polytope
    fill elements 100
    see_pattern 'SI  (PASS|FAIL)'
    go_to loads
    prompt_by f
    enter many.txt
    see 'Computing...' 'Esc cancels'
    if shows_pattern 'PASS|FAIL'; then fail 'a stale result is shown'; fi
    go_to welds
    press Enter
    see 'Esc stop' 'Del clear'
    press q
    see 'r store' 'Computing...'
    press Escape
    see 'Cancelled. An edit' 'no result'
    press r
    see_pattern '^ Computing\.\.\.'
    press Escape
    see_pattern '^ Cancelled\.$'
    press u
    see_pattern 'SI  (PASS|FAIL)'
    finish
    same "$(weldbench history --json | jq length)" 0
}

test_a_chart_has_a_cursor_and_a_zoom() {
    printf 'check=tube\nd=100\nt=6\nfy=355\n[loads]\nN\n100\n' >tie.wb
    start tie.wb
    go_to d
    press c
    see zoom
    eventually tab_until '[contour]'
    see 'point 1 of' '= 0 deg' ' MPa'
    press Right
    see 'point 2 of'
    press + +
    see 'zoom x4'
    press 0
    see_no 'zoom x4'
    press i
    see ' ksi'
    press b
    eventually shows_braille
    press q
    see '[contour]' 'Enter edit'
    finish
}

test_lesser_curves_are_a_key_away() {
    weldbench example beam-girder >girder.wb
    start girder.wb
    go_to h
    press c
    see zoom
    eventually tab_until 'a all curves'
    press a
    see 'a fewer'
    finish
}

test_help_gives_the_keys_and_the_method() {
    write_bracket
    start bracket.wb
    press '?'
    see 'help > form' 'Store this input'
    press /
    enter ductil
    see_pattern '^>.*ductil'
    press q d /
    enter gamma_M2
    see_pattern '^>.*gamma_[mM]2'
    finish
}

run_tests
