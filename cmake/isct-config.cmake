# find_package(isct) gives the target isct::core.
include(CMakeFindDependencyMacro)
find_dependency(OpenMP)
find_dependency(hwy)
find_dependency(muparser)
find_dependency(ZLIB)
find_dependency(PNG)
find_dependency(TIFF)
include(${CMAKE_CURRENT_LIST_DIR}/isct-targets.cmake)
