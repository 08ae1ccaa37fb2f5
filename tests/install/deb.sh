#!/bin/bash
# Makes the Debian package, has lintian read it, and runs what it holds.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
place=$(mktemp -d)
trap 'rm -rf "$place"' EXIT

make -s -C "$source/build" deb >/dev/null
package=$(echo "$source"/build/weldbench_*.deb)
lintian --allow-root --fail-on error,warning "$package"
dpkg-deb -x "$package" "$place"
"$place/usr/bin/weldbench" example weld-bracket | "$place/usr/bin/weldbench" run - --no-save | grep '^PASS'
ls "$place/usr/share/doc/weldbench/beam.md"
