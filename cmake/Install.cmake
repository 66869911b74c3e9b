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

set(CPACK_PACKAGE_CONTACT "The ISCT Explorer developers")
set(CPACK_PACKAGE_DESCRIPTION
  "Shows how a coin-toss walk and one conformal map, iterated, grow the fractal
curves of Schramm-Loewner evolution, and exports figures and data.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so the linker does not show them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, libhwy-dev, libmuparser-dev")
include(CPack)
