#!/bin/bash
# Terminals, locales and signals.
. "$(dirname "$0")/../support/tap.sh"
. "$(dirname "$0")/screen.sh"

# Starts on the bracket, keeping all that is sent to the terminal in the file "sent".
start_recorded() {
    write_bracket "${TITLE:-}"
    terminal "read -r go; ./launch $* bracket.wb; echo \$? >status; exec cat"
    screen_tmux pipe-pane "cat >'$PWD/sent'"
    press Enter
    see 'PASS 0.749'
    eventually grep -qs 'quit' sent
}

sent_only_ascii() {
    if LC_ALL=C grep -q $'[\x80-\xff]' sent; then fail 'something other than ASCII was sent'; fi
}

sent_colour() {
    grep -q $'\033\\[3[1-6]m' sent
}

sent_no_colour() {
    if sent_colour; then fail 'a colour was sent'; fi
}

# The modes of the terminal are in "before" and "after".
start_in_shell() {
    write_bracket
    terminal 'HISTFILE= exec bash --norc --noediting'
    enter 'ulimit -c 0; stty intr ^C; stty -g >before; sh -c "./launch bracket.wb; stty -g >after; echo ended"'
    see 'PASS 0.749'
}

expect_restored() {
    see_pattern '^ended'
    cmp before after
    same "$(screen_tmux display -p '#{alternate_on} #{cursor_flag} #{keypad_cursor_flag}')" '0 1 0'
}

test_resizing() {
    write_bracket
    start bracket.wb
    resize 160x50
    see_pattern '^ weldbench.{100,}PASS 0.749'
    see_pattern 'ULS2 +-90 +-42'
    resize 30x8
    see 'too small'
    press x
    resize 80x24
    see 'title       Bracket B12' 'q quit'
    finish
}

test_every_view_survives_the_smallest_size() {
    write_bracket
    weldbench run bracket.wb >out
    SIZE=60x14 start bracket.wb
    local key
    for key in c d h m n w : '?'; do
        press "$key"
        see 'Esc '
        resize 3x2
        see_pattern '^3x'
        resize 60x14
        see 'Esc '
        go_back
        see 'q quit'
    done
    finish
}

test_vt100_in_the_c_locale() {
    TITLE='Ménsula' ENVIRONMENT='TERM=vt100 LANG=C' start_recorded
    see 'M?nsula'
    press Down Up
    enter 'Señal'
    go_to throat
    enter 4
    see 'FAIL 1.124'
    press b c End NPage q r
    see 'Stored as run 1'
    finish
    sent_only_ascii
    sent_no_colour
    same "$(weldbench show 1 --json | jq -r .title)" 'Señal'
}

test_colour_unless_no_color() {
    start_recorded
    sent_colour
    finish
    rm sent
    ENVIRONMENT=NO_COLOR=1 start_recorded
    finish
    sent_no_colour
}

test_ascii_option() {
    TITLE='Ménsula' start_recorded --ascii --unicode
    finish
    sent_only_ascii
}

test_an_unknown_terminal_works_and_a_dumb_one_is_refused() {
    ENVIRONMENT=TERM=no-such-terminal start_recorded
    finish
    ENVIRONMENT=TERM=dumb terminal './launch; echo $? >status; exec cat'
    eventually test -s status
    same "$(cat status)" 2
    has stderr 'weldbench console'
}

test_accented_and_double_width_titles() {
    write_bracket
    start bracket.wb
    enter 'Ménsula 溶接継手の検討その二x'
    see 'weld > Ménsula 溶接継手の検討その二x'
    press Enter End BSpace BSpace Enter r
    see 'Stored as run 1'
    # Cut at a whole character.
    see_pattern '^> title +Ménsula 溶接.*… ?│'
    finish
    same "$(weldbench show 1 --json | jq -r .title)" 'Ménsula 溶接継手の検討その'
}

test_a_utf8_locale_that_is_not_installed() {
    TITLE='Ménsula 溶接' ENVIRONMENT=LANG=xx_YY.UTF-8 start_recorded
    see 'Ménsula 溶接'
    console 'set title=Añejo'
    see 'weld > Añejo'
    finish
}

test_the_numeric_keypad_types() {
    local terminal
    for terminal in xterm vt100; do
        ENVIRONMENT=TERM=$terminal start_recorded
        same "$(screen_tmux display -p '#{keypad_flag}')" 0
        go_to throat
        type_in $'\033Oq\033Ow\033On\033Ou\033OM'
        see_pattern '^> throat +17.5 mm'
        finish
    done
}

test_no_run_of_characters_is_sent_as_a_repeat_code() {
    TITLE=10000000000 ENVIRONMENT='TERM=xterm-256color LC_ALL=C' start_recorded
    finish
    has sent 10000000000
    if grep -q $'\033\\[[0-9]*b' sent; then fail 'REP was sent'; fi
}

test_ctrl_z_and_back() {
    start_in_shell
    press C-z
    see Stopped
    eventually hides 'PASS 0.749'
    enter fg
    see 'PASS 0.749'
    fill throat 4
    see 'FAIL 1.124'
    press q
    expect_restored
}

test_the_terminal_is_restored_on_every_way_out() {
    local signal
    for signal in TERM INT QUIT ABRT; do
        start_in_shell
        kill -$signal "$(cat pid)"
        expect_restored
    done
    start_in_shell
    press C-c
    expect_restored
}

test_a_hang_up_ends_the_process_and_keeps_the_draft() {
    write_bracket
    start --project Quay bracket.wb
    fill throat 4
    see 'FAIL 1.124'
    hang_up
    start
    see 'Go on with' 'Bracket B12  (draft of'
    press Enter
    see 'Quay > weld' 'FAIL 1.124'
    press r
    see 'Stored as run 1'
    finish
    start
    see 'Projects and'
    see_no 'Go on with'
    finish
}

test_a_closed_terminal_ends_it_without_a_signal() {
    write_bracket
    terminal 'trap "" HUP; ./launch bracket.wb; echo $? >status'
    see 'PASS 0.749'
    hang_up
    eventually test -s status
    same "$(cat status)" 3
}

has_draft() {
    [ "$(sqlite3 test.db 'SELECT count(*) FROM drafts' 2>/dev/null)" = 1 ]
}

test_a_draft_outlives_a_kill_and_can_be_discarded() {
    write_bracket
    start bracket.wb
    fill throat 4
    eventually has_draft
    kill -KILL "$(cat pid)"
    start
    see 'draft of'
    press x y
    see_no 'draft of'
    finish
}

run_tests
