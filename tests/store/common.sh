# Sourced by the store's script tests.
. "$(dirname "${BASH_SOURCE[0]}")/../support/tap.sh"

PIPE=(tube d=168.3 t=8 material=S355)

# add_run [key=value or option ...]: stores a tube that passes, and prints nothing.
add_run() {
    weldbench "${PIPE[@]}" My=20 --json "$@" >/dev/null
}

post_case() {
    printf '%s\n' 'check = tube' 'title = Post' 'd = 200' 't = 10' 'material = S355' \
        '[loads]' 'name My' 'wind 100'
}

# runs [filter ...]: the numbers that `history` lists, on one line.
runs() {
    local list line numbers=()
    list=$(weldbench history --json "$@")
    while read -r line; do
        if [[ $line =~ ^\[?\{\"run\":\ ([0-9]+), ]]; then
            numbers+=("${BASH_REMATCH[1]}")
        fi
    done <<<"$list"
    echo -n "${numbers[*]}"
}

is_sound() {
    same "$(sqlite3 -cmd '.timeout 60000' "${1:-$WELDBENCH_DB}" \
        'PRAGMA integrity_check; PRAGMA foreign_key_check')" ok
}

# untouched FILE COMMAND...: the command leaves the file as it was, byte for byte.
untouched() {
    local before
    before=$(cksum <"$1")
    "${@:2}"
    same "$(cksum <"$1")" "$before"
}

fits() {
    same "$(LC_ALL=C.UTF-8 wc -L <"$1" | awk -v most="${2:-80}" '{ print $1 <= most }')" 1
}

HOSTILE=$'=1+1 <b>x</b> %s \'); DROP TABLE runs; \e[2J\a'

# show_fixture DIRECTORY: writes what must never change about a fixture database.
show_fixture() {
    for id in $(runs) $(runs --deleted); do
        weldbench show "$id" --json >"$1/$id.json"
        if [[ $(<"$1/$id.json") = *'"members": ['* ]]; then
            weldbench show "$id.1" --json >"$1/$id.1.json"
        fi
        weldbench show "$id" --input >"$1/$id.wb"
        TZ=UTC weldbench show "$id" --plot none | sed '0,/^Notes on this run/d'
    done >"$1/notes.txt"
    weldbench history --json >"$1/history.json"
    weldbench history --json --deleted >"$1/deleted.json"
    weldbench project list --json >"$1/projects.json"
    weldbench material list --own --json >"$1/materials.json"
    weldbench section list --own --json >"$1/sections.json"
}
