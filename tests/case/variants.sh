#!/bin/bash
# Each shipped example, saved in the ways that people save files, gives the clean result.
. "$(dirname "$0")/../support/tap.sh"

# The first example of each check. A job's result holds its file's checksum, so it is left out.
examples() {
    local check found
    for check in $(ls "$SOURCE"/share/examples | sed 's/-.*//' | grep -vx job | sort -u); do
        found=("$SOURCE/share/examples/$check"-*.wb)
        echo "${found[0]}"
    done
}

# survives FILTER...
survives() {
    local example tried=0
    while read -r example; do
        "$@" <"$example" >variant.wb
        if cmp -s "$example" variant.wb; then
            continue
        fi
        weldbench run "$example" --json --no-save >clean.json || [ $? = 1 ]
        weldbench run variant.wb --json --no-save >variant.json || [ $? = 1 ]
        cmp -s clean.json variant.json || fail "$example through $*: $(head -c 500 variant.json)"
        tried=$((tried + 1))
    done < <(examples)
    [ $tried -gt 0 ] || fail "$* changes no example"
}

marked() {
    { printf '\xef\xbb\xbf' && cat; } | iconv -f UTF-8 -t "$1"
}

# Leaves quoted cells whole.
separated_by() {
    awk -v mark="$1" 'BEGIN { FS = OFS = "\"" } /^\[/ { table = 1 }
        table && /^[^#[]/ { sub(/ +#.*/, ""); for (i = 1; i <= NF; i += 2) gsub(/ +/, mark, $i) } 1'
}

test_encodings() {
    survives marked UTF-8
    survives marked UTF-16LE
    survives marked UTF-16BE
    survives sed $'1i # Espa\xf1a, in Windows-1252'
}

test_line_ends() {
    survives sed 's/$/\r/'
    survives tr '\n' '\r'
    survives head -c -1
    survives sed G
}

test_letter_case() {
    survives sed -E '/^title/! s/^([a-z0-9_]+ *=|\[.*\])/\U&/'
    survives sed -E '/^(check|material|code|section)/ s/=.*/\U&/'
    survives sed -E '/^\[/ { n; s/.*/\U&/ }'
}

test_spacing() {
    survives sed -E 's/ *= */=/'
    survives sed -E 's/^/  /; s/$/ \t/'
    survives sed -E 's/ += /\xc2\xa0=\xc2\xa0/'
}

test_separators() {
    survives separated_by '\t'
    survives separated_by ';'
    survives separated_by ', '
}

test_numbers() {
    survives sed -E '/^(#|title)/! s/(^| )-([0-9])/\1−\2/g'
    survives sed -E '/^(title|fit)/! s/^([a-z0-9_]+ *= *[0-9]+)( |$)/\1,0\2/'
}

test_a_stored_case_gives_the_same_result() {
    cp "$SOURCE"/tests/cases/input/* .
    local case run=0
    for case in sap2000 spanish-excel typed; do
        exits 0 weldbench run $case.wb --json
        run=$((run + 1))
        jq 'del(.run)' out >first.json
        weldbench show $run --input | weldbench run - --json --no-save | jq 'del(.run)' >again.json
        cmp first.json again.json
    done
}

test_what_is_no_case_gets_its_own_message() {
    : >empty.wb
    printf 'PK\3\4' >book.xlsx
    exits 2 weldbench run empty.wb
    has err 'empty.wb: the file is empty'
    exits 2 weldbench run book.xlsx
    has err 'save it as CSV'
    exits 2 weldbench run .
    has err 'directory'
    exits 2 weldbench run none.wb
    has err 'none.wb: there is no such file'
}

test_a_table_may_come_from_a_pipe() {
    printf 'name;T\nwind;1,5\n' | weldbench tube d=100 t=6 fy=355 loads=- --json --no-save >piped
    weldbench tube d=100 t=6 fy=355 name=wind T=1.5 --json --no-save >typed
    cmp piped typed
}

run_tests
