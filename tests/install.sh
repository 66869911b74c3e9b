#!/usr/bin/env bash
# Installs a build into a scratch prefix, runs it there, and builds programs against it.
# Usage: install.sh SOURCE_FOLDER BUILD_FOLDER
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cmake --install "$2" --prefix prefix
for file in applications/isct.desktop icons/hicolor/scalable/apps/isct.svg mime/packages/isct.xml \
  man/man1/isct.1 isct/lessons/01-why-sle.json; do
  test -s "prefix/share/$file"
done
# Installed headers include only installed ones, and internal headers are not among them.
grep -rhoP '#include "\Kcore/[^"]+' prefix/include/isct | sort -u | while read -r header; do
  test -s "prefix/include/isct/$header" || { echo "$header is not installed" && exit 1; }
done
# The headers that isct.h does not name are those of the releases. The unreachable ones say so.
(
  cd prefix/include/isct
  find core -name '*.h' | grep -vxFf <(grep -oP '#include "\K[^"]+' core/isct.h) | LC_ALL=C sort |
    diff - "$1/tests/releases/unnamed-headers.txt"
  "${CXX:-c++}" -std=c++20 -MM -I. -x c++ core/isct.h | grep -oP 'core/\S+' | sort -u |
    diff - <(grep -rL '^// Internal\.' core | sort)
)

prefix/bin/isct path --steps 1000 -o figure.png
prefix/bin/isct render figure.png -o figure.svg
grep -q '<path' figure.svg

cmake -S "$1/examples/tip" -B example -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build example
IFS=, read -r _ x y _ < <(grep -x '6,[^,]*,[^,]*,++-+' "$1/tests/data/tips.csv")
test "$(example/tip)" = "$(LC_ALL=C printf '%.6f %.6f' "$x" "$y")"

cmake -S "$1/tests/releases" -B releases -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build releases
for expected in "$1"/tests/releases/release_*.txt; do
  "releases/$(basename "$expected" .txt)" | diff - "$expected"
done
