# Signature curves of 100 points, whole process, with and without pictures and storage.
. "$(dirname "$0")/bench.sh"

cases=$SOURCE/tests/cases/panel
signature="signature=$(awk 'BEGIN { for (i = 0; i < 100; i++) printf "%d ", 100 * 200 ^ (i / 99) }')"

# curve CASE MOST-MS
curve() {
    bench "panel: $1, 100 points" "$2" - "$WELDBENCH" run "$cases/$1.wb" "$signature" --json --no-save
    bench "  with pictures, stored" "$2" - "$WELDBENCH" run "$cases/$1.wb" "$signature"
}

curve flats 30
curve troughs 100
curve residual-plastic 1000

# deck TROUGHS OPTION...
deck() {
    measure "$WELDBENCH" run "$cases/troughs.wb" "$signature" "stiffeners=$1" "width=$((600 * $1))" "${@:2}"
}

# decks NAME OPTION...
decks() {
    deck 10 "${@:2}"
    local ten=$ms
    deck 100 "${@:2}"
    target "$1" "$(awk "BEGIN { printf \"%.1f\", $ms / $ten }")" '<=' 15 times
    target "  memory" "$mb" '<=' 100 MB
}

decks "panel: 100 troughs against 10" --json --no-save
decks "  with pictures, stored"

"$WELDBENCH" example panel-study >study.wb
bench "panel: a form's redraw, yielding and triangular" 100 - \
    "$WELDBENCH" run study.wb residual=triangular --no-save

"$WELDBENCH" example panel-stiffened-web >web.wb
"$WELDBENCH" example panel-deck >deck.wb
bench "panel: a web in bending and shear, with pictures, stored" 150 100 \
    "$WELDBENCH" run web.wb loads= stress=200 psi=-1 tau=70
bench "panel: six troughs with shear, with pictures, stored" 1000 100 "$WELDBENCH" run deck.wb tau=50
six=$ms
measure "$WELDBENCH" run deck.wb tau=50 stiffeners=24 width=14400
target "  24 troughs against 6" "$(awk "BEGIN { printf \"%.1f\", $ms / $six }")" '<=' 6 times
target "  memory" "$mb" '<=' 100 MB
