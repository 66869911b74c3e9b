find_package(CLI11 2.1 REQUIRED)

add_executable(isct)
isct_layer(isct app)
target_link_libraries(isct PRIVATE isct_ui CLI11::CLI11)
