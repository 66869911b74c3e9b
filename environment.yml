# All that is needed to build ISCT Explorer and its Python module, from conda-forge.
# ./run uses it where it cannot install Debian's packages. See docs/installing.md.
name: isct
channels:
  - conda-forge
  - nodefaults
dependencies:
  # The tools.
  - cxx-compiler
  - cmake >=3.22
  - ninja
  # The library, which is all that the Python module needs.
  - eigen >=3.4
  - libboost-headers >=1.74
  - libhwy >=1.0
  - muparser
  # The readers of files.
  - libpng
  - libtiff >=4.5
  - libzip
  - nlohmann_json >=3.9
  - zlib
  # The window and the command line.
  - cli11 >=2.1
  - font-ttf-dejavu
  - qt6-charts
  - qt6-main >=6.4
  # The Python module.
  - matplotlib-base
  - numpy
  - pip
  - pybind11 >=2.10
  - python >=3.10
  - scikit-build-core
