#!/bin/bash
# Runs weldbench-portable as the only file of an empty root: a check, a PDF, files in other
# encodings, the console and the workstation. Without root it needs user namespaces.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
root=$(mktemp -d)
trap 'tmux -S "$root.socket" kill-server 2>/dev/null; rm -rf "$root" "$root.socket"' EXIT
cp "$source/build/weldbench-portable" "$root/wb"
enter=(env -i HOME=/home TERM=xterm-256color LANG=C.UTF-8)
[ "$(id -u)" = 0 ] || enter+=("$(command -v unshare)" --map-root-user)
enter+=("$(PATH=$PATH:/usr/sbin command -v chroot)" "$root" /wb)

"${enter[@]}" example beam-girder >"$root/girder.wb"
"${enter[@]}" run /girder.wb | grep 'Stored as run 1'
"${enter[@]}" report 1 -o /sheet.pdf
pdftotext "$root/sheet.pdf" - | grep 'Limit states'

case=$'check = tube\ntitle = Façade\nsection = CHS168.3x8\nmaterial = S355H\n'
iconv -t UTF-16 <<<"$case" >"$root/wide.wb"
iconv -t CP1252 <<<"$case" >"$root/narrow.wb"
"${enter[@]}" run /wide.wb /narrow.wb --json | grep -c Façade | grep -x 2
"${enter[@]}" console <<<$'open /girder.wb\nrun' | grep 'Stored as run 4'

# shows TEXT: waits for it on the terminal.
shows() {
    for _ in $(seq 300); do
        tmux -S "$root.socket" capture-pane -p | grep -m 1 -- "$1" && return
        sleep 0.1
    done
    tmux -S "$root.socket" capture-pane -p
    return 1
}

tmux -S "$root.socket" -f /dev/null new-session -d -x 80 -y 24 "${enter[@]}" /girder.wb
shows 'PASS'
tmux -S "$root.socket" new-window "${enter[@]}" console
shows 'weldbench>'
tmux -S "$root.socket" send-keys 'histo' Tab Enter
shows 'Transfer girder'
