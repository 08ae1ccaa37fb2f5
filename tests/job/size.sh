# Sizing a job.
. "$(dirname "$0")/common.sh"

truss() {
    write job.wb 'check = job' 'case = tube' 'material = S355H' 'code = en1993' 'k = 1' '[members]' \
        'member group section length N' 'T1 chord CHS219.1x10 3000 -500' \
        'T2 chord CHS219.1x10 5000 -300' 'D1 - CHS219.1x10 9000 150' 'D2 - CHS219.1x10 1000 420'
}

lone() {
    figure .sized.section size - section <<<"check = tube
material = S355H
code = en1993
section = CHS219.1x10
k = 1
length = $1
[loads]
N
$2"
}

test_each_group_gets_its_lightest_section() {
    truss
    exits 0 weldbench size job.wb section --json
    holds out '.status == "pass" and .run == 1 and (.sized | keys) == ["D1", "D2", "chord"]
        and .members[0].section == .sized.chord and .members[1].section == .sized.chord'
    same "$(jq -r .sized.D1 out)" "$(lone 9000 150)"
    same "$(jq -r .sized.D2 out)" "$(lone 1000 420)"
    exits 0 weldbench rerun 1
}

test_fewer_sections_weigh_more() {
    truss
    for most in 3 2 1; do
        exits 0 weldbench size job.wb section max_sections=$most --json
        holds out ".status == \"pass\" and (.sized | map(.) | unique | length) == $most"
        jq .results.mass out
    done >masses
    sort -guc masses
}

test_an_end_weld_has_its_say() {
    write job.wb 'check = job' 'material = S355H' '[members]' 'member case throat on N' \
        'P tube - - 400' 'W weld 3 P -'
    exits 0 weldbench size job.wb section --json
    holds out '.members[0].utilisation < 0.95 and .members[1].status == "pass"'
    exits 1 weldbench size job.wb section members.W.throat=1 --json
    holds out '.members[0].status == "pass" and any(.warnings[]; test("end welds"))'
}

test_an_estimate_is_obeyed() {
    write job.wb 'check = job' 'case = tube' 'material = S355H' 'code = en1993' '[members]' \
        'member length N' 'strut 7000 -200'
    exits 0 weldbench size job.wb section --json
    holds out '.unchecked == 1 and .incomplete == false and .utilisation < 0.6'
    has err estimate
}

test_a_key_of_the_whole_job_obeys_estimates() {
    write job.wb 'check = job' 'case = tube' 'material = S355H' 'code = en1993' '[members]' \
        'member d length N' 'strut 139.7 7000 -200' 'hopeless 60 9000 -100'
    exits 0 weldbench size job.wb t --json
    holds out '.members | map(.incomplete) == [0, 1]'
}

test_a_near_miss_is_not_stored() {
    truss
    exits 1 weldbench size job.wb section members.D2.N=1e6 --json
    holds out '.run == null and .results.governing == "D2"'
}

test_an_export_is_sized_without_a_list() {
    write forces.csv member,N A,100 B,700
    exits 0 weldbench size - section --json <<<$'check = job\nforces = forces.csv\nfy = 355\nsection = CHS100x5'
    holds out '.status == "pass" and .sized.A != .sized.B'
}

test_a_key_of_the_whole_job_is_sized_or_optimised() {
    frame
    sed -i 's/ 9      A/ -      A/; s/0.3$/0.1/; s/brace.wb -  /- CHS168.3x8/' in/frame.wb
    exits 0 weldbench size in/frame.wb throat --json
    local throat
    throat=$(jq .sized.throat out)
    exits 1 weldbench run in/frame.wb throat="$(jq '.sized.throat - 0.5' out)"
    exits 0 weldbench optimise in/frame.wb throat=20:3:35 --json
    holds out ".optimised.throat == $throat"
}

test_one_cell_of_a_member_is_swept_and_sized() {
    write job.wb 'check = job' 'fy = 355' 'case = tube' 'd = 100' '[members]' 'member t N' \
        'A 5 100' 'B 5 400'
    exits 1 weldbench sweep job.wb members.A.N=500,600 --csv
    same "$(cut -d, -f2,3 out | xargs)" 'members.A.N,status 500000,pass 600000,fail'
    same "$(figure '.sized[]' size job.wb members.B.t)" \
        "$(figure .sized.t size - t <<<$'check = tube\nfy = 355\nd = 100\n[loads]\nN\n400')"
    exits 2 weldbench size job.wb members.B.section
    exits 2 weldbench size job.wb span
    has err 'reaches no member'
}

# The shallowest is refused, and the deepest fails as its web buckles.
test_a_depth_is_sized_to_the_least_that_passes() {
    write girder.wb 'check = beam' 'material = S355' 'code = en1993' 'h = {depth}' 'b = 400' \
        'tf = 30' 'tw = 10' 'span = 4 m' 'udl = 60' 'stiffener_spacing = 2 m' \
        'stiffener_b = 100' 'stiffener_t = 10' '[values]' 'name value' 'depth 1000 mm'
    exits 0 weldbench size girder.wb depth --step 50mm --to 14m --json
    holds out '.sized.depth < 1000'
}

run_tests
