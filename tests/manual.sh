#!/usr/bin/env bash
# Runs every isct command in the code blocks of README.md and docs/, and checks their links.
# The commands of one page run in order, in a scratch copy of examples/data.
# Usage: manual.sh SOURCE_FOLDER BUILD_FOLDER
set -euo pipefail
if [[ $# != 2 ]]; then
  echo "Usage: manual.sh SOURCE_FOLDER BUILD_FOLDER" >&2
  exit 2
fi
source_folder=$(cd "$1" && pwd)
build_folder=$(cd "$2" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$source_folder"

# An example that opens the window must fail, and not wait for a user.
unset DISPLAY WAYLAND_DISPLAY QT_QPA_PLATFORM
export PATH=$build_folder:$PATH

subcommands=$("$build_folder/isct" --help | awk '
  listing && /^  [a-z]/ { printf "%s%s", separator, $1; separator = "|" }
  tolower($0) ~ /^subcommands:/ { listing = 1 }')
if [[ -z $subcommands ]]; then
  echo "isct --help lists no subcommands" >&2
  exit 1
fi

failures=0
fail() {
  echo "$*" >&2
  failures=$((failures + 1))
}

# lines_of code|text PAGE
# Prints the lines of a page's code blocks without their indentation, or else all its other lines.
lines_of() {
  awk -v wanted="$1" '
    BEGIN { after_blank = 1 }
    /^ *(```|~~~)/ { fenced = !fenced; next }
    /[^ ]/ { indented = /^    / && (indented || after_blank) }
    { after_blank = /^ *$/ || /^#/ }
    fenced || indented { sub(/^ +/, ""); print (wanted == "code" ? $0 : ""); next }
    wanted == "text"' "$2"
}

# Prints each command on one line. A trailing comment is left for the shell to ignore.
commands_of() {
  lines_of code "$1" | awk -v by_run="^[.]/run +($subcommands)( |\$)" '
    { line = line $0 }
    sub(/\\$/, " ", line) { next }
    line ~ by_run { sub(/^[.]\/run/, "isct", line) }
    line ~ /^isct / { print line }
    { line = "" }'
}

# Prints the targets of links and images. It reads whole paragraphs, since inline code, which is
# not searched, may span lines.
links_of() {
  lines_of text "$1" | awk -v RS= '
    { gsub(/`[^`]*`/, "") }
    {
      while (match($0, /\]\([^) \n]+|(src|href)="[^"]+/)) {
        target = substr($0, RSTART, RLENGTH)
        $0 = substr($0, RSTART + RLENGTH)
        sub(/^(\]\(|(src|href)=")/, "", target)
        print target
      }
    }'
}

# Prints the anchors that GitHub gives to a page's headings. Letters outside ASCII stay as they are.
anchors_of() {
  lines_of text "$1" | LC_ALL=C awk '
    sub(/^#+ +/, "") {
      gsub(/\]\([^)]*\)/, "")
      gsub(/[!-,.\/:-@[-^`{-~]/, "")
      gsub(/ /, "-")
      anchor = tolower($0)
      repeats = seen[anchor]++
      print anchor (repeats ? "-" repeats : "")
    }'
}

check_link() {
  local page=$1 link=$2
  local file=${link%%#*}
  if [[ -z $file ]]; then file=$page; else file=$(dirname "$page")/$file; fi
  if [[ ! -e $file ]]; then
    fail "$page: the link $link leads to no file"
  elif [[ $link == *'#'* && $file == *.md ]]; then
    grep -qxF -- "${link#*#}" <<<"$(anchors_of "$file")" ||
      fail "$page: the link $link leads to no heading"
  fi
}

run_command() {
  local page=$1 command=$2 status=0
  (cd "$scratch/data" && bash -eo pipefail -c "$command") \
    </dev/null >/dev/null 2>"$scratch/errors" || status=$?
  if [[ $status != 0 ]]; then
    fail "$page: exit status $status from: $command"
    sed 's/^/    /' "$scratch/errors" >&2
  fi
}

command_count=0
link_count=0
for page in README.md docs/*.md; do
  links_of "$page" >"$scratch/links"
  while IFS= read -r link; do
    [[ ! $link =~ ^[a-z]+: ]] || continue
    check_link "$page" "$link"
    link_count=$((link_count + 1))
  done <"$scratch/links"

  rm -rf "$scratch/data"
  cp -R examples/data "$scratch/data"
  chmod -R u+w "$scratch/data"
  commands_of "$page" >"$scratch/commands"
  while IFS= read -r command; do
    run_command "$page" "$command"
    command_count=$((command_count + 1))
  done <"$scratch/commands"
done

[[ $command_count != 0 ]] || fail "found no commands in the manual"
echo "$command_count commands, $link_count links, $failures failures"
[[ $failures == 0 ]]
