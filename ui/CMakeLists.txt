add_library(isct_ui STATIC)
isct_layer(isct_ui ui)
set_target_properties(isct_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(isct_ui PUBLIC ISCT_VERSION="${PROJECT_VERSION}")
target_link_libraries(isct_ui PUBLIC isct::core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB lessons CONFIGURE_DEPENDS ${resources}/lessons/*.json)
qt_add_resources(isct_ui resources PREFIX / BASE ${resources} FILES ${lessons} ${resources}/isct.svg
  ${resources}/gallery.json)
qt_add_resources(isct_ui page PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/web/page.css)
if(web_files)
  set_source_files_properties(${web_files} PROPERTIES GENERATED ON)
  qt_add_resources(isct_ui web PREFIX / BASE ${PROJECT_BINARY_DIR} FILES ${web_files})
  add_dependencies(isct_ui isct_web)
endif()
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(isct_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR}
  FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)

# For the one loop of the rasteriser that is marked as vector code.
if(NOT MSVC)
  target_compile_options(isct_ui PRIVATE -fopenmp-simd)
endif()
