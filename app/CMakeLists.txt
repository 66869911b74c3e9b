find_package(CLI11 2.1 REQUIRED)

add_executable(isct)
isct_layer(isct app)
target_link_libraries(isct PRIVATE isct_ui CLI11::CLI11)

# With all symbols bound at the start, their table can be read-only, as distributions ask.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(isct PRIVATE LINKER:-z,relro,-z,now)
endif()
