. "$(dirname "$0")/bench.sh"

"$WELDBENCH" example tube-study >post.wb
"$WELDBENCH" example tube-truss-chord >chord.wb
awk 'BEGIN {
    print "name,N,Vy,Vz,T,My,Mz"
    srand(1)
    for (i = 1; i <= 100000; i++) {
        printf "L%d", i
        for (j = 0; j < 6; j++) printf ",%.3f", (rand() - 0.5) * (j < 3 ? 60 : 6)
        print ""
    }
}' >loads.csv

bench "tube: one load, JSON" 15 - "$WELDBENCH" run post.wb --json --no-save
bench "tube: one load, drawn and stored" 15 - "$WELDBENCH" run post.wb
bench "tube: 100,000 loads, JSON" 500 100 "$WELDBENCH" run post.wb loads=loads.csv --json --no-save
bench "tube: 100,000 loads with buckling, round, JSON" 500 100 \
    "$WELDBENCH" run post.wb loads=loads.csv code=en1993 buckling_length=3m --json --no-save
bench "tube: 100,000 loads with buckling, rectangle, JSON" 500 100 \
    "$WELDBENCH" run chord.wb loads=loads.csv --json --no-save
bench "tube: 100,000 loads to EN 1993, drawn and stored" 1000 200 \
    "$WELDBENCH" run post.wb loads=loads.csv code=en1993 buckling_length=3m
