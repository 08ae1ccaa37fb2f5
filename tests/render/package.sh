# Packages as PDF and .xlsx, read back by other programs.
. "$(dirname "$0")/../support/tap.sh"

store_examples() {
    local name
    for name in "$@"; do
        weldbench example "$name" | weldbench run - --project Pier >/dev/null || [ $? = 1 ]
    done
}

strut() {
    weldbench tube section=CHS168.3x8 material=S355H code=en1993 N=-200 "$@" >/dev/null || [ $? = 1 ]
}

pages() {
    pdfinfo "$1" | awk '$1 == "Pages:" { print $2 }'
}

test_a_package_has_its_cover_contents_and_summary() {
    weldbench project set Pier job_number=24-117 'client=Łódź Порт' 'author=Design office'
    store_examples weld-bracket beam-girder
    strut title=Strut revision=B --project Pier
    exits 0 weldbench report 1-3 -o all.pdf
    pdftotext -layout -l 1 all.pdf cover 2>complaints
    same "$(cat complaints)" ''
    for words in 24-117 'Łódź Порт' 'Design office' '1 not checked' 'Checked by'; do
        has cover "$words"
    done
    pdftotext -layout -f 2 -l 2 all.pdf summary
    has summary buckling
    page=$(awk '/Run 3: Strut/ { print $NF }' summary)
    pdftotext -layout -f "$page" -l "$page" all.pdf sheet
    has sheet 'Limit states'
    has sheet 'give buckling_length'
    has sheet "Page $page of $(pages all.pdf)"
    same "$(pdfimages -list all.pdf | wc -l)" 2
}

test_a_sheet_runs_from_states_to_research_and_marks_what_is_recalled() {
    store_examples beam-girder
    weldbench report 1 >sheet
    same "$(sed -n 's/^[0-9]\. //p' sheet | paste -sd '|')" \
        "Limit states|Input|Method and assumptions|Calculation|Results|Clauses used|By the paper's method|Verdict"
    has sheet ', recalled]'
}

test_no_brief_sheet_takes_more_than_two_pages() {
    local names run
    names=$(weldbench example | awk '$1 !~ /^job/ { print $1 }')
    store_examples $names
    weldbench report "1-$(wc -w <<<"$names")" --brief -o brief.pdf
    pdftotext -layout brief.pdf text
    same "$(grep -Eo '^ *Run [0-9]+: .* Page [0-9]+ of' text | awk '{ print $2 }' | uniq -c |
        awk '$1 <= 2 { n++ } END { print n }')" "$(wc -w <<<"$names")"
}

test_signatures_share_a_page_with_their_verdict() {
    store_examples beam-highway weld-lug tube-mast
    weldbench report 1-3 -o all.pdf
    pdftotext -layout all.pdf text
    same "$(awk -v RS='\f' '/Prepared by/ && /PASS/ { n++ } END { print n }' text)" 4
}

test_a_project_gives_its_latest_runs_and_lists_the_rest() {
    strut title=Strut --project Pier
    strut title=Strut buckling_length=3m --project Pier
    strut title=Elsewhere
    exits 0 weldbench report --project Pier
    has out 'Run 1, Strut: superseded by run 2.'
    lacks out Elsewhere
    exits 0 weldbench report 1
    has out 'superseded by run 2'
    exits 2 weldbench report --project Nowhere
    exits 2 weldbench report 1-9
    exits 2 weldbench report
}

test_a_spreadsheet_keeps_text_as_text() {
    strut 'title==1+1 <b> & _x0041_' buckling_length=3m
    exits 0 weldbench report 1 -o tables.xlsx
    unzip -q tables.xlsx
    has xl/workbook.xml 'name="Limit states"'
    has xl/worksheets/sheet1.xml '>=1+1 &#60;b&#62; &#38; _x005F_x0041_</t>'
    has xl/worksheets/sheet1.xml "<v>$(weldbench show 1 --json | grep -o '"utilisation": [^,]*' | head -n 1 | cut -d ' ' -f 2)</v>"
    ! grep -q '<f>' xl/worksheets/*.xml || fail "a formula"
}

test_a_comparison_can_be_printed() {
    strut title=Strut
    strut title=Strut buckling_length=12m
    exits 0 weldbench diff 1 2 -o changes.pdf
    pdftotext -layout changes.pdf text
    grep -E 'Member buckling +not checked +[0-9.]+' text
    has text FAIL
    exits 2 weldbench diff 1 2 -o changes.xlsx
}

test_a_job_is_issued_and_compared_by_its_members() {
    printf '%s\n' member,name,N,My A1,ULS1,600,12 A2,ULS1,900,36 A3,ULS1,200,4 >forces.csv
    for section in CHS168.3x8 CHS168.3x6.3; do
        weldbench job forces=forces.csv section=$section material=S355H code=en1993 title=Ties >/dev/null || [ $? = 1 ]
    done
    exits 0 weldbench report 2 --brief -o job.pdf
    pdftotext -layout job.pdf text
    grep -E '2\.2 +A2 +tube +FAIL' text
    grep -E 'forces\.csv.*crc32:' text
    has text 'Run 2.3: A3'
    weldbench diff 1 2 --json >json
    holds json '[.members[].key] == ["A2", "A1", "A3"] and (.members[0].second | startswith("FAIL"))'
    exits 0 weldbench report 2.A1 -o one.html
    lacks one.html A3
}

run_tests
