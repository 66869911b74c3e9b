find_package(GTest REQUIRED CONFIG)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_library(isct_test_support STATIC)
isct_layer(isct_test_support tests)
isct_sources(isct_test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(isct_test_support PUBLIC isct_ui Qt6::Test)
target_compile_definitions(isct_test_support PUBLIC
  ISCT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data" ISCT_PROGRAM="$<TARGET_FILE:isct>")

# isct_tests(FOLDER LIBRARIES...)
function(isct_tests folder)
  set(target isct_${folder}_tests)
  add_executable(${target})
  isct_sources(${target} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_link_libraries(${target} PRIVATE isct_test_support GTest::gmock rapidcheck ${ARGN})
  if(NOT ISCT_SANITIZE AND NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)  # the work is in the libraries
  endif()
  gtest_discover_tests(${target} TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES TIMEOUT 1800)
endfunction()

isct_tests(core GTest::gtest_main)
isct_tests(ui)
isct_tests(app GTest::gtest_main)
add_dependencies(isct_app_tests isct)
add_subdirectory(fuzz)

if(NOT ISCT_SANITIZE)
  foreach(script install layers run)
    add_test(NAME ${script} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh
             ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(${script} PROPERTIES
      ENVIRONMENT "CMAKE_GENERATOR=${CMAKE_GENERATOR};CXX=${CMAKE_CXX_COMPILER}")
  endforeach()

  add_executable(isct_benchmarks)
  isct_sources(isct_benchmarks ${CMAKE_CURRENT_SOURCE_DIR}/benchmarks)
  target_link_libraries(isct_benchmarks PRIVATE isct_test_support benchmark::benchmark)
endif()
