#!/usr/bin/env bash
# Checks that each folder of core and of ui includes only those below it. Then checks on a tiny
# project that an include against the order app, ui, core does not build, with symbolic links and
# without.
# Usage: layers.sh SOURCE_FOLDER
set -euo pipefail

# check_order ROOT LAYER FOLDER... takes all the layer's folders, from the lowest to the highest.
check_order() {
  local root=$1 layer=$2 folder status=0
  shift 2
  diff <(printf '%s\n' "$@" | sort) <(find "$root/$layer" -mindepth 1 -maxdepth 1 -type d \
    -exec basename {} \; | sort) || { echo "each folder of $layer needs a place here" && return 1; }
  while (($# > 1)); do
    folder=$1 && shift
    if grep -rnE "#include \"$layer/($(IFS='|' && echo "$*"))/" "$root/$layer/$folder"; then
      echo "$layer/$folder must not include the folders above it"
      status=1
    fi
  done
  return $status
}
check_order "$1" core support drivers maps domains paths curves lattice fields analysis tables
check_order "$1" ui jobs scene figures charts codecs kinds sampling settings results \
  document controls pages sources views experiments html export \
  dialogs storage lessons recovery workspace help window

set -x
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

mkdir core ui
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.22)
project(tiny LANGUAGES CXX)
include("$1/cmake/Layers.cmake")
foreach(layer core ui)
  add_library(\${layer} STATIC)
  isct_layer(\${layer} \${layer})
endforeach()
target_link_libraries(ui PUBLIC core)
END
echo 'int low();' >core/low.h
echo 'int high();' >ui/high.h
printf '#include "core/low.h"\nint high() { return low(); }\n' >ui/high.cpp

mkdir -p wrong/ui/{low,high}
echo '#include "ui/high/a.h"' >wrong/ui/low/a.h
if check_order wrong ui low high; then exit 1; fi
check_order wrong ui high low

mkdir -p unlinked/layers/{core/core,ui/ui} # no link can be made where a folder is
for build in linked unlinked; do
  echo '#include "core/low.h"' >core/low.cpp
  cmake -S . -B $build
  cmake --build $build
  echo '#include "ui/high.h"' >core/low.cpp
  if cmake --build $build --clean-first >errors 2>&1; then exit 1; fi
  grep -E 'ui/high.h.*(No such file|not found)' errors
done
test ! -L unlinked/layers/core/core
