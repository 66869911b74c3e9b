find_package(pybind11 2.10 REQUIRED CONFIG)

pybind11_add_module(isct_python NO_EXTRAS)
isct_layer(isct_python python)
target_link_libraries(isct_python PRIVATE isct::core)
target_compile_definitions(isct_python PRIVATE ISCT_VERSION="${PROJECT_VERSION}")

# The build folder gets a whole package, so that it can be imported from there.
set(package ${PROJECT_BINARY_DIR}/python/isct)
set_target_properties(isct_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
file(GLOB modules CONFIGURE_DEPENDS isct/*.py isct/*.pyi isct/py.typed)
add_custom_target(isct_python_files
  COMMAND ${CMAKE_COMMAND} -E make_directory ${package}
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${modules} ${package})
add_dependencies(isct_python isct_python_files)

if(SKBUILD)
  set_target_properties(isct_python PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS isct_python DESTINATION isct)
endif()
