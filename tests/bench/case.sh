#!/bin/bash
# Ten times the rows costs at most twelve times the time and memory, and a workbook is read quickly.
. "$(dirname "$0")/bench.sh"

loads() {
    awk -v rows="$1" 'BEGIN { srand(1); print "name;N (kN);Vy;Vz;T;My;Mz"
        for (i = 1; i <= rows; i++) {
            printf "ULS %d", i
            for (j = 0; j < 6; j++) printf ";%d,%02d", 20 * rand() - 10, 100 * rand()
            print ""
        } }'
}

history() {
    awk -v rows="$1" 'BEGIN { srand(1); print "time,stress"
        for (i = 1; i <= rows; i++) printf "%.2f,%.2f\n", i / 100, 100 * rand() }'
}

# scales NAME MAKER ROWS COMMAND...; the command reads rows.csv.
scales() {
    local few_ms few_mb
    "$2" "$3" >rows.csv
    measure "${@:4}"
    few_ms=$cpu_ms few_mb=$mb
    "$2" $((10 * $3)) >rows.csv
    measure "${@:4}"
    target "$1: time for $((10 * $3)) rows over $3" "$(awk "BEGIN { printf \"%.1f\", $cpu_ms / $few_ms }")" '<=' 12 times
    target "  memory" "$(awk "BEGIN { printf \"%.1f\", $mb / $few_mb }")" '<=' 12 times
}

scales "load table" loads 20000 \
    "$WELDBENCH" tube section=CHS168.3x8 material=S355 loads=rows.csv --json --no-save
scales "history" history 500000 \
    "$WELDBENCH" crack t=20 width=200 a0=1 c0=5 paris_c=5e-13 paris_m=3 paris_units=mm \
    history=rows.csv --json --no-save

workbook() {
    mkdir -p xl/_rels
    echo '<workbook><sheets><sheet name="Loads" id="a"/></sheets></workbook>' >xl/workbook.xml
    echo '<Relationships><Relationship Id="a" Type="/worksheet" Target="a.xml"/></Relationships>' \
        >xl/_rels/workbook.xml.rels
    loads "$1" | tr , . | awk -F';' 'BEGIN { printf "<worksheet><sheetData>" }
        { printf "<row r=\"%d\">", NR
          for (i = 1; i <= NF; i++)
              printf "<c r=\"%c%d\"%s><v>%s</v></c>", 64 + i, NR, $i ~ /^[A-Za-z]/ ? " t=\"str\"" : "", $i
          printf "</row>" }
        END { printf "</sheetData></worksheet>" }' >xl/a.xml
    zip -qr1 loads.xlsx xl
}

workbook 200000
bench "200,000 loads from .xlsx" 2000 100 \
    "$WELDBENCH" tube section=CHS219.1x8 material=S355 loads=loads.xlsx --json --no-save
