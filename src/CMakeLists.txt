find_package(LAPACKE REQUIRED)
find_package(MPFR REQUIRED)
find_package(Threads REQUIRED)

# Double-double arithmetic is exact only if the compiler neither fuses nor reorders it. Whatever
# includes the internal headers needs these flags; users of the public headers do not.
add_library(multroot_internals INTERFACE)
target_include_directories(multroot_internals INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(multroot_internals INTERFACE
  -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math -fopenmp-simd)
target_link_libraries(multroot_internals INTERFACE MPFR::MPFR)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE writer_sources CONFIGURE_DEPENDS write/*.cpp)
list(REMOVE_ITEM library_sources ${writer_sources})

add_library(multroot_core STATIC ${library_sources})
add_library(multroot::multroot ALIAS multroot_core)
multroot_compile_by_folder(multroot_core)
set_target_properties(multroot_core PROPERTIES
  OUTPUT_NAME multroot EXPORT_NAME multroot POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(multroot_core PUBLIC cxx_std_20)
# Position-independent code suits a consumer's shared library; this keeps it from hindering inlining.
target_compile_options(multroot_core PRIVATE -fno-semantic-interposition)
target_include_directories(multroot_core PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(multroot_core PRIVATE
  $<BUILD_INTERFACE:multroot_internals> LAPACKE::LAPACKE MPFR::MPFR Threads::Threads)

# The writers stay out of the library, so that it does not need fmt.
if(MULTROOT_BUILD_COMMAND)
  find_package(fmt REQUIRED)
  add_library(multroot_write STATIC ${writer_sources})
  multroot_compile_by_folder(multroot_write)
  set_target_properties(multroot_write PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(multroot_write PUBLIC multroot_core multroot_internals PRIVATE fmt::fmt)
endif()
