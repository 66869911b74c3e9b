#!/usr/bin/env bash
# Tries ./run on a tiny project, with stand-ins for the package tools.
# Usage: run.sh SOURCE_FOLDER
set -euxo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
compiler=${CXX:-c++}
unset CXX ISCT_CONDA MAMBA_EXE CONDA_EXE

# stand_in NAME COMMAND
stand_in() {
  printf '#!/bin/sh\n%s\n' "$2" >"tools/$1"
  chmod +x "tools/$1"
}
mkdir tools project
PATH=$scratch/tools:$PATH
stand_in id 'echo 1000'
# shellcheck disable=SC2016
stand_in sudo '[ "$1" != -n ] || shift; exec "$@"'
stand_in apt-get "echo \"\$*\" >>'$scratch/installed'; [ \"\$1\" != update ]"
stand_in dpkg-query 'echo /plugins/libqsvgicon.so'
stand_in other-c++ "exec '$compiler' -DOTHER \"\$@\""

cp "$1/run" "$1/environment.yml" project
cat >project/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.22)
project(tiny LANGUAGES CXX)
if(DEFINED ENV{BROKEN} OR ISCT_BUILD_TESTS)
  message(FATAL_ERROR "a library is missing")
endif()
add_executable(isct main.cpp)
END
cat >project/main.cpp <<'END'
#include <cstdio>
int main() {
#ifdef OTHER
  std::puts("other");
#else
  std::puts("usual");
#endif
}
END

# It recovers from a failed first attempt, and from an option that failed.
if BROKEN=1 project/run 2>errors; then exit 1; fi
grep -q 'a library is missing' errors
test "$(project/run)" = usual
if project/run test; then exit 1; fi
test "$(project/run)" = usual

# It recovers from a cache with no build file, and from a move.
rm -f project/build/{build.ninja,Makefile}
test "$(project/run)" = usual
mv project 'moved project'
test "$('moved project/run')" = usual

# Another compiler is used, and its build is kept.
test "$(CXX=other-c++ 'moved project/run')" = other
touch 'moved project/build/CMakeFiles/kept'
test "$(CXX=other-c++ 'moved project/run')" = other
test -f 'moved project/build/CMakeFiles/kept'

# It installs although the update fails, and the SVG plugins only where they come apart.
grep -q '^install .* qt6-wayland' installed
if grep -q qt6-svg-plugins installed; then exit 1; fi
stand_in dpkg-query 'echo /lib/libQt6Svg.so.6'
'moved project/run' build
grep -q '^install .* qt6-svg-plugins' installed

# Without root it says what to install, unless it finds a conda tool. Then that makes an environment
# once, whose compiler is used.
stand_in sudo 'exit 1'
mkdir few
for tool in bash sed tr dirname uname cksum cat; do ln -s "$(command -v $tool)" few; done
if PATH=$scratch/tools:$scratch/few 'moved project/run' 2>errors </dev/null; then exit 1; fi
grep -q 'only root can install.*qt6-base-dev' errors
grep -q 'install one of micromamba, mamba or conda' errors
scripts="'$scratch/moved project/build/conda/etc/conda/activate.d'"
stand_in micromamba "echo \"\$*\" >>'$scratch/conda-calls'; mkdir -p $scripts
  echo 'export CXX=other-c++' >$scripts/compiler.sh"
test "$(CXX=$compiler 'moved project/run' </dev/null)" = other
test "$('moved project/run' </dev/null)" = other
test "$(grep -c '^env create .*environment.yml' conda-calls)" = 1
