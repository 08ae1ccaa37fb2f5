# Rectangular tubes and the later catalogues: in the library, in stored cases, and in `size`.
. "$(dirname "$0")/../support/tap.sh"

test_every_spelling_finds_one_rectangle() {
    local name
    for name in SHS100x5 'shs 100 x 100 x 5' SHS100x5.0 RHS100x100x5; do
        weldbench section show "$name" --json >out
        holds out '.name == "SHS100x5" and .shape == "rectangle" and .finish == "both"'
    done
    weldbench section show HSS8x4x1/4 --json >out
    holds out '.h == 203.2 and .b == 101.6 and (.area / 645.16 - 5.24 | fabs) < 0.005'
    weldbench section list shape=rectangle finish=hot --json >out
    holds out 'length > 100 and all(.finish != "cold")'
}

test_an_own_rectangle_is_pinned_in_its_runs() {
    weldbench section add Box h=200 b=120 t=7
    exits 0 weldbench tube section=Box material=S355 code=en1993 length=3m k=1 N=-400 My=20 --json
    mv out first
    weldbench section edit Box t=3
    weldbench show 1 --input >again.wb
    weldbench section remove Box
    weldbench run again.wb --json >second
    same "$(jq -c .results second)" "$(jq -c .results first)"
}

test_an_impossible_rectangle_is_refused() {
    exits 2 weldbench section add Box h=100 b=200 t=5
    has err 'above h'
    exits 2 weldbench section add Box h=200 b=100 t=5 tw=4
    has err 'this is a rectangular tube'
    exits 2 weldbench section add RHS200x100x8 h=200 b=100 t=5
    has err shipped
}

test_other_checks_refuse_a_rectangle() {
    exits 2 weldbench beam section=RHS200x100x8 material=S355 span=3m
    has err 'is a rectangular tube'
}

test_an_own_entry_may_keep_a_name_of_a_later_catalogue() {
    weldbench section show UB457x191x67 --json >out
    holds out '.h == 453.4 and .own == false'
    exits 2 weldbench section edit UB457x191x67 h=450
    weldbench section add UB457x191x67 h=450 b=190 tw=8 tf=13
    weldbench section show UB457x191x67 --json >out
    holds out '.h == 450 and .own'
    weldbench material add A709-50 fy=345 fu=450
    weldbench material show A709-50 --json >out
    holds out '.own'
}

test_size_offers_the_lightest_rectangle_of_the_finish() {
    local finish names
    weldbench example tube-truss-chord >chord.wb
    for finish in hot cold; do
        names=$(awk -F , -v made=$finish '$2 == "RHS" && ($6 == made || $6 == "both") { print $1 }' \
            "$SOURCE/share/rectangular-tubes.csv" | paste -s -d ,)
        weldbench sweep chord.wb "section=$names" finish=$finish --json --no-save >all || true
        exits 0 weldbench size chord.wb section finish=$finish --json --no-save
        same "$(jq .results.area out)" "$(jq -s 'map(select(.status == "pass"
            and (.limit_states.ltb.estimate // 0) <= 1).results.area) | min' all)"
    done
    exits 2 weldbench size chord.wb section --family HSS-RECT
    has err hot-finished
}

test_size_keeps_to_the_shape_that_was_typed() {
    printf '%s\n' check=tube fy=345 h=200 b=200 t=8 code=aisc buckling_length=4m >box.wb
    exits 0 weldbench size box.wb section N=-900 --json --no-save
    holds out '.sized.section | test("^HSS(.*)x\\1x")'
    exits 2 weldbench size box.wb t N=-900 code=none
    has err 'design code'
}

run_tests
