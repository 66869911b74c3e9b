#!/usr/bin/env bash
# Checks on Debian what can be checked there of Windows and macOS. It needs a finished build in
# build/. The checks are these, and all are run unless some are named:
#   wine    builds core and its tests with MinGW, and runs them under Wine
#   mingw   compiles ui and app with MinGW, against Debian's headers of Qt
#   libcxx  compiles everything with Clang and libc++, which macOS uses
# Usage: check.sh SOURCE_FOLDER [CHECK...]
set -euo pipefail
root=$1
shift
(($#)) || set -- wine mingw libcxx
work=$root/build/portability
prefix=$work/prefix
mkdir -p "$work"/{sources/lists/partial,headers} "$prefix"
cd "$work"

# These libraries are only headers. They are linked into a folder of their own, since /usr/include
# also holds Linux's C library.
for name in boost CLI nlohmann; do
  ln -sfn "/usr/include/$name" "headers/$name"
done

cross_cmake() {
  cmake -G Ninja -Wno-dev --no-warn-unused-cli --toolchain "$root/tests/portability/mingw.cmake" \
    -DCMAKE_BUILD_TYPE=Release -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_INSTALL_PREFIX="$prefix" \
    "$@" >/dev/null
}

# Prints the folder of a Debian package's upstream sources, which it fetches if need be.
sources_of() (
  cd sources
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD")
  if [[ ! -d $1 ]]; then
    # shellcheck disable=SC2016
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Identifier: Packages' \
      'Component: main' | grep -v security | sort -u >list
    "${apt[@]}" update >&2 && "${apt[@]}" source --download-only "$1" >&2 || exit 1
    mkdir "$1" && tar -xf "$1"_*.orig.tar.*[z2] -C "$1" --strip-components=1
  fi
  echo "$PWD/$1"
)

# cross_library NAME [CMAKE OPTIONS...]
cross_library() {
  [[ ! -f $1.installed ]] || return 0
  echo "building $1 for Windows"
  local folder=/usr/src/$1
  [[ -d $folder ]] || folder=$(sources_of "$1")
  cross_cmake -S "$folder" -B "$1" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "${@:2}"
  cmake --build "$1" --target install >"$1.log"
  touch "$1.installed"
}

# describe_package NAME TARGET VERSION FOLDER [LIBRARY] lets CMake find a package that does not
# describe itself.
describe_package() {
  mkdir -p "$prefix/share/$1"
  echo "add_library($2 INTERFACE IMPORTED)
        target_include_directories($2 INTERFACE \"$4\")
        target_link_libraries($2 INTERFACE ${5:-})" >"$prefix/share/$1/$1Config.cmake"
  echo "set(PACKAGE_VERSION $3)
        set(PACKAGE_VERSION_COMPATIBLE TRUE)" >"$prefix/share/$1/$1ConfigVersion.cmake"
}

check_wine() {
  cross_library googletest
  cross_library highway -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF -DHWY_FORCE_STATIC_LIBS=ON
  cross_library muparser -DENABLE_{SAMPLES,OPENMP}=OFF
  cross_library libpng1.6 -DPNG_{SHARED,TESTS,EXECUTABLES}=OFF
  cross_library tiff -Dtiff-{tools,tests,contrib,docs}=OFF -Dcxx=OFF
  cross_library libzip -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF -DENABLE_WINDOWS_CRYPTO=OFF
  describe_package hwy hwy::hwy 1.0 "$work/sources/highway" "$prefix/lib/libhwy.a"
  describe_package Eigen3 Eigen3::Eigen 3.4 /usr/include/eigen3
  describe_package nlohmann_json nlohmann_json::nlohmann_json 3.9 "$work/headers"
  describe_package rapidcheck rapidcheck 0 "$work/headers"
  cross_cmake -S "$root" -B windows -DISCT_BUILD_PROGRAM=OFF -DISCT_BUILD_TESTS=ON \
    -DBOOST_INCLUDE_DIR="$work/headers" \
    -DCMAKE_CXX_FLAGS='-DISCT_WITHOUT_RAPIDCHECK -DZIP_STATIC -DMUPARSER_STATIC'
  cmake --build windows
  local runtime
  runtime=$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")
  WINEPREFIX=$work/wine WINEDEBUG=-all WINEPATH="$runtime;/usr/x86_64-w64-mingw32/lib" \
    WINEDLLOVERRIDES='mscoree,mshtml=' wine windows/isct_core_tests.exe --gtest_brief=1
}

# compile_with 'COMPILER AND OPTIONS' TARGETS compiles what the Linux build compiles for the targets
# that match a regular expression, with that build's macros and include paths.
compile_with() {
  sed -n 's/^ *"command": "[^ ]* \(.*\)",$/\1/p' "$root/build/compile_commands.json" |
    grep -E " -o [^ ]*CMakeFiles/($2)\.dir" |
    sed -e 's/ -o [^ ]*/ -O0 -o \/dev\/null/; s/\\\(["\\]\)/\1/g' \
      -e 's/mkspecs\/linux-g++/mkspecs\/'"${3:-linux-g++}"'/' -e "s|^|$1 |" |
    xargs -d '\n' -n 1 -P "$(nproc)" sh -c
}

check_mingw() {
  compile_with "x86_64-w64-mingw32-g++-posix -Werror -Wa,-mbig-obj -DNOMINMAX -DUNICODE \
    -DQT_STATIC -isystem $work/headers" 'isct|isct_ui' win32-g++
}

check_libcxx() {
  # Installing these packages would remove the OpenMP that clang-tidy uses, so they are unpacked.
  for package in libc++-16-dev libc++abi-16-dev libomp-16-dev; do
    [[ -f $package.unpacked ]] && continue
    apt-get -qq download $package && dpkg -x "$package"_*.deb llvm && touch $package.unpacked
  done
  local llvm=$work/llvm/usr/lib/llvm-16
  # Debian 12's Boost still uses std::unary_function.
  compile_with "clang++-16 -nostdinc++ -isystem $llvm/include/c++/v1 -Wno-unknown-warning-option \
    -idirafter $llvm/lib/clang/16/include -D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION" \
    '[a-z_]*'
}

for check in "$@"; do
  "check_$check"
  echo "the check '$check' has passed"
done
