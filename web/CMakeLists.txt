# The three files that make a web page live: core as a WebAssembly module, and two scripts. The
# variable web_files lists them, and is empty if a tool is missing.
set(web_files "" PARENT_SCOPE)
find_program(ISCT_WASM_CXX NAMES clang++-19 clang++-20 clang++-21 clang++-18 clang++)
find_program(ISCT_ESBUILD esbuild)
if(NOT ISCT_WASM_CXX OR NOT ISCT_ESBUILD)
  return()
endif()
execute_process(COMMAND ${ISCT_WASM_CXX} --target=wasm32-wasi -fno-exceptions
                        ${CMAKE_CURRENT_SOURCE_DIR}/platform/probe.cpp -o probe.wasm
                WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} RESULT_VARIABLE failed
                OUTPUT_QUIET ERROR_QUIET)
if(failed)
  unset(ISCT_WASM_CXX CACHE)  # so that a compiler which is installed later is found
  return()
endif()

# The libraries' headers lie among the system's own, which are not for this target.
find_path(HWY_INCLUDE_DIR hwy/highway.h REQUIRED)
find_path(EIGEN_INCLUDE_DIR Eigen/Core PATH_SUFFIXES eigen3 REQUIRED)
set(libraries ${CMAKE_CURRENT_BINARY_DIR}/libraries)
file(MAKE_DIRECTORY ${libraries})
file(CREATE_LINK ${HWY_INCLUDE_DIR}/hwy ${libraries}/hwy SYMBOLIC)
file(CREATE_LINK ${BOOST_INCLUDE_DIR}/boost ${libraries}/boost SYMBOLIC)
file(CREATE_LINK ${EIGEN_INCLUDE_DIR}/Eigen ${libraries}/Eigen SYMBOLIC)
isct_layer_root(core_root core)
isct_layer_root(web_root web)

set(target --target=wasm32-wasi -msimd128 -mbulk-memory -mnontrapping-fptoint)
set(options ${target} -std=c++20 -fignore-exceptions -fno-math-errno -fopenmp-simd -DNDEBUG
  -I${core_root} -I${web_root} -isystem ${libraries} -include web/platform/one_thread.h
  -Wall -Wextra -Wno-pass-failed
  -DHWY_COMPILE_ONLY_SCALAR  # Highway 1.0 has no vectors of doubles for WebAssembly
  # Boost's messages would bring in the locales, and its long doubles are emulated.
  -DBOOST_DISABLE_THREADS -DBOOST_MATH_PROMOTE_DOUBLE_POLICY=false
  -DBOOST_MATH_DOMAIN_ERROR_POLICY=ignore_error -DBOOST_MATH_POLE_ERROR_POLICY=ignore_error
  -DBOOST_MATH_OVERFLOW_ERROR_POLICY=ignore_error -DBOOST_MATH_ROUNDING_ERROR_POLICY=ignore_error
  -DBOOST_MATH_EVALUATION_ERROR_POLICY=ignore_error -DEIGEN_DONT_VECTORIZE)
if(ISCT_STRICT)
  list(APPEND options -Wshadow -Wconversion -Wno-sign-conversion -Wno-shorten-64-to-32 -Werror)
endif()

# wasm_unit(NAME OPTIMISATION PATTERNS...) compiles these sources as one unit.
function(wasm_unit name optimisation)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/)
  list(TRANSFORM ARGN APPEND .cpp)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  if(NOT name MATCHES kernel)
    list(FILTER sources EXCLUDE REGEX "kernels?\\.cpp$")
  endif()
  list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"\n")
  list(JOIN sources "" content)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/${name})
  file(CONFIGURE OUTPUT ${unit}.cpp CONTENT "${content}")
  add_custom_command(OUTPUT ${unit}.o DEPENDS ${unit}.cpp DEPFILE ${unit}.d VERBATIM
    COMMAND ${CMAKE_CXX_COMPILER_LAUNCHER} ${ISCT_WASM_CXX} ${options} ${optimisation}
            -MD -MF ${unit}.d -c ${unit}.cpp -o ${unit}.o
    COMMENT "Building ${name} for WebAssembly")
  set(objects ${objects} ${unit}.o PARENT_SCOPE)
endfunction()

wasm_unit(support -Os core/support/buffer core/support/helper_thread core/support/message
  core/support/numbers core/support/portable_decimal core/support/random core/support/text
  web/platform/runtime web/platform/short_decimals)
wasm_unit(maps -O2 core/drivers/brownian core/drivers/driver core/drivers/dyson core/drivers/step
  core/drivers/step_flow core/drivers/walk core/maps/*)
wasm_unit(domains -Os core/domains/* core/curves/chosen_domain core/curves/crossings
  core/curves/cut core/curves/placing_advice core/curves/polygon_shape core/curves/tilted_series
  core/curves/unzip_pace core/curves/unzip_tree)
wasm_unit(paths -Os core/paths/*)
wasm_unit(analysis -Os core/analysis/boundary_flow core/analysis/box_count core/analysis/cardy
  core/analysis/dimension core/analysis/level_counts core/analysis/point_flow
  core/analysis/statistics)
wasm_unit(bindings -Os web/bindings/*)
foreach(kernel maps/kernels maps/step_kernel curves/tilted_kernel curves/unzip_kernels
               analysis/flow_kernel analysis/point_kernel)
  cmake_path(GET kernel FILENAME name)
  wasm_unit(${name} -O2 core/${kernel})
endforeach()

set(module ${CMAKE_CURRENT_BINARY_DIR}/core.wasm)
add_custom_command(OUTPUT ${module} DEPENDS ${objects} VERBATIM
  COMMAND ${ISCT_WASM_CXX} ${target} -fno-exceptions -mexec-model=reactor ${objects} -o ${module}
          -Wl,--strip-all,--stack-first,-z,stack-size=4000000
  COMMENT "Linking the WebAssembly module")

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS scripts/*.js)
set(bundles ${CMAKE_CURRENT_BINARY_DIR}/page.js ${CMAKE_CURRENT_BINARY_DIR}/worker.js)
add_custom_command(OUTPUT ${bundles} DEPENDS ${scripts} VERBATIM
  COMMAND ${ISCT_ESBUILD} page.js worker.js --bundle --minify --charset=utf8 --target=es2022
          --log-level=warning --outdir=${CMAKE_CURRENT_BINARY_DIR}
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/scripts COMMENT "Bundling the page's scripts")

add_custom_target(isct_web DEPENDS ${module} ${bundles})
set(web_files ${module} ${bundles} PARENT_SCOPE)
