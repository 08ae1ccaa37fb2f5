. "$(dirname "$0")/../support/tap.sh"

# sizes EXAMPLE KEY NEXT-STEP [key=value ...]: the sized value passes and its neighbour does not.
sizes() {
    local value
    weldbench example "$1" >case.wb
    exits 0 weldbench size case.wb "$2" "${@:4}" --json
    value=$(jq ".sized.$2" out)
    holds out '.status == "pass" and .run > 0'
    exits 0 weldbench run case.wb "$2=$value" "${@:4}" --no-save
    exits 1 weldbench run case.wb "$2=$(jq -n "$value + $3")" "${@:4}" --no-save
}

test_a_tube_wall() {
    sizes tube-study t -1 My=9
}

test_a_weld_throat() {
    sizes weld-bracket throat -0.5
}

test_a_panel_plate() {
    sizes panel-deck t -1 stress=260
}

test_the_longest_span() {
    printf '%s\n' check=beam section=IPE400 material=S355 code=en1993 span=6m m1=150 m2=150 >beam.wb
    exits 0 weldbench size beam.wb span --step 0.5m --to 20m --json
    exits 1 weldbench run beam.wb "span=$(jq '.sized.span + 500' out)"
    exits 2 weldbench size beam.wb span code=none
    has err code
}

test_the_deepest_crack_under_a_history_file() {
    printf 'stress\n0\n120\n20\n90\n-30\n' >gauge.csv
    printf '%s\n' check=crack t=20 width=200 a0=1 c0=10 law=air history=gauge.csv required=1e5 >crack.wb
    exits 0 weldbench size crack.wb a0 --step 0.25 --json
    exits 1 weldbench run crack.wb "a0=$(jq '.sized.a0 + 0.25' out)"
}

test_the_detailing_rules_hold_a_light_weld() {
    printf '%s\n' check=weld material=S355 shape=parallel b=100 d=200 >weld.wb
    exits 0 weldbench size weld.wb throat Fy=1 --from 1 --json
    holds out '.sized.throat == 3 and .utilisation < 0.01'
    exits 0 weldbench size weld.wb leg units=us b=4 d=8 code=aisc fexx=E70 t=0.6 Fy=1
    has out 'leg = 1/4 in'
}

test_the_lightest_section_is_lighter_than_any_other_that_passes() {
    weldbench example tube-sign-post >post.wb
    exits 0 weldbench size post.wb section --json
    local names
    names=$(awk -F , '$2 == "CHS" { print $1 }' "$SOURCE/share/tubes.csv" | paste -s -d ,)
    weldbench sweep post.wb "section=$names" --json --no-save >all || true
    same "$(jq -r .sized.section out)" "$(jq -rs 'map(select(.status == "pass").swept.section)
        | min_by(ltrimstr("CHS") | split("x") | map(tonumber) | (.[0] - .[1]) * .[1])' all)"
    exits 0 weldbench size post.wb section --family HSS --json
    holds out '.sized.section | startswith("HSS")'
}

# A larger diameter is stronger until its wall buckles, so only a band of diameters passes.
test_utilisation_need_not_be_monotonic() {
    printf '%s\n' check=tube fy=355 t=3 >thin.wb
    exits 0 weldbench size thin.wb d My=20 --json
    holds out '.sized.d == 160'
    exits 0 weldbench run thin.wb d=1500 My=20 --json
    holds out '.status == "info"'
}

test_when_nothing_passes_the_nearest_is_given() {
    weldbench example tube-study >post.wb
    exits 1 weldbench size post.wb t My=500 Vz=0 T=0 --to 30
    has out 'Nothing passes'
    has out 'nearest is t = 30 mm'
    [ ! -e test.db ]
}

test_bad_requests() {
    weldbench example tube-sign-post >post.wb
    exits 2 weldbench size post.wb t
    has err 'no effect'
    exits 2 weldbench size post.wb code
    has err section
    exits 2 weldbench size post.wb section --family IPE
    exits 2 weldbench size post.wb section loads=
    has err demand
    exits 2 weldbench size post.wb d section= t=5 --step 0
    exits 2 weldbench size post.wb
}

test_a_load_that_no_size_carries() {
    printf '%s\n' check=weld material=S355 shape=line d=200 '[loads]' My 1 >line.wb
    exits 1 weldbench size line.wb throat --no-save
    has out "Nothing passes"
}

# 1000 kN needs 14.1 mm of this plate, and two plates of 8 mm would pass.
test_one_plate_is_not_sized_as_two() {
    printf '%s\n' check=weld material=S355 shape=parallel b=20 d=200 throat=12 joint=tee \
        t_part=20 '[loads]' Fz 1000 >tee.wb
    exits 0 weldbench size tee.wb t_part --json --no-save
    holds out '.sized.t_part == 15'
    has err "t_part = 8 mm, where the welds"
    exits 0 weldbench optimise tee.wb t_part=8,10,12,16 --json --no-save
    holds out '.optimised.t_part == 16'
    exits 0 weldbench size tee.wb t_part t_part=10 --json --no-save
    holds out '.sized.t_part == 8'
    exits 2 weldbench size tee.wb t_part --from 8 --to 10 --no-save
    has err "count as two"
    printf '%s\n' check=weld material=S355 shape=parallel b=20 d=200 throat=4 t=20 \
        '[loads]' My 20 >any.wb
    exits 0 weldbench size any.wb b --json --no-save
    holds out '.sized.b > 40'
}

run_tests
