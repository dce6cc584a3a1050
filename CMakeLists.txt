cmake_minimum_required(VERSION 3.22)
project(multroot
  VERSION 0.1.0
  DESCRIPTION "Distinct roots, multiplicities and error bounds of inexact polynomials"
  LANGUAGES CXX)

set(can_test OFF)
if(PROJECT_IS_TOP_LEVEL)
  find_package(GTest QUIET)
  if(TARGET GTest::gmock)
    set(can_test ON)
  endif()
endif()

option(MULTROOT_BUILD_COMMAND "Build the multroot command" ${PROJECT_IS_TOP_LEVEL})
option(MULTROOT_BUILD_TESTS "Build the tests (the default where GoogleTest is installed)" ${can_test})
option(MULTROOT_BUILD_BENCHMARKS "Build the benchmark's programs" OFF)
option(MULTROOT_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(MULTROOT_STATIC_LAPACK "Link LAPACK's archives into the command where they exist" ON)
option(MULTROOT_SANITIZED_FUZZ "Also run the readers' fuzz test under AddressSanitizer and UBSan" OFF)
option(MULTROOT_WERROR "Make warnings errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${MULTROOT_WERROR}>:-Werror>)
  set_property(GLOBAL PROPERTY TARGET_MESSAGES OFF)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

include(GNUInstallDirs)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)

add_subdirectory(src)
if(MULTROOT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(MULTROOT_BUILD_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
