# Defines MPFR::MPFR: MPFR with GMP, on which it rests, and GMP's C++ interface.
# They are under the LGPL, so the shared libraries are the ones to link.
include(FindPackageHandleStandardArgs)

find_path(MPFR_INCLUDE_DIR mpfr.h)
find_path(MPFR_GMP_INCLUDE_DIR gmp.h)
find_path(MPFR_GMPXX_INCLUDE_DIR gmpxx.h)
find_library(MPFR_LIBRARY mpfr)
find_library(MPFR_GMP_LIBRARY gmp)
find_library(MPFR_GMPXX_LIBRARY gmpxx)
set(mpfr_parts MPFR_LIBRARY MPFR_GMP_LIBRARY MPFR_GMPXX_LIBRARY
  MPFR_INCLUDE_DIR MPFR_GMP_INCLUDE_DIR MPFR_GMPXX_INCLUDE_DIR)
mark_as_advanced(${mpfr_parts})

find_package_handle_standard_args(MPFR
  REQUIRED_VARS ${mpfr_parts}
  REASON_FAILURE_MESSAGE "On Debian or Ubuntu, install libmpfr-dev and libgmp-dev.")

if(MPFR_FOUND AND NOT TARGET MPFR::MPFR)
  add_library(MPFR::MPFR INTERFACE IMPORTED)
  target_include_directories(MPFR::MPFR INTERFACE
    ${MPFR_INCLUDE_DIR} ${MPFR_GMP_INCLUDE_DIR} ${MPFR_GMPXX_INCLUDE_DIR})
  target_link_libraries(MPFR::MPFR INTERFACE ${MPFR_LIBRARY} ${MPFR_GMPXX_LIBRARY} ${MPFR_GMP_LIBRARY})
endif()
