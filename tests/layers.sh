#!/usr/bin/env bash
# Checks on a tiny project that an include against the layers' order does not build, with symbolic
# links and without. Also that core's drivers do not include its maps, which include them.
# Usage: layers.sh SOURCE_FOLDER
set -euxo pipefail
if grep -r '#include "core/maps/' "$1/core/drivers"; then exit 1; fi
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
