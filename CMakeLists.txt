cmake_minimum_required(VERSION 3.22)
project(multroot VERSION 0.1.0 LANGUAGES CXX)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(MULTROOT_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})

find_package(LAPACK REQUIRED)
find_package(Threads REQUIRED)
find_library(LAPACKE_LIBRARY lapacke REQUIRED)

add_library(multroot_core STATIC)
add_library(multroot::multroot ALIAS multroot_core)
set_target_properties(multroot_core PROPERTIES OUTPUT_NAME multroot)
target_compile_features(multroot_core PUBLIC cxx_std_20)
target_include_directories(multroot_core PUBLIC include PRIVATE src)
target_link_libraries(multroot_core PRIVATE ${LAPACKE_LIBRARY} LAPACK::LAPACK Threads::Threads)

# Double-double arithmetic is exact only if the compiler neither fuses nor reorders it.
add_compile_options(-Wall -Wextra -Wshadow)
target_compile_options(multroot_core PRIVATE -Wall -Wextra -Wshadow
  -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math -fopenmp-simd)
file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
target_sources(multroot_core PRIVATE ${library_sources})

if(MULTROOT_BUILD_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
  # One test program for each folder of src/.
  foreach(folder poly linalg read write gcdroot aberth pejroot samples solve)
    file(GLOB sources CONFIGURE_DEPENDS tests/${folder}/*_test.cpp)
    if(sources)
      add_executable(${folder}_test ${sources})
      target_include_directories(${folder}_test PRIVATE src tests)
      target_compile_options(${folder}_test PRIVATE -ffp-contract=off)
      target_link_libraries(${folder}_test PRIVATE multroot::multroot GTest::gtest_main)
      gtest_discover_tests(${folder}_test)
    endif()
  endforeach()
endif()
