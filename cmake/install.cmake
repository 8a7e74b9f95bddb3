# What `cmake --install` installs, and the Debian package that `cpack` makes of it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS sidetrack)
install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/sidetrack
        FILES_MATCHING PATTERN *.md PATTERN *.svg)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/sidetrack RENAME copyright)
install(DIRECTORY programs DESTINATION ${CMAKE_INSTALL_DATADIR}/sidetrack)
configure_file(docs/sidetrack.1.in sidetrack.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/sidetrack.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The library is an archive for each layer, listed in the order in which they are linked.
set(SIDETRACK_LAYERS embedding setup languages builtins strategies engine)
list(TRANSFORM SIDETRACK_LAYERS PREPEND sidetrack_)
set(SIDETRACK_ARCHIVE_DIR ${CMAKE_INSTALL_LIBDIR}/sidetrack)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Sidetrack)
install(TARGETS ${SIDETRACK_LAYERS} ARCHIVE DESTINATION ${SIDETRACK_ARCHIVE_DIR})
install(DIRECTORY tools/embed/include/ TYPE INCLUDE)
configure_package_config_file(cmake/SidetrackConfig.cmake.in package/SidetrackConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS SIDETRACK_ARCHIVE_DIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(package/SidetrackConfigVersion.cmake
  COMPATIBILITY SameMajorVersion)
install(DIRECTORY ${PROJECT_BINARY_DIR}/package/ DESTINATION ${package_dir})

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sidetrack)
set(CPACK_PACKAGE_CONTACT "The Sidetrack authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "One unchanged program runs under chronological or intelligent backtracking,
sidetracking and other strategies. The package has the executable, example
programs, and a library for embedding Prolog in C++.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only a host that links the library needs these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libabsl-dev, libgmp-dev, libutf8proc-dev, pkgconf")
include(CPack)
