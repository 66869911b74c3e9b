find_package(GTest REQUIRED CONFIG)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# What all tests share. Those of core need no Qt.
add_library(isct_test_headers INTERFACE)
isct_layer_root(root tests)
target_include_directories(isct_test_headers INTERFACE ${root})
target_link_libraries(isct_test_headers INTERFACE isct::core)
target_compile_definitions(isct_test_headers INTERFACE
  ISCT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

# isct_tests(FOLDER LIBRARIES...)
function(isct_tests folder)
  set(target isct_${folder}_tests)
  add_executable(${target})
  isct_sources(${target} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_link_libraries(${target} PRIVATE GTest::gmock rapidcheck ${ARGN})
  if(NOT ISCT_SANITIZE AND NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)  # the work is in the libraries
  endif()
  gtest_discover_tests(${target} TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES TIMEOUT 1800)
endfunction()

find_package(ZLIB REQUIRED)
isct_tests(core isct_test_headers GTest::gtest_main ZLIB::ZLIB)
add_executable(isct_calibration)
isct_sources(isct_calibration ${CMAKE_CURRENT_SOURCE_DIR}/calibration)
target_link_libraries(isct_calibration PRIVATE isct_test_headers)
if(NOT ISCT_BUILD_PROGRAM)
  return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
add_library(isct_test_support STATIC)
isct_sources(isct_test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(isct_test_support PUBLIC isct_test_headers isct_ui Qt6::Test)
target_compile_definitions(isct_test_support PUBLIC ISCT_PROGRAM="$<TARGET_FILE:isct>")

isct_tests(ui isct_test_support)
isct_tests(app isct_test_support GTest::gtest_main)
add_dependencies(isct_app_tests isct)
add_subdirectory(fuzz)

if(ISCT_BUILD_PYTHON)
  add_test(NAME python COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider
           ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(python PROPERTIES
    ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;ISCT_PROGRAM=$<TARGET_FILE:isct>")
  add_test(NAME numpy2 COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/numpy2.sh ${PROJECT_BINARY_DIR}
           ${Python_EXECUTABLE})
  set_tests_properties(numpy2 PROPERTIES SKIP_RETURN_CODE 77)
endif()

if(web_files)
  target_compile_definitions(isct_ui_tests PRIVATE ISCT_HAS_WEB_MODULE)
  find_program(ISCT_NODE node)
  find_program(ISCT_BROWSER NAMES chromium chromium-browser google-chrome)
  file(GLOB web_tests CONFIGURE_DEPENDS web/*_test.js)
  foreach(script IN LISTS web_tests)
    cmake_path(GET script STEM name)
    add_test(NAME web.${name} COMMAND ${ISCT_NODE} ${script})
    # They mostly wait for the browser, so they start first, beside the others.
    set_tests_properties(web.${name} PROPERTIES TIMEOUT 1800 COST 100
      ENVIRONMENT "ISCT_PROGRAM=$<TARGET_FILE:isct>;ISCT_BROWSER=${ISCT_BROWSER}")
    if(NOT ISCT_NODE OR NOT ISCT_BROWSER)
      set_tests_properties(web.${name} PROPERTIES DISABLED ON)
    endif()
  endforeach()
endif()

if(NOT ISCT_SANITIZE)
  foreach(script install layers manual run)
    add_test(NAME ${script} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh
             ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(${script} PROPERTIES
      ENVIRONMENT "CMAKE_GENERATOR=${CMAKE_GENERATOR};CXX=${CMAKE_CXX_COMPILER}")
  endforeach()

  add_executable(isct_benchmarks)
  isct_sources(isct_benchmarks ${CMAKE_CURRENT_SOURCE_DIR}/benchmarks)
  target_link_libraries(isct_benchmarks PRIVATE isct_test_support)
  target_compile_definitions(isct_benchmarks PRIVATE ISCT_PYTHON="${Python_EXECUTABLE}"
    ISCT_PYTHON_PATH="${PROJECT_BINARY_DIR}/python"
    ISCT_SPEEDS="${PROJECT_SOURCE_DIR}/docs/performance.md")
  add_test(NAME benchmark_can_fail COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/benchmark.sh
           $<TARGET_FILE:isct_benchmarks>)
endif()
