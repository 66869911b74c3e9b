# What `cmake --install` and the Debian package hold: the program, and core as a library.
set(resources ${PROJECT_SOURCE_DIR}/resources)
set(data ${CMAKE_INSTALL_DATAROOTDIR})

install(TARGETS isct)
install(FILES ${resources}/isct.desktop DESTINATION ${data}/applications)
install(FILES ${resources}/isct.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${resources}/isct.xml DESTINATION ${data}/mime/packages)
install(FILES ${resources}/isct.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ${resources}/lessons DESTINATION ${data}/isct)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/isct)
install(TARGETS isct_core EXPORT isct-targets)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/isct FILES_MATCHING PATTERN *.h)
install(EXPORT isct-targets NAMESPACE isct:: DESTINATION ${package_folder})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(isct-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/isct-config.cmake ${PROJECT_BINARY_DIR}/isct-config-version.cmake
        DESTINATION ${package_folder})
