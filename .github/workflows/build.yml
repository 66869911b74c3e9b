# Builds, tests and packages on the three systems. docs/installing.md says what has been run.
name: build
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: env -u CI ./run test
      - run: env -u CI ./run package
      - uses: actions/upload-artifact@v4
        with:
          name: isct-linux
          path: build/isct_*.deb

  # The tests of the window and of the command line use Linux's tools. On these two systems the
  # tests of core and of the Python module are run, and the program draws a figure.
  other:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, windows-2022]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - if: runner.os == 'Windows'
        uses: ilammy/msvc-dev-cmd@v1
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-file: environment.yml
          create-args: gmock gtest pytest rapidcheck
      - name: Build
        run: |
          cmake -S . -B build -G Ninja -DISCT_BUILD_TESTS=ON \
            -DCMAKE_PREFIX_PATH="$CONDA_PREFIX;$CONDA_PREFIX/Library"
          cmake --build build --target isct isct_explorer isct_core_tests
          pip install --no-build-isolation .
      - name: Test
        run: |
          build/isct_core_tests --gtest_brief=1
          build/isct path --steps 1000 -o figure.png -o figure.svg
          ISCT_PROGRAM=$GITHUB_WORKSPACE/build/isct \
            pytest tests/python/test_arrays.py tests/python/test_same_as_program.py
      - name: Package for macOS
        if: runner.os == 'macOS'
        run: |
          cmake --install build --prefix package
          macdeployqt6 "package/ISCT Explorer.app" -libpath="$CONDA_PREFIX/lib" -dmg
          mkdir dist && mv package/*.dmg dist
      - name: Package for Windows
        if: runner.os == 'Windows'
        run: |
          cmake --install build --prefix dist
          windeployqt6 dist/bin/isct.exe
          cmake -DFOLDER=dist/bin -DSEARCH="$CONDA_PREFIX/Library/bin" -P cmake/CopyLibraries.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: isct-${{ matrix.os }}
          path: dist
