# The compiler's options for all targets.
if(WIN32)
  add_compile_definitions(NOMINMAX)  # or windows.h hides std::min and std::max
endif()
if(MINGW)
  add_compile_options(-Wa,-mbig-obj)  # a whole folder is compiled as one unit
endif()

if(MSVC)
  if(ISCT_STRICT OR ISCT_SANITIZE)
    message(FATAL_ERROR "ISCT_STRICT and ISCT_SANITIZE need GCC or Clang")
  endif()
  # The sources hold Greek letters, and a whole folder is compiled as one unit.
  add_compile_options(/utf-8 /bigobj /permissive-)
  return()
endif()

add_compile_options(-Wall -Wextra -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees overlaps in std::string, and reads of unset vectors in a temporary, that are not there.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(ISCT_STRICT)
  add_compile_options(-Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
                      -Woverloaded-virtual -Wold-style-cast -Werror)
endif()
if(ISCT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                      -O1 -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(ISCT_FUZZ)
  # An instrumented loop cannot be made into vector code.
  add_compile_options(-fsanitize=fuzzer-no-link -Wno-pass-failed)
endif()
