#!/bin/bash
# The workstation on 100,000 stored runs, timed at the far end of a pseudo-terminal.
. "$(dirname "$0")/bench.sh"
. "$SOURCE/tests/bench/store-fill.sh"

fill_store 100000
"${CC:-cc}" -O2 -D_GNU_SOURCE -o stopwatch "$SOURCE/tests/tui/stopwatch.c" -lutil || exit
export TERM=xterm-256color LC_ALL=C.UTF-8

# drive SIZE KEYS...: line N + 1 of "steps" is then the ms, bytes and processor ms of the Nth keys.
drive() {
    ./stopwatch "${1%x*}" "${1#*x}" "$WELDBENCH" "${@:2}" >figures || exit
    sed '$d' figures >steps
    mb=$(tail -n 1 figures)
}

# figure COLUMN FIRST-STEP LAST-STEP median|mean|most
figure() {
    sed -n "$(($2 + 1)),$(($3 + 1))p" steps | cut -d ' ' -f "$1" | sort -n |
        awk -v how="$4" '{ all[NR] = $1; sum += $1 } END {
            print how == "mean" ? int(sum / NR) : all[how == "most" ? NR : int((NR + 1) / 2)] }'
}

repeat() {
    yes "$2" | head -n "$1"
}

for _ in 1 2 3 4 5; do
    drive 80x24
    cat steps
done >starts
mv starts steps
target "workstation: first screen, 100,000 runs" "$(figure 1 0 4 median)" '<=' 50 ms

drive 80x24 h q h q h $'\006' $'\006' $'\006' $'\006' G g G / b r a c k $'\033' ''
target "  history opens" "$(figure 1 5 5 most)" '<=' 50 ms
target "  slowest page, or jump to the end" "$(figure 1 6 12 most)" '<=' 50 ms
target "  memory" "$mb" '<=' 50 MB
target "  sent in two idle seconds" "$(figure 2 20 20 most)" '<=' 0 bytes
target "  processor time in them" "$(figure 3 20 20 most)" '<=' 0.1 ms

for _ in 1 2 3 4 5; do
    drive 80x24 h / b r a c k
    figure 1 3 7 most
done >letters
mv letters steps
target "  slowest letter of a search" "$(figure 1 0 4 median)" '<=' 50 ms

# moves NAME SIZE COUNT KEY KEYS-TO-GET-THERE...
moves() {
    # shellcheck disable=SC2046
    drive "$2" "${@:5}" $(repeat "$3" "$4")
    target "  cursor move, $1 at $2: most" "$(figure 2 $(($# - 3)) $(($# - 4 + $3)) most)" '<' 300 bytes
}

for size in 80x24 160x50; do
    moves home $size 8 j
    moves "history, scrolling" $size 6 j h $'\006\006\006\006'
    moves "form, without scrolling" $size 10 $'\033[B' $'nweld-bracket\r'
    moves grid $size 5 l $'nweld-bracket\r/welds\r\r'
    moves job $size 8 j $'njob-truss\r'
    moves chart $size 6 l $'nweld-bracket\rc\t'
done

for example in beam-girder panel-deck crack-toe weld-bracket; do
    # shellcheck disable=SC2046
    drive 80x24 "n$example"$'\r' $(repeat 26 $'\033[B') $(repeat 26 $'\033[A')
    target "  cursor move, down and up the form of $example: most" "$(figure 2 2 53 most)" '<' 400 bytes
done

drive 80x24 $'nbeam-girder\r/tw\r' $'13\r' $'14\r' $'15\r' $'16\r' $'17\r'
target "  a girder's result after an edit" "$(figure 1 2 6 median)" '<=' 50 ms
