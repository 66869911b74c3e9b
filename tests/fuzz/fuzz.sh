#!/usr/bin/env bash
# Fuzzes parsers one after another. What libFuzzer learns stays in the build folder for the next run.
# Usage: fuzz.sh BUILD_FOLDER [SECONDS [PARSER...]]
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$1 seconds=${2:-600} data=$root/tests/data status=0
parsers=("${@:3}")
((${#parsers[@]})) || parsers=(tables structured npy fields formula tex scene lesson embedded)

for parser in "${parsers[@]}"; do
  layer=core more_samples=() leaks=1
  case $parser in
    tables) more_samples=("$data/inputs") ;;
    npy) more_samples=("$data/numpy") ;;
    fields) more_samples=("$data/fields") ;;
    structured | formula) ;;
    tex) layer=ui leaks=0 ;; # the font libraries keep their caches until the end
    scene | embedded) layer=ui more_samples=("$data"/format-*) ;;
    lesson) layer=ui more_samples=("$root/resources/lessons") ;;
    *) echo "there is no parser '$parser' to fuzz" >&2 && exit 2 ;;
  esac
  cmake --build "$build" --target "isct_fuzz_$layer" >&2
  mkdir -p "$build/corpus/$parser" "$build/findings"
  if ISCT_FUZZ_TARGET=$parser ASAN_OPTIONS=detect_leaks=$leaks "$build/isct_fuzz_$layer" \
    -max_total_time="$seconds" -timeout=25 -rss_limit_mb=3000 -max_len=8192 \
    -dict="$root/tests/fuzz/words.dict" -artifact_prefix="$build/findings/$parser-" \
    "$build/corpus/$parser" "$data/fuzz/$parser" "${more_samples[@]}" 2>"$build/$parser.log"; then
    echo "$parser: no fault; $(tail -n 1 "$build/$parser.log")"
  else
    echo "$parser: FAULT; see $build/$parser.log, and keep the input in tests/data/fuzz/$parser"
    status=1
  fi
done
exit $status
