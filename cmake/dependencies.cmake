# What the command and the Python module need beyond the library's own dependencies. CMake's own error for a
# missing one would not say what to install.
macro(multroot_require package debian_package)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    message(FATAL_ERROR "multroot needs ${package}. On Debian or Ubuntu, install ${debian_package}.")
  endif()
endmacro()

if(MULTROOT_BUILD_COMMAND)
  multroot_require(CLI11 libcli11-dev)
  multroot_require(fmt libfmt-dev)
  multroot_require(TBB libtbb-dev)
endif()

if(MULTROOT_BUILD_PYTHON)
  if(NOT MULTROOT_BUILD_COMMAND)
    message(FATAL_ERROR "MULTROOT_BUILD_PYTHON needs MULTROOT_BUILD_COMMAND: the package includes the command.")
  endif()
  multroot_require(Python python3-dev 3.9 COMPONENTS Interpreter Development.Module)
  multroot_require(pybind11 pybind11-dev 2.10 CONFIG)
endif()
