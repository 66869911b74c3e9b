find_package(CLI11 2.1 REQUIRED)

add_executable(isct)
isct_layer(isct app)
target_link_libraries(isct PRIVATE isct_ui CLI11::CLI11)

# With all symbols bound at the start, their table can be read-only, as distributions ask.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(isct PRIVATE LINKER:-z,relro,-z,now)
endif()

# The same program in the form that is opened by a double click: on Windows it has no console, and
# on macOS it is an application bundle.
if(WIN32 OR APPLE)
  add_executable(isct_explorer WIN32 MACOSX_BUNDLE)
  isct_layer(isct_explorer app)
  target_link_libraries(isct_explorer PRIVATE isct_ui CLI11::CLI11)
  set_target_properties(isct_explorer PROPERTIES OUTPUT_NAME "ISCT Explorer"
    MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/resources/Info.plist.in)
endif()
