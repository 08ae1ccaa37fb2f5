# Each reference case of tests/cases is a test.
. "$(dirname "$0")/support/tap.sh"

compared=$(bash "$SOURCE/scripts/compare-case" "$WELDBENCH" "$SOURCE"/tests/cases/*/*.wb)

meets_its_expectations() {
    grep -F "$1"$'\t' <<<"$compared" >rows
    cat rows
    same "$(cut -f 2 rows | sort -u)" ok
}

for case in "$SOURCE"/tests/cases/*/*.wb; do
    name=${case#"$SOURCE"/tests/cases/}
    eval "test_${name//[^a-zA-Z0-9]/_}() { meets_its_expectations $(printf %q "$case"); }"
done

test_a_wrong_expectation_is_caught() {
    sed 's/= 1.339392 /= 1.35 /' "$SOURCE/tests/cases/tube/en1993.wb" >altered.wb
    bash "$SOURCE/scripts/compare-case" "$WELDBENCH" altered.wb >rows
    same "$(cut -f 2 rows)" wrong
}

run_tests
