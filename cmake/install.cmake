include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/multroot)
install(TARGETS multroot_core EXPORT multroot-targets)
install(DIRECTORY include/multroot TYPE INCLUDE)
install(EXPORT multroot-targets NAMESPACE multroot:: DESTINATION ${package_dir})
write_basic_package_version_file(multroot-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/multroot-config.cmake cmake/FindLAPACKE.cmake cmake/FindMPFR.cmake
  ${PROJECT_BINARY_DIR}/multroot-config-version.cmake DESTINATION ${package_dir})

if(MULTROOT_BUILD_COMMAND)
  install(TARGETS multroot_command)
  install(FILES ${PROJECT_BINARY_DIR}/multroot.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES apps/octave/multroot.m DESTINATION ${CMAKE_INSTALL_DATADIR}/octave/site/m)
  install(DIRECTORY docs data TYPE DOC)
  install(FILES README.md TYPE DOC OPTIONAL)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The multroot project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "The multroot command, its Octave function, and the static C++ library with its\nheaders and CMake package.")
  # dpkg-shlibdeps finds what the command loads; the rest is what linking the library needs.
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "liblapacke-dev, libopenblas-dev | liblapack-dev, libgmp-dev, libmpfr-dev")
  set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/deb_notices.cmake)
  include(CPack)
endif()
