# A program written for each release, with the output that the release itself gave. They are built
# against the installed package, and must never be changed.
cmake_minimum_required(VERSION 3.22)
project(releases LANGUAGES CXX)
find_package(isct REQUIRED)
file(GLOB programs *.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  add_executable(${name} ${program})
  target_link_libraries(${name} PRIVATE isct::core)
endforeach()
