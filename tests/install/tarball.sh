#!/bin/bash
# Makes the tarball, installs from it into a prefix, removes the sources, and uses what is left.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
place=$(mktemp -d)
trap 'rm -rf "$place"' EXIT

make -s -C "$source/build" dist >/dev/null
mkdir "$place/source"
tar -xzf "$source"/build/weldbench-*.tar.gz -C "$place/source" --strip-components 1

if git -C "$source" rev-parse 2>/dev/null; then
    git -C "$source" ls-files | grep -Ev '^\.(ci/|git)' | while read -r file; do
        [ -e "$place/source/$file" ] || { echo "the tarball lacks $file"; exit 1; }
    done
fi

# Laid out as the first build was, so that ccache, if it is in use, knows every file.
mkdir "$place/source/build"
cd "$place/source/build"
../configure --quiet --enable-werror --prefix "$place/prefix"
make -s -j "$(nproc)" install >/dev/null
cd "$place"
rm -r source

export HOME=$place
unset WELDBENCH_DB XDG_DATA_HOME
prefix/bin/weldbench run prefix/share/weldbench/examples/weld-bracket.wb | grep 'Stored as run 1'
ls prefix/share/man/man1/weldbench.1 prefix/share/man/man5/weldbench.5 \
    prefix/share/bash-completion/completions/weldbench prefix/share/doc/weldbench/beam.md

cp prefix/bin/weldbench alone
rm -r prefix
./alone example beam-girder | ./alone run - | grep 'Stored as run 2'
