# A table long enough to be read, checked and printed on several cores.
. "$(dirname "$0")/../support/tap.sh"

TUBE=(tube section=CHS219.1x8 material=S355H code=en1993 length=4m k=1 --json --no-save)

# rows FIRST LAST: every thousandth has a unit in a cell, and every other one no axial force.
rows() {
    echo 'name;N;Vz;T;My'
    awk -v first="$1" -v last="$2" 'BEGIN { for (i = first; i <= last; i++)
        printf "R%d;%d;%d;%d%s;%d\n", i, -(i % 2) * (i % 701), i % 53, i % 19, i % 1000 ? "" : " kNm", i % 37 }'
}

test_each_row_is_what_it_is_in_a_short_table() {
    local first
    rows 1 9000 >long.csv
    exits 0 weldbench "${TUBE[@]}" loads=long.csv
    holds out '.loads | length == 9000'
    for first in 1 4060 8160 8921; do
        rows $first $((first + 79)) >short.csv
        same "$(jq -c ".loads[$first - 1:$first + 79]" out)" \
            "$(weldbench "${TUBE[@]}" loads=short.csv | jq -c .loads)"
    done
}

test_the_first_fault_is_named_by_its_line() {
    rows 1 9000 | sed '5001s/;[0-9]*$/;abc/; 8801s/;[0-9]*$/;xyz/' >long.csv
    exits 2 weldbench "${TUBE[@]}" loads=long.csv
    head -n 1 err >first
    has first long.csv:5001
}

test_a_decimal_comma_in_the_last_row_settles_the_first() {
    { rows 1 9000 | sed '2s/.*/first;0;0;0;1,500/'; echo 'last;0;0;0;1,5'; } >long.csv
    exits 0 weldbench "${TUBE[@]}" loads=long.csv
    holds out '.loads[0].stress == .loads[-1].stress'
}

run_tests
