# The beam check, as a whole process: for scripts, and stored with its pictures.
. "$(dirname "$0")/bench.sh"

cp "$SOURCE"/share/examples/beam-{girder,patterns,two-spans,highway,crane,rafter}.wb .
cp "$SOURCE/tests/cases/beam/ltbeamn-two-spans.wb" elastic.wb

# A haunched, stepped girder over two spans, with every state and 50 combinations.
combinations() {
    cat <<'END'
check = beam
material = S355
code = en1993
span = 50 m
self_weight = G
stiffener_spacing = 2.5 m
stiffener_b = 160
stiffener_t = 16
weld_leg = 8
deflection_limit = 300
[plates]
x[m] h    b   tf tw
0    1300 500 30 14
19   1300 600 40 16
25   1900 600 40 16
31   1300 500 30 14
[supports]
x[m]
25
[braces]
x[m] holds
5    both
10   top
15   both
20   both
30   both
35   both
40   top
45   both
[line_loads]
case x1[m] x2[m] w  height
G    0     50    25 top
Q1   0     25    30 top
Q2   25    50    30 top
[point_loads]
case x[m] P   height bearing
P    11   250 top    200
P    39   250 top    200
[end_forces]
case N
T    -300
[combinations]
name limit factors
S    sls   G+Q1+P
END
    for i in $(seq 10 58); do echo "U$i uls 1.35G+1.${i}Q1+0.${i}Q2+1.${i}P+0.${i}T"; done
}
combinations >combinations.wb

bench "beam: elastic Mcr, two spans" 20 50 "$WELDBENCH" run elastic.wb --json --no-save
bench "beam: the same, stored with its pictures" 20 50 "$WELDBENCH" run elastic.wb
bench "beam: inelastic moment and curve, flame-cut" 60 50 "$WELDBENCH" run beam-patterns.wb
bench "beam: inelastic under a gradient, flame-cut" 50 50 "$WELDBENCH" run beam-girder.wb
bench "beam: inelastic under a gradient, 8 segments" 50 50 "$WELDBENCH" run beam-two-spans.wb
bench "beam: 50 combinations, every state" 100 50 "$WELDBENCH" run combinations.wb
# The workstation does this much after each edit.
for example in highway crane rafter; do
    bench "beam: the $example example, with pictures and steps" 50 50 \
        "$WELDBENCH" run "beam-$example.wb" --no-save
done

grid=(beam-girder.wb h=1000:1800:17 b=300:600:7 tf=15:40:6 tw=8:16:5 --no-save)
measure "$WELDBENCH" sweep "${grid[@]}" --csv
sweep_ms=$ms
measure "$WELDBENCH" optimise "${grid[@]}" --json 2>/dev/null
target "beam: optimise 3,570 girders ($ms ms), against their sweep" \
    "$(awk "BEGIN { printf \"%.1f\", $sweep_ms / $ms }")" '>=' 10 times
