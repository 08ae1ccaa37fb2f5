# Sourced by the workstation's tests. Drives it in a tmux server of its own, on a
# socket in the present directory, and reads its screen.

: "${PATIENCE:=60}" # seconds

screen_tmux() {
    LC_ALL=C.UTF-8 tmux -u -f /dev/null -S "$PWD/tmux.socket" "$@"
}

# eventually COMMAND...: polls until it succeeds.
eventually() {
    local deadline=$((SECONDS + PATIENCE)) pause=1
    until "$@"; do
        if [ $SECONDS -ge $deadline ]; then
            echo "never: $*" >&2
            screen >&2 || true
            cat stderr >&2 || true
            exit 1
        fi
        # A quick answer is seen quickly, and a slow one is not slowed further by the polling.
        pause=$((pause < 50 ? pause * 2 : pause))
        sleep "${pause}e-3"
    done
}

is_gone() {
    [ ! -s pid ] || ! grep -qs '^State:.[^Z]' "/proc/$(cat pid)/status"
}

hang_up() {
    screen_tmux kill-server 2>/dev/null || true
    eventually is_gone
    rm -f tmux.socket
}

# terminal COMMAND: a terminal of SIZE (80x24) with that command in it. In it, ./launch starts
# the workstation, with the variables in ENVIRONMENT.
terminal() {
    local size=${SIZE:-80x24}
    hang_up
    rm -f pid status
    cat >launch <<END
#!/bin/sh
echo \$\$ >pid
exec env -u LC_ALL -u LC_CTYPE -u NO_COLOR LANG=C.UTF-8 TERM=screen INPUTRC=/dev/null \
    ${ENVIRONMENT:-} "$WELDBENCH" "\$@" 2>stderr
END
    chmod +x launch
    trap hang_up EXIT
    # Or a Ctrl-C from `finish` that came just after the exit would kill the shell.
    SHELL=/bin/sh screen_tmux new-session -d -x "${size%x*}" -y "${size#*x}" -c "$PWD" \
        "stty intr undef; $1"
}

# start ARGUMENT...
start() {
    terminal "./launch $*; echo \$? >status; exec cat"
    see ' > '
}

# Quits from any view, and expects a clean exit.
finish() {
    eventually quit_step
    [ "$(cat status)" = 0 ] || { echo "exit $(cat status): $(cat stderr)" >&2 && exit 1; }
}

quit_step() {
    [ -s status ] && return
    if shows '(y/n)'; then press y; else press C-c; fi
    return 1
}

screen() {
    screen_tmux capture-pane -p
}

shows() {
    local now text
    now=$(screen) || return
    for text in "$@"; do
        [[ $now == *"$text"* ]] || return
    done
}

shows_pattern() {
    screen | grep -qE -- "$1"
}

shows_braille() {
    screen | LC_ALL=C grep -q $'\xe2[\xa0-\xa3]'
}

differs_from() {
    [ "$(screen)" != "$1" ]
}

hides() {
    local now
    now=$(screen) && [[ $now != *"$1"* ]]
}

see() {
    eventually shows "$@"
}

see_pattern() {
    eventually shows_pattern "$1"
}

see_no() {
    eventually hides "$1"
}

# press KEY...: by tmux's names.
press() {
    screen_tmux send-keys "$@"
}

type_in() {
    screen_tmux send-keys -l -- "${1/%;/\\;}"
}

# enter TEXT: types it and presses Enter.
enter() {
    screen_tmux send-keys -l -- "${1/%;/\\;}" \; send-keys Enter
}

# paste_in [-p]: standard input, with brackets if -p is given.
paste_in() {
    screen_tmux load-buffer -
    screen_tmux paste-buffer "$@"
}

resize() {
    screen_tmux resize-window -x "${1%x*}" -y "${1#*x}"
}

# Slow work has "Esc cancels".
is_prompting() {
    shows_pattern 'Esc cancel( |$)'
}

is_not_prompting() {
    ! is_prompting
}

# prompt_by KEY...: waits for the prompt that they open. Text that came with a letter would be a word.
prompt_by() {
    press "$@"
    eventually is_prompting
}

# go_back [KEY...]: Esc, and then those keys. While a result is awaited, Esc would stop that.
go_back() {
    see_no 'Computing...'
    press Escape "$@"
}

# go_to KEY: puts the form's cursor on a field or table.
go_to() {
    press /
    see 'Go to'
    enter "$1"
    see_no 'Go to'
    see_pattern "^>.$1 "
}

# fill KEY VALUE
fill() {
    go_to "$1"
    prompt_by Enter
    enter "$2"
    eventually is_not_prompting
}

# new CHECK TITLE: the plain case of that check.
new() {
    press n
    see 'A new check'
    enter "$1"
    see_no 'A new check'
    if shows 'Start from'; then enter plain; fi
    see "$1 > untitled" 'Esc cancel'
    enter "$2"
    see "$1 > $2"
}

# console LINE...: runs them in the console, which stays open.
console() {
    local line
    press :
    see 'Ctrl-R search'
    for line in "$@"; do
        enter "$line"
    done
}

# The bracket of the manual, as bracket.wb: its utilisation is 0.749, under ULS2.
write_bracket() {
    cat >bracket.wb <<END
check    = weld
title    = ${1:-Bracket B12}
material = S355
throat   = 6 mm

[welds]
x1   y1    x2   y2    side
0    -100  0    100   left
120  -100  120  100   right

[loads]
name   Fy[kN]  Mz[kN*m]
ULS1   -150    -30
ULS2   -90     -42
END
}
