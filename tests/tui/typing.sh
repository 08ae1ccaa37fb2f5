#!/bin/bash
# Words, formulas and doubtful numbers in the form, and how a new case starts.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

test_a_word_on_the_title_is_never_obeyed() {
    local word
    write_bracket
    start bracket.wb
    for word in rafter quay column 'b12 cleat' joist 'upper deck' 'north post'; do
        enter "$word"
        see "weld > $word" 'not stored'
    done
    finish
    same "$(weldbench history --json | jq length)" 0
}

test_a_word_is_typed_on_a_choice_and_shown_on_a_number() {
    write_bracket
    start bracket.wb
    go_to material
    enter s275
    see_pattern '^> material +S275'
    go_to throat
    enter rafter
    see_pattern '^>!throat +rafter'
    go_to loads
    enter thro
    see_pattern '^>!throat'
    finish
    same "$(weldbench history --json | jq length)" 0
}

test_arithmetic_is_typed_without_braces() {
    write_bracket
    start bracket.wb
    go_to throat
    enter '1.5*2+1'
    see 'FAIL 1.124' 'throat = {1.5*2+1}'
    see_pattern '^> throat += 4 mm'
    finish
}

test_a_new_case_takes_the_defaults_of_its_project() {
    start --project Bridge
    prompt_by e
    enter 'code=en1993 gamma_m0=1.05 units=us'
    see 'start with these'
    new tube Strut
    see 'From the project:' ' US '
    press r
    see 'Stored as run 1'
    finish
    weldbench show 1 --input >stored.wb
    grep -Eq '^gamma_m0 += 1.05' stored.wb
    grep -Eq '^code += en1993' stored.wb
}

test_a_hidden_field_is_found_and_says_what_reveals_it() {
    write_bracket
    start bracket.wb
    see 'r store'
    hides fexx
    go_to fexx
    see 'No effect here. It applies with'
    go_to throat
    press End
    see '>+ Values, and more'
    press Enter
    see '  exclude '
    finish
}

run_tests
