# Apple's compiler comes without OpenMP, and Homebrew keeps its libomp off the usual paths.
if(APPLE AND NOT OpenMP_ROOT AND NOT DEFINED ENV{OpenMP_ROOT} AND NOT DEFINED ENV{CONDA_PREFIX})
  execute_process(COMMAND brew --prefix libomp OUTPUT_VARIABLE OpenMP_ROOT
                  OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
find_package(OpenMP REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(muparser REQUIRED)
# Only Boost's headers are needed, and conda-forge's come without a CMake package.
find_path(BOOST_INCLUDE_DIR boost/math/special_functions/beta.hpp REQUIRED)

# Asked for a version, Eigen's package refuses every later major one.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Eigen 3.4 or later is needed, but ${Eigen3_DIR} has ${Eigen3_VERSION}")
endif()

add_library(isct_core STATIC)
add_library(isct::core ALIAS isct_core)
isct_layer(isct_core core)
set_target_properties(isct_core PROPERTIES EXPORT_NAME core)
target_compile_features(isct_core PUBLIC cxx_std_20)
target_include_directories(isct_core PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/isct>)
target_link_libraries(isct_core PRIVATE OpenMP::OpenMP_CXX hwy::hwy muparser::muparser
  $<BUILD_INTERFACE:Eigen3::Eigen>)
target_include_directories(isct_core SYSTEM PRIVATE ${BOOST_INCLUDE_DIR})

if(ISCT_FILE_READERS)
  find_package(ZLIB REQUIRED)
  find_package(PNG REQUIRED)
  find_package(TIFF 4.5 REQUIRED)
  find_package(nlohmann_json 3.9 REQUIRED)
  # Debian's CMake package for libzip fails unless libzip's three programs are installed too.
  find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
  find_library(LIBZIP_LIBRARY zip REQUIRED)
  target_include_directories(isct_core SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
  target_link_libraries(isct_core PRIVATE TIFF::TIFF PNG::PNG ${LIBZIP_LIBRARY} ZLIB::ZLIB
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
else()
  get_target_property(sources isct_core SOURCES)
  list(FILTER sources EXCLUDE REGEX "/core/tables/")
  set_target_properties(isct_core PROPERTIES SOURCES "${sources}")
endif()

# The kernels keep vectors in arrays, which vectors of a size unknown at compile time cannot be.
target_compile_definitions(isct_core PRIVATE
  "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")

# GCC does not align Windows's stack for AVX, so the assembler must use moves that do not need it.
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  target_compile_options(isct_core PRIVATE -Wa,-muse-unaligned-vector-move)
endif()

# The compiler must not choose where to fuse a product with a sum. The first kernel must round alike
# on all instruction sets, and the others alike however many points they take at once.
set_source_files_properties(analysis/point_kernel.cpp maps/kernels.cpp maps/step_kernel.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)

# The kernels parse nothing, and Clang takes many minutes to instrument them for a fuzzer.
if(ISCT_FUZZ)
  file(GLOB_RECURSE kernels *kernel.cpp *kernels.cpp)
  set_property(SOURCE ${kernels} APPEND PROPERTY COMPILE_OPTIONS -fno-sanitize=all)
endif()
