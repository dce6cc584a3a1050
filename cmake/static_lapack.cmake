# Loading a shared LAPACK takes longer than the whole run on a small polynomial. This links the
# archives that lie beside the shared libraries, if they all exist and link; otherwise it does nothing.
include(CheckCXXSourceCompiles)

function(multroot_link_static_lapack target)
  find_package(LAPACKE REQUIRED)
  find_package(Threads REQUIRED)
  set(archives "")
  foreach(library IN LISTS LAPACKE_LIBRARIES)
    string(REGEX REPLACE "\\.so$" ".a" archive "${library}")
    if(IS_ABSOLUTE "${archive}" AND NOT EXISTS "${archive}")
      return()
    endif()
    list(APPEND archives ${archive})
  endforeach()

  # LAPACK is Fortran, whose run-time library is an archive only where its compiler is installed.
  # That archive does not suit a shared module. libquadmath is under the LGPL, so it is always shared.
  set(runtime_archive -l:libgfortran.a -l:libquadmath.so.0)
  set(runtime_shared -l:libgfortran.so.5)
  set(runtimes runtime_shared)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL EXECUTABLE)
    list(PREPEND runtimes runtime_archive)
  endif()
  foreach(runtime IN LISTS runtimes)
    set(CMAKE_REQUIRED_LIBRARIES ${archives} ${${runtime}} Threads::Threads)
    check_cxx_source_compiles(
      "extern \"C\" int LAPACKE_dgeev_work(); int main() { return LAPACKE_dgeev_work(); }"
      MULTROOT_LAPACK_LINKS_WITH_${runtime})
    if(MULTROOT_LAPACK_LINKS_WITH_${runtime})
      # The shared libraries still follow on the link line, and are dropped as not needed.
      target_link_options(${target} PRIVATE LINKER:--as-needed)
      target_link_libraries(${target} PRIVATE ${CMAKE_REQUIRED_LIBRARIES})
      return()
    endif()
  endforeach()
endfunction()
