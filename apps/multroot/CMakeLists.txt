find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(multroot_command ${sources})
multroot_compile_by_folder(multroot_command)
set_target_properties(multroot_command PROPERTIES
  OUTPUT_NAME multroot RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(multroot_command PRIVATE MULTROOT_VERSION="${PROJECT_VERSION}")
target_link_libraries(multroot_command PRIVATE multroot_write multroot_core CLI11::CLI11 fmt::fmt TBB::tbb)

if(MULTROOT_STATIC_LAPACK)
  include(static_lapack)
  multroot_link_static_lapack(multroot_command)
endif()

configure_file(multroot.1.in ${PROJECT_BINARY_DIR}/multroot.1 @ONLY)
