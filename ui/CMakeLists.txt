add_library(isct_ui STATIC)
isct_layer(isct_ui ui)
set_target_properties(isct_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(isct_ui PUBLIC ISCT_VERSION="${PROJECT_VERSION}")
target_link_libraries(isct_ui PUBLIC isct::core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB lessons CONFIGURE_DEPENDS ${resources}/lessons/*.json)
qt_add_resources(isct_ui resources PREFIX / BASE ${resources} FILES ${lessons} ${resources}/isct.svg
  ${resources}/gallery.json ${resources}/web/lesson.css ${resources}/web/lesson.js)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(isct_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR}
  FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)

# For the one loop of the rasteriser that is marked as vector code.
if(NOT MSVC)
  target_compile_options(isct_ui PRIVATE -fopenmp-simd)
endif()
