#!/bin/bash
# The summary: limit states, their steps, what is not checked, and runs stored without states.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

# Its section takes 200 kN, and its buckling cannot be checked without k.
write_strut() {
    printf 'check=tube\ntitle=Strut\nmaterial=S355H\nsection=CHS60.3x4\ncode=en1993\nlength=%s\n[loads]\nN\n-200\n' \
        "$1" >strut.wb
}

test_a_state_that_is_not_checked_is_counted_and_leads_to_its_field() {
    write_strut 7m
    start strut.wb
    see_pattern 'INCOMPLETE 0.796, 1 not checked'
    see 'Member buckling: not checked'
    press Tab
    see 'Enter give it'
    press Enter
    see 'Member buckling needs' 'Enter edit'
    see_pattern '^>.(k|buckling_length) '
    fill k 1
    see_pattern 'Member buckling +[0-9.]+ #+!'
    hides 'not checked'
    finish
}

test_a_state_opens_its_steps() {
    write_strut 300mm
    sed -i '1a k=1' strut.wb
    start strut.wb
    see Cross-section
    press Tab Down
    see '>Member buckling'
    press Up
    see_pattern '>Cross-section +0.796'
    press Enter
    see 'steps > Cross-section' 'utilisation 0.796' '200 kN'
    finish
}

test_lists_tell_a_clean_pass_from_one_with_a_state_left() {
    write_strut 300mm
    weldbench run strut.wb k=1 title=Clean >out
    weldbench run strut.wb length= title=Open >out
    weldbench run strut.wb length=7m title=Slender >out
    start
    see_pattern 'Clean +PASS 0\.[0-9]+ +[0-9-]+$'
    see_pattern 'Open +PASS 0.796 1\?'
    press h
    see ' 3 runs' 'INCOMPLETE 0.796, 1 not checked, with warnings'
    see_pattern 'Slender +INCOMPLETE 0.796 1\? !'
    resize 160x48
    see_pattern 'Open +PASS 0.796, 1 not checked'
    finish
}

test_a_large_screen_has_the_drawing_the_states_and_a_chart() {
    weldbench example beam-girder >girder.wb
    SIZE=160x48 start girder.wb
    see Elevation 'Utilisation along' 'Lateral-torsional buckling' ' against '
    resize 60x14
    see 'Lateral' 'Tab shows all'
    finish
}

test_a_bare_number_that_is_implausible_asks_for_its_unit() {
    start
    new beam Girder
    go_to span
    enter 24
    see 'Is span really 24 mm?'
    press Enter
    see_pattern '^> span +24 m '
    enter 9000
    see_pattern '^> span +9000 mm'
    finish
}

test_a_span_in_inches_that_was_meant_in_feet_asks() {
    printf 'check=beam\nunits=us\nsection=IPE400\nmaterial=S355\nspan=240\nudl=0.1\n' >beam.wb
    start beam.wb
    go_to span
    enter 30
    see 'Is span really 30 in?'
    press Enter
    see_pattern '^> span +30 ft '
    press s
    see 'span=15ft:45ft:11'
    press Enter
    see 'vs span [ft]'
    finish
}

test_an_electrode_is_not_taken_for_a_bare_number() {
    weldbench example weld-shear-tab >tab.wb
    start tab.wb
    go_to fexx
    see_pattern '^> fexx +E70  '
    fill units si
    see ' SI  PASS'
    finish
}

test_a_long_form_scrolls_past_every_field_in_order() {
    local key
    weldbench example beam-girder >girder.wb
    SIZE=80x70 start girder.wb
    see '+ Values, and more'
    screen | cut -c 1-30 | sed -nE 's/^[> ] ([a-zA-Z0-9_]+) +[^ ].*/\1/p' | sed -n 2,25p >keys
    resize 80x24
    see_no '+ Values, and more'
    while read -r key; do
        press Down
        see_pattern "^> $key "
    done < <(grep -vx 'x\|mm\|m\|name' keys)
    see '  ...'
    finish
}

test_the_style_of_charts_is_remembered() {
    write_bracket
    start bracket.wb
    go_to throat
    press b
    see 'also at the next start'
    finish
    start bracket.wb
    eventually shows_braille
    finish
    ENVIRONMENT=LANG=C start bracket.wb
    see_pattern 'SI  (PASS|FAIL|INCOMPLETE)'
    if shows_braille; then fail 'dots were sent to an ASCII terminal'; fi
    finish
}

test_a_run_of_the_first_format_opens_on_its_chart() {
    cp "$SOURCE/tests/store/format-1.db" test.db
    chmod u+w test.db
    start
    press h End Enter
    see 'run 1 > ' 'Basis: ' ' results '
    hides summary
    hides 'not checked'
    finish
}

run_tests
