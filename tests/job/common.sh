# Sourced by the tests of jobs.
. "$(dirname "${BASH_SOURCE[0]}")/../support/tap.sh"

# write FILE LINE...
write() {
    printf '%s\n' "${@:2}" >"$1"
}

# Three ties from files of their own, a weld on the first, and a tube that reads the second.
frame() {
    mkdir -p in
    write in/brace.wb 'check = tube' 'units = us' 'd = 4' 't = 0.25'
    write in/forces.csv member,name,N,My A,ULS1,600,12 A,ULS2,100,30 B,ULS1,200,4 C,ULS1,90,1
    write in/frame.wb 'check = job' 'title = Frame' 'material = S355' 'case = tube' \
        'forces = forces.csv' 'method = elastic' '[values]' 'name value' 'share 0.3' '[members]' \
        'member case     section    throat on My' \
        'A      -        CHS168.3x8 -      -  -' \
        'B      brace.wb -          -      -  -' \
        'C      -        CHS88.9x4  -      -  -' \
        'WA     weld     -          9      A  -' \
        'D      -        CHS88.9x5  -      -  {share*B.results.m_max}'
}

# figure JQ COMMAND...: a value of the command's JSON, whatever its verdict.
figure() {
    { weldbench "${@:2}" --json --no-save || [ $? = 1 ]; } | jq -r "$1"
}

near() {
    awk "BEGIN { exit !(($1 - $2)^2 <= (1e-9 * $2)^2) }" || fail "got $1, not $2"
}
