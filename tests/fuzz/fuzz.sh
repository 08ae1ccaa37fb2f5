#!/bin/bash
# usage: fuzz.sh SECONDS TARGET...
# Rebuilds the parsers with clang in ./fuzz, and runs libFuzzer on each target in turn. An input that
# breaks one is left there as TARGET-crash-...; once it is mended, add it to tests/fuzz/corpus.
set -eu
source=$(cd "$(dirname "$0")/../.." && pwd)
seconds=$1
shift
command -v clang >/dev/null || {
    echo "make fuzz needs clang and libFuzzer (Debian packages clang and libclang-rt-dev)" >&2
    exit 1
}
mkdir -p fuzz
cd fuzz
flags="-g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all"
printf '%s\0' "$source"/src/{base/*,case/*,case/*/*,command/core/{parse,words}}.c \
    "$source"/tests/{fuzz/{fuzzer,targets},case/workbook_writer}.c |
    xargs -0 -n 4 -P "$(nproc)" clang -std=c17 $flags -D_GNU_SOURCE -I.. -I"$source"/{include,src,tests} -c
clang $flags ./*.o ../libwb.a $LIBS -o fuzzer
for target; do
    mkdir -p "found/$target"
    FUZZ_TARGET=$target ./fuzzer -max_total_time="$seconds" -max_len=1024 -timeout=10 -verbosity=0 \
        -print_final_stats=1 -artifact_prefix="$target-" "found/$target" \
        "$source/tests/fuzz/corpus/$target"
done
