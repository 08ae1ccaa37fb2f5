#!/bin/bash
# Sweeping and sizing from the form.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

test_a_field_is_swept_stored_and_opened_at_a_point() {
    write_bracket
    start bracket.wb
    go_to throat
    press s
    see 'Sweep: throat=3:9:11' 'bare numbers in mm'
    press C-u
    enter throat=3:9:0
    see 'Not swept'
    press BSpace
    enter 7
    see 'This sweep is not stored' 'utilisation'
    press r
    see 'The sweep is stored as run 1' 'not stored  SI  PASS 0.749'
    press h
    see 'sweep: '
    press Enter o
    see_pattern 'FAIL 1.124.* throat=4 mm'
    enter 'throat=4'
    see 'run 1.2 > weld' 'FAIL 1.124'
    press e
    see 'A copy of run 1.2' 'FAIL 1.124'
    finish
    start
    see 'Projects and their latest runs' 'sweep: Bracket B12'
    finish
}

test_a_single_load_is_swept_from_its_grid() {
    write_bracket
    start bracket.wb
    go_to loads
    press Enter Right Right s
    see 'Sweep: loads.1.Fy=-75:-225:11'
    go_back
    see 'delete row'
    press C-d s
    see 'Sweep: Fy=-45:-135:11'
    press Enter
    see 'This sweep is not stored' 'Fy [kN]'
    finish
}

test_a_field_is_sized_and_the_value_offered() {
    write_bracket
    start bracket.wb
    press z
    see 'Those that can: throat'
    go_to throat
    press z
    see 'to 4.5 mm?'
    press n
    see_pattern '^> throat +6 mm'
    press z y
    see 'PASS 0.999'
    see_pattern '^> throat +4.5 mm'
    finish
}

test_marked_fields_are_optimised() {
    printf 'check=tube\nd=200\nt=10\nfy=355\n[loads]\nT\n30\n' >tube.wb
    start tube.wb
    go_to d
    press v
    see '1 marked' 'z optimise'
    go_to t
    press v
    see '2 marked' ' *d '
    press z
    see_pattern 'Optimise: d=[0-9:.]+ t=[0-9:.]+'
    press C-u
    # T = pi d^2 t fy / (2 sqrt 3), nearly: 100 x 8 and 150 x 4 fail, and 200 x 4 is the lightest.
    enter 'd=100,150,200 t=4,8'
    see 'Take these values?'
    press y
    see_pattern '^  d +200'
    see_pattern '^> t +4'
    finish
}

test_a_slow_command_is_cancelled() {
    write_bracket
    start bracket.wb
    console 'sweep throat=3:9:9000000 --no-save'
    see 'Working...' 'Esc cancels'
    press Escape
    see_no 'Working...'
    enter 'set throat=4'
    see 'FAIL 1.124'
    finish
}

test_a_hang_up_ends_slow_work() {
    write_bracket
    start bracket.wb
    go_to throat
    press s C-u
    enter throat=3:9:9000000
    see 'Sweeping...'
    hang_up
    eventually is_gone
}

run_tests
