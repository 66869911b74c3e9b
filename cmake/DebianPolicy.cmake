# CPack runs this on the files that it is about to pack. Debian wants a changelog, wants it and the
# man page compressed, and wants no compiler's comments in binaries.
if(NOT CPACK_GENERATOR STREQUAL DEB)
  return()
endif()
set(prefix ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX})
set(changelog ${prefix}/share/doc/isct/changelog)

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${changelog} "\
isct (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the sources of version ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}
")
file(CHMOD ${changelog} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
execute_process(COMMAND gzip -9 --no-name ${changelog} ${prefix}/share/man/man1/isct.1
                COMMAND_ERROR_IS_FATAL ANY)

file(GLOB_RECURSE libraries ${prefix}/*.a)
execute_process(COMMAND strip --strip-debug --remove-section=.comment ${prefix}/bin/isct ${libraries}
                COMMAND_ERROR_IS_FATAL ANY)
