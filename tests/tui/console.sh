#!/bin/bash
# The console inside the workstation.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

test_commands_act_on_the_open_case() {
    write_bracket
    start bracket.wb
    console 'set throat=4'
    see 'FAIL 1.124'
    enter 'set throat=4kN'
    see 'is a force'
    enter run
    see 'run 1  SI'
    go_back
    see_pattern 'throat +4 mm'
    press u
    see 'PASS 0.749'
    console quit
    finish
}

test_a_case_opened_in_the_console_comes_up_in_the_form() {
    write_bracket
    start
    console 'open bracket.wb' 'set title=Señal'
    see 'weld > Señal'
    go_back
    see 'Enter edit' 'PASS 0.749'
    finish
}

test_completion() {
    write_bracket
    start
    console
    type_in ope
    press Tab
    type_in brac
    press Tab
    see ':open bracket.wb'
    press Enter
    type_in 'set thr'
    press Tab
    see ':set throat='
    press C-u
    type_in 'set code='
    press Tab
    see en1993 mv103
    type_in a
    press Tab
    see ':set code=aisc'
    press C-c
    type_in 'set material=A99'
    press Tab
    see ':set material=A992'
    finish
}

test_editing_history_and_search() {
    write_bracket
    start bracket.wb
    console 'set throat=4' 'set title=Kept'
    see 'weld > Kept'
    finish
    start bracket.wb
    console
    press Up
    see ':set title=Kept'
    press Left Left DC Home M-f C-e
    see ':set title=Ket'
    press C-u C-r
    type_in thro
    see 'reverse-i-search' 'set throat=4'
    press Enter
    see 'FAIL 1.124'
    press C-r
    see 'reverse-i-search'
    go_back
    see_no 'reverse-i-search'
    enter 'set throat=6'
    see 'PASS 0.749'
    finish
}

test_up_and_search_find_the_line_just_entered() {
    write_bracket
    start bracket.wb
    console 'set title=First' 'set throat=4'
    see 'FAIL 1.124'
    press Up
    see_pattern '^ :set throat=4'
    press C-u
    enter 'set throat=6'
    see 'PASS 0.749'
    press C-r
    type_in thro
    see "thro': set throat=6"
    finish
}

test_long_output_scrolls() {
    start
    console 'section list'
    see ':section list' 'more lines below'
    press NPage
    see_no ':section list'
    press C-o /
    enter IPE600
    see_pattern '^>.*IPE600'
    finish
}

test_pasted_lines_are_run() {
    write_bracket
    start bracket.wb
    console
    printf 'set throat=4\nset title=Pasted\nset thr' | paste_in -p
    see 'weld > Pasted' 'FAIL 1.124' ':set thr'
    finish
}

test_a_command_asks_before_it_overwrites() {
    write_bracket
    echo precious >kept.wb
    start bracket.wb
    console 'save kept.wb'
    see 'Overwrite it?'
    press n
    see 'left as it was'
    has kept.wb precious
    finish
}

test_no_command_waits_on_the_terminal() {
    start
    console console 'run -' 'open /dev/stdin' 'help run'
    see ':help run'
    finish
}

run_tests
