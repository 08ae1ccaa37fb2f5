# The manual's commands run, and its generated pages are current.
. "$(dirname "$0")/support/tap.sh"

blocks_of() {
    awk -v fence='```'"$1" '$0 == "```" { inside = 0 } inside; $0 == fence { inside = 1 }' "$2"
}

# A check may fail, as some on these pages are meant to; any other status stops the page.
# ./quickstart is left to .ci/run, which runs it for real.
commands_run() {
    blocks_of sh "$1" | grep -v '^\./quickstart' >page.sh
    weldbench() {
        "$WELDBENCH" "$@" || [ $? = 1 ]
    }
    . ./page.sh >printed
}

for page in "$SOURCE"/README.md "$SOURCE"/docs/*.md; do
    name=$(basename "$page" .md)
    if grep -q '^```sh$' "$page"; then
        eval "test_commands_of_$name() { commands_run $(printf %q "$page"); }"
    fi
done

test_the_tutorial_shows_what_is_printed() {
    local line
    commands_run "$SOURCE/docs/tutorial.md"
    blocks_of text "$SOURCE/docs/tutorial.md" >shown
    [ -s shown ]
    while IFS= read -r line; do
        has printed "$line"
    done <shown
}

test_the_key_reference_is_current() {
    bash "$SOURCE/scripts/key-reference" "$WELDBENCH" | diff - "$SOURCE/docs/keys.md"
}

test_the_list_of_clauses_is_current() {
    bash "$SOURCE/scripts/clause-reference" "$WELDBENCH" | diff - "$SOURCE/docs/clauses.md"
}

test_the_validation_table_counts_every_statement() {
    local folder count
    for folder in weld joint tube member panel plate beam girder web crack flaw job; do
        count=$(cat "$SOURCE/tests/cases/$folder"/*.wb | grep -Ec '^# (expect|refuse|warn) ')
        grep "^| .$folder. | [0-9]* | $count of $count |" "$SOURCE/docs/validation.md"
    done
}

test_the_manual_page_names_every_command() {
    local word
    for word in $(weldbench --complete 'help ') $(weldbench --complete 'run --'); do
        grep -qF -- "${word//-/\\-}" "$SOURCE/man/weldbench.1" || fail "weldbench.1 lacks $word"
    done
}

test_links_lead_somewhere() {
    local page target
    for page in "$SOURCE"/README.md "$SOURCE"/docs/*.md; do
        for target in $(grep -o '\]([a-zA-Z/]*\.md' "$page" | cut -c 3-); do
            [ -f "$(dirname "$page")/$target" ] || fail "$page links to $target"
        done
    done
}

run_tests
