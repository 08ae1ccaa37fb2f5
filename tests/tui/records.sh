#!/bin/bash
# Home, history, projects and libraries.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

open_history() {
    write_bracket
    weldbench run bracket.wb >out
    exits 1 weldbench run bracket.wb throat=4 title='Thin bracket'
    weldbench example tube-sign-post >post.wb
    weldbench run post.wb title='A post' --project Gantry >out
    start
    press h
    see ' 3 runs'
}

filter_by() {
    press f
    see 'Filter by'
    enter "$1"
    [ $# = 1 ] || enter "$2"
}

test_search_follows_the_typing() {
    open_history
    press /
    type_in brack
    see '2 runs, with "brack"'
    type_in 'et thin'
    see '1 run, with'
    see_no B12
    go_back
    see ' 3 runs'
    finish
}

test_filters_and_sorting() {
    open_history
    filter_by status fail
    see '1 run, status fail' 'Thin bracket'
    filter_by clear
    filter_by project gantry
    see '1 run, project Gantry' 'A post'
    filter_by check weld
    see '0 runs'
    filter_by clear
    filter_by until 2001
    see '0 runs, until 2001'
    filter_by since nonsense
    see 'Not filtered'
    filter_by clear
    filter_by user nobody-here
    see '0 runs, user'
    filter_by clear
    prompt_by s
    enter util
    see_pattern '^> 2 .*Thin bracket'
    prompt_by s
    enter title
    see_pattern '^> 3 .*A post'
    press s Enter
    see_pattern '^> 2 .*Thin bracket'
    finish
}

test_a_long_history_scrolls_to_its_end() {
    write_bracket
    weldbench example tube-sign-post >post.wb
    # shellcheck disable=SC2046
    weldbench run $(yes post.wb | head -130) >out
    start
    press h End
    see_pattern '^> 1 '
    press PPage PPage PPage PPage
    see_pattern '^> 65 '
    see_pattern '^  50 '
    press g
    see_pattern '^> 130 '
    finish
}

test_deleting_is_undone() {
    open_history
    press Space Space x
    see 'Deleted 2 runs' ' 1 run'
    press u
    see ' 3 runs'
    press g x
    see 'Deleted run 3'
    filter_by deleted
    see '1 run, deleted only' 'A post'
    press u
    see 'Run 3 is back'
    finish
    same "$(weldbench history --json | jq length)" 3
}

test_a_run_is_noted_rerun_compared_and_written() {
    open_history
    prompt_by j Enter a
    enter 'Superseded by rev B'
    see 'Noted on run 2'
    press r
    see agrees
    press Left
    see 'Superseded by rev B'
    press q = =
    see 'comparison > from run'
    see_pattern 'throat .mm. +6 +4'
    press q g
    see_pattern '^> 3'
    prompt_by Space Space w
    enter html
    enter both
    see 'Wrote both.html'
    has both.html 'A post'
    has both.html 'Superseded by rev B'
    finish
}

test_after_a_comparison_its_two_runs_are_written() {
    open_history
    press Space Space =
    see 'comparison > from run'
    prompt_by w
    enter changes.txt
    see 'Wrote changes.txt'
    has changes.txt 'Thin bracket'
    press q w
    see 'Write runs 3, 2'
    finish
}

test_superseded_runs_are_marked_and_inputs_are_searched() {
    write_bracket
    weldbench run bracket.wb >out
    weldbench run bracket.wb throat=8 revision=B >out
    weldbench tube title=Strut section=CHS219.1x8 material=S355H N=100 >out
    start
    press h
    see_pattern '^  1 .*\(old\) Bracket B12 .*PASS 0.749.* !'
    see_pattern '^  2 .* Bracket B12 rev B'
    press End
    see 'with warnings; superseded by run 2'
    filter_by latest
    see '2 runs, latest only'
    filter_by input chs219
    see '1 run, input chs219' Strut
    finish
}

test_long_titles_keep_what_tells_them_apart() {
    local place
    for place in G1 G2; do
        weldbench tube "title=Approach viaduct, northern abutment, bearing $place, transverse strut under the deck" \
            d=100 t=6 fy=355 N=100 >out
    done
    start
    see G1 G2
    press h
    see ' 2 runs'
    see_pattern '^  1 .*G1'
    see_pattern '^> 2 .*G2'
    finish
}

test_home_fits_the_screen() {
    local project
    weldbench example tube-sign-post >post.wb
    for project in A B C D E F G; do
        weldbench run post.wb post.wb post.wb post.wb --project $project >out
    done
    start
    see 'more under p and h' 'Start a check' '  crack '
    hides 'goes on below'
    finish
}

test_a_wait_for_a_locked_database_can_be_given_up() {
    open_history
    mkfifo commands
    sqlite3 test.db <commands >locked &
    exec 3>commands
    echo "BEGIN EXCLUSIVE; SELECT 'locked';" >&3
    eventually test -s locked
    press x
    see 'locked the database' 'Esc cancels'
    press Escape
    see Cancelled
    exec 3>&-
    wait $!
    finish
    same "$(weldbench history --json | jq length)" 3
}

test_the_input_of_a_run_is_written() {
    open_history
    prompt_by G w
    enter case
    press Enter
    see 'Wrote run-1.wb'
    finish
    weldbench run run-1.wb --json --no-save >again.json
    holds again.json ".utilisation == $(weldbench show 1 --json | jq .utilisation)"
}

test_a_copy_goes_to_the_project_of_its_run() {
    open_history
    press e
    see 'tube > A post' 'A copy of run 3'
    fill title 'Another post'
    press r
    see 'Stored as run 4 in the project Gantry'
    prompt_by p
    enter 'Pier 4'
    see 'in the project Pier 4'
    press r
    see 'Stored as run 5 in the project Pier 4'
    finish
    same "$(weldbench history --project 'Pier 4' --json | jq -r '.[].title')" 'Another post'
}

test_editing_a_steel_never_alters_a_past_run() {
    write_bracket
    start bracket.wb
    press m /
    enter S355
    press c r
    see 'Not stored' 'is taken'
    enter Yard
    press r
    see 'Stored Yard' yours
    press q
    fill material Yard
    see 'PASS 0.749'
    press r
    see 'Stored as run 1'
    press m e Down Down Down Down
    see_pattern '^> band 1 fu'
    enter 5kN
    see 'is a force'
    enter 400
    press r
    see 'Stored Yard'
    press q
    see 'PASS 0.918'
    press h e
    see 'A copy of run 1' 'PASS 0.749'
    go_to steels
    press x
    see 'PASS 0.918'
    finish
}

test_the_library_lists_first_what_begins_as_the_filter() {
    start
    press m Tab /
    enter ipe3
    see 'with ipe3' Pipe3XS
    see_pattern '^> IPE300 '
    finish
}

test_a_section_is_added_used_and_removed() {
    weldbench example tube-sign-post >post.wb
    start post.wb
    press m Tab a Enter
    enter Mast
    enter Masts
    enter 200
    enter 150
    press r
    see 'Not stored'
    enter 8
    press r
    see 'Stored Mast'
    see_pattern 'Mast +yours +Masts +d 200 +t 8'
    press q
    fill section Mast
    see_pattern 'SI  (PASS|FAIL)'
    press m Tab x
    see 'Remove Mast?'
    press y q
    see_pattern '^>!section'
    fill section CHS100x6
    see_pattern '^> section +CHS100x6 '
    finish
}

test_text_is_inert_on_the_screen() {
    local title="=1+1 <b>x</b> %s%n '); DROP TABLE runs;"
    write_bracket
    weldbench run bracket.wb "title=$(printf 'a\033]2;taken\007\033[2Jb')" >out
    start bracket.wb
    fill title "$title"
    press r
    see 'Stored as run 2'
    press h
    see "$title" '2;taken'
    press j Enter d
    see '2;taken'
    [ "$(screen_tmux display -p '#{pane_title}')" != taken ]
    finish
    same "$(weldbench show 2 --json | jq -r .title)" "$title"
}

run_tests
