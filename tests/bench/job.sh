# Large jobs. Each figure is for the whole process, and each job is stored.
. "$(dirname "$0")/bench.sh"

# tubes COUNT: an export with 100 rows of forces for each.
tubes() {
    awk -v count="$1" 'BEGIN {
        print "Frame,Station,OutputCase,P,V2,V3,T,M2,M3,Section,Length"
        print "Text,m,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m"
        split("CHS114.3x5 CHS139.7x6.3 CHS168.3x8 CHS219.1x10", sections)
        srand(1)
        for (m = 1; m <= count; m++) for (row = 0; row < 100; row++) {
            printf "%d,%g,ULS%d", m, row % 5 * 0.75, 1 + row / 5
            for (j = 0; j < 6; j++) printf ",%.2f", (rand() - 0.5) * (j == 0 ? 400 : j < 3 ? 20 : 4)
            print "," sections[1 + m % 4] ",3"
        }
    }' >"tubes-$1.csv"
}

girders() {
    printf '%s\n' 'check = job' 'case = girder' 'material = S355' 'code = en1993' '[members]' 'member span'
    for i in {1..200}; do echo "G$i $((12000 + 40 * i))"; done
    printf '%s\n' '[case girder]' 'check = beam' 'h = 1400' 'b = 450' 'tf = 30' 'tw = 14' \
        '[braces]' x 4000 8000 '[line_loads]' 'case w' 'G 20' 'Q 15' '[point_loads]' 'case x P' \
        'A 5000 200' 'B 9000 150' '[combinations]' 'name factors'
    for i in {1..50}; do echo "C$i 1.35G+1.$((i % 5))Q+0.$((10 + i))A+0.$((90 - i))B"; done
}

for count in 1000 10000; do tubes $count; done
job=("$WELDBENCH" job material=S355H code=en1993 k=1)
measure "${job[@]}" forces=tubes-1000.csv
tenth_ms=$ms
bench "job: 10,000 tubes with 100 rows each, from CSV" 5000 300 "${job[@]}" forces=tubes-10000.csv
target "  against 1,000 tubes" "$(awk "BEGIN { printf \"%.1f\", $ms / $tenth_ms }")" '<=' 12 times

girders >girders.wb
bench "job: 200 girders with 50 combinations each" 10000 - "$WELDBENCH" run girders.wb

export WELDBENCH_DB=$scratch/package.db
tubes 200
"${job[@]}" forces=tubes-200.csv >/dev/null
bench "job: a brief PDF of 200 members" 5000 - "$WELDBENCH" report 1 --brief -o package.pdf
"$WELDBENCH" show 1 --input >tubes.wb
bench "job: sizing 200 tubes with at most 3 sections" 10000 - \
    "$WELDBENCH" size tubes.wb section max_sections=3
