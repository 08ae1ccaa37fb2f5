# Today's program against the first release, which is built from git with the same compiler. Both
# run that release's own cases, in turn, so that a busy host slows them alike.
. "$(dirname "$0")/bench.sh"

release=78163aa
old=$BUILD/release-$release
if ! git -C "$SOURCE" cat-file -e "$release" 2>/dev/null; then
    echo "The comparison with $release needs a git clone."
    exit
fi
if [ ! -x "$old/weldbench" ]; then
    [ -f /usr/include/csv.h ] || { echo "Building $release needs libcsv-dev."; exit 1; }
    mkdir -p "$old"
    git -C "$SOURCE" archive "$release" | tar -x -C "$old"
    (cd "$old" && autoreconf --install && ./configure && make -j "$(nproc)" weldbench) >build.log 2>&1 ||
        { cat build.log; exit 1; }
fi

# faster NAME TIMES ARGUMENTS...: the middle of three ratios.
faster() {
    local before ratios=()
    for _ in 1 2 3; do
        measure "$old/weldbench" "${@:3}" --no-save
        before=$ms
        measure "$WELDBENCH" "${@:3}" --no-save
        ratios+=("$(awk "BEGIN { printf \"%.2f %s %s\", $before / $ms, $before, $ms }")")
    done
    read -r ratio before ms <<<"$(printf '%s\n' "${ratios[@]}" | sort -n | sed -n 2p)"
    target "$1 ($before to $ms ms)" "$ratio" '>=' "$2" times
}

# loads COUNT HEADER SCALE...: a seeded table, each column within its scale.
loads() {
    awk -v count="$1" -v header="$2" -v scales="${*:3}" 'BEGIN {
        srand(1); columns = split(scales, scale); print header
        for (i = 1; i <= count; i++) {
            line = "L" i
            for (j = 1; j <= columns; j++) line = line sprintf(",%.3f", scale[j] * (2 * rand() - 1))
            print line
        } }'
}

for name in beam-girder panel-deck; do
    "$old/weldbench" example $name >$name.wb
done
loads 10000 name,Fx,Fy,Fz,Mx,My,Mz 100 100 100 10 10 10 >spatial.csv
loads 10000 name,Fx,Fy,Mz 100 100 10 >plane.csv
loads 100000 name,N,Vy,Vz,T,My,Mz 300 50 50 20 30 30 >tube.csv
cat >group.wb <<'CASE'
check = weld
throat = 6
[welds]
x1 y1 x2 y2 side
0 -100 0 100 left
0 100 120 100 left
0 -100 120 -100 right
CASE

faster "1,000 spans of beam-girder" 4 sweep beam-girder.wb span=13m:24m:1000 --csv
faster "1,000 loads of beam-girder" 4 sweep beam-girder.wb udl=5:60:1000 --csv
faster "1,000 lengths of panel-deck" 2.5 sweep panel-deck.wb length=2000:6000:1000 --csv
faster "10,000 weld loads, limit" 2 run group.wb material=S355 method=limit loads=spatial.csv --json
faster "10,000 weld loads, ic" 2 run group.wb code=aisc fexx=E70 method=ic loads=plane.csv --json
faster "100,000 tube loads" 2.5 tube section=CHS219.1x8 material=S355H loads=tube.csv --json
faster "A butt crack" 2 run "$old/tests/cases/crack/butt-0.3-3-1.wb" --json
