# The Debian package.
set(CPACK_PACKAGE_CONTACT "The ISCT Explorer developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer of Schramm-Loewner evolution")
set(CPACK_PACKAGE_DESCRIPTION
  "Shows how a coin-toss walk and one conformal map, iterated, grow the fractal
curves of Schramm-Loewner evolution, and exports figures and data.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianPolicy.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so the linker does not show them. Debian 12 has the SVG
# plugins in the library's package.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "qt6-qpa-plugins, qt6-wayland, qt6-svg-plugins | libqt6svg6 (<< 6.8), fonts-dejavu-core, fonts-dejavu-extra, fonts-cmu")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg, libhwy-dev, libmuparser-dev, libzip-dev, zlib1g-dev")
include(CPack)
