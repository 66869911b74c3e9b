# Gives a target the sources in a top-level folder, and lets it and its users include that folder's
# headers, but no other's. So an include against the order app → ui → core does not build.
function(isct_layer target folder)
  isct_layer_root(root ${folder})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}>)
  if(NOT folder STREQUAL tests)
    isct_sources(${target} ${PROJECT_SOURCE_DIR}/${folder})
  endif()
endfunction()

# Sets a variable to an include directory in which only this top-level folder can be seen.
function(isct_layer_root variable folder)
  set(root ${PROJECT_BINARY_DIR}/layers/${folder})
  file(MAKE_DIRECTORY ${root})
  # Windows and some file systems refuse a symbolic link. RESULT keeps that from being an error.
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} RESULT ignored SYMBOLIC)
  if(NOT IS_SYMLINK ${root}/${folder})
    isct_forward(${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder})
  endif()
  set(${variable} ${root} PARENT_SCOPE)
endfunction()

# Stands in for a link to a folder: each source gets a namesake that includes it.
function(isct_forward folder stand_in)
  file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.cpp ${folder}/*.h)
  foreach(name IN LISTS names)
    file(CONFIGURE OUTPUT ${stand_in}/${name} CONTENT "#include \"@folder@/@name@\"\n" @ONLY)
  endforeach()
endfunction()

# Adds all sources under a folder. Each subfolder is compiled as one unit, because most of the time
# of the compiler and of clang-tidy goes into the libraries' headers.
function(isct_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH parent)
    cmake_path(GET parent FILENAME group)
    # Highway's kernels include themselves, once for each instruction set.
    if(source MATCHES "\\.cpp$" AND NOT source MATCHES "kernels?\\.cpp$")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
