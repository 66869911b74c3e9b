# Copies the DLLs that isct.exe and Qt's plugins need into its folder, for a Windows package.
# Usage: cmake -DFOLDER=dist/bin -DSEARCH=FOLDER_OF_DLLS -P CopyLibraries.cmake
file(GLOB_RECURSE plugins ${FOLDER}/*/*.dll)
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${FOLDER}/isct.exe MODULES ${plugins}
  DIRECTORIES ${SEARCH} RESOLVED_DEPENDENCIES_VAR libraries CONFLICTING_DEPENDENCIES_PREFIX ignored
  PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
file(COPY ${libraries} DESTINATION ${FOLDER})
