source "$(dirname "$0")/bench.sh"

cases=$SOURCE/tests/cases/crack
bench "crack: 4.5 million cycles" 15 - "$WELDBENCH" run "$cases/easigrow-0.2.wb" --json --no-save
bench "crack: the same, drawn and stored" 15 - "$WELDBENCH" run "$cases/easigrow-0.2.wb"
bench "crack: butt weld" 300 - "$WELDBENCH" run "$cases/butt-0.3-3-1.wb" --json --no-save
bench "crack: butt weld with bending, drawn and stored" 300 - \
    "$WELDBENCH" run "$cases/butt-0.3-3-1.wb" range_bending=40 shape=free width=100

flaws=$SOURCE/tests/cases/flaw
bench "crack: a T joint's life" 60 50 "$WELDBENCH" run "$flaws/tee.wb" --json --no-save
bench "crack: the tolerable flaws under a spectrum" 200 50 \
    "$WELDBENCH" run "$flaws/bridge-years.wb" --json --no-save
bench "crack: the same at a T joint, drawn and stored" 200 50 \
    "$WELDBENCH" run "$SOURCE/share/examples/crack-stiffener.wb"

# Noise reverses at two points in three, and gives far more than 10,000 distinct ranges.
awk 'BEGIN { srand(1); for (i = 0; i < 1e7; i++) printf "%.3f\n", 40 * (rand() + rand() + rand()) }' \
    >gauge.txt
measure awk '{ sum += $1 } END { print sum }' gauge.txt
awk_ms=$ms
history=(crack t=20 width=200 a0=1 c0=5 law=air history=gauge.txt history_unit=MPa)
bench "crack: 10 million points, against awk's sum" "$awk_ms" 50 \
    "$WELDBENCH" "${history[@]}" --json --no-save
bench "crack: the same, drawn and stored" "$awk_ms" 50 "$WELDBENCH" "${history[@]}"
