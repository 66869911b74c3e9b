cmake_minimum_required(VERSION 3.22)
project(isct VERSION 1.1.0 LANGUAGES CXX
  DESCRIPTION "Explore Schramm-Loewner evolution through iterated Schwarz-Christoffel maps")

option(ISCT_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(ISCT_STRICT "Treat strict warnings as errors" OFF)
option(ISCT_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(ISCT_FUZZ "Build the fuzzers; needs Clang and ISCT_SANITIZE" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Layers.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(cmake/Install.cmake)
include(cmake/Package.cmake)

if(ISCT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
elseif(ISCT_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
