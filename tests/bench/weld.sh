#!/bin/bash
source "$(dirname "$0")/bench.sh"

# many_loads KEYS SHARE-OUT-OF-PLANE: a case of 10,000 loads in all directions.
many_loads() {
    printf 'check = weld\n%b\n[loads]\nname Fx Fy Fz Mx My Mz\n' "$1"
    awk -v out="$2" 'BEGIN {
        for (i = 1; i <= 10000; i++)
            printf "L%d %.2f %.2f %.2f %.3f %.3f %.3f\n", i, 60 * sin(i), 90 * sin(1.7 * i),
                out * 50 * sin(2.3 * i), out * 6 * sin(3.7 * i), out * 3 * sin(5.3 * i),
                9 * sin(7.1 * i)
    }'
}

channel='shape = channel\nb = 100\nd = 200\nthroat = 6'
many_loads "material = S355\n$channel" 1 >channel.wb
many_loads 'material = S355\nsection = IPE 300\nthroat = 6' 1 >section.wb
many_loads "code = aisc\nfexx = E70\n$channel" 0 >aisc.wb
plates='material = S355\nself_balanced = no\nt_support = 12'
many_loads "$plates\n$channel\njoint = lap\nt_part = 8\npart_axis = 0" 1 >lap.wb
many_loads "$plates\nshape = parallel\nb = 12\nd = 250\nthroat = 5\njoint = tee\nt_part = 12" 1 >tee.wb
many_loads "$plates\nsection = IPE 300\nthroat = 6" 1 >beam-end.wb
joint=$SOURCE/tests/cases/joint/lap-complete.wb
one=$SOURCE/tests/cases/weld/channel-inside.wb

bench "weld: one load, both bounds" 30 - "$WELDBENCH" run "$one" --json --no-save
bench "weld: one load, stored with its pictures and sheet" 30 - "$WELDBENCH" run "$one"
bench "weld: 10,000 loads on three welds" 10000 200 "$WELDBENCH" run channel.wb --json --no-save
bench "weld: the same, stored" 10000 200 "$WELDBENCH" run channel.wb
bench "weld: 10,000 loads on 16 welds round an I section" 10000 200 "$WELDBENCH" run section.wb
bench "weld: 10,000 loads, also by instantaneous centre" 10000 200 "$WELDBENCH" run aisc.wb
bench "weld: one joint with its parent metal" 30 100 "$WELDBENCH" run "$joint" --json --no-save
bench "weld: the same, stored with its pictures and sheet" 30 100 "$WELDBENCH" run "$joint"
bench "weld: 10,000 loads on a lap, every state" 3000 100 "$WELDBENCH" run lap.wb --json --no-save
bench "weld: 10,000 loads on a tee, every state" 3000 100 "$WELDBENCH" run tee.wb --json --no-save
bench "weld: 10,000 loads round an I section, every state" 3000 100 \
    "$WELDBENCH" run beam-end.wb --json --no-save
