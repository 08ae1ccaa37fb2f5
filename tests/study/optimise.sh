# optimise, and what it shares with size: estimates, cells and values.
. "$(dirname "$0")/../support/tap.sh"

girder() {
    cat >girder.wb <<'CASE'
check = beam
material = S355
code = en1993
h = 1800
b = 500
tf = 40
tw = 14
span = 24 m
udl = {load}
[values]
name value
load 70 kN/m
[point_loads]
x[m] P
12 300
[braces]
x[m]
6
12
18
CASE
}

strut() {
    printf 'check = tube\nmaterial = S355H\ncode = en1993\nd = 100\nt = 5\nlength = 4 m\n[loads]\nN My\n-300 5\n' >strut.wb
}

# agrees_with_the_sweep FILE RANGES...
agrees_with_the_sweep() {
    weldbench sweep "$@" --json --no-save >points || [ $? = 1 ]
    exits 0 weldbench optimise "$@" --json
    jq -s '[.[] | select(.status == "pass" and (.incomplete | not))] | min_by(.results.mass) | .results.mass' points >least
    holds out "(.results.mass / $(cat least) - 1 | fabs) < 1e-9 and .status == \"pass\" and .run != null"
    jq -se 'any(.status == "fail") and any(.status == "pass")' points
}

test_a_girder_is_the_lightest_of_its_sweep() {
    girder
    agrees_with_the_sweep girder.wb h=1400:2000:4 b=400,500 tf=25,40 tw=10,16 stiffener_spacing=3m bearing=200
}

test_a_strut_obeys_the_estimate_of_its_buckling() {
    strut
    agrees_with_the_sweep strut.wb d=60:200:8 t=3:8:6
    has err 'An estimate decided'
    has err buckling_length
    holds out '.optimised | keys == ["d", "t"]'
}

test_a_panel_is_the_lightest_of_its_sweep() {
    weldbench example panel-deck >deck.wb
    agrees_with_the_sweep deck.wb t=8:16:5 ts=4,6,8 stress=250
}

test_a_weld_has_the_least_metal() {
    weldbench example weld-bracket >bracket.wb
    weldbench size bracket.wb throat --json >sized
    exits 0 weldbench optimise bracket.wb throat=12:3:19 --json
    holds out ".optimised.throat == $(jq .sized.throat sized)"
}

test_the_nearest_miss_is_shown_and_not_stored() {
    strut
    exits 1 weldbench optimise strut.wb d=40,60,50 t=3,4 k=1 --json
    holds out '.optimised == {"d": 60, "t": 4} and .run == null and .status == "fail"'
    has err 'still fails in'
    exits 0 weldbench optimise strut.wb d=200:300:3 k=1
    has out 'range: d.'
    exits 2 weldbench optimise strut.wb d=4,5 t=3,4
}

test_a_web_is_not_sized_past_its_shear_buckling() {
    girder
    exits 0 weldbench size girder.wb tw --json
    holds out '.limit_states.shear_buckling.estimate <= 1 and .sized.tw > 10'
    has err 'An estimate decided'
    has err stiffener_spacing
}

test_a_hopeless_estimate_is_left_out_with_a_warning() {
    strut
    exits 0 weldbench size strut.wb t length=30m --json
    holds out '.incomplete and any(.warnings[]; contains("left it out"))'
}

test_a_cell_and_a_value_are_swept_and_sized() {
    girder
    settled=(stiffener_spacing=3m bearing=200 'exclude=deflection patch bending_patch stiffeners flange_weld')
    for key in point_loads.1.P load; do
        exits 0 weldbench size girder.wb $key "${settled[@]}" --json
        holds out '.utilisation > 0.95 and .utilisation <= 1'
        weldbench sweep girder.wb $key=10,20 --csv >csv || [ $? = 1 ]
        has csv "point,$key,status"
        awk -F , 'NR == 2 { first = $4 } END { exit !($4 > first) }' csv
    done
}

run_tests
