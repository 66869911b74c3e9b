#!/usr/bin/env bash
# Checks the benchmark's exit status on a row that measures memory, and so no time.
# Usage: benchmark.sh PROGRAM
set -euo pipefail
program=$1
ISCT_SPEEDS=$(mktemp)
export ISCT_SPEEDS QT_QPA_PLATFORM=offscreen
trap 'rm "$ISCT_SPEEDS"' EXIT
[[ -f /proc/self/status ]] || exit 0

# status_with TARGET
status_with() {
  printf '%s\n' 'A run.' '' '| work | measured | target | on one thread | 99th percentile | its target |' \
    '|---|--:|--:|--:|--:|--:|' "| walk of 10⁷ steps: peak bytes a point | 1 | $1 | | | |" >"$ISCT_SPEEDS"
  "$program" 'walk.*peak bytes' >&2 && echo 0 || echo $?
}
[[ $(status_with '1 000') == 0 && $(status_with 2) == 1 ]]
