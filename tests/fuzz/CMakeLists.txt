# With ISCT_FUZZ the parsers of core and of ui become two fuzzers, and otherwise two replay tests.
add_library(isct_fuzzer_entry OBJECT fuzzer.cpp)
isct_layer(isct_fuzzer_entry tests)
target_link_libraries(isct_fuzzer_entry PUBLIC isct::core)

if(NOT ISCT_FUZZ)
  add_library(isct_fuzz_replay OBJECT replay.cpp)
  isct_layer(isct_fuzz_replay tests)
  target_link_libraries(isct_fuzz_replay PUBLIC isct::core GTest::gtest_main)
  target_compile_definitions(isct_fuzz_replay PRIVATE
    ISCT_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
endif()

foreach(layer core ui)
  set(target isct_fuzz_${layer})
  add_executable(${target} ${layer}_targets.cpp)
  if(ISCT_FUZZ)
    target_link_libraries(${target} PRIVATE isct_${layer} isct_fuzzer_entry -fsanitize=fuzzer)
  else()
    target_link_libraries(${target} PRIVATE isct_${layer} isct_fuzz_replay)
    add_test(NAME fuzz_findings.${layer} COMMAND ${target})
    # The application that the TeX target starts is never destroyed.
    set_tests_properties(fuzz_findings.${layer} PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
  endif()
endforeach()
